"""Runs one query in a process of its own: a request on standard input, an answer on standard output, both JSON.

DuckDB's own memory limit does not count the values that a query computes, and it cannot be interrupted within one. A
process can be capped and ended. This one imports nothing of the engine, so that it starts quickly.
"""

import faulthandler
import json
import sys
from decimal import Decimal
from math import isfinite

import duckdb

from kb_engine.database.connection import sealed_connection
from kb_engine.database.exchange import Answer, Cell, Request
from kb_engine.database.memory_cap import cap_memory
from kb_engine.errors import InputError

# Of the stated gigabyte, the rest is for the process that asked and for the libraries' code.
MAX_BYTES = 800_000_000
MAX_ROWS = 100_000
MAX_VALUES = 2_000_000
MAX_ANSWER_BYTES = 50_000_000
MAX_DEPTH = 50

_OUT_OF_MEMORY = "needs more than 1 GB of memory, and was stopped. Select less, or add a LIMIT."
_TOO_LARGE = f"gives more than {MAX_VALUES:,} values or {MAX_ANSWER_BYTES // 10**6} MB; select less, or add a LIMIT."


class _Rows:
    """Collects the rows as plain data, and stops before they are too many for the asker to hold."""

    def __init__(self) -> None:
        self.rows: list[list[Cell]] = []
        self._values = 0
        self._bytes = 0

    def add(self, row: tuple[object, ...]) -> None:
        if len(self.rows) == MAX_ROWS:
            raise InputError(f"gives more than {MAX_ROWS:,} rows; add a LIMIT.")
        self.rows.append([self._plain(cell, 0) for cell in row])

    def _plain(self, cell: object, depth: int) -> Cell:
        if depth > MAX_DEPTH:
            raise InputError(f"gives a value that nests more than {MAX_DEPTH} deep.")
        self._values += 1
        # Printed as JSON, each value is indented by its depth.
        self._bytes += 2 * depth
        if self._values > MAX_VALUES or self._bytes > MAX_ANSWER_BYTES:
            raise InputError(_TOO_LARGE)
        if cell is None or isinstance(cell, int):
            return cell
        if isinstance(cell, float | Decimal) and isfinite(cell):
            return float(cell)
        if isinstance(cell, list | tuple):
            return [self._plain(item, depth + 1) for item in cell]
        if isinstance(cell, dict):
            return {self._text(key): self._plain(item, depth + 1) for key, item in cell.items()}
        return self._text(cell)

    def _text(self, cell: object) -> str:
        text = str(cell)
        self._bytes += len(json.dumps(text))
        if self._bytes > MAX_ANSWER_BYTES:
            raise InputError(_TOO_LARGE)
        return text


def _select(connection: duckdb.DuckDBPyConnection, sql: str) -> Answer:
    statements = connection.extract_statements(sql)
    if len(statements) != 1 or statements[0].type != duckdb.StatementType.SELECT:
        raise InputError("the knowledge base is read-only: give one SELECT statement.")
    cursor = connection.execute(statements[0])
    columns = [column[0] for column in cursor.description]
    found = _Rows()
    while (row := cursor.fetchone()) is not None:
        found.add(row)
    return {"columns": columns, "rows": found.rows}


def _answer(request: Request) -> Answer:
    with sealed_connection(request["script"]) as connection:
        try:
            return _select(connection, request["sql"])
        except InputError as error:
            return {"error": error.cause}
        except duckdb.PermissionException:
            return {"error": "a query cannot reach files or the network."}
        except (duckdb.OutOfMemoryException, MemoryError):
            return {"error": _OUT_OF_MEMORY}
        except Exception as error:  # DuckDB raises Python's own errors too, for a value that Python cannot hold
            if "bad_alloc" in str(error) or "Could not allocate" in str(error):
                return {"error": _OUT_OF_MEMORY}
            return {"error": str(error)[:600].split("\n\nLINE")[0]}


def main() -> None:
    request: Request = json.loads(sys.stdin.buffer.read())
    # The asker ends a long query. This is for when the asker has itself been killed.
    faulthandler.dump_traceback_later(request["seconds"] + 5, exit=True)
    cap_memory(MAX_BYTES)
    sys.stdout.buffer.write(json.dumps(_answer(request)).encode())


if __name__ == "__main__":
    main()
