"""Puts a case together from its layers, in the order: the case, `per_code`, the joint, and then `--set`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from kb_engine.case.layers import lay
from kb_engine.case.model import LAYERS
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError, quote
from kb_engine.packs.catalog import Catalog
from kb_engine.yaml_files import KeyPath, ParsedMapping

_OF_THE_WHOLE = ("format", "code", "project", *LAYERS)
"""Keys that no entry of `per_code` or `joints` may have."""


@dataclass(frozen=True)
class Entry:
    """One of a structure's listed joints."""

    id: str
    layer: ParsedMapping
    index: int


def lay_last(source: CaseSource, layer: Mapping[str, object], catalog: Catalog) -> CaseSource:
    """As `lay`, but over every layer that the case has of its own."""
    if not source.has_layers:
        return lay(source, layer, catalog)
    now = {name: value for name, value in layer.items() if name.partition(".")[0] in (*_OF_THE_WHOLE, "title")}
    later = {name: value for name, value in layer.items() if name not in now}
    laid = lay(source, now, catalog)
    return replace(laid, last=(*source.last, later)) if laid.has_layers else lay(laid, later, catalog)


def one_case(source: CaseSource, catalog: Catalog) -> CaseSource:
    """The plain case of one joint, under the case's own code."""
    if source.spec.joints is not None:
        cause = "the case is a structure, and this takes one joint. Choose it with --id."
        raise InputError(cause, key="joints", place=source.document.name or None)
    return finished(for_its_code(source, catalog), catalog)


def for_its_code(source: CaseSource, catalog: Catalog) -> CaseSource:
    """With the entry of `per_code` laid. An entry for one edition goes over that for the code."""
    entries = source.spec.per_code or {}
    with source.locating():
        packs = {name: catalog.find(name, "code", f"per_code.{name}") for name in entries}
        if len({name.strip().casefold() for name in entries}) < len(entries):
            raise InputError("names one code twice. Keep one entry.", key="per_code")
        if entries and not source.spec.code:
            raise InputError("is missing, and per_code needs it. Give it in the case, or with --code.", key="code")
        own = catalog.find(source.spec.code, "code", "code") if entries and source.spec.code else None
    for name in sorted(entries, key=lambda name: "@" in name):
        if own and (packs[name].key == own.key if "@" in name else packs[name].id == own.id):
            source = _lay_entry(source, entries[name], ("per_code", name), catalog)
    return source


def listed_joints(source: CaseSource, written: Sequence[ParsedMapping]) -> list[Entry]:
    entries: dict[str, Entry] = {}
    with source.locating():
        for index, joint in enumerate(written):
            given, key = joint.get("id"), f"joints[{index}].id"
            if isinstance(given, bool) or not isinstance(given, str | int | float) or not str(given).strip():
                raise InputError("is missing: give each joint a short name.", key=key)
            name = str(given).strip()
            if name.casefold() in entries:
                raise InputError(f"{quote(name)} is the id of an earlier joint too.", key=key)
            layer = {"title": name} | {key: value for key, value in joint.items() if key != "id"}
            entries[name.casefold()] = Entry(name, layer, index)
    return list(entries.values())


def with_joint(source: CaseSource, entry: Entry, catalog: Catalog) -> CaseSource:
    return _lay_entry(source, entry.layer, ("joints", entry.index), catalog)


def finished(source: CaseSource, catalog: Catalog) -> CaseSource:
    """With the last layers laid, and then checked as a whole."""
    if not source.has_layers:
        return source
    for layer in source.last:
        source = lay(source, layer, catalog)
    return replace(source.changed(dict.fromkeys(LAYERS), keeps_files=True), last=())


def _lay_entry(source: CaseSource, layer: ParsedMapping, path: KeyPath, catalog: Catalog) -> CaseSource:
    # A fault is then placed on the entry's line, where the entry has the key.
    document = source.document
    own = {at[len(path) :]: line for at, line in document.lines.items() if at[: len(path)] == path and at != path}
    source = replace(source, document=replace(document, lines=document.lines | own))
    with source.locating():
        for name in {name.partition(".")[0] for name in layer} & set(_OF_THE_WHOLE):
            raise InputError(f"belongs to the whole case, not under {path[0]}.", key=name)
        return lay(source, layer, catalog)
