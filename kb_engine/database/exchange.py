"""What passes between `query` and the process that runs it."""

from typing import TypedDict

Cell = bool | int | float | str | list["Cell"] | dict[str, "Cell"] | None


class Request(TypedDict):
    script: str
    """Creates the tables."""
    sql: str
    seconds: float


class Answer(TypedDict, total=False):
    """Either columns and rows, or an error."""

    columns: list[str]
    rows: list[list[Cell]]
    error: str
