"""Stress intensity for a unit stress against crack size, as power laws between many points.

Each power law is integrated and inverted in closed form, so the rules are evaluated only to lay the points.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Self, overload

import numpy as np

from kb_engine.numeric import Floats, Indices, Numeric

FIRST_STEP = 0.02
"""Between the first points, in the logarithm of the size."""
TOLERANCE = 4e-8
"""The relative error allowed midway between two points."""
MOST_PIECES = 200
_TOWARDS_THE_END = 1 - np.geomspace(1e-6, 0.2, 45)
"""A finite section's factor is singular at its far side."""


@dataclass(frozen=True, eq=False)
class Intensity:
    sizes: Floats
    values: Floats

    @classmethod
    def sampled(
        cls, function: Callable[[Floats], Floats], low: float, high: float, kinks: Iterable[float] = ()
    ) -> Self:
        even = np.geomspace(low, high, max(8, math.ceil(math.log(high / low) / FIRST_STEP)))
        sizes = np.unique(np.clip(np.concatenate([even, high * _TOWARDS_THE_END, list(kinks)]), low, high))
        logs = np.log(function(sizes))
        bend = np.abs(np.log(function(np.sqrt(sizes[:-1] * sizes[1:]))) - (logs[:-1] + logs[1:]) / 2)
        # The error falls with the square of the step.
        pieces = np.clip(np.ceil(np.sqrt(bend / TOLERANCE)), 1, MOST_PIECES).astype(int)
        panel, place = _spread(pieces)
        finer = sizes[panel] * (sizes[panel + 1] / sizes[panel]) ** (place / pieces[panel])
        sizes = np.unique(np.append(np.minimum(finer, high), high))
        return cls(sizes, function(sizes))

    @property
    def low(self) -> float:
        return float(self.sizes[0])

    @property
    def high(self) -> float:
        return float(self.sizes[-1])

    @cached_property
    def _logs(self) -> tuple[Floats, Floats]:
        return np.log(self.sizes), np.log(self.values)

    @overload
    def at(self, size: float) -> float: ...
    @overload
    def at(self, size: Floats) -> Floats: ...
    def at(self, size: Numeric) -> Numeric:
        intensity: Numeric = np.exp(np.interp(np.log(size), *self._logs))
        return intensity

    def beyond(self, start: float, extra: Iterable[float] | Floats = ()) -> "Intensity":
        """From `start` on, with points at the sizes in `extra` too."""
        sizes = np.union1d(self.sizes, np.append(np.asarray(extra, dtype=float), start))
        sizes = sizes[(sizes >= start) & (sizes <= max(start, self.high))]
        return Intensity(sizes, self.at(sizes))

    def _size_in(self, panel: int | Indices, level: Numeric) -> Floats:
        sizes, values = self._logs
        rise = values[panel + 1] - values[panel]
        share = np.clip((np.log(level) - values[panel]) / np.where(rise == 0, 1, rise), 0, 1)
        return np.asarray(self.sizes[panel] * np.exp(share * (sizes[panel + 1] - sizes[panel])))

    def crossings(self, levels: Floats) -> Floats:
        """Every size at which the curve passes one of these sorted levels, rising or falling."""
        places = np.searchsorted(levels, self.values)
        panel, place = _spread(np.abs(np.diff(places)))
        return self._size_in(panel, levels[np.minimum(places[panel], places[panel + 1]) + place])

    @cached_property
    def highest_so_far(self) -> Floats:
        return np.maximum.accumulate(self.values)

    def first_reaching(self, level: float) -> float:
        """Infinite if it never does."""
        index = int(np.searchsorted(self.highest_so_far, level))
        if index == len(self.sizes):
            return math.inf
        return float(self._size_in(index - 1, level)) if index else self.low

    def onset(self, near: float, level: float, short_level: float | None = None, short_size: float = 0) -> float | None:
        """The size from which the curve is over the level: below `near` if it is over it there, otherwise above.

        Under `short_size` the level is `short_level`. None where that size lies outside the curve.
        """
        short = level if short_level is None else short_level
        edges = np.append(self.crossings(np.unique([short, level])), [self.low, self.high, short_size])
        edges = np.unique(np.clip(edges, self.low, self.high))
        middles = np.sqrt(edges[:-1] * edges[1:])
        over = self.at(middles) > np.where(middles < short_size, short, level)
        here = int(np.clip(np.searchsorted(edges, near, "right") - 1, 0, len(middles) - 1))
        rises = np.flatnonzero(over[1:] & ~over[:-1]) + 1
        found = rises[rises <= here][-1:] if over[here] else rises[rises > here][:1]
        return float(edges[found[0]]) if len(found) else None


def _spread(counts: Indices) -> tuple[Indices, Indices]:
    """For `counts[i]` items in each panel i: every item's panel, and its place within it."""
    panel = np.repeat(np.arange(len(counts)), counts)
    return panel, np.arange(len(panel)) - (np.cumsum(counts) - counts)[panel]
