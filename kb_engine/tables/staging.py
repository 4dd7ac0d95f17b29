"""Copies a table's data rows to a strictly regular CSV file, which DuckDB then reads without guessing."""

import csv
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import TextIO

import numpy as np

from kb_engine.tables import limits
from kb_engine.tables.delimiters import BLANKS
from kb_engine.tables.grid import Row
from kb_engine.tables.layout import is_comment
from kb_engine.tables.numerals import PADDING, Cell, is_number
from kb_engine.tables.table import Table
from kb_engine.tables.text import TextGrid

_NEWLINE, _QUOTE, _SPACE = b'\n" '


class Staging:
    """Writes `cells.csv`, and `marks.csv` with the row, the line less the row, and the problem, where these change."""

    def __init__(self, table: Table, folder: Path) -> None:
        self._table = table
        self.delimiter = (table.grid.delimiter or "").strip(BLANKS) or ","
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
            if isinstance(grid, TextGrid):
                with closing(grid.blocks(table.first_line)) as blocks:
                    for block in blocks:
                        if grid.delimiter == self.delimiter and (count := self._regular_lines(block.text)):
                            self._count(block.line, count)
                            cells.write(block.text)
                        else:
                            self._write_rows(grid.split(block, blocks))
            else:
                self._write_rows(table.content(grid.rows(table.first_line)))
        if self._skipped:
            table.note(f"Empty or comment rows skipped: {self._skipped}.")

    def _count(self, line: int, rows: int, problem: str | None = None) -> None:
        offset = line - (self.rows + 1)
        if offset != self._offset or problem or self._had_problem:
            self._marks.writerow([self.rows + 1, offset, problem or ""])
            self.marks += 1
        self._offset, self._had_problem = offset, bool(problem)
        self.rows += rows
        if self.rows > limits.BATCH_ROWS:
            raise self._table.refuse(f"has more than the limit of {limits.BATCH_ROWS:,} rows.")

    def _regular_lines(self, text: str) -> int:
        """The number of lines, if each has the table's width and nothing to trim, skip or unquote; else 0."""
        width, mark = len(self._table.columns), ord(self.delimiter)
        data = np.frombuffer(b"\n" + text.encode(errors="replace"), dtype=np.uint8)
        breaks = np.flatnonzero((data == mark) | (data == _NEWLINE))
        if '"' in text:
            quotes = np.flatnonzero(data == _QUOTE)
            beside = np.concatenate([data[quotes[0::2] - 1], data[quotes[1::2] + 1]])
            if len(quotes) % 2 or not ((beside == mark) | (beside == _NEWLINE)).all():
                return 0
            breaks = breaks[np.searchsorted(quotes, breaks) % 2 == 0]
        lines, ends = text.count("\n"), breaks[::width]
        if len(breaks) != lines * width + 1 or (data[ends] != _NEWLINE).any():
            return 0
        if np.isin(data[ends[:-1] + 1], list(b"#%/")).any():
            return 0
        # Spaces and control characters, and any other character outside ASCII that is blank, may be padding.
        edges = np.concatenate([breaks[:-1] + 1, breaks[1:] - 1])
        edges += np.where(data[edges] == _QUOTE, np.repeat([1, -1], len(breaks) - 1), 0)
        first_or_last = data[edges]
        if ((first_or_last <= _SPACE) & (first_or_last != mark) & (first_or_last != _NEWLINE)).any():
            return 0
        if not text.isascii() and any(blank in text for blank in PADDING if not blank.isascii()):
            return 0
        # A row of empty cells has nothing but delimiters and quotes.
        content = (data != mark) & (data != _NEWLINE) & (data != _QUOTE)
        short = np.diff(ends) <= 3 * width
        return 0 if short.any() and not np.logical_or.reduceat(content, ends[:-1]).all() else lines

    def _write_rows(self, rows: Iterable[Row]) -> None:
        width = len(self._table.columns)
        for row in rows:
            # A row that is named `# 12` is data; skipping it would leave a joint unchecked.
            if not row.filled or (is_comment(row) and not any(map(is_number, row.cells[1:width]))):
                self._skipped += 1
                continue
            problem = self._table.excess(row)
            if len(row.cells) < width and self._table.grid.delimiter is not None:
                problem = f"has {len(row.cells)} cells where the table has {width}. Give each column a cell."
            self._count(row.line, 1, problem and f"The row {problem}")
            self._cells.writerow([self._text(row.cell(index)) for index in range(width)])

    def _text(self, cell: Cell) -> str:
        if isinstance(cell, str):
            return cell
        text = repr(cell).removesuffix(".0")
        return text.replace(".", ",") if self._table.decimal == "comma" else text


def _create(path: Path) -> TextIO:
    return path.open("w", encoding="utf-8", errors="replace", newline="")
