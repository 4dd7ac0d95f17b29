"""The names and keys of the stresses that a case gives, known before any of them is worked out."""

from collections.abc import Mapping
from functools import reduce

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.layers import places
from kb_engine.case.model import Loading
from kb_engine.errors import InputError
from kb_engine.loading.load import Load
from kb_engine.stops import agreed

_CYCLES_OF_AN_EVENT, _FAR_FEWER = 100, 20
_SHARES_WITHIN = 0.02


def given_stresses(case: Case) -> dict[str, str]:
    """`direct`, `shear`, and each crack site that has its own, with the key in the case that gives it."""
    top = case.source.spec.loading
    if top is None:
        return {}
    stresses = _at(top, "loading", "direct", "shear")
    for site, loading in top.sites.items():
        stresses |= _at(loading, f"loading.sites.{site}", site, f"{site}_shear")
    return stresses


def _at(loading: Loading, key: str, direct: str, shear: str) -> dict[str, str]:
    stresses = {}
    crane = loading.crane
    crane_shear = crane.shear_key if crane else None
    only_shear = crane is not None and crane_shear and not crane.gives_direct_stress
    if loading.forms and not only_shear:
        stresses[direct] = f"{key}.{loading.forms[0]}" if key == "loading" else key
    if crane_shear:
        stresses[shear] = f"{key}.crane.{crane_shear}"
    if loading.shear:
        stresses[shear] = f"{key}.shear"
    return stresses


def refuse_single_events(case: Case, loads: Mapping[str, Load]) -> None:
    """A stress may give the cycles of one event, in the belief that it takes another's count of them."""
    counted = {name: load for name, load in loads.items() if not load.limit_only}
    if len(counted) < 2:
        return
    most = reduce(np.maximum, [load.extremes.total_cycles for load in counted.values()])
    names = {key: name for name, key in given_stresses(case).items()}
    for key, part in places(case.source.spec.loading):
        load = counted.get("direct" if key == "loading" else names.get(key, ""))
        events = part.periods or [part]
        is_listed = all(it.spectrum or it.history is not None or (it.is_constant and key != "loading") for it in events)
        if load is None or not is_listed or any(it.repeats for it in (part, *events)):
            continue
        cycles = load.extremes.total_cycles
        if agreed((cycles <= _CYCLES_OF_AN_EVENT * len(events) * load.cycle_scale) & (cycles * _FAR_FEWER < most)):
            cause = "has far fewer cycles than another stress, whose count it does not take. Give it its own repeats."
            raise InputError(cause, key=key)


def refuse_lone_event(series: Loading, period: Loading, load: Load, key: str) -> None:
    """A period of years that holds one event, where the others repeat theirs."""
    is_listed = period.history is not None or period.spectrum or period.is_constant
    is_uncounted = is_listed and period.repeats is None and load.years is not None
    if is_uncounted and any(other.repeats for other in series.periods or ()):
        is_event = load.extremes.total_cycles <= _CYCLES_OF_AN_EVENT
        if agreed(is_event & (np.asarray(load.years) >= 1)):
            raise InputError("is missing, while another period has it. Give it, even if it is 1.", key=f"{key}.repeats")


def refuse_shares(spectrum: Load, key: str) -> None:
    """For a spectrum with no repeats."""
    (blocks,) = spectrum.blocks()
    if abs(blocks.counts.sum() - 1) < _SHARES_WITHIN and np.any(blocks.counts % 0.5) and len(blocks.counts) > 1:
        cause = "its cycles add up to 1, as shares do. Give the number of cycles in all as repeats."
        raise InputError(cause, key=f"{key}.spectrum")
