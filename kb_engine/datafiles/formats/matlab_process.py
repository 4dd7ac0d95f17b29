"""A script: reads a MATLAB file on standard input, and writes each variable's name and values as .npy arrays."""

import io
import sys
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

_NOT_READ = np.zeros(1, dtype="V1")


def _flattened(name: str, value: object) -> Iterator[tuple[str, NDArray[np.generic]]]:
    if type(value) is not np.ndarray:
        yield name, _NOT_READ
    elif value.dtype.names and value.size == 1:
        for field in value.dtype.names:
            yield from _flattened(f"{name}.{field}", value[field].item())
    elif value.dtype.kind in "fiubcU":
        yield name, value
    elif value.dtype.kind == "O" and all(_is_text(item) for item in value.flat):
        yield name, np.array([" ".join(item.flat) for item in value.flat], dtype=np.str_)
    else:
        yield name, _NOT_READ


def _is_text(value: object) -> bool:
    return isinstance(value, np.ndarray) and value.dtype.kind == "U"


def _main() -> None:
    from scipy.io import loadmat  # type: ignore[import-untyped]

    for variable, stored in loadmat(io.BytesIO(sys.stdin.buffer.read())).items():
        if not variable.startswith("__"):
            for name, values in _flattened(variable, stored):
                written = io.BytesIO()
                np.save(written, np.array(name))
                np.save(written, values, allow_pickle=False)
                sys.stdout.buffer.write(written.getbuffer())


if __name__ == "__main__":
    _main()
