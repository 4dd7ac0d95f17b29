"""Reads a pack's files, validates them against the JSON Schema, and compiles them into one cached whole."""

import json
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from pydantic import ValidationError

from kb_engine.errors import InputError, quote, suggest
from kb_engine.files import bundled, read_bytes
from kb_engine.packs.cache import cached, content_hash, digest
from kb_engine.packs.faults import FaultyRules, Finding
from kb_engine.packs.model import CommonJoint, Pack, RuleFile, Vocabulary, dump
from kb_engine.yaml_files import MAX_YAML_BYTES, Document, KeyPath, Parsed, ParsedMapping, read_document

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator

MAX_FILES = 500
UNUSED_FACTS = "unused.yaml"
MANIFEST = "pack.yaml"
_SCHEMAS: dict[type[RuleFile], str] = {Pack: "pack", RuleFile: "rules", Vocabulary: "vocabulary"}


SchemaFault = tuple[KeyPath, str, str]
"""Where it is, its kind, and the message."""


class _Compiled(TypedDict):
    """A pack's files as one whole, as the cache holds it."""

    data: ParsedMapping
    hash: str
    lines: dict[str, tuple[str, int | None]]


@dataclass(frozen=True, eq=False)
class LoadedPack:
    pack: Pack
    hash: str
    folder: Path
    lines: dict[str, tuple[str, int | None]]
    """File and line of each rule (`id`), row (`id#2`), fact (`fact:name`) and disabled id (`disable:id`)."""

    def finding(self, kind: str, message: str, rule: str | None = None, row: int | None = None) -> Finding:
        file, line = self.lines.get(f"{rule}#{row}") or self.lines.get(rule or "") or (MANIFEST, 1)
        if rule:
            rule = rule.removeprefix("disable:")
        return Finding(kind, message, str(self.folder / file), line, rule)


class PackFolder:
    """A pack on disk. Its manifest is read at once, its rules when they are first needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        manifest = folder / MANIFEST
        self.header: ParsedMapping = cached([b"header", read_bytes(manifest, MAX_YAML_BYTES)], self._read_header)
        self.id: str = self.header["id"]
        self.kind: str = self.header.get("kind", "code")
        self.key = f"{self.id}@{self.header['edition']}"

    def _read_header(self) -> ParsedMapping:
        data = dump(_validated(self.folder / MANIFEST, Pack)[0])
        return {key: value for key, value in data.items() if key not in RuleFile.model_fields}

    @cached_property
    def files(self) -> list[Path]:
        """Every YAML file in the folder and below it, short of hidden ones and other packs."""
        found = []
        for folder, children, names in os.walk(self.folder):
            children[:] = [name for name in children if name[0] != "." and not Path(folder, name, MANIFEST).exists()]
            found += [
                Path(folder, name) for name in names if name[0] != "." and name.lower().endswith((".yaml", ".yml"))
            ]
            if len(found) > MAX_FILES:
                raise InputError(f"a pack may have at most {MAX_FILES} files.", place=str(self.folder))
        return sorted(found, key=lambda path: (path != self.folder / MANIFEST, _natural(path.as_posix())))

    @cached_property
    def fingerprint(self) -> str:
        return digest(part for path in self.files for part in (path.name.encode(), read_bytes(path, MAX_YAML_BYTES)))

    @cached_property
    def loaded(self) -> LoadedPack:
        compiled = cached([b"pack", self.fingerprint.encode()], lambda: _compile(self.files, Pack))
        return LoadedPack(Pack.model_validate(compiled["data"]), compiled["hash"], self.folder, compiled["lines"])


def _natural(name: str) -> str:
    """Sorts table-8-2 before table-8-10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(8), name)


@cache
def shared_vocabulary() -> LoadedPack:
    return read_vocabulary(bundled("rules") / "facts.yaml")


def _compiled_vocabulary(path: Path) -> _Compiled:
    files = [path]
    if path.with_name(UNUSED_FACTS).is_file():
        files.append(path.with_name(UNUSED_FACTS))
    contents = [read_bytes(file, MAX_YAML_BYTES) for file in files]
    return cached([b"vocabulary", *contents], lambda: _compile(files, Vocabulary))


def read_vocabulary(path: Path) -> LoadedPack:
    """As a pack, so that its rules are versioned and cited like any others."""
    compiled = _compiled_vocabulary(path)
    names = {
        "id": "vocabulary",
        "kind": "library",
        "edition": "1",
        "title": "Shared vocabulary",
        "document": "fatigue-kb",
    }
    shared = {key: value for key, value in compiled["data"].items() if key in Pack.model_fields}
    return LoadedPack(Pack.model_validate(names | shared), compiled["hash"], path.parent, compiled["lines"])


def common_joints() -> dict[str, CommonJoint]:
    return Vocabulary.model_validate(_compiled_vocabulary(bundled("rules") / "facts.yaml")["data"]).common_joints


def _compile(files: list[Path], manifest: type[RuleFile]) -> _Compiled:
    whole: ParsedMapping = {}
    lines: dict[str, tuple[str, int | None]] = {}
    findings: list[Finding] = []
    for path in files:
        try:
            model, document = _validated(path, manifest if path == files[0] else RuleFile)
        except FaultyRules as faults:
            findings += faults.findings
            continue
        for name, keys in _named_parts(model):
            if name in lines and "#" not in name:
                message = f"{quote(name)} is already defined at {lines[name][0]}:{lines[name][1]}."
                findings.append(Finding("duplicate", message, str(path), document.line(keys)))
            lines.setdefault(name, (path.relative_to(files[0].parent).as_posix(), document.line(keys)))
        for key, value in dump(model).items():
            if key in whole:
                value = whole[key] | value if isinstance(value, dict) else whole[key] + value
            whole[key] = value
    if findings:
        raise FaultyRules(findings)
    content = {key: value for key, value in whole.items() if key != "version"}
    return {"data": whole, "hash": content_hash(content), "lines": lines}


def _named_parts(model: RuleFile) -> Iterator[tuple[str, KeyPath]]:
    for name in model.facts:
        yield f"fact:{name}", ("facts", name)
    for index, name in enumerate(model.disable):
        yield f"disable:{name}", ("disable", index)
    for section in ("rules", "replace"):
        for index, rule in enumerate(getattr(model, section)):
            yield rule.id, (section, index)
            for row in range(len(getattr(rule, "rows", ()))):
                yield f"{rule.id}#{row + 1}", (section, index, "rows", row)


def _validated(path: Path, model: type[RuleFile]) -> tuple[RuleFile, Document]:
    try:
        document = read_document(path, unicode_only=True)
    except InputError as error:
        line = (error.place or "").removeprefix(str(path)).removeprefix(":").removeprefix(", line ")
        raise FaultyRules([Finding("syntax", error.cause, str(path), int(line) if line.isdigit() else None)]) from None
    faults = list(_schema_faults(document.data, _SCHEMAS[model]))
    if not faults:
        try:
            return model.model_validate(document.data), document
        except ValidationError as error:
            first = error.errors()[0]
            keys = tuple(key for index, key in enumerate(first["loc"]) if index != 2 or first["loc"][0] == "facts")
            faults = [(keys, "schema", first["msg"].removeprefix("Value error, ") + ".")]
    raise FaultyRules([Finding(kind, text, str(path), document.line(keys)) for keys, kind, text in faults])


@cache
def _schema(name: str) -> ParsedMapping:
    return dict(json.loads((bundled("schema") / f"{name}.schema.json").read_text(encoding="utf-8")))


@cache
def _validator(name: str, definition: str | None) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator

    schema = _schema(name)
    return Draft202012Validator({"$defs": schema["$defs"], "$ref": definition} if definition else schema)


def _schema_faults(data: Parsed, name: str) -> Iterator[SchemaFault]:
    """Each rule is held against the schema of its own kind, which is faster and names the real fault."""
    kinds = _schema(name)["properties"]["rules"]["items"]["discriminator"]["mapping"]
    lists = {
        key: data[key] for key in ("rules", "replace") if isinstance(data, dict) and isinstance(data.get(key), list)
    }
    outline = data | {key: [] for key in lists} if lists else data
    yield from _faults(_validator(name, None), outline, ())
    for section, rules in lists.items():
        for index, rule in enumerate(rules):
            kind = rule.get("kind") if isinstance(rule, dict) else None
            if isinstance(kind, str) and kind in kinds:
                yield from _faults(_validator(name, kinds[kind]), rule, (section, index))
            else:
                yield (section, index), "schema", f"{quote(kind)} is not a kind of rule.{suggest(kind, kinds)}"


def _faults(validator: "Draft202012Validator", data: Parsed, at: KeyPath) -> Iterator[SchemaFault]:
    from jsonschema.exceptions import best_match

    for found in validator.iter_errors(data):
        error = best_match([found])
        keys = (*at, *error.absolute_path)
        where = f"{keys[-1]}: " if keys and isinstance(keys[-1], str) else ""
        if error.validator == "additionalProperties" and "properties" in error.schema:
            known = error.schema["properties"]
            unknown = next(key for key in error.instance if key not in known)
            yield (*keys, unknown), "schema", f"unknown key {quote(unknown)}.{suggest(unknown, known)}"
        elif error.validator_value == "string" and isinstance(error.instance, int | float):
            yield keys, "schema", f"{where}{error.instance} must be text; put it in quotes."
        else:
            uncited = error.validator == "required" and error.message.startswith(("'ref'", "'evidence'"))
            yield keys, "citation" if uncited else "schema", f"{where}{error.message[-200:]}."
