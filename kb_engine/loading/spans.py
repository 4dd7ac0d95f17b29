"""Reads the built-in beam: its influence line, and what a load model's rules may know of it."""

from dataclasses import dataclass, replace

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import InfluenceSpec
from kb_engine.case.values import refuse_lost_unit
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.loading.beams import BeamEffect, beam_line, span_at, supports_of
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.conditions import describe_test
from kb_engine.packs.model import Bounds
from kb_engine.stops import agreed, single
from kb_engine.text import show

SPAN = Bounds.model_construct(ge=0.01, le=500.0)
AT_A_SUPPORT_M = 1e-6


@dataclass(frozen=True, eq=False)
class Beam:
    spans: list[Node]
    position: Node | None
    """None for the middle of a simple span."""
    effect: BeamEffect

    @property
    def steps(self) -> list[Node]:
        return [*self.spans, *filter(None, [self.position])]

    @property
    def is_simple(self) -> bool:
        return len(self.spans) == 1

    @property
    def section(self) -> Numeric:
        return self.position.number if self.position else self.spans[0].number / 2

    @property
    def words(self) -> str:
        lengths = " + ".join(show(span.number) for span in self.spans)
        kind = "simply supported span" if self.is_simple else "continuous beam"
        return f"{kind} of {lengths} m, {self.effect} at {show(self.section)} m"

    @property
    def assumptions(self) -> list[str]:
        if self.position is None:
            return ["The detail is at midspan; influence_line.position_m moves it."]
        return [] if self.is_simple else ["The beam has one stiffness throughout, and its supports do not settle."]

    def line(self) -> tuple[Floats, Floats]:
        """Positions and ordinates. Only moment in a simple span can differ between the checks of a batch."""
        if self.is_simple and self.effect == "moment":
            start, section, span = np.broadcast_arrays(0.0, self.section, self.spans[0].number)
            return np.array([start, section, span]), np.array([start, section * (span - section) / span, start])
        return beam_line(*self._for_one_check(), self.effect)

    def _for_one_check(self) -> tuple[Floats, float]:
        spans = np.array([single(span.number) for span in self.spans])
        return spans, float(np.clip(single(self.section), 0.0, supports_of(spans)[-1]))

    def described(self) -> dict[str, Node]:
        """The facts that a pack can read by declaring them."""
        if self.is_simple:
            own = mean = self.spans[0].number
            distance, beyond = np.minimum(self.section, own - self.section), 0.0
        else:
            spans, section = self._for_one_check()
            index = span_at(spans, section)
            own, mean = spans[index], spans.mean()
            before = section - supports_of(spans)[index]
            distance = min(before, own - before)
            neighbour = index - 1 if before < own - before else index + 1
            beyond = spans[neighbour] if 0 <= neighbour < len(spans) else 0.0
        facts: dict[str, tuple[str, Numeric | str, str | None]] = {
            "beam_effect": ("Effect that the line gives", self.effect, None),
            "span_count": ("Number of spans", float(len(self.spans)), None),
            "own_span": ("Span that holds the detail", own, "m"),
            "span_beyond": ("Span beyond the nearest support", beyond, "m"),
            "mean_span": ("Mean span", mean, "m"),
            "support_distance": ("Distance to the nearest support, over the span", np.round(distance / own, 9), None),
        }
        return {
            name: Node(name, value, "computed", title, unit=unit, uses=self.steps, working="from the beam")
            for name, (title, value, unit) in facts.items()
        }


def read_beam(case: Case, spec: InfluenceSpec, key: str) -> Beam:
    """`key` is that of the line."""
    if spec.spans_m is None:
        span = case.numbers.node(spec.span_m, f"{key}.span_m", SPAN, unit="m", name="span_m")
        spans = [replace(span, symbol="L")]
    else:
        refuse_lost_unit(spec.spans_m, "m", f"{key}.spans_m")
        spans = [
            replace(
                case.numbers.node(written, f"{key}.spans_m[{index}]", SPAN, unit="m"),
                symbol=f"L_{index + 1}",
                title=f"Span {index + 1}",
            )
            for index, written in enumerate(spec.spans_m)
        ]
    effect: BeamEffect = "shear" if spec.effect == "shear" else "moment"
    at = f"{key}.position_m"
    if spec.position_m is None:
        if len(spans) > 1 or effect == "shear":
            raise InputError("is missing: give the detail's distance from the first support.", key=at)
        return Beam(spans, None, effect)
    beam = Beam(spans, case.numbers.node(spec.position_m, at, unit="m", name="position_m"), effect)
    _check_position(beam, at)
    return beam


def _check_position(beam: Beam, key: str) -> None:
    section, length = beam.section, sum(span.number for span in beam.spans)
    if beam.effect == "moment":
        is_on_beam = agreed((section > 0) & (section < length))
    else:
        is_on_beam = agreed((section >= 0) & (section <= length + AT_A_SUPPORT_M))
    if not is_on_beam:
        low, high = ("gt", "lt") if beam.effect == "moment" else ("ge", "le")
        within = describe_test("position_m", Bounds.model_validate({low: 0.0, high: single(length)}), "m")
        raise InputError(f"{show(single(section), 8)} is out of range; it needs {within}.", key=key)
    support: Numeric = 0.0
    for span in beam.spans[:-1] if beam.effect == "shear" else ():
        support = support + span.number
        if agreed(np.abs(section - support) <= AT_A_SUPPORT_M):
            sides = " or ".join(show(single(support) + shift, 8) for shift in (-0.01, 0.01))
            raise InputError(f"is on a support, where the shear differs on each side. Give {sides}.", key=key)
