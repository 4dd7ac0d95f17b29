"""Finds the stress range, cycles, category or dimension at which a check just passes."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from html import escape

from pydantic import Field

from kb_engine.analysis.running import run_check, run_crack
from kb_engine.analysis.scaling import Axis, reach, scaled_settings, size_of, with_fixed_residue
from kb_engine.analysis.stretches import Stretch, Trial, grid, passing_stretches, rounded
from kb_engine.case.binding import OVERRIDE, bind
from kb_engine.case.layers import keys_for
from kb_engine.case.source import CaseSource
from kb_engine.case.variables import refuse_parting
from kb_engine.errors import InputError, quote, suggest
from kb_engine.evaluation.assessment import assess, classify
from kb_engine.packs.conditions import limits
from kb_engine.packs.model import Fact, Stress
from kb_engine.packs.settings import Settings
from kb_engine.results.build import to_result
from kb_engine.results.model import Result
from kb_engine.results.record import Record
from kb_engine.results.wording import key_name
from kb_engine.stops import NotCovered
from kb_engine.text import show, with_unit

VARIABLE_REACH = 1e4
"""A variable is searched this many times below and above its value in the case."""
LOADING_RANGES = {"stress_range": (0.01, 5000.0), "cycles": (1.0, 1e13), "repeats": (1e-3, 1e13), "scale": (1e-4, 1e4)}


class Solution(Record):
    target: str = Field(serialization_alias="for")
    value: float | str | None
    """It has been checked to pass. Null where no value passes, or every value does."""
    unit: str | None = None
    bound: str | None = None
    """Whether the value is the `least` or the `most` that passes."""
    message: str
    passing: tuple[tuple[float, float], ...] = ()
    """For a fact or variable, each stretch of values that passes."""
    result: Result
    """The check at the value, or else the check that shows why there is none."""

    def __repr__(self) -> str:
        return f"<Solution {self.message}>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        return f"<p>{escape(self.message)}</p>{self.result._repr_html_()}"


@dataclass(frozen=True)
class Method:
    """How a kind of case is judged: quickly at each trial, and in full at the answer."""

    trial: Callable[[CaseSource, Settings, float], Trial]
    run: Callable[[CaseSource, Settings], Result]


def _check_trial(source: CaseSource, settings: Settings, at: float) -> Trial:
    done = assess(bind(source, settings.catalog))
    rows = tuple(tuple((match.entry.detail.id, match.number) for match in item.site.matches) for item in done.sites)
    margin = max((float(check.node.scalar / check.limit) for check in done.checks if check.limit), default=None)
    outcome = done.outcome
    if outcome == "pass" and settings.ledger and settings.ledger.disputes:
        outcome = to_result(done, "check", replace(settings, require_evidence=None)).outcome
    return Trial(at, outcome, rows, margin)


def _crack_trial(source: CaseSource, settings: Settings, at: float) -> Trial:
    result = run_crack(source, replace(settings, require_evidence=None))
    return Trial(
        at, result.outcome, margin=max((item.value / item.limit for item in result.checks if item.limit), default=None)
    )


CODE_CHECK = Method(_check_trial, run_check)
CRACK_CHECK = Method(_crack_trial, run_crack)


def solve(source: CaseSource, target: str, settings: Settings, between: tuple[float, float] | None = None) -> Solution:
    with source.locating():
        key = keys_for(source, [target], settings.catalog)[target]
        # A load model's own stress_range is not the range at the site, which scaling would report.
        in_model = key.startswith(("loading.traffic.", "loading.crane.")) and source.value_at(key) is not None
        own = source.spec.crack or in_model or target in source.spec.variables
        if own or target not in ("stress_range", "cycles", "category"):
            return for_number(source, target, settings, between, CRACK_CHECK if source.spec.crack else CODE_CHECK)
        if between:
            raise InputError("goes only with a fact or variable.", key="between")
        return _for_category(source, settings) if target == "category" else _for_loading(source, target, settings)


def _none(target: str, result: Result, unit: str | None = None) -> Solution:
    verdicts = {"fail": f"No {target} passes.", "pass": f"Every {target} in the search passes, so none is the limit."}
    message = verdicts.get(result.outcome, f"The {target} cannot be found while the check is undetermined.")
    if unread := [key_name(item.key) for item in result.unused if item.blocks]:
        message = f"The {target} cannot be found while the check does not allow for {', '.join(unread)}."
    return Solution(target=target, value=None, unit=unit, message=message, result=result)


def _found(
    target: str,
    value: float,
    unit: str | None,
    bound: str,
    result: Result,
    note: str = "",
    passing: tuple[tuple[float, float], ...] = (),
) -> Solution:
    if result.outcome != "pass":
        return _none(target, result, unit)
    shown = with_unit(rounded(value, up=bound == "least", digits=5), unit, 5)
    message = f"The {'smallest' if bound == 'least' else 'largest'} value of {target} that passes is {shown}.{note}"
    return Solution(target=target, value=value, unit=unit, bound=bound, message=message, result=result, passing=passing)


def _for_loading(source: CaseSource, target: str, settings: Settings) -> Solution:
    axis: Axis = "stress" if target == "stress_range" else "cycles"
    unit = "MPa" if axis == "stress" else None
    loading = source.spec.loading
    # What is solved for need not be given.
    if loading and axis == "stress" and not loading.forms and not loading.sites and not loading.shear:
        source = source.changed({"loading.stress_range": 100})
    elif loading and axis == "cycles":
        uncounted = loading.forms[:1] in (["stress_range"], ["max_stress"]) and loading.cycles is None
        changes: dict[str, object] = dict(with_fixed_residue(loading))
        if uncounted:
            changes["loading.cycles"] = 1e6
        source = source.changed(changes)
    case = bind(source, settings.catalog)
    loads = assess(case).loads
    if loads is None:
        return _none(target, run_check(source, settings), unit)
    try:
        size = size_of(loads, axis)
    except NotCovered:
        return _none(target, run_check(source, settings), unit)
    if axis == "cycles" and len(loads.by_name) == 1 and (shape := loads.leading.standard):
        source = source.changed({"loading.standard_spectrum.cycles": shape.cycles}, keeps_files=True)
        case = bind(source, settings.catalog)
    if size == 0:
        raise InputError(f"has no {axis} to scale; give any {target} above 0 as a start.", key="loading")

    def check_at(scale: float) -> Result:
        return run_check(source.changed(scaled_settings(case, axis, scale), keeps_files=True), settings)

    found = reach(case, loads, axis)
    if found.scale is None:
        return _none(target, check_at(1.0), unit)
    if math.isinf(found.scale):
        solution = _none(target, check_at(1.0), unit)
        unlimited = {"message": f"There is no limit to the {target}: life is unlimited."}
        return solution.model_copy(update=unlimited) if solution.result.outcome == "pass" else solution
    if found.beyond.outcome == "needs_facts":
        return _none(target, check_at(found.scale * 1.001), unit)
    note = "" if found.beyond.outcome == "fail" else " Beyond it the rules do not cover the case."
    if len(loads.by_name) > 1 or loads.leading.extremes.blocks > 1 or (loading and (loading.traffic or loading.crane)):
        kind = "equivalent range at 2 million cycles" if loads.leading.form == "equivalent" else "largest range"
        what = kind if axis == "stress" else "total count"
        note += f" That is the {what}, with the whole loading scaled."
    value = rounded(found.scale * size, up=False)
    result = check_at(value / size)
    if result.outcome == "fail":
        value = rounded(value * (1 - 1e-7), up=False)
        result = check_at(value / size)
    scaled = {key: new for key, new in scaled_settings(case, axis, value / size).items() if isinstance(new, float)}
    if scaled and not math.isclose(next(iter(scaled.values())), value, rel_tol=1e-6):
        settings_text = (f"{key} = {show(rounded(new, up=False, digits=5), 5)}" for key, new in scaled.items())
        note += f" In the case: {', '.join(settings_text)}."
    return _found(target, value, unit, "most", result, note)


def _for_category(source: CaseSource, settings: Settings) -> Solution:
    case = bind(source, settings.catalog)
    loading = source.spec.loading
    sites = [item.site for item in classify(case).sites if not item.site.optional]
    only_shear = bool(loading and loading.shear and not loading.forms) or all(site.stress == "shear" for site in sites)
    stress: Stress = "shear" if only_shear else "direct"
    classified = case.detail or ("type" in case.facts and not case.stated and case.book.entries)
    # A described or named joint keeps its sites, curves and factors; only the category is exchanged.
    if classified:
        key = f"design.{OVERRIDE}"
    elif only_shear:
        key = "joint.shear_category"
    else:
        key = "joint.category"
    series = [name for name in case.book.pack.categories.get(stress, ()) if not name.endswith("*")]
    series = [name for name in series if name not in case.book.pack.reserved_categories]
    with suppress(ValueError):
        series = sorted(series, key=float)
    if not series:
        raise InputError(f"{case.book.pack.document} lists no categories for {stress} stress.", key="for")
    overrides = dict.fromkeys(f"{section}.{OVERRIDE}" for section in ("design", "joint"))
    for category in series:
        result = run_check(source.changed(overrides | {key: category}, keeps_files=True), settings)
        if result.outcome == "pass":
            note = " Every site needs no more than that." if classified and len(sites) > 1 else ""
            if classified and run_check(source, settings).outcome == "fail":
                note += " On its own categories the joint fails."
            message = f"The lowest category that passes is {category}.{note}"
            return Solution(target="category", value=category, bound="least", message=message, result=result)
        if result.outcome != "fail":
            break
    return _none("category", result)


def for_number(
    source: CaseSource, target: str, settings: Settings, between: tuple[float, float] | None, method: Method
) -> Solution:
    """The joint is resolved again at each trial, since its category and size factor change with its dimensions."""
    key = keys_for(source, [target], settings.catalog)[target]
    start = source.value_at(key)
    plain = key.startswith(("variables.", "loading.")) and (start is not None or target in LOADING_RANGES)
    fact = None if plain else _numeric_fact(source, target, settings)
    unit = fact.unit if fact else None
    if not fact and target.endswith("stress_range"):
        unit = "MPa"
    key = f"{fact.section}.{target}" if fact and start is None else key
    refuse_parting(source, source, [key])
    errors: list[InputError] = []

    def at(value: float) -> CaseSource:
        return replace(source.changed({key: value}, keeps_files=True), solved_for=key)

    def judge(value: float) -> Trial:
        try:
            return method.trial(at(value), settings, value)
        except InputError as error:
            errors.append(error)
            return Trial(value, "invalid")

    low, high = between or _search_range(target, start, fact)
    if not (low < high and all(end == 0 or 1e-18 <= abs(end) <= 1e18 for end in (low, high))):
        raise InputError("needs a lower and a higher value, each 0 or of a size from 1e-18 to 1e18.", key="between")
    stretches, trials = passing_stretches(judge, grid(low, high))
    valid = [trial for trial in trials if trial.outcome != "invalid"]
    if not valid:
        raise errors[len(errors) // 2]
    if not stretches:
        nearest = min(valid, key=lambda trial: (trial.outcome != "needs_facts", trial.margin is None, trial.margin))
        solution = _none(target, method.run(at(nearest.at), settings), unit)
        searched = f" Searched from {with_unit(low, unit)} to {with_unit(high, unit)};"
        searched += f" the check shown is at {with_unit(nearest.at, unit)}."
        return solution.model_copy(update={"message": solution.message + searched})
    passing = tuple((rounded(stretch.low, up=True), rounded(stretch.high, up=False)) for stretch in stretches)
    edge = _limiting_edge(stretches[0])
    if edge is None:
        everywhere = method.run(at(valid[len(valid) // 2].at), settings)
        return _none(target, everywhere, unit).model_copy(update={"passing": passing})
    bound, inside, outside = edge
    if outside.outcome == "needs_facts":
        return _none(target, method.run(at(outside.at), settings), unit)
    # The search stops a hair inside a step; a round value on the step itself is the better answer if it passes.
    tidy = (float(f"{inside:.7g}"), rounded(inside, up=bound == "least"), inside)
    value = next(value for value in tidy if judge(value).outcome == "pass")
    note = "" if outside.outcome == "fail" else " Beyond it the rules do not cover the case."
    if fact and not re.search(rf"\b{target}\b", repr([source.spec.loading, source.spec.variables])):
        note += " The stresses and all other dimensions are held as given."
    if len(stretches) > 1 or (bound == "least" and stretches[0].above and stretches[0].above.outcome != "invalid"):
        spans = "; ".join(f"{show(first, 5)} to {show(last, 5)}" for first, last in passing)
        note += f" Take care when rounding: only these values pass: {spans}."
    return _found(target, value, unit, bound, method.run(at(value), settings), note, passing=passing)


def _limiting_edge(stretch: Stretch) -> tuple[str, float, Trial] | None:
    """The end at which the check begins to fail; short of that, an end at which the rules stop."""
    edges = [("least", stretch.low, stretch.below), ("most", stretch.high, stretch.above)]
    real = [(bound, inside, outside) for bound, inside, outside in edges if outside and outside.outcome != "invalid"]
    return min(real, key=lambda edge: edge[2].outcome != "fail", default=None)


def _numeric_fact(source: CaseSource, target: str, settings: Settings) -> Fact:
    facts = settings.catalog.all_facts()
    usable = {name: fact for name, fact in facts.items() if fact.kind == "number" and not fact.whole}
    usable = {name: fact for name, fact in usable.items() if fact.section in ("joint", "design", "crack")}
    if target not in usable:
        category = [] if source.spec.crack else ["category"]
        valid = [*LOADING_RANGES, *category, *source.spec.variables, *usable]
        cause = f"{quote(target)} cannot be solved for; name a loading key, a variable of the case or a numeric fact."
        raise InputError(cause + suggest(target, valid), key="for")
    return usable[target]


def _search_range(target: str, start: object, fact: Fact | None) -> tuple[float, float]:
    if fact is None:
        if target in LOADING_RANGES:
            return LOADING_RANGES[target]
        if isinstance(start, int | float) and start > 0:
            return start / VARIABLE_REACH, start * VARIABLE_REACH
        return 1e-3, 1e10
    ends = dict(limits(fact.range)) if fact.range else {}
    high = ends.get("le", ends.get("lt", 1e6))
    return ends.get("ge", max(ends.get("gt", 0), min(high * 1e-5, 0.01))), high
