"""The evidence that a result rests on, and whether that is enough."""

from collections.abc import Iterable, Iterator, Sequence

from kb_engine.evaluation.findings import Findings
from kb_engine.inference import Node
from kb_engine.packs.ledger import Ledger
from kb_engine.packs.model import LEVELS, Level

Deciding = Sequence[tuple[str, Level]]


def deciding_rules(nodes: Iterable[Node], ledger: Ledger | None) -> Deciding:
    """Each rule that the result rests on, and its evidence."""
    deciding: list[tuple[str, Level]] = []
    for node in nodes:
        if node.book and node.rule and node.weighs and node.evidence:
            reviewed = ledger is not None and ledger.standing(node.book, node.rule.id)
            deciding.append((node.rule.id, "primary" if reviewed else node.evidence.level))
    return deciding


def offered_levels(findings: Findings) -> Iterator[Level]:
    """An undetermined result rests on the details that it offers, or on those that it found nearest."""
    for site in (item.site for item in findings.sites if not item.site.scope):
        for match in site.matches:
            of_row = match.row.evidence if match.row else None
            yield (of_row or match.entry.detail.evidence).level
        for entry, _ in site.nearest:
            yield entry.detail.evidence.level


def weakest(deciding: Deciding, offered: Iterable[Level] = ()) -> Level:
    return min((*(level for _, level in deciding), *offered), key=LEVELS.index, default=LEVELS[0])


def shortfall(outcome: str, evidence: Level, deciding: Deciding, required: Level | None) -> str | None:
    """Why a verdict is held back, if its evidence is weaker than required."""
    enough = LEVELS[LEVELS.index(required or LEVELS[0]) :]
    if evidence in enough or outcome not in ("pass", "fail", "resolved"):
        return None
    weak = dict.fromkeys(rule for rule, level in deciding if level not in enough)
    return f"The result rests on {evidence} evidence, and {required} is required. Weaker rules: {', '.join(weak)}."
