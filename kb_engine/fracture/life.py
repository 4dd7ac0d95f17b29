"""Follows a crack over its life: when it reaches each limit, how strong it is, and when to inspect."""

import math
from dataclasses import dataclass

import numpy as np

from kb_engine.errors import InputError
from kb_engine.evaluation.checks import Checked
from kb_engine.fracture.course import Course
from kb_engine.fracture.linearised import Linearised
from kb_engine.fracture.study import Study, computed
from kb_engine.fracture.tolerance import MODES, strengths
from kb_engine.inference import Node
from kb_engine.numeric import Floats, Mask
from kb_engine.results.crack import LifePoint, SegmentResult, life_words
from kb_engine.roots import last_true
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show, with_unit

MAX_INSPECTIONS = 500
PLOTTED = 40


@dataclass(frozen=True)
class End:
    time: float
    event: str
    """Completes "until …"."""
    basis: Node | None = None


class Life:
    def __init__(self, study: Study, course: Course) -> None:
        assert study.service is not None
        self.study, self.course, self.service, self.geometry = study, course, study.service, study.geometry
        answers, peak = study.answers, study.geometry.scope.known("design_peak")
        collapse, final = answers.get("collapse_depth"), study.case.facts.get("final_depth")
        ends = [End(course.when_through(), "the crack is through the section", self.geometry.full_size)]
        if collapse:
            ends.append(End(course.when(collapse.scalar), "the section collapses", collapse))
        if peak and "toughness" in answers:
            ends.append(End(course.when_unstable(peak.scalar), "the crack runs", answers.get("critical_depth", peak)))
        self.failure = min(reversed(ends), key=lambda end: end.time)
        self.final: End | None = None
        if final:
            self.final = End(course.when(final.scalar), f"the crack is {with_unit(final.scalar, 'mm')}", final)
        self.first = self.final if self.final and self.final.time < self.failure.time else self.failure
        self.horizon = course.horizon([node.scalar for node in (collapse, final) if node])
        self.judged = bool(final or (peak and "toughness" in answers))
        """Whether the case sets a limit that a crack could be accepted against."""

    def follow(self) -> None:
        study, end = self.study, self.service.end
        last = min(self.first.time, self.horizon)
        if end and end < self.failure.time and end <= self.horizon:
            scope = self.course.scope_at(end, "end")
            study.answer("end_depth", scope.known("crack_size"))
            strengths(study, scope)
        self._lives()
        if math.isfinite(last):
            study.deepest = self.course.size_at(last)
        if self.first.time > self.horizon and not self.geometry.own:
            # Nothing bounds the crack, so the size at which it is no longer followed means nothing.
            study.deepest, last = None, min(end, last)
        study.attempt(self._judge)
        self._mode_changes()
        self._inspections(min(self.first.time, self.horizon))
        self._plot(last if math.isfinite(last) else end)

    def _tell(self, pattern: str, title: str, end: End, since: float = 0.0) -> None:
        for unit in self.service.lengths:
            name, spent = pattern.format(unit), self.service.measure(since, unit)
            length = self.service.measure(end.time, unit) - spent
            words = f"until {end.event}"
            if since:
                words += f", less the {show(spent)} of the loading"
            uses = [self.course.node, end.basis]
            self.study.answer(name, computed(name, length, title, unit, uses, working=words, ref=self.course.node.ref))

    def _lives(self) -> None:
        def known(end: End) -> bool:
            return math.isfinite(end.time) and end.time <= self.horizon

        if self.final and known(self.final) and self.final.time <= self.failure.time:
            self._tell("{}_to_final_depth", f"Life until {self.final.event}", self.final)
        elif self.final and known(self.failure):
            text = f"The final depth is never reached: {self.failure.event} first."
            self.study.warnings.append(text)
            self.study.nodes.append(
                computed("final_not_reached", None, text, None, [self.final.basis, self.failure.basis])
            )
        if known(self.failure):
            self._tell("{}_to_failure", f"Life until {self.failure.event}", self.failure)
        if known(self.first) and 0 < self.service.end < self.first.time:
            self._tell("remaining_{}", "Life left after the loading", self.first, self.service.end)

    def _span(self, time: float) -> str:
        return life_words(self.service.measure(time), self.service.unit)

    def _judge(self) -> None:
        study, end, first = self.study, self.service.end, self.first
        if math.isinf(first.time) and math.isinf(self.horizon):
            study.fields["unlimited_life"], study.lasts = True, self.judged
            study.verdict = "The crack comes to rest before it reaches any limit."
            study.nodes.append(self.course.node)
            return
        if first.time > self.horizon:
            first = End(self.horizon, f"the crack leaves the M-curve at {with_unit(self.geometry.curve.high, 'mm')}")
            if not self.geometry.own and (not end or end > self.horizon):
                raise Missing(["final_depth"] if not end else self.geometry.scope.facts_behind(["full_size"]))
            if end > self.horizon or not end:
                raise NotCovered(f"After {self._span(first.time)} {first.event}, short of any limit; extend the curve.")
            if not self.geometry.own:
                study.verdict = "The crack grows; the case sets no limit to it."
                return
        if not end:
            study.verdict = f"The crack grows: it takes {self._span(first.time)} until {first.event}."
            return
        unit, uses = self.service.unit, [self.course.node, first.basis]
        name = f"{unit}_to_{'final_depth' if first is self.final else 'failure'}"
        life = study.answers.get(name) if first is self.first else None
        life = life or computed(
            "covered_life", self.service.measure(first.time), f"Life until {first.event}", unit, uses
        )
        used = computed("service", self.service.measure(end), "Length of the loading", unit, [self.service.node])
        if (self.judged or end > first.time) and study.check("life", "Loading against life", used, life, Checked).fails:
            study.verdict = f"After {self._span(first.time)} {first.event}, before the {self._span(end)} are over."
        else:
            study.lasts = self.judged
            study.verdict = f"It takes {self._span(first.time)} until {first.event}; the loading is {self._span(end)}."

    def _mode_changes(self) -> None:
        study, geometry = self.study, self.geometry
        start, toughness = study.answers.get("depth"), study.answers.get("toughness")
        if not (start and toughness and study.deepest and "start_plastic_strength" in study.answers):
            return

        def collapses_first(sizes: Floats) -> Mask:
            return geometry.at(sizes).node("plastic_strength").array < toughness.scalar / geometry.curve.at(sizes)

        sizes = geometry.curve.beyond(start.scalar, [study.deepest]).sizes
        sizes = sizes[sizes <= study.deepest]
        modes = collapses_first(sizes)
        at = np.flatnonzero(modes[1:] != modes[:-1])
        if not len(at):
            return
        found = last_true(lambda trial: collapses_first(trial) == modes[at], sizes[at], sizes[at + 1], 24).tolist()
        words = "; ".join(
            f"{MODES[int(mode)]} from {show(size)} mm" for size, mode in zip(found, modes[at + 1], strict=True)
        )
        title, uses = "Crack sizes at which the mode changes", [study.answers.get("start_governing_mode")]
        study.answer("mode_changes", computed("mode_changes", tuple(found), title, "mm", uses, working=words))

    def _inspections(self, last: float) -> None:
        study, course = self.study, self.course
        step = None
        if asked := next((name for name in ("inspection_loss", "inspection_share") if name in study.case.facts), None):
            if "start_unstable_strength" not in study.answers:
                study.missing.append("toughness")
                return
            top = study.answers["start_unstable_strength"]
            step = self.geometry.scope.within(None, {"unstable_strength": top}).node("inspection_step")
            if top.scalar / step.scalar > MAX_INSPECTIONS:
                cause = f"would give over {MAX_INSPECTIONS} inspections from a strength of {show(top.scalar)} MPa."
                raise InputError(cause, key=f"crack.{asked}")
            losses = step.scalar * np.arange(1, math.ceil(top.scalar / step.scalar - 1e-9))
            times = (course.when_unstable(top.scalar - loss) for loss in losses.tolist())
            due = tuple(self.service.measure(time) for time in times if time < last)
            words = f"each time that {show(step.scalar)} MPa more of the strength against unstable growth is lost"
            unit, uses = self.service.unit, [course.node, step]
            node = computed("inspections", due, "Inspections", unit, uses, working=words, ref=step.citation)
            study.answer("inspections", node)
            if not due and math.isfinite(last):
                study.warnings.append("Life ends before that much strength is lost, so no inspection falls within it.")
        if isinstance(course, Linearised):
            study.fields["segments"] = tuple(self._segment(course, index, step) for index in range(len(course.lines)))

    def _segment(self, course: Linearised, index: int, step: Node | None) -> SegmentResult:
        line, unit, label = course.lines[index], self.service.unit, f"[{index + 1}]"
        time, ends_at, interval = course.when_unstable(line.down_to), None, None
        if 0 < time < math.inf:
            ends_at, title = self.service.measure(time), f"End of line {index + 1}"
            name, words = f"segment_end{label}", f"strength down to {show(line.down_to)} MPa"
            node = computed(
                "segment_end", ends_at, title, unit, [course.node], name=name, working=words, ref=course.node.ref
            )
            self.study.answer(name, node)
        if step and (rate := course.totals[-1] / self.service.lengths[unit][-1]):
            interval, title = step.scalar / (line.slope.scalar * rate), f"Inspection interval on line {index + 1}"
            words = f"{show(step.scalar)} / ({show(line.slope.scalar)} · {show(rate)})"
            name, uses = f"inspection_interval{label}", [step, line.slope, self.service.node]
            node = computed(
                "inspection_interval", interval, title, unit, uses, name=name, working=words, ref=step.citation
            )
            self.study.answer(name, node)
        return SegmentResult(
            geometry_factor=line.factor.scalar,
            intercept=line.intercept.scalar,
            down_to=line.down_to,
            ends_at=ends_at,
            inspection_interval=interval,
        )

    def _plot(self, last: float) -> None:
        course, start = self.course, self.course.size_at(0.0)
        if not last:
            return
        times = {*np.linspace(0, last, PLOTTED).tolist(), min(self.service.end, last)}
        if start and (deepest := course.size_at(last)):
            # Most of the growth comes at the very end.
            times |= {time for size in np.linspace(start, deepest, PLOTTED // 2) if (time := course.when(size)) < last}
        sizes = {time: course.size_at(time) for time in sorted(times)}
        known = np.array([size for size in sizes.values() if size])
        plastic = self.geometry.at(known).known("plastic_strength") if len(known) else None
        plastic_at = dict(zip(known.tolist(), plastic.array.tolist(), strict=True)) if plastic else {}
        self.study.fields["life"] = tuple(
            LifePoint(
                at=self.service.measure(time),
                depth=size,
                unstable_strength=course.unstable_at(time),
                plastic_strength=plastic_at.get(size),
            )
            for time, size in sizes.items()
        )
