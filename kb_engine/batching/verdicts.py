"""Reads what a batch reports from an assessment of many checks, without writing out a trace."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from kb_engine.batching.cells import Indices, partition
from kb_engine.evaluation.assessment import Assessment, SiteCheck
from kb_engine.inference.node import Node, in_order
from kb_engine.loading.load import Floats
from kb_engine.packs.model import Level
from kb_engine.packs.reading import LoadedPack
from kb_engine.packs.settings import Settings
from kb_engine.resolution.site import category_text
from kb_engine.results.evidence import Deciding, deciding_rules, offered_levels, shortfall, weakest
from kb_engine.results.questions import questions_for
from kb_engine.results.sites import reported_nodes
from kb_engine.results.trace import packs_used, remarks_of

FIGURES = ("damage", "utilisation", "life_years")
REMARKS = ("assumptions", "requirements", "warnings")


class Verdict(NamedTuple):
    """The words of a check's result, which many checks share."""

    outcome: str
    detail: str | None = None
    category: str | None = None
    ref: str | None = None
    message: str | None = None
    site: str | None = None
    evidence: Level | None = None


@dataclass
class Findings:
    verdicts: list[tuple[Verdict, Indices]]
    figures: dict[str, Floats]
    """Of the governing site, with NaN for none."""
    remarks: dict[str, list[str]] = field(default_factory=dict)
    packs: list[LoadedPack] = field(default_factory=list)


class _SiteNodes:
    """What `results.sites.SiteFigures` gathers, for arrays."""

    def __init__(self, item: SiteCheck) -> None:
        site, fatigue = item.site, item.fatigue
        self.site, self.roots = site, list(site.nodes)
        self.figures: dict[str, Any] = {}
        self.warnings: list[str] = []
        self.strength: Any = None
        self.category = self.detail = self.ref = None
        self.nearness: Any = 0.0
        """To the fatigue limit; it tells apart sites that take no damage."""
        if (scope := site.scope) is None:
            return
        category, strength = scope.known("category"), scope.known("strength")
        self.roots += filter(
            None, [category, strength, None if site.status == "not_covered" else scope.known("design_strength")]
        )
        self.category, self.strength = category and category_text(category.value), strength and strength.value
        self.ref = site.ref
        self.detail = site.matches[0].entry.detail.id if site.matches else None
        if not (fatigue and item.utilisation):
            return
        damage = item.damage
        self.roots += filter(None, [scope.node("largest_range"), damage, item.utilisation])
        self.figures = {"utilisation": item.utilisation.value, "damage": damage.value if damage else np.nan}
        if fatigue.uses_print:
            self.figures["life_years"] = life.value if (life := fatigue.life()) else np.nan
        else:
            if fatigue.given.years is not None:
                self.figures["life_years"] = fatigue.given.years * fatigue.miner.life_scale
            unlimited = fatigue.miner.summed[0].undropped == 0
            if np.any(unlimited) and (ratio := scope.known("fatigue_limit_ratio")):
                self.nearness = np.where(unlimited, ratio.value, 0.0)
        reported, self.warnings = reported_nodes(scope)
        self.roots += reported


def read_findings(assessment: Assessment, count: int, settings: Settings) -> Findings:
    """It may raise `Split`, as the assessment may."""
    case = assessment.case
    sites = [_SiteNodes(item) for item in assessment.sites]
    roots = [*(node for site in sites for node in site.roots), *(check.node for check in assessment.checks)]
    nodes = list(in_order([*roots, *assessment.nodes]))
    levels = deciding_rules(nodes, settings.ledger)
    lead = _governing(sites, count)
    figures = {name: np.full(count, np.nan) for name in FIGURES}
    for index, site in enumerate(sites):
        for name, value in site.figures.items():
            np.copyto(figures[name], value, where=(lead == index + 1) & np.isfinite(value))
    failures = [np.broadcast_to(check.fails, count) for check in assessment.checks]
    idle = [np.broadcast_to(_is_idle(item), count) for item in assessment.sites]
    verdicts = []
    for part in partition(np.arange(count), [lead, *failures, *idle]):
        first = part[0]
        failed = [check.node for check, fails in zip(assessment.checks, failures, strict=True) if fails[first]]
        unloaded = [item.site.name for item, it in zip(assessment.sites, idle, strict=True) if it[first]]
        outcome, evidence, message = _judge(assessment, failed, unloaded, levels, settings)
        verdict = Verdict(outcome, message=message, evidence=evidence)
        if lead[first]:
            it = sites[lead[first] - 1]
            verdict = verdict._replace(detail=it.detail, category=it.category, ref=it.ref, site=it.site.name)
        verdicts.append((verdict, part))
    packs = packs_used(nodes, case.book.packs)
    remarks = {kind: remarks_of(nodes, kind) for kind in REMARKS}
    remarks["warnings"] += [
        *case.source.warnings,
        *case.warnings,
        *assessment.resolution.warnings,
        *assessment.warnings,
    ]
    remarks["warnings"] += [text for site in sites for text in site.warnings]
    remarks["warnings"] += [loaded.pack.notice for loaded in packs if loaded.pack.notice]
    return Findings(verdicts, figures, remarks, packs)


def _is_idle(item: SiteCheck) -> Any:
    return item.fatigue.given.extremes.largest_range == 0 if item.fatigue and item.utilisation else False


def _governing(sites: Sequence[_SiteNodes], count: int) -> Indices:
    """For each check its governing site, counted from 1; 0 for none."""
    ranks = {index: (site.figures["utilisation"], site.nearness) for index, site in enumerate(sites, 1) if site.figures}
    if not ranks:
        known = ((index, site) for index, site in enumerate(sites, 1) if site.strength is not None)
        ranks = {index: (site.site.stress == "direct", -site.strength) for index, site in known}
    lead = np.zeros(count, np.intp)
    best: Any = -np.inf
    second: Any = -np.inf
    for index, (rank, tie) in ranks.items():
        ahead = (rank > best) | ((rank == best) & (tie > second)) | (lead == 0)
        lead[ahead] = index
        if len(ranks) > 1:
            best, second = np.where(ahead, rank, best), np.where(ahead, tie, second)
    return lead


def _judge(
    assessment: Assessment, failed: list[Node], unloaded: list[str], levels: Deciding, settings: Settings
) -> tuple[str, Level, str | None]:
    """Outcome, evidence and message."""
    outcome = "fail" if failed else assessment.undetermined or "pass"
    evidence = weakest(levels, () if failed else offered_levels(assessment))
    said = []
    if held_back := shortfall(outcome, evidence, levels, settings.require_evidence):
        outcome = "not_covered"
        said.append(held_back)
    elif failed:
        titles = dict.fromkeys(f"{node.title} ({node.site})" if node.site else node.title for node in failed)
        said.append(f"Fails: {'; '.join(titles)}.")
    said += _open_points(assessment, asks=outcome != "not_covered")
    said += [*assessment.warnings, *(f"The loading at the site '{name}' has no stress cycles." for name in unloaded)]
    return outcome, evidence, " ".join(dict.fromkeys(said)) or None


def _open_points(assessment: Assessment, *, asks: bool) -> Iterator[str]:
    sites = [item.site for item in assessment.sites if item.site.status != "resolved"]
    yield from assessment.problems
    for site in sites:
        yield from filter(None, [site.problem])
        yield from (f"Nearest: detail {entry.detail.id} {missed}." for entry, missed in site.nearest[:1])
    if asks and (missing := assessment.open_facts):
        yield f"Needs: {', '.join(question.fact for question in questions_for(assessment.case, missing))}."
