"""Runs vehicles over an influence line, one at a time, and counts the cycles of each crossing."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import Direction, MovingLoadSpec, VehicleSpec, WheelsSpec
from kb_engine.case.values import is_worked_out, refuse_lost_unit
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.inference.node import Doubt
from kb_engine.loading.following import worst_distance
from kb_engine.loading.forms import SHARE, refuse_wrong_unit
from kb_engine.loading.influence import Line, crossing_cycles, crossing_history
from kb_engine.loading.lanes import Lane, opposite_lanes, read_lanes
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.numeric import Floats, Numeric, by_check
from kb_engine.packs.load_models import Vehicle
from kb_engine.packs.model import Bounds
from kb_engine.stops import agreed, gather, gather_two, single
from kb_engine.text import show

MAX_WORK = 20_000_000
"""Points of the line, times the sum of each vehicle's axles times the most that are on the line at once."""
SHARE_TOLERANCE = 0.002
AXLE_LOAD = Bounds.model_construct(gt=0.0, le=1e4)
SPACING = Bounds.model_construct(gt=0.0, le=100.0)
COUNTED_ALONE = "each crossing is counted on its own, as whole cycles (reservoir)"
_LISTED_CYCLES = 6
_LISTED_SHARE = 0.01
"""A cycle under this share of the largest is counted like any other, but its range is not printed."""
_DIRECTIONS = {"forward": "forward (towards higher positions)", "backward": "backward (towards lower positions)"}


@dataclass(frozen=True, eq=False)
class Axles:
    name: str
    loads: Floats
    spacings_m: Floats
    share: float
    steps: Sequence[Node] = ()
    factor: Numeric = 1.0
    """Multiplies its stresses."""
    follower_ratio: float = 0.0
    least_distance_m: float = 0.0


@dataclass(frozen=True, eq=False)
class Crossing:
    """The cycles of the average crossing."""

    ranges: Floats
    counts: Floats
    node: Node
    peak: Callable[[], float]
    """The largest stress of either sign, for one check."""
    direction: Direction = "forward"
    means: Floats | None = None


def check_shares(shares: Sequence[float], key: str) -> None:
    if abs(sum(shares) - 1) > SHARE_TOLERANCE:
        raise InputError(f"the shares add up to {show(sum(shares))}; they must add up to 1.", key=key)


def _axles(case: Case, spec: VehicleSpec | WheelsSpec, key: str, name: str, share: Node | None = None) -> Axles:
    prefix = "axle_" if isinstance(spec, VehicleSpec) else ""
    for name_of_list, unit_of_list in ((f"{prefix}loads", "kN"), (f"{prefix}spacings_m", "m")):
        refuse_lost_unit(getattr(spec, name_of_list), unit_of_list, f"{key}.{name_of_list}")
    loads, spacings = (
        [
            case.numbers.node(written, f"{key}.{field}[{index}]", allowed, unit=unit)
            for index, written in enumerate(getattr(spec, field))
        ]
        for field, allowed, unit in ((f"{prefix}loads", AXLE_LOAD, "kN"), (f"{prefix}spacings_m", SPACING, "m"))
    )
    if len(spacings) != len(loads) - 1:
        cause = f"has {len(spacings)}, and needs {len(loads) - 1}: one fewer than there are loads."
        raise InputError(cause, key=f"{key}.{prefix}spacings_m")
    steps = [node for node in (*loads, *spacings, share) if node and is_worked_out(node)]
    kilonewtons, metres = (np.array([single(node.number) for node in nodes]) for nodes in (loads, spacings))
    return Axles(name, kilonewtons, metres, single(share.number) if share else 1.0, steps)


def own_wheels(case: Case, wheels: WheelsSpec, key: str) -> list[Axles]:
    return [_axles(case, wheels, f"{key}.wheels", "the wheels")]


def own_vehicles(case: Case, vehicles: Sequence[VehicleSpec], key: str) -> list[Axles]:
    fleet = []
    for index, vehicle in enumerate(vehicles):
        at = f"{key}.vehicles[{index}]"
        if vehicle.share is None and len(vehicles) > 1:
            raise InputError("is missing: give each vehicle its share of the crossings.", key=f"{at}.share")
        share = None if vehicle.share is None else case.numbers.node(vehicle.share, f"{at}.share", SHARE)
        fleet.append(_axles(case, vehicle, at, vehicle.name or f"vehicle {index + 1}", share))
    check_shares([axles.share for axles in fleet], f"{key}.vehicles")
    return fleet


def model_vehicles(model: ModelInUse) -> list[Axles]:
    rule = model.carrier.rule
    fleet = gather(*(partial(_model_axles, model, vehicle) for vehicle in rule.fleet))
    if not rule.unlimited_life_only:
        check_shares([axles.share for axles in fleet], f"{model.key}.model")
    return fleet


def _model_axles(model: ModelInUse, vehicle: Vehicle) -> Axles:
    carrier = model.carrier

    def with_share() -> Axles:
        share = model.quantity(carrier, vehicle.share, "share", f"Share of {vehicle.name}")
        loads, spacings = np.array(vehicle.axle_loads), np.array(vehicle.axle_spacings_m)
        return Axles(vehicle.name, loads, spacings, single(share.number), [share] if vehicle.share != 1 else [])

    axles, factor = gather_two(with_share, partial(model.vehicle_factor, vehicle))
    if factor:
        axles = replace(axles, factor=factor.number, steps=[*axles.steps, factor])
    if follower := vehicle.follower:
        ratio = model.quantity(carrier, follower.weight_ratio, "follower_ratio", "Weight of the second vehicle")
        axles = replace(axles, steps=[*axles.steps, ratio])
        axles = replace(axles, follower_ratio=single(ratio.number), least_distance_m=follower.least_distance_m)
    return axles


def with_follower(line: Line, axles: Axles, direction: Direction) -> Axles:
    """A vehicle and its follower as one row of axles."""
    if not axles.follower_ratio:
        return axles
    ratio, loads, spacings = axles.follower_ratio, axles.loads, axles.spacings_m
    backward = direction == "backward"
    distance = worst_distance(line.for_one_check(), loads, spacings, ratio, axles.least_distance_m, backward=backward)
    return replace(
        axles,
        name=f"{axles.name}, with a second {show(distance)} m behind",
        loads=np.append(loads, ratio * loads),
        spacings_m=np.concatenate([spacings, [distance - spacings.sum()], spacings]),
    )


def cross(
    case: Case, spec: MovingLoadSpec, key: str, fleet: Sequence[Axles], exponent: float | None, *, shear: bool
) -> Crossing:
    """The worse direction has the larger sum of ranges to the power `exponent`; with None, the larger range."""
    lanes = read_lanes(case, spec, key, shear=shear)
    crossing = over_lanes(lanes, [cross_lane(lane, fleet, exponent) for lane in lanes])
    keys = [*crossing.node.keys, f"{key}.vehicles", f"{key}.wheels"]
    return replace(crossing, node=replace(crossing.node, keys=keys))


def over_lanes(lanes: Sequence[Lane], crossings: Sequence[Crossing]) -> Crossing:
    """The cycles of all the lanes, each as often as its flow says."""
    if lanes[0].number is None:
        return crossings[0]
    flows = [single(lane.flow.number) if lane.flow else 1.0 for lane in lanes]
    full = [str(lane.number) for lane in lanes[1:] if lane.flow is None]
    node = Node(
        "lanes",
        None,
        "computed",
        "Cycles of all the lanes",
        uses=[*(crossing.node for crossing in crossings), *(lane.flow for lane in lanes if lane.flow)],
        working=f"the cycles of each lane, times its flow ratio: {show(flows)}",
        assumptions=[
            f"Lane {number} carries the full number of crossings; flow_ratio changes that." for number in full
        ],
    )
    node.doubt = _in_turn(lanes, crossings)
    counts = [crossing.counts * flow for crossing, flow in zip(crossings, flows, strict=True)]
    ranges = _joined([crossing.ranges for crossing in crossings])
    return Crossing(ranges, _joined(counts), node, lambda: max(crossing.peak() for crossing in crossings))


def _in_turn(lanes: Sequence[Lane], crossings: Sequence[Crossing]) -> Doubt | None:
    """Lanes of opposite sign give one cycle from the peak of one to the trough of another, though no vehicles meet."""
    spans = [crossing.ranges.max(axis=0) for crossing in crossings]
    above = [_share_above_zero(lane.line) for lane in lanes]
    highest = reduce(np.maximum, [span * share for span, share in zip(spans, above, strict=True)])
    lowest = reduce(np.minimum, [span * (share - 1) for span, share in zip(spans, above, strict=True)])
    return opposite_lanes(lanes, (highest - lowest) / reduce(np.maximum, spans))


def _share_above_zero(line: Line) -> Numeric:
    high, low = line.ordinates.max(initial=0.0), line.ordinates.min(initial=0.0)
    share: Numeric = np.where(line.scale > 0, high, -low) / (high - low)
    return share


def _joined(parts: Sequence[Floats]) -> Floats:
    """One after another. If any has a column for each check of a batch, all get them."""
    checks = max(part.shape[1:] for part in parts)
    return np.concatenate([by_check(part, np.ones(checks)) if checks else part for part in parts])


def cross_lane(lane: Lane, fleet: Sequence[Axles], exponent: float | None) -> Crossing:
    line = lane.line
    fleet = [axles for axles in fleet if axles.share > 0]
    if len(line.ordinates) * sum(len(axles.loads) * _most_at_once(line, axles) for axles in fleet) > MAX_WORK:
        cause = f"its points, times the sum of each vehicle's axles squared, exceed {MAX_WORK:,}. Use fewer points."
        raise InputError(cause, key=lane.line_key)
    placed = {direction: [with_follower(line, axles, direction) for axles in fleet] for direction in lane.directions}
    runs = {direction: [_cycles(line, axles, direction) for axles in placed[direction]] for direction in placed}
    severity = {direction: _severity(counted, fleet, exponent, lane.line_key) for direction, counted in runs.items()}
    direction, way = worse_direction(severity, exponent)
    pairs = list(zip(placed[direction], runs[direction], strict=True))
    ranges = _joined([ranges for _, (ranges, _) in pairs])
    counts = _joined([counts * axles.share for axles, (_, counts) in pairs])
    occurs = counts.reshape(len(counts), -1).any(axis=1)
    node = Node(
        "crossing",
        None,
        "computed",
        f"Cycles of a crossing{lane.place}",
        name=lane.named("crossing"),
        uses=[_step(index, axles, cycles, lane) for index, (axles, cycles) in enumerate(pairs, 1)],
        working=f"{COUNTED_ALONE}; {way}",
        keys=lane.keys,
    )
    either_way = _joined([ranges for run in runs.values() for ranges, _ in run]).max(axis=0)
    if np.any((higher := either_way / ranges.max(axis=0)) > 1 + 1e-7):
        reason = "Travelling the other way gives a larger range, and the joint may then fail. Give the direction."
        node.doubt = Doubt(lane.line_key, reason, higher, only_for_the_limit=True)
    return Crossing(ranges[occurs], counts[occurs], node, partial(peak_under, line, placed), direction)


def peak_under(line: Line, fleets: Mapping[Direction, Sequence[Axles]]) -> float:
    """The largest stress of either sign, for one check."""
    line, peaks = line.for_one_check(), []
    for direction, fleet in fleets.items():
        for axles in fleet:
            history = crossing_history(line, axles.loads, axles.spacings_m, backward=direction == "backward")
            peaks.append(float(np.abs(history * single(line.scale * axles.factor)).max()))
    return max(peaks)


def _most_at_once(line: Line, axles: Axles) -> int:
    behind = np.append(0.0, np.cumsum(axles.spacings_m))
    reached = np.searchsorted(behind, behind + np.ptp(line.positions_m), side="right")
    return int((reached - np.arange(len(behind))).max())


def _cycles(line: Line, axles: Axles, direction: Direction) -> tuple[Floats, Floats]:
    scaled = replace(line, scale=line.scale * axles.factor)
    return crossing_cycles(scaled, axles.loads, axles.spacings_m, backward=direction == "backward")


def power_sum(sizes: Floats, counts: Floats, exponent: float) -> Numeric:
    """Σ count·size^exponent, for each check where the sizes or counts differ from one to the next."""
    total: Floats = (counts.reshape(len(counts), -1) * sizes.reshape(len(sizes), -1) ** exponent).sum(axis=0)
    return total if max(sizes.ndim, counts.ndim) > 1 else float(total[0])


def _severity(
    counted: list[tuple[Floats, Floats]], fleet: Sequence[Axles], exponent: float | None, key: str
) -> Numeric:
    largest: Numeric = _joined([ranges for ranges, _ in counted]).max(axis=0, initial=0.0)
    refuse_wrong_unit(largest, key)
    if agreed(largest == 0):
        raise InputError("gives no stress under these loads.", key=key)
    if exponent is None:
        return largest
    pairs = zip(fleet, counted, strict=True)
    return sum(axles.share * power_sum(*cycles, exponent) for axles, cycles in pairs if len(cycles[0]))


def worse_direction(severity: dict[Direction, Numeric], exponent: float | None) -> tuple[Direction, str]:
    """With words for the trace."""
    if len(severity) == 1:
        (direction,) = severity
        return direction, f"travel is {_DIRECTIONS[direction]}"
    measure = "range" if exponent is None else f"Σ n·Δσ^{show(exponent)}"
    if agreed(np.isclose(severity["forward"], severity["backward"], rtol=1e-7, atol=0)):
        return "forward", f"both directions give the same {measure}"
    direction = "backward" if agreed(severity["backward"] > severity["forward"]) else "forward"
    return direction, f"travel is {_DIRECTIONS[direction]}, which gives the larger {measure}"


def _step(index: int, axles: Axles, cycles: tuple[Floats, Floats], lane: Lane) -> Node:
    ranges, counts = cycles
    told = sum(bool(np.any(span >= _LISTED_SHARE * ranges.max(axis=0))) for span in ranges[:_LISTED_CYCLES])
    listed = [f"{show(count)} × {show(span)}" for span, count in zip(ranges[:told], counts, strict=False)]
    more = f", and {show(counts[told:].sum())} smaller" if len(ranges) > told else ""
    apart = f" spaced {show(axles.spacings_m)} m" if len(axles.spacings_m) else ""
    raised = f", times {show(axles.factor)}" if np.any(axles.factor != 1) else ""
    share = f"; share {show(axles.share)}" if axles.share != 1 else ""
    return Node(
        "crossing_range",
        ranges.max(axis=0, initial=0.0),
        "computed",
        f"Largest range under {axles.name}{lane.place}",
        symbol=f"Δσ_{index}",
        unit="MPa",
        uses=[lane.line_node, *axles.steps],
        name=lane.named(f"crossing_range[{index}]"),
        working=f"{show(axles.loads)} kN{apart}{raised}: {', '.join(listed) or 0} MPa{more}{share}",
    )
