"""The parts that the sections of a case are built from."""

from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictFloat, StrictInt, StrictStr

from kb_engine.datafiles.options import ReadOptions

MAX_BLOCKS = 100_000


def _number_or_formula(value: object) -> int | float | str:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise ValueError("must be a number, or a formula in quotes")
    return value


Number = Annotated[StrictFloat | StrictInt | StrictStr, BeforeValidator(_number_or_formula)]
"""A number, or a formula of the case's variables and numeric facts."""


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class DataFile(ReadOptions):
    file: str = Field(description="Relative to the case file.")


def file_by_name(value: object) -> object:
    return {"file": value} if isinstance(value, str) else value


FileSpec = Annotated[DataFile, BeforeValidator(file_by_name, json_schema_input_type=DataFile | str)]


class Block(Spec):
    """Cycles of one range."""

    stress_range: Number | None = None
    max_stress: Number | None = None
    min_stress: Number | None = None
    cycles: Number | None = None
