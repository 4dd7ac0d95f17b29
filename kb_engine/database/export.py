"""Writes the tables to a DuckDB file."""

from pathlib import Path

import duckdb

from kb_engine.database.schema import TABLES
from kb_engine.database.script import script
from kb_engine.datafiles.numerals import sql_text
from kb_engine.datafiles.parquet import NO_DOWNLOADS
from kb_engine.files import FileKind, cannot_write, real_path, replacing, why_unwritable
from kb_engine.packs.catalog import Catalog

_NAMES = """
SELECT table_name FROM information_schema.tables WHERE table_catalog = 'earlier'
UNION SELECT function_name FROM duckdb_functions() WHERE database_name = 'earlier' AND NOT internal
"""


def _is_export(path: Path) -> bool:
    """A database with the user's own tables, views or macros in it is theirs, even if it began as an export."""
    with path.open("rb") as stream:
        if stream.read(12)[8:] != b"DUCK":
            return False
    with duckdb.connect(config=NO_DOWNLOADS) as connection:
        try:
            connection.execute(f"ATTACH {sql_text(str(real_path(path)))} AS earlier (READ_ONLY)")
            names = {name for (name,) in connection.execute(_NAMES).fetchall()}
        except duckdb.Error as error:
            if any(words in str(error) for words in ("lock on file", "already attached", "already open")):
                raise cannot_write(path, "it is open in another program. Close it, or choose another name") from None
            return False
    return {"packs", "details", "search_terms"} <= names <= {*TABLES, "crosswalk"}


EXPORT = FileKind("a knowledge base as `rules export` wrote it", _is_export)


def export(target: Path, catalog: Catalog) -> None:
    with replacing(target, EXPORT) as scratch:
        # Not from the cache: this connection can write files.
        statements = script(catalog)
        try:
            with duckdb.connect(scratch, config=NO_DOWNLOADS) as connection:
                connection.execute(statements)
                # Closing would do this too, but would say nothing of a full disk.
                connection.execute("CHECKPOINT")
        except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
            raise cannot_write(target, why_unwritable(error)) from None
        finally:
            Path(f"{scratch}.wal").unlink(missing_ok=True)
