"""Conditions: testing them, and writing them as text."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import cast

import numpy as np

from kb_engine.numeric import Numeric, Truth, Value, ValueOrList
from kb_engine.packs.model import Bounds, Condition, Scalar, Test
from kb_engine.stops import agreed
from kb_engine.text import show

SNAP = 1e-9
"""A derived value this close to a bound, relatively, lies on it: 4.2 / 1.4 is 3."""

_COMPARE: dict[str, Callable[[Numeric, float], Truth]] = {
    "gt": operator.gt,
    "ge": operator.ge,
    "lt": operator.lt,
    "le": operator.le,
}


def figure(limit: float | str) -> float:
    return float(Fraction(limit)) if isinstance(limit, str) else limit


def alternatives(condition: Condition) -> list[dict[str, Test]]:
    return condition if isinstance(condition, list) else [condition]


def tests(condition: Condition) -> Iterator[tuple[str, Test]]:
    for alternative in alternatives(condition):
        yield from alternative.items()


def limits(bounds: Bounds) -> Iterator[tuple[str, float]]:
    for side in _COMPARE:
        if (limit := getattr(bounds, side)) is not None:
            yield side, figure(limit)


def members(test: Test) -> list[Scalar]:
    """The values that a test names; none for a range."""
    if isinstance(test, Bounds):
        return []
    return test if isinstance(test, list) else [test]


def satisfies(test: Test, value: Value | None, *, snap: bool = False) -> Truth:
    """True or false; an array of them for an array."""
    if isinstance(test, Bounds):
        return False if isinstance(value, str) else _within(test, cast(Numeric, value), snap)
    truth: Truth = False
    for member in members(test):
        if isinstance(member, str) == isinstance(value, str):
            truth = truth | (value == member)
    return truth


def _within(bounds: Bounds, value: Numeric, snap: bool) -> Truth:
    truth: Truth = True
    for side, limit in limits(bounds):
        inside = _COMPARE[side](value, limit)
        if snap:
            on_bound = np.abs(value - limit) <= SNAP * abs(limit)
            inside = np.where(on_bound, side in ("ge", "le"), inside)
        # NumPy is slow to join a plain True with an array.
        truth = inside if truth is True else truth & inside
    return truth


def passes(test: Test, value: ValueOrList | None, *, snap: bool = False) -> bool:
    if isinstance(value, str):
        # Most tests are of an option, and a batch makes them by the ten thousand.
        return value in test if isinstance(test, list) else isinstance(test, str) and value == test
    if isinstance(value, Sequence):
        return False
    return agreed(satisfies(test, value, snap=snap))


def describe_test(name: str, test: Test, unit: str | None = None) -> str:
    if not isinstance(test, Bounds):
        return f"{name} is {' or '.join(show(member, 6) for member in members(test))}"
    text = _describe_bounds(name, test)
    if not unit:
        return text
    return text + unit if unit == "°" else f"{text} {unit}"


def _describe_bounds(name: str, bounds: Bounds) -> str:
    if bounds.ge is not None and bounds.ge == bounds.le:
        return f"{name} = {show(bounds.ge, 6)}"
    upper = ""
    if bounds.lt is not None:
        upper += f" < {show(bounds.lt, 6)}"
    if bounds.le is not None:
        upper += f" ≤ {show(bounds.le, 6)}"
    if bounds.gt is not None:
        return f"{show(bounds.gt, 6)} < {name}{upper}" if upper else f"{name} > {show(bounds.gt, 6)}"
    if bounds.ge is not None:
        return f"{show(bounds.ge, 6)} ≤ {name}{upper}" if upper else f"{name} ≥ {show(bounds.ge, 6)}"
    return name + upper


def describe(condition: Condition, units: Mapping[str, str | None] | None = None) -> str:
    """Empty where the condition always holds."""
    return "; or ".join(
        ", ".join(describe_test(name, test, (units or {}).get(name)) for name, test in alternative.items())
        for alternative in alternatives(condition)
    )
