"""A cache of JSON, keyed by content. If it is corrupt or read-only, that only costs time."""

import hashlib
import json
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from kb_engine.errors import InputError
from kb_engine.files import write_text


def digest(parts: Iterable[bytes]) -> str:
    total = hashlib.sha256()
    for part in parts:
        total.update(len(part).to_bytes(8, "big") + part)
    return total.hexdigest()


def content_hash(data: Any) -> str:
    """Stays the same whatever the comments, layout and order of keys."""
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]


def _folder() -> Path:
    if chosen := os.environ.get("FATIGUE_KB_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("fatigue-kb")


@cache
def _compiler() -> bytes:
    """The source that shapes an entry, so that an upgrade never reads a stale one."""
    here = Path(__file__).parent
    sources = (here / "model.py", here / "reading.py", here.parent / "yaml_files.py")
    return digest(source.read_bytes() for source in sources).encode()


def cached(inputs: Iterable[bytes], compute: Callable[[], Any]) -> Any:
    path = _folder() / f"{digest([_compiler(), *inputs])[:32]}.json"
    with suppress(OSError, ValueError):
        checksum, _, body = path.read_bytes().partition(b"\n")
        if checksum.decode() == digest([body]):
            return json.loads(body)
    text = json.dumps(compute())
    with suppress(OSError, InputError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_text(path, f"{digest([text.encode()])}\n{text}")
    return json.loads(text)
