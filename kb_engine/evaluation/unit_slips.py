"""Bare numbers that may be in metres, inches or ksi. Unlike those that are refused, they may also be right."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.lost_units import is_in_us_units, measures_in
from kb_engine.inference import Node, Unused

_MM_PER_M, _MM_PER_INCH, _MPA_PER_KSI = 1000.0, 25.4, 6.894757
_MOST_KSI, _THICKEST_INCHES, _LONGEST_INCHES = 25, 4, 48


@dataclass(frozen=True)
class Slip:
    case: Case
    stresses: float
    """The factor on every stress."""
    if_it_fails: Unused


def lost_units(case: Case) -> Iterator[Slip]:
    written = {name: case.source.value_at(node.keys[0]) for name, node in case.facts.items() if node.unit and node.keys}
    bare = {
        name: node
        for name, value in written.items()
        if (node := case.facts[name]).unit == "mm"
        and not isinstance(value, str)
        and node.keys[0] != case.source.solved_for
    }
    if small := {name: node for name, node in bare.items() if np.any(node.number < _usual_from(case, name))}:
        # Where one length is in metres, so is any other that is under 1.
        has_slipped = reduce(np.logical_or, [node.number < _usual_from(case, name) for name, node in small.items()])
        metres = {
            name: np.where(is_tiny, node.number * _MM_PER_M, node.number)[()]
            for name, node in bare.items()
            if np.any(is_tiny := has_slipped & (node.number < max(1, _usual_from(case, name))))
        }
        yield Slip(case.with_values(metres), 1.0, _blocking(next(iter(small.values())).keys[0], "metres"))
    # A table's numbers have the units of their headers.
    if not case.source.table:
        yield from _in_us_units(case, bare, sum(map(is_in_us_units, written.values())))


def _in_us_units(case: Case, bare: Mapping[str, Node], facts_in_us_units: int) -> Iterator[Slip]:
    loading = case.source.data.get("loading")
    stresses = {key: value for unit, key, value in measures_in(loading, "loading", None) if unit == "MPa"}
    plain = {key: abs(value) for key, value in stresses.items() if isinstance(value, int | float) and value}
    is_mostly_us = facts_in_us_units + any(map(is_in_us_units, stresses.values())) >= max(1, len(bare) + bool(plain))
    most = {name: _THICKEST_INCHES if 0 < _usual_from(case, name) < 1 else _LONGEST_INCHES for name in bare}
    small = {name: node for name, node in bare.items() if np.all(node.number <= most[name])}
    is_thin = "thickness" in small and case.book.pack.in_inches
    if small and (is_mostly_us or is_thin):
        inches = {name: node.number * _MM_PER_INCH for name, node in small.items()}
        yield Slip(case.with_values(inches), 1.0, _blocking(next(iter(small.values())).keys[0], "inches"))
    if is_mostly_us and plain and max(plain.values()) <= _MOST_KSI:
        yield Slip(case, _MPA_PER_KSI, _blocking(next(iter(plain)), "ksi"))


def _usual_from(case: Case, name: str) -> float:
    kind, fact = case.facts.get("type"), case.book.facts.get(name)
    of_type = case.book.joint_types[kind.text].usual_from if kind and kind.text in case.book.joint_types else {}
    return of_type.get(name) or (fact and fact.usual_from) or 0.0


def _blocking(key: str, unit: str) -> Unused:
    return Unused(key, f"If that is in {unit}, the joint fails. Write its unit.")
