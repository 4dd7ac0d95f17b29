"""An S-N curve of straight segments on log scales. Knees are derived from the cycle counts, never typed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from kb_engine.numeric import Floats, Numeric

REFERENCE_CYCLES = 2e6
"""Where the product quotes every strength and equivalent range."""


class _Line(NamedTuple):
    slope: float
    constant: float
    """N·x^slope, where x is the range over the strength."""
    lowest: float
    """The x at which it ends; 0 if it never does."""
    to_cycles: float


def _power(base: Floats, exponent: float) -> Floats:
    """Whole powers by multiplication, which is several times faster on long histories."""
    if exponent != int(exponent) or not 2 <= exponent <= 10:
        return base**exponent
    result = base * base
    for _ in range(int(exponent) - 2):
        result *= base
    return result


@dataclass(frozen=True)
class SnCurve:
    strength: Numeric
    """The range at two million cycles; in a batch, one for each check."""
    segments: Sequence[tuple[float, float | None]]
    """Slope, and the cycles at which it ends. An end to the last one is the cut-off."""
    limit_cycles: float | None = None
    life_factor: Numeric = 1.0
    low_cycle: int = 0
    """How many segments only cap the strength at few cycles, and come before the first slope."""

    @property
    def slope(self) -> float:
        return self.segments[self.low_cycle][0]

    def single_slope(self) -> "SnCurve":
        """The line of the first slope, carried on. Past an early knee it lies under the strength."""
        relative = (self._lines[self.low_cycle].constant / REFERENCE_CYCLES) ** (1 / self.slope)
        segments = [*self.segments[: self.low_cycle], (self.slope, None)]
        return replace(self, strength=self.strength * relative, segments=segments, limit_cycles=None)

    @cached_property
    def _lines(self) -> list[_Line]:
        lines, cycles, relative = [], REFERENCE_CYCLES, 1.0
        # Back from two million cycles, over any earlier knees, to a point on the first segment.
        for (_, knee), (slope, _) in reversed(list(pairwise(self.segments))):
            if knee and knee < cycles:
                cycles, relative = knee, relative * (cycles / knee) ** (1 / slope)
        for slope, end in self.segments:
            constant = cycles * relative**slope
            cycles = end or math.inf
            relative = (constant / cycles) ** (1 / slope)
            lines.append(_Line(slope, constant, relative, cycles))
        return lines

    @property
    def kinks(self) -> list[Numeric]:
        """The ranges at the knees and the cut-off."""
        return [line.lowest * self.strength for line in self._lines if line.lowest]

    @property
    def cut_off(self) -> Numeric | None:
        return self._lines[-1].lowest * self.strength if self._lines[-1].lowest else None

    @property
    def fatigue_limit(self) -> Numeric | None:
        return None if self.limit_cycles is None else self.range_at(self.limit_cycles * self.life_factor)

    def range_at(self, cycles: Numeric) -> Numeric:
        """The constant range that lasts this many cycles; level past the cut-off."""
        cycles = np.asarray(cycles / self.life_factor, dtype=float)
        relative: Numeric = self._lines[-1].lowest
        with np.errstate(divide="ignore", over="ignore"):
            for line in reversed(self._lines):
                relative = np.where(cycles <= line.to_cycles, (line.constant / cycles) ** (1 / line.slope), relative)
        return np.asarray(relative * self.strength)[()]

    def damage_of_cycle(self, ranges: Floats) -> Floats:
        """1/N. A range exactly at the cut-off counts."""
        relative = ranges / self.strength
        damage: Floats = np.zeros(())
        for line in reversed(self._lines):
            on_line = _power(relative, line.slope)
            on_line /= line.constant * self.life_factor
            damage = np.where(relative >= line.lowest * (1 - 1e-12), on_line, damage) if line.lowest else on_line
        return damage
