"""What a result says of each crack site."""

from dataclasses import replace
from typing import Any

from kb_engine.curves import SnCurve
from kb_engine.evaluation.assessment import SiteCheck
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.inference import Scope
from kb_engine.inference.node import Node, in_order
from kb_engine.packs.conditions import describe
from kb_engine.packs.model import ValueRule
from kb_engine.packs.rulebook import Rulebook
from kb_engine.resolution.site import category_text
from kb_engine.results.model import BlockResult, CurveResult, SiteResult
from kb_engine.results.trace import Trace, plain
from kb_engine.stops import Missing, NotCovered

_PLOTTED_CYCLES = (1e3, 1e10)


class SiteFigures:
    """The nodes behind a site's figures, gathered first so that the trace holds them all."""

    def __init__(self, item: SiteCheck) -> None:
        self.item = item
        self.named: dict[str, Node] = {}
        self.reported: list[Node] = []
        self.warnings: list[str] = []
        scope, fatigue = item.site.scope, item.fatigue
        if scope is None:
            return
        wanted = ["category", "strength", *(["design_strength"] if item.site.status != "not_covered" else [])]
        found: dict[str, Node | None] = {name: scope.known(name) for name in wanted}
        if fatigue and item.utilisation:
            found |= {"largest_range": scope.node("largest_range"), "damage": item.damage}
            found |= {"utilisation": item.utilisation, "life_years": fatigue.life()}
            found["fatigue_limit_ratio"] = scope.known("fatigue_limit_ratio") if fatigue.unlimited else None
            self.reported, self.warnings = reported_nodes(scope)
            if not fatigue.given.extremes.total_cycles or not fatigue.given.extremes.largest_range:
                self.warnings.append(f"The loading at the site '{item.site.name}' has no stress cycles.")
        self.named = {name: node for name, node in found.items() if node}

    @property
    def roots(self) -> list[Node]:
        return [*self.item.site.nodes, *self.named.values(), *self.reported]

    def record(self, book: Rulebook, trace: Trace) -> SiteResult:
        site, fatigue = self.item.site, self.item.fatigue
        fields: dict[str, Any] = {name: plain(node.value) for name, node in self.named.items()}
        if "category" in fields:
            fields["category"] = category_text(fields["category"])
        if site.scope:
            fields["ref"] = site.ref
        if site.scope and site.matches:
            first = site.matches[0]
            detail = first.entry.detail
            others = dict.fromkeys(match.entry.detail.id for match in site.matches if match.entry.detail is not detail)
            fields |= {"detail": detail.id, "equal_details": tuple(others), "title": detail.title, "row": first.number}
            fields |= {
                "row_condition": first.row and describe(first.row.when, book.units),
                "sketch": book.sketch_of(detail),
            }
        if fatigue and self.item.utilisation:
            fields |= {
                "loading_form": fatigue.given.form,
                "total_cycles": plain(fatigue.given.extremes.total_cycles),
                "unlimited_life": fatigue.unlimited,
                "curve": _curve(fatigue),
                **_blocks(fatigue),
            }
        return SiteResult(
            site=site.name,
            stress=site.stress,
            status=site.status,
            factors=tuple(trace.figure(node) for node in in_order(self.named.values()) if _is_factor(book, node)),
            reported=tuple(trace.figure(node) for node in self.reported),
            steps={name: trace.id(node) for name, node in self.named.items()},
            **fields,
        )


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
    if node.kind == "overridden" or node.quantity in ("stress_transfer", "stress_concentration"):
        own_rule = node.quantity == "stress_concentration" and "concentration_factor" in book.givers
        return isinstance(node.value, float) and (node.kind == "overridden" or (node.value != 1 and not own_rule))
    if node.quantity in ("gamma_Mf", "gamma_Ff") and node.kind == "given":
        return True
    return getattr(node.rule, "factor", False) and not getattr(node.row, "no_effect", False)


def _curve(fatigue: Fatigue) -> CurveResult:
    design = fatigue.curve[0]

    def corners(curve: SnCurve) -> tuple[tuple[float, float], ...]:
        knees = (end * curve.life_factor for _, end in curve.segments if end)
        return tuple((float(cycles), float(curve.range_at(cycles))) for cycles in sorted({*_PLOTTED_CYCLES, *knees}))

    return CurveResult(
        characteristic=corners(replace(design, strength=fatigue.scope.node("strength").value, life_factor=1.0)),
        design=corners(design),
        slopes=tuple(slope for slope, _ in design.segments),
        fatigue_limit=plain(design.fatigue_limit),
        cut_off=plain(design.cut_off),
    )


def _blocks(fatigue: Fatigue) -> dict[str, Any]:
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
            endurance=plain(count / damage) if damage else None,
            damage=damage,
        )
        for span, design, count, damage in table
    )
    return {"blocks": blocks, "binned": rows.binned}
