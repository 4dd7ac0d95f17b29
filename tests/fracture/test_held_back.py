"""What a case says must reach the verdict: years spent, the least peak, margins, and doubtful constants."""

import math
import random

import pytest
from support import asked

import kb_engine

PARIS = {"geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
CRACK = PARIS | {"depth": 1, "final_depth": 8}
IMPLIED = PARIS | {"final_depth": 15}
STUD = {"static_strength": 400, "asymptotic_endurance": 3e6, "peak_stress": 150}
PLATE = {"thickness": 20, "tensile_strength": 400}
CLASSED = {"category": 80, "thickness": 20}
LIGHT = {"stress_range": 80, "cycles": 1e4}
YEARLY = {"stress_range": 80, "cycles": 5e4, "period_years": 1}
EN, DNV = "en1993-1-9", "dnv-rp-c203"


def run(crack, loading=LIGHT, joint=None, design=None, **more):
    return kb_engine.crack({"joint": joint or {}, "design": design or {}, "crack": crack, "loading": loading, **more})


def blocked(result):
    return [item.key for item in result.unused if item.blocks]


def cycles_between(first, last, stress_range):
    return 2 * (first**-0.5 - last**-0.5) / (2.3e-13 * (1.12 * stress_range * math.sqrt(math.pi)) ** 3)


class TestYearsInService:
    @pytest.mark.parametrize(("years", "outcome"), [(30, "pass"), (80, "fail")])
    def test_they_are_spent_from_an_implied_crack(self, years, outcome):
        """Category 80 lasts 2 million cycles of 80 MPa: 40 years."""
        assert run(IMPLIED, YEARLY, CLASSED, {"years_in_service": years, "gamma_Mf": 1}, code=EN).outcome == outcome

    @pytest.mark.parametrize(("years", "outcome"), [(37, "pass"), (38, "fail")])
    def test_they_are_spent_from_a_stud(self, years, outcome):
        """3e6 · (1 − 150 / 400) cycles are 37.5 years."""
        assert run(STUD, YEARLY, design={"years_in_service": years}).outcome == outcome

    def test_they_are_spent_from_given_lines(self):
        lines = {"segments": [{"geometry_factor": 1, "intercept": 890}], "toughness": 1401, "peak_stress": 200}
        years = 690 / (2.3e-13 * math.pi * 1401 / 2 * 5e4 * 80**3)
        for share, outcome in ((0.99, "pass"), (1.01, "fail")):
            crack = PARIS | lines | {"geometry_factor": None}
            assert run(crack, YEARLY, design={"years_in_service": share * years}).outcome == outcome

    def test_they_need_a_loading_in_years(self):
        assert "period_years" in asked(run(STUD, design={"years_in_service": 80}))

    def test_a_measured_crack_starts_now(self):
        assert run(CRACK, YEARLY, design={"years_in_service": 80}).outcome == "pass"
        periods = {"periods": [YEARLY, YEARLY]}
        assert blocked(run(CRACK, periods, design={"years_in_service": 80})) == ["design.years_in_service"]


class TestLeastPeak:
    DEEP = PARIS | {"depth": 16, "toughness": 1900}

    @pytest.mark.parametrize("peak", [60, None])
    def test_a_range_reaches_half_of_itself(self, peak):
        result = run(self.DEEP | {"peak_stress": peak}, {"stress_range": 200, "cycles": 100}, PLATE)
        assert (result.outcome, result.crack.peak_stress) == ("fail", 100)

    def test_it_shows_a_failure_but_no_pass(self):
        crack, loading = CRACK | {"depth": 7.5, "final_depth": 9.9}, {"stress_range": 200, "cycles": 1000}
        assert run(crack, loading, {"thickness": 10, "tensile_strength": 360}).outcome == "fail"
        assert "peak_stress" in asked(run(CRACK | {"toughness": 1900}, joint=PLATE))

    def test_a_range_is_no_kinder_than_the_same_range_about_zero(self):
        dice = random.Random(1)
        for _ in range(25):
            span, peak = dice.uniform(50, 300), dice.choice([None, 20])
            crack = CRACK | {"depth": dice.uniform(8, 18), "final_depth": 19.9, "peak_stress": peak}
            crack |= {"toughness": 1900} if peak else {}
            loadings = ({"stress_range": span}, {"max_stress": span / 2, "min_stress": -span / 2})
            ranged, centred = (run(crack, loading | {"cycles": 100}, PLATE) for loading in loadings)
            assert (ranged.outcome == "fail") == (centred.outcome == "fail")

    @pytest.mark.parametrize(
        ("traffic", "peak"),
        [
            # 120 kN on the ordinates 4.4, 5, 2 and 1.4 m.
            ({"model": "flm3", "influence_line": {"span_m": 20, "section_modulus": 1e7}}, 120 * 12.8 / 10),
            ({"spectrum": [{"max_stress": 160, "min_stress": 150, "cycles": 1}]}, 160),
        ],
    )
    def test_traffic_gives_its_own_extreme(self, traffic, peak):
        crack = self.DEEP | {"depth": 13, "peak_stress": 100}
        result = run(crack, {"traffic": traffic | {"crossings": 1000}}, PLATE)
        assert (result.outcome, result.crack.peak_stress) == ("fail", pytest.approx(peak))

    @pytest.mark.parametrize("recorded", [False, True])
    def test_a_line_of_both_signs_gives_less_than_its_range(self, recorded, tmp_path):
        """One axle on two equal spans: 13/64 of PL under the load, and a range that is larger."""
        (tmp_path / "axles.csv").write_text("load 1 [kN],load 2 [kN],spacing 1 [m]\n100,20,25\n50,20,25\n")
        listed = [{"axle_loads": [100], "axle_spacings_m": []}]
        traffic = {"vehicles": {"file": str(tmp_path / "axles.csv")} if recorded else listed, "crossings": 10}
        traffic["influence_line"] = {"spans_m": [10, 10], "position_m": 5, "section_modulus": 2e6}
        result = run(CRACK | {"peak_stress": 10, "toughness": 1900}, {"traffic": traffic, "scale": 1.5}, PLATE)
        assert result.crack.peak_stress == pytest.approx(1.5 * 13 / 64 * 1000 / 2, rel=2e-3)

    @pytest.mark.parametrize("loading", [{"stress_range": 600}, {"max_stress": 0, "min_stress": -300}])
    @pytest.mark.parametrize("peak", [150, None])
    def test_a_stud_carries_shear_of_either_sign(self, loading, peak):
        result = run(STUD | {"peak_stress": peak}, loading | {"cycles": 1e6})
        assert (result.outcome, result.crack.peak_stress) == ("fail", 300)

    def test_a_section_that_yields_is_asked_its_strength(self):
        joint, crack = {"thickness": 20, "yield_strength": 355}, CRACK | {"final_depth": 19}
        loading = {"stress_range": 200, "cycles": 10}
        assert run(crack | {"depth": 14}, loading, joint).outcome == "pass"
        assert asked(run(crack | {"depth": 15}, loading, joint)) == ["tensile_strength"]


class TestStressRatio:
    @pytest.mark.parametrize("joint", [{"stress_relieved": True}, {"welded": False}])
    @pytest.mark.parametrize(("ratio", "open_range"), [(0.7, 100), (0, 100), (-1, 50), (-50, 10), (None, 10)])
    def test_it_limits_the_credit_for_compression(self, joint, ratio, open_range):
        result = run(CRACK | {"local_stress_ratio": ratio}, {"max_stress": 10, "min_stress": -90, "cycles": 1}, joint)
        assert result.crack.cycles_to_final_depth == pytest.approx(cycles_between(1, 8, open_range), rel=1e-5)

    def test_it_is_no_lower_than_that_of_the_loading(self):
        crack = CRACK | {"threshold_from": "handbook", "local_stress_ratio": 0}
        result = run(crack, {"max_stress": 250, "min_stress": 200, "cycles": 1e8})
        assert result.outcome == "fail"
        assert result.step("start.handbook_threshold").value == pytest.approx(6 - 4.5 * 0.8)


class TestMargins:
    @pytest.mark.parametrize(("code", "margin"), [(DNV, 10), (None, 10), (EN, 1)])
    def test_a_margin_on_life_divides_it(self, code, margin):
        result = run(CRACK, LIGHT | {"cycles": 1e6}, design={"dff": 10}, code=code)
        assert result.crack.cycles_to_final_depth == pytest.approx(cycles_between(1, 8, 80) / margin, rel=1e-5)
        assert result.outcome == ("pass" if margin == 1 else "fail")

    def test_a_stud_takes_it(self):
        assert run(STUD, design={"dff": 3}).crack.cycles_to_failure == pytest.approx(1e6 * (1 - 150 / 400))

    def test_an_implied_crack_takes_it_once(self):
        joint = {"category": "E", "thickness": 20, "environment": "normal"}
        one, three = (run(IMPLIED, LIGHT, joint, {"dff": dff}, code=DNV).crack.cycles_to_failure for dff in (1, 3))
        assert one / three == pytest.approx(3, rel=1e-4)

    def test_the_choices_of_an_sn_check_stay_quiet(self):
        result = run(CRACK, LIGHT, CLASSED, {"assessment_method": "safe_life", "consequence": "high"}, code=EN)
        assert result.outcome == "pass"
        assert not any("elsewhere" in item.reason for item in result.unused)

    def test_an_implied_crack_loses_no_margin(self):
        assert "assessment_method" in asked(run(IMPLIED, LIGHT, CLASSED, {"consequence": "high"}, code=EN))
        result = run(IMPLIED, LIGHT, CLASSED, {"failure_probability": 1e-4}, code=EN)
        assert blocked(result) == ["design.failure_probability"]


@pytest.mark.parametrize("fact", [{"weld_quality": "WC"}, {"weld_carries_load": True}])
def test_what_spoils_the_category_spoils_the_crack_that_it_implies(fact):
    joint = {"type": "transverse_attachment", "attachment_length": 30, "thickness": 20}
    assert run(IMPLIED, LIGHT, joint, code=EN).outcome == "pass"
    assert run(IMPLIED, LIGHT, joint | fact, code=EN).outcome == "not_covered"
    assert run(CRACK, LIGHT, joint | fact, code=EN).outcome == "pass"


def test_a_stated_category_that_beats_the_description_implies_no_crack():
    joint = {"type": "transverse_attachment", "attachment_length": 30, "thickness": 20, "category": 160}
    assert blocked(run(IMPLIED, LIGHT, joint, code=EN)) == ["joint.type"]


@pytest.mark.parametrize("throat", [None, 4])
def test_a_root_is_not_passed_over_unless_the_toe_is_chosen(throat):
    joint = {"type": "cruciform", "penetration": "none", "attachment_length": 30, "thickness": 20, "misalignment": 0}
    result = run(IMPLIED, LIGHT, joint | {"throat": throat}, code=EN)
    assert (result.outcome, "first at root" in result.reasons[0]) == ("not_covered", True)
    assert run(IMPLIED | {"site": "toe"}, LIGHT, joint | {"throat": throat}, code=EN).outcome == "pass"


A36 = {"toughness_of": "a36", "peak_stress": 100}
LISTED = {"paris_C": None, "paris_m": None, "percentile": 50}
SLIGHT = {"stress_range": 50, "cycles": 1e4}


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("crack.paris_C", {"crack": {"constants_in": "m", "paris_C": 7.3e-12}}, {"crack": {"paris_C": 2.3e-13}}),
        ("crack.paris_C", {}, {"crack": {"paris_C": 2.3e-16}}),
        ("crack.paris_C", {"crack": {"paris_C": 2.3e-12}, "joint": {"environment": "seawater"}}, {"crack": PARIS}),
        ("crack.paris_of", {"crack": LISTED | {"paris_of": "s355n"}}, {"crack": {"paris_of": "s235jr"}}),
        ("crack.threshold", {"crack": {"threshold": 190}}, {"crack": {"depth": 0.5}}),
        ("crack.threshold", {"crack": {"threshold": 190}}, {"crack": {"threshold": 800}}),
        ("crack.toughness_of", {"crack": A36 | {"lowest_temperature": 10}}, {"crack": {"lowest_temperature": -60}}),
        ("crack.toughness_of", {"crack": A36}, {"joint": {"temperature": -40}}),
        ("joint.diameter", {"joint": {"type": "bolt_tension", "diameter": 24}}, {"joint": {"diameter": 6}}),
        ("joint.type", {"joint": {"type": "hole"}, "crack": {"geometry_factor": 3.4}}, {"crack": PARIS}),
        ("joint.shear_planes", {"joint": {"type": "lap_joint"}}, {"joint": {"shear_planes": "single"}}),
        (
            "joint.second_thickness",
            {"joint": {"thickness": 20, "second_thickness": 20}},
            {"joint": {"second_thickness": 60}},
        ),
    ],
)
def test_what_is_doubtful_blocks_until_it_is_accepted(key, right, wrong):
    crack, joint = CRACK | right.get("crack", {}), right.get("joint", {})
    assert run(crack, SLIGHT, joint).outcome == "pass"
    crack, joint = crack | wrong.get("crack", {}), joint | wrong.get("joint", {})
    result = run(crack, SLIGHT, joint)
    assert (result.outcome, blocked(result)) == ("not_covered", [key])
    assert run(crack, SLIGHT, joint, accept_unused=[key]).outcome == "pass"


def test_a_stud_keeps_no_endurance_under_a_raised_range():
    assert blocked(run(STUD, LIGHT | {"scale": 2})) == ["loading.scale"]
    assert run(STUD, LIGHT | {"scale": 0.9}).outcome == "pass"
    for name in ("stress_concentration", "gamma_Ff"):
        assert blocked(run(STUD, design={name: 1.3})) == [f"design.{name}"]
