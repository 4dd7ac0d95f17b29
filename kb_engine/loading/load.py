"""Loading as the damage sum sees it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from kb_engine.inference import Node
from kb_engine.loading.standard_spectrum import StandardShape

Floats = NDArray[np.float64]
Form = Literal["constant", "equivalent", "spectrum", "standard_spectrum"]


@dataclass(frozen=True)
class Blocks:
    """Cycles along the first axis. In a batch, a second axis runs over the checks."""

    ranges: Floats
    counts: Floats
    means: Floats | None = None
    """Infinite for a block whose mean is not known, which no rule can take for compression."""

    def scaled(self, stress: Any, cycles: Any = 1.0) -> "Blocks":
        def times(values: Floats, factor: Any) -> Floats:
            return values if isinstance(factor, float) and factor == 1 else values * factor

        means = self.means
        if means is not None and not (isinstance(stress, float) and stress == 1):
            means = np.where(np.isinf(means), np.inf, np.where(np.isinf(means), 0, means) * stress)
        return Blocks(times(self.ranges, stress), times(self.counts, cycles), means)


@dataclass(frozen=True)
class Extremes:
    largest_range: Any
    total_cycles: Any
    blocks: int


@dataclass(frozen=True, eq=False)
class Load:
    form: Form
    node: Node
    """How the trace tells of it."""
    pieces: Callable[[], Iterable[Blocks]] = tuple
    """The cycles as read, in pieces that fit in memory. It may be called many times."""
    mean_known: bool = False
    stress_scale: Any = 1.0
    cycle_scale: Any = 1.0
    years: Any = None
    """The time that the cycles stand for."""
    for_whole_life: bool = False
    """It already stands for the design life, so it is not scaled to it."""
    standard: StandardShape | None = None
    has_heaviest: bool = True
    """False for a model's typical vehicles, which cannot show that no range exceeds the fatigue limit."""

    def blocks(self, kinks: Sequence[float] = ()) -> Iterator[Blocks]:
        """`kinks` are the ranges at which a continuous spectrum must be cut to be summed exactly."""
        if self.standard:
            yield Blocks(*self.shape.blocks(kinks)).scaled(1.0, self.cycle_scale)
        for piece in self.pieces():
            yield piece.scaled(self.stress_scale, self.cycle_scale)

    @property
    def shape(self) -> StandardShape:
        assert self.standard is not None
        return replace(self.standard, peak=self.standard.peak * self.stress_scale)

    def scaled(self, stress: Any = 1.0, cycles: Any = 1.0, **changes: Any) -> "Load":
        return replace(self, stress_scale=self.stress_scale * stress, cycle_scale=self.cycle_scale * cycles, **changes)

    @cached_property
    def extremes(self) -> Extremes:
        largest: Any = 0.0
        total: Any = 0.0
        count = 0
        for piece in self.blocks():
            largest = np.maximum(largest, piece.ranges.max(axis=0, where=piece.counts > 0, initial=0.0))
            total = total + piece.counts.sum(axis=0)
            count += len(piece.ranges)
        return Extremes(largest, self.shape.cycles * self.cycle_scale if self.standard else total, count)

    @cached_property
    def stress_span(self) -> tuple[Any, Any]:
        """The lowest and highest stress; the highest is infinite where any mean is unknown."""
        lowest: Any = np.inf
        highest: Any = -np.inf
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
            return Loads({name: load.scaled(stress, standard=stretched) for name, load in self.by_name.items()})
        return Loads({name: load.scaled(stress, cycles) for name, load in self.by_name.items()})

    @property
    def leading(self) -> Load:
        """The one that a scaled loading is quoted by."""
        return next(iter(self.by_name.values()))
