"""One sheet of an xlsx workbook."""

import re
import warnings
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from typing import TYPE_CHECKING

from kb_engine.datafiles import limits
from kb_engine.datafiles.cell_formats import formatted
from kb_engine.datafiles.formats.sheets import Merge, Sheet, SheetGrid, as_cell
from kb_engine.datafiles.numerals import UNCALCULATED, Cell

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.cell import Cell as SheetCell
    from openpyxl.cell import MergedCell

_Cells = Sequence["SheetCell | MergedCell"]
_FORMULA_TAGS = (b"<f>", b"<f ", b":f>", b":f ")
_MERGE = re.compile(rb"""<(?:\w{1,20}:)?mergeCell\s[^<>]{0,200}?ref\s*=\s*["']([A-Z$0-9:]{2,30})["']""")
_CALCULATION = re.compile(rb"<(?:\w{1,20}:)?calcPr\b[^<>]{0,400}>")
_LEFT_TO_EXCEL = re.compile(rb"""fullCalcOnLoad=["'](1|true)|calc(OnSave|Completed)=["'](0|false)""")


class XlsxGrid(SheetGrid):
    kind = "xlsx"

    def _open(self) -> list[Sheet]:
        self._has_formulas = self._calculated = False
        self._merged: dict[str, dict[bytes, None]] = {}
        with self._guarded() as stream:
            for part, text in self._scan_archive(stream):
                self._has_formulas = self._has_formulas or any(tag in text for tag in _FORMULA_TAGS)
                # A program that cannot calculate saves 0 for each formula, and asks Excel to do it on opening.
                if b"calcPr" in text and (settings := _CALCULATION.search(text)):
                    self._calculated = not _LEFT_TO_EXCEL.search(settings[0])
                # openpyxl gives merged ranges only if it holds the whole sheet in memory.
                if b"mergeCell" in text and len(self._merged.setdefault(part, {})) <= limits.MERGED_RANGES:
                    self._merged[part] |= dict.fromkeys(_MERGE.findall(text))
        with self._workbook(values=True) as book:
            self._parts = {sheet.title: str(vars(sheet)["_worksheet_path"]) for sheet in book.worksheets}
            return [Sheet(sheet.title, sheet.sheet_state == "visible") for sheet in book.worksheets]

    @contextmanager
    def _workbook(self, *, values: bool) -> Iterator["Workbook"]:
        import openpyxl

        with self._guarded() as stream:
            with warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(stream, read_only=True, data_only=values, keep_links=False)
            with closing(book):
                yield book

    def _merges(self, title: str) -> Generator[Merge, None, None]:
        from openpyxl.worksheet.cell_range import CellRange

        with self._guarded():
            for reference in self._merged.get(self._parts[title], ()):
                left, top, right, bottom = CellRange(reference.decode()).bounds
                yield Merge(range(top, bottom + 1), range(left - 1, right))

    def _stored(self, title: str, *, values: bool) -> Generator[_Cells, None, None]:
        with self._workbook(values=values) as book:
            sheet = book[title]
            # Some programs declare too small a size, which would drop rows.
            sheet.reset_dimensions()
            rows = sheet.iter_rows()
            while True:
                with warnings.catch_warnings(action="ignore"):
                    row = next(rows, None)
                if row is None:
                    return
                yield row

    def _cells(self, title: str) -> Generator[list[Cell], None, None]:
        with (
            self._guarded(),
            closing(self._stored(title, values=True)) as rows,
            closing(self._stored(title, values=False)) as formulas,
        ):
            formulas_read = 0
            for line, row in enumerate(rows, 1):
                cells = [_cell(cell) for cell in row]
                if self._has_formulas and (suspects := self._without_result(row)):
                    written = next(islice(formulas, line - formulas_read - 1, None))
                    formulas_read = line
                    for index in suspects:
                        if written[index].data_type == "f":
                            cells[index] = UNCALCULATED
                yield cells

    def _without_result(self, row: _Cells) -> list[int]:
        """The cells that would look like this if they held a formula that was never calculated."""
        if self._calculated:
            return [index for index, cell in enumerate(row) if cell.value is None and cell.data_type == "n"]
        return [index for index, cell in enumerate(row) if not cell.value]


def _cell(stored: "SheetCell | MergedCell") -> Cell:
    cell = as_cell(stored.value)
    return cell if isinstance(cell, str) else formatted(cell, stored.number_format or "")
