"""The result format. schema/result.schema.json is generated from it; docs/commands.md explains it."""

from html import escape
from typing import Literal

from kb_engine.evaluation.findings import Outcome
from kb_engine.packs.model import Level
from kb_engine.results.crack import CrackResult
from kb_engine.results.record import Figure, Record, Value, html_table
from kb_engine.results.size_effect import SizeEffect
from kb_engine.text import ratio, show
from kb_engine.yaml_files import ParsedMapping


class Step(Record):
    id: str
    quantity: str
    kind: str
    title: str
    symbol: str | None = None
    value: Value = None
    unit: str | None = None
    site: str | None = None
    rule: str | None = None
    """The id of the cited rule behind it."""
    definition: str | None = None
    """The id of the default or plain arithmetic behind it, which has no evidence."""
    pack: str | None = None
    ref: str
    evidence: Level | None = None
    evidence_note: str | None = None
    weighs: bool = False
    """Whether its evidence counts towards the result's."""
    minor: bool = False
    """A switch, or a rule that changes nothing here. Summaries may pass over it."""
    uses: tuple[str, ...] = ()
    formula: str | None = None
    """In symbols."""
    numbers: str | None = None
    """The same, with the values put in."""
    working: str = ""
    """In words: the row that was chosen, or how the value came about."""
    expression: str | None = None
    """The formula as the rule writes it; `inputs` gives the step behind each of its names."""
    inputs: dict[str, str] = {}
    rejected_rows: tuple[str, ...] = ()
    replaces: str | None = None
    """The reference of the rule that an overlay replaced."""
    keys: tuple[str, ...] = ()
    """The keys of the case that it reads."""


class CurveResult(Record):
    characteristic: tuple[tuple[float, float], ...]
    """Corner points as cycles and range, from 1e3 to 1e10 cycles."""
    design: tuple[tuple[float, float], ...]
    slopes: tuple[float, ...]
    fatigue_limit: float | None = None
    cut_off: float | None = None


class BlockResult(Record):
    stress_range: float
    design_range: float
    cycles: float
    endurance: float | None
    """Null where it is unlimited. For a bin, the endurance that gives the bin's damage."""
    damage: float


class SiteResult(Record):
    site: str
    stress: str = "direct"
    status: str = "resolved"
    detail: str | None = None
    equal_details: tuple[str, ...] = ()
    """Other details that the facts allow, and that give the same result."""
    title: str | None = None
    row: int | None = None
    row_condition: str | None = None
    sketch: str | None = None
    ref: str | None = None
    category: str | None = None
    strength: float | None = None
    """Characteristic range at 2 million cycles, before any factor."""
    design_strength: float | None = None
    size_effect: SizeEffect | None = None
    """Null where size has no bearing on the detail."""
    factors: tuple[Figure, ...] = ()
    load_factors: tuple[Figure, ...] = ()
    """Those of a load model, which are already in the range."""
    loading_form: str | None = None
    largest_range: float | None = None
    """At the site. For an equivalent loading, the equivalent range."""
    total_cycles: float | None = None
    damage: float | None = None
    utilisation: float | None = None
    life_years: float | None = None
    remaining_life_years: float | None = None
    """The life less the years in service. Negative where it is spent."""
    damage_so_far: float | None = None
    unlimited_life: bool = False
    fatigue_limit_ratio: float | None = None
    """The largest design range over the fatigue limit, where life is unlimited."""
    reported: tuple[Figure, ...] = ()
    curve: CurveResult | None = None
    blocks: tuple[BlockResult, ...] = ()
    binned: bool = False
    """The blocks are bins, each named by its highest range."""
    steps: dict[str, str] = {}
    """For each figure above, the id of its step."""


class CheckResult(Record):
    id: str
    """Where several sites have the check, the worst has the plain id and the others add `.site`."""
    title: str
    site: str | None
    value: float
    limit: float
    unit: str | None = None
    verdict: Literal["pass", "fail"]
    ref: str
    step: str


class Question(Record):
    fact: str
    question: str
    options: tuple[str | bool, ...] | None = None
    labels: dict[str, str] = {}
    unit: str | None = None
    symbol: str | None = None


class Candidate(Record):
    site: str
    stress: str = "direct"
    detail: str
    title: str
    category: str | None
    strength: float | None = None
    condition: str = ""
    ref: str
    sketch: str | None = None


class Miss(Record):
    site: str
    detail: str
    title: str
    missed: str


class UnusedInput(Record):
    """A fact, stress, option or data column that was given, and that the result does not rest on."""

    key: str
    reason: str
    blocks: bool
    """No pass is given while it stands, unless the case names it in `accept_unused`."""
    accepted: bool = False
    """It would block, but the case names it in `accept_unused`."""


class Driver(Record):
    """A clause that decided the result, and its effect."""

    ref: str
    text: str


class WeakRule(Record):
    """An unverified rule that the result rests on."""

    rule: str
    title: str
    ref: str


class PackUsed(Record):
    id: str
    edition: str
    kind: str
    document: str
    version: str
    hash: str


class RuleUsed(Record):
    pack: str
    rule: str
    hash: str
    """Of its logic."""


class Result(Record):
    format: Literal[1] = 1
    command: str
    title: str = ""
    code: str | None
    outcome: Outcome
    evidence: Level
    """The weakest level that the result rests on."""
    weak_rules: tuple[WeakRule, ...] = ()
    """The rules that make it `unverified`."""
    sites: tuple[SiteResult, ...] = ()
    governing: SiteResult | None = None
    checks: tuple[CheckResult, ...] = ()
    crack: CrackResult | None = None
    questions: tuple[Question, ...] = ()
    further_questions: tuple[Question, ...] = ()
    """They leave the category as it is, but tell which of `equal_details` it is, or give the size effect."""
    candidates: tuple[Candidate, ...] = ()
    category_range: tuple[str, str] | None = None
    """The weakest and strongest category among the candidates, over every site that is still open."""
    reasons: tuple[str, ...] = ()
    """Why the outcome is not_covered or ambiguous."""
    nearest: tuple[Miss, ...] = ()
    assumptions: tuple[str, ...] = ()
    requirements: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    unused: tuple[UnusedInput, ...] = ()
    drivers: tuple[Driver, ...] = ()
    """The most telling first."""
    variables: dict[str, float] = {}
    trace: tuple[Step, ...] = ()
    case: ParsedMapping
    files: dict[str, str] = {}
    """The SHA-256 of each file that was read."""
    folder: str | None = None
    """Where those files were."""
    packs: tuple[PackUsed, ...] = ()
    rules: tuple[RuleUsed, ...] = ()
    required_evidence: Level | None = None

    @property
    def shortest_lived(self) -> SiteResult | None:
        """Where slopes differ or stresses act together, it need not be the site that governs."""
        lives = {index: site.life_years for index, site in enumerate(self.sites) if site.life_years is not None}
        own = self.governing.life_years if self.governing else None
        if not lives or own == min(lives.values()):
            return self.governing
        return self.sites[min(lives, key=lambda index: lives[index])]

    def step(self, name: str) -> Step:
        return next(step for step in self.trace if step.id == name)

    def __repr__(self) -> str:
        site = self.governing
        figures = f", {site.site}: category {site.category}" if site else ""
        figures += f", utilisation {ratio(site.utilisation)}" if site and site.utilisation is not None else ""
        return f"<Result {self.outcome} under {self.code}{figures}, evidence {self.evidence}>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        columns = ("site", "detail", "category", "design_strength", "damage", "utilisation", "life_years")
        rows = [[show(getattr(site, column)) for column in columns] for site in self.sites]
        notes = [*self.reasons, *(f"{item.fact}: {item.question}" for item in self.questions), *self.warnings]
        notes += [f"{item.key}: {item.reason}" for item in self.unused if item.accepted]
        notes += [
            f"{item.title}: {ratio(item.value, item.limit)} > {show(item.limit)}"
            for item in self.checks
            if item.verdict == "fail"
        ]
        return (
            f"<p><b>{escape(self.outcome.upper())}</b> {escape(self.title)} "
            f"({escape(str(self.code))}; evidence {self.evidence})</p>"
            + html_table(columns, rows)
            + f"<ul>{''.join(f'<li>{escape(note)}</li>' for note in notes)}</ul>"
        )
