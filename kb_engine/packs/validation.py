"""`rules validate`: schema, lint and versions for a folder of packs."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from kb_engine.errors import InputError, quote, suggest
from kb_engine.files import bundled, check_output, write_text
from kb_engine.packs.catalog import Folders, open_catalog, pack_folders
from kb_engine.packs.faults import FaultyRules, Finding
from kb_engine.packs.lint import lint
from kb_engine.packs.lint_facts import unaccounted_facts
from kb_engine.packs.model import LoadModel
from kb_engine.packs.reading import LoadedPack, PackFolder, read_vocabulary, shared_vocabulary
from kb_engine.packs.rulebook import Rulebook
from kb_engine.packs.terms import FOLDER, MEANINGS, read_terms, term_faults
from kb_engine.packs.versions_file import VERSIONS_FILE
from kb_engine.yaml_files import ParsedMapping, read_document

VERSIONS = "versions.json"


@dataclass(frozen=True)
class Validation:
    packs: tuple[LoadedPack, ...]
    findings: tuple[Finding, ...]

    def to_dict(self) -> ParsedMapping:
        findings = [finding.to_dict() for finding in self.findings]
        return {"valid": not findings, "packs": [loaded.pack.key for loaded in self.packs], "findings": findings}


def validate(folder: Path | None = None, rules: Folders = (), *, record: bool = False) -> Validation:
    """Check the packs in `folder`, or the shipped ones and `rules`. `record` adds new versions to versions.json."""
    root = folder or bundled("rules")
    known = {pack.key: pack for pack in open_catalog(rules).packs}
    paths = pack_folders(root) if folder else [pack.folder for pack in known.values()]
    if record:
        check_output(root / VERSIONS, VERSIONS_FILE)
    findings: list[Finding] = []
    packs: list[LoadedPack] = []

    @contextmanager
    def collecting() -> Iterator[None]:
        try:
            yield
        except FaultyRules as faults:
            findings.extend(faults.findings)

    vocabulary = shared_vocabulary()
    if (root / "facts.yaml").is_file() and root not in paths:
        with collecting():
            vocabulary = read_vocabulary(root / "facts.yaml")
            packs.append(vocabulary)
    for path in paths:
        with collecting():
            pack = PackFolder(path)
            if any(loaded.pack.key == pack.key for loaded in packs):
                findings.append(pack.loaded.finding("duplicate", f"another folder also defines {pack.key}."))
            packs.append(pack.loaded)
            known[pack.key] = pack
    for loaded in packs:
        if loaded.pack.kind != "overlay":
            book = Rulebook(vocabulary, loaded)
            faults = lint(book)
            if loaded.pack.accounts_for_all_facts and not faults:
                complete = (it.loaded.pack for it in known.values() if it.header.get("accounts_for_all_facts"))
                faults = list(unaccounted_facts(book, complete))
            findings += faults
        elif not loaded.pack.base:
            findings.append(loaded.finding("dangling", "an overlay must name its `base`."))
        for name in loaded.pack.base:
            bases = [pack for pack in known.values() if name in (pack.id, pack.key) and pack.kind != "overlay"]
            if not bases:
                findings.append(loaded.finding("dangling", f"there is no code {quote(name)}.{suggest(name, known)}"))
            for base in bases:
                with collecting():
                    findings += lint(Rulebook(vocabulary, base.loaded, [loaded]))
    findings += _dangling_models(packs, [pack.loaded for pack in known.values()])
    if (root / FOLDER / MEANINGS).is_file():
        with collecting():
            findings += term_faults(read_terms(root / FOLDER), [vocabulary, *(it.loaded for it in known.values())])
    if record or (root / VERSIONS).is_file():
        inside = [loaded for loaded in packs if loaded.folder.is_relative_to(root)]
        findings += _version_faults(root / VERSIONS, inside, record=record and not findings)
    return Validation(tuple(packs), tuple(dict.fromkeys(findings)))


def _dangling_models(packs: list[LoadedPack], known: list[LoadedPack]) -> Iterator[Finding]:
    """A load model may borrow from one in any pack."""
    models = [rule.id for loaded in known for rule in loaded.pack.rules if isinstance(rule, LoadModel)]
    for loaded in packs:
        for rule in (rule for rule in loaded.pack.rules if isinstance(rule, LoadModel)):
            for name in filter(None, (rule.vehicles_of, rule.weights_of)):
                if name not in models:
                    yield loaded.finding(
                        "dangling", f"there is no load model {quote(name)}.{suggest(name, models)}", rule.id
                    )


def _version_faults(path: Path, packs: list[LoadedPack], *, record: bool) -> list[Finding]:
    """A version, once recorded, stands for one content hash for good."""
    recorded = read_document(path).data if path.is_file() else {}
    if not isinstance(recorded, dict) or not all(isinstance(versions, dict) for versions in recorded.values()):
        raise InputError("must map each pack to its versions and their hashes.", place=str(path))
    findings = []
    for loaded in packs:
        versions, version = recorded.setdefault(loaded.pack.key, {}), loaded.pack.version
        if version not in versions and not record:
            message = f"{loaded.pack.key} {version} is not in {VERSIONS}; run `fatigue-kb rules validate --record`."
            findings.append(loaded.finding("version", message))
        elif versions.setdefault(version, loaded.hash) != loaded.hash:
            findings.append(
                loaded.finding("version", f"{loaded.pack.key} changed, but its version is still {version}.")
            )
    if record and not findings:
        write_text(path, json.dumps(recorded, indent=2, sort_keys=True) + "\n")
    return findings
