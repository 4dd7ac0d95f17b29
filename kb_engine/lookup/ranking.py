"""Scores a code's details for a joint, by what the resolver would choose."""

from collections.abc import Iterator, Mapping

from kb_engine.formula import parse
from kb_engine.inference import Node, Scope
from kb_engine.lookup.joints import Joint
from kb_engine.packs.conditions import alternatives, passes
from kb_engine.packs.model import Definition, Scalar
from kb_engine.packs.rulebook import Entry, Rulebook
from kb_engine.resolution.described import described_sites
from kb_engine.resolution.matching import Tested
from kb_engine.stops import Missing, NotCovered

# Points, on the scale of a pattern's strength: a likely type's own detail goes before the likeliest type's variants.
CHOSEN = 2.0
RULED_OUT = -3.0
OTHER_SITE = -1.5
OTHER_TYPE = -1.0
EACH_FACT_MET = 0.3
EACH_UNUSUAL_FACT = -0.4


def detail_scores(book: Rulebook, joint: Joint) -> Iterator[tuple[str, float]]:
    entries = book.entries_by_type.get(joint.type, [])
    if not entries:
        return
    stated = _scope(book, {"type": joint.type, **joint.said}).as_given()
    ordinary = _scope(book, {"type": joint.type, **joint.usual, **joint.said})
    chosen = {match.entry for site in described_sites(ordinary)[0] for match in site.matches}
    site = _wanted_site(book, joint, chosen)
    for entry in entries:
        score = joint.strength + _nearness(entry, joint, ordinary)
        if entry in chosen:
            score += CHOSEN
        elif _ruled_out(stated, entry):
            score += RULED_OUT
        if entry not in chosen and book.types_of(entry.detail)[0] != joint.type:
            score += OTHER_TYPE
        if entry.part.site != site:
            score += OTHER_SITE * (2 if entry.part.optional else 1)
        yield entry.detail.id, score


def _scope(book: Rulebook, facts: Mapping[str, Scalar]) -> Scope:
    return Scope(book, {name: Node(name, value, "given") for name, value in facts.items() if name in book.facts})


def _wanted_site(book: Rulebook, joint: Joint, chosen: set[Entry]) -> str:
    present = [
        entry.part.site
        for entry in book.entries_by_type[joint.type]
        if any(passes(it.get("type", joint.type), joint.type) for it in alternatives(entry.part.applies_when))
    ]
    resolved = {entry.part.site for entry in chosen}
    required = book.required_sites(joint.type)
    in_order = [*joint.sites, *(name for name in required if name in resolved), *required, *present]
    return next(name for name in in_order if name in present)


def _ruled_out(scope: Scope, entry: Entry) -> bool:
    try:
        return Tested.under(scope, entry).applies.false
    except (Missing, NotCovered):
        return False


def _nearness(entry: Entry, joint: Joint, ordinary: Scope) -> float:
    """For the alternative of its conditions that is nearest to the joint."""
    scores = []
    for alternative in alternatives(entry.detail.applies_when):
        if not passes(alternative.get("type", joint.type), joint.type):
            continue
        score = 0.0
        for name, test in alternative.items():
            node = ordinary.known(name)
            if node is not None and not passes(test, node.value):
                score += EACH_UNUSUAL_FACT * (2 if name in joint.said else 1)
            elif name in joint.said:
                score += EACH_FACT_MET
        scores.append(score)
    return max(scores, default=0.0)


def facts_read(book: Rulebook, kind: str) -> set[str]:
    """The names that the conditions of a joint type's details test."""
    names: set[str] = set()
    for entry in book.entries_by_type.get(kind, []):
        for condition in entry.conditions:
            for alternative in alternatives(condition):
                if passes(alternative.get("type", kind), kind):
                    names.update(alternative)
    for name in list(names):
        if isinstance(giver := book.givers.get(name), Definition):
            names.update(parse(giver.formula).names)
    return names
