"""Keep pieces of counted cycles in a temporary file."""

import os
import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import IO

import numpy as np

from kb_engine.errors import InputError
from kb_engine.numeric import Floats


class Spool:
    """An anonymous temporary file, which goes when this object or the process does."""

    def __init__(self) -> None:
        with _explain_failure():
            self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, _discard, self._file)
        self._reading = threading.Lock()

    def write(self, piece: Floats) -> "SpooledPiece":
        with _explain_failure():
            offset = self._file.seek(0, os.SEEK_END)
            self._file.write(np.ascontiguousarray(piece).data)
            self._file.flush()
        return SpooledPiece(self, offset, piece.nbytes)

    def read(self, offset: int, size: int) -> bytes:
        with self._reading:
            self._file.seek(offset)
            return self._file.read(size)


@dataclass(frozen=True)
class SpooledPiece:
    """Where a row of ranges and a row of means lie in a spool, in bytes."""

    spool: Spool
    offset: int
    size: int

    def read(self) -> Floats:
        return np.frombuffer(self.spool.read(self.offset, self.size), dtype=np.float64).reshape(2, -1)


@contextmanager
def _explain_failure() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"The history's cycles need a temporary file, which could not be written ({error.strerror or error}). "
            "Set TMPDIR to a folder with free space."
        ) from error


def _discard(file: IO[bytes]) -> None:
    # On a full disk, closing retries the failed write, which has been reported already.
    with suppress(OSError):
        file.close()
