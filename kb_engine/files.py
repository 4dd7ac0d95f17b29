"""Reading and writing files without surprises.

Whatever writes a file for the user does so in two steps:

    check_output(target, kind)               # before the work, so that none is wasted
    with replacing(target, kind) as scratch: # after it: the whole file or nothing
        ...
"""

import csv
import errno
import os
import re
import stat
import sys
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from kb_engine.errors import InputError

BACKSLASH_HINT = r"""In "double quotes" a backslash starts an escape. Write C:/data/file.csv, with forward slashes."""
_NO_ROOM = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "your share of the disk is full",
    errno.EFBIG: "the file would be larger than the disk allows",
}
_SAMPLE_BYTES = 1_000_000
# What \t, \n and the like become in double quotes, and a drive that has lost its backslash.
_ESCAPED = re.compile(r"[\x00-\x1f\x85\u2028\u2029]|(?:^|[/\\])[A-Za-z]:[^/\\]")


def bundled(name: str) -> Path:
    """The `rules` or `schema` folder, in a wheel or in a checkout."""
    package = Path(__file__).parent
    installed = package / f"_{name}"
    return installed if installed.is_dir() else package.parent / name


def check_file(path: Path, limit: int) -> None:
    """Refuse anything but a regular file of at most `limit` bytes."""
    try:
        if not path.exists():
            raise _no_such_file(str(path))
        if not path.is_file():
            raise InputError("is not a regular file.", place=str(path))
        size = path.stat().st_size
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", place=str(path)) from None
    if size > limit:
        raise InputError(f"has {size:,} bytes; the limit is {limit:,}.", place=str(path))


def _no_such_file(name: str) -> InputError:
    if not _ESCAPED.search(name):
        return InputError("no such file.", place=name)
    as_typed = "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in name)
    return InputError(f"no such file. {BACKSLASH_HINT}", place=as_typed)


def read_bytes(path: Path, limit: int) -> bytes:
    check_file(path, limit)
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", place=str(path)) from None


@dataclass(frozen=True)
class FileKind:
    """What a command writes, and so the only thing that it may overwrite."""

    name: str
    """As it reads after "is not": `a fatigue-kb report`."""
    recognises: Callable[[Path], bool]
    """Looks inside a file that exists and is not empty."""


def has_columns(path: Path, names: Collection[str]) -> bool:
    """Whether a CSV file's header has all of `names`. Excel may have saved it again with another delimiter."""
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as stream:
        lines = stream.read(_SAMPLE_BYTES).splitlines()
    for delimiter in ",;\t":
        with suppress(csv.Error):
            header = next(csv.reader(lines, delimiter=delimiter), [])
            if set(names) <= set(header):
                return True
    return False


def check_output(target: Path, kind: FileKind | None = None) -> None:
    """Refuse a target that cannot be written or, given a `kind`, that holds something else."""
    with _writing(target):
        file = real_path(target)
        if not file.parent.is_dir():
            raise cannot_write(target, f"the folder {file.parent} does not exist")
        if target.exists():
            _check_existing(target, kind)
        # Only trying tells: permissions, shares and free space all have a say.
        try:
            with scratch_beside(file, "probe") as probe:
                probe.write_bytes(b"0")
        except PermissionError:
            raise cannot_write(target, f"the folder {file.parent} is read-only") from None


def _check_existing(target: Path, kind: FileKind | None) -> None:
    status = target.stat()
    if not stat.S_ISREG(status.st_mode):
        raise InputError("is not a regular file, so it cannot be written.", place=str(target))
    # Renaming onto a read-only file would succeed on Linux and macOS.
    if not status.st_mode & 0o222 or not os.access(target, os.W_OK):
        raise cannot_write(target, "it is read-only")
    # Windows refuses this while Excel has the file open.
    target.open("r+b").close()
    if kind and status.st_size and not kind.recognises(target):
        cause = f"exists and is not {kind.name}, so it cannot be the output. Choose another name."
        raise InputError(cause, place=str(target))
    if sys.platform != "win32":
        # Elsewhere Excel and LibreOffice lock nothing, but leave a note beside the file.
        for note in (f"~${target.name}", f".~lock.{target.name}#"):
            if os.path.exists(target.with_name(note)):
                raise cannot_write(target, f"it is open in Excel or LibreOffice. Close it, or else delete {note}")


@contextmanager
def replacing(target: Path, kind: FileKind | None = None) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `target` only if the block ends well."""
    check_output(target, kind)
    file = real_path(target)
    with _writing(target), scratch_beside(file) as scratch:
        yield scratch
        # A private file stays private. Some shares and memory sticks have no permissions to set.
        with suppress(OSError):
            scratch.chmod(stat.S_IMODE(file.stat().st_mode))
        os.replace(scratch, file)


@contextmanager
def scratch_beside(file: Path, label: str = "part") -> Iterator[Path]:
    """A free name, cleared afterwards. It is in the same folder, as only there is a rename all or nothing."""
    scratch = file.parent / f".{file.stem[:20]}.{os.urandom(6).hex()}.{label}{file.suffix[:20]}"
    try:
        yield scratch
    finally:
        # Failing to tidy up must not hide the error that made it needed.
        with suppress(OSError):
            scratch.unlink()


def write_text(target: Path, text: str, kind: FileKind | None = None) -> None:
    with replacing(target, kind) as scratch, scratch.open("w", encoding="utf-8", newline="\n") as stream:
        stream.write(text)
        # A network drive may tell only now that it is full.
        stream.flush()
        os.fsync(stream.fileno())


def real_path(path: Path) -> Path:
    """Absolute and past any link, so that a link to a shared file stays a link."""
    return Path(os.path.realpath(path))


def cannot_write(target: Path, cause: str) -> InputError:
    return InputError(f"cannot be written: {cause}.", place=str(target))


def lack_of_room(error: BaseException) -> str | None:
    """The cause in words, if it is a full disk. DuckDB passes on only the system's text."""
    for number, words in _NO_ROOM.items():
        if getattr(error, "errno", None) == number or os.strerror(number) in str(error):
            return words
    if "not enough space on the disk" in str(error):
        return _NO_ROOM[errno.ENOSPC]
    return None


def why_unwritable(error: Exception) -> str:
    if isinstance(error, PermissionError):
        return "it is open in another program, such as Excel, or is protected. Close it, or choose another name"
    if isinstance(error, OSError) and error.strerror:
        return lack_of_room(error) or error.strerror
    return lack_of_room(error) or str(error).rstrip(".")


@contextmanager
def _writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise cannot_write(target, why_unwritable(error)) from None
