"""A second way to the same numbers, sharing no code with the product: small steps, and the `rainflow` package."""

import numpy as np
import rainflow


def two_span_moment(at, span, section):
    """At a section in the first of two equal spans, from the closed form of the support moment."""
    from_end = np.clip(np.minimum(at, 2 * span - at), 0, None)
    over_support = -from_end * (span**2 - from_end**2) / (4 * span**2)
    return simple_moment(at, span, section) + over_support * section / span


def simple_moment(at, span, section):
    return np.maximum(np.minimum(at * (span - section), section * (span - at)) / span, 0)


def stepped(ordinate, length, loads, spacings, *, backward=False, step=0.01):
    behind = np.append(0, np.cumsum(spacings))
    fronts = np.arange(-100, round((length + behind[-1]) / step) + 100) * step
    places = (length - (fronts - offset) if backward else fronts - offset for offset in behind)
    return sum(load * ordinate(at) for load, at in zip(loads, places, strict=True))


def cycles(history):
    top = history.argmax()
    return rainflow.count_cycles(np.concatenate((history[top:], history[: top + 1])))


def damage(history, category):
    """Of one crossing on the three-part curve of EN 1993-1-9."""
    limit = category * (2 / 5) ** (1 / 3)
    cut_off = limit * (5 / 100) ** (1 / 5)
    return sum(
        n / 5e6 * (span / limit) ** (3 if span >= limit else 5) for span, n in cycles(history) if span >= cut_off
    )
