"""A stress history, streamed in order."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.factors import check_peak, count_factor, stress_factor
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.history_columns import NAMES, find_columns
from kb_engine.datafiles.history_rows import Piece, Reading
from kb_engine.datafiles.numerals import any_number, parse_number, why_ambiguous, why_unreadable
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.reading_log import Unread
from kb_engine.datafiles.sequence import SignalCheck
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.table import Table
from kb_engine.errors import quote
from kb_engine.numeric import Floats

_ABOUT_HALF = 0.52

CHUNK_SAMPLES = 2**20

_REDUCED = re.compile(r"(?<![a-z])(rms|avg|average|mean|std|envelope)(?![a-z])", re.IGNORECASE)


@dataclass(frozen=True)
class Series:
    """One signal of a file, to be counted on its own."""

    name: str
    repeats: float
    """How often it occurs."""
    chunks: Iterator[Floats]
    """Its samples in MPa, to be run through before the next series is taken."""


class HistoryTable:
    """A history file. Its header is checked on opening, and its samples as they are reached.

    The notes, assumptions, warnings and unread numbers are complete once `chunks` or `series` has run to its end.
    """

    def __init__(self, table: Table) -> None:
        table.grid.check_length(limits.HISTORY_SAMPLES)
        table.refuse_options("a history", "bins", "position_column", "rows_are")
        self._table = table
        self.seconds: float | None = None
        """How long a single signal lasts, once it has been read through; None where its times do not say."""
        self.least_seconds: float | None = None
        self._columns = find_columns(table)
        samples = self._columns.samples
        self._factor = stress_factor(table, samples)
        if len(table.columns) > 1:
            table.note(f"Samples in {samples}.")
        if table.grid.heading and (caution := table.grid.heading.cautions.get(samples.index)):
            table.log.warn(f"The {samples} {caution}.")
        elif _REDUCED.search(samples.title) or _REDUCED.search(samples.title):
            table.log.warn(f"The {samples} seems to hold averages or peaks, in which cycles are lost.")
        if self._columns.series:
            table.assume("Each series is counted on its own; a swing from one to the next is not counted.")

    @property
    def notes(self) -> tuple[str, ...]:
        return self._table.log.notes

    @property
    def assumptions(self) -> tuple[str, ...]:
        return self._table.log.assumptions

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._table.log.warnings

    @property
    def unread(self) -> tuple[Unread, ...]:
        return self._table.log.unread

    @property
    def has_series(self) -> bool:
        """Whether it must be read through `series`."""
        return self._columns.series is not None or self.has_repeats

    @property
    def has_repeats(self) -> bool:
        return self._columns.repeats is not None

    def chunks(self) -> Iterator[Floats]:
        """The samples in MPa, in file order and bounded pieces. Each call reads the file afresh."""
        if self.has_series:
            raise self._table.refuse(f"is read as one signal here. Pick one series with {option('where')}.")
        for series in self.series():
            yield from series.chunks

    def series(self) -> Iterator[Series]:
        """Each series in file order; a plain history is one. Each call reads the file afresh."""
        seen: set[str] = set()
        for name, named_pieces in groupby(self._named_pieces(), key=lambda pair: pair[0]):
            pieces = (piece for _, piece in named_pieces)
            first = next(pieces)
            if name in seen:
                cause = f"{quote(name)} comes again after another series. Sort the rows, or set {option('where')}."
                raise self._table.refuse(cause, int(first.lines[0]), self._columns.series)
            if len(seen) == limits.SERIES:
                raise self._table.refuse(f"has more than the limit of {limits.SERIES:,} series.")
            seen.add(name)
            repeats = self._repeats(first)
            yield Series(name, repeats, _gathered(self._checked(first, pieces, repeats)))
        if self._columns.series:
            self._table.note(f"{len(seen):,} series in {self._columns.series}.")

    def _named_pieces(self) -> Iterator[tuple[str, Piece]]:
        key = self._columns.series
        for piece in self._pieces():
            if key is None:
                yield "", piece
                continue
            names = piece.labels[key.index]
            for start, stop in pairwise([0, *(np.flatnonzero(names[1:] != names[:-1]) + 1), len(names)]):
                if not names[start]:
                    raise self._table.refuse("names no series. Fill it in.", int(piece.lines[start]), key)
                yield str(names[start]), piece.part(slice(start, stop))

    def _pieces(self) -> Iterator[Piece]:
        table, total, peak, low, high = self._table, 0, 0.0, np.inf, -np.inf
        reading = Reading(table, self._columns, self._factor)
        for piece in reading.pieces():
            total += len(piece.samples)
            if total > limits.HISTORY_SAMPLES:
                raise table.grid.too_long(limits.HISTORY_SAMPLES)
            low, high = min(low, float(piece.samples.min())), max(high, float(piece.samples.max()))
            peak = max(high, -low)
            if peak > limits.GREATEST_PEAK:
                check_peak(table, self._columns.samples, peak)
            yield piece
        if not total:
            raise table.selection.nothing_kept("has no samples.")
        check_peak(table, self._columns.samples, peak)
        for row in reading.extremes if not table.selection.wanted else ():
            stated = any_number(row.cell(self._columns.samples.index), table.decimal)
            if stated is not None and abs(stated * self._factor - (high + low) / 2) > _ABOUT_HALF * (high - low):
                reason = "The samples do not reach it, so their peaks may be lost."
                table.log.leave(f"{table.grid.line_word} {row.line}", reason, blocks=True)
        if total < table.grid.promised_rows and not table.selection.wanted:
            table.log.warn(f"The header states {table.grid.promised_rows:,} samples, but {total:,} are there.")

    def _checked(self, first: Piece, rest: Iterator[Piece], repeats: float) -> Iterator[Floats]:
        check = SignalCheck(self._table, self._columns)
        piece: Piece | None = first
        while piece:
            check.follow(piece)
            if column := self._columns.repeats:
                self._check_repeats(piece, column, repeats)
            yield piece.samples
            piece = next(rest, None)
        self.seconds = None if self.has_series else check.seconds
        self.least_seconds = None if self.has_series else check.least_seconds

    def _repeats(self, first: Piece) -> float:
        column = self._columns.repeats
        return 1.0 if column is None else self._count_in(column, str(first.labels[column.index][0]), first.lines[0])

    def _check_repeats(self, piece: Piece, column: Column, repeats: float) -> None:
        """The count stands on a series' first row, and on the others it is the same or left out."""
        texts, firsts = np.unique(piece.labels[column.index], return_index=True)
        for text, line in zip(texts.tolist(), piece.lines[firsts], strict=True):
            if text and self._count_in(column, text, line) != repeats:
                cause = (
                    f"{quote(text)} differs from the count above it in the same series. See {option('series_column')}."
                )
                raise self._table.refuse(cause, int(line), column)

    def _count_in(self, column: Column, text: str, line: np.int64) -> float:
        table = self._table
        decimal = table.decimal if table.grid.delimiter is not None else "point"
        readings = {parse_number(text, "point"), parse_number(text, "comma")} - {None}
        if decimal is None and len(readings) > 1:
            raise table.refuse(why_ambiguous(text), int(line), column)
        count = any_number(text, decimal)
        if count is None:
            raise table.refuse(why_unreadable(text, decimal or "point"), int(line), column)
        if not 0 <= count <= limits.LARGEST_VALUE:
            raise table.refuse(f"{quote(text)} cannot be the count of a series.", int(line), column)
        return count * count_factor(table, column)


def _gathered(pieces: Iterable[Floats]) -> Iterator[Floats]:
    pending: list[Floats] = []
    held = 0
    for piece in pieces:
        pending.append(piece)
        held += len(piece)
        if held >= CHUNK_SAMPLES:
            yield np.concatenate(pending) if len(pending) > 1 else piece
            pending, held = [], 0
    if held:
        yield np.concatenate(pending)


def read_history(source: Source, options: ReadOptions | None = None) -> HistoryTable:
    return HistoryTable(Table(source, options or ReadOptions(), NAMES, limits.FILE_BYTES, may_be_single=True))
