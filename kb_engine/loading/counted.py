"""Counts a history file: for a case, or on its own."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict, cast

import numpy as np

from kb_engine import datafiles
from kb_engine.case.source import validated
from kb_engine.counting import Cycles, CycleStore, Residue, count_chunks
from kb_engine.datafiles import ReadOptions, Source, limits
from kb_engine.datafiles.cycle_files import CYCLE_HEADERS, merged, upper_edges, write_spectrum
from kb_engine.datafiles.units import SECONDS_IN_A_YEAR
from kb_engine.errors import InputError
from kb_engine.files import FileKind, check_output, has_columns, replacing
from kb_engine.numeric import Floats

if TYPE_CHECKING:
    from kb_engine.datafiles import HistoryTable, Series

MAX_LISTED_CYCLES = 5_000_000
NARROWEST_BIN = 1e-6
"""MPa."""
_TIME_UNITS = (("days", 86400), ("hours", 3600), ("minutes", 60), ("s", 1))
CYCLES_FILE = FileKind("a table of cycles as `count` wrote it", lambda path: has_columns(path, CYCLE_HEADERS))


class CountedCycle(TypedDict):
    stress_range: float
    mean: float
    count: float


class UnreadPart(TypedDict):
    key: str
    reason: str
    blocks: bool


class CountedFile(TypedDict):
    cycles: list[CountedCycle]
    residue: Residue
    samples: int
    total_cycles: float
    warnings: list[str]
    assumptions: list[str]
    unused: list[UnreadPart]
    notes: list[str]


def count_table(table: "HistoryTable", residue: Residue | None) -> CycleStore:
    """With no `residue`, series that have counts are repeating, and any other history has half cycles."""
    residue = residue or ("repeating" if table.has_repeats else "half_cycles")
    return count_series(table.series(), residue) if table.has_series else count_chunks(table.chunks(), residue)


def count_series(all_series: Iterable["Series"], residue: Residue) -> CycleStore:
    """The cycles of each series on its own, as often as it occurs."""
    store, constant = _SeriesStore(residue), 0
    for series in all_series:
        own = count_chunks(series.chunks, residue)
        store.samples += own.samples
        constant += not own.total_cycles
        for piece in own if series.repeats else ():
            store.add_piece(piece, series.repeats)
    store.finish()
    if constant:
        store.warnings = (f"Series that are constant or have one sample, and so no cycles: {constant:,}.",)
    return store


class _SeriesStore(CycleStore):
    """Keeps the counts apart, as a plain store would set aside room for a new piece at each change of count."""

    def __init__(self, residue: Residue) -> None:
        super().__init__(residue)
        self._lengths: list[int] = []
        self._run_counts: list[float] = []

    def add_piece(self, piece: Cycles, repeats: float) -> None:
        half = piece.ranges / 2
        for count in np.unique(piece.counts).tolist():
            run = piece.counts == count
            self.add(piece.means[run] + half[run], piece.means[run] - half[run])
            self._lengths.append(int(run.sum()))
            self._run_counts.append(count * repeats)

    def finish(self) -> None:
        self.flush()
        self.total_cycles = float(np.dot(self._lengths, self._run_counts))

    def __iter__(self) -> Iterator[Cycles]:
        ends, counts, start = np.cumsum(self._lengths), np.array(self._run_counts), 0
        for piece in super().__iter__():
            places = np.arange(start, start + len(piece.ranges))
            yield replace(piece, counts=counts[np.searchsorted(ends, places, side="right")])
            start += len(places)

    def cycles(self) -> Cycles:
        return replace(super().cycles(), counts=np.repeat(self._run_counts, np.array(self._lengths, dtype=np.intp)))


def count_file(
    file: Source,
    residue: str | None,
    options: Mapping[str, object],
    most: int | None = None,
    *,
    output: Path | None = None,
    bin_width: float | None = None,
) -> CountedFile:
    """The cycles as plain data: all of them, or only the `most` largest. `output` gets them all, as a spectrum."""
    _check_output(file, output, bin_width)
    table = datafiles.read_history(file, validated(ReadOptions, dict(options)))
    kind = cast("Residue | None", residue)  # the counter refuses any other
    if output is None:
        store, written = count_table(table, kind), []
    else:
        store = count_table(table, kind)
        with replacing(output, CYCLES_FILE) as scratch:
            written = [_write(scratch, output, table, store, bin_width)]
    return {
        "cycles": _listed(store, most, file),
        "residue": store.residue,
        "samples": store.samples,
        "total_cycles": store.total_cycles,
        "warnings": [*table.warnings, *store.warnings],
        "assumptions": list(table.assumptions),
        "unused": [{"key": it.name, "reason": it.reason, "blocks": it.blocks} for it in table.unread],
        "notes": [*table.notes, *_duration(table.seconds), *written],
    }


def _duration(seconds: float | None) -> list[str]:
    if seconds is None:
        return []
    unit, size = next((pair for pair in _TIME_UNITS if seconds >= 2 * pair[1]), _TIME_UNITS[-1])
    lasts = f"The record lasts {seconds / size:.4g} {unit}"
    return [f"{lasts}: `period_years: {seconds / SECONDS_IN_A_YEAR:.3e}`, if it is typical of all hours of the year."]


def _listed(store: CycleStore, most: int | None, file: Source) -> list[CountedCycle]:
    if most is None:
        if sum(len(piece.ranges) for piece in store) > MAX_LISTED_CYCLES:
            cause = f"has more than {MAX_LISTED_CYCLES:,} cycles, too many to list; `check` sums any number of them."
            raise InputError(cause, place=str(file) if isinstance(file, Path) else file.name)
        whole = store.cycles()
        kept = merged(whole.ranges, whole.means, whole.counts)
    else:
        kept = (np.empty(0), np.empty(0), np.empty(0))
        for piece in store:
            large = piece.ranges >= (kept[0][-1] if len(kept[0]) == most else 0)
            ranges, means, counts = _added(kept, piece.ranges[large], piece.means[large], piece.counts[large])
            kept = (ranges[:most], means[:most], counts[:most])
    rows = np.column_stack(kept).tolist()
    return [{"stress_range": stress_range, "mean": mean, "count": count} for stress_range, mean, count in rows]


def _added(kept: tuple[Floats, Floats, Floats], *more: Floats) -> tuple[Floats, Floats, Floats]:
    return merged(*map(np.concatenate, zip(kept, more, strict=True)))


def _check_output(file: Source, output: Path | None, bin_width: float | None) -> None:
    if bin_width is not None and not (math.isfinite(bin_width) and NARROWEST_BIN <= bin_width <= limits.GREATEST_PEAK):
        raise InputError(f"must be from {NARROWEST_BIN:f} to {limits.GREATEST_PEAK:,g} MPa.", key="--bin-width")
    if output is None:
        if bin_width is not None:
            raise InputError("goes only with -o OUT.", key="--bin-width")
        return
    if isinstance(file, Path) and output.exists() and file.exists() and output.samefile(file):
        raise InputError("is the history itself. Write the cycles to another file.", place=str(output))
    if output.suffix.casefold() != ".csv":
        raise InputError("must end in .csv, which is what `count` writes.", place=str(output))
    check_output(output, CYCLES_FILE)


def _write(scratch: Path, output: Path, table: "HistoryTable", store: CycleStore, bin_width: float | None) -> str:
    """Gives a note of what it wrote."""
    # The spectrum would look complete, and a check of it could pass.
    for unread in table.unread:
        if unread.blocks:
            raise InputError(f"is not written, as {unread.name} went unread. {unread.reason}", place=str(output))
    too_many = InputError("would be too long for a spectrum. Give a --bin-width, or a wider one.", place=str(output))
    kept = (np.empty(0), np.empty(0), np.empty(0))
    for piece in store:
        if bin_width:
            kept = _added(kept, upper_edges(piece.ranges, bin_width), np.zeros(len(piece.ranges)), piece.counts)
        else:
            kept = _added(kept, piece.ranges, piece.means, piece.counts)
        if len(kept[0]) > limits.SMALL_TABLE_ROWS:
            raise too_many
    ranges, means, counts = kept
    write_spectrum(scratch, ranges, None if bin_width else means, counts)
    if scratch.stat().st_size > limits.SMALL_TABLE_BYTES:
        raise too_many
    how = f", each range rounded up to a multiple of {bin_width:g} MPa, without means" if bin_width else ""
    return f"Wrote {len(ranges):,} rows to {output}{how}."
