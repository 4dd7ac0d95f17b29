"""The categories that an unresolved site may still take."""

from collections.abc import Iterator
from typing import NamedTuple

from kb_engine.inference import Node, Scope
from kb_engine.resolution.site import Match, Site, category_text, row_node, site_scope
from kb_engine.stops import Missing, NotCovered

MAX_GUESSES = 3


class Candidate(NamedTuple):
    category: str | None
    strength: float | None
    """None where it rests on more than can be guessed."""


def categories_of(site: Site, match: Match, root: Scope) -> list[Candidate]:
    """Category and strength for each way that the open facts could move this row's category."""
    row = match.row
    assert row is not None
    base = site.base or root
    sets = match.entry.sets | row.sets

    def follow(guesses: dict[str, Node]) -> Iterator[Candidate]:
        try:
            scope = base.within(None, guesses)
            scope = site_scope(scope, site.name, match.entry.part.stress, row_node(scope, site.name, match, ()), sets)
            category, strength = scope.nodes("category", "strength")
            yield Candidate(category_text(category.value), strength.scalar)
        except NotCovered:
            return
        except Missing as gap:
            name = gap.facts[0]
            fact = root.book.facts.get(name)
            if fact is None or fact.kind == "number" or len(guesses) >= MAX_GUESSES:
                yield Candidate(row.category, None)
                return
            answers: list[str | bool] = [*fact.options] or [False, True]
            for answer in answers:
                yield from follow({**guesses, name: Node(name, answer, "given")})

    return list(dict.fromkeys(follow({})))
