"""A table of vehicles, such as weigh-in-motion records, as the cycles of the average crossing."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.parts import DataFile
from kb_engine.case.traffic import Direction
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.inference.read_file import file_step
from kb_engine.loading.forms import refuse_wrong_unit, too_few_days
from kb_engine.loading.influence import Line
from kb_engine.loading.lanes import Lane
from kb_engine.loading.sweep import sweep, thinned
from kb_engine.loading.vehicles import COUNTED_ALONE, Axles, Crossing, peak_under, power_sum, worse_direction
from kb_engine.numeric import Floats, Indices
from kb_engine.stops import single
from kb_engine.text import show

if TYPE_CHECKING:
    from kb_engine.datafiles.vehicles import VehicleTable

EXACT_WORK = 20_000_000
"""Points of the line, times the axles of all the vehicles. Past this the line is thinned."""
MAX_WORK = 500_000_000
THINNING = 0.001
_KEPT_SWEEPS = 8


@dataclass(frozen=True, eq=False)
class Records:
    table: "VehicleTable"
    node: Node
    sweeps: dict[tuple[bytes, bytes, Direction], tuple[Floats, Indices]]
    """The latest, so that a search or a batch that only rescales the line counts the vehicles once."""

    def swept(self, line: Line, direction: Direction) -> tuple[Floats, Indices]:
        shape = (line.positions_m.tobytes(), line.ordinates.tobytes(), direction)
        if shape not in self.sweeps:
            if len(self.sweeps) >= _KEPT_SWEEPS:
                del self.sweeps[next(iter(self.sweeps))]
            self.sweeps[shape] = sweep(line, self.table.loads, self.table.spacings_m, backward=direction == "backward")
        return self.sweeps[shape]

    def crossings(self, period: Node | None) -> Node:
        """Where the case gives no other number. `period` is what it says that the records, unrepeated, stand for."""
        text = "one for each vehicle in the table"
        total = float(self.table.counts.sum())
        node = Node("crossings", total, "computed", "Number of crossings", symbol="T", uses=[self.node], working=text)
        node.doubt = too_few_days(period.keys[0], period.number, self.table.days) if period else None
        return node


def read_records(case: Case, file: DataFile, key: str) -> Records:
    """`key` is that of the table."""

    def read() -> Records:
        from kb_engine.datafiles.vehicles import read_vehicles

        table = read_vehicles(case.source.file(file.file, key), file)
        weights = table.loads.sum(axis=1)
        text = f"{len(weights):,} rows from {file.file}, weighing {show(weights.min())} to {show(weights.max())} kN"
        sample = "The table is a sample, which may lack the heaviest vehicles, so by itself it shows no unlimited life."
        uses = [file_step(file.file, table, f"{key}.file")]
        node = Node("vehicles", None, "loading", "Vehicles", uses=uses, working=text, keys=[key], assumptions=[sample])
        return Records(table, node, {})

    return case.source.once(key, read)


def cross_records(records: Records, lane: Lane, exponent: float) -> Crossing:
    line, assumptions = _affordable(records, lane)
    scale, shares = single(line.scale), records.table.counts / records.table.counts.sum()
    runs = {}
    for direction in lane.directions:
        ranges, owners = records.swept(line, direction)
        runs[direction] = ranges * scale, shares[owners]
        if not len(ranges):
            raise InputError("gives no stress under these loads.", key=lane.line_key)
        refuse_wrong_unit(ranges.max() * scale, lane.line_key)
    direction, way = worse_direction({name: power_sum(*run, exponent) for name, run in runs.items()}, exponent)
    ranges, counts = runs[direction]
    node = Node(
        "crossing",
        None,
        "computed",
        f"Cycles of a crossing{lane.place}",
        name=lane.named("crossing"),
        uses=[records.node, lane.line_node],
        working=f"{COUNTED_ALONE}; {way}: {len(ranges):,} cycles up to {show(ranges.max())} MPa",
        keys=lane.keys,
        assumptions=assumptions,
    )
    return Crossing(ranges, counts, node, lambda: _peak(records, line, direction), direction)


def _peak(records: Records, line: Line, direction: Direction) -> float:
    """Under the vehicle with the largest range."""
    ranges, owners = records.swept(line, direction)
    row = owners[np.argmax(np.where(records.table.counts[owners] > 0, ranges, 0.0))]
    return peak_under(line, {direction: [Axles("", records.table.loads[row], records.table.spacings_m[row], 1.0)]})


def _affordable(records: Records, lane: Lane) -> tuple[Line, list[str]]:
    """The line, thinned if need be, and what that assumes."""
    line, axles = lane.line.for_one_check(), np.count_nonzero(records.table.loads)
    if axles * len(line.ordinates) <= EXACT_WORK:
        return line, []
    line = thinned(line, THINNING)
    if axles * len(line.ordinates) > MAX_WORK:
        cause = f"its points, times the axles in the table, exceed {MAX_WORK:,}. Use fewer points or vehicles."
        raise InputError(cause, key=lane.line_key)
    return line, [f"For so many vehicles, the influence line is followed to within {THINNING:.1%} of its peak."]
