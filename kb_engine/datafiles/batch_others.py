"""What becomes of the columns of a batch table that have no key."""

import re

import numpy as np

from kb_engine.datafiles.batch_columns import EXTREMES, RANGES, Naming
from kb_engine.datafiles.headers import Column, header_key
from kb_engine.datafiles.kinds import SHEAR, has_stress_unit
from kb_engine.datafiles.options import option
from kb_engine.datafiles.other_columns import STRESS_LEVEL, hear_cells, hold_to_extremes, refuse_split_numbers
from kb_engine.datafiles.table import Table

_ANOTHER_STRESS = re.compile(
    rf"(?!note|input)(.*({SHEAR})"
    r"|[Δd]?(s|t(?=.?[xyz])|σ|sig(ma)?).?(1[23]|2[13]|3[12]|x[yz]|y[xz]|z[xy])(?!\d)"
    r"|bending( ?stress)?( ?range)?$"
    r"|(?=.*(σ|stress|sigma)).*(perp|⊥|∥|root|throat|weld))",
    re.IGNORECASE,
)
"""A component that adds to the one that is checked, whichever that is."""
_NO_RANGE = re.compile(
    "^(note|input|e$|f[yu]|r[em]|σy)|yield|modul|strength|resist|allow|limit|capac|rd$|cafl|mean|max|min|peak|static|dead|perm|uls"
)


_LEAST_RAISER, _LARGEST_RAISER, _STEADY = 1.02, 5, 1.25


def account_for_others(table: Table, naming: Naming, *, is_chosen: bool) -> None:
    refuse_split_numbers(table, table.sample, [column for column in table.columns if column.name is None])
    if (top := table.named("max_stress")) and (bottom := table.named("min_stress")):
        hold_to_extremes(table, table.sample, top, bottom)
    for column in table.others([naming.lower_edge]):
        is_heard = column.name is None and not re.match(r"(note|input)[\W_]", column.header, re.IGNORECASE)
        if is_heard and not hear_cells(table, column, table.sample):
            table.leave(column, "It gives another unit, or a fact that is not applied.", blocks=True)
        if column.name is None and table.holds_numbers(column):
            is_rival = naming.stress_is_guessed and has_stress_unit(column)
            is_rival = is_rival or (not is_chosen and _is_larger_component(table, column))
            is_rival = is_rival or _is_range_raised(table, column)
            if is_rival and table.peek(column).any():
                table.leave(column, f"It holds stresses too; {option('map')} says which are meant.", blocks=True)
            elif len(table.all_named(*RANGES, *EXTREMES)) == 1 and _gives_the_other_extreme(table, column):
                table.leave(column, "It sets the range, and is not read. Give both extremes.", blocks=True)
            elif _ANOTHER_STRESS.match(column.title) and table.peek(column).any():
                reason = f"It seems to be a shear, or a stress at another site; {option('map')} gives it its key."
                table.leave(column, reason, blocks=True)
            elif table.has_header and not column.header and not _is_row_index(table, column):
                table.leave(column, f"It has no header; give it one, or a key with {option('map')}.", blocks=True)
            else:
                table.leave(column, "It is no fact or loading key, and is only copied.")


def _is_range_raised(table: Table, column: Column) -> bool:
    """Under any header, numbers that stay a steady factor above the range are likely another stress at that place."""
    if column.unit or _NO_RANGE.search(header_key(column.title)) or not (read := table.all_named(*RANGES)):
        return False
    values, ranges = table.peek(column), table.peek(read[0])
    if len(values) != len(ranges) or len(set(values)) < 2 or not ranges.all():
        return False
    factors = values / ranges
    return bool(factors.min() > _LEAST_RAISER and factors.max() < min(_LARGEST_RAISER, _STEADY * factors.min()))


def _gives_the_other_extreme(table: Table, column: Column) -> bool:
    is_level = STRESS_LEVEL.fullmatch(header_key(column.title))
    return bool(is_level and table.all_named(*EXTREMES))


def _is_larger_component(table: Table, column: Column) -> bool:
    """Such as SX, another pair of extremes, or a stress that may be a range, where it exceeds the one that is read."""
    key = header_key(column.title)
    is_component = re.fullmatch("d?s(xx?|yy?|zz?|[123]|11|22|33|eqv|vm|int)|(von)?mises", key)
    is_component = is_component or re.fullmatch(r"top|bot(tom)?|total|combined|envelope|lc\d+", key)
    extreme = "max" if "max" in key else "min" if "min" in key else None
    is_extreme = extreme and any(
        key.replace(extreme, "max" if extreme == "min" else "min") == header_key(it.title) for it in table.columns
    )
    if not is_component and not is_extreme and (not has_stress_unit(column) or _NO_RANGE.search(key)):
        return False
    values = np.abs(table.peek(column))
    read = [np.abs(table.peek(one)) for one in table.all_named(*([f"{extreme}_stress"] if is_extreme else RANGES))]
    return bool(read) and all((values > (own if len(own) == len(values) else own.max(initial=0))).any() for own in read)


def _is_row_index(table: Table, column: Column) -> bool:
    """pandas writes its index first, without a header."""
    values = table.peek(column)
    return (
        column.index == 0 and not (values % 1).any() and len(set(values)) == len(values) and values.min(initial=0) >= 0
    )
