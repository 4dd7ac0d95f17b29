"""LabVIEW's measurement file (.lvm): a file header, then segments that may each have a header of their own."""

import re
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field

from kb_engine.datafiles.grid import Heading
from kb_engine.datafiles.numerals import is_value
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.text import Block, TextFile, TextGrid

_MARK = "LabVIEW Measurement"
_NAMES = "X_Value"
_HEADER_STARTS = (_MARK, "Channels", "Notes", "Test_", "UUT_", _NAMES)
_NOT_A_ROW = re.compile(r'\n(?:"?[A-Za-z*]|[\t," ]*\n)')


@dataclass
class _Place:
    """Where a pass through the file has got to."""

    in_header: bool = False
    in_special: bool = False
    units: list[str] = field(default_factory=list)


class LabviewGrid(TextGrid):
    heading: Heading
    has_channels = True
    encoding_is_usual = True

    @staticmethod
    def recognises(file: TextFile) -> bool:
        return file.first.strip('\t," ') == _MARK

    def __init__(self, file: TextFile, options: ReadOptions) -> None:
        by_comma = any(line.replace('"', "").startswith("Separator,") for _, line in file.filled)
        super().__init__(file, "," if by_comma else "\t")
        fields: dict[str, list[str]] = {}
        for number, line in file.filled:
            cells = self._cells(line)
            fields[cells[0]] = cells
            if cells[0] == _NAMES:
                first_line = number + 1
                break
        else:
            raise self.refuse(f"is a LabVIEW file with no line of channel names ({_NAMES}). Save it with headers.")
        self._names, self._units = self._channel_names(fields[_NAMES]), self._channel_units(fields.get("Y_Unit_Label"))
        names, units = list(self._names), list(self._units)
        if "Multi" in fields.get("X_Columns", ()) and len(units) == names.count(_NAMES) > 1:
            units = [cell for unit in units for cell in (unit, "")]  # written one to a channel, not to a column
        # The first column is there, but empty, in a file without times.
        names[0] = "" if "No" in fields.get("X_Columns", ()) else names[0]
        self.heading = Heading(names, ["", *units], first_line)
        if mark := fields.get("Decimal_Separator"):
            self.decimal = "comma" if "," in mark else "point"
        counts = [int(cell) for cell in fields.get("Samples", ()) if cell.isdecimal() and len(cell) < 19]
        self.promised_rows = min(counts, default=0)
        self.log.note("LabVIEW measurement file.")

    def _cells(self, line: str) -> list[str]:
        return [cell.strip().strip('"') for cell in line.split(self.delimiter)]

    def _channel_names(self, cells: list[str]) -> list[str]:
        names = _without_last_blanks(cells)
        return names[:-1] if names[-1] == "Comment" else names

    def _channel_units(self, cells: list[str] | None) -> list[str]:
        return _without_last_blanks(cells[1:]) if cells else []

    def blocks(self, start: int = 1) -> Generator[Block, None, None]:
        """The rows of samples alone, without their comments."""
        place, marks = _Place(), len(self._names) - 1
        for block in super().blocks(max(start, self.heading.first_line)):
            regular = block.text.count(self.delimiter) == marks * block.text.count("\n")
            if regular and not (place.in_header or place.in_special or _NOT_A_ROW.search("\n" + block.text)):
                yield block
            else:
                yield from self._runs_of_rows(block, place)

    def _runs_of_rows(self, block: Block, place: _Place) -> Iterator[Block]:
        run: list[str] = []
        lines = block.text[:-1].split("\n")
        for number, line in enumerate(lines, block.line):
            if self._is_row_of_samples(number, line, place):
                run.append(self.delimiter.join(line.split(self.delimiter)[: len(self._names)]) + "\n")
            elif run:
                yield Block(number - len(run), "".join(run))
                run = []
        if run:
            yield Block(block.line + len(lines) - len(run), "".join(run))

    def _is_row_of_samples(self, number: int, line: str, place: _Place) -> bool:
        cells = self._cells(line)
        if cells[0] in ("***Start_Special***", "***End_Special***"):
            place.in_special = "Start" in cells[0]
            return False
        if place.in_special or not any(cells):
            return False
        place.in_header = place.in_header or cells[0].startswith(_HEADER_STARTS)
        if not place.in_header:
            return True
        if cells[0] == "Y_Unit_Label":
            place.units = self._channel_units(cells)
        elif cells[0] == _NAMES:
            if self._channel_names(cells) != self._names or place.units not in ([], self._units):
                raise self.refuse(
                    "starts a segment with other channels or units. Save it as a file of its own.", number
                )
            place.in_header = False
            self.log.note("Its segments are joined in order.")
        elif is_value(next(filter(None, cells))):
            raise self.refuse(f"holds samples, but their segment has no line of channel names ({_NAMES}).", number)
        return False


def _without_last_blanks(cells: list[str]) -> list[str]:
    length = max((index + 1 for index, cell in enumerate(cells) if cell), default=0)
    return cells[:length]
