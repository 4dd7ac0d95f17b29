"""What becomes of the columns of a spectrum that are not read."""

import re
from collections.abc import Sequence

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.bins import holds_intervals
from kb_engine.datafiles.count_columns import may_be_counts
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import Column, header_key, words_of
from kb_engine.datafiles.kinds import (
    LOAD_NAME,
    SHEAR,
    bears_on_check,
    counts_rows,
    dimension,
    has_stress_unit,
    is_count_word,
    is_hot,
    is_index,
    is_load,
    is_other_quantity,
    is_place,
    is_time,
    why_harmless,
)
from kb_engine.datafiles.numerals import cell_text
from kb_engine.datafiles.options import option
from kb_engine.datafiles.other_columns import (
    NOT_APPLIED,
    account_for_words,
    hear_cells,
    is_no_rival,
    refuse_split_numbers,
    speaks_of_check,
)
from kb_engine.datafiles.prose import number_said
from kb_engine.datafiles.spectrum_columns import SpectrumColumns
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import find_unit
from kb_engine.datafiles.worked_out import follows_from, is_result, names_a_result
from kb_engine.numeric import Floats

_RANGE_WORD = re.compile("ranges?|amp|ampl|amplitudes?|delta|spanningsvidd|schwingbreite")
_DURATION = re.compile("years?|yrs?|months|weeks|days|hours|hrs|jahre|tage|stunden|duration")
_LABEL = re.compile("(block|bin|class|level|stage|group|stufe|klass?e?|year|type)(no|nr|id|number|index)?")
_MOMENT = re.compile("(i|t|time|index)?(start|end)(time|index)?|date|timestamp")
_MOVEMENT = re.compile("^[xyz]$|^pos|station|span|distance|height|radius|displ|deflec|stroke|travel|spacing")
_MAY_HEAD_STRESSES = re.compile("hotspot|weld|joint|beam|member|point|sensor|(strain)?gau?ge|channel|level|class")
_OTHER_QUANTITY = re.compile(
    "(max|min|axial|shear|bending|wind)?(force|kraft|moment|torque|acceleration|displacement|deflection|voltage"
    "|temp|temperature|speed|velocity)(range|max|min|[xyz])?"
)
_DESCRIBES_THE_LOAD = re.compile("axles|(gross|vehicle|train)?(weight|mass)|gvw|hs|t[zp]|w(el)?[yz]?|sectionmodulus")
_LARGEST_LABEL, _LARGEST_CLASS, _LARGEST_RAISER = 999, 30, 5


def account_for_others(
    table: Table, rows: Sequence[Row], columns: SpectrumColumns, ranges: Floats, counts: Floats
) -> None:
    """A column blocks, unless its content or its whole header shows it to be harmless."""
    refuse_split_numbers(table, rows, table.others(columns.used))
    left = {unread.name for unread in table.log.unread}
    for column in table.others(columns.used):
        if is_place(column) and len({cell_text(row.cell(column.index)) for row in rows}) > 1:
            table.assume(f"The rows of every value in {column} are added; {option('where')} picks one.")
        if f"column {column.label}" in left:
            continue
        if not table.holds_numbers(column, rows):
            if not holds_intervals(table, column) and not names_a_result(column):
                is_signed = columns.bottom is None or bool((table.peek(columns.bottom, rows) < 0).any())
                account_for_words(table, column, rows, is_strict=True, is_signed=is_signed)
            continue
        if not hear_cells(table, column, rows, is_strict=True):
            table.leave(column, NOT_APPLIED, blocks=True)
        values = table.peek(column, rows)
        says = [number_said(column.title, float(values[0]))] if len(set(values)) == 1 else []
        may_follow = not has_stress_unit(column) and not _DURATION.fullmatch(header_key(column.title))
        if is_result(column, values, ranges) or (may_follow and follows_from(values, ranges, counts)):
            table.leave(column, "It is worked out from the spectrum.")
        elif _is_duration(column, counts):
            doubt = "It may say for how long each row acts, which is not applied. Give each row all its cycles."
            table.leave(column, doubt, blocks=True)
        elif reason := _why_idle(table, column, values, ranges):
            table.leave(column, reason)
        elif column.name is None and is_no_rival(column, values) and not _repeats_ranges(column):
            table.leave(column, NOT_APPLIED, blocks=True, says=says)
        elif reason := _why_no_rival(table, column, values, rows, columns):
            table.leave(column, reason)
        else:
            settles = f"{option('column')} or {option('count_column')}"
            table.leave(column, f"It may hold stresses or cycles; {settles} says which are meant.", blocks=True)


def _is_duration(column: Column, counts: Floats) -> bool:
    """`Years` may multiply the cycles, while `Year` labels them, and a list of single cycles has the time of each."""
    key = header_key(column.title)
    if any(harmless.fullmatch(key) for harmless in (_LABEL, _MOMENT, _DESCRIBES_THE_LOAD)):
        return False
    if is_time(column) and counts.max() <= 1 and len(counts) > 2:
        return False
    return is_time(column) or any(map(_DURATION.fullmatch, words_of(f"{column.header} {column.unit or ''}")))


def _why_idle(table: Table, column: Column, values: Floats, ranges: Floats) -> str | None:
    """Why a column can be neither a loading nor a factor on it."""
    key, words = header_key(column.title), words_of(column.header)
    if len(values) and not values.any():
        return "It holds only zeros."
    if _DESCRIBES_THE_LOAD.fullmatch(key):
        return "It holds another quantity."
    if speaks_of_check(column):
        is_one = len(values) and (values == 1).all() and any(map(bears_on_check, words))
        return "It holds only ones." if is_one else None
    if is_hot(column, values) or (table.options.to_stress is not None and is_load(column)):
        return None
    if dimension(column) == "length" and not _MOVEMENT.search(key):  # it may be a thickness or an offset
        return None
    if _MOMENT.fullmatch(key) or _is_mean(column, values):
        return "It holds no ranges or cycles."
    if _MAY_HEAD_STRESSES.fullmatch(key) and len(values) == len(ranges):
        are_raised = (values > ranges).all() and (values < _LARGEST_RAISER * ranges).all()
        if are_raised and (len(values) == 1 or np.ptp(values) > 0):
            return None
    if is_index(column) or _LABEL.fullmatch(key) or (LOAD_NAME.fullmatch(key) and not column.unit):
        largest = {"year": 2200, "class": _LARGEST_CLASS}.get(key, _LARGEST_LABEL)
        are_small = np.abs(values).max(initial=0) <= max(largest, 2 * len(values)) and not (values % 1).any()
        is_label = (are_small or counts_rows(values, starts=None)) and not has_stress_unit(column)
        return "It numbers the rows." if is_label else None
    if column.unit is None and is_other_quantity(column) and not _OTHER_QUANTITY.fullmatch(key):
        return None
    return why_harmless(column, values)


def _is_mean(column: Column, values: Floats) -> bool:
    words = words_of(column.header)
    is_stress = column.unit is not None or np.abs(values).max(initial=0) <= limits.GREATEST_PEAK
    return "mean" in words and is_stress and not any(map(is_count_word, words))


def _repeats_ranges(column: Column) -> bool:
    return not speaks_of_check(column) and any(map(_RANGE_WORD.fullmatch, words_of(column.header)))


def _why_no_rival(
    table: Table, column: Column, values: Floats, rows: Sequence[Row], columns: SpectrumColumns
) -> str | None:
    """A choice of the stresses clears other stresses, and a choice of the cycles other cycles."""
    words = words_of(column.header)
    if column.name == "cycles" and table.options.count_column is None:
        return "It numbers the rows."
    if table.options.column is not None and not may_be_counts(column) and "class" not in words:
        return "Another column is chosen."
    if table.options.count_column is not None and (may_be_counts(column) or _is_anonymous(column)):
        return "Another column is chosen for the cycles."
    if column.name in ("lower_edge", "upper_edge") or (columns.edges and column.name in ("stress_range", "stress")):
        return _beside_its_bin(table, column, columns)
    if re.search(SHEAR, column.header, re.IGNORECASE):
        return None
    if columns.stress and (column.name == "amplitude" or any(map(_RANGE_WORD.fullmatch, words))):
        return _beside_the_ranges(table, column, values, rows, columns.stress)
    return None


def _is_anonymous(column: Column) -> bool:
    is_stress = re.search("stress|range|ampl|sigma|tau|shear|root|toe|class", header_key(column.header))
    return column.name is None and column.unit is None and not is_stress and not is_place(column)


def _beside_its_bin(table: Table, column: Column, columns: SpectrumColumns) -> str:
    if columns.stress and columns.edges is None:
        table.assume(f"Each bin is taken at its value in {columns.stress}; {option('bins')} takes it from its edges.")
    return "It describes the same bins."


def _beside_the_ranges(table: Table, column: Column, values: Floats, rows: Sequence[Row], stress: Column) -> str | None:
    """Another column of ranges or amplitudes: the same ones again, larger ones, or perhaps further ones."""
    own = _as_ranges(stress, table.peek(stress, rows))
    other = _as_ranges(column, values)
    if len(own) == len(other) and np.allclose(own, other, rtol=0.01):
        return "It gives the same ranges."
    if len(other) and (len(own) != len(other) or (other > own).any()):
        table.only([stress, column], "stresses")
    return None


def _as_ranges(column: Column, values: Floats) -> Floats:
    unit = find_unit(column.unit or "")
    factor = unit.factor if unit and unit.dimension == "stress" else 1
    return (
        values
        * factor
        * (2 if any(word.startswith("amp") for word in [*words_of(column.header), column.name or ""]) else 1)
    )
