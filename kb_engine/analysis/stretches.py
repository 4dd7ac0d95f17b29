"""Finds where a verdict changes along one number, when categories and factors step along the way."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import groupby, pairwise

import numpy as np

PER_DECADE = 6
PRECISION = 1e-9
MAX_TRIALS = 3000
DIGITS = 7


@dataclass(frozen=True)
class Trial:
    at: float
    outcome: str
    """A result's outcome, or `invalid` where the case makes no sense at this value."""
    rows: Hashable = None
    """The rows and categories in force. Where they change, the verdict may jump."""
    margin: float | None = None
    """The worst check over its limit."""


@dataclass(frozen=True)
class Stretch:
    """Values that all pass, and the trials just outside them (None at the end of the search)."""

    low: float
    high: float
    below: Trial | None
    above: Trial | None


def grid(low: float, high: float) -> list[float]:
    if low <= 0:
        return sorted({*np.linspace(low, high, 41).tolist(), *(grid(high * 1e-6, high) if high > 0 else ())})
    return [float(at) for at in np.geomspace(low, high, max(9, int(np.log10(high / low) * PER_DECADE) + 1))]


def passing_stretches(judge: Callable[[float], Trial], points: Sequence[float]) -> tuple[list[Stretch], list[Trial]]:
    """Tries each point, then closes in on every change of verdict or of rows between two neighbours."""
    trials = [judge(at) for at in points]
    if not any(trial.outcome == "pass" for trial in trials):
        trials = sorted([*trials, *_around_best(judge, trials)], key=lambda trial: trial.at)
    pending = list(pairwise(trials))
    while pending and len(trials) < MAX_TRIALS:
        left, right = pending.pop()
        worth_it = "pass" in (left.outcome, right.outcome) or "invalid" not in (left.outcome, right.outcome)
        wide = right.at - left.at > PRECISION * max(abs(left.at), abs(right.at), 1e-6)
        if wide and worth_it and (left.outcome, left.rows) != (right.outcome, right.rows):
            trials.append(middle := judge((left.at + right.at) / 2))
            pending += [(left, middle), (middle, right)]
    trials.sort(key=lambda trial: trial.at)
    stretches = []
    for passes, run in groupby(range(len(trials)), key=lambda index: trials[index].outcome == "pass"):
        if passes:
            indices = list(run)
            first, last = indices[0], indices[-1]
            below = trials[first - 1] if first > 0 else None
            above = trials[last + 1] if last + 1 < len(trials) else None
            stretches.append(Stretch(trials[first].at, trials[last].at, below, above))
    return stretches, trials


def _around_best(judge: Callable[[float], Trial], trials: Sequence[Trial]) -> list[Trial]:
    """A narrow optimum can lie between two points of the grid."""
    extra: list[Trial] = []
    for _ in range(8):
        rated = [index for index, trial in enumerate(trials) if trial.margin is not None]
        best = min(rated, key=lambda index: trials[index].margin or 0, default=0)
        if best in (0, len(trials) - 1):
            break
        trials = [judge(float(at)) for at in np.linspace(trials[best - 1].at, trials[best + 1].at, 7)]
        extra += trials
    return extra


def rounded(value: float, *, up: bool, digits: int = DIGITS) -> float:
    """To the safe side."""
    return float(Context(prec=digits, rounding=ROUND_CEILING if up else ROUND_FLOOR).plus(Decimal(repr(float(value)))))
