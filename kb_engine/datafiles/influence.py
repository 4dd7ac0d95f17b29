"""An influence line: the effect of a unit load at each position."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.factors import refuse_hidden_unit, to_stress
from kb_engine.datafiles.headers import TIME, Column, header_key, vocabulary
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.table import Floats, Table
from kb_engine.datafiles.units import Unit, find_influence_unit, find_unit
from kb_engine.errors import quote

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


def read_influence_line(source: Source, options: ReadOptions | None = None) -> InfluenceTable:
    table = Table(source, options or ReadOptions(), _NAMES, limits.SMALL_TABLE_BYTES)
    position, ordinate = _find_columns(table)
    rows = table.data_rows()
    if len(rows) < 2:
        raise table.refuse("has one row; an influence line needs at least two.")
    table.settle_decimal(rows, [position, ordinate])
    positions = table.numbers(rows, position, _millimetres(table, position)) / 1000
    effect, factor = _effect(table, ordinate)
    ordinates = table.numbers(rows, ordinate, factor)
    table.require(np.diff(positions) >= 0, rows[1:], position, "is less than the position before it. Sort the rows.")
    table.require(positions[2:] > positions[:-2], rows[2:], position, "occurs three times; a step takes two rows.")
    if position.unit is None and positions[-1] - positions[0] >= _LONGEST_WITHOUT_UNIT:
        cause = "has no unit, and is too long to assume metres. Give it a header such as `x [mm]` or `x [m]`."
        raise table.refuse(cause, key=position)
    if positions[0] == positions[-1]:
        raise table.refuse("has one position only, so the line has no length.", key=position)
    return InfluenceTable(positions, ordinates, effect, tuple(table.notes))


def _find_columns(table: Table) -> tuple[Column, Column]:
    numeric = [column for column in table.columns if column.name != "index" and table.holds_numbers(column)]
    chosen, position = table.chosen(), table.named("position")
    if position is None:
        unnamed = [column for column in numeric if column.name is None and column != chosen]
        if not unnamed or (table.has_header and len(numeric) > 2 and len(unnamed) > 1):
            raise table.refuse(f"has no column named `position` or `x`. It has {table.listed(table.columns)}.")
        position = unnamed[0]
        table.note(f"Positions in {position}.")
    if chosen == position:
        raise table.refuse(f"holds the positions; {option('column')} chooses the ordinates.", key=position)
    return position, chosen or table.only([column for column in numeric if column != position], "ordinates")


def _millimetres(table: Table, column: Column) -> float:
    if column.unit is None:
        table.note(f"No unit for {column}: taken as m.")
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
    if text is None:
        refuse_hidden_unit(table, column)
        if named:
            table.note(f"No unit for {column}: taken as {'MPa' if named == 'stress' else 'kNm'} per kN.")
        return named, 1.0
    unit: Unit | None = find_influence_unit(text)
    if unit is None:
        cause = f"{quote(text)} is not a known unit of an ordinate. Set {option('unit', 'MPa/kN', 'kNm/kN')}."
        raise table.refuse(cause, key=column)
    effect: Effect = "moment" if unit.dimension == "moment" else "stress"
    if named not in (None, effect) or find_influence_unit(written or "") not in (None, unit):
        raise table.refuse(f"contradicts the unit {quote(text)}. Correct the header or {option('unit')}.", key=column)
    return effect, to_stress(table, column, text, unit)
