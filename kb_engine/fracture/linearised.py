"""The hand method: strength falls along straight lines against ΣnΔσ³, one for each idealised weld."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import cast

import numpy as np

from kb_engine.case.crack import SegmentSpec
from kb_engine.errors import InputError
from kb_engine.fracture.course import Course
from kb_engine.fracture.geometry import FACTOR
from kb_engine.fracture.growth import Growth, Period
from kb_engine.fracture.intensity import Intensity
from kb_engine.fracture.method import offered
from kb_engine.fracture.service import accumulated
from kb_engine.fracture.study import Study, computed
from kb_engine.inference import Node, Scope
from kb_engine.inference.node import Details
from kb_engine.loading.forms import POSITIVE, SHARE
from kb_engine.stops import Missing, NotCovered, gather
from kb_engine.text import show

MISMATCH = 0.1
"""By how much given lines may miss each other where they change, as rounded figures do."""


@dataclass(frozen=True)
class Line:
    factor: Node
    intercept: Node
    slope: Node
    down_to: float

    def sum_at(self, strength: float) -> float:
        return float((self.intercept.scalar - strength) / self.slope.scalar)

    def strength_at(self, total: float) -> float:
        return float(self.intercept.scalar - self.slope.scalar * total)


def _line(scope: Scope, number: int, factor: Node, intercept: Node, down_to: float) -> Line:
    slope = scope.within(None, {"segment_factor": factor}).node("segment_slope")
    return Line(factor, intercept, replace(slope, name=f"segment_slope[{number}]"), down_to)


def given_lines(study: Study, segments: list[SegmentSpec]) -> list[Line]:
    lines: list[Line] = []
    for index, segment in enumerate(segments):
        key, read = f"crack.segments[{index}]", study.case.numbers.node
        if (segment.down_to is None) != (index == len(segments) - 1):
            raise InputError("every line but the last needs down_to, and the last has none.", key=key)
        factor = replace(read(segment.geometry_factor, f"{key}.geometry_factor", FACTOR), symbol="M")
        intercept = replace(read(segment.intercept, f"{key}.intercept", POSITIVE, unit="MPa"), symbol="P_s")
        down_to = (
            0.0 if segment.down_to is None else read(segment.down_to, f"{key}.down_to", POSITIVE, unit="MPa").scalar
        )
        factor.keys = ["crack.segments"]
        line = _line(study.geometry.scope, index + 1, factor, intercept, down_to)
        if down_to >= (lines[-1].down_to if lines else intercept.scalar):
            raise InputError("must be below the strength at which this line starts.", key=f"{key}.down_to")
        lines.append(_joined(lines[-1], line, index, key) if lines else line)
    return lines


def _joined(before: Line, line: Line, index: int, key: str) -> Line:
    """Lowered, if it starts above the end of the line before: a crack never gains strength."""
    meets = before.down_to
    start = line.strength_at(before.sum_at(meets))
    if abs(start - meets) > MISMATCH * meets or start <= line.down_to:
        cause = (
            f"starts at {show(start)} MPa where the line before ends at {show(meets)} MPa; check it and the constants."
        )
        raise InputError(cause, key=key)
    if start <= meets:
        return line
    words = f"lowered by {show(start - meets)} MPa, to meet the line before at {show(meets)} MPa"
    details: Details = {
        "name": f"segment_intercept[{index + 1}]",
        "uses": [line.intercept, before.slope],
        "working": words,
    }
    return replace(line, intercept=offered("segment_intercept", line.intercept.scalar - (start - meets), **details))


def derived_lines(study: Study, depth: Node, ratios: list[float | int | str] | None) -> list[Line]:
    """Chords of the integrated curve, between the initial crack, the chosen sizes and the curve's end."""
    geometry, scope = study.geometry, study.geometry.scope
    names = ("fracture_toughness", "growth_constant", "growth_exponent", "full_size")
    gather(lambda: scope.nodes(*names), lambda: geometry.curve)
    (toughness, constant, exponent, full), curve = scope.nodes(*names), geometry.curve
    if ratios is None:
        chosen = scope.node("usual_segment_ends")
    else:
        ends = [study.case.numbers.node(it, f"crack.segment_ends[{at}]", SHARE).scalar for at, it in enumerate(ratios)]
        chosen = Node("segment_ends", ends, "given", "segment_ends", keys=["crack.segment_ends"])
    sizes = {ratio * full.scalar for ratio in cast(Sequence[float], chosen.value)}
    inside = [size for size in sizes if depth.scalar < size < curve.high]
    growth = Growth(curve, depth.scalar, constant.scalar, exponent.scalar, Period.without_threshold(1.0))
    points = [
        (size, growth.when(size), float(toughness.scalar / curve.at(size)))
        for size in (depth.scalar, *sorted(inside), curve.high)
    ]
    lines = []
    for number, ((first, before, top), (last, after, bottom)) in enumerate(pairwise(points), 1):
        if bottom >= top or after <= before:
            raise NotCovered(f"The strength does not fall from {show(first)} to {show(last)} mm, so no line fits it.")
        words = f"({show(top)} − {show(bottom)}) / {show(after - before)}, from {show(first)} to {show(last)} mm"
        uses = [depth, chosen, toughness, constant]
        chord = offered(
            "chord_slope", (top - bottom) / (after - before), name=f"chord[{number}]", uses=uses, working=words
        )
        factor = replace(
            scope.within(None, {"chord_slope": chord}).node("fitted_factor"), name=f"fitted_factor[{number}]"
        )
        details: Details = {
            "name": f"segment_intercept[{number}]",
            "uses": [chord],
            "working": "the chord, carried back to no cycles",
        }
        intercept = offered("segment_intercept", top + chord.scalar * before, **details)
        lines.append(_line(scope, number, factor, intercept, bottom))
    return lines


class Linearised(Course):
    def __init__(self, study: Study, lines: list[Line], totals: list[float], depth: Node | None) -> None:
        """`totals` holds each period's ΣnΔσ³. A crack that is weaker than the first line's start begins further on."""
        assert study.service is not None
        self._geometry, self._service, self.lines, self.totals = study.geometry, study.service, lines, totals
        self._depth, self._toughness = depth, study.geometry.scope.node("fracture_toughness")
        start = self._geometry.at(depth, "start").node("unstable_strength") if depth else None
        self._spent = self._sum_at(start.scalar) if start else 0.0
        uses = [self._service.node, *(node for line in lines for node in (line.intercept, line.slope)), start]
        words = "; ".join(
            f"from {show(line.intercept.scalar)} MPa with M = {show(line.factor.scalar)}, to {show(line.down_to)} MPa"
            for line in lines
        )
        self.node = computed("growth", None, "Straight lines", None, uses, working=words, ref=lines[0].slope.citation)

    def _sum_at(self, strength: float) -> float:
        passed = 0.0
        for line in self.lines:
            if strength >= line.down_to:
                return max(passed, line.sum_at(strength))
            passed = line.sum_at(line.down_to)
        return math.inf

    def _line_at(self, time: float) -> tuple[Line | None, float]:
        total = self._spent + accumulated(self.totals, time)
        return next((line for line in self.lines if total <= line.sum_at(line.down_to) * (1 + 1e-12)), None), total

    @cached_property
    def _ahead(self) -> Intensity:
        curve = self._geometry.curve
        return curve.beyond(self._depth.scalar) if self._depth else curve

    def unstable_at(self, time: float) -> float | None:
        line, total = self._line_at(time)
        return max(line.strength_at(total), line.down_to) if line else None

    def size_at(self, time: float) -> float | None:
        strength = self.unstable_at(time)
        try:
            level = self._toughness.scalar / strength if strength else math.inf
            size = self._ahead.first_reaching(level * (1 - 1e-12))
        except (Missing, NotCovered):
            return None
        is_too_small = not self._depth and level < self._ahead.values[0]
        return None if math.isinf(size) or is_too_small else size

    def when_unstable(self, strength: float) -> float:
        left = self._sum_at(strength) - self._spent
        for index, total in enumerate(self.totals):
            if left <= 0:
                return index
            if total and (left <= total or index == len(self.totals) - 1):
                return index + left / total
            left -= total
        return math.inf

    def when(self, size: float) -> float:
        ahead = self._ahead
        if size > ahead.high:
            return math.inf
        highest = max(float(ahead.at(size)), float(np.max(ahead.values, where=ahead.sizes <= size, initial=0)))
        return self.when_unstable(self._toughness.scalar / highest * (1 + 1e-14))

    def when_through(self) -> float:
        floor = self.lines[-1].down_to
        return self.when_unstable(floor) if not floor or self._geometry.reaches_through else math.inf

    def horizon(self, sizes: list[float]) -> float:
        ends_short = self.lines[-1].down_to or any(size > self._ahead.high for size in sizes)
        return self.when(self._ahead.high) if ends_short and not self._geometry.reaches_through else math.inf

    def scope_at(self, time: float, label: str) -> Scope:
        (line, total), size = self._line_at(time), self.size_at(time)
        assert line is not None
        words = f"after {show(self._service.measure(time))} {self._service.unit}"
        if self._spent > 1e-9 * total:
            words += f", with {show(self._spent)} that the initial crack stands for"
        cubes = offered("cube_sum", total, site=label, uses=[self.node], working=words)
        local = {"segment_intercept": line.intercept, "segment_slope": line.slope, "cube_sum": cubes}
        strength = replace(
            self._geometry.scope.within(label, local).node("segment_strength"), quantity="unstable_strength"
        )
        if size is None:
            return self._geometry.scope.within(label, {"unstable_strength": strength})
        words = "the size at which Kc / (M·√(πa)) is this strength"
        factor = self._geometry.at(size, f"{label}_size").node("magnification")
        return self._geometry.at(size, label, {"unstable_strength": strength}, uses=[strength, factor], working=words)
