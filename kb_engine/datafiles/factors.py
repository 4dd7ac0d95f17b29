"""What turns a column's values into MPa or cycles, given its header and the user's options."""

import re

from kb_engine.datafiles import limits
from kb_engine.datafiles.headers import Column, header_key, words_of
from kb_engine.datafiles.kinds import SHEAR, counts_rows, dimension, is_load, is_other_quantity
from kb_engine.datafiles.options import option
from kb_engine.datafiles.prose import STRESS_UNITS, unit_mentioned
from kb_engine.datafiles.reading_log import Said
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import STEEL_MODULUS, Unit, find_unit
from kb_engine.errors import quote
from kb_engine.numeric import Floats

PER_PERIOD = "Counts for a day or a year need `period_years` and `design_life_years` in the case."
_YEARS = {"day": 1 / 365, "week": 1 / 52, "month": 1 / 12, "year": 1.0, "yr": 1.0}
_FOR_A_PERIOD = re.compile(
    rf"(?:cycles|counts?|n)[ _(\[]*(?:per|in|/)[ _]*(\d+)? ?({'|'.join(_YEARS)})s?[)\]]?", re.IGNORECASE
)

_NO_PLAIN_COUNT = re.compile(
    r"\b(k|m|mm|mn|[km]n|e [3-9]|10+ [3-9]|(x )?10{3,}|log\w*|lg|ln|percent|share|fraction|probability|rate|hz"
    r"|per(?! bl| bin)|pro|(hour|day|week|month|year|yr)(?! \d)|hourly|daily|weekly|monthly|yearly|annual|a?adtt?)\b"
)


def stress_factor(table: Table, column: Column) -> float:
    """What turns the column's values into MPa."""
    table.prose.look_for_scaling(f"header {column.header}", column.title)
    heed_shear(table, column)
    if column.name == "min_stress" and re.search(r"^\s*[-−]|\|", column.header):
        raise table.refuse("seems to hold sizes without their sign. Give compression as negative.", key=column)
    if re.search("[≥>]", column.header) and column.name in ("stress_range", "amplitude"):
        raise table.refuse("seems to hold the lower edges of bins. Give their middles or upper edges.", key=column)
    written = find_unit(column.unit) if column.unit else None
    text, unit = table.options.unit or column.unit, written
    if table.options.unit:
        unit = find_unit(table.options.unit)
        if unit and written and written != unit and written.dimension not in ("count", "time", "other"):
            cause = f"is in {quote(column.unit)}, but {option('unit')} says {quote(text)}. Remove one of them."
            raise table.refuse(cause, key=column)
    if table.options.to_stress is not None:
        return load_factor(table, column, text, unit)
    if is_load(column) or (unit and unit.dimension in ("force", "moment")):
        found = f"{quote(text)} is not a known unit of stress" if text else "does not seem to be a stress"
        if not (unit and unit.dimension in ("stress", "strain")):
            fix = f"For a force or moment, give the MPa for each {text or 'unit'} with {option('to_stress')}"
            raise table.refuse(f"{found}. {fix}{'' if text else '; for a stress, set ' + option('unit')}.", key=column)
    if text is None:
        if is_other_quantity(column):
            raise table.refuse(f"does not seem to be a stress. If it is, set {option('unit', 'MPa')}.", key=column)
        refuse_hidden_unit(table, column)
        table.assume(f"No unit for {column}: taken as MPa; {option('unit')} settles it.")
        return 1.0
    if unit is None or unit.dimension not in ("stress", "strain"):
        fix = f"Give the MPa for each {text} with {option('to_stress')}"
        if unit is None or unit.dimension == "count":
            fix = f"Set {option('unit')} to {STRESS_UNITS}; or {fix[0].lower()}{fix[1:]}"
        raise table.refuse(f"{quote(text)} is not a known unit of stress or strain. {fix}.", key=column)
    return unit_factor(table, column, text, unit)


def heed_shear(table: Table, column: Column) -> None:
    if re.search(SHEAR, column.header, re.IGNORECASE):
        reason = "It says shear, but is checked as a direct stress. Give the file under loading.shear."
        table.log.leave(f"header {column.label}", reason, blocks=True, says=[Said("shear", None)])


def load_factor(table: Table, column: Column, text: str | None, unit: Unit | None) -> float:
    """The factor that `to_stress` gives, which must be the only one."""
    assert table.options.to_stress is not None
    if unit and unit.dimension in ("stress", "strain"):
        cause = f"is a {unit.dimension} ({text}), and {option('to_stress')} is for a force or moment. Remove it."
        raise table.refuse(cause, key=column)
    if table.options.modulus is not None:
        raise table.refuse(f"{option('to_stress')} and {option('modulus')} both turn values into stress. Keep one.")
    if table.options.to_stress > limits.LARGEST_VALUE:
        raise table.refuse(f"{option('to_stress')} is too large to be real.")
    table.note(f"Converted {column} with {table.options.to_stress:g} MPa for each {text or 'unit'}.")
    return table.options.to_stress


def check_peak(table: Table, column: Column, peak: float) -> None:
    """Refuse values that cannot be stresses in MPa, where MPa is only assumed. `peak` is the largest magnitude."""
    if peak == 0 or limits.LEAST_PEAK <= peak <= limits.GREATEST_PEAK:
        return
    is_small = peak < limits.LEAST_PEAK
    if column.unit or table.options.unit or table.options.to_stress:
        if is_small and (table.options.unit or table.options.to_stress or dimension(column) == "strain"):
            table.log.warn(f"The stresses in {column} reach only {peak:.3g} MPa: check the unit.")
        return
    if is_small:
        fix = f"For strains set {option('unit', 'm/m')} and {option('modulus')}; otherwise set the true unit"
    else:
        fix = f"Set {option('unit')} or, for a force or moment, {option('to_stress')}"
    size = "small" if is_small else "large"
    raise table.refuse(f"has no unit, and its values (up to {peak:.4g}) are too {size} for MPa. {fix}.", key=column)


def unit_factor(table: Table, column: Column, text: str, unit: Unit) -> float:
    if unit.dimension != "strain":
        if unit.factor != 1:
            table.note(f"Converted {column} from {text} (× {unit.factor:.6g}).")
        return unit.factor
    if table.options.modulus is None and table.grid.heading and table.grid.heading.units and column.unit:
        # A logger states its own unit, so only the metal is in doubt, and no structural steel is stiffer.
        table.assume(
            f"The strains in {column} are taken on steel of {STEEL_MODULUS:,g} MPa; {option('modulus')} settles it."
        )
        return unit.factor * STEEL_MODULUS
    if table.options.modulus is None:
        cause = f"is a strain ({text}). Give Young's modulus in MPa with {option('modulus')}."
        raise table.refuse(cause, key=column)
    if table.options.modulus < limits.LEAST_MODULUS:
        raise table.refuse(f"{option('modulus')} is in MPa, and {table.options.modulus:g} is too small for steel.")
    if table.options.modulus > limits.LARGEST_VALUE:
        raise table.refuse(f"{option('modulus')} is too large to be real.")
    table.note(f"Converted {column} from {text} with a modulus of {table.options.modulus:g} MPa.")
    return unit.factor * table.options.modulus


def refuse_row_numbers(table: Table, column: Column, values: Floats) -> None:
    """A column such as `Range class` may number the bins."""
    is_stated = column.unit or table.options.unit or table.options.column or table.options.to_stress
    if not is_stated and counts_rows(values):
        cause = f"runs 1, 2, 3, like row numbers. Choose the stresses with {option('column')}, or set {option('unit')}."
        raise table.refuse(cause, key=column)


def refuse_hidden_unit(table: Table, column: Column) -> None:
    """A column without a unit is in MPa, unless something hints otherwise."""
    fix = f"Set {option('unit')} to {STRESS_UNITS}."
    if re.search("strain|epsilon|^eps|dehnung|tojning", header_key(column.header)):
        raise table.refuse(f"seems to be a strain, and has no unit. {fix}", key=column)
    if table.options.modulus is not None and not any(c.unit and c.name for c in table.columns if c != column):
        raise table.refuse(f"has no unit, though a modulus is given. {fix}", key=column)
    table.prose.take_as_mpa(column)
    remarks: list[tuple[int | None, str]] = [(None, c.header) for c in table.columns if c == column or c.name != "time"]
    for other in table.columns:
        if header_key(other.header) in ("unit", "units", "enhet", "einheit"):
            remarks += [(row.line, str(row.cell(other.index))) for row in table.sample]
    units = [find_unit(other.unit or "") for other in table.columns]
    for line, remark in remarks:
        for word, unit in unit_mentioned(remark):
            if line is None and unit in units and unit.dimension == "strain":
                continue  # a strain column beside a stress column
            raise table.refuse(f"mentions {quote(word)}, but {column} has no unit. {fix}", line)


def count_factor(table: Table, column: Column) -> float:
    if table.options.count_column is not None and (period := _FOR_A_PERIOD.fullmatch(column.header.strip())):
        said = Said("rate", float(period[1] or 1) * _YEARS[period[2].casefold()])
        table.leave(
            column, f"It counts for a period that the case does not give. {PER_PERIOD}", blocks=True, says=[said]
        )
        return 1.0
    unit = find_unit(column.unit) if column.unit else Unit("count", 1)
    if unit is None or unit.dimension != "count":
        cause = f"{quote(column.unit)} is not a unit of a cycle count. Give plain numbers of cycles. {PER_PERIOD}"
        raise table.refuse(cause + _or_choose(column), key=column)
    if found := _NO_PLAIN_COUNT.search(" ".join(words_of(column.title))):
        fix = f"Give plain numbers of cycles, or a scale as in `cycles [10^6]`. {PER_PERIOD}"
        raise table.refuse(f"{quote(found[0])} suggests a scale or a rate. {fix}{_or_choose(column)}", key=column)
    table.prose.look_for_scaling(f"header {column.header}", column.title)
    factor = unit.factor
    if column.name == "half_cycles" and factor != 0.5:
        factor /= 2
    if factor != 1:
        table.note(f"Multiplied {column} by {factor:,.10g}.")
    return factor


def _or_choose(column: Column) -> str:
    return f" Then choose it with {option('count_column')}." * bool(_FOR_A_PERIOD.fullmatch(column.header.strip()))


def range_factor(table: Table, column: Column) -> float:
    """What turns a column of ranges or amplitudes into ranges in MPa."""
    says = {"stress_range": "range", "amplitude": "amplitude"}.get(column.name or "")
    if says is None and re.fullmatch(r"(deltatau|shear(stress)?range)\w{0,3}", header_key(column.title)):
        says = "range"
    if says is None and table.options.stress_is == "range" and re.search(r"(?i)\bampl|half.?range|±", column.header):
        says = "amplitude"
    if says and table.options.stress_is not in (None, says):
        cause = f"holds {says}s, but {option('stress_is')} says {table.options.stress_is}. Remove the option."
        raise table.refuse(cause, key=column)
    if says == "range" and re.search(r"±|\+ ?/ ?[-−]", column.header):
        raise table.refuse("has ±, like an amplitude. Name it `amplitude`, or remove the ±.", key=column)
    holds = says or table.options.stress_is
    if holds not in ("range", "amplitude"):
        cause = f"may hold ranges or amplitudes (half ranges). Set {option('stress_is', 'range', 'amplitude')}."
        raise table.refuse(cause, key=column)
    if holds == "amplitude":
        table.note(f"Amplitudes in {column} doubled to ranges.")
    return stress_factor(table, column) * (2 if holds == "amplitude" else 1)
