"""Columns beside a spectrum's or a history's own: those of words, and those that no choice of a column clears."""

import re
from collections.abc import Sequence

import numpy as np

from kb_engine.datafiles import limits
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import Column, header_key, words_of
from kb_engine.datafiles.kinds import (
    LOAD_CASE,
    LOAD_NAME,
    REMARK,
    bears_on_check,
    has_stress_unit,
    is_count_word,
    is_hot,
    is_place,
    is_time,
)
from kb_engine.datafiles.numerals import cell_text, is_missing, is_number
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.units import Unit, find_unit
from kb_engine.numeric import Floats

NOT_APPLIED = "It may bear on the check, and is not applied."

STRESS_LEVEL = re.compile("(stress|sigma|s)?(mean|avg|average)(stress)?|(sigma|s)m|(?P<ratio>r|stressratio)")
"""The `header_key` of a mean or a stress ratio."""
_UNITS = re.compile("(stress|range)?(units?|enhet|einheit)")
_NAMES_ROWS = re.compile(
    "(id|name|label|mark|description|type|crane|source|section|detail"
    "|level|stage|group|phase|direction|lane|track|side|position|girder|span|month|season|status"
    "|check|ok|result|ref|reference|drawing|material|steel|file|project|job|(checked|made)?by)(id|no|name|type)?"
)
_ADVERSE = re.compile(
    r"(?<!no )(?<!not )\b(sea ?water|corro[ds]|cracked)|^(shear|(?-i:k)|hour|day|week|month|year)$", re.IGNORECASE
)
_TENSION = re.compile(r"t|ten(s|sion|sile)?\.?|pos(itive)?|\+|drag|zug|sag(ging)?", re.IGNORECASE)
_COMPRESSION = re.compile(r"c|comp(r|ression|ressive)?\.?|neg(ative)?|tryck|druck|hog(ging)?|[-–−]", re.IGNORECASE)
_HAS_WORDS = re.compile(r"[^-\d:./ TZ+]")
_ANSWERS = {"yes", "no", "true", "false", "ok"}
_LARGEST_FACTOR, _ROUNDING = 5, 0.1


def hear_cells(table: Table, column: Column, rows: Sequence[Row], *, is_strict: bool = False) -> bool:
    """Hears a column's words like any remark. False if they give another unit than the table's, or an adverse fact."""
    key, name = header_key(column.title), table.unread_name(column)
    texts: dict[str, str] = {}
    for row in rows:
        cell = row.cell(column.index)
        if not isinstance(cell, str) or not _HAS_WORDS.search(cell) or is_number(cell) or is_missing(cell):
            continue
        # In a long column, names that differ only in their number are heard once.
        shape = cell if len(texts) < limits.HEAD_ROWS else re.sub(r"\d+", "0", cell)
        if shape not in texts:
            texts[shape] = cell
            is_remark = bool(REMARK.fullmatch(key))
            table.prose.hear_cell(name, Row(row.line, [cell]), is_remark=is_remark, is_strict=is_strict)
    stated = [find_unit(text or "") for text in (table.options.unit, *(other.unit for other in table.columns))]
    own = [unit for unit in stated if unit and unit.dimension != "count"] or [Unit("stress", 1)]
    if _UNITS.fullmatch(key):  # a unit may also be a part of a plant, such as `Unit A`
        units = [find_unit(text) for text in texts if find_unit(text) or re.search(r"/|^k|^M$", text)]
        return all(unit in own or unit == Unit("count", 1) for unit in units)
    return not any(map(_ADVERSE.search, texts))


def account_for_words(
    table: Table, column: Column, rows: Sequence[Row], *, is_strict: bool, is_signed: bool = True
) -> None:
    """Where `is_strict`, a column must show that it only names the rows: by its header, or by a name for each."""
    cells = [cell_text(row.cell(column.index)) for row in rows]
    texts = {text for text in cells if text.strip("-–") and not is_missing(text)}
    is_sign = "sign" in words_of(column.title) or any(map(_TENSION.fullmatch, cells))
    if not is_signed and is_sign and any(map(_COMPRESSION.fullmatch, cells)):
        table.leave(column, "It seems to give the sign of the stresses. Give compression as negative.", blocks=True)
        return
    if not texts:
        return
    key = header_key(column.title)
    is_known = is_time(column) or is_place(column) or key == "" or column.name == "id"
    is_known = is_known or any(names.fullmatch(key) for names in (_NAMES_ROWS, _UNITS, REMARK, LOAD_CASE, LOAD_NAME))
    # `2x`, `30 %` and `36*` are numbers to their writer.
    are_names = not any(re.fullmatch(r"\W?\d[\d.,]*(e\d+)?\W*(k|M|x|pcs)?", text) for text in texts)
    may_name = are_names and (not is_strict or len(texts) == len(cells) > 1 or set(map(str.lower, texts)) <= _ANSWERS)
    is_harmless = is_known or (may_name and not speaks_of_check(column))
    is_harmless = is_harmless and not any(re.fullmatch(r"\d\.\d+/\d+", text) for text in texts)  # a detail's number
    is_heard = hear_cells(table, column, rows, is_strict=is_strict)
    if not is_heard or not is_harmless:
        table.leave(column, NOT_APPLIED, blocks=True)
    elif is_strict:
        table.leave(column, "It names or describes the rows.")


def hold_to_extremes(table: Table, rows: Sequence[Row], top: Column, bottom: Column) -> None:
    """A mean or a ratio that the extremes do not give shows that one of them has lost its sign."""
    upper, lower = table.peek(top, rows), table.peek(bottom, rows)
    for column in table.columns:
        level = STRESS_LEVEL.fullmatch(header_key(column.title))
        if not level or not len(upper) == len(lower) == len(values := table.peek(column, rows)):
            continue
        if level["ratio"]:
            gaps = np.minimum(np.abs(values * upper - lower), np.abs(values * lower - upper))
        elif column.unit in (None, top.unit):
            gaps = np.abs(2 * values - upper - lower)
        else:
            continue
        if (gaps > 1 + _ROUNDING * np.maximum(np.abs(upper), np.abs(lower))).any():
            table.leave(column, f"It does not agree with {top} and {bottom}. Check their signs.", blocks=True)


def refuse_split_numbers(table: Table, rows: Sequence[Row], unread: Sequence[Column]) -> None:
    """Unquoted, 900,000 is two cells, and its thousands fall into the next column if that is left empty."""
    for column in unread if table.grid.delimiter == "," else ():
        if (
            not column.index
            or table.columns[column.index - 1] in unread
            or table.columns[column.index - 1].name == "id"
        ):
            continue
        group = r"\d{3}" if column.header and REMARK.fullmatch(header_key(column.title)) else "000"
        for row in rows:
            number = f"{cell_text(row.cell(column.index - 1))},{cell_text(row.cell(column.index))}"
            if re.fullmatch(rf"[1-9]\d{{0,2}},{group}", number):
                raise table.refuse(
                    f"{number} seems to be one number, parted by its comma. Leave the comma out.", row.line
                )


def speaks_of_check(column: Column) -> bool:
    """Its header names a factor, a rate, a duration or a fact of the joint."""
    words = [*words_of(column.header), header_key(column.title)]
    return any(map(bears_on_check, words)) or "percent" in words or column.unit == "%"


def is_no_rival(column: Column, values: Floats) -> bool:
    """A factor or a fact, where another gauge or another count would be cleared by a choice between them."""
    if speaks_of_check(column) or is_hot(column, values):
        return True
    if has_stress_unit(column) or any(map(is_count_word, words_of(column.header))) or not len(values):
        return False
    return bool(np.abs(values).max() <= _LARGEST_FACTOR or (len(values) > 1 and np.ptp(values) == 0))
