"""Count a history: its whole cycles first, then the ranges that stay open."""

from collections.abc import Iterable, Iterator
from typing import get_args

import numpy as np
from numpy.typing import ArrayLike

from kb_engine.counting.cycles import Cycles, Residue
from kb_engine.counting.pieces import close_history
from kb_engine.counting.samples import is_ordered_collection, read_blocks
from kb_engine.counting.store import CycleStore
from kb_engine.errors import InputError, quote, suggest
from kb_engine.numeric import Floats


def count_cycles(samples: ArrayLike | Iterable[float], residue: Residue = "half_cycles") -> Cycles:
    """Rainflow-count one column of stresses exactly, with no binning.

    Ranges that never close count as half cycles (ASTM E1049). With `residue="repeating"` the history is one period of
    a repeated load and every cycle is whole (the reservoir method). Errors number the samples from 1.
    """
    return _count([samples], CycleStore(residue, spool=False)).cycles()


def count_chunks(chunks: Iterable[ArrayLike], residue: Residue = "half_cycles") -> CycleStore:
    """Count a history given as successive chunks. The cycles are those of `count_cycles`, wherever the cuts fall."""
    # Iterating over a table would read its rows as chunks, and so mix its columns.
    if hasattr(chunks, "__array__") or not is_ordered_collection(chunks):
        raise InputError("Give the chunks as a list or generator of arrays. For one array, pass [array].")
    return _count(chunks, CycleStore(residue))


def _count(chunks: Iterable[object], store: CycleStore) -> CycleStore:
    residues = get_args(Residue)
    if not isinstance(store.residue, str) or store.residue not in residues:
        raise InputError(f"{quote(store.residue)} is not known.{suggest(store.residue, residues)}", key="residue")
    unclosed = close_history(_read(chunks, store), store.add)
    if store.residue == "repeating":
        _count_repeating(unclosed, store)
    else:
        for starts, ends in _ranges(unclosed):
            store.add(starts, ends, count=0.5)
    store.flush()
    if not store.total_cycles:
        reason = "has only one sample" if store.samples == 1 else "is constant"
        store.warnings = (f"The history {reason}, so it has no cycles.",)
    return store


def _read(chunks: Iterable[object], store: CycleStore) -> Iterator[Floats]:
    """The checked samples in blocks. The store keeps their number."""
    for chunk in chunks:
        for block in read_blocks(chunk, store.samples):
            store.samples += len(block)
            yield block
    if not store.samples:
        raise InputError("The history is empty. Give at least two samples.")


def _count_repeating(unclosed: list[Floats], store: CycleStore) -> None:
    """Count the open reversals once more, from their highest peak round to the same peak of the next period."""
    tops = [float(piece.max()) for piece in unclosed]
    highest = tops.index(max(tops))
    top_piece = unclosed[highest]
    top = int(top_piece.argmax())
    period = [top_piece[top:], *unclosed[highest + 1 :], *unclosed[:highest], top_piece[: top + 1]]
    if len(unclosed) == 1:
        # One block saves the overhead of two, which is much of the time for a short history.
        period = [np.concatenate(period)]
    # All that can remain is that peak with single valleys between, so each fall is a whole cycle.
    for starts, ends in _ranges(close_history(period, store.add)):
        falls = starts > ends
        store.add(starts[falls], ends[falls])


def _ranges(pieces: list[Floats]) -> Iterator[tuple[Floats, Floats]]:
    """The stresses at the start and the end of each range between reversals."""
    previous = np.empty(0)
    for piece in pieces:
        points = np.concatenate((previous, piece))
        yield points[:-1], points[1:]
        previous = piece[-1:]
