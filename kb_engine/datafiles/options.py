"""What a user may say about a data file when the file does not say it."""

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

NameOrNumber = Annotated[int, Field(ge=1, strict=True)] | str
NO_COLUMN = "none"
_ONLY_FLAG = ("id_column", "map")
"""A batch table is not named in a case."""
_WITHOUT_FLAG = ("position_column", "rows_are")
"""No command reads an influence line or a matrix on its own."""


def _conditions(given: object) -> object:
    """Headers and values as text. A form gives a single condition as `sensor=A`."""
    if isinstance(given, str) and "=" in given:
        header, _, value = given.partition("=")
        return {header.strip(): value.strip()}
    if isinstance(given, dict):
        return {str(header): _as_text(value) for header, value in given.items()}
    return given


def _as_text(value: object) -> object:
    return str(value).lower() if isinstance(value, int | float) else value


def _not_a_truth_value(given: object) -> object:
    if isinstance(given, bool):
        raise ValueError("must be a number")
    return given


Conditions = Annotated[
    dict[str, str],
    Field(min_length=1, max_length=20),
    BeforeValidator(_conditions, json_schema_input_type=dict[str, str | float | bool] | str),
]
Factor = Annotated[float, Field(gt=0, allow_inf_nan=False), BeforeValidator(_not_a_truth_value)]


class ReadOptions(BaseModel):
    """Options that settle how a data file is read. None is needed for a file that describes itself."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    column: NameOrNumber | None = Field(
        default=None, description="The column of stresses or ordinates: its header, or its number counted from 1."
    )
    sheet: NameOrNumber | None = Field(
        default=None, description="The sheet of a workbook: its name, or its number counted from 1."
    )
    decimal: Literal["point", "comma"] | None = Field(default=None, description="The decimal mark.")
    delimiter: str | None = Field(
        default=None, description="What separates columns: comma, semicolon, tab, space, none, or one character."
    )
    encoding: str | None = Field(default=None, description="The text encoding, such as cp1250 or utf-16.")
    unit: str | None = Field(default=None, description="The unit of the values, such as MPa, ksi or microstrain.")
    modulus: float | None = Field(
        default=None, gt=0, allow_inf_nan=False, description="Young's modulus in MPa, to turn strain into stress."
    )
    stress_is: Literal["range", "amplitude", "extremes"] | None = Field(
        default=None,
        description="What a spectrum's stresses are: range, amplitude (half the range), or extremes (not bin edges).",
    )
    to_stress: Factor | None = Field(
        default=None, description="MPa for each unit of a force or moment, in the unit that the file has."
    )
    where: Conditions | None = Field(default=None, description="The rows to keep, by header and value: sensor=A.")
    bins: Literal["upper", "middle"] | None = Field(
        default=None, description="The range that stands for a bin of a spectrum: upper (edge) or middle."
    )
    count_column: NameOrNumber | Annotated[list[NameOrNumber], Field(min_length=1, max_length=2000)] | None = Field(
        default=None,
        description="The column of cycles, or a list of columns to add. In a history, how often each series occurs.",
    )
    series_column: NameOrNumber | None = Field(
        default=None, description="The column that names the series of a history. Each is counted on its own."
    )
    time_column: NameOrNumber | None = Field(
        default=None, description="The column of a history's times, or none to take the rows as they come."
    )
    position_column: NameOrNumber | None = Field(
        default=None, description="The column of an influence line's positions."
    )
    rows_are: Literal["range", "mean"] | None = Field(
        default=None, description="What the first column of a range by mean matrix holds: range or mean."
    )


def option(name: str, *values: str) -> str:
    """An option as a message names it, in the words of both a case file and a command."""
    if name in _ONLY_FLAG:
        return f"--{name.replace('_', '-')}"
    in_case = " or ".join(f"`{name}: {value}`" for value in values) or f"`{name}`"
    return in_case if name in _WITHOUT_FLAG else f"{in_case} (--{name.replace('_', '-')})"


class TableOptions(ReadOptions):
    """How a table of checks is read."""

    id_column: str | int | None = None
    map: dict[str, str] = Field(default_factory=dict, description="Keys of the case, by header.")
