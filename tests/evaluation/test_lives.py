"""Life in years: under stresses together, and what remains of it."""

import pytest
from support import BSK, asked, check, constant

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


def test_stresses_together_spend_the_life_under_periods_too():
    def over_fifty_years(stress_range):
        return {"periods": [{**constant(stress_range, 2e6), "period_years": 50}]}

    loading = {**over_fifty_years(68), "shear": over_fifty_years(65)}
    result = check({**JOINT, "shear_category": 80}, loading, design_life_years=50, years_in_service=60, **SAFE)
    life = 50 / (0.85**3 + (65 / 80) ** 5)
    assert (result.outcome, result.governing.life_years) == ("fail", pytest.approx(life))


def test_the_life_under_a_criterion_that_is_no_damage_sum():
    loading = {**constant(50, 1e6), "period_years": 30, "shear": {"stress_range": 30}}
    joint = {"category": 71, "shear_category": 71}
    now = check(joint, loading, BSK, safety_class=2)
    (criterion,) = [item for item in now.checks if item.id == "interaction"]
    # Every stress ratio grows as the cube root of the cycles.
    life = 30 * (criterion.limit / criterion.value) ** 3
    later = check(joint, loading, BSK, safety_class=2, years_in_service=life + 1)
    assert (later.outcome, later.governing.life_years) == ("fail", pytest.approx(life, rel=2e-3))


@pytest.mark.parametrize(("years", "outcome"), [(20, "pass"), (30, "not_covered")])
def test_an_equivalent_range_covers_only_its_design_life(years, outcome):
    loading = {"crane": {"crane_class": "S3", "phi_fat": 1, "stress_range": 60}}
    assert check(JOINT, loading, design_life_years=25, years_in_service=years, **SAFE).outcome == outcome
