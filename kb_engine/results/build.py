"""Turns an assessment into a result."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypedDict

from kb_engine.case.binding import Case
from kb_engine.evaluation.accounting import given_keys
from kb_engine.evaluation.checks import Checked
from kb_engine.evaluation.findings import Findings, Outcome
from kb_engine.inference import Node, Unused
from kb_engine.packs.model import Level
from kb_engine.packs.settings import Settings
from kb_engine.resolution.candidates import categories_of
from kb_engine.results.assumptions import weightiest_first
from kb_engine.results.drivers import drivers_of
from kb_engine.results.evidence import Relied, deciding_rules, offered_rules, shortfall, weakest
from kb_engine.results.idle import idle_in_one_check
from kb_engine.results.model import (
    Candidate,
    CheckResult,
    Miss,
    PackUsed,
    Result,
    RuleUsed,
    SiteResult,
    Step,
    UnusedInput,
    WeakRule,
)
from kb_engine.results.questions import questions_for
from kb_engine.results.sites import SiteFigures, governing
from kb_engine.results.trace import Trace, pack_record, packs_used, remarks_of
from kb_engine.results.wording import why_no_pass
from kb_engine.yaml_files import ParsedMapping


class CommonFields(TypedDict):
    """The fields that every kind of `Result` fills in the same way."""

    title: str
    code: str
    outcome: Outcome
    evidence: Level
    weak_rules: tuple[WeakRule, ...]
    reasons: tuple[str, ...]
    assumptions: tuple[str, ...]
    requirements: tuple[str, ...]
    warnings: tuple[str, ...]
    unused: tuple[UnusedInput, ...]
    variables: dict[str, float]
    trace: tuple[Step, ...]
    case: ParsedMapping
    files: dict[str, str]
    folder: str | None
    packs: tuple[PackUsed, ...]
    rules: tuple[RuleUsed, ...]
    required_evidence: Level | None


def to_result(findings: Findings, command: str, settings: Settings) -> Result:
    case, book, outcome = findings.case, findings.case.book, findings.outcome
    figures = [SiteFigures(item) for item in findings.sites if item.site.name != "joint"]
    roots = roots_of(findings, figures)
    trace = Trace(roots, settings.ledger, given_keys(case), idle_in_one_check(roots, findings.checks, outcome))
    sites = tuple(site.record(book, trace) for site in figures)
    (lead,) = governing(figures)
    open_sites = [item.site for item in findings.sites if item.site.status != "resolved"]
    candidates = tuple(dict.fromkeys(_candidates(findings)))
    reasons = [*findings.problems, *(site.problem for site in open_sites if site.problem)]
    unclassified = any(site.status == "not_covered" and not site.scope and not site.matches for site in open_sites)
    if book.pack.unclassified and unclassified:
        reasons.append(book.pack.unclassified)
    warnings = warnings_of(findings, figures) + [site.idle_warning for site in figures if site.is_idle]
    offered = () if outcome == "fail" else offered_rules(findings)
    leading = figures[lead].named if lead >= 0 else {}
    return Result(
        command=command,
        sites=sites,
        governing=sites[lead] if lead >= 0 else None,
        checks=check_records(findings.checks, trace),
        questions=() if outcome == "not_covered" else questions_for(case, findings.open_facts),
        further_questions=() if outcome == "not_covered" else questions_for(case, _further_facts(findings, sites)),
        candidates=candidates,
        category_range=_category_range(candidates, [site.name for site in open_sites]),
        nearest=tuple(
            Miss(site=site.name, detail=entry.detail.id, title=entry.detail.title, missed=missed)
            for site in open_sites
            for entry, missed in site.nearest
        ),
        drivers=drivers_of(findings, (figures[lead], sites[lead]) if lead >= 0 else None),
        **common_fields(case, trace, outcome, settings, reasons, warnings, findings.unused, offered, leading),
    )


def _further_facts(findings: Findings, sites: Sequence[SiteResult]) -> list[str]:
    names = [name for item in findings.sites for name in item.site.telling_apart]
    names += [name for site in sites if site.size_effect for name in site.size_effect.needs]
    return [name for name in names if name not in findings.open_facts]


def roots_of(findings: Findings, figures: Sequence[SiteFigures]) -> list[Node]:
    """The steps from which the whole trace hangs."""
    sites = (node for site in figures for node in site.roots)
    return [*sites, *(check.node for check in findings.checks), *findings.nodes, *findings.resolution.nodes]


def warnings_of(findings: Findings, figures: Sequence[SiteFigures]) -> list[str]:
    return [*findings.resolution.warnings, *findings.warnings, *(text for site in figures for text in site.warnings)]


def all_remarks(
    case: Case, nodes: Sequence[Node], warnings: Sequence[str], assuming: Sequence[Node] | None = None
) -> dict[str, tuple[str, ...]]:
    """The assumptions, requirements and warnings of a result with these steps. `assuming` orders the assumptions."""
    code, packs = case.book.pack, [loaded.pack for loaded in packs_used(nodes, case.book.packs)]
    notices = [pack.notice for pack in packs if pack.notice]
    borrowed = [
        f"The loading of {pack.document} was made for another code's S-N curves, so here it is an approximation."
        for pack in packs
        if code.kind == "code" and pack.for_codes and code.id not in pack.for_codes
    ]
    warned = [*case.source.warnings, *case.warnings, *warnings, *remarks_of(nodes, "warnings"), *notices]
    return {
        "assumptions": (*borrowed, *remarks_of(assuming or nodes, "assumptions")),
        "requirements": tuple(remarks_of(nodes, "requirements")),
        "warnings": tuple(dict.fromkeys(warned)),
    }


def common_fields(
    case: Case,
    trace: Trace,
    outcome: Outcome,
    settings: Settings,
    reasons: Sequence[str],
    warnings: Sequence[str],
    unused: Sequence[Unused],
    offered: Iterable[tuple[Relied, Level]] = (),
    leading: Mapping[str, Node] | None = None,
) -> CommonFields:
    """What every kind of result holds, with the outcome held back if its evidence is weaker than required.

    `leading` are the governing site's figures.
    """
    deciding, required = deciding_rules(trace.nodes, settings.ledger, trace.idle), settings.require_evidence
    levels = [*deciding.levels, *offered]
    evidence = weakest(levels)
    if outcome == "not_covered":
        reasons = [*reasons, *(why_no_pass(item.key, item.reason) for item in unused if item.blocks)]
    if held_back := shortfall(outcome, evidence, deciding, required):
        outcome, reasons = "not_covered", [*reasons, held_back]
    files = case.source.file_hashes()
    remarks = all_remarks(case, trace.nodes, warnings, weightiest_first(trace.nodes, leading or {}))
    return {
        "title": case.source.spec.title,
        "code": case.book.pack.key,
        "outcome": outcome,
        "evidence": evidence,
        "weak_rules": tuple(dict.fromkeys(rule.record() for rule, level in levels if level == "unverified")),
        "reasons": tuple(dict.fromkeys(reasons)),
        "assumptions": remarks["assumptions"],
        "requirements": remarks["requirements"],
        "warnings": remarks["warnings"],
        "unused": tuple(
            UnusedInput(key=item.key, reason=item.reason, blocks=item.blocks, accepted=item.accepted) for item in unused
        ),
        "variables": {name: case.numbers.named(name).scalar for name in case.source.spec.variables},
        "trace": trace.steps,
        "case": case.source.stored(),
        "files": files,
        "folder": str(case.source.folder.resolve()) if files and case.source.folder else None,
        "packs": tuple(pack_record(loaded) for loaded in packs_used(trace.nodes, case.book.packs)),
        "rules": trace.rules_used(),
        "required_evidence": required,
    }


def check_records(checks: Iterable[Checked], trace: Trace) -> tuple[CheckResult, ...]:
    records: dict[str, CheckResult] = {}
    for check in sorted(checks, key=lambda check: -check.node.scalar / (abs(float(check.limit)) or 1)):
        node = check.node
        name = f"{node.quantity}.{node.site}" if node.quantity in records else node.quantity
        records[name] = CheckResult(
            id=name,
            title=node.title,
            site=node.site,
            value=node.scalar,
            limit=float(check.limit),
            unit=node.unit,
            verdict="fail" if check.fails else "pass",
            ref=trace.figure(node).ref,
            step=trace.id(node),
        )
    return tuple(records.values())


def _candidates(findings: Findings) -> Iterator[Candidate]:
    book, root = findings.case.book, findings.resolution.root
    for item in findings.sites:
        site = item.site
        is_settled = len(site.matches) <= 1 and site.scope is not None and site.scope.known("strength") is not None
        if site.status == "not_covered" or is_settled:
            continue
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
                    condition=book.words.condition(match.row.when) if match.row else "",
                    ref=book.cite(detail, match.row),
                    sketch=book.sketch_of(detail),
                )


def _category_range(candidates: Sequence[Candidate], open_sites: Sequence[str]) -> tuple[str, str] | None:
    wanted = [item for item in candidates if item.site in open_sites or "joint" in open_sites]
    wanted = [item for item in wanted if item.stress == "direct"] or wanted
    ranked = sorted((item.strength, item.category or "") for item in wanted if item.strength)
    return (ranked[0][1], ranked[-1][1]) if ranked else None
