"""The ordinary case that a row, or the rows of one id, stand for."""

from collections.abc import Collection, Mapping, Sequence

from kb_engine.batching.columns import Target
from kb_engine.case.layers import lay, places
from kb_engine.case.model import CONSTANT, Loading
from kb_engine.case.source import CaseSource, validated
from kb_engine.packs.catalog import Catalog

Filled = Mapping[Target, float | str]


def row_case(source: CaseSource, filled: Filled, catalog: Catalog) -> CaseSource:
    keeps_files = all(target.in_arrays or not target.key.startswith("loading.") for target in filled)
    return lay(source, {target.key: cell for target, cell in filled.items()}, catalog, keeps_files=keeps_files)


def is_summed(loading: Loading, key: str, columns: Collection[str]) -> bool:
    """Whether each row of an id adds a block here. A stress that the case gives whole, with its cycles, counts once."""
    return loading.is_constant and (
        loading.cycles is None or any(f"{key}.{name}" in columns for name in (*CONSTANT, "cycles"))
    )


def check_case(source: CaseSource, rows: Sequence[Filled], catalog: Catalog) -> CaseSource:
    """For the rows of one id."""
    first = row_case(source, rows[0], catalog)
    if len(rows) == 1:
        return first
    cells = [{target.key: cell for target, cell in row.items()} for row in rows]
    with first.locating():
        loadings = dict(places(validated(Loading, first.data["loading"], "loading")))
    changes: dict[str, object] = {}
    for key, loading in loadings.items():
        if not is_summed(loading, key, cells[0]):
            continue
        for name in (*CONSTANT, "cycles"):
            changes[f"{key}.{name}"] = None
        origins = _origins(key, loadings)
        blocks = []
        for row in cells:
            block = {}
            for name, place in origins.items():
                block[name] = row.get(f"{place}.{name}", getattr(loadings[place], name))
            blocks.append(block)
        changes[f"{key}.spectrum"] = blocks
    return first.changed(changes, keeps_files=True)


def _origins(key: str, loadings: Mapping[str, Loading]) -> dict[str, str]:
    """The place that gives each number of a block at `key`. The cycles may be those of a loading around it."""
    origins = {name: key for name in CONSTANT if getattr(loadings[key], name) is not None}
    for place, outer in loadings.items():
        encloses = f"{key}.".startswith(f"{place}.")
        if encloses and outer.cycles is not None:
            origins["cycles"] = place
    return origins
