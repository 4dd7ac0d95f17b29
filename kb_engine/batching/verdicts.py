"""What a batch reports of many checks that were assessed together, without writing out a trace."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kb_engine.batching.cells import partition
from kb_engine.evaluation.findings import Findings
from kb_engine.inference import Unused
from kb_engine.inference.node import Node, in_order
from kb_engine.numeric import Floats, Indices
from kb_engine.packs.model import Level
from kb_engine.packs.reading import LoadedPack
from kb_engine.packs.settings import Settings
from kb_engine.results.build import all_remarks, roots_of, warnings_of
from kb_engine.results.evidence import Deciding, deciding_rules, offered_rules, shortfall, weakest
from kb_engine.results.idle import caps_on_loads, idle_steps
from kb_engine.results.questions import questions_for
from kb_engine.results.sites import SiteFigures, governing
from kb_engine.results.trace import packs_used
from kb_engine.results.wording import key_name, why_no_pass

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
class Verdicts:
    parts: list[tuple[Verdict, Indices]]
    """Each verdict, with the checks that have it."""
    figures: dict[str, Floats]
    """Of the governing site, but the shortest life of any; NaN for none."""
    remarks: dict[str, tuple[str, ...]]
    unused: list[Unused]
    packs: list[LoadedPack]


def verdicts_of(findings: Findings, count: int, settings: Settings) -> Verdicts:
    """It may raise `Split`, as the assessment may."""
    case = findings.case
    sites = [SiteFigures(item) for item in findings.sites]
    roots = roots_of(findings, sites)
    nodes = list(in_order(roots))
    levels = deciding_rules(nodes, settings.ledger)
    # Where all the rules have one level, it does not matter which of them decide.
    is_mixed = len({level for _, level in levels.levels}) > 1
    caps = caps_on_loads(nodes) if is_mixed else []
    capped = [np.broadcast_to(cap.is_reached, count) for cap in caps]
    lead = governing(sites, count)
    figures = {name: np.full(count, np.nan) for name in FIGURES}
    for index, site in enumerate(sites):
        governs = lead == index
        for name in FIGURES:
            figure = site.figure(name)
            if not np.ndim(figure) and not np.isfinite(figure):
                continue
            if name == "life_years":
                np.fmin(figures[name], figure, out=figures[name], where=np.isfinite(figure))
            else:
                np.copyto(figures[name], figure, where=governs & np.isfinite(figure))

    failures = [np.broadcast_to(check.fails, count) for check in findings.checks]
    idle = [np.broadcast_to(site.is_idle, count) for site in sites]
    parts = []
    for part in partition(np.arange(count), [lead + 1, *failures, *idle, *capped]):
        first = part[0]
        failed = [check.node for check, fails in zip(findings.checks, failures, strict=True) if fails[first]]
        unloaded = [site.idle_warning for site, is_idle in zip(sites, idle, strict=True) if is_idle[first]]
        deciding = levels
        if is_mixed:
            passed = [check.node for check in findings.checks if check.node not in failed]
            reached = [cap for cap, is_reached in zip(caps, capped, strict=True) if is_reached[first]]
            spared = idle_steps(roots, passed, reached, "fail" if failed else findings.unless_it_fails)
            deciding = deciding_rules(nodes, settings.ledger, spared) if spared else levels
        verdict = _judge(findings, failed, unloaded, deciding, settings)
        if lead[first] >= 0:
            verdict = _at(sites[lead[first]], verdict)
        parts.append((verdict, part))
    remarks = all_remarks(case, nodes, warnings_of(findings, sites))
    # Only a finished check shows that something has no effect.
    unused = [item for item in findings.unused if item.blocks or item.accepted or findings.unless_it_fails == "pass"]
    return Verdicts(parts, figures, remarks, unused, packs_used(nodes, case.book.packs))


def _at(figures: SiteFigures, verdict: Verdict) -> Verdict:
    site = figures.item.site
    detail = site.matches[0].entry.detail.id if site.matches else None
    return verdict._replace(detail=detail, category=figures.category, ref=site.ref, site=site.name)


def _judge(
    findings: Findings, failed: list[Node], unloaded: list[str], levels: Deciding, settings: Settings
) -> Verdict:
    outcome = "fail" if failed else findings.unless_it_fails
    evidence = weakest([*levels.levels, *(() if failed else offered_rules(findings))])
    said = []
    if held_back := shortfall(outcome, evidence, levels, settings.require_evidence):
        outcome = "not_covered"
        said.append(held_back)
    elif failed:
        titles = dict.fromkeys(f"{node.title} ({node.site})" if node.site else node.title for node in failed)
        said.append(f"Fails: {'; '.join(titles)}.")
    said += _open_points(findings, asks=outcome != "not_covered")
    said += [*findings.case.source.notes, *findings.warnings, *unloaded]
    if accepted := [key_name(item.key) for item in findings.unused if item.accepted]:
        said.append(f"Accepted as not allowed for: {', '.join(accepted)}.")
    return Verdict(outcome, message=" ".join(dict.fromkeys(said)) or None, evidence=evidence)


def _open_points(findings: Findings, *, asks: bool) -> Iterator[str]:
    yield from findings.problems
    yield from (why_no_pass(item.key, item.reason) for item in findings.unused if item.blocks)
    for site in (item.site for item in findings.sites):
        if site.status == "resolved":
            continue
        if site.problem:
            yield site.problem
        if site.nearest:
            entry, missed = site.nearest[0]
            yield f"Nearest: detail {entry.detail.id} {missed}."
    if asks and (missing := findings.open_facts):
        yield f"Needs: {', '.join(question.fact for question in questions_for(findings.case, missing))}."
