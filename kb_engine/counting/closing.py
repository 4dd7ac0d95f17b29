"""The four-point rule: of reversals a, b, c, d, the pair b, c is a whole cycle if it lies within a to d.

Taking out such a pair never spoils another, so pairs can go in any order, many at once, and from any stretch of a
history on its own. Stresses are compared, never their rounded differences, so the order cannot change the result.

Of equal peaks the later counts as higher, and of equal valleys the earlier counts as lower. So no two closing pairs
overlap, and a run at constant amplitude goes in one pass.
"""

import numpy as np

from kb_engine.counting.arrays import Collect, Flags, pick
from kb_engine.counting.basins import close_peak_basins, close_valley_basins
from kb_engine.numeric import Floats

_WORTHWHILE_SHARE = 0.1
"""Where a pass would take out less than this share of the points, a merge is quicker."""


def close_cycles(points: Floats, collect: Collect, *, down_to: int = 3) -> Floats:
    """Take whole cycles out of reversals until none is left, or at most `down_to` points are. Gives the rest."""
    # Each merge halves the number of basins on its side, so few rounds are needed however deeply the cycles nest.
    merge, next_merge = close_peak_basins, close_valley_basins
    while len(points) > down_to:
        closes = _closing_pairs(points)
        if not closes.any():
            break
        size = len(points)
        if not _pass_pays(closes):
            points = merge(points, collect)
            merge, next_merge = next_merge, merge
        # A pass also follows a merge that found nothing, since cycles on a steady drift lie in no basin.
        if len(points) == size:
            points = _take_out(points, closes, collect)
    return points


def close_shallow_cycles(points: Floats, collect: Collect, *, down_to: int) -> Floats:
    """As `close_cycles`, but only while passes pay, so the rest may hold more cycles."""
    while len(points) > down_to:
        closes = _closing_pairs(points)
        if not _pass_pays(closes):
            break
        points = _take_out(points, closes, collect)
    return points


def holds_cycle(points: Floats) -> bool:
    return len(points) > 3 and bool(_closing_pairs(points).any())


def _closing_pairs(points: Floats) -> Flags:
    """For each four points in a row, whether the middle two close: the ranges narrow, then widen."""
    # Ranges narrow where the next peak is lower, or where the next valley is not.
    next_is_lower = points[2:] < points[:-2]
    # Repeating bytes is several times quicker than setting every second flag.
    pattern = bytes([False, True] if points[0] > points[1] else [True, False])
    is_valley = np.frombuffer(pattern * (len(points) // 2), dtype=bool, count=len(next_is_lower))
    narrows: Flags = next_is_lower ^ is_valley
    return narrows[:-1] & ~narrows[1:]


def _pass_pays(closes: Flags) -> bool:
    return 2 * int(np.count_nonzero(closes)) >= _WORTHWHILE_SHARE * len(closes)


def _take_out(points: Floats, closes: Flags, collect: Collect) -> Floats:
    """One pass: collect the pairs that close, and give the other points."""
    places = closes.nonzero()[0]
    collect(pick(points[1:], places), pick(points[2:], places))
    stays = ~closes
    keep = np.ones(len(points), dtype=bool)
    keep[1:-2] = stays
    keep[2:-1] &= stays
    return pick(points, keep.nonzero()[0])
