"""Root finding for functions that may jump."""

from collections.abc import Callable
from typing import Any

import numpy as np


def last_true(holds: Callable[[Any], Any], inside: Any, outside: Any, steps: int = 52) -> Any:
    """Bisect between a point where `holds` is true and one where it is not; return the last true one.

    Works element by element on arrays. A jump in the function is found as exactly as a crossing.
    """
    for _ in range(steps):
        middle = (inside + outside) / 2
        truth = holds(middle)
        inside, outside = np.where(truth, middle, inside)[()], np.where(truth, outside, middle)[()]
    return inside
