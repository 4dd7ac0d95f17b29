"""Case files into the form, and out of it."""

import io
import json
import re
import zipfile
from collections.abc import Mapping

import numpy as np

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.parts import MAX_BLOCKS, DataFile
from kb_engine.case.source import MAX_STORED_SAMPLES, CaseSource, read_case, validated
from kb_engine.datafiles import HistoryTable, SpectrumTable, read_history, read_spectrum
from kb_engine.decoding import decode_text
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.web.entries import (
    MAIN,
    MAX_SITES,
    MORE,
    NUMBERS_OF_FORM,
    SHARED_NUMBERS,
    SHEAR,
    SITES,
    TABLE_FORMS,
    Entries,
)
from kb_engine.web.fields import SECTIONS, as_typed, case_facts, key_of
from kb_engine.web.reading_fields import option_texts
from kb_engine.yaml_files import Parsed, ParsedMapping, parse_json, parse_yaml, to_yaml

CASE_SUFFIXES = (".yaml", ".yml", ".json")
MAX_YAML_TEXT = 100_000
"""Characters. A longer case is saved as JSON, which is far quicker to write and to read."""


def base_name(name: str) -> str:
    """A file's name without any folder, fit to stand in a form and in an archive."""
    last = re.split(r"[/\\]", name)[-1]
    safe = re.sub(r'[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069":]', "_", last)
    return safe[-150:].strip(". ") or "upload"


def opened_case(files: Mapping[str, bytes], catalog: Catalog) -> Entries:
    """A form filled from the one case file among these. What has no field goes to the form's YAML, so none is lost."""
    names = [name for name in files if name.lower().endswith(CASE_SUFFIXES)]
    if len(names) != 1:
        raise InputError("choose one case file (.yaml or .json), with any data files that it names.")
    name = names[0]
    document = (parse_json if name.lower().endswith(".json") else parse_yaml)(decode_text(files[name], name), name)
    entries = Entries(files={other: data for other, data in files.items() if other != name})
    rest = _renamed(read_case(document.data, folder=None).data, entries.files)
    rest.pop("format", None)
    entries.values["code"] = ""
    for key in ("title", "code"):
        _move(rest, key, entries, key)
    entries.lists["overlays"] = rest.pop("overlays", [])
    _move_facts(rest, entries, catalog)
    loading = rest.get(MAIN, {})
    sites = list(loading.get("sites", {}).items())[:MAX_SITES]
    slots = {MAIN: loading, SHEAR: loading.get("shear", {})}
    slots |= {f"{SITES}.{site}": own for site, own in sites if re.fullmatch(r"\w{1,60}", site)}
    for slot, own in slots.items():
        entries.values[f"{slot}.form"] = _move_loading(own, entries, slot)
    for key in SHARED_NUMBERS:
        _move(loading, key, entries, f"{MAIN}.{key}")
    if rest := _pruned(rest):
        entries.values[MORE] = to_yaml(rest)
    return entries


def _renamed(value: Parsed, files: Mapping[str, bytes]) -> Parsed:
    """A browser sends a file without its folder, so the case must name it without."""
    if isinstance(value, dict):
        return {key: item if key == "title" else _renamed(item, files) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, files) for item in value]
    return base_name(value) if isinstance(value, str) and base_name(value) in files else value


def _pruned(data: ParsedMapping) -> ParsedMapping:
    inner = {key: _pruned(value) if isinstance(value, dict) else value for key, value in data.items()}
    return {key: value for key, value in inner.items() if value != {}}


def _move(data: ParsedMapping, key: str, entries: Entries, field: str) -> None:
    if not entries[field] and (text := as_typed(data.get(key))) is not None:
        entries.values[field] = text
        del data[key]


def _move_facts(case: ParsedMapping, entries: Entries, catalog: Catalog) -> None:
    facts, joint = case_facts(catalog), case.get("joint", {})
    for section in (case.get(name, {}) for name in SECTIONS):
        for name in [name for name in section if name in facts]:
            _move(section, name, entries, key_of(name, facts[name]))
    codes = {pack.id for pack in catalog.codes()}
    own = entries["code"].partition("@")[0]
    for name in CLASSIFIERS:
        if isinstance(named := joint.get(name), dict):
            for code in codes.intersection(named):
                _move(named, code, entries, f"joint.{name}.{code}")
        elif own in codes:
            _move(joint, name, entries, f"joint.{name}.{own}")


def _move_loading(loading: ParsedMapping, entries: Entries, slot: str) -> str:
    """Gives the form of loading that it moved, if any."""
    for form, names in NUMBERS_OF_FORM.items():
        if any(name in loading for name in names if name != "cycles"):
            for name in names:
                _move(loading, name, entries, f"{slot}.{name}")
            return form
    form = next((form for form in TABLE_FORMS if form in loading), "")
    given = {"file": loading[form]} if isinstance(loading.get(form), str) else loading.get(form)
    if isinstance(given, list) and (text := _as_table(given, form)):
        entries.values[f"{slot}.{form}"] = text
        entries.values[f"{slot}.read.decimal"] = "point" if form == "history" else ""
    elif isinstance(given, dict) and "file" in given:
        texts = option_texts({name: value for name, value in given.items() if name != "file"}, form)
        if texts is None:
            return ""
        entries.values[f"{slot}.file"] = str(given["file"])
        entries.values |= {f"{slot}.read.{name}": text for name, text in texts.items()}
    else:
        return ""
    del loading[form]
    _move(loading, "residue", entries, f"{slot}.residue")
    return form


def _as_table(items: list[Parsed], form: str) -> str | None:
    """Samples or blocks as text; None where they hold formulas or differ in their keys."""
    rows = [{"stress": item} for item in items] if form == "history" else items
    plain = (type(value) in (int, float) for row in rows for value in row.values())
    if not rows or not all(plain) or any(row.keys() != rows[0].keys() for row in rows):
        return None
    lines = [", ".join(as_typed(row[name]) or "" for name in rows[0]) for row in rows]
    return "\n".join([", ".join(rows[0]), *lines])


def saved_case(source: CaseSource) -> tuple[str, bytes, str]:
    """Suffix, content and media type of a case that needs no other file; failing that, of an archive of it and them."""
    case, left = dict(source.data), dict(source.uploads)
    if MAIN in case:
        case[MAIN] = _inlined(case[MAIN], source, MAIN)
    text = json.dumps(case, ensure_ascii=False, default=str)
    left = {name: data for name, data in left.items() if json.dumps(name, ensure_ascii=False) in text}
    suffix, text = (".json", text) if len(text) > MAX_YAML_TEXT else (".yaml", to_yaml(case))
    if not left:
        return suffix, text.encode(), "application/json" if suffix == ".json" else "application/yaml"
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, data in {**left, f"case{suffix}": text.encode()}.items():
            packed.writestr(name, data)
    return ".zip", archive.getvalue(), "application/zip"


def _inlined(loading: ParsedMapping, source: CaseSource, key: str) -> ParsedMapping:
    """With the figures of its spectra and histories in place of their files, as far as a case may hold them."""
    made = dict(loading)
    for form in TABLE_FORMS:
        given = {"file": loading[form]} if isinstance(loading.get(form), str) else loading.get(form)
        if isinstance(given, dict):
            file = validated(DataFile, given, f"{key}.{form}")
            read = _blocks if form == "spectrum" else _samples
            made[form] = read(source, file, f"{key}.{form}") or loading[form]
    if "shear" in loading:
        made["shear"] = _inlined(loading["shear"], source, f"{key}.shear")
    if "sites" in loading:
        made["sites"] = {name: _inlined(own, source, f"{key}.sites.{name}") for name, own in loading["sites"].items()}
    if "periods" in loading:
        made["periods"] = [_inlined(own, source, f"{key}.periods") for own in loading["periods"]]
    return made


def _blocks(source: CaseSource, file: DataFile, key: str) -> list[dict[str, float]] | None:
    table = read_spectrum(source.file(file.file, key), file)
    if len(table.ranges) > MAX_BLOCKS or _has_reservations(table):
        return None
    means = np.full(len(table.ranges), np.inf) if table.means is None else table.means
    blocks = []
    for span, mean, cycles in zip(table.ranges.tolist(), means.tolist(), table.counts.tolist(), strict=True):
        highest = {"max_stress": span / 2 + mean} if np.isfinite(mean) else {}
        blocks.append({"stress_range": span, **highest, "cycles": cycles})
    return blocks


def _samples(source: CaseSource, file: DataFile, key: str) -> list[float] | None:
    table = read_history(source.file(file.file, key), file)
    if table.has_series:
        return None
    samples: list[float] = []
    for chunk in table.chunks():
        samples += chunk.tolist()
        if len(samples) > MAX_STORED_SAMPLES:
            return None
    return None if _has_reservations(table) else samples


def _has_reservations(table: SpectrumTable | HistoryTable) -> bool:
    """The figures alone would look complete, and could pass where the file does not."""
    return bool(table.warnings) or any(unread.blocks for unread in table.unread)
