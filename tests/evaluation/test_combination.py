"""Periods in their order, the fatigue limit, and stresses that act at one place."""

import math

import pytest
from support import BS, BSK, EN, case, check, constant, run_cli, spectrum, unread

import kb_engine
from kb_engine import InputError
from kb_engine.yaml_files import to_yaml

SAFE = {"assessment_method": "safe_life", "consequence": "high"}
STATED = {"category": 80}
SEAM = {"type": "longitudinal_weld", "weld_form": "tee", "penetration": "none", "weld_sides": "both"}
SEAM |= {"welding_process": "manual"}
WEB = {"type": "orthotropic_deck", "deck_detail": "open_rib_web"}
CRANE = {"crane_class": "S4", "phi_fat": 1.1, "stress_range": 45}


def principal(direct, shear):
    return direct / 2 + math.hypot(direct / 2, shear)


def interaction(result):
    return next(item.value for item in result.checks if item.id == "interaction")


class TestPeriods:
    HEAVY, LIGHT = constant(70, 1.8e6, period_years=40), constant(30, 1e6, period_years=60)
    STRENGTH = 80 / 1.35
    OF_HEAVY = 0.9 * (70 / STRENGTH) ** 3
    OF_LIGHT = 0.2 * (30 / (STRENGTH * 0.4 ** (1 / 3))) ** 5

    def site(self, periods, years, **more):
        return check(STATED, {"periods": periods, **more}, design_life_years=years, **SAFE).governing

    def test_they_run_in_their_order(self):
        site = self.site([self.HEAVY, self.LIGHT], 60)
        assert (site.damage, site.life_years) == pytest.approx((self.OF_HEAVY + self.OF_LIGHT / 3, 40 / self.OF_HEAVY))

    def test_the_last_carries_on(self):
        site = self.site([self.LIGHT, self.HEAVY], 140)
        life = 60 + 40 * (1 - self.OF_LIGHT) / self.OF_HEAVY
        assert (site.damage, site.life_years) == pytest.approx((self.OF_LIGHT + 2 * self.OF_HEAVY, life))

    def test_a_heavy_period_after_the_design_life_still_ends_the_life(self):
        site = self.site([self.LIGHT, self.HEAVY], 50)
        assert (site.damage, site.unlimited_life) == (0, False)
        assert site.life_years == pytest.approx(60 + 40 * (1 - self.OF_LIGHT) / self.OF_HEAVY)

    def test_a_series_with_repeats_starts_again(self):
        site = self.site([self.HEAVY, self.LIGHT], 220, repeats=2)
        assert site.damage == pytest.approx(2.5 * self.OF_HEAVY + 2 * self.OF_LIGHT)

    def test_some_without_a_length_are_refused(self):
        with pytest.raises(InputError, match=r"periods\[1\].period_years"):
            check(STATED, {"periods": [self.HEAVY, constant(30)], "period_years": 500})

    def test_solving_for_cycles_keeps_their_lengths(self):
        solved = kb_engine.solve(case(STATED, {"periods": [self.HEAVY]}, design_life_years=40, **SAFE), "cycles")
        assert solved.value == pytest.approx(1.8e6 / self.OF_HEAVY, rel=1e-5)


@pytest.mark.parametrize("more", [{}, {"weights": [{"ratio": 1.05, "share": 1}]}, {"weights": "bs-vehicle-spectrum"}])
def test_a_models_lorries_never_grant_unlimited_life(more):
    line = {"span_m": 32, "section_modulus": 8.5e7}
    traffic = {"model": "flm4", "traffic_category": 2, "traffic_mix": "long_distance", "influence_line": line, **more}
    site = check(STATED, {"traffic": traffic}, design_life_years=100, **SAFE).governing
    assert site.damage > 0 and not site.unlimited_life
    if isinstance(more.get("weights"), list):
        assert site.damage == pytest.approx(2.94, abs=0.005)


def test_a_longer_life_under_a_standard_spectrum_is_never_better():
    loading = {"standard_spectrum": {"kappa": 0, "max_stress_range": 542, "cycles": 2e5}, "period_years": 50}
    joint = {"category": 45, "yield_strength": 700}
    sites = [check(joint, loading, BSK, safety_class=2, design_life_years=years).governing for years in (49, 50, 51)]
    assert sites[0].utilisation < 1 < sites[1].utilisation < sites[2].utilisation
    assert [site.life_years for site in sites] == pytest.approx([sites[0].life_years] * 3)


def test_a_period_beside_an_equivalent_range_for_the_whole_life_is_refused():
    traffic = {"model": "flm3-lambda", "stress_range": 24, "span_m": 40, "zone": "midspan", "heavy_lanes": 1}
    for form in ({"crane": CRANE}, {"traffic": traffic | {"traffic_category": 2, "traffic_mix": "local"}}):
        with pytest.raises(InputError, match=r"period_years.*whole life"):
            check(STATED, form | {"period_years": 25}, design_life_years=50)


class TestOnePlace:
    def test_the_fatigue_limit_holds_only_if_every_stress_is_under_its_own(self):
        result = check(SEAM, constant(54, 2e6, shear={"stress_range": 58}), **SAFE)
        direct = 0.4 * (54 / (100 / 1.35 * 0.4 ** (1 / 3))) ** 5
        assert (result.outcome, interaction(result)) == ("fail", pytest.approx(direct + (58 * 1.35 / 80) ** 5))
        both_under = check(SEAM, constant(54, 1e9, shear={"stress_range": 27}), **SAFE)
        assert (both_under.outcome, both_under.governing.damage) == ("pass", 0)

    def test_the_headline_gives_the_check_that_governs(self, tmp_path):
        path = tmp_path / "case.yaml"
        path.write_text(to_yaml(case(SEAM, constant(54, 2e6, shear={"stress_range": 58}), **SAFE)))
        assert run_cli("check", path).out.startswith("FAIL  Direct and shear stress together: 1.277 > 1")

    @pytest.mark.parametrize("stated", [{}, {"shear_category": 100}])
    @pytest.mark.parametrize(
        ("joint", "category"),
        [(WEB, 56), ({"type": "transverse_attachment", "attachment_length": 30}, 80), ({"detail": "8.9/2"}, 56)],
    )
    def test_a_table_that_asks_for_a_combined_stress_gets_it(self, joint, category, stated):
        result = check(joint | stated, constant(35, 2e6, shear={"stress_range": 40}), **SAFE)
        toe = result.sites[0]
        assert (toe.largest_range, toe.utilisation) == pytest.approx(
            (principal(35, 40), principal(35, 40) * 1.35 / category)
        )
        assert "interaction" not in [item.id for item in result.checks]

    def test_spectra_are_paired_largest_with_largest(self):
        loading = spectrum((50, 3e5), (60, 1e5), shear=spectrum((45, 2e5), (70, 5e4), (44, 2.5e5)))
        pairs = [(60, 70, 5e4), (60, 45, 5e4), (50, 45, 1.5e5), (50, 44, 1.5e5), (0, 44, 1e5)]
        damage = sum(cycles / 2e6 * (principal(direct, shear) / 56) ** 3 for direct, shear, cycles in pairs)
        assert check(WEB, loading).governing.damage == pytest.approx(damage)

    def test_a_cranes_shear_takes_the_factor_of_the_curve_that_it_meets(self):
        site = check(WEB, {"crane": {"crane_class": "S9", "phi_fat": 1, "stress_range": 10, "shear_stress_range": 20}})
        assert site.governing.largest_range == pytest.approx(1.587 * principal(10, 20))

    def test_a_stated_shear_category_is_combined_with_a_throat(self):
        joint = {"type": "runway_flange", "runway_form": "plate_flange", "penetration": "none", "thickness": 12}
        joint |= {"throat": 6, "shear_category": 80}
        result = check(joint, {"crane": CRANE | {"shear_stress_range": 88}}, gamma_Mf=1.15)
        expected = (45 * 1.1 * 0.5 * 1.15 / 36) ** 3 + (88 * 1.1 * 0.66 * 1.15 / 80) ** 5
        assert (result.outcome, interaction(result)) == ("fail", pytest.approx(expected))

    @pytest.mark.parametrize(
        ("code", "joint", "shear"),
        [
            (EN, {"category": 71, "shear_category": 80}, 72),
            (BSK, {"category": 71, "shear_category": 71}, 38),
            (BS, {"category": "F", "shear_category": "S"}, 50),
            (BS, {"category": "F", "shear_category": "W"}, 39),
        ],
    )
    def test_stated_categories_are_combined(self, code, joint, shear):
        assert check(joint, constant(62, 2e6, shear={"stress_range": 0}), code).outcome == "pass"
        assert check(joint, constant(0, 2e6, shear={"stress_range": shear}), code).outcome == "pass"
        assert check(joint, constant(62, 2e6, shear={"stress_range": shear}), code).outcome == "fail"

    def test_stresses_that_no_rule_combines_give_no_pass(self, tmp_path):
        header = "format: 1\nid: apart\nkind: overlay\nbase: [en1993-1-9]\ntitle: T\ndocument: D\nedition: '1'\n"
        (tmp_path / "pack.yaml").write_text(f"{header}version: 1.0.0\ndisable: [check.interaction]\n")
        both = case(SEAM, constant(9, shear={"stress_range": 9}), overlays=["apart"])
        result = kb_engine.check(both, rules=tmp_path)
        assert (result.outcome, unread(result)) == ("not_covered", ["loading.shear"])

    def test_bending_is_not_the_stress_under_a_wheel(self):
        joint = {"type": "runway_flange", "runway_form": "rolled"}
        crane = {"crane_class": "S4", "phi_fat": 1.1, "wheels": {"loads": [125]}}
        with pytest.raises(kb_engine.InputError, match="line of bending moment"):
            check(joint, {"crane": crane | {"influence_line": {"span_m": 8, "section_modulus": 9e6}}})
