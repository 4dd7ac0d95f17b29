"""The ordinary case that a row, or the rows of one id, stand for."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from kb_engine.batching.columns import CONSTANT, EQUIVALENT, Target
from kb_engine.case.model import Loading
from kb_engine.case.source import CaseSource

Filled = Mapping[Target, float | str]

_OTHER_FORMS = (EQUIVALENT, "spectrum", "history", "residue", "standard_spectrum", "traffic", "crane", "periods")
_WAYS = ("joint.type", "joint.detail", "joint.category")


def places(loading: Loading | None, key: str = "loading") -> Iterator[tuple[str, Loading]]:
    """The loading, its shear and its sites, each after the one that it stands in."""
    if loading:
        yield key, loading
        yield from places(loading.shear, f"{key}.shear")
        for name, own in loading.sites.items():
            yield from places(own, f"{key}.sites.{name}")


def row_case(source: CaseSource, filled: Filled) -> CaseSource:
    changes: dict[str, Any] = {target.key: cell for target, cell in filled.items()}
    replaced = list(_WAYS) if changes.keys() & set(_WAYS) else []
    own = dict(places(source.spec.loading))
    for place in {target.place for target in filled if target.per_block} & own.keys():
        given = {target.leaf for target in filled if target.place == place}
        replaced += [f"{place}.{name}" for name in _replaced(own[place], given)]
    keeps_files = all(target.in_arrays or not target.key.startswith("loading.") for target in filled)
    return source.changed(dict.fromkeys(replaced) | changes, keeps_files=keeps_files)


def _replaced(loading: Loading, given: set[str]) -> list[str]:
    """The keys of the case's loading that give way to the row's."""
    stresses = given.intersection(CONSTANT)
    if EQUIVALENT in given:
        return [*CONSTANT, *_OTHER_FORMS, *(["cycles"] if not loading.shear or loading.shear.cycles else [])]
    if not stresses:
        return []
    if len(stresses) > 1 or "stress_range" in stresses:
        return [*CONSTANT, *_OTHER_FORMS]
    # One extreme is no cycle: the case gives the other one, or else the range.
    other = loading.min_stress if "max_stress" in stresses else loading.max_stress
    return [*_OTHER_FORMS, *(["stress_range"] if other is not None else [])]


def is_summed(loading: Loading, key: str, columns: Collection[str]) -> bool:
    """Whether each row of an id adds a block here. A stress that the case gives whole, with its cycles, counts once."""
    constant = any(getattr(loading, name) is not None for name in CONSTANT)
    return constant and (loading.cycles is None or any(f"{key}.{name}" in columns for name in (*CONSTANT, "cycles")))


def check_case(source: CaseSource, rows: Sequence[Filled]) -> CaseSource:
    """For the rows of one id."""
    first = row_case(source, rows[0])
    if len(rows) == 1:
        return first
    cells = [{target.key: cell for target, cell in row.items()} for row in rows]
    loadings = dict(places(first.spec.loading))
    changes: dict[str, Any] = {}
    for key, loading in loadings.items():
        if is_summed(loading, key, cells[0]):
            origins = {name: key for name in CONSTANT if getattr(loading, name) is not None}
            for at, outer in loadings.items():
                if f"{key}.".startswith(f"{at}.") and outer.cycles is not None:
                    origins["cycles"] = at
            changes |= {f"{key}.{name}": None for name in (*CONSTANT, "cycles")}
            changes[f"{key}.spectrum"] = [
                {name: row.get(f"{at}.{name}", getattr(loadings[at], name)) for name, at in origins.items()}
                for row in cells
            ]
    return first.changed(changes, keeps_files=True)
