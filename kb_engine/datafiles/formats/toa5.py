"""Campbell Scientific's TOA5: a line on the logger, then names, units and how each field was sampled."""

import re
from collections.abc import Sequence

from kb_engine.datafiles.delimiters import split_line
from kb_engine.datafiles.grid import Grid, Heading, Row
from kb_engine.datafiles.numerals import is_value
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.text import TextFile, TextGrid

_MARK = re.compile(r'"?TOA5"?([,;\t])')
_REDUCED = {"avg": "means", "max": "maxima", "min": "minima", "std": "standard deviations", "tot": "totals"}


class Toa5Grid(TextGrid):
    @staticmethod
    def recognises(file: TextFile) -> bool:
        return bool(_MARK.match(file.first))

    def __init__(self, file: TextFile, options: ReadOptions) -> None:
        super().__init__(file, re.split(_MARK, file.first)[1])
        rows = [Row(number, list(split_line(line, self.delimiter) or [])) for number, line in file.filled[:4]]
        self.heading = toa5_heading(self, rows)
        if self.delimiter == ",":  # otherwise a spreadsheet has saved it again
            self.decimal = "point"


def toa5_heading(grid: Grid, rows: Sequence[Row]) -> Heading:
    """Also for a file that was saved again as a workbook. A line of empty cells may have been lost on the way."""
    if len(rows) < 2:
        raise grid.refuse("is a TOA5 file that ends within its header.")
    names = [str(cell) for cell in rows[1].cells]
    while names and not names[-1]:
        names.pop()
    described = [row for row in rows[2:4] if row.line <= rows[1].line + 2 and not any(map(is_value, row.filled[:1]))]
    by_line = {row.line - rows[1].line: [str(cell) for cell in row.cells] for row in described}
    cautions = {}
    for index, sampling in enumerate(by_line.get(2, [])):
        if reduced := _REDUCED.get(sampling.casefold()):
            cautions[index] = f"holds the logger's {reduced} over each interval, so the cycles within one are lost"
    grid.log.note("Campbell TOA5 file.")
    return Heading(names, by_line.get(1, []), [rows[1], *described][-1].line + 1, cautions=cautions)
