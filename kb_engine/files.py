"""Reading and writing files without surprises."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kb_engine.errors import InputError


def bundled(name: str) -> Path:
    """The `rules` or `schema` folder, in a wheel or in a checkout."""
    package = Path(__file__).parent
    installed = package / f"_{name}"
    return installed if installed.is_dir() else package.parent / name


def check_file(path: Path, limit: int) -> None:
    """Refuse anything but a regular file of at most `limit` bytes."""
    try:
        if not path.is_file():
            raise InputError("is not a regular file." if path.exists() else "no such file.", place=str(path))
        size = path.stat().st_size
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", place=str(path)) from None
    if size > limit:
        raise InputError(f"has {size:,} bytes; the limit is {limit:,}.", place=str(path))


def read_bytes(path: Path, limit: int) -> bytes:
    check_file(path, limit)
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", place=str(path)) from None


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `target` only if the block ends well."""
    if target.exists() and not target.is_file():
        raise InputError("is not a regular file, so it cannot be written.", place=str(target))
    if not target.parent.is_dir():
        raise InputError(f"cannot be written: the folder {target.parent} does not exist.", place=str(target))
    scratch = target.with_name(f".{target.stem}.{secrets.token_hex(6)}.part{target.suffix}")
    try:
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}.", place=str(target)) from None
    finally:
        if scratch.exists():
            scratch.unlink()


def write_text(target: Path, text: str) -> None:
    with replacing(target) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")
