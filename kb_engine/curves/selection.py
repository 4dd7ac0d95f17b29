"""Builds the curve that the rules give for a site."""

from collections.abc import Sequence
from functools import partial

from kb_engine.curves.curve import REFERENCE_CYCLES, SnCurve
from kb_engine.inference import Node, Scope
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Curve, Expression
from kb_engine.stops import NotCovered, agreed, single
from kb_engine.text import show


def curve_at(scope: Scope, strength: Node) -> tuple[SnCurve, Node]:
    """The curve that applies in a scope, through this strength."""
    rule, conditions = _rule_at(scope)
    read = [strength, *conditions]

    def number(source: Expression) -> Numeric:
        result, inputs = scope.compute_number(source, rule)
        read.extend(inputs.values())
        return result

    def cycles(source: Expression | None) -> float | None:
        return None if source is None else single(number(source))

    segments = [(single(number(segment.slope)), cycles(segment.to_cycles)) for segment in rule.segments]
    low_cycle = next((index for index, segment in enumerate(rule.segments) if not segment.low_cycle), 0)
    curve = SnCurve(strength.number, segments, cycles(rule.fatigue_limit_cycles), number(rule.life_factor), low_cycle)
    ends = [1e-12, *(end for _, end in segments if end is not None)]
    reaches_strength = (segments[-1][1] or REFERENCE_CYCLES) >= REFERENCE_CYCLES * (1 - 1e-12)
    is_positive = agreed(curve.strength > 0) and agreed(curve.life_factor > 0)
    slopes_are_usual = all(0.5 <= slope <= 20 for slope, _ in segments)
    if not is_positive or not slopes_are_usual or ends != sorted(ends) or not reaches_strength:
        raise NotCovered(
            f"{scope.book.cite(rule)} needs a positive strength, slopes of 0.5 to 20, knees in order, "
            "and no cut-off before 2e6 cycles."
        )
    shape = scope.node("curve_shape")
    if shape.value == "single_slope":
        curve = curve.single_slope()
    # The code's own shape is no assumption.
    if shape.kind != "assumed":
        read.append(shape)
    words = partial(_in_words, curve)
    node = Node(
        "curve", None, rule.kind, rule.title, uses=read, site=scope.site, book=scope.book, rule=rule, working=words
    )
    return curve, node.remark(rule)


def _rule_at(scope: Scope) -> tuple[Curve, Sequence[Node]]:
    """The first that applies, and the steps that made it apply."""
    for rule in scope.book.of_kind(Curve):
        verdict = scope.applies(rule.applies_when)
        if verdict.true:
            return rule, verdict.nodes
    raise NotCovered(f"{scope.book.pack.document} has no S-N curve for this site.")


def _in_words(curve: SnCurve) -> str:
    parts = [f"{show(curve.strength)} MPa at 2e6 cycles"]
    if curve.life_factor != 1:
        parts[0] += f", with every endurance then times {show(curve.life_factor)}"
    for slope, end in curve.segments:
        part = f"m = {show(slope)}"
        if end:
            cycles = end * curve.life_factor
            part += f" to {show(curve.range_at(cycles))} MPa at {show(cycles)} cycles"
        parts.append(part)
    parts.append("cut-off there" if curve.cut_off else "no cut-off")
    return "; ".join(parts)
