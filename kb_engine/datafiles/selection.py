"""The rows that `where` keeps."""

from collections.abc import Mapping

from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.kinds import DITTO
from kb_engine.datafiles.numerals import Cell, any_number, cell_text, is_missing
from kb_engine.datafiles.options import option
from kb_engine.errors import InputError, quote

_VALUES_SHOWN = 12


class Selection:
    def __init__(self, grid: Grid, wanted: Mapping[Column, str]) -> None:
        self._grid = grid
        self.wanted = wanted
        self._passed_over: dict[str, None] = {}
        self._condition = " and ".join(f"{column.label} is {value}" for column, value in wanted.items())
        if wanted:
            grid.log.note(f"Rows where {self._condition}.")

    def keeps(self, row: Row) -> bool:
        return all(self.fits(column, row.cell(column.index), row.line) for column in self.wanted)

    def fits(self, column: Column, cell: Cell, line: int) -> bool:
        text, wanted = cell_text(cell), self.wanted[column].strip()
        number = any_number(cell)
        if text.casefold() == wanted.casefold() or (number is not None and number == any_number(wanted)):
            return True
        # A name may be written on its first row only.
        if not text or text.casefold() in DITTO or (is_missing(text) and text.startswith("#")):
            cause = f"has no value, so {option('where')} cannot tell whether the row belongs. Fill it in."
            raise self._grid.refuse(cause, line, column)
        if len(self._passed_over) < _VALUES_SHOWN:
            self._passed_over[text] = None
            self._grid.log.leave("other rows", f"Only the rows where {self._condition} are read.")
        return False

    def nothing_kept(self, otherwise: str) -> InputError:
        if not self._passed_over:
            return self._grid.refuse(otherwise)
        found = ", ".join(map(quote, self._passed_over))
        return self._grid.refuse(f"has no row where {self._condition}. It has {found}. Change {option('where')}.")
