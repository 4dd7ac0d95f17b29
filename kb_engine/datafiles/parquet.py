"""Parquet files, through DuckDB."""

import re
import shutil
import tempfile
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.numerals import PADDING, sql_text
from kb_engine.datafiles.source import Source, Upload, name_of

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

CHUNK_ROWS = 2**21
_NUMERIC = re.compile(r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(\d+,\d+\)")
NO_DOWNLOADS: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}


class ParquetGrid(Grid):
    headers: list[str]

    def __init__(self, source: Source) -> None:
        super().__init__(name_of(source))
        self._source = source
        with self._connected() as (connection, file):
            described = connection.execute(f"DESCRIBE FROM read_parquet({file}, hive_partitioning=false)").fetchall()
            self.check_width(len(described))
            self.headers = [column[0] for column in described]
            self.numeric = [bool(_NUMERIC.fullmatch(column[1])) for column in described]
            self.row_count = connection.execute(f"SELECT count(*) FROM read_parquet({file})").fetchall()[0][0]

    @contextmanager
    def file(self) -> Iterator[str]:
        """A SQL literal that names this file and no other. DuckDB's errors become refusals meanwhile."""
        import duckdb

        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "table.parquet")
            if isinstance(self._source, Upload):
                path.write_bytes(self._source.data)
            elif re.fullmatch(r"[\w ./:-]+", (actual := self._source.resolve()).as_posix()):
                path = actual
            else:  # DuckDB would take the name for a pattern
                try:
                    path.symlink_to(actual)
                except OSError:
                    shutil.copyfile(actual, path)
            try:
                yield sql_text(str(path))
            except (duckdb.InterruptException, duckdb.OutOfMemoryException):
                raise
            except (duckdb.Error, UnicodeDecodeError):
                raise self.refuse("is not a readable Parquet file. Export it again.") from None

    def scan(self, file: str) -> str:
        """A FROM item with the columns c0, c1, ... and `position`, counted from 0."""
        aliases = ", ".join(f"c{index}" for index in range(len(self.headers)))
        if "file_row_number" in map(str.casefold, self.headers):
            numbered = f"(SELECT *, row_number() OVER () - 1 FROM read_parquet({file}, hive_partitioning=false))"
        else:
            numbered = f"read_parquet({file}, hive_partitioning=false, file_row_number=true)"
        return f"{numbered} AS parquet({aliases}, position)"

    @contextmanager
    def _connected(self) -> Iterator[tuple["DuckDBPyConnection", str]]:
        import duckdb

        with self.file() as file, duckdb.connect(config={**NO_DOWNLOADS, "temp_directory": ""}) as connection:
            connection.execute("SET enable_progress_bar = false")
            yield connection, file

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        cells = ", ".join(f"c{i}::{'DOUBLE' if numeric else 'VARCHAR'}" for i, numeric in enumerate(self.numeric))
        with self._connected() as (connection, file):
            connection.execute(f"SELECT position + 1, {cells} FROM {self.scan(file)} WHERE position >= {start - 1}")
            while rows := connection.fetchmany(2048):
                for line, *row in rows:
                    yield Row(line, [c if isinstance(c, float) else (c or "").strip(PADDING) for c in row])

    def numbers(self, index: int) -> Iterator[NDArray[np.float64]]:
        """A numeric column in order, a bounded piece at a time, with NaN for a null."""
        with self._connected() as (connection, file):
            for start in range(0, self.row_count, CHUNK_ROWS):
                piece = connection.execute(
                    f"SELECT coalesce(c{index}::DOUBLE, 'NaN'::DOUBLE) AS sample FROM {self.scan(file)} "
                    f"WHERE position >= {start} AND position < {start + CHUNK_ROWS}"
                )
                yield np.asarray(piece.fetchnumpy()["sample"], dtype=np.float64)
