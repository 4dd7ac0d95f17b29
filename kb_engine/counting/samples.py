"""Turn whatever holds a history into checked float64 blocks."""

from collections.abc import Iterable, Iterator, Mapping, Set
from decimal import Decimal
from itertools import islice
from numbers import Real
from typing import SupportsFloat, TypeGuard, cast

import numpy as np
from numpy.typing import NDArray

from kb_engine.errors import InputError, quote
from kb_engine.numeric import Floats

BLOCK_SAMPLES = 1 << 17
"""Enough to spread the overhead of each NumPy call, and few enough to stay in the processor's cache."""

LARGEST_SAMPLE = 1e300
"""Keeps every range and mean finite."""


def is_ordered_collection(value: object) -> TypeGuard[Iterable[object]]:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray | Mapping | Set)


def read_blocks(samples: object, earlier: int) -> Iterator[Floats]:
    """The samples in non-empty blocks, which may be views of the input. `earlier` samples came before these."""
    blocks = _slice_array(samples, earlier) if hasattr(samples, "__array__") else _slice_iterable(samples)
    for block in blocks:
        values = _to_floats(block, earlier)
        # Written so that NaN, which fails every comparison, is refused too.
        if not (values.min() >= -LARGEST_SAMPLE and values.max() <= LARGEST_SAMPLE):
            index = int(np.argmin(np.abs(values) <= LARGEST_SAMPLE))
            raise _bad_sample(earlier + index, float(values[index]))
        yield values
        earlier += len(values)


def _slice_array(samples: object, earlier: int) -> Iterator[NDArray[np.generic]]:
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


def _slice_iterable(samples: object) -> Iterator[list[object]]:
    if not is_ordered_collection(samples):
        raise _not_a_history(samples)
    remaining = iter(samples)
    while block := list(islice(remaining, BLOCK_SAMPLES)):
        yield block


def _to_floats(block: NDArray[np.generic] | list[object], earlier: int) -> Floats:
    if isinstance(block, np.ndarray):
        if block.dtype.kind in "fiu":
            return np.ascontiguousarray(block, dtype=np.float64)
        block = list(block)
    # NumPy alone would read True as 1 and "2" as 2.
    kinds = set(map(type, block))
    if all(_is_number_type(kind) for kind in kinds):
        try:
            return np.array(block, dtype=np.float64)
        except (OverflowError, ValueError):
            pass  # The slow path below names the sample.
    return np.array([_to_float(value, index) for index, value in enumerate(block, earlier)])


def _to_float(value: object, index: int) -> float:
    value = _unwrap_row(value)
    if not _is_number_type(type(value)):
        raise _bad_sample(index, value)
    try:
        return float(cast(SupportsFloat, value))
    except (OverflowError, ValueError):
        raise InputError(f"The history's sample {index + 1} cannot be held as a float. Correct it.") from None


def _unwrap_row(value: object) -> object:
    """A table of one column gives each sample as a row of one value."""
    if isinstance(value, list | tuple) and len(value) == 1:
        return value[0]
    if isinstance(value, np.ndarray) and value.shape == (1,):
        return value[0]
    return value


def _is_number_type(kind: type) -> bool:
    return issubclass(kind, Real | Decimal) and not issubclass(kind, bool | np.timedelta64)


def _bad_sample(index: int, value: object) -> InputError:
    if isinstance(value, np.str_ | np.bool_ | np.complexfloating):
        value = value.item()
    too_large = isinstance(value, float) and np.isfinite(value)
    fault = f"beyond the limit of ±{LARGEST_SAMPLE:g}" if too_large else "not a finite real number"
    return InputError(f"The history's sample {index + 1} is {quote(value)}, which is {fault}. Correct or remove it.")


def _not_a_history(value: object) -> InputError:
    return InputError(f"A history is a list or array of numbers in time order, not {quote(value)}.")
