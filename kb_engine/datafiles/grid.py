"""Rows of cells, whatever the file's format."""

from abc import ABC, abstractmethod
from collections.abc import Generator
from typing import NamedTuple

from kb_engine.datafiles import limits
from kb_engine.datafiles.numerals import Cell
from kb_engine.errors import InputError


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    """Text is trimmed. An empty line has no cells."""

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


class Grid(ABC):
    line_word = "row"
    delimiter: str | None = None
    """Of a text file: a character, a space for any run of blanks, or empty for a single column."""
    headers: list[str] | None = None
    """Where the format keeps them apart from the rows."""
    row_count = 0
    """Where the format states it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.notes: list[str] = []

    @abstractmethod
    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        """The rows from line `start` on. Each call reads afresh."""

    def refuse(self, cause: str, line: int | None = None, key: object = None) -> InputError:
        place = self.name if line is None else f"{self.name}, {self.line_word} {line}"
        return InputError(cause, place=place if key is None else f"{place}, {key}")

    def check_width(self, width: int, line: int | None = None) -> None:
        if width > limits.COLUMNS:
            raise self.refuse(f"has {width:,} columns; the limit is {limits.COLUMNS:,}.", line)

    def too_long(self, limit: int) -> InputError:
        return self.refuse(f"has more than the limit of {limit:,} rows.")

    def check_length(self, limit: int) -> None:
        """Refuse before reading, where the format states its number of rows."""
        if self.row_count > limit:
            raise self.too_long(limit)
