"""The nearest changes of input that would alter a result's category or verdict. Each is proved by running it."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from kb_engine.analysis.running import run_case
from kb_engine.analysis.scaling import scaled_settings
from kb_engine.case.binding import Case, bind
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError
from kb_engine.evaluation.findings import Outcome
from kb_engine.packs.conditions import limits, passes, tests
from kb_engine.packs.model import Bounds, Condition, Fact
from kb_engine.packs.rulebook import rows_of
from kb_engine.packs.settings import Settings
from kb_engine.packs.words import value_in_words
from kb_engine.results.model import Result, Step
from kb_engine.results.record import Record
from kb_engine.results.wording import VERDICTS, headline, is_held_back
from kb_engine.text import capitalised, plain_symbol, show, spaced, uncapitalised

MOST_CHANGES = 4
MOST_RUNS = 90
WIDEST_SCALE = 16.0
"""The stresses are tried up to this many times larger or smaller, and a dimension up to twice."""
_CHOICE = math.log(1.5)
"""Another answer to a question counts as near as a dimension that is half as large again."""
_DECIDED = ("pass", "fail", "resolved")


class Change(Record):
    text: str
    settings: dict[str, object]
    """The keys of the case, and the values that were run."""
    outcome: Outcome
    alters: tuple[str, ...]
    """`verdict`, `category` or both."""


@dataclass(frozen=True)
class _Trial:
    distance: float
    words: str
    settings: Mapping[str, object]
    result: Result


def nearest_changes(result: Result, source: CaseSource, settings: Settings) -> tuple[Change, ...]:
    """`source` is the one that gave the result, so that what it has read and counted is shared."""
    if result.outcome in ("needs_facts", "ambiguous") or is_held_back(result):
        return ()
    search = _Search(result, source, settings)
    trials = sorted(search.trials(), key=lambda trial: trial.distance)
    changes: dict[tuple[object, ...], Change] = {}
    for trial in trials:
        change = _change(result, trial)
        changes.setdefault((*trial.settings, change.alters), change)
    found = list(changes.values())
    # The nearest of each kind is told, however many of the other kind are nearer.
    firsts = [next((it for it in found if kind in it.alters), None) for kind in ("verdict", "category")]
    kept = sorted(found, key=lambda change: change not in firsts)[:MOST_CHANGES]
    return tuple(change for change in found if change in kept)


def _new_categories(before: Result, after: Result) -> list[str]:
    old = {site.site: site.category for site in before.sites}
    moved = [site for site in after.sites if site.category and old.get(site.site) not in (None, site.category)]
    several = len(after.sites) > 1
    return [f"category {site.category}" + f" ({spaced(site.site)})" * several for site in moved]


def _change(before: Result, trial: _Trial) -> Change:
    after = trial.result
    categories = _new_categories(before, after)
    alters = ("verdict",) * (after.outcome != before.outcome) + ("category",) * bool(categories)
    effects = list(categories)
    if after.outcome != "resolved" or "verdict" in alters:
        verdict = VERDICTS[after.outcome].lower()
        figure = headline(after)
        effects.append(
            (verdict if "verdict" in alters else f"still a {verdict}")
            + (f"; {uncapitalised(figure)}" if figure else "")
        )
    text = f"{capitalised(trial.words)} → {', '.join(effects)}"
    return Change(text=text, settings=dict(trial.settings), outcome=after.outcome, alters=alters)


def _rounded(value: float, *, up: bool) -> float:
    """To three figures; a value that already has three moves on to the next."""
    step = 10.0 ** (math.floor(math.log10(value * (1 if up else 1 - 1e-9))) - 2)
    steps = math.floor(value / step + 1e-6) + 1 if up else math.ceil(value / step - 1e-6) - 1
    return float(f"{steps * step:.6g}")


class _Search:
    def __init__(self, result: Result, source: CaseSource, settings: Settings) -> None:
        self.result, self.source, self.settings = result, source, settings
        self.case = self._bound()
        self.runs_left = MOST_RUNS

    def _bound(self) -> Case:
        if self.result.crack is None:
            return bind(self.source, self.settings.catalog)
        from kb_engine.fracture.method import bind_crack

        return bind_crack(self.source, self.settings.catalog)

    def trials(self) -> Iterator[_Trial]:
        """The likeliest first, as the runs are rationed."""
        inputs = list(self._inputs())
        numbers = [(step, fact) for step, fact in inputs if step.kind == "given" and fact.kind == "number"]
        has_verdict = self.result.outcome in ("pass", "fail")
        if has_verdict and self.source.spec.loading:
            yield from self._stress()
        for step, _ in numbers:
            yield from self._across_bounds(step)
        in_formulas = {name for step in self.result.trace for name in step.inputs.values()}
        for step, fact in numbers:
            if has_verdict and step.id in in_formulas and fact.unit == "mm" and step.value:
                yield from self._dimension(step)
        for step, fact in sorted(inputs, key=lambda pair: pair[0].kind != "given"):
            # Another type is another joint, and what follows from the description is not the engineer's to choose.
            if fact.kind != "number" and step.quantity != "type" and not fact.follows_description:
                yield from self._answers(step, fact)

    def _inputs(self) -> Iterator[tuple[Step, Fact]]:
        steps = {step.quantity: step for step in self.result.trace if step.kind in ("given", "assumed")}
        for name, step in steps.items():
            fact = self.case.book.facts.get(name)
            if fact and fact.section in ("joint", "design", "crack") and not step.rule:
                yield step, fact

    def _key(self, step: Step) -> str:
        return step.keys[0] if step.keys else f"{self.case.book.facts[step.quantity].section}.{step.quantity}"

    def _run(self, settings: Mapping[str, object]) -> Result | None:
        if self.runs_left <= 0:
            return None
        self.runs_left -= 1
        try:
            return run_case(self.source.changed(settings, keeps_files=True), self.settings)
        except InputError:
            return None

    def _alters(self, after: Result) -> bool:
        if after.outcome != self.result.outcome:
            return True
        return after.outcome in _DECIDED and bool(_new_categories(self.result, after))

    def _with_value(self, step: Step, value: object) -> _Trial | None:
        settings = {self._key(step): value}
        if (after := self._run(settings)) is None:
            return None
        name = self.case.book.words.name(step.quantity)
        now = f"{'assumed' if step.kind == 'assumed' else 'now'} {value_in_words(step.value, step.unit)}"
        if isinstance(value, float) and isinstance(step.value, float):
            distance = abs(math.log(value / step.value)) if value * step.value > 0 else math.inf
            name = f"{name} {plain_symbol(step.symbol or '')}".rstrip() + " ="
        else:
            distance, name = _CHOICE * (1 if step.kind == "given" else 2), f"{name}:"
        return _Trial(distance, f"{name} {value_in_words(value, step.unit)} ({now})", settings, after)

    def _answers(self, step: Step, fact: Fact) -> Iterator[_Trial]:
        """The other options, those listed nearest to the present one first."""
        options: list[str | bool] = [True, False] if fact.kind == "boolean" else list(fact.options)
        place = next((index for index, option in enumerate(options) if option == step.value), 0)
        for option in sorted(options, key=lambda option: abs(options.index(option) - place))[1:4]:
            trial = self._with_value(step, option)
            if trial and trial.result.outcome in _DECIDED and self._alters(trial.result):
                yield trial

    def _across_bounds(self, step: Step) -> Iterator[_Trial]:
        """On each side, the first bound of a rule in use beyond which something changes."""
        assert isinstance(step.value, float)
        values = sorted(set(self._just_across(step)))
        above, below = [it for it in values if it > step.value], [it for it in values[::-1] if it < step.value]
        for side in (above, below):
            for value in side[:3]:
                trial = self._with_value(step, value)
                if trial and trial.result.outcome != "needs_facts" and self._alters(trial.result):
                    yield trial
                    break

    def _just_across(self, step: Step) -> Iterator[float]:
        """Its values at the far side of each bound on it, or on a ratio that it is part of."""
        assert isinstance(step.value, float)
        powers = {step.quantity: (step.value, 1)}
        for other in self.result.trace:
            over, _, under = (other.expression or "").partition(" / ")
            if under and step.quantity in (over, under) and isinstance(other.value, float) and other.value > 0:
                powers[other.quantity] = (other.value, 1 if step.quantity == over else -1)
        for condition in self._conditions():
            for name, test in tests(condition):
                if name not in powers or not isinstance(test, Bounds):
                    continue
                now, power = powers[name]
                for side, limit in limits(test):
                    if limit <= 0 or now <= 0:
                        continue
                    at = step.value * (limit / now) ** power
                    bound = Bounds.model_validate({side: limit})
                    if passes(bound, limit) != passes(bound, now, snap=True) and math.isclose(at, round(at, 2)):
                        yield round(at, 2)
                    elif math.isclose(at, step.value):
                        yield from (_rounded(at, up=True), _rounded(at, up=False))
                    else:
                        yield _rounded(at, up=at > step.value)

    def _conditions(self) -> Iterator[Condition]:
        rules = self.case.book.rules
        for name in dict.fromkeys(step.rule for step in self.result.trace if step.rule in rules):
            rule = rules[name or ""]
            yield from (getattr(rule, field, {}) for field in ("applies_when", "valid_when"))
            yield from (row.when for row in rows_of(rule))

    def _stress(self) -> Iterator[_Trial]:
        def scaled(scale: float) -> _Trial | None:
            settings = scaled_settings(self.case, "stress", scale)
            after = self._run(settings)
            words = f"stress ranges {show(abs(scale - 1) * 100, 3)}% {'higher' if scale > 1 else 'lower'}"
            if scale >= 2:
                words = f"stress ranges {show(scale)} times as high"
            return _Trial(abs(math.log(scale)), words, settings, after) if after else None

        site, up = self.result.governing, self.result.outcome == "pass"
        used = site and (site.utilisation or site.fatigue_limit_ratio)
        yield from self._edge(scaled, 1.0, WIDEST_SCALE if up else 1 / WIDEST_SCALE, 1 / used if used else None)

    def _dimension(self, step: Step) -> Iterator[_Trial]:
        assert isinstance(step.value, float)
        for far in (step.value * 2, step.value / 2):
            yield from self._edge(partial(self._with_value, step), step.value, far)

    def _edge(
        self, attempt: Callable[[float], _Trial | None], near: float, far: float, guess: float | None = None
    ) -> Iterator[_Trial]:
        """A value of three figures between `near` and `far` at which pass and fail change places."""
        up, wanted = far > near, "fail" if self.result.outcome == "pass" else "pass"
        hints = [far]
        if guess:
            # Most often the guess is the edge, and two runs prove it.
            past = _rounded(guess, up=up)
            hints = [past, _rounded(past, up=not up), far]
        best, is_closed = None, False
        while self.runs_left > 0:
            is_hint = bool(hints)
            value = hints.pop(0) if hints else float(f"{math.sqrt(near * far):.3g}")
            is_inside = min(near, far) < value < max(near, far)
            if not is_inside and (value != far or is_closed):
                if is_hint:
                    continue
                break
            trial = attempt(value)
            if trial and trial.result.outcome == self.result.outcome:
                near = value
            else:
                far, is_closed = value, True
                best = trial if trial and trial.result.outcome == wanted else best
            if near == far:
                break
        if best:
            yield best
