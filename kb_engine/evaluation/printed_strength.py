"""Strength under a standard spectrum, for the code that prints it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from kb_engine.curves import SnCurve
from kb_engine.evaluation.miner import Miner
from kb_engine.inference import Node
from kb_engine.loading.load import Load
from kb_engine.loading.standard_spectrum import StandardShape
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.conditions import figure
from kb_engine.roots import last_true, unit_crossing
from kb_engine.stops import NotCovered, single

_NO_STEP = Node("loading", None, "loading")


def _miner(shape: StandardShape, curve: SnCurve, checks: int | None = None) -> Miner:
    return Miner(Load("standard_spectrum", _NO_STEP, standard=shape, checks=checks), curve)


def by_formula(shape: StandardShape, curve: SnCurve, repeats: Numeric = 1.0) -> Numeric:
    """The largest range at which the damage sum of the repeated spectrum is 1."""
    size = np.broadcast(shape.kappa, shape.cycles, repeats)
    miner = _miner(replace(shape, peak=curve.strength), curve, size.size)
    scale = unit_crossing(lambda scale: miner.total(scale, repeats).damage, size.size, np.exp(-5.0), np.exp(9.0))
    strength: Floats = curve.strength * scale
    return strength if size.ndim else float(strength[0])


class PrintedStrength:
    """The formula, corrected to pass through the printed strengths."""

    def __init__(self, load: Load, curve: SnCurve, curve_of_class: Callable[[float], SnCurve]) -> None:
        self._load, self._curve, self._curve_of_class = load, curve, curve_of_class

    @cached_property
    def by_formula(self) -> Numeric:
        return by_formula(self._load.shape, self._curve, self._load.cycle_scale)

    @cached_property
    def correction(self) -> Numeric:
        """The ratio that takes the formula to the print."""
        return self._load.shape.printed_over_formula(single(self._curve.strength), self._printed_rows)

    def _printed_rows(self, strength: float) -> Floats:
        shape = self._load.shape
        kappas, cycles = np.array([(figure(row.kappa), row.cycles) for row in shape.rule.printed]).T
        return np.asarray(by_formula(replace(shape, kappa=kappas, cycles=cycles), self._curve_of_class(strength)))

    def life_scale(self, stress_ratio: Numeric) -> Numeric:
        """How many times the loading can be applied before the strength has fallen to its stress."""
        shape = replace(self._load.shape, peak=stress_ratio * self.by_formula)
        return _miner(shape, self._curve, self._load.checks).life_scale / self._load.cycle_scale


def fit_kappa(measured: Miner, shape: StandardShape) -> float:
    """The spectrum with the same largest range and cycles that fails at the same scale of stress."""
    measured = replace(measured, dropped=0.0, unlimited_below_limit=False)
    if not measured.stress_ratio:
        raise NotCovered("A loading that does no damage fits no standard spectrum.")
    peak = float(measured.summed[0].largest / measured.stress_ratio)

    def as_damaging(kappa: float) -> bool:
        return bool(_miner(replace(shape, kappa=kappa, peak=peak), measured.curve).total().damage >= 1)

    return round(float(last_true(as_damaging, 1.0, 0.0, steps=30)), 6)
