"""Reads YAML and JSON into plain data, strictly, and remembers the line of every key."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from kb_engine.decoding import Decoder
from kb_engine.errors import InputError, quote
from kb_engine.files import read_bytes

MAX_YAML_BYTES = 2_000_000
MAX_JSON_BYTES = 100_000_000
MAX_DEPTH = 30
MAX_NODES = 1_000_000
"""Counted with aliases written out, which is what stops an alias bomb."""

KeyPath = tuple[str | int, ...]

# Narrower than YAML's own rules: 01, 1:30 and 2026-01-05 stay text.
_WHOLE = re.compile(r"[-+]?(0|[1-9][0-9_]{0,30})")
_REAL = re.compile(r"[-+]?((0|[1-9][0-9_]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS: dict[str, Any] = {"": None, "~": None, "null": None, "true": True, "false": False}
_WORDS |= {".nan": float("nan"), ".inf": float("inf"), "+.inf": float("inf"), "-.inf": float("-inf")}


@dataclass(frozen=True)
class Document:
    data: Any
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
    document = (parse_json if is_json else parse_yaml)(text.replace("\u00a0", " "), str(path))
    return replace(document, guessed_encoding=decoder.guessed)


def parse_json(text: str, name: str) -> Document:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in pairs:
            if key in mapping:
                raise InputError(f"the key {quote(key)} is given twice.", place=name)
            mapping[key] = value
        return mapping

    try:
        return Document(json.loads(text, object_pairs_hook=unique), name)
    except json.JSONDecodeError as error:
        raise InputError(f"is not valid JSON: {error.msg}.", place=f"{name}:{error.lineno}") from None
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
    builder = _Builder(name)
    try:
        data = builder.document(YAML(typ="safe", pure=True).parse(text))
    except (YAMLError, AssertionError) as error:  # ruamel asserts on a %YAML version that it does not know
        mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", None)
        problem = problem or str(error).splitlines()[0]
        hint = " Indent with spaces, not tabs." if "'\\t'" in problem else ""
        place = f"{name}:{mark.line + 1}" if mark else name
        raise InputError(f"is not valid YAML: {problem}.{hint}", place=place) from None
    return Document(data, name, builder.lines)


class _Builder:
    """Builds data from the parser's events, so that no tag can construct an object."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def document(self, events: Iterator[Any]) -> Any:
        data, seen = None, False
        for event in events:
            if type(event).__name__ == "DocumentStartEvent":
                value = self.value(next(events), events, ())
                if seen and value is not None:
                    raise self.error("holds a second document; keep one to a file.", event)
                data, seen = (data if seen else value), True
        return data

    def error(self, cause: str, event: Any) -> InputError:
        return InputError(cause, place=f"{self.name}:{event.start_mark.line + 1}")

    def value(self, event: Any, events: Iterator[Any], path: KeyPath) -> Any:
        self.lines.setdefault(path, event.start_mark.line + 1)
        kind, before = type(event).__name__, self.nodes
        if len(path) > MAX_DEPTH:
            raise self.error(f"nests more than {MAX_DEPTH} deep.", event)
        if kind == "AliasEvent" and event.anchor not in self.anchors:
            raise self.error(f"the alias *{event.anchor} has no anchor before it.", event)
        self.nodes += self.anchors[event.anchor][1] if kind == "AliasEvent" else 1
        if self.nodes > MAX_NODES:
            raise self.error(f"holds more than {MAX_NODES:,} values once its aliases are written out.", event)
        if kind == "AliasEvent":
            return self.anchors[event.anchor][0]
        if event.tag:
            raise self.error(f"the tag {quote(str(event.tag))} is not allowed.", event)
        if kind == "ScalarEvent":
            result = event.value if event.style else scalar(event.value)
        elif kind == "SequenceStartEvent":
            result = []
            while type(item := next(events)).__name__ != "SequenceEndEvent":
                result.append(self.value(item, events, (*path, len(result))))
        else:
            result = self.mapping(events, path)
        if event.anchor:
            self.anchors[event.anchor] = (result, self.nodes - before)
        return result

    def mapping(self, events: Iterator[Any], path: KeyPath) -> dict[str, Any]:
        result: dict[str, Any] = {}
        while type(key := next(events)).__name__ != "MappingEndEvent":
            if type(key).__name__ != "ScalarEvent":
                raise self.error("a key must be plain text.", key)
            if key.value in result:
                raise self.error(f"the key {quote(key.value)} is given twice.", key)
            self.lines[(*path, key.value)] = key.start_mark.line + 1
            result[key.value] = self.value(next(events), events, (*path, key.value))
            if result[key.value] is None and key.value[:1].isdigit():
                cause = f"a comma inside {{…}} starts a new key, {quote(key.value)}. Write 1.35, without commas."
                raise self.error(cause, key)
        return {**result.pop("<<"), **result} if isinstance(result.get("<<"), dict) else result


def scalar(text: str) -> Any:
    """What unquoted text stands for: nothing, a truth value, a number, or itself."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _WHOLE.fullmatch(text):
        return int(text.replace("_", ""))
    return float(text.replace("_", "")) if _REAL.fullmatch(text) else text


def to_yaml(data: Any, *, compact: bool = False) -> str:
    from io import StringIO

    from ruamel.yaml import YAML

    writer, stream = YAML(), StringIO()
    writer.width, writer.default_flow_style = 120, None if compact else False
    writer.indent(mapping=2, sequence=4, offset=2)
    writer.dump(data, stream)
    return stream.getvalue()
