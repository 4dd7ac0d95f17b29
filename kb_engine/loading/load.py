"""Loading as the damage sum sees it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, Self

import numpy as np

from kb_engine.inference import Node
from kb_engine.loading.standard_spectrum import PANELS, StandardShape
from kb_engine.numeric import Floats, Numeric

Form = Literal["constant", "equivalent", "spectrum", "standard_spectrum"]
TINY = 1e-100
"""Stands in for a stress or a factor of zero that must be divided by."""


class CurveSlopes(NamedTuple):
    """Of the S-N curve that a load meets."""

    first: float
    last: float


def _is_one(factor: Numeric) -> bool:
    return isinstance(factor, float) and factor == 1


@dataclass(frozen=True)
class Blocks:
    """Cycles along the first axis. In a batch, a second axis runs over the checks."""

    ranges: Floats
    counts: Floats
    means: Floats | None = None
    """Infinite for a block whose mean is not known, which no rule can take for compression."""

    def scaled(self, stress: Numeric, cycles: Numeric = 1.0) -> "Blocks":
        counts = self.counts if _is_one(cycles) else self.counts * cycles
        if _is_one(stress):
            return Blocks(self.ranges, counts, self.means)
        means = self.means
        if means is not None:
            unknown = np.isinf(means)
            means = np.where(unknown, np.inf, np.where(unknown, 0, means) * stress)
        return Blocks(self.ranges * stress, counts, means)

    def highest_known(self) -> float:
        """The highest stress of the cycles whose mean is known, and at least zero."""
        if self.means is None:
            return 0.0
        known = np.isfinite(self.means) & (self.counts > 0)
        return float((self.means + self.ranges / 2).max(where=known, initial=0.0))

    def for_each(self, checks: int) -> "Blocks":
        def wide(values: Floats) -> Floats:
            return np.broadcast_to(values.reshape(len(values), -1), (len(values), checks))

        return Blocks(wide(self.ranges), wide(self.counts), None if self.means is None else wide(self.means))


@dataclass(frozen=True)
class Extremes:
    largest_range: Numeric
    total_cycles: Numeric
    blocks: int


@dataclass(frozen=True, eq=False)
class Load:
    form: Form
    node: Node
    """How the trace tells of it."""
    pieces: Callable[[], Iterable[Blocks]] = tuple
    """The cycles as read, in pieces that fit in memory. It may be called many times."""
    mean_known: bool = False
    stress_scale: Numeric = 1.0
    cycle_scale: Numeric = 1.0
    years: Numeric | None = None
    """The time that the cycles stand for."""
    for_whole_life: bool = False
    """It already stands for the design life, so it is not scaled to it."""
    standard: StandardShape | None = None
    has_heaviest: bool = True
    """False for a model's vehicles, which cannot show that no range exceeds the fatigue limit."""
    from_bending: bool = False
    from_wheels: bool = False
    lacks: tuple[str, ...] = ()
    """Facts for a further part of the stress. Without that part it can show a failure, but not a pass."""
    limit_only: bool = False
    """It has a largest range and no number of cycles, so it can show unlimited life and nothing else."""
    real_share: Numeric | None = None
    """For a model's equivalent range: the real range under the model's load, over it."""
    checks: int | None = None
    """In a batch, how many checks it serves."""
    live_peak: Callable[[], Numeric] | None = None
    """For traffic: the vehicles' own largest stress of either sign, before `stress_scale`."""
    with_ends: Blocks | None = None
    """For traffic: its cycles with the extremes that the case gives them, which earn no credit."""

    def blocks(self, kinks: Sequence[Numeric] = ()) -> Iterator[Blocks]:
        """`kinks` are the ranges at which a continuous spectrum must be cut to be summed exactly."""
        if self.standard:
            yield Blocks(*self.shape.blocks(kinks, self.checks)).scaled(1.0, self.cycle_scale)
            return
        for piece in self._unscaled([kink / np.maximum(self.stress_scale, TINY) for kink in kinks]):
            whole = piece if self.checks is None else piece.for_each(self.checks)
            yield whole.scaled(self.stress_scale, self.cycle_scale)

    def _unscaled(self, kinks: Sequence[Numeric]) -> Iterable[Blocks]:
        return self.pieces()

    @property
    def shape(self) -> StandardShape:
        assert self.standard is not None
        return replace(self.standard, peak=self.standard.peak * self.stress_scale)

    @property
    def is_continuous(self) -> bool:
        """It holds a standard spectrum or a distribution."""
        return self.standard is not None

    @property
    def is_unbounded(self) -> bool:
        """Any range is exceeded at some time, so it is never wholly under a fatigue limit."""
        return False

    @property
    def is_steady(self) -> bool:
        """Every year brings the same cycles."""
        return True

    def scaled(self, stress: Numeric = 1.0, cycles: Numeric = 1.0) -> Self:
        return replace(self, stress_scale=self.stress_scale * stress, cycle_scale=self.cycle_scale * cycles)

    def lasting(self, years: Numeric) -> Self:
        """The cycles of this many years."""
        assert self.years is not None
        return replace(self.scaled(cycles=years / self.years), years=years)

    def with_known_ends(self) -> "Load | None":
        """Only its cycles whose mean is known, where it also has others."""
        if ends := self.with_ends:
            whole = replace(self, pieces=lambda: [ends], mean_known=True, with_ends=None)
            return whole.with_known_ends() or whole
        if self.form != "spectrum" or not self.has_some_means or np.isfinite(self.stress_span[1]).all():
            return None

        def pieces() -> Iterator[Blocks]:
            for piece in self.blocks():
                if piece.means is not None:
                    is_known = np.isfinite(piece.means)
                    yield Blocks(piece.ranges, piece.counts * is_known, np.where(is_known, piece.means, 0.0))

        return Load("spectrum", self.node, pieces, mean_known=True, years=self.years, checks=self.checks)

    @property
    def has_some_means(self) -> bool:
        return self.mean_known

    def for_each(self, checks: int) -> Self:
        """With a column for each check of a batch."""
        return replace(self, checks=checks)

    @cached_property
    def extremes(self) -> Extremes:
        if self.standard:
            self.shape.check_range()
            each = 1.0 if self.checks is None else np.ones(self.checks)
            return Extremes(self.shape.peak * each, self.shape.cycles * self.cycle_scale * each, 2 * PANELS + 1)
        largest: Numeric = 0.0
        total: Numeric = 0.0
        count = 0
        for piece in self.blocks():
            largest = np.maximum(largest, piece.ranges.max(axis=0, where=piece.counts > 0, initial=0.0))
            total = total + piece.counts.sum(axis=0)
            count += len(piece.ranges)
        return Extremes(self._largest_of_parts() if self.is_unbounded else largest, total, count)

    def _largest_of_parts(self) -> Numeric:
        """For a load made of others, one of which has blocks far out in a tail."""
        raise NotImplementedError

    @cached_property
    def stress_span(self) -> tuple[Numeric, Numeric]:
        """The lowest and highest stress; the highest is infinite where any mean is unknown."""
        lowest: Numeric = np.inf
        highest: Numeric = -np.inf
        for piece in self.blocks():
            means = np.inf if piece.means is None else piece.means
            occurs = piece.counts > 0
            lowest = np.minimum(lowest, (means - piece.ranges / 2).min(axis=0, where=occurs, initial=np.inf))
            highest = np.maximum(highest, (means + piece.ranges / 2).max(axis=0, where=occurs, initial=-np.inf))
        return lowest, highest


@dataclass(frozen=True)
class Loads:
    """The stresses that a case gives: `direct`, `shear`, and any crack sites with their own."""

    by_name: Mapping[str, Load] = field(default_factory=dict)

    def scaled(self, stress: float = 1.0, cycles: float = 1.0) -> "Loads":
        """More cycles stretch a lone standard spectrum, as reading further along its table does."""
        if len(self.by_name) == 1 and (shape := self.leading.standard):
            stretched = replace(shape, cycles=shape.cycles * cycles)
            return Loads({name: replace(it.scaled(stress), standard=stretched) for name, it in self.by_name.items()})
        return Loads({name: load.scaled(stress, cycles) for name, load in self.by_name.items()})

    @property
    def leading(self) -> Load:
        """The one that a scaled loading is quoted by."""
        return next(iter(self.by_name.values()))
