"""A case that says one thing in two ways passes only if neither fails."""

import csv
import json
import math

import pytest
from support import AISC, BS, BSK, EN, case, check, constant, run_cli, unread

import kb_engine

FILLETS = {"type": "cruciform", "penetration": "none", "attachment_length": 40, "thickness": 20, "weld_quality": "WB"}


@pytest.mark.parametrize("code", [EN, BSK, BS])
def test_a_given_root_stress_does_not_hide_a_throat_that_is_too_small(code):
    # By equilibrium a throat of 4 mm carries 40 · 20 / 8 = 100 MPa, and one of 16 mm carries 25 MPa.
    hiding = case({**FILLETS, "throat": 4}, constant(40, 2e6, sites={"root": {"stress_range": 20}}), code)
    result = kb_engine.check(hiding)
    assert (result.outcome, unread(result)) == ("not_covered", ["joint.throat"])
    assert kb_engine.check({**hiding, "accept_unused": ["throat"]}).outcome == "pass"
    assert kb_engine.check({**hiding, "joint": {**FILLETS, "throat": 16}}).outcome == "pass"


def test_a_throat_is_sized_though_the_root_has_a_stress_of_its_own():
    hiding = case({**FILLETS, "throat": 4}, constant(50, 2e6, sites={"root": {"stress_range": 20}}))
    assert kb_engine.solve(hiding, "throat").value == pytest.approx(50 * 20 / (2 * 36), rel=1e-3)


def test_a_given_toe_stress_does_not_hide_that_of_the_plate():
    result = check({**FILLETS, "throat": 40}, constant(100, 2e6, sites={"toe": {"stress_range": 40}}))
    assert (result.outcome, unread(result)) == ("not_covered", ["loading.stress_range"])


def test_a_batch_row_is_held_to_its_own_throat(tmp_path):
    (tmp_path / "rows.csv").write_text("id,throat\na,4\nb,16\nc,5\n")
    shared = case({**FILLETS, "throat": 16}, constant(50, 2e6, sites={"root": {"stress_range": 20}}))
    (tmp_path / "case.json").write_text(json.dumps(shared))
    run_cli("batch", tmp_path / "rows.csv", "--case", tmp_path / "case.json", "-o", tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as rows:
        assert [row["outcome"] for row in csv.DictReader(rows)] == ["not_covered", "pass", "not_covered"]


SHEARED_BOLT = {"type": "bolt_shear", "bolt_type": "fitted", "shear_planes": "double", "bolt_grade": "5.6"}


@pytest.mark.parametrize(
    ("code", "joint", "loading"),
    [
        (BSK, {**SHEARED_BOLT, "category": 112}, constant(90, 2e6)),  # 0.6 · 112 = 67 MPa in shear
        (EN, {**SHEARED_BOLT, "category": 100}, constant(70, 1e8)),  # the cut-off in shear is 45.7 MPa
        (BS, {"type": "bolt_tension", "thread_stress_raised": False, "category": "B"}, constant(140, 2e6)),
    ],
)
def test_a_stated_category_does_not_shed_what_goes_with_the_detail(code, joint, loading):
    assert check(joint, loading, code).outcome == "not_covered"


@pytest.mark.parametrize("joint", [{"type": "bolt_tension"}, {}])
def test_a_stated_class_takes_the_factor_of_its_thread(joint):
    result = check({**joint, "thread": "cut", "category": 45}, constant(38, 2e6), BSK)
    assert result.governing.utilisation == pytest.approx(38 / (0.7 * 45))


@pytest.mark.parametrize(("stress", "outcome"), [(105, "pass"), (110, "not_covered")])
def test_a_stated_category_passes_only_where_the_description_does_too(stress, outcome):
    # As described it has 112 · (25 / 30)^0.2 = 108 MPa.
    rib = {"type": "orthotropic_deck", "deck_detail": "rib_splice_two_sided", "ndt": True, "weld_cap": "flush"}
    assert check({**rib, "thickness": 30, "category": 112}, constant(stress, 2e6)).outcome == outcome


@pytest.mark.parametrize(
    ("code", "joint", "outside", "safe"),
    [
        (EN, {"type": "transverse_attachment", "category": 80}, {"attachment_length": 90}, 71),
        (EN, {"type": "plain_member", "product": "plate", "category": 160}, {"edge_finish": "sheared"}, 100),
        (AISC, {"type": "notch", "category": "C"}, {"notch_radius": 5}, "E'"),
    ],
)
def test_a_joint_outside_the_table_gets_no_better_category_than_its_neighbours(code, joint, outside, safe):
    result = check(joint | outside, constant(30, 1e6), code)
    assert (result.outcome, unread(result)) == ("not_covered", ["joint.type"])
    assert check(joint | outside | {"category": safe}, constant(30, 1e6), code).outcome == "pass"


def test_a_named_detail_does_not_turn_into_a_stud_to_escape_its_length():
    result = check({"detail": "17b/short-attachment", "attachment_length": 400}, constant(65, 2e6), BS)
    assert result.outcome == "not_covered"
    assert check({"detail": "17b/short-attachment", "attachment_length": 100}, constant(65, 2e6), BS).outcome == "pass"


def test_the_way_that_reaches_the_fatigue_limit_is_not_passed_over():
    line = {"spans_m": [4, 6], "position_m": 2, "section_modulus": 4.47e6}
    traffic = {"crossings": 2e7, "vehicles": [{"axle_loads": [60, 200, 140], "axle_spacings_m": [6, 4.5]}]}

    def outcome(**more):
        loading = {"traffic": {**traffic, "influence_line": line, **more}}
        return check({"category": 80}, loading, gamma_Mf=1.35).outcome

    assert [outcome(direction="forward"), outcome(direction="backward"), outcome()] == ["fail", "pass", "not_covered"]


@pytest.mark.parametrize(("share", "outcome"), [(0.75, "pass"), (0.9, "not_covered"), (1.1, "fail")])
def test_two_wheels_that_each_give_a_whole_cycle_are_not_taken_for_one(share, outcome):
    # Each wheel gives P · L / 4 = 100 kNm alone. Two such cycles weigh as 2^(1/3) = 1.26 times one.
    crane = {"crane_class": "S7", "phi_fat": 1, "wheels": {"loads": [100, 100], "spacings_m": [5]}}
    crane["influence_line"] = {"span_m": 4, "section_modulus": 100e6 / (80 * share)}
    assert check({"category": 80}, {"crane": crane}).outcome == outcome


@pytest.mark.parametrize(("share", "outcome"), [(0.4, "pass"), (0.8, "not_covered"), (1.2, "fail")])
def test_a_crack_grows_under_each_of_two_wheels(share, outcome):
    # With a constant M the life is 2 · (a0^-0.5 - a1^-0.5) / (C · (M · Δσ · √π)^3).
    stress = (share * 2 * (1 - 8**-0.5) / (2.3e-13 * 2e6)) ** (1 / 3) / (1.12 * math.pi**0.5)
    crane = {"crane_class": "S7", "phi_fat": 1, "wheels": {"loads": [100, 100], "spacings_m": [5]}}
    crane["influence_line"] = {"span_m": 4, "section_modulus": 100e6 / stress}
    crack = {"depth": 1, "final_depth": 8, "geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3}
    given = {"crack": {**crack, "constants_in": "mm"}, "loading": {"crane": crane}}
    assert kb_engine.crack(given).outcome == outcome


@pytest.mark.parametrize(("shear", "outcome"), [(39, "pass"), (41, "not_covered")])
def test_a_shear_beside_thin_throats_passes_only_if_it_may_be_the_plates(shear, outcome):
    # Two throats of 5 mm double the shear of a 20 mm web. Their category is 80, with a limit of 1 on the sum.
    seam = {"type": "longitudinal_weld", "weld_form": "tee", "penetration": "none", "weld_sides": "both"}
    seam |= {"welding_process": "manual", "thickness": 20, "throat": 5}
    assert check(seam, constant(5, 2e6, shear={"stress_range": shear})).outcome == outcome


@pytest.mark.parametrize(
    ("code", "joint", "outcome"),
    [
        (EN, {"detail": "8.5/3", "throat": 8}, "pass"),
        (BS, {"category": "W", "throat": 6}, "pass"),
        (EN, {"category": "36*", "throat": 8, "thickness": 20}, "pass"),  # 25 · 20 / 16 = 31 MPa
        (EN, {"category": "36*", "throat": 5, "thickness": 20}, "not_covered"),  # 25 · 20 / 10 = 50 MPa
    ],
)
def test_a_throat_beside_the_category_of_a_root(code, joint, outcome):
    assert check(joint, constant(25, 2e6), code).outcome == outcome


IN_KSI = constant("12 ksi", 2e6)


@pytest.mark.parametrize(
    ("code", "joint", "loading", "key"),
    [
        (
            AISC,
            {
                "type": "longitudinal_attachment",
                "attachment_length": 6,
                "attachment_thickness": "0.5 in",
                "thickness": "1 in",
            },
            IN_KSI,
            "joint.attachment_length",
        ),
        (
            AISC,
            {"type": "cover_plate_end", "thickness": 1.25, "end_weld": "transverse"},
            constant("8 ksi", 2e6),
            "joint.thickness",
        ),
        (
            AISC,
            {"type": "cover_plate_end", "thickness": "1.25 in", "end_weld": "transverse"},
            constant(8, 2e6),
            "loading.stress_range",
        ),
        (
            EN,
            {"type": "longitudinal_attachment", "attachment_length": 0.2},
            constant(70, 2e6),
            "joint.attachment_length",
        ),
    ],
)
def test_a_number_that_may_have_lost_its_unit_must_pass_with_it(code, joint, loading, key):
    assert unread(check(joint, loading, code)) == [key]
    assert check(joint, {**loading, "cycles": 1e5}, code).outcome == "pass"


def test_a_metric_joint_may_take_a_stress_in_ksi():
    assert (
        check(
            {"type": "longitudinal_attachment", "attachment_length": 40, "thickness": 20}, constant("11 ksi", 2e6)
        ).outcome
        == "pass"
    )


@pytest.mark.parametrize(
    ("joint", "lower"),
    [
        ({"type": "cruciform", "penetration": "full", "thickness": 20, "second_thickness": 90}, 63),
        ({"type": "transverse_attachment", "attachment_thickness": 40, "fillet_leg": 10}, 71),
    ],
)
def test_a_length_is_no_less_than_the_parts_between_its_toes(joint, lower):
    joint = {**joint, "attachment_length": 40}
    assert unread(check(joint, constant(lower + 1, 2e6))) == [
        f"joint.{next(name for name in joint if '_thick' in name)}"
    ]
    assert check({**joint, "category": 80}, constant(lower + 1, 2e6)).outcome == "not_covered"
    assert check(joint, constant(lower - 1, 2e6)).outcome == "pass"


@pytest.mark.parametrize("shear", [{"shear": {"stress_range": 20}}, {"sites": {"shank": {"stress_range": 20}}}])
@pytest.mark.parametrize(("force", "outcome"), [(15, "pass"), (40, "not_covered")])
def test_a_studs_force_is_not_hidden_by_a_lower_shear(shear, force, outcome):
    # 40 kN on 284 mm² is 141 MPa, against 90.
    stud = {"type": "stud", "carries_shear": True, "stud_force_range": force, "diameter": 19}
    assert check(stud, constant(20, 2e6, **shear)).outcome == outcome


BUTT = {"type": "transverse_butt", "penetration": "full", "member": "plate", "thickness": 20}
COVER = {"type": "cover_plate_end", "attachment_length": 1000, "thickness": 20, "cover_plate_thickness": 25}
SEAM = {"type": "longitudinal_weld", "weld_form": "web_stiffener", "penetration": "none", "welding_process": "manual"}


@pytest.mark.parametrize(
    ("code", "joint", "against"),
    [
        *[(code, {**FILLETS, "throat": 10}, {"weld_gap": 100}) for code in (EN, BS, BSK)],
        (EN, SEAM, {"attachment_length": 300}),
        (EN, SEAM, {"end_weld": "transverse"}),
        (EN, {"type": "longitudinal_attachment", "attachment_length": 400}, {"cover_plate_thickness": 20}),
        (EN, {**BUTT, "weld_sides": "both", "ndt": True, "weld_cap": "flush"}, {"tube_shape": "rectangular"}),
        (
            EN,
            {**BUTT, "weld_sides": "backing", "backing_edge_distance": 15, "backing_fits": True},
            {"backing_tacks": "outside"},
        ),
        (EN, {**COVER, "end_weld": "none"}, {"cover_plate_wider": True}),
        (EN, {**COVER, "end_weld": "reinforced"}, {"end_shape": "square"}),
        (EN, {"type": "hole", "hole_making": "drilled"}, {"bolt_type": "clearance"}),
        (EN, {"detail": "8.5/11"}, {"treatment": "none"}),
        (EN, {"detail": "8.4/2", "attachment_length": 300}, {"taper_slope": 2}),
        (AISC, {"detail": "3.1"}, {"weld_sides": "backing"}),
        (BS, {"type": "cruciform", "category": "F", "thickness": 20}, {"weld_kind": "fillet"}),
        (EN, {"category": 160}, {"welded": True}),
        (AISC, {"detail": "5.4"}, {"transition": "tapered_thickness", "taper_slope": 1}),
        (BS, {"detail": "17c/butt-ground"}, {"taper_slope": 0.5}),
    ],
)
def test_a_fact_that_tells_against_the_detail_is_not_cleared(code, joint, against):
    assert check(joint, constant(10), code).outcome == "pass"
    assert check(joint | against, constant(10), code).outcome == "not_covered"


@pytest.mark.parametrize(
    ("code", "joint", "stress"),
    [
        (EN, {"type": "cruciform", "category": 80, "penetration": "full", "thickness": 30, "second_thickness": 90}, 78),
        (EN, {"type": "cover_plate_end", "attachment_length": 6, "thickness": 30, "cover_plate_thickness": 25}, 75),
        (AISC, {"type": "cover_plate_end", "thickness": 1.25, "cover_plate_wider": False}, 52),
    ],
)
def test_sizes_that_belie_the_category_hold_back_its_pass(code, joint, stress):
    assert check(joint, constant(stress, 2e6), code).outcome == "not_covered"
    assert check(joint, constant(30, 2e6), code).outcome == "pass"


def test_the_stress_across_a_weld_loads_its_root_whichever_is_the_main_one():
    joint = {"detail": "30", "stress_direction": "parallel", "weld_quality": "WB", "thickness": 15, "throat": 4}
    result = check(joint, constant(10, 2e6, sites={"perpendicular": {"stress_range": 42}}), BSK)
    assert next(site for site in result.sites if site.site == "root").utilisation == pytest.approx(42 * 15 / 8 / 45)


@pytest.mark.parametrize("joint", [{"detail": "8.2/2"}, {"detail": "8.4/9", "carries_shear": True}])
def test_a_stated_shear_category_does_not_beat_that_of_a_named_weld(joint):
    # A fillet has 80 in shear, and a stud 90.
    joint = {**joint, "shear_category": 100}
    assert unread(check(joint, constant(10, 2e6, shear={"stress_range": 95}))) == ["joint.shear_category"]
    assert check(joint, constant(10, 2e6, shear={"stress_range": 70})).outcome == "pass"


WEB_WELD = {"type": "intermittent_weld", "weld_length": 100, "weld_gap": 200}
SPLICE = {"type": "bolted_joint", "bolt_type": "preloaded", "shear_planes": "double", "thickness": 30}


@pytest.mark.parametrize(
    ("code", "joint", "loading", "against"),
    [
        (EN, SPLICE, constant(100, 2e6), {"cover_plate_thickness": 8}),
        (AISC, WEB_WELD, constant(10, 2e6, shear={"stress_range": 50}), {"throat": 4, "thickness": 12}),
        (
            EN,
            {"type": "longitudinal_weld", "category": 80, "shear_category": 100},
            constant(10, 2e6, shear={"stress_range": 90}),
            {"penetration": "none"},
        ),
        (
            BSK,
            {"detail": "30", "weld_quality": "WB", "stress_direction": "perpendicular", "thickness": 12},
            constant(50, 2e6),
            {"fillet_leg": 4},
        ),
        (EN, {"detail": "8.6/5"}, constant(68, 2e6), {"diameter": 200}),
    ],
)
def test_a_size_that_overloads_another_part_is_not_cleared(code, joint, loading, against):
    assert check(joint, loading, code).outcome == "pass"
    assert check(joint | against, loading, code).outcome == "not_covered"


@pytest.mark.parametrize("fact", [{"weld_sides": "backing"}, {"size_rule": "bolt", "diameter": 24}])
def test_grinding_gives_no_credit_to_a_root_or_a_thread(fact):
    ground = {"category": 71, "treatment": "burr_ground"}
    assert check(ground, constant(85, 2e6), overlays=["iiw-improvement"]).outcome == "pass"
    assert check(ground | fact, constant(85, 2e6), overlays=["iiw-improvement"]).outcome == "fail"


@pytest.mark.parametrize(("toe", "held"), [(35, []), (60, ["loading.sites.toe"])])
def test_a_root_is_tried_under_the_stress_of_its_toe(toe, held):
    assert unread(check({**FILLETS, "throat": 10}, constant(20, 2e6, sites={"toe": {"stress_range": toe}}))) == held


@pytest.mark.parametrize(("stress", "outcome"), [(63, "pass"), (68, "not_covered")])
def test_a_choice_of_an_annex_blocks_only_if_the_annex_fails_the_joint(stress, outcome):
    # The German annex has 1.25 for a railway bridge's main member: 80 / 1.25 = 64 MPa.
    design = {
        "assessment_method": "safe_life",
        "consequence": "low",
        "structure_kind": "rail_bridge",
        "member_role": "main",
    }
    assert check({"category": 80}, constant(stress, 2e6), **design).outcome == outcome


@pytest.mark.parametrize("code", [EN, BS, BSK])
@pytest.mark.parametrize(
    "facts", [{"throat": 5, "penetration": "none", "weld_carries_load": False}, {"penetration": "full", "root_face": 0}]
)
def test_a_full_description_of_a_sound_weld_passes(code, facts):
    assert check({"category": "F" if code == BS else 56, **facts}, constant(40), code).outcome == "pass"
