"""The flags that say how a data file is read, declared once for every command that reads one."""

from dataclasses import asdict, dataclass
from typing import Annotated

import typer

from kb_engine import InputError
from kb_engine.errors import quote

_PAIRS = {"where": "sensor=A", "map": "S11=stress_range"}


def _flag(words: str, metavar: str | None = None) -> object:
    return typer.Option(help=words, metavar=metavar)


@dataclass(kw_only=True)
class FileFlags:
    column: Annotated[str | None, _flag("The column of stresses: its header, or its number from 1.")] = None
    sheet: Annotated[str | None, _flag("The sheet of a workbook: name or number.")] = None
    decimal: Annotated[str | None, _flag("The decimal mark: point or comma.")] = None
    delimiter: Annotated[str | None, _flag("comma, semicolon, tab, space, none, or one character.")] = None
    encoding: Annotated[str | None, _flag("The text encoding, such as cp1250.")] = None
    unit: Annotated[str | None, _flag("The unit of the stresses, such as ksi or microstrain.")] = None
    modulus: Annotated[float | None, _flag("Young's modulus in MPa, for strains.")] = None
    to_stress: Annotated[float | None, _flag("MPa for each unit of a force or moment.")] = None
    where: Annotated[list[str] | None, _flag("Keep the rows with this value, as in sensor=A.", "HEADER=VALUE")] = None
    count_column: Annotated[str | None, _flag("The column of cycles, or of how often each series occurs.")] = None

    def given(self) -> dict[str, object]:
        """As the readers' options."""
        return {name: _parsed(name, value) for name, value in asdict(self).items() if value is not None}


@dataclass(kw_only=True)
class HistoryFlags(FileFlags):
    time_column: Annotated[str | None, _flag("The column of times, or none to take the rows as they come.")] = None
    series_column: Annotated[str | None, _flag("The column that names each series, to be counted on its own.")] = None


@dataclass(kw_only=True)
class TableFlags(FileFlags):
    stress_is: Annotated[str | None, _flag("What the stresses are: range, amplitude, or extremes.")] = None
    bins: Annotated[str | None, _flag("The range that stands for a bin: upper or middle.")] = None
    id_column: Annotated[str | None, _flag("The column whose equal values are summed, or none.", "NAME")] = None
    map: Annotated[list[str] | None, _flag("Read a column as this key.", "HEADER=KEY")] = None


def _parsed(name: str, value: object) -> object:
    if isinstance(value, list):
        return _pairs(value, name)
    is_position = isinstance(value, str) and value.isdecimal() and len(value) < 10
    return int(str(value)) if is_position and name.endswith(("column", "sheet")) else value


def _pairs(given: list[str], name: str) -> dict[str, str]:
    """A repeated flag of the form HEADER=VALUE."""
    found: dict[str, str] = {}
    for text in given:
        header, equals, value = (part.strip() for part in text.partition("="))
        if not header or not equals:
            raise InputError(f"{quote(text)} needs a header and a value, as in {_PAIRS[name]}.", key=f"--{name}")
        if found.setdefault(header, value) != value:
            raise InputError(f"{quote(header)} is given two values. Keep one.", key=f"--{name}")
    return found
