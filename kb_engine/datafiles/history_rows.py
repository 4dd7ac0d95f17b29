"""One pass through a history's file, which gives its samples with their lines, times and labels."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import reduce
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles import limits
from kb_engine.datafiles.grid import ColumnGrid, Row, Texts
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.history_columns import HistoryColumns
from kb_engine.datafiles.kinds import BY_CHANCE
from kb_engine.datafiles.layout import is_comment
from kb_engine.datafiles.numerals import cell_text, is_value
from kb_engine.datafiles.plain_blocks import read_plain
from kb_engine.datafiles.table import TOTAL, Table, is_sum
from kb_engine.datafiles.text import Block, TextGrid
from kb_engine.errors import quote
from kb_engine.numeric import Floats

_EXTREME = re.compile("max|min", re.IGNORECASE)
_STATISTIC = re.compile(r"(max(imum)?|min(imum)?|mean|average|avg|rms|std ?(dev)?)\s*[:=.]?", re.IGNORECASE)
_GAP = "a sample is missing here, and leaving it out could hide a peak. Fill it in or remove the row."
_LONGEST_LABEL = 200


@dataclass(frozen=True)
class Piece:
    samples: Floats
    lines: NDArray[np.int64]
    times: Floats | Texts | None
    labels: Mapping[int, Texts]
    """By column: the cells that name a place or a series, or give its count."""

    def part(self, rows: slice | NDArray[np.bool_]) -> "Piece":
        times = None if self.times is None else self.times[rows]
        return Piece(self.samples[rows], self.lines[rows], times, {i: cells[rows] for i, cells in self.labels.items()})


class Reading:
    def __init__(self, table: Table, columns: HistoryColumns, factor: float) -> None:
        self.table, self.columns, self.factor = table, columns, factor
        self.largest = limits.LARGEST_VALUE / max(factor, 1 / limits.LARGEST_VALUE)
        self.column, self.clock = columns.samples, columns.clock
        labels = (*columns.places, columns.series, columns.repeats, *table.selection.wanted)
        self.labels = {column.index for column in labels if column}
        self.started = False
        self.gap: Row | None = None
        self.footer: Row | None = None
        self.extremes: list[Row] = []
        """The rows under the samples that are labelled as their largest or least."""
        self.untimed: Row | None = None
        """A row without a time whose value is the sum so far: a total if nothing follows."""
        self.total = self.last = self.peak = 0.0
        """The sum, the last sample, and the largest magnitude before it."""
        self.count = self.last_line = self.skipped = 0
        self.end = 0
        """The last line of data, whether `where` keeps it or not."""

    def pieces(self) -> Iterator[Piece]:
        """In MPa, and none of them empty."""
        yield from (piece for piece in self._pieces() if len(piece.samples))
        if self.untimed:
            self.table.note_footer(self.untimed)
        elif not self.clock and self.count > BY_CHANCE and abs(self.last) > self.peak and self._ends_in_sum():
            cause = "is the sum of the samples above it. Label it `Total` or remove it; if it is a sample, repeat it."
            raise self.table.refuse(cause, self.last_line)
        self.table.note_skipped(self.skipped)
        self.table.beside.report()
        self.table.warn_if_cut_off(self.end)

    def _pieces(self) -> Iterator[Piece]:
        grid = self.table.grid
        if isinstance(grid, ColumnGrid) and grid.numeric[self.column.index]:
            yield from self._from_columns(grid)
        elif isinstance(grid, TextGrid):
            with closing(grid.blocks(self.table.first_line)) as blocks:
                for block in blocks:
                    yield self._from_plain_block(block) or self._from_rows(grid.split(block, blocks))
        else:
            with closing(grid.rows(self.table.first_line)) as rows:
                while some := list(islice(rows, 2**15)):
                    yield self._from_rows(some)

    def _from_columns(self, grid: ColumnGrid) -> Iterator[Piece]:
        times = [column.index for column in self.columns.times]
        is_number = len(times) == 1 and (grid.numeric[times[0]] or grid.temporal[times[0]])
        clock = grid.numbers(times[0]) if is_number else None
        labels = {index: grid.texts(index) for index in (self.labels if is_number else self.labels.union(times))}
        line, bound = 1, self.largest
        for samples in grid.numbers(self.column.index):
            texts = {index: next(pieces, np.empty(0, np.str_)) for index, pieces in labels.items()}
            if any(len(cells) != len(samples) for index, cells in texts.items() if index in self.labels):
                raise grid.refuse("is not as long as the column that labels its samples.", key=self.column)
            time = self._joined_times(texts) if clock is None else next(clock, None)
            if time is not None and len(time) != len(samples):  # it belongs to another variable
                time = None
            piece = self._selected(Piece(samples, np.arange(line, line + len(samples)), time, texts))
            line += len(samples)
            if len(piece.samples) and not -bound <= piece.samples.min() <= piece.samples.max() <= bound:
                bad = int(np.argmin(np.abs(piece.samples) <= bound))
                cause = _GAP if np.isnan(piece.samples[bad]) else f"{piece.samples[bad]} is too large to be real."
                raise grid.refuse(cause, int(piece.lines[bad]), self.column)
            yield Piece(piece.samples * self.factor, piece.lines, piece.times, piece.labels)

    def _joined_times(self, texts: Mapping[int, Texts]) -> Texts | None:
        parts = [texts[column.index] for column in self.columns.times]
        if len(set(map(len, parts))) != 1:
            return None
        return reduce(lambda date, time: np.strings.strip(np.strings.add(np.strings.add(date, " "), time)), parts)

    def _selected(self, piece: Piece) -> Piece:
        piece = Piece(piece.samples, piece.lines, piece.times, {index: piece.labels[index] for index in self.labels})
        for column in self.table.selection.wanted:
            piece = piece.part(self._fitting(column, piece))
        return piece

    def _fitting(self, column: Column, piece: Piece) -> NDArray[np.bool_]:
        values, firsts, places = np.unique(piece.labels[column.index], return_index=True, return_inverse=True)
        lines = piece.lines[firsts].tolist()
        fits = [self.table.selection.fits(column, *cell) for cell in zip(values.tolist(), lines, strict=True)]
        return np.array(fits, dtype=np.bool_)[places]

    def _from_plain_block(self, block: Block) -> Piece | None:
        if self.gap or self.footer or self.untimed:
            return None
        plain = read_plain(self.table, self.columns, block.text, self.labels)
        if plain is None or not (np.abs(plain.samples) <= self.largest).all():
            return None
        lines = np.arange(block.line, block.line + len(plain.samples))
        times = self._joined_times(plain.texts) if plain.time is None else plain.time
        self.end = int(lines[-1])
        return self._tallied(self._selected(Piece(plain.samples * self.factor, lines, times, plain.texts)))

    def _tallied(self, piece: Piece) -> Piece:
        if len(samples := piece.samples):
            self.peak = max(self.peak, abs(self.last), float(np.abs(samples[:-1]).max(initial=0)))
            self.total += float(samples.sum())
            self.count += len(samples)
            self.started = True
            self.last, self.last_line = float(samples[-1]), int(piece.lines[-1])
        return piece

    def _from_rows(self, rows: Iterable[Row]) -> Piece:
        table = self.table
        data = [row for row in table.content(rows) if self._is_sample(row)]
        if data and self.untimed:
            data, self.untimed = [self.untimed, *data], None
        table.settle_decimal(data, [self.column])
        samples = table.numbers(data, self.column, self.factor)
        if self._may_end_in_total(data, samples):
            self.untimed, samples = data.pop(), samples[:-1]
        texts = {
            index: np.array([cell_text(row.cell(index))[:_LONGEST_LABEL] for row in data], dtype=np.str_)
            for index in self.labels.union(column.index for column in self.columns.times)
        }
        if self.columns.repeats and table.grid.is_sheet:
            table.numbers(data, self.columns.repeats)  # refuses per cent, which the text would not show
        lines = np.array([row.line for row in data], dtype=np.int64)
        return self._tallied(Piece(samples, lines, self._joined_times(texts), texts))

    def _may_end_in_total(self, data: list[Row], samples: Floats) -> bool:
        if not data or not self.clock or data[-1].cell(self.clock.index) != "" or self.count + len(data) < 3:
            return False
        return samples[-1] != 0 and is_sum(samples[-1], self.total + samples[:-1].sum())

    def _ends_in_sum(self) -> bool:
        return self.last != 0 and is_sum(self.last, self.total - self.last)

    def _is_sample(self, row: Row) -> bool:
        table = self.table
        if not row.filled:
            # A row that kept no time, and a blank line among several columns, never held a sample.
            spacer = self.clock or (len(table.columns) > 1 and not row.cells and table.grid.delimiter is not None)
            if (self.started or row.cells) and not spacer:
                self.gap = self.gap or row
            self.skipped = table.skip(row, self.skipped)
            return False
        if is_comment(row):
            self.skipped = table.skip(row, self.skipped)
            return False
        if self._is_summary(row):
            table.prose.hear(row)
            if _EXTREME.match(str(row.filled[0])) and len(self.extremes) < limits.HEAD_ROWS:
                self.extremes.append(row)
            if self.footer is None:
                self.footer = row
                table.note_footer(row)
            return False
        if self.footer:
            raise table.misplaced(self.footer)
        if table.grid.has_channels and row.cell(self.column.index) == "":  # this channel may be the shorter one
            self.gap = self.gap or row
            return False
        if self.gap:
            raise table.refuse(_GAP, self.gap.line)
        if cause := table.excess(row):
            raise table.refuse(cause, row.line)
        self.end = row.line
        if not table.selection.keeps(row):
            return False
        if row.cell(self.column.index) == "":
            raise table.refuse(_GAP, row.line, self.column)
        self.started = True
        return True

    def _is_summary(self, row: Row) -> bool:
        first, table = row.filled[0], self.table
        if is_value(first):
            return False
        if TOTAL.fullmatch(str(first)):
            return True
        if not is_value(row.cell(self.column.index)):
            return first != row.cell(self.column.index) and table.is_footer(row)
        # Where every row has a label, `max` and `min` name samples.
        if not is_value(table.sample[0].filled[0]):
            return False
        if _STATISTIC.fullmatch(str(first)):
            return True
        if self.clock and first == row.cell(self.clock.index) and not any(map(str.isdigit, str(first))):
            cause = f"{quote(first)} is not a time. Give the row a time if it is a sample, or else remove it."
            raise table.refuse(cause, row.line, self.clock)
        return False
