"""Facts that a stated category, or another fact, must not hide."""

import pytest
from support import BS, BSK, EN, case, check, constant, unread

import kb_engine
from kb_engine.case.layers import lay
from kb_engine.case.source import read_case
from kb_engine.packs.catalog import open_catalog

SAFE = {"assessment_method": "safe_life", "consequence": "high", "safety_class": 3}
BUTT = {"type": "transverse_butt", "penetration": "full", "weld_sides": "both", "member": "plate", "ndt": True}
BUTT |= {"weld_cap": "normal", "thickness": 20}
SEAM = {"type": "longitudinal_weld", "weld_form": "tee", "penetration": "none", "weld_sides": "both"}
SEAM |= {"welding_process": "automatic", "stop_start": False, "thickness": 20}
STIFFENER = {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 30, "edge_distance": 30}
GROWTH = {"depth": 1, "final_depth": 8, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
COMPRESSION = {"max_stress": 10, "min_stress": -150, "cycles": 1e6}


def with_shear(direct, shear):
    return {**constant(direct, 2e6), "shear": {"stress_range": shear}}


def test_another_category_keeps_the_type_that_stood_beside_one():
    source = read_case(case({"type": "transverse_butt", "thickness": 80, "category": 90}, constant(55, 2e6), **SAFE))
    result = kb_engine.check(lay(source, {"category": 80}, open_catalog()))
    assert result.governing.utilisation == pytest.approx(55 * 1.35 / (80 * (25 / 80) ** 0.2))


def test_a_stated_category_keeps_the_principal_stress_of_its_description():
    result = check({**STIFFENER, "category": 80}, with_shear(50, 30), **SAFE)
    assert result.governing.utilisation == pytest.approx((25 + (25**2 + 30**2) ** 0.5) * 1.35 / 80)


@pytest.mark.parametrize(("code", "category"), [(EN, 80), (BS, "F")])
def test_a_welded_type_gets_no_credit_for_compression(code, category):
    joint, loading = {**STIFFENER, "category": category}, {"max_stress": 0, "min_stress": -90, "cycles": 2e6}
    assert check({**joint, "welded": False}, loading, code, **SAFE).outcome == "fail"


@pytest.mark.parametrize(
    ("joint", "stress"),
    [
        ({"type": "transverse_butt", "penetration": "full", "weld_sides": "backing", "category": 71}, 65),
        ({"type": "bolt_tension", "diameter": 20, "category": 50}, 45),
    ],
)
def test_grinding_earns_nothing_where_no_toe_governs(joint, stress):
    ground = case({**joint, "thickness": 20, "treatment": "burr_ground"}, constant(stress, 2e6), **SAFE)
    result = kb_engine.check({**ground, "overlays": ["iiw-improvement"]})
    assert result.governing.utilisation == pytest.approx(stress * 1.35 / joint["category"])


@pytest.mark.parametrize(
    ("joint", "loading", "key"),
    [
        ({**SEAM, "throat": 3}, with_shear(20, 45), "throat"),
        ({**SEAM, "end_shape": "square"}, constant(65, 2e6), "end_shape"),
        ({**BUTT, "plate_width": 300, "weld_length": 100}, constant(50, 2e6), "weld_length"),
        ({**BUTT, "misalignment": 8, "stress_concentration": 1.05}, constant(50, 2e6), "misalignment"),
    ],
)
def test_an_adverse_fact_blocks(joint, loading, key):
    result = check(joint, loading, **SAFE)
    assert (result.outcome, unread(result)) == ("not_covered", [f"joint.{key}"])


def test_a_factor_that_covers_the_offset_clears_it():
    assert check({**BUTT, "misalignment": 2, "stress_concentration": 1.3}, constant(30, 2e6), **SAFE).outcome == "pass"


def test_a_stated_category_takes_the_size_effect_that_its_facts_show():
    bolt = check({"category": 50, "diameter": 64, "bolt_grade": "8.8"}, constant(35, 2e6), **SAFE)
    assert bolt.governing.utilisation == pytest.approx(35 * 1.35 / (50 * (30 / 64) ** 0.25))
    thick = {"category": 80, "thickness": 80}
    by_rule, by_kind = (
        check({**thick, name: "butt"}, constant(58, 2e6), BSK, **SAFE) for name in ("size_rule", "weld_kind")
    )
    assert (by_rule.outcome, by_rule.governing.utilisation) == ("fail", by_kind.governing.utilisation)
    wrong = {**thick, "type": "transverse_butt", "size_rule": "bolt", "diameter": 20}
    assert check(wrong, constant(58, 2e6), **SAFE).outcome == "not_covered"


@pytest.mark.parametrize("code", [EN, BSK, BS])
def test_a_crane_range_far_past_yield_fails(code):
    joint = {**STIFFENER, "weld_quality": "WB", "thickness": 15, "yield_strength": 235}
    loading = {"crane": {"crane_class": "S0", "phi_fat": 1, "stress_range": 500}, "repeats": 0.05}
    assert check(joint, loading, code, **SAFE).outcome == "fail"


def test_one_shear_is_summed_once():
    result = check({**SEAM, "shear_category": 80}, with_shear(20, 54), **SAFE)
    (interaction,) = [item for item in result.checks if item.id == "interaction"]
    assert interaction.value == pytest.approx((54 * 1.35 / 80) ** 5)


class TestACrack:
    def assess(self, joint, loading, **crack):
        return kb_engine.crack({"joint": joint, "loading": loading, "crack": {**GROWTH, **crack}})

    def test_a_residual_tension_blocks_the_credit_for_compression(self):
        result = self.assess({"stress_relieved": True, "residual_stress": 200}, COMPRESSION, geometry_factor=1.12)
        assert (result.outcome, unread(result)) == ("not_covered", ["joint.residual_stress"])

    def test_a_residual_tension_is_not_left_out_of_the_peak(self):
        crack = {"geometry_factor": 1.12, "toughness": 1500, "peak_stress": 150}
        result = self.assess({"thickness": 20, "residual_stress": 355}, constant(80, 1e6), **crack)
        assert unread(result) == ["joint.residual_stress"]

    def test_a_welded_type_gets_no_credit_for_compression(self):
        assert self.assess({"type": "cruciform", "welded": False}, COMPRESSION, geometry_factor=1.12).outcome == "fail"

    def test_the_fact_that_earns_the_credit_is_in_the_trace(self):
        result = self.assess({"stress_relieved": True}, COMPRESSION, geometry_factor=1.12)
        assert (result.outcome, result.unused) == ("pass", ())

    def test_the_longer_of_weld_and_attachment_counts(self):
        joint, toe = {"thickness": 20, "attachment_length": 90}, {"at_weld_toe": True, "aspect_ratio": 0.5}
        both, long = (self.assess(joint, constant(80, 1e6), **toe, **more) for more in ({"weld_width": 10}, {}))
        assert both.crack.cycles_to_final_depth == long.crack.cycles_to_final_depth

    @pytest.mark.parametrize(
        ("joint", "at_toe"),
        [
            ({"detail": "8.1/11"}, False),
            ({"type": "tube_splice", "penetration": "partial"}, False),
            ({"type": "tube_end_plate", "penetration": "none"}, False),
            ({"type": "cover_plate_end", "penetration": "full", "attachment_length": 30}, True),
            ({"detail": "8.5/1", "penetration": "none", "attachment_length": 30}, True),
            ({"type": "cruciform", "penetration": "none", "throat": 4}, False),
        ],
    )
    def test_a_named_notch_or_an_unfused_root_is_no_plain_plate(self, joint, at_toe):
        assert self.assess({**joint, "thickness": 20}, constant(40, 1e5), at_weld_toe=at_toe).outcome == "not_covered"

    def test_a_named_stiffener_keeps_its_toe_factor(self):
        joint = {"detail": "8.4/7", "attachment_length": 30, "thickness": 20}
        assert self.assess(joint, constant(40, 1e5), at_weld_toe=True).outcome == "pass"

    def test_a_hole_needs_its_factor(self):
        result = self.assess({"type": "hole", "thickness": 20}, constant(40, 1e5), at_weld_toe=False)
        assert (result.outcome, unread(result)) == ("not_covered", ["joint.type"])

    @pytest.mark.parametrize("joint", [{"weld_carries_load": True, "penetration": "none"}, {"type": "cover_plate_end"}])
    def test_the_toe_factor_is_not_lent_to_a_fillet_that_carries_load(self, joint):
        joint = {**joint, "thickness": 20, "attachment_length": 30}
        assert self.assess(joint, constant(40, 1e5), at_weld_toe=True).outcome in ("not_covered", "needs_facts")

    def test_a_crack_that_does_not_grow_passes_its_final_depth(self):
        assert self.assess({"thickness": 20}, constant(30, 1e9), geometry_factor=1.12, threshold=63).outcome == "pass"

    def test_a_colder_service_than_the_toughness_is_for_blocks(self):
        crack = {"geometry_factor": 1.12, "toughness_of": "s275jr", "lowest_temperature": -20, "peak_stress": 100}
        result = self.assess({"thickness": 20, "temperature": -50}, constant(30, 1e4), **crack)
        assert unread(result) == ["joint.temperature"]


def test_a_hot_spot_stress_is_not_taken_to_hold_an_offset():
    result = check({**BUTT, "misalignment": 5}, constant(50, 2e6), stress_method="hot_spot", **SAFE)
    assert (result.outcome, unread(result)) == ("not_covered", ["joint.misalignment"])


@pytest.mark.parametrize(
    ("joint", "key"),
    [({"thickness": 20, "second_thickness": 60}, "second_thickness"), ({"misalignment": 5}, "misalignment")],
)
def test_a_stated_category_with_no_type_hides_no_step_or_offset(joint, key):
    result = check({"category": 80, **joint}, constant(40, 2e6), stress_concentration=1.05, **SAFE)
    assert (result.outcome, unread(result)) == ("not_covered", [f"joint.{key}"])


def test_an_attachment_is_no_thicker_than_it_is_long():
    result = check({**STIFFENER, "attachment_thickness": 70}, constant(40, 2e6), **SAFE)
    assert unread(result) == ["joint.attachment_thickness"]


@pytest.mark.parametrize(("code", "category"), [(BSK, 71), (BS, "F")])
@pytest.mark.parametrize(
    ("steel", "loading"),
    [
        ({"tensile_strength": 360}, {"max_stress": 500, "min_stress": 460, "cycles": 2e6}),
        ({"tensile_strength": 360}, constant(800, 500)),
    ],
)
def test_a_stress_past_the_given_strength_does_not_pass(code, category, steel, loading):
    assert check({"category": category, **steel}, loading, code, **SAFE).outcome == "fail"


def test_a_shear_stress_yields_at_the_yield_strength_over_root_three():
    loading = {**constant(20, 2e6), "shear": {"max_stress": 220, "min_stress": 200}}
    result = check({"category": 71, "yield_strength": 235}, loading, BSK, **SAFE)
    assert (result.outcome, result.checks[0].value) == ("fail", pytest.approx(220 * 3**0.5 / 235))


@pytest.mark.parametrize("category", ["F", "F2", "W"])
def test_a_class_of_welds_gets_no_credit_as_unwelded(category):
    assert check({"category": category, "welded": False}, COMPRESSION, BS).outcome == "not_covered"


TEE = {"type": "cruciform", "attachment_length": 40, "thickness": 20, "weld_quality": "WB"}
LAP = {"type": "lap_joint", "lap_welds": "side", "shear_planes": "double", "thickness": 20, "plate_width": 100}
LAP |= {"throat": 10, "weld_length": 500}


@pytest.mark.parametrize(
    ("code", "joint", "fact", "harmless", "adverse"),
    [
        (BS, {**TEE, "penetration": "none", "throat": 10}, "fillet_leg", 14, 10),
        (EN, {**TEE, "penetration": "none", "throat": 10}, "fillet_leg", 14, 6),
        (EN, {"type": "transverse_butt", "penetration": "partial", "thickness": 20, "throat": 18}, "root_face", 2, 12),
        (BS, LAP, "attachment_thickness", 10, 5),
        (EN, {"type": "longitudinal_attachment", "attachment_length": 40}, "weld_length", 100, 400),
        (EN, {"type": "bolted_joint", "bolt_type": "preloaded", "shear_planes": "double"}, "bolt_grade", "8.8", "4.6"),
    ],
)
def test_a_fact_that_shows_a_weaker_joint_is_not_cleared(code, joint, fact, harmless, adverse):
    assert check({**joint, fact: harmless}, constant(10), code).outcome == "pass"
    assert unread(check({**joint, fact: adverse}, constant(10), code)) == [f"joint.{fact}"]


@pytest.mark.parametrize(
    ("code", "joint", "fact"),
    [
        (EN, {"category": 80, "welded": False, "attachment_length": 22}, "attachment_length"),
        (EN, {"category": 71, "stress_relieved": True, "runway_form": "plate_flange"}, "runway_form"),
        (EN, {"category": 90, "lattice_form": "gap_k"}, "lattice_form"),
    ],
)
def test_a_category_with_no_type_does_not_hide_what_the_facts_describe(code, joint, fact):
    assert unread(check(joint, {"max_stress": 10, "min_stress": -40, "cycles": 1e6}, code)) == [f"joint.{fact}"]


def test_the_choices_of_an_annex_are_not_passed_over_without_it():
    result = check({"category": 80}, constant(50), structure_kind="rail_bridge", member_role="main", **SAFE)
    named = [item.key for item in result.unused if "na-de, which is not applied" in item.reason]
    assert named == ["design.structure_kind", "design.member_role"]
    assert check({"category": 80}, constant(50), BSK, structure_kind="rail_bridge", **SAFE).outcome == "pass"
