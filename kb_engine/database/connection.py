"""A connection to the tables that can neither write nor reach files, the network or Python's variables."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb


@contextmanager
def sealed_connection(script: str) -> Iterator[duckdb.DuckDBPyConnection]:
    """`script` creates the tables. It may come from the cache, so it too runs without access to anything."""
    with duckdb.connect(
        config={
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "temp_directory": "",
            # The tables are small, and each further thread would take memory from the query.
            "threads": 1,
        }
    ) as connection:
        connection.execute(
            "SET enable_progress_bar = false; SET python_enable_replacements = false;"
            "SET memory_limit = '1GB'; SET enable_external_access = false; SET lock_configuration = true"
        )
        connection.execute(script)
        connection.execute("BEGIN TRANSACTION READ ONLY")
        yield connection
