"""The λ method for road bridges (EN 1993-2, 9.5.2) and the classes of cranes (EN 1991-3, 2.12)."""

import pytest
from loading.load_cases import SPAN, blocks, loads_of, refusal, traced
from support import BS, asked, check

STATED = {"category": 80, "shear_category": 80}


def bridge(**more):
    facts = {"span_m": 45, "zone": "midspan", "heavy_lanes": 1, "mean_lorry_weight": 480, "crossings_per_year": 5e5}
    return {"traffic": {"model": "flm3-lambda", "stress_range": 30, **facts, **more}}


def bridge_result(life=100, **more):
    return check(STATED, bridge(**more), design_life_years=life)


def crane(**more):
    return {"crane": {"crane_class": "S3", "phi_fat": 1, "stress_range": 100, **more}}


def ranges(loading, **design):
    return {name: load.extremes.largest_range for name, load in loads_of(loading, **design).items()}


@pytest.mark.parametrize(
    ("zone", "span", "first", "largest"),
    [
        ("midspan", 10, 2.55, 2.5),
        ("midspan", 17.5, 2.475, 2.25),
        ("midspan", 25, 2.4, 2.0),
        ("midspan", 80, 1.85, 2.0),
        ("support", 10, 2.0, 1.8),
        ("support", 30, 1.7, 1.8),
        ("support", 80, 2.2, 2.7),
    ],
)
def test_the_corners_of_lambda_1_and_its_cap(zone, span, first, largest):
    result = bridge_result(zone=zone, span_m=span)
    assert (traced(result, "lambda_1"), traced(result, "lambda_max")) == pytest.approx((first, largest))
    assert result.governing.utilisation == pytest.approx(min(first, largest) * 30 / 80)
    assert result.evidence == "secondary"


@pytest.mark.parametrize("span", [9.99, 80.01])
def test_lambda_1_is_never_clamped(span):
    result = bridge_result(span_m=span)
    assert result.outcome == "not_covered"
    assert "span 10 ≤ L ≤ 80 m" in result.reasons[0]


@pytest.mark.parametrize(
    ("life", "printed"), [(50, 0.871), (60, 0.903), (70, 0.931), (80, 0.956), (90, 0.979), (120, 1.037)]
)
def test_lambda_3_and_no_second_scaling(life, printed):
    result = bridge_result(life, span_m=80)
    assert traced(result, "lambda_3") == pytest.approx(printed, abs=5e-4)
    assert result.governing.utilisation == pytest.approx(1.85 * printed * 30 / 80, rel=1e-3)


@pytest.mark.parametrize(("mix", "mean"), [("long_distance", 445.4), ("medium_distance", 407.0), ("local", 316.7)])
def test_lambda_2_from_the_category_and_mix(mix, mean):
    result = bridge_result(mean_lorry_weight=None, crossings_per_year=None, traffic_mix=mix, traffic_category=1)
    assert traced(result, "mean_lorry_weight") == pytest.approx(mean, abs=0.05)
    assert traced(result, "lambda_2") == pytest.approx(mean / 480 * 4**0.2, rel=2e-4)
    assert result.evidence == "unverified"


@pytest.mark.parametrize("lanes", [2, 3, 4])
def test_lambda_4_of_equal_lanes(lanes):
    others = {f"lane_{lane}_{name}": 1 for lane in range(2, lanes + 1) for name in ("flow", "effect")}
    assert traced(bridge_result(heavy_lanes=lanes, **others), "lambda_4") == pytest.approx(lanes**0.2)


def test_lambda_4_of_a_lighter_lane():
    result = bridge_result(heavy_lanes=2, lane_2_flow=0.1, lane_2_effect=0.5)
    assert traced(result, "lambda_4") == pytest.approx((1 + 0.1 / 32) ** 0.2)


def test_model_3_over_the_built_in_span_which_is_the_critical_length():
    loading = bridge(stress_range=None, span_m=None, influence_line={**SPAN, "span_m": 80, "section_modulus": 1e8})
    moment = 120 * (19.4 + 20 + 17 + 16.4)
    assert blocks(loading, design_life_years=100) == pytest.approx((1.85 * moment / 100, 2e6))


def test_the_bridge_questions():
    result = check(STATED, {"traffic": {"model": "flm3-lambda", "stress_range": 30}})
    expected = {"span_m", "zone", "traffic_mix", "traffic_category", "design_life_years", "heavy_lanes"}
    assert set(asked(result)) == expected


@pytest.mark.parametrize("index", range(10))
def test_crane_factors_follow_their_closed_form(index):
    found = ranges(crane(crane_class=f"S{index}", shear_stress_range=100), design_life_years=25)
    assert found["direct"] == pytest.approx(100 * 2 ** ((index - 7) / 3), abs=0.05)
    printed = {1: 43.6, 3: 57.5}.get(index)
    assert found["shear"] == pytest.approx(printed or 100 * 2 ** ((index - 7) / 5), abs=0.05)


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({"cycles_class": "U0", "load_class": "Q0"}, "S0"),
        ({"cycles_class": "U9", "load_class": "Q5"}, "S9"),
        ({"cycles_class": "U5", "load_spectrum_factor": 0.25}, "S3"),
        ({"working_cycles": 2e6, "load_spectrum_factor": 1}, "S7"),
        ({"working_cycles": 500_001, "load_spectrum_factor": 0.251}, "S5"),
    ],
)
def test_the_class_from_the_duty(duty, expected):
    result = check(STATED, crane(crane_class=None, **duty))
    assert (traced(result, "crane_class"), result.evidence) == (expected, "unverified")


@pytest.mark.parametrize("cycles", [1e4, 2e4, 5e4, 1e5, 2e5, 4e5, 8e5, 1.5e6, 3e6, 6e6])
def test_a_class_covers_its_duty_with_less_than_two_classes_to_spare(cycles):
    for factor in (0.025, 0.05, 0.1, 0.2, 0.4, 0.8):
        found = blocks(crane(crane_class=None, working_cycles=cycles, load_spectrum_factor=factor))[0]
        exact = 100 * (factor * cycles / 2e6) ** (1 / 3)
        assert exact <= found <= max(exact * 2 ** (2 / 3), 19.81)


def test_crane_questions_and_limits():
    assert set(asked(check(STATED, {"crane": {"stress_range": 50}}))) == {"crane_class", "phi_fat"}
    begun = crane(crane_class=None, phi_fat=None, working_cycles=1e6, phi_1=1.1)
    assert set(asked(check(STATED, begun))) == {"load_class", "phi_2"}
    assert check(STATED, crane(crane_class=None, working_cycles=9e6, load_class="Q1")).outcome == "not_covered"


def test_wheels_over_a_span_with_the_larger_dynamic_factor():
    wheels = {"wheels": {"loads": [100, 100], "spacings_m": [4]}, "influence_line": SPAN}
    loading = crane(stress_range=None, phi_fat=None, phi_1=1.1, phi_2=1.3, crane_class="S4", **wheels)
    assert blocks(loading) == pytest.approx((0.5 * 1.15 * 100 * (5 + 3), 2e6))
    assert "passage" not in " ".join(check(STATED, loading).warnings)
    loading["crane"]["influence_line"] = {**SPAN, "span_m": 2}
    assert "2 cycles" in " ".join(check(STATED, loading).warnings)


def test_each_place_takes_the_factor_of_its_stress():
    loading = {**crane(), "shear": crane(), "sites": {"toe": crane(shear_stress_range=100), "weld_shear": crane()}}
    expected = {"direct": 39.7, "shear": 57.5, "toe": 39.7, "toe_shear": 57.5, "weld_shear": 57.5}
    assert ranges(loading) == pytest.approx(expected)


def test_direct_and_shear_interact():
    result = check(STATED, crane(shear_stress_range=100))
    interaction = next(item for item in result.checks if item.id == "interaction")
    assert interaction.value == pytest.approx((39.7 / 80) ** 3 + (57.5 / 80) ** 5)
    assert result.evidence == "secondary"


def test_a_direct_stress_that_loads_a_shear_site_takes_the_larger_factor():
    result = check({"detail": "8.5/8"}, crane())
    assert traced(result, "equivalent_stress_range") == pytest.approx(57.5)
    assert "larger factor" in " ".join(result.warnings)


def test_other_slopes_get_a_safe_factor_or_none():
    between = check({"category": "B"}, crane(), BS)
    assert traced(between, "equivalent_stress_range") >= 100 * 2 ** ((3 - 7) / 4)
    assert check({"shear_category": "S"}, {"shear": crane()}, BS).outcome == "not_covered"


@pytest.mark.parametrize(
    ("loading", "message"),
    [
        (crane(crane_class="S10"), "not an option"),
        (crane(**{"class": "S1"}), "Did you mean 'crane_class'"),
        (crane(working_cycles=1e6), "not both"),
        (crane(phi_2=1.2), "not both"),
        (crane(phi_fat=0.5), "out of range"),
        (crane(stress_range=None), "give the stress_range"),
        (crane(influence_line=SPAN), "does not go with stress_range"),
        (crane(stress_range=None, influence_line=SPAN), "Give wheels"),
        (crane(model="flm4"), "no crane model"),
        ({"shear": crane(shear_stress_range=1)}, "given twice"),
        ({"periods": [crane(stress_range=None, shear_stress_range=1)]}, "real cycles"),
        (bridge(traffic_category=1), "not both"),
        (bridge(crossings=1e6), "does not go with"),
    ],
)
def test_bad_input(loading, message):
    assert message in refusal(loading)
