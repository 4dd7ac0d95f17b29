"""Which of a spectrum's columns are read."""

from dataclasses import dataclass, replace

from kb_engine.datafiles.bins import Edges, holds_intervals, named_edges, needs_bins, two_sides
from kb_engine.datafiles.count_columns import chosen_counts, find_counts
from kb_engine.datafiles.headers import Column
from kb_engine.datafiles.kinds import (
    counts_rows,
    has_stress_unit,
)
from kb_engine.datafiles.options import option
from kb_engine.datafiles.table import Table


@dataclass(frozen=True)
class SpectrumColumns:
    counts: list[Column]
    stress: Column | None = None
    """Ranges or amplitudes."""
    top: Column | None = None
    bottom: Column | None = None
    mean: Column | None = None
    edges: Edges | None = None

    @property
    def stresses(self) -> list[Column]:
        edges = self.edges.columns if self.edges else []
        return edges + [column for column in (self.stress, self.top, self.bottom, self.mean) if column]

    @property
    def used(self) -> list[Column]:
        return [*self.stresses, *self.counts]


def find_columns(table: Table) -> SpectrumColumns:
    if not table.has_header:
        return _without_header(table)
    counts = find_counts(table)
    top, bottom, mean = (table.named(name) for name in ("max_stress", "min_stress", "mean"))
    found = SpectrumColumns(counts, None, top, bottom, mean)
    sides = two_sides(table)
    edges = named_edges(table) or (Edges(bottom, top) if top and bottom else sides)
    if stress := table.chosen():
        if stress.name not in (None, "stress", "stress_range", "amplitude", "upper_edge") or stress in counts:
            raise table.refuse(f"holds no ranges or amplitudes. Change {option('column')}.", key=stress)
        if table.options.bins and edges:
            raise table.refuse(f"{option('column')} and {option('bins')} both say what the range is. Keep one.")
        return replace(found, stress=stress)
    if table.options.bins and edges:
        return SpectrumColumns(counts, mean=mean, edges=edges)
    for name in ("stress_range", "amplitude"):
        if named := table.all_named(name):
            return replace(found, stress=table.only(named, "stresses"))
    if edges := named_edges(table):
        if edges.lower is None and table.options.stress_is:  # upper edges alone are on the safe side as they stand
            return replace(found, stress=edges.upper)
        raise needs_bins(table, edges.columns)
    if top and bottom:
        return found
    if sides:
        if table.options.stress_is != "extremes":
            raise needs_bins(table, sides.columns, may_be_extremes=True)
        return SpectrumColumns(counts, top=sides.upper, bottom=sides.lower)
    return replace(found, stress=_by_elimination(table, counts))


def _by_elimination(table: Table, counts: list[Column]) -> Column:
    if named := table.all_named("stress"):
        return table.only(named, "stresses")
    unnamed = [column for column in table.others(counts) if column.name is None]
    candidates = [
        column
        for column in unnamed
        if holds_intervals(table, column) or (table.holds_numbers(column) and not counts_rows(table.peek(column)))
    ]
    if not candidates:
        cause = f"has no column `stress_range`, nor both `max_stress` and `min_stress`. Set {option('column')}."
        raise table.refuse(f"{cause} It has {table.listed(table.columns)}.")
    stress = table.only(candidates, "stresses")
    if not has_stress_unit(stress):
        table.assume(f"The stresses are taken from {stress}; {option('column')} settles it.")
    return stress


def _without_header(table: Table) -> SpectrumColumns:
    stress, counts = table.chosen(), chosen_counts(table)
    free = [column for column in table.others([stress, *counts]) if table.holds_numbers(column)]
    wanted = (stress is None) + (not counts)
    if free and free[0].index == 0 and counts_rows(table.peek(free[0])):
        del free[0]
    if wanted and len(free) != wanted:
        fix = f"Add one, such as `stress_range,cycles`; or set {option('column')} and {option('count_column')}."
        raise table.refuse(f"has no header that names its columns. {fix}", table.first_line)
    if table.options.stress_is is None:
        raise table.refuse(
            f"has no header. To read the columns as stress and cycles, set {option('stress_is', 'range', 'amplitude')}"
            "; or add a header such as `stress_range,cycles`.",
            table.first_line,
        )
    stress = stress or free.pop(0)
    if stress in counts:
        raise table.refuse(f"cannot hold both stresses and cycles. Change {option('count_column')}.", key=stress)
    counts = [replace(column, name="cycles") for column in counts or free]
    reading = f"stress {table.options.stress_is}s in {stress}, cycles in {table.listed(counts)}"
    if wanted == 2:
        table.assume(f"With no header, the file is taken to have {reading}; {option('column')} settles it.")
    else:
        table.note(f"{reading.capitalize()}.")
    return SpectrumColumns(counts, stress)
