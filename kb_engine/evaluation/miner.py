"""Damage sums on one curve, and the scales of stress and of cycles that bring them to 1."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kb_engine.curves import SnCurve
from kb_engine.loading.load import Blocks, Load
from kb_engine.numeric import Floats, Indices, Numeric, Truth
from kb_engine.roots import last_true

LISTED_BLOCKS = 20
"""A longer spectrum is shown in this many bins. It is summed block by block all the same."""
_HIGHEST_KEPT = 4096
_LOG_REACH = math.log(1e12)


@dataclass(frozen=True)
class Total:
    damage: Numeric
    undropped: Numeric
    """The damage with the highest cycles left in."""
    largest: Numeric
    """The largest design range."""


@dataclass(frozen=True)
class Rows:
    """The sum as a table."""

    ranges: Floats
    design_ranges: Floats
    counts: Floats
    damages: Floats
    binned: bool


@dataclass(frozen=True, eq=False)
class Miner:
    load: Load
    """The stress at the site."""
    curve: SnCurve
    factor: Numeric = 1.0
    effective: Callable[[Blocks], Floats] | None = None
    dropped: float = 0.0
    """This many of the highest cycles are left out."""
    unlimited_below_limit: bool = False

    def _design(self, stress: Numeric) -> Iterator[tuple[Blocks, Floats]]:
        factor = self.factor * stress
        kinks = [kink / factor for kink in self.curve.kinks] if self.load.is_continuous else ()
        for piece in self.load.blocks(kinks):
            ranges = piece.ranges if self.effective is None else self.effective(piece)
            yield piece, ranges if isinstance(factor, float) and factor == 1 else ranges * factor

    def total(
        self,
        stress: Numeric = 1.0,
        cycles: Numeric = 1.0,
        watch: Callable[[Blocks, Floats, Floats], None] | None = None,
    ) -> Total:
        """With every design range times `stress` and every count times `cycles`."""
        damage: Numeric = 0.0
        largest = self.largest * stress
        highest: list[tuple[Floats, Floats]] = []
        for piece, design in self._design(stress):
            damages = self.curve.damage_of_cycle(design)
            damages *= piece.counts
            damage = damage + damages.sum(axis=0) * cycles
            if self.dropped:
                keep: slice | Indices = slice(None)
                if design.ndim == 1 and len(design) > _HIGHEST_KEPT:
                    keep = np.argpartition(design, -_HIGHEST_KEPT)[-_HIGHEST_KEPT:]
                highest.append((design[keep], piece.counts[keep] * cycles))
            if watch:
                watch(piece, design, damages)
        if self.unlimited_below_limit and self.curve.fatigue_limit is not None:
            damage = np.where(largest < self.curve.fatigue_limit, 0.0, damage)[()]
        kept = damage - self._dropped_damage(highest) if highest else damage
        return Total(np.where(kept > 1e-12 * damage, kept, 0.0)[()], damage, largest)

    def _dropped_damage(self, highest: list[tuple[Floats, Floats]]) -> Numeric:
        ranges, counts = (np.concatenate(part) for part in zip(*highest, strict=True))
        order = np.argsort(-ranges, axis=0)[:_HIGHEST_KEPT]
        ranges, counts = np.take_along_axis(ranges, order, 0), np.take_along_axis(counts, order, 0)
        left_out = np.clip(self.dropped - (np.cumsum(counts, axis=0) - counts), 0, counts)
        damage: Numeric = (left_out * self.curve.damage_of_cycle(ranges)).sum(axis=0)
        return damage

    @cached_property
    def largest(self) -> Numeric:
        """The largest design range."""
        largest: Numeric = self.load.extremes.largest_range * self.factor
        if self.effective is None:
            return largest
        largest = 0.0
        for piece, design in self._design(1.0):
            largest = np.maximum(largest, design.max(axis=0, where=piece.counts > 0, initial=0.0))
        return largest

    @cached_property
    def summed(self) -> tuple[Total, Rows | None]:
        """The sum and, for a single check, its table, from one pass over the cycles."""
        extremes = self.load.extremes
        if self.load.checks:
            return self.total(), None
        binned = extremes.blocks > LISTED_BLOCKS
        listed: list[Floats] = [np.zeros((4, 0))]
        bins = np.zeros((2, LISTED_BLOCKS + 1))
        largest = max(float(extremes.largest_range), 1e-100)

        def watch(piece: Blocks, design: Floats, damages: Floats) -> None:
            if not binned:
                listed.append(np.array([piece.ranges, design, piece.counts, damages]))
                return
            # A period that is never reached has no cycles, and may have ranges far past the largest.
            index = np.minimum(piece.ranges * (LISTED_BLOCKS / largest), LISTED_BLOCKS).astype(np.intp)
            bins[0] += np.bincount(index, piece.counts, LISTED_BLOCKS + 1)
            bins[1] += np.bincount(index, damages, LISTED_BLOCKS + 1)

        total = self.total(watch=watch)
        if binned:
            bins[:, -2] += bins[:, -1]
            tops = np.arange(1, LISTED_BLOCKS + 1) / LISTED_BLOCKS
            table = np.array([tops * largest, tops * total.largest, *bins[:, :-1]])[:, ::-1]
            listed.append(table[:, table[2] > 0])
        ranges, design, counts, damages = np.concatenate(listed, axis=1)
        if not total.undropped:
            # Under the fatigue limit, no block does damage.
            damages = np.zeros_like(damages)
        return total, Rows(ranges, design, counts, damages, binned)

    @cached_property
    def stress_ratio(self) -> Numeric:
        """The loading's stress over that at which the damage is 1."""
        extremes, largest = self.load.extremes, self.summed[0].largest
        if extremes.blocks == 1 and not self.dropped:
            allowed = self.curve.range_at(extremes.total_cycles)
            if self.unlimited_below_limit and self.curve.fatigue_limit is not None:
                allowed = np.maximum(allowed, self.curve.fatigue_limit)
            return largest / allowed
        low = np.full(np.shape(largest), -_LOG_REACH)[()]
        scale = last_true(lambda log: self.total(stress=np.exp(log)).damage <= 1, low, -low, steps=48)
        return np.where(scale > _LOG_REACH - 1e-6, 0.0, np.exp(-scale))[()]

    @cached_property
    def life_scale(self) -> Numeric:
        """How many times the loading can be applied; infinite for unlimited life."""
        if not self.load.is_steady:
            return self._life_in_order()
        total = self.summed[0]
        with np.errstate(divide="ignore"):
            plain: Numeric = np.divide(1.0, total.undropped)
        if not self.dropped:
            return plain
        # The same number of cycles is left out however long the life, so damage is not in proportion to it.
        low = np.log(np.where(np.isinf(plain), 1.0, plain))[()]
        scale = last_true(lambda log: self.total(cycles=np.exp(log)).damage <= 1, low, low + _LOG_REACH, steps=44)
        return np.where(np.isinf(plain), np.inf, np.exp(scale))[()]

    def _life_in_order(self) -> Numeric:
        """Where one year is not like another, the life is found by running the loading for shorter and longer."""
        years = self.load.years
        assert years is not None

        def survives(log: Numeric) -> Truth:
            damage: Numeric = replace(self, load=self.load.lasting(years * np.exp(log))).total().damage
            return damage <= 1

        low = np.full(np.shape(self.summed[0].damage), -_LOG_REACH)[()]
        scale = last_true(survives, low, -low, steps=48)
        return np.where(scale > _LOG_REACH - 1e-6, np.inf, np.exp(scale))[()]
