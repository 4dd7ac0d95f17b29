"""Puts a second vehicle behind the first, where the two give the largest range."""

import numpy as np

from kb_engine.loading.influence import Line
from kb_engine.numeric import Floats

FINEST_STEP_M = 0.05
MOST_STEPS = 2000


def worst_distance(
    line: Line, loads: Floats, spacings_m: Floats, ratio: float, least_m: float, *, backward: bool
) -> float:
    """Between the front axles, to within one step. The cycles at that distance are then counted exactly."""
    positions, ordinates = line.positions_m, line.ordinates
    if backward:
        positions, ordinates = -positions[::-1], ordinates[::-1]
    behind = np.append(0.0, np.cumsum(spacings_m))
    reach = positions[-1] - positions[0] + behind[-1]
    if reach <= least_m:
        return least_m
    step = max(FINEST_STEP_M, reach / MOST_STEPS)
    fronts = positions[0] + step * np.arange(int(2 * reach / step) + 3)

    def effect(at: Floats) -> Floats:
        total: Floats = np.interp(at[:, None] - behind, positions, ordinates, left=0.0, right=0.0) @ loads
        return total

    first, second = effect(fronts), ratio * effect(fronts - least_m)
    shifts = range(int((reach - least_m) / step) + 2)
    ranges = np.array([np.ptp(first + np.roll(second, shift)) for shift in shifts])
    return float(least_m + step * np.argmax(ranges >= ranges.max() * (1 - 1e-9)))
