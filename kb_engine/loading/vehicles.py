"""Runs vehicles over an influence line, one at a time, and counts the cycles of each crossing."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import MovingLoadSpec, VehicleSpec, WheelsSpec
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.loading.forms import SHARE, refuse_wrong_unit
from kb_engine.loading.influence import crossing_cycles
from kb_engine.loading.lines import read_line
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.load_models import Vehicle
from kb_engine.packs.model import Bounds
from kb_engine.stops import agreed, gather, single
from kb_engine.text import show

MAX_WORK = 20_000_000
"""Points of the line, times the sum of each vehicle's axles squared."""
SHARE_TOLERANCE = 0.002
AXLE_LOAD = Bounds.model_construct(gt=0.0, le=1e4)
SPACING = Bounds.model_construct(gt=0.0, le=100.0)
_LISTED_CYCLES = 6
_DIRECTIONS = {"forward": "forward (towards higher positions)", "backward": "backward (towards lower positions)"}


@dataclass(frozen=True, eq=False)
class Axles:
    name: str
    loads: Floats
    spacings_m: Floats
    share: float
    steps: Sequence[Node] = ()


@dataclass(frozen=True, eq=False)
class Crossing:
    """The cycles of the average crossing."""

    ranges: Floats
    counts: Floats
    node: Node


def check_shares(shares: Sequence[float], key: str) -> None:
    if abs(sum(shares) - 1) > SHARE_TOLERANCE:
        raise InputError(f"the shares add up to {show(sum(shares))}; they must add up to 1.", key=key)


def _axles(case: Case, spec: VehicleSpec | WheelsSpec, key: str, name: str, share: Node | None = None) -> Axles:
    prefix = "axle_" if isinstance(spec, VehicleSpec) else ""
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
    steps = [node for node in (*loads, *spacings, share) if node and node.inputs]
    kilonewtons, metres = (np.array([single(node.value) for node in nodes]) for nodes in (loads, spacings))
    return Axles(name, kilonewtons, metres, single(share.value) if share else 1.0, steps)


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
    def axles_of(vehicle: Vehicle) -> Axles:
        share = model.quantity(model.carrier, vehicle.share, "share", f"Share of {vehicle.name}")
        loads, spacings = np.array(vehicle.axle_loads), np.array(vehicle.axle_spacings_m)
        return Axles(vehicle.name, loads, spacings, single(share.value), [share] if vehicle.share != 1 else [])

    fleet = gather(*(partial(axles_of, vehicle) for vehicle in model.carrier.rule.vehicles))
    check_shares([axles.share for axles in fleet], f"{model.key}.model")
    return fleet


def cross(
    case: Case, spec: MovingLoadSpec, key: str, fleet: Sequence[Axles], exponent: float | None, *, shear: bool
) -> Crossing:
    """The worse direction has the larger sum of ranges to the power `exponent`; with None, the larger range."""
    assert spec.influence_line is not None
    line, line_node = read_line(case, spec.influence_line, f"{key}.influence_line", shear=shear)
    fleet = [axles for axles in fleet if axles.share > 0]
    if len(line.ordinates) * sum(len(axles.loads) ** 2 for axles in fleet) > MAX_WORK:
        cause = f"its points, times the sum of each vehicle's axles squared, exceed {MAX_WORK:,}. Use fewer points."
        raise InputError(cause, key=f"{key}.influence_line")

    runs = {
        direction: [crossing_cycles(line, it.loads, it.spacings_m, backward=direction == "backward") for it in fleet]
        for direction in ([spec.direction] if spec.direction else _DIRECTIONS)
    }
    severity = {direction: _severity(counted, fleet, exponent, key) for direction, counted in runs.items()}
    direction, way = _worse_direction(severity, exponent)
    counted = runs[direction]
    steps = [_step(index, *pair, line_node) for index, pair in enumerate(zip(fleet, counted, strict=True), 1)]
    text = f"each crossing is counted on its own, as whole cycles (reservoir); {way}"
    keys = [f"{key}.{name}" for name in ("vehicles", "wheels", "direction")]
    ranges = np.concatenate([ranges for ranges, _ in counted])
    counts = np.concatenate([counts * axles.share for axles, (_, counts) in zip(fleet, counted, strict=True)])
    occurs = counts.reshape(len(counts), -1).any(axis=1)
    node = Node("crossing", None, "computed", "Cycles of a crossing", uses=steps, working=text, keys=keys)
    return Crossing(ranges[occurs], counts[occurs], node)


def power_sum(sizes: Floats, counts: Floats, exponent: float) -> Numeric:
    """Σ count·size^exponent, for each check where the sizes or counts differ from one to the next."""
    total: Floats = (counts.reshape(len(counts), -1) * sizes.reshape(len(sizes), -1) ** exponent).sum(axis=0)
    return total if max(sizes.ndim, counts.ndim) > 1 else float(total[0])


def _severity(
    counted: list[tuple[Floats, Floats]], fleet: Sequence[Axles], exponent: float | None, key: str
) -> Numeric:
    largest: Numeric = np.concatenate([ranges for ranges, _ in counted]).max(axis=0, initial=0.0)
    refuse_wrong_unit(largest, f"{key}.influence_line")
    if agreed(largest == 0):
        raise InputError("gives no stress under these loads.", key=f"{key}.influence_line")
    if exponent is None:
        return largest
    pairs = zip(fleet, counted, strict=True)
    return sum(axles.share * power_sum(*cycles, exponent) for axles, cycles in pairs if len(cycles[0]))


def _worse_direction(severity: dict[str, Numeric], exponent: float | None) -> tuple[str, str]:
    """With words for the trace."""
    if len(severity) == 1:
        (direction,) = severity
        return direction, f"travel is {_DIRECTIONS[direction]}"
    measure = "range" if exponent is None else f"Σ n·Δσ^{show(exponent)}"
    if agreed(np.isclose(severity["forward"], severity["backward"], rtol=1e-7, atol=0)):
        return "forward", f"both directions give the same {measure}"
    direction = "backward" if agreed(severity["backward"] > severity["forward"]) else "forward"
    return direction, f"travel is {_DIRECTIONS[direction]}, which gives the larger {measure}"


def _step(index: int, axles: Axles, cycles: tuple[Floats, Floats], line: Node) -> Node:
    ranges, counts = cycles
    listed = [f"{show(count)} × {show(span)}" for span, count in zip(ranges[:_LISTED_CYCLES], counts, strict=False)]
    more = f", and {show(counts[_LISTED_CYCLES:].sum())} smaller" if len(ranges) > _LISTED_CYCLES else ""
    apart = f" spaced {show(axles.spacings_m)} m" if len(axles.spacings_m) else ""
    share = f"; share {show(axles.share)}" if axles.share != 1 else ""
    return Node(
        "crossing_range",
        ranges.max(axis=0, initial=0.0),
        "computed",
        f"Largest range under {axles.name}",
        symbol=f"Δσ_{index}",
        unit="MPa",
        uses=[line, *axles.steps],
        name=f"crossing_range[{index}]",
        working=f"{show(axles.loads)} kN{apart}: {', '.join(listed) or 0} MPa{more}{share}",
    )
