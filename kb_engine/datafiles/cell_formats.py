"""The unit or per cent sign that a spreadsheet shows after a number."""

import re
from functools import lru_cache
from typing import Self

from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.numerals import Cell, is_number
from kb_engine.datafiles.unit_rows import same_unit
from kb_engine.datafiles.units import find_unit
from kb_engine.errors import quote

PER_CENT = "per cent"
"""Unlike a unit, it leaves the stored number a hundredth of the one shown."""

_PLUS_MINUS = re.compile(r"±|∓|\+ ?/? ?[-−]")
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(?i:general|e[-+])|.', re.DOTALL)


class Formatted(float):
    unit: str
    is_plus_minus: bool

    def __new__(cls, value: float, unit: str) -> Self:
        number = super().__new__(cls, value)
        number.unit, number.is_plus_minus = unit.removeprefix("±"), unit.startswith("±")
        return number


def formatted(value: float, number_format: str) -> float:
    unit, divisor = _read_format(number_format)
    return Formatted(value / divisor, unit) if unit else value


def unit_in(prefix: str, suffix: str) -> str:
    """What follows a number, if it may be a unit. What stands before it is mostly part of a name, as in S12.

    It starts with ± where the format shows that.
    """
    if _PLUS_MINUS.search(prefix + suffix):
        return "±" + unit_in(_PLUS_MINUS.sub("", prefix), _PLUS_MINUS.sub("", suffix))
    leading = find_unit(prefix)
    suffix = suffix.strip() or (prefix.strip() if leading and leading.dimension in ("stress", "strain") else "")
    if suffix.startswith(("(", "[")):
        suffix = suffix.strip("()[] ")
    return suffix if any(character.isalnum() or character in "%‰°" for character in suffix) else ""


def why_misformatted(cell: Cell, column: Column, *, by_format: bool, is_amplitude: bool) -> str | None:
    """`by_format` says that the column has its unit from its cells' format."""
    may_be_stress = column.name is None or re.search("(stress|range|edge)$", column.name)
    if isinstance(cell, Formatted) and cell.is_plus_minus and may_be_stress and not is_amplitude:
        return (
            f"is shown as ±{cell:g}, like an amplitude. Name the column `amplitude`, or remove the ± from its format."
        )
    if isinstance(cell, Formatted) and cell.unit == PER_CENT:
        return f"is formatted as per cent ({cell * 100:g}%). Give plain numbers."
    if isinstance(cell, Formatted) and cell.unit:
        if same_unit(cell.unit, column.unit or "") or not (by_format or find_unit(cell.unit)):
            return None
        return f"is formatted in {quote(cell.unit)}, unlike its column. Give the column one unit."
    unit = find_unit(column.unit or "") if by_format else None
    if unit is None or unit.factor == 1 or not is_number(cell) or cell == 0:
        return None
    return f"has no unit, but other cells are formatted in {quote(column.unit)}. Put the unit in the header."


@lru_cache(maxsize=1024)
def _read_format(number_format: str) -> tuple[str, float]:
    """The unit, and what the stored number is divided by to be in it."""
    prefix, suffix, commas, after_digits, per_cent = "", "", 0, False, False
    for token in _TOKEN.finditer(number_format[:255]):
        text, literal = token[0], token[1] or token[2] or token[3]
        if text == ";":
            break
        if literal:
            suffix += literal
        elif text in "0#?" or text.casefold() == "general":
            prefix = prefix if after_digits else suffix
            suffix, commas, after_digits = "", 0, True
        elif text == "%":
            per_cent = True
        elif text == ",":
            commas += 1
        elif len(text) == 1 and text != ".":
            suffix += text
    if per_cent:
        return PER_CENT, 1
    unit = unit_in(prefix, suffix) if after_digits else ""
    if commas:
        # Each closing comma shows thousands: `0.0,," MPa"` is of pascals, while `0,"k"` only shortens a count.
        known = find_unit(unit.removeprefix("±"))
        return (unit, 1000.0 ** min(commas, 4)) if known and known.dimension != "count" else ("", 1)
    return unit, 1
