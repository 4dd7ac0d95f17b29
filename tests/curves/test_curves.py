"""S-N curves and damage sums, against fatpack and closed forms."""

import fatpack
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check, constant, factor, spectrum

import kb_engine

CATEGORIES = st.sampled_from([36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160])
BLOCKS = st.lists(st.tuples(st.floats(1, 300), st.floats(1, 1e8)), min_size=1, max_size=40)
GAMMA = st.sampled_from([1, 1.15, 1.35])


@given(CATEGORIES, BLOCKS, GAMMA)
def test_direct_damage_equals_fatpack(category, blocks, gamma):
    expected = fatpack.TriLinearEnduranceCurve(category / gamma).find_miner_sum(np.array(blocks))
    site = check({"category": category}, spectrum(*blocks), gamma_Mf=gamma, below_fatigue_limit="count").governing
    assert site.damage == pytest.approx(expected, rel=1e-9, abs=1e-20)
    assert site.utilisation == pytest.approx(expected ** (1 / 3), rel=1e-9, abs=1e-9)
    assert sum(block.damage for block in site.blocks) == pytest.approx(expected, rel=1e-9, abs=1e-20)


@given(CATEGORIES, BLOCKS)
def test_single_slope_equals_fatpack(category, blocks):
    curve = fatpack.LinearEnduranceCurve(category)
    curve.m, curve.Nc = 3, 2e6
    site = check({"category": category}, spectrum(*blocks), curve_shape="single_slope").governing
    assert site.damage == pytest.approx(curve.find_miner_sum(np.array(blocks)), rel=1e-9)


@given(st.sampled_from([80, 100]), BLOCKS)
def test_shear_has_slope_five_and_a_cut_off(category, blocks):
    cut_off = (2 / 100) ** 0.2 * category
    expected = sum(cycles / 2e6 * (span / category) ** 5 for span, cycles in blocks if span >= cut_off)
    site = check({"shear_category": category, "yield_strength": 460}, {"shear": spectrum(*blocks)}).governing
    assert site.damage == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("category", "cycles"), [(71, 715_822), (80, 1_024_000), (90, 1_458_000), (112, 2_809_856)])
def test_published_lives_at_100_mpa(category, cycles):
    """From github.com/jmurgass99/steelfatigue."""
    assert check({"category": category}, constant(100)).governing.blocks[0].endurance == pytest.approx(cycles)


def test_published_knee_and_cut_off():
    """From github.com/Blueprints-org/blueprints."""
    curve = check({"category": 160}, constant(100)).governing.curve
    assert (curve.fatigue_limit, curve.cut_off) == pytest.approx((117.88901, 64.75411))
    assert check({"shear_category": 100}, constant(40)).governing.curve.cut_off == pytest.approx(45.73051)


def test_life_is_unlimited_only_while_every_range_is_under_the_limit():
    limit = 80 * 0.4 ** (1 / 3)
    under = check({"category": 80}, spectrum((limit * 0.999, 1e9), (40, 1e9), period_years=1))
    assert (under.outcome, under.governing.damage, under.governing.life_years) == ("pass", 0, None)
    assert under.governing.unlimited_life
    assert under.governing.fatigue_limit_ratio == pytest.approx(0.999)
    one_over = check({"category": 80}, spectrum((limit * 1.001, 1), (40, 1e9)))
    assert one_over.outcome == "fail"
    assert one_over.governing.damage == pytest.approx(1e9 / 5e6 * (40 / limit) ** 5)
    assert check({"category": 80}, spectrum((200, 0), (40, 1e9))).governing.unlimited_life


def test_partial_factors_lower_the_fatigue_limit():
    assert check({"category": 80}, constant(55, 1e8)).outcome == "pass"
    assert check({"category": 80}, constant(55, 1e8), gamma_Mf=1.15).outcome == "fail"
    assert check({"category": 80}, constant(55, 1e8), gamma_Ff=1.1).outcome == "fail"


def test_a_range_at_the_cut_off_counts():
    cut_off = 80 * 0.4 ** (1 / 3) * 0.05**0.2
    for span, damage in ((cut_off, 0.5), (cut_off * 0.9999, 0)):
        result = check({"category": 80}, constant(span, 5e7), below_fatigue_limit="count")
        assert result.governing.damage == pytest.approx(damage)


def test_studs_have_slope_eight_and_no_cut_off():
    assert check({"detail": "8.5/10"}, constant(20, 1e9)).governing.damage == pytest.approx(500 * (20 / 90) ** 8)


def test_lattice_joints_have_slope_five():
    joint = {"detail": "8.7/1", "chord_thickness": 6, "brace_thickness": 4, "pinned_analysis": False}
    site = check(joint, constant(50)).governing
    assert (site.strength, site.damage) == pytest.approx((67.5, 0.5 * (50 / 67.5) ** 5))


@pytest.mark.parametrize(
    ("starred", "raised", "limit"), [("36*", "40", 23.4), ("45*", "50", 29.2), ("56*", "63", 36.8)]
)
def test_a_starred_category_may_be_raised_with_its_limit_moved(starred, raised, limit):
    site = check({"category": starred}, constant(50), starred_alternative=True).governing
    assert (site.category, site.curve.fatigue_limit) == (raised, pytest.approx(limit, abs=0.05))
    assert check({"category": starred}, constant(50)).governing.category == starred


@pytest.mark.parametrize(("top", "bottom", "effective"), [(100, 20, 80), (100, -50, 130), (-20, -120, 60)])
def test_compression_counts_sixty_percent_only_without_welding_stresses(top, bottom, effective):
    loading = {"max_stress": top, "min_stress": bottom, "cycles": 2e6}
    for joint, span in (({"welded": False}, effective), ({"stress_relieved": True}, effective), ({}, top - bottom)):
        assert check({"category": 50, **joint}, loading).governing.utilisation == pytest.approx(span / 50)


def test_a_block_without_a_mean_gets_no_credit_for_compression():
    loading = {"spectrum": [{"max_stress": 0, "min_stress": -100, "cycles": 2e6}, constant(100, 2e6)], "scale": 1.5}
    assert check({"detail": "8.1/13"}, loading).governing.damage == pytest.approx(1.8**3 + 3**3)


def test_an_equivalent_range_knows_no_fatigue_limit():
    result = check({"category": 80}, {"equivalent_stress_range": 40}, gamma_Mf=1.35, gamma_Ff=1.1)
    assert result.governing.utilisation == pytest.approx(1.1 * 40 * 1.35 / 80)
    assert "(8.2)" in result.checks[0].ref


def test_a_check_passes_at_its_limit_and_fails_just_past_it():
    assert check({"category": 80}, constant(80 / 1.15, 2e6), gamma_Mf=1.15).outcome == "pass"
    assert check({"category": 80}, constant(80.0001, 2e6)).outcome == "fail"


def test_interaction_can_fail_two_stresses_that_pass_alone():
    loading = {"equivalent_stress_range": 72, "shear": {"equivalent_stress_range": 90}}
    result = check({"category": 80, "shear_category": 100}, loading)
    interaction = next(item for item in result.checks if item.id == "interaction")
    assert (result.outcome, interaction.value) == ("fail", pytest.approx(0.9**3 + 0.9**5))
    assert all(site.utilisation < 1 for site in result.sites)


def test_stress_concentration_raises_the_stress_and_shows_as_a_factor():
    result = check({"category": 80}, constant(50, 2e6), stress_concentration=1.4)
    assert (result.governing.utilisation, factor(result, "concentration_factor")) == pytest.approx((70 / 80, 1.4))


def test_the_yield_limit_asks_for_fy_only_where_it_can_matter():
    assert check({"category": 160}, constant(300, 1e3)).outcome == "pass"
    assert [item.fact for item in check({"category": 160}, constant(400, 1e3)).questions] == ["yield_strength"]
    outcomes = [check({"category": 160, "yield_strength": fy}, constant(400, 1e3)).outcome for fy in (235, 275)]
    assert outcomes == ["fail", "pass"]
    shear = check({"shear_category": 100, "yield_strength": 235}, constant(210, 1e3))
    assert (shear.outcome, shear.checks[0].limit) == ("fail", pytest.approx(1.5 * 235 / 3**0.5))


@given(BLOCKS, st.floats(1.001, 3), st.sampled_from([("en1993-1-9", 71), ("bsk", 125), ("bs5400-10", "C")]))
def test_more_stress_never_does_less_damage(blocks, scale, stated):
    def damage(times):
        case = {"code": stated[0], "joint": {"category": stated[1], "yield_strength": 355}, "design": {"gamma_Mf": 1}}
        return kb_engine.check({**case, "loading": spectrum(*blocks, scale=times)}).governing.damage

    assert damage(scale) >= damage(1)
