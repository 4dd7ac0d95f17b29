"""Turns an assessment into a result."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from kb_engine.case.binding import Case
from kb_engine.evaluation.assessment import Assessment, Checked
from kb_engine.packs.conditions import describe
from kb_engine.packs.model import Level
from kb_engine.packs.settings import Settings
from kb_engine.resolution.candidates import categories_of
from kb_engine.results.evidence import deciding_rules, offered_levels, shortfall, weakest
from kb_engine.results.model import Candidate, CheckResult, Miss, Result, SiteResult
from kb_engine.results.questions import questions_for
from kb_engine.results.sites import SiteFigures
from kb_engine.results.trace import Trace, pack_record, packs_used, remarks_of


def to_result(assessment: Assessment, command: str, settings: Settings) -> Result:
    case, book = assessment.case, assessment.case.book
    figures = [SiteFigures(item) for item in assessment.sites]
    roots = [*(node for site in figures for node in site.roots), *(check.node for check in assessment.checks)]
    trace = Trace([*roots, *assessment.nodes], settings.ledger)
    sites = tuple(site.record(book, trace) for site in figures if site.item.site.name != "joint")
    open_sites = [item.site for item in assessment.sites if item.site.status != "resolved"]
    candidates = tuple(dict.fromkeys(_candidates(assessment)))
    reasons = [*assessment.problems, *(site.problem for site in open_sites if site.problem)]
    if book.pack.unclassified and any(
        site.status == "not_covered" and not site.scope and not site.matches for site in open_sites
    ):
        reasons.append(book.pack.unclassified)
    warnings = [
        *assessment.resolution.warnings,
        *assessment.warnings,
        *(text for site in figures for text in site.warnings),
    ]
    fields = common_fields(
        case,
        trace,
        assessment.outcome,
        reasons,
        warnings,
        settings,
        () if assessment.outcome == "fail" else offered_levels(assessment),
    )
    return Result(
        command=command,
        sites=sites,
        governing=governing(sites),
        checks=check_records(assessment.checks, trace),
        questions=() if assessment.outcome == "not_covered" else questions_for(case, assessment.open_facts),
        candidates=candidates,
        category_range=_category_range(candidates, [site.name for site in open_sites]),
        nearest=tuple(
            Miss(site=site.name, detail=entry.detail.id, title=entry.detail.title, missed=missed)
            for site in open_sites
            for entry, missed in site.nearest
        ),
        **fields,
    )


def common_fields(
    case: Case,
    trace: Trace,
    outcome: str,
    reasons: Sequence[str],
    warnings: Sequence[str],
    settings: Settings,
    offered: Iterable[Level] = (),
) -> dict[str, Any]:
    """What every kind of result holds, with the outcome held back if its evidence is weaker than required."""
    packs = packs_used(trace.nodes, case.book.packs)
    deciding, required = deciding_rules(trace.nodes, settings.ledger), settings.require_evidence
    evidence = weakest(deciding, offered)
    if held_back := shortfall(outcome, evidence, deciding, required):
        outcome, reasons = "not_covered", [*reasons, held_back]
    files = case.source.file_hashes()
    notices = [loaded.pack.notice for loaded in packs if loaded.pack.notice]
    return {
        "title": case.source.spec.title,
        "code": case.book.pack.key,
        "outcome": outcome,
        "evidence": evidence,
        "reasons": tuple(dict.fromkeys(reasons)),
        "assumptions": tuple(remarks_of(trace.nodes, "assumptions")),
        "requirements": tuple(remarks_of(trace.nodes, "requirements")),
        "warnings": tuple(
            dict.fromkeys(
                [*case.source.warnings, *case.warnings, *warnings, *remarks_of(trace.nodes, "warnings"), *notices]
            )
        ),
        "variables": {name: case.numbers.named(name).value for name in case.source.spec.variables},
        "trace": trace.steps,
        "case": case.source.stored(),
        "files": files,
        "folder": str(case.source.folder.resolve()) if files and case.source.folder else None,
        "packs": tuple(pack_record(loaded) for loaded in packs),
        "rules": trace.rules_used(),
        "required_evidence": required,
    }


def governing(sites: Sequence[SiteResult]) -> SiteResult | None:
    checked = [site for site in sites if site.utilisation is not None]
    if checked:
        return max(checked, key=lambda site: (site.utilisation, site.fatigue_limit_ratio or 0))
    known = [site for site in sites if site.strength is not None]
    return min(known, key=lambda site: (site.stress != "direct", site.strength), default=None)


def check_records(checks: Iterable[Checked], trace: Trace) -> tuple[CheckResult, ...]:
    records: dict[str, CheckResult] = {}
    for check in sorted(checks, key=lambda check: -check.node.value / (abs(check.limit) or 1)):
        node = check.node
        name = f"{node.quantity}.{node.site}" if node.quantity in records else node.quantity
        records[name] = CheckResult(
            id=name,
            title=node.title,
            site=node.site,
            value=node.value,
            limit=check.limit,
            unit=node.unit,
            verdict="fail" if check.fails else "pass",
            ref=trace.figure(node).ref,
            step=trace.id(node),
        )
    return tuple(records.values())


def _candidates(assessment: Assessment) -> Iterator[Candidate]:
    book, root = assessment.case.book, assessment.resolution.root
    for site in (item.site for item in assessment.sites):
        if site.status != "not_covered" and (
            len(site.matches) > 1 or not (site.scope and site.scope.known("strength"))
        ):
            for match in site.matches:
                detail = match.entry.detail
                for category, strength in categories_of(site, match, root):
                    yield Candidate(
                        site=match.entry.part.site if site.name == "joint" else site.name,
                        stress=match.entry.part.stress,
                        detail=detail.id,
                        title=detail.title,
                        category=category,
                        strength=strength,
                        condition=describe(match.row.when, book.units) if match.row else "",
                        ref=book.cite(detail, match.row),
                        sketch=book.sketch_of(detail),
                    )


def _category_range(candidates: Sequence[Candidate], open_sites: Sequence[str]) -> tuple[str, str] | None:
    wanted = [item for item in candidates if item.site in open_sites or "joint" in open_sites]
    wanted = [item for item in wanted if item.stress == "direct"] or wanted
    ranked = sorted((item.strength, item.category or "") for item in wanted if item.strength)
    return (ranked[0][1], ranked[-1][1]) if ranked else None
