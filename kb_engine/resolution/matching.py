"""Matches one crack site against the details, for every answer that the unknown facts could have."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from kb_engine.inference import Node, Scope, Verdict
from kb_engine.packs.rulebook import Entry
from kb_engine.packs.unknowns import Holds, explore, telling_names
from kb_engine.resolution.site import Match, Site, row_node, site_scope

NEAREST = 3
Outcome = tuple[Match, ...] | None
"""The details that stand in one cell. Empty: the site needs one and has none. None: the joint has no such site."""


@dataclass(frozen=True)
class Tested:
    """A detail's conditions under the known facts."""

    entry: Entry
    applies: Verdict
    valid: Verdict
    rows: tuple[Verdict, ...]

    @classmethod
    def under(cls, scope: Scope, entry: Entry, guards: Scope | None = None) -> "Tested":
        applies = (guards or scope).test(*entry.applies_when)
        if applies.false:
            return cls(entry, applies, Verdict([]), ())
        valid = (guards or scope).test(entry.detail.valid_when)
        return cls(entry, applies, valid, tuple(scope.test(row.when) for row in entry.rows))

    def match(self, holds: Holds) -> Match:
        if not holds(self.valid.open):
            return Match(self.entry, None)
        for number, row in enumerate(self.rows, 1):
            if holds(row.open):
                return Match(self.entry, number)
        return Match(self.entry, None)

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        return (self.applies, self.valid, *self.rows)

    def why_not(self) -> str | None:
        """What rules the detail out; None while it is possible."""
        for verdict in (self.applies, self.valid):
            if verdict.false:
                return verdict.why_not()
        covered = [verdict for row, verdict in zip(self.entry.rows, self.rows, strict=True) if not row.not_covered]
        if any(not verdict.false for verdict in covered):
            return None
        gaps = (row.not_covered for row, it in zip(self.entry.rows, self.rows, strict=True) if not it.false)
        nearest = min(reversed(covered), key=lambda verdict: len(verdict.nearest_miss), default=Verdict([]))
        return f"{nearest.why_not()}. {next(gaps, None) or ''}".strip(". ")

    def why_rejected(self) -> str:
        return self.why_not() or "a more specific detail applies"


def match_site(
    scope: Scope, name: str, entries: Iterable[Entry], required: Verdict, *, exists: bool = False
) -> Site | None:
    """None where the joint has no such site. `exists` takes it for granted, wherever the facts leave that open."""
    tested = [Tested.under(scope, entry) for entry in sorted(entries, key=lambda entry: -entry.detail.priority)]
    live = [item for item in tested if not item.applies.false]
    ranks = [list(group) for _, group in groupby(live, key=lambda item: item.entry.detail.priority)]

    def decide(holds: Holds) -> Outcome:
        for rank in ranks:
            if standing := [item for item in rank if holds(item.applies.open)]:
                return tuple(item.match(holds) for item in standing)
        return () if holds(required.open) else None

    conditions = [required.open, *(verdict.open for item in live for verdict in item.verdicts)]
    cells = explore(conditions, scope.book.fact, decide)
    if all(cell.outcome is None for cell in cells):
        return None
    if exists:
        cells = [cell for cell in cells if cell.outcome is not None]
    site = settle(scope, name, tested, [cell.outcome for cell in cells], telling_names(cells, effects))
    if site.status == "resolved" and len({match.entry.detail.id for match in site.matches}) > 1:
        site.telling_apart = scope.facts_behind(telling_names(cells, _detail_ids))
    site.optional = required.false and all(item.entry.part.optional for item in live)
    return site


def _detail_ids(outcome: Outcome) -> frozenset[str]:
    return frozenset(match.entry.detail.id for match in outcome or ())


def effects(outcome: Outcome) -> frozenset[object] | None:
    if outcome is None:
        return None
    return frozenset(match.effect for match in outcome) if outcome else frozenset([None])


def settle(
    scope: Scope, name: str, tested: Sequence[Tested], outcomes: Sequence[Outcome], telling: Sequence[str]
) -> Site:
    """A site from the outcomes that are still possible, and the unknowns that choose among them."""
    possible = {match for outcome in outcomes for match in outcome or () if match.covered}
    order = {entry: index for index, entry in enumerate(scope.book.entries)} if len(possible) > 1 else {}
    matches = sorted(possible, key=lambda match: (order.get(match.entry), match.number))
    rejected = _rejections(scope, name, tested, matches)
    entries = [match.entry for match in matches] or [item.entry for item in tested]
    stress = entries[0].part.stress if entries else "direct"
    site = Site(name, "resolved", stress, matches, nodes=rejected, base=scope)
    if telling:
        site.status, site.missing = "needs_facts", scope.facts_behind(telling)
    elif not matches:
        site.status, site.problem = "not_covered", f"No detail covers this joint at the site '{name}'."
        misses = sorted(tested, key=lambda item: len(item.applies.nearest_miss))
        site.nearest = [(item.entry, reason) for item in misses if (reason := item.why_not())][:NEAREST]
    elif len(effects(outcomes[0]) or ()) > 1:
        twins = dict.fromkeys(match.entry.detail.id for outcome in outcomes for match in outcome or ())
        site.status = "ambiguous"
        site.problem = (
            f"Details {' and '.join(twins)} both fit: they differ only in a figure that the rules do not hold. "
            "Name the right one under joint.detail, or the weaker one to be safe."
        )
    else:
        _classify(site, scope, {item.entry: item for item in tested})
    return site


def _classify(site: Site, scope: Scope, tested: dict[Entry, Tested]) -> None:
    nodes = []
    for match in site.matches:
        item = tested[match.entry]
        read = [*item.applies.nodes, *item.valid.nodes, *item.rows[(match.number or 1) - 1].nodes]
        nodes.append(row_node(scope, site.name, match, [*read, *site.nodes]))
    first, category = site.matches[0], nodes[0]
    assert first.row is not None
    # The result rests on every detail that may be the one, so each weighs in the evidence.
    category.uses = (*category.uses, *nodes[1:])
    site.nodes = [category]
    site.scope = site_scope(scope, site.name, site.stress, category, first.entry.sets | first.row.sets)
    site.stress_from, site.acts_with = first.entry.part.stress_from, first.entry.part.acts_with
    site.stress_of = first.entry.part.stress_of


def _rejections(scope: Scope, site: str, tested: Sequence[Tested], matches: Sequence[Match]) -> list[Node]:
    """A step for each detail that is ruled out, and for each row ruled out in the details that are not."""
    standing = {match.entry for match in matches}
    nodes = []
    for item in tested:
        detail = item.entry.detail
        rejected = partial(Node, "rejected", kind="rejected", site=site, book=scope.book, rule=detail, weighs=False)
        if item.entry not in standing:
            false = [verdict for verdict in item.verdicts if verdict.false]
            nodes.append(
                rejected(
                    None,
                    title=f"Detail {detail.id}: {detail.title}",
                    name=f"rejected[{detail.id}]",
                    uses=[node for verdict in false for node in verdict.nodes],
                    rests_on=item.applies.decisive,
                    working=item.why_rejected,
                )
            )
            continue
        for number, (row, verdict) in enumerate(zip(item.entry.rows, item.rows, strict=True), 1):
            if verdict.false and not row.not_covered:
                nodes.append(
                    rejected(
                        row.category,
                        title=f"Detail {detail.id}, row {number}",
                        name=f"rejected[{detail.id}#{number}]",
                        row=row,
                        uses=verdict.nodes,
                        rests_on=verdict.decisive,
                        working=verdict.why_not,
                    )
                )
    return nodes
