"""What is known of one cracked joint, and what has been found."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from kb_engine.case.binding import Case
from kb_engine.evaluation.checks import Checked
from kb_engine.evaluation.findings import Outcome
from kb_engine.fracture.geometry import Geometry
from kb_engine.fracture.service import Service
from kb_engine.inference import Node, Unused
from kb_engine.numeric import Truth, ValueOrList
from kb_engine.stops import Missing, NotCovered, Split
from kb_engine.text import with_unit

T = TypeVar("T")


class Reached(Checked):
    """A check that fails at its limit too: a crack of just the critical size runs."""

    @property
    def fails(self) -> Truth:
        return not self.node.scalar < self.limit * (1 - 1e-12)


@dataclass
class Study:
    case: Case
    geometry: Geometry
    service: Service | None = None
    answers: dict[str, Node] = field(default_factory=dict)
    """By the name of the result's field, where it has one; in the order in which they are shown."""
    fields: dict[str, object] = field(default_factory=dict)
    """Those of the result that are no single step."""
    checks: list[Checked] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    """Steps that no answer or check reads."""
    missing: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    held_back: list[Unused] = field(default_factory=list)
    """What stands in the way of a pass, though it may have been read."""
    against_the_category: list[Unused] = field(default_factory=list)
    """What the code's curve, where it implies the crack, does not allow for."""
    verdict: str = ""
    lasts: bool = False
    """It has been shown to outlast its loading, against a limit that the case sets."""
    deepest: float | None = None
    """The largest crack that an answer rests on."""

    def attempt(self, work: Callable[[], T], optional: Collection[str] = ()) -> T | None:
        """What stops the work is kept for the outcome, unless it lacks one of the `optional` facts."""
        try:
            return work()
        except Missing as gap:
            if not set(gap.facts) & set(optional):
                self.missing += gap.facts
        except NotCovered as stop:
            self.problems.append(str(stop))
        except Split:
            self.problems.append("A fracture rule branches on the crack size or the cycle, or has no value for some.")
        return None

    def answer(self, name: str, node: Node | None) -> Node | None:
        if node is not None:
            self.answers[name] = node
        return node

    def check(self, name: str, title: str, value: Node, limit: Node, kind: type[Checked] = Reached) -> Checked:
        sign = "<" if kind is Reached else "≤"
        words = f"must be {sign} {with_unit(limit.scalar, limit.unit)}"
        node = Node(name, value.scalar, "check", title, unit=value.unit, uses=[value, limit], working=words)
        cited = (it.citation for it in (limit, *limit.inputs.values(), value) if it.evidence or it.ref)
        node.formula, node.inputs = "value", {"value": value}
        node.ref, node.site = next(cited, None), None
        checked = kind(node, limit.scalar)
        self.checks.append(checked)
        return checked

    @property
    def fails(self) -> bool:
        return any(check.fails for check in self.checks)

    @property
    def outcome(self) -> Outcome:
        if self.fails:
            return "fail"
        if self.problems:
            return "not_covered"
        if self.missing:
            return "needs_facts"
        return "pass" if self.lasts else "resolved"


def computed(
    quantity: str,
    value: ValueOrList | None,
    title: str,
    unit: str | None,
    uses: Sequence[Node | None],
    *,
    symbol: str | None = None,
    name: str | None = None,
    working: str = "",
    ref: str | None = None,
) -> Node:
    """A step of the whole assessment, though it may read those of one crack size."""
    read = [used for used in uses if used]
    node = Node(
        quantity, value, "computed", title, symbol=symbol, unit=unit, uses=read, name=name, working=working, ref=ref
    )
    node.site = None
    return node
