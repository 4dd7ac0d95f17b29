"""Cuts text into terms and numbers, through inflections, compounds and typos."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from kb_engine.packs.terms import DENIED, FILLER, WITHOUT, Terms

SHORTEST_STEM = 3
SHORTEST_GUESS = 5
"""A shorter word is too like too many others to be taken for a typo, or to be picked out of an unknown word."""
LONGEST_WORD = 60
LIKENESS = 0.8
MOST_SLIPS = 1.5

_TOKEN = re.compile(r'[0-9]+(?:[.,][0-9]+)?|[^\W\d_]+|[%°",;]')
_FRACTION = re.compile(r'(?<![\d./])(?:(\d{1,3})[ -])?(\d{1,2})/([1-9]\d?)(?=\s*([^\W\d_]+|"))')
DOUBTFUL = "?"
"""The unit of a number that may or may not have one, as in "1 in flange"."""
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "å": "aa"})


def tokens(text: str) -> list[str]:
    """Without case or accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return _TOKEN.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


@dataclass
class Word:
    """A term, or several that one expression stands for; or else a number."""

    terms: frozenset[str] = frozenset()
    number: float | None = None
    unit: str | None = None
    written: str = ""
    """A number with its unit, as it was typed."""
    apart: bool = False
    """A filler or a comma stands before it."""


@dataclass
class Phrase:
    words: list[Word] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)

    @property
    def terms(self) -> frozenset[str]:
        return frozenset(term for word in self.words for term in word.terms)


class Lexicon:
    def __init__(self, terms: Terms, texts: Iterable[str]) -> None:
        """A word of `texts` that no language knows becomes a term of its own, so that any pack's words are found."""
        self._expressions: dict[str, dict[tuple[str, ...], set[str]]] = defaultdict(lambda: defaultdict(set))
        self._forms: dict[str, set[str]] = defaultdict(set)
        self._parts: set[str] = set()
        self._links: set[str] = set()
        languages = terms.languages.values()
        elisions = "|".join(re.escape(word) for language in languages for word in language.elisions)
        self._elided = re.compile(rf"\b(?:{elisions})['’]", re.IGNORECASE)
        self._sizes = set(terms.meanings.sizes)
        self._units = {
            token: (unit, factor)
            for unit, names in terms.meanings.units.items()
            for name, factor in names.items()
            for token in tokens(name)
        }
        for language in languages:
            self._links.update(language.links, language.endings if language.links else ())
            for term, expressions in language.terms.items():
                for expression in expressions:
                    for spelling in {expression, expression.translate(_UMLAUTS)}:
                        self._add(tokens(spelling), term, language.endings, compounds=bool(language.links))
        self.own_terms = {
            token
            for text in texts
            for token in tokens(text)
            if token.isalpha() and not any((stem,) in self._expressions[stem] for stem in self._stems(token))
        }
        for token in self.own_terms:
            self._add([token], token, ["s"], compounds=False)

    def _add(self, words: Sequence[str], term: str, endings: Sequence[str], *, compounds: bool) -> None:
        self._expressions[words[0]][tuple(words)].add(term)
        for word in words:
            self._forms[word].add(word)
            if len(word) >= SHORTEST_STEM:
                for ending in endings:
                    self._forms[word + ending].add(word)
        if compounds and len(words) == 1 and len(words[0]) >= SHORTEST_STEM:
            self._parts.add(words[0])

    def read(self, text: str) -> Phrase:
        phrase = Phrase()
        written = tokens(_FRACTION.sub(self._as_decimal, self._elided.sub(" ", text)))
        pieces: list[str] = []
        for token in written:
            known = self._pieces(token)
            pieces += known or [token]
            if not known:
                phrase.unknown.append(token)
        position, denied, apart = 0, False, False
        while position < len(pieces):
            length, terms = self._longest_expression(pieces[position:])
            count = len(phrase.words)
            if pieces[position][0].isdigit() and length < 2:
                unit, factor = self._unit(pieces[position + 1 :])
                number = float(pieces[position].replace(",", ".")) * factor
                length = 2 if unit else 1
                typed = " ".join(pieces[position : position + length])
                phrase.words.append(Word(frozenset(terms), number, unit, typed))
            elif pieces[position] in (",", ";", *phrase.unknown):
                denied = False
            elif terms == {WITHOUT}:
                denied = True
            elif terms := terms - {FILLER}:
                phrase.words.append(Word(frozenset(DENIED + term if denied else term for term in terms)))
                # "Without an extra cut-out" denies the cut-out.
                denied = denied and terms <= self.own_terms
            if len(phrase.words) > count:
                phrase.words[-1].apart = apart
            apart = len(phrase.words) == count
            position += max(length, 1)
        return phrase

    def _as_decimal(self, fraction: re.Match[str]) -> str:
        """Only before a unit: elsewhere it may be a detail's number or a slope."""
        whole, above, below, after = fraction.groups()
        return f"{int(whole or 0) + int(above) / int(below):g}" if after.casefold() in self._units else fraction[0]

    def _unit(self, after: Sequence[str]) -> tuple[str | None, float]:
        if not after or after[0] not in self._units:
            return None, 1.0
        is_everyday_word = FILLER in self._longest_expression(after[:1])[1]
        goes_on = len(after) > 1 and after[1] not in (",", ";")
        if is_everyday_word and goes_on and not self._longest_expression(after[1:])[1] & self._sizes:
            return DOUBTFUL, 1.0
        return self._units[after[0]]

    def _stems(self, token: str) -> set[str]:
        return self._forms.get(token, set())

    def _longest_expression(self, pieces: Sequence[str]) -> tuple[int, set[str]]:
        """Of two that are equally long, the one with the longer stems: the less is taken for an ending, the better."""
        fitting = [
            ((len(words), len("".join(words))), terms)
            for stem in self._stems(pieces[0])
            for words, terms in self._expressions.get(stem, {}).items()
            if len(words) <= len(pieces) and all(word in self._stems(pieces[n]) for n, word in enumerate(words))
        ]
        best = max((size for size, _ in fitting), default=(0, 0))
        return best[0], {term for size, terms in fitting if size == best for term in terms}

    def _pieces(self, token: str) -> list[str]:
        """The known words that a token stands for."""
        if len(token) > LONGEST_WORD:
            return []
        if not token.isalpha() or token in self._units or self._longest_expression([token])[0]:
            return [token]
        unread, parts = self._split(token)
        if not unread:
            return parts
        if token in self._forms:
            return [token]
        if len(token) >= SHORTEST_GUESS:
            # Long endings make many forms that are no words, and another word is soon like one of them.
            plain = [form for form, stems in self._forms.items() if form in stems or form[:-1] in stems]
            alike = [form for form in plain if form[0] == token[0] and abs(len(form) - len(token)) <= MOST_SLIPS]
            if close := get_close_matches(token, alike, 1, max(LIKENESS, 1 - MOST_SLIPS / len(token))):
                return close
        if len(token) - unread >= SHORTEST_GUESS:
            return parts
        longer = [word for word in self._expressions if word.startswith(token) and word in self._forms]
        return [min(longer, key=len)] if longer and len(token) >= SHORTEST_GUESS else []

    def _split(self, token: str) -> tuple[int, list[str]]:
        """The parts of a compound, leaving the fewest letters unread, and how many those are."""
        best: list[tuple[int, list[str]]] = [(0, [])] * (len(token) + 1)
        for start in reversed(range(len(token))):
            ways = [(best[start + 1][0] + 1, best[start + 1][1])]
            for end in range(len(token), start, -1):
                if token[start:end] in self._parts:
                    links = [link for link in ("", *sorted(self._links)) if token.startswith(link, end)]
                    rests = [best[end + len(link)] for link in links]
                    ways += [(unread, [token[start:end], *parts]) for unread, parts in rests]
            best[start] = min(ways, key=lambda way: (way[0], len(way[1])))
        return best[0]
