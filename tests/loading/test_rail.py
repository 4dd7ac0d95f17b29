"""The fatigue trains, and load model 71 with the λ method."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from loading.load_cases import SPAN, refusal, traced
from loading.stepping import damage, simple_moment, stepped
from support import asked, check, unread

from kb_engine.loading.envelope import extremes
from kb_engine.loading.influence import Line
from kb_engine.packs.catalog import open_catalog

MODELS = {rule.id: rule for rule in open_catalog().load_models()}
# Axles, weight in kN, length in m and speed in km/h of the twelve trains of EN 1991-2, Annex D.
TRAINS = [
    *((54, 6630, 262.10, 200), (44, 5300, 281.10, 160), (60, 9400, 385.52, 250), (30, 5100, 237.60, 250)),
    *((96, 21600, 270.30, 80), (76, 14310, 333.10, 100), (46, 10350, 196.50, 120), (46, 10350, 212.50, 100)),
    *((24, 2960, 134.80, 120), (32, 3600, 129.60, 120), (46, 11350, 198.50, 120), (46, 11350, 212.50, 100)),
]
STATED = {"category": 71}
LINE = {"span_m": 20, "section_modulus": 9e7}


def trains(mix="heavy", line=LINE, life=100, **more):
    loading = {"traffic": {"model": "rail-trains", "rail_mix": mix, "influence_line": line, **more}}
    return check(STATED, loading, design_life_years=life)


def by_lambda(line=LINE, life=100, **more):
    facts = {"rail_mix": "standard", "tracks": 1, "influence_line": line}
    return check(STATED, {"traffic": {"model": "lm71-lambda", **facts, **more}}, design_life_years=life)


@pytest.mark.parametrize("index", range(12))
def test_each_train_has_its_axles_weight_and_length(index):
    model = MODELS["rail-trains"]
    train, groups = model.fleet[index], model.trains[index].groups
    front = model.cars[groups[0].car].overhangs_m[groups[0].reversed]
    rear = model.cars[groups[-1].car].overhangs_m[not groups[-1].reversed]
    length = front + sum(train.axle_spacings_m) + rear
    found = (len(train.axle_loads), sum(train.axle_loads), length, train.sets["train_speed"])
    assert found == pytest.approx(TRAINS[index])


@pytest.mark.parametrize(
    ("mix", "a_day", "tonnes"), [("standard", 67, 24.95), ("heavy", 51, 24.78), ("light", 207, 25.49)]
)
def test_each_mix_has_its_trains_and_tonnage(mix, a_day, tonnes):
    result = trains(mix)
    assert traced(result, "crossings") == pytest.approx(a_day * 365 * 100)
    weight = sum(traced(result, f"trains_{number}") * TRAINS[number - 1][1] for number in (*range(1, 10), 11, 12))
    assert weight / 10 * 365 / 1e6 == pytest.approx(tonnes, abs=0.006)


@pytest.mark.parametrize(
    ("number", "length", "factor"), [(5, 5, 1.1896), (7, 10, 1.1828), (1, 20, 1.2627), (2, 40, 1.1320)]
)
def test_the_dynamic_factor(number, length, factor):
    result = trains("standard", determinant_length_m=length)
    (step,) = (step for step in result.trace if step.title.startswith(f"Dynamic factor: train {number} "))
    assert step.value == pytest.approx(factor, abs=6e-5)


def test_the_heavy_mix_equals_a_brute_force_sum():
    first, second = [2.2, 2.2, 6.9, 2.2, 2.2], [2.1, 2.1, 4.4, 2.1, 2.1]
    wagons = {"A": (70, 1.9, [6.5]), "B": (225, 1.8, [1.8, 12.8, 1.8]), "C": (225, 1.6, [1.8, 8, 1.8])}
    mix = [
        (6, 80, [(225, 2, second)] + [(225, 2, [1.8, 1.8, 5.7, 1.8, 1.8])] * 15),
        (13, 100, [(225, 2, second)] + [wagons[name] for name in "AABACCABBBAACCABCAACCB"]),
        (16, 120, [(225, 1.4, first)] + [(250, 1.5, [2, 11, 2])] * 10),
        (16, 100, [(225, 1.4, first)] + [(250, 2.1, [5.5])] * 20),
    ]
    expected = 0
    for a_day, speed, cars in mix:
        loads, places, start = [], [], 0
        for load, overhang, gaps in cars:
            places += list(start + overhang + np.cumsum([0, *gaps]))
            loads += [load] * (len(gaps) + 1)
            start = places[-1] + overhang
        k = speed / 3.6 / 160
        factor = 1 + (k / (1 - k + k**4) + 0.28 * np.exp(-1.44)) / 2
        history = stepped(lambda at: simple_moment(at, 12, 6), 12, loads, np.diff(places))
        expected += a_day * 365 * 100 * damage(history * factor / 30, 71)
    result = trains(line={"span_m": 12, "section_modulus": 3e7})
    assert result.governing.damage == pytest.approx(expected, rel=1e-6)
    assert not result.unused


def test_the_determinant_length_follows_from_a_beam_or_is_asked():
    beam = {"spans_m": [20, 30, 25], "position_m": 20, "section_modulus": 9e7}
    assert traced(trains(line=beam), "determinant_length_m") == pytest.approx(1.3 * 25)
    points = {"points": [[0, 0], [4, 0.1], [8, 0]], "effect": "stress"}
    assert set(asked(trains(None, points))) == {"determinant_length_m", "rail_mix"}
    assert set(asked(by_lambda(points, tracks=None))) == {"determinant_length_m", "span_m", "tracks"}


def test_more_tonnage_is_more_trains_and_light_trains_never_give_unlimited_life():
    line = LINE | {"section_modulus": 1.1e8}
    usual = trains(line=line).governing
    assert usual.largest_range < 71 * 0.737
    assert usual.damage > 0
    assert trains(line=line, million_tonnes_per_year=50).governing.damage == pytest.approx(2 * usual.damage)


def test_the_lambda_method_by_hand():
    axles = 250 * (5 + 4.2 + 4.2 + 3.4)
    spread = 80 * (7.6**2 + 6.0**2) / 4
    dynamic = 1.44 / (20**0.5 - 0.2) + 0.82
    result = by_lambda(life=120, million_tonnes_per_year=30)
    assert traced(result, "load_range") == pytest.approx((axles + spread) / 90, rel=2e-3)
    assert result.governing.largest_range == pytest.approx(traced(result, "load_range") * dynamic * 0.67 * 1.04 * 1.04)
    assert not result.unused


def test_a_second_track_never_lowers_the_range():
    one = by_lambda().governing.largest_range
    assert by_lambda(tracks=2, one_track_ratio=0.6).governing.largest_range == pytest.approx(one * 0.72 / 0.6)
    assert unread(by_lambda(one_track_ratio=0.6)) == ["loading.traffic.one_track_ratio"]


def test_the_limits_of_the_lambda_method():
    short = by_lambda({"span_m": 1, "section_modulus": 9e7})
    assert (traced(short, "rail_damage_equivalence"), traced(short, "dynamic_factor_2")) == (1.4, 1.67)
    for result in (by_lambda(rail_mix="heavy"), by_lambda(life=130), by_lambda(LINE | {"span_m": 101})):
        assert result.outcome == "not_covered"
    assert "lm71-lambda" in refusal({"traffic": {"model": "lm71", "crossings": 1, "influence_line": SPAN}})


@settings(max_examples=40)
@given(
    points=st.lists(st.tuples(st.integers(0, 30), st.integers(-9, 9)), min_size=2, max_size=7, unique_by=lambda p: p[0])
)
def test_load_model_71_is_placed_as_small_steps_find(points):
    positions, ordinates = np.array(sorted(points), float).T
    at = (np.arange(-3000, 9000) + 0.5) / 200
    found = extremes(Line(positions, ordinates), MODELS["lm71"].vehicles[0], backward=False)
    for sign, extreme in zip((-1, 1), found, strict=True):
        adverse = np.maximum(sign * np.interp(at, positions, ordinates, left=0, right=0), 0)
        axles = sum(np.roll(adverse, 320 * index) for index in range(4))
        area = np.cumsum(adverse) / 200
        clear = (np.roll(area, -160) - np.roll(area, 1120))[1200:-200]
        best = (250 * axles[1200:-200] + 80 * (area[-1] - clear)).max()
        assert sign * extreme == pytest.approx(best, rel=5e-3, abs=15)
