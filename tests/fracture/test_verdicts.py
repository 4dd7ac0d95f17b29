"""Outcomes, the rules' tables, and bad input."""

import math

import pytest
from support import asked, run_cli

import kb_engine
from kb_engine import InputError

GROWING = {"depth": 1, "geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
JUDGED = GROWING | {"toughness": 1401, "peak_stress": 200}
LOADING = {"stress_range": 80, "cycles": 1e5}
PLATE = {"thickness": 22, "tensile_strength": 412}
TOE = {"geometry_factor": None, "at_weld_toe": True}
LIVES = ("cycles_to_final_depth", "cycles_to_failure", "remaining_cycles")


def run(crack, joint=None, loading=LOADING, **more):
    return kb_engine.crack({"joint": joint or {}, "crack": crack, "loading": loading, **more})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"depth": 22}, "through the section"),
        ({"depth": 30}, "through the section"),
        ({"depth": 11, "crack_type": "internal"}, "through the section"),
        ({"depth": 13}, "critical size of 12.45 mm: it runs"),
        ({"depth": (1401 / (1.12 * 200)) ** 2 / math.pi}, "it runs"),
        ({"depth": 11.5}, "critical size of 11.32 mm: the section collapses"),
        ({"depth": 8, "final_depth": 5}, "reached its final depth"),
        (
            {"depth": 9, "toughness": 700, "geometry_factor": None, "m_curve": {"depths": [0, 8], "factors": [1, 1]}},
            "it runs",
        ),
    ],
)
def test_a_crack_past_a_limit_fails_in_words(changes, words):
    result = run(JUDGED | {"final_depth": 21} | changes, PLATE)
    assert result.outcome == "fail"
    assert words in result.crack.verdict
    assert [getattr(result.crack, name) for name in LIVES] == [None] * 3


def test_the_verdict_turns_where_life_runs_out():
    life = 2 * (1 - (22 * (1 - 200 / 412)) ** -0.5) / (2.3e-13 * (1.12 * 80 * math.sqrt(math.pi)) ** 3)
    short, long = (run(JUDGED, PLATE, LOADING | {"cycles": life * share}) for share in (0.9999, 1.0001))
    assert (short.outcome, long.outcome) == ("pass", "fail")
    assert (long.crack.end_depth, long.crack.residual_strength, long.crack.remaining_cycles) == (None, None, None)


def test_a_final_depth_past_the_critical_size_has_no_life():
    result = run(JUDGED | {"final_depth": 15})
    assert result.crack.cycles_to_final_depth is None
    assert any("never reached" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("crack", "joint", "question"),
    [
        (JUDGED | {"toughness": None}, PLATE, "toughness"),
        (JUDGED | {"paris_C": None}, PLATE, "paris_C"),
        (JUDGED | {"geometry_factor": None}, PLATE, "at_weld_toe"),
        (JUDGED | TOE, PLATE, "attachment_length"),
        (JUDGED | {"depth": None}, PLATE, "depth"),
        (JUDGED, {"tensile_strength": 412}, "thickness"),
        (JUDGED, {"thickness": 22, "yield_strength": 250}, "tensile_strength"),
        (JUDGED | {"threshold_from": "handbook"}, PLATE, "yield_strength"),
        (JUDGED | {"peak_stress": None, "final_depth": 8}, PLATE, "peak_stress"),
        ({}, {}, "depth"),
    ],
)
def test_no_pass_while_a_deciding_fact_is_unknown(crack, joint, question):
    result = run(crack, joint)
    assert result.outcome == "needs_facts"
    assert question in asked(result)


@pytest.mark.parametrize(
    ("crack", "joint", "words"),
    [
        (TOE | {"depth": 0.01}, {"attachment_length": 22}, "Fig. 4.7.8"),
        (TOE, {"attachment_length": 200}, "Fig. 4.7.8"),
        ({"geometry_factor": None, "m_curve": {"depths": [2, 20], "factors": [1, 1]}}, {}, "covers cracks of 2 to 20"),
        ({"geometry_factor": None, "m_curve": {"depths": [0, 1.05], "factors": [1, 1]}}, {}, "leaves the M-curve"),
        ({"toughness": None, "toughness_of": "s275jr", "lowest_temperature": 0}, {}, "No test is printed"),
        ({"paris_C": None, "paris_m": None, "paris_of": "s355n", "percentile": 95}, {}, "Only the mean"),
        ({"paris_m": 2.9, "method": "linearised"}, {}, "exponent is 3"),
        ({"depth": None}, {"category": "C"}, "slope 3"),
        ({"depth": None, "paris_m": 3.2}, {"category": "D"}, "exponent must be 3"),
    ],
)
def test_nothing_is_carried_past_its_range(crack, joint, words):
    result = run(JUDGED | crack, PLATE | joint, code="bs5400-10")
    assert result.outcome == "not_covered"
    assert words in " ".join(result.reasons)


def test_without_a_limit_nothing_passes():
    assert run(GROWING, {"thickness": 22}).outcome == "resolved"
    assert run(GROWING, {"thickness": 22}, LOADING | {"cycles": 1e8}).outcome == "fail"
    assert run(GROWING | {"final_depth": 8}).outcome == "pass"
    assert (
        run({"depth": 1, "geometry_factor": 1, "toughness_of": "a36", "peak_stress": 99}, loading=None).outcome
        == "resolved"
    )


def test_a_growing_crack_has_no_unlimited_life():
    crack = {"depth": 2.6, "geometry_factor": 1.12, "peak_stress": 590, "toughness": 60, "threshold": 6}
    result = run(crack | {"constants_in": "m"}, loading={"stress_range": 60})
    assert (result.outcome, result.crack.grows) == ("fail", True)


def test_the_loading_can_raise_the_peak_and_hides_nothing():
    result = run(JUDGED, PLATE, {"max_stress": 400, "min_stress": 390, "cycles": 10, "shear": {"stress_range": 9}})
    assert (result.outcome, result.crack.peak_stress) == ("fail", 400)
    assert [item.key for item in result.unused if item.blocks] == ["loading.shear"]
    equivalent = run(JUDGED | {"threshold": 190}, PLATE, {"equivalent_stress_range": 20})
    assert equivalent.crack.grows


@pytest.mark.parametrize(
    ("crack", "joint", "step", "expected"),
    [
        # Formula 4.7.7, with R = (355 − 80) / 355 for a weld.
        ({"depth": 2}, {"yield_strength": 355}, "start.handbook_threshold", 6 - 4.5 * 275 / 355),
        ({"depth": 2, "local_stress_ratio": 0.95}, {}, "start.handbook_threshold", 2),
        ({"depth": 2, "local_stress_ratio": -1}, {}, "start.handbook_threshold", 6),
        ({"depth": 0.9, "local_stress_ratio": 0}, {}, "start.handbook_threshold", 2),
        # Formulas 4.7.8 and 4.7.3.
        ({"charpy_energy": 27}, {}, "charpy_toughness", 11.76 * 27**0.66),
        ({"charpy_energy": 100}, {}, "charpy_toughness", 54.40 * 100**0.26),
        ({"toughness": 1401}, {"yield_strength": 250}, "valid_size", 2.5 * (1401 / 250) ** 2),
        ({"toughness_of": "weldox_420", "lowest_temperature": -50}, {}, "tested_toughness", 150),
        # Formulas 4.7.9 and 4.7.10.
        ({"paris_of": "structural", "percentile": 99.5}, {}, "growth_constant", 23.4e-12 / 10**1.5),
        ({"paris_of": "dc04", "percentile": 50}, {}, "growth_constant", 0.091e-12 / 10 ** (1.5 * 4.19 - 3)),
        # Cells of Fig. 4.7.8.
        (TOE | {"depth": 0.4, "weld_width": 10}, {}, "start.toe_factor", 1.423),
        (TOE | {"depth": 0.1, "loaded_in": "bending"}, {"attachment_length": 14}, "start.toe_factor", 2.158),
        # A circular buried crack has 2/π; a through crack has Irwin's tangent.
        (
            {"geometry_factor": None, "crack_type": "internal", "aspect_ratio": 1, "depth": 0.001},
            {},
            "start.magnification",
            2 / math.pi,
        ),
        (
            {"geometry_factor": None, "crack_type": "through", "depth": 25},
            {"plate_width": 100},
            "start.magnification",
            math.sqrt(4 / math.pi),
        ),
        ({"tolerable_for": "fillet"}, {}, "tolerable_surface_depth", 0.07 * 20),
        ({"tolerable_for": "butt"}, {}, "tolerable_internal_height", 0.1 * 20),
    ],
)
def test_the_handbooks_data(crack, joint, step, expected):
    base = {"depth": 2, "geometry_factor": 1, "constants_in": "mm"}
    base |= {"threshold_from": "handbook"} if "threshold" in step else {}
    base |= {} if "paris_of" in crack else {"paris_of": "ferrite_pearlite"}
    result = run(base | crack, {"thickness": 20} | joint)
    assert result.step(step).value == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("steel", ["s235jr", "martensitic", "austenitic"])
def test_doubtful_constants_are_unverified(steel):
    result = run({"depth": 1, "final_depth": 8, "geometry_factor": 1, "paris_of": steel, "percentile": 50})
    assert result.evidence == "unverified"
    assert any("wrongly converted" in warning for warning in result.warnings)


@pytest.mark.parametrize("changes", [{"constants_in": "m"}, {"paris_C": 3.9e-12}, {"threshold": 6}, {"toughness": 60}])
def test_a_constant_in_the_wrong_unit_is_flagged(changes):
    def flagged(crack):
        return any("check constants_in" in warning for warning in run(crack | {"final_depth": 8}).warnings)

    assert flagged(GROWING | changes)
    assert not flagged(GROWING)


LINES = [{"geometry_factor": 1, "intercept": 890, "down_to": 434}, {"geometry_factor": 1, "intercept": 500}]


@pytest.mark.parametrize(
    ("crack", "loading", "words"),
    [
        ({"constants_in": None}, {}, "has no unit"),
        ({"constants_in": "inch"}, {}, "not an option"),
        ({"constants_in": "m"}, {}, "crack.toughness: is not plausible"),
        ({"dept": 1}, {}, "Did you mean 'depth'"),
        ({"thickness": 1}, {}, "belongs under joint"),
        ({"depth": -1}, {}, "crack.depth"),
        ({"depth": float("nan")}, {}, "finite"),
        ({"charpy_energy": 27}, {}, "not both"),
        ({"geometry_factor": None, "m_curve": {"depths": [2, 1], "factors": [1, 1]}}, {}, "must rise"),
        ({"segments": LINES}, {}, "where the line before ends"),
        ({"inspection_loss": 0.001}, {}, "over 500 inspections"),
        ({}, {"sites": {"root": {"stress_range": 5}}}, "loading.sites"),
        ({}, {"cycles": 0}, "has no cycles"),
    ],
)
def test_bad_input(crack, loading, words):
    with pytest.raises(InputError) as error:
        run(JUDGED | crack, PLATE, LOADING | loading)
    assert words in str(error.value)


def test_a_case_without_a_crack_is_bad_input():
    ran = run_cli("crack", "--set", "thickness=20")
    assert ran.status == 2
    assert "crack: is missing" in ran.err


@pytest.mark.parametrize("thickness", [1e-9, 1e-3, 0.5, 1.0001, 1000])
def test_absurd_thicknesses_give_a_verdict(thickness):
    crack = JUDGED | TOE | {"peak_stress": "min(5000 / thickness, 1e5)", "final_depth": "8 * depth"}
    result = run(crack, PLATE | {"thickness": thickness, "attachment_length": "thickness"}, LOADING | {"cycles": 1e4})
    assert result.outcome == ("pass" if thickness == 1000 else "fail")


def test_the_stud_envelope():
    """Equation 2.41 of the thesis: Ne / Nf = 1 − Pm / Ps."""
    stud = {"static_strength": 400, "asymptotic_endurance": 4e6, "peak_stress": 280}
    result = run(stud, loading={"stress_range": 100, "cycles": 1e6})
    assert (result.outcome, result.crack.residual_strength) == ("pass", 300)
    assert result.crack.cycles_to_failure == pytest.approx(1.2e6)
    assert result.step("needed_static_strength").value == pytest.approx(280 / 0.75)
    assert run(stud, loading={"stress_range": 100, "cycles": 5e6}).outcome == "fail"
    mixed = {"spectrum": [{"stress_range": 100, "cycles": 1}, {"stress_range": 50, "cycles": 1}]}
    assert run(stud, loading=mixed).outcome == "not_covered"
