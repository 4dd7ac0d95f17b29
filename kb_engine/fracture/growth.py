"""Integrates a power law of growth through successive periods of loading.

Time is counted in periods: period k runs from k to k + 1, and the last carries on for ever.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from kb_engine.fracture.intensity import Intensity
from kb_engine.numeric import Floats, Numeric


@dataclass(frozen=True, eq=False)
class Drive:
    """Σ n·Δσ^m of one period, over the ranges that are above their threshold."""

    onsets: Floats
    """Rising: the intensity for a unit stress at which each range joins in."""
    sums: Floats
    """One longer than `onsets`: the sum before any has joined, and after each."""

    @classmethod
    def of(cls, onsets: Floats, terms: Floats) -> Self:
        distinct, group = np.unique(np.asarray(onsets, dtype=float), return_inverse=True)
        return cls(distinct, np.append(0.0, np.cumsum(np.bincount(group, terms, len(distinct)))))

    def at(self, intensity: Numeric) -> Numeric:
        return self.sums[np.searchsorted(self.onsets, intensity)]

    @property
    def first_onset(self) -> float:
        return float(self.onsets[0]) if len(self.onsets) else math.inf


@dataclass(frozen=True)
class Period:
    long: Drive
    short: Drive
    """For cracks under `short_size`, which may have a lower threshold."""
    short_size: float = 0.0

    @classmethod
    def without_threshold(cls, total: float) -> Self:
        drive = Drive.of(np.zeros(1), np.array([total]))
        return cls(drive, drive)

    def at(self, size: Numeric, intensity: Numeric) -> Numeric:
        return np.where(size < self.short_size, self.short.at(intensity), self.long.at(intensity))


class Growth:
    """From one size to the end of the curve, under one period's loading."""

    def __init__(self, curve: Intensity, start: float, constant: float, exponent: float, period: Period) -> None:
        # The sum is constant between these sizes.
        joins = [curve.crossings(drive.onsets) for drive in {period.short, period.long}]
        ahead = curve.beyond(start, np.concatenate([*joins, [period.short_size]]))
        self.sizes, values = ahead.sizes, ahead.values
        self._widths = np.log1p(np.diff(self.sizes) / self.sizes[:-1])
        pace = self.sizes / (constant * values**exponent)
        bends = np.diff(np.log(pace))
        self._bends = np.where(np.abs(bends) < 1e-14, 1e-14, bends)
        sums = period.at(np.sqrt(self.sizes[:-1] * self.sizes[1:]), np.sqrt(values[:-1] * values[1:]))
        work = pace[:-1] * self._widths * np.expm1(self._bends) / self._bends
        with np.errstate(over="ignore"):
            self._spans = np.divide(work, sums, out=np.full_like(work, np.inf), where=sums > 0)
            self.times = np.append(0.0, np.cumsum(self._spans))

    def when(self, size: float) -> float:
        """Infinite if the crack stops first, or the size is past the curve."""
        index = int(np.searchsorted(self.sizes, size)) - 1
        if index < 0:
            return 0.0
        if index == len(self._spans):
            return math.inf
        share = math.log1p((size - self.sizes[index]) / self.sizes[index]) / self._widths[index]
        bend = self._bends[index]
        return float(self.times[index] + self._spans[index] * (math.expm1(bend * share) / math.expm1(bend)))

    def size_at(self, time: float) -> float:
        """Infinite once it is past the curve."""
        index = int(np.searchsorted(self.times, time, "right")) - 1
        if index == len(self._spans):
            return float(self.sizes[-1]) if time <= self.times[-1] * (1 + 1e-12) else math.inf
        share, bend = (time - self.times[index]) / self._spans[index], self._bends[index]
        part = math.log1p(max(share * math.expm1(bend), -1 + 1e-16)) / bend
        return float(min(self.sizes[index] * math.exp(part * self._widths[index]), self.sizes[index + 1]))


class March:
    """Growth through the periods in their order."""

    def __init__(
        self, curve: Intensity, start: float, constant: float, exponent: float, periods: Sequence[Period]
    ) -> None:
        self._legs: list[Growth] = []
        for period in periods:
            self._legs.append(Growth(curve, start, constant, exponent, period))
            start = self._legs[-1].size_at(1.0)
            if math.isinf(start):
                break

    def when(self, size: float) -> float:
        for index, leg in enumerate(self._legs[:-1]):
            if (time := leg.when(size)) <= 1:
                return index + time
        return len(self._legs) - 1 + self._legs[-1].when(size)

    def size_at(self, time: float) -> float:
        index = min(int(time), len(self._legs) - 1)
        return self._legs[index].size_at(time - index)


def size_for_life(curve: Intensity, constant: float, exponent: float, total: float) -> float | None:
    """The crack that grows to the curve's end under this Σ n·Δσ^m. None if it is smaller than the curve covers."""
    whole = Growth(curve, curve.low, constant, exponent, Period.without_threshold(total))
    spare = whole.times[-1] - 1
    return whole.size_at(spare) if spare >= 0 else None
