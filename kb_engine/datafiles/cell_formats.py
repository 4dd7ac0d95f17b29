"""The unit or per cent sign that a spreadsheet shows after a number."""

import re
from functools import lru_cache
from typing import Self

from kb_engine.datafiles.units import find_unit

PER_CENT = "per cent"
"""Unlike a unit, it leaves the stored number a hundredth of the one shown."""

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(?i:general|e[-+])|.', re.DOTALL)


class Formatted(float):
    unit: str

    def __new__(cls, value: float, unit: str) -> Self:
        number = super().__new__(cls, value)
        number.unit = unit
        return number


def formatted(value: float, number_format: str) -> float:
    unit, divisor = _read_format(number_format)
    return Formatted(value / divisor, unit) if unit else value


def unit_in(prefix: str, suffix: str) -> str:
    """What follows a number, if it may be a unit. What stands before it is mostly part of a name, as in S12."""
    leading = find_unit(prefix)
    suffix = suffix.strip() or (prefix.strip() if leading and leading.dimension in ("stress", "strain") else "")
    if suffix.startswith(("(", "[")):
        suffix = suffix.strip("()[] ")
    return suffix if any(character.isalpha() or character in "%‰°" for character in suffix) else ""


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
        known = find_unit(unit)
        return (unit, 1000.0 ** min(commas, 4)) if known and known.dimension != "count" else ("", 1)
    return unit, 1
