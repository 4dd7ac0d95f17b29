"""Rows of a batch table that belong together, but would be checked apart."""

import re
from typing import TYPE_CHECKING

import numpy as np

from kb_engine.datafiles.batch_columns import is_loading
from kb_engine.datafiles.headers import Column, header_key
from kb_engine.datafiles.kinds import (
    DITTO,
    LOAD_CASE,
    LOAD_NAME,
    PLACE,
    REMARK,
    counts_rows,
    is_index,
    is_other_quantity,
    is_time,
)
from kb_engine.datafiles.numerals import sql_text
from kb_engine.datafiles.options import NO_COLUMN
from kb_engine.datafiles.table import Table
from kb_engine.errors import quote

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_OTHER_KEY = re.compile("name|label|(detail|section|area|plate|connection|part)(id|no|nr|name|label)?")
_WITHIN_A_PLACE = re.compile("station|elemstation|position|pos|[xyz]|face|layer|side|fibre|fiber|end|sectionpoint")
_MARK = re.compile("(mark|pos|position|item|ref|place|spot)(id|no|nr)?")
_SHARED = re.compile(
    "note.*|input.*|material|steel|grade|units?|status|.*by|author|engineer|project|job|rev(ision)?|drawing|[xyz]"
)
"""What many joints have in common."""


def check_keys(connection: "DuckDBPyConnection", table: Table, name: str, id_column: str | int | None) -> None:
    """`name` is the loaded relation."""
    identity = table.named("id")
    if identity:
        _warn_of_case(connection, table, name, identity)
    free = [column for column in table.columns if column.name is None]
    keys = [column for column in free if _is_key(column)]
    within = [column for column in free if _WITHIN_A_PLACE.fullmatch(header_key(column.title))]
    cases = [column for column in free if LOAD_CASE.fullmatch(header_key(column.title))]
    if cases and not keys:  # whatever stands before the load case says what it acts on
        keys = [
            column for column in free if column.index < cases[0].index and column not in within and not is_index(column)
        ][:1]
    if not keys and identity is None:
        keys = _leading(table, [column for column in free if column not in cases])
    if id_column != NO_COLUMN:
        _refuse_dittos(connection, table, name, [identity] if identity else keys)
    if identity and id_column is not None:
        _warn_of_mixed_places(connection, table, name, identity, keys + within)
    elif id_column == NO_COLUMN or not any(map(is_loading, table.columns)):
        return
    elif keys:
        _check_repeats(connection, table, name, identity, keys, within, has_cases=bool(cases))
        if identity is None and (cases or PLACE.fullmatch(header_key(keys[0].title)) or _leads(keys[0], table)):
            _refuse_unnamed_rows(connection, table, name, keys)
    elif cases and identity is None and len(table.sample) > 1 and table.all_named("cycles"):
        table.log.warn(f"The load cases in {cases[0]} are checked apart. To sum them, give their rows one id.")


def _leading(table: Table, free: list[Column]) -> list[Column]:
    """What names the rows, whatever its header: the first column, or else the first of words."""
    has_cycles = bool(table.all_named("cycles", "half_cycles"))
    names: list[Column] = []
    for column in free:
        key = header_key(column.title)
        if any(pattern.fullmatch(key) for pattern in (_SHARED, REMARK, LOAD_NAME)) or is_index(column):
            continue
        if is_time(column) or is_other_quantity(column) or counts_rows(table.peek(column)):
            continue
        # Where rows have their own cycles, a second name may be that of a load on the first.
        may_name = not table.holds_numbers(column) or (column.index == 0 and has_cycles)
        if _MARK.fullmatch(key) or (may_name and not (names and has_cycles)):
            names.append(column)
    return names if has_cycles or any(_MARK.fullmatch(header_key(column.title)) for column in names) else []


def _leads(column: Column, table: Table) -> bool:
    return column.index == 0 and bool(table.all_named("cycles", "half_cycles"))


def _refuse_dittos(connection: "DuckDBPyConnection", table: Table, name: str, keys: list[Column]) -> None:
    marks = ", ".join(sql_text(spelling) for mark in (*DITTO, "-") for spelling in {mark, mark.capitalize()})
    for column in keys[:1]:
        query = f"SELECT min(source_line) FROM {name} WHERE c{column.index}::VARCHAR IN ({marks})"
        if line := connection.execute(query).fetchall()[0][0]:
            raise table.refuse("seems to mean the same as the row above. Write the name out.", line, column)


def all_differ(connection: "DuckDBPyConnection", name: str, expression: str) -> bool:
    """True only if no value occurs twice, as is usual for ids. Sorted hashes show it sooner than grouping does."""
    hashes = connection.execute(f"SELECT hash({expression}) AS hashed FROM {name}").fetchnumpy()["hashed"]
    in_order = np.sort(np.asarray(hashes))
    return bool((in_order[1:] != in_order[:-1]).all())


def _refuse_unnamed_rows(connection: "DuckDBPyConnection", table: Table, name: str, keys: list[Column]) -> None:
    """A node may be written on its first row only."""
    unnamed = " AND ".join(f"c{column.index} IS NULL" for column in keys)
    named_from, last_unnamed = connection.execute(
        f"SELECT min(source_line) FILTER (NOT ({unnamed})), max(source_line) FILTER ({unnamed}) "
        f"FROM {name} WHERE problem IS NULL"
    ).fetchall()[0]
    if named_from and last_unnamed and named_from < last_unnamed:
        fix = f"Fill it in and give --id-column; if each row is a check of its own, give --id-column {NO_COLUMN}."
        raise table.refuse(f"is empty, so the row may belong to the one above. {fix}", last_unnamed, keys[0])


def _is_key(column: Column) -> bool:
    title = header_key(column.title)
    return column.unit in (None, "-") and bool(PLACE.fullmatch(title) or _OTHER_KEY.fullmatch(title))


def _check_repeats(
    connection: "DuckDBPyConnection",
    table: Table,
    name: str,
    identity: Column | None,
    keys: list[Column],
    within: list[Column],
    *,
    has_cases: bool,
) -> None:
    # Without load cases, rows that differ in a fact are variants of a joint, not parts of its loading.
    facts = [c for c in table.columns if c.name not in (None, "id", "repeats", "scale") and not is_loading(c)]
    spelled = [f"lower(replace(c{column.index}::VARCHAR, ' ', ''))" for column in keys]
    others = [column for column in within + ([] if has_cases else facts) if column not in keys]
    if len(keys) == 1 and all_differ(connection, name, spelled[0]):
        return
    grouped = ", ".join([*spelled, *(f"c{column.index}" for column in others)])
    named = " OR ".join(f"c{column.index} IS NOT NULL" for column in keys)
    checks = f"count(DISTINCT c{identity.index})" if identity else "count(*)"
    found = connection.execute(
        f"SELECT min(source_line, 2), any_value(c{keys[0].index}::VARCHAR) FROM {name} WHERE {named} "
        f"GROUP BY {grouped} HAVING {checks} > 1 ORDER BY min(source_line) LIMIT 1"
    ).fetchall()
    if not found:
        return
    (first, second), value = found[0]
    repeated = f"{quote(value or '')} is on {table.grid.line_word}s {first} and {second}"
    flag = keys[0].label if " " not in keys[0].label else f'"{keys[0].label}"'
    if identity and not has_cases and not counts_rows(table.peek(identity)):
        if PLACE.fullmatch(header_key(keys[0].title)):
            table.log.warn(f"In {keys[0]}, {repeated} under different ids; --id-column {flag} would sum them.")
        return
    apart = identity.label if identity else NO_COLUMN
    fix = f"Sum their damage with --id-column {flag}; if each row is a check of its own, give --id-column {apart}."
    raise table.refuse(f"{repeated}, which would be checked apart. {fix}", key=keys[0])


def _warn_of_case(connection: "DuckDBPyConnection", table: Table, name: str, identity: Column) -> None:
    cell = f"c{identity.index}::VARCHAR"
    folded = f"lower(replace({cell}, ' ', ''))"
    if all_differ(connection, name, folded):
        return
    found = connection.execute(
        f"SELECT min({cell}) AS one, max({cell}) AS other FROM {name} GROUP BY {folded} "
        "HAVING one <> other ORDER BY one LIMIT 4"
    ).fetchall()
    if found:
        pairs = "; ".join(f"{quote(one)} and {quote(other)}" for one, other in found[:3]) + "; ..." * (len(found) > 3)
        doubt = f"Ids that differ only in case or spacing are checked apart, not summed: {pairs}."
        table.log.warn(doubt)
        if table.all_named("cycles", "half_cycles"):
            table.log.leave("ids", doubt, blocks=True)


def _warn_of_mixed_places(
    connection: "DuckDBPyConnection", table: Table, name: str, identity: Column, places: list[Column]
) -> None:
    for column in places:
        cell = f"c{column.index}"
        query = f"SELECT 1 FROM {name} GROUP BY c{identity.index} HAVING min({cell}) <> max({cell}) LIMIT 1"
        if connection.execute(query).fetchall():
            table.log.warn(f"Rows that differ in {column} are summed, as they agree in {identity}.")
