"""Close the cycles of a history of any length, a piece at a time, so that the work arrays stay small."""

from collections.abc import Iterable

import numpy as np

from kb_engine.counting.arrays import Collect
from kb_engine.counting.closing import close_cycles, close_shallow_cycles, holds_cycle
from kb_engine.counting.reversals import find_reversals
from kb_engine.numeric import Floats

_FEW_POINTS = 1 << 13
"""Work on fewer points costs mostly overhead, so they wait to be joined with those of later blocks."""

_PIECE_POINTS = 1 << 16
"""Enough to spread the overhead of a merge. It must be three or more, as a seam is judged by three points a side."""


def close_history(blocks: Iterable[Floats], collect: Collect) -> list[Floats]:
    """Collect the whole cycles, and give the reversals that stay open, in pieces."""
    unclosed: list[Floats] = []
    waiting: list[Floats] = []
    waiting_points = 0
    for reversals in find_reversals(blocks):
        rest = close_shallow_cycles(reversals, collect, down_to=_FEW_POINTS)
        waiting.append(rest)
        waiting_points += len(rest)
        if waiting_points < _PIECE_POINTS:
            continue
        rest = close_cycles(np.concatenate(waiting), collect, down_to=_FEW_POINTS)
        if len(rest) <= _FEW_POINTS:
            waiting, waiting_points = [rest], len(rest)
        else:
            # So many points are left only where nothing more closes among them.
            _extend(unclosed, [rest], collect)
            waiting, waiting_points = [], 0
    _extend(unclosed, waiting, collect)
    return unclosed


def _extend(unclosed: list[Floats], later: list[Floats], collect: Collect) -> None:
    """Add reversals to the open ones. Only the pieces that they reach are touched, so a long ring-down stays linear."""
    if unclosed:
        later = [unclosed.pop(), *later]
    points = close_cycles(np.concatenate(later), collect)
    while unclosed and holds_cycle(np.concatenate((unclosed[-1][-3:], points[:3]))):
        points = close_cycles(np.concatenate((unclosed.pop(), points)), collect)
    for start in range(0, len(points), _PIECE_POINTS):
        # A view would keep the whole array alive after its neighbours have closed.
        unclosed.append(points[start : start + _PIECE_POINTS].copy())
