"""Loads a batch table into DuckDB, leaving each bad cell or row to get its own message."""

import secrets
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.batch_columns import (
    EXTREMES,
    LABELS,
    RANGES,
    Known,
    factor_of,
    is_loading,
    name_columns,
    names_for,
)
from kb_engine.datafiles.batch_keys import check_keys
from kb_engine.datafiles.batch_others import account_for_others
from kb_engine.datafiles.factors import check_peak
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.numerals import PADDING, Decimal, Evidence, sql_matches, sql_number, sql_text
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.datafiles.reading_log import Unread
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.staging import Staging
from kb_engine.datafiles.table import TOTAL, Table, gather_evidence, is_prose, is_sum
from kb_engine.datafiles.units import Dimension, find_measure

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_STRESSES = RANGES + EXTREMES
_LAST_ROWS = 20


@dataclass(frozen=True)
class LoadedColumn:
    header: str
    name: str | None
    """The canonical name, or None for a header that is not known."""
    unit: str | None
    """As the file has it."""
    dimension: Dimension | None
    """Of that unit, so that the caller can refuse a thickness in MPa."""
    cell: str
    """The SQL name of the column: trimmed text, NULL when empty. Parquet's numbers keep their type."""
    text: str
    """A SQL expression for the cell as VARCHAR."""
    number: str
    """A SQL expression for the cell as a finite DOUBLE in MPa or mm; NULL when empty or unreadable."""


@dataclass(frozen=True)
class LoadedTable:
    name: str
    """A temporary relation of `row_number` (1, 2, ...), `source_line`, `problem` (or NULL) and each `cell`."""
    place: str
    """The file, and its sheet, for messages."""
    line_word: str
    """What `source_line` counts: `line` or `row`."""
    rows: int
    columns: tuple[LoadedColumn, ...]
    decimal: Decimal
    notes: tuple[str, ...]
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    unread: tuple[Unread, ...] = ()
    copied: tuple[tuple[LoadedColumn, str], ...] = ()
    """The columns that nothing reads, each with the name that it has, or would have, in `unread`."""


def load_table(
    connection: "DuckDBPyConnection",
    source: Source,
    options: ReadOptions | None = None,
    known: Known | None = None,
    *,
    id_column: str | int | None = None,
    mapping: Mapping[str, str] | None = None,
) -> LoadedTable:
    """`known` maps accepted spellings to canonical names. Case matters only where it tells two spellings apart.

    `id_column` is the column that gets the name `id`, or `none` for a table whose rows are all checks of their own.
    `mapping` gives other columns their names. Both take a header, or a column's number from 1.
    """
    mapping = mapping or {}
    names = names_for(known or {}, [id_column, *mapping])
    table = Table(source, options or ReadOptions(), names, limits.BATCH_BYTES, is_strict=True)
    table.refuse_options("a batch table", "series_column", "time_column", "position_column", "rows_are")
    if not table.has_header and not mapping:
        raise table.refuse("has no header. Add one, such as `id,stress_range,cycles`.", table.first_line)
    naming = name_columns(table, names, id_column, mapping)
    if not table.all_named(*_STRESSES):
        table.refuse_options("a table without a stress range or extremes", "to_stress")
    factors = [factor_of(table, column) for column in naming.columns]
    name = f"loaded_{secrets.token_hex(6)}"
    select, rows, stored = _load(connection, table, name)
    _hear_remarks(connection, table, name, rows)
    loaded = [
        _loaded(table, column, factor, stored.get(column.index))
        for column, factor in zip(naming.columns, factors, strict=True)
    ]
    if naming.lower_edge:
        _take_middles(table, loaded, naming.lower_edge, factors, stored)
    if _ends_in_total(connection, table, name, rows, loaded):
        connection.execute(f"CREATE OR REPLACE TEMP VIEW {name} AS FROM ({select}) WHERE row_number < {rows}")
        rows -= 1
    if not rows:
        raise table.selection.nothing_kept("has no rows of data.")
    _check_magnitude(connection, table, name, loaded, factors)
    check_keys(connection, table, name, id_column)
    account_for_others(table, naming, is_chosen=bool(mapping) or table.options.column is not None)
    stresses = [table.peek(column) for column in table.columns if is_loading(column)]
    table.prose.check_summaries([figure(values) for values in stresses if len(values) for figure in (sum, max, min)])
    grid, decimal = table.grid, table.decimal or "point"
    others = [column for column in table.others([naming.lower_edge]) if column.name is None]
    copied = tuple((loaded[column.index], table.unread_name(column)) for column in others)
    return LoadedTable(name, grid.name, grid.line_word, rows, tuple(loaded), decimal, *table.log.all(), copied)


def _load(connection: "DuckDBPyConnection", table: Table, name: str) -> tuple[str, int, dict[int, str]]:
    """The query behind the view `name`, its rows, and SQL for each column that is stored as numbers."""
    measured = [column for column in table.columns if column.name and column.name not in LABELS]
    grid, stored = table.grid, {}
    grid.check_length(limits.BATCH_ROWS)
    if isinstance(grid, ParquetGrid) and not table.selection.wanted:
        stored = {index: grid.double(index) for index, numeric in enumerate(grid.numeric) if numeric}
        select, rows = _load_parquet(connection, grid, name)
    else:
        _decimal_before_loading(table, measured)
        select, rows = _load_staged(connection, table, name)
    connection.execute(f"CREATE TEMP VIEW {name} AS {select}")
    if table.decimal is None:
        table.accept({column: _evidence(connection, name, column) for column in measured if column.index not in stored})
    return select, rows, stored


def _hear_remarks(connection: "DuckDBPyConnection", table: Table, name: str, rows: int) -> None:
    """A remark is loaded like any row. It has one cell, or stands at the end and has no numbers."""
    cells = [f"c{column.index}" for column in table.columns]
    filled = "list_count([" + ", ".join(f"CASE WHEN {cell} IS NOT NULL THEN 1 END" for cell in cells) + "])"
    found = connection.execute(
        f"SELECT source_line, {', '.join(f'{cell}::VARCHAR' for cell in cells)} FROM {name} "
        f"WHERE {filled} = 1 OR row_number > {rows - _LAST_ROWS} ORDER BY row_number DESC LIMIT {limits.HEAD_ROWS}"
    ).fetchall()
    has_numbers = any(map(table.holds_numbers, table.columns))
    for line, *texts in reversed(found):
        row = Row(line, [text or "" for text in texts])
        if is_prose(row) and (has_numbers or len(row.filled) == 1):
            table.prose.hear(row)


def _loaded(table: Table, column: Column, factor: float, stored: str | None) -> LoadedColumn:
    cell = f"c{column.index}"
    if stored:
        number = f"(CASE WHEN isfinite({cell}::DOUBLE) THEN {stored} END)"
    else:
        number = sql_number(cell, table.decimal or "point")
    if factor != 1:
        number = f"nullif(nullif({number} * '{factor!r}'::DOUBLE, 'inf'::DOUBLE), '-inf'::DOUBLE)"
        # So that 3 in is 76.2 mm, and not a hair under a table's bound.
        number = number if is_loading(column) else f"round({number}, 10)"
    # A category may be formatted as `71 MPa`, and is a label all the same.
    written = table.layout.columns[column.index].unit if column.name in LABELS else column.unit
    unit = find_measure(written or "")
    dimension = None if unit is None else unit.dimension
    name = "stress_range" if column.name in RANGES else "cycles" if column.name == "half_cycles" else column.name
    if column.name in _STRESSES and table.options.to_stress is not None:
        written, dimension = "MPa", "stress"
    elif column.name in _STRESSES and unit:
        dimension = "stress"
    text = f"{cell}::VARCHAR" if stored else cell
    return LoadedColumn(column.header, name, written, dimension, cell, text, number)


def _take_middles(
    table: Table, loaded: list[LoadedColumn], lower_edge: Column, factors: list[float], stored: Mapping[int, str]
) -> None:
    """A bin whose lower edge cannot be read is taken at its upper one."""
    (index,) = (column.index for column in table.all_named(*RANGES))
    upper = loaded[index].number
    lower = _loaded(table, lower_edge, factors[index], stored.get(lower_edge.index)).number
    middle = f"(CASE WHEN {lower} BETWEEN 0 AND {upper} THEN {lower} / 2 + {upper} / 2 ELSE {upper} END)"
    loaded[index] = replace(loaded[index], number=middle)


def _check_magnitude(
    connection: "DuckDBPyConnection", table: Table, name: str, loaded: list[LoadedColumn], factors: list[float]
) -> None:
    """One wild value spoils only its own row, so it takes most of them to show that the unit is wrong."""
    columns = table.all_named(*_STRESSES)
    sizes = [np.abs(table.peek(column)) * factors[column.index] for column in columns]
    if not any(map(len, sizes)):
        return
    typical = max(float(np.sort(size)[(len(size) - 1) // 2]) for size in sizes if len(size))
    if typical > limits.GREATEST_PEAK:
        check_peak(table, columns[0], typical)
    elif typical < limits.LEAST_PEAK:
        peaks = ", ".join(f"max(abs({loaded[column.index].number}))" for column in columns)
        (peak,) = connection.execute(f"SELECT greatest({peaks}, 0) FROM {name}").fetchall()[0]
        check_peak(table, columns[0], min(peak, limits.GREATEST_PEAK))


def _decimal_before_loading(table: Table, measured: list[Column]) -> None:
    if table.decimal is not None:
        return
    # A workbook's stored numbers are written out under the mark that its text cells use, so all are seen first.
    workbook = table.grid.delimiter is None
    evidence = gather_evidence(table.grid.rows(table.first_line) if workbook else table.sample, measured)
    if workbook or any(seen.point for seen in evidence.values()) != any(seen.comma for seen in evidence.values()):
        table.accept(evidence)
        table.decimal = table.decimal or "point"


def _load_parquet(connection: "DuckDBPyConnection", grid: ParquetGrid, name: str) -> tuple[str, int]:
    cells = ", ".join(
        f"c{i}" if numeric else f"nullif(trim(c{i}::VARCHAR, {sql_text(PADDING)}), '') AS c{i}"
        for i, numeric in enumerate(grid.numeric)
    )
    with grid.file() as file:
        connection.execute(
            f"CREATE TEMP TABLE {name}_cells AS SELECT position + 1 AS row_number, {cells} FROM {grid.scan(file)}"
        )
    select = "SELECT row_number, row_number AS source_line, NULL::VARCHAR AS problem, * EXCLUDE (row_number)"
    return f"{select} FROM {name}_cells", grid.row_count


def _load_staged(connection: "DuckDBPyConnection", table: Table, name: str) -> tuple[str, int]:
    cells = [f"c{column.index}" for column in table.columns]
    types = ", ".join(f"{cell}: 'VARCHAR'" for cell in cells)
    strict = """auto_detect=false, header=false, quote='"', escape='"', new_line='\\n', hive_partitioning=false"""
    # A row's place in the table is its number, which holds only while DuckDB keeps the order.
    keeps_order = connection.execute("SELECT current_setting('preserve_insertion_order')").fetchall()[0][0]
    with tempfile.TemporaryDirectory() as folder:
        staging = Staging(table, Path(folder))
        staging.write()
        connection.execute("SET preserve_insertion_order = true")
        try:
            connection.execute(
                f"CREATE TEMP TABLE {name}_cells AS FROM read_csv({sql_text(str(staging.cells_path))}, "
                f"delim={sql_text(staging.delimiter)}, columns={{{types}}}, {strict})"
            )
        finally:
            connection.execute(f"SET preserve_insertion_order = {keeps_order}")
        # Within an open transaction the row ids do not start at 0.
        (first_id,) = connection.execute(f"SELECT coalesce(min(rowid), 0) FROM {name}_cells").fetchall()[0]
        numbered = f"SELECT rowid + {1 - first_id} AS row_number, * FROM {name}_cells"
        listed = ", ".join(cells)
        if not staging.marks:
            line = f"row_number + {table.first_line - 1} AS source_line"
            return f"SELECT row_number, {line}, NULL::VARCHAR AS problem, {listed} FROM ({numbered})", staging.rows
        marks = (
            f"(SELECT *, lead(start, 1, {staging.rows + 1}) OVER (ORDER BY start) AS stop "
            f"FROM read_csv({sql_text(str(staging.marks_path))}, delim=',', "
            f"columns={{start: 'BIGINT', shift: 'BIGINT', problem: 'VARCHAR'}}, {strict}))"
        )
        connection.execute(
            f"CREATE TEMP TABLE {name}_lines AS SELECT unnest(range(greatest(start, 1), stop)) + shift AS source_line, "
            f"problem FROM {marks} ORDER BY source_line"
        )
    return (
        f"SELECT row_number, source_line, problem, {listed} FROM ({numbered}) POSITIONAL JOIN {name}_lines",
        staging.rows,
    )


def _evidence(connection: "DuckDBPyConnection", name: str, column: Column) -> Evidence:
    """What `Evidence.add` would find in all the rows."""
    cell = f"c{column.index}"
    marked = f"(contains({cell}, '.') OR contains({cell}, ','))"
    point, comma, doubtful = connection.execute(
        "SELECT count(*) FILTER (point AND NOT comma), count(*) FILTER (comma AND NOT point), "
        "min((NOT contains(cell, ','), source_line, cell)) FILTER (point AND comma) "
        f"FROM (SELECT source_line, {cell} AS cell, {sql_matches(cell, 'point')} AS point, "
        f"{sql_matches(cell, 'comma')} AS comma FROM {name} WHERE {marked} AND problem IS NULL)"
    ).fetchall()[0]
    whole = connection.execute(
        f"SELECT 1 FROM {name} WHERE NOT {marked} AND {cell} <> '0' AND {sql_matches(cell, 'point')} LIMIT 1"
    ).fetchall()
    return Evidence(point, comma, bool(whole), doubtful[1:] if doubtful else None)


def _ends_in_total(
    connection: "DuckDBPyConnection", table: Table, name: str, rows: int, columns: list[LoadedColumn]
) -> bool:
    """A total is labelled and describes no joint, or holds nothing but the sum of the cycles."""
    if rows < 2:
        return False
    texts = ", ".join(column.text for column in columns)
    last_row = connection.execute(f"SELECT source_line, {texts} FROM {name} WHERE row_number = {rows}")
    line, *cells = last_row.fetchall()[0]
    filled = [(column, cell) for column, cell in zip(columns, cells, strict=True) if cell is not None]

    def sums(column: LoadedColumn) -> bool:
        above, last = connection.execute(
            f"SELECT sum({column.number}) FILTER (row_number < {rows}), "
            f"max({column.number}) FILTER (row_number = {rows}) FROM {name}"
        ).fetchall()[0]
        return above is not None and is_sum(last, above)

    has_stresses = any(column.name in _STRESSES for column in columns)
    if filled and TOTAL.fullmatch(filled[0][1]):
        # A joint may be named Total: its row has a stress of its own.
        loads = [column for column, _ in filled[1:] if column.name in (*_STRESSES, "cycles")]
        counts = [column for column in loads if column.name == "cycles"]
        # A sum of stresses alone is of those that act together, and is checked.
        total = (bool(counts) or not loads) and (all(map(sums, loads)) or (has_stresses and counts == loads))
    else:
        only_cycles = [column.name for column, _ in filled] == ["cycles"]
        total = only_cycles and has_stresses and sums(filled[0][0])
    if total:
        table.note_footer(Row(line, [cell for _, cell in filled]))
    return total
