"""The lines of a calculation sheet: what it is, its formula with the values put in, and its clause."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from kb_engine.packs.words import value_in_words
from kb_engine.results.model import Step
from kb_engine.results.wording import check_text
from kb_engine.text import plain_symbol, show, spaced, uncapitalised
from kb_engine.views.blocks import Inline, Row, Span, Table
from kb_engine.views.essentials import Essentials
from kb_engine.views.mathematics import beyond_running_equation, running_equation
from kb_engine.views.working import Working

UNVERIFIED = "†"
LOADING, CHECKS, CRACK = "Loading", "Checks", "The crack"
_NOT_CLAUSES = ("computed", "the case", "fatigue-kb definition", "fatigue-kb default")
_MANY = 4
_DIGITS = re.compile(r"\d+")


@dataclass(frozen=True)
class Line:
    part: str
    """The heading that it goes under."""
    title: str
    working: tuple[Inline, ...]
    words: str
    clause: str
    is_plain: bool = False
    """A value with no formula, which can share a line with its like."""
    of_site: bool = False

    @property
    def key(self) -> "Line":
        """All that it says, wherever it stands."""
        return replace(self, part="")


def lines_table(lines: Iterable[Line]) -> Table:
    rows = []
    for line in lines:
        words: list[Inline] = [" ", Span(f"({line.words})", "aside")] if line.working else [line.words]
        rows.append(Row([line.title, [*line.working, *(words if line.words else ())], line.clause]))
    return Table((), rows, "lines")


class Lines:
    def __init__(self, working: Working) -> None:
        self.working, self.result = working, working.result
        self.essentials = Essentials(working)
        self._checks = {check.step: check for check in self.result.checks}
        answers = (site.steps.get("largest_range") for site in self.result.sites)
        self._explained = {working.steps[name].title for name in answers if name}

    def clause(self, step: Step) -> str:
        if step.ref in _NOT_CLAUSES:
            return ""
        ref = self.working.short(step.ref).replace("clauses ", "§§").replace("clause ", "§")
        ref = re.sub(r"\b(?:formula|equation)s? ", "eq. ", ref)
        return ref + (f" {UNVERIFIED}" if step.evidence == "unverified" else "")

    def part_of_site(self, name: str) -> str:
        return (
            f"Strength and damage at the site '{spaced(name)}'"
            if self.result.checks
            else f"Strength at the site '{spaced(name)}'"
        )

    def all(self) -> list[Line]:
        parts, stages = self._parts(), self._stages()
        lines = []
        for step in self.essentials.shown:
            same = stages.get(_stage_key(step), [step])
            if step is same[0]:
                part = parts.get(step.id, CRACK if self.result.crack and step.id not in self._checks else CHECKS)
                lines.append(self._line(step, part) if len(same) == 1 else self._staged(same, part))
        order = [LOADING, *dict.fromkeys(parts.values()), CRACK, CHECKS]
        return sorted(_merged(lines), key=lambda line: order.index(line.part))

    def _parts(self) -> dict[str, str]:
        """A step goes with the first that rests on it: the loading, or a site. The rest go with the checks."""
        loads = [step.id for step in self.result.trace if step.kind == "loading"]
        roots = {LOADING: loads}
        for site in sorted(self.result.sites, key=lambda site: site != self.result.governing):
            roots[self.part_of_site(site.site)] = [*site.steps.values(), *(it.step for it in site.reported)]
        parts: dict[str, str] = {}
        for part, names in roots.items():
            parts |= dict.fromkeys(self.essentials.behind(names) - parts.keys() - self._checks.keys(), part)
        return parts

    def _stages(self) -> dict[tuple[str, ...], list[Step]]:
        """The same step at each size of a crack, or the same formula for many vehicles."""
        stages: dict[tuple[str, ...], list[Step]] = {}
        sites = {site.site for site in self.result.sites}
        for step in self.essentials.shown:
            if step.site not in sites and step.id not in self._checks and (step.site or step.expression):
                stages.setdefault(_stage_key(step), []).append(step)
        return {key: steps for key, steps in stages.items() if steps[0].site or len(steps) >= _MANY}

    def _stage_name(self, step: Step, steps: Sequence[Step]) -> str:
        """Its site, or else the values that tell it from the others."""
        inputs = self.essentials.inputs
        own = (it for name, it in inputs(step).items() if any(inputs(other).get(name) != it for other in steps))
        named = (f"{plain_symbol(it.symbol or it.title)} = {value_in_words(it.value)}" for it in own)
        return step.site or f"with {', '.join(named)}:"

    def _staged(self, steps: Sequence[Step], part: str) -> Line:
        first, essentials = steps[0], self.essentials
        # The longest form has every factor that is not 1 at some stage.
        whole = max(steps, key=lambda step: len(essentials.inputs(step)))
        tree = essentials.trees.get(whole.id)
        working: list[Inline] = []
        if whole.symbol or tree:
            working += [running_equation(whole, tree, essentials.inputs(whole), None), ": " if first.site else "; "]
        values = (f"{self._stage_name(step, steps)} {value_in_words(step.value, step.unit)}" for step in steps)
        working.append("; ".join(dict.fromkeys(values)))
        words = dict.fromkeys(self.working.short(step.working) for step in steps if step.working)
        title = "; ".join(dict.fromkeys(step.title.partition(": ")[0] for step in steps))
        return Line(part, title, tuple(working), "; ".join(words), self.clause(first), of_site=bool(first.site))

    def _line(self, step: Step, part: str) -> Line:
        title, tree = step.title, self.essentials.trees.get(step.id)
        if step.site and part in (CHECKS, CRACK) and (self.result.crack or len(self._checked_sites()) > 1):
            title += "" if title.endswith(step.site) else f" ({spaced(step.site)})"
        words = self._without_switches(step, beyond_running_equation(step))
        working: list[Inline] = []
        if step.kind == "detail":
            title, _, what = step.title.partition(": ")
            working = [f"{what}: category ", Span(show(step.value), "strong")]
            words = "; ".join(filter(None, [step.formula, step.numbers, re.sub(r"^row \d+(: |$)", "", words)]))
        elif step.kind == "load_model" and isinstance(step.value, str):
            title, words = "Load model", step.title
        elif isinstance(step.value, bool | tuple) or (isinstance(step.value, str) and not tree):
            working = [value_in_words(step.value, step.unit)]
        elif step.value is not None or tree:
            working, words = self._equation(step, words)
        if words and words in title:
            words = ""
        is_plain = not tree and bool(step.symbol) and step.kind == "table"
        return Line(
            part, title, tuple(working), self.working.short(words), self.clause(step), is_plain, bool(step.site)
        )

    def _without_switches(self, step: Step, words: str) -> str:
        """A table's row is told by the facts that chose it, not by the rules' own flags."""
        used = (self.working.steps[name] for name in step.uses)
        for flag in (it for it in used if it.minor and not it.keys and step.kind == "table"):
            words = re.sub(rf"(^|, ){re.escape(flag.title)}: [^,]*", "", words, flags=re.IGNORECASE)
        return words.removeprefix(", ")

    def _checked_sites(self) -> set[str | None]:
        return {check.site for check in self.result.checks}

    def _equation(self, step: Step, words: str) -> tuple[list[Inline], str]:
        essentials, value = self.essentials, self.working.value_text(step)
        tree, inputs = essentials.trees.get(step.id), essentials.inputs(step)
        if tree and tree.kind == "name" and not any(it.symbol for it in inputs.values()):
            step, tree = step.model_copy(update={"working": ""}), None
        if blocks := list(essentials.blocks_of(step)):
            # One block needs no table, and the terms of several are in theirs.
            is_summed = not words
            own = blocks[0].working.partition(", ")[0] if len(blocks) == 1 and is_summed else ""
            step = step.model_copy(update={"working": own})
            words = words if not is_summed else "n/N" if own else "Σ n/N, from the table"
        working: list[Inline] = [running_equation(step, tree, inputs, value)]
        if check := self._checks.get(step.id):
            limit = check_text(check).partition(" ")[2]
            return [*working, f" {limit} ", Span(check.verdict, "verdict")], ""
        unexplained = [it for it in inputs.values() if essentials.is_bare(it) and it.title not in self._explained]
        self._explained.update(it.title for it in unexplained)
        told = [f"{plain_symbol(it.symbol)}: {uncapitalised(it.title)}" for it in unexplained if it.symbol]
        return working, "; ".join(filter(None, ["assumed" if step.kind == "assumed" else words, *told]))


def _stage_key(step: Step) -> tuple[str, ...]:
    return step.quantity, step.formula or "", step.ref, step.title if step.site else ""


def _merged(lines: Iterable[Line]) -> list[Line]:
    """Numbered lines, such as the share of each lorry, become one where they differ only in their plain values."""
    groups: dict[object, list[Line]] = {}
    for line in lines:
        key = replace(line, title=_DIGITS.sub("", line.title, count=1), working=() if line.is_plain else line.working)
        groups.setdefault(key, []).append(line)
    merged = []
    for first, *others in groups.values():
        group = list(dict.fromkeys([first, *others]))
        numbers = ", ".join(dict.fromkeys(it[0] for line in group if (it := _DIGITS.search(line.title))))
        workings = dict.fromkeys(line.working for line in group)
        working = [part for each in workings for part in ("; ", *each)][1:]
        merged.append(replace(first, title=_DIGITS.sub(numbers, first.title, count=1), working=tuple(working)))
    return merged
