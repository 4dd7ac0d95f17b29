"""What is known of a condition, and why it fails where it does."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kb_engine.inference.node import Node
from kb_engine.inference.written import written
from kb_engine.packs.model import Bounds, Test
from kb_engine.packs.words import Words, value_in_words


class Miss(NamedTuple):
    """A test that a known value fails."""

    name: str
    test: Test
    node: Node
    words: Words

    def in_words(self) -> str:
        node = self.node
        needed = self.words.test(self.name, self.test)
        if not isinstance(self.test, Bounds | bool):
            needed = f"{self.words.name(self.name)} to be {self.words.answers(self.test)}"
        if isinstance(node.value, np.ndarray):
            return f"needs {needed}, but it is not"
        found = value_in_words(node.value, node.unit, 6)
        if node.formula and node.inputs and isinstance(node.value, float):
            found = " = ".join(dict.fromkeys([*written(node), found]))
        if node.kind == "assumed":
            found += " (assumed)"
        return f"needs {needed}, but it is {found}"


@dataclass(frozen=True)
class Verdict:
    """A condition under the known facts: true, false, or still open."""

    open: list[dict[str, Test]]
    """The alternatives that may yet hold, less their known tests. `[{}]` is true and `[]` is false."""
    nodes: Sequence[Node] = ()
    missed: Sequence[Sequence[Miss]] = ()
    """For each alternative that is false, the tests that it failed."""

    @property
    def true(self) -> bool:
        return {} in self.open

    @property
    def false(self) -> bool:
        return not self.open

    @property
    def open_names(self) -> list[str]:
        """The quantities whose tests are still open."""
        return [name for option in self.open for name in option]

    @property
    def nearest_miss(self) -> Sequence[Miss]:
        """The failed tests of the alternative that came closest; one for another joint type is never close."""
        return min(self.missed, key=lambda misses: (misses[0].name == "type", len(misses)), default=())

    @property
    def decisive(self) -> list[Node]:
        """The values that each made it false on their own."""
        return [misses[0].node for misses in self.missed if len(misses) == 1] if self.false else []

    def why_not(self) -> str:
        return "; ".join(miss.in_words() for miss in self.nearest_miss)
