"""The evidence that a result rests on, and whether that is enough."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from kb_engine.evaluation.findings import Findings
from kb_engine.inference import Node
from kb_engine.packs.ledger import Ledger, Review
from kb_engine.packs.model import LEVELS, BaseRow, Detail, Level, Rule
from kb_engine.packs.rulebook import Rulebook
from kb_engine.results.model import WeakRule


class Relied(NamedTuple):
    """A rule that a result rests on."""

    book: Rulebook
    rule: Rule
    row: BaseRow | None

    def record(self) -> WeakRule:
        title = getattr(self.rule, "title", self.rule.id)
        return WeakRule(rule=self.rule.id, title=title, ref=self.book.cite(self.rule, self.row))


class Deciding(NamedTuple):
    levels: Sequence[tuple[Relied, Level]]
    """Each rule that the result rests on, and its evidence."""
    disputes: Sequence[Review]


def deciding_rules(nodes: Sequence[Node], ledger: Ledger | None, idle: Collection[Node] = ()) -> Deciding:
    """`idle` are steps that could not have changed the result."""
    levels: list[tuple[Relied, Level]] = []
    for node in nodes:
        if node.book and node.rule and node.weighs and node.evidence and node not in idle:
            reviewed = ledger is not None and ledger.standing(node.book, node.rule.id)
            levels.append((Relied(node.book, node.rule, node.row), "primary" if reviewed else node.evidence.level))
    return Deciding(levels, list(dict.fromkeys(_disputes(nodes, ledger))) if ledger and ledger.disputes else ())


def _disputes(nodes: Iterable[Node], ledger: Ledger) -> Iterator[Review]:
    """A rule that changed nothing counts too, as that may be just what is wrong with it."""
    for node in nodes:
        if node.book and node.rule and node.kind != "rejected":
            names = [node.rule.id]
            if isinstance(node.rule, Detail):
                parts = (node.rule, *node.rule.also)
                names += [part.rows_of for part in parts if part.rows_of and node.row in node.book.rows(part)]
            yield from filter(None, (ledger.dispute(node.book, name) for name in names))


def offered_rules(findings: Findings) -> Iterator[tuple[Relied, Level]]:
    """An undetermined result rests on the details that it offers, or on those that it found nearest."""
    book = findings.case.book
    for site in (item.site for item in findings.sites if not item.site.scope):
        rows = [(match.entry.detail, match.row) for match in site.matches]
        for detail, row in (*rows, *((entry.detail, None) for entry, _ in site.nearest)):
            evidence = row.evidence if row and row.evidence else detail.evidence
            yield Relied(book, detail, row), evidence.level


def weakest(levels: Iterable[tuple[Relied, Level]]) -> Level:
    return min((level for _, level in levels), key=LEVELS.index, default=LEVELS[0])


def shortfall(outcome: str, evidence: Level, deciding: Deciding, required: Level | None) -> str | None:
    """Why a verdict is held back, if it rests on a disputed rule or its evidence is weaker than required."""
    if outcome not in ("pass", "fail", "resolved"):
        return None
    said = [f"The result rests on the rule {it.rule}, which must be corrected first. {it}" for it in deciding.disputes]
    enough = LEVELS[LEVELS.index(required or LEVELS[0]) :]
    if evidence not in enough:
        weak = ", ".join(dict.fromkeys(it.rule.id for it, level in deciding.levels if level not in enough))
        said.append(f"The result rests on {evidence} evidence, and {required} is required. Weaker rules: {weak}.")
    return " ".join(said) or None
