"""OpenFAST's text output: a description, names that start with Time, and a unit in brackets under each."""

import re
from collections.abc import Generator
from itertools import pairwise

from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Heading
from kb_engine.datafiles.numerals import is_number
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.text import Block, TextFile, TextGrid

_UNITS_LINE = re.compile(r"\s*\((?:s|sec)\)(?:\s+(?:\([^()]*\)|INVALID))+\s*")
_UNIT = re.compile(r"\([^()]*\)|INVALID")
_CLOSING = re.compile(r"^ *This output file was closed.*$", re.MULTILINE)
_DESCRIPTION_LINES = 40


def _heading(file: TextFile) -> Heading | None:
    for (_, above), (number, line) in pairwise(file.filled[:_DESCRIPTION_LINES]):
        names = above.split()
        if all(map(is_number, names)):
            return None
        if names[0] == "Time" and _UNITS_LINE.fullmatch(line):
            units = [unit.strip("() ") for unit in _UNIT.findall(line)]
            # Another program may write the same heading over decimal commas.
            if len(units) == len(names) and not any("," in row for below, row in file.filled if below > number):
                return Heading(names, units, number + 1)
    return None


class OpenfastGrid(TextGrid):
    @staticmethod
    def recognises(file: TextFile) -> bool:
        return _heading(file) is not None

    def __init__(self, file: TextFile, options: ReadOptions) -> None:
        self.heading = _heading(file)
        first_line = self.heading.first_line if self.heading else 1
        first_row = next((line for number, line in file.filled if number >= first_line), "")
        super().__init__(file, "\t" if "\t" in first_row.strip() else BLANKS)
        self.decimal = "point"
        self.log.note("Names and units as in OpenFAST's output.")

    def blocks(self, start: int = 1) -> Generator[Block, None, None]:
        for block in super().blocks(start):
            yield Block(block.line, _CLOSING.sub("", block.text)) if "closed" in block.text else block
