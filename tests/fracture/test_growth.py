"""Integration against closed forms, and against plain sums written here."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kb_engine

PARIS = {"paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
few = settings(max_examples=25)


def between(low, high):
    return st.floats(low, high)


def crack(loading, joint=None, design=None, **keys):
    case = {"joint": joint or {}, "design": design or {}, "loading": loading, "crack": PARIS | keys}
    return kb_engine.crack(case).crack


def cycles_between(first, last, total, factor=1.0, m=3, constant=2.3e-13):
    """The closed form, with `total` for Δσ^m."""
    power = 1 - m / 2
    span = math.log(last / first)
    integral = first**power * (math.expm1(power * span) / power if power else span)
    return integral / (constant * total * (factor * math.sqrt(math.pi)) ** m)


def size_after(first, total, factor=1.0):
    return (first**-0.5 - 2.3e-13 * total * (factor * math.sqrt(math.pi)) ** 3 / 2) ** -2


@given(between(0.01, 20), between(1.001, 200), between(0.5, 3), between(5, 300), st.just(2.0) | between(1.5, 5))
def test_constant_factor(first, ratio, factor, stress, m):
    keys = {"depth": first, "final_depth": first * ratio, "geometry_factor": factor, "paris_m": m}
    found = crack({"stress_range": stress}, **keys).cycles_to_final_depth
    assert found == pytest.approx(cycles_between(first, first * ratio, stress**m, factor, m), rel=1e-6)


@few
@given(between(0.05, 2), between(3, 19.9), between(0.3, 4), between(0.3, 4))
def test_a_straight_m_curve_with_m_2(first, last, start, end):
    """∫ da / (a (p + q a)²) = ln(a / (p + q a)) / p² + 1 / (p (p + q a))."""
    slope = (end - start) / 20

    def integral(size):
        factor = start + slope * size
        return math.log(size / factor) / start**2 + 1 / (start * factor)

    curve = {"depths": [0, 20], "factors": [start, end]}
    found = crack({"stress_range": 50}, depth=first, final_depth=last, m_curve=curve, paris_m=2)
    assert found.cycles_to_final_depth == pytest.approx(
        (integral(last) - integral(first)) / (2.3e-13 * 50**2 * math.pi), rel=1e-6
    )


@few
@given(between(0.001, 0.95), between(4, 80))
def test_finite_width_to_the_far_side_with_m_2(ratio, thickness):
    """K² = (1.12 σ)² · 2t · tan(πa / 2t), whose inverse integrates to −ln sin."""
    found = crack({"stress_range": 50}, {"thickness": thickness}, depth=ratio * thickness, at_weld_toe=False, paris_m=2)
    expected = -math.log(math.sin(math.pi * ratio / 2)) / (2.3e-13 * (1.12 * 50) ** 2 * math.pi)
    assert found.cycles_to_failure == pytest.approx(expected, rel=1e-6)


@few
@given(between(2, 4.5), between(2, 6), between(30, 150))
def test_both_systems_of_units_agree(m, threshold, toughness):
    root, constant = math.sqrt(1000), 1e-7 / 20**m
    common = {"depth": 1.5, "geometry_factor": 1.12, "peak_stress": 200, "paris_m": m}
    metres = {"constants_in": "m", "paris_C": constant, "threshold": threshold, "toughness": toughness}
    millimetres = {"paris_C": constant * 1000 / root**m, "threshold": threshold * root, "toughness": toughness * root}
    one, other = (crack({"stress_range": 90}, **common, **units) for units in (metres, millimetres))
    for name in ("threshold_depth", "critical_depth", "cycles_to_failure"):
        assert getattr(one, name) == pytest.approx(getattr(other, name), rel=1e-9)
    assert one.critical_depth == pytest.approx(1000 * (toughness / (1.12 * 200)) ** 2 / math.pi, rel=1e-9)


@few
@given(st.lists(st.tuples(between(5, 120), between(1, 1000)), min_size=1, max_size=8))
def test_each_range_joins_in_at_its_own_threshold(blocks):
    blocks = [(130, 1), *blocks]
    joins = {stress: (190 / stress) ** 2 / math.pi for stress, _ in blocks}
    sizes = sorted({1, 30, *(size for size in joins.values() if 1 < size < 30)})
    passes = sum(
        cycles_between(first, last, sum(count * stress**3 for stress, count in blocks if joins[stress] <= first))
        for first, last in zip(sizes, sizes[1:], strict=False)  # noqa: RUF007
    )
    loading = {"spectrum": [{"stress_range": stress, "cycles": count} for stress, count in blocks], "period_years": 2}
    found = crack(loading, depth=1, final_depth=30, geometry_factor=1, threshold=190)
    assert found.years_to_final_depth == pytest.approx(2 * passes, rel=1e-6)
    assert found.cycles_to_final_depth == pytest.approx(passes * sum(count for _, count in blocks), rel=1e-6)


def test_the_order_of_periods_matters_with_a_threshold():
    heavy, light = {"stress_range": 150, "cycles": 1e5}, {"stress_range": 100, "cycles": 2e5}
    keys = {"depth": 1, "final_depth": 20, "geometry_factor": 1, "threshold": 190}
    first = crack({"periods": [heavy, light]}, **keys)
    assert first.end_depth == pytest.approx(size_after(1, 150**3 * 1e5 + 100**3 * 2e5), rel=1e-6)
    assert first.remaining_cycles == pytest.approx(cycles_between(first.end_depth, 20, 100**3), rel=1e-6)
    second = crack({"periods": [light, heavy]}, **keys)
    assert second.end_depth == pytest.approx(size_after(1, 150**3 * 1e5), rel=1e-6)
    assert second.remaining_cycles == pytest.approx(cycles_between(second.end_depth, 20, 150**3), rel=1e-6)


def test_the_last_period_carries_on_to_the_design_life():
    periods = [{"stress_range": stress, "cycles": 1e5, "period_years": 5} for stress in (80, 50)]
    loading = {"periods": periods, "scale": 0.9}
    found = crack(loading, design={"design_life_years": 30}, depth=1, final_depth=20, geometry_factor=1)
    assert (found.life_unit, found.service) == ("years", 30)
    assert found.end_depth == pytest.approx(size_after(1, 72**3 * 1e5 + 45**3 * 5e5), rel=1e-6)


@pytest.mark.parametrize(
    ("loading", "total"),
    [
        ({"max_stress": 40, "min_stress": -20, "cycles": 1e6}, 60**3 * 1e6),
        ({"history": [0, 100, 40, 60, 0], "repeats": 1e5}, (100**3 + 20**3) * 1e5),
        ({"equivalent_stress_range": 50}, 50**3 * 2e6),
        ({"standard_spectrum": {"kappa": 1, "max_stress_range": 60, "cycles": 1e6}}, 60**3 * 1e6),
        ({"traffic": {"spectrum": [{"stress_range": 30, "cycles": 4}], "crossings": 1e6}, "scale": 2}, 60**3 * 4e6),
    ],
)
def test_every_form_of_loading(loading, total):
    found = crack(loading, depth=0.5, final_depth=50, geometry_factor=1)
    assert found.end_depth == pytest.approx(size_after(0.5, total), rel=1e-6)


def test_compression_counts_only_where_welding_stresses_remain():
    loading, keys = {"max_stress": 40, "min_stress": -20, "cycles": 1e6}, {"depth": 1, "geometry_factor": 1}
    assert crack(loading, {"stress_relieved": True}, **keys).end_depth == pytest.approx(size_after(1, 40**3 * 1e6))
    assert crack(loading | {"max_stress": -5}, {"welded": False}, **keys).grows is False


def test_a_crack_comes_to_rest_where_the_factor_falls():
    curve = {"depths": [1, 4, 20], "factors": [2, 0.5, 0.5], "scale": "log"}
    found = crack({"stress_range": 80, "cycles": 1e12}, depth=1, final_depth=10, m_curve=curve, threshold=190)
    # M = 2 / a, so K = 160 √(π / a).
    assert found.end_depth == pytest.approx(math.pi * (160 / 190) ** 2, rel=1e-6)
    assert (found.grows, found.unlimited_life, found.cycles_to_final_depth) == (True, True, None)


def test_a_short_crack_stops_where_the_long_threshold_takes_over():
    keys = {"depth": 0.6, "final_depth": 8, "geometry_factor": 1, "threshold_from": "handbook", "local_stress_ratio": 0}
    assert crack({"stress_range": 60, "cycles": 1e9}, **keys).end_depth == pytest.approx(1)


def test_the_weld_toe_table_against_a_plain_sum():
    """L/t = 1 in tension, from Fig. 4.7.8 of the handbook; E(0.75) = 1.2110560."""
    ratios = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5]
    column = [4.341, 3.502, 2.636, 2.127, 1.715, 1.301, 1.173, 1.057, 1.0]
    edges = np.geomspace(0.1, 20, 400_001)
    sizes = (edges[1:] + edges[:-1]) / 2
    toe = np.interp(np.log(sizes / 20), np.log(ratios), column)
    intensity = 70 * 1.12 / 1.2110560 * toe * np.sqrt(40 * np.tan(np.pi * sizes / 40))
    joint = {"thickness": 20, "attachment_length": 20}
    found = crack({"stress_range": 70}, joint, depth=0.1, aspect_ratio=0.5, at_weld_toe=True)
    assert found.cycles_to_failure == pytest.approx(np.sum(np.diff(edges) / (2.3e-13 * intensity**3)), rel=1e-6)


@few
@given(between(0.1, 2), between(0.8, 1.5), between(0.05, 0.9))
def test_the_hand_method_is_exact_for_a_constant_factor(depth, factor, share):
    cycles = share * cycles_between(depth, 22, 20**3, factor)
    keys = {"depth": depth, "geometry_factor": factor, "toughness": 1401, "inspection_share": 0.1}
    size = size_after(depth, 20**3 * cycles, factor)
    interval = 0.1 * 2 / (2.3e-13 * (20 * factor * math.sqrt(math.pi)) ** 3 * math.sqrt(depth))
    for method in ("integrated", "linearised"):
        found = crack({"stress_range": 20, "cycles": cycles}, {"thickness": 22}, method=method, **keys)
        assert found.end_depth == pytest.approx(size, rel=1e-6)
        assert found.unstable_strength == pytest.approx(1401 / (factor * math.sqrt(math.pi * size)), rel=1e-6)
        assert found.cycles_to_failure == pytest.approx(cycles / share, rel=1e-6)
        assert found.inspections[:3] == pytest.approx([interval, 2 * interval, 3 * interval], rel=1e-6)
    assert [line.geometry_factor for line in found.segments] == pytest.approx([factor] * 3)


def test_the_governing_mode_and_where_it_changes():
    """600 (1 − a/t) = K / √(πa) is a cubic in √a."""
    roots = sorted(root.real**2 for root in np.roots([-600 / 22, 0, 600, -1401 / math.sqrt(math.pi)]) if root.real > 0)
    joint = {"thickness": 22, "tensile_strength": 600}
    found = crack({"stress_range": 20, "cycles": 2.6e8}, joint, depth=0.3, geometry_factor=1, toughness=1401)
    assert found.mode_changes == pytest.approx(roots, rel=1e-6)
    assert roots[0] < found.end_depth < roots[1]
    assert (found.governing_mode, found.residual_strength) == ("unstable growth", found.unstable_strength)
    for point in found.life:
        assert point.depth == pytest.approx(size_after(0.3, 20**3 * point.at), rel=1e-6)
        assert point.plastic_strength == pytest.approx(600 * (1 - point.depth / 22), abs=1e-6)


@pytest.mark.parametrize(
    ("code", "joint", "design", "total"),
    [
        ("en1993-1-9", {"category": 80}, {}, 80**3 * 2e6),
        (
            "en1993-1-9",
            {"category": 80},
            {"assessment_method": "safe_life", "consequence": "high"},
            (80 / 1.35) ** 3 * 2e6,
        ),
        ("en1993-1-9", {"detail": "8.4/6", "attachment_length": 60}, {}, 71**3 * 2e6),
        ("bs5400-10", {"category": "D"}, {"failure_probability": 0.5}, 3.99e12),
    ],
)
def test_the_crack_that_an_sn_life_implies(code, joint, design, total):
    case = {"code": code, "joint": joint | {"thickness": 22}, "design": design, "crack": PARIS | {"geometry_factor": 1}}
    result = kb_engine.crack(case)
    assert result.crack.depth == pytest.approx(size_after(22, -total), rel=1e-6)
    assert any("no probability" in warning for warning in result.warnings) == (code == "en1993-1-9")
