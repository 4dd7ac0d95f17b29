"""A stud connector, whose strength falls along one straight line."""

from dataclasses import replace

from kb_engine.evaluation.accounting import given_keys
from kb_engine.evaluation.checks import Checked
from kb_engine.fracture.method import offered
from kb_engine.fracture.study import Study
from kb_engine.inference import Unused
from kb_engine.results.crack import LifePoint
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show, with_unit

_ON_THE_RANGE = ("stress_concentration", "gamma_Ff")


def assess_stud(study: Study) -> None:
    """Raises `Missing` or `NotCovered`."""
    service, scope = study.service, study.geometry.scope
    static, endurance = scope.nodes("static_strength", "asymptotic_endurance")
    if service is None or not service.end:
        raise Missing(["loading"])
    if len(service.loads) > 1 or service.equivalent or service.loads[0].extremes.blocks > 1:
        raise NotCovered("A stud's asymptotic endurance holds for one stress range, so the loading must be constant.")
    _hold_back_factors(study)
    cycles = service.measure(service.end, "cycles")
    scope = scope.within(None, {"total_cycles": offered("total_cycles", cycles, uses=[service.node])})
    left = study.answers["residual_strength"] = scope.node("stud_strength")
    study.verdict = f"After {show(cycles)} cycles the stud has a strength of {with_unit(left.scalar, 'MPa')}."
    study.fields["life"] = tuple(
        LifePoint(at=service.measure(time), depth=None, unstable_strength=strength, plastic_strength=None)
        for time, strength in ((0.0, static.scalar), (endurance.scalar / cycles, 0.0))
    )
    if (peak := scope.known("design_peak")) is None:
        if cycles >= endurance.scalar:
            study.check("life", "Cycles against the asymptotic endurance", scope.node("total_cycles"), endurance)
        return
    study.fields["peak_stress"] = peak.scalar
    if peak.scalar < static.scalar:
        study.answer("cycles_to_failure", replace(scope.node("stud_life"), quantity="cycles_to_failure"))
    if cycles < endurance.scalar:
        study.answer("needed_static_strength", scope.node("needed_static_strength"))
    study.lasts = not study.check("stud", "Peak stress against the stud's strength", peak, left, Checked).fails
    carries = "carries" if study.lasts else "cannot carry"
    study.verdict = f"{study.verdict[:-1]}, and {carries} {with_unit(peak.scalar, 'MPa')}."


def _hold_back_factors(study: Study) -> None:
    """The endurance is given for one range, and nothing tells what it is for a larger one."""
    assert study.service is not None
    facts = study.case.facts
    keys = [facts[name].keys[0] for name in _ON_THE_RANGE if name in facts and facts[name].scalar > 1]
    if study.service.loads[0].stress_scale > 1:
        keys += [key for key in given_keys(study.case) if key.startswith("loading") and key.endswith(".scale")]
    reason = "It raises the range, but asymptotic_endurance stays as given. Give the raised range, and its endurance."
    study.held_back += [Unused(key, reason) for key in keys]
