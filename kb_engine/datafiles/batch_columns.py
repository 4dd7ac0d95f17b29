"""The name that each column of a batch table gets, and what turns its values into the engine's units."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from kb_engine.datafiles.bins import Edges, doubling, look_like_edges, named_edges, needs_bins, note_choice
from kb_engine.datafiles.count_columns import find_counts
from kb_engine.datafiles.factors import count_factor, range_factor, stress_factor
from kb_engine.datafiles.headers import LOADING, Column, Vocabulary, header_key, look_up, read_header, symbol_key
from kb_engine.datafiles.kinds import has_stress_unit
from kb_engine.datafiles.options import NO_COLUMN, option
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import CONVERTED, find_measure, find_unit
from kb_engine.errors import quote, suggest

Known = Mapping[str, str | tuple[str, ...]]
"""Canonical names by spelling. A symbol that several names share has them all, and is refused as a header."""

RANGES = ("stress_range", "amplitude", "stress")
EXTREMES = ("max_stress", "min_stress")
LABELS = ("id", "detail", "category", "shear_category", "code")
"""Their cells, such as 8.4, say nothing about the decimal mark."""

_COUNTS = ("cycles", "half_cycles")
_EDGES = ("lower_edge", "upper_edge")
_EITHER = " or "
"""Joins the names that a header may stand for. No name has a space in it."""
_ASKED_FOR = "asked for "
_DIRECT = r"(?:s|sigma|stress)(11|22|33|xx?|yy?|zz?)"
_COMPONENT = re.compile(f"{_DIRECT}(max|min)|(max|min){_DIRECT}")


@dataclass(frozen=True)
class Naming:
    columns: list[Column]
    lower_edge: Column | None = None
    """With `bins: middle`, the column that the stress range is the mean with."""
    stress_is_guessed: bool = False


def names_for(known: Known, asked_for: list[str | int | None]) -> Vocabulary:
    """`asked_for` holds the headers that the user names, which help to find the header row."""
    folded: dict[str, list[str]] = {}
    exact = {}
    for spelling, given in known.items():
        meanings = [given] if isinstance(given, str) else list(given)
        folded.setdefault(header_key(spelling), []).extend(meanings)
        exact[symbol_key(spelling)] = _EITHER.join(meanings)
    own = {header_key(name): name for meanings in folded.values() for name in meanings}
    names = LOADING | own | {key: _EITHER.join(dict.fromkeys(meanings)) for key, meanings in folded.items()} | exact
    for header in asked_for:
        is_header = isinstance(header, str) and not header.isdecimal() and header != NO_COLUMN
        if is_header and (key := header_key(read_header(0, str(header), names).title)):
            names.setdefault(key, _ASKED_FOR + key)
    return names


def name_columns(table: Table, names: Vocabulary, id_column: str | int | None, mapping: Mapping[str, str]) -> Naming:
    """No name occurs twice, and one column at most gives the stress range."""
    table.columns = [replace(c, name=None) if (c.name or "").startswith(_ASKED_FOR) else c for c in table.columns]
    given = _given_names(table, names, id_column, mapping)
    taken = {*given.values(), *(RANGES if set(RANGES) & set(given.values()) else ())}
    taken |= set(_COUNTS) if "cycles" in taken else set()
    if id_column == NO_COLUMN:
        taken.add("id")
    titles = {header_key(column.title) for column in table.columns}
    for column in table.columns:
        if column.index in given or column.name in taken or only_shares_a_symbol(column, titles):
            _rename(table, column, given.get(column.index))
        elif column.name:
            _check_symbol(table, column, names)
    if "cycles" not in taken:
        _settle_counts(table)
    _settle_range(table)
    for name in {column.name for column in table.columns if column.name}:
        table.named(name)
    _pair_extremes(table)
    is_guessed = _find_components(table)
    lower_edge = _settle_bins(table)
    return Naming(table.columns, lower_edge, is_guessed)


def only_shares_a_symbol(column: Column, titles: set[str]) -> bool:
    """A coordinate, a force or a section modulus, such as `N [kN]`, whose letter is also that of a fact."""
    key, unit = header_key(column.title), find_measure(column.unit or "")
    if (column.name or "").startswith("variables.") or not re.fullmatch("[a-zA-Z][xyz]?", column.title):
        return False
    is_other = unit is not None and unit.dimension in ("force", "moment", "section_modulus")
    return is_other or (key == "z" and {"x", "y"} <= titles) or (key == "fy" and bool({"fx", "fz"} & titles))


def _rename(table: Table, column: Column, name: str | None) -> Column:
    table.columns[column.index] = replace(column, name=name)
    return table.columns[column.index]


def _given_names(
    table: Table, names: Vocabulary, id_column: str | int | None, mapping: Mapping[str, str]
) -> dict[int, str]:
    valid = sorted({name for name in names.values() if " " not in name})
    wanted = [(table.find(header, "map"), key) for header, key in mapping.items()]
    if id_column is not None and id_column != NO_COLUMN:
        wanted.append((table.find(id_column, "id_column"), "id"))
    given: dict[int, str] = {}
    for column, key in wanted:
        name = key if key in valid else look_up(names, key)
        if name is None or name not in valid:
            raise table.refuse(f"cannot be mapped to {quote(key)}, which is no key.{suggest(key, valid)}", key=column)
        if given.get(column.index, name) != name:
            raise table.refuse(f"is mapped to both {given[column.index]} and {name}. Keep one.", key=column)
        if (column.name, name) in (("amplitude", "stress_range"), ("half_cycles", "cycles")):
            name = column.name or name  # the header tells what to multiply by
        elif name == "stress_range" and table.options.stress_is == "amplitude" and column.name != name:
            name = "amplitude"
        given[column.index] = name
        table.note(f"Read {column} as {name}.")
    return given


def _check_symbol(table: Table, column: Column, names: Vocabulary) -> None:
    name = column.name or ""
    if _EITHER in name:
        raise table.refuse(f"may be {name}. Use the name, or say which with {option('map')}.", key=column)
    is_symbol = len(column.title) == 1 and name not in LOADING.values()
    if is_symbol and symbol_key(column.title) not in names:
        table.assume(f"The {column} is taken as {name}, whose symbol has the other case; {option('map')} settles it.")


def _settle_counts(table: Table) -> None:
    named = table.all_named(*_COUNTS)
    if not named and table.options.count_column is None:
        return
    counts = find_counts(table)
    if len(counts) > 1:
        raise table.refuse(f"{table.listed(counts)} both hold cycles. Add them up in one column.")
    for column in named:
        _rename(table, column, None)
    _rename(table, counts[0], "half_cycles" if counts[0].name == "half_cycles" else "cycles")


def _settle_range(table: Table) -> None:
    stress = table.chosen()
    if stress and stress.name not in (None, "upper_edge", *RANGES):
        raise table.refuse("holds no ranges or amplitudes, so `column` cannot choose it.", key=stress)
    for name in RANGES:
        if stress is None and (found := table.all_named(name)):
            stress = table.only(found, "stress ranges")
    if stress is None:
        return
    for column in table.all_named(*RANGES, *(() if table.options.bins else _EDGES)):
        _rename(table, column, None)
    _rename(table, stress, stress.name if stress.name in RANGES else "stress")


def _pair_extremes(table: Table) -> None:
    """Where S11Max is mapped to one extreme, S11Min is the other."""
    for own, other in (("max", "min"), ("min", "max")):
        if (known := table.named(f"{own}_stress")) and not table.all_named(f"{other}_stress"):
            twin = header_key(known.title).replace(own, other)
            for column in [it for it in table.columns if it.name is None and header_key(it.title) == twin][:1]:
                table.note(f"Read {_rename(table, column, f'{other}_stress')} as {other}_stress.")


def _find_components(table: Table) -> bool:
    """FE programs name the extremes after their component, as in S11Max and S11Min."""
    if table.all_named(*RANGES, *EXTREMES, *_EDGES):
        return False
    components: dict[str, dict[str, Column]] = {}
    for column in table.columns:
        if column.name is None and (match := _COMPONENT.fullmatch(header_key(column.title))):
            components.setdefault(match[1] or match[4], {})[match[2] or match[3]] = column
    pairs = [pair for pair in components.values() if len(pair) == 2]
    if len(pairs) > 1:
        listed = table.listed([pair["max"] for pair in pairs])
        raise table.refuse(f"{listed} may each hold max_stress. Choose the extremes with {option('map')}.")
    for pair in pairs:
        top, bottom = (_rename(table, pair[side], f"{side}_stress") for side in ("max", "min"))
        table.assume(f"The extremes are taken from {top} and {bottom}; {option('map')} settles it.")
    return bool(pairs)


def _settle_bins(table: Table) -> Column | None:
    top, bottom = table.named("max_stress"), table.named("min_stress")
    edges = named_edges(table)
    if table.options.bins is None:
        if edges:
            raise needs_bins(table, edges.columns)
        if top and bottom and table.options.stress_is != "extremes" and _may_be_bins(table, bottom, top):
            raise needs_bins(table, [bottom, top], may_be_extremes=True)
        return None
    edges = edges or Edges(bottom, top)
    if not edges.upper or (table.options.bins == "middle" and not edges.lower):
        raise table.refuse(f"{option('bins')} needs a column for each edge, such as `range from` and `range to`.")
    if edges.lower and find_unit(edges.lower.unit or "") != find_unit(edges.upper.unit or ""):
        raise table.refuse(f"{table.listed(edges.columns)} differ in their unit. Give both the same.")
    name = "amplitude" if doubling(table, edges.columns) == 2 else "stress_range"
    for column in [*table.all_named(*RANGES), *edges.columns]:
        _rename(table, column, name if column == edges.upper else None)
    note_choice(table)
    return edges.lower if table.options.bins == "middle" else None


def _may_be_bins(table: Table, bottom: Column, top: Column) -> bool:
    lower, upper = table.peek(bottom), table.peek(top)
    if table.all_named(*RANGES) or not table.all_named(*_COUNTS) or len(lower) != len(upper):
        return False
    # Rows here are mostly different joints, two of which may well meet by chance.
    return len(np.unique(lower)) > 2 and look_like_edges(table, lower, upper, [bottom, top], by_words=False)


def is_loading(column: Column) -> bool:
    """A stress or a number of cycles, of any site."""
    leaf = (column.name or "").rpartition(".")[2]
    return leaf in (*RANGES, *EXTREMES, *_COUNTS) or leaf.endswith("stress_range")


def factor_of(table: Table, column: Column) -> float:
    if column.name in RANGES:
        return range_factor(table, column)
    if column.name in EXTREMES:
        return stress_factor(table, column)
    if column.name in _COUNTS:
        return count_factor(table, column)
    is_stress = is_loading(column) and not (column.name or "").endswith("cycles")
    if is_stress and table.options.to_stress is not None and not has_stress_unit(column):
        raise table.refuse(f"{option('to_stress')} does not reach it. Give it in MPa, and say so.", key=column)
    if column.unit is None or column.name in LABELS:
        return 1.0
    unit = find_measure(column.unit)
    if column.name and (unit is None or (unit.dimension == "count" and unit.factor != 1)):
        raise table.refuse(f"{quote(column.unit)} is not a known unit. Use mm or MPa.", key=column)
    if unit is None or unit.dimension not in CONVERTED:
        return 1.0
    # A name that ends in _m is in metres.
    factor = unit.factor / (1000 if unit.dimension == "length" and (column.name or "").endswith("_m") else 1)
    if factor != 1 and column.name:
        table.note(f"Converted {column} from {column.unit} (× {factor:.6g}).")
    return factor
