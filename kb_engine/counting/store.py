"""Hold the cycles of a history of any length in bounded memory."""

import os
import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

import numpy as np

from kb_engine.counting.cycles import Cycles, Floats, Residue, summarise
from kb_engine.errors import InputError

PIECE_CYCLES = 1 << 18
MEMORY_CYCLES = 1 << 22
"""Cycles beyond these go to a temporary file, at 16 bytes each."""


class CycleStore:
    """The cycles of one history. Iterate, as often as needed, to get them as `Cycles` pieces of bounded size."""

    def __init__(self, residue: Residue, *, spool: bool = True) -> None:
        self.residue: Residue = residue
        self.samples = 0
        self.warnings: tuple[str, ...] = ()
        self.total_cycles = 0.0
        self.largest_range = 0.0
        self._may_spool = spool
        self._spool: _Spool | None = None
        # A piece has a row of ranges and a row of means; on disk it is known by its offset and length.
        self._pieces: list[tuple[Floats | tuple[int, int], float]] = []
        self._stored = 0
        self._open = np.empty((2, 0))
        self._filled = 0
        self._count = 1.0

    def add(self, starts: Floats, ends: Floats, count: float = 1.0) -> None:
        """Record cycles by the stresses at their two ends. They show once `flush` is called."""
        if count != self._count:
            self.flush()
            self._count = count
        while len(starts):
            if self._filled == self._open.shape[1]:
                self.flush()
                # Pieces grow with the store, so that a short history takes little room.
                self._open = np.empty((2, min(PIECE_CYCLES, max(len(starts), 4 * self._stored, 256))))
            ranges, means = self._open[:, self._filled : self._filled + len(starts)]
            taken = len(ranges)
            np.subtract(starts[:taken], ends[:taken], out=ranges)
            np.abs(ranges, out=ranges)
            np.add(starts[:taken], ends[:taken], out=means)
            means *= 0.5
            self._filled += taken
            starts, ends = starts[taken:], ends[taken:]

    def flush(self) -> None:
        """Finish the piece being filled."""
        if not self._filled:
            return
        piece = self._open[:, : self._filled]
        self.total_cycles += self._count * self._filled
        self.largest_range = max(self.largest_range, float(piece[0].max()))
        self._stored += self._filled
        if self._may_spool and self._stored > MEMORY_CYCLES:
            self._spool = self._spool or _Spool()
            self._pieces.append(((self._spool.write(piece), self._filled), self._count))
        else:
            self._pieces.append((piece, self._count))
        self._open, self._filled = np.empty((2, 0)), 0

    def __iter__(self) -> Iterator[Cycles]:
        for (ranges, means), count in self._read_pieces():
            yield Cycles(ranges, means, np.full(len(ranges), count), self.residue, self.samples, self.warnings)

    def cycles(self) -> Cycles:
        """All the cycles at once, which takes 24 bytes of memory for each."""
        table = np.empty((3, self._stored))
        start = 0
        for piece, count in self._read_pieces():
            stop = start + piece.shape[1]
            table[:2, start:stop] = piece
            table[2, start:stop] = count
            start = stop
        return Cycles(table[0], table[1], table[2], self.residue, self.samples, self.warnings)

    def _read_pieces(self) -> Iterator[tuple[Floats, float]]:
        for piece, count in self._pieces:
            if isinstance(piece, tuple):
                assert self._spool is not None
                yield self._spool.read(*piece), count
            else:
                yield piece, count

    def __repr__(self) -> str:
        return f"<CycleStore: {summarise(self.total_cycles, self.largest_range, self.samples, self.residue)}>"


class _Spool:
    """Pieces in an anonymous temporary file, which goes when this object or the process does."""

    def __init__(self) -> None:
        self._file: IO[bytes] | None = None
        self._reading = threading.Lock()

    def write(self, piece: Floats) -> int:
        """Append a piece and give its offset."""
        try:
            if self._file is None:
                self._file = tempfile.TemporaryFile()  # noqa: SIM115
                weakref.finalize(self, _discard, self._file)
            offset = self._file.seek(0, os.SEEK_END)
            self._file.write(np.ascontiguousarray(piece).data)
            self._file.flush()
        except OSError as error:
            raise InputError(
                f"The history's cycles need a temporary file, which could not be written ({error.strerror or error}). "
                "Set TMPDIR to a folder with free space."
            ) from error
        return offset

    def read(self, offset: int, cycles: int) -> Floats:
        assert self._file is not None
        with self._reading:
            self._file.seek(offset)
            return np.frombuffer(self._file.read(16 * cycles), dtype=np.float64).reshape(2, cycles)


def _discard(file: IO[bytes]) -> None:
    # On a full disk, closing retries the failed write, which has been reported already.
    with suppress(OSError):
        file.close()
