"""Headers that take two rows, or whose cells are merged."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column, Vocabulary, header_key, read_header
from kb_engine.datafiles.numerals import cell_text
from kb_engine.datafiles.unit_rows import is_unit_cell, unit_of
from kb_engine.datafiles.units import find_unit

_CHANGES_MEANING = re.compile("^(cum|kum|exceed|allow|permiss|limit|shear|schub|skjuv|half)")
"""Over `cycles` or `range`, such a word makes it something else."""
_WITHOUT_GROUP_UNIT = ("cycles", "half_cycles", "id", "time", "index", "category", "detail")


def one_row(grid: Grid, header: Row, names: Vocabulary, with_data: Collection[int]) -> list[Column]:
    """A header that is merged across several columns of data heads them all."""
    texts = _spread(grid, header, with_data)
    return _trimmed([read_header(index, text, names) for index, text in enumerate(texts)])


def two_rows(grid: Grid, upper: Row, lower: Row, names: Vocabulary, with_data: Collection[int]) -> list[Column]:
    above, below = _spread(grid, upper, with_data), _spread(grid, lower, with_data)
    width = max(len(above), len(below))
    above, below = (texts + [""] * (width - len(texts)) for texts in (above, below))
    repeated = {text for text, count in Counter(below).items() if count > 1}
    if upper.line not in grid.spans:  # a text file keeps only the first cell of those that were merged
        for index in range(1, width):
            goes_on = not above[index] and below[index] and below[index - 1] not in ("", above[index - 1])
            # The one column of cycles serves every group.
            is_shared = below[index] not in repeated and read_header(0, below[index], names).name == "cycles"
            if goes_on and not (is_shared and _CHANGES_MEANING.match(header_key(above[index - 1]))):
                above[index] = above[index - 1]
    return _trimmed([_joined(i, above[i], below[i], names, below[i] in repeated) for i in range(width)])


def is_title(upper: Row, lower: Row, names: Vocabulary) -> bool:
    """A line at the table's left edge, such as `Bridge 12` or `Made by; Ann`, that is no part of the header."""
    index = upper.cells.index(upper.filled[0])
    if len(upper.filled) > 2 or any(cell != "" for cell in lower.cells[:index]):
        return False
    groups = [read_header(0, str(cell), names) for cell in upper.filled]
    if len(groups) == 1:  # it may name a column that the row below leaves blank
        return lower.cell(index) != "" or groups[0].name is None
    is_complete = len(set(lower.filled)) == len(lower.filled) and "" not in (lower.cell(index), lower.cell(index + 1))
    says_more = any(_changes_meaning(group) or (group.unit and group.unit != group.header) for group in groups)
    return upper.cell(index + 1) != "" and is_complete and not says_more


def _changes_meaning(group: Column) -> bool:
    return bool(_CHANGES_MEANING.match(header_key(group.header))) or group.name == "amplitude"


def tells_more(joined: list[Column], alone: list[Column], with_data: Collection[int]) -> bool:
    """Whether a second row changes what is known of any column of data."""
    repeated = Counter(column.header for column in alone)
    for column in joined:
        before = alone[column.index] if column.index < len(alone) else Column(column.index)
        if column.index not in with_data or column == before:
            continue
        if not before.header or repeated[before.header] > 1:
            return True
        if column.name != before.name or (column.unit != before.unit and find_unit(column.unit or "")):
            return True
    return False


def _spread(grid: Grid, row: Row, with_data: Collection[int]) -> list[str]:
    texts = list(map(cell_text, row.cells))
    for span in grid.spans.get(row.line, ()):
        for index in with_data:
            if index in span and span.start < len(texts):
                texts += [""] * (index + 1 - len(texts))
                texts[index] = texts[span.start]
    return texts


def _trimmed(columns: list[Column]) -> list[Column]:
    while columns and not columns[-1].header:
        columns.pop()
    return columns


def _joined(index: int, above: str, below: str, names: Vocabulary, is_repeated: bool) -> Column:
    if not above or not below or above == below:
        return read_header(index, above or below, names)
    group, own = read_header(index, above, names), read_header(index, below, names)
    header = f"{above} {below}"
    for title in (f"{group.title} {own.title}", f"{own.title} {group.title}"):
        if own.title and group.title and (name := names.get(header_key(title))):
            return Column(index, header, title, name, own.unit or _group_unit(group, name))
    if is_unit_cell(below) and (group.name or not own.name):
        return group if own.name == group.name and own.name else replace(group, unit=unit_of(below) or group.unit)
    unit = own.unit or _group_unit(group, own.name)
    if _changes_meaning(group):
        return Column(index, header, f"{group.title} {own.title}", None, unit)
    return replace(own, header=below if own.name and not is_repeated else header, unit=unit)


def _group_unit(group: Column, name: str | None) -> str | None:
    """`Stress [ksi]` gives its unit to `max` and `min` under it. A title such as `Bridge (north)` has none."""
    unit = find_unit(group.unit or "")
    if name in _WITHOUT_GROUP_UNIT:
        return group.unit if unit and unit.dimension == "count" else None
    return group.unit if unit or group.name else None
