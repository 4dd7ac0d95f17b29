"""The numbers in a title or a remark. Each may bear on the check, unless its label or its form shows otherwise."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from kb_engine.datafiles.headers import words_of
from kb_engine.datafiles.kinds import HOT, bears_on_check, is_count_word, is_round
from kb_engine.datafiles.numerals import any_number
from kb_engine.datafiles.units import find_unit

_NO_QUANTITY = re.compile(
    r"\d+([-/.:])\d+(\1\d+)+(:\d+)?|\d+:\d\d|\d{4}[-/–]\d+"  # dates, times, clauses and job numbers
    r"|\b(\d\d?(st|nd|rd|th|\.)? )?(jan|feb|mar|apr|ma[yij]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])"
    r"(uary?|ruary?|ch|il|[eyi]|ust|t?ember|ober)?\b\.?( \d\d?\b)?"
    r"|\bs/n \w+|\d+ ?(t|m3|m³|km)/h\b"  # a serial number, and a plant's output
    r"|(?<=\d) (of|av|von) \d\d?\b"
    r"|(?<=\d) ?[x×] ?\d+(?![\d^e])|\d+ \w+ (street|road|avenue)\b"  # a section's second side, and an address
    r"|\d\+\d{3}\b|\+\d[\d ]{8,}|^[#%/ ]*\(?\d\d?[.)] ",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    r"(?:(?<![\w.^/])(?<!\w-)|(?<=\b[x×]))(?P<number>\d{1,3}(?:[ ,']\d{3})+\b|\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)"
    r"(?: ?[x×*·] ?10\^(?P<power>\d\d?))?(?![\d/]|[.,]\d|[a-z]+\d)"
    r"(?: ?(?P<scale>million|mio\b|thousand)s?)?(?=(?P<gap>[-: ]{0,2})(?P<after>%|[°\w/]*))",
    re.IGNORECASE,
)
_HARMLESS = re.compile(
    "date|datum|job|projec?k?t|order|contract|uppdrag|auftrag|page|sheet|sida|seite|rev|revision|version"
    "|issue|edition|drawing|report|doc|document|ref|reference|serial|phone|tel|table|figure|fig|clause|section|part"
    "|annex|appendix|chapter|bridge|pier|span|length|width|girder|beam|crane|lane|track|line|station|chainage|km"
    "|node|element|member|joint|weld|point|location|position|gauge|gage|sensor|channel|run|test|specimen|model"
    "|en|bs|iso|din|case|lc|dlc|step|substep|increment|steel|grade|fy|yield|modulus|slope|rate|baud|bin|block|threshold|gate|hysteresis"
    "|damage|miner|utili[sz]ation"
)
_OF_RECORDING = re.compile("sampl.*|channels|scans?|rows|bins|classes|points|gau?ge")
_SYMBOLS = (["e"], ["r"], ["m"], ["d"], ["f", "y"], ["yield", "strength"])
_CEILINGS = {"life": 500, "blocks": 64, "levels": 64, "time": 5, "class": 5, "detail": 30, "temperature": HOT}
"""Labels of a harmless number up to this size, and beyond it of cycles, a duration or a category."""
_SMALL_NUMBERS = ("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_SPELLED = re.compile(rf"\b({'|'.join(_SMALL_NUMBERS)})(?= \w+s\b)", re.IGNORECASE | re.ASCII)
_SUMMARY = re.compile("total|sum|summ[ae]|max(imum)?|min(imum)?|largest|mean|average|cycles")
_NUMBERING = ("no", "nr", "number", "id")
_LEADS_TO_QUANTITY = re.compile(
    "of|by|for|with|over|is|are|at|to|in|and|x|add|plus|use|apply|about|approx|range|stress|sigma|n|t|[a-z]+[^sui]s"
)
_COUNTED = re.compile("(?!stresses|ranges|results|values|loads|is|was|has|as)[a-z]+[^sui]s|x|%|k|h|day|week|month|year")
_LARGEST_FACTOR, _MANY, _SHORTEST_LIFE = 5, 10_000, 20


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
        return any(map(_SUMMARY.fullmatch, self.label[-3:])) or self.after == "cycles" or self.is_covered

    @property
    def is_factor(self) -> bool:
        return 0 < self.value <= _LARGEST_FACTOR

    @property
    def is_covered(self) -> bool:
        """As in `for 2 million lorries`, which the cycles may already stand for."""
        return self.label[-1:] == ["for"] and self.value >= _MANY

    @property
    def speaks_of_loading(self) -> bool:
        """How long a record lasts is not doubted, as its case gives it a period or repeats."""
        unit = find_unit(self.after)
        if _is_period(self.after) or (unit and unit.dimension == "time") or "duration" in self.label:
            return False
        words = [*self.label[-3:], self.after.casefold()]
        is_large = self.value >= _MANY and is_round(self.value)
        return is_large or self.after == "%" or any(bears_on_check(word) or is_count_word(word) for word in words)

    @property
    def is_harmless(self) -> bool:
        label, after = [word for word in self.label if word not in _NUMBERING], self.after.casefold()
        last = label[-1] if label else ""
        if after in ("%", "percent", "pct"):
            return last in ("damage", "utilisation", "utilization")
        if after in ("year", "years"):
            return self.value >= _SHORTEST_LIFE
        if after in ("°c", "degc"):
            return self.value <= HOT
        if _is_period(after) or self.value in (0, 1):
            return not _is_period(after)
        if self._counts_something(after):
            return False
        if (last, after) == ("offset", "mm"):
            return False
        if self.label in _SYMBOLS or last == "modulus" or (label[:1] == ["damage"] and last in ("sum", "d")):
            return True
        if _HARMLESS.fullmatch(last) and not any(map(bears_on_check, label[-2:])):
            return self.value < _MANY or self.text.isdecimal()
        if any(map(_OF_RECORDING.fullmatch, [*label[-2:], after])):
            return last != "cycles" and (not bears_on_check(last) or label[-2:] == ["gauge", "factor"])
        if ceiling := _CEILINGS.get(last) or _CEILINGS.get(after):
            return self.value <= ceiling
        if bears_on_check(last) or last == "t" or self.after == "M":
            return False
        unit = find_unit(after) if after != "in" else None
        return bool(unit and unit.dimension not in ("count", "stress", "strain", "time")) or self._is_name(last)

    def _counts_something(self, after: str) -> bool:
        """As in `Bridge with 2 lanes`, but not `Gauge 2 cycles`."""
        if after in ("cycles", "counts", "count", "cycle"):
            return self.value >= 100
        return after != "n" and after.endswith("s") and (bears_on_check(after) or is_count_word(after))

    def _is_name(self, last: str) -> bool:
        """Such as `Hall 3`, `HEB 600`, `3-span`, `Order no: 4711` or a year."""
        if _COUNTED.fullmatch(self.after.lower()) or not re.fullmatch(r"[\d.]+", self.text) or is_round(self.value):
            return False
        is_quantity = bool(_LEADS_TO_QUANTITY.fullmatch(last)) or any(map(is_count_word, self.label[-2:]))
        if re.fullmatch(r"(19|20)\d\d", self.text):
            return not (is_quantity and self.is_set_off)
        if not self.label:
            return self.text.isdecimal() and self.after in ("span", "axle", "point")
        if is_quantity:
            return False
        if self.label[-1] in _NUMBERING:
            return bool(last) or not self.is_set_off
        return not self.is_set_off and (self.text.isdecimal() or self.value > _LARGEST_FACTOR)


def _is_period(word: str) -> bool:
    return bool(re.fullmatch("h|hrs?|min|(minute|hour|shift|day|week|month)s?", word))


def figures_in(text: str) -> Iterator[Figure]:
    text, start = _NO_QUANTITY.sub(" ; ", text), 0
    text = _SPELLED.sub(lambda word: str(_SMALL_NUMBERS.index(word[0].lower()) + 2), text)
    for found in _NUMBER.finditer(text):
        before, start = text[start : found.start()], found.end()
        value = any_number(found["number"]) or 0.0
        value *= 10 ** int(found["power"] or 0) * {"m": 1e6, "t": 1e3, "": 1}[(found["scale"] or "")[:1].lower()]
        label = re.split(r"[;:,] ", re.sub(r"[\[(][^\])]*[\])]", "", before).rstrip(":=,-−+ "))[-1]
        # The next cell is a unit, or the next label.
        after = found["after"] if ":" not in found["gap"] or not found["after"].istitle() else ""
        words = [word for word in words_of(label[-100:]) if word.isalpha()]
        yield Figure(found[0], value, words, after, bool(re.search(r"[:=] *[-−+]?$", before)))
