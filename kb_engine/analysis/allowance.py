"""The stress range that a code allows, and the causes by which it differs from another's."""

import math
from dataclasses import dataclass

from kb_engine.analysis.scaling import reach, size_of
from kb_engine.case.binding import Case
from kb_engine.curves import REFERENCE_CYCLES
from kb_engine.evaluation.findings import Findings
from kb_engine.loading import Loads
from kb_engine.results.record import Record

CAUSES = ("classification", "size", "partial_factors", "curve_shape")
RARE_CAUSES = ("cap", "loading")
"""Shown only where they act."""


class Allowance(Record):
    """The largest stress range that one code allows under its loading, as a product of causes."""

    code: str
    allowed_range: float | None = None
    site: str | None = None
    classification: float | None = None
    """MPa: the category's strength with the factors that belong to the joint, against the stress given."""
    size: float | None = None
    partial_factors: float | None = None
    curve_shape: float | None = None
    """What remains of the fatigue check: slopes, knees and cut-offs, mean stress, and stresses that act together."""
    cap: float | None = None
    """Under 1 where another check, such as that on yield, fails first."""
    margin: float | None = None
    """The allowed range over the loading's own."""
    note: str | None = None


class Difference(Record):
    """One code's margin over the reference code's. The causes multiply to the ratio.

    Under one loading it is also the ratio of the allowed ranges.
    """

    code: str
    reference: str
    ratio: float
    classification: float
    size: float
    partial_factors: float
    curve_shape: float
    cap: float = 1.0
    loading: float = 1.0
    """The reference's equivalent range over this code's, both on the reference's first slope."""


@dataclass(frozen=True)
class Weighed:
    """An allowance with all its causes, and what it takes to weigh one loading against another."""

    allowance: Allowance
    loads: Loads
    slope: float

    def equivalent_range(self, slope: float) -> float:
        """At 2 million cycles, on one slope with no limit."""
        largest = size_of(self.loads, "stress")
        pieces = self.loads.leading.blocks()
        total = sum(float((piece.counts * (piece.ranges / largest) ** slope).sum()) for piece in pieces)
        return largest * math.pow(total / REFERENCE_CYCLES, 1 / slope)


def allowance_of(findings: Findings) -> tuple[Allowance, Weighed | None]:
    """For a check that has a verdict."""
    case, code, loads = findings.case, findings.case.book.pack.key, findings.loads
    if loads is None or not (size := size_of(loads, "stress")):
        return Allowance(code=code), None
    by_fatigue = reach(case, loads, "stress", _fatigue_passes)
    if by_fatigue.scale is None or math.isinf(by_fatigue.scale):
        return Allowance(code=code), None
    scale, notes = by_fatigue.scale, []
    if loads.leading.form == "equivalent":
        notes.append("The allowed range is the equivalent one, at 2 million cycles.")
    at_limit = by_fatigue.at(scale * (1 - 1e-9))
    if at_limit.fails:
        capped = reach(case, loads, "stress", lambda found: _fatigue_passes(found) and not found.fails)
        if capped.scale is None:
            return Allowance(code=code), None
        scale = capped.scale
        notes += [f"Capped by: {check.node.title}." for check in capped.beyond.checks if check.fails][:1]
    elif at_limit.undetermined:
        notes.append(_caveat(at_limit))
    elif _fatigue_is_open(by_fatigue.beyond):
        notes.append("A higher range needs more facts, or is not covered.")
    scopes = [item.fatigue.scope for item in findings.sites if item.fatigue and item.utilisation]
    scope = max(scopes, key=lambda scope: scope.node("stress_ratio").scalar)
    names = ("design_strength", "partial_factor", "size_factor", "load_factor", "largest_range", "slope")
    design, partial, size_factor, load_factor, largest, slope = (float(node.scalar) for node in scope.nodes(*names))
    if not largest:
        return Allowance(code=code, allowed_range=scale * size, margin=scale), None
    at_two_million = design / (load_factor * largest / size)
    on_life = _life_margin_on_stress(case, loads, scope.node("life_margin").scalar, by_fatigue.scale)
    allowance = Allowance(
        code=code,
        allowed_range=scale * size,
        site=scope.site,
        classification=at_two_million * partial / size_factor,
        size=size_factor,
        partial_factors=1 / (partial * on_life),
        curve_shape=by_fatigue.scale * on_life * size / at_two_million,
        cap=scale / by_fatigue.scale,
        margin=scale,
        note=" ".join(notes) or None,
    )
    return allowance, Weighed(allowance, loads, slope)


def _life_margin_on_stress(case: Case, loads: Loads, margin: float, scale: float) -> float:
    """What a margin on life costs in stress. That depends on the slopes that the loading meets, so it is sought."""
    if margin == 1:
        return 1.0
    without = reach(case, loads.scaled(cycles=1 / margin), "stress", _fatigue_passes).scale
    return without / scale if without and math.isfinite(without) else 1.0


def _fatigue_is_open(found: Findings) -> bool:
    return any(item.fatigue and item.utilisation is None for item in found.sites)


def _fatigue_passes(found: Findings) -> bool:
    """Whatever limits such as that on yield say, or still need."""
    return not _fatigue_is_open(found) and not any(check.fails for check in found.fatigue_checks)


def _caveat(found: Findings) -> str:
    needed = ", ".join(dict.fromkeys(found.open_facts))
    return f"So high a range also needs {needed}." if needed else "So high a range is outside a limit of the code."


def difference(other: Weighed, reference: Weighed) -> Difference:
    def of(name: str) -> float:
        return float(getattr(other.allowance, name) / getattr(reference.allowance, name))

    loading = reference.equivalent_range(reference.slope) / other.equivalent_range(reference.slope)
    causes = {name: of(name) for name in ("classification", "size", "partial_factors", "cap")}
    return Difference(
        code=other.allowance.code,
        reference=reference.allowance.code,
        ratio=of("margin"),
        loading=loading,
        curve_shape=of("margin") / loading / math.prod(causes.values()),
        **causes,
    )
