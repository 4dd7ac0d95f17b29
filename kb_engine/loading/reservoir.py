"""The reservoir method for many short histories at once."""

import numpy as np

from kb_engine.numeric import Floats, Indices

ROUNDING = 1e-9
"""Ranges that differ by less than this part of the largest are one range."""


def drain(histories: Floats) -> tuple[Floats, Indices]:
    """The whole cycles of each row, which repeats: their ranges, and the row that each comes from."""
    count, length = histories.shape
    largest = np.ptp(histories, axis=1)
    # Each row starts at its highest peak, which is raised to a wall that parts it from the row before.
    turned = np.take_along_axis(histories, (histories.argmax(axis=1)[:, None] + np.arange(length)) % length, axis=1)
    turned[:, 0] = np.inf
    levels = np.append(turned, np.inf)
    rises = levels[1:] > levels[:-1]
    turns = np.concatenate([[0], np.flatnonzero(rises[1:] != rises[:-1]) + 1, [len(levels) - 1]])
    peaks, valleys, rows = levels[turns[::2]], levels[turns[1::2]], turns[::2] // length
    ranges, owners = [largest], [np.arange(count)]
    while len(peaks) > count + 1:
        # A peak between two greater ones closes a cycle with the higher of the valleys beside it.
        closing = np.flatnonzero((peaks[1:-1] <= peaks[:-2]) & (peaks[1:-1] < peaks[2:])) + 1
        before, after = valleys[closing - 1], valleys[closing]
        ranges.append(peaks[closing] - np.maximum(before, after))
        owners.append(rows[closing])
        valleys[closing - 1] = np.minimum(before, after)
        peaks, valleys, rows = np.delete(peaks, closing), np.delete(valleys, closing), np.delete(rows, closing)
    found, owner = np.concatenate(ranges), np.concatenate(owners)
    is_real = found > ROUNDING * largest[owner]
    return found[is_real], owner[is_real]
