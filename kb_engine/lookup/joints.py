"""The joints that a phrase may describe."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from kb_engine.lookup.lexicon import DOUBTFUL, Phrase, Word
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
    """What the phrase states or suggests."""
    stated: dict[str, Scalar]
    usual: dict[str, Scalar]
    sites: tuple[str, ...]
    """The crack sites that the phrase may ask about."""
    left_over: tuple[str, ...]
    """The numbers that are none of its dimensions, as they were typed."""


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
    said, hinted = _facts(meanings.says, terms, kind)
    dimensions, left_over = _dimensions(phrase, kind, meanings.measures, facts)
    stated = {name: value for name, value in said.items() if name not in hinted} | dimensions
    sites = tuple(name for name, patterns in meanings.sites.items() if any(fits(it, terms) for it in patterns))
    usual, _ = _facts(meanings.usual, terms, kind)
    return Joint(kind, strength, said | dimensions, stated, usual, sites, left_over)


def _facts(sayings: Iterable[Saying], terms: frozenset[str], kind: str) -> tuple[dict[str, Scalar], set[str]]:
    """With the names of those that are only hinted at."""
    facts: dict[str, Scalar] = {}
    hinted: set[str] = set()
    for saying in sayings:
        if saying.types and kind not in saying.types:
            continue
        is_stated = not (saying.when or saying.hints) or any(fits(pattern, terms) for pattern in saying.when)
        if is_stated or any(fits(pattern, terms) for pattern in saying.hints):
            new = {name: value for name, value in saying.facts.items() if name not in facts}
            facts |= new
            hinted.update(() if is_stated else new)
    return facts, hinted


def _dimensions(
    phrase: Phrase, kind: str, measures: Iterable[Measure], facts: Mapping[str, Fact]
) -> tuple[dict[str, Scalar], tuple[str, ...]]:
    """With the numbers that no fact took."""
    measures = [measure for measure in measures if not measure.types or kind in measure.types]
    words = phrase.words
    found: dict[str, Scalar] = {}
    left_over = []
    taken: set[int] = set()
    for position, word in enumerate(words):
        # A number that is a term, such as a bolt's grade, is a dimension only if it has a unit.
        if word.number is None or (word.terms and word.unit in (None, DOUBTFUL)):
            continue
        possible = [
            measure
            for measure in measures
            if measure.fact not in found
            and word.unit in (measure.unit, facts[measure.fact].unit)
            and (measure.range is None or passes(measure.range, word.number))
            and can_be(facts[measure.fact], word.number)
        ]
        claims = [(it, place) for it in possible for place in _places(words, position, it) if place not in taken]
        claims += [(it, position) for it in possible if it.unit and it.unit == word.unit]
        if not claims:
            left_over.append(word.written)
            continue
        # In "cover plate on 30 mm flange" the number is the flange's. Between equally close neighbours the entries'
        # order decides: in "radius 200 flange" it is the radius.
        measure, place = min(claims, key=lambda claim: words[max(position, claim[1])].apart)
        found[measure.fact] = round(word.number, 6)
        taken.add(place)
    return found, tuple(left_over)


def _places(words: Sequence[Word], position: int, measure: Measure) -> list[int]:
    """Where a term of the measure stands by the number."""
    places = [position + step for step in NEIGHBOURS]
    if position + 2 < len(words) and words[position + 1].terms & set(measure.through) and not words[position + 2].apart:
        places.insert(0, position + 2)
    return [place for place in places if 0 <= place < len(words) and words[place].terms & set(measure.beside)]
