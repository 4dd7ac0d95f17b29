"""The size effect at a site: its value where the dimension is known, and otherwise its rule."""

from collections.abc import Sequence

from kb_engine.formula import parse
from kb_engine.formula.render import to_text
from kb_engine.inference import Scope
from kb_engine.packs.conditions import describe
from kb_engine.packs.model import FormulaRule, Table, TableRow
from kb_engine.packs.rulebook import Rulebook
from kb_engine.results.record import Record
from kb_engine.stops import NotCovered
from kb_engine.text import plain_symbol, show, with_unit

SIZE_FACTOR = "size_factor"


class SizeEffect(Record):
    value: float | None
    """Null while a dimension is unknown."""
    strength: float | None
    """The characteristic range at 2 million cycles with it, before any partial factor."""
    text: str
    """Its value in words, or else its rule."""
    ref: str
    needs: tuple[str, ...] = ()
    """The facts that would give its value."""


def size_effect(scope: Scope) -> SizeEffect | None:
    """None where size has no bearing on the detail."""
    book = scope.book
    rule = book.givers.get(SIZE_FACTOR)
    if not isinstance(rule, Table | FormulaRule):
        return None
    symbol = _symbol(book, SIZE_FACTOR)
    node, strength = scope.known(SIZE_FACTOR), scope.known("strength")
    if node is None or node.kind == "assumed":
        rows = _open_rows(scope, rule)
        if not _varies(rows):
            return None
        text = f"{symbol} = " + "; ".join(_row_text(book, row) for row in rows)
        needs = tuple(scope.facts_behind([SIZE_FACTOR]))
        return SizeEffect(value=None, strength=None, text=text, ref=book.cite(rule, rows[-1]), needs=needs)
    value = float(node.scalar)
    for_any_size = Scope(book, {}, scope.local)
    if value == 1 and not _varies(_open_rows(for_any_size, rule)):
        return None
    reduced = value * float(strength.scalar) if strength else None
    text = f"{symbol} = {show(value)}"
    if reduced is not None and value != 1:
        text += f", which gives {with_unit(reduced, 'MPa')}"
    return SizeEffect(value=value, strength=reduced, text=text, ref=node.citation or "given in the case")


def _open_rows(scope: Scope, rule: Table | FormulaRule) -> list[TableRow]:
    """The rows that may still apply, each with only the tests that are undecided."""
    if isinstance(rule, FormulaRule):
        return [TableRow(formula=rule.formula)]
    try:
        verdicts = [(row, scope.test(row.when)) for row in rule.rows if not row.not_covered]
    except NotCovered:
        return []
    return [row.model_copy(update={"when": verdict.open}) for row, verdict in verdicts if not verdict.false]


def _varies(rows: Sequence[TableRow]) -> bool:
    return any(row.value != 1 for row in rows)


def _row_text(book: Rulebook, row: TableRow) -> str:
    result = to_text(parse(row.formula), lambda name: _symbol(book, name)) if row.formula else show(row.value)
    options = row.when if isinstance(row.when, list) else [row.when]
    in_symbols = [{_symbol(book, name): test for name, test in option.items()} for option in options]
    units = {_symbol(book, name): book.units.get(name) for option in options for name in option}
    condition = describe(in_symbols, units)
    return f"{result} for {condition}" if condition else result


def _symbol(book: Rulebook, name: str) -> str:
    described = book.givers.get(name) or book.fact(name)
    return plain_symbol(described.symbol) if described and described.symbol else name.replace("_", " ")
