"""MATLAB's .mat up to version 7, through SciPy. Each vector, and each column of a matrix, is a column."""

import io
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.formats.arrays import Array, ArrayGrid, Channel
from kb_engine.datafiles.formats.extras import require
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.source import Source, check_size, name_of, opened

_HEADER_BYTES = 128
_PACKED = 15
_DAMAGED = "is not a readable MATLAB file. Save it again with -v7."


class MatlabGrid(ArrayGrid):
    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(name_of(source))
        require("scipy", "a MATLAB file", self.name)
        check_size(source, limits.WHOLE_FILE_BYTES)
        with opened(source) as stream:
            content = stream.read()
        self._check_unpacked_size(content)
        self.log.note("MATLAB file.")
        channels: list[Channel] = []
        titles: list[Row] = []
        for name, values in self._variables(content).items():
            if values.dtype.kind == "U":  # it may name the unit
                titles.append(Row(0, [name, *values.ravel().tolist()[:20]]))
            elif values.dtype.kind == "V":
                reason = "It is a table, cell array or other object; save it as plain vectors."
                self.log.leave(f"variable {name}", reason, blocks=options.column is None)
            elif values.size == 1:
                self.log.leave(f"variable {name}", "It is a single number.")
            elif values.size:
                channels += self._columns_of(name, values)
        if not channels:
            raise self.refuse("holds no vector or matrix of numbers. Save tables and cell arrays as plain vectors.")
        self._hold(channels, titles)

    def _check_unpacked_size(self, content: bytes) -> None:
        order = "<" if content[_HEADER_BYTES - 2 : _HEADER_BYTES] == b"IM" else ">"
        start, unpacked = _HEADER_BYTES, 0
        try:
            while start < len(content):
                kind, size = struct.unpack_from(f"{order}II", content, start)
                if kind == _PACKED:
                    unpacked += _unpacked_size(memoryview(content)[start + 8 : start + 8 + size])
                if unpacked > limits.WHOLE_FILE_BYTES:
                    raise self.refuse(f"unpacks to more than the limit of {limits.WHOLE_FILE_BYTES:,} bytes.")
                start += 8 + size
        except (struct.error, zlib.error):
            raise self.refuse(_DAMAGED) from None

    def _variables(self, content: bytes) -> dict[str, Array]:
        """SciPy can crash on a damaged file, so it runs in a process of its own."""
        command = [sys.executable, "-P", str(Path(__file__).with_name("matlab_process.py"))]
        try:
            done = subprocess.run(command, input=content, capture_output=True, timeout=limits.MATLAB_SECONDS)
        except subprocess.TimeoutExpired:
            raise self.refuse(f"takes longer to open than the limit of {limits.MATLAB_SECONDS} s.") from None
        if done.returncode:
            raise self.refuse(_DAMAGED)
        arrays, variables = io.BytesIO(done.stdout), {}
        while arrays.tell() < len(done.stdout):
            name = str(np.load(arrays))
            variables[name] = np.load(arrays)
        return variables


def _unpacked_size(packed: memoryview) -> int:
    """Counts no further than the limit."""
    unpacker, size = zlib.decompressobj(), 0
    for start in range(0, len(packed), 2**14):
        size += len(unpacker.decompress(packed[start : start + 2**14]))
        if size > limits.WHOLE_FILE_BYTES:
            break
    return size
