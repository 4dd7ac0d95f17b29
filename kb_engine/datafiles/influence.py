"""An influence line: the effect of a unit load at each position."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.factors import heed_shear, load_factor, refuse_hidden_unit, unit_factor
from kb_engine.datafiles.headers import TIME, Column, header_key, vocabulary
from kb_engine.datafiles.kinds import counts_rows, dimension, never_falls, why_harmless
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.reading_log import Unread
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import Unit, find_influence_unit, find_unit, load_in_kn
from kb_engine.errors import quote
from kb_engine.numeric import Floats

Effect = Literal["stress", "moment"]

_LONGEST_WITHOUT_UNIT = 1000
_NAMES = {key: name for key, name in TIME.items() if name == "index"} | vocabulary(
    index="node, point, id",
    position="x, pos, positions, distance, station, chainage, location, load position, coordinate, läge, Abstand",
    stress="σ, stress per kN, stress ordinate, spänning, Spannung",
    moment="M, My, Mz, bending moment, moment per kN, moment ordinate",
    ordinate="ordinates, y, η, eta, influence, influence line, influence ordinate, value, effect, IL",
)


@dataclass(frozen=True, eq=False)
class InfluenceTable:
    positions_m: Floats
    """Never decreasing. A position that occurs twice is a step."""
    ordinates: Floats
    effect: Effect | None
    """`stress` in MPa per kN, `moment` in kNm per kN, or None if the file does not say."""
    notes: tuple[str, ...]
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    unread: tuple[Unread, ...] = ()


def read_influence_line(source: Source, options: ReadOptions | None = None) -> InfluenceTable:
    table = Table(source, options or ReadOptions(), _NAMES, limits.SMALL_TABLE_BYTES)
    table.refuse_options("an influence line", "bins", "count_column", "series_column", "time_column", "rows_are")
    position, ordinate = _find_columns(table)
    rows = table.data_rows()
    if len(rows) < 2:
        raise table.refuse("has one row; an influence line needs at least two.")
    table.settle_decimal(rows, [position, ordinate])
    positions = table.numbers(rows, position, _millimetres(table, position)) / 1000
    effect, factor = _effect(table, ordinate)
    heed_shear(table, ordinate)
    ordinates = table.numbers(rows, ordinate, factor)
    table.require(np.diff(positions) >= 0, rows[1:], position, "is less than the position before it. Sort the rows.")
    table.require(positions[2:] > positions[:-2], rows[2:], position, "occurs three times; a step takes two rows.")
    length = positions[-1] - positions[0]
    if position.unit is None and length and not 1 < length < _LONGEST_WITHOUT_UNIT:
        size = "long" if length > 1 else "short"
        cause = f"has no unit, and is too {size} to assume metres. Give it a header such as `x [mm]` or `x [m]`."
        raise table.refuse(cause, key=position)
    if positions[0] == positions[-1]:
        raise table.refuse("has one position only, so the line has no length.", key=position)
    for column in table.others([position, ordinate]):
        if table.holds_numbers(column, rows):
            reason = why_harmless(column, table.peek(column, rows))
            if reason is None and (table.options.column is not None or column.name == "position"):
                reason = "Another column is chosen."
            doubt = f"It may hold ordinates too; {option('column')} says which are meant."
            table.leave(column, reason or doubt, blocks=reason is None)
    return InfluenceTable(positions, ordinates, effect, *table.log.all())


def _find_columns(table: Table) -> tuple[Column, Column]:
    numeric = [column for column in table.others([]) if column.name != "index" and table.holds_numbers(column)]
    chosen = table.chosen()
    if table.options.position_column is None:
        position = _position(table, [column for column in numeric if column != chosen or column.name == "position"])
    else:
        position = table.find(table.options.position_column, "position_column")
    if chosen == position:
        raise table.refuse(f"holds the positions; {option('column')} chooses the ordinates.", key=position)
    rest = [column for column in numeric if column != position and column.name != "position"]
    return position, chosen or table.only([c for c in rest if not _numbers_rows(table, c)], "ordinates")


def _numbers_rows(table: Table, column: Column) -> bool:
    """Positions may well run 0, 1, 2, but seldom 1, 2, 3."""
    is_measured = column.unit is not None or header_key(column.title) in ("x", "distance")
    return not is_measured and column.name in (None, "position") and counts_rows(table.peek(column), starts=[1])


def _position(table: Table, numeric: list[Column]) -> Column:
    counters = [column for column in numeric if _numbers_rows(table, column)]
    free = [column for column in numeric if column not in counters]
    named = [column for column in table.all_named("position") if column not in counters]
    rising = [column for column in free if column.name is None and never_falls(table.peek(column))]
    if named:
        # The last column left is the ordinates, even in m (kNm per kN).
        rivals = [column for column in rising if dimension(column) == "length"]
        has_ordinates = table.options.column is not None or len(free) > len(named) + len(rivals)
        return table.only(named + rivals if has_ordinates else named, "positions", "position_column")
    unnamed = [column for column in free if column.name is None]
    needed = 1 if table.options.column is not None else 2
    if not unnamed or len(free) < needed:
        cause = f"{counters[0]} only numbers the rows" if counters else "has no column named `position` or `x`"
        raise table.refuse(f"{cause}. Set {option('position_column')}. It has {table.listed(table.columns)}.")
    position = unnamed[0] if len(free) == needed else table.only(rising or unnamed, "positions", "position_column")
    table.assume(f"The positions are taken from {position}; {option('position_column')} settles it.")
    return position


def _millimetres(table: Table, column: Column) -> float:
    if column.unit is None:
        table.assume(f"No unit for {column}: taken as m; a header such as `x [m]` settles it.")
        return 1000
    unit = find_unit(column.unit)
    if unit is None or unit.dimension != "length":
        raise table.refuse(f"{quote(column.unit)} is not a known length. Use m, mm, cm, ft or in.", key=column)
    if unit.factor != 1000:
        table.note(f"Converted {column} from {column.unit} to m.")
    return unit.factor


def _effect(table: Table, column: Column) -> tuple[Effect | None, float]:
    key = header_key(column.title)
    named: Effect | None = None
    if column.name == "moment" or "moment" in key:
        named = "moment"
    elif column.name == "stress" or "stress" in key:
        named = "stress"
    # In `stress per kN` the unit is the load's.
    written = None if column.unit in ("-", "1") or (key.endswith("per") and column.unit == "kN") else column.unit
    text = table.options.unit or written
    if table.options.to_stress is not None:
        return "stress", load_factor(table, column, text, find_influence_unit(text or "")) / load_in_kn(text or "")
    if text is None:
        refuse_hidden_unit(table, column)
        if named:
            taken = "MPa" if named == "stress" else "kNm"
            table.assume(f"No unit for {column}: taken as {taken} per kN; {option('unit')} settles it.")
        return named, 1.0
    unit: Unit | None = find_influence_unit(text)
    if unit is None:
        fix = f"Set {option('unit', 'MPa/kN', 'kNm/kN')} or, for a force, {option('to_stress')}."
        cause = f"{quote(text)} is not a known unit of an ordinate. {fix}"
        raise table.refuse(cause, key=column)
    effect: Effect = "moment" if unit.dimension == "moment" else "stress"
    if named not in (None, effect) or find_influence_unit(written or "") not in (None, unit):
        raise table.refuse(f"contradicts the unit {quote(text)}. Correct the header or {option('unit')}.", key=column)
    return effect, unit_factor(table, column, text, unit)
