"""What the case gives, in words and a few lines."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pydantic import JsonValue

from kb_engine.text import show, spaced, with_unit
from kb_engine.views.blocks import Inline, Row, Span
from kb_engine.views.working import LISTED_ITEMS, Working

_SECTIONS = ("joint", "design", "loading", "crack", "variables")
_UNITS = {"_m": "m", "_years": "years", "stress_range": "MPa", "loads": "kN"}
Path = tuple[str, ...]


@dataclass(frozen=True)
class Given:
    path: Path
    """The keys that lead to it."""
    words: tuple[Inline, ...]


def spoken(name: str) -> str:
    """A key in words, without the unit that ends it."""
    return spaced(re.sub(r"_(m|years)$", "", name))


def given_of(working: Working) -> list[Given]:
    """All but what has no effect, which is listed apart."""
    result = working.result
    idle = {item.key for item in result.unused if not item.blocks and not item.accepted}
    leaves = (leaf for name in _SECTIONS for leaf in _leaves((name,), result.case.get(name) or {}))
    return [Given(path, _words(working, path, value)) for path, value in leaves if ".".join(path) not in idle]


def given_rows(items: Iterable[Given]) -> list[Row]:
    groups: dict[str, dict[Path, list[Given]]] = {}
    for item in items:
        groups.setdefault(item.path[0], {}).setdefault(item.path[1:-1], []).append(item)
    rows = []
    for name, parts in groups.items():
        cell: list[Inline] = []
        before: Path = ()
        for path, own in sorted(parts.items(), key=lambda part: bool(part[0])):
            if path:
                new = [key for place, key in enumerate(path[:-1]) if before[: place + 1] != path[: place + 1]]
                label = " ".join(map(spoken, [*(new or path[-2:-1]), path[-1]]))
                cell.append(Span(f"{label[:1].upper()}{label[1:]}: ", "strong"))
            cell += [*[part for item in own for part in ("; ", *item.words)][1:], ". "]
            before = path
        rows.append(Row([name.capitalize(), cell]))
    return rows


def _leaves(path: Path, value: JsonValue) -> Iterator[tuple[Path, JsonValue]]:
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _leaves((*path, name), item)
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value) and not _is_table(value):
        for number, item in enumerate(value[:LISTED_ITEMS], 1):
            yield from _leaves((*path, str(number)), item)
        if len(value) > LISTED_ITEMS:
            yield (*path, "not listed"), len(value) - LISTED_ITEMS
    elif value is not None:
        yield path, value


def _is_table(items: list[JsonValue]) -> bool:
    """Rows of plain values under the same keys."""
    rows = [item for item in items if isinstance(item, dict)]
    is_plain = not any(isinstance(cell, dict | list) for row in rows for cell in row.values())
    return len(rows) == len(items) and is_plain and len({tuple(row) for row in rows}) == 1


def _words(working: Working, path: Path, value: JsonValue) -> tuple[Inline, ...]:
    name = path[-1]
    if isinstance(value, list) and value and isinstance(value[0], dict):
        rows = (row.values() for row in value[:LISTED_ITEMS] if isinstance(row, dict))
        listed = " ".join(f"({'; '.join(show(cell, 6) for cell in row)})" for row in rows)
        more = f" and {show(len(value) - LISTED_ITEMS)} more" if len(value) > LISTED_ITEMS else ""
        return (f"{spoken(name)} ({'; '.join(map(spoken, value[0]))}): {listed}{more}",)
    steps = (it for it in working.result.trace if it.quantity == name and it.kind in ("given", "overridden"))
    fact = working.facts.get(name)
    known = next(steps, fact)
    unit = known.unit if known else next((unit for end, unit in _UNITS.items() if name.endswith(end)), None)
    if isinstance(value, str):
        # Any other text is the user's own: a file's name, a column's, or a formula.
        text = spaced(value) if fact and value in fact.options else value
    else:
        count = f" ({show(len(value))} values)" if isinstance(value, list) and "…" in show(value) else ""
        text = with_unit(value, unit, 6) + count
    label = name if path[0] == "variables" else (fact and fact.label) or spoken(name)
    if known and known.symbol and not isinstance(value, bool):
        spells_symbol = name.partition("_")[2] == known.symbol.partition("_")[2] != ""
        return ("" if spells_symbol else f"{label} ", Span(known.symbol, "symbol"), f" = {text}")
    return (f"{label}: {text}",)
