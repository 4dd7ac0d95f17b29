"""The exact stress history of axles that roll over a line of straight pieces."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kb_engine.counting import count_cycles
from kb_engine.loading.reservoir import ROUNDING, drain
from kb_engine.numeric import Floats, Numeric, by_check
from kb_engine.stops import Split, single

Ticks = NDArray[np.int64]
MOST_AXLES_AT_ONCE = 2**21
"""Axles times checks of a batch, which bounds the memory."""


@dataclass(frozen=True, eq=False)
class Line:
    positions_m: Floats
    """Never decreasing. A position that occurs twice is a step, and the line is zero beyond its ends.

    In a batch of simple spans, each has a column of three points.
    """
    ordinates: Floats
    scale: Numeric = 1.0
    """Turns the ordinates into MPa per kN."""

    def for_one_check(self) -> "Line":
        """Parts the checks of a batch until they share one shape. Their scales may still differ."""
        if self.positions_m.ndim == 1:
            return self
        return Line(np.array([single(row) for row in self.positions_m]), self.ordinates[:, 0], self.scale)


def ticks(metres: ArrayLike) -> Ticks:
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


def _meetings(line: Line, spacings_m: Floats, *, backward: bool) -> tuple[Ticks, Ticks, Ticks]:
    """In the sense of travel: the points, each axle's distance behind the first, and where that is as they meet."""
    points = -ticks(line.positions_m)[::-1] if backward else ticks(line.positions_m)
    behind = np.append(0, np.cumsum(ticks(spacings_m)))
    return points, behind, np.unique(np.add.outer(points, behind))


def crossing_history(line: Line, loads: Floats, spacings_m: Floats, *, backward: bool = False) -> Floats:
    """The stress just before and just after each axle meets each point. Between those it is linear."""
    points, behind, fronts = _meetings(line, spacings_m, backward=backward)
    ordinates = line.ordinates[::-1] if backward else line.ordinates
    history = np.zeros((len(fronts), 2))
    for load, offset in zip(loads, behind, strict=True):
        enters, leaves = np.searchsorted(fronts, points[[0, -1]] + offset)
        on_line = slice(enters, leaves + 1)
        history[on_line, 0] += load * _limit(points, ordinates, fronts[on_line] - offset, "left")
        history[on_line, 1] += load * _limit(points, ordinates, fronts[on_line] - offset, "right")
    return history.ravel()


def crossing_fronts(line: Line, spacings_m: Floats, *, backward: bool = False) -> Floats:
    """The position of the front axle, in m, for each stress of `crossing_history`."""
    fronts = _meetings(line, spacings_m, backward=backward)[2]
    return np.repeat(fronts / (-1e9 if backward else 1e9), 2)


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
    checks = line.positions_m.shape[1]
    if checks * len(loads) > MOST_AXLES_AT_ONCE:
        raise Split(np.arange(checks) < checks // 2)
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
    """The ranges of the history in each column, largest first and then zeros."""
    ranges, checks = drain(histories.T)
    order = np.lexsort((-ranges, checks))
    ranges, checks = ranges[order], checks[order]
    ranks = np.arange(len(checks)) - np.searchsorted(checks, checks)
    table = np.zeros((ranks.max(initial=0) + 1, histories.shape[1]))
    table[ranks, checks] = ranges
    return table
