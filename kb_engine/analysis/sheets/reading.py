"""Reads the cells of a review sheet, as any spreadsheet program may have saved it."""

from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from kb_engine.analysis.sheets.layout import ANSWERS, SHOWN, SIGNATURE, TAB
from kb_engine.datafiles.formats import open_grid
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.numerals import Cell
from kb_engine.datafiles.options import ReadOptions
from kb_engine.errors import InputError
from kb_engine.files import check_file

MAX_BYTES = 20_000_000
MAX_ROWS = 20_000
_NEEDED = (*SHOWN, *ANSWERS, "Key")


class Line(NamedTuple):
    row: int
    cells: dict[str, str]
    """By header."""


class FilledSheet(NamedTuple):
    by: str | None
    lines: list[Line]


def read_sheet(file: Path) -> FilledSheet:
    check_file(file, MAX_BYTES)
    grid = _open(file)
    by = None
    lines: list[Line] = []
    columns: dict[str, int] = {}
    with closing(grid.rows()) as rows:
        for row in (row for row in rows if row.filled):
            if len(lines) >= MAX_ROWS:
                raise grid.too_long(MAX_ROWS)
            labels = [_label(cell) for cell in row.cells]
            if _is_header(row):
                columns = _columns(grid, row, labels)
            elif columns:
                lines.append(Line(row.line, {header: _text(row.cell(index)) for header, index in columns.items()}))
            elif _label(SIGNATURE) in labels:
                by = next((_text(cell) for cell in row.cells[labels.index(_label(SIGNATURE)) + 1 :] if cell), None)
    if not columns:
        raise grid.refuse("is not a review sheet: it has no headers Rule and Verdict. `--sheet` writes one.")
    return FilledSheet(by, lines)


def _open(file: Path) -> Grid:
    """The tab may have been renamed, or have others beside it."""
    try:
        grid = open_grid(file, ReadOptions(sheet=TAB), {}, may_be_single=False)
    except InputError:
        grid = open_grid(file, ReadOptions(), {}, may_be_single=False)
    if not grid.is_sheet:
        raise grid.refuse("is not a review sheet. Keep that as a workbook: xlsx, ods or xls.")
    return grid


def _is_header(row: Row) -> bool:
    return {"verdict", "rule"} <= set(map(_label, row.cells))


def _columns(grid: Grid, row: Row, labels: list[str]) -> dict[str, int]:
    for header in _NEEDED:
        if (count := labels.count(_label(header))) != 1:
            cause = f"has {count} columns headed {header}" if count else f"has lost its column {header}"
            raise grid.refuse(f"{cause}. Keep each column of the sheet once, the hidden Key too.", row.line)
    return {header: labels.index(_label(header)) for header in _NEEDED}


def _label(cell: Cell) -> str:
    return " ".join(str(cell).casefold().split()).rstrip(":")


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"
