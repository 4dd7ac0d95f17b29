"""A wind turbine's Markov matrix (.mkv): a header, a row of means, then a range and its counts on each line."""

import re
from collections.abc import Generator

from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.numerals import is_number
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.text import TextFile, TextGrid

_MARK = re.compile(r"-+ *Markov Matrix *-+", re.IGNORECASE)
_UNIT = re.compile(r"^\s*Units?:\s*\[?([^\[\]\n]*)", re.MULTILINE)
_RANGES = re.compile(r"\b(\d{1,9}) +peak-to-peak bins \(file rows\)")
_MEANS = re.compile(r"\b(\d{1,9}) +mean bins")


class MarkovGrid(TextGrid):
    states_matrix = True

    @staticmethod
    def recognises(file: TextFile) -> bool:
        return bool(_MARK.fullmatch(file.first.strip())) and any(_RANGES.search(line) for _, line in file.filled)

    def __init__(self, file: TextFile, options: ReadOptions) -> None:
        super().__init__(file, BLANKS)
        self._means_line = next((number for number, line in file.filled if all(map(is_number, line.split()))), 0)
        header = "\n".join(line for number, line in file.filled if number < self._means_line)
        ranges, means, unit = _RANGES.search(header), _MEANS.search(header), _UNIT.search(header)
        if not ranges or not means:
            raise self.refuse("is a Markov matrix whose header or numbers are missing. Export it again.")
        self._ranges, self._means = int(ranges[1]), int(means[1])
        self._corner = f"Range [{unit[1].strip()}]" if unit and unit[1].strip() else "Range"
        self.decimal = "point"
        self.log.note("Markov matrix file.")

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        """The matrix alone, with its corner labelled as the header describes it."""
        ranges = -1
        for row in super().rows(self._means_line):
            if row.cells:
                ranges += 1
                if len(row.cells) != self._means + 1:
                    raise self.refuse(f"does not have the {self._means:,} mean bins that the header states.", row.line)
            if row.line >= start:
                yield Row(row.line, [self._corner, *row.cells[1:]]) if row.line == self._means_line else row
        if ranges != self._ranges:
            raise self.refuse(f"has {ranges:,} rows of ranges, but its header states {self._ranges:,}.")
