"""The steps of a trace that a checker needs, with factors of 1 and mere renamings taken out of their formulas."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from kb_engine.formula import Formula
from kb_engine.results.model import Step
from kb_engine.views.mathematics import tree_of
from kb_engine.views.working import Working

_TOLD_ELSEWHERE = ("limit", "note", "rejected", "asserted")
"""As assumptions, requirements and warnings; or rows that were not taken."""
_BLOCK = re.compile(r"\.damage\[\d+\]$")


class Essentials:
    def __init__(self, working: Working) -> None:
        result, self.steps = working.result, working.steps
        self.trees: dict[str, Formula] = {}
        self._ones: set[str] = set()
        self._renamed: dict[str, Step] = {}
        self._answers = {check.step for check in result.checks}
        self._answers |= {name for site in result.sites for key, name in site.steps.items() if key != "largest_range"}
        self._answers |= {figure.step for site in result.sites for figure in site.reported}
        for step in result.trace:
            self._simplify(step)
        # A 1 that is added, compared or raised is not a mere factor.
        self.named = {it.id for step in working.main if step.id not in self._ones for it in self.inputs(step).values()}
        ends = {step.id for step in result.trace if step.kind in ("loading", "detail", "curve")} | self._answers
        ends |= {figure.step for figure in result.crack.figures} if result.crack else set()
        needed = self.behind(ends)
        self.shown = [step for step in working.main if step.id in needed and self._is_shown(step)]

    def inputs(self, step: Step) -> dict[str, Step]:
        """The step behind each name that is left in the formula."""
        names = self.trees[step.id].names if step.id in self.trees else ()
        used = {name: step.inputs[name] for name in names if name in step.inputs}
        return {name: self._renamed.get(it, self.steps[it]) for name, it in used.items()}

    def behind(self, names: Iterable[str]) -> set[str]:
        """These steps, and all that they rest on. What only prompted an assumption is not among that."""
        found = set(names)
        for step in reversed(self.steps.values()):
            if step.id in found and (step.kind != "assumed" or step.expression):
                found.update(step.uses, step.inputs.values())
        return found

    def is_bare(self, step: Step) -> bool:
        """A count or the like: it has no formula, no words and no clause."""
        return step.kind == "computed" and not (step.expression or step.working) and step.ref == "computed"

    def blocks_of(self, step: Step) -> Iterator[Step]:
        return (self.steps[name] for name in step.uses if _BLOCK.search(name))

    def _simplify(self, step: Step) -> None:
        if tree := tree_of(step, self.steps):
            ones = {name for name, used in step.inputs.items() if used in self._ones}
            self.trees[step.id] = tree = _without(tree, ones)
        if step.id in self._answers or step.kind in ("detail", "overridden"):
            return
        sources = list(self.inputs(step).values())
        if _is_one(step) and sum(not _is_one(it) for it in sources) <= 1:
            self._ones.add(step.id)
        elif tree and tree.kind == "name" and sources and _only_renames(step, sources[0]):
            self._renamed[step.id] = sources[0]

    def _is_shown(self, step: Step) -> bool:
        if step.kind in _TOLD_ELSEWHERE or step.id in self._renamed or _BLOCK.search(step.id):
            return False
        if step.id in self._ones:
            return step.id in self.named and step.kind != "given"
        if step.kind == "given" and not step.expression:
            return False
        if step.kind == "assumed" and not isinstance(step.value, float):
            return False
        if isinstance(step.value, tuple) and step.rule and not step.inputs:
            return False  # The headings of a printed table, which is cited where it is read.
        if self.is_bare(step):
            return step.id in self._answers
        return not (step.kind == "definition" and isinstance(step.value, bool | str))


def _only_renames(step: Step, source: Step) -> bool:
    """A clause that gives a value a new symbol is a step of the calculation."""
    is_uncited = step.kind == "definition" or step.symbol in (None, source.symbol)
    return is_uncited and bool(source.symbol) and source.unit == step.unit


def _is_one(step: Step) -> bool:
    return isinstance(step.value, float) and step.value == 1 and not step.unit


def _without(node: Formula, ones: set[str]) -> Formula:
    """The formula with no multiplication or division by those names."""
    parts = tuple(_without(part, ones) for part in node.parts)
    if node.kind == "call" and node.head == "number":
        return parts[0]
    if node.kind == "operator" and node.head in ("*", "/") and len(parts) == 2:
        left, right = (part.kind == "name" and part.head in ones for part in parts)
        if right:
            return parts[0]
        if left and node.head == "*":
            return parts[1]
    return replace(node, parts=parts)
