"""The influence line, and the stress as a vehicle or a crane crosses, for the joint and the vehicle that are chosen."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from kb_engine.case.binding import Case, bind
from kb_engine.case.source import CaseSource, read_case
from kb_engine.case.traffic import CraneSpec
from kb_engine.errors import InputError
from kb_engine.loading.influence import crossing_fronts, crossing_history
from kb_engine.loading.lanes import read_lanes
from kb_engine.loading.passage import Passage, passage
from kb_engine.loading.vehicles import own_wheels
from kb_engine.numeric import Floats
from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result
from kb_engine.results.structure import JointResult
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show
from kb_engine.views.blocks import Plot
from kb_engine.views.drawing import BLUE, GREY, Chart, Pen, spanning_axis
from kb_engine.web.fields import Field

MOST_POINTS = 2000


@dataclass(frozen=True)
class Crossing:
    choices: list[Field]
    plots: list[Plot]
    notes: Sequence[str]
    is_open: bool


def crossing_of(
    source: CaseSource, results: Sequence[Result], chosen: Mapping[str, str], catalog: Catalog
) -> Crossing | None:
    """None where nothing crosses a line. A choice that no longer exists gives way to the worst joint."""
    drawable = {_name(result, results): result for result in results if result.checks and _has_line(result)}
    if not drawable:
        return None
    worst = max(drawable, key=lambda it: (site.utilisation or 0) if (site := drawable[it].governing) else 0)
    name = chosen["joint"] if chosen["joint"] in drawable else worst
    try:
        case = bind(read_case(drawable[name].case, folder=None, uploads=source.uploads), catalog)
        drawn = _passage(case, None, 1)
        lanes = [str(number) for number in range(1, drawn.lanes + 1)]
        lane = chosen["lane"] if chosen["lane"] in lanes else "1"
        vehicle = chosen["vehicle"] if chosen["vehicle"] in drawn.vehicles else None
        if vehicle or lane != "1":
            drawn = _passage(case, vehicle, int(lane))
    except (InputError, Missing, NotCovered):
        return None
    lists = [("joint", "For", name, drawable), ("vehicle", "Vehicle", drawn.vehicle, drawn.vehicles)]
    choices = [
        Field(f"plot.{key}", label, value, options={it: it for it in options})
        for key, label, value, options in (*lists, ("lane", "Lane", lane, lanes))
        if len(options) > 1
    ]
    crossing = f"Stress as {drawn.vehicle} crosses {drawn.direction}"
    line = "Influence line, for 1 kN"
    plots = [
        _plot(drawn.positions_m, drawn.ordinates, drawn.position_label, drawn.ordinate_label, line),
        _plot(drawn.fronts_m, drawn.stresses, drawn.front_label, drawn.stress_label, crossing),
    ]
    return Crossing(choices, plots, drawn.notes, bool(chosen["open"]))


def _name(result: Result, among: Sequence[Result]) -> str:
    joint = [result.id] if isinstance(result, JointResult) else []
    code = [result.packs[0].document] if any(it.code != result.code for it in among) else []
    return ", ".join(joint + code)


def _has_line(result: Result) -> bool:
    loading = result.case.get("loading", {})
    loads = [loading.get("crane", {}), loading.get("traffic") or loading.get("shear", {}).get("traffic", {})]
    return any("influence_line" in load or "lanes" in load for load in loads)


def _passage(case: Case, vehicle: str | None, lane: int) -> Passage:
    loading = case.source.spec.loading
    if loading and loading.crane:
        return _crane_passage(case, loading.crane, vehicle)
    return passage(case, vehicle, lane, shear=not (loading and loading.traffic))


def _crane_passage(case: Case, spec: CraneSpec, chosen: str | None) -> Passage:
    key = "loading.crane"
    cranes = {
        f"crane {at.split('.')[1]}" if at else "the crane": it.wheels for at, it in spec.each.items() if it.wheels
    }
    if not cranes:
        raise InputError("has no wheels to draw.", key=key)
    name, (lane,) = chosen or next(iter(cranes)), read_lanes(case, spec, key, shear=False)
    wheels, line, direction = own_wheels(case, cranes[name], key)[0], lane.line, lane.directions[0]
    backward = direction == "backward"
    return Passage(
        line.positions_m,
        line.ordinates * line.scale,
        crossing_fronts(line, wheels.spacings_m, backward=backward),
        crossing_history(line, wheels.loads, wheels.spacings_m, backward=backward) * line.scale,
        name,
        tuple(cranes),
        direction,
        1,
        "Stress [MPa]",
        ("One crane under its largest wheel loads, before any factor.",),
        front_label="Position of the front wheel [m]",
    )


def _plot(places: Floats, values: Floats, across: str, upright: str, title: str) -> Plot:
    low, high = float(values.min()), float(values.max())
    x = spanning_axis(across, float(places.min()), float(places.max()))
    chart = Chart(x, spanning_axis(upright, min(low, 0.0), max(high, 0.0)))
    chart.draw("", [(x.low, 0), (x.high, 0)], Pen(GREY, 1))
    chart.draw("", [(float(places[at]), float(values[at])) for at in _telling(values)], Pen(BLUE, 2))
    caption = f"{title}: from {show(low)} to {show(high)} MPa."
    return Plot(chart.svg(caption), caption, caption)


def _telling(values: Floats) -> list[int]:
    """The points to draw. Of a long curve, the highest and the lowest of each stretch, so that no peak is lost."""
    step = -(-2 * len(values) // MOST_POINTS)
    kept = {0, len(values) - 1}
    for start in range(0, len(values), step):
        stretch = values[start : start + step]
        kept |= {start + int(stretch.argmin()), start + int(stretch.argmax())}
    return sorted(kept)
