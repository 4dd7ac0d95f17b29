"""Spectra in bins: two edges to a row, in two columns or in one cell such as `20-40`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kb_engine.datafiles.factors import check_peak, stress_factor
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import Column, header_key, words_of
from kb_engine.datafiles.numerals import Cell, any_number, is_number
from kb_engine.datafiles.options import option
from kb_engine.datafiles.table import Table
from kb_engine.errors import InputError, quote
from kb_engine.numeric import Floats

_NUMBER = r"[-+−]?\d+(?:[.,]\d+)?"
_BETWEEN = r"\s*(?:[-–—÷]|\.\.\.?|…|to|bis|till)\s*"
_INTERVAL = re.compile(
    rf"({_NUMBER}){_BETWEEN}({_NUMBER})|[\[(\]]\s*({_NUMBER})\s*(?:;|, |,(?=\d+[\])]))\s*({_NUMBER})[\])\[]"
)
_UP_TO = re.compile(rf"(?:<=?|≤)\s*({_NUMBER})")
_OPEN_ENDED = re.compile(rf"(?:>=?|≥)\s*{_NUMBER}|{_NUMBER}\s*\+|(?i:more|over|above)\b.*")
_BIN_WORDS = {"bin", "bins", "binned", "class", "klass", "klasse", "interval", "histogram", "band"}
_SIDES = (
    ("from", "to"),
    ("lower", "upper"),
    ("low", "high"),
    ("left", "right"),
    ("von", "bis"),
    ("fran", "till"),
    ("stressfrom", "stressto"),
)
_UPPER_BESIDE_LOWER = ("rangemax", "maxrange", "stressrangemax", "maxstressrange", "deltasigmamax", "max", "to")


@dataclass(frozen=True)
class Edges:
    """The columns of a bin's edges. One may be missing."""

    lower: Column | None
    upper: Column | None

    @property
    def columns(self) -> list[Column]:
        return [column for column in (self.lower, self.upper) if column]


def named_edges(table: Table) -> Edges | None:
    """Columns that say that they are edges, such as `Range from` and `Range to`."""
    lower, upper = table.named("lower_edge"), table.named("upper_edge")
    if lower and not upper:
        upper = next((c for c in table.columns if header_key(c.title) in _UPPER_BESIDE_LOWER), None)
    return Edges(lower, upper) if lower or upper else None


def two_sides(table: Table) -> Edges | None:
    """Columns such as `from` and `to`, which may be edges or a cycle's turning points."""
    by_title = {header_key(column.title): column for column in table.columns if column.name is None}
    for lower, upper in _SIDES:
        if lower in by_title and upper in by_title:
            return Edges(by_title[lower], by_title[upper])
    return None


def interval(cell: Cell) -> tuple[float, float] | None:
    if not isinstance(cell, str) or len(cell) > 60:
        return None
    if below := _UP_TO.fullmatch(cell):
        ends = ["0", below[1]]
    elif between := _INTERVAL.fullmatch(cell):
        ends = [end for end in between.groups() if end]
    else:
        return None
    lower, upper = (any_number(end.replace(",", ".")) for end in ends)
    return None if lower is None or upper is None else (lower, upper)


def holds_intervals(table: Table, column: Column) -> bool:
    cells = [row.cell(column.index) for row in table.sample]
    return any(map(interval, cells)) and sum(map(is_number, cells)) < 2


def look_like_edges(
    table: Table, lower: Floats, upper: Floats, extremes: Sequence[Column], *, by_words: bool = True
) -> bool:
    """Cycles overlap, whereas bins follow one another."""
    pairs = np.unique(np.column_stack([lower, upper]), axis=0)
    widths, gaps = pairs[:, 1] - pairs[:, 0], pairs[1:, 0] - pairs[:-1, 1]
    if not len(pairs) or (widths <= 0).any() or (gaps < -1e-6 * widths[1:]).any():
        return False
    texts = [column.header for column in table.columns] + [str(cell) for row in table.prose.rows for cell in row.filled]
    if by_words and any(_BIN_WORDS & set(words_of(text)) and "detail" not in words_of(text) for text in texts):
        return True
    # Two rows of σmax and σmin may well meet by chance.
    is_bare = all(header_key(column.title) in ("min", "max", "minimum", "maximum") for column in extremes)
    if len(pairs) < (2 if is_bare else 3):
        return False
    meet = gaps <= 0.12 * widths[1:]
    return bool(meet.mean() >= 0.5 or np.allclose(widths, widths[0]))


def needs_bins(table: Table, columns: Sequence[Column], *, may_be_extremes: bool = False) -> InputError:
    cause = f"{table.listed(columns)} {'seem to give' if may_be_extremes else 'give' + 's' * (len(columns) == 1)} bins"
    fix = f"Say which range stands for each with {option('bins', 'upper', 'middle')}."
    otherwise = f" For a cycle's own extremes, set {option('stress_is', 'extremes')}." if may_be_extremes else ""
    return table.refuse(f"{cause} of the stress range. {fix}{otherwise}")


def ranges_between(table: Table, rows: Sequence[Row], edges: Edges) -> Floats:
    if table.options.bins is None:
        raise needs_bins(table, edges.columns)
    given = [table.numbers(rows, column, stress_factor(table, column)) for column in edges.columns]
    if edges.lower and edges.upper:
        lower, upper = given
    elif edges.upper:
        upper = given[0]
        lower = upper if table.options.bins == "upper" else (upper - _width(table, upper, edges.upper)).clip(0)
    else:
        lower = given[0]
        upper = lower + _width(table, lower, edges.columns[0])
    ranges = _standing_for(table, rows, edges.columns[-1], lower, upper)
    check_peak(table, edges.columns[-1], float(upper.max()))
    return ranges * doubling(table, edges.columns)


def within_intervals(table: Table, rows: Sequence[Row], column: Column, counts: Floats) -> Floats:
    """In the column's own unit."""
    if table.options.bins is None:
        raise needs_bins(table, [column])
    ends = []
    for row, count in zip(rows, counts, strict=True):
        cell = row.cell(column.index)
        found = interval(cell)
        is_open = bool(_OPEN_ENDED.fullmatch(str(cell)))
        if found is None and (count or not is_open):
            cause = "has cycles but no upper edge. Give it one" if is_open else "is not a bin. Write it like 20-40"
            raise table.refuse(f"{quote(cell)} {cause}.", row.line, column)
        if re.search(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)", str(cell)):
            raise table.refuse(f"{quote(cell)} is ambiguous. Write its edges without commas.", row.line, column)
        ends.append(found or (0, 0))
    lower, upper = np.array(ends, dtype=np.float64).T
    return _standing_for(table, rows, column, lower, upper)


def doubling(table: Table, columns: Sequence[Column]) -> float:
    """2 where the edges are of amplitudes."""
    says_range = any(re.search("range|delta", header_key(column.header)) for column in columns)
    if table.options.stress_is == "extremes" or (says_range and table.options.stress_is == "amplitude"):
        raise table.refuse(f"{option('stress_is')} contradicts {option('bins')} or the header. Remove it.")
    if table.options.stress_is == "amplitude":
        table.note("The bins' amplitudes doubled to ranges.")
        return 2
    if table.options.stress_is is None and not says_range:
        texts = [*(column.header for column in table.columns), *(str(row.cells) for row in table.prose.rows)]
        if any("amplitud" in header_key(text) for text in texts):
            raise table.refuse(f"may hold bins of amplitudes. Set {option('stress_is', 'range', 'amplitude')}.")
        table.assume(f"The bins are taken as of ranges, not amplitudes; {option('stress_is')} settles it.")
    return 1


def note_choice(table: Table) -> None:
    table.note(f"Each bin is taken at its {'upper edge' if table.options.bins == 'upper' else 'middle'}.")


def _standing_for(table: Table, rows: Sequence[Row], column: Column, lower: Floats, upper: Floats) -> Floats:
    table.require(lower >= 0, rows, column, "is of a bin that starts below zero; a stress range cannot.")
    table.require(upper >= lower, rows, column, "is below the bin's lower edge.")
    note_choice(table)
    return upper if table.options.bins == "upper" else (lower + upper) / 2


def _width(table: Table, edges: Floats, column: Column) -> float:
    steps = np.diff(np.unique(edges))
    if not len(steps) or not np.allclose(steps, steps[0], rtol=1e-3):
        raise table.refuse("gives one edge of bins that are not evenly spaced. Give both edges.", key=column)
    table.assume(f"Each bin is taken to be as wide as the step in {column}; a column for its other edge settles it.")
    return float(steps.mean())
