"""Tells a record of packs' versions from another program's `versions.json`."""

from pathlib import Path

from kb_engine.files import FileKind
from kb_engine.yaml_files import read_document


def _is_versions_file(path: Path) -> bool:
    recorded = read_document(path).data
    if not isinstance(recorded, dict):
        return False
    return all("@" in pack[1:] and isinstance(versions, dict) for pack, versions in recorded.items())


VERSIONS_FILE = FileKind("a record of packs' versions and hashes", _is_versions_file)
