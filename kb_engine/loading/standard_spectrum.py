"""Standard spectra: a continuous shape, summed by quadrature, and tied to printed strengths."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from kb_engine.formula import evaluate, parse
from kb_engine.packs.conditions import figure
from kb_engine.packs.model import StandardSpectrum
from kb_engine.packs.rulebook import Rulebook
from kb_engine.stops import NotCovered
from kb_engine.text import show

PANELS = 300
_GAUSS = np.array([0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)])


@dataclass(frozen=True)
class StandardShape:
    book: Rulebook
    rule: StandardSpectrum
    kappa: float
    peak: float
    cycles: float

    def check_range(self) -> None:
        if not self.rule.fewest_cycles * (1 - 1e-9) <= self.cycles <= self.rule.most_cycles * (1 + 1e-9):
            span = f"{show(self.rule.fewest_cycles)} to {show(self.rule.most_cycles)}"
            raise NotCovered(f"{self.book.cite(self.rule)} covers {span} cycles, not {show(self.cycles)}.")

    def _ranges(self, exceedances: NDArray[np.float64]) -> NDArray[np.float64]:
        values = {"kappa": self.kappa, "cycles": self.cycles, "exceedances": exceedances}
        return np.maximum(self.peak * evaluate(parse(self.rule.shape), values.__getitem__), 0.0)  # type: ignore[no-any-return]

    def blocks(self, kinks: Sequence[float] = ()) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """One cycle at the peak, then Gauss points over the logarithm of the exceedances."""
        self.check_range()
        edges = np.linspace(0, math.log(self.cycles), PANELS + 1)
        edges = np.union1d(edges, np.interp(kinks, self._ranges(np.exp(edges))[::-1], edges[::-1]))
        widths = np.diff(edges)[:, None]
        exceedances = np.exp(edges[:-1, None] + widths * _GAUSS)
        counts = (exceedances * widths / 2).ravel()
        return np.append(self.peak, self._ranges(exceedances.ravel())), np.append(1.0, counts)

    def printed_over_formula(self, strength: float, by_formula: Callable[["StandardShape", float], float]) -> float:
        """The ratio of printed to computed strength, interpolated from the neighbouring printed cells.

        It makes the strength equal the print at each printed cell, and leaves no jump between them.
        """

        def between(position: float, points: Sequence[float], value_at: Callable[[int], float]) -> float:
            weights = (float(np.interp(position, points, hat)) for hat in np.eye(len(points)))
            return sum(weight * value_at(index) for index, weight in enumerate(weights) if weight > 1e-9)

        def for_kappa(kappa: float) -> float:
            rows = sorted((row for row in self.rule.printed if figure(row.kappa) == kappa), key=lambda row: row.cycles)

            def for_row(index: int) -> float:
                cell, classes = replace(self, kappa=kappa, cycles=rows[index].cycles), self.rule.classes
                return between(strength, classes, lambda at: rows[index].strengths[at] / by_formula(cell, classes[at]))

            return between(math.log(self.cycles), [math.log(row.cycles) for row in rows], for_row)

        kappas = sorted({figure(row.kappa) for row in self.rule.printed})
        return between(self.kappa, kappas, lambda index: for_kappa(kappas[index])) if kappas else 1.0
