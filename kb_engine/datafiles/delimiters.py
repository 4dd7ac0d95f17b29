"""Splitting a line into cells, and finding what separates them."""

import re
from collections import Counter
from functools import cache

from kb_engine.datafiles.headers import Vocabulary, read_header
from kb_engine.datafiles.numerals import PADDING, is_number, is_value
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.units import find_unit
from kb_engine.errors import InputError, quote

BLANKS = " "
SINGLE_COLUMN = ""
COMMENT = re.compile(r"(?:#+|//|%|```)\s*")
NAMES = {"comma": ",", "semicolon": ";", "tab": "\t", "space": BLANKS, "pipe": "|", "none": SINGLE_COLUMN}

_WORD = re.compile(r'"([^"]*)"(?![^ \t])|([^ \t]+(?:[ \t]+[\[(][^\[\]()0-9][^\[\]()]*[\])])*)')
_OPEN_QUOTE = re.compile(r' *"(?:[^"]++|"")*+')


@cache
def _field(delimiter: str) -> re.Pattern[str]:
    mark = re.escape(delimiter)
    return re.compile(rf' *"((?:[^"]++|"")*+)" *(?={mark}|\Z)|[^{mark}]*')


def split_line(line: str, delimiter: str) -> list[str] | None:
    """The line's trimmed cells, or None if it ends inside quotes."""
    if not line.strip(" "):
        return []
    if delimiter == BLANKS:
        return [(quoted or word).strip(PADDING) for quoted, word in _WORD.findall(line)]
    delimiter = delimiter or "\0"
    if '"' not in line:
        return [cell.strip(PADDING) for cell in line.split(delimiter)]
    cells, position = [], 0
    while position <= len(line) and (match := _field(delimiter).match(line, position)):
        if match[1] is None and _OPEN_QUOTE.fullmatch(line, position):
            return None
        cells.append((match[0] if match[1] is None else match[1].replace('""', '"')).strip(PADDING))
        position = match.end() + 1
    return cells


def stated_delimiter(text: str, place: str) -> str:
    delimiter = (NAMES | {"\\t": "\t", "whitespace": BLANKS}).get(text.casefold(), text)
    if len(delimiter) > 1 or not delimiter.isascii() or delimiter.isalnum() or delimiter in tuple('"\r\n\0.+-'):
        cause = f"{quote(text)} cannot separate columns. Use {', '.join(NAMES)} or one punctuation mark."
        raise InputError(cause, key="delimiter", place=place)
    return delimiter


class _Trial:
    """How well a delimiter explains the first lines of a file."""

    def __init__(self, lines: list[str], delimiter: str) -> None:
        self.delimiter = delimiter
        rows = [split_line(line, delimiter) or [] for line in lines]
        data = [row for row in rows if len(row) > 1 and any(map(is_number, row))]
        self.data_rows = len(data)
        self.purity = sum(sum(map(is_value, row)) / len(row) for row in data)
        width = Counter(map(len, data)).most_common(1)[0][0] if data else None
        self.has_header = any(len(row) == width and not any(map(is_value, row)) for row in rows)


def find_delimiter(
    numbered: list[tuple[int, str]], place: str, options: ReadOptions, names: Vocabulary, *, may_be_single: bool
) -> str:
    lines = [line for _, line in numbered if not COMMENT.match(line)] or [line for _, line in numbered]
    trials = [_Trial(lines, delimiter) for delimiter in ("\t", ";", "|", ",", BLANKS)]
    *sure, comma, blanks = trials
    alone = [line for line in lines if is_number(line.strip(PADDING + '"'))]
    most = max(len(alone), *(trial.data_rows for trial in trials))
    if most == 0:
        return max(";\t,|", key=lambda mark: sum(mark in line for line in lines))
    # These never occur inside a number, whereas a comma or a space may.
    best = max(sure, key=lambda trial: (trial.data_rows, trial.has_header))
    if best.data_rows * 2 > most or (best.data_rows and best.has_header and not comma.has_header):
        return best.delimiter
    best = max(comma, blanks, key=lambda trial: (trial.has_header and trial.data_rows * 2 > most, trial.purity))
    if not may_be_single:
        return best.delimiter
    if len(alone) * 2 <= sum(is_value(line.strip(PADDING)) for line in lines) or not alone:
        return best.delimiter if best.data_rows else SINGLE_COLUMN
    return _single_or_split(numbered, alone, best.delimiter, place, options, names)


def _single_or_split(
    numbered: list[tuple[int, str]],
    alone: list[str],
    delimiter: str,
    place: str,
    options: ReadOptions,
    names: Vocabulary,
) -> str:
    """Lines such as `12,5` or `1 250` are one number or two."""
    widths = [len(split_line(line, delimiter) or []) for line in alone]
    width = max(widths)
    if width < 2:
        return SINGLE_COLUMN
    first = next(index for index, (_, line) in enumerate(numbered) if line == alone[0])
    for _, line in reversed(numbered[max(first - 2, 0) : first]):
        header = COMMENT.sub("", line, count=1) if COMMENT.match(line) else line
        cells = split_line(header, delimiter) or []
        whole = read_header(0, header.strip(PADDING + '"'), names)
        unit = find_unit(whole.unit or "")
        # `Stress, MPa` heads one column; `t, MPa` heads two.
        if whole.name in ("stress", "strain") and (not whole.unit or (unit and unit.dimension in ("stress", "strain"))):
            return SINGLE_COLUMN
        if len(cells) == width:
            return delimiter
        if whole.name or whole.unit or header.strip() == options.column:
            return SINGLE_COLUMN
    if min(widths[:-1], default=width) < 2:  # a short last line may only be cut off
        return SINGLE_COLUMN
    if delimiter == "," and options.decimal == "comma":
        return SINGLE_COLUMN
    if options.column not in (None, 1, "1"):
        return delimiter
    word = "comma" if delimiter == "," else "space"
    raise InputError(
        f"{quote(alone[0])} may be one number or {width} columns. Set {option('delimiter', 'none', word)}.",
        place=f"{place}, line {numbered[first][0]}",
    )
