"""Counts the rows that match in each cell of a table: none is a gap, two are an overlap."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, product

from kb_engine.packs.faults import Finding
from kb_engine.packs.model import BaseRow, Condition, Curve, Detail, Fact, Table
from kb_engine.packs.rulebook import Entry, Rulebook
from kb_engine.packs.unknowns import Holds, Witness, explore
from kb_engine.text import show

FactOf = Callable[[str], Fact | None]


def table_faults(book: Rulebook) -> Iterator[Finding]:
    fact_of = _domains(book)
    for table in book.of_kind(Table):
        for kind, message, row in _row_faults(fact_of, [table.valid_when], [row.when for row in table.rows]):
            yield book.origin[table.id].finding(kind, message, table.id, row)
    for entry in book.entries:
        detail, guards = entry.detail, [*entry.applies_when, entry.detail.valid_when]
        for kind, message, row in _row_faults(fact_of, guards, [row.when for row in entry.rows]):
            yield book.origin[detail.id].finding(kind, message, detail.id, row if entry.part is detail else None)
        yield from _unknown_categories(book, detail, entry.rows, book.pack.categories.get(entry.part.stress))
    for first, second in combinations(book.of_kind(Curve), 2):
        if (witness := _shared_cell(fact_of, [first.applies_when, second.applies_when])) is not None:
            yield book.origin[second.id].finding("overlap", f"{first.id} also applies {_where(witness)}.", second.id)
    yield from _rival_details(book, fact_of)


def _domains(book: Rulebook) -> FactOf:
    """Facts as declared, and what a table of plain words can give."""
    derived = {}
    for table in book.of_kind(Table):
        words = [row.value for row in table.rows if row.not_covered is None]
        if all(isinstance(word, str) for word in words):
            derived[table.gives] = Fact(question=table.title, options={str(word): "" for word in words})
    categories = {name: "" for series in book.pack.categories.values() for name in series}
    for name in ("category", "table_category"):
        if categories:
            derived[name] = Fact(question="Category", options=categories)
        else:
            derived.pop(name, None)

    def fact_of(name: str) -> Fact | None:
        if name in ("site", "table_category"):
            return derived.get(name)
        return book.fact(name) or derived.get(name)

    return fact_of


def _where(witness: Witness) -> str:
    if not witness:
        return "always"
    return "at " + ", ".join(f"{name} = {show(value, 6)}" for name, value in witness.items())


def _row_faults(
    fact_of: FactOf, guards: Sequence[Condition], rows: Sequence[Condition]
) -> Iterator[tuple[str, str, int | None]]:
    def matches(holds: Holds) -> tuple[int, ...] | None:
        if not all(holds(guard) for guard in guards):
            return None
        return tuple(number for number, row in enumerate(rows, 1) if holds(row))

    first_cell: dict[tuple[int, ...], Witness] = {}
    for cell in explore([*guards, *rows], fact_of, matches):
        if cell.outcome is not None:
            first_cell.setdefault(cell.outcome, cell.values)
    for found, witness in first_cell.items():
        if not found:
            yield "gap", f"no row matches {_where(witness)}. If the code has a gap, add a `not_covered` row.", None
        elif len(found) > 1:
            yield "overlap", f"rows {' and '.join(map(str, found))} both match {_where(witness)}.", found[-1]
    for number in range(1, len(rows) + 1):
        if not any(number in found for found in first_cell):
            yield "dead-row", f"row {number} can never match.", number


def _unknown_categories(
    book: Rulebook, detail: Detail, rows: Sequence[BaseRow], series: Sequence[str] | None
) -> Iterator[Finding]:
    for number, row in enumerate(rows, 1):
        category = getattr(row, "category", None)
        if series and category and category not in series and not row.interpretation:
            message = f"{category} is not among the pack's categories; correct it, or explain it in `interpretation`."
            yield book.origin[detail.id].finding("unknown-name", message, detail.id, number)


def _shared_cell(fact_of: FactOf, conditions: Sequence[Condition]) -> Witness | None:
    cells = explore(conditions, fact_of, lambda holds: all(holds(condition) for condition in conditions))
    return next((cell.values for cell in cells if cell.outcome), None)


def _rival_details(book: Rulebook, fact_of: FactOf) -> Iterator[Finding]:
    """Two details of one priority that give one site different categories, and are not declared twins."""
    pairs: dict[tuple[Entry, Entry], None] = {}
    for entries in book.entries_by_type.values():
        groups: dict[tuple[str, int], list[Entry]] = defaultdict(list)
        for entry in entries:
            groups[entry.part.site, entry.detail.priority].append(entry)
        pairs |= dict.fromkeys(pair for group in groups.values() for pair in combinations(group, 2))
    for first, second in pairs:
        if first.detail.twin == second.detail.id or second.detail.twin == first.detail.id:
            continue
        guards = [*first.applies_when, *second.applies_when]
        if _shared_cell(fact_of, guards) is None:
            continue
        for one, other in product(first.rows, second.rows):
            same = (one.category, one.formula) == (other.category, other.formula)
            if not same and (witness := _shared_cell(fact_of, [*guards, one.when, other.when])) is not None:
                message = f"{first.detail.id} also applies {_where(witness)}, with another category."
                yield book.origin[second.detail.id].finding("overlap", message, second.detail.id)
                break
