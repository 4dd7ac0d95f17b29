"""Numbers outside a table: above its header, or to its right in a sheet."""

import re

from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Grid, Row, cell_name
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.layout import is_comment
from kb_engine.datafiles.numerals import UNCALCULATED, any_number, is_number, is_value
from kb_engine.datafiles.reading_log import ReadingLog
from kb_engine.errors import quote

_LOADING = re.compile("stress|range|cycl|count|ampl|factor|repeat|scale|scf|lane|σ", re.IGNORECASE)
_SUMMARY = re.compile("total|sum|max|min|mean|aver|damage|equiv", re.IGNORECASE)
_MULTIPLIES = re.compile("(stress |load )?(scal|multipl|repeat|scf)", re.IGNORECASE)
_SCALES = re.compile(
    r"(\bin|\bi|[(\[]) ?(millions|thousands|mio|millionen|tausend|miljoner|tusental)\b"
    r"|(?<![\w)])(?<!\d )[x×*] ?(1[0, ]*0\b|1e\d)"
    r"|\b(scal(e|ing)[ _]?factor|multiplier)\W+(?!1([.,]0*)?(\s|$))\d",
    re.IGNORECASE,
)


def report_scaling(grid: Grid, titles: list[Row], columns: list[Column]) -> None:
    """Such as `Cycles in millions` above the table, or `Stress x10` in a header whose unit does not say so."""
    texts = {f"{grid.line_word} {row.line}": " ".join(map(str, row.filled)) for row in titles if row.line}
    texts |= {f"header {column.header}": column.title for column in columns if column.name or len(columns) == 1}
    for name, text in texts.items():
        if found := _SCALES.search(text):
            reason = f"It says {quote(found[0].strip())}, which may scale the numbers, and no factor is applied."
            grid.log.leave(name, reason, blocks=True)


def report_titles(grid: Grid, titles: list[Row]) -> None:
    """Such as `Rate; 100`. In blank-separated text every word is a cell, so a number there is part of a sentence."""
    for row in titles if grid.delimiter != BLANKS and grid.heading is None else ():
        numbers = [any_number(cell) for cell in row.filled if is_number(cell)]
        if numbers and not is_comment(row):
            if _MULTIPLIES.match(str(row.filled[0])) and set(numbers) != {1}:
                reason = "It seems to give a factor or a number of repeats, which is not applied."
                grid.log.leave(f"{grid.line_word} {row.line}", reason, blocks=True)
            else:
                grid.log.leave("title", "Numbers above the table are not read.")


class Beside:
    def __init__(self, log: ReadingLog, width: int, *, cleared: bool) -> None:
        self._log, self._width, self._cleared = log, width, cleared
        self._corners: tuple[int, int, int, int] | None = None
        self._may_matter = False

    def look_at(self, row: Row) -> None:
        for index in range(self._width, len(row.cells)):
            if is_number(row.cells[index]) or row.cells[index] == UNCALCULATED:
                top, left, bottom, right = self._corners or (row.line, index, row.line, index)
                self._corners = min(top, row.line), min(left, index), max(bottom, row.line), max(right, index)
                self._may_matter = self._may_matter or not self._is_remark(row, index)

    def _is_remark(self, row: Row, index: int) -> bool:
        """A single number after its own label, such as `Revision 3` or `Total damage 0.4`."""
        label = row.cells[index - 1]
        if index == self._width or label == "" or is_value(label):
            return False
        return bool(_SUMMARY.search(str(label))) or not _LOADING.search(str(label))

    def report(self) -> None:
        if self._corners is None:
            return
        top, left, bottom, right = self._corners
        first, last = cell_name(top, left), cell_name(bottom, right)
        name = f"cell {first}" if first == last else f"cells {first}:{last}"
        reason = "Numbers beside the table, under no header, are not read."
        self._log.leave(name, reason, blocks=self._may_matter and not self._cleared)
