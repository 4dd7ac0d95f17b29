"""A continuous spectrum as blocks: Gauss points over the logarithm of the exceedances."""

from functools import cache

import numpy as np

from kb_engine.numeric import Floats

POINTS_BETWEEN_KINKS = 14
"""For many spectra at once. The sum is smooth between kinks, so these few are as exact."""


@cache
def _gauss(points: int) -> tuple[Floats, Floats]:
    """Places and weights from 0 to 1."""
    places, weights = np.polynomial.legendre.leggauss(points)
    return (places + 1) / 2, weights / 2


def between(edges: Floats, points: int) -> tuple[Floats, Floats]:
    """The logarithm of each block's exceedances, and its cycles. `edges` are in any order, with a column a check."""
    edges = np.sort(edges, axis=0)
    places, weights = _gauss(points)
    widths = np.diff(edges, axis=0)[:, None]
    logs = (edges[:-1, None] + widths * places[:, None]).reshape(-1, edges.shape[1])
    return logs, np.exp(logs) * (widths * weights[:, None]).reshape(logs.shape)
