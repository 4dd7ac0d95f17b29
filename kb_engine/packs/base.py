"""What every kind of rule is built from."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StrictBool, StrictStr

Level = Literal["unverified", "secondary", "primary"]
LEVELS: tuple[Level, ...] = ("unverified", "secondary", "primary")
Stress = Literal["direct", "shear"]
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Text = Annotated[str, Field(min_length=1)]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9._-]*$")]
Scalar = StrictBool | StrictStr | float
Expression = StrictStr | float
Constant = Scalar | list[StrictStr] | list[float] | list[list[float]]


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)

    def exactly_one(self, *names: str) -> Self:
        if sum(getattr(self, name) not in (None, ()) for name in names) != 1:
            raise ValueError(f"give exactly one of {', '.join(names)}")
        return self


class Evidence(Model):
    """What was really seen."""

    level: Level
    sources: tuple[str, ...] = ()
    note: str | None = None


class Remarks(Model):
    interpretation: str | None = None
    """How a gap, overlap or doubtful passage was read. Shown as a warning."""
    assumption: str | None = None
    """What is taken for granted when this is used. Listed under assumptions."""
    requirements: tuple[str, ...] = ()
    """Workmanship and other conditions that the engineer must see to."""


class BaseRule(Remarks):
    id: Text
    title: Text
    ref: Text
    """Where the document says it, such as "Table 3.1"."""
    document: str | None = None
    """The document that `ref` points into, if not the pack's own."""
    evidence: Evidence
