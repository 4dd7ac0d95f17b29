"""A title or a remark in a data file is harmless where the case itself says the same."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence

from kb_engine.case.binding import Case
from kb_engine.case.layers import places
from kb_engine.case.model import Loading
from kb_engine.case.parts import DataFile
from kb_engine.datafiles.numerals import any_number
from kb_engine.datafiles.reading_log import Said
from kb_engine.inference import Node, Unused

_PARTIAL_FACTORS = ("gamma_Mf", "gamma_Ff")
_SHORTEST_WORKING_SHARE = 0.15
"""One shift on weekdays fills about a fifth of a year's hours."""


def unless_borne_out(item: Unused, case: Case, nodes: Sequence[Node]) -> Unused:
    if item.blocks and item.says and all(_is_borne_out(said, item.key, case, nodes) for said in item.says):
        return Unused(item.key, "The case says the same.", blocks=False)
    return item


def _is_borne_out(said: Said, key: str, case: Case, nodes: Sequence[Node]) -> bool:
    if said.kind == "symbol":
        return case.source.value_at(said.key) is None or any(said.key in node.keys for node in nodes)
    if said.kind == "shear":
        return _is_taken_as_shear(key, case, nodes)
    if said.kind == "rate":
        loading = case.source.spec.loading
        parts = [loading, *(loading.periods or ())] if loading else []
        return any(_applies_rate(case, part, said.value) for part in parts)
    if said.kind == "partial_factor":
        stated = [node.value for node in nodes if node.quantity in _PARTIAL_FACTORS]
    else:
        # A factor that happens to equal the one on strength has not been applied.
        stated = [node.value for name, node in case.facts.items() if name != "gamma_Mf"]
        stated += [node.value for node in nodes if node.quantity in ("category", "crossings")]
        for _, loading in places(case.source.spec.loading):
            stated += [loading.cycles, loading.repeats, loading.scale, loading.period_years]
    return any(math.isclose(number, said.value or 0.0, rel_tol=1e-3) for number in _numbers(stated))


def _is_taken_as_shear(key: str, case: Case, nodes: Sequence[Node]) -> bool:
    """The file is given for a shear or for a site of its own, or the joint is checked in shear alone."""
    files = [node.id for node in nodes if any(it.key == key for it in node.unused)]
    kinds = {node.value for node in nodes if node.quantity == "stress"}
    return all(re.search(r"shear|\.sites\.(?!toe)", file) for file in files) or kinds == {"shear"}


def _applies_rate(case: Case, loading: Loading, years: float | None) -> bool:
    """The cycles of a period or an event are repeated, or stand for just that period."""
    traffic = loading.traffic
    has_records = traffic is not None and isinstance(traffic.vehicles, DataFile)
    if traffic and has_records and (traffic.crossings or traffic.crossings_per_year):
        return True
    repeats = case.numbers.node(loading.repeats or 1, "loading.repeats").scalar
    lasts = (
        case.numbers.node(loading.period_years, "loading.period_years", unit="years").scalar
        if loading.period_years
        else None
    )
    if years is None or lasts is None:
        return repeats > 1 or (traffic is not None and not has_records)
    return repeats * years / lasts >= (0.95 if repeats == 1 else _SHORTEST_WORKING_SHARE)


def _numbers(values: Iterable[object]) -> Iterator[float]:
    for value in values:
        number = any_number(value.rstrip("*")) if isinstance(value, str) else value
        if isinstance(number, int | float) and not isinstance(number, bool):
            yield number
