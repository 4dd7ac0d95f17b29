"""Partial factors, size effects, k1, starred details and the overlays, against the printed figures and closed forms."""

import pytest
from support import check, constant, spectrum

LOAD = constant(60)
STIFFENER = {"type": "transverse_attachment", "attachment_length": 30, "thickness": 20}
BUTT = {"type": "transverse_butt", "penetration": "full", "weld_sides": "both", "member": "plate", "ndt": True}
CRUCIFORM = {"type": "cruciform", "penetration": "none", "attachment_length": 40, "thickness": 20, "throat": 8}


def strength(joint, site=0, **design):
    return check(joint, LOAD, **design).sites[site].design_strength


def gamma(*overlays, **design):
    # A category of 80 with no size effect.
    return 80 / strength(STIFFENER, overlays=overlays, **{"assessment_method": "safe_life"} | design)


TABLE_3_1 = [
    ("damage_tolerant", "low", 1.0),
    ("damage_tolerant", "high", 1.15),
    ("safe_life", "low", 1.15),
    ("safe_life", "high", 1.35),
]


@pytest.mark.parametrize(("method", "consequence", "expected"), TABLE_3_1)
def test_table_3_1_which_germany_keeps_for_general_structures(method, consequence, expected):
    choice = {"assessment_method": method, "consequence": consequence}
    assert gamma(**choice) == pytest.approx(expected)
    assert gamma("na-de", structure_kind="general", **choice) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("design", "expected"),
    [
        ({"structure_kind": "road_bridge", "member_role": "main"}, 1.15),
        ({"structure_kind": "road_bridge", "member_role": "secondary"}, 1.0),
        ({"structure_kind": "rail_bridge", "member_role": "main"}, 1.25),
        ({"structure_kind": "rail_bridge", "member_role": "secondary"}, 1.15),
        ({"structure_kind": "crane_runway", "assessment_method": "damage_tolerant"}, 1.15),
        ({"structure_kind": "crane_runway", "inspection_intervals": 4}, 1.0),
        ({"structure_kind": "crane_runway", "inspection_intervals": 3}, 1.15),
        ({"structure_kind": "crane_runway", "inspection_intervals": 2}, 1.35),
        ({"structure_kind": "crane_runway", "inspection_intervals": 1}, 1.6),
    ],
)
def test_german_bridges_and_runways(design, expected):
    assert gamma("na-de", **design) == pytest.approx(expected)


@pytest.mark.parametrize("consequence", ["low", "high"])
def test_uk_factor_is_the_same_for_any_consequence(consequence):
    assert gamma("na-uk", consequence=consequence) == pytest.approx(1.1)


def test_uk_factor_is_flagged_under_the_damage_tolerant_method():
    for method, flagged in (("damage_tolerant", True), ("safe_life", False)):
        warnings = check(STIFFENER, LOAD, overlays=["na-uk"], assessment_method=method).warnings
        assert any("damage-tolerant" in text for text in warnings) == flagged


@pytest.mark.parametrize(
    ("method", "factors"), [("damage_tolerant", (1.0, 1.0, 1.15)), ("safe_life", (1.15, 1.15, 1.35))]
)
def test_swedish_factor_goes_by_safety_class(method, factors):
    found = [gamma("na-se", assessment_method=method, safety_class=number) for number in (1, 2, 3)]
    assert found == pytest.approx(factors)


@pytest.mark.parametrize("overlay", ["na-uk", "na-se"])
def test_recalled_national_factors_are_marked_unverified(overlay):
    result = check(STIFFENER, LOAD, overlays=[overlay], assessment_method="safe_life", safety_class=3)
    assert (result.outcome, result.evidence) == ("pass", "unverified")


WITH_SIZE_EFFECT = {
    **dict.fromkeys(("8.3/1", "8.3/2", "8.3/3", "8.3/4"), 112),
    **dict.fromkeys(("8.3/5", "8.3/6", "8.3/7", "8.3/8"), 90),
    **dict.fromkeys(("8.3/9", "8.3/10", "8.3/11"), 80),
    **dict.fromkeys(("8.3/13", "8.3/14", "8.3/15"), 71),
    "8.3/16": 50,
    "8.8/5": 112,
}


@pytest.mark.parametrize(("detail", "category"), WITH_SIZE_EFFECT.items())
def test_butt_welds_lose_strength_above_25_mm(detail, category):
    joint = {"detail": detail} | (
        {"ndt": True, "weld_cap": "flush", "penetration": "full"} if detail in ("8.3/13", "8.8/5") else {}
    )
    found = [strength(joint | {"thickness": thickness}) for thickness in (10, 25, 25.1, 60)]
    assert found == pytest.approx([category * factor for factor in (1, 1, (25 / 25.1) ** 0.2, (25 / 60) ** 0.2)])


@pytest.mark.parametrize(
    ("joint", "category"),
    [
        ({"detail": "8.3/12"}, 63),
        ({"detail": "8.3/13", "ndt": False}, 36),
        ({"detail": "8.3/18"}, 40),
        ({"detail": "B.1/1"}, 112),
        (STIFFENER, 80),
    ],
)
def test_no_size_effect_where_the_table_gives_none(joint, category):
    assert strength(joint | {"thickness": 60}) == category


@pytest.mark.parametrize(("diameter", "factor"), [(12, 1), (30, 1), (30.1, (30 / 30.1) ** 0.25), (60, 0.5**0.25)])
def test_bolts_lose_strength_above_30_mm(diameter, factor):
    assert strength({"type": "bolt_tension", "diameter": diameter}) == pytest.approx(50 * factor)


@pytest.mark.parametrize(("thin", "thick", "offset"), [(20, 30, 0), (20, 30, 5), (25, 40, 2), (40, 60, 10)])
def test_size_effect_of_a_step_in_thickness(thin, thick, offset):
    joint = BUTT | {"weld_cap": "normal", "transition": "thickness_step", "taper_slope": 0.5}
    joint |= {"thickness": thin, "second_thickness": thick, "misalignment": offset}
    bending = 1 + 6 * offset / thin * thin**1.5 / (thin**1.5 + thick**1.5)
    assert strength(joint) == pytest.approx(71 * min(1, (25 / thin) ** 0.2) / bending)


NODE = {
    "type": "lattice_joint",
    "chord_thickness": 4,
    "brace_thickness": 4,
    "chord_width": 100,
    "chord_depth": 100,
    "brace_width": 50,
    "brace_angle": 45,
    "brace_gap": 40,
    "overlap_percent": 50,
    "node_eccentricity": 0,
    "out_of_plane_eccentricity": 0,
}
# Tables 4.1 and 4.2: chord, vertical, diagonal.
K1 = {
    ("circular", "gap_k"): (1.5, None, 1.3),
    ("circular", "gap_n"): (1.5, 1.8, 1.4),
    ("circular", "overlap_k"): (1.5, None, 1.2),
    ("circular", "overlap_n"): (1.5, 1.65, 1.25),
    ("rectangular", "gap_k"): (1.5, None, 1.5),
    ("rectangular", "gap_n"): (1.5, 2.2, 1.6),
    ("rectangular", "overlap_k"): (1.5, None, 1.3),
    ("rectangular", "overlap_n"): (1.5, 2.0, 1.4),
}


def k1(**facts):
    """Null where the node is covered but its k1 is not."""
    pinned, rigid = (check(NODE | facts | {"pinned_analysis": flag}, constant(100)) for flag in (True, False))
    assert rigid.governing.blocks[0].design_range == 100
    return None if pinned.outcome == "not_covered" else pinned.governing.blocks[0].design_range / 100


@pytest.mark.parametrize(("shape", "form"), K1)
def test_k1(shape, form):
    found = [k1(tube_shape=shape, lattice_form=form, lattice_member=name) for name in ("chord", "vertical", "diagonal")]
    assert found == pytest.approx(K1[shape, form])


# Table 8.7 is the narrower on the other bounds of Tables 4.1 and 4.2, so no covered node reaches them.
@pytest.mark.parametrize(
    ("shape", "on_bound", "outside"),
    [
        ("circular", {"brace_width": 30}, {"brace_width": 29.99}),
        ("circular", {"brace_width": 60}, {"brace_width": 60.01}),
        ("circular", {"chord_width": 96}, {"chord_width": 95.99}),
        ("rectangular", {"brace_width": 60}, {"brace_width": 60.01}),
        ("rectangular", {"chord_thickness": 8}, {"chord_thickness": 8, "chord_width": 99.99}),
    ],
)
def test_k1_holds_only_within_its_range(shape, on_bound, outside):
    node = {"tube_shape": shape, "lattice_form": "overlap_k", "lattice_member": "chord"}
    assert k1(**node, **on_bound) == 1.5
    assert k1(**node, **outside) is None


@pytest.mark.parametrize(
    ("joint", "counted"),
    [
        ({"detail": "8.1/2"}, 60),
        (STIFFENER, 100),
        (STIFFENER | {"stress_relieved": True}, 60),
        # Table 8.10 is for compressive ranges already.
        ({"detail": "8.10/1"}, 100),
        ({"detail": "8.10/2", "stress_relieved": True}, 100),
    ],
)
def test_compression_counts_60_percent_only_without_residual_stress(joint, counted):
    result = check(joint, {"max_stress": 0, "min_stress": -100, "cycles": 1e6})
    assert result.governing.blocks[0].design_range == pytest.approx(counted)


@pytest.mark.parametrize(
    ("joint", "plain", "raised"),
    [
        ({"detail": "8.10/4"}, 36, 40),
        ({"detail": "8.5/5"}, 45, 50),
        ({"detail": "8.5/6", "thickness": 20, "cover_plate_thickness": 10}, 56, 63),
    ],
)
def test_starred_alternative_raises_the_category_and_moves_the_limit(joint, plain, raised):
    for chosen, category, knee in (({}, plain, 5e6), ({"starred_alternative": True}, raised, 1e7)):
        site = check(joint, LOAD, **chosen).sites[0]
        assert site.design_strength == category
        assert site.curve.fatigue_limit == pytest.approx(category * (2e6 / knee) ** (1 / 3))


@pytest.mark.parametrize(("joint", "category"), [({"detail": "8.8/3"}, 36), ({"detail": "8.5/7"}, 56)])
def test_starred_alternative_leaves_other_details_alone(joint, category):
    site = check(joint, LOAD, starred_alternative=True).sites[0]
    assert site.design_strength == category
    assert site.curve.fatigue_limit == pytest.approx(category * 0.4 ** (1 / 3))


def test_lattice_joints_have_a_slope_of_five():
    node = NODE | {"tube_shape": "circular", "lattice_form": "gap_k", "pinned_analysis": False}
    assert check(node, spectrum((90, 1e4))).governing.damage == pytest.approx(1e4 / (2e6 * 0.5**5))


def improved(joint, treatment, site=0, **facts):
    return strength(joint | {"treatment": treatment} | facts, site, overlays=["iiw-improvement"])


@pytest.mark.parametrize("treatment", ["burr_ground", "tig_dressed"])
def test_grinding_and_dressing_give_30_percent_up_to_112(treatment):
    assert improved(STIFFENER, treatment, yield_strength=355) == pytest.approx(80 * 1.3)
    butt = BUTT | {"weld_cap": "low", "flat_position": True, "thickness": 20}
    assert improved(butt, treatment, yield_strength=355) == 112


def test_peening_gives_60_percent_up_to_125_only_above_355_mpa():
    longer = STIFFENER | {"attachment_length": 60}
    assert improved(longer, "peened", yield_strength=355) == pytest.approx(71 * 1.3)
    assert improved(longer, "peened", yield_strength=356) == pytest.approx(71 * 1.6)
    assert improved(STIFFENER, "peened", yield_strength=460) == 125


@pytest.mark.parametrize(
    ("joint", "site", "category"),
    [
        (CRUCIFORM, 1, 36),
        (BUTT | {"weld_sides": "one", "ndt": False}, 0, 36),
        (BUTT | {"weld_sides": "one"}, 0, 71),
        (BUTT | {"weld_sides": "backing", "backing_fits": False}, 0, 50),
        ({"detail": "8.2/5"}, 0, 100),
        ({"detail": "8.2/1"}, 0, 125),
        ({"detail": "8.5/12"}, 0, 40),
        ({"detail": "8.6/8", "thickness": 6}, 0, 40),
        ({"detail": "8.8/8"}, 0, 50),
        ({"detail": "8.1/11"}, 0, 90),
        ({"category": "90", "welded": False}, 0, 90),
    ],
)
def test_treatment_does_nothing_for_a_crack_that_does_not_start_at_a_toe(joint, site, category):
    assert improved({"thickness": 20} | joint, "burr_ground", site, yield_strength=355) == category
