"""Load models that are placed for their highest and lowest stress, and not counted."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import permutations

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import MovingLoadSpec, TrafficSpec
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.envelope import extremes
from kb_engine.loading.lanes import Lane, opposite_lanes, read_lanes
from kb_engine.loading.lines import bends
from kb_engine.loading.load import Blocks, Load
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.loading.place import Place
from kb_engine.numeric import Numeric, by_check
from kb_engine.packs.load_models import Vehicle
from kb_engine.stops import agreed, single
from kb_engine.text import show

_COUNTING_KEYS = ("vehicles", "spectrum", "weights", "max_weight_ratio", "exponent", "crossings", "crossings_per_year")


@dataclass(frozen=True)
class _Swing:
    """The stresses in MPa that one lane gives."""

    lowest: Numeric
    highest: Numeric
    words: str

    @property
    def size(self) -> Numeric:
        return self.highest - self.lowest


def limit_load(case: Case, spec: TrafficSpec, place: Place, model: ModelInUse) -> Load:
    """The largest range under a model of the heaviest traffic, to hold against the fatigue limit."""
    rival = f"{model.rule.id}, which only tests for unlimited life"
    if place.in_period:
        raise InputError(f"a period needs real cycles, so it does not go with {rival}.", key=place.key)
    place.refuse(spec, _COUNTING_KEYS, rival)
    for index, lane in enumerate(spec.lanes or ()):
        if lane.flow_ratio is not None:
            raise InputError(f"does not go with {rival}.", key=f"{place.key}.lanes[{index}].flow_ratio")
    if spec.stress_range is None:
        span = placed_range(case, spec, place, model)
    else:
        place.refuse(spec, ("influence_line", "lanes", "direction"), "stress_range, which already gives the range")
        span = case.numbers.node(spec.stress_range, f"{place.key}.stress_range", forms.STRESS_RANGE, unit="MPa")
    factors = model.stress_factors()
    largest = math.prod(node.number for node in (span, *factors))
    node = forms.load_node(
        place.loading_key,
        f"traffic: largest range of {show(largest)} MPa, for unlimited life only",
        [*model.citations(), span, *factors],
        unused=model.unread_facts(),
    )
    blocks = Blocks(by_check(np.ones(1), largest), np.ones(1))
    return Load("spectrum", node, lambda: [blocks], for_whole_life=True, from_bending=bends(span), limit_only=True)


def placed_range(case: Case, spec: MovingLoadSpec, place: Place, model: ModelInUse) -> Node:
    """The highest stress under any of the model's vehicles, less the lowest under any."""
    lanes = read_lanes(case, spec, place.key, shear=place.is_shear(case))
    fleet = model.carrier.rule.fleet
    sign = "τ" if place.is_shear(case) else "σ"
    in_turn: Numeric = 0.0
    if model.carrier.rule.one_in_each_lane:
        steps = [_step(lane, swing, sign) for lane, swing in zip(lanes, _side_by_side(lanes, fleet), strict=True)]
        largest, how = sum(step.number for step in steps), "the sum over the lanes, numbered for the largest range"
    else:
        swings = [_swing(lane, fleet) for lane in lanes]
        steps = [_step(lane, swing, sign) for lane, swing in zip(lanes, swings, strict=True)]
        in_turn = reduce(np.maximum, (it.highest for it in swings)) - reduce(np.minimum, (it.lowest for it in swings))
        largest, how = np.max(np.broadcast_arrays(*(step.number for step in steps)), axis=0), "that of the worst lane"
    forms.refuse_wrong_unit(largest, lanes[0].line_key)
    if agreed(largest == 0):
        raise InputError("gives no stress under these loads.", key=lanes[0].line_key)
    title = "Largest range under the load model"
    if len(steps) == 1:
        return replace(steps[0], quantity="load_range", name=None, title=title, symbol=f"Δ{sign}_p")
    node = Node("load_range", largest, "computed", title, symbol=f"Δ{sign}_p", unit="MPa", uses=steps, working=how)
    node.doubt = opposite_lanes(lanes, np.maximum(in_turn / largest, 1.0))
    return node


def _swing(lane: Lane, fleet: Sequence[Vehicle]) -> _Swing:
    line = lane.line.for_one_check()
    found = [
        (vehicle.name, *extremes(line, vehicle, backward=direction == "backward"))
        for vehicle in fleet
        for direction in lane.directions
    ]
    low_name, lowest, _ = min(found, key=lambda item: item[1])
    high_name, _, highest = max(found, key=lambda item: item[2])
    words = f"highest {show(highest * line.scale)} MPa under {high_name}, lowest {show(lowest * line.scale)} MPa"
    words += f" under {low_name}" if lowest and low_name != high_name else ""
    return _Swing(lowest * line.scale, highest * line.scale, words)


def _side_by_side(lanes: Sequence[Lane], fleet: Sequence[Vehicle]) -> list[_Swing]:
    """Each vehicle goes to the lane where the sum is largest, and the last to every lane that is left."""
    if len(lanes) == 1:
        return [_swing(lanes[0], fleet[:1])]
    swings = [[_swing(lane, [vehicle]) for vehicle in fleet[: len(lanes)]] for lane in lanes]
    sizes = np.array([[single(swing.size) for swing in row] for row in swings])
    ranks = np.minimum(np.arange(len(lanes)), len(fleet) - 1).tolist()
    orders = np.array(sorted(set(permutations(ranks))))
    best = orders[sizes[np.arange(len(lanes)), orders].sum(axis=1).argmax()]
    return [row[rank] for row, rank in zip(swings, best, strict=True)]


def _step(lane: Lane, swing: _Swing, sign: str) -> Node:
    return Node(
        "lane_range",
        swing.size,
        "computed",
        f"Largest range{lane.place}",
        symbol=f"Δ{sign}_{lane.number}",
        unit="MPa",
        name=lane.named("range"),
        uses=[lane.line_node],
        keys=lane.keys,
        working=swing.words,
    )
