"""The functions that a formula may call. All but `step` and `number` work on arrays."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from kb_engine.numeric import Numeric, Value
from kb_engine.stops import NotCovered, single
from kb_engine.text import show


def _within(x: Numeric, points: Sequence[float]) -> None:
    if len(points) < 2 or np.any(np.diff(points) <= 0):
        raise ValueError("the points must rise")
    slack = 1e-9 * max(abs(points[0]), abs(points[-1]))
    outside = np.logical_or(x < points[0] - slack, x > points[-1] + slack)
    if np.any(outside):
        raise NotCovered(
            f"{show(np.extract(outside, x)[0])} is outside the table's range, {show(points[0])} to {show(points[-1])}"
        )


def interp(x: Numeric, points: Sequence[float], values: Sequence[float]) -> Numeric:
    """Straight lines between the points. It never extends or clamps."""
    _within(x, points)
    return np.interp(x, points, values)


def interp2(
    x: Numeric, y: Numeric, xs: Sequence[float], ys: Sequence[float], grid: Sequence[Sequence[float]]
) -> Numeric:
    """Bilinear interpolation; `grid` has one row for each of `xs`."""
    _within(x, xs)
    _within(y, ys)
    hats = np.eye(len(xs))
    return sum(np.interp(x, xs, hat) * np.interp(y, ys, row) for hat, row in zip(hats, grid, strict=True))


def as_number(category: str | Numeric) -> Numeric:
    """The figure in a category's name: 36 for "36*"."""
    return float(category.rstrip("*")) if isinstance(category, str) else category


def step(category: str | Numeric, series: Sequence[str], steps: Numeric) -> str | Numeric:
    """The category `steps` places up a rising series, or down where negative."""
    places = int(single(steps))
    if places == 0:
        return category
    category = single(category)
    if category in series:
        index = series.index(category) + places
    else:
        # A value between two members counts from the lower one, which is the safe side.
        not_above = [member for member in series if as_number(member) <= as_number(category)]
        if not not_above:
            raise NotCovered(f"{show(category)} is below the series {series[0]} to {series[-1]}")
        index = len(not_above) - 1 + places
    if not 0 <= index < len(series):
        way = "above" if places > 0 else "below"
        raise NotCovered(f"the series {series[0]} to {series[-1]} has no category {abs(places)} {way} {show(category)}")
    return series[index]


def elliptic_e(parameter: Numeric) -> Numeric:
    """The complete elliptic integral of the second kind, E(m) with m = k², by the arithmetic-geometric mean."""
    mean, root = np.ones_like(parameter, dtype=float), np.sqrt(np.maximum(1 - parameter, 1e-30))
    total: Numeric = parameter / 2
    for doubling in range(12):
        total = total + 2.0**doubling * ((mean - root) / 2) ** 2
        mean, root = (mean + root) / 2, np.sqrt(mean * root)
    return np.where(parameter > 1, np.nan, math.pi / (2 * mean) * (1 - total))[()]


class Function(NamedTuple):
    call: Callable[..., Value]
    fewest: int = 1
    most: int = 1
    lists: tuple[int, ...] = ()
    """The positions of the arguments that are lists."""


FUNCTIONS: dict[str, Function] = {
    "abs": Function(np.abs),
    "ceil": Function(np.ceil),
    "cos": Function(np.cos),
    "elliptic_e": Function(elliptic_e),
    "exp": Function(np.exp),
    "floor": Function(np.floor),
    "interp": Function(interp, 3, 3, (1, 2)),
    "interp2": Function(interp2, 5, 5, (2, 3, 4)),
    "log": Function(np.log),
    "log10": Function(np.log10),
    "max": Function(lambda *values: reduce(np.maximum, values), 2, 20),
    "min": Function(lambda *values: reduce(np.minimum, values), 2, 20),
    "normal_quantile": Function(np.vectorize(NormalDist().inv_cdf, otypes=[float])),
    "number": Function(as_number),
    "sin": Function(np.sin),
    "sinh": Function(np.sinh),
    "sqrt": Function(np.sqrt),
    "step": Function(step, 3, 3, (1,)),
    "tan": Function(np.tan),
    "tanh": Function(np.tanh),
}
