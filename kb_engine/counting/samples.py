"""Turn whatever holds a history into checked float64 blocks."""

from collections.abc import Iterable, Iterator, Mapping, Set
from decimal import Decimal
from itertools import islice
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kb_engine.counting.cycles import Floats
from kb_engine.errors import InputError, quote

BLOCK_SAMPLES = 1 << 16
"""Small enough that a block and its work arrays stay in the processor's cache."""

LARGEST_SAMPLE = 1e300
"""Keeps every range and mean finite."""


def is_ordered_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray | Mapping | Set)


def read_blocks(samples: Any, earlier: int) -> Iterator[Floats]:
    """The samples in non-empty blocks, which may be views of the input. `earlier` samples came before these."""
    for block in _slice_array(samples, earlier) if hasattr(samples, "__array__") else _slice_iterable(samples):
        values = _to_floats(block, earlier)
        if not (values.min() >= -LARGEST_SAMPLE and values.max() <= LARGEST_SAMPLE):
            index = int(np.argmin(np.abs(values) <= LARGEST_SAMPLE))
            raise _bad_sample(earlier + index, float(values[index]))
        yield values
        earlier += len(values)


def _slice_array(samples: Any, earlier: int) -> Iterator[NDArray[Any]]:
    array = np.asarray(samples)
    if array.ndim == 0:
        raise _not_a_history(samples)
    if array.shape[1:] not in ((), (1,)):
        raise InputError(f"A history is one column of samples, but this has shape {array.shape}. Pick one column.")
    # Testing for a subclass first saves importing numpy.ma.
    if isinstance(samples, np.ndarray) and type(samples) is not np.ndarray and np.ma.is_masked(samples):
        number = earlier + int(np.argmax(np.ma.getmaskarray(samples))) + 1
        raise InputError(f"The history's sample {number} is masked. Fill or remove it first.")
    column = array.reshape(-1)
    for start in range(0, len(column), BLOCK_SAMPLES):
        yield column[start : start + BLOCK_SAMPLES]


def _slice_iterable(samples: Any) -> Iterator[list[Any]]:
    if not is_ordered_collection(samples):
        raise _not_a_history(samples)
    remaining = iter(samples)
    while block := list(islice(remaining, BLOCK_SAMPLES)):
        yield block


def _to_floats(block: NDArray[Any] | list[Any], earlier: int) -> Floats:
    if isinstance(block, np.ndarray):
        if block.dtype.kind in "fiu":
            return np.ascontiguousarray(block, dtype=np.float64)
        block = list(block)
    # NumPy alone would read True as 1 and "2" as 2.
    if all(map(_is_number_type, set(map(type, block)))):
        try:
            return np.array(block, dtype=np.float64)
        except (OverflowError, ValueError):
            pass  # The slow path below names the sample.
    return np.array([_to_float(value, index) for index, value in enumerate(block, earlier)])


def _to_float(value: Any, index: int) -> float:
    is_row = isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim == 1)
    if is_row and len(value) == 1:
        value = value[0]
    if not _is_number_type(type(value)):
        raise _bad_sample(index, value)
    try:
        return float(value)
    except (OverflowError, ValueError):
        raise InputError(f"The history's sample {index + 1} cannot be held as a float. Correct it.") from None


def _is_number_type(kind: type) -> bool:
    return issubclass(kind, Real | Decimal) and not issubclass(kind, bool | np.timedelta64)


def _bad_sample(index: int, value: object) -> InputError:
    shown = quote(value.item() if isinstance(value, np.str_ | np.bool_ | np.complexfloating) else value)
    too_large = isinstance(value, float) and np.isfinite(value)
    fault = f"beyond the limit of ±{LARGEST_SAMPLE:g}" if too_large else "not a finite real number"
    return InputError(f"The history's sample {index + 1} is {shown}, which is {fault}. Correct or remove it.")


def _not_a_history(value: object) -> InputError:
    return InputError(f"A history is a list or array of numbers in time order, not {quote(value)}.")
