"""One step of a computation. The trace is these nodes, written out."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, TypedDict, cast

from kb_engine.datafiles.reading_log import Said
from kb_engine.numeric import Floats, Numeric, ValueOrList
from kb_engine.packs.model import BaseRow, Evidence, Remarks, Rule
from kb_engine.packs.rulebook import Rulebook

FromTheCase = Literal["given", "overridden", "asserted", "assumed", "loading"]
FromARule = Literal[
    "parameter",
    "formula",
    "table",
    "definition",
    "detail",
    "companion",
    "combination",
    "curve",
    "check",
    "limit",
    "note",
    "spectrum",
    "load_model",
]
Kind = FromTheCase | FromARule | Literal["computed", "rejected"]


@dataclass(frozen=True)
class Unused:
    """Something that the user gave, and that the result does not rest on."""

    key: str
    reason: str
    blocks: bool = True
    accepted: bool = False
    says: tuple[Said, ...] = ()
    """For part of a file: what it states. If the case states the same, it does not block."""


@dataclass(frozen=True, eq=False)
class Doubt:
    """A fair reading of a loading with higher stresses or more cycles. If the joint then fails, it does not pass."""

    key: str
    reason: str
    factor: Numeric = 1.0
    cycles: Numeric = 1.0
    only_for_the_limit: bool = False
    """It does less damage, but may reach the fatigue limit."""


class Details(TypedDict, total=False):
    """The keywords of `Node`, for functions that pass them on."""

    title: str
    symbol: str | None
    unit: str | None
    uses: Sequence["Node"]
    rests_on: Sequence["Node"] | None
    keys: Sequence[str]
    site: str | None
    name: str | None
    book: Rulebook | None
    rule: Rule | None
    row: BaseRow | None
    ref: str | None
    formula: str | None
    inputs: dict[str, "Node"]
    working: str | Callable[[], str]
    weighs: bool
    assumptions: Sequence[str]
    requirements: Sequence[str]
    warnings: Sequence[str]
    unused: Sequence[Unused]


@dataclass(eq=False)
class Node:
    quantity: str
    value: ValueOrList | None
    kind: Kind
    title: str = ""
    _: KW_ONLY
    symbol: str | None = None
    unit: str | None = None
    uses: Sequence["Node"] = ()
    rests_on: Sequence["Node"] | None = None
    """Those of `uses` that decided it, where not all did."""
    keys: Sequence[str] = ()
    """The keys of the case that it reads."""
    site: str | None = None
    """Set where the value belongs to one site; a node that reads such a node belongs there too."""
    name: str | None = None
    """Tells apart nodes of one quantity."""
    book: Rulebook | None = None
    rule: Rule | None = None
    row: BaseRow | None = None
    ref: str | None = None
    formula: str | None = None
    inputs: dict[str, "Node"] = field(default_factory=dict)
    """The node behind each name in the formula."""
    working: str | Callable[[], str] = ""
    """A callable is only run if the trace is written out, which a batch never does."""
    weighs: bool = True
    """Whether its rule's evidence counts towards the result's."""
    assumptions: Sequence[str] = ()
    requirements: Sequence[str] = ()
    warnings: Sequence[str] = ()
    unused: Sequence[Unused] = ()
    """What it was given and passed over, such as columns of a file."""
    doubt: Doubt | None = None
    peak: Callable[[], float] | None = None
    """For the range under a moving load: the largest stress of either sign, for one check."""

    def __post_init__(self) -> None:
        self.uses = tuple(dict.fromkeys((*self.uses, *self.inputs.values())))
        self.site = self.site or next((node.site for node in self.uses if node.site), None)

    @property
    def number(self) -> Numeric:
        return cast(Numeric, self.value)

    @property
    def scalar(self) -> float:
        """Its number, in work that never runs on arrays."""
        return cast(float, self.value)

    @property
    def array(self) -> Floats:
        """Its numbers, in work that always runs on arrays."""
        return cast(Floats, self.value)

    @property
    def text(self) -> str:
        """Its value, where that is a choice or a name."""
        return cast(str, self.value)

    @property
    def words(self) -> str:
        return self.working if isinstance(self.working, str) else self.working()

    @property
    def id(self) -> str:
        return f"{self.site}.{self.name or self.quantity}" if self.site else self.name or self.quantity

    @property
    def citation(self) -> str | None:
        if self.ref:
            return self.ref
        return self.book.cite(self.rule, self.row) if self.book and self.rule else None

    @property
    def evidence(self) -> Evidence | None:
        if self.row and self.row.evidence:
            return self.row.evidence
        return getattr(self.rule, "evidence", None)

    def remark(self, *parts: object) -> "Node":
        """Take on the assumptions, requirements and interpretations of a rule and its row."""
        for part in parts:
            if isinstance(part, Remarks):
                if part.assumption:
                    self.assumptions = (*self.assumptions, part.assumption)
                if part.interpretation:
                    self.warnings = (*self.warnings, part.interpretation)
                self.requirements = (*self.requirements, *part.requirements)
        return self


def in_order(roots: Iterable[Node], *, deciding: bool = False) -> Iterator[Node]:
    """Every node behind the roots, each after those that it uses. `deciding` leaves out what was only looked at."""
    seen: set[Node] = set()

    def visit(node: Node) -> Iterator[Node]:
        if node not in seen:
            seen.add(node)
            for used in node.rests_on if deciding and node.rests_on is not None else node.uses:
                yield from visit(used)
            yield node

    for root in roots:
        yield from visit(root)


def doubts_of(loading: Node, *, has_heaviest: bool) -> list[Doubt]:
    """A loading that may lack its heaviest vehicles gets no fatigue limit, so it has no doubt about reaching one."""
    doubts = dict.fromkeys(node.doubt for node in in_order([loading]) if node.doubt)
    return [doubt for doubt in doubts if has_heaviest or not doubt.only_for_the_limit]
