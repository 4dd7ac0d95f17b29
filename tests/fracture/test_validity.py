"""Loadings and joints for which the methods would give too long a life."""

import pytest
from support import asked

import kb_engine

CRACK = {"depth": 1, "geometry_factor": 1.12, "toughness": 1401, "peak_stress": 200, "constants_in": "mm"}
CRACK |= {"paris_C": 2.3e-13, "paris_m": 3}
LISTED = {"paris_C": None, "paris_m": None, "paris_of": "ferrite_pearlite"}
TOE = {"geometry_factor": None, "at_weld_toe": True}
LOADING = {"stress_range": 80, "cycles": 1e5}
ROAD = {"traffic_category": 4, "traffic_mix": "local", "influence_line": {"span_m": 32, "section_modulus": 9e7}}
CRANE = {"crane": {"crane_class": "S0", "phi_fat": 1.1, "stress_range": 100}}


def run(crack=None, joint=None, loading=LOADING, **design):
    joint = {"thickness": 22, "tensile_strength": 412, "attachment_length": 30} | (joint or {})
    return kb_engine.crack({"joint": joint, "crack": CRACK | (crack or {}), "loading": loading, "design": design})


def warns(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize("form", ["spectrum", "periods"])
def test_a_block_of_unknown_mean_hides_no_known_peak(form):
    blocks = [{"max_stress": 400, "min_stress": 390, "cycles": 10}, {"stress_range": 30, "cycles": 10}]
    result = run(loading={form: blocks})
    assert (result.outcome, result.crack.peak_stress) == ("fail", 400)
    assert run({"peak_stress": None}, loading={form: blocks}).outcome == "fail"
    assert run({"peak_stress": None, "depth": 0.5}, loading={form: blocks}).crack.peak_stress is None


def test_typical_lorries_cannot_show_that_a_crack_rests():
    loading = {"traffic": ROAD | {"model": "flm4"}}
    with_threshold, without = (run(crack, None, loading, design_life_years=10) for crack in ({"threshold": 150}, {}))
    assert with_threshold.crack.years_to_failure == without.crack.years_to_failure
    assert warns(with_threshold, "not the heaviest")


def test_an_equivalent_range_must_be_made_for_the_paris_exponent():
    bridge = {"traffic": ROAD | {"model": "flm3-lambda", "zone": "midspan", "heavy_lanes": 1}}
    for result in (run(loading=bridge, design_life_years=100), run({"paris_m": 4, "paris_C": 4e-16}, loading=CRANE)):
        assert (result.outcome, result.crack.cycles_to_failure) == ("not_covered", None)
        assert "single slope" in result.reasons[0]
    assert run(loading=CRANE).outcome == "pass"


@pytest.mark.parametrize(
    ("crack", "inside", "outside", "words"),
    [
        (TOE, {"type": "cruciform", "penetration": "full"}, {"type": "cruciform", "penetration": "none"}, "carry load"),
        (TOE, {"type": "transverse_attachment"}, {"type": "lap_joint"}, "carry load"),
        (LISTED, {"environment": "normal"}, {"environment": "seawater"}, "normal air"),
        (LISTED, {"temperature": 150}, {"temperature": 400}, "normal air"),
        (LISTED, {"yield_strength": 355}, {"yield_strength": 690, "tensile_strength": 770}, "200 to 552"),
        ({"threshold_from": "handbook", "local_stress_ratio": 0}, {}, {"environment": "corrosive"}, "normal air"),
        ({}, {"yield_strength": 235}, {"yield_strength": 200}, "twice the yield"),
    ],
)
def test_the_limits_of_the_data(crack, inside, outside, words):
    loading = {"stress_range": 450, "cycles": 10}
    assert run(crack, inside, loading).outcome == "pass"
    result = run(crack, outside, loading)
    assert (result.outcome, result.crack.cycles_to_failure) == ("not_covered", None)
    assert words in " ".join(result.reasons)


def test_a_cruciform_is_asked_its_penetration_unless_it_has_its_own_factor():
    assert "penetration" in asked(run(TOE, {"type": "cruciform"}))
    assert run({}, {"type": "cruciform"}).outcome == "pass"


def test_compression_counts_at_a_weld_toe():
    loading = {"max_stress": -10, "min_stress": -100, "cycles": 1e9}
    assert run(TOE, {"welded": False}, loading).outcome == "fail"
    assert run(TOE | {"at_weld_toe": False}, {"welded": False}, loading).outcome == "pass"


def test_what_is_left_out_is_said():
    tension = {"max_stress": 80, "min_stress": 0, "cycles": 1e5}
    for words, result in (
        ("no welding stress", run({"peak_stress": None}, loading=tension)),
        ("reaches into compression", run({"peak_stress": 50})),
        ("corrosion or heat", run(joint={"environment": "seawater"})),
    ):
        assert warns(result, words)
        assert not warns(run(), words)


def test_what_no_rule_applies_holds_back_the_verdict():
    for key, result in (
        ("crack.at_weld_toe", run(TOE | {"crack_type": "internal"})),
        ("design.gamma_Mf", run({"threshold": 190}, gamma_Mf=1.35)),
    ):
        assert result.outcome in ("not_covered", "fail")
        assert [item.key for item in result.unused if item.blocks] == [key]


def test_a_colder_plate_is_no_tougher():
    """Fig. 4.7.4 of the handbook has 141 MPa√m for 19.5 mm of WELDOX 420 at -40 °C."""
    result = run({"toughness": None, "toughness_of": "weldox_420", "lowest_temperature": -50}, {"thickness": 15})
    assert result.step("tested_toughness").value == 141


def test_a_peak_over_the_uncracked_strength_has_no_critical_size_to_tell():
    assert run({"peak_stress": 500}).crack.verdict.startswith("Even with no crack the section collapses")


def test_a_stud_takes_no_measured_crack():
    with pytest.raises(kb_engine.InputError, match="no account of a measured crack"):
        run({"static_strength": 400, "asymptotic_endurance": 4e6})
