"""One vehicle's passage over a case's influence line, as arrays to plot."""

import math
from dataclasses import dataclass

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.parts import DataFile
from kb_engine.case.traffic import Direction, TrafficSpec
from kb_engine.errors import InputError, quote, suggest
from kb_engine.loading.forms import POSITIVE
from kb_engine.loading.influence import crossing_fronts, crossing_history
from kb_engine.loading.lanes import read_lanes
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.loading.models import model_of
from kb_engine.loading.recorded import cross_records, read_records
from kb_engine.loading.traffic import exponent_of, listed_fleet
from kb_engine.loading.vehicles import Axles, cross_lane, with_follower
from kb_engine.numeric import Floats

OFFERED_ROWS = 20
"""Of a table, this many of the heaviest vehicles can be chosen."""


@dataclass(frozen=True, eq=False)
class Passage:
    positions_m: Floats
    ordinates: Floats
    """MPa for 1 kN at each position."""
    fronts_m: Floats
    """Where the front axle stands, in the order of travel."""
    stresses: Floats
    """MPa with the front axle there, with the model's factors and the loading's scale."""
    vehicle: str
    vehicles: tuple[str, ...]
    """All that can be chosen."""
    direction: Direction
    lanes: int
    stress_label: str
    notes: tuple[str, ...]
    position_label: str = "Position of the load [m]"
    ordinate_label: str = "Stress for 1 kN [MPa]"
    front_label: str = "Position of the front axle [m]"


def passage(case: Case, vehicle: str | None = None, lane: int = 1, *, shear: bool = False) -> Passage:
    """For `loading.traffic`, or with `shear` for that of `loading.shear`. The default vehicle is the heaviest.

    Raises `InputError` where there is nothing to draw, and `Missing` or `NotCovered` as a check would.
    """
    top = case.source.spec.loading
    loading, loading_key = (top and top.shear, "loading.shear") if shear else (top, "loading")
    key = f"{loading_key}.traffic"
    if top is None or loading is None or loading.traffic is None:
        raise InputError("is missing, so no vehicle crosses.", key=key)
    spec = loading.traffic
    lanes = read_lanes(case, spec, key, shear=shear)
    if not 1 <= lane <= len(lanes):
        raise InputError(f"must be from 1 to {len(lanes)}.", key="lane")
    own, model = lanes[lane - 1], model_of(case, spec, key)
    exponent = None if model and not model.rule.is_counted else exponent_of(case, spec, key).scalar
    fleet = _fleet(case, spec, key, model)
    if isinstance(spec.vehicles, DataFile) and exponent:
        direction = cross_records(read_records(case, spec.vehicles, f"{key}.vehicles"), own, exponent).direction
    else:
        direction = cross_lane(own, fleet, exponent).direction
    names = tuple(axles.name for axles in fleet)
    if vehicle is not None and vehicle not in names:
        raise InputError(f"there is no vehicle {quote(vehicle)}.{suggest(vehicle, names)}", key="vehicle")
    chosen = max(fleet, key=lambda axles: axles.loads.sum()) if vehicle is None else fleet[names.index(vehicle)]
    axles, backward = with_follower(own.line, chosen, direction), direction == "backward"
    factors = [axles.factor, *(node.scalar for node in (model.stress_factors() if model else ()))]
    scale = top.scale if loading.scale is None else loading.scale
    factors += [] if scale is None else [case.numbers.node(scale, f"{loading_key}.scale", POSITIVE).scalar]
    history = crossing_history(own.line, axles.loads, axles.spacings_m, backward=backward)
    is_partial = model is not None and model.carrier.rule.has_distributed_load
    return Passage(
        own.line.positions_m,
        own.line.ordinates * own.line.scale,
        crossing_fronts(own.line, axles.spacings_m, backward=backward),
        history * own.line.scale * math.prod(factors),
        chosen.name,
        names,
        direction,
        len(lanes),
        "Shear stress [MPa]" if shear else "Stress [MPa]",
        ("Only the axles are drawn; the check adds the distributed load.",) if is_partial else (),
    )


def _fleet(case: Case, spec: TrafficSpec, key: str, model: ModelInUse | None) -> list[Axles]:
    if not isinstance(spec.vehicles, DataFile):
        return [axles for axles in listed_fleet(case, spec, key, model) if axles.share > 0 and len(axles.loads)]
    table = read_records(case, spec.vehicles, f"{key}.vehicles").table
    fleet = []
    for row in np.argsort(-table.loads.sum(axis=1), kind="stable")[:OFFERED_ROWS]:
        count = np.count_nonzero(table.loads[row])
        fleet.append(Axles(f"vehicle {row + 1}", table.loads[row, :count], table.spacings_m[row, : count - 1], 1.0))
    return fleet
