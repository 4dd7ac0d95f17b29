"""Root finding for functions that may jump."""

from collections.abc import Callable
from typing import TypeVar, cast

import numpy as np

from kb_engine.numeric import Floats, Numeric, Truth

MAX_STEPS = 200
Point = TypeVar("Point", bound=Numeric)


def last_true(holds: Callable[[Point], Truth], inside: Point, outside: Point, steps: int = 52) -> Point:
    """Bisect between a point where `holds` is true and one where it is not; return the last true one.

    Works element by element on arrays. A jump in the function is found as exactly as a crossing.
    """
    for _ in range(steps):
        total: Numeric = np.add(inside, outside)
        middle = cast(Point, total / 2)
        truth = holds(middle)
        inside = cast(Point, np.where(truth, middle, inside)[()])
        outside = cast(Point, np.where(truth, outside, middle)[()])
    return inside


def unit_crossing(rising: Callable[[Floats], Numeric], count: int, lowest: float, highest: float) -> Floats:
    """Where each of `count` rising, continuous functions reaches 1.

    A damage sum is nearly a power of the stress, so on log scales false position needs a few steps where bisection
    needs forty. The Illinois rule keeps both ends moving.
    """

    def excess(logs: Floats) -> Floats:
        return np.log(np.maximum(rising(np.exp(logs)), 1e-30))

    kept, latest = np.full(count, np.log(lowest)), np.full(count, np.log(highest))
    at_kept, at_latest = excess(kept), excess(latest)
    for _ in range(MAX_STEPS):
        going = (np.abs(at_latest) > 1e-13) & (np.abs(latest - kept) > 1e-13) & (at_kept * at_latest < 0)
        if not going.any():
            break
        tried = latest - going * at_latest * (latest - kept) / np.where(going, at_latest - at_kept, 1.0)
        at_tried = excess(tried)
        crossed = at_tried * at_latest < 0
        kept, at_kept = np.where(crossed, latest, kept), np.where(crossed, at_latest, at_kept / 2)
        latest, at_latest = tried, at_tried
    # Where even the lowest is too much, that is the answer.
    return np.exp(np.where((at_kept > 0) & (at_latest > 1e-13), np.minimum(kept, latest), latest))
