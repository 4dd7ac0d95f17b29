"""Traffic and cranes."""

from collections.abc import Callable, Mapping

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.case.traffic import TrafficSpec
from kb_engine.inference import Node
from kb_engine.loading.cranes import crane_loads
from kb_engine.loading.equivalent import equivalent_loads
from kb_engine.loading.lines import span_of
from kb_engine.loading.load import Load
from kb_engine.loading.model_in_use import ModelInUse, refuse_unknown_keys
from kb_engine.loading.place import Place
from kb_engine.loading.traffic import given_flow, traffic_load
from kb_engine.packs.model import Stress


def model_loads(
    case: Case, loading: Loading, key: str, stress: Stress, slopes: Callable[[Stress], Mapping[str, float]]
) -> dict[Stress, Load]:
    """By kind of stress. `key` is that of the loading, and `stress` the kind that it stands for."""
    spec = loading.traffic or loading.crane
    assert spec is not None
    place = Place(loading, key, "traffic" if loading.traffic else "crane", stress, slopes)
    offered: dict[str, Node] = {}
    if spec.influence_line and spec.influence_line.span_m is not None:
        offered["span_m"] = span_of(case, spec.influence_line, f"{place.key}.influence_line")
    if not isinstance(spec, TrafficSpec):
        return crane_loads(case, spec, place, ModelInUse(case, spec, place.key, offered))
    if spec.crossings_per_year is not None:
        offered["crossings_per_year"] = given_flow(case, spec, place.key)
    model = None if spec.model is None else ModelInUse(case, spec, place.key, offered)
    if model is None:
        refuse_unknown_keys(spec, {}, place.key)
    elif model.rule.equivalent_factor:
        return equivalent_loads(case, spec, place, model)
    place.refuse(spec, ("stress_range",), "traffic that is counted; give the cycles of one crossing as spectrum")
    return {stress: traffic_load(case, spec, place, model)}
