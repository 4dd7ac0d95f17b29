"""The quick way through a block of a history's ordinary rows. Any other block is left to be read row by row."""

import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb_engine.datafiles.delimiters import BLANKS, split_line
from kb_engine.datafiles.grid import Texts
from kb_engine.datafiles.history_columns import HistoryColumns
from kb_engine.datafiles.numerals import PADDING
from kb_engine.datafiles.table import Table
from kb_engine.numeric import Floats

_NEEDS_CARE = ("#", "%", "//", "```", "tot", "sum", "som", "gesamt", "σ", "∑", "max", "min", "mean", "av", "rms", "std")
"""A block with one of these may hold a comment or a summary row."""
_PLAIN_CHARACTERS = b"0123456789+-.,;:|eETZ \t\n"
_LONGEST_TEXT = 40


class PlainBlock(NamedTuple):
    samples: Floats
    time: Floats | None
    """Where one column of numbers gives it."""
    texts: dict[int, Texts]


def read_plain(table: Table, columns: HistoryColumns, text: str, labels: Collection[int]) -> PlainBlock | None:
    delimiter, decimal = table.grid.delimiter or "", table.decimal
    if text.isspace() or (decimal == "comma" and delimiter == ",") or not _is_plain(text, delimiter):
        return None
    has_points = "." in text
    if decimal == "comma":
        text = text.replace(".", "?").replace(",", ".")
    elif decimal is None:  # only whole numbers may pass until the mark is known
        text = text.replace(".", "?")
    lines = text[:-1].split("\n")
    numeric, textual = {columns.samples.index}, set(labels)
    last = split_line(lines[-1], delimiter) or []
    if len(last) < len(table.columns) or text.count('"') % 2:
        return None
    times = [column.index for column in columns.times]
    if len(times) == 1 and times[0] not in labels and (decimal or not has_points) and _is_float(last[times[0]]):
        numeric.add(times[0])
    else:
        textual.update(times)
    rows = _load(table, lines, delimiter, numeric, textual)
    if rows is None:
        return None
    if (clock := columns.clock) and not any(map(str.isdigit, last[clock.index])):
        return None
    if clock and _has_words(rows[f"c{clock.index}"]):
        return None
    texts = {index: rows[f"c{index}"] for index in textual}
    if any(np.strings.str_len(cells).max() >= _LONGEST_TEXT for cells in texts.values()):
        return None
    texts = {index: _as_written(cells, table, has_points) for index, cells in texts.items()}
    time = rows[f"c{times[0]}"] if times and times[0] in numeric else None
    return PlainBlock(rows[f"c{columns.samples.index}"], time, texts)


def _is_plain(text: str, delimiter: str) -> bool:
    if not text.encode(errors="replace").translate(None, _PLAIN_CHARACTERS):
        return True
    lowered = text.lower()
    if "?" in text or any(mark in lowered for mark in _NEEDS_CARE) or not re.sub("[\t\n]", "", text).isprintable():
        return False
    inner = f"[^\\n{re.escape(delimiter)}]"
    return not ('"' in text and re.search(f'"(?<={inner}"){inner}', text))  # NumPy reads "1"2 as 12


def _is_float(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[\d.]+([eE][-+]?\d+)?", cell))


def _load(
    table: Table, lines: list[str], delimiter: str, numeric: Collection[int], textual: Collection[int]
) -> NDArray[np.void] | None:
    # Naming every column makes NumPy refuse a ragged row.
    fields = [
        (f"c{index}", "f8" if index in numeric else f"U{_LONGEST_TEXT}" if index in textual else "U1")
        for index in range(len(table.columns))
    ]
    ends_in_delimiter = delimiter not in (BLANKS, "") and lines[0].count(delimiter) == len(fields)
    if ends_in_delimiter:
        fields.append(("beyond", "U1"))
    try:
        mark = None if delimiter == BLANKS else delimiter or "\0"
        rows = np.loadtxt(lines, dtype=fields, delimiter=mark, comments=None, quotechar='"', ndmin=1)
    except ValueError:
        return None
    if len(rows) != len(lines) or (ends_in_delimiter and (rows["beyond"] != "").any()):
        return None
    return rows


def _has_words(clock: NDArray[np.generic]) -> bool:
    if clock.dtype.kind == "f":
        return not np.isfinite(clock).all()
    return bool(np.strings.isalpha(clock.astype("U1")).any())


def _as_written(cells: Texts, table: Table, has_points: bool) -> Texts:
    if table.decimal == "comma":
        cells = np.strings.replace(cells, ".", ",")
    if table.decimal != "point" and has_points:
        cells = np.strings.replace(cells, "?", ".")
    return np.strings.strip(cells, PADDING)
