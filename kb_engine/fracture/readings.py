"""The other fair readings of a crack case. It passes only if none fails."""

from collections.abc import Iterator
from dataclasses import replace

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.evaluation.other_readings import ENDS, spent_life
from kb_engine.evaluation.unit_slips import lost_units
from kb_engine.fracture.service import Service, seasons_of
from kb_engine.inference import Unused
from kb_engine.inference.node import doubts_of
from kb_engine.loading.periods import SEASONS, Periods
from kb_engine.numeric import Numeric


def other_readings(case: Case, service: Service) -> Iterator[tuple[Case, Service, Unused]]:
    def scaled(stress: Numeric, cycles: Numeric = 1.0) -> Service:
        return replace(service, loads=[load.scaled(stress, cycles) for load in service.loads])

    for doubt in doubts_of(service.node, has_heaviest=service.has_heaviest):
        yield case, scaled(doubt.factor, doubt.cycles), Unused(doubt.key, doubt.reason)
    if (seasons := seasons_of(case)) and isinstance(series := seasons.loads[0], Periods):
        if len(service.loads) > 1:
            yield case, seasons, Unused("loading.periods", SEASONS)
        for other, reason in series.other_orders():
            yield case, replace(seasons, loads=[other]), Unused("loading.periods", reason)
    if any(load.with_ends for load in service.loads):
        loads = [(load.with_ends and load.with_known_ends()) or load for load in service.loads]
        yield case, replace(service, loads=loads), Unused("loading", ENDS)
    loading, peak = case.source.spec.loading, case.facts.get("peak_stress")
    if peak and loading and (scale := _largest_scale(case, loading)) > 1:
        reason = "If scale raises it too, the joint fails. Give the stresses with the factor in them."
        yield case.with_values({"peak_stress": peak.number * scale}), service, Unused(peak.keys[0], reason)
    for slip in lost_units(case):
        yield slip.case, scaled(slip.stresses), slip.if_it_fails
    if "depth" not in case.facts and "years" in service.lengths and (spent := spent_life(case)):
        life = case.facts["design_life_years"]
        yield case, service.lasting(replace(life, value=life.number + spent[0])), spent[1]


def _largest_scale(case: Case, loading: Loading) -> float:
    own = case.numbers.node(loading.scale or 1, "loading.scale").scalar
    return own * max((_largest_scale(case, period) for period in loading.periods or ()), default=1.0)
