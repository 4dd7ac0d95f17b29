"""Tells the results of an earlier batch, which may be overwritten, from any other table."""

import re
import zipfile
import zlib
from functools import lru_cache
from pathlib import Path

from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.errors import InputError
from kb_engine.files import FileKind, has_columns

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
