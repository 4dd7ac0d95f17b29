"""The lines that a crack assessment adds to a result's summary."""

import math
from itertools import groupby

from kb_engine.results.crack import life_words
from kb_engine.results.model import Result
from kb_engine.results.record import Figure
from kb_engine.text import show, with_unit

from .output import text
from .result_view import Lines, cited

LISTED_INSPECTIONS = 8
_WORDS = {
    "depth": ("Crack", "{} at the start"),
    "crack_size": ("Crack", "{} at the end of the loading"),
    "intensity_range": ("Growth", "ΔK {}"),
    "growth_threshold": ("Growth", "threshold {}"),
    "threshold_range": ("At rest", "under ranges up to {}"),
    "threshold_depth": ("At rest", "up to a size of {}"),
    "critical_depth": ("Critical", "{} for fracture"),
    "collapse_depth": ("Critical", "{} for plastic collapse"),
    "fracture_toughness": ("Toughness", "{}"),
    "valid_size": ("Toughness", "linear fracture mechanics holds from {}"),
}
_STRENGTHS = {"unstable_strength": "unstable growth", "tresca_strength": "Tresca", "von_mises_strength": "von Mises"}
_TOLD_ELSEWHERE = (*_WORDS, *_STRENGTHS, "plastic_strength", "residual_strength", "governing_mode", "mode_changes")
_SCHEDULE = ("inspections", "segment_end", "inspection_interval")


def _value(figure: Figure) -> str:
    if figure.unit == "N/mm^1.5" and isinstance(figure.value, float):
        return f"{with_unit(figure.value, figure.unit)} ({show(figure.value / math.sqrt(1000))} MPa√m)"
    if figure.unit in ("cycles", "crossings") and isinstance(figure.value, float):
        return life_words(figure.value, figure.unit)
    return with_unit(figure.value, figure.unit)


def crack_lines(result: Result) -> Lines:
    crack = result.crack
    if crack is None:
        return
    yield "Verdict", text((crack.verdict, "bold"))
    figures = [(figure, result.step(figure.step).site) for figure in crack.figures]
    groups: dict[str, list[str]] = {}
    for figure, site in figures:
        if figure.quantity in _WORDS:
            label, words = _WORDS["depth" if figure.quantity == "crack_size" and site == "start" else figure.quantity]
            implied = ", from the S-N life" if figure.quantity == "depth" and figure.ref != "the case" else ""
            groups.setdefault(label, []).append(words.format(_value(figure)) + implied)
    for label in dict.fromkeys(label for label, _ in _WORDS.values() if label in groups):
        yield label, text("; ".join(groups[label]))
    for when in ("start", "end"):
        yield from _strength(when, {figure.quantity: figure for figure, site in figures if site == when})
    for figure, _ in figures:
        if figure.quantity == "mode_changes":
            yield "Strength", text(f"governed by {result.step(figure.step).working}")
    others = (figure for figure in crack.figures if figure.quantity not in (*_TOLD_ELSEWHERE, *_SCHEDULE))
    for title, same in groupby(others, key=lambda figure: figure.title):
        units = list(same)
        label, words = ("Life", title[5:]) if title.startswith("Life ") else ("Also", title)
        yield label, cited(result, f"{words}: {', '.join(map(_value, units))}", units[0].ref)
    yield from _schedule(result)


def _strength(when: str, figures: dict[str, Figure]) -> Lines:
    modes = ", ".join(f"{words} {show(figures[name].value)}" for name, words in _STRENGTHS.items() if name in figures)
    if "residual_strength" in figures:
        lowest = f"{_value(figures['residual_strength'])} by {figures['governing_mode'].value}"
        yield "Strength", text(f"{when}: {lowest} ({modes})")
    elif modes:
        yield "Strength", text(f"{when}: {modes} MPa")


def _schedule(result: Result) -> Lines:
    assert result.crack is not None
    unit, due = result.crack.life_unit, result.crack.inspections
    for line in result.crack.segments:
        words = (
            f"M {show(line.geometry_factor)}, from {show(line.intercept)} to {with_unit(round(line.down_to, 2), 'MPa')}"
        )
        words += f" at {life_words(line.ends_at, unit)}" if line.ends_at else ""
        words += f"; inspect every {life_words(line.inspection_interval)}" if line.inspection_interval else ""
        yield "Lines", text(words)
    if due:
        more = f" and {len(due) - LISTED_INSPECTIONS} more (see --json)" if len(due) > LISTED_INSPECTIONS else ""
        yield "Inspect", text(f"at {'; '.join(map(life_words, due[:LISTED_INSPECTIONS]))} {unit}{more}")
