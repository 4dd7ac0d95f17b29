"""What is known of a condition, and why it fails where it does."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kb_engine.inference.node import Node
from kb_engine.packs.conditions import describe_test
from kb_engine.packs.model import Test
from kb_engine.text import with_unit


class Miss(NamedTuple):
    """A test that a known value fails."""

    name: str
    test: Test
    node: Node

    def in_words(self) -> str:
        node = self.node
        needed = describe_test(self.name, self.test, node.unit).replace(" is ", " to be ", 1)
        found = "not" if isinstance(node.value, np.ndarray) else with_unit(node.value, node.unit, 6)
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
