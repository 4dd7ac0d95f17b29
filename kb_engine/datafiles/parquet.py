"""Parquet files, through DuckDB."""

import re
import shutil
import tempfile
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from kb_engine.datafiles.grid import ColumnGrid, Heading, Row, Texts
from kb_engine.datafiles.numerals import PADDING, sql_text
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.source import Source, Upload, name_of
from kb_engine.numeric import Floats

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

CHUNK_ROWS = 2**21
_NUMERIC = re.compile(r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(\d+,\d+\)")
_TEMPORAL = re.compile(r"DATE|TIMESTAMP[\w ]*")
NO_DOWNLOADS: dict[str, str | bool | int | float | list[str]] = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
}


class ParquetGrid(ColumnGrid):
    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(name_of(source))
        self._source = source
        with self._connected() as (connection, file):
            described = connection.execute(f"DESCRIBE FROM read_parquet({file}, hive_partitioning=false)").fetchall()
            self.check_width(len(described))
            self.heading = Heading([column[0] for column in described])
            self._types: list[str] = [column[1] for column in described]
            self.numeric = [bool(_NUMERIC.fullmatch(kind)) for kind in self._types]
            self.temporal = [bool(_TEMPORAL.fullmatch(kind)) for kind in self._types]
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
        aliases = ", ".join(f"c{index}" for index in range(len(self._types)))
        if "file_row_number" in map(str.casefold, self.heading.names):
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

    def double(self, index: int) -> str:
        """SQL for a numeric column. By way of text, a 32-bit 0.1 stays 0.1."""
        return f"c{index}::VARCHAR::DOUBLE" if self._types[index] == "FLOAT" else f"c{index}::DOUBLE"

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        cells = ", ".join(self.double(i) if numeric else f"c{i}::VARCHAR" for i, numeric in enumerate(self.numeric))
        with self._connected() as (connection, file):
            connection.execute(f"SELECT position + 1, {cells} FROM {self.scan(file)} WHERE position >= {start - 1}")
            while rows := connection.fetchmany(2048):
                for line, *row in rows:
                    yield Row(line, [c if isinstance(c, float) else (c or "").strip(PADDING) for c in row])

    def numbers(self, index: int) -> Iterator[Floats]:
        number = f"epoch_us(c{index})" if self.temporal[index] else f"c{index}"
        for piece in self._pieces(f"coalesce({number}::DOUBLE, 'NaN'::DOUBLE)"):
            yield np.asarray(piece, dtype=np.float64)

    def texts(self, index: int) -> Iterator[Texts]:
        # NumPy gives every text the room of the longest.
        for piece in self._pieces(f"coalesce(left(trim(c{index}::VARCHAR, {sql_text(PADDING)}), 100), '')"):
            yield np.asarray(piece, dtype=np.str_)

    def _pieces(self, expression: str) -> Iterator[object]:
        with self._connected() as (connection, file):
            for start in range(0, self.row_count, CHUNK_ROWS):
                piece = connection.execute(
                    f"SELECT {expression} AS value FROM {self.scan(file)} "
                    f"WHERE position >= {start} AND position < {start + CHUNK_ROWS}"
                )
                yield piece.fetchnumpy()["value"]
