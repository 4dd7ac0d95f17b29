"""Turns a crack case into a result."""

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.source import CaseSource
from kb_engine.evaluation.accounting import account, given_keys
from kb_engine.fracture.drivers import crack_drivers
from kb_engine.fracture.method import bind_crack
from kb_engine.fracture.procedure import assess
from kb_engine.fracture.study import Study
from kb_engine.inference import Node, Unused
from kb_engine.inference.node import in_order
from kb_engine.loading import given_stresses
from kb_engine.packs.settings import Settings
from kb_engine.results.build import check_records, common_fields
from kb_engine.results.crack import CrackResult
from kb_engine.results.idle import idle_in_one_check
from kb_engine.results.model import Result
from kb_engine.results.questions import questions_for
from kb_engine.results.record import Figure
from kb_engine.results.trace import Trace

_UNDETERMINED = {
    "needs_facts": "There is no verdict until the questions are answered.",
    "not_covered": "There is no verdict: the methods do not cover this case as it is given.",
}
_WHEN = {"start": " at the start", "end": " at the end of the loading"}


def assess_crack(source: CaseSource, settings: Settings) -> Result:
    case = bind_crack(source, settings.catalog)
    study = assess(case)
    roots = [*study.answers.values(), *(check.node for check in study.checks), *study.nodes]
    trace = Trace(roots, settings.ledger, given_keys(case), idle_in_one_check(roots, study.checks, study.outcome))
    outcome = study.outcome
    finished = not study.problems and not study.missing
    unused = account(
        case, roots, study.geometry.scope, [*_known_unused(study), *_held_back(study, roots)], finished=finished
    )
    if outcome != "fail" and finished and any(item.blocks for item in unused):
        outcome = "not_covered"
    reasons = study.problems if outcome == "not_covered" else []
    fields = common_fields(case, trace, outcome, settings, reasons, study.warnings, unused)
    return Result(
        command="crack",
        crack=_record(study, trace, fields["outcome"]),
        checks=check_records(study.checks, trace),
        questions=questions_for(case, study.missing) if outcome == "needs_facts" else (),
        drivers=crack_drivers(study),
        **fields,
    )


def _held_back(study: Study, roots: list[Node]) -> list[Unused]:
    read = {key for node in in_order(roots, deciding=True) for key in node.keys}
    return [*study.held_back, *(item for item in study.against_the_category if item.key not in read)]


def _known_unused(study: Study) -> list[Unused]:
    measured = "A crack's growth does not rest on a detail category."
    known = [Unused(f"joint.{name}", measured, blocks=False) for name in CLASSIFIERS]
    known += [Unused(f"crack.{name}", "It chooses the method.", blocks=False) for name in ("method", "pack", "site")]
    case, for_curve = study.case, "It is a choice for an S-N check, and no answer here rests on it."
    choices = [name for name in case.source.spec.design if name not in case.book.facts and name in case.facts]
    unruled = [name for name in choices if not case.catalog.unused_rules(case.book, name)]
    known += [Unused(f"design.{name}", for_curve, blocks=False) for name in unruled]
    if study.service is None:
        lives = ("design_life_years", "years_in_service")
        known += [Unused(f"design.{name}", "No loading is followed over time.", blocks=False) for name in lives]
    if "shear" in (stresses := given_stresses(study.case)):
        known.append(Unused(stresses["shear"], "Only the direct stress opens the crack here, and shear adds to that."))
    later = ("final_depth", "inspection_loss", "inspection_share")
    if study.fields.get("unlimited_life"):
        known += [Unused(f"crack.{name}", "The crack never grows so far.", blocks=False) for name in later]
    if study.fails:
        known += [Unused(f"crack.{name}", "The joint fails before that counts.", blocks=False) for name in later]
        unneeded = "The crack fails whatever the cycles are."
        known += [Unused(key, unneeded, blocks=False) for key in given_keys(study.case) if key.startswith("loading")]
    return known


def _record(study: Study, trace: Trace, outcome: str) -> CrackResult:
    def figure(name: str) -> Figure:
        node = study.answers[name]
        title = "Crack size" if name == "depth" and node.kind == "given" else node.title
        return trace.figure(node).model_copy(update={"title": title + _WHEN.get(node.site or "", "")})

    values = {name: node.value for name, node in study.answers.items() if name in CrackResult.model_fields}
    if service := study.service:
        values |= {"life_unit": service.unit, "service": service.measure(service.end) if service.end else None}
    verdict = _UNDETERMINED.get(outcome) or study.verdict or "The case sets nothing to pass or fail."
    figures = tuple(figure(name) for name in study.answers)
    return CrackResult.model_validate({"verdict": verdict, "figures": figures, **study.fields, **values})
