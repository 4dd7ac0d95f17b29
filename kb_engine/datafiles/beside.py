"""Numbers that stand to the right of a sheet's table."""

import re

from kb_engine.datafiles.findings import Findings
from kb_engine.datafiles.grid import Row, cell_name
from kb_engine.datafiles.numerals import UNCALCULATED, is_number, is_value

_LOADING = re.compile("stress|range|cycl|count|ampl|factor|repeat|scale|scf|lane|σ", re.IGNORECASE)
_SUMMARY = re.compile("total|sum|max|min|mean|aver|damage|equiv", re.IGNORECASE)


class Beside:
    def __init__(self, findings: Findings, width: int, *, cleared: bool) -> None:
        self._findings, self._width, self._cleared = findings, width, cleared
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
        self._findings.leave(name, reason, blocks=self._may_matter and not self._cleared)
