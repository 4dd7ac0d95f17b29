"""The form's options for reading a data file: their words, and their way between a field and a case."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from kb_engine.case.source import validated
from kb_engine.datafiles.options import ReadOptions
from kb_engine.errors import InputError
from kb_engine.web.fields import as_typed, typed_number

_SEPARATOR = ";"
"""Between columns or conditions. Headers often hold commas."""
_NUMBERS = ("column", "sheet", "modulus", "to_stress", "series_column", "time_column", "position_column")
_OF_STRESSES = ("spectrum", "history", "line")
_DELIMITER_NAMES = {"\t": "tab", " ": "space"}


@dataclass(frozen=True)
class ReadingField:
    label: str
    hint: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)
    unit: str | None = None
    only_for: tuple[str, ...] = ("spectrum", "history", "line", "vehicles")
    """The kinds of file that it is offered for."""
    rare: bool = False


READING_FIELDS = {
    "column": ReadingField("Column of stresses", "Its header, or its number from 1.", only_for=_OF_STRESSES),
    "position_column": ReadingField("Column of positions", only_for=("line",)),
    "stress_is": ReadingField(
        "The stresses are",
        choices={"range": "Ranges", "amplitude": "Amplitudes (half the range)", "extremes": "Highest and lowest"},
        only_for=("spectrum",),
    ),
    "bins": ReadingField(
        "If the rows are bins, take",
        choices={"upper": "The upper edge (on the safe side)", "middle": "The middle"},
        only_for=("spectrum",),
    ),
    "unit": ReadingField("Unit of the values", "Such as MPa, ksi or microstrain."),
    "modulus": ReadingField("Young's modulus, for strains", unit="MPa", only_for=_OF_STRESSES),
    "decimal": ReadingField("Decimal mark", choices={"point": "Point: 1.25", "comma": "Comma: 1,25"}),
    "sheet": ReadingField("Sheet of a workbook", "Its name, or its number from 1.", rare=True),
    "where": ReadingField("Keep only the rows where", "Such as sensor=A, or sensor=A; lane=2.", rare=True),
    "to_stress": ReadingField(
        "Stress for each unit of a force or moment", unit="MPa", only_for=_OF_STRESSES, rare=True
    ),
    "count_column": ReadingField(
        "Column of cycles",
        "To add several: Lane 1; Lane 2. In a history, it says how often each series occurs.",
        only_for=("spectrum", "history", "vehicles"),
        rare=True,
    ),
    "rows_are": ReadingField(
        "The rows of a matrix are", choices={"range": "Ranges", "mean": "Means"}, only_for=("spectrum",), rare=True
    ),
    "series_column": ReadingField(
        "Column that names each series", "Each is counted on its own.", only_for=("history",), rare=True
    ),
    "time_column": ReadingField(
        "Column of times", "Or none, to take the rows as they come.", only_for=("history",), rare=True
    ),
    "delimiter": ReadingField("Between the columns", "comma, semicolon, tab, space, none, or a character.", rare=True),
    "encoding": ReadingField("Text encoding", "Such as cp1250 or utf-16.", rare=True),
}


def typed_options(texts: Mapping[str, str], form: str, slot: str) -> dict[str, object]:
    """The options of a case, from the text in each field."""
    options: dict[str, object] = {}
    for name, about in READING_FIELDS.items():
        text = texts.get(name, "").strip()
        if not text or form not in about.only_for:
            continue
        if name == "where":
            options[name] = _conditions(text, f"{slot}.read.where")
        elif name == "count_column":
            columns = [typed_number(part) for part in _parts(text)]
            options[name] = columns[0] if len(columns) == 1 else columns
        else:
            options[name] = typed_number(text) if name in _NUMBERS else text
    return options


def _parts(text: str) -> list[str]:
    return [part.strip() for part in text.split(_SEPARATOR) if part.strip()]


def _conditions(text: str, key: str) -> dict[str, str]:
    conditions: dict[str, str] = {}
    for part in _parts(text):
        header, equals, value = (piece.strip() for piece in part.partition("="))
        if not header or not equals or header in conditions:
            raise InputError("give each header once, with its value, such as sensor=A; lane=2.", key=key)
        conditions[header] = value
    return conditions


def option_texts(options: Mapping[str, object], form: str) -> dict[str, str] | None:
    """The text for each field; None if the fields would not give the same options back."""
    wanted = dict(options)
    if isinstance(delimiter := wanted.get("delimiter"), str):
        wanted["delimiter"] = _DELIMITER_NAMES.get(delimiter, delimiter)
    if isinstance(columns := wanted.get("count_column"), list) and len(columns) == 1:
        wanted["count_column"] = columns[0]
    try:
        checked = validated(ReadOptions, wanted)
        texts = {name: _spelt(value) for name, value in checked.model_dump(exclude_none=True).items()}
        return texts if validated(ReadOptions, typed_options(texts, form, "")) == checked else None
    except InputError:
        return None


def _spelt(value: object) -> str:
    if isinstance(value, dict):
        value = [f"{header}={wanted}" for header, wanted in value.items()]
    if isinstance(value, list):
        value = f"{_SEPARATOR} ".join(map(str, value))
    return as_typed(value) or ""
