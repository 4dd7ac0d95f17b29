"""Copies a table's data rows to a strictly regular CSV file, which DuckDB then reads without guessing."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import TextIO

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles import limits
from kb_engine.datafiles.batch_columns import LABELS, is_loading
from kb_engine.datafiles.cell_formats import PER_CENT, Formatted
from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.layout import is_comment
from kb_engine.datafiles.numerals import PADDING, UNCALCULATED, Cell, cell_text, is_number
from kb_engine.datafiles.table import TOTAL, Table
from kb_engine.datafiles.text import Block, TextGrid

_NEWLINE, _QUOTE, _SPACE = b'\n" '
_STARTS_COMMENT = np.isin(np.arange(256), list(b"#%/`"))
_UNICODE_PADDING = re.compile(f"[{''.join(blank for blank in PADDING if not blank.isascii())}]")
_WIDEST_PADDING = 40


class Staging:
    """Writes `cells.csv`, and `marks.csv` with the row, the line less the row, and the problem, where these change."""

    def __init__(self, table: Table, folder: Path) -> None:
        self._table = table
        self.delimiter = (table.grid.delimiter or "").strip(BLANKS) or "\t"
        self.cells_path, self.marks_path = folder / "cells.csv", folder / "marks.csv"
        self.rows = 0
        self.marks = 0
        self._offset = table.first_line - 1
        self._skipped = 0
        self._had_problem = False

    def write(self) -> None:
        table, grid = self._table, self._table.grid
        with _create(self.cells_path) as cells, _create(self.marks_path) as marks:
            self._cells = csv.writer(cells, delimiter=self.delimiter, lineterminator="\n", quoting=csv.QUOTE_ALL)
            self._marks = csv.writer(marks, lineterminator="\n")
            self._marks.writerow([0, self._offset, ""])
            if isinstance(grid, TextGrid) and not table.selection.wanted:
                with closing(grid.blocks(table.first_line)) as blocks:
                    for block in blocks:
                        self._write_block(grid, block, blocks, cells)
            else:
                self._write_rows(table.content(grid.rows(table.first_line)))
        table.note_skipped(self._skipped)
        table.beside.report()
        table.warn_if_cut_off(self.rows + self._offset)

    def _count(self, line: int, rows: int, problem: str | None = None) -> None:
        offset = line - (self.rows + 1)
        if offset != self._offset or problem or self._had_problem:
            self._marks.writerow([self.rows + 1, offset, problem or ""])
            self.marks += 1
        self._offset, self._had_problem = offset, bool(problem)
        self.rows += rows
        if self.rows > limits.BATCH_ROWS:
            raise self._table.grid.too_long(limits.BATCH_ROWS)

    def _write_block(self, grid: TextGrid, block: Block, following: Iterator[Block], cells: TextIO) -> None:
        """Regular lines are copied in runs; only the others are split in Python."""
        text = self._tidied(block.text, grid.delimiter)
        regular = None if text is None else _regular_lines(text, self.delimiter, len(self._table.columns))
        if text is None or regular is None:
            self._write_rows(grid.split(block, following))
        elif regular.all():
            self._count(block.line, len(regular))
            cells.write(text)
        else:
            tidy, original = text.split("\n"), block.text.split("\n")
            edges = [0, *(np.flatnonzero(np.diff(regular)) + 1).tolist(), len(regular)]
            for start, stop in pairwise(edges):
                if regular[start]:
                    self._count(block.line + start, stop - start)
                    cells.write("\n".join(tidy[start:stop]) + "\n")
                else:
                    run = Block(block.line + start, "\n".join(original[start:stop]) + "\n")
                    self._write_rows(grid.split(run, iter(())))

    def _tidied(self, text: str, delimiter: str) -> str | None:
        """The lines without padding or a closing delimiter, where quotes and brackets do not make that hard."""
        mark = self.delimiter
        if delimiter == BLANKS:
            if any(character in text for character in '"[('):
                return None
            return "\n".join(["\t".join(filter(None, line.split(" "))) for line in text.replace("\t", " ").split("\n")])
        if delimiter != mark:
            return None if mark in text else text
        if '"' not in text and " " in text:
            for padded, bare in ((f"{mark} ", mark), (f" {mark}", mark), ("\n ", "\n"), (" \n", "\n")):
                for _ in range(_WIDEST_PADDING):
                    if padded not in text:
                        break
                    text = text.replace(padded, bare)
        surplus = text[: text.index("\n")].count(mark) == len(self._table.columns)
        if surplus and text.count(mark + "\n") == text.count("\n"):
            return text.replace(mark + "\n", "\n")
        return text

    def _write_rows(self, rows: Iterable[Row]) -> None:
        width = len(self._table.columns)
        for row in rows:
            # A row that is named `# 12` is data; skipping it would leave a joint unchecked.
            if not row.filled or (is_comment(row) and not any(map(is_number, row.cells[1:width]))):
                self._skipped = self._table.skip(row, self._skipped)
                continue
            problem = self._table.excess(row)
            if len(row.cells) < width and self._table.grid.delimiter is not None:
                problem = f"has {len(row.cells)} cell(s) where the table has {width}. Give each column a cell."
            if not problem and not self._table.selection.keeps(row):
                continue
            if self._table.grid.is_sheet:
                row = self._as_shown(row)
            self._count(row.line, 1, problem and f"The row {problem}")
            self._cells.writerow([self._text(row.cell(index)) for index in range(width)])

    def _as_shown(self, row: Row) -> Row:
        """A sheet's row, with the formulas and formats checked in the columns that are read."""
        table, cells = self._table, list(row.cells)
        is_total = TOTAL.fullmatch(str(row.filled[0]))
        for column, cell in zip(table.columns, row.cells, strict=False):
            if cell == UNCALCULATED and (column.name is None or (is_total and column.name == "cycles")):
                cells[column.index] = ""
            elif column.name is not None:
                table.check_calculated(row, column)
                if isinstance(cell, Formatted) and cell.unit == PER_CENT and not is_loading(column):
                    # A share is the stored fraction, unless the key itself is in per cent.
                    if column.unit == "%" or column.name.endswith("percent"):
                        cells[column.index] = round(cell * 100, 10)
                elif column.name not in LABELS:
                    table.check_format(row, column)
        return Row(row.line, cells)

    def _text(self, cell: Cell) -> str:
        if isinstance(cell, str):
            return cell
        text = cell_text(cell)
        return text.replace(".", ",") if self._table.decimal == "comma" else text


def _regular_lines(text: str, delimiter: str, width: int) -> NDArray[np.bool_] | None:
    """Which lines have `width` cells and nothing to trim or skip. None if quotes do more than enclose cells."""
    mark = ord(delimiter)
    data = np.frombuffer(b"\n" + text.encode(errors="replace"), dtype=np.uint8)
    is_break = (data == mark) | (data == _NEWLINE)
    breaks = np.flatnonzero(is_break)
    first, last = breaks[:-1] + 1, breaks[1:] - 1
    if '"' in text:
        quotes = np.flatnonzero(data == _QUOTE)
        if len(quotes) % 2 or not (is_break[quotes[0::2] - 1].all() and is_break[quotes[1::2] + 1].all()):
            return None
        enclosed = np.searchsorted(quotes, breaks) % 2 == 1
        if (data[breaks[enclosed]] == _NEWLINE).any():
            return None
        breaks = breaks[~enclosed]
        quoted = data[breaks[:-1] + 1] == _QUOTE
        first, last = breaks[:-1] + 1 + quoted, breaks[1:] - 1 - quoted
    starts = np.flatnonzero(data.take(breaks) == _NEWLINE)
    first_cells, filled = starts[:-1], first <= last
    first_bytes = data.take(first)
    padded = filled & ((first_bytes <= _SPACE) | (data.take(last) <= _SPACE))
    regular: NDArray[np.bool_] = (np.diff(starts) == width) & ~_STARTS_COMMENT.take(first_bytes.take(first_cells))
    if not filled.all():
        regular &= np.logical_or.reduceat(filled, first_cells)
    if padded.any():
        regular &= ~np.logical_or.reduceat(padded, first_cells)
    if not text.isascii() and _UNICODE_PADDING.search(text):
        regular &= [not _padded_with_unicode(delimiter).search(line) for line in text[:-1].split("\n")]
    return regular


@cache
def _padded_with_unicode(delimiter: str) -> re.Pattern[str]:
    blank, edge = _UNICODE_PADDING.pattern, f'["{re.escape(delimiter)}]'
    return re.compile(f"(?:^|{edge}){blank}|{blank}(?:{edge}|$)")


def _create(path: Path) -> TextIO:
    return path.open("w", encoding="utf-8", errors="replace", newline="")
