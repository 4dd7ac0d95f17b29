"""The names and keys of the stresses that a case gives, known before any of them is worked out."""

from collections.abc import Mapping

from kb_engine.case.binding import Case
from kb_engine.case.layers import places
from kb_engine.case.model import Loading
from kb_engine.errors import InputError
from kb_engine.loading.load import Load
from kb_engine.stops import agreed

_CYCLES_OF_AN_EVENT, _FAR_FEWER = 100, 20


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
    """A shear or a site may list the cycles of one event, in the belief that it takes its parent's count of them."""
    main = loads.get("direct")
    if main is None or len(loads) == 1 or main.limit_only:
        return
    names = {key: name for name, key in given_stresses(case).items()}
    for key, part in places(case.source.spec.loading):
        is_listed = part.spectrum or part.history is not None
        if key not in names or not is_listed or part.repeats is not None or part.period_years is not None:
            continue
        cycles = (load := loads[names[key]]).extremes.total_cycles
        is_one_event = cycles <= _CYCLES_OF_AN_EVENT * load.cycle_scale
        if agreed(is_one_event & (cycles * _FAR_FEWER < main.extremes.total_cycles)):
            cause = "has far fewer cycles than the main loading, whose count it does not take. Give it its own repeats."
            raise InputError(cause, key=key)
