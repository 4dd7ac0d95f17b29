"""A pass accounts for everything that the user gave."""

import shutil

import pytest
from support import AISC, BS, BSK, EN, ROOT, asked, case, check, constant, edit, factor, run_cli, unread

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.reading import common_joints
from kb_engine.yaml_files import to_yaml

CODES = (EN, BSK, BS, AISC)
COMMON = {name: {"thickness": 20, "throat": 8, **it.joint} for name, it in common_joints().items()}
SAFE = {"assessment_method": "safe_life", "consequence": "high"}
SEAM = {"type": "longitudinal_weld", "weld_form": "tee", "penetration": "none", "weld_sides": "both"}
SEAM |= {"welding_process": "manual", "weld_quality": "WB"}
STIFFENER = {"type": "transverse_attachment", "attached_to": "plate", "attachment_length": 30}
STIFFENER |= {"edge_distance": 20, "weld_quality": "WB", "weld_returned": True, "thickness": 15}
BUTT = {"type": "transverse_butt", "penetration": "full", "weld_sides": "both", "member": "plate", "ndt": True}
BUTT |= {"weld_cap": "normal", "weld_quality": "WB", "thickness": 20}
LIGHT = constant(5, 1e4)
ACME = {"rules": ROOT / "tests" / "frozen" / "format-1"}


@pytest.mark.parametrize("code", CODES)
def test_one_case_serves_every_code_without_noise(code):
    design = {**SAFE, "safety_class": 2, "failure_probability": 0.023}
    for name, common in common_joints().items():
        if (name, code) == ("clearance-bolts", AISC):
            continue
        joint = COMMON[name] | common.under(AISC)
        result = check({"yield_strength": 355, "environment": "normal", **joint}, LIGHT, code, **design)
        assert (name, result.outcome, unread(result)) == (name, "pass", [])


class TestAFactThatTheCodeHasARuleFor:
    def test_a_notch_factor_acts_as_kf(self):
        result = check({**STIFFENER, "notch_factor": 2.5}, constant(55, 2e6), **SAFE)
        assert (result.outcome, result.governing.utilisation) == ("fail", pytest.approx(2.5 * 55 * 1.35 / 80))
        assert not any("No stress raiser" in text for text in result.assumptions)

    @pytest.mark.parametrize("code", [BSK, BS, AISC])
    def test_other_codes_apply_it_too_and_never_twice(self, code):
        plain, notched = (check(STIFFENER | more, constant(70), code) for more in ({}, {"notch_factor": 2}))
        assert notched.governing.utilisation == pytest.approx(2 * plain.governing.utilisation)
        notch = {"type": "notch", "notch_factor": 2, "notch_radius": 30, "edge_finish": "machined", "surface": "ground"}
        assert "notch_concentration" not in [it.quantity for it in check(notch, LIGHT, code).governing.factors]

    def test_a_thin_throat_round_a_tube_is_checked(self):
        socket = {"type": "tube_socket", "penetration": "none", "thickness": 20, "throat": 4}
        site = check(socket, constant(28, 2e6), **SAFE).governing
        assert (site.site, site.largest_range, site.utilisation) == ("root", 140, pytest.approx(140 * 1.35 / 36))

    @pytest.mark.parametrize("code", CODES)
    def test_unequal_plates_are_not_a_plain_butt(self, code):
        assert "transition" in asked(check({**BUTT, "second_thickness": 60}, LIGHT, code))
        assert "transition" in asked(check({**BUTT, "taper_slope": 1}, LIGHT, code))
        assert check({**BUTT, "second_thickness": 60, "transition": "none"}, LIGHT, code).outcome == "not_covered"
        assert check({**BUTT, "second_thickness": 20}, LIGHT, code).outcome == "pass"

    @pytest.mark.parametrize(("code", "category"), [(EN, "71"), (BSK, "63"), (BS, "F")])
    def test_a_cope_hole_classes_a_weld_along_the_stress(self, code, category):
        result = check({**SEAM, "thickness": 15, "cope_holes": True, "cope_height": 40}, LIGHT, code)
        assert (result.outcome, result.governing.category) == ("pass", category)

    def test_a_stated_category_takes_the_size_effect_of_its_type(self):
        butt = check({"category": 112, "type": "transverse_butt", "thickness": 100}, constant(80, 2e6), **SAFE)
        assert (butt.outcome, butt.governing.utilisation) == ("fail", pytest.approx(80 * 1.35 / 112 / 0.25**0.2))
        bolt = check({"category": 50, "type": "bolt_tension", "diameter": 60}, LIGHT)
        assert factor(bolt, "size_factor") == pytest.approx(0.5**0.25)
        for kind, exponent in (("transverse_butt", 0.1), ("cover_plate_end", 0.15)):
            stated = check({"category": 45, "type": kind, "thickness": 60}, LIGHT, BSK)
            assert factor(stated, "size_factor") == pytest.approx(0.25**exponent)
        assert factor(check({"category": 80, "type": "transverse_butt"}, LIGHT), "size_factor") == 1


class TestAFactThatNoRuleReads:
    @pytest.mark.parametrize("code", CODES)
    @pytest.mark.parametrize(
        ("joint", "fact"),
        [
            (SEAM, {"stress_direction": "perpendicular"}),
            (SEAM, {"weld_carries_load": True}),
            (SEAM, {"weld_gap": 200}),
            (COMMON["rolled-plate"], {"cover_plate_thickness": 20}),
            (STIFFENER, {"hole_diameter": 22}),
            (STIFFENER, {"repaired": True}),
            (STIFFENER, {"pinned_analysis": True}),
            (STIFFENER, {"transition": "width_step"}),
            (COMMON["rolled-plate"], {"attachment_length": 200}),
            (COMMON["rolled-plate"], {"welded": True}),
            (BUTT, {"cope_holes": True}),
        ],
        ids=lambda value: next(iter(value.items()))[1] if "type" in value else next(iter(value)),
    )
    def test_it_blocks_a_pass_and_is_named(self, joint, fact, code):
        joint = {"thickness": 15, **joint}
        assert check(joint, LIGHT, code).outcome == "pass"
        result = check(joint | fact, LIGHT, code)
        assert result.outcome == "not_covered"
        assert next(iter(fact)).replace("_", " ") in " ".join(result.reasons).replace("_", " ")

    def test_it_may_be_accepted_and_is_then_printed(self, tmp_path):
        blocked = case({**STIFFENER, "misalignment": 3}, LIGHT)
        assert unread(kb_engine.check(blocked)) == ["joint.misalignment"]
        assert kb_engine.check(blocked | {"accept_unused": ["alignment", "joint"]}).outcome == "not_covered"
        for name in ("misalignment", "joint.misalignment"):
            result = kb_engine.check(blocked | {"accept_unused": [name]})
            assert (result.outcome, [it.key for it in result.unused if it.accepted]) == ("pass", ["joint.misalignment"])
        path = tmp_path / "case.yaml"
        path.write_text(to_yaml(blocked | {"accept_unused": ["misalignment"]}))
        assert "Accepted" in run_cli("check", path).out
        kb_engine.report(path, tmp_path / "report.md")
        assert "misalignment is not allowed for here" in (tmp_path / "report.md").read_text()

    def test_a_failure_still_stands_and_tells_of_it(self):
        result = check({**STIFFENER, "misalignment": 3}, constant(200))
        assert (result.outcome, unread(result)) == ("fail", ["joint.misalignment"])

    def test_solve_compare_and_batch_heed_it(self, tmp_path):
        blocked = case({**STIFFENER, "misalignment": 3}, LIGHT)
        for target in ("stress_range", "cycles", "category", "attachment_length"):
            solution = kb_engine.solve(blocked, target)
            assert solution.value is None
            assert "misalignment" in solution.message
        assert [it.outcome for it in kb_engine.compare(blocked).results] == ["not_covered", "pass", "not_covered"]
        (tmp_path / "rows.csv").write_text("id,misalignment\nA,0\nB,3\n")
        summary = kb_engine.batch(tmp_path / "rows.csv", blocked, tmp_path / "out.csv")
        assert (summary.counts["pass"], summary.undetermined[0].id) == (1, "B")
        assert "misalignment" in summary.undetermined[0].message
        assert [(it.key, it.checks) for it in summary.unused if it.blocks] == [("joint.misalignment", 1)]

    def test_a_weld_toe_is_not_lost_beside_a_geometry_factor(self):
        paris = {"paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
        cracked = {"joint": {"thickness": 20, "attachment_length": 40}, "loading": constant(80, 2e6)}
        toe = {"depth": 0.2, "final_depth": 4, "at_weld_toe": True, **paris}
        result = kb_engine.crack(cracked | {"crack": toe | {"geometry_factor": 1.12}})
        assert (result.outcome, unread(result)) == ("not_covered", ["crack.at_weld_toe"])
        assert kb_engine.crack(cracked | {"crack": toe}).crack.cycles_to_final_depth == pytest.approx(0.76e6, rel=0.01)

    def test_a_fact_of_a_load_model_is_no_exception(self):
        traffic = {"model": "flm3-lambda", "stress_range": 9, "span_m": 40, "zone": "midspan", "heavy_lanes": 1}
        traffic |= {"traffic_category": 2, "traffic_mix": "local"}
        for fact in ("fast_lanes", "lane_2_flow"):
            result = check({"category": 80}, {"traffic": traffic | {fact: 1}}, design_life_years=100)
            assert (result.outcome, unread(result)) == ("not_covered", [f"loading.traffic.{fact}"])

    def test_a_stated_category_cannot_beat_its_own_description(self):
        assert check({**STIFFENER, "category": 80}, LIGHT).outcome == "pass"
        result = check({**STIFFENER, "category": 90}, LIGHT)
        assert (result.outcome, unread(result)) == ("not_covered", ["joint.type"])


class TestAStressForASite:
    ROOT_TOO = constant(40, 2e6, sites={"root": {"stress_range": 80}})

    def test_a_named_detail_checks_it_on_its_own_category(self):
        site = check({"detail": "8.5/1", "attachment_length": 40}, self.ROOT_TOO, **SAFE).governing
        assert (site.site, site.category, site.utilisation) == ("root", "36*", pytest.approx(3.0))

    def test_a_named_detail_derives_it_from_the_throat(self):
        joint = {"detail": "8.5/1", "attachment_length": 40, "thickness": 20, "throat": 4}
        assert check(joint, constant(40, 2e6)).governing.largest_range == 100

    def test_a_stated_category_is_not_lent_to_a_root(self):
        for loading in (self.ROOT_TOO, {"sites": {"root": constant(50, 2e6)}}):
            result = check({"category": 90}, loading)
            assert (result.outcome, unread(result)[:1]) == ("not_covered", ["loading.sites.root"])
        assert check({"category": 80, "type": "cruciform"}, self.ROOT_TOO).governing.category == "36*"
        assert check({"category": "36*"}, {"sites": {"root": constant(30, 2e6)}}).outcome == "pass"

    @pytest.mark.parametrize(("code", "category"), [(EN, 71), (BSK, 50), (BS, "F2"), (AISC, "C")])
    def test_a_stated_category_does_not_hide_the_root_of_fillet_welds(self, code, category):
        joint = {"category": category, "type": "cruciform", "penetration": "none", "thickness": 12}
        result = check(joint, LIGHT, code)
        assert asked(result) == ["throat"] if code == AISC else unread(result) == ["joint.penetration"]
        assert check(joint | {"throat": 3, "weld_quality": "WB"}, constant(40, 2e6), code).governing.site == "root"

    def test_a_site_that_the_joint_lacks_gives_no_pass(self):
        joint = {"type": "cruciform", "penetration": "full", "attachment_length": 40}
        assert unread(check(joint, self.ROOT_TOO)) == ["loading.sites.root"]


class TestRequirementsThatNumbersCanCheck:
    @pytest.mark.parametrize("code", [BSK, BS])
    def test_a_stress_past_yield(self, code):
        loading = {"max_stress": 400, "min_stress": 390, "cycles": 1e4}
        outcomes = [check({**STIFFENER, "yield_strength": fy}, loading, code).outcome for fy in (355, 420)]
        assert outcomes == ["fail", "pass"]

    def test_the_range_under_a_crane_against_yield(self):
        crane = {"crane": {"crane_class": "S0", "phi_fat": 1, "stress_range": 400}}
        assert asked(check({"category": 160}, crane)) == ["yield_strength"]
        assert [check({"category": 160, "yield_strength": fy}, crane).outcome for fy in (235, 275)] == ["fail", "pass"]


def test_an_annex_asks_where_its_default_would_contradict_a_choice():
    result = check({"category": 80}, constant(65, 2e6), overlays=["na-de"], structure_kind="crane_runway", **SAFE)
    assert asked(result) == ["inspection_intervals"]


class TestUsersPacks:
    def run(self, **facts):
        design = {"duty": "light", "safety_class": 2, **SAFE}
        return kb_engine.check({"code": "acme", "joint": STIFFENER | facts, "design": design, "loading": LIGHT}, **ACME)

    def test_what_is_harmless_under_any_code_passes_under_a_released_pack(self):
        assert self.run(yield_strength=355, penetration="none", throat=5, welding_process="manual").outcome == "pass"

    def test_the_rest_blocks(self):
        for fact in ({"notch_factor": 2}, {"environment": "seawater"}, {"temperature": 400}):
            assert unread(self.run(**fact)) == [f"joint.{next(iter(fact))}"]

    def test_an_overlay_may_still_name_a_retired_rule(self, tmp_path):
        header = "format: 1\nid: old\nkind: overlay\nbase: [en1993-1-9]\ntitle: T\ndocument: D\nedition: '1'\n"
        (tmp_path / "pack.yaml").write_text(f"{header}version: 1.0.0\ndisable: [note.misalignment]\n")
        assert kb_engine.check(case(STIFFENER, LIGHT, overlays=["old"]), rules=tmp_path).outcome == "pass"


class TestTheLint:
    def test_every_shipped_code_submits_to_it(self):
        assert all(folder.loaded.pack.accounts_for_all_facts for folder in open_catalog().of_kind("code"))

    def test_it_finds_a_fact_that_is_neither_read_nor_settled(self, tmp_path):
        folder = shutil.copytree(ROOT / "rules" / "bs5400-10" / "1980", tmp_path / "copy")
        edit(folder / "pack.yaml", "id: bs5400-10", "id: copy")
        assert kb_engine.validate_rules(folder).findings == ()
        edit(folder / "unused.yaml", "facts: [polished, ", "facts: [")
        (finding,) = kb_engine.validate_rules(folder).findings
        assert finding.message.startswith("polished is not read")
        assert "transverse_attachment" in finding.message
