"""Ranges that follow a Weibull distribution: a share exp(-(range / q) ** shape) of the cycles exceeds a range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.model import WeibullSpec
from kb_engine.case.values import is_worked_out
from kb_engine.loading import forms
from kb_engine.loading.load import TINY, Blocks, Extremes, Load
from kb_engine.loading.quadrature import POINTS_BETWEEN_KINKS, between
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Bounds
from kb_engine.text import show

SHAPE = Bounds.model_construct(ge=0.3, le=5.0)
CYCLES = Bounds.model_construct(ge=10.0, le=1e18)

_RARITIES = np.array([0, 0.01, 0.25, 2, 8, 20, 40, 70, 110, 170])
"""The edges of the panels, as -ln of the share exceeded. They reach far past the range that is exceeded once."""
_FINE_RARITIES = np.array(sorted(set(np.linspace(_RARITIES[:-1], _RARITIES[1:], 17).flat)))
_FINE_POINTS = 4
"""For a spectrum that is shown or whose kinks are not known."""
_SHOWN_BINS = np.arange(1, 20) / 20
BLOCKS = (len(_FINE_RARITIES) + len(_SHOWN_BINS)) * _FINE_POINTS


@dataclass(frozen=True, eq=False)
class Weibull(Load):
    """More cycles are more of the same distribution."""

    exponent: Numeric = field(kw_only=True)
    peak: Numeric = field(kw_only=True)
    """The range that is exceeded once in `cycles`."""
    cycles: Numeric = field(kw_only=True)

    @property
    def is_continuous(self) -> bool:
        return True

    @property
    def is_unbounded(self) -> bool:
        return True

    def _range_at(self, rarity: Numeric) -> Numeric:
        return self.peak * self.stress_scale * (rarity / np.log(self.cycles)) ** (1 / self.exponent)

    def _rarity_of(self, span: Numeric) -> Numeric:
        with np.errstate(over="ignore"):
            rarity = np.power(span / np.maximum(self._range_at(1.0), TINY), self.exponent)
        within: Numeric = np.minimum(rarity, _RARITIES[-1])
        return within

    def blocks(self, kinks: Sequence[Numeric] = ()) -> Iterator[Blocks]:
        few = bool(self.checks and kinks)
        spans = kinks if few else [*kinks, *(share * self.extremes.largest_range for share in _SHOWN_BINS)]
        each = np.ones(self.checks or 1)
        cuts = [self._rarity_of(span) * each for span in spans]
        edges = np.vstack([np.outer(_RARITIES if few else _FINE_RARITIES, each), *cuts])
        logs, shares = between(-edges, POINTS_BETWEEN_KINKS if few else _FINE_POINTS)
        ranges, counts = np.asarray(self._range_at(-logs)), shares * self.cycles * self.cycle_scale
        yield Blocks(ranges, counts) if self.checks else Blocks(ranges[:, 0], counts[:, 0])

    @cached_property
    def extremes(self) -> Extremes:
        """The largest range is the one exceeded once in all the cycles, and at least that which the case gives."""
        total = self.cycles * self.cycle_scale * (1.0 if self.checks is None else np.ones(self.checks))
        return Extremes(self._range_at(np.log(np.maximum(total, self.cycles))), total, BLOCKS)


def weibull(case: Case, given: WeibullSpec, key: str) -> Load:
    at = f"{key}.weibull"
    shape = case.numbers.node(given.shape, f"{at}.shape", SHAPE)
    peak = case.numbers.node(given.max_stress_range, f"{at}.max_stress_range", forms.STRESS_RANGE, unit="MPa")
    cycles = case.numbers.node(given.cycles, f"{at}.cycles", CYCLES)
    steps = [shape, peak, cycles]
    text = f"Weibull distribution, h = {show(shape.value)}, "
    text += f"{show(peak.value)} MPa exceeded once in {show(cycles.value)} cycles"
    node = forms.load_node(key, text, list(filter(is_worked_out, steps)), keys=forms.keys_of(steps))
    return Weibull("spectrum", node, has_heaviest=False, exponent=shape.number, peak=peak.number, cycles=cycles.number)
