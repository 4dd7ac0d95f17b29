"""How far a loading's stresses or cycles can be scaled before the check stops passing."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.evaluation.assessment import assess
from kb_engine.evaluation.findings import Findings
from kb_engine.loading import Loads
from kb_engine.loading.forms import MAX_STRESS
from kb_engine.roots import last_true

Axis = Literal["stress", "cycles"]
MOST_CYCLES = 1e15


@dataclass(frozen=True)
class Reach:
    scale: float | None
    """The largest that passes. None if none does; infinite if all do."""
    beyond: Findings
    """The check just past it, which says what stops it."""
    at: Callable[[float], Findings]
    """The check at any scale."""


def size_of(loads: Loads, axis: Axis) -> float:
    """The largest range, or the number of cycles, of the leading stress."""
    extremes = loads.leading.extremes
    return float(extremes.largest_range if axis == "stress" else extremes.total_cycles)


def _passes(found: Findings) -> bool:
    return found.outcome == "pass"


def reach(case: Case, loads: Loads, axis: Axis, is_good: Callable[[Findings], bool] = _passes) -> Reach:
    def run(scale: float) -> Findings:
        return assess(case, lambda *_: loads.scaled(**{axis: float(scale)}))

    def passes(scale: float) -> bool:
        return is_good(run(scale))

    start, size = run(1.0), size_of(loads, axis)
    ratios = [
        node.scalar
        for item in start.sites
        if item.utilisation and item.fatigue and (node := item.fatigue.scope.known("stress_ratio"))
    ]
    guess = 1 / max(ratios) if axis == "stress" and any(ratios) else 1.0
    # Most often the site's own ratio is the answer, and two runs prove it.
    if passes(guess) and not is_good(beyond := run(guess * (1 + 1e-7))):
        return Reach(guess * (1 + 1e-12), beyond, run)
    most = (MAX_STRESS if axis == "stress" else MOST_CYCLES) / size
    if passes(most):
        return Reach(math.inf, start, run)
    tries = (guess * 10.0**power for power in (0, *range(-1, -16, -1), *range(1, 6)))
    inside = next((scale for scale in tries if scale < most and passes(scale)), None)
    if inside is None:
        return Reach(None, start, run)
    scale = math.exp(last_true(lambda log: passes(math.exp(log)), math.log(inside), math.log(most), steps=40))
    return Reach(scale, run(scale * (1 + 1e-7)), run)


def scaled_settings(case: Case, axis: Axis, scale: float) -> Mapping[str, object]:
    """The changes to the case that scale its loading, in the plainest keys that it has."""
    loading = case.source.spec.loading
    assert loading is not None

    def times(written: float | str | None, key: str) -> dict[str, float]:
        unit = "MPa" if key.endswith("stress_range") else None
        value = 1.0 if written is None else case.numbers.node(written, key, unit=unit).scalar
        return {key: float(f"{value * scale:.12g}")}

    parts = list(_parts(loading, "loading"))
    if len(parts) == 1:
        standard = loading.standard_spectrum
        constant = loading.max_stress is None and loading.min_stress is None
        plainest = {
            "stress": {
                "stress_range": loading.stress_range if constant else None,
                "equivalent_stress_range": loading.equivalent_stress_range,
                "standard_spectrum.max_stress_range": standard.max_stress_range if standard else None,
                "weibull.max_stress_range": loading.weibull.max_stress_range if loading.weibull else None,
            },
            "cycles": {"cycles": loading.cycles, "standard_spectrum.cycles": standard.cycles if standard else None},
        }
        for key, written in plainest[axis].items():
            if written is not None:
                return times(written, f"loading.{key}")
    name = "scale" if axis == "stress" else "repeats"
    settings: dict[str, object] = {}
    for part, key in parts:
        if axis == "cycles" and part.periods:
            # Repeating the series would add years, not cycles to each year.
            listed = case.source.value_at(f"{key}.periods")
            assert isinstance(listed, list)
            periods = zip(part.periods, listed, strict=True)
            settings[f"{key}.periods"] = [{**data, **times(period.repeats, name)} for period, data in periods]
        elif key == "loading" or getattr(part, name) is not None:
            settings |= times(getattr(part, name), f"{key}.{name}")
    return settings


def _parts(loading: Loading, key: str) -> Iterator[tuple[Loading, str]]:
    yield loading, key
    if loading.shear:
        yield loading.shear, f"{key}.shear"
    for name, own in loading.sites.items():
        yield from _parts(own, f"{key}.sites.{name}")


def with_fixed_residue(loading: Loading) -> dict[str, str]:
    """A history whose number of repeats is sought does repeat."""
    return {
        f"{key}.residue": "repeating"
        for part, key in _parts(loading, "loading")
        if part.history is not None and not part.residue
    }
