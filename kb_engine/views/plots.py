"""The plots of a result. They draw its figures and work out none."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, cycle
from typing import TYPE_CHECKING

from kb_engine.results.crack import CrackResult
from kb_engine.results.model import BlockResult, SiteResult
from kb_engine.text import ratio, show, with_unit
from kb_engine.views.blocks import Plot
from kb_engine.views.drawing import (
    AMBER,
    BLUE,
    GREEN,
    GREY,
    INK,
    RED,
    VIOLET,
    WIDTH,
    Chart,
    Pen,
    Point,
    element,
    label,
    linear_axis,
    log_axis,
    picture,
)

if TYPE_CHECKING:
    from kb_engine.analysis.allowance import Difference

_CODE_PENS = (Pen(BLUE, 2.4), Pen(RED, 2.2, "9 4"), Pen(GREEN, 2.4, "2 3"), Pen(VIOLET, 2, "10 3 2 3"), Pen(INK, 1))
_SPECTRUM = Pen(AMBER, 1.6)
_BAR = 19


def exceedances(blocks: Iterable[BlockResult]) -> list[Point]:
    """The number of cycles at or above each design range, highest range first."""
    ordered = sorted((it for it in blocks if it.cycles > 0 and it.design_range > 0), key=lambda it: -it.design_range)
    return list(zip(accumulate(it.cycles for it in ordered), (it.design_range for it in ordered), strict=True))


def _sn_chart(
    curves: Sequence[Sequence[Point]], steps: Sequence[Point], name: str, stress: str, *, small: bool = False
) -> Chart:
    """Axes that hold the curves, with the spectrum drawn on them as a staircase."""
    ranges = [span for curve in curves for _, span in curve if span > 0]
    fewest, most, lowest, highest = 1e4, 1e9, min(ranges) * 0.7, max(ranges) * 0.45
    if steps:
        (first_cycles, largest), (all_cycles, smallest) = steps[0], steps[-1]
        fewest = min(fewest, max(first_cycles / 3, 0.1))
        most = max(most, all_cycles * 2)
        lowest = min(lowest, max(smallest * 0.8, min(ranges) / 8), largest * 0.8)
        highest = max(highest, largest * 1.2)
    upright = log_axis("Range, MPa" if small else f"{stress} range, MPa", lowest, highest)
    chart = Chart(log_axis("Cycles", fewest, most, powers=True), upright, small=small)
    starts = [chart.x.low, *(cycles for cycles, _ in steps)]
    stairs = [
        point for start, (end, span) in zip(starts, steps, strict=False) for point in ((start, span), (end, span))
    ]
    chart.draw(name, [*stairs, (starts[-1], chart.y.low)] if steps else [], _SPECTRUM, shaded=True)
    return chart


def _corners(curve: Sequence[Point]) -> str:
    return ", ".join(f"{with_unit(span, 'MPa')} at {show(cycles)} cycles" for cycles, span in curve)


def sn_plot(site: SiteResult) -> Plot:
    assert site.curve
    curve, steps = site.curve, exceedances(site.blocks)
    stress = "Shear stress" if site.stress == "shear" else "Stress"
    chart = _sn_chart([curve.characteristic, curve.design], steps, "Design spectrum", stress)
    chart.draw("Design curve", curve.design, Pen(BLUE, 2.4))
    chart.draw("Characteristic curve", curve.characteristic, Pen(INK, 1.3, "6 4"))
    for corner in curve.design[1:-1]:
        chart.mark(corner, show(corner[1]), BLUE, below=True)
    if site.strength:
        chart.mark((2e6, site.strength), show(site.strength), INK)
    alternative = f"S-N curves of category {site.category}. The design curve runs through {_corners(curve.design)}."
    if steps:
        alternative += f" The spectrum has {show(steps[-1][0])} cycles, up to {with_unit(steps[0][1], 'MPa')}."
    caption = (
        f"S-N curves of category {site.category} at the site '{site.site}', with slope "
        f"{' then '.join(map(show, curve.slopes))}. The spectrum shows the cycles at or above each design range; "
        "one that stays under the curve can still fail, since its damage adds up."
    )
    return Plot(chart.svg(alternative), caption, alternative)


def small_sn_plot(site: SiteResult) -> Plot:
    """The design curve and the spectrum alone, for half the width of a page."""
    assert site.curve
    chart = _sn_chart([site.curve.design], exceedances(site.blocks), "Design spectrum", "", small=True)
    chart.draw(f"Design curve, {site.category}", site.curve.design, Pen(BLUE, 2.2))
    alternative = f"The design curve of category {site.category} runs through {_corners(site.curve.design)}."
    return Plot(chart.svg(alternative), "", alternative)


def range_text(site: SiteResult, block: BlockResult) -> str:
    """A bin is named by its highest range."""
    return f"≤ {show(block.stress_range)}" if site.binned else show(block.stress_range)


def damage_plot(site: SiteResult) -> Plot:
    blocks = sorted(site.blocks, key=lambda block: -block.stress_range)
    left, most = 110, max(block.damage for block in blocks) or 1.0
    parts = [label(left - 8, 14, "Range, MPa", "end", GREY), label(left + 6, 14, "Damage", fill=GREY)]
    for index, block in enumerate(blocks):
        y, length = 22 + index * _BAR, (WIDTH - left - 90) * (block.damage / most)
        parts.append(label(left - 8, y + 12, range_text(site, block), "end"))
        parts.append(element("rect", x=left, y=y, width=length, height=_BAR - 5, fill=BLUE))
        parts.append(label(left + length + 6, y + 12, ratio(block.damage)))
    height = 26 + len(blocks) * _BAR
    parts.append(Pen(GREY, 1).line([(left, 18), (left, height - 4)]))
    worst = max(blocks, key=lambda block: block.damage)
    alternative = "Damage by stress range. " + (
        f"The most, {ratio(worst.damage)}, is at {with_unit(worst.stress_range, 'MPa')}."
        if worst.damage
        else "No range does damage."
    )
    return Plot(picture(height, alternative, parts), f"Damage by stress range at the site '{site.site}'.", alternative)


def overlay_plot(sites: Sequence[tuple[str, SiteResult]]) -> Plot:
    """The design curve of each code's governing site, by the code's name."""
    curves = [(f"{name}: {site.category}", site.curve.design) for name, site in sites if site.curve]
    first, lead = sites[0]
    chart = _sn_chart([curve for _, curve in curves], exceedances(lead.blocks), "Design spectrum", "Stress")
    for (name, curve), pen in zip(curves, cycle(_CODE_PENS)):
        chart.draw(name, curve, pen)
    alternative = "Design S-N curves. " + " ".join(f"{name} runs through {_corners(curve)}." for name, curve in curves)
    caption = f"The design curve of each code's governing site, with the design spectrum under {first}."
    if any(site.site != lead.site or exceedances(site.blocks) != exceedances(lead.blocks) for _, site in sites):
        caption += " The codes differ in the site or in its design ranges, so the curves alone do not rank them."
    return Plot(chart.svg(alternative), caption, alternative)


def factor_text(factor: float) -> str:
    """One cause of a difference, to three places."""
    return show(round(factor, 3), 6)


def split_plot(differences: Sequence["Difference"], causes: Sequence[str], names: dict[str, str]) -> Plot:
    """Bars on a logarithmic scale about 1, so that those of the causes add up to that of the ratio."""
    rows = [*causes, "ratio"]
    widest = max(0.1, *(abs(math.log(getattr(item, row))) for item in differences for row in rows))
    middle, reach, y = 330, 150, 16
    parts = [label(middle - 8, y, "← allows less", "end", GREY), label(middle + 8, y, "allows more →", fill=GREY)]
    for item in differences:
        y += 22
        parts.append(label(4, y, names[item.code], font_weight="bold"))
        parts.append(Pen(GREY, 1).line([(middle, y + 4), (middle, y + 8 + _BAR * len(rows))]))
        for row in rows:
            y += _BAR
            factor, total = getattr(item, row), row == "ratio"
            length = reach * math.log(factor) / widest
            bar = {"x": middle + min(length, 0.0), "y": y - 11, "width": abs(length), "height": _BAR - 5}
            parts.append(label(16, y, "all together" if total else row.replace("_", " ")))
            parts.append(element("rect", fill=INK if total else "#8fb3e0", **bar))
            side = -1 if length < -0.05 else 1
            parts.append(label(middle + length + 6 * side, y, factor_text(factor), "end" if side < 0 else "start"))
    reference = names[differences[0].reference]
    alternative = " ".join(
        f"{names[item.code]} allows {factor_text(item.ratio)} times the range of {reference}." for item in differences
    )
    caption = f"Each cause as a factor on the stress range that {reference} allows."
    return Plot(picture(y + 14, alternative, parts), caption, alternative)


def crack_plots(crack: CrackResult, *, small: bool = False) -> list[Plot]:
    def series(name: str) -> list[Point]:
        return [(point.at, getattr(point, name)) for point in crack.life if getattr(point, name) is not None]

    def chart(title: str, high: float) -> Chart:
        made = Chart(linear_axis(f"Life, {crack.life_unit}", end), linear_axis(title, high * 1.05), small=small)
        for at in crack.inspections:
            made.draw("Inspection", [(at, 0), (at, made.y.high)], Pen(INK, 1.1, "1.5 3"))
        if crack.service and crack.service <= made.x.high:
            made.draw("End of the loading", [(crack.service, 0), (crack.service, made.y.high)], Pen(AMBER, 1.6))
        return made

    def level(on: Chart, name: str, value: float | None, unit: str, dash: str = "10 3 2 3") -> None:
        if value is not None and value <= on.y.high:
            on.draw(f"{name}, {with_unit(value, unit)}", [(0, value), (on.x.high, value)], Pen(RED, 1.4, dash))

    def course(points: Sequence[Point], unit: str) -> str:
        (_, first), (at, last) = points[0], points[-1]
        return f"from {with_unit(first, unit)} to {with_unit(last, unit)} after {with_unit(at, crack.life_unit)}"

    end = max((point.at for point in crack.life), default=0.0)
    plots = []
    if len(depths := series("depth")) > 1:
        growth = chart("Crack size, mm", max(depth for _, depth in depths))
        growth.draw("Crack size", depths, Pen(BLUE, 2.4))
        level(growth, "Fracture", crack.critical_depth, "mm")
        level(growth, "Collapse", crack.collapse_depth, "mm", "4 3")
        alternative = f"The crack goes {course(depths, 'mm')}."
        plots.append(Plot(growth.svg(alternative), "Crack size over life.", alternative))
    envelopes = {"Unstable growth": series("unstable_strength"), "Plastic collapse": series("plastic_strength")}
    if envelopes := {name: points for name, points in envelopes.items() if len(points) > 1}:
        tops = [max(stress for _, stress in points) for points in envelopes.values()]
        # A small crack's strength against fracture is far above anything that could govern.
        peak = crack.peak_stress or 0.0
        cap = 2.5 * min(tops) if len(tops) > 1 else 6 * peak or math.inf
        strength = chart("Strength, MPa", max(min(max(tops), cap), peak))
        for (name, points), pen in zip(envelopes.items(), (Pen(BLUE, 2.4), Pen(INK, 1.8, "7 4")), strict=False):
            strength.draw(name, points, pen)
        level(strength, "Peak stress", crack.peak_stress, "MPa")
        alternative = " ".join(f"{name}: the strength goes {course(it, 'MPa')}." for name, it in envelopes.items())
        caption = "Strength of the cracked joint over life. It fails where the lower line meets the peak stress."
        plots.append(Plot(strength.svg(alternative), caption, alternative))
    return plots
