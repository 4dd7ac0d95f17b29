"""Columns that come as arrays, from NumPy, MATLAB or TDMS files."""

import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles.grid import ColumnGrid, Heading, Row, Texts
from kb_engine.datafiles.numerals import PADDING, Cell
from kb_engine.numeric import Floats

Array = NDArray[np.generic]
CHUNK_ROWS = 2**20
_ROWS_AT_ONCE = 512
_SURROGATES = 0xD800 >> 11


@dataclass(frozen=True)
class Channel:
    name: str
    dtype: np.dtype[np.generic]
    length: int
    read: Callable[[slice], Array]
    unit: str = ""


def channel_of(name: str, values: Array) -> Channel:
    return Channel(name, values.dtype, len(values), values.__getitem__)


class ArrayGrid(ColumnGrid):
    def _hold(self, channels: Sequence[Channel], titles: Sequence[Row] = ()) -> None:
        self.check_width(len(channels))
        for channel in channels:
            if channel.dtype.kind not in "fiubMmUSO":
                what = "complex numbers" if channel.dtype.kind == "c" else "values that are neither numbers nor text"
                raise self.refuse(f"holds {what}. Save real numbers.")
        self._channels = channels
        names, units = [channel.name for channel in channels], [channel.unit for channel in channels]
        self.heading = Heading(names, units, titles=titles)
        self.numeric = [channel.dtype.kind in "fiu" for channel in channels]
        self.temporal = [channel.dtype.kind in "Mm" for channel in channels]
        self.row_count = max((channel.length for channel in channels), default=0)

    def _columns_of(self, name: str, array: Array) -> list[Channel]:
        """A vector or a matrix. Its longer side runs down the table."""
        shape = " × ".join(map(str, array.shape))
        what = f"{name} ({shape})" if name else f"The array ({shape})"
        array = np.atleast_1d(array.squeeze())
        if array.ndim > 2:
            raise self.refuse(f"{what} has {array.ndim} dimensions. Save a vector or a matrix.")
        if array.ndim == 1:
            return [channel_of(name, array)]
        if array.shape[1] > array.shape[0]:
            array = array.T
            self.log.assume(f"{what} is wider than long, so its rows are read as columns; save it transposed.")
        self.check_width(array.shape[1])
        return [channel_of(name and f"{name} {i + 1}", array[:, i]) for i in range(array.shape[1])]

    def _pieces(self, index: int) -> Iterator[Array]:
        channel = self._channels[index]
        for start in range(0, channel.length, CHUNK_ROWS):
            yield channel.read(slice(start, start + CHUNK_ROWS))

    def numbers(self, index: int) -> Iterator[Floats]:
        for piece in self._pieces(index):
            with np.errstate(all="ignore"):
                numbers = np.array(piece, dtype=np.float64)
            if self.temporal[index]:
                numbers[np.isnat(piece)] = np.nan
            yield numbers

    def texts(self, index: int) -> Iterator[Texts]:
        return map(self._as_texts, self._pieces(index))

    def _as_texts(self, piece: Array) -> Texts:
        with suppress(ValueError, OverflowError), np.errstate(all="ignore"):
            texts = np.ascontiguousarray(piece.astype(np.str_))
            # NumPy keeps any 32 bits as a character.
            codes = texts.view(texts.dtype.str[0] + "u4")
            if not ((codes > sys.maxunicode) | (codes >> 11 == _SURROGATES)).any():
                return np.strings.strip(texts, PADDING)
        raise self.refuse("holds text that cannot be decoded. Save it again.")

    def rows(self, start: int = 1) -> Generator[Row, None, None]:
        for first in range(start - 1, self.row_count, _ROWS_AT_ONCE):
            stop = min(first + _ROWS_AT_ONCE, self.row_count)
            columns = [self._cells(index, first, stop) for index in range(len(self._channels))]
            for line, cells in enumerate(zip(*columns, strict=True), first + 1):
                yield Row(line, list(cells))

    def _cells(self, index: int, first: int, stop: int) -> list[Cell]:
        channel = self._channels[index]
        cells: list[Cell] = []
        if first < channel.length:
            # By way of text, a 32-bit 0.1 stays 0.1.
            texts = self._as_texts(channel.read(slice(first, stop))).tolist()
            cells += map(float, texts) if self.numeric[index] else texts
        return cells + [""] * (stop - first - len(cells))
