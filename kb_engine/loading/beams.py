"""Influence lines of a beam of uniform section on pinned supports, by the three-moment equation."""

from typing import Literal

import numpy as np

from kb_engine.numeric import Floats

BeamEffect = Literal["moment", "shear"]
PIECES_PER_SPAN = 100
"""The true line is a cubic in each span. This many chords follow it to about 0.02 % of its peak."""


def supports_of(spans: Floats) -> Floats:
    return np.append(0.0, np.cumsum(spans))


def span_at(spans: Floats, position: float) -> int:
    """The span that holds a position. One on an inner support belongs to the span after it."""
    return min(int(np.searchsorted(supports_of(spans), position, side="right")) - 1, len(spans) - 1)


def beam_line(spans: Floats, section: float, effect: BeamEffect) -> tuple[Floats, Floats]:
    """Positions in m, and the sagging moment or the shear force at `section` for 1 kN at each."""
    supports, own = supports_of(spans), span_at(spans, section)
    length, before = spans[own], section - supports[own]
    pieces = PIECES_PER_SPAN if len(spans) > 1 else 1
    grid = np.append(0.0, (supports[:-1, None] + np.outer(spans, np.arange(1, pieces + 1) / pieces)).ravel())
    apart = np.abs(grid - section) > 1e-6
    left, right = grid[apart & (grid < section)], grid[apart & (grid > section)]
    # The section occurs twice, as the shear steps there.
    positions = np.concatenate([left, [section, section], right])
    is_left = np.arange(len(positions)) <= len(left)
    along = np.clip(positions - supports[own], 0.0, length)
    moments = _support_moments(spans, positions)
    start, end = moments[own], moments[own + 1]
    if effect == "shear":
        ordinates = np.where(is_left, -along, length - along) / length + (end - start) / length
    else:
        free = np.where(is_left, along * (length - before), before * (length - along)) / length
        ordinates = free + start + (end - start) * before / length
    ordinates[np.abs(ordinates) < 1e-12 * np.abs(ordinates).max()] = 0.0
    return positions, ordinates


def _support_moments(spans: Floats, positions: Floats) -> Floats:
    """A row for each support, and a column for each position of the load."""
    supports = supports_of(spans)
    terms = np.zeros((len(supports), len(positions)))
    for index, length in enumerate(spans):
        before = np.clip(positions - supports[index], 0.0, length)
        after = length - before
        terms[index] -= before * after * (length + after) / length
        terms[index + 1] -= before * after * (length + before) / length
    moments = np.zeros(terms.shape)
    if len(spans) > 1:
        flexibility = np.diag(2 * (spans[:-1] + spans[1:])) + np.diag(spans[1:-1], 1) + np.diag(spans[1:-1], -1)
        moments[1:-1] = np.linalg.solve(flexibility, terms[1:-1])
    return moments
