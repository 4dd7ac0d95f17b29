"""What a file says in words. Titles, comments and remarks count alike: above, among, beside or below the table."""

import re

from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.numerals import any_number, cell_text, is_number, is_value
from kb_engine.datafiles.options import option
from kb_engine.datafiles.units import Unit, find_unit
from kb_engine.errors import quote

STRESS_UNITS = "MPa, N/mm², GPa, kPa, Pa, ksi, psi or microstrain"

_MOST_KEPT = 2000
_MOST_NAMED = 20
_SCALES = re.compile(
    r"(\bin|\bi|[(\[]) ?(millions|thousands|mio|millionen|tausend|miljoner|tusental)\b"
    r"|\b(millions|thousands) of cycles"
    r"|(?<![\w)])(?<!\d )[x×*] ?(1[0, ]*0\b|1e\d)"
    r"|\b(scal(e|ing)[ _]?factor|multiplier)\W+(?!1([.,]0*)?(\s|$))\d",
    re.IGNORECASE,
)
_RATE = re.compile(
    r"\b(cycles|counts?|zyklen|lastspiele|cykler)( are| is| given)* ?(/|\b(per|pro|each|every|a) ) ?"
    r"(hour|shift|day|week|month|year|yr|annum|tag|jahr|dygn|dag|år)\b"
    r"|\b(hourly|daily|weekly|monthly|yearly|annual) (cycles|counts)",
    re.IGNORECASE,
)
# A gauge's own factor is already in its strains.
_FACTOR = (
    r"(?<![^\W_])(?:(?<!gauge )(?<!gage )(?<!\bk-)[a-z]{0,20}fa[ck]tor|scal(?:e[d]?|ing)|multipl[a-z]+|repeat(?:s|ed)?"
    r"|repetitions|scf|daf|amplification|concentration|k_?[tfms]|(?:gamma|lambda|phi|[γλφϕ])[\w,]{0,3}?)(?![^\W_])"
)
_FACTOR_LABEL = re.compile(_FACTOR, re.IGNORECASE)
_FACTOR_GIVEN = re.compile(_FACTOR + r"[\s:=,;]{1,9}(?:(?:of|by|is) )?(\d+(?:[.,]\d+)?)", re.IGNORECASE)


def unit_mentioned(text: str) -> list[tuple[str, Unit]]:
    """The units of stress or strain in it, other than MPa."""
    words = (word.rstrip(".!") for word in re.split(r"[\s,;:=()\[\]_#]+", text))
    units = {word: find_unit(word) for word in words if 1 < len(word) < 20}
    return [
        (word, unit)
        for word, unit in units.items()
        if unit and unit.dimension in ("stress", "strain") and unit != Unit("stress", 1)
        if word.casefold() not in ("strain", "µs", "μs")
    ]


class Prose:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self.rows: list[Row] = []
        """The first of those that have been heard."""
        self._last = Row(0, [])
        self._mention: tuple[str, int | None] | None = None
        self._in_mpa: Column | None = None
        self._named: set[str] = set()

    def hear(self, row: Row, *, is_logged: bool = False) -> None:
        """`is_logged` is for a logger's own heading, whose factors it has applied."""
        if not row.filled:
            return
        text, name = " ".join(map(cell_text, row.filled)), f"{self._grid.line_word} {row.line}"
        if len(self.rows) < _MOST_KEPT:
            self.rows.append(row)
        if self._mention is None and (units := unit_mentioned(text)):
            self._mention = units[0][0], row.line or None
            self._refuse_other_unit()
        if row.line:
            self.look_for_scaling(name, text)
            if not is_logged and self._gives_factor(row, text):
                self._block(name, "It seems to give a factor or a number of repeats, which is not applied.")
            elif rate := _RATE.search(text):
                reason = (
                    f"It says {quote(rate[0])}, which is not applied; only `period_years` gives the counts a period."
                )
                self._block(name, reason)
        self._last = row

    def look_for_scaling(self, name: str, text: str) -> None:
        """Such as `Cycles in millions`, or `Stress x10` in a header whose unit does not say so."""
        if found := _SCALES.search(text):
            self._block(
                name, f"It says {quote(found[0].strip())}, which may scale the numbers, and no factor is applied."
            )

    def take_as_mpa(self, column: Column) -> None:
        """Any other unit that the file mentions, earlier or later, then has it refused."""
        self._in_mpa = column
        self._refuse_other_unit()

    def _refuse_other_unit(self) -> None:
        if self._mention and self._in_mpa:
            word, line = self._mention
            cause = f"mentions {quote(word)}, but {self._in_mpa} has no unit. Set {option('unit')} to {STRESS_UNITS}."
            raise self._grid.refuse(cause, line)

    def _gives_factor(self, row: Row, text: str) -> bool:
        """A number other than 1 after a factor's name: in a sentence, in a later cell, or in the cell below."""
        if any(any_number(found[1]) != 1 for found in _FACTOR_GIVEN.finditer(text)):
            return True
        if self._grid.delimiter == BLANKS:
            return False  # every word is a cell
        label = ""
        for index, cell in enumerate(row.cells):
            if is_number(cell):
                above = self._last.cell(index) if self._last.line == row.line - 1 else ""
                if any_number(cell) != 1 and _FACTOR_LABEL.search(label or str(above)):
                    return True
                label = ""
            elif cell not in ("", "=", ":") and not is_value(cell):
                label = str(cell)
        return False

    def _block(self, name: str, reason: str) -> None:
        if len(self._named) < _MOST_NAMED:
            self._named.add(name)
        self._grid.log.leave(name if name in self._named else "further remarks", reason, blocks=True)
