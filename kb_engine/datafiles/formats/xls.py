"""One sheet of an Excel 97-2003 workbook, through xlrd."""

import io
from collections.abc import Generator

from kb_engine.datafiles import limits
from kb_engine.datafiles.cell_formats import formatted
from kb_engine.datafiles.formats.extras import require
from kb_engine.datafiles.formats.sheets import Merge, Sheet, SheetGrid, as_cell
from kb_engine.datafiles.numerals import UNCALCULATED, Cell
from kb_engine.datafiles.source import check_size

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_STREAMS = tuple(name.encode("utf-16-le") for name in ("Workbook", "Book"))


class XlsGrid(SheetGrid):
    kind = "xls"

    def _open(self) -> list[Sheet]:
        check_size(self._source, limits.WHOLE_FILE_BYTES)
        with self._guarded() as stream:
            content = stream.read()
            if _ENCRYPTED in content:
                raise self.refuse("is protected by a password. Save it without one.")
            if not any(name in content for name in _STREAMS):
                raise self.refuse("is an old Office document with no workbook in it. Save the table as xlsx or CSV.")
            require("xlrd", "an old Excel workbook (.xls)", self.name)
            import xlrd

            self._book = xlrd.open_workbook(
                file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
            return [Sheet(sheet.name, sheet.visibility == 0) for sheet in self._book.sheets()]

    def _merges(self, title: str) -> Generator[Merge, None, None]:
        for top, bottom, left, right in self._book.sheet_by_name(title).merged_cells:
            yield Merge(range(top + 1, bottom + 1), range(left, right))

    def _cells(self, title: str) -> Generator[list[Cell], None, None]:
        with self._guarded():
            for row in self._book.sheet_by_name(title).get_rows():
                yield [self._cell(cell.ctype, cell.value, cell.xf_index or 0) for cell in row]

    def _cell(self, kind: int, value: str | float, style: int) -> Cell:
        import xlrd

        book = self._book
        if kind == xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[style].format_key)
            return formatted(float(value), number_format.format_str or "" if number_format else "")
        if kind == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(float(value), book.datemode))
        if kind == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[int(value)])
        if kind == xlrd.XL_CELL_BOOLEAN:
            return as_cell(bool(value))
        # A program that cannot calculate saves empty text for each formula, and names no user.
        if kind == xlrd.XL_CELL_TEXT and value == "" and book.user_name.strip() in ("", "None"):
            return UNCALCULATED
        return as_cell(value)
