"""Ctrl-C, and requests to end, stop the command quietly and let it remove its scratch files."""

import os
import signal
import sys
from collections.abc import Callable
from types import FrameType

INTERRUPTED = 130

# Besides Ctrl-C: `kill`, a closed terminal, and Ctrl-Break on Windows.
_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_received: list[int] = []


def stop_at_once() -> None:
    """For the start, when there is nothing to tidy up."""
    _handle_with(lambda number, frame: os._exit(INTERRUPTED))


def stop_tidily() -> None:
    _handle_with(_interrupt)
    sys.unraisablehook = _unraisable


def finish_undisturbed() -> None:
    """For the end, when only tidying up is left."""
    _handle_with(signal.SIG_IGN)


def was_interrupted() -> bool:
    """Libraries pass on Ctrl-C as errors of their own, so the error alone does not tell."""
    return bool(_received)


def _handle_with(handler: Callable[[int, FrameType | None], None] | signal.Handlers) -> None:
    for number in _SIGNALS:
        # What `nohup` has switched off stays off.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handler)


def _interrupt(number: int, frame: FrameType | None) -> None:
    # A second Ctrl-C must not cut short the tidying up after the first.
    tidying_up = was_interrupted() and sys.exception() is not None
    _received.append(number)
    if not tidying_up:
        raise KeyboardInterrupt


def _unraisable(event: "sys.UnraisableHookArgs") -> None:
    """A half-written file complains again when Python discards it. The cause has been told once already."""
    if not was_interrupted() and not isinstance(event.exc_value, OSError):
        sys.__unraisablehook__(event)
