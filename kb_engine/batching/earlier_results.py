"""Tells the results of an earlier batch, which may be overwritten, from any other table."""

import re
import zipfile
import zlib
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from kb_engine.datafiles.batch_table import LoadedTable
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.errors import InputError, quote
from kb_engine.files import FileKind, has_columns

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

# The results of every release have these columns, and a table of stresses has not.
_HALLMARK = ("outcome", "detail", "category", "damage", "utilisation", "ref", "message")
_SHEET = re.compile(r"xl/(work|chart)sheets/[^/]+[.]xml")
_SAMPLE_BYTES = 1_000_000


def _holds_results(path: Path) -> bool:
    if path.suffix.lower() == ".xlsx":
        return _workbook_holds_results(path)
    if path.suffix.lower() == ".parquet":
        return _parquet_holds_results(path)
    return has_columns(path, _HALLMARK)


def _workbook_holds_results(path: Path) -> bool:
    """With a second sheet it is the engineer's own workbook. Only the start is read, as it may have a million rows."""
    start = b""
    try:
        with zipfile.ZipFile(path) as book:
            sheets = [name for name in book.namelist() if _SHEET.fullmatch(name)]
            if len(sheets) != 1:
                return False
            for name in book.namelist():
                if name in (sheets[0], "xl/sharedStrings.xml"):
                    with book.open(name) as part:
                        start += part.read(_SAMPLE_BYTES)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        return False
    return all(f">{name}<".encode() in start for name in _HALLMARK)


def _parquet_holds_results(path: Path) -> bool:
    status = path.stat()
    return _has_hallmark(path, status.st_size, status.st_mtime_ns)


@lru_cache(maxsize=1)
def _has_hallmark(path: Path, size: int, changed: int) -> bool:
    """It is asked before the work and after it, and each look starts DuckDB."""
    try:
        return set(_HALLMARK) <= set(ParquetGrid(path, ReadOptions()).heading.names)
    except InputError:
        return False


RESULTS = FileKind("a table of results as `batch` wrote it", _holds_results)


def refuse_edited_results(connection: "DuckDBPyConnection", table: LoadedTable) -> None:
    """In results that are run again, `category` is the one found before, and the user's own is `input_category`."""
    columns = {column.header.casefold(): column for column in table.columns}
    for name in ("category", "detail"):
        if own := columns.get(f"input_{name}"):
            found = columns[name].text if name in columns else "NULL"
            edited = f"SELECT 1 FROM {table.name} WHERE {own.text} IS DISTINCT FROM {found} AND {own.cell} NOT NULL"
            if own.name is None and connection.execute(f"{edited} LIMIT 1").fetchall():
                cause = f"is not read. Name it {name}, and remove the columns of earlier results."
                raise InputError(cause, key=f"column {quote(own.header)}", place=table.place)
