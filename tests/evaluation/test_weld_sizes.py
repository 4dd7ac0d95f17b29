"""The size of a weld reaches every stress that passes through it, and the length that it takes up."""

import pytest
from support import AISC, BS, BSK, EN, check, constant, factor, unread

NECK = {"type": "longitudinal_weld", "weld_form": "tee", "penetration": "none", "weld_sides": "both"}
NECK |= {"welding_process": "manual", "weld_quality": "WB"}
WALL = {"penetration": "none", "thickness": 8, "shear_category": 80}
RUNS = {"type": "intermittent_weld", "weld_length": 100, "weld_gap": 200, "thickness": 12, "weld_quality": "WB"}


def sheared(direct, shear):
    return constant(direct, 2e6, shear={"stress_range": shear})


@pytest.mark.parametrize(
    ("code", "joint", "loading", "thin", "thick"),
    [
        # 25 · 12 / 8 · 300 / 100 = 113 MPa on the runs.
        (EN, {**RUNS, "shear_category": 80}, sheared(5, 25), 4, 12),
        (AISC, RUNS, sheared(5, 25), 4, 12),
        (BS, RUNS, sheared(5, 25), 4, 12),
        # 40 · 20 / 8 = 100 MPa on the throats.
        (EN, {"category": "36*", "shear_category": 80, "thickness": 20}, sheared(5, 40), 4, 10),
        (BS, {"category": "W", "shear_category": "W", "thickness": 20}, sheared(5, 30), 4, 10),
        (EN, {"detail": "8.5/8", "thickness": 20}, constant(40, 2e6), 4, 10),
        (EN, {**NECK, "attachment_thickness": 20}, sheared(5, 40), 4, 10),
        (AISC, {"detail": "8.2", "thickness": 20}, constant(40, 2e6), 4, 10),
    ],
)
def test_shear_is_tried_on_the_throat(code, joint, loading, thin, thick):
    assert unread(check({**joint, "throat": thin}, loading, code)) == ["joint.throat"]
    assert check({**joint, "throat": thick}, loading, code).outcome == "pass"


@pytest.mark.parametrize(("throat", "outcome"), [(4, "not_covered"), (12, "pass")])
def test_shear_that_is_given_for_the_toe_is_tried_on_the_throat(throat, outcome):
    loading = {"cycles": 2e6, "sites": {"toe": {"stress_range": 10, "shear": {"stress_range": 30}}}}
    assert check({**NECK, "thickness": 20, "throat": throat}, loading, BS).outcome == outcome


def test_stress_across_a_longitudinal_fillet_loads_its_root():
    loading = constant(20, 2e6, sites={"perpendicular": {"stress_range": 40}})
    result = check({**NECK, "thickness": 20, "throat": 4}, loading, BSK)
    assert (result.outcome, result.governing.site, result.governing.category) == ("fail", "root", "45")
    assert factor(result, "stress_transfer") == 20 / 8


@pytest.mark.parametrize(
    ("joint", "key"),
    [
        ({**NECK, "weld_length": 100, "weld_gap": 200, "category": 100}, "weld_gap"),
        ({"type": "cruciform", "penetration": "full", "tube_shape": "rectangular", "category": 40}, "tube_shape"),
        ({"type": "longitudinal_attachment", "cover_plate_thickness": 30, "category": 56}, "cover_plate_thickness"),
    ],
)
def test_a_stated_category_does_not_hide_a_weaker_type(joint, key):
    assert f"joint.{key}" in unread(check({"thickness": 20, "attachment_length": 40, **joint}, constant(30, 2e6)))


@pytest.mark.parametrize(("length", "outcome"), [(800, "not_covered"), (160, "pass")])
def test_a_lap_is_as_long_as_its_side_welds(length, outcome):
    # Four runs of 200 mm give category 56.
    lap = {"type": "lap_joint", "lap_welds": "side", "attachment_length": 40, "thickness": 12, "throat": 8}
    lap |= {"plate_width": 100, "lap_area": 4800, "edge_distance": 20, "weld_length": length}
    assert check(lap, constant(70, 2e6)).outcome == outcome


@pytest.mark.parametrize(("stress", "outcome"), [(75, "not_covered"), (70, "pass")])
def test_a_cruciform_is_as_long_as_its_two_legs(stress, outcome):
    # Two legs of 22 · √2 span 62 mm, which gives category 71.
    joint = {"type": "cruciform", "penetration": "none", "thickness": 20, "throat": 22, "attachment_length": 45}
    assert check(joint, constant(stress, 2e6)).outcome == outcome


@pytest.mark.parametrize(
    ("code", "joint", "stress"),
    [
        (EN, {"type": "cleat", "attachment_length": 200, "category": 80}, 75),
        (EN, {"type": "member_attachment", "lap_welds": "side", "attachment_length": 300, "category": 80}, 75),
        (BS, {"type": "tube_splice", "penetration": "full", "weld_sides": "backing", "category": "C"}, 110),
        (EN, {"type": "longitudinal_weld", "welding_process": "manual", "throat": 5, "category": 125}, 120),
        (BS, {"type": "longitudinal_weld", "welding_process": "manual", "throat": 5, "category": "C"}, 110),
    ],
)
def test_a_stated_category_is_held_to_the_nearest_description(code, joint, stress):
    assert check(joint, constant(stress, 2e6), code).outcome == "not_covered"
    assert check(joint, constant(40, 2e6), code).outcome == "pass"


@pytest.mark.parametrize(("category", "outcome"), [("F2", "not_covered"), ("W", "pass")])
def test_a_fillet_of_a_type_that_the_code_lacks_keeps_its_root(category, outcome):
    joint = {"type": "tube_end_plate", "penetration": "none", "thickness": 8, "throat": 8, "category": category}
    assert check(joint, constant(20), BS).outcome == outcome


@pytest.mark.parametrize(("code", "category"), [(EN, 80), (BS, "D")])
def test_a_kind_of_weld_denies_the_credit_of_unwelded_metal(code, category):
    joint, loading = {"category": category, "welded": False}, {"max_stress": 0, "min_stress": -95, "cycles": 2e6}
    assert check(joint, loading, code).outcome == "pass"
    assert unread(check({**joint, "weld_kind": "butt"}, loading, code)) == ["joint.weld_kind"]


@pytest.mark.parametrize(
    ("code", "joint", "adverse"),
    [
        (BS, {"type": "bolt_tension", "diameter": 24, "category": "B", "thread_stress_raised": True}, None),
        (AISC, {"type": "transverse_butt", "category": "B", "weld_cap": "flush"}, {"ndt": False}),
        (EN, {"detail": "8.10/1"}, {"penetration": "none"}),
        (EN, {"detail": "8.10/1", "penetration": "full"}, {"welded": True}),
    ],
)
def test_a_stated_or_named_detail_keeps_its_conditions(code, joint, adverse):
    assert check(joint, constant(20), code).outcome == "pass"
    worse = joint | adverse if adverse else {key: it for key, it in joint.items() if it is not True}
    assert check(worse, constant(20), code).outcome in ("not_covered", "needs_facts")


@pytest.mark.parametrize("kind", ["tube_end_plate", "tube_socket"])
def test_the_root_of_a_tube_takes_both_stresses_together(kind):
    result = check({"type": kind, "tube_shape": "circular", "throat": 6, **WALL}, sheared(26, 48))
    together = (26 * 8 / 6 / 36) ** 3 + (48 * 8 / 6 / 80) ** 5
    assert result.outcome == "fail"
    assert max(it.value for it in result.checks if it.id.startswith("interaction")) == pytest.approx(together)


BUTT = {"type": "transverse_butt", "penetration": "full", "member": "plate", "thickness": 20}
FLUSH = {**BUTT, "weld_sides": "both", "ndt": True, "weld_cap": "flush", "category": 112}


@pytest.mark.parametrize(
    ("code", "joint", "adverse", "loading"),
    [
        (EN, {**BUTT, "category": 112}, {"backing_edge_distance": 3}, constant(100, 2e6)),
        (EN, {**BUTT, "category": 71}, {"backing_fits": False}, constant(65, 2e6)),
        (EN, {**FLUSH, "member": "rolled_section"}, {"cope_height": 50}, constant(100, 2e6)),
        (EN, {"type": "longitudinal_attachment", "category": 80}, {"weld_length": 300}, constant(75, 2e6)),
        (EN, {"type": "plain_member", "category": 160}, {"hole_diameter": 22}, constant(150, 2e6)),
        (BS, {"category": "E"}, {"type": "intermittent_weld"}, sheared(20, 55)),
        (EN, {"category": 80, "shear_category": 100}, {"type": "intermittent_weld"}, sheared(5, 90)),
    ],
)
def test_a_stated_category_allows_for_no_fact_that_gives_a_lower_one(code, joint, adverse, loading):
    assert check(joint, loading, code).outcome == "pass"
    assert check(joint | adverse, loading, code).outcome == "not_covered"
    assert check(joint | adverse, {**loading, "scale": 0.4}, code).outcome == "pass"


@pytest.mark.parametrize(("category", "blocking"), [(112, ["joint.taper_slope"]), (71, [])])
def test_a_steep_taper_has_the_category_of_a_step(category, blocking):
    assert unread(check({**FLUSH, "taper_slope": 0.5, "category": category}, constant(60, 2e6))) == blocking


def test_a_named_attachment_is_no_cover_plate():
    joint = {"detail": "17b/long-attachment", "attachment_length": 1000, "cover_plate_thickness": 20}
    assert unread(check(joint, constant(55, 2e6), BS)) == ["joint.cover_plate_thickness"]


@pytest.mark.parametrize(("code", "detail", "strength"), [(EN, "8.5/3", 36), (BS, "17c/throat", 43)])
def test_a_named_root_takes_the_throat_ratio_once(code, detail, strength):
    result = check({"detail": detail, "thickness": 20, "throat": 5}, constant(0.48 * strength, 2e6), code)
    assert (result.outcome, result.governing.utilisation) == ("pass", pytest.approx(0.96, abs=0.01))


LAPPED = {"type": "lap_joint", "lap_welds": "side", "shear_planes": "double", "thickness": 20, "plate_width": 100}


@pytest.mark.parametrize(("stress", "outcome"), [(45, "not_covered"), (30, "pass")])
def test_thin_lapping_plates_are_tried_though_they_also_choose_the_category(stress, outcome):
    # They carry 20 / 12 of the stress, against 56.8 MPa.
    joint = {**LAPPED, "attachment_thickness": 6, "throat": 4, "weld_length": 600}
    assert check(joint, constant(stress, 2e6), AISC).outcome == outcome


@pytest.mark.parametrize(("stress", "outcome"), [(30, "not_covered"), (28, "pass")])
def test_a_lap_has_no_more_weld_than_it_has_room_for(stress, outcome):
    # Four runs of 60 mm carry 2000 / (3 · 240) times the stress, against 80 MPa.
    joint = {**LAPPED, "lap_area": 4000, "attachment_length": 60, "throat": 3, "weld_length": 480, "edge_distance": 20}
    assert check(joint, constant(stress, 2e6)).outcome == outcome


@pytest.mark.parametrize("detail", ["8.2/8", "8.5/12", "8.6/8", "8.6/9"])
@pytest.mark.parametrize(("shear", "outcome"), [(95, "not_covered"), (75, "pass")])
def test_a_named_fillet_has_no_more_than_its_own_category_in_shear(detail, shear, outcome):
    assert check({"detail": detail, "shear_category": 100}, sheared(1, shear)).outcome == outcome


PART_FUSED = {"type": "cruciform", "penetration": "partial", "thickness": 20, "throat": 12, "second_thickness": 20}
ALL_ROUND = {"type": "lap_joint", "lap_welds": "all_round", "attachment_length": 80, "plate_width": 150}
ALL_ROUND |= {"thickness": 20, "throat": 4, "lap_area": 12000, "weld_length": 1240, "edge_distance": 20}


@pytest.mark.parametrize(
    ("code", "joint", "adverse", "loading"),
    [
        (EN, {"type": "cope_hole", "cope_height": 40, "shear_category": 80}, {"shear_category": 90}, sheared(10, 70)),
        # 34 · 300 · 12 / (300 · 6) = 68 MPa on the throat.
        (
            EN,
            {"detail": "8.5/3", "thickness": 12, "throat": 6},
            {"lap_welds": "end", "plate_width": 300, "weld_length": 300},
            constant(34, 2e6),
        ),
        (EN, {"category": "36*", "thickness": 12, "throat": 6}, {"weld_sides": "one"}, constant(34, 2e6)),
        # With no room for fillets, 12 mm of the plate are fused.
        (EN, {**PART_FUSED, "root_face": 8, "attachment_length": 40}, {"attachment_length": 20}, constant(40, 2e6)),
        # 620 mm of weld carry 68 · 3000 / (4 · 620) = 82 MPa.
        (
            EN,
            {**ALL_ROUND, "attachment_length": 80, "weld_length": 1240, "throat": 5},
            {"throat": 4},
            constant(68, 2e6),
        ),
        (
            EN,
            {"type": "tube_attachment", "attachment_length": 60, "thickness": 8},
            {"diameter": 168},
            constant(68, 2e6),
        ),
    ],
)
def test_sizes_are_held_to_each_other(code, joint, adverse, loading):
    assert check(joint, loading, code).outcome == "pass"
    assert check(joint | adverse, loading, code).outcome in ("fail", "not_covered")


def test_shear_across_a_fillet_reaches_its_throat():
    joint = {"type": "cruciform", "penetration": "none", "thickness": 15, "throat": 4, "weld_quality": "WB"}
    result = check(joint, constant(20, 2e6, sites={"shear_perpendicular": {"stress_range": 28}}), BSK)
    assert result.governing.utilisation == pytest.approx(28 * 15 / 8 / (0.6 * 45))
