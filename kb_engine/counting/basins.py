"""Close deeply nested cycles, as in ring-downs and beats, by merging sorted lists.

A basin is a run of falling peaks and the run of rising peaks after it. The highest at each end are its rims, and every
peak that lies under both closes. Taken from the lowest up, each stands between two valleys: its own, on the side of its
rim, and the deepest of those further in. It makes a cycle with the shallower of the two, and the deeper stays.

Both walls of a basin are sorted already, so one merge gives that order. All basins are done at once, with complex
numbers as pairs of basin and stress: NumPy orders them by the real part, then by the imaginary, and rounds nothing.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb_engine.counting.arrays import Collect, Places, pick
from kb_engine.numeric import Floats


class _Basins(NamedTuple):
    """Each basin's lowest peak, and how many peaks close on each wall. The lowest counts with the left wall."""

    bottoms: Places
    left_sizes: Places
    right_sizes: Places


def close_peak_basins(points: Floats, collect: Collect) -> Floats:
    """Take the cycles out of every basin of peaks, and give the reversals that remain. Needs two points or more."""
    basins = _find_basins(points)
    if not len(basins.bottoms):
        return points
    peaks, own_valleys = _lowest_first(points, basins)
    inner_valleys, deepest = _inner_valleys(points, basins, own_valleys)
    collect(peaks, np.maximum(own_valleys, inner_valleys))
    return _remaining(points, basins, deepest)


def close_valley_basins(points: Floats, collect: Collect) -> Floats:
    """The same for valleys, by turning the history upside down. It is also read backwards, so that ties fall alike."""

    def collect_upright(starts: Floats, ends: Floats) -> None:
        collect(-starts, -ends)

    return -close_peak_basins(-points[::-1], collect_upright)[::-1]


def _find_basins(points: Floats) -> _Basins:
    first_peak = 0 if points[0] > points[1] else 1
    peaks = points[first_peak::2].copy()
    # As if the peaks rose into the first and fell from the last, so that a basin at either end has its rim.
    falls = np.concatenate(([False], peaks[:-1] > peaks[1:], [True]))
    turns = (falls[:-1] != falls[1:]).nonzero()[0]
    rims, bottoms = turns[::2], turns[1::2]

    widths = rims[1:] - rims[:-1]
    rim_heights = pick(peaks, rims)
    inside = peaks[rims[0] : rims[-1]]
    # Of equal peaks the later counts as higher.
    closes = np.zeros(len(peaks), dtype=bool)
    closes[rims[0] : rims[-1]] = (inside < rim_heights[:-1].repeat(widths)) & (inside <= rim_heights[1:].repeat(widths))

    # A bottom always closes and a rim never does, so there is one unbroken run to each basin.
    edges = (closes[:-1] != closes[1:]).nonzero()[0]
    last_before, last_closing = edges[::2], edges[1::2]
    return _Basins(first_peak + 2 * bottoms, bottoms - last_before, last_closing - bottoms)


def _lowest_first(points: Floats, basins: _Basins) -> tuple[Floats, Floats]:
    """The closing peaks, basin by basin and from the lowest up, and the own valley of each."""
    up_left = _runs(basins.bottoms, basins.left_sizes, step=-2)
    up_right = _runs(basins.bottoms + 2, basins.right_sizes, step=2)
    peaks = np.concatenate((pick(points, up_left), pick(points, up_right)))
    valleys = np.concatenate((pick(points, up_left - 1), pick(points, up_right + 1)))
    numbers = np.arange(len(basins.bottoms), dtype=np.float64)
    basin_numbers = np.concatenate((numbers.repeat(basins.left_sizes), numbers.repeat(basins.right_sizes)))
    # The stable sort finds the two sorted halves, and merges them in linear time.
    order = _pairs(basin_numbers, peaks).argsort(kind="stable")
    return pick(peaks, order), pick(valleys, order)


def _inner_valleys(points: Floats, basins: _Basins, own_valleys: Floats) -> tuple[Floats, Floats]:
    """The deepest valley further in than each closing peak, and the deepest of each whole basin."""
    sizes = basins.left_sizes + basins.right_sizes
    stops = sizes.cumsum()
    # Each peak meets the own valley of the one before. The lowest meets the valley on its right, which no peak owns.
    met = np.empty_like(own_valleys)
    met[1:] = own_valleys[:-1]
    met[stops - sizes] = pick(points, basins.bottoms + 1)
    # Numbering the basins downwards makes the running minimum start afresh in each.
    basin_numbers = np.arange(len(sizes), 0, -1, dtype=np.float64).repeat(sizes)
    inner = np.minimum.accumulate(_pairs(basin_numbers, met)).imag
    return inner, np.minimum(inner[stops - 1], own_valleys[stops - 1])


def _remaining(points: Floats, basins: _Basins, deepest: Floats) -> Floats:
    """The reversals with each basin's closing peaks, and the valleys beside them, replaced by its deepest valley."""
    first_valleys = basins.bottoms - 2 * basins.left_sizes + 1
    last_valleys = basins.bottoms + 2 * basins.right_sizes + 1
    starts = np.concatenate(([0], last_valleys + 1))
    sizes = np.concatenate((first_valleys + 1, [len(points)])) - starts
    rest = pick(points, _runs(starts, sizes, step=1))
    rest[sizes[:-1].cumsum() - 1] = deepest
    return rest


def _pairs(basin_numbers: Floats, stresses: Floats) -> NDArray[np.complex128]:
    pairs = np.empty(len(stresses), dtype=np.complex128)
    pairs.real = basin_numbers
    pairs.imag = stresses
    return pairs


def _runs(starts: Places, sizes: Places, *, step: int) -> Places:
    """Runs of numbers, end to end: starts 3 and 10 with sizes 2 and 3 and step 2 give 3, 5, 10, 12, 14."""
    earlier = sizes.cumsum() - sizes
    runs: Places = (starts - step * earlier).repeat(sizes)
    runs += np.arange(0, step * len(runs), step)
    return runs
