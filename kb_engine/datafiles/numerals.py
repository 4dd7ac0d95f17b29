"""Numbers as people write them. One grammar serves both Python and SQL."""

import math
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Literal

from kb_engine.datafiles.options import option
from kb_engine.errors import quote

Cell = str | float
"""Text, or a number that a workbook or a Parquet file stored as one."""
Decimal = Literal["point", "comma"]

UNCALCULATED = "#UNCALCULATED!"
"""Stands for a formula whose workbook holds no true value for it."""

SPACES = " \u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
PADDING = SPACES + "\t\r\n\u200b\u200e\u200f\ufeff"
_MINUSES = "\u2212\u2012\u2013\u2010\u2011\uff0d"
_GROUPING = SPACES + "'\u2019\u02bc"
_MARKS: dict[Decimal, tuple[str, str]] = {"point": (".", ","), "comma": (",", ".")}


def _pattern(decimal: Decimal) -> str:
    mark, thousands = _MARKS[decimal]
    sign = f"[-+{_MINUSES}]?"
    grouped = f"[1-9][0-9]{{0,2}}(?:(?:[{thousands}][0-9]{{3}})+|(?:[{_GROUPING}][0-9]{{3}})+)"
    fraction = f"[{mark}][0-9]+"
    # A grouped number takes no exponent, which makes 1,250E+03 a decimal comma.
    plain = f"(?:[0-9]+(?:{fraction}{'|[.]' if mark == '.' else ''})?|{fraction})(?:[eE]{sign}[0-9]+)?"
    return f"{sign}(?:{plain}|{grouped}(?:{fraction})?)"


def _replacements(decimal: Decimal) -> tuple[str, str]:
    """Characters to replace, and their replacements; those past the end of the second string are deleted."""
    mark, thousands = _MARKS[decimal]
    return mark + _MINUSES + thousands + _GROUPING, "." + "-" * len(_MINUSES)


def _translation(old: str, new: str) -> dict[int, int | None]:
    return str.maketrans(old[: len(new)], new, old[len(new) :])


_MATCH = {decimal: re.compile(_pattern(decimal)).fullmatch for decimal in _MARKS}
_TO_PLAIN = {decimal: _translation(*_replacements(decimal)) for decimal in _MARKS}
_MISSING = re.compile(
    r"[-+]?(nan|inf|infinity|∞)|n/?a|n\.a\.|null|none|err(or)?|\?+|#{3,}|#(n/a|[a-z/0_]+[!?])", re.IGNORECASE
)


def parse_number(cell: Cell, decimal: Decimal) -> float | None:
    """The cell's finite value, or None."""
    if isinstance(cell, str):
        text = cell.strip(PADDING)
        if not _MATCH[decimal](text):
            return None
        cell = float(text.translate(_TO_PLAIN[decimal]))
    return cell if math.isfinite(cell) else None


def any_number(cell: Cell, decimal: Decimal | None = None) -> float | None:
    """The cell's value for a first look, when the decimal mark may not be known yet."""
    value = parse_number(cell, decimal or "point")
    return parse_number(cell, "comma") if value is None and decimal is None else value


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(float(cell)).removesuffix(".0")


def sql_text(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def sql_number(column: str, decimal: Decimal) -> str:
    """`parse_number` as a SQL expression on a text column."""
    mark = _MARKS[decimal][0]
    old, new = map(sql_text, _replacements(decimal))
    trimmed = f"trim({column}, {sql_text(PADDING)})"
    full = f"TRY_CAST(translate({trimmed}, {old}, {new}) AS DOUBLE)"
    pointed = column if mark == "." else f"replace({column}, ',', '.')"
    # The first branch is a short cut for ordinary cells, which cannot overflow.
    return (
        f"(CASE WHEN regexp_full_match({column}, '-?[0-9]{{1,20}}(?:[{mark}][0-9]+)?(?:[eE][-+]?[0-9][0-9]?)?') "
        f"THEN TRY_CAST({pointed} AS DOUBLE) "
        f"WHEN {sql_matches(column, decimal)} AND isfinite({full}) THEN {full} END)"
    )


def sql_matches(column: str, decimal: Decimal) -> str:
    return f"regexp_full_match({column}, {sql_text(f'[{PADDING}]*{_pattern(decimal)}[{PADDING}]*')})"


def is_number(cell: Cell) -> bool:
    """Whether the cell is a number under either decimal mark."""
    return not isinstance(cell, str) or bool(_MATCH["point"](cell) or _MATCH["comma"](cell))


def is_missing(cell: Cell) -> bool:
    """Whether the cell is a program's mark for a lost value, such as NaN or #DIV/0!."""
    return isinstance(cell, str) and bool(_MISSING.fullmatch(cell))


def is_value(cell: Cell) -> bool:
    """Whether the cell is data and not a label: a number, a time, a mistyped number or a lost one."""
    if not isinstance(cell, str) or is_number(cell) or is_missing(cell):
        return True
    start = cell.lstrip(f"-+.,<>~≈(='\" {_MINUSES}")[:1]
    return start.isdigit() and sum(character.isalpha() for character in cell) <= 3


def why_unreadable(cell: Cell, decimal: Decimal) -> str:
    if cell == "":
        return "the cell is empty. Fill it in or remove the row."
    if is_missing(cell) or not isinstance(cell, str) or _MATCH[decimal](cell):
        return f"{quote(cell)} is a missing, infinite or error value. Correct it or remove the row."
    if is_number(cell):
        return (
            f"{quote(cell)} is not a number with a decimal {decimal}, as this file is being read. "
            f"Write all numbers one way, or set {option('decimal', 'comma' if decimal == 'point' else 'point')}."
        )
    return f"{quote(cell)} is not a number. Write it like -12.5, with any unit in the header, or remove the row."


@dataclass
class Evidence:
    """What a column's cells show about the decimal mark."""

    point: int = 0
    comma: int = 0
    whole: bool = False
    """A number without a point or comma was seen."""
    doubtful: tuple[int, str] | None = None
    """The line and text of a cell that has a different value under each mark; one with a comma comes first."""

    def add(self, cells: Iterable[tuple[int, Cell]]) -> None:
        for line, cell in cells:
            if not isinstance(cell, str) or ("." not in cell and "," not in cell):
                self.whole = self.whole or (cell not in ("0", 0) and is_number(cell))
                continue
            point, comma = bool(_MATCH["point"](cell)), bool(_MATCH["comma"](cell))
            if point != comma:
                self.point += point
                self.comma += comma
            elif point and (self.doubtful is None or ("," in cell and "," not in self.doubtful[1])):
                self.doubtful = (line, cell)


def proven_decimal(columns: Collection[Evidence]) -> Decimal | None:
    """The mark that the cells prove. A stray cell does not outvote the rest; it is refused later."""
    point, comma = sum(column.point for column in columns), sum(column.comma for column in columns)
    contested = min(point, comma) * 10 > max(point, comma)
    if point == comma == 0 or (contested and any(column.doubtful for column in columns)):
        return None
    return "point" if point >= comma else "comma"


def why_ambiguous(text: str) -> str:
    point, comma = (parse_number(text, decimal) for decimal in _MARKS)
    return (
        f"{quote(text)} is ambiguous: it is {point:g} with a decimal point and {comma:g} with a decimal comma. "
        f"Set {option('decimal', 'point', 'comma')}."
    )
