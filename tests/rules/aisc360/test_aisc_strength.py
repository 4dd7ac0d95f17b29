"""AISC 360-22, Appendix 3: curves, thresholds, root factors and scope."""

import random

import pytest
from support import AISC, BS, BSK, EN, asked, case, check, constant, factor, spectrum, unread

import kb_engine

# Cf, threshold, and the range on the line at 2 million cycles.
CURVES = {
    "A": (25, 170, 160.7),
    "B": (12, 110, 125.9),
    "B'": (6.1, 83, 100.5),
    "C": (4.4, 69, 90.1),
    "D": (2.2, 48, 71.6),
    "E": (1.1, 31, 56.8),
    "E'": (0.39, 18, 40.2),
    "F": (1.5, 55, 65.5),
    "G": (0.39, 48, 40.2),
}
FILLETS = {"type": "cruciform", "penetration": "none", "thickness": 20, "fillet_leg": 10}
PARTIAL = {"type": "cruciform", "penetration": "partial", "thickness": 20, "root_face": 10, "fillet_leg": 5}
SEAM = {"type": "longitudinal_weld", "penetration": "none"}
BUTT = {"type": "transverse_butt", "penetration": "full", "weld_sides": "both", "weld_cap": "flush"}
PAD = {"type": "cleat", "attachment_length": 900, "attachment_thickness": 15, "thickness": 40}
LIGHT = constant(5, 1e5)


def run(joint, loading=LIGHT, **design):
    return check(joint, loading, AISC, **design)


def stated(category, loading, **design):
    return run({"category": category, "yield_strength": 690}, loading, **design)


def allowable(category, cycles):
    constant_cf, threshold, _ = CURVES[category]
    line = 690 * (1.5 / cycles) ** 0.167 if category == "F" else 6900 * (constant_cf / cycles) ** 0.333
    return max(line, threshold)


@pytest.mark.parametrize("category", CURVES)
class TestCurves:
    def test_the_line(self, category):
        assert stated(category, LIGHT).governing.strength == pytest.approx(CURVES[category][2], abs=0.06)

    def test_the_allowable_range_follows_the_equation(self, category):
        dice = random.Random(category)
        for _ in range(12):
            stress, cycles = dice.uniform(10, 250), 10 ** dice.uniform(4.4, 8.5)
            result, ratio = stated(category, constant(stress, cycles)), stress / allowable(category, cycles)
            assert result.governing.utilisation == pytest.approx(ratio)
            assert (result.outcome, result.evidence) == ("pass" if ratio <= 1 else "fail", "secondary")

    def test_the_threshold_itself_passes_and_no_more(self, category):
        results = [stated(category, constant(CURVES[category][1] + more, 1e9)) for more in (0, 0.01)]
        assert [it.outcome for it in results] == ["pass", "fail"]
        assert results[0].governing.damage == 0


@pytest.mark.parametrize(("typed", "meant"), [("e\u2032", "E'"), ("B\u2019", "B'"), ('C"', "C''"), ("c\u2033", "C''")])
def test_primes_are_forgiven(typed, meant):
    assert run({"category": typed, "thickness": 20, "throat": 7}).governing.category == meant


class TestASpectrum:
    def test_its_rule_is_ours_and_says_so(self):
        result = stated("C", spectrum((100, 1e5), (40, 1e7)))
        lives = [4.4 * (6900 / stress) ** (1 / 0.333) for stress in (100, 40)]
        assert result.governing.damage == pytest.approx(1e5 / lives[0] + 1e7 / lives[1])
        assert result.evidence == "unverified"
        assert any("fatigue-kb's own" in text for text in result.warnings)
        assert not stated("C", constant(100)).warnings

    def test_one_range_over_the_threshold_makes_all_count(self):
        assert [stated("C", spectrum((top, 1), (60, 1e8))).outcome for top in (69, 70)] == ["pass", "fail"]

    def test_an_equivalent_range_has_no_threshold(self):
        assert stated("G", {"equivalent_stress_range": 45}).outcome == "fail"

    @pytest.mark.parametrize("choice", [{}, {"below_fatigue_limit": "unlimited"}])
    def test_nor_have_a_models_vehicles(self, choice):
        traffic = {"model": "flm4", "traffic_category": 1, "traffic_mix": "long_distance"}
        traffic["influence_line"] = {"span_m": 20, "section_modulus": 4e7}
        site = stated("C", {"traffic": traffic}, design_life_years=100, **choice).governing
        assert site.largest_range < 69 and site.damage > 1


class TestTheRoot:
    @pytest.mark.parametrize(("joint", "reduction"), [(FILLETS, 0.438), (PARTIAL, 0.561)])
    def test_it_is_checked_on_the_plates_stress(self, joint, reduction):
        result = run(joint, constant(45, 2e6))
        assert (result.governing.site, result.governing.largest_range) == ("root", 45)
        assert factor(result, "root_factor") == pytest.approx(reduction, abs=5e-4)
        assert result.governing.utilisation == pytest.approx(45 / 90.1 / reduction, rel=2e-3)

    def test_it_has_no_threshold(self):
        assert run(FILLETS, constant(20, 1e8)).outcome == "fail"

    def test_at_a_factor_of_one_category_c_governs_with_its_threshold(self):
        result = run(FILLETS | {"thickness": 6}, constant(69, 1e9))
        assert (result.outcome, result.governing.utilisation) == ("pass", pytest.approx(1))

    def test_the_leg_follows_from_the_throat_and_the_smaller_counts(self):
        for sizes in ({"throat": 10 / 2**0.5}, {"throat": 10 / 2**0.5, "fillet_leg": 16}):
            result = run({"type": "cruciform", "penetration": "none", "thickness": 20, **sizes})
            assert factor(result, "root_factor") == pytest.approx(0.438, abs=5e-4)

    @pytest.mark.parametrize(
        "joint", [FILLETS | {"category": "C"}, {"detail": "5.7", "thickness": 20, "fillet_leg": 10}]
    )
    def test_naming_the_toe_does_not_hide_it(self, joint):
        assert run(joint, constant(60, 2e6)).outcome == "fail"
        assert asked(run({name: it for name, it in joint.items() if name != "fillet_leg"})) == ["throat"]

    def test_a_stated_category_asks_whether_there_is_one(self):
        assert asked(run({"category": "C", "type": "cruciform"})) == ["penetration"]
        assert run({"category": "C", "type": "cruciform", "penetration": "full"}).outcome == "pass"

    def test_it_takes_a_stress_given_for_the_toe(self):
        assert run(FILLETS, {"sites": {"toe": constant(60, 2e6)}}).outcome == "fail"

    def test_a_stress_on_the_throat_is_not_taken_for_the_plates(self):
        loading = constant(60, 2e6, sites={"root": {"stress_range": 10}})
        assert run(FILLETS, loading).outcome == "fail"
        assert unread(run(FILLETS, loading | {"stress_range": 10})) == ["loading.sites.root"]
        assert asked(run(FILLETS, {"sites": {"root": LIGHT}})) == ["loading.sites.toe"]

    def test_shear_along_the_weld_adds_to_it(self):
        joint, loading = FILLETS | {"throat": 10}, constant(32, 2e6)
        assert run(joint, loading).outcome == "pass"
        assert run(joint, loading | {"shear": {"stress_range": 50}}).outcome == "fail"

    def test_a_stiffeners_c_prime_of_another_code_gives_no_pass(self):
        assert "root_face" in asked(run({"category": "C'", "thickness": 20}))


class TestThroats:
    def test_the_plate_and_a_fillet_along_it_are_checked_apart(self):
        result = run(SEAM, constant(120, 2e6, shear={"stress_range": 60}))
        assert result.outcome == "pass"
        assert [it.utilisation for it in result.sites] == pytest.approx([120 / 125.9, 60 / 65.5], rel=1e-3)

    def test_that_of_a_lap_takes_the_plates_force(self):
        lap = {"type": "lap_joint", "lap_welds": "side", "attachment_thickness": 10, "thickness": 10}
        lap |= {"plate_width": 200, "throat": 4, "weld_length": 200}
        site = run(lap, constant(30, 2e6)).governing
        assert (site.site, site.category, site.utilisation) == ("root", "F", pytest.approx(75 / 65.5, rel=1e-3))
        assert run(lap, constant(5, 2e6, shear={"stress_range": 5})).outcome == "not_covered"

    def test_that_of_a_members_end_is_asked_for(self):
        joint = {"type": "member_attachment", "lap_welds": "side", "attachment_thickness": 10}
        assert asked(run(joint)) == ["loading.sites.root"]


class TestScope:
    def test_the_peak_is_limited(self):
        joint = {"category": "A", "yield_strength": 345}
        for sign in (1, -1):
            ends = [sorted((sign * peak, sign * 200)) for peak in (227.7, 227.8)]
            loadings = [{"min_stress": low, "max_stress": high, "cycles": 1e5} for low, high in ends]
            assert [run(joint, it).outcome for it in loadings] == ["pass", "fail"]

    def test_a_range_that_must_reverse_to_meet_it_is_asked_for_its_ends(self):
        joint = {"category": "A", "yield_strength": 345}
        assert [run(joint, constant(it, 3e4)).outcome for it in (227, 228, 456)] == ["pass", "needs_facts", "fail"]
        assert run(joint, {"max_stress": 200, "min_stress": -200, "cycles": 3e4}).outcome == "pass"
        assert asked(run({"category": "A"}, constant(166, 3e4))) == ["yield_strength"]

    def test_only_a_slip_critical_joint_may_reverse(self):
        loading = {"max_stress": 20, "min_stress": -1, "cycles": 1e5}
        for joint in ({"type": "bolted_joint", "bolt_type": "preloaded"}, {"detail": "2.2"}):
            assert run(joint, loading).outcome == "not_covered"
            assert run(joint, loading | {"min_stress": 0}).outcome == "pass"
        assert run({"detail": "2.1"}, loading).outcome == "pass"

    def test_naming_a_cover_plate_that_may_not_be_permitted_asks_for_the_flange(self):
        assert asked(run({"detail": "3.7"})) == ["thickness"]

    def test_no_limit_of_another_joint_is_mentioned(self):
        result = run({"category": "C", "thickness": 40}, {"max_stress": 20, "min_stress": -20, "cycles": 1e5})
        assert result.outcome == "pass" and not any("not to apply" in text for text in result.assumptions)

    def test_the_exemptions_are_told_and_not_taken(self):
        few = run({"category": "E'", "yield_strength": 345}, constant(220, 2e4))
        pressed = run({"category": "E"}, {"max_stress": 0, "min_stress": -100, "cycles": 2e6})
        for result in (few, pressed):
            assert result.outcome == "fail" and "asks for no check" in result.warnings[0]

    @pytest.mark.parametrize(
        ("joint", "fact"),
        [
            (SEAM, {"environment": "seawater"}),
            (SEAM, {"temperature": 151}),
            (SEAM, {"yield_strength": 700}),
            (SEAM, {"failure_probability": 0.001}),
            (SEAM, {"access_hole": True}),
            (SEAM, {"category": "A"}),
            (BUTT, {"taper_slope": 0.2}),
            (BUTT, {"root_face": 3}),
            (BUTT | {"member": "rolled_section"}, {"cope_holes": True}),
            (BUTT | {"weld_sides": "backing", "backing_tacks": "inside"}, {"backing_edge_distance": 20}),
            (PARTIAL, {"throat": 2}),
            ({"category": "A"}, {"weathering_steel": True}),
            ({"category": "C"}, {"fillet_leg": 6}),
            ({"category": "C"}, {"root_face": 6}),
            ({"category": "C"}, {"penetration": "none"}),
            ({"category": "C''", "thickness": 20, "fillet_leg": 10}, {"weld_sides": "one"}),
            ({"category": "B"}, {"penetration": "full", "ndt": False}),
            ({"category": "G"}, {"type": "cover_plate_end"}),
            ({"category": "E'", "type": "cover_plate_end", "end_weld": "none"}, {"thickness": 30}),
            (PAD, {"attachment_width": 250}),
            ({"type": "plain_member", "edge_finish": "as_rolled"}, {"attachment_thickness": 10}),
            ({"type": "pin_plate"}, {"welded": True}),
            ({"detail": "7.2", "transition_radius": 100}, {"treatment": "none"}),
        ],
    )
    def test_a_fact_that_the_category_does_not_hold_for_stops_a_pass(self, joint, fact):
        assert run(joint).outcome == "pass"
        assert run(joint | fact).outcome in ("not_covered", "needs_facts")


def test_a_details_card_tells_each_threshold():
    toe, root, throat = kb_engine.show(AISC, "5.7").rows
    assert (toe.curve.endswith("threshold 69 MPa"), throat.curve.endswith("threshold 55 MPa")) == (True, True)
    assert "threshold" not in (root.curve or "")


def test_the_tensile_area_of_a_three_quarter_inch_bolt():
    result = run({"type": "bolt_tension", "diameter": 19.05, "threads_per_inch": 10})
    area = next(step.value for step in result.trace if step.quantity == "tensile_area")
    assert area / 25.4**2 == pytest.approx(0.334, abs=5e-4)


def test_a_limit_written_in_inches_falls_as_printed():
    gusset = {"type": "longitudinal_attachment", "end_shape": "radius", "penetration": "none"}
    joints = [gusset | {"transition_radius": "2 in"}, {"type": "cope_hole", "transition_radius": "3/8 in"}]
    joints.append(BUTT | {"weld_sides": "backing", "backing_edge_distance": "1/2 in"})
    assert [run(joint, constant("2 ksi")).governing.category for joint in joints] == ["E", "E'", "E"]


def test_solve_offers_no_category_of_a_root_or_a_bolt():
    # At 1e7 cycles E allows 33 MPa, and D and G both allow 48 MPa.
    assert kb_engine.solve(case({"category": "E"}, constant(45, 1e7), AISC), "category").value == "D"


def test_it_is_compared_only_on_request():
    joint = SEAM | {"welding_process": "manual"}
    usual = [it.code.split("@")[0] for it in kb_engine.compare(case(joint, LIGHT)).results]
    every = [it.code.split("@")[0] for it in kb_engine.compare(case(joint, LIGHT), codes=["all"]).results]
    assert (usual, every[:4]) == ([EN, BSK, BS], [EN, BSK, BS, AISC])


def test_the_crosswalk_gains_it_after_the_released_columns():
    found = kb_engine.query("SELECT * FROM crosswalk WHERE joint = 'cruciform-fillet'")
    assert (found.columns[7], *found.columns[8:10]) == ("bs5400_10_category", "aisc360_detail", "aisc360_category")
    assert found.rows[0][8:10] == ("5.7", "C''")
