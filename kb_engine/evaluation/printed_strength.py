"""Strength under a standard spectrum, for the code that prints it."""

import math
from collections.abc import Callable
from dataclasses import replace

from kb_engine.curves import SnCurve
from kb_engine.evaluation.miner import Miner
from kb_engine.inference import Node
from kb_engine.loading.load import Load
from kb_engine.loading.standard_spectrum import StandardShape
from kb_engine.roots import last_true
from kb_engine.stops import NotCovered

_NO_STEP = Node("loading", None, "loading")


def _miner(shape: StandardShape, curve: SnCurve) -> Miner:
    return Miner(Load("standard_spectrum", _NO_STEP, standard=shape), curve)


def by_formula(shape: StandardShape, curve: SnCurve) -> float:
    """The largest range at which the spectrum's damage sum is 1."""
    miner = _miner(replace(shape, peak=float(curve.strength)), curve)
    return float(curve.strength) * math.exp(
        last_true(lambda log: miner.total(math.exp(log)).damage <= 1, -5.0, 9.0, 40)
    )


class PrintedStrength:
    """The formula, corrected to pass through the printed strengths."""

    def __init__(self, curve: SnCurve, curve_of_class: Callable[[float], SnCurve]) -> None:
        self._curve, self._curve_of_class = curve, curve_of_class
        self._cells: dict[tuple[float, float, float], float] = {}

    def parts(self, shape: StandardShape) -> tuple[float, float]:
        """The strength by formula, and the ratio that takes it to the print."""
        shape.check_range()
        return by_formula(shape, self._curve), shape.printed_over_formula(float(self._curve.strength), self._cell)

    def _cell(self, shape: StandardShape, strength: float) -> float:
        key = (shape.kappa, shape.cycles, strength)
        if key not in self._cells:
            self._cells[key] = by_formula(shape, self._curve_of_class(strength))
        return self._cells[key]

    def cycles_at(self, shape: StandardShape, peak: float) -> float | None:
        """The number of cycles at which the strength has fallen to `peak`; None outside the printed range."""

        def holds(log: float) -> bool:
            return math.prod(self.parts(replace(shape, cycles=math.exp(log)))) >= peak

        fewest, most = math.log(shape.rule.fewest_cycles), math.log(shape.rule.most_cycles)
        return math.exp(last_true(holds, fewest, most, steps=24)) if holds(fewest) and not holds(most) else None


def fit_kappa(measured: Miner, shape: StandardShape) -> float:
    """The spectrum with the same largest range and cycles that fails at the same scale of stress."""
    measured = replace(measured, dropped=0.0, unlimited_below_limit=False)
    if not measured.stress_ratio:
        raise NotCovered("A loading that does no damage fits no standard spectrum.")
    peak = float(measured.summed[0].largest / measured.stress_ratio)

    def as_damaging(kappa: float) -> bool:
        return bool(_miner(replace(shape, kappa=kappa, peak=peak), measured.curve).total().damage >= 1)

    return round(float(last_true(as_damaging, 1.0, 0.0, steps=30)), 6)
