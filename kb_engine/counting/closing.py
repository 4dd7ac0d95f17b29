"""The four-point rule: of reversals a, b, c, d, the pair b, c is a whole cycle if it lies within a to d.

Taking out such a pair never spoils another, so pairs can go in any order, many at once, and from any stretch of a
history on its own. Stresses are compared, never their rounded differences, so the order cannot change the result.
"""

from collections.abc import Callable

import numpy as np

from kb_engine.counting.cycles import Floats

Collect = Callable[[Floats, Floats], None]
"""Takes whole cycles as the stresses at their two ends."""

_WORTHWHILE_SHARE = 0.03
"""Passes that remove less than this share of the points would add up to quadratic time."""


def find_reversals(values: Floats) -> Floats:
    """A new array of the peaks, valleys and both ends, with each plateau as one point."""
    moved = values[1:] != values[:-1]
    if not moved.all():
        values = values.compress(np.concatenate(([True], moved)))
    rising = values[1:] > values[:-1]
    turns = np.ones(len(values), dtype=bool)
    np.not_equal(rising[1:], rising[:-1], out=turns[1:-1])
    return values.take(turns.nonzero()[0], mode="clip")


def close_in_passes(points: Floats, collect: Collect, *, down_to: int = 3) -> tuple[Floats, bool]:
    """Take cycles out of reversals while whole-array passes pay. Gives the rest, and whether it may hold more."""
    if len(points) <= down_to:
        return points, len(points) > 3
    # Pairs leave together, so peaks keep their odd or even places.
    is_valley = np.zeros(len(points), dtype=bool)
    is_valley[int(points[0] > points[1]) :: 2] = True
    while (size := len(points)) > down_to:
        # Equal valleys count as narrowing and equal peaks as widening. So no two closing pairs overlap, and a run
        # at constant amplitude goes in one pass.
        narrows = points[2:] < points[:-2]
        narrows ^= is_valley[: size - 2]
        closes = narrows[:-1] > narrows[1:]
        places = closes.nonzero()[0]
        if not len(places):
            return points, False
        collect(points[1:].take(places, mode="clip"), points[2:].take(places, mode="clip"))
        keep = np.ones(size, dtype=bool)
        np.logical_not(closes, out=keep[1:-2])
        keep[2:-1] &= ~closes
        points = points.take(keep.nonzero()[0], mode="clip")
        if 2 * len(places) < _WORTHWHILE_SHARE * size:
            break
    return points, len(points) > 3


def close_all(values: Floats, collect: Collect) -> Floats:
    """Take out the whole cycles. In the reversals that remain, no range is smaller than both its neighbours."""
    points, may_hold_more = close_in_passes(find_reversals(values), collect)
    return _close_on_stack(points, collect) if may_hold_more else points


def _close_on_stack(points: Floats, collect: Collect) -> Floats:
    """One point at a time: slower than a pass, but linear however deeply the cycles nest."""
    stack: list[float] = points[:3].tolist()
    ends: list[float] = []
    for d in points[3:].tolist():
        while len(stack) > 2:
            b, c = stack[-2], stack[-1]
            if (d < b or c < stack[-3]) if b > c else (d > b or c > stack[-3]):
                break
            ends += (b, c)
            del stack[-2:]
        stack.append(d)
    pairs = np.array(ends, dtype=np.float64)
    collect(pairs[::2], pairs[1::2])
    return np.array(stack)
