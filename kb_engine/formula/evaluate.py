"""Evaluates a formula on numbers or on NumPy arrays."""

import operator
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial, reduce
from typing import cast

import numpy as np

from kb_engine.formula.functions import FUNCTIONS
from kb_engine.formula.tree import CONSTANTS, Formula, FormulaError
from kb_engine.numeric import Numeric, Value, ValueOrList
from kb_engine.stops import Missing, gather

Lookup = Callable[[str], ValueOrList | None]

_ARITHMETIC: dict[str, Callable[..., Value]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
}
_LOGIC: dict[str, Callable[..., Value]] = {
    "and": np.logical_and,
    "or": np.logical_or,
    "==": operator.eq,
    "!=": operator.ne,
}


def evaluate(formula: Formula, lookup: Lookup) -> ValueOrList:
    """The value. `lookup` may raise `Missing`; all the facts that the formula lacks are then named together."""
    try:
        with np.errstate(all="ignore"):
            value = _value(formula, lookup)
    except _BadOperand as error:
        raise FormulaError(f"the formula cannot be worked out: {error}.") from None
    if isinstance(value, np.ndarray | np.generic) and value.ndim == 0:
        value = value.item()
    numeric = isinstance(value, float) or (isinstance(value, np.ndarray) and value.dtype.kind == "f")
    if numeric and not np.isfinite(cast(Numeric, value)).all():
        raise FormulaError("the formula has no finite value (a division by zero, or a root of a negative number).")
    return value


def evaluate_number(formula: Formula, lookup: Lookup) -> Numeric:
    """`evaluate`, for a formula that is known to give a number."""
    return cast(Numeric, evaluate(formula, lookup))


def branches_taken(formula: Formula, values: Mapping[str, ValueOrList | None]) -> Formula:
    """The formula with each `if` that these values settle replaced by the branch that it took."""
    if formula.kind == "if":
        test, then, otherwise = formula.parts

        def lookup(name: str) -> ValueOrList | None:
            if name not in values:
                raise Missing([name])
            return values[name]

        with suppress(Missing, FormulaError):
            return branches_taken(then if np.all(evaluate_number(test, lookup)) else otherwise, values)
    return replace(formula, parts=tuple(branches_taken(part, values) for part in formula.parts))


class _BadOperand(Exception):
    pass


def _value(node: Formula, lookup: Lookup) -> ValueOrList:
    if node.kind == "value":
        return node.literal
    if node.kind == "name":
        if node.head in CONSTANTS:
            return CONSTANTS[node.head]
        # A step that has no value is refused by the operation that meets it.
        return cast(ValueOrList, lookup(node.head))
    if node.kind == "given":
        try:
            lookup(node.head)
        except Missing:
            return False
        return True
    getters = [partial(_value, part, lookup) for part in node.parts]
    if node.kind == "if":
        test_of, then, otherwise = getters
        test = test_of()
        if not isinstance(test, np.ndarray) or test.ndim == 0:
            return then() if test else otherwise()
        if_true, if_false = gather(then, otherwise)
        return np.where(test, cast(Value, if_true), cast(Value, if_false))
    operands = gather(*getters)
    try:
        return _apply(node, operands)
    except (TypeError, ValueError, AttributeError, IndexError, OverflowError):
        raise _BadOperand(f"'{node.head or node.kind}' got a value of the wrong kind or outside its range") from None


def _apply(node: Formula, operands: list[ValueOrList]) -> ValueOrList:
    if node.kind == "list":
        return operands
    lists = FUNCTIONS[node.head].lists if node.kind == "call" else ()
    if any(isinstance(operand, list | tuple) != (index in lists) for index, operand in enumerate(operands)):
        raise TypeError
    if node.kind == "call":
        return FUNCTIONS[node.head].call(*operands)
    values = cast("list[Value]", operands)
    if node.kind == "not":
        return np.logical_not(values[0])
    if node.head in _LOGIC:
        return reduce(_LOGIC[node.head], values)
    if any(isinstance(operand, str) for operand in operands):
        raise TypeError
    # Times 1.0, so that two truth values add up to 2 and whole numbers cannot overflow.
    numbers = [operand if isinstance(operand, float) else operand * 1.0 for operand in cast("list[Numeric]", values)]
    return -numbers[0] if node.kind == "negate" else _ARITHMETIC[node.head](*numbers)
