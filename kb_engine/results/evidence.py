"""The evidence that a result rests on, and whether that is enough."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kb_engine.evaluation.findings import Findings
from kb_engine.inference import Node
from kb_engine.packs.ledger import Ledger, Review
from kb_engine.packs.model import LEVELS, Detail, Level


class Deciding(NamedTuple):
    levels: Sequence[tuple[str, Level]]
    """Each rule that the result rests on, and its evidence."""
    disputes: Sequence[Review]


def deciding_rules(nodes: Sequence[Node], ledger: Ledger | None) -> Deciding:
    levels: list[tuple[str, Level]] = []
    for node in nodes:
        if node.book and node.rule and node.weighs and node.evidence:
            reviewed = ledger is not None and ledger.standing(node.book, node.rule.id)
            levels.append((node.rule.id, "primary" if reviewed else node.evidence.level))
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


def offered_levels(findings: Findings) -> Iterator[Level]:
    """An undetermined result rests on the details that it offers, or on those that it found nearest."""
    for site in (item.site for item in findings.sites if not item.site.scope):
        for match in site.matches:
            of_row = match.row.evidence if match.row else None
            yield (of_row or match.entry.detail.evidence).level
        for entry, _ in site.nearest:
            yield entry.detail.evidence.level


def weakest(deciding: Deciding, offered: Iterable[Level] = ()) -> Level:
    return min((*(level for _, level in deciding.levels), *offered), key=LEVELS.index, default=LEVELS[0])


def shortfall(outcome: str, evidence: Level, deciding: Deciding, required: Level | None) -> str | None:
    """Why a verdict is held back, if it rests on a disputed rule or its evidence is weaker than required."""
    if outcome not in ("pass", "fail", "resolved"):
        return None
    said = [f"The result rests on the rule {it.rule}, which must be corrected first. {it}" for it in deciding.disputes]
    enough = LEVELS[LEVELS.index(required or LEVELS[0]) :]
    if evidence not in enough:
        weak = ", ".join(dict.fromkeys(rule for rule, level in deciding.levels if level not in enough))
        said.append(f"The result rests on {evidence} evidence, and {required} is required. Weaker rules: {weak}.")
    return " ".join(said) or None
