"""Columns that nothing reads, though their headers speak of something that bears on a check."""

import re
from collections.abc import Collection

from kb_engine.datafiles.headers import header_key, words_of
from kb_engine.datafiles.kinds import LOAD_CASE, MANY, PLACE, is_round
from kb_engine.datafiles.numerals import any_number
from kb_engine.packs.catalog import Catalog


def _meaning(key: str, words: str) -> dict[str, str]:
    return dict.fromkeys(words.split(), key)


_TELLING = (
    _meaning("category", "class category cat fat kerbfall curve")
    | _meaning("cycles", "cycle cycles count counts repetitions occurrences reversals passages lastspiele cykler")
    | _meaning("cycles", "events lifts trains trucks lorries crossings nobs ned adtt aadt freq frequency qty")
    | _meaning("category", "dc sn ec3")
    | _meaning("consequence", "cc")
    | _meaning("thickness", "tf tw tp t1 pl dicke blechdicke tjocklek epaisseur")
    | _meaning("crane_class", "duty")
    | _meaning("safety_class", "sakerhetsklass")
    | _meaning("weld_quality", "svetsklass")
    | _meaning("scale", "ks kt kf km gm gf gmf gff ymf yff sf fos dlf dff im dla dyn")
    | _meaning("repeats", "repeat repeats")
    | _meaning("scale", "factor factors faktor multiplier scale scaling coefficient amplification impact daf scf")
    | _meaning("scale", "lambda gamma phi")
    | _meaning("stress_range", "stress stresses sigma amplitude range")
    | _meaning("environment", "env corroded corrosion corrosive rust rusted")
    | _meaning("", "crack cracks cracked flaw defect")
)
"""Words that count in any company, and the key that may be meant."""
_NAMING = {"id", "no", "nr", "name", "label", "tag", "ref", "title", "description", "comment", "comments", "remark"}
_NAMING |= {"x", "y", "z", "coord", "coordinate", "location", "station", "date", "drawing", "mass", "weight", "cost"}
_NAMING |= {"remarks", "notes", "case", "combination", "by"}
_EVERYDAY = {"load", "member", "section", "part", "side", "position", "time", "number", "with", "from", "area", "line"}
_EVERYDAY |= {"girder", "beam", "flange", "face", "group", "level", "point", "check", "design", "site", "damage"}
_EVERYDAY |= {"element", "node", "type", "material", "structure", "inspector", "year"}
_EVERYDAY |= {"grade", "steel", "inspected", "inspection"}
"""Facts' names hold these too, but alone they only say where a row belongs."""
_NO_LOAD = (_NAMING | _EVERYDAY | {"chainage", "bay", "grid", "axis", "page", "row"}) - {
    "load",
    "area",
    "flange",
    "design",
}
_LABEL = re.compile("rev(ision)?|version|pos|item|mark|u[cr]|util|d|km|")
_DATA_FILE = re.compile(r"\.(csv|tsv|txt|xlsx?|parquet)$", re.IGNORECASE)
_POSITIONS = ("x", "chainage", "station", "position", "pos", "distance")
_WORKED_OUT = ("lifeyears", "utilisation", "utilization")
_NO_FACTOR = re.compile(
    "[fmnvurq][xyz123]{0,2}|force.*|moment.*|rev(ision)?|version|pos|item|mark|u[cr]|util|d|s|e|[iwa][xyz]?|sectionmodulus"
)
"""Forces, displacements, labels and results, which may well lie between 1 and 3."""
_SHORTEST_WORD, _SHORTEST_STEM = 4, 5
_LARGEST_FACTOR, _LARGEST_ORDINAL = 3, 1000


class Suspects:
    def __init__(self, keys: Collection[str], unset: Collection[str], catalog: Catalog) -> None:
        """`keys` are the names that a column may have, and `unset` those of them that none has."""
        self._keys, self._unset = keys, unset
        facts = {name: fact for name, fact in catalog.all_facts().items() if name in unset}
        self._answers = {option: name for name, fact in facts.items() for option in fact.options or () if "_" in option}
        if "crossings" in keys:
            self._answers |= {model.id: "" for model in catalog.load_models()}
        self._words: dict[str, set[str]] = {}
        for name, fact in catalog.all_facts().items():
            if name in keys:
                spellings = [name, *fact.synonyms]
                words = {word for text in spellings for word in words_of(text) if len(word) >= _SHORTEST_WORD}
                self._words[name] = (words | {key for key in map(header_key, spellings) if len(key) > 1}) - _EVERYDAY

    def meant_by(self, title: str) -> str | None:
        """The key that a header may stand for; empty for a load or a flaw that has no key; None if harmless."""
        key, words = header_key(title), set(words_of(title))
        if PLACE.fullmatch(key) or LOAD_CASE.fullmatch(key) or key in _WORKED_OUT:
            return None
        if "execution" in words:
            return None
        if "position_m" in self._unset and key in _POSITIONS:
            return "position_m"
        telling = next((meant for word, meant in _TELLING.items() if word in words or word == key), None)
        if telling is None and words & _NAMING:
            return None
        shared = {
            name: sum(any(_akin(word, known) for known in own) for word in words - _EVERYDAY)
            for name, own in self._words.items()
        }
        best = max(shared, key=lambda name: (shared[name], len(words & set(words_of(name))), -len(name)), default="")
        if shared.get(best, 0) > (telling is not None):
            return best
        return telling and (telling if telling in self._keys else "")

    def meant_by_unit(self, dimension: str | None) -> str | None:
        return dimension if dimension == "section_modulus" and dimension in self._unset else None

    def may_be_load(self, title: str, cells: Collection[str]) -> bool:
        """In a table that gives no stress: data files, or numbers that are not plainly a name, a place or a result."""
        key, words = header_key(title), set(words_of(title))
        is_label = PLACE.fullmatch(key) or LOAD_CASE.fullmatch(key) or _LABEL.fullmatch(key) or key in _WORKED_OUT
        if any(map(_DATA_FILE.search, cells)) and key not in ("source", "from"):
            return True
        is_named = words & _NO_LOAD and not (key == "z" and "section_modulus" in self._unset)
        return not is_label and not is_named and any(map(any_number, cells))

    def meant_by_content(self, title: str, cells: Collection[str]) -> str | None:
        """The key that a column's first cells suggest, where its header says nothing, or says that it is a name."""
        key, words = header_key(title), set(words_of(title))
        if words & {"detail", "ref", "table"} and any(re.fullmatch(r"\d\.\d+/\d+\w?", cell) for cell in cells):
            return "detail"
        if answers := self._answers.keys() & map(str.casefold, cells):
            return self._answers[min(answers)]
        numbers = [number for number in map(any_number, cells) if number is not None]
        if key == "hotspot" and any(number % 1 for number in numbers):
            return "stress_range"
        if not numbers or PLACE.fullmatch(key) or LOAD_CASE.fullmatch(key) or key in _WORKED_OUT:
            return None
        telling = {_TELLING[word] for word in words if word in _TELLING}
        if "cycles" in telling and min(numbers) > _LARGEST_ORDINAL:
            return "cycles"
        if "category" in telling and words & {"cat", "category", "fat", "kerbfall"}:
            return "category"
        are_factors = all(1 <= number <= _LARGEST_FACTOR for number in numbers) and any(n % 1 for n in numbers)
        is_known = words & (_NAMING | _EVERYDAY) or _NO_FACTOR.fullmatch(key)
        are_counts = all(number >= MANY and is_round(number) for number in numbers)
        return None if is_known else "scale" if are_factors else "cycles" if are_counts else None


def _akin(word: str, known: str) -> bool:
    """The same word, a short form of it as `temp` is, or one of the same stem as `corroded` is."""
    return word == known or (len(word) >= _SHORTEST_WORD and known.startswith(word[:_SHORTEST_STEM]))
