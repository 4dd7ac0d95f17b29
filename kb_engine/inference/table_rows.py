"""Chooses the row of a table, asking only for the facts that could change its value."""

from collections.abc import Callable, Iterable, Sequence

from kb_engine.inference.node import Node
from kb_engine.inference.verdict import Verdict
from kb_engine.packs.model import Table, TableRow
from kb_engine.packs.rulebook import Rulebook
from kb_engine.packs.unknowns import Holds, explore, telling_names
from kb_engine.stops import Missing, NotCovered

FactsBehind = Callable[[Iterable[str]], list[str]]


def choose_row(
    book: Rulebook, table: Table, verdicts: Sequence[Verdict], facts_behind: FactsBehind
) -> tuple[TableRow, Sequence[Node]]:
    """The row, and the steps that chose it. `verdicts` has one for each row."""
    index = next((index for index, verdict in enumerate(verdicts) if verdict.true), None)
    if index is None:
        index = _row_for_any_answer(book, table, verdicts, facts_behind)
    if index is None:
        nearest = min(verdicts, key=lambda verdict: len(verdict.nearest_miss))
        raise NotCovered(f"{book.cite(table)} has no row for this; the nearest {nearest.why_not()}.")
    row = table.rows[index]
    if row.not_covered:
        raise NotCovered(f"{book.cite(table, row)} ({book.words.condition(row.when)}): {row.not_covered}")
    return row, verdicts[index].nodes


def _row_for_any_answer(
    book: Rulebook, table: Table, verdicts: Sequence[Verdict], facts_behind: FactsBehind
) -> int | None:
    def first_match(holds: Holds) -> int | None:
        return next((index for index, verdict in enumerate(verdicts) if holds(verdict.open)), None)

    def result(index: int | None) -> str | None:
        if index is None:
            return None
        row = table.rows[index]
        return repr((row.value, row.formula))

    cells = explore([verdict.open for verdict in verdicts], book.fact, first_match)
    if names := telling_names(cells, result):
        raise Missing(facts_behind(names))
    return cells[0].outcome
