"""What a file says in words. Titles, comments and remarks count alike: above, among, beside or below the table."""

import math
import re
from collections.abc import Collection, Iterator, Sequence

from kb_engine.datafiles.delimiters import BLANKS
from kb_engine.datafiles.figures import Figure, figures_in
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.kinds import FACTOR
from kb_engine.datafiles.numerals import any_number, cell_text, is_number, is_value
from kb_engine.datafiles.options import option
from kb_engine.datafiles.reading_log import Said
from kb_engine.datafiles.units import Unit, find_unit
from kb_engine.errors import quote

STRESS_UNITS = "MPa, N/mm², GPa, kPa, Pa, ksi, psi or microstrain"

_MOST_KEPT = 2000
_MOST_NAMED = 20
_LONGEST_HEARD = 1000
_SCALES = re.compile(
    r"(?<![\d.])(?<!\d )\b(millions?|thousands?|hundreds|billions?|mio|millionen|tausend|miljoner|tusental)\b"
    r"|(?<![\w)])(?<!\d )[x×*] ?(1[0, ]*0\b|1e\d)"
    r"|(?<![\d.x×*·])(?<![x×*·] )(\b10 ?(\^|\*\*) ?\d|\b10[³⁴⁵⁶⁹])|\b1?000'?s\b|'000\b"
    r"|\b(k|m|kilo|mega)-?(cycles?|zyklen|cykler)\b|\b(cycles|counts?|n):? (in |[(\[])?([km]|e\+?0?[3-9])\b(?![/.-]\w)"
    r"|\b(log|lg|ln)(10)?[ _(]+(n|cycles|counts?)\b|\blog(arithm|10)"
    r"|\b(cycles|counts?) ?/ ?\d|^(?-i:[x×] ?\d|\d+ ?[x×]$)"
    r"|\bin (%|per ?cent)|(%|\bper ?cent) of (the )?(max|total)|\bnormali[sz]ed (stress|range|count|cycle|spectr|to)"
    r"|\brelative (freq|count|stress|range)|\b(kg|dan|t|tons?)/(cm|mm|in)\^?[2²]|\b(tsi|ksf)\b"
    r"|\b(doubled|double the|twice|tripled?|halved|(multipl(y|ied)|divided?) (\w+ ){0,2}(by|with))\b"
    r"|\bunit (load|force)\W+(of )?(1 ?)?((?-i:N)|lbf?|kg)\b"
    r"|\b(scal(e|ing)[ _]?factor|multiplier)\W+(?!1([.,]0*)?(\s|$))\d",
    re.IGNORECASE,
)
_PERIOD = r"(hour|hr|shift|day|week|month|year|yr|annum|stunde|tag|woche|monat|jahr|timme|dygn|dag|vecka|månad|år)\b"
_RATE = re.compile(
    rf"\b(cycles|counts?|zyklen|lastspiele|cykler)( are| is| given)* ?(/|\b(per|pro|each|every|a) ) ?{_PERIOD}"
    rf"|(?<!\d )\b(vehicles?|lorries|trucks|crossings) ?(/|per ) ?{_PERIOD}"
    r"|\b(hourly|daily|weekly|monthly|yearly|annual) (cycles|counts|traffic)",
    re.IGNORECASE,
)
_PART = re.compile(
    rf"(?<!damage )(/ ?|\b(je|each|every|one|a|single|typical|average) ){_PERIOD}|\bp\.a\.|\bunit load"
    r"|(?<!damage )(?<!\bas )\b(per|pro) (?!cent|block|bin|class|level|range|stress|row|node|element|second|drawing"
    r"|table|clause|report|euroc|(?-i:[A-Z]{2}))\w+"
    r"|\b(one|1|single|each) (passage|crossing|train|lorry|truck|vehicle|lift)\b"
    r"|\b(hourly|daily|weekly|monthly|yearly|annual(ly)?)\b(?! (inspection|report|check))",
    re.IGNORECASE,
)
"""The table is of a part of the loading. That is usual for a history."""
_AMPLITUDES = re.compile(
    r"(half|semi)[- ]?(the )?(stress )?ranges?|(zero|\b0)[- ]to[- ]peak"
    r"|^(?!.*(range|vidd|breite)).*((?<!constant.)(?<!variable.)amplitud|±|\+/-)",
    re.IGNORECASE,
)
_YEARS = {
    r"hour|\bhr|stunde|timme": 1 / 8766,
    r"day|daily|adt|\btag|dygn|\bdag": 1 / 365.25,
    "week|woche|vecka": 7 / 365.25,
    "month|monat|månad": 1 / 12,
    r"year|\byr|annu|jahr|år|p\.a\.": 1.0,
}
_INCLUDED = re.compile(
    r"^(?!\W*include\b|.*(\bnot?\b|n't|excl|without|\b(to be|must|shall|should|add|apply))).*\b(in[ck]l|already)",
    re.IGNORECASE,
)
_PARTIAL = re.compile(r"(gamma|γ|\b[yg])[ _]?(mf?|ff?|n)\b|partial", re.IGNORECASE)
_FACTOR_LABEL = re.compile(FACTOR, re.IGNORECASE)
_FACTOR_GIVEN = re.compile(FACTOR + r"[\s:=,;]{1,9}(?:(?:of|by|is) )?(\d+(?:[.,]\d+)?)", re.IGNORECASE)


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


def period_in(text: str) -> float | None:
    """The years of the period that it names."""
    return next((years for words, years in _YEARS.items() if re.search(words, text, re.IGNORECASE)), None)


def number_said(label: str, value: float) -> Said:
    return Said("partial_factor" if _PARTIAL.search(label) else "number", value)


class Prose:
    def __init__(self, grid: Grid, *, is_strict: bool, has_ranges: bool) -> None:
        """Unless `is_strict`, a number with an unknown label is taken for one of a recorder's many settings."""
        self._grid, self._is_strict, self._has_ranges = grid, is_strict, has_ranges
        self._summaries: list[tuple[str, Figure]] = []
        self.rows: list[Row] = []
        """The first of those that have been heard."""
        self._last = Row(0, [])
        self._mention: tuple[str, int | None] | None = None
        self._in_mpa: Column | None = None
        self._named: set[str] = set()

    def hear(self, row: Row, *, is_logged: bool = False, is_listed: bool = False) -> None:
        """`is_logged` is for a logger's own heading, whose factors it has applied; `is_listed` for numbers that are
        accounted for elsewhere."""
        if not row.filled:
            return
        name = f"{self._grid.line_word} {row.line}"
        if len(self.rows) < _MOST_KEPT:
            self.rows.append(row)
        if not is_logged and not is_listed:
            self._look_at_figures(name, row, is_strict=self._is_strict)
        self._hear_words(name, row, is_logged=is_logged)
        self._last = row

    def hear_cell(self, name: str, row: Row, *, is_remark: bool, is_strict: bool = False) -> None:
        """Words from a column or another sheet. The numbers in a row's name, as in `50% load`, only describe it."""
        if is_remark:
            self._look_at_figures(name, row, is_strict=is_strict)
        self._hear_words(name, row, is_logged=False)

    def _hear_words(self, name: str, row: Row, *, is_logged: bool) -> None:
        text = " ".join(map(cell_text, row.filled))
        if self._mention is None and (units := unit_mentioned(text)):
            self._mention = units[0][0], row.line or None
            self._refuse_other_unit()
        if is_logged and not row.line:
            return
        self.look_for_scaling(name, text)
        if not is_logged and not _INCLUDED.search(text) and (factors := list(self._factors(row, text))):
            self._block(name, "It seems to give a factor or a number of repeats, which is not applied.", factors)
        if rate := _RATE.search(text) or (_PART.search(text) if self._is_strict else None):
            reason = f"It says {quote(rate[0])}, which is not applied; only `period_years` or `repeats` does that."
            self._block(
                name, reason, [Said("rate", period_in(rate[0]))] if "unit load" not in rate[0].casefold() else ()
            )
        if self._has_ranges and _AMPLITUDES.search(text):
            self._block(name, f"It speaks of amplitudes, but the header of ranges; {option('stress_is')} settles it.")

    def _look_at_figures(self, name: str, row: Row, *, is_strict: bool) -> None:
        text = self._labelled(row)[:_LONGEST_HEARD]
        for figure in figures_in(text):
            if (
                figure.is_harmless
                or (figure.is_factor and _INCLUDED.search(text))
                or not (is_strict or figure.speaks_of_loading)
            ):
                continue
            if figure.is_summary and self._is_strict and len(self._summaries) < _MOST_KEPT:
                self._summaries.append((name, figure))
            else:
                self._block_figure(name, figure)

    def _labelled(self, row: Row) -> str:
        """The row as text. A number with no label to its left has the one above it."""
        if self._grid.delimiter == BLANKS:
            return " ".join(map(cell_text, row.filled))
        parts = []
        is_block = len(self._last.filled) == len(row.filled) > 2 and not any(map(is_value, self._last.filled))
        for index, cell in enumerate(row.cells):
            left = row.cells[index - 1] if index else ""
            if is_number(cell) and (left == "" or is_value(left) or is_block) and self._last.line == row.line - 1:
                above = self._last.cell(index)
                parts += [] if is_value(above) else [str(above)]
            parts.append(cell_text(cell))
        return ": ".join(filter(None, parts))

    def check_summaries(self, true: Collection[float], cycles: float = 0) -> None:
        """A total or a maximum is harmless if it is one of the table's `true` ones, or the sum of its `cycles`."""
        for name, figure in self._summaries:
            is_true = any(math.isclose(figure.value, value, rel_tol=0.01) for value in (*true, cycles))
            if not is_true and not (figure.is_covered and figure.value <= cycles):
                self._block_figure(name, figure)

    def _block_figure(self, name: str, figure: Figure) -> None:
        said = number_said(" ".join(figure.label[-3:]), figure.value)
        self._block(name, f"Its number {quote(figure.text)} may bear on the check, and is not applied.", [said])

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

    def _factors(self, row: Row, text: str) -> Iterator[Said]:
        """Each number other than 1 after a factor's name: in a sentence, in a later cell, or in the cell below."""
        named = [(found[0], any_number(found[1])) for found in _FACTOR_GIVEN.finditer(text)]
        label = ""
        # Where blanks part the cells, every word is one.
        for index, cell in enumerate(row.cells if self._grid.delimiter != BLANKS else ()):
            if is_number(cell):
                above = self._last.cell(index) if self._last.line == row.line - 1 else ""
                if _FACTOR_LABEL.search(label := label or str(above)):
                    named.append((label, any_number(cell)))
                label = ""
            elif cell not in ("", "=", ":") and not is_value(cell):
                label = str(cell)
        return (number_said(label, value or 0.0) for label, value in named if value != 1)

    def _block(self, name: str, reason: str, says: Sequence[Said] = ()) -> None:
        if len(self._named) < _MOST_NAMED:
            self._named.add(name)
        self._grid.log.leave(name if name in self._named else "further remarks", reason, blocks=True, says=says)
