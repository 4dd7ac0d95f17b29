"""The flags that say how a data file is read, declared once for every command that reads one."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated

import typer

from kb_engine import InputError
from kb_engine.errors import quote

Reading = dict[str, object]
"""The fields of `ReadOptions` that were given."""
Command = Callable[..., None]

_HELP = {
    "column": "The column of stresses: its header, or its number from 1.",
    "sheet": "The sheet of a workbook: name or number.",
    "decimal": "The decimal mark: point or comma.",
    "delimiter": "comma, semicolon, tab, space, none, or one character.",
    "encoding": "The text encoding, such as cp1250.",
    "unit": "The unit of the stresses, such as ksi or microstrain.",
    "modulus": "Young's modulus in MPa, for strains.",
    "to_stress": "MPa for each unit of a force or moment.",
    "where": "Keep the rows with this value, as in sensor=A. May be repeated.",
    "count_column": "The column of cycles; in a history, of how often each series occurs.",
    "series_column": "The column that names each series, to be counted on its own.",
    "time_column": "The column of times, or none to take the rows as they come.",
    "stress_is": "What the stresses are: range, amplitude, or extremes (not bin edges).",
    "bins": "The range that stands for a bin: upper or middle.",
}
_TYPES = {"modulus": float | None, "to_stress": float | None, "where": list[str] | None}

_ANY_FILE = ("column", "sheet", "decimal", "delimiter", "encoding", "unit", "modulus", "to_stress", "where")
HISTORY_FLAGS = (*_ANY_FILE, "time_column", "series_column", "count_column")
TABLE_FLAGS = (*_ANY_FILE, "stress_is", "bins", "count_column")


def with_reading(flags: tuple[str, ...]) -> Callable[[Command], Command]:
    """Puts the flags in the place of a command's keyword-only `reading`, and hands it those that were given."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(**arguments: object) -> None:
            given = {name: value for name in flags if (value := arguments.pop(name)) is not None}
            command(**arguments, reading={name: _parsed(name, value) for name, value in given.items()})

        own = [it for it in inspect.signature(command).parameters.values() if it.name != "reading"]
        parameters = [*own, *map(_parameter, flags)]
        vars(run)["__signature__"] = inspect.Signature(parameters)
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return run

    return decorate


def _parameter(name: str) -> inspect.Parameter:
    metavar = "HEADER=VALUE" if name == "where" else None
    flag = typer.Option(help=_HELP[name], metavar=metavar, rich_help_panel="Reading the file")
    annotation = Annotated[_TYPES.get(name, str | None), flag]  # type: ignore[valid-type]
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)


def _parsed(name: str, value: object) -> object:
    if isinstance(value, list):
        return pairs(value, f"--{name}", "sensor=A")
    return name_or_number(str(value)) if name.endswith(("column", "sheet")) else value


def name_or_number(value: str | None) -> str | int | None:
    return int(value) if value and value.isdecimal() and len(value) < 10 else value


def pairs(given: list[str], flag: str, example: str) -> dict[str, str]:
    """A repeated flag of the form HEADER=VALUE."""
    found: dict[str, str] = {}
    for text in given:
        header, equals, value = (part.strip() for part in text.partition("="))
        if not header or not equals:
            raise InputError(f"{quote(text)} needs a header and a value, as in {example}.", key=flag)
        if found.setdefault(header, value) != value:
            raise InputError(f"{quote(header)} is given two values. Keep one.", key=flag)
    return found
