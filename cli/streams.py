"""Standard output and error, which may be a closed pipe or a file on a full disk."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO, cast


class OutputLost(BaseException):
    """Standard output takes no more. Not an OSError, which Typer and Rich would turn into exit 1."""

    def __init__(self, error: OSError) -> None:
        self.error = error
        # Windows reports a closed pipe as an invalid argument.
        self.reader_left = isinstance(error, ConnectionError) or error.errno == errno.EINVAL


class _Guarded:
    """Stands in for a stream. Failing to write a remark is let pass; failing to write the answer is not."""

    def __init__(self, stream: TextIO, *, essential: bool) -> None:
        self._stream = stream
        self._essential = essential

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        try:
            self._stream.write(text)
        except OSError as error:
            self._give_up(error)
        return len(text)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._give_up(error)

    def _give_up(self, error: OSError) -> None:
        # Python would try the unwritten text again as it exits, and change the exit status.
        with suppress(OSError), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), self._stream.fileno())
        if self._essential:
            raise OutputLost(error)


@contextmanager
def guarded_streams() -> Iterator[None]:
    with redirect_stdout(_guarded(sys.stdout, essential=True)), redirect_stderr(_guarded(sys.stderr, essential=False)):
        yield


def _guarded(stream: TextIO | None, *, essential: bool) -> TextIO:
    if stream is None:
        # The command was started without this stream.
        return io.StringIO()
    if isinstance(stream, io.TextIOWrapper):
        # A pipe gets UTF-8; a terminal that lacks Greek gets question marks rather than a crash.
        stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    return cast(TextIO, _Guarded(stream, essential=essential))
