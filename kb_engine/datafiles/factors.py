"""What turns a column's values into MPa or cycles, given its header and the user's options."""

import re

from kb_engine.datafiles import limits
from kb_engine.datafiles.headers import Column, header_key
from kb_engine.datafiles.options import option
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import Unit, find_unit
from kb_engine.errors import quote

_OTHER_QUANTITY = re.compile("force|kraft|moment|accel|displ|deflec|volt|temp|speed|veloc")
_STRESS_UNITS = "MPa, N/mm², GPa, kPa, Pa, ksi, psi or microstrain"

PER_PERIOD = "Counts for a day or a year need `period_years` and `design_life_years` in the case."


def is_other_quantity(column: Column) -> bool:
    """Whether a header without a unit names something that is not a stress."""
    return column.unit is None and column.name is None and bool(_OTHER_QUANTITY.match(header_key(column.header)))


def stress_factor(table: Table, column: Column) -> float:
    """What turns the column's values into MPa."""
    written = find_unit(column.unit) if column.unit else None
    text, unit = table.options.unit or column.unit, written
    if table.options.unit:
        unit = find_unit(table.options.unit)
        if unit and written and written != unit and written.dimension not in ("count", "time", "other"):
            cause = f"is in {quote(column.unit)}, but {option('unit')} says {quote(text)}. Remove one of them."
            raise table.refuse(cause, key=column)
    if text is None:
        if is_other_quantity(column):
            raise table.refuse(f"does not seem to be a stress. If it is, set {option('unit', 'MPa')}.", key=column)
        refuse_hidden_unit(table, column)
        table.note(f"No unit for {column}: taken as MPa.")
        return 1.0
    if unit is None or unit.dimension not in ("stress", "strain"):
        cause = f"{quote(text)} is not a known unit of stress or strain. Set {option('unit')} to {_STRESS_UNITS}."
        raise table.refuse(cause, key=column)
    return to_stress(table, column, text, unit)


def to_stress(table: Table, column: Column, text: str, unit: Unit) -> float:
    if unit.dimension != "strain":
        if unit.factor != 1:
            table.note(f"Converted {column} from {text} (× {unit.factor:.6g}).")
        return unit.factor
    if table.options.modulus is None:
        cause = f"is a strain ({text}). Give Young's modulus in MPa with {option('modulus')}."
        raise table.refuse(cause, key=column)
    if table.options.modulus < limits.LEAST_MODULUS:
        raise table.refuse(f"{option('modulus')} is in MPa, and {table.options.modulus:g} is too small for a metal.")
    table.note(f"Converted {column} from {text} with a modulus of {table.options.modulus:g} MPa.")
    return unit.factor * table.options.modulus


def refuse_hidden_unit(table: Table, column: Column) -> None:
    """A column without a unit is in MPa, unless something hints otherwise."""
    fix = f"Set {option('unit')} to {_STRESS_UNITS}."
    if re.search("strain|epsilon|^eps|dehnung|tojning", header_key(column.header)):
        raise table.refuse(f"seems to be a strain, and has no unit. {fix}", key=column)
    if table.options.modulus is not None and not any(c.unit and c.name for c in table.columns if c != column):
        raise table.refuse(f"has no unit, though a modulus is given. {fix}", key=column)
    remarks: list[tuple[int | None, str]] = [(row.line, " ".join(map(str, row.cells))) for row in table.titles]
    remarks += [(None, other.header) for other in table.columns if other == column or other.name != "time"]
    for other in table.columns:
        if header_key(other.header) in ("unit", "units", "enhet", "einheit"):
            remarks += [(row.line, str(row.cell(other.index))) for row in table.sample]
    units = [find_unit(other.unit or "") for other in table.columns]
    for line, remark in remarks:
        for word in re.split(r"[\s,;:=()\[\]_]+", remark):
            unit = find_unit(word) if 1 < len(word) < 20 and word.casefold() not in ("strain", "µs", "μs") else None
            if unit and unit.dimension in ("stress", "strain") and unit != Unit("stress", 1):
                if line is None and unit in units and unit.dimension == "strain":
                    continue  # a strain column beside a stress column
                raise table.refuse(f"mentions {quote(word)}, but {column} has no unit. {fix}", line)


def count_factor(table: Table, column: Column) -> float:
    unit = find_unit(column.unit) if column.unit else Unit("count", 1)
    if unit is None or unit.dimension != "count":
        cause = f"{quote(column.unit)} is not a unit of a cycle count. Give plain numbers of cycles. {PER_PERIOD}"
        raise table.refuse(cause, key=column)
    if unit.factor != 1:
        table.note(f"Multiplied {column} by {unit.factor:,.0f}.")
    return unit.factor


def range_factor(table: Table, column: Column) -> float:
    """What turns a column of ranges or amplitudes into ranges in MPa."""
    says = {"stress_range": "range", "amplitude": "amplitude"}.get(column.name or "")
    if says and table.options.stress_is not in (None, says):
        cause = f"holds {says}s, but {option('stress_is')} says {table.options.stress_is}. Remove the option."
        raise table.refuse(cause, key=column)
    holds = says or table.options.stress_is
    if holds is None:
        cause = f"may hold ranges or amplitudes (half ranges). Set {option('stress_is', 'range', 'amplitude')}."
        raise table.refuse(cause, key=column)
    if holds == "amplitude":
        table.note(f"Amplitudes in {column} doubled to ranges.")
    return stress_factor(table, column) * (2 if holds == "amplitude" else 1)
