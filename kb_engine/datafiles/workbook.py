"""One sheet of an xlsx workbook."""

import warnings
import zipfile
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any, BinaryIO

from kb_engine.datafiles import limits
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.numerals import PADDING, Cell, is_number
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.source import Source, name_of, opened
from kb_engine.errors import InputError, quote, suggest


class WorkbookGrid(Grid):
    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(name_of(source))
        self._source = source
        with self._guarded() as stream:
            self._has_formulas = self._inspect_archive(stream)
        with self._workbook(values=True) as book:
            self._sheet = self._choose_sheet(book.worksheets, options.sheet)
        self.name += f", sheet {quote(self._sheet)}"
        self.notes.append(f"Sheet {quote(self._sheet)}.")

    @contextmanager
    def _guarded(self) -> Iterator[BinaryIO]:
        with opened(self._source) as stream:
            try:
                yield stream
            except InputError:
                raise
            except Exception:  # a damaged archive or part raises almost any type from zipfile, zlib and openpyxl
                raise self.refuse("is not a readable xlsx workbook. Save it again as xlsx or CSV.") from None

    @contextmanager
    def _workbook(self, *, values: bool) -> Iterator[Any]:
        import openpyxl

        with self._guarded() as stream:
            with warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(stream, read_only=True, data_only=values, keep_links=False)
            with closing(book):
                yield book

    def _inspect_archive(self, stream: BinaryIO) -> bool:
        """Refuse a zip or XML bomb, and tell whether any cell may hold a formula."""
        with zipfile.ZipFile(stream) as archive:
            parts = archive.infolist()
            # zipfile never unpacks more than the declared size.
            unpacked, packed = sum(part.file_size for part in parts), stream.seek(0, 2)
            allowed = min(limits.WORKBOOK_UNPACKED_BYTES, max(2**23, packed * limits.WORKBOOK_PACKING_RATIO))
            if unpacked > allowed:
                raise self.refuse(f"unpacks to {unpacked:,} bytes; the limit is {allowed:,}. Save the table as CSV.")
            if len(parts) > limits.WORKBOOK_PARTS:
                raise self.refuse(f"has {len(parts):,} parts; the limit is {limits.WORKBOOK_PARTS:,}.")
            formulas = False
            for part in parts:
                with archive.open(part) as content:
                    text = b""
                    while piece := content.read(2**20):
                        text = text[-8:] + piece.replace(b"\0", b"")
                        if b"<!ENTITY" in text and part.filename.endswith((".xml", ".rels")):
                            raise self.refuse("declares XML entities, which no workbook needs. Save it again.")
                        formulas = formulas or any(tag in text for tag in (b"<f>", b"<f ", b":f>", b":f "))
            return formulas

    def _choose_sheet(self, sheets: list[Any], wanted: int | str | None) -> str:
        titles = [str(sheet.title) for sheet in sheets]
        if wanted is not None:
            for title in titles:
                if title.strip().casefold() == str(wanted).strip().casefold():
                    return title
            if numbered := {str(number): title for number, title in enumerate(titles, 1)}.get(str(wanted)):
                return numbered
            raise self.refuse(f"has no sheet {quote(wanted)}.{suggest(wanted, titles)}")
        visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
        if len(visible) > 1:
            visible = [sheet for sheet in visible if self._holds_numbers(sheet)] or visible
        if len(visible) > 1:
            listed = ", ".join(quote(sheet.title) for sheet in visible[:20])
            raise self.refuse(f"has several sheets with data: {listed}. Choose one with {option('sheet')}.")
        return str(visible[0].title)

    def _holds_numbers(self, sheet: Any) -> bool:
        rows = islice((row for row in self._cells(sheet) if row), limits.HEAD_ROWS)
        return any(is_number(_cell(cell.value)) or cell.data_type == "e" for row in rows for cell in row)

    def _cells(self, sheet: Any) -> Iterator[Any]:
        sheet.reset_dimensions()  # some programs declare too small a size, which would drop rows
        rows, total = sheet.iter_rows(), 0
        for line in range(1, limits.SHEET_ROWS + 2):
            with warnings.catch_warnings(action="ignore"):
                row = next(rows, None)
            if row is None:
                return
            total += len(row)
            if total > limits.SHEET_CELLS:
                raise self.refuse(f"passes the limit of {limits.SHEET_CELLS:,} cells. Save the table as CSV.", line)
            yield row
        raise self.too_long(limits.SHEET_ROWS)

    def _formulas(self) -> Generator[Any, None, None]:
        with self._workbook(values=False) as book:
            yield from self._cells(book[self._sheet])

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        with self._workbook(values=True) as book, closing(self._formulas()) as formulas:
            formulas_read = 0
            for line, row in enumerate(self._cells(book[self._sheet]), 1):
                # Only a cell without a value can be a formula that was never calculated.
                blank = [i for i, cell in enumerate(row) if cell.value is None and cell.data_type == "n"]
                if blank and self._has_formulas:
                    written = next(islice(formulas, line - formulas_read - 1, None))
                    formulas_read = line
                    for cell in (written[i] for i in blank if written[i].data_type == "f"):
                        cause = "holds a formula with no saved value. Open the workbook in a spreadsheet and save it."
                        raise self.refuse(cause, line, f"cell {cell.coordinate}")
                cells = [_cell(cell.value) for cell in row]
                while cells and cells[-1] == "":
                    cells.pop()
                self.check_width(len(cells), line)
                if line >= start:
                    yield Row(line, cells)


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    # A longer whole number is an identifier, which a float would round.
    if isinstance(value, float) or (isinstance(value, int) and abs(value) <= 2**53):
        return float(value)
    return "" if value is None else str(value).strip(PADDING)
