"""Runs SQL on the tables: the project's own in this process, and users' in another, within limits."""

import json
import os
import subprocess
import sys
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING

from pydantic import JsonValue

from kb_engine.database.exchange import Answer, Request
from kb_engine.database.script import cached_script
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.results.record import Record, html_table

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

MAX_SQL = 100_000
MAX_SECONDS = 20


class QueryResult(Record):
    columns: tuple[str, ...]
    rows: tuple[tuple[JsonValue, ...], ...]
    """Plain JSON data, of whatever types the SQL gives."""

    def _repr_html_(self) -> str:
        return html_table(self.columns, self.rows)


def sealed(catalog: Catalog) -> "AbstractContextManager[DuckDBPyConnection]":
    # Imported here, as `query` leaves DuckDB to its worker.
    from kb_engine.database.connection import sealed_connection

    return sealed_connection(cached_script(catalog))


def query(sql: str, catalog: Catalog) -> QueryResult:
    if len(sql) > MAX_SQL:
        raise InputError(f"may have at most {MAX_SQL:,} characters.", key="SQL")
    # The worker starts up while the script is read or made.
    with _start_worker() as worker:
        try:
            answer = _ask(worker, Request(script=cached_script(catalog), sql=sql, seconds=MAX_SECONDS))
        finally:
            worker.kill()
            worker.wait()
    if "error" in answer:
        raise InputError(answer["error"], key="SQL")
    return QueryResult.model_validate(answer)


def _start_worker() -> "subprocess.Popen[bytes]":
    # It must find the same libraries as this process, and no others from the working folder (-P).
    folders = [*map(os.path.abspath, sys.path), str(Path(__file__).parents[2])]
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "kb_engine.database.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(folders)},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _ask(worker: "subprocess.Popen[bytes]", request: Request) -> Answer:
    try:
        output, complaint = worker.communicate(json.dumps(request).encode(), timeout=MAX_SECONDS)
    except subprocess.TimeoutExpired:
        return {"error": f"ran for more than {MAX_SECONDS} seconds, and was stopped."}
    if worker.returncode == 0:
        answer: Answer = json.loads(output)
        return answer
    if b"Traceback" in complaint and b"MemoryError" not in complaint:
        raise RuntimeError(f"the query's process failed: {complaint.decode(errors='replace').splitlines()[-1]}")
    # At the cap, a library may end the process without a word.
    return {"error": "was stopped, most likely for needing more than 1 GB of memory. Select less, or add a LIMIT."}
