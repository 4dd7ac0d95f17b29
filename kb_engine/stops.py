"""Ways in which a computation stops short without the input being wrong."""

from collections.abc import Callable, Iterable
from typing import TypeVar, cast, overload

import numpy as np
from numpy.typing import NDArray

from kb_engine.numeric import Floats, Numeric, Truth

T = TypeVar("T")
U = TypeVar("U")


class Missing(Exception):
    """The value depends on facts that are not known."""

    def __init__(self, facts: Iterable[str]) -> None:
        self.facts = tuple(dict.fromkeys(facts))
        super().__init__(", ".join(self.facts))


class NotCovered(Exception):
    """The rules give no value here."""


class Split(Exception):
    """Checks that run together as arrays take different paths. The caller parts them by `mask` and tries again."""

    def __init__(self, mask: NDArray[np.bool_]) -> None:
        super().__init__("checks differ")
        self.mask = mask


def gather(*getters: Callable[[], T]) -> list[T]:
    """Call each getter, so that one `Missing` can name all that is missing."""
    values: list[T] = []
    missing: list[Missing] = []
    for getter in getters:
        try:
            values.append(getter())
        except Missing as gap:
            missing.append(gap)
    if missing:
        raise Missing(fact for gap in missing for fact in gap.facts)
    return values


def gather_two(first: Callable[[], T], second: Callable[[], U]) -> tuple[T, U]:
    """`gather` for two values of different types."""
    one, other = gather(first, second)
    return cast(T, one), cast(U, other)


def agreed(truth: Truth) -> bool:
    """One truth value for all the checks in an array."""
    if not isinstance(truth, np.ndarray) or truth.ndim == 0:
        return bool(truth)
    if truth.all() or not truth.any():
        return bool(truth.all())
    raise Split(truth.astype(bool))


@overload
def single(value: Numeric) -> float: ...
@overload
def single(value: T | Floats) -> T: ...
def single(value: object) -> object:
    """One value for all the checks in an array."""
    if not isinstance(value, np.ndarray):
        return value
    low, high = value.min(), value.max()
    if low != high:
        middle = np.median(value)
        raise Split(value < middle if middle == high else value <= middle)
    return low.item()
