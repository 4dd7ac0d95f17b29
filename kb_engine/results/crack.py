"""What a result says of a cracked joint."""

from kb_engine.results.record import Figure, Record
from kb_engine.text import show


def life_words(length: float, unit: str = "") -> str:
    """To four figures, in millions where that is shorter: no life is known to the last cycle."""
    figure = f"{show(length / 1e6)} million" if 1e6 <= length < 1e10 else show(float(f"{length:.4g}"))
    return f"{figure} {unit}".rstrip()


class LifePoint(Record):
    at: float
    """In the result's `life_unit`."""
    depth: float | None
    unstable_strength: float | None
    plastic_strength: float | None


class SegmentResult(Record):
    """One straight line of the hand method."""

    geometry_factor: float
    intercept: float
    down_to: float
    ends_at: float | None = None
    """In `life_unit`."""
    inspection_interval: float | None = None
    """In `life_unit`, under the last period's loading."""


class CrackResult(Record):
    """Sizes are in mm and strengths in MPa. What the case does not allow to be worked out is null."""

    verdict: str
    """In one sentence."""
    depth: float | None = None
    """At the start: as measured, or as the S-N life implies."""
    grows: bool | None = None
    unlimited_life: bool = False
    """The crack never grows to any limit."""
    threshold_depth: float | None = None
    threshold_range: float | None = None
    critical_depth: float | None = None
    """For unstable growth under the peak stress."""
    collapse_depth: float | None = None
    end_depth: float | None = None
    """At the end of the loading."""
    unstable_strength: float | None = None
    """This and the other strengths are at the end of the loading, or at the start if it has no number of cycles."""
    tresca_strength: float | None = None
    von_mises_strength: float | None = None
    plastic_strength: float | None = None
    residual_strength: float | None = None
    governing_mode: str | None = None
    """`unstable growth` or `plastic collapse`."""
    mode_changes: tuple[float, ...] = ()
    """The crack sizes at which the other mode takes over."""
    cycles_to_final_depth: float | None = None
    crossings_to_final_depth: float | None = None
    years_to_final_depth: float | None = None
    cycles_to_failure: float | None = None
    """From the start, to fracture, collapse or a crack through the section, whichever is known to come first."""
    crossings_to_failure: float | None = None
    years_to_failure: float | None = None
    remaining_cycles: float | None = None
    """From the end of the loading, to failure or the final depth."""
    remaining_crossings: float | None = None
    remaining_years: float | None = None
    figures: tuple[Figure, ...] = ()
    """The answers in the order in which to show them, each with its step."""
    life_unit: str = "cycles"
    """`years`, `crossings` or `cycles`: the first that the loading has."""
    service: float | None = None
    """The length of the loading, in `life_unit`."""
    peak_stress: float | None = None
    life: tuple[LifePoint, ...] = ()
    inspections: tuple[float, ...] = ()
    """In `life_unit`."""
    segments: tuple[SegmentResult, ...] = ()
