"""Hold the cycles of a history of any length in bounded memory."""

from collections.abc import Iterator

import numpy as np

from kb_engine.counting.cycles import Cycles, Residue, summarise
from kb_engine.counting.spool import Spool, SpooledPiece
from kb_engine.numeric import Floats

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
        self._spool: Spool | None = None
        # A piece has a row of ranges and a row of means, and one count for all its cycles.
        self._pieces: list[tuple[Floats | SpooledPiece, float]] = []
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
                wanted = max(len(starts), 4 * self._stored, 256)
                self._open = np.empty((2, min(wanted, PIECE_CYCLES)))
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
            if self._spool is None:
                self._spool = Spool()
            self._pieces.append((self._spool.write(piece), self._count))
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
            if isinstance(piece, SpooledPiece):
                yield piece.read(), count
            else:
                yield piece, count

    def __repr__(self) -> str:
        return f"<CycleStore: {summarise(self.total_cycles, self.largest_range, self.samples, self.residue)}>"
