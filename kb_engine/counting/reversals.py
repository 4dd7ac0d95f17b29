"""Reduce a history to its reversals: the peaks, the valleys and both ends, with each plateau as one point."""

from collections.abc import Iterable, Iterator

import numpy as np

from kb_engine.counting.arrays import pick
from kb_engine.numeric import Floats


def find_reversals(blocks: Iterable[Floats]) -> Iterator[Floats]:
    """The reversals of a history given in non-empty blocks. Put end to end, the arrays alternate peak and valley."""
    # Only later samples show whether the latest one is a reversal. So it is held back, after the reversal before it.
    held = np.empty(0)
    for block in blocks:
        points = _turning_points(block)
        if len(held):
            # The held sample and the block's first may prove to be no reversals once they meet.
            seam = _turning_points(np.concatenate((held, points[:2])))
            points = np.concatenate((seam, points[2:]))
        else:
            # The caller may reuse the block's memory.
            points = points.copy()
        already_given = 1 if len(held) == 2 else 0
        yield points[already_given:-1]
        held = points[-2:]
    yield held[-1:]


def _turning_points(values: Floats) -> Floats:
    """The reversals of these values alone, which may be the same array."""
    # A level step counts as falling. Mending that afterwards, on fewer points, is quicker than finding plateaus first.
    rising = values[1:] > values[:-1]
    turns = np.empty(len(values), dtype=bool)
    turns[0] = turns[-1] = True
    np.not_equal(rising[1:], rising[:-1], out=turns[1:-1])
    if not turns.all():
        values = pick(values, turns.nonzero()[0])
    return _without_false_turns(values)


def _without_false_turns(points: Floats) -> Floats:
    """A plateau in a rise shows as a peak and an equal valley. Both go, except for the first and the last point."""
    differs = points[1:] != points[:-1]
    if differs.all():
        return points
    if len(points) == 2:
        # The values are constant, so their two ends are one plateau.
        return points[:1]
    keep = np.ones(len(points), dtype=bool)
    np.logical_and(differs[:-1], differs[1:], out=keep[1:-1])
    return pick(points, keep.nonzero()[0])
