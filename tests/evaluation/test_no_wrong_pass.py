"""Inputs that could slip through to a pass, too long a life or an unsafe solved value."""

import pytest
from support import BS, BSK, EN, EXAMPLES, asked, case, check, constant, edit, run_cli, walk_through

import kb_engine
from kb_engine import InputError

STATED = {"category": 80}
FILLETS = {"type": "cruciform", "penetration": "none", "thickness": 10, "attachment_length": 40, "throat": 15}
STANDARD = {"standard_spectrum": {"kappa": 0, "max_stress_range": 300, "cycles": 1e6}}


def test_a_decimal_comma_in_braces_is_refused(tmp_path):
    (tmp_path / "case.yaml").write_text("code: en1993-1-9\njoint: {category: 80}\ndesign: {gamma_Mf: 1,35}\n")
    with pytest.raises(InputError, match=r"case.yaml:3.*without commas"):
        kb_engine.check(tmp_path / "case.yaml")


def test_a_cracked_joint_does_not_pass_on_its_category():
    result = kb_engine.check({**case(STATED, constant(10)), "crack": {"depth": 5}})
    assert (result.outcome, "`crack`" in result.reasons[0]) == ("not_covered", True)


def test_fillet_is_not_taken_for_full():
    assert "root" in [site.site for site in check({**FILLETS, "penetration": "fillet"}, constant(10)).sites]
    with pytest.raises(InputError, match="'runway_flange'"):
        check({"type": "crane_runway"}, constant(10))


def test_a_dimension_in_metres_is_questioned():
    assert any("unit" in text for text in check({**FILLETS, "thickness": 0.02}, constant(10)).warnings)


def test_a_one_sided_runway_weld_is_not_checked_as_two():
    joint = {
        "type": "runway_flange",
        "runway_form": "plate_flange",
        "penetration": "none",
        "thickness": 10,
        "throat": 5,
    }
    assert [check({**joint, **more}, constant(10)).outcome for more in ({}, {"weld_sides": "one"})] == [
        "pass",
        "not_covered",
    ]


def test_the_range_of_categories_takes_in_every_open_site():
    assert check({"type": "runway_flange", "penetration": "none"}, constant(10)).category_range == ("36*", "160")


@pytest.mark.parametrize(
    "loading",
    [
        constant(40, 2e6, shear={"history": [0, 120, 0]}),
        {"cycles": 2e6, "sites": {"toe": {"spectrum": [constant(200, 1)]}}},
        {"periods": [constant(200, 1, repeats=None)]},
        constant(10, sites={"root": None}),
    ],
)
def test_a_count_or_stress_that_would_be_lost_is_refused(loading):
    with pytest.raises(InputError):
        check({**STATED, "shear_category": 80}, loading)


def test_a_history_within_repeated_periods_closes_its_cycles():
    site = check(STATED, {"periods": [{"history": [0, 95]}], "repeats": 2e6}).governing
    assert site.damage == pytest.approx((95 / 80) ** 3)


@pytest.mark.parametrize("code", [EN, BSK])
def test_repeats_multiply_the_damage_of_a_standard_spectrum(code):
    twice, twenty = (check(STATED, {**STANDARD, "repeats": times}, code).governing.damage for times in (2, 20))
    assert twenty == pytest.approx(10 * twice)


def test_cycles_of_a_standard_spectrum_are_read_along_its_table():
    """The handbook prints 205 MPa for class 63, κ = 1/3 and 1e6 cycles."""
    loading = {"standard_spectrum": {"structure": "bridge", "max_stress_range": 205}}
    assert kb_engine.solve(case({"category": 63}, loading, BSK), "cycles").value == pytest.approx(1e6, rel=1e-4)


def test_an_equivalent_range_follows_the_design_life():
    result = check(STATED, {"equivalent_stress_range": 100, "period_years": 80}, design_life_years=10)
    assert (result.outcome, result.checks[0].value) == ("pass", pytest.approx(50 / 80))


@pytest.mark.parametrize("order", [("toe", "root"), ("root", "toe")])
def test_shear_is_combined_with_the_most_stressed_site(order):
    sites = {name: {"stress_range": {"toe": 10, "root": 40}[name]} for name in order}
    result = check({"category": 45}, {"cycles": 2e6, "shear": {"stress_range": 21}, "sites": sites}, BSK)
    assert (result.outcome, result.checks[0].value) == ("fail", pytest.approx((40**2 + 35**2) ** 0.5 / 45))


def test_a_small_shear_does_not_hide_the_throat_stress_of_a_lap():
    joint = {"type": "lap_joint", "lap_welds": "side", "thickness": 10, "attachment_length": 100, "edge_distance": 20}
    joint |= {"plate_width": 200, "throat": 3, "weld_length": 100, "lap_area": 4000}
    assert asked(check(joint, constant(30, shear={"stress_range": 1}))) == ["loading.sites.root"]


def test_shear_in_the_plate_counts_where_the_code_uses_principal_stress():
    assert check(FILLETS, constant(50, 2e6, shear={"stress_range": 50}), BS).outcome == "fail"


@pytest.mark.parametrize(("code", "category"), [(BSK, 80), (BS, "F")])
def test_a_range_that_yields_in_every_cycle_fails(code, category):
    assert check({"category": category, "yield_strength": 355}, constant(720, 100), code).outcome == "fail"


def test_the_solved_category_keeps_the_details_own_factors():
    assert kb_engine.solve(case({"detail": "b/16", "thread": "cut"}, constant(33, 2e6), BSK), "category").value == "50"
    root = case({"detail": "8.5/3", "treatment": "burr_ground"}, constant(50, 2e6), EN, ["iiw-improvement"])
    assert kb_engine.solve(root, "category").value == "50"


def test_a_solved_total_also_says_what_to_write_in_the_case():
    solution = kb_engine.solve(case(STATED, constant(20, 2e6, scale=2)), "stress_range")
    assert (solution.value, "loading.stress_range = 40." in solution.message) == (80, True)


def test_a_cranes_own_stress_range_is_what_is_solved_for():
    crane = case({"category": 71}, {"crane": {"crane_class": "S8", "phi_fat": 1.1, "stress_range": 45}})
    assert kb_engine.solve(crane, "stress_range").value == pytest.approx(71 / 1.26 / 1.1, rel=1e-6)


def test_a_key_of_a_load_model_can_be_set_and_solved_for():
    value = run_cli("solve", EXAMPLES / "road-bridge.yaml", "--for", "section_modulus", "--json").json["value"]
    statuses = [
        run_cli("check", EXAMPLES / "road-bridge.yaml", "--set", f"section_modulus={value * times}").status
        for times in (1, 0.999)
    ]
    assert statuses == [0, 1]


def test_an_own_pack_cannot_drop_a_given_factor_or_a_limit_in_doubt(tmp_path):
    walk_through(tmp_path)
    rules = """  - {id: plain, kind: definition, title: No factor, gives: load_factor, formula: "1"}
  - {id: thin, kind: limit, title: WA is for thin plate., ref: T4, evidence: *seen, ask: true,
     applies_when: {weld_quality: WA}, valid_when: {thickness: {le: 10}}}
"""
    edit(tmp_path / "acme" / "pack.yaml", "  - {id: curve,", rules + "  - {id: curve,")
    command = ("check", tmp_path / "bracket.yaml", "--rules", tmp_path / "acme", "--json")
    assert run_cli(*command).json["questions"][0]["fact"] == "weld_quality"
    assert run_cli(*command, "--set", "weld_quality=WB").status == 0
    assert run_cli(*command, "--set", "weld_quality=WB", "--set", "gamma_Ff=2").json["outcome"] == "not_covered"


def test_a_batch_does_not_fall_back_on_the_case_for_a_stress_column_it_cannot_read(tmp_path):
    (tmp_path / "rows.csv").write_text("id,Design stress,cycles\nJ1,120,1e5\n")
    with pytest.raises(InputError, match="Design stress"):
        kb_engine.batch(tmp_path / "rows.csv", EXAMPLES / "cruciform.yaml", tmp_path / "out.csv")
