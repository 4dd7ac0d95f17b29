"""A crack site, and the rows that may classify it."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from kb_engine.inference import Node, Scope
from kb_engine.numeric import ValueOrList
from kb_engine.packs.model import DetailRow, Expression, Scalar, Stress
from kb_engine.packs.rulebook import Entry
from kb_engine.stops import Missing, NotCovered, agreed, single
from kb_engine.text import show

Status = Literal["resolved", "needs_facts", "ambiguous", "not_covered"]


@dataclass(frozen=True)
class Match:
    """A detail that applies, and its row. No row means that the joint is outside the detail's limits."""

    entry: Entry
    number: int | None

    @property
    def row(self) -> DetailRow | None:
        return None if self.number is None else self.entry.rows[self.number - 1]

    @property
    def covered(self) -> bool:
        return self.row is not None and self.row.not_covered is None

    @property
    def effect(self) -> Hashable:
        """Equal for two matches that lead to the same check."""
        if self.row is None or not self.covered:
            return None
        part, sets = self.entry.part, self.entry.sets | self.row.sets
        fed_by = part.stress_of or repr(part.stress_from)
        return self.row.category, self.row.formula, part.stress, fed_by, repr(sorted(sets.items()))


@dataclass(eq=False)
class Site:
    name: str
    status: Status
    stress: Stress = "direct"
    matches: Sequence[Match] = ()
    """Once resolved, the rows that give its category: more than one if they all agree. Until then, the candidates."""
    scope: Scope | None = None
    """Set once its row is known."""
    missing: Sequence[str] = ()
    telling_apart: Sequence[str] = ()
    """Once resolved, the unknown facts that would choose among details that give the same."""
    problem: str | None = None
    nearest: Sequence[tuple[Entry, str]] = ()
    nodes: Sequence[Node] = ()
    stress_from: Mapping[str, Expression] | None = None
    stress_of: str | None = None
    optional: bool = False
    acts_with: str | None = None
    asserted: bool = False
    """The user chose this site, so the case's loading is its stress."""
    like: Sequence[Match] = ()
    """For a stated category: the rows that the joint's description allows."""
    overridden: bool = False
    if_derivable: bool = False
    """A further site of a named or stated joint: checked if its stress follows from the facts, and not asked about."""
    base: Scope | None = field(default=None, repr=False)
    """The scope in which its rows were tested."""

    @contextmanager
    def noting_stops(self) -> Iterator[None]:
        """Missing facts or a gap in the rules become this site's status, and the other sites go on."""
        try:
            yield
        except Missing as gap:
            if self.status != "not_covered":
                self.status, self.missing = "needs_facts", [*self.missing, *gap.facts]
        except NotCovered as stop:
            self.status, self.problem = "not_covered", str(stop)

    @property
    def in_plate(self) -> bool:
        """It takes the direct stress as given, and not a multiple of it as a weld's throat does."""
        return self.stress == "direct" and (self.asserted or self.stress_from is None)

    @property
    def ref(self) -> str:
        """Where its category comes from."""
        if self.overridden:
            return "overridden in the case"
        return self.nodes[0].citation or "stated in the case"


def every_row(entry: Entry) -> list[Match]:
    matches = (Match(entry, number) for number in range(1, len(entry.rows) + 1))
    return [match for match in matches if match.covered]


def category_text(value: ValueOrList | None) -> str:
    return show(single(value))


def row_node(base: Scope, site: str, match: Match, uses: Sequence[Node]) -> Node:
    """The step that reads a category from a detail's row."""
    detail, row, book = match.entry.detail, match.row, base.book
    assert row is not None
    value, inputs = base.compute(row.formula, detail) if row.formula else (row.category, {})
    condition = book.words.condition(row.when)
    node = Node(
        "table_category",
        single(value),
        "detail",
        f"Detail {detail.id}: {detail.title}",
        uses=uses,
        site=site,
        name=f"detail[{detail.id}]",
        book=book,
        rule=detail,
        row=row,
        formula=row.formula,
        inputs=inputs,
        working=f"row {match.number}" + (f": {condition}" if condition else ""),
    )
    return node.remark(detail, match.entry.part, row)


def site_scope(base: Scope, name: str, stress: Stress, category: Node, sets: Mapping[str, Scalar]) -> Scope:
    """The scope in which a site's factors, curve and checks are worked out."""
    scope = base.within(name, {"table_category": category})
    for fact, value in {**sets, "site": name, "stress": stress}.items():
        node = scope.provided(fact, value, "asserted", uses=[category], ref=category.citation)
        if fact in base.facts and agreed(base.facts[fact].value != value):
            node.warnings = [f"The detail sets {base.book.words.test(fact, value)}; the value in the case is not used."]
        elif fact in base.facts:
            node.keys = base.facts[fact].keys
        scope.local[fact] = node
    return scope
