"""Writes counted cycles as a spectrum file, which `read_spectrum` gives back digit for digit."""

from pathlib import Path

import numpy as np

from kb_engine.numeric import Floats

CYCLE_HEADERS = ("stress_range [MPa]", "cycles")


def upper_edges(ranges: Floats, width: float) -> Floats:
    """Each range rounded up to a multiple of `width`, and never down."""
    steps = np.ceil(ranges / width)
    # Rounding keeps 3 × 0.1 from being written as 0.30000000000000004.
    edges = np.round(steps * width, 9)
    return np.where(edges < ranges, np.maximum(np.round((steps + 1) * width, 9), ranges), edges)


def merged(ranges: Floats, means: Floats, counts: Floats) -> tuple[Floats, Floats, Floats]:
    """Cycles of the same range and mean on one row, the largest range first."""
    if not len(ranges):
        return ranges, means, counts
    order = np.lexsort((means, -ranges))
    ranges, means = ranges[order], means[order]
    firsts = np.flatnonzero(np.append(True, (ranges[1:] != ranges[:-1]) | (means[1:] != means[:-1])))
    return ranges[firsts], means[firsts], np.add.reduceat(counts[order], firsts)


def write_spectrum(path: Path, ranges: Floats, means: Floats | None, counts: Floats) -> None:
    columns = {"stress_range [MPa]": ranges, "mean [MPa]": means, "cycles": counts}
    written = {header: values.tolist() or [0.0] for header, values in columns.items() if values is not None}
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(",".join(written) + "\n")
        file.writelines(",".join(map(repr, row)) + "\n" for row in zip(*written.values(), strict=True))
