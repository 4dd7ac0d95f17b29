"""An opened data file: its columns, its rows of data, and how its numbers and units are read."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles import limits
from kb_engine.datafiles.beside import Beside, report_titles
from kb_engine.datafiles.cell_formats import PER_CENT, Formatted, why_misformatted
from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.formats import open_grid
from kb_engine.datafiles.grid import Grid, Row, cell_name
from kb_engine.datafiles.headers import Column, Vocabulary, header_key
from kb_engine.datafiles.layout import Layout, find_layout, is_comment
from kb_engine.datafiles.numerals import (
    UNCALCULATED,
    Decimal,
    Evidence,
    any_number,
    is_number,
    is_value,
    parse_number,
    proven_decimal,
    why_ambiguous,
    why_unreadable,
)
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.prose import Prose
from kb_engine.datafiles.reading_log import Said
from kb_engine.datafiles.selection import Selection
from kb_engine.datafiles.source import Source, check_size
from kb_engine.errors import InputError, quote, suggest
from kb_engine.numeric import Floats

LayoutFinder = Callable[[Grid, list[Row], Vocabulary], Layout]

TOTAL = re.compile(
    r"((grand |sub-?)?total[est]?|sum(m[ae]?|s)?|gesamt(summe)?|somme|(?-i:Σ)|∑)"
    r"( ?(n|all|(of )?cycles|count))?\s*[:=]?",
    re.IGNORECASE,
)


def is_sum(value: float | None, total: float) -> bool:
    return value is not None and math.isclose(value, total, rel_tol=1e-9, abs_tol=1e-9)


def is_prose(row: Row) -> bool:
    return not any(map(is_value, row.filled))


def gather_evidence(rows: Iterable[Row], columns: Sequence[Column]) -> dict[Column, Evidence]:
    evidence = {column: Evidence() for column in columns}
    remaining = iter(rows)
    while some := list(islice(remaining, 2**12)):
        for column, seen in evidence.items():
            seen.add((row.line, row.cell(column.index)) for row in some)
    return evidence


class Table:
    def __init__(
        self,
        source: Source,
        options: ReadOptions,
        names: Vocabulary,
        max_bytes: int,
        *,
        may_be_single: bool = False,
        is_strict: bool = False,
        find: LayoutFinder = find_layout,
    ) -> None:
        check_size(source, max_bytes)
        self.options = options
        self.grid = open_grid(source, options, names, may_be_single=may_be_single)
        self.refuse = self.grid.refuse
        self.log = self.grid.log
        self.note, self.assume = self.log.note, self.log.assume
        with closing(self.grid.rows()) as rows:
            head = list(islice((row for row in islice(rows, limits.HEAD_LINES) if row.filled), limits.HEAD_ROWS))
        if not head:
            raise self.refuse("has no rows of data." if self.grid.heading else "is empty.")
        if self.grid.states_matrix and find is find_layout:
            raise self.refuse("is a matrix of counted cycles. Give it as a `spectrum`.")
        self.layout = find(self.grid, head, names)
        self.first_line, self.titles = self.layout.first_line, self.layout.titles
        self.sample = [row for row in head if row.line >= self.first_line and not is_comment(row)]
        self.sample_is_whole = len(head) < limits.HEAD_ROWS
        self.columns = [self._with_shown_unit(column) for column in self.layout.columns]
        self.has_header = any(column.header for column in self.columns)
        self._margin = next((column.index for column in self.columns if column.header), 0)
        self.footers: list[Row] = []
        self.decimal: Decimal | None = options.decimal or self.grid.decimal
        """None while every cell seen reads the same under either mark."""
        wanted = {self.find(header, "where"): value for header, value in (options.where or {}).items()}
        self.selection = Selection(self.grid, wanted)
        says_ranges = self.all_named("stress_range") and not self.all_named("amplitude") and not options.stress_is
        self.prose = Prose(self.grid, is_strict=is_strict, has_ranges=bool(says_ranges))
        for name, remark in self.grid.remarks:
            self.prose.hear_cell(name, Row(0, remark), is_remark=True)
        report_titles(self.grid, self.titles, self.prose)
        for column in self.columns:
            if column.name or len(self.columns) == 1:
                self.prose.look_for_scaling(f"header {column.header}", column.title)
        self.beside = Beside(self.log, self.prose, len(self.columns), cleared=options.column is not None)

    def refuse_options(self, what: str, *names: str) -> None:
        """An option that is passed over would let the user believe that it had its effect."""
        for name in names:
            if getattr(self.options, name) is not None:
                raise self.refuse(f"{option(name)} has no use in {what}. Remove it.")

    # Columns

    def _with_shown_unit(self, column: Column) -> Column:
        if column.unit is None and self.grid.is_sheet:
            for row in self.sample:
                cell = row.cell(column.index)
                if isinstance(cell, Formatted) and cell.unit not in (PER_CENT, ""):
                    return replace(column, unit=cell.unit)
        return column

    def all_named(self, *names: str) -> list[Column]:
        return [column for column in self.columns if column.name in names]

    def named(self, *names: str) -> Column | None:
        found = self.all_named(*names)
        if len(found) > 1:
            raise self.refuse(f"{self.listed(found)} name the same thing. Remove or rename all but one.")
        return found[0] if found else None

    def listed(self, columns: Sequence[Column]) -> str:
        shown = [f"{column.index + 1} ({quote(column.header)})".removesuffix(" ('')") for column in columns[:12]]
        return f"column{'s' * (len(columns) > 1)} {', '.join(shown)}{', ...' * (len(columns) > 12)}"

    def chosen(self) -> Column | None:
        """The column that the `column` option names."""
        return None if self.options.column is None else self.find(self.options.column, "column")

    def find(self, wanted: int | str, asked_by: str) -> Column:
        """The column with this header or number, which the option `asked_by` gave."""
        if isinstance(wanted, str):
            key = header_key(wanted)
            found = [column for column in self.columns if column.header == wanted] or [
                column for column in self.columns if key and key in map(header_key, (column.header, column.title))
            ]
            if len(found) > 1:
                raise self.refuse(f"{quote(wanted)} fits {self.listed(found)}. Give {option(asked_by)} a number.")
            if found:
                return found[0]
        if numbered := {str(column.index + 1): column for column in self.columns}.get(str(wanted).strip()):
            return numbered
        hint = suggest(wanted, (column.header for column in self.columns if column.header))
        raise self.refuse(f"has no column {quote(wanted)} for {option(asked_by)}; it has {len(self.columns)}.{hint}")

    def only(self, candidates: Sequence[Column], what: str, settled_by: str = "column") -> Column:
        if len(candidates) == 1:
            return candidates[0]
        cause = f"{self.listed(candidates)} may each hold" if candidates else "no column is found to hold"
        raise self.refuse(f"{cause} the {what}. Choose one with {option(settled_by)}.")

    def holds_numbers(self, column: Column, rows: Sequence[Row] | None = None) -> bool:
        cells = (row.cell(column.index) for row in (self.sample if rows is None else rows))
        return any(is_number(cell) or cell == UNCALCULATED for cell in cells)

    def peek(self, column: Column, rows: Sequence[Row] | None = None) -> Floats:
        """The numbers among a column's first cells, to judge what it holds."""
        data = [row for row in self.sample if not self.is_footer(row)] if rows is None else rows
        values = [any_number(row.cell(column.index), self.decimal) for row in data]
        numbers = np.array([value for value in values if value is not None], dtype=np.float64)
        return numbers.clip(-limits.LARGEST_VALUE, limits.LARGEST_VALUE)

    def others(self, used: Collection[Column | None]) -> list[Column]:
        """The columns that neither these nor `where` account for."""
        taken = {column.index for column in (*used, *self.selection.wanted) if column}
        return [column for column in self.columns if column.index not in taken]

    def leave(self, column: Column, reason: str, *, blocks: bool = False, says: Sequence[Said] = ()) -> None:
        self.log.leave(self.unread_name(column), reason, blocks=blocks, says=says)

    def unread_name(self, column: Column) -> str:
        is_unique = sum(other.label == column.label for other in self.columns) == 1
        return f"column {column.label if is_unique else column.index + 1}"

    # Rows

    def excess(self, row: Row) -> str | None:
        """Why the row's cells cannot be matched with the columns, if they cannot."""
        width = len(self.columns)
        if len(row.cells) == width or not row.filled:
            return None
        if len(row.cells) > width:
            beyond = [cell for cell in row.cells[width:] if cell != ""]
            # In a workbook nothing can shift, so what stands beside the table is left alone.
            if not beyond or (self.grid.is_sheet and self.has_header):
                return None
        elif self.grid.delimiter != BLANKS:
            return None
        hint = "Give each column a header, and quote any cell that holds the delimiter"
        return f"has {len(row.cells)} cell(s) where the table has {width}. {hint}, or set {option('delimiter')}."

    def is_footer(self, row: Row) -> bool:
        """A labelled totals row, or a remark under a table of several columns."""
        texts = [cell for cell in row.cells[: len(self.columns)] if isinstance(cell, str)]
        if any(map(TOTAL.fullmatch, texts)):
            return True
        if self.grid.delimiter == BLANKS:
            return len(self.columns) > 1 and is_prose(row)
        return len(self.columns) > self._margin + 1 and row.filled == [row.cell(self._margin)] and is_prose(row)

    def misplaced(self, footer: Row) -> InputError:
        cause = f"{quote(footer.filled[0])} starts a total or a remark, but more data follows. Remove this row."
        return self.refuse(cause, footer.line)

    def note_footer(self, row: Row) -> None:
        self.note(f"{self.grid.line_word.capitalize()} {row.line} skipped: a total or remark, {quote(row.filled[0])}.")

    def note_skipped(self, count: int) -> None:
        if count:
            self.note(f"Empty or comment rows skipped: {count:,}.")

    def skip(self, row: Row, count: int) -> int:
        """Passes over an empty row or a comment, and counts it."""
        self.prose.hear(row)
        if count >= limits.SKIPPED_ROWS:
            raise self.refuse(f"has more than the limit of {limits.SKIPPED_ROWS:,} empty or comment rows.")
        return count + 1

    def data_rows(self) -> list[Row]:
        """Every row of a table that is held in memory, without empty rows, comments and footers."""
        rows: list[Row] = []
        skipped, most = 0, min(limits.SMALL_TABLE_ROWS, limits.SMALL_TABLE_CELLS // len(self.columns))
        self.grid.check_length(most)
        for count, row in enumerate(self.content(self.grid.rows(self.first_line)), 1):
            if not row.filled or is_comment(row):
                skipped = self.skip(row, skipped)
            elif self.is_footer(row):
                self.footers.append(row)
                if is_prose(row):
                    self.prose.hear(row)
            elif self.footers:
                raise self.misplaced(self.footers[0])
            elif cause := self.excess(row):
                raise self.refuse(cause, row.line)
            elif self.selection.keeps(row):
                rows.append(row)
            if count > most:
                raise self.grid.too_long(most)
        for footer in self.footers[:3]:
            self.note_footer(footer)
        self.note_skipped(skipped)
        self.beside.report()
        if not rows:
            raise self.selection.nothing_kept("has no rows of data.")
        self.warn_if_cut_off(rows[-1].line)
        return rows

    def content(self, rows: Iterable[Row]) -> Iterator[Row]:
        """The rows, with a workbook's cut to the table's width."""
        return map(self._within_table, rows) if self.grid.is_sheet and self.has_header else iter(rows)

    def _within_table(self, row: Row) -> Row:
        self.beside.look_at(row)
        cells = row.cells[: len(self.columns)]
        # A cell that is merged across several columns holds for each, unless it is a remark on a row of its own.
        for span in self.grid.spans.get(row.line, ()) if len(row.filled) > 1 else ():
            for column in self.columns[span.start + 1 : span.stop]:
                if column.header and column.header != self.columns[span.start].header:
                    cells += [""] * (column.index + 1 - len(cells))
                    cells[column.index] = cells[span.start]
        return Row(row.line, cells)

    def warn_if_cut_off(self, last_line: int) -> None:
        # A recorder's own file may well have a power of two of samples, but then no header.
        old, new = limits.LAST_SHEET_ROWS
        from_sheet = self.grid.is_sheet or (self.grid.delimiter is not None and self.grid.heading is None)
        if from_sheet and (last_line == new or (last_line == old and (self.first_line > 1 or self.grid.is_sheet))):
            self.log.warn(f"The data end on row {last_line:,}, Excel's last: the rest may have been cut off.")

    # Numbers

    def settle_decimal(self, rows: Sequence[Row], columns: Sequence[Column]) -> None:
        """Find the decimal mark from these columns or, where they leave a doubt, from the measured ones beside them."""
        if self.decimal is None:
            evidence = gather_evidence(rows, columns)
            beside: list[Column] = []
            if any(seen.doubtful for seen in evidence.values()) and not proven_decimal(evidence.values()):
                beside = [c for c in self.columns if c not in columns and (c.unit or c.name not in (None, "id"))]
            self.accept(evidence, gather_evidence(rows, beside).values())

    def accept(self, evidence: Mapping[Column, Evidence], beside: Iterable[Evidence] = ()) -> None:
        everything = [*evidence.values(), *beside]
        self.decimal = proven_decimal(everything)
        doubts = [(column, seen.whole, *seen.doubtful) for column, seen in evidence.items() if seen.doubtful]
        if self.decimal is None and doubts:
            for column, whole, line, text in doubts:
                # 1.250 is an ordinary decimal where all of a column has three places, or commas separate the cells.
                ordinary = self.grid.delimiter == "," or (self.grid.delimiter != ";" and not whole)
                if column.name == "cycles":
                    ordinary = ordinary and not any(seen.whole for seen in everything)
                if "," in text or not ordinary or any(seen.comma for seen in everything):
                    raise self.refuse(why_ambiguous(text), line, column)
            self.decimal = "point"
            if self.grid.delimiter != ",":
                self.assume(f"The point in {doubts[0][-1]} is taken as a decimal one; {option('decimal')} settles it.")
        elif self.decimal == "comma":
            self.note("Decimal commas.")
        elif any("," in text for *_, text in doubts):
            self.note("Decimal points; commas separate thousands.")

    def number(self, row: Row, column: Column) -> float | None:
        return parse_number(row.cell(column.index), self.decimal or "point")

    def numbers(self, rows: Sequence[Row], column: Column, factor: float = 1.0) -> Floats:
        for row in rows if self.grid.is_sheet else ():
            self.check_calculated(row, column)
            self.check_format(row, column)
        values = [self.number(row, column) for row in rows]
        if None in values:
            row = rows[values.index(None)]
            raise self.refuse(why_unreadable(row.cell(column.index), self.decimal or "point"), row.line, column)
        with np.errstate(over="ignore"):
            scaled = np.array(values, dtype=np.float64) * factor
        self.require(np.abs(scaled) <= limits.LARGEST_VALUE, rows, column, "is too large to be real.")
        return scaled

    def check_calculated(self, row: Row, column: Column) -> None:
        if row.cell(column.index) == UNCALCULATED:
            cause = "holds a formula with no saved value. Open the workbook in a spreadsheet, recalculate and save it."
            raise self.refuse(cause, row.line, f"cell {cell_name(row.line, column.index)}")

    def check_format(self, row: Row, column: Column) -> None:
        """What a sheet shows after a number must be the column's unit."""
        by_format = column.unit is not None and self.layout.columns[column.index].unit is None
        is_amplitude = column.name == "amplitude" or self.options.stress_is == "amplitude"
        if cause := why_misformatted(row.cell(column.index), column, by_format=by_format, is_amplitude=is_amplitude):
            raise self.refuse(cause, row.line, f"cell {cell_name(row.line, column.index)}")

    def require(self, good: NDArray[np.bool_], rows: Sequence[Row], column: Column, cause: str) -> None:
        if not good.all():
            row = rows[int(good.argmin())]
            raise self.refuse(f"{quote(row.cell(column.index))} {cause}", row.line, column)
