"""Turns a crack case into a result."""

from kb_engine.case.source import CaseSource
from kb_engine.fracture.method import bind_crack
from kb_engine.fracture.procedure import assess
from kb_engine.fracture.study import Study
from kb_engine.packs.settings import Settings
from kb_engine.results.build import check_records, common_fields
from kb_engine.results.crack import CrackResult
from kb_engine.results.model import Result
from kb_engine.results.questions import questions_for
from kb_engine.results.record import Figure
from kb_engine.results.trace import Trace

_UNDETERMINED = {
    "needs_facts": "There is no verdict until the questions are answered.",
    "not_covered": "There is no verdict: the methods do not cover this case.",
}
_WHEN = {"start": " at the start", "end": " at the end of the loading"}


def assess_crack(source: CaseSource, settings: Settings) -> Result:
    case = bind_crack(source, settings.catalog)
    study = assess(case)
    trace = Trace([*study.answers.values(), *(check.node for check in study.checks), *study.nodes], settings.ledger)
    outcome = study.outcome
    reasons = study.problems if outcome == "not_covered" else []
    fields = common_fields(case, trace, outcome, reasons, [*study.warnings, *_unused(study, trace)], settings)
    return Result(
        command="crack",
        crack=_record(study, trace, fields["outcome"]),
        checks=check_records(study.checks, trace),
        questions=questions_for(case, study.missing) if outcome == "needs_facts" else (),
        **fields,
    )


def _unused(study: Study, trace: Trace) -> list[str]:
    if study.outcome not in ("pass", "resolved"):
        return []
    read = {node.quantity for node in trace.nodes} | {"method", "constants_in"}
    # A crack at rest has no use for the keys of growth.
    watched = ["gamma_Mf"] if study.fields.get("grows") is False else [*study.case.source.data["crack"], "gamma_Mf"]
    unused = [name for name in watched if name in study.case.facts and name not in read]
    return [f"Given but not used: {', '.join(unused)}."] if unused else []


def _record(study: Study, trace: Trace, outcome: str) -> CrackResult:
    def figure(name: str) -> Figure:
        node = study.answers[name]
        title = "Crack size" if name == "depth" and node.kind == "given" else node.title
        return trace.figure(node).model_copy(update={"title": title + _WHEN.get(node.site or "", "")})

    values = {name: node.value for name, node in study.answers.items() if name in CrackResult.model_fields}
    if service := study.service:
        values |= {"life_unit": service.unit, "service": service.measure(service.end) if service.end else None}
    verdict = _UNDETERMINED.get(outcome) or study.verdict or "The case sets nothing to pass or fail."
    return CrackResult(verdict=verdict, figures=tuple(map(figure, study.answers)), **(study.fields | values))
