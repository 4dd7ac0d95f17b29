"""Finds sketches. A user's pack may bring its own, so one is only ever shown as an image, where it can run nothing."""

import base64
import re
from collections.abc import Iterable
from pathlib import Path

from kb_engine.files import bundled, read_bytes

MAX_BYTES = 2_000_000
_NAME = re.compile(r"[a-z0-9][a-z0-9._-]{0,99}")


def read_sketch(name: str | None, folders: Iterable[Path] = ()) -> bytes | None:
    """From the first of the packs' folders that has it, or else from the shipped ones."""
    if not name or not _NAME.fullmatch(name):
        return None
    paths = (folder / "sketches" / f"{name}.svg" for folder in (*folders, bundled("rules")))
    found = next((path for path in paths if path.is_file()), None)
    return read_bytes(found, MAX_BYTES) if found else None


def data_uri(svg: bytes) -> str:
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"
