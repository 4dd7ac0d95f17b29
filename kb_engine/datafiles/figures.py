"""The numbers in a title or a remark. Each may bear on the check, unless its label or its form shows otherwise."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from kb_engine.datafiles.headers import words_of
from kb_engine.datafiles.kinds import HOT, bears_on_check, is_count_word
from kb_engine.datafiles.numerals import any_number
from kb_engine.datafiles.units import find_unit

_NO_QUANTITY = re.compile(
    r"\d+([-/.:])\d+(\1\d+)+(:\d+)?|\d+:\d\d|\d{4}[-/–]\d+"  # dates, times, clauses and job numbers
    r"|\b(\d\d?(st|nd|rd|th|\.)? )?(jan|feb|mar|apr|ma[yij]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])"
    r"(uary?|ruary?|ch|il|[eyi]|ust|t?ember|ober)?\b\.?( \d\d?\b)?"
    r"|(?<=\d) (of|av|von) \d\d?\b|^[#%/ ]*\(?\d\d?[.)] ",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    r"(?:(?<![\w.^/])(?<!\w-)|(?<=\b[x×]))(?P<number>\d{1,3}(?:[ ,']\d{3})+\b|\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)"
    r"(?: ?[x×*·] ?10\^(?P<power>\d\d?))?(?![\d/]|[.,]\d|[a-z]+\d)"
    r"(?: ?(?P<scale>million|thousand)s?)?(?=(?P<gap>[-: ]{0,2})(?P<after>%|[°\w/]*))",
    re.IGNORECASE,
)
_HARMLESS = re.compile(
    "date|datum|year|job|projec?k?t|order|contract|uppdrag|auftrag|page|sheet|sida|seite|rev|revision|version"
    "|issue|edition|drawing|report|doc|document|ref|reference|serial|phone|tel|table|figure|fig|clause|section|part"
    "|annex|appendix|chapter|bridge|pier|span|length|width|girder|beam|crane|lane|track|line|station|chainage|km"
    "|node|element|member|joint|weld|point|location|position|gauge|gage|sensor|channel|run|test|specimen|model"
    "|case|lc|step|substep|increment|steel|grade|modulus|e|r|m|slope|bin|block|threshold|gate|hysteresis"
    "|damage|d|miner|utili[sz]ation|life"
)
_OF_RECORDING = re.compile("sampl.*|channels|scans?|rows|bins|blocks|classes|levels|points|gau?ge")
_SUMMARY = re.compile("total|sum|summ[ae]|max(imum)?|min(imum)?|largest|mean|average|cycles")
_NUMBERING = ("no", "nr", "number", "id")
_LEADS_TO_QUANTITY = re.compile(
    "of|by|for|with|over|is|are|at|to|in|and|x|add|plus|use|apply|about|approx|range|stress|sigma|n|t|[a-z]+[^sui]s"
)
_COUNTED = re.compile("(?!stresses|ranges|results|values|loads|is|was|has|as)[a-z]+[^sui]s|x|%|k|h|day|week|month|year")
_LEAST_FACTOR, _LARGEST_FACTOR, _LARGEST_NAME, _SHORTEST_LIFE = 1, 5, 100_000, 20


@dataclass(frozen=True)
class Figure:
    text: str
    value: float
    label: list[str]
    """The words before it."""
    after: str
    """The word or sign that follows."""
    is_set_off: bool
    """By `=`, `:` or a cell's edge, unlike the number in `Pier 3`."""

    @property
    def is_summary(self) -> bool:
        """It may repeat what the table says, as a total does."""
        return any(map(_SUMMARY.fullmatch, self.label[-3:])) or self.after == "cycles"

    @property
    def speaks_of_loading(self) -> bool:
        words = [*self.label[-3:], self.after.casefold()]
        is_large = self.value >= _LARGEST_NAME and not self.text.isdecimal()
        return is_large or self.after == "%" or any(bears_on_check(word) or is_count_word(word) for word in words)

    @property
    def is_harmless(self) -> bool:
        label = [word for word in self.label if word not in _NUMBERING]
        last = label[-1] if label else ""
        if self.after == "%":
            return last in ("damage", "utilisation", "utilization")
        if _HARMLESS.fullmatch(last) and not any(map(bears_on_check, label[-2:])):
            return not self.is_set_off or not _is_period(self.after) or last == "life"
        if any(map(_OF_RECORDING.fullmatch, [*label[-2:-1], last, self.after])) and not _is_period(self.after):
            return last != "cycles" and (not bears_on_check(last) or label[-2:] == ["gauge", "factor"])
        if last in ("time", "class"):  # of an analysis or of execution, unlike a duration or a detail's class
            return self.value < _LARGEST_FACTOR and not _is_period(self.after)
        if self.after in ("year", "years"):
            return self.value >= _SHORTEST_LIFE
        if self.value in (0, _LEAST_FACTOR):
            return not _is_period(self.after)
        if self.after.casefold() in ("°c", "degc"):
            return self.value <= HOT
        if bears_on_check(last) or last == "t" or _is_period(self.after):
            return False
        unit = find_unit(self.after) if self.after != "in" else None
        if unit and unit.dimension not in ("count", "stress", "strain") and self.after != "M":
            return True
        return self._is_name(last)

    def _is_name(self, last: str) -> bool:
        """Such as `Hall 3`, `HEB 600`, `Order no: 4711` or a year."""
        if _COUNTED.fullmatch(self.after) or not re.fullmatch(r"[\d.]+", self.text):
            return False
        is_quantity = bool(_LEADS_TO_QUANTITY.fullmatch(last)) or any(map(is_count_word, self.label[-2:]))
        if re.fullmatch(r"(19|20)\d\d", self.text):
            return not (is_quantity and self.is_set_off)
        if is_quantity or not self.label or self.value >= _LARGEST_NAME:
            return False
        if self.label[-1] in _NUMBERING:
            return bool(last) or not self.is_set_off
        return not self.is_set_off and (self.text.isdecimal() or self.value > _LARGEST_FACTOR)


def _is_period(word: str) -> bool:
    return bool(re.fullmatch("h|hrs?|(hour|shift|day|week|month)s?", word))


def figures_in(text: str) -> Iterator[Figure]:
    text, start = _NO_QUANTITY.sub(" ; ", text), 0
    for found in _NUMBER.finditer(text):
        before, start = text[start : found.start()], found.end()
        value = any_number(found["number"]) or 0.0
        value *= 10 ** int(found["power"] or 0) * {"m": 1e6, "t": 1e3, "": 1}[(found["scale"] or "")[:1].lower()]
        label = re.split(r"[;:,] ", re.sub(r"[\[(][^\])]*[\])]", "", before).rstrip(":=,-−+ "))[-1]
        # The next cell is a unit, or the next label.
        after = found["after"] if ":" not in found["gap"] or not found["after"].istitle() else ""
        words = [word for word in words_of(label[-100:]) if word.isalpha()]
        yield Figure(found[0], value, words, after, bool(re.search(r"[:=] *[-−+]?$", before)))
