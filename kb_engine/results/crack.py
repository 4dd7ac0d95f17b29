"""What a result says of a cracked joint."""

from kb_engine.results.record import Figure, Record


class LifePoint(Record):
    at: float
    """In the result's `life_unit`."""
    depth: float | None
    unstable_strength: float | None
    plastic_strength: float | None


class CrackResult(Record):
    verdict: str
    """In one sentence."""
    threshold_depth: float | None = None
    critical_depth: float | None = None
    cycles_to_final_depth: float | None = None
    figures: tuple[Figure, ...] = ()
    """The answers in the order in which to show them, each with its step."""
    life_unit: str = "cycles"
    peak_stress: float | None = None
    life: tuple[LifePoint, ...] = ()
    inspections: tuple[float, ...] = ()
    """In `life_unit`."""
