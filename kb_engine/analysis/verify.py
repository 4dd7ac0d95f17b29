"""Runs a saved result again, and names what differs."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from kb_engine.analysis.running import run_check, run_crack, run_resolve
from kb_engine.case.source import CaseSource, read_case, validated
from kb_engine.datafiles.limits import BATCH_BYTES
from kb_engine.decoding import decode_text
from kb_engine.errors import InputError
from kb_engine.files import check_file, read_bytes
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.record import Record, Value
from kb_engine.results.structure import JointResult, StructureResult, overall
from kb_engine.yaml_files import MAX_JSON_BYTES, Parsed, parse_json

RUNNERS: dict[str, Callable[[CaseSource, Settings], Result]] = {
    "check": run_check,
    "resolve": run_resolve,
    "crack": run_crack,
}
_SITE_FIGURES = (
    "detail",
    "category",
    "strength",
    "design_strength",
    "damage",
    "utilisation",
    "life_years",
    "unlimited_life",
)


class Change(Record):
    code: str | None
    kind: str
    """result, step, rule, pack or file."""
    name: str
    saved: Value = None
    now: Value = None


class Verification(Record):
    same: bool
    differences: tuple[Change, ...]
    notes: tuple[str, ...]
    results: tuple[Result, ...]
    """As they come out now."""


def verify(saved: Path | Mapping[str, Parsed], settings: Settings) -> Verification:
    """Takes what `check`, `resolve`, `crack`, `solve` or `compare` printed with --json."""
    place = str(saved) if isinstance(saved, Path) else None
    data: Parsed = saved
    if isinstance(saved, Path):
        if saved.suffix.lower() in (".yaml", ".yml"):
            raise InputError("is not a saved result; save one with `check CASE --json > result.json`.", place=place)
        data = parse_json(decode_text(read_bytes(saved, MAX_JSON_BYTES), str(saved)), str(saved)).data
    documents = data.get("results", [data.get("result", data)]) if isinstance(data, Mapping) else None
    if (
        not documents
        or not isinstance(documents, list)
        or not all(isinstance(item, Mapping) and "case" in item for item in documents)
    ):
        raise InputError("is not a saved result; save one with --json.", place=place)
    beside = saved.parent if isinstance(saved, Path) else Path()
    changes: list[Change] = []
    pairs: list[tuple[Result, Result]] = []
    for document in documents:
        try:
            if "joints" in document:
                structure = validated(StructureResult, document)
                joints = [(joint, _again(joint, beside, settings)) for joint in structure.joints]
                changes += _structure_changes(structure, [new for _, new in joints], beside)
                pairs += joints
            else:
                result = validated(Result, document)
                pairs.append((result, _again(result, beside, settings)))
        except InputError as error:
            hint = " If the result used your own packs, give --rules." if error.key in ("code", "overlays") else ""
            raise InputError(error.cause + hint, key=error.key, place=error.place or place) from None
    for old, new in pairs:
        joint = f"{old.id}: " if isinstance(old, JointResult) else ""
        changes += [
            Change(code=old.code, kind=kind, name=joint + name, saved=was, now=now)
            for kind, name, was, now in _changes(old, new)
        ]
    notes = dict.fromkeys(note for old, new in pairs for note in _new_versions(old, new))
    results = tuple(new for _, new in pairs)
    return Verification(same=not changes, differences=tuple(changes), notes=tuple(notes), results=results)


def _new_versions(old: Result, new: Result) -> Iterator[str]:
    versions = {pack.id: pack.version for pack in new.packs}
    for pack in old.packs:
        if versions.get(pack.id, pack.version) != pack.version:
            yield f"{pack.id} is now version {versions[pack.id]}; it was {pack.version}."


def _structure_changes(old: StructureResult, joints: Sequence[Result], beside: Path) -> Iterator[Change]:
    """In what the structure says of its joints, and in its table of them."""
    named = [JointResult(id=was.id, **vars(now)) for was, now in zip(old.joints, joints, strict=True)]
    saved = {"outcome": old.outcome, "evidence": old.evidence, "governing_id": old.governing_id}
    for (name, was), now in zip(saved.items(), overall(named), strict=True):
        if was != now:
            yield Change(code=old.code, kind="result", name=name, saved=was, now=now)
    if isinstance(listed := old.case.get("joints"), list) and len(listed) != len(joints):
        yield Change(code=old.code, kind="result", name="joints", saved=len(listed), now=len(joints))
    source = read_case({}, folder=_folder(old, beside))
    for name in old.files:
        if isinstance(file := source.file(name, "joints"), Path):
            check_file(file, BATCH_BYTES)
    for name, found in source.file_hashes().items():
        if old.files[name] != found:
            yield Change(code=old.code, kind="file", name=name, saved=old.files[name], now=found)


def _folder(old: Result | StructureResult, beside: Path) -> Path:
    """Files beside the result come first, so that a folder can be archived or sent on whole."""
    moved = all((beside / name).is_file() for name in old.files)
    return beside if moved or not old.folder else Path(old.folder)


def _again(old: Result, beside: Path, settings: Settings) -> Result:
    if old.command not in RUNNERS:
        raise InputError(f"this release cannot run {old.command!r} again.", key="command")
    if _lacks_samples(old.case):
        raise InputError("its history was an array too long to store; keep long histories in files.", key="case")
    case = {**old.case, "code": old.code} if old.case.get("code") and old.command != "crack" else old.case
    source = read_case(case, folder=_folder(old, beside))
    return RUNNERS[old.command](source, replace(settings, require_evidence=old.required_evidence))


def _lacks_samples(data: object) -> bool:
    if isinstance(data, dict):
        return "not_stored" in data or any(_lacks_samples(child) for child in data.values())
    # A list of numbers may be a million long, and cannot hold the mark.
    if isinstance(data, list) and data and isinstance(data[0], dict):
        return any(_lacks_samples(child) for child in data)
    return False


def _same(was: object, now: object) -> bool:
    if isinstance(was, float) and isinstance(now, float):
        return math.isclose(was, now, rel_tol=1e-9, abs_tol=1e-300)
    if isinstance(was, list | tuple) and isinstance(now, list | tuple):
        return len(was) == len(now) and all(map(_same, was, now))
    return bool(was == now)


def _figures(result: Result) -> dict[str, Value]:
    figures: dict[str, Value] = {"outcome": result.outcome, "evidence": result.evidence}
    for label, site in [("governing", result.governing), *((site.site, site) for site in result.sites)]:
        figures |= {f"{label}.{name}": getattr(site, name, None) for name in _SITE_FIGURES}
    for check in result.checks:
        figures |= {f"check {check.id}.{name}": getattr(check, name) for name in ("value", "limit", "verdict")}
    crack = result.to_dict().get("crack") or {}
    return figures | {f"crack.{name}": value for name, value in crack.items() if not isinstance(value, list | dict)}


def _changes(old: Result, new: Result) -> Iterator[tuple[str, str, Value, Value]]:
    views: dict[str, Callable[[Result], Mapping[str, Value]]] = {
        "result": _figures,
        "file": lambda result: result.files,
        "rule": lambda result: {f"{used.pack}: {used.rule}": used.hash for used in result.rules},
        "step": lambda result: {step.id: step.value for step in result.trace if step.kind != "rejected"},
    }
    for kind, view in views.items():
        before, after = view(old), view(new)
        for name in dict.fromkeys([*before, *after]):
            if not _same(before.get(name), after.get(name)):
                yield kind, name, before.get(name), after.get(name)
    hashes = {(pack.id, pack.version): pack.hash for pack in new.packs}
    for pack in old.packs:
        if hashes.get((pack.id, pack.version), pack.hash) != pack.hash:
            yield (
                "pack",
                f"{pack.id} {pack.version} (changed under the same version)",
                pack.hash,
                hashes[pack.id, pack.version],
            )
