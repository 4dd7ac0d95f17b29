"""How long a record lasts, by its dates."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date

from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.kinds import is_time
from kb_engine.datafiles.table import Table

_DATE = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})")
_ORDERS = ((0, 1, 2), (2, 1, 0), (2, 0, 1))
"""Where the year, the month and the day may stand."""


def days_spanned(table: Table, rows: Sequence[Row]) -> int | None:
    spans = (_days(str(row.cell(column.index)) for row in rows) for column in table.columns if is_time(column))
    return next(filter(None, spans), None)


def _days(texts: Iterable[str]) -> int | None:
    """The first and the last day count. Where day and month can be read either way, the shorter holds."""
    written = {found.groups() for text in texts if (found := _DATE.search(text))}
    spans = []
    for order in _ORDERS if written else ():
        with suppress(ValueError):
            days = [date(*(int(parts[place]) for place in order)) for parts in written]
            spans.append((max(days) - min(days)).days + 1)
    return min(spans, default=None)
