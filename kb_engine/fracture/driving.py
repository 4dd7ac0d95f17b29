"""What drives a crack: the rules for range and threshold, worked out for every cycle of the loading."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kb_engine.errors import InputError
from kb_engine.fracture.geometry import SMALLEST, Geometry
from kb_engine.fracture.growth import Drive, Period
from kb_engine.fracture.method import offered
from kb_engine.fracture.service import Service
from kb_engine.inference import Node
from kb_engine.loading.load import Load
from kb_engine.numeric import Floats, Numeric

MAX_RANGES = 20_000_000
"""With a threshold, every range is held in memory."""
CREDIT = (
    "Compression does not open the crack, so no residual tension acts at it, "
    "and the highest and lowest stresses include the permanent stress."
)


@dataclass(frozen=True)
class Driving:
    periods: list[Period]
    cycle: dict[str, Node]
    """For the trace: the cycle that is the first to make the crack grow, or with no threshold the largest."""
    has_threshold: bool


class _Cycles(NamedTuple):
    ranges: Floats
    tops: Floats
    counts: Floats
    effective: Floats
    short_onsets: Floats
    long_onsets: Floats


class _Leading(NamedTuple):
    """One cycle. The least has the lowest onset, and of those the largest effective range."""

    onset: float = math.inf
    minus_effective: float = 0.0
    stress_range: float = 0.0
    top: float = math.inf


def _cycle(span: Numeric, top: Numeric, uses: Sequence[Node] = (), which: str = "") -> dict[str, Node]:
    """What the rules are told of one cycle, or of many. `top` is infinite where it is not known."""
    known = np.where(np.isinf(top), 0.0, top)
    return {
        "cycle_range": offered("cycle_range", span, uses=uses, working=which),
        "cycle_max": offered("cycle_max", top, uses=uses),
        "cycle_known_max": offered("cycle_known_max", known if known.ndim else float(known), uses=uses),
    }


def _acting_cycles(geometry: Geometry, load: Load, short_size: float) -> Iterator[_Cycles]:
    for piece in load.blocks():
        tops = np.full_like(piece.ranges, np.inf) if piece.means is None else piece.means + piece.ranges / 2
        occurs = (piece.counts > 0) & (piece.ranges > 0)
        if not occurs.any():
            continue
        ranges, tops, counts = piece.ranges[occurs], tops[occurs], piece.counts[occurs]
        scopes = [geometry.at(size, local=_cycle(ranges, tops)) for size in (SMALLEST, short_size)]
        effective = scopes[1].node("driving_range").array
        if (acts := effective > 0).any():
            short, long = (scope.node("growth_threshold").number / np.where(acts, effective, 1) for scope in scopes)
            yield _Cycles(ranges[acts], tops[acts], counts[acts], effective[acts], short[acts], long[acts])


def _credits_compression(geometry: Geometry, load: Load) -> bool:
    """Whether the loading goes into compression, and the rules then count less than the whole range."""
    if not load.mean_known or not load.stress_span[0] < 0:
        return False

    def counted(top: float) -> float:
        return geometry.at(SMALLEST, local=_cycle(2.0, top)).node("driving_range").scalar

    return counted(1.0) < counted(math.inf)


def driving(geometry: Geometry, service: Service, exponent: float, size: float) -> Driving:
    """`size` is that of the crack for which one cycle is picked out."""
    short_size = geometry.scope.node("short_size").scalar
    periods = []
    leading = _Leading()
    has_credit = any(_credits_compression(geometry, load) for load in service.loads)
    for load in service.loads:
        kept: list[Floats] = [np.empty((3, 0))]
        for cycles in _acting_cycles(geometry, load, short_size):
            onsets = cycles.short_onsets if size < short_size else cycles.long_onsets
            at = np.argmin(onsets) if onsets.any() else np.argmax(cycles.effective)
            leading = min(leading, _Leading(onsets[at], -cycles.effective[at], cycles.ranges[at], cycles.tops[at]))
            rows = np.array([cycles.short_onsets, cycles.long_onsets, cycles.counts * cycles.effective**exponent])
            kept.append(rows if rows[:2].any() else rows.sum(axis=1, keepdims=True))
            if sum(part.shape[1] for part in kept) > MAX_RANGES:
                raise InputError(f"has over {MAX_RANGES:,} ranges; leave the threshold out, or bin it.", key="loading")
        short, long, terms = np.concatenate(kept, axis=1)
        periods.append(Period(Drive.of(long, terms), Drive.of(short, terms), short_size))
    has_threshold = any(period.long.onsets.any() for period in periods)
    which = "the cycle that is the first to make the crack grow" if has_threshold else "the largest cycle"
    # A distribution's last blocks lie far beyond any range that occurs.
    span = min(float(leading.stress_range), service.largest_range)
    cycle = _cycle(span, float(leading.top), [service.node], which)
    if has_credit:
        cycle["cycle_range"].assumptions = [CREDIT]
    return Driving(periods, cycle, has_threshold)
