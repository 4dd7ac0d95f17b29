"""The case format. schema/case.schema.json is generated from it; docs/case-files.md explains it."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from kb_engine.case.crack import CrackSpec
from kb_engine.case.parts import MAX_BLOCKS, Block, FileSpec, Number, Spec, file_by_name
from kb_engine.case.traffic import CraneSpec, TrafficSpec
from kb_engine.datafiles.options import TableOptions
from kb_engine.yaml_files import Parsed, ParsedMapping

MAX_PERIODS = 200
MAX_JOINTS = 500
LAYERS = ("per_code", "joints")
"""The keys that hold layers. A case that has one is complete only once they are laid."""
CONSTANT = ("stress_range", "max_stress", "min_stress")
FORMS = (
    *CONSTANT,
    "equivalent_stress_range",
    "spectrum",
    "history",
    "standard_spectrum",
    "weibull",
    "traffic",
    "crane",
    "periods",
)
"""The keys that each start a form of loading."""


class StandardSpectrumSpec(Spec):
    max_stress_range: Number
    kappa: Number | None = None
    structure: str | None = None
    """Takes kappa, and cycles where they are typical, from the kind of structure."""
    cycles: Number | None = None


class WeibullSpec(Spec):
    shape: Number
    max_stress_range: Number
    """The range that is exceeded once in these cycles."""
    cycles: Number


class Loading(Block):
    """One form of loading, and what goes with it."""

    equivalent_stress_range: Number | None = None
    spectrum: Annotated[list[Block], Field(min_length=1, max_length=MAX_BLOCKS)] | FileSpec | None = None
    history: Parsed = Field(default=None, json_schema_extra={"type": ["array", "string", "object"]})
    """Stress samples, or a file of them."""
    residue: Literal["half_cycles", "repeating"] | None = None
    standard_spectrum: StandardSpectrumSpec | None = None
    weibull: WeibullSpec | None = None
    traffic: TrafficSpec | None = None
    crane: CraneSpec | None = None
    periods: Annotated[list["Loading"], Field(min_length=1, max_length=MAX_PERIODS)] | None = None
    """Loadings that follow each other."""
    repeats: Number | None = None
    period_years: Number | None = None
    """The time that the loading, with its repeats, stands for."""
    scale: Number | None = None
    """Multiplies every stress."""
    shear: "Loading | None" = None
    sites: dict[str, "Loading"] = {}

    @property
    def forms(self) -> list[str]:
        given = [name for name in FORMS if getattr(self, name) is not None]
        return [name for name in given if name not in CONSTANT or name == given[0]]

    @property
    def is_constant(self) -> bool:
        return any(getattr(self, name) is not None for name in CONSTANT)

    @property
    def parts(self) -> list["Loading"]:
        """Its shear and its sites."""
        sites = list(self.sites.values())
        return [self.shear, *sites] if self.shear else sites

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if len(self.forms) > 1:
            raise ValueError(f"give one form of loading, not both {self.forms[0]} and {self.forms[1]}")
        if self.residue and self.forms != ["history"]:
            raise ValueError("residue goes only with a history")
        if self.cycles is not None and self.forms and self.forms[0] not in CONSTANT:
            raise ValueError(f"cycles does not go with {self.forms[0]}; to repeat a loading, use repeats")
        return self


Words = Annotated[str, Field(max_length=500, coerce_numbers_to_str=True)]


class Project(Spec):
    """For the head of a report."""

    job: Words = ""
    client: Words = ""
    revision: Words = ""
    prepared_by: Words = ""
    checked_by: Words = ""
    date: Words = ""
    stresses_from: Words = ""
    """The analysis or the measurement that gave the stresses."""


class JointsTable(TableOptions):
    file: str = Field(description="A table with the columns of a batch, relative to the case file.")


JointsFile = Annotated[JointsTable, BeforeValidator(file_by_name, json_schema_input_type=JointsTable | str)]


class CaseSpec(Spec):
    """A joint, the design choices and the loading."""

    format: Literal[1] = 1
    title: Words = ""
    project: Project | None = None
    code: str | None = None
    overlays: list[str] = []
    variables: Annotated[dict[str, Number], Field(max_length=500)] = {}
    """Names for use in the case's formulas."""
    joint: ParsedMapping = {}
    design: ParsedMapping = {}
    loading: Loading | None = None
    crack: CrackSpec | None = None
    per_code: dict[str, ParsedMapping] | None = None
    """For each code, a part of a case that is laid over the rest."""
    joints: Annotated[list[ParsedMapping], Field(min_length=1, max_length=MAX_JOINTS)] | JointsFile | None = None
    """The joints of a structure, each with an id and a part of a case that is laid over the rest."""
    accept_unused: Annotated[list[str], Field(max_length=500)] = []
    """Keys that no rule reads, and that the engineer has allowed for elsewhere."""

    @field_validator("joints", mode="before")
    @classmethod
    def _not_keyed_by_id(cls, joints: object) -> object:
        if isinstance(joints, dict) and joints and not joints.keys() & JointsTable.model_fields.keys():
            raise ValueError("must be a list, with `- id: NAME` at the start of each joint, or a table's file")
        return joints
