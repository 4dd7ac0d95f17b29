"""Conditions: testing them, and writing them as text."""

import operator
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from kb_engine.packs.model import Bounds, Condition, Test
from kb_engine.stops import agreed
from kb_engine.text import show

SNAP = 1e-9
"""A derived value this close to a bound, relatively, lies on it: 4.2 / 1.4 is 3."""

_COMPARE: dict[str, Callable[[Any, Any], Any]] = {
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


def members(test: Test) -> list[Any]:
    """The values that a test names; none for a range."""
    return [] if isinstance(test, Bounds) else test if isinstance(test, list) else [test]


def satisfies(test: Test, value: Any, *, snap: bool = False) -> Any:
    """True or false; an array of them for an array."""
    if isinstance(test, Bounds):
        if isinstance(value, str):
            return False
        truth: Any = True
        for side, limit in limits(test):
            inside = _COMPARE[side](value, limit)
            if snap:
                on_bound = abs(value - limit) <= SNAP * abs(limit)
                inside = np.where(on_bound, side in ("ge", "le"), inside)
            truth = truth & inside
        return truth
    truth = False
    for member in members(test):
        if isinstance(member, str) == isinstance(value, str):
            truth = truth | (value == member)
    return truth


def passes(test: Test, value: Any, *, snap: bool = False) -> bool:
    return agreed(satisfies(test, value, snap=snap))


def describe_test(name: str, test: Test, unit: str | None = None) -> str:
    if not isinstance(test, Bounds):
        return f"{name} is {' or '.join(show(member, 6) for member in members(test))}"
    low = next(((show(getattr(test, side), 6), side) for side in ("gt", "ge") if getattr(test, side) is not None), None)
    high = "".join(f" {sign} {show(limit, 6)}" for sign, limit in (("<", test.lt), ("≤", test.le)) if limit is not None)
    if test.ge is not None and test.ge == test.le:
        text = f"{name} = {show(test.ge, 6)}"
    elif low and high:
        text = f"{low[0]} {'<' if low[1] == 'gt' else '≤'} {name}{high}"
    else:
        text = f"{name} {'>' if low[1] == 'gt' else '≥'} {low[0]}" if low else name + high
    return text + ("" if not unit else unit if unit == "°" else f" {unit}")


def describe(condition: Condition, units: Mapping[str, str | None] | None = None) -> str:
    """Empty where the condition always holds."""
    return "; or ".join(
        ", ".join(describe_test(name, test, (units or {}).get(name)) for name, test in alternative.items())
        for alternative in alternatives(condition)
    )
