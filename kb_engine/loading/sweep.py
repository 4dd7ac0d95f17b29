"""Runs many thousands of vehicles over one line, as arrays."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from kb_engine.loading.influence import Line, Ticks, ticks
from kb_engine.loading.reservoir import drain
from kb_engine.numeric import Floats, Indices

EVENTS_AT_ONCE = 2**17
"""Few enough to stay in the processor's cache."""


def sweep(line: Line, loads: Floats, spacings_m: Floats, *, backward: bool) -> tuple[Floats, Indices]:
    """The ranges of every vehicle's crossing, before the line's scale, and the vehicle that gives each.

    Each vehicle is a row of `loads` and of `spacings_m`, with zeros after its last axle.
    """
    points, bends, steps = _corners(line, backward=backward)
    ranges, owners = [], []
    for rows, axles in _alike(loads, len(points)):
        behind = np.cumsum(np.pad(ticks(spacings_m[rows, : axles - 1]), ((0, 0), (1, 0))), axis=1)
        fronts = (behind[:, :, None] + points).reshape(len(rows), -1)
        order = np.argsort(fronts, axis=1, kind="stable")
        gaps = np.diff(np.take_along_axis(fronts, order, axis=1), axis=1) / 1e9
        axle_loads = loads[rows, :axles, None]
        # The history bends, and may step, each time that an axle meets a point.
        slopes = np.take_along_axis((axle_loads * bends).reshape(order.shape), order, axis=1).cumsum(axis=1)
        histories = np.zeros(order.shape)
        np.cumsum(slopes[:, :-1] * gaps, axis=1, out=histories[:, 1:])
        if steps.any():
            jumps = np.take_along_axis((axle_loads * steps).reshape(order.shape), order, axis=1)
            histories = _with_steps(histories, jumps, gaps)
        found, owner = drain(histories)
        ranges.append(found)
        owners.append(rows[owner])
    return np.concatenate(ranges), np.concatenate(owners)


def _corners(line: Line, *, backward: bool) -> tuple[Ticks, Floats, Floats]:
    """The distinct positions, and the change of slope and of ordinate at each."""
    positions, ordinates = ticks(line.positions_m), line.ordinates
    if backward:
        positions, ordinates = -positions[::-1], ordinates[::-1]
    points, firsts, repeats = np.unique(positions, return_index=True, return_counts=True)
    arriving, leaving = ordinates[firsts], ordinates[firsts + repeats - 1]
    arriving[0] = leaving[-1] = 0.0
    slopes = (arriving[1:] - leaving[:-1]) / (np.diff(points) / 1e9)
    return points, np.diff(slopes, prepend=0.0, append=0.0), leaving - arriving


def _alike(loads: Floats, points: int) -> Iterator[tuple[Indices, int]]:
    """Groups of rows with one number of axles."""
    counts = np.count_nonzero(loads, axis=1)
    for axles in np.unique(counts).tolist():
        rows, size = np.flatnonzero(counts == axles), max(1, EVENTS_AT_ONCE // (axles * points))
        for start in range(0, len(rows), size):
            yield rows[start : start + size], axles


def _with_steps(smooth: Floats, jumps: Floats, gaps: Floats) -> Floats:
    """The stress on both sides of each step. Axles that step at the same moment do so as one."""
    after = smooth + jumps.cumsum(axis=1)
    sides = np.stack([after - jumps, after], axis=2).reshape(len(smooth), -1)
    is_real = np.pad(np.repeat(gaps > 0, 2, axis=1), ((0, 0), (1, 1)), constant_values=True)
    latest = np.maximum.accumulate(np.where(is_real, np.arange(sides.shape[1]), 0), axis=1)
    return np.take_along_axis(sides, latest, axis=1)


def thinned(line: Line, tolerance: float) -> Line:
    """With no point that lies within `tolerance`, a part of the largest ordinate, of the line through the rest."""
    positions, ordinates = line.positions_m, line.ordinates
    allowed = tolerance * np.abs(ordinates).max()
    at_step = np.diff(positions) == 0
    kept = np.append(at_step, True) | np.append(True, at_step)
    kept[[ordinates.argmin(), ordinates.argmax()]] = True
    ends = np.flatnonzero(kept).tolist()
    pending = list(pairwise(ends))
    while pending:
        first, last = pending.pop()
        inner = slice(first + 1, last)
        errors = np.abs(
            ordinates[inner] - np.interp(positions[inner], positions[[first, last]], ordinates[[first, last]])
        )
        if errors.max(initial=0.0) > allowed:
            worst = first + 1 + int(errors.argmax())
            kept[worst] = True
            pending += [(first, worst), (worst, last)]
    return Line(positions[kept], ordinates[kept], line.scale)
