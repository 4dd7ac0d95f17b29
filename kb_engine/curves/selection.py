"""Builds the curve that the rules give for a site."""

from typing import Any

from kb_engine.curves.curve import REFERENCE_CYCLES, SnCurve
from kb_engine.inference import Node, Scope
from kb_engine.packs.model import Curve
from kb_engine.stops import NotCovered, agreed, single
from kb_engine.text import show


def curve_at(scope: Scope, strength: Node) -> tuple[SnCurve, Node]:
    """The curve that applies in a scope, through this strength."""
    found = next(
        ((rule, verdict) for rule in scope.book.of_kind(Curve) if (verdict := scope.applies(rule.applies_when)).true),
        None,
    )
    if found is None:
        raise NotCovered(f"{scope.book.pack.document} has no S-N curve for this site.")
    rule, verdict = found
    read = [strength, *verdict.nodes]

    def value(source: Any) -> Any:
        result, inputs = (None, {}) if source is None else scope.compute(source, rule)
        read.extend(inputs.values())
        return result

    segments = [(single(value(segment.slope)), single(value(segment.to_cycles))) for segment in rule.segments]
    curve = SnCurve(strength.value, segments, single(value(rule.fatigue_limit_cycles)), value(rule.life_factor))
    ends = [REFERENCE_CYCLES * (1 - 1e-12), *(end for _, end in segments if end is not None)]
    if (
        not (agreed(curve.strength > 0) and agreed(curve.life_factor > 0))
        or not all(0.5 <= m <= 20 for m, _ in segments)
        or ends != sorted(ends)
    ):
        raise NotCovered(
            f"{scope.book.cite(rule)} needs a positive strength, slopes of 0.5 to 20, and knees in order from 2e6."
        )
    shape = scope.node("curve_shape")
    if shape.value == "single_slope":
        curve = curve.single_slope()
    # The code's own shape is no assumption.
    read += [shape] if shape.kind != "assumed" else []

    def text() -> str:
        parts = [f"{show(curve.strength)} MPa at 2e6 cycles"]
        for slope, end in curve.segments:
            until = (
                f" to {show(curve.range_at(end * curve.life_factor))} MPa at {show(end * curve.life_factor)} cycles"
                if end
                else ""
            )
            parts.append(f"m = {show(slope)}{until}")
        return "; ".join([*parts, "cut-off there" if curve.cut_off else "no cut-off"])

    node = Node(
        "curve", None, rule.kind, rule.title, uses=read, site=scope.site, book=scope.book, rule=rule, working=text
    )
    return curve, node.remark(rule)
