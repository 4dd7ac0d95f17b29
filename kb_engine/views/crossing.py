"""Plots of a joint's influence line, and of its stress as the heaviest vehicle crosses."""

from pathlib import Path

from kb_engine.case.binding import bind
from kb_engine.case.source import read_case
from kb_engine.errors import InputError
from kb_engine.loading.passage import Passage, passage
from kb_engine.numeric import Floats
from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show
from kb_engine.views.blocks import Abreast, Block, Plot
from kb_engine.views.drawing import BLUE, GREY, Chart, Pen, spanning_axis

MOST_POINTS = 5000


def crossing_plots(result: Result, catalog: Catalog, whose: str = "") -> list[Block]:
    """Nothing where no vehicle crosses, or where the case's files are no longer those that were checked."""
    drawn = _passage_of(result, catalog)
    if drawn is None or len(drawn.fronts_m) > MOST_POINTS:
        return []
    lane = f", lane 1 of {drawn.lanes}" if drawn.lanes > 1 else ""
    crossing = " ".join([f"Stress{whose} as {drawn.vehicle} crosses{lane}.", *drawn.notes])
    line = _plot(
        drawn.positions_m, drawn.ordinates * 100, "Load at, m", "MPa / 100 kN", f"Influence line{whose}{lane}."
    )
    return [Abreast([line, _plot(drawn.fronts_m, drawn.stresses, "Front axle at, m", "MPa", crossing)])]


def _passage_of(result: Result, catalog: Catalog) -> Passage | None:
    if not result.checks or not (result.case.get("loading") or {}).get("traffic"):
        return None
    try:
        source = read_case(result.case, folder=Path(result.folder) if result.folder else None)
        drawn = passage(bind(source, catalog))
        return drawn if source.file_hashes().items() <= result.files.items() else None
    except (InputError, Missing, NotCovered):
        return None


def _plot(places: Floats, values: Floats, across: str, upright: str, caption: str) -> Plot:
    low, high = float(values.min()), float(values.max())
    x = spanning_axis(across, float(places.min()), float(places.max()))
    chart = Chart(x, spanning_axis(upright, min(low, 0.0), max(high, 0.0)), small=True)
    chart.draw("", [(x.low, 0), (x.high, 0)], Pen(GREY, 1))
    chart.draw("", list(zip(places.tolist(), values.tolist(), strict=True)), Pen(BLUE, 2.2))
    alternative = f"{caption} From {show(low)} to {show(high)} {upright}."
    return Plot(chart.svg(alternative), caption, alternative)
