"""A cache keyed by content. If it is corrupt, read-only or someone else's, that only costs time."""

import hashlib
import json
import os
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

from kb_engine.files import scratch_beside

Data = TypeVar("Data")

_ENGINE = Path(__file__).parent.parent
_PACK_COMPILER = tuple(
    _ENGINE / name
    for name in (
        "packs/base.py",
        "packs/load_models.py",
        "packs/model.py",
        "packs/reading.py",
        "yaml_files.py",
        "decoding.py",
    )
)
_STARTED = time.time()


def digest(parts: Iterable[bytes]) -> str:
    total = hashlib.sha256()
    for part in parts:
        total.update(len(part).to_bytes(8, "big") + part)
    return total.hexdigest()


def content_hash(data: object) -> str:
    """Stays the same whatever the comments, layout and order of keys."""
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]


def cached(inputs: Iterable[bytes], compute: Callable[[], Data]) -> Data:
    """A part of a compiled pack. It comes back through JSON, so that the first run is like the later ones."""
    key = digest([_digest_of_files(_PACK_COMPILER), *inputs])
    text = cached_text(f"{key[:32]}.json", [key.encode()], _PACK_COMPILER, lambda: json.dumps(compute()))
    return cast(Data, json.loads(text))


def cached_text(name: str, inputs: Iterable[bytes], program: tuple[Path, ...], compute: Callable[[], str]) -> str:
    """The entry `name`, if the same `program` files made it from the same `inputs`. Otherwise it is made anew."""
    key = digest([_digest_of_files(program), *inputs]).encode()
    with suppress(OSError, RuntimeError, ValueError):
        checksum, _, body = _read_own(_folder() / name).partition(b"\n")
        if checksum.decode() == digest([key, body]):
            return body.decode()
    text = compute()
    with suppress(OSError, RuntimeError):
        if not _changed_while_running(program):
            body = text.encode()
            _write_own(_folder() / name, digest([key, body]).encode() + b"\n" + body)
    return text


def _folder() -> Path:
    """Raises RuntimeError for a user with no home folder."""
    if chosen := os.environ.get("FATIGUE_KB_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("fatigue-kb")


@cache
def _digest_of_files(files: tuple[Path, ...]) -> bytes:
    return digest(file.read_bytes() for file in files).encode()


def _changed_while_running(program: Sequence[Path]) -> bool:
    """After an upgrade, a notebook that still runs the old code must not file its work under the new."""
    return any(_STARTED < file.stat().st_mtime <= time.time() for file in program)


def _read_own(entry: Path) -> bytes:
    """Empty if another user could have written it. On Windows the cache is in the user's own profile."""
    with entry.open("rb") as stream:
        status = os.fstat(stream.fileno())
        if sys.platform != "win32" and (status.st_uid != os.geteuid() or status.st_mode & 0o022):
            return b""
        return stream.read()


def _write_own(entry: Path, content: bytes) -> None:
    """For this user's eyes only, as a company's own pack may be in it."""
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    # Not `replacing`, which would keep the old entry's permissions and follow a link.
    with scratch_beside(entry) as scratch:
        scratch.touch(mode=0o600, exist_ok=False)
        scratch.write_bytes(content)
        scratch.replace(entry)
