"""The exact stress history of axles that roll over a line of straight pieces."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kb_engine.counting import count_cycles
from kb_engine.numeric import Floats, Numeric, by_check

Ticks = NDArray[np.int64]
ROUNDING = 1e-9
"""Ranges that differ by less than this part of the largest are one range."""


@dataclass(frozen=True, eq=False)
class Line:
    positions_m: Floats
    """Never decreasing. A position that occurs twice is a step, and the line is zero beyond its ends.

    In a batch of simple spans, each has a column of three points.
    """
    ordinates: Floats
    scale: Numeric = 1.0
    """Turns the ordinates into MPa per kN."""


def _ticks(metres: ArrayLike) -> Ticks:
    """Whole nanometres, so that an axle lands exactly on a step."""
    return np.asarray(np.rint(np.multiply(metres, 1e9)), np.int64)


def _limit(points: Ticks, ordinates: Floats, at: Ticks, side: Literal["left", "right"]) -> Floats:
    """The ordinates as each position is approached from one side."""
    after = np.searchsorted(points, at, side)
    on_line = (after > 0) & (after < len(points))
    after = after[on_line]
    part = (at[on_line] - points[after - 1]) / (points[after] - points[after - 1])
    values = np.zeros(len(at))
    values[on_line] = ordinates[after - 1] * (1 - part) + ordinates[after] * part
    return values


def crossing_history(line: Line, loads: Floats, spacings_m: Floats, *, backward: bool = False) -> Floats:
    """The stress just before and just after each axle meets each point. Between those it is linear."""
    points, ordinates = _ticks(line.positions_m), line.ordinates
    if backward:
        points, ordinates = -points[::-1], ordinates[::-1]
    behind = np.append(0, np.cumsum(_ticks(spacings_m)))
    fronts = np.unique(np.add.outer(points, behind))
    history = np.zeros((len(fronts), 2))
    for load, offset in zip(loads, behind, strict=True):
        history[:, 0] += load * _limit(points, ordinates, fronts - offset, "left")
        history[:, 1] += load * _limit(points, ordinates, fronts - offset, "right")
    return history.ravel()


def whole_cycles(history: Floats) -> tuple[Floats, Floats]:
    """Ranges, largest first, and their counts, by the reservoir method."""
    cycles = count_cycles(history, "repeating")
    order = np.argsort(-cycles.ranges)
    ranges, counts = cycles.ranges[order], cycles.counts[order]
    noise = ROUNDING * ranges.max(initial=0.0)
    ranges, counts = ranges[ranges > noise], counts[ranges > noise]
    firsts = np.flatnonzero(np.diff(ranges, prepend=np.inf) < -noise)
    return ranges[firsts], np.add.reduceat(counts, firsts)


def crossing_cycles(line: Line, loads: Floats, spacings_m: Floats, *, backward: bool) -> tuple[Floats, Floats]:
    """Ranges in MPa and their counts."""
    if line.positions_m.ndim == 1:
        ranges, counts = whole_cycles(crossing_history(line, loads, spacings_m, backward=backward))
        return by_check(ranges, line.scale), counts
    ranges = _swings(_simple_span_histories(line, loads, spacings_m, backward=backward))
    return ranges * line.scale, np.sign(ranges)


def _simple_span_histories(line: Line, loads: Floats, spacings_m: Floats, *, backward: bool) -> Floats:
    _, position, span = line.positions_m
    position = span - position if backward else position
    behind = np.append(0.0, np.cumsum(spacings_m))
    fronts = np.sort(np.vstack([behind[:, None] + point for point in (0 * span, position, span)]), axis=0)
    history = np.zeros(fronts.shape)
    for load, offset in zip(loads, behind, strict=True):
        at = fronts - offset
        history += load * np.maximum(np.minimum(at / position, (span - at) / (span - position)), 0.0)
    peak: Floats = line.ordinates[1]
    return history * peak


def _swings(histories: Floats) -> Floats:
    """The reservoir method for short histories that rise from zero and return to it, one in each column.

    A peak's cycle reaches down to the higher of the two valleys that part it from a greater peak.
    """
    ranges = np.zeros(histories.shape)
    for index, level in enumerate(histories):
        before, after = histories[:index][::-1], histories[index + 1 :]
        valleys = [
            side.min(axis=0, where=np.logical_and.accumulate(lower, axis=0), initial=np.inf)
            for side, lower in ((before, before <= level), (after, after < level))
        ]
        ranges[index] = level - np.minimum(np.maximum(*valleys), level)
    ranges = -np.sort(-ranges, axis=0)
    ranges[ranges <= ROUNDING * ranges[0]] = 0.0
    return ranges[: len(histories) // 2]
