"""The highest and lowest effect of axles and a distributed load, each placed where it does most."""

import numpy as np

from kb_engine.loading.influence import Line, crossing_history
from kb_engine.numeric import Floats
from kb_engine.packs.load_models import Vehicle

_NUDGE_M = 1e-8
"""Enough to reach either side of a step."""


def extremes(line: Line, vehicle: Vehicle, *, backward: bool) -> tuple[float, float]:
    """The lowest and the highest, in the line's own ordinates times kN."""
    positions, ordinates = line.positions_m, line.ordinates
    if backward:
        positions, ordinates = -positions[::-1], ordinates[::-1]
    return -_highest(positions, -ordinates, vehicle), _highest(positions, ordinates, vehicle)


def _highest(positions: Floats, ordinates: Floats, vehicle: Vehicle) -> float:
    positions, ordinates = _with_zeros(positions, ordinates)
    adverse = np.maximum(ordinates, 0.0)
    under_axles = adverse if vehicle.drops_relieving_axles else ordinates
    loads, spacings = np.array(vehicle.axle_loads), np.array(vehicle.axle_spacings_m)
    everywhere = vehicle.distributed_load * float(np.trapezoid(adverse, positions))
    if not vehicle.axle_loads:
        return everywhere
    if vehicle.clear_distance_m is None:
        return everywhere + float(crossing_history(Line(positions, under_axles), loads, spacings).max())

    behind = np.append(0.0, np.cumsum(spacings))
    ahead, astern = -vehicle.clear_distance_m, behind[-1] + vehicle.clear_distance_m

    def effect(fronts: Floats) -> Floats:
        axles: Floats = np.interp(fronts[:, None] - behind, positions, under_axles, left=0.0, right=0.0) @ loads
        left_clear = _area_to(fronts - ahead, positions, adverse) - _area_to(fronts - astern, positions, adverse)
        return everywhere + axles - vehicle.distributed_load * left_clear

    # Between the places where an axle or an end of the load meets a point, the effect is a parabola.
    breaks = np.unique(np.add.outer(positions, [*behind, ahead, astern]).round(9))
    middles, quarters = (breaks[1:] + breaks[:-1]) / 2, np.diff(breaks) / 4
    first, middle, last = effect(middles - quarters), effect(middles), effect(middles + quarters)
    bend = 2 * middle - first - last
    to_vertex = np.divide(last - first, 2 * bend, out=np.zeros(len(bend)), where=bend > 0)
    vertices = middles + quarters * np.clip(to_vertex, -1.999, 1.999)
    return float(effect(np.concatenate([breaks - _NUDGE_M, breaks + _NUDGE_M, vertices])).max())


def _with_zeros(positions: Floats, ordinates: Floats) -> tuple[Floats, Floats]:
    """With a point wherever the line changes sign along a piece."""
    before = np.flatnonzero((ordinates[:-1] * ordinates[1:] < 0) & (np.diff(positions) > 0))
    part = ordinates[before] / (ordinates[before] - ordinates[before + 1])
    zeros = positions[before] + part * (positions[before + 1] - positions[before])
    return np.insert(positions, before + 1, zeros), np.insert(ordinates, before + 1, 0.0)


def _area_to(ends: Floats, positions: Floats, ordinates: Floats) -> Floats:
    """Under the line, from its start to each end."""
    ends = np.clip(ends, positions[0], positions[-1])
    whole = np.append(0.0, np.cumsum(np.diff(positions) * (ordinates[1:] + ordinates[:-1]) / 2))
    last = np.searchsorted(positions, ends, side="right") - 1
    area: Floats = (
        whole[last] + (ends - positions[last]) * (ordinates[last] + np.interp(ends, positions, ordinates)) / 2
    )
    return area
