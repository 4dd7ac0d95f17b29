"""Solving for the value that just passes."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BS, BSK, EN, asked, case, constant, spectrum

import kb_engine
from kb_engine import InputError

FILLETS = {"type": "cruciform", "penetration": "none", "thickness": 20, "attachment_length": 40}


def solve(target, *args, variables=None, **design):
    return kb_engine.solve({**case(*args, **design), "variables": variables or {}}, target)


@pytest.mark.parametrize(("cycles", "expected"), [(2.5e5, 160), (2e6, 80), (1e9, 80 * 0.4 ** (1 / 3))])
def test_stress_range_follows_the_curve_down_to_the_fatigue_limit(cycles, expected):
    solution = solve("stress_range", {"category": 80}, {"cycles": cycles})
    assert (solution.value, solution.result.outcome) == (pytest.approx(expected, rel=1e-6), "pass")


@settings(max_examples=25)
@given(
    st.lists(st.tuples(st.floats(10, 100), st.floats(1e6, 1e8)), min_size=1, max_size=4),
    st.sampled_from([(EN, 71), (BSK, 71), (BS, "F")]),
)
def test_the_answer_passes_and_a_little_more_fails(blocks, stated):
    whole = case({"category": stated[1], "yield_strength": 690}, spectrum(*blocks), stated[0])
    solution = kb_engine.solve(whole, "stress_range")
    scale = solution.value / max(span for span, _ in blocks)
    assert kb_engine.check(solution.result.case).outcome == "pass"
    assert kb_engine.check({**whole, "loading": spectrum(*blocks, scale=scale * 1.0001)}).outcome == "fail"


def test_cycles():
    assert solve("cycles", {"category": 80}, {"stress_range": 100}).value == pytest.approx(1_024_000, rel=1e-6)
    assert solve("cycles", {"category": 80}, spectrum((160, 1), (80, 2))).value == pytest.approx(3 * 2e6 / 10, rel=1e-6)
    unlimited = solve("cycles", {"category": 80}, {"stress_range": 40})
    assert unlimited.value is None
    assert "unlimited" in unlimited.message


def test_the_yield_limit_is_asked_for_where_it_would_cap_the_answer():
    solution = solve("stress_range", {"category": 160}, {"cycles": 1e4})
    assert (solution.value, asked(solution.result)) == (None, ["yield_strength"])
    assert solve("stress_range", {"category": 160, "yield_strength": 355}, {"cycles": 1e4}).value == pytest.approx(
        532.5
    )


def test_category():
    assert solve("category", {}, constant(72, 2e6)).value == "80"
    assert solve("category", {}, constant(62, 2e6), BS).value == "F"
    assert solve("category", {}, {"shear": constant(85, 2e6)}).value == "90"
    none = solve("category", {}, constant(200, 2e6))
    assert (none.value, none.result.outcome) == (None, "fail")


def test_category_keeps_the_size_effect_of_the_joint():
    assert solve("category", {"detail": "8.3/11", "thickness": 60}, constant(72, 2e6)).value == "90"


def test_throat():
    solution = solve("throat", FILLETS, constant(45, 2e6))
    assert (solution.value, solution.bound) == (pytest.approx(45 * 20 / (2 * 36), rel=1e-6), "least")


def test_a_step_in_the_category_is_the_answer_where_it_decides():
    solution = solve("attachment_length", {"type": "longitudinal_attachment"}, constant(67, 2e6))
    assert (solution.value, solution.bound, solution.result.governing.category) == (80, "most", "71")


def test_a_thicker_plate_that_falls_into_a_lower_category_is_reported():
    """1110 / t passes 56 from t = 19.82, but past 20 the category is 50 and it takes 22.2."""
    joint = {"type": "cruciform", "penetration": "full", "attachment_length": 150}
    solution = solve("thickness", joint, constant("1110 / thickness", 2e6))
    ends = [end for stretch in solution.passing for end in stretch]
    assert ends[:3] == pytest.approx([1110 / 56, 20, 1110 / 50], rel=1e-6)
    assert (solution.value, solution.result.outcome) == (pytest.approx(1110 / 56, rel=1e-6), "pass")
    assert "rounding" in solution.message


def test_the_size_factor_moves_with_the_thickness():
    solution = solve("thickness", {"detail": "8.3/11"}, constant("3000 / thickness", 2e6))
    assert solution.value == pytest.approx((3000 / 80 / 25**0.2) ** 1.25, rel=1e-6)


def test_a_narrow_window_between_grid_points_is_found():
    solution = solve("x", {"category": 80}, constant("79 + 100 * abs(log(x / 7))", 2e6), variables={"x": 1})
    assert solution.value == pytest.approx(7 / 1.01005, rel=1e-4)


def test_it_says_so_where_no_value_passes():
    solution = solve("throat", FILLETS, constant(100, 2e6))
    assert (solution.value, solution.result.outcome) == (None, "fail")
    assert solution.message.startswith("No throat passes")


def test_an_unknown_target_gets_the_nearest_name():
    with pytest.raises(InputError, match="Did you mean 'throat'"):
        solve("thraot", FILLETS, constant(45))
