"""A row of units under a header."""

import re
from dataclasses import replace

from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column, header_key
from kb_engine.datafiles.numerals import cell_text, is_value
from kb_engine.datafiles.units import find_unit, is_unit
from kb_engine.errors import quote

_DASHES = re.compile("[-–—=]+")
_BRACKETED = re.compile(r"[\[(](.*)[\])]")
_NO_UNIT = re.compile(r"text|unitless|dimensionless|yes/no|string|\(\s*\)|\[\s*\]", re.IGNORECASE)
"""What FE programs write under a column that has no unit."""


def unit_of(cell: str) -> str | None:
    """The unit in a cell of a units row; None for a mark that there is none."""
    if _DASHES.fullmatch(cell) or _NO_UNIT.fullmatch(cell):
        return None
    bracketed = _BRACKETED.fullmatch(cell)
    return (bracketed[1].strip() if bracketed else cell) or None


def is_unit_cell(cell: str) -> bool:
    return bool(_BRACKETED.fullmatch(cell) or _NO_UNIT.fullmatch(cell)) or (is_unit(cell) and cell != "1")


def is_units_row(row: Row, *, wholly: bool) -> bool:
    """Unless `wholly`, half of its cells may be units that are not known."""
    filled = [str(cell) for cell in row.filled]
    if any(is_value(cell) and not (cell == "1" or "^" in cell) for cell in filled) or not filled:
        return False
    if all(map(_DASHES.fullmatch, filled)):
        return len(row.cells) > 1 or len(filled[0]) > 2  # a lone dash may be a lost sample
    units = list(filter(is_unit_cell, filled))
    if not any(len(unit) > 1 or unit in "sm" for unit in units):
        return False
    return len(units) == len(filled) or (not wholly and len(units) * 2 >= len(filled) - 1)


def with_units(grid: Grid, columns: list[Column], units: Row) -> list[Column]:
    return [_with_unit(grid, column, unit_of(cell_text(units.cell(column.index))), units.line) for column in columns]


def _with_unit(grid: Grid, column: Column, unit: str | None, line: int) -> Column:
    if unit and column.unit and not column.unit.isdecimal() and not same_unit(unit, column.unit):
        raise grid.refuse(f"the unit {quote(unit)} contradicts the header. Remove one.", line, column)
    return replace(column, unit=unit or column.unit)


def with_stated_unit(grid: Grid, column: Column, unit: str) -> Column:
    """A format's own unit outranks what a name such as `Strain(1)` or `Gauge (top)` has in brackets."""
    stated, named = find_unit(unit), find_unit(column.unit or "")
    if stated and named and stated != named and {stated.dimension, named.dimension} <= {"stress", "strain"}:
        raise grid.refuse(f"the unit {quote(unit)} contradicts the name. Correct one.", key=column)
    if unit or (column.unit or "").isdecimal():
        return replace(column, unit=unit or None)
    return column


def same_unit(one: str, other: str) -> bool:
    known = find_unit(one)
    if known and known.dimension not in ("other", "time"):
        return known == find_unit(other)
    return header_key(one) == header_key(other)
