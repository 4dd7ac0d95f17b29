"""Checks that a history's rows are one signal: from one place, with times that run one way."""

import re
import warnings
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles.grid import Texts
from kb_engine.datafiles.headers import words_of
from kb_engine.datafiles.history_columns import HistoryColumns
from kb_engine.datafiles.history_rows import Piece
from kb_engine.datafiles.numerals import parse_number
from kb_engine.datafiles.options import option
from kb_engine.datafiles.table import Table
from kb_engine.errors import InputError, quote
from kb_engine.numeric import Floats

_ISO_TIME = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d")
_SECONDS = {"ms": 1e-3, "msec": 1e-3, "d": 86400.0, "day": 86400.0, "days": 86400.0}
_SECONDS |= dict.fromkeys(("min", "mins", "minute", "minutes"), 60.0)
_SECONDS |= dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0)
_SECONDS |= dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0)
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d))?")
_SECONDS_IN_A_DAY = 86400


def _seconds(clock: re.Match[str]) -> int:
    return 3600 * int(clock[1]) + 60 * int(clock[2]) + int(clock[3] or 0)


def _seconds_in(header: str) -> float | None:
    """By its last word, as in `time [min]`."""
    return _SECONDS.get("".join(words_of(header)[-1:]))


class SignalCheck:
    """Follows one series through its pieces."""

    def __init__(self, table: Table, columns: HistoryColumns) -> None:
        self._table, self._columns = table, columns
        self._places: dict[int, str] = {}
        self._last: tuple[float, float] | None = None
        """The last time and sample."""
        self._direction = 0.0
        self._span = 0.0
        self._seconds_each = _seconds_in(columns.times[-1].unit or columns.times[-1].header) if columns.times else None
        self._by_the_clock = 0.0
        self._first_text = ""
        self._last_text: tuple[str, float] = ("", 0.0)

    @property
    def seconds(self) -> float | None:
        """From the first time to the last, where their unit is known."""
        return abs(self._span) * self._seconds_each if self._span and self._seconds_each else None

    @property
    def least_seconds(self) -> float | None:
        """Also from the time of day alone, which misses any gap of whole days, or from times that have no unit."""
        is_time = any(column.header for column in self._columns.times)
        return self.seconds or self._by_the_clock or abs(self._span) * is_time or None

    def follow(self, piece: Piece) -> None:
        self._check_places(piece)
        if piece.times is None:
            return
        times, samples, lines = piece.times, piece.samples, piece.lines
        known = times != "" if times.dtype.kind == "U" else np.isfinite(times)
        if not known.all():
            times, samples, lines = times[known], samples[known], lines[known]
        if not len(times):
            return
        numbers = self._as_numbers(times.astype(np.str_)) if times.dtype.kind == "U" else np.asarray(times, np.float64)
        if numbers is None:
            self._check_texts(times.tolist(), samples, lines)
        else:
            self._check_order(numbers, samples, lines)

    def _check_places(self, piece: Piece) -> None:
        for column in self._columns.places:
            names = piece.labels[column.index]
            if not (named := names != "").any():
                continue
            first = self._places.setdefault(column.index, str(names[named.argmax()]))
            if (others := named & (names != first)).any():
                place = int(others.argmax())
                cause = f"{quote(str(names[place]))} follows {quote(first)}, and two signals cannot be counted as one."
                pick = f"Pick one with `where: {{{column.label}: {first[:40]}}}` (--where)"
                fix = f"{pick}, or count each with {option('series_column')}."
                raise self._table.refuse(f"{cause} {fix}", int(piece.lines[place]), column)

    def _as_numbers(self, texts: Texts) -> Floats | None:
        """None for a form of date that cannot be ordered without a guess."""
        with suppress(ValueError, OverflowError), warnings.catch_warnings(action="ignore"):
            if _ISO_TIME.match(texts[0]):
                moments = texts.astype("datetime64[us]").astype(np.float64)
                self._seconds_each = 1e-6
                return moments
            if self._table.decimal and parse_number(str(texts[0]), self._table.decimal) is not None:
                values = [parse_number(text, self._table.decimal) for text in texts.tolist()]
                if None not in values:
                    return np.array(values, dtype=np.float64)
            numbers = np.strings.replace(texts, ",", ".").astype(np.float64)
            return numbers if np.isfinite(numbers).all() else None
        return None

    def _check_order(self, times: Floats, samples: Floats, lines: NDArray[np.int64]) -> None:
        last, self._last = self._last, (float(times[-1]), float(samples[-1]))
        before = last or (float(times[0]), float(samples[0]))
        with np.errstate(over="ignore"):
            steps = np.diff(times, prepend=before[0])
        self._span += float(times[-1]) - before[0]
        if not self._direction and steps.any():
            self._direction = float(np.sign(steps[np.flatnonzero(steps)[0]]))
        doubtful = np.flatnonzero(steps <= 0 if self._direction >= 0 else steps >= 0)
        # A row that is written twice changes no cycle.
        earlier = np.where(doubtful > 0, samples[doubtful - 1], before[1])
        for place in doubtful[(steps[doubtful] != 0) | (samples[doubtful] != earlier)][:1]:
            raise self._refusal("is repeated" if steps[place] == 0 else "turns back", int(lines[place]))

    def _check_texts(self, times: list[str], samples: Floats, lines: NDArray[np.int64]) -> None:
        seen = {self._first_text, self._last_text[0]}
        self._first_text = self._first_text or times[0]
        for place, row in enumerate(zip(times, samples.tolist(), strict=True)):
            if row[0] in seen and row != self._last_text:
                raise self._refusal("is repeated", int(lines[place]))
            if (now := _CLOCK.search(row[0])) and (before := _CLOCK.search(self._last_text[0])):
                self._by_the_clock += (_seconds(now) - _seconds(before)) % _SECONDS_IN_A_DAY
            seen.add(row[0])
            self._last_text = row

    def _refusal(self, what: str, line: int) -> InputError:
        cause = (
            f"the time {what}, so this may be more than one signal. Pick one with {option('where')}, or count each "
            f"with {option('series_column')}. If the rows are one signal in order, set {option('time_column', 'none')}."
        )
        return self._table.refuse(cause, line, self._columns.times[-1])
