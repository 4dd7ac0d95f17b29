"""Cuts unknown inputs at every bound and follows a decision through each cell.

This one search tells the engine which questions matter, and tells the lint where a table has gaps and overlaps.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Generic, TypeVar

import numpy as np

from kb_engine.errors import InputError
from kb_engine.packs.conditions import alternatives, limits, members, passes, tests
from kb_engine.packs.model import Bounds, Condition, Fact, Scalar, Test

MAX_CELLS = 20_000
ANOTHER = "(anything else)"

T = TypeVar("T")
Holds = Callable[[Condition], bool]
Witness = dict[str, Scalar]
"""A value for each of some inputs."""


def witnesses(fact: Fact | None, used: Sequence[Test]) -> Sequence[Scalar]:
    """One value from each class of values that the tests treat alike."""
    named = [member for test in used for member in members(test)]
    if fact and fact.kind != "number":
        return list(fact.options) if fact.kind == "choice" else [False, True]
    if named and all(isinstance(member, bool) for member in named):
        return [False, True]
    if any(isinstance(member, str) for member in named):
        return [*dict.fromkeys(named), ANOTHER]
    ranges = [test for test in (*used, fact.range if fact else None) if isinstance(test, Bounds)]
    edges = {member for member in named if not isinstance(member, str)}
    edges |= {limit for bounds in ranges for _, limit in limits(bounds)}
    cuts = sorted(edges) or [1.0]
    values = sorted([cuts[0] - 1, *cuts, *((low + high) / 2 for low, high in pairwise(cuts)), cuts[-1] + 1])
    if fact and fact.whole:
        values = sorted({float(rounded(value)) for value in values for rounded in (math.floor, math.ceil)})
    if fact and fact.range:
        values = [value for value in values if passes(fact.range, value)]
    classes: dict[tuple[bool, ...], float] = {}
    for value in values:
        classes.setdefault(tuple(passes(test, value) for test in used), value)
    return sorted(classes.values())


@dataclass(frozen=True)
class Cell(Generic[T]):
    """Values of some inputs that settle the decision, whatever the other inputs are."""

    values: Witness
    outcome: T
    weight: float


class _Need(Exception):
    pass


def explore(
    conditions: Iterable[Condition], fact_of: Callable[[str], Fact | None], decide: Callable[[Holds], T]
) -> list[Cell[T]]:
    """Run `decide` for every cell. It may test any of `conditions` with the function that it is handed."""
    used: dict[str, list[Test]] = defaultdict(list)
    for condition in conditions:
        for name, test in tests(condition):
            used[name].append(test)
    domains = {name: witnesses(fact_of(name), name_tests) for name, name_tests in used.items()}
    cells: list[Cell[T]] = []
    values: Witness = {}

    def holds(condition: Condition) -> bool:
        open_names = []
        for alternative in alternatives(condition):
            if all(passes(test, values[name]) for name, test in alternative.items() if name in values):
                unknown = [name for name in alternative if name not in values]
                if not unknown:
                    return True
                open_names.append(unknown[0])
        if open_names:
            raise _Need(open_names[0])
        return False

    pending: list[tuple[Witness, float]] = [({}, 1.0)]
    while pending:
        values, weight = pending.pop()
        try:
            cells.append(Cell(values, decide(holds), weight))
        except _Need as need:
            name = need.args[0]
            pending += [({**values, name: value}, weight / len(domains[name])) for value in reversed(domains[name])]
        if len(cells) > MAX_CELLS:
            raise InputError(f"the rules' conditions make more than {MAX_CELLS:,} cases; split the table.")
    return cells


def telling_names(cells: Sequence[Cell[T]], result_of: Callable[[T], Hashable]) -> list[str]:
    """The inputs that can change the result on their own, the one that says most about it first."""
    numbers: dict[Hashable, int] = {}
    results = np.array([numbers.setdefault(result_of(cell.outcome), len(numbers)) for cell in cells])
    if len(numbers) < 2:
        return []
    names = list(dict.fromkeys(name for cell in cells for name in cell.values))
    grid = np.full((len(cells), len(names)), -1)
    for column, name in enumerate(names):
        seen: dict[Scalar, int] = {}
        for index, cell in enumerate(cells):
            if name in cell.values:
                grid[index, column] = seen.setdefault(cell.values[name], len(seen))
    telling = np.zeros(len(names), dtype=bool)
    for row, result in zip(grid, results, strict=True):
        others = grid[results > result]
        conflicts = (others != row) & (others >= 0) & (row >= 0)
        telling |= conflicts[conflicts.sum(axis=1) == 1].any(axis=0)
    weights = np.array([cell.weight for cell in cells])

    def doubt_left(column: int) -> float:
        answers = grid[:, column]
        entropy = 0.0
        for answer in range(answers.max() + 1):
            shares = np.bincount(results, weights * np.where(answers < 0, 1 / (answers.max() + 1), answers == answer))
            shares = shares[shares > 0]
            entropy -= float(np.sum(shares * np.log(shares / shares.sum())))
        return round(entropy, 9)

    # What every cell needs goes before what only some do.
    order = sorted(np.flatnonzero(telling).tolist(), key=lambda column: (grid[:, column].min() < 0, doubt_left(column)))
    return [names[column] for column in order]
