"""Reads YAML and JSON into plain data, strictly, and remembers the line of every key."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from io import StringIO
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, cast

from kb_engine.decoding import Decoder
from kb_engine.errors import InputError, quote
from kb_engine.files import BACKSLASH_HINT, read_bytes

if TYPE_CHECKING:
    from ruamel.yaml.events import AliasEvent, Event, ScalarEvent

MAX_YAML_BYTES = 2_000_000
MAX_JSON_BYTES = 100_000_000
MAX_DEPTH = 30
MAX_NODES = 1_000_000
"""Counted with aliases written out, which is what stops an alias bomb."""

KeyPath = tuple[str | int, ...]
Scalar = bool | int | float | str | None
Parsed: TypeAlias = Any
"""Data in the shape of YAML or JSON, of any depth. Whoever takes a value from it checks what it is."""
ParsedMapping = dict[str, Parsed]

# Narrower than YAML's own rules: 01, 1:30 and 2026-01-05 stay text.
_WHOLE = re.compile(r"[-+]?(0|[1-9][0-9_]{0,30})")
_REAL = re.compile(r"[-+]?((0|[1-9][0-9_]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS: dict[str, Scalar] = {"": None, "~": None, "null": None, "true": True, "false": False}
_WORDS |= {".nan": float("nan"), ".inf": float("inf"), "+.inf": float("inf"), "-.inf": float("-inf")}
COUNTS = ("cycles", "repeats", "crossings", "crossings_per_year", "working_cycles")
POINT_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d\d0")
"""A count such as 500.000 stays text, to be refused: much of Europe writes half a million so."""
_NAMES = ("id", "title", "detail", "job", "revision", "date")
"""Keys whose values are names, even where they look like numbers: joint 1.10 is not joint 1.1."""
# "C:\temp\new.csv" is valid YAML, with a tab and a new line in it. Other such paths get their hint as missing files.
_WINDOWS_FILE = re.compile(r'"[A-Za-z]:\\[^\\"].*\.[A-Za-z]\w{0,7}"')


@dataclass(frozen=True)
class Document:
    data: Parsed
    name: str = ""
    lines: dict[KeyPath, int] = field(default_factory=dict)
    guessed_encoding: bool = False

    def line(self, path: Sequence[str | int]) -> int | None:
        """The line of a key, or of the nearest key that encloses it."""
        for length in range(len(path), -1, -1):
            if (line := self.lines.get(tuple(path[:length]))) is not None:
                return line
        return None

    def place(self, path: Sequence[str | int]) -> str:
        line = self.line(path)
        return f"{self.name}:{line}" if line else self.name


def read_document(path: Path, *, unicode_only: bool = False) -> Document:
    """`unicode_only` is for files that are passed on or written back, where a wrong code page would last."""
    is_json = path.suffix.lower() == ".json"
    decoder = Decoder(str(path), "utf-8" if unicode_only else None)
    text = "".join(decoder.decode([read_bytes(path, MAX_JSON_BYTES if is_json else MAX_YAML_BYTES)]))
    # Text copied from a web page brings no-break spaces, which neither format takes for spaces.
    text = text.replace("\u00a0", " ")
    document = parse_json(text, str(path)) if is_json else parse_yaml(text, str(path))
    return replace(document, guessed_encoding=decoder.guessed)


def parse_json(text: str, name: str) -> Document:
    def unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key, value in pairs:
            if key in mapping:
                raise InputError(f"the key {quote(key)} is given twice.", place=name)
            mapping[key] = value
        return mapping

    try:
        return Document(json.loads(text, object_pairs_hook=unique), name)
    except json.JSONDecodeError as error:
        hint = f" {BACKSLASH_HINT}" if "escape" in error.msg else ""
        raise InputError(f"is not valid JSON: {error.msg}.{hint}", place=f"{name}:{error.lineno}") from None
    except RecursionError:
        raise InputError(f"nests more than {MAX_DEPTH} deep.", place=name) from None
    except InputError:
        raise
    except ValueError:
        raise InputError("holds a number with too many digits.", place=name) from None


def parse_yaml(text: str, name: str) -> Document:
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    if len(text) > MAX_YAML_BYTES:
        raise InputError(f"has {len(text):,} characters; the limit is {MAX_YAML_BYTES:,}.", place=name)
    builder = _Builder(text, name, YAML(typ="safe", pure=True).parse(text))
    try:
        data = builder.document()
    except (YAMLError, AssertionError) as error:  # ruamel asserts on a %YAML version that it does not know
        raise _syntax_error(error, name) from None
    return Document(data, name, builder.lines)


def _syntax_error(error: Exception, name: str) -> InputError:
    problem = getattr(error, "problem", None) or str(error).splitlines()[0]
    hint = ""
    if "escape" in problem:
        hint = f" {BACKSLASH_HINT}"
    elif "'\\t'" in problem:
        hint = " Indent with spaces, not tabs."
    mark = getattr(error, "problem_mark", None)
    return InputError(f"is not valid YAML: {problem}.{hint}", place=f"{name}:{mark.line + 1}" if mark else name)


class _Builder:
    """Builds data from the parser's events, so that no tag can construct an object."""

    def __init__(self, text: str, name: str, events: Iterator["Event"]) -> None:
        self.lines: dict[KeyPath, int] = {}
        self._text = text
        self._name = name
        self._events = events
        self._nodes = 0
        # Each anchor's value, and how many nodes it stands for.
        self._anchors: dict[str, tuple[object, int]] = {}

    def document(self) -> object:
        documents: list[object] = []
        for event in self._events:
            if _kind(event) == "DocumentStart":
                documents.append(self._value(next(self._events), ()))
                # A closing `---` starts an empty document, which does no harm.
                if len(documents) > 1 and documents[-1] is not None:
                    raise self._error("holds a second document; keep one to a file.", event)
        return documents[0] if documents else None

    def _error(self, cause: str, event: "Event") -> InputError:
        return InputError(cause, place=f"{self._name}:{event.start_mark.line + 1}")

    def _count(self, nodes: int, event: "Event") -> None:
        self._nodes += nodes
        if self._nodes > MAX_NODES:
            raise self._error(f"holds more than {MAX_NODES:,} values once its aliases are written out.", event)

    def _value(self, event: "Event", path: KeyPath) -> object:
        self.lines.setdefault(path, event.start_mark.line + 1)
        if len(path) > MAX_DEPTH:
            raise self._error(f"nests more than {MAX_DEPTH} deep.", event)
        if _kind(event) == "Alias":
            return self._alias(cast("AliasEvent", event))
        if tag := getattr(event, "tag", None):
            raise self._error(f"the tag {quote(str(tag))} is not allowed.", event)
        nodes_before = self._nodes
        self._count(1, event)
        value: object
        if _kind(event) == "Scalar":
            value = self._scalar(cast("ScalarEvent", event), path)
        elif _kind(event) == "SequenceStart":
            value = self._sequence(path)
        else:
            value = self._mapping(path)
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = (value, self._nodes - nodes_before)
        return value

    def _alias(self, event: "AliasEvent") -> object:
        if event.anchor not in self._anchors:
            raise self._error(f"the alias *{event.anchor} has no anchor before it.", event)
        value, nodes = self._anchors[event.anchor]
        self._count(nodes, event)
        return value

    def _scalar(self, event: "ScalarEvent", path: KeyPath) -> Scalar:
        if not event.style:
            return scalar(event.value, path[-1] if path else None)
        as_typed = self._text[event.start_mark.index : event.end_mark.index]
        if _WINDOWS_FILE.fullmatch(as_typed):
            raise self._error(f"the path {as_typed[:200]} would be misread. {BACKSLASH_HINT}", event)
        return str(event.value)

    def _sequence(self, path: KeyPath) -> list[object]:
        items: list[object] = []
        while _kind(event := next(self._events)) != "SequenceEnd":
            items.append(self._value(event, (*path, len(items))))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, object]:
        mapping: dict[str, object] = {}
        while _kind(event := next(self._events)) != "MappingEnd":
            if _kind(event) != "Scalar":
                raise self._error("a key must be plain text.", event)
            key = cast("ScalarEvent", event).value
            if key in mapping:
                raise self._error(f"the key {quote(key)} is given twice.", event)
            self.lines[(*path, key)] = event.start_mark.line + 1
            mapping[key] = self._value(next(self._events), (*path, key))
            if mapping[key] is None and key[:1].isdigit():
                cause = f"a comma inside {{…}} starts a new key, {quote(key)}. Write 1.35, without commas."
                raise self._error(cause, event)
        merged = mapping.get("<<")
        if isinstance(merged, dict):
            del mapping["<<"]
            return {**merged, **mapping}
        return mapping


def _kind(event: "Event") -> str:
    # By name, so that ruamel is imported only when there is YAML to read.
    return type(event).__name__.removesuffix("Event")


def scalar(text: str, key: str | int | None = None) -> Scalar:
    """What unquoted text stands for: nothing, a truth value, a number, or itself."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    number: int | float
    if key in COUNTS and POINT_GROUPED.fullmatch(text):
        return text
    if _WHOLE.fullmatch(text):
        number = int(text.replace("_", ""))
    elif _REAL.fullmatch(text):
        number = float(text.replace("_", ""))
    else:
        return text
    return text if key in _NAMES and str(number) != text else number


def to_yaml(data: object, *, compact: bool = False) -> str:
    from ruamel.yaml import YAML

    writer = YAML()
    writer.width = 120
    # None lets the innermost lists and mappings stand on one line.
    writer.default_flow_style = None if compact else False
    writer.indent(mapping=2, sequence=4, offset=2)
    stream = StringIO()
    writer.dump(data, stream)
    return stream.getvalue()
