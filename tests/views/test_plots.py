import math
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BS, BSK, EN, check, spectrum

from kb_engine.views.drawing import AMBER, BLUE
from kb_engine.views.plots import damage_plot, sn_plot

SVG = "{http://www.w3.org/2000/svg}"


def read_off(plot, colour):
    """A line's points in cycles and MPa, by the plot's own labelled ticks."""
    root = ElementTree.fromstring(plot.svg)
    texts = {text.text: text for text in root.iter(f"{SVG}text")}
    x5, x7 = (float(texts[name].get("x")) for name in ("10⁵", "10⁷"))
    y20, y200 = (float(texts[name].get("y")) - 4 for name in ("20", "200"))
    line = next(it for it in root.iter(f"{SVG}polyline") if it.get("stroke") == colour)
    points = [map(float, pair.split(",")) for pair in line.get("points").split()]
    return [(1e5 * 100 ** ((x - x5) / (x7 - x5)), 20 * 10 ** ((y - y20) / (y200 - y20))) for x, y in points]


def test_the_design_curve_and_spectrum_read_off_the_axes_as_the_code_gives_them():
    plot = sn_plot(check({"category": 80}, spectrum((30, 9e6), (90, 1e5)), gamma_Mf=1.25, gamma_Ff=1.1).governing)
    limit = 80 / 1.25 * (2 / 5) ** (1 / 3)
    knee, cut_off = read_off(plot, BLUE)[1:3]
    assert knee == pytest.approx((5e6, limit), rel=0.01)
    assert cut_off == pytest.approx((1e8, limit * (5 / 100) ** (1 / 5)), rel=0.01)
    stairs = read_off(plot, AMBER)
    assert stairs[1] == pytest.approx((1e5, 99), rel=0.01)
    assert stairs[3] == pytest.approx((9.1e6, 33), rel=0.01)


def test_damage_bars_are_in_proportion():
    root = ElementTree.fromstring(damage_plot(check({"category": 71}, spectrum((100, 1e4), (200, 1e4))).governing).svg)
    high, low = (float(bar.get("width")) for bar in root.iter(f"{SVG}rect") if bar.get("fill") == BLUE)
    assert high / low == pytest.approx(2**3, rel=0.01)


blocks = st.tuples(st.just(0) | st.floats(1e-6, 300), st.just(0) | st.floats(1e-3, 1e15))


@given(st.lists(blocks, min_size=1, max_size=25), st.sampled_from([(EN, "36*"), (BSK, "63"), (BS, "F2")]))
def test_any_spectrum_gives_well_formed_plots_with_a_text_alternative(loading, stated):
    site = check({"category": stated[1]}, spectrum(*loading), code=stated[0]).governing
    for plot in [sn_plot(site), *([damage_plot(site)] if site.blocks else [])]:
        root = ElementTree.fromstring(plot.svg)
        assert root.find(f"{SVG}title").text == plot.alternative
        figures = (it for line in root.iter(f"{SVG}polyline") for it in line.get("points").replace(",", " ").split())
        assert all(math.isfinite(float(figure)) for figure in figures)
