"""Count a history block by block, then settle the ranges that stay open."""

from collections.abc import Iterable
from typing import get_args

import numpy as np
from numpy.typing import ArrayLike

from kb_engine.counting.closing import close_all, close_in_passes, find_reversals
from kb_engine.counting.cycles import Cycles, Floats, Residue
from kb_engine.counting.samples import is_ordered_collection, read_blocks
from kb_engine.counting.store import CycleStore
from kb_engine.errors import InputError, quote, suggest

_BLOCK_REST = 2048
"""A pass over fewer points costs mostly overhead, so they wait to be joined with the rest of other blocks."""

_JOIN_POINTS = 1 << 15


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
    unclosed = _count_closed(chunks, store)
    if store.residue == "repeating":
        _count_repeating(unclosed, store)
    else:
        store.add(unclosed[:-1], unclosed[1:], count=0.5)
    store.flush()
    if not store.total_cycles:
        reason = "has only one sample" if store.samples == 1 else "is constant"
        store.warnings = (f"The history {reason}, so it has no cycles.",)
    return store


def _count_closed(chunks: Iterable[object], store: CycleStore) -> Floats:
    """Store the cycles that close within the history, and give the reversals that remain."""
    rests: list[Floats] = []
    waiting = unclosed = 0
    for chunk in chunks:
        for block in read_blocks(chunk, store.samples):
            store.samples += len(block)
            rest, _ = close_in_passes(find_reversals(block), store.add, down_to=_BLOCK_REST)
            rests.append(rest)
            waiting += len(rest)
            # Waiting for as many new points as old ones keeps the time linear when little closes, as in a ring-down.
            if waiting >= max(_JOIN_POINTS, unclosed):
                rests = [close_all(np.concatenate(rests), store.add)]
                waiting, unclosed = 0, len(rests[0])
    if not rests:
        raise InputError("The history is empty. Give at least two samples.")
    return close_all(np.concatenate(rests), store.add)


def _count_repeating(unclosed: Floats, store: CycleStore) -> None:
    top = int(unclosed.argmax())
    period = close_all(np.concatenate((unclosed[top:], unclosed[: top + 1])), store.add)
    # From the highest peak round to itself, all that can remain is that peak with single valleys between.
    store.add(period[:-1:2], period[1::2])
