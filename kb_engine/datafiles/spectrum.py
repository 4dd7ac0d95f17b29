"""A stress spectrum: ranges and their cycle counts."""

import re
from dataclasses import dataclass, replace

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.factors import PER_PERIOD, count_factor, range_factor, stress_factor
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import LOADING, Column, header_key, vocabulary
from kb_engine.datafiles.numerals import is_value
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.table import Floats, Table, is_sum

_NAMES = LOADING | vocabulary(
    mean="mean stress, stress mean, σm, σmean, Sm, Smean, average, medelspänning, Mittelspannung"
)
_CUMULATIVE = re.compile("cum|kum|exceed|summenh|uberschreit|overskrid")
_CUMULATIVE_TITLE = re.compile("exceed[ae]nce|cumulative(count|cycle|spectrum|freq|number)|summenh")
_TAKE_DIFFERENCES = "Give a column `cycles` with the difference from each row to the next."
_ROUNDING = 0.01
"""A printed range may differ from max - min by this share of itself, plus this share of the extremes up to 1 MPa."""


@dataclass(frozen=True, eq=False)
class SpectrumTable:
    ranges: Floats
    """MPa."""
    counts: Floats
    means: Floats | None
    notes: tuple[str, ...]


def read_spectrum(source: Source, options: ReadOptions | None = None) -> SpectrumTable:
    table = Table(source, options or ReadOptions(), _NAMES, limits.SMALL_TABLE_BYTES)
    stress, count = _find_columns(table) if table.has_header else _bare_columns(table)
    top, bottom, mean = (table.named(name) for name in ("max_stress", "min_stress", "mean"))
    used = [column for column in (stress, count, top, bottom, mean) if column]
    rows = table.data_rows()
    table.settle_decimal(rows, used)
    rows = _without_unlabelled_total(table, rows, count, [column for column in used if column != count])

    counts = table.numbers(rows, count, count_factor(table, count))
    table.require(counts >= 0, rows, count, "is negative; a number of cycles cannot be.")
    _refuse_doubtful_rows(table, count, counts, stress or top)
    ranges = means = None
    if stress:
        ranges = table.numbers(rows, stress, range_factor(table, stress))
        table.require(ranges >= 0, rows, stress, "is negative; a stress range cannot be.")
    if top and bottom:
        upper, lower = (table.numbers(rows, column, stress_factor(table, column)) for column in (top, bottom))
        table.require(upper >= lower, rows, top, f"is less than the value in {bottom}.")
        means = (upper + lower) / 2
        if stress and ranges is not None:
            slack = _ROUNDING * ranges + np.minimum(1, _ROUNDING * np.maximum(np.abs(upper), np.abs(lower)))
            cause = f"does not agree with {top} less {bottom}. Correct it, or remove one of these columns."
            table.require(np.abs(upper - lower - ranges) <= slack, rows, stress, cause)
        else:
            ranges = upper - lower
    elif mean:
        means = table.numbers(rows, mean, stress_factor(table, mean))
    elif (extreme := top or bottom) and ranges is not None:
        means = table.numbers(rows, extreme, stress_factor(table, extreme)) + (-ranges if top else ranges) / 2
    assert ranges is not None  # _find_columns gives a stress column or both extremes
    if ignored := [column for column in table.columns if column not in used and column.header]:
        table.note(f"Not used: {table.listed(ignored)}.")
    return SpectrumTable(ranges, counts, means, tuple(table.notes))


def _bare_columns(table: Table) -> tuple[Column, Column]:
    columns = [column for column in table.columns if table.holds_numbers(column)]
    if len(columns) != 2:
        raise table.refuse(
            "has no header that names its columns. Add one, such as `stress_range,cycles`.", table.first_line
        )
    if table.options.stress_is is None:
        raise table.refuse(
            f"has no header. To read the columns as stress and cycles, set {option('stress_is', 'range', 'amplitude')}"
            "; or add a header such as `stress_range,cycles`.",
            table.first_line,
        )
    stress = table.chosen() or columns[0]
    count = replace(columns[stress == columns[0]], name="cycles")
    table.note(f"Stress {table.options.stress_is}s in {stress}, cycles in {count}.")
    return stress, count


def _find_columns(table: Table) -> tuple[Column | None, Column]:
    everything = f"It has {table.listed(table.columns)}."
    cumulative = [column for column in table.columns if _CUMULATIVE.search(header_key(f"{column.header}{column.unit}"))]
    counts = [column for column in table.columns if column.name == "cycles" and column not in cumulative]
    # Beside `n`, a capital N is the endurance; beside a count, `cycle` numbers the rows.
    if len(counts) > 1 and any(column.title != "N" for column in counts):
        counts = [c for c in counts if c.title not in ("N", "Ni", "N_i") and header_key(c.title) != "cycle"] or counts
    if len(counts) > 1:
        raise table.refuse(f"{table.listed(counts)} may each hold the cycles. Remove or rename all but one.")
    if not counts:
        if cumulative:
            raise table.refuse(f"holds cumulative counts. {_TAKE_DIFFERENCES}", key=cumulative[0])
        raise table.refuse(
            f"has no column of cycle counts: name it `cycles`, `count` or `n`. {PER_PERIOD} {everything}"
        )
    if stress := table.chosen():
        if stress.name not in (None, "stress", "stress_range", "amplitude"):
            raise table.refuse(f"holds no ranges or amplitudes. Change {option('column')}.", key=stress)
        return stress, counts[0]
    for name in ("stress_range", "amplitude"):
        if found := [column for column in table.columns if column.name == name]:
            return table.only(found, "stresses"), counts[0]
    if table.named("max_stress") and table.named("min_stress"):
        return None, counts[0]
    unnamed = [column for column in table.columns if column.name is None and table.holds_numbers(column)]
    if found := [column for column in table.columns if column.name == "stress"] or unnamed:
        return table.only(found, "stresses"), counts[0]
    raise table.refuse(f"has no column `stress_range`, nor both `max_stress` and `min_stress`. {everything}")


def _without_unlabelled_total(table: Table, rows: list[Row], count: Column, stresses: list[Column]) -> list[Row]:
    *body, last = rows

    def sums(column: Column) -> bool:
        return is_sum(table.number(last, column), sum(table.number(row, column) or 0 for row in body))

    if not body or not sums(count):
        return rows
    if not any(is_value(last.cell(column.index)) for column in stresses):
        table.note(f"{table.grid.line_word.capitalize()} {last.line} skipped: the sum of the cycles.")
        return body
    # Two rows often add up to a third by chance: 10, 20, 30.
    if len(body) > 2 and all(map(sums, stresses)) and table.number(last, count):
        raise table.refuse(
            "equals the sum of the rows above it. Label it `Total` if it is one; if it is data, move it up.", last.line
        )
    return rows


def _refuse_doubtful_rows(table: Table, count: Column, counts: Floats, stress: Column | None) -> None:
    """A load case that is named Total, and counts that a title calls cumulative."""
    for row in table.footers:
        cycles = table.number(row, count)
        complete = cycles is not None and stress and table.number(row, stress) is not None
        if complete and not is_sum(cycles, counts.sum() / count_factor(table, count)):
            cause = "is labelled as a total, but its cycles are not the sum of those above. Rename or remove it."
            raise table.refuse(cause, row.line)
    steps = np.diff(counts)
    explained = any(_CUMULATIVE.search(header_key(column.header)) for column in table.columns)
    if not explained and ((steps >= 0).all() or (steps <= 0).all()):
        for row in table.titles:
            if _CUMULATIVE_TITLE.search(header_key(str(row.cells))):
                cause = f"suggests that {count} is cumulative. {_TAKE_DIFFERENCES} If it is not, remove this title."
                raise table.refuse(cause, row.line)
