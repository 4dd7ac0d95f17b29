"""The engine runs one check on numbers, and a batch of checks on arrays. These types stand for either."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

Numeric = float | Floats
"""A number, or one for each check."""

Truth = bool | np.bool_ | Mask
"""True or false, or one for each check."""

Value = Numeric | Truth | str
"""What a fact or a formula can be."""

ValueOrList = Value | Sequence["ValueOrList"]
"""A rule may also give a list, such as the points of a table or a series of categories."""


def by_check(values: Floats, factor: Numeric) -> Floats:
    """Values along the first axis, times a number or one for each check. The checks run along the second axis."""
    return values[:, None] * factor if values.ndim == 1 and np.ndim(factor) else values * factor
