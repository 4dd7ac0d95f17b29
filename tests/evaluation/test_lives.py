"""Life in years: under stresses together, and what remains of it."""

import pytest
from support import asked, check, constant

SAFE = {"gamma_Mf": 1.0}
JOINT = {"category": 80}


def yearly(stress_range, cycles, **more):
    return {**constant(stress_range, cycles), "period_years": 1, **more}


def test_life_is_the_year_in_which_the_interaction_reaches_one():
    loading = yearly(70, 4e4, shear={"stress_range": 85})
    result = check({**JOINT, "shear_category": 100}, loading, design_life_years=50, **SAFE)
    total = (70 / 80) ** 3 + 0.85**5
    assert (result.outcome, [site.life_years for site in result.sites]) == ("fail", pytest.approx([50 / total] * 2))


def test_remaining_life_and_damage_so_far():
    site = check(JOINT, yearly(80, 2e4), years_in_service=41, **SAFE).governing
    assert (site.life_years, site.remaining_life_years, site.damage_so_far) == pytest.approx((100, 59, 0.41))


def test_a_spent_life_fails_though_the_loading_is_for_one_year():
    result = check(JOINT, yearly(80, 1e5), years_in_service=30, **SAFE)
    assert (result.outcome, result.governing.remaining_life_years) == ("fail", pytest.approx(-10))


def test_damage_so_far_follows_the_periods_in_their_order():
    periods = [{**constant(80, 2e5), "period_years": 20}, {**constant(80, 8e5), "period_years": 20}]
    site = check(JOINT, {"periods": periods}, years_in_service=30, **SAFE).governing
    assert (site.damage_so_far, site.life_years, site.remaining_life_years) == pytest.approx((0.3, 65, 35))


def test_unlimited_life_has_no_remainder():
    site = check(JOINT, yearly(20, 1e5), years_in_service=30, **SAFE).governing
    assert (site.unlimited_life, site.remaining_life_years, site.damage_so_far) == (True, None, 0)


def test_years_in_service_need_a_period():
    assert asked(check(JOINT, constant(60, 1e6), years_in_service=30, **SAFE)) == ["period_years"]
