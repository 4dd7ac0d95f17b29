"""What a user may say about a data file when the file does not say it."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field


class ReadOptions(BaseModel):
    """Options that settle how a data file is read. None is needed for a file that describes itself."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    column: Annotated[int, Field(ge=1, strict=True)] | str | None = Field(
        default=None, description="The column of stresses or ordinates: its header, or its number counted from 1."
    )
    sheet: Annotated[int, Field(ge=1, strict=True)] | str | None = Field(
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
    stress_is: Literal["range", "amplitude"] | None = Field(
        default=None, description="What a spectrum's stress column holds. An amplitude is half the range."
    )


def option(name: str, *values: str) -> str:
    """An option as a message names it, in the words of both a case file and a command."""
    in_case = " or ".join(f"`{name}: {value}`" for value in values) or f"`{name}`"
    return f"{in_case} (--{name.replace('_', '-')})"
