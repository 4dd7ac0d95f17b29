"""HBM catman's ASCII export: settings, a blank line, names, units and other rows, a blank line, and the samples."""

import re
from itertools import pairwise

from kb_engine.datafiles.delimiters import stated_delimiter
from kb_engine.datafiles.grid import Heading
from kb_engine.datafiles.numerals import is_missing, is_number
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.text import TextFile, TextGrid

_SETTING = re.compile(r"\"?(CHANNELS|SEPARATOR|MAXLINES):\s*(\d{1,18})\b")


class CatmanGrid(TextGrid):
    has_channels = True
    encoding_is_usual = True

    @staticmethod
    def recognises(file: TextFile) -> bool:
        return file.first.lstrip('"').startswith("HBM_CATMAN_DATAFILE")

    def __init__(self, file: TextFile, options: ReadOptions) -> None:
        found = [(number, match) for number, line in file.filled[:10] if (match := _SETTING.match(line))]
        settings = {match[1]: int(match[2]) for _, match in found}
        separator = options.delimiter or chr(min(settings.get("SEPARATOR", 9), 128))
        super().__init__(file, stated_delimiter(separator, file.name))
        below = [(number, line) for number, line in file.head if found and number > found[-1][0]]
        while below and not any(self._cells(below[0][1])):
            del below[0]
        if len(below) < 3 or "CHANNELS" not in settings:
            raise self.refuse("is a catman file whose header is not complete. Export it again.")
        names, units = (self._cells(line) for _, line in below[:2])
        width = settings["CHANNELS"]
        if len(names) < width or any(names[width:]):
            cause = f"does not name the {width:,} channels that the header states."
            raise self.refuse(f"{cause} If a spreadsheet has saved it, set {option('delimiter')}.", below[0][0])
        first_line = self._first_line(below[1:])
        self.heading = Heading(names[:width], units[:width], first_line)
        # catman never groups thousands, so any mark in a number is the decimal one.
        samples = "".join(line for number, line in below if number >= first_line).replace(self.delimiter, "")
        if ("," in samples) != ("." in samples):
            self.decimal = "comma" if "," in samples else "point"
        self.promised_rows = settings.get("MAXLINES", 0)
        self.log.note("catman ASCII file.")

    def _cells(self, line: str) -> list[str]:
        return [cell.strip().strip('"') for cell in line.split(self.delimiter or "\0")]

    def _first_line(self, lines: list[tuple[int, str]]) -> int:
        """Rows of the header may hold numbers or be blank too, so an empty line tells more than a blank one."""
        starts = []
        for (_, above), (number, line) in pairwise(lines):
            filled = list(filter(None, self._cells(line)))
            if filled and (is_number(filled[0]) or is_missing(filled[0]) or filled[0][0].isdigit()):
                if not above:
                    return number
                if not any(self._cells(above)):
                    starts.append(number)
        if not starts:
            raise self.refuse("is a catman file with no samples after a blank line. Export it again.")
        return starts[0]
