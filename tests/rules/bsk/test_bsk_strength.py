"""Curves, factors and criteria of the Sheet Steel Handbook, section 4.6.2."""

import math

import pytest
from support import BSK, asked, constant, spectrum
from support import check as check_under

STIFFENER = {"detail": "44", "weld_quality": "WB", "thickness": 15}
"""Class 71, with no thickness effect."""
BUTT = {"detail": "10", "weld_quality": "WB", "stress_direction": "perpendicular", "thickness": 15}
"""Class 90 across the weld and 100 along it."""
PLATE = {"type": "plain_member", "edge_finish": "as_rolled", "surface": "rolled_good"}
SLOPES = {35: 3, 63: 3, 112: 3, 125: 3.14, 140: 3.29, 156: 3.45, 175: 3.64, 195: 3.84}


def check(joint, loading=None, **design):
    return check_under(joint, loading or constant(50, 2e6), BSK, **design)


def allowed(joint, cycles=2e6, **design):
    """The constant range that just passes."""
    return 50 / check(joint, constant(50, cycles), **design).governing.utilisation


def interaction(result):
    return next((item for item in result.checks if item.id == "interaction"), None)


@pytest.mark.parametrize(("joint_class", "m"), SLOPES.items())
def test_curve(joint_class, m):
    """Formulas 4.6.5 and 4.6.6."""
    knee = 0.4 ** (1 / m) * joint_class
    for cycles in (1e4, 2e6, 5e6):
        assert allowed({"category": joint_class}, cycles) == pytest.approx(joint_class * (2e6 / cycles) ** (1 / m))
    assert allowed({"category": joint_class, "environment": "normal"}, 1e9) == pytest.approx(knee)
    corroding = {"category": joint_class, "environment": "corrosive"}
    assert allowed(corroding, 2e7) == pytest.approx(knee * 0.25**0.2)
    assert allowed(corroding, 1e9) == pytest.approx(knee * 0.05**0.2)


# Fig. 4.6.22: thickness, butt weld, fillet weld.
THICKNESS = [
    (1, 1.14, 1.22), (4, 1.14, 1.22), (5, 1.12, 1.18), (6, 1.10, 1.14), (7, 1.08, 1.12), (8, 1.06, 1.10),
    (9, 1.05, 1.08), (10, 1.04, 1.06), (11, 1.03, 1.05), (12, 1.02, 1.03), (13, 1.015, 1.02), (14, 1.01, 1.01),
    (15, 1.00, 1.00), (16, 0.99, 0.99),
]  # fmt: skip


@pytest.mark.parametrize(("thickness", "butt", "fillet"), [*THICKNESS, (60, 0.25**0.10, 0.25**0.15)])
def test_thickness_factor(thickness, butt, fillet):
    assert allowed(BUTT | {"thickness": thickness}) / 90 == pytest.approx(butt, abs=0.01)
    assert allowed(STIFFENER | {"thickness": thickness}) / 71 == pytest.approx(fillet, abs=0.01)


@pytest.mark.parametrize("thickness", [2, 60])
def test_no_thickness_factor_for_unwelded_metal_or_spot_welds(thickness):
    assert allowed(PLATE | {"thickness": thickness}) == pytest.approx(175)
    assert allowed({"detail": "58", "weld_quality": "WB", "thickness": thickness}) == pytest.approx(112)


@pytest.mark.parametrize(
    ("tensile", "credit"), [(409, 1), (410, 1.1), (449, 1.1), (450, 1.15), (490, 1.2), (599, 1.2), (600, 1.25)]
)
def test_material_factor_is_an_unverified_option(tensile, credit):
    plate = PLATE | {"tensile_strength": tensile}
    assert allowed(plate) == pytest.approx(175)
    assert allowed(plate, material_credit=True) == pytest.approx(175 * credit)
    assert credit == 1 or check(plate, material_credit=True).evidence == "unverified"


@pytest.mark.parametrize(
    "joint",
    [
        STIFFENER,
        PLATE | {"edge_finish": "machine_gas_cut"},
        PLATE | {"edge_finish": "sheared"},
        {"type": "hole", "hole_making": "punched", "hole_diameter": 20, "hole_edge_distance": 60},
        {"detail": "b/01", "hole_making": "punched"},
        {"detail": "58", "weld_quality": "WB"},
        PLATE | {"surface": "galvanised"},
        PLATE | {"surface": "rusting"},
        PLATE | {"environment": "corrosive"},
        {"type": "notch", "notch_factor": 2, "notch_radius": 9, "edge_finish": "machine_gas_cut"},
    ],
)
def test_no_material_factor_after_welding_cutting_punching_or_corrosion(joint):
    assert allowed(joint | {"tensile_strength": 700}, material_credit=True) == pytest.approx(allowed(joint))


@pytest.mark.parametrize(
    ("residual", "top", "bottom", "expected"),
    [
        (None, 30, -30, 1),
        (0, 30, -30, 2 / 1.7),
        (0, 60, 0, 1),
        (0, -10, -70, 1.43),
        (20, 20, -40, 1.5 / 1.35),
        (200, 30, -30, 1),
    ],
)
def test_stress_alternation_factor(residual, top, bottom, expected):
    """Formula 4.6.8, with the residual stress in R."""
    joint = STIFFENER | ({} if residual is None else {"residual_stress": residual})
    result = check(joint, {"max_stress": top, "min_stress": bottom, "cycles": 2e6})
    assert result.governing.utilisation == pytest.approx(60 / (71 * expected), rel=2e-3)


@pytest.mark.parametrize(("safety_class", "gamma"), [("negligible", 1), (1, 1.1), (2, 1.21), (3, 1.32)])
def test_partial_factor(safety_class, gamma):
    assert allowed(STIFFENER, safety_class=safety_class) == pytest.approx(71 / gamma)
    assert allowed(STIFFENER, safety_class=safety_class, load_basis="mean") == pytest.approx(71 / gamma / 1.2)


def test_safety_class_and_thickness_are_asked():
    result = check({"detail": "44", "weld_quality": "WB"}, gamma_Ff=1, assessment_method="safe_life")
    assert set(asked(result)) == {"safety_class", "thickness"}


@pytest.mark.parametrize(
    ("joint", "strength"),
    [
        (STIFFENER, 0.6 * 71),
        ({"detail": "b/13", "bolt_grade": "4.6"}, 0.6 * 90),
        ({"detail": "b/13", "bolt_grade": "8.8"}, 0.9 * 90),
        ({"detail": "b/14", "bolt_grade": "10.9"}, 0.9 * 112),
        ({"detail": "b/01", "bolt_grade": "10.9"}, 0.6 * 100),
    ],
)
def test_shear(joint, strength):
    assert check(joint, {"shear": constant(30, 2e6)}).governing.utilisation == pytest.approx(30 / strength)


@pytest.mark.parametrize(("thread", "share"), [("rolled", 0.9), ("cut", 0.7)])
def test_threads(thread, share):
    assert allowed({"detail": "b/16", "thread": thread}) == pytest.approx(45 * share)
    assert allowed({"detail": "b/15", "thread": thread}) == pytest.approx(45)


@pytest.mark.parametrize(("share", "verdict"), [(0.54, "pass"), (0.56, "fail")])
def test_multiaxial_criterion(share, verdict):
    """Formula 4.6.13: four equal utilisations reach 1.10 at 0.55 each."""
    sites = {"parallel": constant(100 * share, 2e6), "shear_perpendicular": constant(54 * share, 2e6)}
    result = check(BUTT, constant(90 * share, 2e6, shear=constant(54 * share, 2e6), sites=sites))
    assert (interaction(result).value, interaction(result).limit) == pytest.approx((2 * share, 1.1))
    assert result.outcome == verdict


def test_each_stress_must_also_pass_alone():
    result = check(BUTT, constant(92, 2e6, shear=constant(5, 2e6)))
    assert (interaction(result).verdict, result.outcome) == ("pass", "fail")


@pytest.mark.parametrize("number", range(41, 53))
def test_multiaxial_criterion_is_waived_for_43_to_50(number):
    joint = {"detail": str(number), "weld_quality": "WA" if number == 50 else "WB", "thickness": 15}
    result = check(joint, constant(20, 2e6, shear=constant(10, 2e6)))
    assert result.outcome == "pass"
    assert (interaction(result) is None) == (43 <= number <= 50)


@pytest.mark.parametrize(
    ("section", "direction", "joint_class"),
    [("a_a", "perpendicular", 71), ("b_b_welded", "parallel", 100), ("b_b_rolled", "parallel", 90)],
)
def test_multiaxial_criterion_is_waived_for_26_a_a(section, direction, joint_class):
    joint = BUTT | {"detail": "26", "column_section": section, "stress_direction": direction}
    result = check(joint, constant(0.9 * joint_class, 2e6, shear=constant(0.9 * 0.6 * joint_class, 2e6)))
    assert result.outcome == ("pass" if section == "a_a" else "fail")


def endurance(stress_range, joint_class=71):
    knee = 0.4 ** (1 / 3) * joint_class
    return 2e6 * (joint_class / stress_range) ** 3 if stress_range >= knee else 5e6 * (knee / stress_range) ** 5


def test_miner_sum_on_factored_ranges_with_a_cut_off():
    result = check(STIFFENER, spectrum((100, 1e5), (35, 1e6), (23, 1e9)), safety_class=2)
    assert result.governing.damage == pytest.approx(1e5 / endurance(121) + 1e6 / endurance(35 * 1.21))


def test_miner_sum_has_no_fatigue_limit_at_5e6():
    result = check(STIFFENER | {"environment": "normal"}, spectrum((50, 1e7), (45, 1e7)))
    assert result.governing.damage == pytest.approx(1e7 / endurance(50) + 1e7 / endurance(45))


@pytest.mark.parametrize(("yield_strength", "dropped"), [(None, False), (280, False), (460, True)])
def test_the_100_highest_cycles_are_dropped_only_below_yield(yield_strength, dropped):
    blocks = [
        {"max_stress": top, "min_stress": 0, "cycles": count} for top, count in ((300, 60), (200, 1e3), (80, 1e5))
    ]
    joint = STIFFENER | ({"yield_strength": yield_strength} if yield_strength else {})
    highest = 960 / endurance(200) if dropped else 60 / endurance(300) + 1e3 / endurance(200)
    assert check(joint, {"spectrum": blocks}).governing.damage == pytest.approx(highest + 1e5 / endurance(80))


def test_spot_weld_capacity():
    """Formula 4.6.2, in kN."""
    joint = {"detail": "57", "weld_quality": "WB", "thickness": 2, "nugget_diameter": 6, "weld_pitch": 40}
    reported = {item.quantity: item.value for item in check(joint, constant(20, 2e6)).governing.reported}
    assert reported["spot_weld_capacity"] == pytest.approx(3 * 50 * 2 / (2 / (math.pi * 6) + 3 / 40) / 1000)


@pytest.mark.parametrize(("offset", "raised"), [(1.5, 1), (1.6, 1.32), (3, 1.6)])
def test_misalignment_over_a_tenth_adds_bending(offset, raised):
    assert allowed(BUTT | {"misalignment": offset}) == pytest.approx(90 / raised)


@pytest.mark.parametrize(
    ("hole", "hole_class"),
    [
        ({}, 80),
        ({"hole_edge_distance": 40}, 71),
        ({"hole_making": "punched"}, 71),
        ({"hole_making": "reamed"}, 90),
        ({"hole_filled": True}, 100),
        ({"hole_to_weld": 20}, 200),
    ],
)
def test_hole_near_a_weld(hole, hole_class):
    near = {"hole_to_weld": 19.9, "hole_diameter": 20, "hole_edge_distance": 60, "hole_making": "drilled"}
    result = check(STIFFENER | near | hole)
    assert result.governing.utilisation == pytest.approx(50 * math.sqrt(200 / hole_class) / 71)


def test_a_t_butt_weld_does_not_gain_as_a_thin_fillet_weld_does():
    joint = {"detail": "40", "weld_quality": "WB", "thickness": 4}
    assert allowed(joint) == pytest.approx(63 * 1.22)
    assert allowed(joint | {"penetration": "full"}) == pytest.approx(63 * 1.14)


@pytest.mark.parametrize("joint", [PLATE | {"surface": "rusting"}, STIFFENER | {"weathering_steel": True}])
def test_bare_weathering_steel_has_no_limit_at_5e6_cycles(joint):
    assert allowed(joint, 1e8) / allowed(joint, 5e6) == pytest.approx(0.05**0.2)


def test_a_stress_raiser_does_not_raise_the_residual_compression():
    """Locally the stress runs from -100 to 80 MPa, so R is -1.25."""
    loading = {"max_stress": 60, "min_stress": 0, "cycles": 2e6}
    result = check(STIFFENER | {"residual_stress": -100}, loading, stress_concentration=3)
    assert result.governing.utilisation == pytest.approx(180 / (71 * 2.25 / 1.875))


def test_shear_across_a_weld_takes_the_class_across_it():
    joint = {"detail": "31", "weld_quality": "WB", "stress_direction": "parallel", "thickness": 15}
    result = check(joint, constant(10, shear=constant(10), sites={"shear_perpendicular": constant(10)}))
    strengths = {site.site: site.design_strength for site in result.sites}
    assert strengths == pytest.approx({"toe": 90, "shear": 0.6 * 90, "shear_perpendicular": 0.6 * 56})


@pytest.mark.parametrize(
    ("number", "site"), [("32", "perpendicular"), ("41", "perpendicular"), ("44", "parallel"), ("51", "perpendicular")]
)
def test_a_second_stress_does_not_borrow_the_class_of_the_first(number, site):
    joint = STIFFENER | {"detail": number}
    assert check(joint, constant(10)).outcome == "pass"
    assert check(joint, constant(10, sites={site: constant(10)})).outcome == "not_covered"


def test_a_thin_throat_fails_a_cruciform_joint_whose_toe_passes():
    joint = {"type": "cruciform", "penetration": "none", "weld_quality": "WB", "thickness": 15, "throat": 5}
    result = check(joint, constant(35, 2e6))
    assert {site.site: site.utilisation for site in result.sites} == pytest.approx({"toe": 35 / 56, "root": 52.5 / 45})
    assert (result.outcome, result.evidence) == ("fail", "unverified")


@pytest.mark.parametrize("number", ["25", "32", "33", "34"])
def test_a_joint_with_one_column_needs_no_direction_for_its_shear(number):
    assert check(STIFFENER | {"detail": number}, constant(10, shear=constant(10))).outcome == "pass"


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        ({"category": 63, "thickness": 60}, "Give weld_kind"),
        (STIFFENER | {"detail": "53"}, "root of the fillet weld is not checked"),
        (STIFFENER | {"detail": "56"}, "root of the fillet weld is not checked"),
        (STIFFENER | {"detail": "55"}, "loading.sites.root"),
    ],
)
def test_what_a_pass_leaves_out_is_a_warning(joint, words):
    result = check(joint, constant(10))
    assert result.outcome == "pass"
    assert any(words in warning for warning in result.warnings)
