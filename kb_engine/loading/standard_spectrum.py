"""Standard spectra: a continuous shape, summed by quadrature, and tied to printed strengths."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from kb_engine.formula import evaluate, parse
from kb_engine.loading.quadrature import POINTS_BETWEEN_KINKS, between
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.conditions import figure
from kb_engine.packs.model import StandardSpectrum
from kb_engine.packs.rulebook import Rulebook
from kb_engine.stops import NotCovered, agreed, single
from kb_engine.text import show

PANELS = 300
"""Of two Gauss points each, for a spectrum that is shown or whose kinks are not known."""
_GRID = 16


@dataclass(frozen=True)
class StandardShape:
    book: Rulebook
    rule: StandardSpectrum
    kappa: Numeric
    peak: Numeric
    cycles: Numeric

    def check_range(self) -> None:
        fewest, most = self.rule.fewest_cycles, self.rule.most_cycles
        if not agreed((fewest * (1 - 1e-9) <= self.cycles) & (self.cycles <= most * (1 + 1e-9))):
            span = f"{show(fewest)} to {show(most)}"
            raise NotCovered(f"{self.book.cite(self.rule)} covers {span} cycles, not {show(single(self.cycles))}.")

    def _ranges(self, logs: Floats) -> Floats:
        """The range that is exceeded this often, given the logarithm."""
        values = {"kappa": self.kappa, "cycles": self.cycles, "exceedances": np.exp(logs)}
        share: Floats = np.asarray(evaluate(parse(self.rule.shape), values.__getitem__))
        return np.maximum(self.peak * share, 0.0)

    def blocks(self, kinks: Sequence[Numeric] = (), checks: int | None = None) -> tuple[Floats, Floats]:
        """One cycle at the peak, then Gauss points over the logarithm of the exceedances."""
        self.check_range()
        end = np.broadcast_to(np.log(self.cycles), checks or 1)
        few = bool(checks and kinks)
        cuts = [self._log_at(kink, end) for kink in kinks]
        edges = np.vstack([np.linspace(0, end, 2 if few else PANELS + 1), *cuts])
        logs, counts = between(edges, POINTS_BETWEEN_KINKS if few else 2)
        ranges = np.vstack([np.broadcast_to(self.peak, len(end)), self._ranges(logs)])
        counts = np.vstack([np.ones(len(end)), counts])
        return (ranges, counts) if checks else (ranges[:, 0], counts[:, 0])

    def _log_at(self, span: Numeric, end: Floats) -> Floats:
        """Where the falling spectrum passes a range: between two points of a grid, and then of a finer one."""
        low, high = np.zeros_like(end), end
        for _ in range(2):
            logs = np.linspace(low, high, _GRID + 1)
            excess = self._ranges(logs) - span
            after = np.clip((excess > 0).sum(axis=0, keepdims=True), 1, _GRID)
            low, high = (np.take_along_axis(logs, at, 0)[0] for at in (after - 1, after))
        above, below = (np.take_along_axis(excess, at, 0)[0] for at in (after - 1, after))
        share: Floats = np.clip(above / np.maximum(above - below, 1e-300), 0.0, 1.0)
        return low + (high - low) * share

    def printed_over_formula(self, strength: float, by_formula: Callable[[float], Floats]) -> Numeric:
        """The ratio of printed to computed strength, interpolated from the neighbouring printed cells.

        It makes the strength equal the print at each printed cell, and leaves no jump between them. `by_formula` gives
        a class's computed strength in each printed row.
        """
        rows, classes = self.rule.printed, self.rule.classes
        if not rows:
            return 1.0
        ratios = np.zeros(len(rows))
        for at, weight in enumerate(_hats(strength, classes)):
            if weight > 1e-9:
                ratios += weight * np.array([row.strengths[at] for row in rows]) / by_formula(classes[at])
        kappas = sorted({figure(row.kappa) for row in rows})
        ratio: Numeric = 0.0
        for kappa, weight in zip(kappas, _hats(self.kappa, kappas), strict=True):
            own = sorted((row.cycles, ratios[at]) for at, row in enumerate(rows) if figure(row.kappa) == kappa)
            cycles, values = np.array(own).T
            ratio = ratio + weight * np.interp(np.log(self.cycles), np.log(cycles), values)
        return ratio


def _hats(position: Numeric, points: Sequence[float]) -> list[Numeric]:
    """The weight of each point in a straight-line interpolation."""
    return [np.interp(position, points, hat) for hat in np.eye(len(points))]
