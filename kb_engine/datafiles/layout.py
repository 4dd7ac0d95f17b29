"""Which of a file's first rows are titles, the header, the units and the data."""

import re
from collections import Counter
from dataclasses import dataclass

from kb_engine.datafiles import limits
from kb_engine.datafiles.delimiters import BLANKS, COMMENT
from kb_engine.datafiles.grid import Grid, Heading, Row
from kb_engine.datafiles.header_rows import is_title, one_row, tells_more, two_rows
from kb_engine.datafiles.headers import Column, Vocabulary, header_key, read_header
from kb_engine.datafiles.numerals import Cell, cell_text, is_missing, is_number, is_value
from kb_engine.datafiles.unit_rows import is_units_row, with_stated_unit, with_units
from kb_engine.datafiles.units import is_unit
from kb_engine.errors import quote

_WORDS_IN_HEADER = 5
_ROWS_IN_HEADER = 4
_SHORTEST_RULE = 20


@dataclass(frozen=True)
class Layout:
    columns: list[Column]
    first_line: int
    titles: list[Row]


def is_comment(row: Row) -> bool:
    first = row.cell(0)
    if not isinstance(first, str) or not COMMENT.match(first):
        return False
    if is_missing(first):  # `#####` is a number too wide for its cell, but a long line of them is a rule
        return len(first) >= _SHORTEST_RULE and len(row.filled) == 1
    # `#12` beside numbers is the name of a row.
    return not (re.fullmatch(r"#\w+", first) and any(map(is_number, row.cells[1:])))


def find_layout(grid: Grid, head: list[Row], names: Vocabulary) -> Layout:
    """`head` holds the first rows that are not empty."""
    if grid.heading is not None:
        return _as_stated(grid, grid.heading, names)
    content = [row for row in head if not is_comment(row)]
    widths = Counter(len(row.filled) for row in content if any(map(is_number, row.cells)))
    width = max(widths, key=lambda count: (widths[count], count), default=1)
    header = _find_header(grid, head, width, names)
    if header is None:
        return _without_header(grid, head, content, width)
    titles = [row for row in head if row.line < header.line]
    skipped = f"; {len(titles)} above it skipped." if titles else "."
    grid.log.note(f"Header on {grid.line_word} {header.line}{skipped}")
    columns, last = _columns(grid, head, header, names)
    columns = _named_from_above(columns, titles, header, names)
    below = [row for row in head if row.line > last.line]
    if below and is_units_row(units := _uncommented(grid, below[0]), wholly=False):
        columns = with_units(grid, columns, units)
        grid.log.note(f"Units on {grid.line_word} {units.line}.")
        last, below = units, below[1:]
    below = [row for row in below if not is_comment(row)]
    if not below:
        raise grid.refuse("no rows of data follow this line.", header.line)
    if len(columns) > 2 or not any(column.name for column in columns):
        for title in titles:
            if _shape(title) == _shape(below[0]) and any(map(is_number, title.cells)) and not is_comment(title):
                cause = f"looks like data, but stands above the header on {grid.line_word} {header.line}. Move it."
                raise grid.refuse(cause, title.line)
    return Layout(columns, last.line + 1, titles)


def _as_stated(grid: Grid, heading: Heading, names: Vocabulary) -> Layout:
    grid.check_width(len(heading.names))
    units = [*heading.units, *[""] * len(heading.names)]
    columns = [with_stated_unit(grid, read_header(i, name, names), units[i]) for i, name in enumerate(heading.names)]
    if not columns:
        raise grid.refuse("names no columns.")
    return Layout(columns, heading.first_line, list(heading.titles))


def _columns(grid: Grid, head: list[Row], header: Row, names: Vocabulary) -> tuple[list[Column], Row]:
    """The columns, from the header and any second row of it; and the lower of those rows."""
    data = [row for row in head if row.line > header.line and any(map(is_number, row.cells))]
    with_data = {index for row in data for index, cell in enumerate(row.cells) if cell != ""}
    alone = one_row(grid, header, names, with_data)
    texts = {row.line: row for row in head if not is_comment(row) and not any(map(is_value, row.filled))}
    if grid.delimiter == BLANKS or header.line not in texts:
        return alone, header
    for upper, lower in ((header, texts.get(header.line + 1)), (texts.get(header.line - 1), header)):
        if (
            upper is None
            or lower is None
            or is_units_row(lower, wholly=True)
            or (lower is header and is_title(upper, lower, names))
        ):
            continue
        joined = two_rows(grid, upper, lower, names, with_data)
        if tells_more(joined, alone, with_data) and (lower is header or _heads_data(joined, alone, lower, data)):
            lines = f"{grid.line_word.capitalize()}s {upper.line} and {lower.line} are read together as the header"
            if grid.is_sheet and upper.line in grid.spans:
                grid.log.note(f"{lines}.")
            else:
                grid.log.assume(f"{lines}; a header of one row settles it.")
            return joined, lower
    return alone, header


def _named_from_above(columns: list[Column], titles: list[Row], header: Row, names: Vocabulary) -> list[Column]:
    """In a header of three rows or more, a column's only name may stand at the top."""
    columns = list(columns)
    for row in reversed(titles):
        if header.line - row.line > _ROWS_IN_HEADER or is_comment(row) or any(map(is_value, row.filled)):
            break
        for column in columns:
            above = read_header(column.index, cell_text(row.cell(column.index)), names)
            if not column.header and above.name and len(row.filled) > 1:
                columns[column.index] = above
    return columns


def _heads_data(joined: list[Column], alone: list[Column], lower: Row, data: list[Row]) -> bool:
    """A row of words under a header may also be a row of units, or of data with no number in it."""
    for column in joined:
        before = alone[column.index] if column.index < len(alone) else Column(column.index)
        is_new = not before.header or column.name not in (None, before.name)
        is_split = sum(other.header == before.header for other in alone) > 1
        if (is_new or is_split) and lower.cell(column.index) != "" and is_number(data[0].cell(column.index)):
            return True
    return False


def _shape(row: Row) -> list[tuple[bool, bool]]:
    """Which cells are numbers, and which hold a digit, as a time or a name such as B12 does."""
    return [(is_number(cell), any(map(str.isdigit, str(cell)))) for cell in row.filled]


def _is_data(row: Row, width: int) -> bool:
    """A row that no header can follow. A lone date or a `rate; 100` line is still a title."""
    filled = row.filled
    if not is_value(filled[0]) or is_comment(row):
        return False
    if len(filled) > 1:
        return all(map(is_value, filled)) or any(map(is_number, filled))
    return width == 1 and not re.match(r"\d+([-/.])\d+\1\d+", str(filled[0]))


def _uncommented(grid: Grid, row: Row) -> Row:
    """Programs such as NumPy write the header as a comment."""
    if not is_comment(row) or (row.cells[0] in ("#", "%") and grid.delimiter != BLANKS):
        return row
    first = COMMENT.sub("", str(row.cells[0]), count=1)
    return Row(row.line, [first, *row.cells[1:]] if first else row.cells[1:])


def _joined(row: Row, width: int, names: Vocabulary) -> Row:
    """A blank-separated header, with the words of `stress range` or `stress MPa` put together again."""
    words, spare = list(map(cell_text, row.cells)), len(row.cells) - width
    cells: list[Cell] = []
    while words:
        lengths = range(min(spare + 1, len(words), _WORDS_IN_HEADER), 1, -1)
        length = next((n for n in lengths if _is_one_header(words[:n], names)), 1)
        cells.append(" ".join(words[:length]))
        words, spare = words[length:], spare - (length - 1)
    return Row(row.line, cells)


def _is_one_header(words: list[str], names: Vocabulary) -> bool:
    if is_unit(words[-1]) and header_key(words[-1]) not in names and len(words) == 2:
        return True
    return not words[0].endswith(("]", ")")) and read_header(0, " ".join(words), names).name is not None


def _find_header(grid: Grid, head: list[Row], width: int, names: Vocabulary) -> Row | None:
    best, best_rank, numbers_since = None, (0, False, False), False
    for place, original in enumerate(head):
        if _names_beside_numbers(original, head[place + 1 : place + 3], names) > best_rank[0]:
            return original
        if _is_data(original, width):
            break
        row, comment = _uncommented(grid, original), is_comment(original)
        if any(map(is_value, row.cells)) or not any(header_key(str(cell)) for cell in row.filled):
            numbers_since = numbers_since or not comment
            continue
        if grid.delimiter == BLANKS:
            row = _joined(row, width, names)
            if len(row.cells) != width:
                continue
        columns = [read_header(i, cell_text(cell), names) for i, cell in enumerate(row.cells) if cell != ""]
        known = len({column.name for column in columns if column.name})
        # `range; cycles` is a header, though half of it is a unit.
        follows_header = best is not None and not numbers_since and len(best.filled) >= len(row.filled)
        if follows_header and is_units_row(row, wholly=bool(known)):
            continue
        spans = len(row.filled) >= width or (len(row.cells) >= width > 1 and row.cells[0] == "")
        if comment and not (spans and any(column.name or column.unit for column in columns)):
            continue
        if not spans and (not known or len(row.filled) == 1):
            continue
        rank = (known, spans, not comment)
        # A header that is repeated further down must not hide the rows above it.
        if best is None or rank > best_rank or (rank == best_rank and not (numbers_since and known)):
            best, best_rank, numbers_since = row, rank, False
    return best


def _names_beside_numbers(row: Row, following: list[Row], names: Vocabulary) -> int:
    """How many known names a row such as `id, range, 2024` or `time, 101, 102` has, if it heads the next rows."""
    if not any(map(is_number, row.cells)) or is_comment(row) or all(map(is_value, row.filled)):
        return 0
    # `time, 0.5` and `max, 120, min, -30` may be lines of a title.
    if not all(re.fullmatch(r"\d+", cell_text(cell)) for cell in row.filled if is_value(cell)):
        return 0
    below = next((other for other in following if not is_units_row(other, wholly=True)), None)
    if below is None or len(below.filled) < len(row.filled) - 1:
        return 0
    words = [(index, str(cell)) for index, cell in enumerate(row.cells) if cell != "" and not is_value(cell)]
    named = [column for index, text in words if (column := read_header(index, text, names)).name]
    if not any(is_value(below.cell(column.index)) for column in named):
        return 0
    if len(row.filled) < 3 or (len(words) > 1 and row.cells[: 2 * len(words) : 2] == [text for _, text in words]):
        return 0
    return len({column.name for column in named})


def _without_header(grid: Grid, head: list[Row], content: list[Row], width: int) -> Layout:
    data = [row for row in content if _is_data(row, 1) or any(map(is_number, row.cells))]
    if not data:
        rows = f" in its first {limits.HEAD_ROWS} rows" if len(head) >= limits.HEAD_ROWS else ""
        raise grid.refuse(f"holds no table of numbers{rows}." if head else "is empty.")
    if grid.delimiter == BLANKS:  # the words of a title are not cells
        data = [row for row in data if is_value(row.cells[0]) or len(row.cells) == width] or data
    first = data[0]
    if len(data) > 1 and not is_value(first.filled[0]) and is_value(data[1].filled[0]):
        cause = f"{quote(first.filled[0])} stands beside numbers: is this data or a title? Add a header of names."
        raise grid.refuse(cause, first.line)
    count = max(index for index, cell in enumerate(first.cells) if cell != "") + 1
    if grid.delimiter is None or grid.delimiter != BLANKS:
        count = max(count, width)
    titles = [row for row in head if row.line < first.line]
    skipped = f"; {len(titles)} above {grid.line_word} {first.line} skipped." if titles else "."
    grid.log.note(f"No header{skipped}")
    return Layout([Column(index) for index in range(count)], first.line, titles)
