"""Which of a history's columns hold its samples, its times and its series."""

import re
from dataclasses import dataclass

from kb_engine.datafiles.count_columns import chosen_counts, may_be_counts
from kb_engine.datafiles.headers import LOADING, TIME, Column, header_key, vocabulary, words_of
from kb_engine.datafiles.kinds import (
    counts_rows,
    dimension,
    has_stress_unit,
    is_hot,
    is_index,
    is_load,
    is_other_quantity,
    is_place,
    is_round,
    is_time,
    never_falls,
    rises_evenly,
    why_harmless,
)
from kb_engine.datafiles.numerals import is_missing, is_number, is_value
from kb_engine.datafiles.options import NO_COLUMN, option
from kb_engine.datafiles.other_columns import NOT_APPLIED, account_for_words, speaks_of_check
from kb_engine.datafiles.table import Table

NAMES = TIME | vocabulary(
    stress="stresses, σ, stress history, history, nominal stress, spänning, Spannung, contrainte",
    strain="ε, eps, töjning, Dehnung",
    cycles="count, counts, number of cycles, occurrences, repeats, repetitions",
    stress_range="range, Δσ",
)
_GAUGE_WORDS = {"gauge", "gage", "sg", "dms", "stress", "sigma", "value", "signal"}
_NO_SAMPLES = re.compile(
    "ranges?|amp|ampl|amplitudes?|delta|peaks?|max|maximum|p2p|pp|pkpk|ptp|rng|swing|variation|vidd"
)
_SIGNAL_NAMES = ("id", "name", "signal", "series", "variable", "parameter", "position")


@dataclass(frozen=True)
class HistoryColumns:
    samples: Column
    clock: Column | None
    """A time or row number that every sample has, so that a row without one held no sample."""
    times: list[Column]
    """Those that are checked. A date and a time of day go together."""
    places: list[Column]
    """They name a gauge or a node, which must stay the same."""
    series: Column | None
    repeats: Column | None


def find_columns(table: Table) -> HistoryColumns:
    options = table.options
    series = None if options.series_column is None else table.find(options.series_column, "series_column")
    repeats = _repeats(table, series)
    time = None if options.time_column in (None, NO_COLUMN) else table.find(options.time_column or 1, "time_column")
    free = table.others([series, repeats, time])
    places = [column for column in free if _names_places(table, column)]
    if not any(table.holds_numbers(c) for c in free if c not in places and not is_time(c) and not is_index(c)):
        places = [column for column in places if not table.holds_numbers(column)]  # `Gauge` heads the samples
    samples = _chosen(table, free) or _found(table, [column for column in free if column not in places], time)
    _refuse_ranges(table, samples)
    others = [column for column in free if column != samples]
    clock = time or next((column for column in others if is_time(column) or is_index(column)), None)
    times = [time] if time else _times(table, others)
    found = HistoryColumns(samples, clock, times, [place for place in places if place != samples], series, repeats)
    _account_for(table, [*others, time] if time else others, found)
    return found


def _refuse_ranges(table: Table, column: Column) -> None:
    """Counted as samples, ranges give only their differences. A signal headed `amplitude` swings below zero."""
    is_named = LOADING.get(header_key(column.title)) in ("stress_range", "amplitude", "max_stress")
    words = words_of(column.title)
    is_named = is_named or any(map(_NO_SAMPLES.fullmatch, [*words, header_key(column.title)]))
    is_named = is_named or (len(table.columns) == 1 and "stressranges" in header_key(str(table.titles)))
    values = table.peek(column)
    swings = (values <= 0).any() if "amplitude" in words and len(table.columns) > 1 else (values < 0).any()
    if is_named and table.grid.heading is None and not swings:
        fix = "Give it as a `spectrum`, with a column `cycles`; if it does hold samples, name it `stress`."
        doubt = f"seems to hold ranges, amplitudes or peaks, not samples. {fix}"
        if table.options.column is None:
            raise table.refuse(doubt, key=column)
        table.leave(column, f"It {doubt}", blocks=True)


def _repeats(table: Table, series: Column | None) -> Column | None:
    given = chosen_counts(table) or (table.all_named("cycles") if series else [])
    if given:
        return table.only(given, "count of each series", "count_column")
    if series:
        table.assume(f"Each series is taken to occur once; {option('count_column')} gives each its own count.")
    return None


def _names_places(table: Table, column: Column) -> bool:
    """`Gauge` may also head a gauge's samples, but those are not a few whole numbers."""
    if table.grid.has_channels or len(table.columns) == 1:
        return False
    cells = [row.cell(column.index) for row in table.sample]
    if header_key(column.title) in _SIGNAL_NAMES:
        return len(set(cells)) * 2 <= len(cells) and not all(map(is_number, cells))
    # A label for each row, such as where the load stands, does not part the rows into signals.
    if not is_place(column) or (len(set(cells)) == len(cells) > 2 and table.sample_is_whole):
        return False
    values = table.peek(column)
    if not len(values):
        return any(cell != "" for cell in cells)
    is_plain = header_key(column.title) in ("sensor", "gauge", "gage", "straingauge", "channel", "kanal", "givare")
    return not (values % 1).any() and (not is_plain or len(set(values)) * 2 <= len(values))


def _chosen(table: Table, free: list[Column]) -> Column | None:
    chosen = table.chosen()
    if chosen and chosen not in free:
        raise table.refuse(f"is named by another option too. Change {option('column')}.", key=chosen)
    if chosen and (is_time(chosen) or is_index(chosen)) and len(table.columns) > 1 and table.options.unit is None:
        cause = f"is a time or a row number. Change {option('column')}, or set {option('unit')} if it is a stress."
        raise table.refuse(cause, key=chosen)
    return chosen


def _found(table: Table, free: list[Column], time: Column | None) -> Column:
    if len(table.columns) > 1 and any(column.name in ("cycles", "stress_range") for column in free):
        fix = f"If it is a history, choose its {option('column')}; if it is several, set {option('series_column')}."
        raise table.refuse(f"looks like a spectrum. {fix}")
    if len(table.columns) == 1 and free and free[0].name != "time":
        return _unless_a_clock(table, free[0])
    measured = [column for column in free if not is_time(column) and not is_index(column)]
    candidates = [column for column in measured if column.name or table.holds_numbers(column)]
    if table.has_header:
        candidates = [column for column in candidates if column.header] or candidates
    likely = _likely(table, candidates)
    clocks = [column for column in likely if _is_unnamed_clock(table, column, may_be_time=time is None)]
    if clocks and len(clocks) < len(candidates):
        table.assume(
            f"The samples are not taken from {table.listed(clocks)}, rising evenly; {option('column')} settles it."
        )
        candidates = [column for column in candidates if column not in clocks]
        likely = _likely(table, candidates)
    if not likely and len(candidates) > 1:
        fix = f"Choose one with {option('column')}, and give the MPa for each of its units with {option('to_stress')}."
        raise table.refuse(f"{table.listed(candidates)} hold neither stresses nor strains. {fix}")
    samples = table.only(likely or candidates, "samples")
    if _is_labelled(table, samples):
        return samples
    # Being the last one left does not make a column a stress, where a force or a dead gauge stands beside it.
    rivals = [c for c in measured if c != samples and (is_load(c) or has_stress_unit(c))]
    if rivals and samples in likely and not _GAUGE_WORDS & set(words_of(samples.title)):
        table.only(sorted([samples, *rivals], key=lambda column: column.index), "samples")
    if len(candidates) > 1:
        table.assume(f"The samples are taken from {samples}; {option('column')} settles it.")
    return _unless_a_clock(table, samples)


def _likely(table: Table, candidates: list[Column]) -> list[Column]:
    """A stress wins only over columns that are plainly something else, not over another gauge."""
    if table.options.to_stress is not None:
        return [column for column in candidates if is_load(column) or not is_other_quantity(column)]
    return [column for column in candidates if not is_other_quantity(column)]


def _is_labelled(table: Table, column: Column) -> bool:
    is_meant = is_load(column) and table.options.to_stress is not None
    return is_meant or column.name in ("stress", "strain") or has_stress_unit(column)


def _is_unnamed_clock(table: Table, column: Column, *, may_be_time: bool) -> bool:
    if column.name or dimension(column) not in (None, "count"):
        return False
    values = table.peek(column)
    return counts_rows(values, starts=None) or (may_be_time and column.index == 0 and rises_evenly(values))


def _unless_a_clock(table: Table, column: Column) -> Column:
    if table.options.unit is None and not _is_labelled(table, column):
        values = table.peek(column)
        if rises_evenly(values) or (len(table.columns) > 1 and counts_rows(values)):
            cause = f"rises evenly, like a time or a row number. If it holds the stresses, set {option('column')}."
            raise table.refuse(cause, key=column)
    return column


def _times(table: Table, others: list[Column]) -> list[Column]:
    if table.options.time_column == NO_COLUMN or table.grid.has_channels:
        return []
    if named := [column for column in others if is_time(column) and _has_digits(table, column)]:
        # Beside a clock, a duration says for how long a series acts.
        return [column for column in named if not speaks_of_check(column)] or named
    if not others or others[0].index or others[0].name or others[0].unit or is_place(others[0]):
        return []
    first = others[0]
    cells = [row.cell(0) for row in table.sample[:20]]
    if all(is_value(cell) and not is_number(cell) for cell in cells):
        # A date may have its time of day in the next column.
        return [c for c in others[:2] if ":" in str(table.sample[0].cell(c.index)) or c == first]
    values = table.peek(first)
    return [first] if not first.header and never_falls(values) and len(set(values)) > 2 else []


def _has_digits(table: Table, column: Column) -> bool:
    """A column headed `T/C` that holds only words is no time."""
    cells = [cell for row in table.sample[:20] if not is_missing(cell := row.cell(column.index))]
    return not cells or any(letter.isdigit() for cell in cells for letter in str(cell))


def _account_for(table: Table, others: list[Column], found: HistoryColumns) -> None:
    for column in others:
        if table.grid.heading is None and column not in found.times and _bears_on_history(table, column, found):
            fix = f" If it says how often a series occurs, set {option('count_column')}." * (not found.repeats)
            table.leave(column, NOT_APPLIED + fix, blocks=True)
            continue
        if table.grid.heading is None and not table.holds_numbers(column) and column not in found.times:
            is_signed = bool((table.peek(found.samples) < 0).any())
            account_for_words(table, column, table.sample, is_strict=False, is_signed=is_signed)
        if table.holds_numbers(column):
            reason = "It holds times." if column in found.times else why_harmless(column, table.peek(column))
            if reason is None and table.options.column is not None:
                reason = "Another column is chosen."
            if reason is None and _is_unnamed_clock(table, column, may_be_time=True):
                reason = "It rises evenly, like a time or a row number."
            if reason:
                table.leave(column, reason)
                continue
        elif table.options.column is not None or table.sample_is_whole or not _is_twin(column, found.samples):
            continue
        table.leave(column, f"It may hold stresses too; {option('column')} says which are meant.", blocks=True)


def _bears_on_history(table: Table, column: Column, found: HistoryColumns) -> bool:
    """A count, a factor or a fact. Unlike another gauge, it is not cleared by the choice of a column."""
    values = table.peek(column)
    if not len(values) or has_stress_unit(column) or set(values) <= {0, 1} or counts_rows(values, starts=None):
        return False
    axes = {header_key(other.title) for other in table.columns} & {"x", "y", "z"}
    if len(axes) > 1 and header_key(column.title) in axes:
        return False
    key = found.series.index if found.series else None
    series = {"" if key is None else row.cell(key) for row in table.sample}
    pairs = {("" if key is None else row.cell(key), row.cell(column.index)) for row in table.sample}
    is_steady = sum(cell != "" for _, cell in pairs) <= len(series) and values.min() > 0
    if is_hot(column, values) or (may_be_counts(column) and not never_falls(values)):
        return True
    if speaks_of_check(column):
        return is_steady or not (column.unit or is_time(column) or never_falls(values))
    is_multiplier = not column.unit and (is_round(values[0]) or (1 < values[0] < 3 and values[0] % 1 > 0))
    return is_steady and why_harmless(column, values) is None and (found.series is not None or is_multiplier)


def _is_twin(column: Column, samples: Column) -> bool:
    """Another gauge, which may start later in the file."""
    stem, own = ([word for word in words_of(one.title) if word.isalpha()][:1] for one in (column, samples))
    return has_stress_unit(column) or (bool(stem) and stem == own)
