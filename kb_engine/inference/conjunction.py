"""Joins the open tests of conditions that must all hold."""

from collections.abc import Sequence
from itertools import product

from kb_engine.packs.conditions import figure, members, passes
from kb_engine.packs.model import Bounds, Limit, Test

Tests = dict[str, Test]


def both(left: Sequence[Tests], right: Sequence[Tests]) -> list[Tests]:
    """The alternatives in which one of `left` and one of `right` hold."""
    joined = (_joined(first, second) for first, second in product(left, right))
    return [tests for tests in joined if tests is not None]


def _joined(first: Tests, second: Tests) -> Tests | None:
    """None where they name no value in common for some fact."""
    tests = first | second
    for name in first.keys() & second.keys():
        common = _common(first[name], second[name])
        if common is None:
            return None
        tests[name] = common
    return tests


def _common(first: Test, second: Test) -> Test | None:
    if isinstance(first, Bounds) and isinstance(second, Bounds):
        return _overlap(first, second)
    listed, other = (first, second) if isinstance(second, Bounds) else (second, first)
    values = [value for value in members(listed) if passes(other, value)]
    if not values:
        return None
    return listed if values == members(listed) else values


def _overlap(first: Bounds, second: Bounds) -> Bounds:
    def tighter(one: Limit | None, other: Limit | None, *, lower: bool) -> Limit | None:
        given = sorted((limit for limit in (one, other) if limit is not None), key=figure, reverse=lower)
        return given[0] if given else None

    gt, ge = tighter(first.gt, second.gt, lower=True), tighter(first.ge, second.ge, lower=True)
    lt, le = tighter(first.lt, second.lt, lower=False), tighter(first.le, second.le, lower=False)
    if gt is not None and ge is not None:
        gt, ge = (gt, None) if figure(gt) >= figure(ge) else (None, ge)
    if lt is not None and le is not None:
        lt, le = (lt, None) if figure(lt) <= figure(le) else (None, le)
    return Bounds.model_construct(gt=gt, ge=ge, lt=lt, le=le)
