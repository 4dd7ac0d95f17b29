"""A code's rule for the range that counts, applied to every cycle."""

from collections.abc import Callable

import numpy as np

from kb_engine.formula import FormulaError, evaluate_number, parse
from kb_engine.inference import Node
from kb_engine.loading.load import Blocks
from kb_engine.numeric import Floats, Numeric
from kb_engine.stops import Missing, NotCovered


def per_cycle(effective: Node) -> Callable[[Blocks], Floats] | None:
    """None where each range counts as it is."""
    source = effective.formula
    if source is None:
        raise NotCovered("effective_range must be a formula of stress_range, max_stress and min_stress.")
    if source == "stress_range":
        return None

    def ranges(piece: Blocks) -> Floats:
        def lookup(name: str) -> Numeric:
            if name == "stress_range":
                return piece.ranges
            if name in effective.inputs:
                return effective.inputs[name].number
            means = np.inf if piece.means is None else piece.means
            return means + piece.ranges / 2 if name == "max_stress" else means - piece.ranges / 2

        try:
            return np.maximum(evaluate_number(parse(source), lookup), np.zeros_like(piece.ranges))
        except FormulaError:
            raise Missing(["max_stress"]) from None

    return ranges
