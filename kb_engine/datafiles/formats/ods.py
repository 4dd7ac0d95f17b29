"""One sheet of an OpenDocument workbook.

Read here because the libraries that are quick enough drop merged cells, error cells and the units in a cell's format.
"""

import re
import zipfile
from collections.abc import Generator, Iterator
from contextlib import closing
from xml.etree.ElementTree import Element, iterparse

from kb_engine.datafiles import limits
from kb_engine.datafiles.cell_formats import PER_CENT, Formatted, unit_in
from kb_engine.datafiles.formats.sheets import Merge, Sheet, SheetGrid
from kb_engine.datafiles.numerals import PADDING, UNCALCULATED, Cell

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CLOCK = str.maketrans("HM", "::", "S")
_SHOWN = re.compile(r"(\D{0,20}?)[-−]?\d[\d\s.,']*(?:[eE][-+]?\d+)?(.*)", re.DOTALL)


class OdsGrid(SheetGrid):
    kind = "ods"

    def _open(self) -> list[Sheet]:
        with self._guarded() as stream:
            for part, text in self._scan_archive(stream):
                if part.endswith("manifest.xml") and b"encryption-data" in text:
                    raise self.refuse("is protected by a password. Save it without one.")
        hidden_styles, sheets = set(), []
        for _, element in self._elements():
            if element.tag == f"{_STYLE}style" and any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
            elif element.tag == f"{_TABLE}table":
                visible = element.get(f"{_TABLE}style-name") not in hidden_styles
                sheets.append(Sheet(element.get(f"{_TABLE}name", ""), visible))
        return sheets

    def _elements(self) -> Generator[tuple[str, Element], None, None]:
        """Each element as it ends, with the title of the sheet it is in."""
        title = ""
        with self._guarded() as stream, zipfile.ZipFile(stream) as archive, archive.open("content.xml") as content:
            for event, element in iterparse(content, events=("start", "end")):
                if event == "end":
                    yield title, element
                    if element.tag == f"{_TABLE}table-row":
                        element.clear()
                elif element.tag == f"{_TABLE}table":
                    title = element.get(f"{_TABLE}name", "")

    def _rows(self, title: str) -> Iterator[tuple[range, Element]]:
        """Equal rows are stored once, so each comes with the lines that it stands on."""
        line = 1
        with closing(self._elements()) as elements:
            for sheet, element in elements:
                if sheet == title and element.tag == f"{_TABLE}table-row":
                    lines = range(line, line + _number(element, "rows-repeated"))
                    yield lines, element
                    line = lines.stop

    def _merges(self, title: str) -> Generator[Merge, None, None]:
        with self._guarded():
            for lines, row in self._rows(title):
                for columns, cell in _placed(row):
                    height, width = _number(cell, "rows-spanned"), _number(cell, "columns-spanned")
                    for line in lines if height * width > 1 else ():
                        yield Merge(range(line, line + height), range(columns.start, columns.start + width))

    def _cells(self, title: str) -> Generator[list[Cell], None, None]:
        given = 0
        with self._guarded():
            for lines, row in self._rows(title):
                cells: list[Cell] = []
                for columns, element in _placed(row):
                    if (cell := _cell(element)) != "":
                        self.check_width(columns.stop, lines.start)
                        cells += [""] * (columns.start - len(cells)) + [cell] * len(columns)
                if not cells:  # a sheet is padded to its last row with empty ones
                    continue
                if lines.stop - 1 > limits.SHEET_ROWS:
                    raise self.too_long(limits.SHEET_ROWS)
                self._check_cells(len(lines) * len(cells), lines.start)
                for line in range(given + 1, lines.stop):
                    yield list(cells) if line in lines else []
                given = lines.stop - 1


def _number(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", "1")))


def _placed(row: Element) -> Iterator[tuple[range, Element]]:
    index = 0
    for cell in row:
        columns = range(index, index + _number(cell, "columns-repeated"))
        if cell.tag == f"{_TABLE}table-cell":
            yield columns, cell
        index = columns.stop


def _text(element: Element) -> str:
    inner = (" " if part.tag == f"{_TEXT}s" else _text(part) for part in element)
    return (element.text or "") + "".join(text + (part.tail or "") for text, part in zip(inner, element, strict=True))


def _cell(element: Element) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    paragraphs = element.findall(f"{_TEXT}p")
    shown = "\n".join(map(_text, paragraphs)).strip(PADDING)
    if element.get(f"{_TABLE}formula"):
        if not paragraphs and not float(element.get(f"{_OFFICE}value", 0)) and kind != "string":
            return UNCALCULATED
        if shown.startswith(("#", "Err:")):
            return shown
    if kind == "percentage":
        return Formatted(float(element.attrib[f"{_OFFICE}value"]), PER_CENT)
    if kind in ("float", "currency"):
        return _with_shown_unit(float(element.attrib[f"{_OFFICE}value"]), shown)
    if kind == "date":
        return element.get(f"{_OFFICE}date-value", shown).replace("T", " ")
    if kind == "time":  # shown rounded, it would seem to repeat
        return element.get(f"{_OFFICE}time-value", shown).removeprefix("PT").translate(_CLOCK)
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value", shown)
    return shown or element.get(f"{_OFFICE}string-value", "")


def _with_shown_unit(value: float, shown: str) -> Cell:
    parts = _SHOWN.fullmatch(shown[:100])
    unit = unit_in(parts[1], parts[2]) if parts else ""
    return Formatted(value, unit) if unit else value
