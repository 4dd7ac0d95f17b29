"""Which of a spectrum's columns hold its cycles."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from kb_engine.datafiles.factors import PER_PERIOD, count_factor
from kb_engine.datafiles.grid import Row
from kb_engine.datafiles.headers import Column, header_key, words_of
from kb_engine.datafiles.kinds import counts_rows, dimension, is_count_word, why_harmless
from kb_engine.datafiles.options import option
from kb_engine.datafiles.table import Table
from kb_engine.datafiles.worked_out import ENDURANCE, names_a_result
from kb_engine.numeric import Floats

CUMULATIVE = re.compile("cum|kum|exceed|summenh|uberschreit|overskrid")
TAKE_DIFFERENCES = "Give a column `cycles` with the difference from each row to the next."


def is_cumulative(column: Column) -> bool:
    return bool(CUMULATIVE.search(header_key(f"{column.header}{column.unit}")))


def _is_damage(column: Column) -> bool:
    return bool(re.fullmatch(r"n_?i? ?/ ?N\w{0,3}", column.header))


def may_be_counts(column: Column) -> bool:
    if is_cumulative(column) or names_a_result(column) or dimension(column) not in (None, "count"):
        return False
    return column.name in ("cycles", "half_cycles") or any(map(is_count_word, words_of(column.header)))


def chosen_counts(table: Table) -> list[Column]:
    """Those that `count_column` names."""
    wanted = table.options.count_column
    listed = wanted if isinstance(wanted, list) else [] if wanted is None else [wanted]
    columns = [table.find(one, "count_column") for one in listed]
    for column in columns:
        if is_cumulative(column):
            raise table.refuse(f"holds cumulative counts. {TAKE_DIFFERENCES}", key=column)
        if columns.count(column) > 1 or column.name not in (None, "cycles", "half_cycles", "index"):
            raise table.refuse(f"cannot be added to the cycles. Change {option('count_column')}.", key=column)
    return columns


def find_counts(table: Table) -> list[Column]:
    """The columns whose sum is the cycles: whole cycles, half cycles, or both."""
    halves = [column for column in table.all_named("half_cycles") if not is_cumulative(column)]
    if chosen := chosen_counts(table):
        says_whole = len(chosen) == 1 and {"full", "whole"} & set(words_of(chosen[0].header))
        return chosen + halves if says_whole else chosen
    named = [column for column in table.all_named("cycles") if not is_cumulative(column) and not _is_damage(column)]
    counts = [column for column in named if not _numbers_rows(table, column, named)]
    # Beside `n`, a capital N is the endurance.
    if any(column.title not in ENDURANCE for column in counts):
        for column in [column for column in counts if column.title in ENDURANCE]:
            counts.remove(column)
            table.assume(f"Beside the cycles, {column} is taken as the endurance; {option('count_column')} settles it.")
    if len(counts) > 1 or len(halves) > 1:
        raise _undecided(table, counts + halves)
    if not counts and not halves:
        raise table.refuse(_why_none(table, named))
    if counts and halves:
        if np.array_equal(2 * table.peek(counts[0]), table.peek(halves[0])) and "full" not in words_of(
            counts[0].header
        ):
            table.leave(halves[0], "It gives the same cycles as half cycles.")
            return counts
        table.note(f"Half cycles in {halves[0]} added to the cycles in {counts[0]}.")
    return counts + halves


def _numbers_rows(table: Table, column: Column, named: Sequence[Column]) -> bool:
    values = table.peek(column)
    if header_key(column.title) == "cycle":
        # A list of cycles may have been sorted or filtered since it was numbered.
        is_label = len(np.unique(values)) == len(values) and not (values % 1).any()
        return counts_rows(np.sort(values)) or (is_label and len(named) > 1)
    if not counts_rows(values):
        return False
    if len(named) > 1 or column.index == 0 or (len(values) > 3 and header_key(column.title) == "n"):
        return True
    if others := [other for other in table.others([column]) if may_be_counts(other) and table.holds_numbers(other)]:
        raise _undecided(table, [column, *others])
    if header_key(column.title) == "n":
        table.assume(f"The 1, 2, 3 in {column} is taken as cycles; {option('count_column')} settles it.")
    return False


def _why_none(table: Table, counters: Sequence[Column]) -> str:
    if cumulative := list(filter(is_cumulative, table.columns)):
        return f"{cumulative[0]} holds cumulative counts. {TAKE_DIFFERENCES}"
    everything = f"It has {table.listed(table.columns)}."
    if counters:
        return f"{counters[0]} only numbers the rows. Choose the cycles with {option('count_column')}. {everything}"
    fix = f"name it `cycles`, `count` or `n`, or set {option('count_column')}"
    return f"has no column of cycle counts: {fix}. {PER_PERIOD} {everything}"


def _undecided(table: Table, columns: Sequence[Column]) -> Exception:
    fix = f"Choose one with {option('count_column')}, or give it a list of those to add."
    return table.refuse(f"{table.listed(columns)} may each hold the cycles. {fix}")


def read_counts(table: Table, rows: Sequence[Row], columns: Sequence[Column]) -> Floats:
    total = np.zeros(len(rows))
    for column in columns:
        counts = table.numbers(rows, column, count_factor(table, column))
        table.require(counts >= 0, rows, column, "is negative; a number of cycles cannot be.")
        total += counts
    return total


def refuse_rival_counts(table: Table, rows: Sequence[Row], counts: Sequence[Column], used: Collection[Column]) -> None:
    """Another column that may be the cycles, and has more of them."""
    if table.options.count_column is not None:
        return
    for column in filter(may_be_counts, table.others(used)):
        values = table.peek(column, rows)
        is_known = column.name in ("cycles", "half_cycles") or why_harmless(column, values)
        if len(values) and not is_known:
            own = table.peek(counts[0], rows)
            if len(values) != len(own) or (values > own).any():
                raise _undecided(table, [*counts, column])
