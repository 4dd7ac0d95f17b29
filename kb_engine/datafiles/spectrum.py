"""A stress spectrum: ranges and their cycle counts."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.bins import (
    doubling,
    holds_intervals,
    look_like_edges,
    needs_bins,
    ranges_between,
    within_intervals,
)
from kb_engine.datafiles.count_columns import (
    TAKE_DIFFERENCES,
    is_cumulative,
    may_be_counts,
    read_counts,
    refuse_rival_counts,
)
from kb_engine.datafiles.dates import days_spanned
from kb_engine.datafiles.factors import check_peak, range_factor, refuse_row_numbers, stress_factor
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import LOADING, Column, header_key, vocabulary
from kb_engine.datafiles.matrix import MatrixLayout, find_matrix_or_table, read_matrix, warn_of_idle_bins
from kb_engine.datafiles.numerals import any_number, is_value
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.other_columns import hold_to_extremes
from kb_engine.datafiles.reading_log import Unread
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.spectrum_columns import SpectrumColumns, find_columns
from kb_engine.datafiles.spectrum_others import account_for_others
from kb_engine.datafiles.table import Table, is_sum
from kb_engine.datafiles.worked_out import follows_from
from kb_engine.numeric import Floats

_NAMES = LOADING | vocabulary(
    mean="means, mean stress, stress mean, σm, σmean, Sm, Smean, average, medelspänning, Mittelspannung",
    stress_range="peak to peak, range mid, mid range bin, range centre, range center, range bin, range class",
)
_CUMULATIVE_TITLE = re.compile("exceed[ae]nce|cumulative(count|cycle|spectrum|freq|number|$)|summenh")
_ROUNDING = 0.01
"""A printed range may differ from max - min by this share of itself, plus this share of the extremes up to 1 MPa."""


@dataclass(frozen=True, eq=False)
class SpectrumTable:
    ranges: Floats
    """MPa."""
    counts: Floats
    means: Floats | None
    notes: tuple[str, ...]
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    unread: tuple[Unread, ...] = ()
    days: int | None = None
    """From the first of its dates to the last."""


def read_spectrum(source: Source, options: ReadOptions | None = None) -> SpectrumTable:
    options = options or ReadOptions()
    find = partial(find_matrix_or_table, options)
    table = Table(source, options, _NAMES, limits.SMALL_TABLE_BYTES, is_strict=True, find=find)
    table.refuse_options("a spectrum", "series_column", "time_column", "position_column")
    if isinstance(table.layout, MatrixLayout):
        ranges, counts, means = read_matrix(table, table.layout)
        return _finished(table, ranges, counts, means)
    table.refuse_options("a table that is no matrix", "rows_are")
    columns = find_columns(table)
    rows = table.data_rows()
    table.settle_decimal(rows, columns.used)
    rows = _without_unlabelled_total(table, rows, columns.counts[0], columns.stresses)
    counts = read_counts(table, rows, columns.counts)
    _refuse_doubtful_rows(table, rows, columns)
    ranges, means = _stresses(table, rows, columns, counts)
    _account_for_totals(table, rows, columns, counts)
    rivals = filter(may_be_counts, table.others(columns.used))
    results = [it for it in rivals if follows_from(table.peek(it, rows), ranges, counts)]
    refuse_rival_counts(table, rows, columns.counts, [*columns.used, *results])
    account_for_others(table, rows, columns, ranges, counts)
    return replace(_finished(table, ranges, counts, means), days=days_spanned(table, rows))


def _account_for_totals(table: Table, rows: list[Row], columns: SpectrumColumns, counts: Floats) -> None:
    """A total that adds up the stresses is of stresses that act together."""
    for row in table.footers:
        adds_cycles = any(is_sum(any_number(row.cell(it.index), table.decimal), counts.sum()) for it in columns.counts)
        stresses = [(any_number(row.cell(it.index), table.decimal), table.peek(it, rows)) for it in columns.stresses]
        # A sum that a spreadsheet has run along the whole row says nothing, unless the rows share their cycles.
        adds_cycles = adds_cycles and bool(np.ptp(counts))
        if any(
            total and total > own.max(initial=0) and not (adds_cycles and is_sum(total, own.sum()))
            for total, own in stresses
        ):
            reason = "It adds up stresses. If they act together, give their total as the one row."
            table.log.leave(f"{table.grid.line_word} {row.line}", reason, blocks=True)


def _finished(table: Table, ranges: Floats, counts: Floats, means: Floats | None) -> SpectrumTable:
    extremes = [ranges.max(initial=0), ranges.min(initial=np.inf), counts.max(initial=0)]
    table.prose.check_summaries(extremes, counts.sum())
    return SpectrumTable(ranges, counts, means, *table.log.all())


def _stresses(table: Table, rows: list[Row], columns: SpectrumColumns, counts: Floats) -> tuple[Floats, Floats | None]:
    """Ranges and means."""
    ranges = None
    if columns.edges:
        ranges = ranges_between(table, rows, columns.edges)
    elif columns.stress:
        ranges = _ranges(table, rows, columns.stress, counts)
    if columns.top and columns.bottom:
        return _between_extremes(table, rows, columns, ranges)
    assert ranges is not None  # find_columns gives edges, a stress column or both extremes
    if columns.mean:
        return ranges, _in_mpa(table, rows, columns.mean)
    if extreme := columns.top or columns.bottom:
        return ranges, _in_mpa(table, rows, extreme) + (-ranges if columns.top else ranges) / 2
    return ranges, None


def _in_mpa(table: Table, rows: Sequence[Row], column: Column) -> Floats:
    return table.numbers(rows, column, stress_factor(table, column))


def _ranges(table: Table, rows: list[Row], column: Column, counts: Floats) -> Floats:
    if holds_intervals(table, column):
        ranges = within_intervals(table, rows, column, counts)
        if column.name in ("stress_range", "amplitude"):
            ranges *= range_factor(table, column)
        else:
            ranges *= stress_factor(table, column) * doubling(table, [column])
    else:
        refuse_row_numbers(table, column, table.peek(column, rows[: limits.HEAD_ROWS]))
        ranges = table.numbers(rows, column, range_factor(table, column))
        table.require(ranges >= 0, rows, column, "is negative; a stress range cannot be.")
        warn_of_idle_bins(table, column)
    check_peak(table, column, float(ranges.max()))
    return ranges


def _between_extremes(
    table: Table, rows: list[Row], columns: SpectrumColumns, ranges: Floats | None
) -> tuple[Floats, Floats]:
    top, bottom, stress = columns.top, columns.bottom, columns.stress
    assert top and bottom
    upper, lower = _in_mpa(table, rows, top), _in_mpa(table, rows, bottom)
    if top.name is None:  # from and to, in either order
        upper, lower = np.maximum(upper, lower), np.minimum(upper, lower)
    table.require(upper >= lower, rows, top, f"is less than the value in {bottom}.")
    hold_to_extremes(table, rows, top, bottom)
    is_settled = table.options.stress_is == "extremes" or (
        ranges is not None and np.allclose(ranges, upper - lower, _ROUNDING)
    )
    if not is_settled and look_like_edges(table, lower, upper, [bottom, top]):
        raise needs_bins(table, [bottom, top], may_be_extremes=stress is None)
    if stress and ranges is not None:
        slack = _ROUNDING * ranges + np.minimum(1, _ROUNDING * np.maximum(np.abs(upper), np.abs(lower)))
        cause = f"does not agree with {top} less {bottom}. Correct it, or remove one of these columns."
        table.require(np.abs(upper - lower - ranges) <= slack, rows, stress, cause)
    else:
        ranges = upper - lower
        check_peak(table, top, float(np.abs([upper, lower]).max()))
    return ranges, (upper + lower) / 2


def _without_unlabelled_total(table: Table, rows: list[Row], count: Column, stresses: list[Column]) -> list[Row]:
    *body, last = rows

    def sums(column: Column) -> bool:
        return is_sum(table.number(last, column), sum(table.number(row, column) or 0 for row in body))

    if not body or not sums(count):
        return rows
    # A row with a name of its own is a load whose stress is missing.
    if not any(is_value(last.cell(column.index)) for column in stresses) and not any(map(_is_word, last.filled)):
        table.note(f"{table.grid.line_word.capitalize()} {last.line} skipped: the sum of the cycles.")
        return body
    # Two rows often add up to a third by chance: 10, 20, 30.
    if len(body) > 2 and all(map(sums, stresses)) and table.number(last, count):
        raise table.refuse(
            "equals the sum of the rows above it. Label it `Total` if it is one; if it is data, move it up.", last.line
        )
    return rows


def _is_word(cell: object) -> bool:
    return isinstance(cell, str) and not is_value(cell) and any(map(str.isalpha, cell))


def _refuse_doubtful_rows(table: Table, rows: list[Row], columns: SpectrumColumns) -> None:
    """A load case that is named Total, and counts that a title calls cumulative."""
    count, stress = columns.counts[0], columns.stresses[0]
    counts = table.numbers(rows, count)
    for row in table.footers:
        cycles = table.number(row, count)
        complete = cycles is not None and table.number(row, stress) is not None
        if complete and not is_sum(cycles, counts.sum()):
            cause = "is labelled as a total, but its cycles are not the sum of those above. Rename or remove it."
            raise table.refuse(cause, row.line)
        if cycles is not None and cycles > counts.sum() * (1 + _ROUNDING) and not table.selection.wanted:
            reason = "Its total is more than the sum of the cycles, so rows may be missing, or be shares of it."
            table.log.leave(f"{table.grid.line_word} {row.line}", reason, blocks=True)
    steps = np.diff(counts)
    if not any(map(is_cumulative, table.columns)) and ((steps >= 0).all() or (steps <= 0).all()):
        for row in table.prose.rows:
            if _CUMULATIVE_TITLE.search(header_key(str(row.cells))):
                cause = f"suggests that {count} is cumulative. {TAKE_DIFFERENCES} If it is not, remove this title."
                raise table.refuse(cause, row.line)
