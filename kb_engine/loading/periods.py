"""Loadings that follow each other in time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from kb_engine.counting import count_cycles
from kb_engine.loading.load import Blocks, Load
from kb_engine.numeric import Numeric
from kb_engine.stops import agreed, single

SEASONS = "The last carries on for good. If they come round again, the joint fails. Give repeats: 1 for that."
_ABOUT_A_YEAR = 1.1


@dataclass(frozen=True, eq=False)
class Periods(Load):
    """Where each has a length, they run in their order for `years`, and the last carries on."""

    parts: tuple[Load, ...] = ()
    recur: bool = False
    """The whole series starts again at its end, as seasons do."""
    timed: bool = False
    swings: Blocks | None = None
    """Further cycles in each series."""

    def _unscaled(self, kinks: Sequence[Numeric]) -> Iterator[Blocks]:
        for part, share in zip(self.parts, self.shares(), strict=True):
            yield from part.scaled(cycles=share).blocks(kinks)
        if self.swings:
            whole = self.swings if self.checks is None else self.swings.for_each(self.checks)
            yield whole.scaled(1.0, self.shares()[-1])

    def _largest_of_parts(self) -> Numeric:
        largest: Numeric = 0.0
        for part, share in zip(self.parts, self.shares(), strict=True):
            own = part.scaled(self.stress_scale, share * self.cycle_scale).extremes
            largest = np.maximum(largest, own.largest_range * (own.total_cycles > 0))
        return largest

    @property
    def once(self) -> Numeric:
        """The years of one series."""
        return sum(part.years for part in self.parts if part.years is not None)

    @property
    def are_seasons(self) -> bool:
        """They fill about a year or less."""
        return self.timed and agreed(self.once <= _ABOUT_A_YEAR)

    def other_orders(self) -> Iterator[tuple[Self, str]]:
        """Other fair readings of how they follow each other, each with what to say if the joint then fails."""
        again = self
        if self.are_seasons and not self.recur:
            yield (again := replace(self, recur=True)), SEASONS
        elif self.timed and not self.recur and self.years is not None:
            first = self.parts[0].years or 0.0
            if agreed((self.years < first) & np.isclose(self.years, self.once - first)):
                yield self.lasting(self.once), "The design life counts from the first. Over them all, the joint fails."
        if (again.recur or not self.timed) and (swings := self._swings_between()):
            reason = "With the swings from one to the next, the joint fails. Give them as one history."
            yield replace(again, swings=swings), reason

    def _swings_between(self) -> Blocks | None:
        """The cycles of one series that run from an extreme of one period to an extreme of another."""
        spans = [part.stress_span for part in self.parts if part.mean_known]
        known = [(single(low), single(high)) for low, high in spans if agreed(np.isfinite(high))]
        if len(known) < 2:
            return None
        cycles = count_cycles(np.ravel(known), residue="repeating")
        lows, highs = np.transpose(known)[:, :, None]
        slack = 1e-3 * cycles.ranges
        is_within = (cycles.means - cycles.ranges / 2 >= lows - slack) & (
            cycles.means + cycles.ranges / 2 <= highs + slack
        )
        between = ~is_within.any(axis=0)
        return Blocks(cycles.ranges[between], cycles.counts[between], cycles.means[between]) if between.any() else None

    def shares(self) -> list[Numeric]:
        """How many times each period's cycles are applied."""
        if not self.timed or self.years is None:
            return [1.0] * len(self.parts)
        lengths = [part.years for part in self.parts if part.years is not None]
        rounds = np.floor(self.years / sum(lengths)) if self.recur else 0.0
        left = self.years - rounds * sum(lengths)
        shares = []
        for index, length in enumerate(lengths, 1):
            share = np.clip(left / length, 0.0, np.inf if index == len(lengths) else 1.0)
            # Rounding must not let in a sliver of the next period.
            shares.append(rounds + share * (share > 1e-12))
            left = left - length
        return shares

    @property
    def is_continuous(self) -> bool:
        return any(part.is_continuous for part in self.parts)

    @property
    def is_unbounded(self) -> bool:
        return any(part.is_unbounded for part in self.parts)

    @property
    def has_some_means(self) -> bool:
        return any(part.has_some_means for part in self.parts)

    @property
    def is_steady(self) -> bool:
        return not self.timed

    def lasting(self, years: Numeric) -> Self:
        return replace(self, years=years) if self.timed else super().lasting(years)

    def for_each(self, checks: int) -> Self:
        return replace(self, checks=checks, parts=tuple(part.for_each(checks) for part in self.parts))
