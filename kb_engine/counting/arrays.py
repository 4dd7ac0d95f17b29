"""The array types of this package, and the quickest way to pick from an array."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from kb_engine.numeric import Floats

Flags = NDArray[np.bool_]
Places = NDArray[np.intp]

Collect = Callable[[Floats, Floats], None]
"""Takes whole cycles as the stresses at their two ends."""


def pick(values: Floats, places: Places) -> Floats:
    """As `values[places]`, but quicker. With `flags.nonzero()` it also beats `values[flags]` on irregular flags."""
    return values.take(places, mode="wrap")
