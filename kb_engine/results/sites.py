"""What a result says of each crack site."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from kb_engine.curves import SnCurve
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.evaluation.findings import SiteCheck
from kb_engine.inference import Scope
from kb_engine.inference.node import Node, in_order
from kb_engine.numeric import Indices, Numeric, Truth
from kb_engine.packs.model import ValueRule
from kb_engine.packs.rulebook import Rulebook
from kb_engine.resolution.site import category_text
from kb_engine.results.load_factors import model_factors, with_their_parts
from kb_engine.results.model import BlockResult, CurveResult, SiteResult
from kb_engine.results.size_effect import SIZE_FACTOR, size_effect
from kb_engine.results.trace import Trace, finite, plain
from kb_engine.stops import Missing, NotCovered

_PLOTTED_CYCLES = (1e3, 1e10)


class SiteFigures:
    """The steps behind a site's figures, for one check or for a batch of them."""

    def __init__(self, item: SiteCheck) -> None:
        self.item = item
        self.named: dict[str, Node] = {}
        self.reported: list[Node] = []
        self.warnings: list[str] = []
        self.is_idle: Truth = False
        """Its loading has no stress cycles."""
        self.unlimited: Truth = False
        scope, fatigue = item.site.scope, item.fatigue
        if scope is None:
            return
        found = {"category": scope.known("category"), "strength": scope.known("strength")}
        if item.site.status != "not_covered":
            found["design_strength"] = scope.known("design_strength")
            # With no partial factor there is no design strength, but the size effect is still shown and traced.
            size = None if found["design_strength"] else scope.known(SIZE_FACTOR)
            found[SIZE_FACTOR] = size if size and np.any(size.number != 1) else None
        if fatigue and item.utilisation:
            found["largest_range"] = scope.node("largest_range")
            found["damage"] = item.damage
            found["utilisation"] = item.utilisation
            found["life_years"] = item.life.years
            found["remaining_life_years"] = item.life.remaining
            found["damage_so_far"] = item.life.damage_so_far
            self.unlimited = fatigue.unlimited & np.isinf(item.life.years.number if item.life.years else np.inf)
            if np.any(self.unlimited):
                found["fatigue_limit_ratio"] = scope.known("fatigue_limit_ratio")
            self.reported, self.warnings = reported_nodes(scope)
            self.is_idle = fatigue.given.extremes.largest_range * fatigue.given.extremes.total_cycles == 0
        self.named = {name: node for name, node in found.items() if node}

    @property
    def roots(self) -> list[Node]:
        return [*self.item.site.nodes, *self.named.values(), *self.reported]

    @property
    def category(self) -> str | None:
        return category_text(self.named["category"].value) if "category" in self.named else None

    @cached_property
    def factors(self) -> list[Node]:
        scope = self.item.site.scope
        return [node for node in in_order(self.named.values()) if scope and _is_factor(scope.book, node)]

    @property
    def idle_warning(self) -> str:
        return f"The loading at the site '{self.item.site.name}' has no stress cycles."

    def figure(self, name: str, otherwise: float = np.nan) -> Numeric:
        return self.named[name].number if name in self.named else otherwise

    def record(self, book: Rulebook, trace: Trace) -> SiteResult:
        site, fatigue = self.item.site, self.item.fatigue
        fields: dict[str, object] = {name: plain(node.value) for name, node in self.named.items()}
        fields["category"] = self.category
        if site.scope:
            fields["ref"] = site.ref
            fields["size_effect"] = size_effect(site.scope) if site.status != "not_covered" else None
        if site.scope and site.matches:
            first = site.matches[0]
            detail = first.entry.detail
            others = dict.fromkeys(match.entry.detail.id for match in site.matches if match.entry.detail is not detail)
            fields |= {"detail": detail.id, "equal_details": tuple(others), "title": detail.title, "row": first.number}
            fields["row_condition"] = book.words.condition(first.row.when) if first.row else None
            fields["sketch"] = book.sketch_of(detail)
        if fatigue and self.item.utilisation:
            fields["loading_form"] = fatigue.given.form
            fields["unlimited_life"] = bool(self.unlimited)
            fields["curve"] = _curve(fatigue)
            if not fatigue.given.limit_only:
                fields["total_cycles"] = plain(fatigue.given.extremes.total_cycles)
                fields["blocks"], fields["binned"] = _blocks(fatigue)
            load_factors = with_their_parts(model_factors(fatigue.given.node))
            fields["load_factors"] = tuple(trace.figure(node) for node in load_factors)
        # Direct and shear stress that are paired each work out the same factors.
        fields["factors"] = tuple({trace.id(node): trace.figure(node) for node in self.factors}.values())
        fields["reported"] = tuple(trace.figure(node) for node in self.reported)
        fields["steps"] = {name: trace.id(node) for name, node in self.named.items()}
        return SiteResult.model_validate({"site": site.name, "stress": site.stress, "status": site.status, **fields})


def governing(sites: Sequence[SiteFigures], checks: int = 1) -> Indices:
    """For each check the place of its governing site, or -1.

    That has the highest utilisation, and then the least margin to the fatigue limit. With no loading it is the weakest
    under direct stress.
    """
    ranks: dict[int, tuple[Numeric, Numeric]] = {}
    is_loaded = any("utilisation" in site.named for site in sites)
    for index, site in enumerate(sites):
        if "utilisation" in site.named:
            nearness = np.where(site.unlimited, site.figure("fatigue_limit_ratio", 0.0), 0.0)
            ranks[index] = site.figure("utilisation"), nearness
        elif "strength" in site.named and not is_loaded:
            ranks[index] = float(site.item.site.stress == "direct"), -site.figure("strength")
    lead = np.full(checks, next(iter(ranks), -1))
    best, second = next(iter(ranks.values()), (0.0, 0.0))
    for index, (rank, tie) in list(ranks.items())[1:]:
        ahead = np.broadcast_to((rank > best) | ((rank == best) & (tie > second)), checks)
        lead[ahead] = index
        best, second = np.where(ahead, rank, best), np.where(ahead, tie, second)
    return lead


def reported_nodes(scope: Scope) -> tuple[list[Node], list[str]]:
    """The quantities that rules ask to have reported, and a warning for each that has no value."""
    nodes, warnings = [], []
    for rule in scope.book.of_kind(ValueRule):
        if rule.report_when is not None and scope.test(rule.report_when).true:
            try:
                nodes.append(scope.node(rule.gives))
            except Missing:
                continue
            except NotCovered as stop:
                warnings.append(f"{rule.title} has no value: {stop}")
    return nodes, warnings


def _is_factor(book: Rulebook, node: Node) -> bool:
    if node.kind == "overridden":
        return isinstance(node.value, float)
    if node.quantity in ("stress_transfer", "stress_concentration"):
        has_own_rule = node.quantity == "stress_concentration" and "concentration_factor" in book.givers
        return isinstance(node.value, float) and node.value != 1 and not has_own_rule
    if node.quantity in ("gamma_Mf", "gamma_Ff") and node.kind == "given":
        return True
    return getattr(node.rule, "factor", False) and not getattr(node.row, "no_effect", False)


def _curve(fatigue: Fatigue) -> CurveResult:
    design = fatigue.curve[0]

    def corners(curve: SnCurve) -> tuple[tuple[float, float], ...]:
        knees = (end * curve.life_factor for _, end in curve.segments if end and end >= min(_PLOTTED_CYCLES))
        return tuple((float(cycles), float(curve.range_at(cycles))) for cycles in sorted({*_PLOTTED_CYCLES, *knees}))

    return CurveResult(
        characteristic=corners(replace(design, strength=fatigue.scope.node("strength").number, life_factor=1.0)),
        design=corners(design),
        slopes=tuple(slope for slope, _ in design.segments),
        fatigue_limit=finite(design.fatigue_limit),
        cut_off=finite(design.cut_off),
    )


def _blocks(fatigue: Fatigue) -> tuple[tuple[BlockResult, ...], bool]:
    """The blocks, and whether they are bins."""
    rows = fatigue.miner.summed[1]
    assert rows is not None
    table = zip(
        rows.ranges.tolist(), rows.design_ranges.tolist(), rows.counts.tolist(), rows.damages.tolist(), strict=True
    )
    blocks = tuple(
        BlockResult(
            stress_range=span,
            design_range=design,
            cycles=count,
            endurance=finite(count / damage) if damage else None,
            damage=damage,
        )
        for span, design, count, damage in table
    )
    return blocks, rows.binned
