"""Loads a batch table into DuckDB, leaving each bad cell or row to get its own message."""

import secrets
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from kb_engine.datafiles import limits
from kb_engine.datafiles.factors import count_factor, range_factor, stress_factor
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import LOADING, Column, header_key
from kb_engine.datafiles.numerals import PADDING, Decimal, Evidence, sql_matches, sql_number, sql_text
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.staging import Staging
from kb_engine.datafiles.table import TOTAL, Table, gather_evidence, is_sum
from kb_engine.datafiles.units import Dimension, find_unit
from kb_engine.errors import quote

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_RANGES = ("stress_range", "amplitude", "stress")
_EXTREMES = ("max_stress", "min_stress")
_LABELS = ("id", "detail", "category", "shear_category", "code")
"""Their cells, such as 8.4, say nothing about the decimal mark."""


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


def load_table(
    connection: "DuckDBPyConnection",
    source: Source,
    options: ReadOptions | None = None,
    known: Mapping[str, str] | None = None,
) -> LoadedTable:
    """`known` maps accepted spellings to canonical names; case, spacing and punctuation do not matter in them."""
    known = known or {}
    names = LOADING | {header_key(name): name for name in known.values()}
    names |= {header_key(spelling): name for spelling, name in known.items()}
    table = Table(source, options or ReadOptions(), names, limits.BATCH_BYTES)
    if not table.has_header:
        raise table.refuse("has no header. Add one, such as `id,stress_range,cycles`.", table.first_line)
    columns = _resolve_names(table)
    factors = [_factor(table, column) for column in columns]
    measured = [column for column in columns if column.name and column.name not in _LABELS]
    name = f"loaded_{secrets.token_hex(6)}"
    typed = [False] * len(columns)
    if isinstance(table.grid, ParquetGrid):
        typed = table.grid.numeric
        select, rows = _load_parquet(connection, table.grid, name)
    else:
        _decimal_before_loading(table, measured)
        select, rows = _load_staged(connection, table, name)
    connection.execute(f"CREATE TEMP VIEW {name} AS {select}")
    if table.decimal is None:
        table.accept({column: _evidence(connection, name, column) for column in measured if not typed[column.index]})
    decimal = table.decimal or "point"
    loaded = tuple(_loaded(*described, decimal) for described in zip(columns, factors, typed, strict=True))
    if _ends_in_total(connection, table, name, rows, loaded):
        connection.execute(f"CREATE OR REPLACE TEMP VIEW {name} AS FROM ({select}) WHERE row_number < {rows}")
        rows -= 1
    if not rows:
        raise table.refuse("has no rows of data.")
    return LoadedTable(name, table.grid.name, table.grid.line_word, rows, loaded, decimal, tuple(table.notes))


def _resolve_names(table: Table) -> list[Column]:
    """One column at most gives the stress range, and no name occurs twice."""
    stress = table.chosen()
    if stress and stress.name not in (None, *_RANGES):
        raise table.refuse("holds no ranges or amplitudes, so `column` cannot choose it.", key=stress)
    for name in _RANGES:
        if stress is None and (found := [column for column in table.columns if column.name == name]):
            stress = table.only(found, "stress ranges")
    for name in {column.name for column in table.columns if column.name and column.name not in _RANGES}:
        table.named(name)
    return [
        replace(column, name=column.name or "stress")
        if column == stress
        else replace(column, name=None if column.name in _RANGES else column.name)
        for column in table.columns
    ]


def _factor(table: Table, column: Column) -> float:
    if column.name in _RANGES:
        return range_factor(table, column)
    if column.name in _EXTREMES:
        return stress_factor(table, column)
    if column.name == "cycles":
        return count_factor(table, column)
    if column.unit is None or column.name in _LABELS:
        return 1.0
    unit = find_unit(column.unit)
    if column.name and (unit is None or (unit.dimension == "count" and unit.factor != 1)):
        raise table.refuse(f"{quote(column.unit)} is not a known unit. Use mm or MPa.", key=column)
    if unit is None or unit.dimension not in ("stress", "length"):
        return 1.0
    # A name that ends in _m is in metres.
    factor = unit.factor / (1000 if unit.dimension == "length" and (column.name or "").endswith("_m") else 1)
    if factor != 1 and column.name:
        table.note(f"Converted {column} from {column.unit} (× {factor:.6g}).")
    return factor


def _loaded(column: Column, factor: float, typed: bool, decimal: Decimal) -> LoadedColumn:
    cell = f"c{column.index}"
    number = f"(CASE WHEN isfinite({cell}::DOUBLE) THEN {cell}::DOUBLE END)" if typed else sql_number(cell, decimal)
    if factor != 1:
        number = f"nullif(nullif({number} * '{factor!r}'::DOUBLE, 'inf'::DOUBLE), '-inf'::DOUBLE)"
    unit = find_unit(column.unit or "")
    dimension = None if unit is None else "stress" if column.name in _RANGES + _EXTREMES else unit.dimension
    name = "stress_range" if column.name in _RANGES else column.name
    text = f"{cell}::VARCHAR" if typed else cell
    return LoadedColumn(column.header, name, column.unit, dimension, cell, text, number)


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
    grid.check_length(limits.BATCH_ROWS)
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
        numbered = f"SELECT rowid - (SELECT min(rowid) FROM {name}_cells) + 1 AS row_number, * FROM {name}_cells"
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
    connection: "DuckDBPyConnection", table: Table, name: str, rows: int, columns: tuple[LoadedColumn, ...]
) -> bool:
    """A total is labelled and describes no joint, or holds nothing but the sum of the cycles."""
    if rows < 2:
        return False
    texts = ", ".join(column.text for column in columns)
    line, *cells = connection.execute(f"SELECT source_line, {texts} FROM {name} WHERE row_number = {rows}").fetchall()[
        0
    ]
    filled = [(column, cell) for column, cell in zip(columns, cells, strict=True) if cell is not None]

    def sums(column: LoadedColumn) -> bool:
        above, last = connection.execute(
            f"SELECT sum({column.number}) FILTER (row_number < {rows}), "
            f"max({column.number}) FILTER (row_number = {rows}) FROM {name}"
        ).fetchall()[0]
        return above is not None and is_sum(last, above)

    if filled and TOTAL.fullmatch(filled[0][1]):
        # A joint may be named Total: its row has a stress of its own.
        total = all(sums(column) for column, _ in filled[1:] if column.name in _RANGES + _EXTREMES)
    else:
        only_cycles = [column.name for column, _ in filled] == ["cycles"]
        has_stresses = any(column.name in _RANGES + _EXTREMES for column in columns)
        total = only_cycles and has_stresses and sums(filled[0][0])
    if total:
        table.note_footer(Row(line, [cell for _, cell in filled]))
    return total
