"""How long a record lasts, by its dates."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date

from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.kinds import is_time
from kb_engine.datafiles.table import Table

_DATE = re.compile(r"(\d{1,4})[-/. ]+(\d\d?)[-/., ]+(\d{1,4})")
_SERIAL = re.compile(r"[45]\d{4}([.,]\d+)?")
"""A spreadsheet's number for a day."""
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = re.compile(f"({'|'.join(_MONTHS)})[a-z]*", re.IGNORECASE)
_ORDERS = ((0, 1, 2), (2, 1, 0), (2, 0, 1))
"""Where the year, the month and the day may stand."""


def days_spanned(table: Table, rows: Sequence[Row]) -> int | None:
    spans = (_days(str(row.cell(column.index)) for row in rows) for column in table.columns if is_time(column))
    return next(filter(None, spans), None)


def _as_number(month: re.Match[str]) -> str:
    return str(_MONTHS.index(month[1].casefold()) + 1)


def _days(texts: Iterable[str]) -> int | None:
    """The first and the last day count. Where day and month can be read either way, the shorter holds."""
    cells = set(filter(None, texts))
    if cells and all(map(_SERIAL.fullmatch, cells)):
        return int(max(cells)[:5]) - int(min(cells)[:5]) + 1
    written = {found.groups() for text in cells if (found := _DATE.search(_MONTH.sub(_as_number, text)))}
    spans = []
    for order in _ORDERS if written else ():
        with suppress(ValueError):
            days = [date(*(int(parts[place]) for place in order)) for parts in written]
            spans.append((max(days) - min(days)).days + 1)
    return min(spans, default=None)
