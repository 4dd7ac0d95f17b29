"""Bare numbers that may be in metres, inches or ksi. Unlike those that are refused, they may also be right."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.lost_units import is_in_us_units, measures_in
from kb_engine.numeric import Numeric

_MM_PER_M, _MM_PER_INCH, _MPA_PER_KSI = 1000.0, 25.4, 6.894757
_MOST_KSI, _THICKEST_INCHES, _LONGEST_INCHES = 25, 4, 48


@dataclass(frozen=True)
class Slip:
    key: str
    unit: str
    facts: Mapping[str, Numeric]
    """The factor on each fact that it concerns."""
    stresses: float = 1.0


def lost_units(case: Case) -> Iterator[Slip]:
    lengths = {name: node for name, node in case.facts.items() if node.unit == "mm" and node.keys}
    written = {name: case.source.value_at(node.keys[0]) for name, node in case.facts.items() if node.unit and node.keys}
    least = {name: (fact.usual_from or 0.0) if (fact := case.book.facts.get(name)) else 0.0 for name in lengths}
    bare = [name for name in lengths if not isinstance(written[name], str)]
    if small := [name for name in bare if np.any(lengths[name].number < least[name])]:
        factors = {name: np.where(lengths[name].number < least[name], _MM_PER_M, 1.0)[()] for name in small}
        yield Slip(lengths[small[0]].keys[0], "metres", factors)
    loading = case.source.data.get("loading")
    stresses = {key: value for unit, key, value in measures_in(loading, "loading", None) if unit == "MPa"}
    plain = {key: abs(value) for key, value in stresses.items() if isinstance(value, int | float) and value}
    in_us_units = sum(map(is_in_us_units, (*written.values(), *list(stresses.values())[:1])))
    # Only where the case is mostly in US units, and the numbers are its own and not a table's.
    if case.source.table or in_us_units < max(1, len(bare) + bool(plain)):
        return
    for name in bare:
        most = _THICKEST_INCHES if 0 < least[name] < 1 else _LONGEST_INCHES
        if np.all(lengths[name].number == written[name]) and np.all(lengths[name].number <= most):
            yield Slip(lengths[name].keys[0], "inches", {name: _MM_PER_INCH})
    if plain and max(plain.values()) <= _MOST_KSI:
        yield Slip(next(iter(plain)), "ksi", {}, _MPA_PER_KSI)
