"""Traffic and cranes."""

from collections.abc import Callable, Mapping

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.case.traffic import MovingLoadSpec, TrafficSpec
from kb_engine.inference import Node
from kb_engine.loading.cranes import crane_loads
from kb_engine.loading.equivalent import equivalent_loads
from kb_engine.loading.lanes import line_specs
from kb_engine.loading.load import CurveSlopes, Load
from kb_engine.loading.main_traffic import with_main_traffic
from kb_engine.loading.model_in_use import ModelInUse, refuse_unknown_keys
from kb_engine.loading.place import Place
from kb_engine.loading.placed import limit_load
from kb_engine.loading.spans import Beam, read_beam
from kb_engine.loading.traffic import given_flow, traffic_load
from kb_engine.packs.model import Stress


def model_loads(
    case: Case, loading: Loading, key: str, stress: Stress, slopes: Callable[[Stress], Mapping[str, CurveSlopes]]
) -> dict[Stress, Load]:
    """By kind of stress. `key` is that of the loading, and `stress` the kind that it stands for."""
    spec = loading.traffic or loading.crane
    assert spec is not None
    place = Place(loading, key, "traffic" if loading.traffic else "crane", stress, slopes)
    earlier = place.earlier(case)
    if isinstance(spec, TrafficSpec):
        spec = with_main_traffic(case, spec, place)
    model = model_of(case, spec, place.key, earlier)
    if not isinstance(spec, TrafficSpec):
        assert model is not None
        return crane_loads(case, spec, place, model)
    if model and model.rule.equivalent_factor:
        return equivalent_loads(case, spec, place, model)
    if model and model.rule.unlimited_life_only:
        return {stress: limit_load(case, spec, place, model)}
    place.refuse(spec, ("stress_range",), "traffic that is counted; give the cycles of one crossing as spectrum")
    return {stress: traffic_load(case, spec, place, model)}


def model_of(
    case: Case, spec: MovingLoadSpec, key: str, earlier: Mapping[str, MovingLoadSpec] | None = None
) -> ModelInUse | None:
    """None for traffic that names no model. `key` is that of the traffic or the crane."""
    if isinstance(spec, TrafficSpec) and spec.model is None:
        refuse_unknown_keys(spec, {}, key)
        return None
    offered: dict[str, Node] = {}
    beam = _shared_beam(case, spec, key)
    if beam and beam.is_simple and beam.effect == "moment":
        offered["span_m"] = beam.spans[0]
    if isinstance(spec, TrafficSpec) and spec.crossings_per_year is not None:
        offered["crossings_per_year"] = given_flow(case, spec, key)
    return ModelInUse(case, spec, key, offered, beam.described() if beam else {}, earlier)


def _shared_beam(case: Case, spec: MovingLoadSpec, key: str) -> Beam | None:
    """The built-in beam, if it is the line of every lane."""
    lines = line_specs(spec, key)
    if len(lines) != 1:
        return None
    ((line_key, line),) = lines.items()
    return read_beam(case, line, line_key) if line.is_beam else None
