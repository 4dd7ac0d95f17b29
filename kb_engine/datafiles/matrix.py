"""A matrix of counts: range by mean (Markov), or from by to."""

import re
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from kb_engine.datafiles.bins import holds_intervals, interval, within_intervals
from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.factors import check_peak, range_factor, refuse_row_numbers, stress_factor
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column, Vocabulary, header_key, read_header, words_of
from kb_engine.datafiles.layout import Layout, find_layout, is_comment
from kb_engine.datafiles.numerals import Cell, any_number, cell_text, is_number, is_value
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.table import TOTAL, Table, is_sum
from kb_engine.datafiles.units import is_unit
from kb_engine.numeric import Floats

Axis = Literal["range", "mean", "from"]

_AXES: dict[str, Axis] = {"stress_range": "range", "amplitude": "range", "stress": "range", "mean": "mean"}
_TWO_LABELS = re.compile(r"\s*(?:\\|\||/(?![cm]?m|in\b|ft)|\s(?:vs\.?|by|x|×)\s)\s*")
_LABELLED_MEAN = re.compile(r"(?:mean(?: stress)?|[σs]_?m)\s*[=:_ ]\s*([-+−]?\d\S*)", re.IGNORECASE)
_NOT_PLAIN_COUNTS = re.compile("cum|kum|exceed|percent|probab|relative|damage|thousand|million|log10")
_SCALED = re.compile(r"(in |[\[(])%|10\^\d|[x×] ?1(000|e\d)")


@dataclass(frozen=True)
class MatrixLayout(Layout):
    down: Column
    """The first column, named and with its unit."""
    across: Column
    """What the numbers in the header are, and their unit."""
    holds: Axis
    """What runs down."""
    header: Row
    cells: list[int]
    """The columns of counts."""


def find_matrix_or_table(options: ReadOptions, grid: Grid, head: list[Row], names: Vocabulary) -> Layout:
    for place, row in enumerate(head[:-1] if grid.heading is None or options.rows_are else ()):
        if is_comment(row):
            continue
        if grid.delimiter == BLANKS and len(head[place + 1].cells) == len(row.cells) + 1 and is_value(row.cells[0]):
            row = Row(row.line, ["", *row.cells])  # blanks cannot show an empty corner
        if layout := _as_matrix(options, grid, row, head[:place], head[place + 1], names):
            return layout
        if is_value(row.filled[0]) and len(row.filled) > 1:
            break
    return find_layout(grid, head, names)


def _heading_value(cell: Cell) -> Cell:
    labelled = _LABELLED_MEAN.fullmatch(cell) if isinstance(cell, str) else None
    return labelled[1] if labelled else cell


def _level(cell: Cell) -> float | None:
    ends = interval(cell)
    return sum(ends) / 2 if ends else any_number(cell)


def _as_matrix(
    options: ReadOptions, grid: Grid, row: Row, titles: list[Row], below: Row, names: Vocabulary
) -> MatrixLayout | None:
    row = Row(row.line, list(map(_heading_value, row.cells)))
    corner = below.cells.index(below.filled[0])
    cells = [index for index in range(corner + 1, len(row.cells)) if _level(row.cells[index]) is not None]
    rest = [cell for index, cell in enumerate(row.cells) if index != corner and index not in cells and cell != ""]
    if len(cells) < 2 or _level(below.filled[0]) is None or not all(TOTAL.fullmatch(str(cell)) for cell in rest):
        return None
    above = titles[-1] if titles and titles[-1].line == row.line - 1 else Row(0, [])
    over = [cell_text(cell) for cell in above.cells[corner + 1 :] if cell != "" and not TOTAL.fullmatch(str(cell))]
    if len(set(over)) > 1 and grid.delimiter != BLANKS:  # the header of an ordinary table
        return None
    label = cell_text(row.cell(corner))
    if is_value(label) and not options.rows_are:
        return None
    down, across = _labels(corner, "" if is_value(label) else label, cell_text(above.cell(corner)), over, names)
    holds = "from" if header_key(down.title) in ("from", "to") else _AXES.get(down.name or "")
    is_other = label and not {"range", "mean"} & set(words_of(label))
    if holds is None and options.rows_are is None and (is_other or not _is_ordered(row, cells)):
        return None
    if options.rows_are and holds not in (None, options.rows_are) and across.header == down.header:
        down, across = across, down  # the corner names them the other way round
    holds = _settled(options, grid, row, holds, across)
    if not _is_ordered(row, cells) and not grid.states_matrix:
        raise grid.refuse("seems to head a matrix, but its numbers are not in order. Sort the columns.", row.line)
    grid.log.note(f"Matrix with its header on {grid.line_word} {row.line}.")
    headers = [cell_text(cell) for cell in row.cells[: max(i for i, cell in enumerate(row.cells) if cell != "") + 1]]
    columns = [down if i == corner else Column(i, header, header) for i, header in enumerate(headers)]
    return MatrixLayout(columns, row.line + 1, titles, down, across, holds, row, cells)


def _is_ordered(row: Row, cells: list[int]) -> bool:
    levels = [_level(row.cells[index]) or 0 for index in cells]
    return len(set(levels)) == len(levels) and levels in (sorted(levels), sorted(levels, reverse=True))


def _labels(corner: int, label: str, above: str, over: list[str], names: Vocabulary) -> tuple[Column, Column]:
    """What runs down and what runs across: `Range \\ Mean [MPa]`, or the second in a row of its own."""
    if not label or is_unit(label.strip("[]()")):
        label = f"{above} {label}".strip() if read_header(0, above, names).name else label
    first, *second = _TWO_LABELS.split(label, maxsplit=1)
    down = read_header(corner, first, names)
    across = read_header(corner, " ".join(second or over[:1]), names)
    if second:
        across = replace(across, header=label)
    shared = down.unit or (across.unit if second or across.name in _AXES else None)
    return replace(down, header=label, unit=shared), replace(across, unit=across.unit or shared)


def _settled(options: ReadOptions, grid: Grid, row: Row, said: Axis | None, across: Column) -> Axis:
    other = _AXES.get(across.name or "")
    if said is None and other:
        said = "range" if other == "mean" else "mean"
    holds = options.rows_are or said
    if holds is None:
        cause = "seems to head a matrix that does not say what its first column holds"
        raise grid.refuse(f"{cause}. Set {option('rows_are', 'range', 'mean')}.", row.line)
    return holds


def read_matrix(table: Table, layout: MatrixLayout) -> tuple[Floats, Floats, Floats | None]:
    """Ranges, counts and means. A cell without cycles is left out."""
    table.refuse_options("a matrix", "column", "count_column")
    rows = table.data_rows()
    _refuse_other_contents(table)
    down, columns = table.columns[layout.down.index], [table.columns[index] for index in layout.cells]
    table.settle_decimal([layout.header, *rows], [down, *(replace(column, name="cycles") for column in columns)])
    rows = [Row(row.line, [_zero_if_blank(row, index, layout) for index in range(len(table.columns))]) for row in rows]
    counts = np.column_stack([_counts(table, rows, column) for column in columns])
    if rows[-1].cell(down.index) == "" and all(map(is_sum, counts[-1], counts[:-1].sum(axis=0))) and len(rows) > 1:
        rows, counts = rows[:-1], counts[:-1]
    # The header is read as one more column, so that both axes get the same checks.
    heads = [_alone(layout.header.line, down, layout.header.cells[i]) for i in layout.cells]
    across = replace(layout.across, unit=layout.across.unit or down.unit)
    means: Floats | None
    if layout.holds == "from":
        ranges, means = _from_to(table, (rows, down), (heads, across))
    elif layout.holds == "range":
        ranges = _ranges(table, rows, down, counts.sum(axis=1))[:, np.newaxis]
        means = _means(table, heads, across, _has_means(table, layout))
    else:
        across = across if across.name in _AXES else replace(across, header=f"{down.header} (across)", name=None)
        ranges = _ranges(table, heads, across, counts.sum(axis=0))
        levels = _means(table, rows, down, known=True)
        means = None if levels is None else levels[:, np.newaxis]
    _say_what_is_guessed(table, layout)
    kept = counts > 0 if counts.any() else np.ones(counts.shape, dtype=bool)
    means = None if means is None else np.broadcast_to(means, counts.shape)[kept]
    return np.broadcast_to(ranges, counts.shape)[kept], counts[kept], means


def _refuse_other_contents(table: Table) -> None:
    for row in table.prose.rows:
        text = " ".join(map(cell_text, row.filled))
        if _SCALED.search(text) or any(map(_NOT_PLAIN_COUNTS.match, words_of(text))):
            cause = "suggests that the matrix does not hold plain numbers of cycles. If it does, remove this title."
            raise table.refuse(cause, row.line)


def _alone(line: int, column: Column, cell: Cell) -> Row:
    return Row(line, [*[""] * column.index, cell])


def _zero_if_blank(row: Row, index: int, layout: MatrixLayout) -> Cell:
    cell = row.cell(index)
    return 0.0 if cell in ("", "-", "–") and index != layout.down.index else cell


def _counts(table: Table, rows: list[Row], column: Column) -> Floats:
    if column.unit:
        raise table.refuse(f"is formatted in {column.unit}. Give plain numbers of cycles.", key=column)
    counts = table.numbers(rows, column)
    table.require(counts >= 0, rows, column, "is negative; a number of cycles cannot be.")
    return counts


def _ranges(table: Table, rows: list[Row], column: Column, counts: Floats) -> Floats:
    if table.options.rows_are and column.name is None and not table.options.stress_is:
        if "ampl" in header_key(f"{column.header} {table.prose.rows}"):
            raise table.refuse(f"may hold amplitudes. Set {option('stress_is', 'range', 'amplitude')}.")
        column = replace(column, name="stress_range")
    factor = range_factor(table, column)
    if any(interval(row.cell(column.index)) for row in rows):
        ranges = within_intervals(table, rows, column, counts) * factor
    else:
        refuse_row_numbers(table, column, table.peek(column, rows))
        ranges = table.numbers(rows, column, factor)
        warn_of_idle_bins(table, column)
    table.require(ranges >= 0, rows, column, f"is negative; a stress range cannot be. See {option('rows_are')}.")
    check_peak(table, column, float(ranges.max()))
    return ranges


def warn_of_idle_bins(table: Table, column: Column) -> None:
    if table.options.bins:
        table.log.warn(f"`bins` changes nothing: {column} gives ranges, not the edges of bins.")


def _levels(table: Table, rows: list[Row], column: Column, factor: float) -> Floats:
    cells = [row.cell(column.index) for row in rows]
    middles = [cell if is_number(cell) or (level := _level(cell)) is None else level for cell in cells]
    plain = [_alone(row.line, column, middle) for row, middle in zip(rows, middles, strict=True)]
    return table.numbers(plain, column, factor)


def _means(table: Table, rows: list[Row], column: Column, known: bool) -> Floats | None:
    down = table.columns[column.index]
    return _levels(table, rows, column, stress_factor(table, column if column.unit else down)) if known else None


def _has_means(table: Table, layout: MatrixLayout) -> bool:
    """Years or lanes 1, 2, 3 across the top are no means, though their counts add up all the same."""
    if layout.across.name == "mean" or table.grid.states_matrix:
        return True
    levels = [_level(layout.header.cells[index]) or 0 for index in layout.cells]
    if set(np.abs(np.diff(levels))) == {1} or layout.across.name not in (None, "cycles") or min(levels) > 1900:
        table.assume("The counts in each row of the matrix are added; `Range \\ Mean` in its corner gives them means.")
        return False
    return True


def _from_to(table: Table, *axes: tuple[list[Row], Column]) -> tuple[Floats, Floats]:
    if table.options.bins or any(holds_intervals(table, column) for _, column in axes):
        raise table.refuse("is a from-to matrix in bins. Give one stress for each row and column, and no `bins`.")
    down = axes[0][1]
    starts, ends = (
        _levels(table, rows, column, stress_factor(table, column if column.unit else down)) for rows, column in axes
    )
    check_peak(table, down, float(np.abs([*starts, *ends]).max()))
    table.assume(
        "Each count in the from-to matrix is taken as a whole cycle; halve the counts if they are half cycles."
    )
    return np.abs(starts[:, np.newaxis] - ends), (starts[:, np.newaxis] + ends) / 2


def _say_what_is_guessed(table: Table, layout: MatrixLayout) -> None:
    is_stated = table.options.rows_are or table.grid.states_matrix or layout.holds == "from"
    in_corner = layout.across.header == layout.down.header
    if (
        not is_stated
        and (in_corner or layout.across.name not in _AXES)
        and (layout.holds == "mean" or _has_means(table, layout))
    ):
        other = "mean" if layout.holds == "range" else "range"
        guess = f"The matrix is taken to have {layout.holds}s down and {other}s across"
        table.assume(f"{guess}; {option('rows_are')} settles it.")
