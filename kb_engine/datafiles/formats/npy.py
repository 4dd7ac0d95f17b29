"""NumPy's .npy: a vector, a matrix, or records with named fields. Nothing is unpickled."""

import math
import warnings
from tokenize import TokenError
from typing import cast

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles.formats.arrays import Array, ArrayGrid, channel_of
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.source import Source, Upload, name_of, opened
from kb_engine.errors import InputError


class NpyGrid(ArrayGrid):
    def __init__(self, source: Source, options: ReadOptions) -> None:
        super().__init__(name_of(source))
        try:
            with warnings.catch_warnings(action="ignore"):
                array = self._mapped(source)
        except InputError:
            raise
        except (ValueError, TypeError, OverflowError, SyntaxError, TokenError, RecursionError):
            raise self.refuse("is not a readable NumPy file. Save it again with numpy.save.") from None
        self.log.note("NumPy array.")
        if array.dtype.names is None:
            self._hold(self._columns_of("", array))
            return
        records = cast(NDArray[np.void], array)
        fields = {name: np.atleast_1d(records[name].squeeze()) for name in array.dtype.names}
        if any(values.ndim > 1 or len(values) != array.size for values in fields.values()):
            raise self.refuse("holds records within a matrix, or arrays within records. Save one value to a field.")
        self._hold([channel_of(name, values) for name, values in fields.items()])

    def _mapped(self, source: Source) -> Array:
        with opened(source) as stream:
            major, _ = np.lib.format.read_magic(stream)
            read_header = np.lib.format.read_array_header_1_0 if major == 1 else np.lib.format.read_array_header_2_0
            shape, by_columns, dtype = read_header(stream)
            start, size = stream.tell(), math.prod(shape)
            if dtype.hasobject:
                raise self.refuse("holds Python objects, which are not safe to open. Save an array of numbers.")
            if size <= 0 or not dtype.itemsize:
                raise self.refuse("is empty.")
            if size * dtype.itemsize > stream.seek(0, 2) - start:
                raise self.refuse("is shorter than its header says. Copy or save it again.")
            if size * dtype.itemsize < stream.tell() - start:
                raise self.refuse("holds more than its header says, such as a second array. Save one to a file.")
            if isinstance(source, Upload):
                flat = np.frombuffer(source.data, dtype, size, start)
            else:
                flat = np.memmap(stream, dtype, "r", start, (size,))
        return flat.reshape(shape, order="F" if by_columns else "C")
