"""What xlsx, xls and ods share: the choice of a sheet, merged cells, and the guards on an archive."""

import zipfile
from abc import abstractmethod
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from typing import BinaryIO, NamedTuple

from kb_engine.datafiles import limits
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.numerals import PADDING, Cell, is_missing, is_number
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.source import Source, name_of, opened
from kb_engine.errors import InputError, quote, suggest

_MOST_SHEETS_HEARD = 10


class Sheet(NamedTuple):
    title: str
    visible: bool


class Merge(NamedTuple):
    lines: range
    columns: range


class SheetGrid(Grid):
    is_sheet = True
    kind: str

    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(name_of(source))
        self._source = source
        sheets = self._open()
        self._sheet = self._choose(sheets, options.sheet)
        self._gather_remarks(sheets)
        self.name += f", sheet {quote(self._sheet)}"
        self.log.note(f"Sheet {quote(self._sheet)}.")
        self._tall: dict[int, list[Merge]] = {}
        with closing(self._merges(self._sheet)) as merges:
            for count, merge in enumerate(merges):
                if count >= limits.MERGED_RANGES:
                    raise self.refuse(f"has more than the limit of {limits.MERGED_RANGES:,} merged ranges.")
                if len(merge.columns) > 1:
                    self.spans.setdefault(merge.lines.start, []).append(merge.columns)
                if len(merge.lines) > 1:
                    self._tall.setdefault(merge.lines.start, []).append(merge)

    @abstractmethod
    def _open(self) -> list[Sheet]:
        """Inspect the file, and list its sheets."""

    @abstractmethod
    def _cells(self, title: str) -> Generator[list[Cell], None, None]:
        """Every row of a sheet from the first, with empty ones."""

    @abstractmethod
    def _merges(self, title: str) -> Generator[Merge, None, None]: ...

    @contextmanager
    def _guarded(self) -> Iterator[BinaryIO]:
        with opened(self._source) as stream:
            try:
                yield stream
            except InputError:
                raise
            except Exception:  # a damaged archive or part raises almost any type from the libraries
                raise self.refuse(f"is not a readable {self.kind} workbook. Save it again as xlsx or CSV.") from None

    def _scan_archive(self, stream: BinaryIO) -> Iterator[tuple[str, bytes]]:
        """Each part's name and content, in overlapping pieces. Refuses a zip or XML bomb."""
        with zipfile.ZipFile(stream) as archive:
            parts = archive.infolist()
            # zipfile never unpacks more than the declared size.
            unpacked, packed = sum(part.file_size for part in parts), stream.seek(0, 2)
            allowed = min(limits.WORKBOOK_UNPACKED_BYTES, max(2**23, packed * limits.WORKBOOK_PACKING_RATIO))
            if unpacked > allowed:
                raise self.refuse(f"unpacks to {unpacked:,} bytes; the limit is {allowed:,}. Save the table as CSV.")
            if len(parts) > limits.WORKBOOK_PARTS:
                raise self.refuse(f"has {len(parts):,} parts; the limit is {limits.WORKBOOK_PARTS:,}.")
            for part in parts:
                with archive.open(part) as content:
                    text = b""
                    while piece := content.read(2**20):
                        text = text[-500:] + piece.replace(b"\0", b"")
                        if b"<!ENTITY" in text and part.filename.endswith((".xml", ".rels")):
                            raise self.refuse("declares XML entities, which no workbook needs. Save it again.")
                        yield part.filename, text

    def _choose(self, sheets: Sequence[Sheet], wanted: int | str | None) -> str:
        titles = [sheet.title for sheet in sheets]
        if not titles:
            raise self.refuse("has no sheets.")
        if wanted is not None:
            chosen = self._named(titles, wanted)
            for title in titles:
                if title != chosen:
                    self.log.leave(f"sheet {title}", "Another sheet is chosen.")
            return chosen
        visible = [sheet.title for sheet in sheets if sheet.visible] or titles
        for title in titles:
            if title not in visible and self._holds_numbers(title):
                self.log.leave(f"sheet {title}", "The sheet is hidden.")
        if len(visible) > 1:
            visible = [title for title in visible if self._holds_numbers(title)] or visible
        if len(visible) > 1:
            listed = ", ".join(map(quote, visible[:20]))
            raise self.refuse(f"has several sheets with data: {listed}. Choose one with {option('sheet')}.")
        return visible[0]

    def _gather_remarks(self, sheets: Sequence[Sheet]) -> None:
        """The sheet's own name, and the sheets that hold only words."""
        self.remarks.append((f"sheet {self._sheet}", [self._sheet]))
        for title, is_visible in sheets[:_MOST_SHEETS_HEARD]:
            if is_visible and title != self._sheet and not self._holds_numbers(title):
                with closing(self._limited(title)) as rows:
                    head = islice((row for row in rows if row.cells), limits.HEAD_ROWS)
                    self.remarks += [(f"sheet {title}", row.cells) for row in head]

    def _named(self, titles: list[str], wanted: int | str) -> str:
        for title in titles:
            if title.strip().casefold() == str(wanted).strip().casefold():
                return title
        if numbered := {str(number): title for number, title in enumerate(titles, 1)}.get(str(wanted)):
            return numbered
        raise self.refuse(f"has no sheet {quote(wanted)}.{suggest(wanted, titles)}")

    def _holds_numbers(self, title: str) -> bool:
        with closing(self._limited(title)) as rows:
            head = islice((row for row in rows if row.cells), limits.HEAD_ROWS)
            return any(_is_result(cell) for row in head for cell in row.cells)

    def _limited(self, title: str) -> Generator[Row, None, None]:
        total = 0
        with closing(self._cells(title)) as rows:
            for line, cells in enumerate(rows, 1):
                total += len(cells)
                if line > limits.SHEET_ROWS:
                    raise self.too_long(limits.SHEET_ROWS)
                self._check_cells(total, line)
                while cells and cells[-1] == "":
                    cells.pop()
                yield Row(line, cells)

    def _check_cells(self, total: int, line: int) -> None:
        if total > limits.SHEET_CELLS:
            raise self.refuse(f"passes the limit of {limits.SHEET_CELLS:,} cells. Save the table as CSV.", line)

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        """A cell that is merged downwards counts in each row that has anything of its own."""
        reaching: dict[int, tuple[int, Cell]] = {}
        filled = 0
        with closing(self._limited(self._sheet)) as rows:
            for row in rows:
                self.check_width(len(row.cells), row.line)
                if reaching and row.cells:
                    reaching = {index: held for index, held in reaching.items() if row.line < held[0]}
                    for index, (_, value) in reaching.items():
                        row.cells.extend([""] * (index + 1 - len(row.cells)))
                        row.cells[index] = value
                    filled += len(row.cells)
                    self._check_cells(filled, row.line)
                for merge in self._tall.get(row.line, ()):
                    if (value := row.cell(merge.columns.start)) != "":
                        reaching[merge.columns.start] = (merge.lines.stop, value)
                if row.line >= start:
                    yield row


def _is_result(cell: Cell) -> bool:
    return is_number(cell) or (is_missing(cell) and str(cell).startswith("#"))


def as_cell(value: object) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    # A longer whole number is an identifier, which a float would round.
    if isinstance(value, float) or (isinstance(value, int) and abs(value) <= 2**53):
        return float(value)
    return "" if value is None else str(value).strip(PADDING)
