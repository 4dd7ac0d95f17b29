"""Rows of cells, whatever the file's format."""

from abc import ABC, abstractmethod
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles import limits
from kb_engine.datafiles.numerals import Cell, Decimal
from kb_engine.datafiles.reading_log import ReadingLog
from kb_engine.errors import InputError
from kb_engine.numeric import Floats

Texts = NDArray[np.str_]


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    """Text is trimmed. An empty line has no cells."""

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Heading:
    """What a format states about its columns, so that none of it is guessed."""

    names: Sequence[str]
    units: Sequence[str] = ()
    first_line: int = 1
    titles: Sequence[Row] = ()
    cautions: Mapping[int, str] = field(default_factory=dict)
    """By column: what to warn of if it is read."""


class Grid(ABC):
    """The one interface of every format's reader."""

    line_word = "row"
    delimiter: str | None = None
    """Of a text file: a character, a space for any run of blanks, or empty for a single column."""
    heading: Heading | None = None
    decimal: Decimal | None = None
    """Where the format states it."""
    row_count = 0
    """Where the format states it."""
    promised_rows = 0
    """What a logger's header announces; the file may have been cut off since."""
    has_channels = False
    """The format makes each column one signal, with a length and a clock of its own."""
    states_matrix = False
    """The format makes the first row the means, and the first column the ranges."""
    is_sheet = False

    def __init__(self, name: str) -> None:
        self.name = name
        self.log = ReadingLog()
        self.remarks: list[tuple[str, list[Cell]]] = []
        """Words from outside the rows, such as a workbook's sheet of notes, each with its name."""
        self.spans: dict[int, list[range]] = {}
        """By line, the columns that each merged cell covers."""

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


class ColumnGrid(Grid):
    """A format that stores whole columns. All columns are cut into pieces at the same rows."""

    heading: Heading
    numeric: list[bool]
    temporal: list[bool]

    @abstractmethod
    def numbers(self, index: int) -> Iterator[Floats]:
        """A numeric or temporal column in order, with NaN for a null."""

    @abstractmethod
    def texts(self, index: int) -> Iterator[Texts]:
        """Any column in order, with empty text for a null."""


def cell_name(line: int, index: int) -> str:
    """As a spreadsheet has it: B7."""
    letters, number = "", index + 1
    while number:
        number, letter = divmod(number - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{line}"
