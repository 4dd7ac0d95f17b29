"""A case as the user wrote it: read, checked for shape, and not yet tied to a code."""

import hashlib
import os
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import TypeVar, cast, get_args

import numpy as np
from pydantic import BaseModel, ValidationError

from kb_engine.case.lost_units import refuse_lost_units
from kb_engine.case.model import LAYERS, CaseSpec
from kb_engine.case.parts import DataFile
from kb_engine.case.traffic import InfluenceSpec
from kb_engine.datafiles.reading_log import AsRead
from kb_engine.datafiles.source import Source, Upload
from kb_engine.errors import InputError, quote, suggest
from kb_engine.files import BACKSLASH_HINT
from kb_engine.yaml_files import MAX_DEPTH, Document, Parsed, ParsedMapping, read_document

MAX_STORED_SAMPLES = 1_000_000
T = TypeVar("T")
M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True, eq=False)
class CaseSource:
    data: ParsedMapping
    """Plain data, but for any history, which may be an array."""
    spec: CaseSpec
    document: Document
    folder: Path | None
    """Where file names start from. None where no file on this machine may be read."""
    uploads: Mapping[str, bytes] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    """What a layer replaced."""
    laid: tuple[str, ...] = ()
    """The keys that layers have set."""
    added: tuple[str, ...] = ()
    """Those of them that the case did not have."""
    solved_for: str | None = None
    """The key of a trial value, whose unit is beyond doubt."""
    stated_under: str | None = None
    """The code that its category was written for, where a layer has since changed the code."""
    last: tuple[Mapping[str, object], ...] = ()
    """Layers that wait for those of `per_code` and `joints`."""
    table: tuple[str, AsRead] | None = None
    """The table that a row of it came from, by name."""
    opened: dict[str, Source] = field(default_factory=dict)
    _read: dict[Hashable, object] = field(default_factory=dict)

    @property
    def has_layers(self) -> bool:
        return any(name in self.data for name in LAYERS)

    def file(self, name: str, key: str) -> Source:
        if name in self.uploads:
            return self.opened.setdefault(name, Upload(name, self.uploads[name]))
        if self.folder is None:
            raise InputError(
                f"no file {quote(name)} was sent with the case; files on the server are never read.", key=key
            )
        if "\0" in name:
            raise InputError(f"{quote(name)} is not a file name. {BACKSLASH_HINT.strip()}", key=key)
        path = self.folder / name
        # A case written on Windows may part its folders with backslashes.
        return self.opened.setdefault(name, path if os.path.exists(path) else self.folder / name.replace("\\", "/"))

    def once(self, key: Hashable, read: Callable[[], T]) -> T:
        """Reads or counts something once, however many codes and trials use it."""
        if key not in self._read:
            self._read[key] = read()
        return cast(T, self._read[key])

    def file_hashes(self) -> dict[str, str]:
        def sha256(source: Source) -> str:
            if isinstance(source, Upload):
                return hashlib.sha256(source.data).hexdigest()
            with source.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").hexdigest()

        return {name: self.once(("hash", name), partial(sha256, source)) for name, source in self.opened.items()}

    def changed(self, settings: Mapping[str, object], *, keeps_files: bool = False) -> "CaseSource":
        """With these dotted keys set, or removed where the value is None. Users' changes come through `layers`.

        `keeps_files` is for changes to numbers alone: what has been read and counted is then shared.
        """
        data = self.data
        for key, value in settings.items():
            data = _with(data, key.split("."), value)
        with self.locating():
            changed = replace(self, data=data, spec=_spec(data))
        return changed if keeps_files else replace(changed, opened={}, _read={})

    @property
    def warnings(self) -> list[str]:
        """About the case as written."""
        found = list(self.notes)
        for name in ("joint", "design", "crack"):
            section = self.document.data.get(name)
            if not self.document.name or not isinstance(section, Mapping):
                continue
            for key, value in section.items():
                if value is None and key not in self.data.get(name, {}):
                    found.append(f"{name}.{key} is left empty, and taken as not given.")
        if self.document.guessed_encoding:
            found.append("The case file is not UTF-8; its text was read as Windows-1252.")
        return found

    def value_at(self, key: str) -> object:
        """What the case has at a dotted key."""
        value: object = self.data
        for name in key.split("."):
            value = value.get(name) if isinstance(value, dict) else None
        return value

    def stored(self) -> ParsedMapping:
        """The case as a result holds it."""
        return {"format": 1, **_stored(self.data)}

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Adds the file and line to errors that name a key of this case."""
        with _locating(self.document):
            yield


@contextmanager
def _locating(document: Document) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if error.place or not document.name or not error.key:
            raise
        path = [
            int(part) if part.isdecimal() else part for part in error.key.replace("[", ".").replace("]", "").split(".")
        ]
        line = document.lines.get(tuple(path)) or document.line(path[:-1] if len(path) > 1 else ["?"])
        place = f"{document.name}:{line}" if line else document.name
        raise InputError(error.cause, key=error.key, place=place) from None


CaseLike = CaseSource | Mapping[str, Parsed] | str | os.PathLike[str]


def read_case(
    case: CaseLike, *, folder: Path | None = Path(), uploads: Mapping[str, bytes] | None = None
) -> CaseSource:
    """From a file or a mapping. A mapping's file names start from `folder`; with None, only `uploads` are read."""
    if isinstance(case, CaseSource):
        return case
    if isinstance(case, str | os.PathLike) and folder is not None:
        document, folder = read_document(Path(case)), Path(case).parent
    else:
        document = Document(case)
    if not isinstance(document.data, Mapping):
        cause = "is empty." if document.data is None else "must be a mapping with keys such as code, joint and loading."
        raise InputError(f"the case {cause}", place=document.name or None)
    with _locating(document):
        data = _plain(document.data, ())
        if data.pop("format", 1) not in (1, "1"):
            raise InputError(f"this release reads format 1, not {quote(document.data['format'])}.", key="format")
        refuse_lost_units(data)
        return CaseSource(data, _spec(data), document, folder, uploads or {})


def _spec(data: ParsedMapping) -> CaseSpec:
    if any(name in data for name in LAYERS):
        # The layers may bring what these still lack.
        data = {key: value for key, value in data.items() if key not in ("loading", "crack")}
    return validated(CaseSpec, data)


def _with(data: Parsed, path: Sequence[str], value: object) -> Parsed:
    """A copy with one value set, or removed if it is None."""
    if len(path) > MAX_DEPTH:
        raise InputError(f"nests more than {MAX_DEPTH} deep.", key=path[0])
    if not path:
        return value
    if value is None and not (isinstance(data, dict) and path[0] in data):
        return data
    copy = dict(data) if isinstance(data, dict) else {}
    if isinstance(data, str) and path[0] in {*DataFile.model_fields, *InfluenceSpec.model_fields}:
        # A file's bare name is short for {file: name}.
        copy["file"] = data
    copy[path[0]] = _with(copy.get(path[0]), path[1:], value)
    return {key: item for key, item in copy.items() if item is not None}


def _plain(value: Parsed, path: tuple[str, ...]) -> Parsed:
    """A private copy in plain types, with empty keys left out."""
    if len(path) > MAX_DEPTH:
        raise InputError(f"nests more than {MAX_DEPTH} deep.", key=path[0])
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        if path[:1] == ("loading",):
            _refuse_empty_keys(value, path)
        # In a layer, an empty key removes the case's.
        kept = value if path and path[0] in LAYERS else {key: item for key, item in value.items() if item is not None}
        return {str(key): _plain(item, (*path, str(key))) for key, item in kept.items()}
    if isinstance(value, date):
        return value.isoformat()
    if path[-1:] == ("history",) and not isinstance(value, str):
        return list(value) if isinstance(value, Iterator) else value
    if isinstance(value, list | tuple | np.ndarray):
        return [_plain(item, (*path, "")) for item in (value.tolist() if isinstance(value, np.ndarray) else value)]
    return value.item() if isinstance(value, np.generic) else value


def _refuse_empty_keys(loading: Mapping[object, object], path: tuple[str, ...]) -> None:
    """An empty `shear:` or `repeats:` is more likely a slip of the indent than a wish for none."""
    for key, value in loading.items():
        if value is None and (path[-1] == "sites" or key in ("shear", "sites", "repeats", "period_years", "scale")):
            raise InputError("has no value; give one or remove the key.", key=".".join(filter(None, (*path, str(key)))))


def _stored(value: Parsed, key: str = "") -> Parsed:
    if isinstance(value, dict):
        return {name: _stored(item, name) for name, item in value.items()}
    if key == "history" and not isinstance(value, str):
        size = len(value) if hasattr(value, "__len__") else 0
        if size <= MAX_STORED_SAMPLES:
            if isinstance(value, list | tuple) and str in set(map(type, value)):
                return [_stored(item) for item in value]
            with suppress(TypeError, ValueError):
                return np.asarray(value, dtype=float).ravel().tolist()
        return {"not_stored": size}
    if isinstance(value, float) and not np.isfinite(value):
        return str(value)
    if isinstance(value, list):
        return [_stored(item) for item in value]
    return value if value is None or isinstance(value, str | int | float) else str(value)


def validated(model: type[M], data: object, key: str = "") -> M:
    """Validate, and turn the most telling fault into an `InputError`. `key` is where `data` stands in the case."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        faults = [(_keys_in(data, fault["loc"], fault["type"]), fault) for fault in failure.errors()[:50]]
    keys, fault = max(faults, key=lambda pair: (pair[1]["type"] == "extra_forbidden", len(pair[0])))
    dotted = (key + "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in keys)).lstrip(".")
    if fault["type"] == "extra_forbidden":
        valid = _fields_at(model, keys[:-1])
        raise InputError(f"unknown key.{suggest(keys[-1], valid)}", key=dotted)
    if fault["type"] == "missing":
        raise InputError("is missing.", key=dotted)
    cause = fault["msg"].removeprefix("Value error, ").replace("Input should be", "must be")
    cause = "must be a mapping of keys and values" if fault["type"] in ("model_type", "dict_type") else cause
    shown = "" if isinstance(fault["input"], dict | list) else f", not {quote(fault['input'])}"
    raise InputError(f"{cause}{shown}.", key=dotted or None)


def _keys_in(data: Parsed, location: Sequence[str | int], fault: str) -> list[str | int]:
    """Pydantic's location, less the names of union members."""
    keys = []
    for part in location:
        is_key = isinstance(data, dict) and part in data
        is_index = isinstance(data, list) and isinstance(part, int)
        if is_key or is_index:
            keys.append(part)
            data = data[part]
    return [*keys, location[-1]] if fault == "missing" else keys


def _fields_at(model: type[BaseModel], keys: Sequence[str | int]) -> list[str]:
    def models(annotation: object) -> Iterator[type[BaseModel]]:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            yield annotation
        for argument in get_args(annotation):
            yield from models(argument)

    for index, key in enumerate(keys):
        if key in model.model_fields and (found := list(models(model.model_fields[str(key)].annotation))):
            in_list = index + 1 < len(keys) and isinstance(keys[index + 1], int)
            model = found[0 if in_list else -1]
    return list(model.model_fields)
