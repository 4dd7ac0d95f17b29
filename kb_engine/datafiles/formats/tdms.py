"""National Instruments' TDMS, through npTDMS, which applies each channel's scaling."""

import logging
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from kb_engine.datafiles.formats.arrays import Array, ArrayGrid, Channel
from kb_engine.datafiles.formats.extras import require
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.source import Source, name_of, opened
from kb_engine.errors import InputError
from kb_engine.numeric import Floats

if TYPE_CHECKING:
    from nptdms import TdmsFile  # type: ignore[import-untyped]


class TdmsGrid(ArrayGrid):
    has_channels = True

    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(name_of(source))
        require("nptdms", "a TDMS file", self.name)
        self._source = source
        self._file: TdmsFile | None = None
        self.log.note("TDMS file.")
        with self._opened() as file:
            stored = [channel for group in file.groups() for channel in group.channels() if len(channel)]
            self.check_width(len(stored))
            names = Counter(channel.name for channel in stored)
            channels = []
            for channel in stored:
                name = channel.name if names[channel.name] == 1 else f"{channel.group_name}/{channel.name}"
                unit = str(channel.properties.get("unit_string", "")).strip()
                read = partial(self._read, channel.group_name, channel.name)
                channels.append(Channel(name, np.dtype(channel.dtype), len(channel), read, unit))
        self._hold(channels)

    @contextmanager
    def _opened(self) -> Iterator["TdmsFile"]:
        """Opening reads the index of the whole file, so an open one is used again."""
        from nptdms import TdmsFile
        from nptdms.log import log_manager  # type: ignore[import-untyped]

        if self._file is not None:
            yield self._file
            return
        log_manager.console_handler.addFilter(self._take_warning)
        try:
            with opened(self._source) as stream, TdmsFile.open(stream) as self._file:
                yield self._file
        except InputError:
            raise
        except Exception:  # a damaged file raises almost any type
            raise self.refuse("is not a readable TDMS file. Export it again.") from None
        finally:
            self._file = None
            log_manager.console_handler.removeFilter(self._take_warning)

    def _take_warning(self, record: logging.LogRecord) -> bool:
        """npTDMS only logs that a file is cut off, or that it cannot scale a channel."""
        message = record.getMessage()[:200]
        if "scal" in message.casefold():
            raise self.refuse(f"has a channel that cannot be scaled ({message}). Export it as CSV.")
        self.log.warn("The TDMS file is cut off or damaged, so samples may be missing.")
        return False

    def _read(self, group: str, name: str, rows: slice) -> Array:
        with self._opened() as file, np.errstate(all="ignore"):
            return np.asarray(file[group][name][rows])

    def numbers(self, index: int) -> Iterator[Floats]:
        with self._opened():
            yield from super().numbers(index)
