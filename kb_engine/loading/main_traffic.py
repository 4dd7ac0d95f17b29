"""The same vehicles stress the shear and each site: as many, as heavy, and in the same lanes."""

from kb_engine.case.binding import Case
from kb_engine.case.layers import places
from kb_engine.case.traffic import TrafficSpec
from kb_engine.errors import InputError
from kb_engine.loading.place import Place

_NUMBER, _WEIGHTS = ("crossings", "crossings_per_year"), ("weights", "max_weight_ratio")


def with_main_traffic(case: Case, own: TrafficSpec, place: Place) -> TrafficSpec:
    """Periods need not match one for one, so there what is lacking is asked for, and not taken over."""
    own_place = place.loading_key.partition(".periods[")[0]
    for key, loading in reversed(list(places(case.source.spec.loading))):
        if not own_place.startswith(f"{key}."):
            continue
        periods = {f"{key}.periods[{index}]": it for index, it in enumerate(loading.periods or ())}
        for at, part in (periods or {key: loading}).items():
            if (outer := part.traffic) is None:
                continue
            lacking = _lacking(outer, f"{at}.traffic", own, place) if _name(outer) == _name(own) else []
            if periods or place.in_period:
                for name in (*lacking, *_facts_lacking(case, outer, own)):
                    cause = f"is missing: {at}.traffic has it. Give the one that acts here."
                    raise InputError(cause, key=f"{place.key}.{name}")
            own = own.model_copy(update={name: getattr(outer, name) for name in lacking})
    return own


def _name(traffic: TrafficSpec) -> str:
    return str(traffic.model).rpartition("/")[2].strip().casefold()


def _lacking(outer: TrafficSpec, outer_key: str, own: TrafficSpec, place: Place) -> list[str]:
    groups = [group for group in (_NUMBER, _WEIGHTS) if all(getattr(own, name) is None for name in group)]
    lacking = [name for group in groups for name in group if getattr(outer, name) is not None]
    lanes, line = outer.lanes or [], own.influence_line
    adds_flow = len(lanes) > 1 or any(lane.flow_ratio or _is_over_one(lane.load_share) for lane in lanes)
    if not adds_flow or own.lanes is not None:
        return lacking
    if own.spectrum is not None and _NUMBER in groups:
        cause = f"is missing: {outer_key} has lanes, which a spectrum does not take. Give the crossings of them all."
        raise InputError(cause, key=f"{place.key}.{lacking[0] if lacking else _NUMBER[1]}")
    if line and any(lane.influence_line or (lane.load_share and line.load_share) for lane in lanes):
        raise InputError(f"is missing: {outer_key} has its own. List those that act here.", key=f"{place.key}.lanes")
    return [*lacking, "lanes"] if line else lacking


def _is_over_one(share: object) -> bool:
    return isinstance(share, int | float) and share > 1


def _facts_lacking(case: Case, outer: TrafficSpec, own: TrafficSpec) -> list[str]:
    facts = case.catalog.all_facts()
    shared = [name for name in outer.facts if name in facts and "stresses" in facts[name].carries_to]
    return [name for name in shared if name not in own.facts and _name(outer) == _name(own)]
