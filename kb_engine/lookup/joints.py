"""The joints that a phrase may describe."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from kb_engine.lookup.lexicon import Phrase
from kb_engine.packs.conditions import passes
from kb_engine.packs.model import Fact, Scalar
from kb_engine.packs.terms import UNSAID, Meanings, Measure, Saying, can_be

SUPPORT = 0.03
"""What each further pattern that fits adds to the strongest, as a share of its own strength."""
NEIGHBOURS = (1, -1)
"""Where a number's term may stand: "200 long" is tried before "length 200"."""


@dataclass(frozen=True)
class Joint:
    type: str
    strength: float
    said: dict[str, Scalar]
    usual: dict[str, Scalar]
    sites: tuple[str, ...]
    """The crack sites that the phrase may ask about."""


def fits(pattern: str, terms: frozenset[str]) -> bool:
    return all(
        part.removeprefix(UNSAID) not in terms if part.startswith(UNSAID) else not terms.isdisjoint(part.split("|"))
        for part in pattern.split()
    )


def type_strengths(terms: frozenset[str], meanings: Meanings) -> dict[str, float]:
    strengths = {}
    for name, patterns in meanings.types.items():
        if fitting := [strength for pattern, strength in patterns.items() if fits(pattern, terms)]:
            strengths[name] = max(fitting) + SUPPORT * (sum(fitting) - max(fitting))
    return strengths


def joint_of(phrase: Phrase, kind: str, strength: float, meanings: Meanings, facts: Mapping[str, Fact]) -> Joint:
    terms = phrase.terms
    said = _facts(meanings.says, terms, kind) | _dimensions(phrase, kind, meanings.measures, facts)
    sites = tuple(name for name, patterns in meanings.sites.items() if any(fits(it, terms) for it in patterns))
    return Joint(kind, strength, said, _facts(meanings.usual, terms, kind), sites)


def _facts(sayings: Iterable[Saying], terms: frozenset[str], kind: str) -> dict[str, Scalar]:
    facts: dict[str, Scalar] = {}
    for saying in sayings:
        if saying.types and kind not in saying.types:
            continue
        if not saying.when or any(fits(pattern, terms) for pattern in saying.when):
            for name, value in saying.facts.items():
                facts.setdefault(name, value)
    return facts


def _dimensions(phrase: Phrase, kind: str, measures: Iterable[Measure], facts: Mapping[str, Fact]) -> dict[str, Scalar]:
    measures = [measure for measure in measures if not measure.types or kind in measure.types]
    words = phrase.words
    found: dict[str, Scalar] = {}
    taken: set[int] = set()
    for position, word in enumerate(words):
        # A number that is a term, such as a bolt's grade, is a dimension only if it has a unit.
        if word.number is None or (word.terms and not word.unit):
            continue
        possible = [
            measure
            for measure in measures
            if word.unit in (measure.unit, facts[measure.fact].unit)
            and (measure.range is None or passes(measure.range, word.number))
            and can_be(facts[measure.fact], word.number)
        ]
        places = [position + step for step in NEIGHBOURS if 0 <= position + step < len(words)]
        # The entries' order decides between neighbours: in "radius 200 flange" the number is the radius.
        for measure in possible:
            beside = [place for place in places if place not in taken and words[place].terms & set(measure.beside)]
            if measure.fact not in found and (beside or (measure.unit and measure.unit == word.unit)):
                found[measure.fact] = round(word.number, 6)
                taken.update(beside[:1])
                break
    return found
