"""A batch table's cells as arrays: gathered into checks by id, screened, and grouped by what they have in common."""

import math
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb_engine.batching.columns import EQUIVALENT, Layout, Target
from kb_engine.case.model import CONSTANT
from kb_engine.case.values import converted
from kb_engine.datafiles.batch_keys import all_differ
from kb_engine.datafiles.batch_table import LoadedColumn
from kb_engine.datafiles.numerals import sql_number, why_unreadable
from kb_engine.errors import InputError, quote
from kb_engine.numeric import Floats, Indices, Mask, Numeric, Truth
from kb_engine.packs.conditions import describe_test, satisfies
from kb_engine.text import show

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


LARGEST = 1e300
_WHOLE = re.compile(r"(\d+)[.,]0+")


def contradictory(span: Numeric, top: Numeric, bottom: Numeric) -> Truth:
    """Where the extremes are the wrong way round or do not give the range. NaN stands for a value not given."""
    return (top < bottom) | (np.abs(span - (top - bottom)) > 1e-6 * np.maximum(span, 1))


def partition(items: Indices, keys: Iterable[NDArray[np.generic]]) -> list[Indices]:
    """The items, parted so that each key has one value in each part. The keys run alongside the items."""
    if not len(items):
        return []
    # Each item gets a number, with a digit for each key that varies.
    code, size = np.zeros(len(items), np.int64), 1
    for key in keys:
        if (key == key[0]).all():
            continue
        digits = _ranks(key) if key.dtype.kind == "f" else key.astype(np.int64)
        base = int(digits.max()) + 1
        if size * base >= 2**62:
            code, size = _ranks(code), len(items)
        code *= base
        code += digits
        size *= base
    if size == 1:
        return [items]
    # Short integers are sorted in linear time.
    sortable = code.astype(np.uint16) if size <= 2**16 else code
    order = np.argsort(sortable, kind="stable")
    in_order = sortable.take(order)
    starts = np.flatnonzero(in_order[1:] != in_order[:-1]) + 1
    return np.split(items.take(order), starts)


def _ranks(values: NDArray[np.generic]) -> NDArray[np.int64]:
    """Equal values get the same whole number, counted from 0."""
    return np.unique(values, return_inverse=True)[1].astype(np.int64, copy=False)


class Words(NamedTuple):
    """A column of text."""

    labels: list[str | None]
    """Each text once, after None for an empty cell."""
    places: NDArray[np.int32]
    """Of each row's text in `labels`."""

    def answers(self) -> NDArray[np.int64]:
        """A number for each row. 80 and 80.0, or WB and wb, are one answer."""
        folded = np.array([(text or "").casefold() for text in self.labels])
        return _ranks(folded)[self.places]


class Cells:
    """Rows and checks are counted from 0. A check is a row, or all the rows that share an id."""

    def __init__(self, connection: "DuckDBPyConnection", layout: Layout) -> None:
        self._connection, self.layout, self.table = connection, layout, layout.table
        self.values: dict[Target, Floats] = {}
        """Numbers, with NaN for an empty cell and infinity for an unreadable one."""
        self.words: dict[Target, Words] = {}
        self.errors: dict[int, str] = {}
        """The first fault of each bad check."""
        self._fetch()
        self._gather_ids()
        self._screen_rows()
        self._screen_ids()

    def _query(self, sql: str) -> list[tuple[int, str]]:
        """For a query of rows, each with a text."""
        return self._connection.execute(sql).fetchall()

    def _fetch(self) -> None:
        selected, labels = ["source_line"], {}
        for target, column in self.layout.inputs.items():
            if target.numeric:
                number = f"coalesce({column.number}, 'inf'::DOUBLE)"
                sql = f"CASE WHEN {column.cell} IS NULL THEN 'nan'::DOUBLE ELSE {number} END"
            else:
                labels[target], sql = self._labelled(column)
            selected.append(f"{sql} AS {column.cell}")
        arrays = self._connection.execute(f"SELECT {', '.join(selected)} FROM {self.table.name}").fetchnumpy()
        self.lines = np.asarray(arrays["source_line"])
        if (self.lines[1:] < self.lines[:-1]).any():
            raise RuntimeError("the rows were read out of order")
        for target, column in self.layout.inputs.items():
            if target.numeric:
                self.values[target] = np.asarray(arrays[column.cell])
            else:
                self.words[target] = Words(labels[target], np.asarray(arrays[column.cell]))

    def _labelled(self, column: LoadedColumn) -> tuple[list[str | None], str]:
        """The column's labels, and SQL for a row's place among them."""
        kind = f"{self.table.name}_{column.cell}"
        distinct = f"SELECT DISTINCT coalesce({column.text}, '') FROM {self.table.name}"
        self._connection.execute(f"CREATE TYPE {kind} AS ENUM ({distinct})")
        (texts,) = self._connection.execute(f"SELECT enum_range(NULL::{kind})").fetchall()[0]
        labels: list[str | None] = [None]
        for text in texts:
            whole = _WHOLE.fullmatch(text)
            labels.append(whole[1] if whole else text)
        return labels, f"coalesce(enum_code(({column.text})::{kind})::INTEGER + 1, 0)"

    def _gather_ids(self) -> None:
        rows, name, identity = self.table.rows, self.table.name, self.layout.id
        self.check_of: Indices = np.arange(rows)
        self.first = self._order = self._starts = self.check_of
        self.sizes: Indices = np.ones(rows, np.intp)
        if identity is None:
            return
        if all_differ(self._connection, name, identity.cell):
            return
        shared = self._connection.execute(
            f"SELECT row_number - 1 AS row, first - 1 AS first FROM {name} "
            f"JOIN (SELECT {identity.cell}, min(row_number) AS first FROM {name} GROUP BY ALL HAVING count(*) > 1) "
            f"USING ({identity.cell})"
        ).fetchnumpy()
        first = np.arange(rows)
        first[np.asarray(shared["row"])] = shared["first"]
        leads = first == np.arange(rows)
        self.first, self.check_of = np.flatnonzero(leads), (np.cumsum(leads) - 1)[first]
        self._order, self.sizes = np.argsort(self.check_of, kind="stable"), np.bincount(self.check_of)
        self._starts = np.cumsum(self.sizes) - self.sizes

    # Looking up

    def rows_of(self, check: int) -> Indices:
        return self._order[self._starts[check] : self._starts[check] + self.sizes[check]]

    def blocks_of(self, checks: Indices) -> tuple[Indices, Mask]:
        """Rows as (block, check), and which are real; a short spectrum is padded with its last row."""
        if len(self.first) == self.table.rows:
            return checks[None], np.ones((1, len(checks)), bool)
        sizes = self.sizes[checks]
        block = np.arange(sizes.max())[:, None]
        return self._order[self._starts[checks] + np.minimum(block, sizes - 1)], block < sizes

    def filled(self, row: int) -> dict[Target, float | str]:
        cells: dict[Target, float | str] = {}
        for target in self.layout.inputs:
            if target.numeric:
                number = float(self.values[target][row])
                if not math.isnan(number):
                    cells[target] = number
            else:
                words = self.words[target]
                label = words.labels[words.places[row]]
                if label is not None:
                    cells[target] = label
        return cells

    def column(self, target: Target) -> Floats | NDArray[np.int32]:
        """Numbers, or places among the labels: equal where the cells are."""
        return self.values[target] if target.numeric else self.words[target].places

    def groups(self) -> list[Indices]:
        """The good checks, parted by their words, their empty cells and the length of their spectra."""
        good = np.ones(len(self.first), bool)
        good[list(self.errors)] = False
        checks = np.flatnonzero(good)
        every_row = len(checks) == self.table.rows
        rows = slice(None) if every_row else self.first[checks]
        keys: list[NDArray[np.generic]] = []
        for target in self.layout.inputs:
            values = self.column(target)
            keys.append(np.isnan(values)[rows] if target.in_arrays else values[rows])
        if not every_row:
            # Spectra of much the same length need little padding.
            keys.append(np.ceil(np.log2(self.sizes[checks])).astype(np.int8))
        return partition(checks, keys)

    def ids(self, rows: Indices) -> dict[int, str]:
        return self.texts(self.layout.id, rows)

    def texts(self, column: LoadedColumn | None, rows: Indices) -> dict[int, str]:
        if column is None or not len(rows):
            return {}
        listed = ", ".join(str(row + 1) for row in rows.tolist())
        sql = f"SELECT row_number - 1, {column.text} FROM {self.table.name} WHERE row_number IN ({listed})"
        return dict(self._query(sql))

    def filled_texts(self, column: LoadedColumn) -> list[tuple[int, str]]:
        """The rows in which the column is not empty, in order, each with its text."""
        sql = f"SELECT row_number - 1, {column.text} FROM {self.table.name} WHERE {column.cell} IS NOT NULL ORDER BY 1"
        return self._query(sql)

    def where(self, row: int) -> str:
        return f"{self.table.line_word} {self.lines[row]}"

    # Screening

    def _spoil(self, row: int, cause: str, column: LoadedColumn | None = None) -> None:
        place = self.where(row) + (f", {column.header}" if column else "")
        self.errors.setdefault(int(self.check_of[row]), f"{place}: {cause}")

    def _unspoilt(self, bad: Mask) -> Iterator[int]:
        return (row for row in np.flatnonzero(bad).tolist() if int(self.check_of[row]) not in self.errors)

    def _screen_rows(self) -> None:
        table, identity = self.table, self.layout.id
        for row, problem in self._query(f"SELECT row_number - 1, problem FROM {table.name} WHERE problem IS NOT NULL"):
            self._spoil(row, problem)
        if identity:
            self._screen_unnamed(identity)
        for target, column in self.layout.inputs.items():
            if target.numeric:
                self._screen_numbers(target, column)
        for place in dict.fromkeys(target.place for target in self.values if target.leaf == "max_stress"):
            self._screen_extremes(place)

    def _screen_unnamed(self, identity: LoadedColumn) -> None:
        sql = f"SELECT row_number - 1 FROM {self.table.name} WHERE {identity.cell} IS NULL"
        unnamed = self._connection.execute(sql).fetchall()
        if len(unnamed) == self.table.rows:
            return
        for (row,) in unnamed:
            self._spoil(row, "is empty. Name the row; for one more block of a spectrum, repeat its id.", identity)

    def _screen_numbers(self, target: Target, column: LoadedColumn) -> None:
        values, table = self.values[target], self.table
        if np.isinf(values).any():
            unreadable = f"{column.cell} IS NOT NULL AND {column.number} IS NULL"
            texts = self._query(f"SELECT row_number - 1, {column.text} FROM {table.name} WHERE {unreadable}")
            values = self.values[target] = self._with_units(target, column, texts)
        if target.bounds:
            cause = f"is out of range; it needs {describe_test(target.leaf, target.bounds, target.unit)}."
            outside = np.logical_not(satisfies(target.bounds, values))
            for row in self._unspoilt(np.isfinite(values) & outside):
                self._spoil(row, f"{show(float(values[row]), 8)} {cause}", column)
        for row in self._unspoilt(np.abs(values) > LARGEST):
            self._spoil(row, "is too large to be real.", column)
        if target.whole:
            for row in self._unspoilt(np.isfinite(values) & (values != np.round(values))):
                self._spoil(row, f"must be a whole number, not {show(values[row], 8)}.", column)

    def _with_units(self, target: Target, column: LoadedColumn, texts: list[tuple[int, str]]) -> Floats:
        """The column's numbers, with those of the cells that have their unit written. Other text spoils its row."""
        values, decimal = self.values[target].copy(), self.table.decimal
        bare = np.isfinite(values) & (values != 0)
        takes_units = column.unit is None and column.number == sql_number(column.cell, decimal)

        @cache
        def read(text: str) -> float | str:
            if takes_units and target.unit and (decimal == "point" or "." not in text):
                try:
                    value = converted(text.replace(",", ".") if decimal == "comma" else text, target.unit, target.key)
                except InputError as error:
                    return error.cause
                if value is not None:
                    return value
            return why_unreadable(text, decimal)

        foreign = None
        for row, text in texts:
            if isinstance(value := read(text), str):
                self._spoil(row, value, column)
            else:
                values[row] = value
                foreign = foreign if text.endswith(target.unit or "") else text
        for row in self._unspoilt(bare) if foreign else ():
            self._spoil(row, f"has no unit, unlike {quote(foreign)}. Write the unit on each, or in the header.", column)
        return values

    def _screen_extremes(self, place: str) -> None:
        found = {target.leaf: values for target, values in self.values.items() if target.place == place}
        span, top, bottom = (found.get(name, np.full(self.table.rows, np.nan)) for name in CONSTANT)
        with np.errstate(all="ignore"):
            bad = np.asarray(contradictory(span, top, bottom))
        prefix = f"{place}.".removeprefix("loading.")
        for row in self._unspoilt(bad):
            if top[row] < bottom[row]:
                cause = f"max_stress is {show(top[row], 8)}, which is below min_stress ({show(bottom[row], 8)})."
            else:
                between = show(top[row] - bottom[row], 8)
                cause = f"stress_range is {show(span[row], 8)}, but max_stress less min_stress is {between}."
            self._spoil(row, prefix + cause)

    def _screen_ids(self) -> None:
        if len(self.first) == self.table.rows:
            return
        lead, summed = self.first[self.check_of], self.sizes[self.check_of] > 1
        has_block = np.zeros(self.table.rows, bool)
        for target, column in self.layout.inputs.items():
            values = self.values[target] if target.numeric else self.words[target].answers()
            empty = np.isnan(values)
            if target.per_block:
                differs = empty != empty[lead]
                fix = "Fill the column on each row or on none."
                has_block |= ~empty
            else:
                differs = (values != values[lead]) & ~(empty & empty[lead])
                fix = "Repeat the value on each row."
            for row in self._unspoilt(differs):
                self._spoil(row, f"does not agree with {self.where(lead[row])}, which has the same id. {fix}", column)
            if target.leaf == EQUIVALENT:
                for row in self._unspoilt(summed & ~empty):
                    self._spoil(row, "cannot be summed with other rows. Give each row its own id.", column)
        for row in self._unspoilt(summed & ~has_block):
            self._spoil(row, "other rows have this id, but they give no stress or cycles to sum. Give each its own id.")

    def find(self, name: str) -> int:
        """The check with this id or, failing that, the one that holds the row of this number."""
        table, identity = self.table, self.layout.id
        if identity:
            sql = f"SELECT min(row_number) FROM {table.name} WHERE {identity.text} IN (?, ?)"
            # An id that Parquet stores as a number may read 12.0.
            as_stored = name if identity.text == identity.cell else f"{name}.0"
            (row,) = self._connection.execute(sql, [name, as_stored]).fetchall()[0]
            if row:
                return int(self.check_of[row - 1])
        if name.isdecimal() and len(name) < 12 and 1 <= int(name) <= table.rows:
            return int(self.check_of[int(name) - 1])
        cause = f"has no row {quote(name)}. Give an id, or a row number from 1 to {table.rows:,}."
        raise InputError(cause, place=table.place)
