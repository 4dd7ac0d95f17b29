"""The rule format. `schema/` is generated from these models; docs/writing-rules.md explains them."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from kb_engine.packs.base import LEVELS as LEVELS
from kb_engine.packs.base import BaseRule as BaseRule
from kb_engine.packs.base import Constant as Constant
from kb_engine.packs.base import Evidence as Evidence
from kb_engine.packs.base import Expression as Expression
from kb_engine.packs.base import Level as Level
from kb_engine.packs.base import Model as Model
from kb_engine.packs.base import Name as Name
from kb_engine.packs.base import Remarks as Remarks
from kb_engine.packs.base import Scalar as Scalar
from kb_engine.packs.base import Slug as Slug
from kb_engine.packs.base import Stress as Stress
from kb_engine.packs.base import Text as Text
from kb_engine.packs.load_models import LoadModel as LoadModel
from kb_engine.yaml_files import ParsedMapping

Limit = float | Annotated[str, Field(pattern=r"^-?[0-9]+/[1-9][0-9]*$")]


class Bounds(Model):
    """A range of numbers. A bound may be a fraction, such as "1/3"."""

    model_config = ConfigDict(json_schema_extra={"minProperties": 1})
    gt: Limit | None = None
    ge: Limit | None = None
    lt: Limit | None = None
    le: Limit | None = None


Test = Scalar | Annotated[list[Scalar], Field(min_length=1)] | Bounds
Condition = dict[Name, Test] | Annotated[list[dict[Name, Test]], Field(min_length=1)]
"""All the tests of a mapping must hold. Of a list of mappings, one must."""


class Fact(Model):
    """Something that a user can say of a joint, its design or its loading."""

    question: Text
    label: str | None = None
    """What results call it, where its name with spaces will not do."""
    section: Literal["joint", "design", "traffic", "crane", "crack", "detail"] = "joint"
    """Where a case gives it. `detail` marks what only a detail's `sets` can give."""
    type: Literal["number", "boolean", "choice"] | None = None
    """`choice` where there are options, otherwise `number`, unless given."""
    options: dict[str, str] = {}
    unit: str | None = None
    symbol: str | None = None
    range: Bounds | None = None
    """What is physically possible; anything else is bad input."""
    whole: bool = False
    usual_from: float | None = None
    """A smaller value gets a warning, as it is likely to be in another unit."""
    aliases: dict[str, str] = {}
    """Other words for an option."""
    narrows: dict[str, str] = {}
    """Options that are a milder kind of another. A pack whose conditions never name one takes it as that other."""
    follows_description: bool = False
    """A stated category takes it from the details that the joint's description allows, if they agree on it."""
    carries_to: tuple[Literal["stresses", "periods"], ...] = ()
    """For a load model's fact: the shear and sites, or the later periods, that take it unless they have their own."""
    synonyms: tuple[str, ...] = ()
    since: str | None = None
    """The version of the vocabulary that added it. An older pack may have its own of this name, which goes first."""

    @property
    def kind(self) -> str:
        return self.type or ("choice" if self.options else "number")


class JointType(Model):
    title: Text
    synonyms: tuple[str, ...] = ()
    sketch: Slug = "other"
    sites: dict[Name, Condition]
    """The crack sites that must be checked, and when."""
    usual_from: dict[Name, float] = {}
    """For this type, in place of a fact's own `usual_from`."""


class BaseRow(Remarks):
    when: Condition = {}
    formula: str | None = None
    not_covered: str | None = None
    """Marks a gap in the printed table, and says what it is."""
    ref: str | None = None
    evidence: Evidence | None = None


class Quantity(Model):
    gives: Name
    symbol: str | None = None
    unit: str | None = None


class Fallback(Model):
    """The value to use, as a listed assumption, where facts are missing."""

    value: Scalar
    when: Condition = {}
    reason: Text


class ValueRule(BaseRule, Quantity):
    valid_when: Condition = {}
    if_unknown: Fallback | None = None
    factor: bool = False
    """List it among a site's factors."""
    report_when: Condition | None = None
    """Work it out for each site where this holds and its facts are known, though no check reads it."""


class Parameter(ValueRule):
    kind: Literal["parameter"]
    value: Constant


class FormulaRule(ValueRule):
    kind: Literal["formula"]
    formula: Text


class TableRow(BaseRow):
    value: Constant | None = None
    no_effect: bool = False
    """The rule changes nothing here, so its evidence does not weigh on the result."""

    @model_validator(mode="after")
    def _one_result(self) -> Self:
        return self.exactly_one("value", "formula", "not_covered")


class Table(ValueRule):
    kind: Literal["table"]
    rows: Annotated[tuple[TableRow, ...], Field(min_length=1)]


class Default(Model):
    """The value of a fact that the case leaves out. It is listed under assumptions."""

    kind: Literal["default"]
    id: Text
    gives: Name
    value: Scalar
    reason: Text
    applies_when: Condition = {}
    matters_when: Condition = {}
    """Where this is known not to hold, no other value could change the result, and the default is not listed."""
    ref: str | None = None


class Definition(Quantity):
    """Arithmetic that needs no citation, such as a ratio of two dimensions."""

    kind: Literal["definition"]
    id: Text
    title: Text
    formula: Text
    incidental: bool = False
    """It looks at facts for a side matter, which does not count as allowing for them."""


class DetailRow(BaseRow):
    category: Text | None = None
    sets: dict[Name, Scalar] = {}

    @model_validator(mode="after")
    def _one_result(self) -> Self:
        return self.exactly_one("category", "formula", "not_covered")


class SiteRows(Remarks):
    """The rows that classify one crack site."""

    site: Name
    stress: Stress = "direct"
    applies_when: Condition = {}
    rows: tuple[DetailRow, ...] = ()
    rows_of: str | None = None
    """The id of a detail whose rows this one shares."""
    sets: dict[Name, Scalar] = {}
    """Facts that hold for this site, which the pack's factors and curves read."""
    stress_from: dict[Name, Expression] | None = None
    """The case's stresses that can load it, in order, each with its factor. Default: its own kind, times 1."""
    stress_of: Name | None = None
    """The site whose stress it is checked on, as a root may be on the plate's. It then takes none of its own."""
    optional: bool = False
    """Checked only where the case gives it a stress; otherwise its being unloaded is a listed assumption."""
    acts_with: Name | None = None
    """The site whose stress acts at the same place, for a combined check."""

    @model_validator(mode="after")
    def _has_rows(self) -> Self:
        if self.stress_of and self.stress_from is not None:
            raise ValueError("give stress_from or stress_of, not both")
        return self.exactly_one("rows", "rows_of")


class Detail(BaseRule, SiteRows):
    kind: Literal["detail"]
    sketch: Slug | None = None
    """Default: the sketch of its joint type."""
    synonyms: tuple[str, ...] = ()
    valid_when: Condition = {}
    priority: int = 0
    """Of the details that apply to one site, only those of the highest priority stand."""
    twin: str | None = None
    """A detail that the known facts cannot tell from this one."""
    also: tuple[SiteRows, ...] = ()
    """Further sites that the same detail classifies."""


class Companion(BaseRule):
    """A further stress at a site, checked on the same detail where the case gives it."""

    kind: Literal["companion"]
    applies_when: Condition = {}
    site: Name
    stress: Stress = "direct"
    sets: dict[Name, Scalar] = {}


class Combination(BaseRule):
    """How the direct and shear stress at one place act together, in place of the pack's combined checks."""

    kind: Literal["combination"]
    applies_when: Condition = {}
    details: tuple[str, ...] = ()
    """The details that it is for. Default: all."""
    formula: str | None = None
    """The one range that stands for `direct_range` and `shear_range`. With none, each stress is checked on its own."""


class Trial(Model):
    """A fact may raise a stress or a size, or the user may have allowed for that. It is harmless only if both pass."""

    raises: Name | None = None
    """A stress (`direct`, `shear`, or a site's own), or a numeric fact."""
    to: Expression = 0.0
    """The stress's largest range, or the fact's value, where that is more than it has."""
    takes: dict[Name, Scalar] | None = None
    """Or else other values for some facts."""
    blocks: Text

    @model_validator(mode="after")
    def _one_change(self) -> Self:
        return self.exactly_one("raises", "takes")


class UnusedRow(Model):
    when: Condition = {}
    no_effect: Text | None = None
    """Why the fact cannot worsen the check."""
    blocks: Text | None = None
    """Why there is no pass with it, and what to do."""
    unless_it_fails_with: Trial | None = None

    @model_validator(mode="after")
    def _one_result(self) -> Self:
        return self.exactly_one("no_effect", "blocks")


class UnusedRule(Model):
    """What it means when a case gives these facts and nothing reads them. The first row that holds decides."""

    kind: Literal["unused"]
    id: Text
    facts: Annotated[tuple[Name, ...], Field(min_length=1)]
    rows: Annotated[tuple[UnusedRow, ...], Field(min_length=1)]


class Segment(Model):
    slope: Expression
    to_cycles: Expression | None = None
    """On the last segment this is the cut-off; leave it out for none."""
    low_cycle: bool = False
    """It only caps the strength at few cycles, so the next segment has what counts as the first slope."""


class Curve(BaseRule):
    """An S-N curve through `design_strength` at two million cycles."""

    kind: Literal["curve"]
    applies_when: Condition = {}
    segments: Annotated[tuple[Segment, ...], Field(min_length=1)]
    fatigue_limit_cycles: Expression | None = None
    life_factor: Expression = 1.0
    """Multiplies every endurance."""


class Check(BaseRule, Quantity):
    kind: Literal["check"]
    applies_when: Condition = {}
    term: str | None = None
    """Makes it a combined check: `total` is this, summed over the sites that act together."""
    value: Text
    limit: Expression


class ScopeLimit(BaseRule):
    """Outside `valid_when` the joint is not covered. While that is unknown, the title is a listed assumption."""

    kind: Literal["limit"]
    applies_when: Condition = {}
    valid_when: Condition
    ask: bool = False
    """Ask instead of assuming."""
    matters_when: Condition = {}
    """Where this is known not to hold, the limit is still applied, but is not listed as an assumption."""


class Note(BaseRule):
    """Prints its title as a warning, or as a requirement, where it applies."""

    kind: Literal["note"]
    applies_when: Condition = {}
    shown_as: Literal["warning", "requirement"] = "warning"
    holds_back: tuple[Name, ...] = ()
    """In a library of fracture rules: those of these facts that a case gives block a pass, though they are read."""


class PrintedStrengths(Model):
    kappa: Limit
    cycles: float
    strengths: tuple[float, ...]
    """One for each of the rule's `classes`."""


class TypicalSpectrum(Model):
    title: Text
    kappa: Annotated[tuple[Limit, ...], Field(min_length=1, max_length=2)]
    """One value, or the two ends of a range; the fuller end is used."""
    cycles: float | None = None


class StandardSpectrum(BaseRule):
    """A family of stress spectra with one parameter, and the strengths printed for it."""

    kind: Literal["spectrum"]
    shape: Text
    """The share of the largest range that `exceedances` of the `cycles` exceed, given `kappa`."""
    fewest_cycles: float
    most_cycles: float
    classes: tuple[float, ...] = ()
    printed: tuple[PrintedStrengths, ...] = ()
    typical: dict[Name, TypicalSpectrum] = {}
    typical_ref: str | None = None


Rule = Annotated[
    Parameter
    | FormulaRule
    | Table
    | Default
    | Definition
    | Detail
    | Companion
    | Combination
    | UnusedRule
    | Curve
    | Check
    | ScopeLimit
    | Note
    | StandardSpectrum
    | LoadModel,
    Field(discriminator="kind"),
]


class RuleFile(Model):
    """One printed table or clause."""

    facts: dict[Name, Fact] = {}
    sites: dict[Name, str] = {}
    joint_types: dict[Name, JointType] = {}
    rules: tuple[Rule, ...] = ()
    """In an overlay, the rules that it adds."""
    replace: tuple[Rule, ...] = ()
    """Overlays only: rules that take the place of the base's rules with the same ids."""
    disable: tuple[str, ...] = ()
    """Overlays only: ids of the base's rules to leave out."""


Version = Annotated[str, Field(pattern=r"^[0-9]+\.[0-9]+\.[0-9]+$")]


class CommonJoint(Model):
    title: Text
    joint: dict[Name, Scalar]
    further: dict[Slug, dict[Name, Scalar]] = {}
    """By code: facts that it alone asks of this joint."""

    def under(self, code: str) -> dict[str, Scalar]:
        return self.joint | self.further.get(code, {})


class Vocabulary(RuleFile):
    """`facts.yaml`: the words and defaults that all packs share."""

    format: Literal[1]
    version: Version
    common_joints: dict[Slug, CommonJoint] = {}
    """Everyday joints, each described once, for the crosswalk between codes."""


class Pack(RuleFile):
    """`pack.yaml`, and once loaded the whole pack with the rules of its other files."""

    format: Literal[1]
    id: Slug
    kind: Literal["code", "overlay", "library"] = "code"
    """A library holds load models or methods that any code can use."""
    title: Text
    document: Text
    """The name by which results cite it."""
    edition: Slug
    version: Version
    base: tuple[str, ...] = ()
    """Overlays only: the codes that it changes, as `id` or `id@edition`."""
    for_codes: tuple[str, ...] = ()
    """Libraries only: the codes that its load models were written for. `compare` warns under any other."""
    on_request: bool = False
    """Codes only: `compare` leaves it out unless it is named, or is the case's own."""
    in_inches: bool = False
    """Its users may leave the unit off a thickness in inches."""
    sources: dict[str, str] = {}
    omissions: tuple[str, ...] = ()
    notice: str | None = None
    """Printed with every result that uses the pack."""
    unclassified: str | None = None
    """What the document says of a joint that no detail covers."""
    categories: dict[Stress, tuple[str, ...]] = {}
    """The categories that a case may state, weakest first."""
    reserved_categories: tuple[str, ...] = ()
    """Those that belong to one kind of joint, which `solve` does not offer."""
    detail_sets: dict[Name, Scalar] = {}
    """What every detail sets unless it says otherwise."""
    retired: tuple[str, ...] = ()
    """Ids of rules that an earlier version had. An overlay that still replaces or disables one stays valid."""
    accounts_for_all_facts: bool = False
    """Has the lint prove that each fact is read, or has an `unused` rule, for each type of joint."""

    @property
    def key(self) -> str:
        return f"{self.id}@{self.edition}"


def dump(model: BaseModel) -> ParsedMapping:
    """As it would be written. Defaults are left out, so that a field added to the format changes no hash."""
    return model.model_dump(mode="json", exclude_defaults=True)
