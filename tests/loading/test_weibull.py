"""The Weibull loading, against the closed form in incomplete gamma functions."""

import csv
import math
import random
from itertools import pairwise

import pytest
from support import BS, BSK, EN, case, check

import kb_engine
from kb_engine.batching import arrays
from kb_engine.case.layers import lay, parse_settings
from kb_engine.case.source import read_case
from kb_engine.packs.catalog import open_catalog

LIMIT = 80 * 0.4 ** (1 / 3)
CURVES = {
    # Category, and for each line from the top: slope, N·Δσ^m, and the range at which it ends.
    EN: (80, [(3, 2e6 * 80**3, LIMIT), (5, 5e6 * LIMIT**5, LIMIT * 0.05**0.2)]),
    BS: ("D", [(3, 1.52e12, 1.52e5 ** (1 / 3)), (5, 1e7 * 1.52e5 ** (5 / 3), 0)]),
}


def lower_gamma(s, x):
    """By its series, whose terms are all positive."""
    if x > 500:
        return math.gamma(s)
    return math.fsum(
        math.exp((s + k) * math.log(x) - x + math.lgamma(s) - math.lgamma(s + k + 1)) for k in range(900) if x
    )


def closed_form(lines, shape, peak, cycles):
    scale = peak / math.log(cycles) ** (1 / shape)
    ends = pairwise([math.inf, *((end / scale) ** shape for *_, end in lines)])
    return cycles * sum(
        scale**m / constant * (lower_gamma(1 + m / shape, top) - lower_gamma(1 + m / shape, bottom))
        for (m, constant, _), (top, bottom) in zip(lines, ends, strict=True)
    )


def weibull(shape=0.8, peak=200, cycles=1e8, **more):
    return {"weibull": {"shape": shape, "max_stress_range": peak, "cycles": cycles}, **more}


def damage(loading, code=EN, **design):
    return check({"category": CURVES[code][0], "yield_strength": 900}, loading, code, **design).governing.damage


@pytest.mark.parametrize("code", CURVES)
def test_the_sum_is_the_closed_form(code):
    dice = random.Random(code)
    for _ in range(25):
        numbers = dice.uniform(0.3, 3), dice.uniform(50, 500), 10 ** dice.uniform(3, 9)
        assert damage(weibull(*numbers), code) == pytest.approx(closed_form(CURVES[code][1], *numbers), rel=1e-6)


@pytest.mark.parametrize("code", CURVES)
def test_a_batch_sums_it_as_exactly_and_on_arrays(code, tmp_path, monkeypatch):
    dice, calls = random.Random(code), []
    rows = [(dice.uniform(0.3, 3), dice.uniform(50, 200), 10 ** dice.uniform(3, 9)) for _ in range(40)]
    (tmp_path / "in.csv").write_text("shape,max_stress_range,cycles\n" + "".join(f"{a},{b},{c}\n" for a, b, c in rows))
    for_each = arrays._for_each
    monkeypatch.setattr(arrays, "_for_each", lambda load, checks: calls.append(checks) or for_each(load, checks))
    kb_engine.batch(tmp_path / "in.csv", case({"category": CURVES[code][0]}, weibull(), code), tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        found = [float(row["damage"]) for row in csv.DictReader(file)]
    assert found == pytest.approx([closed_form(CURVES[code][1], *row) for row in rows], rel=1e-5)
    assert calls == [40]


@pytest.mark.parametrize(("code", "category"), [(EN, 80), (BSK, 80), (BS, "D")])
@pytest.mark.parametrize("peak", [2, 25, 45])
def test_no_fatigue_limit_holds_for_its_tail(code, category, peak):
    joint, loading = {"category": category}, weibull(peak=peak, period_years=20)
    site = check(joint, loading, code, below_fatigue_limit="unlimited").governing
    assert not site.unlimited_life
    assert site.damage == check(joint, loading, code, below_fatigue_limit="count").governing.damage
    assert site.damage > 0 or peak == 2


def test_more_time_is_more_of_the_same_distribution():
    once = closed_form(CURVES[EN][1], 0.8, 200, 1e8)
    assert damage(weibull(repeats=3)) == pytest.approx(3 * once)
    assert damage(weibull(period_years=20), design_life_years=50) == pytest.approx(2.5 * once)
    assert damage(weibull(peak=100, scale=2)) == pytest.approx(once)
    longer = check({"category": 80}, weibull(repeats=100)).governing
    assert longer.largest_range == pytest.approx(200 * (10 / 8) ** (1 / 0.8))
    assert kb_engine.solve(case({"category": 80}, weibull()), "cycles").value == pytest.approx(1e8 / once, rel=1e-5)


def test_periods_are_summed_exactly_and_keep_their_largest_range():
    periods = [weibull(peak=50, period_years=10), weibull(1.1, 90, period_years=10), weibull(peak=400, period_years=5)]
    site = check({"category": 80}, {"periods": periods, "scale": 2}, design_life_years=15).governing
    lines = CURVES[EN][1]
    assert site.damage == pytest.approx(closed_form(lines, 0.8, 100, 1e8) + closed_form(lines, 1.1, 180, 1e8) / 2)
    assert site.largest_range == pytest.approx(180)


def test_with_shear_it_gives_the_principal_range():
    site = check({"category": "D"}, weibull(peak=150, shear=weibull(peak=100)), BS).governing
    assert site.largest_range == pytest.approx(200)
    assert site.damage == pytest.approx(closed_form(CURVES[BS][1], 0.8, 200, 1e8), rel=1e-4)


def test_solve_finds_the_range_at_which_the_closed_form_is_1():
    found = kb_engine.solve(case({"category": "D"}, weibull(peak="20 ksi"), BS), "stress_range")
    assert closed_form(CURVES[BS][1], 0.8, found.value, 1e8) == pytest.approx(1, rel=1e-4)
    assert found.result.case["loading"]["weibull"]["max_stress_range"] == pytest.approx(found.value)


def test_a_crack_grows_by_the_mean_cube_of_the_ranges():
    crack = {
        "depth": 0.5,
        "final_depth": 10,
        "geometry_factor": 1,
        "paris_C": 2e-13,
        "paris_m": 3,
        "constants_in": "mm",
    }
    cube = (200 / math.log(1e8) ** 1.25) ** 3 * math.gamma(1 + 3 / 0.8)
    life = 2 * (0.5**-0.5 - 10**-0.5) / (2e-13 * math.pi**1.5 * cube)
    result = kb_engine.crack({"crack": crack | {"threshold": 63}, "loading": weibull()})
    assert result.crack.cycles_to_final_depth == pytest.approx(life, rel=1e-4)
    assert any("no threshold" in text for text in result.warnings)


def test_bare_names_reach_it_and_another_form_replaces_it():
    def laid(*settings):
        return lay(read_case(case({"category": 80}, weibull())), parse_settings(settings), open_catalog())

    assert laid("shape=1", "cycles=1e7", "max_stress_range=90").data["loading"] == weibull(1, 90, 1e7)
    replaced = laid("stress_range=50", "cycles=1e6")
    assert replaced.data["loading"] == {"stress_range": 50, "cycles": 1e6}
    assert "Weibull" in replaced.notes[0]


@pytest.mark.parametrize("loading", [weibull(shape=0), weibull(cycles=1), weibull(peak=-1), weibull() | {"cycles": 9}])
def test_bad_numbers_are_refused(loading):
    with pytest.raises(kb_engine.InputError):
        damage(loading)


def test_no_stress_does_no_damage():
    assert damage(weibull(peak=0)) == 0


def test_compare_names_it_under_a_design_life_and_no_code_drops_its_highest_cycles():
    joint = {"category": 80, "yield_strength": 355}
    given = case(joint, weibull(period_years=20), BSK, design_life_years=25)
    compared = kb_engine.compare(given, [BSK, EN])
    assert all(name.startswith("Weibull distribution") for name in compared.loadings)
    assert not any("left out" in text for text in compared.results[0].warnings)
