"""Which of a file's first rows are titles, the header, the units and the data."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from kb_engine.datafiles import limits
from kb_engine.datafiles.delimiters import BLANKS, COMMENT
from kb_engine.datafiles.grid import Grid, Row
from kb_engine.datafiles.headers import Column, Vocabulary, header_key, read_header
from kb_engine.datafiles.numerals import Cell, is_missing, is_number, is_value
from kb_engine.datafiles.units import is_unit
from kb_engine.errors import quote

_WORDS_IN_HEADER = 5
_DASHES = re.compile("[-–—=]+")
_BRACKETED = re.compile(r"[\[(](.*)[\])]")


@dataclass(frozen=True)
class Layout:
    columns: list[Column]
    first_line: int
    titles: list[Row]
    notes: list[str]


def is_comment(row: Row) -> bool:
    first = row.cell(0)
    if not isinstance(first, str) or not COMMENT.match(first) or is_missing(first):
        return False
    # `#12` beside numbers is the name of a row.
    return not (re.fullmatch(r"#\w+", first) and any(map(is_number, row.cells[1:])))


def find_layout(grid: Grid, head: list[Row], names: Vocabulary) -> Layout:
    """`head` holds the first rows that are not empty."""
    if grid.headers is not None:
        return Layout([read_header(i, header, names) for i, header in enumerate(grid.headers)], 1, [], [])
    content = [row for row in head if not is_comment(row)]
    widths = Counter(len(row.filled) for row in content if any(map(is_number, row.cells)))
    width = max(widths, key=lambda count: (widths[count], count), default=1)
    header = _find_header(grid, head, width, names)
    if header is None:
        return _without_header(grid, head, content, width)
    columns = [read_header(i, _text(cell), names) for i, cell in enumerate(header.cells)]
    while not columns[-1].header:
        columns.pop()
    titles = [row for row in head if row.line < header.line]
    notes = [f"Header on {grid.line_word} {header.line}" + (f"; {len(titles)} above it skipped." if titles else ".")]
    below = [row for row in head if row.line > header.line]
    units = _units(_uncommented(grid, below[0]), columns) if below else None
    if units:
        columns = [_with_unit(grid, column, units) for column in columns]
        notes.append(f"Units on {grid.line_word} {units.line}.")
        below = below[1:]
    last = units or header
    if units and titles and titles[0].cell(0) == "TOA5" and below and not any(map(is_value, below[0].filled)):
        # Campbell loggers say on a fourth line how each channel was sampled.
        last, below = below[0], below[1:]
    below = [row for row in below if not is_comment(row)]
    if not below:
        raise grid.refuse("no rows of data follow this line.", header.line)
    if len(columns) > 2 or not any(column.name for column in columns):
        for title in titles:
            if _shape(title) == _shape(below[0]) and any(map(is_number, title.cells)) and not is_comment(title):
                cause = f"looks like data, but stands above the header on {grid.line_word} {header.line}. Move it."
                raise grid.refuse(cause, title.line)
    return Layout(columns, last.line + 1, titles, notes)


def _shape(row: Row) -> list[tuple[bool, bool]]:
    """Which cells are numbers, and which hold a digit, as a time or a name such as B12 does."""
    return [(is_number(cell), any(map(str.isdigit, str(cell)))) for cell in row.filled]


def _text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:g}"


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
    words, spare = list(map(_text, row.cells)), len(row.cells) - width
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
    for original in head:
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
        columns = [read_header(i, _text(cell), names) for i, cell in enumerate(row.cells) if cell != ""]
        if best is not None and not numbers_since and _units(row, []) and len(best.filled) >= len(row.filled):
            continue
        known = len({column.name for column in columns if column.name})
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


def _units(row: Row, columns: list[Column]) -> Row | None:
    """The row, if it gives the units of the columns above it."""
    filled = [str(cell) for cell in row.filled]
    if any(is_value(cell) and not (cell == "1" or "^" in cell) for cell in filled) or not filled:
        return None
    units = [cell for cell in filled if _BRACKETED.fullmatch(cell) or (is_unit(cell) and cell != "1")]
    dashes = [cell for cell in filled if _DASHES.fullmatch(cell)]
    if len(dashes) == len(filled):
        return row if len(row.cells) > 1 or len(dashes[0]) > 2 else None  # a lone dash may be a lost sample
    if not any(len(unit) > 1 or unit in "sm" for unit in units):
        return None
    # Without columns to hold it against, every cell has to be a unit: `range; cycles` is a header.
    return row if len(units) == len(filled) or (columns and len(units) * 2 >= len(filled) - 1) else None


def _with_unit(grid: Grid, column: Column, units: Row) -> Column:
    unit = _text(units.cell(column.index))
    if _DASHES.fullmatch(unit):
        return column
    unit = match[1].strip() if (match := _BRACKETED.fullmatch(unit)) else unit
    if unit and column.unit and header_key(unit) != header_key(column.unit):
        raise grid.refuse(f"the unit {quote(unit)} contradicts the header. Remove one.", units.line, column)
    return replace(column, unit=unit or column.unit)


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
    note = "No header" + (f"; {len(titles)} above {grid.line_word} {first.line} skipped." if titles else ".")
    return Layout([Column(index) for index in range(count)], first.line, titles, [note])
