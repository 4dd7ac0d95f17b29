"""Parses a formula with `ast` into a small tree. Nothing is ever passed to `eval`."""

import ast
import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from kb_engine.errors import quote, suggest
from kb_engine.formula.functions import FUNCTIONS

MAX_LENGTH = 2000
MAX_DEPTH = 60

CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "true": True, "false": False}
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


class FormulaError(ValueError):
    """The formula cannot be read, or has no finite value."""


@dataclass(frozen=True)
class Formula:
    """`head` is the name, operator or function; `parts` are its operands (for `if`: test, then, else)."""

    kind: Literal["value", "name", "given", "operator", "negate", "not", "call", "if", "list"]
    head: str = ""
    parts: tuple["Formula", ...] = ()
    literal: float | bool | str = 0.0
    """The number or text of a `value`."""

    def walk(self) -> Iterator["Formula"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    @cached_property
    def has_if(self) -> bool:
        return self.kind == "if" or any(part.has_if for part in self.parts)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The quantities that it reads, in order."""
        heads = (node.head for node in self.walk() if node.kind in ("name", "given"))
        return tuple(dict.fromkeys(head for head in heads if head not in CONSTANTS))


@lru_cache(maxsize=4096)
def parse(source: str) -> Formula:
    if len(source) > MAX_LENGTH:
        raise FormulaError(f"a formula may have at most {MAX_LENGTH} characters.")
    if "#" in source:
        raise FormulaError(f"{quote(source)} holds a '#', which would hide what follows it.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            syntax = ast.parse(" ".join(source.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"{quote(source)} is neither a number nor a formula.") from None
    return _convert(syntax, 0)


def names_in(written: object) -> tuple[str, ...]:
    """The names that a value reads if it is a formula, and none if it is anything else."""
    try:
        return parse(written).names if isinstance(written, str) else ()
    except FormulaError:
        return ()


def _convert(node: ast.expr, depth: int) -> Formula:
    if depth > MAX_DEPTH:
        raise FormulaError(f"a formula may nest at most {MAX_DEPTH} deep.")

    def parts(*children: ast.expr) -> tuple[Formula, ...]:
        return tuple(_convert(child, depth + 1) for child in children)

    match node:
        case ast.Constant(value=bool() | str() as value):
            return Formula("value", literal=value)
        case ast.Constant(value=int() | float() as figure):
            if abs(figure) > 1e300:
                raise FormulaError("a number in the formula is too large.")
            return Formula("value", literal=float(figure))
        case ast.Name(id=name):
            return Formula("name", name)
        case ast.BinOp(op=ast.BitXor()):
            raise FormulaError("write a power with **, not ^.")
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return Formula("operator", _OPERATORS[type(operator)], parts(left, right))
        case ast.BoolOp(joiner, operands):
            return Formula("operator", _OPERATORS[type(joiner)], parts(*operands))
        case ast.Compare(left, [comparison], [right]) if type(comparison) in _OPERATORS:
            return Formula("operator", _OPERATORS[type(comparison)], parts(left, right))
        case ast.UnaryOp(ast.UAdd(), operand):
            return parts(operand)[0]
        case ast.UnaryOp(ast.USub() | ast.Not() as sign, operand):
            return Formula("negate" if isinstance(sign, ast.USub) else "not", parts=parts(operand))
        case ast.IfExp(test, then, otherwise):
            return Formula("if", parts=parts(test, then, otherwise))
        case ast.List(items):
            return Formula("list", parts=parts(*items))
        case ast.Call(ast.Name(id="given"), [ast.Name(id=name)], []):
            return Formula("given", name)
        case ast.Call(ast.Name(id=name), arguments, []):
            if name not in FUNCTIONS:
                raise FormulaError(f"there is no function {quote(name)}.{suggest(name, FUNCTIONS)}")
            if not FUNCTIONS[name].fewest <= len(arguments) <= FUNCTIONS[name].most:
                raise FormulaError(f"{name}() cannot take {len(arguments)} arguments.")
            return Formula("call", name, parts(*arguments))
        case ast.Tuple():
            raise FormulaError("write a number with a decimal point and no thousands separators, as 1250.5 or 2e6.")
    raise FormulaError("a formula may hold only numbers, names, + - * / **, one comparison at a time and functions.")
