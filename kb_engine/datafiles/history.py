"""A stress history, streamed in order."""

import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import islice

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.delimiters import BLANKS, split_line
from kb_engine.datafiles.factors import is_other_quantity, stress_factor
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import TIME, Column, vocabulary
from kb_engine.datafiles.layout import is_comment
from kb_engine.datafiles.numerals import is_value, parse_number
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.table import TOTAL, Floats, Table, is_sum
from kb_engine.datafiles.text import Block, TextGrid
from kb_engine.datafiles.units import find_unit
from kb_engine.errors import quote

CHUNK_SAMPLES = 2**20
_BY_CHANCE = 8
"""Fewer samples may well rise evenly, or end in their own sum."""

_NAMES = TIME | vocabulary(
    stress="stresses, σ, stress history, history, nominal stress, spänning, Spannung, contrainte",
    strain="ε, eps, töjning, Dehnung",
    cycles="count, counts, number of cycles",
    stress_range="range, Δσ",
)
_STATISTIC = re.compile(r"(max(imum)?|min(imum)?|mean|average|avg|rms|std ?(dev)?)\s*[:=.]?", re.IGNORECASE)
_NEEDS_CARE = ("#", "%", "//", "```", "tot", "sum", "som", "gesamt", "σ", "∑", "max", "min", "mean", "av", "rms", "std")
"""A block with one of these may hold a comment or a summary row."""
_PLAIN_CHARACTERS = b"0123456789+-.,;:|eETZ \t\n"
_GAP = "a sample is missing here, and leaving it out could hide a peak. Fill it in or remove the row."


class HistoryTable:
    """A history file. Its header is checked on opening, and its samples as `chunks` reaches them."""

    def __init__(self, table: Table) -> None:
        table.grid.check_length(limits.HISTORY_SAMPLES)
        self._table = table
        self._column = _find_column(table)
        self._factor = stress_factor(table, self._column)
        if len(table.columns) > 1:
            table.note(f"Samples in {self._column}.")

    @property
    def notes(self) -> tuple[str, ...]:
        """What was decided; complete once `chunks` has run to its end."""
        return tuple(self._table.notes)

    def chunks(self) -> Iterator[Floats]:
        """The samples in MPa, in file order and bounded pieces. Each call reads the file afresh."""
        pending: list[Floats] = []
        held = total = 0
        for piece in _Reading(self._table, self._column, self._factor).pieces():
            pending.append(piece)
            held, total = held + len(piece), total + len(piece)
            if total > limits.HISTORY_SAMPLES:
                raise self._table.grid.too_long(limits.HISTORY_SAMPLES)
            if held >= CHUNK_SAMPLES:
                yield np.concatenate(pending) if len(pending) > 1 else piece
                pending, held = [], 0
        if not total:
            raise self._table.refuse("has no samples.")
        if held:
            yield np.concatenate(pending)


def read_history(source: Source, options: ReadOptions | None = None) -> HistoryTable:
    return HistoryTable(Table(source, options or ReadOptions(), _NAMES, limits.FILE_BYTES, may_be_single=True))


def _dimension(column: Column) -> str | None:
    unit = find_unit(column.unit or "")
    return unit.dimension if unit else None


def _is_clock(column: Column) -> bool:
    if column.name in ("time", "index"):
        return column.name == "time" or _dimension(column) not in ("stress", "strain")
    return _dimension(column) == "time" or bool(re.match(r"(time|date)\b", column.title, re.IGNORECASE))


def _rises_evenly(table: Table) -> bool:
    for decimal in ("point", "comma"):
        times = np.array([parse_number(row.cell(0), decimal) for row in table.sample], dtype=np.float64)
        steps = np.diff(times.clip(-limits.LARGEST_VALUE, limits.LARGEST_VALUE))
        if len(steps) >= _BY_CHANCE and 0 < steps.min() >= 0.9 * steps.max():
            return True
    return False


def _find_column(table: Table) -> Column:
    if chosen := table.chosen():
        if _is_clock(chosen) and len(table.columns) > 1 and table.options.unit is None:
            cause = f"is a time or a row number. Change {option('column')}, or set {option('unit')} if it is a stress."
            raise table.refuse(cause, key=chosen)
        return chosen
    if {"cycles", "stress_range"} & {column.name for column in table.columns} and len(table.columns) > 1:
        raise table.refuse(f"looks like a spectrum. If it is a history, choose its {option('column')}.")
    if len(table.columns) == 1 and table.columns[0].name != "time":
        return table.columns[0]
    candidates = [c for c in table.columns if not _is_clock(c) and (c.name or table.holds_numbers(c))]
    if table.has_header:
        candidates = [column for column in candidates if column.header] or candidates
    # A named stress wins only over columns that are plainly something else, not over another gauge.
    stresses = [c for c in candidates if _dimension(c) in (None, "stress", "strain", "count")]
    stresses = [column for column in stresses if not is_other_quantity(column)]
    if len(stresses) > 1 and stresses[0] == Column(0) and _rises_evenly(table):
        table.note("Column 1 rises evenly: taken as the time.")
        stresses = stresses[1:]
    return table.only(stresses or candidates, "samples")


class _Reading:
    """One pass through a history."""

    def __init__(self, table: Table, column: Column, factor: float) -> None:
        self.table, self.column, self.factor = table, column, factor
        self.clock = next((other for other in table.columns if other != column and _is_clock(other)), None)
        self.started = False
        self.gap: Row | None = None
        self.footer: Row | None = None
        self.untimed: tuple[Row, Floats] | None = None
        """A row without a time whose value is the sum so far: a total if nothing follows."""
        self.total = self.last = self.peak = 0.0
        """The sum, the last sample, and the largest magnitude before it."""
        self.count = self.last_line = self.skipped = 0

    def pieces(self) -> Iterator[Floats]:
        grid = self.table.grid
        if isinstance(grid, ParquetGrid) and grid.numeric[self.column.index]:
            yield from self._from_parquet(grid)
        elif isinstance(grid, TextGrid):
            with closing(grid.blocks(self.table.first_line)) as blocks:
                for block in blocks:
                    plain = self._from_plain_block(block, grid.delimiter)
                    yield self._from_rows(grid.split(block, blocks)) if plain is None else plain
        else:
            with closing(grid.rows(self.table.first_line)) as rows:
                while some := list(islice(rows, 2**15)):
                    yield self._from_rows(some)
        if self.untimed:
            self.table.note_footer(self.untimed[0])
        elif not self.clock and self.count > _BY_CHANCE and abs(self.last) > self.peak and self._ends_in_sum():
            cause = "is the sum of the samples above it. Label it `Total` or remove it; if it is a sample, repeat it."
            raise self.table.refuse(cause, self.last_line)
        self.table.note_skipped(self.skipped)

    def _from_parquet(self, grid: ParquetGrid) -> Iterator[Floats]:
        line = 1
        for samples in grid.numbers(self.column.index):
            bound = limits.LARGEST_VALUE / self.factor
            if not -bound <= samples.min() <= samples.max() <= bound:
                bad = int(np.argmin(np.abs(samples) <= bound))
                cause = _GAP if np.isnan(samples[bad]) else f"{samples[bad]} is too large to be real."
                raise grid.refuse(cause, line + bad, self.column)
            line += len(samples)
            yield samples if self.factor == 1 else samples * self.factor

    def _from_plain_block(self, block: Block, delimiter: str) -> Floats | None:
        """The quick way through a block of ordinary rows; None leaves any other block to `_from_rows`."""
        text, decimal = block.text, self.table.decimal
        if self.gap or self.footer or self.untimed or text.isspace() or (decimal == "comma" and delimiter == ","):
            return None
        if text.encode(errors="replace").translate(None, _PLAIN_CHARACTERS):
            lowered = text.lower()
            if any(mark in lowered for mark in _NEEDS_CARE) or not re.sub("[\t\n]", "", text).isprintable():
                return None
            inner = f"[^\\n{re.escape(delimiter)}]"
            if '"' in text and re.search(f'"(?<={inner}"){inner}', text):  # NumPy reads "1"2 as 12
                return None
        if decimal == "comma":
            text = text.replace(".", "?").replace(",", ".")
        elif decimal is None:  # only whole numbers may pass until the mark is known
            text = text.replace(".", "?")
        lines = text[:-1].split("\n")
        # Naming every column makes NumPy refuse a ragged row.
        fields = [(f"c{c.index}", "f8" if c == self.column else "U1") for c in self.table.columns]
        if delimiter not in (BLANKS, "") and lines[0].count(delimiter) == len(fields):
            fields.append(("beyond", "U1"))
        try:
            mark = None if delimiter == BLANKS else delimiter or "\0"
            rows = np.loadtxt(lines, dtype=fields, delimiter=mark, comments=None, quotechar='"', ndmin=1)
        except ValueError:
            return None
        samples: Floats = rows[f"c{self.column.index}"]
        if len(rows) != len(lines) or not (np.abs(samples) <= limits.LARGEST_VALUE / self.factor).all():
            return None
        if text.count('"') % 2 or (len(fields) > len(self.table.columns) and (rows["beyond"] != "").any()):
            return None
        if self.clock and np.strings.isalpha(rows[f"c{self.clock.index}"]).any():
            return None
        if self.clock and not any(map(str.isdigit, (split_line(lines[-1], delimiter) or [""])[self.clock.index])):
            return None
        return self._tallied(samples * self.factor, block.line + len(lines) - 1)

    def _tallied(self, samples: Floats, last_line: int) -> Floats:
        self.peak = max(self.peak, abs(self.last), float(np.abs(samples[:-1]).max(initial=0)))
        self.total += float(samples.sum())
        self.count += len(samples)
        self.started = True
        self.last, self.last_line = float(samples[-1]), last_line
        return samples

    def _from_rows(self, rows: Iterable[Row]) -> Floats:
        table = self.table
        data = [row for row in table.content(rows) if self._is_sample(row)]
        if not data:
            return np.empty(0)
        table.settle_decimal(data, [self.column])
        samples = table.numbers(data, self.column, self.factor)
        self._tallied(samples, data[-1].line)
        if self.untimed:
            samples, self.untimed = np.concatenate([self.untimed[1], samples]), None
        if self.clock and data[-1].cell(self.clock.index) == "" and self._ends_in_sum():
            self.untimed = (data[-1], samples[-1:])
            return samples[:-1]
        return samples

    def _ends_in_sum(self) -> bool:
        return self.count > 2 and self.last != 0 and is_sum(self.last, self.total - self.last)

    def _is_sample(self, row: Row) -> bool:
        table = self.table
        if not row.filled:
            # A row that kept no time, and a blank line among several columns, never held a sample.
            spacer = self.clock or (len(table.columns) > 1 and not row.cells and table.grid.delimiter is not None)
            if (self.started or row.cells) and not spacer:
                self.gap = self.gap or row
            self.skipped = table.one_more_skipped(self.skipped)
            return False
        if is_comment(row):
            self.skipped = table.one_more_skipped(self.skipped)
            return False
        if self._is_summary(row):
            if self.footer is None:
                self.footer = row
                table.note_footer(row)
            return False
        if self.footer:
            raise table.misplaced(self.footer)
        if self.gap:
            raise table.refuse(_GAP, self.gap.line)
        if cause := table.excess(row):
            raise table.refuse(cause, row.line)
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
