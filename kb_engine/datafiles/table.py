"""An opened data file: its columns, its rows of data, and how its numbers and units are read."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles import limits
from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column, Vocabulary, header_key
from kb_engine.datafiles.layout import find_layout, is_comment
from kb_engine.datafiles.numerals import (
    Decimal,
    Evidence,
    is_number,
    is_value,
    parse_number,
    proven_decimal,
    why_ambiguous,
    why_unreadable,
)
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.datafiles.source import Source, check_size, name_of, opened
from kb_engine.datafiles.text import TextGrid
from kb_engine.datafiles.workbook import WorkbookGrid
from kb_engine.errors import InputError, quote, suggest

Floats = NDArray[np.float64]

TOTAL = re.compile(
    r"((grand |sub-?)?total[est]?|sum(m[ae]?|s)?|gesamt(summe)?|somme|(?-i:Σ)|∑)"
    r"( ?(n|all|(of )?cycles|count))?\s*[:=]?",
    re.IGNORECASE,
)
_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old (.xls) or password-protected workbook. Save it as xlsx without a password, or as CSV",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"%PDF": "a PDF document. Copy the table into a spreadsheet or a CSV file",
}


def _open_grid(source: Source, options: ReadOptions, names: Vocabulary, may_be_single: bool) -> Grid:
    """The content tells the format, since names often mislead."""
    with opened(source) as stream:
        start = stream.read(8)
    for magic, what in _UNSUPPORTED.items():
        if start.startswith(magic):
            raise InputError(f"is {what}.", place=name_of(source))
    if start.startswith(b"PK\x03\x04"):
        return WorkbookGrid(source, options)
    if start.startswith(b"PAR1") and not start[4:].decode("latin-1").isprintable():
        return ParquetGrid(source)
    return TextGrid(source, options, names, may_be_single=may_be_single)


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
        self, source: Source, options: ReadOptions, names: Vocabulary, max_bytes: int, *, may_be_single: bool = False
    ) -> None:
        check_size(source, max_bytes)
        self.options = options
        self.grid = _open_grid(source, options, names, may_be_single)
        self.refuse = self.grid.refuse
        with closing(self.grid.rows()) as rows:
            head = list(islice((row for row in islice(rows, limits.HEAD_LINES) if row.filled), limits.HEAD_ROWS))
        if not head:
            raise self.refuse("is empty.")
        layout = find_layout(self.grid, head, names)
        self.columns, self.first_line, self.titles = layout.columns, layout.first_line, layout.titles
        self.has_header = any(column.header for column in self.columns)
        self._margin = next((column.index for column in self.columns if column.header), 0)
        self.footers: list[Row] = []
        self.sample = [row for row in head if row.line >= self.first_line and not is_comment(row)]
        self.notes = [*self.grid.notes, *layout.notes]
        self.decimal: Decimal | None = options.decimal
        """None while every cell seen reads the same under either mark."""

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    # Columns

    def named(self, *names: str) -> Column | None:
        found = [column for column in self.columns if column.name in names]
        if len(found) > 1:
            raise self.refuse(f"{self.listed(found)} name the same thing. Remove or rename all but one.")
        return found[0] if found else None

    def listed(self, columns: Sequence[Column]) -> str:
        shown = [f"{column.index + 1} ({quote(column.header)})".removesuffix(" ('')") for column in columns[:12]]
        return f"column{'s' * (len(columns) > 1)} {', '.join(shown)}{', ...' * (len(columns) > 12)}"

    def chosen(self) -> Column | None:
        """The column that the `column` option names."""
        wanted = self.options.column
        if wanted is None:
            return None
        if isinstance(wanted, str):
            key = header_key(wanted)
            found = [column for column in self.columns if column.header == wanted] or [
                column for column in self.columns if key and key in map(header_key, (column.header, column.title))
            ]
            if len(found) > 1:
                raise self.refuse(f"{quote(wanted)} fits {self.listed(found)}. Give {option('column')} a number.")
            if found:
                return found[0]
        if numbered := {str(column.index + 1): column for column in self.columns}.get(str(wanted).strip()):
            return numbered
        hint = suggest(wanted, (column.header for column in self.columns if column.header))
        raise self.refuse(f"has no column {quote(wanted)}; it has {len(self.columns)}.{hint}")

    def only(self, candidates: Sequence[Column], what: str) -> Column:
        if len(candidates) == 1:
            return candidates[0]
        cause = f"{self.listed(candidates)} may each hold" if candidates else "no column is found to hold"
        raise self.refuse(f"{cause} the {what}. Choose one with {option('column')}.")

    def holds_numbers(self, column: Column) -> bool:
        return any(is_number(row.cell(column.index)) for row in self.sample)

    # Rows

    def excess(self, row: Row) -> str | None:
        """Why the row's cells cannot be matched with the columns, if they cannot."""
        width = len(self.columns)
        if len(row.cells) == width or not row.filled:
            return None
        if len(row.cells) > width:
            beyond = [cell for cell in row.cells[width:] if cell != ""]
            # In a workbook nothing can shift, so what stands beside the table is left alone.
            if not beyond or (self.grid.delimiter is None and self.has_header):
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

    def one_more_skipped(self, count: int) -> int:
        if count >= limits.SKIPPED_ROWS:
            raise self.refuse(f"has more than the limit of {limits.SKIPPED_ROWS:,} empty or comment rows.")
        return count + 1

    def data_rows(self) -> list[Row]:
        """Every row of a table that is held in memory, without empty rows, comments and footers."""
        rows: list[Row] = []
        skipped, most = 0, min(limits.SMALL_TABLE_ROWS, limits.SMALL_TABLE_CELLS // len(self.columns))
        self.grid.check_length(most)
        for row in self.content(self.grid.rows(self.first_line)):
            if not row.filled or is_comment(row):
                skipped += 1
            elif self.is_footer(row):
                self.footers.append(row)
            elif self.footers:
                raise self.misplaced(self.footers[0])
            elif cause := self.excess(row):
                raise self.refuse(cause, row.line)
            else:
                rows.append(row)
            if len(rows) + skipped + len(self.footers) > most:
                raise self.grid.too_long(most)
        for footer in self.footers[:3]:
            self.note_footer(footer)
        self.note_skipped(skipped)
        if not rows:
            raise self.refuse("has no rows of data.")
        return rows

    def content(self, rows: Iterable[Row]) -> Iterator[Row]:
        """The rows, with a workbook's cut to the table's width."""
        if self.grid.delimiter is None and self.has_header:
            return (Row(row.line, row.cells[: len(self.columns)]) for row in rows)
        return iter(rows)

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
            self.note(f"Decimal points, as in {doubts[0][-1]}.")
        elif self.decimal == "comma":
            self.note("Decimal commas.")
        elif any("," in text for *_, text in doubts):
            self.note("Decimal points; commas separate thousands.")

    def number(self, row: Row, column: Column) -> float | None:
        return parse_number(row.cell(column.index), self.decimal or "point")

    def numbers(self, rows: Sequence[Row], column: Column, factor: float = 1.0) -> Floats:
        values = [self.number(row, column) for row in rows]
        if None in values:
            row = rows[values.index(None)]
            raise self.refuse(why_unreadable(row.cell(column.index), self.decimal or "point"), row.line, column)
        with np.errstate(over="ignore"):
            scaled = np.array(values, dtype=np.float64) * factor
        self.require(np.abs(scaled) <= limits.LARGEST_VALUE, rows, column, "is too large to be real.")
        return scaled

    def require(self, good: NDArray[np.bool_], rows: Sequence[Row], column: Column, cause: str) -> None:
        if not good.all():
            row = rows[int(good.argmin())]
            raise self.refuse(f"{quote(row.cell(column.index))} {cause}", row.line, column)
