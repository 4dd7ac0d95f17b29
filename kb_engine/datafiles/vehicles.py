"""A table with a row for each vehicle: its axle loads, and the spacings between them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.dates import days_spanned
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import TIME, Column, header_key, vocabulary, words_of
from kb_engine.datafiles.kinds import FACTOR, dimension, is_count_word, is_index, is_other_quantity, is_time
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.prose import period_in
from kb_engine.datafiles.reading_log import Said, Unread
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import find_unit
from kb_engine.errors import quote
from kb_engine.numeric import Floats

_KN_PER_TONNE = 9.80665
_MASSES = {"kg": _KN_PER_TONNE / 1000, "n": 1e-3, "lb": 0.45359237e-3 * _KN_PER_TONNE}
_MASSES |= {"lbs": _MASSES["lb"]} | dict.fromkeys(("t", "tonne", "tonnes"), _KN_PER_TONNE)
_IMPERIAL = ("kip", "kips", "lb", "lbs", "lbf")
_NO_AXLE = ("", "-", "–", "—")
_LIGHTEST_IN_KN = 50.0
"""Loads without a unit are not taken as kN if all are under this: they could be tonnes or kips."""
_LONGEST_IN_M = 20.0
_WEIGHT_TOLERANCE = 0.1

_LOAD_WORDS = "axle, axle load, axle weight, axle mass, load, weight, W, AW, AL, P, Q, F, axw, Achslast, axellast"
_SPACING_WORDS = "spacing, axle spacing, space, distance, axle distance, gap, S, AS, D, asp, Achsabstand, axelavstånd"
_NAMES = TIME | vocabulary(
    count="counts, n, number of vehicles, vehicles, crossings, occurrences, frequency, share, antal, Anzahl",
    axles="number of axles, no of axles, num axles, n axles, naxles, axle count, nax, Achsen, Achszahl, axlar",
    gross="GVW, gross weight, gross vehicle weight, total weight, weight, gross mass, Gesamtgewicht, bruttovikt",
    lane="lane no, lane number, track, direction, dir, Spur, Fahrstreifen, körfält",
    label="id, name, vehicle, vehicle id, vehicle no, class, vehicle class, type, category, site, station, year, "
    "month, day, hour, minute, second, speed, length, vehicle length, wheelbase, headway, temperature",
)
for _axle in range(1, limits.AXLES + 2):
    _loads = [f"{word} {_axle}" for word in _LOAD_WORDS.split(",")]
    _loads += [f"axle {_axle} {word}" for word in ("load", "weight", "mass")]
    _spacings = [f"{word} {_axle}" for word in _SPACING_WORDS.split(",")]
    _NAMES |= dict.fromkeys(map(header_key, _loads), f"load {_axle}")
    _NAMES |= dict.fromkeys(map(header_key, _spacings), f"spacing {_axle}")
_BETWEEN = re.compile(r"(\D+?)(\d+)\W*(?:to|_)?\W*(?<=\D)(\d+)")
"""As in `spacing 1-2`."""


@dataclass(frozen=True, eq=False)
class VehicleTable:
    loads: Floats
    """kN: a row for each vehicle, with zeros after its last axle."""
    spacings_m: Floats
    counts: Floats
    """How often each row occurs."""
    are_shares: bool
    """The counts only weigh the rows against each other."""
    notes: tuple[str, ...]
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    unread: tuple[Unread, ...] = ()
    days: int | None = None
    """From the first of its dates to the last."""


def read_vehicles(source: Source, options: ReadOptions | None = None) -> VehicleTable:
    table = Table(source, options or ReadOptions(), _NAMES, limits.SMALL_TABLE_BYTES)
    table.refuse_options("a table of vehicles", "column", "modulus", "stress_is", "to_stress", "bins", "rows_are")
    table.refuse_options("a table of vehicles", "series_column", "time_column", "position_column")
    load_columns, spacing_columns = _numbered(table, "load"), _numbered(table, "spacing")
    if not load_columns or len(spacing_columns) < len(load_columns) - 1:
        wanted = "`axle 1 [kN]`, `axle 2 [kN]` and `spacing 1 [m]`, with a spacing after each axle but the last"
        raise table.refuse(f"needs columns such as {wanted}. It has {table.listed(table.columns)}.")
    count, gross, axles = _count_column(table), table.named("gross"), table.named("axles")
    read = [*load_columns, *spacing_columns, *filter(None, [count, gross, axles])]
    rows = table.data_rows()
    table.settle_decimal(rows, read)
    loads = _loads_in_kn(table, rows, load_columns)
    spacings = _spacings_in_m(table, rows, spacing_columns, load_columns)
    _check_axles(table, rows, loads, spacings, load_columns, spacing_columns)
    if axles:
        cause = "is not the number of axle loads in its row. Correct it or remove the row."
        table.require(table.numbers(rows, axles) == np.count_nonzero(loads, axis=1), rows, axles, cause)
    if gross:
        _check_gross(table, rows, gross, load_columns[0], loads)
    counts = _counts(table, rows, count)
    _leave_others(table, rows, read)
    are_shares = count is not None and (header_key(count.title) in ("share", "frequency") or count.unit == "%")
    occurs = counts > 0
    days = days_spanned(table, rows)
    return VehicleTable(loads[occurs], spacings[occurs], counts[occurs], are_shares, *table.log.all(), days=days)


def _name(column: Column) -> str:
    """`spacing 1-2` is the first spacing, though its digits alone would make it the twelfth."""
    between = _BETWEEN.fullmatch(column.title)
    if between and int(between[3]) == int(between[2]) + 1:
        name = _NAMES.get(header_key(between[1] + between[2]), "")
        is_spacing = name.startswith("spacing") or (name and dimension(column) == "length")
        return f"spacing {int(between[2])}" if is_spacing else ""
    return column.name or ""


def _numbered(table: Table, kind: str) -> list[Column]:
    """The columns of loads or of spacings, from the front axle on."""
    found = [
        (int(name.split()[1]), column) for column in table.columns if (name := _name(column)).startswith(f"{kind} ")
    ]
    found.sort(key=lambda pair: pair[0])
    columns = [column for _, column in found]
    if [number for number, _ in found] != list(range(1, len(found) + 1)):
        raise table.refuse(
            f"the {kind}s must be numbered 1, 2, 3 and so on, each once. It has {table.listed(columns)}."
        )
    if len(columns) > limits.AXLES:
        raise table.refuse(f"has more than the limit of {limits.AXLES} axles.")
    return columns


def _count_column(table: Table) -> Column | None:
    wanted = table.options.count_column
    if isinstance(wanted, list):
        raise table.refuse(f"{option('count_column')} takes one column in a table of vehicles.")
    return table.named("count") if wanted is None else table.find(wanted, "count_column")


def _filled(table: Table, rows: Sequence[Row], column: Column, factor: float) -> Floats:
    """An empty cell is 0."""
    has_value = [index for index, row in enumerate(rows) if row.cell(column.index) not in _NO_AXLE]
    values = np.zeros(len(rows))
    values[has_value] = table.numbers([rows[index] for index in has_value], column, factor)
    table.require(values >= 0, rows, column, "is negative. Correct it or remove the row.")
    return values


def _kn_per_unit(table: Table, column: Column, text: str) -> float:
    unit = find_unit(text)
    factor = unit.factor if unit and unit.dimension == "force" else _MASSES.get(text.strip().casefold())
    if factor is None:
        raise table.refuse(f"{quote(text)} is not a known unit of load. Use kN, N, t, kg, kip or lb.", key=column)
    return factor


def _unit_of(table: Table, columns: Sequence[Column]) -> str | None:
    """The one unit that the headers give, which also holds for those that give none."""
    units = {column.unit.casefold(): column.unit for column in columns if column.unit}
    if len(units) > 1:
        raise table.refuse(f"{table.listed(columns)} have different units. Give them one.")
    return next(iter(units.values()), None)


def _loads_in_kn(table: Table, rows: Sequence[Row], columns: Sequence[Column]) -> Floats:
    written, asked = _unit_of(table, columns), table.options.unit
    factor = _kn_per_unit(table, columns[0], asked or written or "kN")
    if asked and written and _kn_per_unit(table, columns[0], written) != factor:
        raise table.refuse(
            f"contradicts the unit {quote(asked)}. Correct the header or {option('unit')}.", key=columns[0]
        )
    loads = np.column_stack([_filled(table, rows, column, factor) for column in columns])
    if not (asked or written):
        if loads.max() < _LIGHTEST_IN_KN:
            raise table.refuse(f"its axle loads have no unit, and are too light to assume kN. Set {option('unit')}.")
        table.assume(f"No unit for the axle loads: taken as kN; {option('unit')} settles it.")
    elif factor != 1:
        table.note(f"Converted the axle loads from {asked or written} to kN.")
    for column, values in zip(columns, loads.T, strict=True):
        table.require(values <= limits.AXLE_KN, rows, column, f"is over {limits.AXLE_KN:,} kN. Check its unit.")
    return loads


def _spacings_in_m(table: Table, rows: Sequence[Row], columns: Sequence[Column], loads: Sequence[Column]) -> Floats:
    if not columns:
        return np.zeros((len(rows), 0))
    written = _unit_of(table, columns)
    unit = find_unit(written or "m")
    if unit is None or unit.dimension != "length":
        raise table.refuse(f"{quote(written)} is not a known length. Use m, mm, cm, ft or in.", key=columns[0])
    spacings = np.column_stack([_filled(table, rows, column, unit.factor / 1000) for column in columns])
    if written is None:
        is_imperial = (table.options.unit or _unit_of(table, loads) or "").casefold() in _IMPERIAL
        if is_imperial or spacings.max() > _LONGEST_IN_M:
            cause = "has no unit, and may not be in metres. Give it a header such as `spacing 1 [m]`."
            raise table.refuse(cause, key=columns[0])
        table.assume("No unit for the spacings: taken as m; a header such as `spacing 1 [m]` settles it.")
    elif unit.factor != 1000:
        table.note(f"Converted the spacings from {written} to m.")
    for column, values in zip(columns, spacings.T, strict=True):
        table.require(values <= limits.SPACING_M, rows, column, f"is over {limits.SPACING_M} m. Check its unit.")
    return spacings


def _check_axles(
    table: Table, rows: Sequence[Row], loads: Floats, spacings: Floats, at: Sequence[Column], gaps: Sequence[Column]
) -> None:
    """Each axle but the first has the one before it, and a spacing from that."""
    is_axle = np.pad(loads > 0, ((0, 0), (0, len(gaps) + 1 - len(at))))
    table.require(is_axle[:, 0], rows, at[0], "is no load, so the row has no front axle. Correct it or remove the row.")
    for index, column in enumerate(gaps):
        follows, is_spaced = is_axle[:, index + 1], spacings[:, index] > 0
        if index + 1 < len(at):
            table.require(is_axle[:, index] | ~follows, rows, at[index], "is no load, but a later axle has one.")
        table.require(is_spaced | ~follows, rows, column, "is no spacing, but another axle follows.")
        table.require(follows | ~is_spaced, rows, column, "is a spacing, but no axle load follows it.")


def _check_gross(table: Table, rows: Sequence[Row], gross: Column, first: Column, loads: Floats) -> None:
    """A gross weight over the sum of the axles shows a lost axle, or loads of single wheels."""
    unit = gross.unit or table.options.unit or first.unit or "kN"
    weights = _filled(table, rows, gross, _kn_per_unit(table, gross, unit))
    cause = f"is more than {_WEIGHT_TOLERANCE:.0%} over the sum of its axle loads. Check the units, or remove the row."
    table.require(weights <= loads.sum(axis=1) * (1 + _WEIGHT_TOLERANCE), rows, gross, cause)


def _counts(table: Table, rows: Sequence[Row], column: Column | None) -> Floats:
    if column is None:
        return np.ones(len(rows))
    if years := period_in(column.header):
        reason = "It counts for a period that the case does not apply. Give that as `period_years`, or `repeats`."
        table.leave(column, reason, blocks=True, says=[Said("rate", years)])
    table.prose.look_for_scaling(f"header {column.header}", column.title)
    is_plain = column.unit in (None, "%") or period_in(column.unit or "")
    unit = find_unit("1" if is_plain else column.unit or "")
    if unit is None or unit.dimension != "count":
        raise table.refuse(f"{quote(column.unit)} is not a unit of a count. Give plain numbers.", key=column)
    counts = table.numbers(rows, column, unit.factor)
    table.require(counts >= 0, rows, column, "is negative. Correct it or remove the row.")
    if not counts.any():
        raise table.refuse("is zero in every row, so no vehicle crosses.", key=column)
    table.note(f"Each row counts as {column} says.")
    return counts


def _may_count(column: Column) -> bool:
    """Such as `vehicle count` or `trips per year`, which only share a word with a label."""
    words = words_of(column.header)
    is_rate = "per" in words and words[-1] not in ("hour", "h", "s", "second")
    return is_rate or bool(re.search(FACTOR, column.header, re.IGNORECASE)) or any(map(is_count_word, words))


def _leave_others(table: Table, rows: Sequence[Row], read: Sequence[Column]) -> None:
    for column in table.others(read):
        if column.name == "lane" and len({row.cell(column.index) for row in rows}) > 1:
            table.assume(f"All the rows cross in the same way, whatever {column} says; {option('where')} keeps some.")
        if not table.holds_numbers(column, rows):
            continue
        is_load = dimension(column) == "force" or (column.unit or "").casefold() in _MASSES
        # `No.` may number the vehicles, or count them.
        values = table.peek(column)
        is_serial = is_index(column) and (len(values) > 2 or values.max(initial=0) < 3) and (np.diff(values) > 0).all()
        is_known = column.name in ("lane", "label") or is_time(column) or is_serial or is_other_quantity(column)
        if is_known and not is_load and not _may_count(column):
            table.leave(column, "It holds neither axle loads nor a count.")
        else:
            doubt = f"It may hold axle loads or a count. Name it like `axle 3 [kN]`, or set {option('count_column')}."
            table.leave(column, doubt, blocks=True)
