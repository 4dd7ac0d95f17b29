"""Numbers outside a table: above its header, or to its right in a sheet."""

import re

from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Grid, Row, cell_name
from kb_engine.datafiles.layout import is_comment
from kb_engine.datafiles.numerals import UNCALCULATED, is_number, is_value
from kb_engine.datafiles.prose import Prose
from kb_engine.datafiles.reading_log import ReadingLog

_LOADING = re.compile("stress|range|cycl|count|ampl|factor|repeat|scale|scf|lane|σ", re.IGNORECASE)
_SUMMARY = re.compile("total|sum|max|min|mean|aver|damage|equiv", re.IGNORECASE)


def report_titles(grid: Grid, titles: list[Row], prose: Prose) -> None:
    """Such as `Rate; 100`. In blank-separated text every word is a cell, so a number there is part of a sentence."""
    for row in titles:
        prose.hear(row, is_logged=grid.heading is not None)
        is_listed = any(part.name == f"{grid.line_word} {row.line}" for part in grid.log.unread)
        has_cells = grid.delimiter != BLANKS and grid.heading is None and not is_comment(row)
        if has_cells and not is_listed and any(map(is_number, row.filled)):
            grid.log.leave("title", "Numbers above the table are not read.")


class Beside:
    def __init__(self, log: ReadingLog, prose: Prose, width: int, *, cleared: bool) -> None:
        self._prose = prose
        self._log, self._width, self._cleared = log, width, cleared
        self._corners: tuple[int, int, int, int] | None = None
        self._may_matter = False

    def look_at(self, row: Row) -> None:
        may_matter = False
        for index in range(self._width, len(row.cells)):
            if is_number(row.cells[index]) or row.cells[index] == UNCALCULATED:
                top, left, bottom, right = self._corners or (row.line, index, row.line, index)
                self._corners = min(top, row.line), min(left, index), max(bottom, row.line), max(right, index)
                may_matter = may_matter or not self._is_remark(row, index)
        self._may_matter = self._may_matter or may_matter
        rest = Row(row.line, row.cells[self._width :])
        self._prose.hear(rest, is_listed=(may_matter and not self._cleared) or all(map(is_value, rest.filled)))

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
