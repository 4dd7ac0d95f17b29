"""Builds the database, in memory or as a file, and runs users' SQL on it."""

import json
import threading
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from math import isfinite
from pathlib import Path
from typing import Any

import duckdb

from kb_engine.database.layout import TABLES
from kb_engine.database.records import all_records
from kb_engine.datafiles.numerals import sql_text
from kb_engine.datafiles.parquet import NO_DOWNLOADS
from kb_engine.errors import InputError
from kb_engine.files import replacing
from kb_engine.packs.catalog import Catalog
from kb_engine.results.record import Record, html_table

MAX_SQL = 100_000
MAX_ROWS = 100_000
MAX_SECONDS = 20


class QueryResult(Record):
    columns: tuple[str, ...]
    rows: tuple[tuple[Any, ...], ...]

    def _repr_html_(self) -> str:
        return html_table(self.columns, self.rows)


def _fill(connection: duckdb.DuckDBPyConnection, catalog: Catalog, *, details_only: bool = False) -> None:
    records = defaultdict(list)
    for table, row in all_records(catalog, details_only=details_only):
        records[table].append(row)
    for name, layout in TABLES.items():
        if details_only and not records[name]:
            continue
        types = {column: kind for column, (kind, _) in layout.columns.items()}
        comments = [f'COMMENT ON TABLE "{name}" IS {sql_text(layout.comment)}']
        comments += [
            f'COMMENT ON COLUMN "{name}"."{column}" IS {sql_text(text)}' for column, (_, text) in layout.columns.items()
        ]
        rows, structure = sql_text(json.dumps(records[name])), sql_text(json.dumps([types]))
        # One JSON text for each table, with its types declared: far quicker than a statement for each row.
        connection.execute(
            f'CREATE TABLE "{name}" AS SELECT item.* FROM '
            f"(SELECT unnest(from_json({rows}, {structure})) AS item);" + ";".join(comments)
        )
    if not details_only:
        cells = (
            f'any_value({column}) FILTER (code = {sql_text(pack.id)}) AS "{pack.id.replace("-", "_")}_{column}"'
            for pack in catalog.codes()
            for column in ("detail", "category")
        )
        connection.execute(
            f"CREATE VIEW crosswalk AS SELECT joint, title, {', '.join(cells)} "
            "FROM common_joints GROUP BY ALL ORDER BY min(rowid);"
            "COMMENT ON VIEW crosswalk IS 'Everyday joints, with the detail and category under each code'"
        )


@contextmanager
def sealed(catalog: Catalog, *, details_only: bool = False) -> Iterator[duckdb.DuckDBPyConnection]:
    """A connection that can neither write nor reach files, the network or Python's variables."""
    with duckdb.connect(config={**NO_DOWNLOADS, "memory_limit": "1GB", "temp_directory": ""}) as connection:
        _fill(connection, catalog, details_only=details_only)
        connection.execute(
            "SET enable_progress_bar = false; SET python_enable_replacements = false;"
            "SET enable_external_access = false; SET lock_configuration = true; BEGIN TRANSACTION READ ONLY"
        )
        yield connection


def query(sql: str, catalog: Catalog) -> QueryResult:
    if len(sql) > MAX_SQL:
        raise InputError(f"may have at most {MAX_SQL:,} characters.", key="SQL")
    with sealed(catalog) as connection:
        timer = threading.Timer(MAX_SECONDS, connection.interrupt)
        timer.start()
        try:
            statements = connection.extract_statements(sql)
            if len(statements) != 1 or statements[0].type != duckdb.StatementType.SELECT:
                raise InputError("the knowledge base is read-only: give one SELECT statement.", key="SQL")
            cursor = connection.execute(statements[0])
            columns, rows = [column[0] for column in cursor.description], cursor.fetchmany(MAX_ROWS + 1)
        except duckdb.InterruptException:
            raise InputError(f"ran for more than {MAX_SECONDS} seconds, and was stopped.", key="SQL") from None
        except duckdb.PermissionException:
            raise InputError("a query cannot reach files or the network.", key="SQL") from None
        except (duckdb.Error, UnicodeError, OverflowError) as error:
            raise InputError(str(error).split("\n\nLINE")[0][:600], key="SQL") from None
        finally:
            timer.cancel()
    if len(rows) > MAX_ROWS:
        raise InputError(f"gives more than {MAX_ROWS:,} rows; add a LIMIT.", key="SQL")
    return QueryResult(columns=tuple(columns), rows=tuple(tuple(_as_json(cell) for cell in row) for row in rows))


def _as_json(cell: Any) -> Any:
    if isinstance(cell, list | tuple):
        return [_as_json(item) for item in cell]
    if isinstance(cell, dict):
        return {str(key): _as_json(item) for key, item in cell.items()}
    if cell is None or isinstance(cell, str | int):
        return cell
    return float(cell) if hasattr(cell, "__float__") and isfinite(cell) else str(cell)


def export(target: Path, catalog: Catalog) -> None:
    with replacing(target) as scratch:
        try:
            # Absolute, so that no name can be read as a database on the network.
            with duckdb.connect(scratch.resolve(), config=NO_DOWNLOADS) as connection:
                _fill(connection, catalog)
        except duckdb.IOException as error:
            raise InputError(f"cannot be written: {error}", place=str(target)) from None
