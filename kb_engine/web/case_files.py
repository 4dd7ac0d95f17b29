"""Case files into the form, and out of it."""

import io
import json
import posixpath
import re
import zipfile
from collections.abc import Mapping
from copy import deepcopy

import numpy as np

from kb_engine.case.model import LAYERS
from kb_engine.case.parts import MAX_BLOCKS, DataFile
from kb_engine.case.source import MAX_STORED_SAMPLES, CaseSource, read_case, validated
from kb_engine.datafiles import HistoryTable, SpectrumTable, read_history, read_spectrum
from kb_engine.decoding import decode_text
from kb_engine.errors import InputError, quote
from kb_engine.packs.catalog import Catalog
from kb_engine.web.entries import JOINTS, MAIN, Entries
from kb_engine.web.file_fields import TABLE_FORMS
from kb_engine.web.form import Form
from kb_engine.web.laid_cases import differences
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
    data_files = {other: data for other, data in files.items() if other != name}
    case = _renamed(read_case(document.data, folder=None).data, data_files, {})
    return _filled(read_case(case, folder=None, uploads=data_files), catalog)


def _filled(written: CaseSource, catalog: Catalog) -> Entries:
    """The form must give this very case back. A layer's loading that its fields would alter stays in its YAML."""
    codes = {f"per_code.{code}." for code in written.spec.per_code or ()}
    as_written: set[str] = set()
    while True:
        entries = Entries(files=dict(written.uploads))
        Form(entries, catalog, opened=deepcopy(written.data), as_written=as_written)
        found = differences(written, entries, catalog)
        if not found:
            return entries
        joints = {f"{JOINTS}.{index + 1}." for _, index in found if index is not None}
        if joints | codes <= as_written:
            cause = "the form cannot hold this case exactly. Check it with the command `fatigue-kb check`."
            raise next(filter(None, found.values()), InputError(cause))
        as_written |= joints - as_written or codes


def _renamed(value: Parsed, files: Mapping[str, bytes], paths: dict[str, str]) -> Parsed:
    """A browser sends a file without its folder, so the case must name it without. `paths` gathers those renamed."""
    if isinstance(value, dict):
        return {key: item if key == "title" else _renamed(item, files, paths) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, files, paths) for item in value]
    if not isinstance(value, str) or (name := base_name(value)) not in files:
        return value
    path = posixpath.normpath(value.replace("\\", "/"))
    if paths.setdefault(name, path) != path:
        raise InputError(
            f"the case names {quote(paths[name])} and {quote(path)}, and a browser sends files without their folders. "
            "Rename one, or open the case alone and choose each file at its own field."
        )
    return name


def saved_case(source: CaseSource) -> tuple[str, bytes, str]:
    """Suffix, content and media type of a case that needs no other file; failing that, of an archive of it and them."""
    case, left = dict(source.data), dict(source.uploads)
    if MAIN in case and not _layers_may_change_files(case):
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


def _layers_may_change_files(case: ParsedMapping) -> bool:
    """A joint may take another column of the shared file, and then the file must stay."""
    layers = json.dumps([case.get(name) for name in LAYERS], default=str)
    return not isinstance(case.get("joints", []), list) or any(form in layers for form in TABLE_FORMS)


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
