"""DNV-RP-C203 (2016), against its design charts and the benchmark of github.com/iamlikeme/sncurves."""

import shutil

import pytest
from support import BS, BSK, EN, ROOT, asked, constant, edit, run_cli, unread

import kb_engine

DNV = "dnv-rp-c203"
AIR, PROTECTED, FREE = ENVIRONMENTS = ("normal", "seawater_protected", "seawater")
CHARTS = {
    "B1": (1449.3, 704.7, 512.9, 403.6, 1309.8, 655.2, 485.3, 387.6),
    "C": (1319.3, 542.8, 377.2, 289.0, 1038.5, 464.3, 336.7, 266.5),
    "D": (949.9, 390.7, 271.5, 208.1, 747.8, 334.2, 242.4, 191.9),
    "F": (749.2, 308.2, 214.1, 164.1, 589.8, 263.6, 191.1, 151.3),
    "F3": (591.1, 243.2, 169.0, 129.4, 465.3, 208.0, 150.9, 119.3),
    "W3": (379.9, 156.0, 108.6, 83.2, 299.1, 133.4, 96.9, 76.7),
}
ENDURANCES = [
    ("B1", 10, 170, (1_567_488, 989_018, 555_461)),
    ("C", 35, 170, (756_370, 301_116, 227_979)),
    ("D", 10, 170, (296_929, 118_210, 99_004)),
    ("D", 35, 170, (242_648, 96_600, 80_905)),
    ("D", 35, 20, (900_994_181, 900_994_181)),
    ("F3", 35, 170, (55_598, 22_134, 18_495)),
]
LIMITS = {"B1": 106.97, "B2": 93.59, "C": 73.10, "C1": 65.50, "C2": 58.48, "D": 52.63, "E": 46.78, "F": 41.52}
LIMITS |= {"F1": 36.84, "F3": 32.75, "G": 29.24, "W1": 26.32, "W2": 23.39, "W3": 21.05}


def case(loading=None, design=None, **joint):
    joint = {"category": "D", "environment": AIR, **joint}
    return {"code": DNV, "joint": joint, "design": {"dff": 1, **(design or {})}, "loading": loading or constant(20)}


def check(*args, **joint):
    return kb_engine.check(case(*args, **joint))


def endurance(span, design=None, **joint):
    return 1 / check(constant(span, 1), design, **joint).governing.damage


@pytest.mark.parametrize("category", CHARTS)
def test_the_design_charts(category):
    columns = [(environment, shape) for environment in (AIR, PROTECTED) for shape in (0.5, 0.8, 1, 1.2)]
    for (environment, shape), printed in zip(columns, CHARTS[category], strict=True):
        loadings = (
            {"weibull": {"shape": shape, "max_stress_range": printed * it, "cycles": 1e8}} for it in (0.9975, 1.0025)
        )
        results = [check(it, {"b1_cap": False}, category=category, environment=environment) for it in loadings]
        assert [result.outcome for result in results] == ["pass", "fail"], (environment, shape)


@pytest.mark.parametrize(("category", "thickness", "span", "printed"), ENDURANCES)
def test_the_benchmark_endurances(category, thickness, span, printed):
    found = [endurance(span, category=category, thickness=thickness, environment=it) for it in ENVIRONMENTS]
    assert found[: len(printed)] == pytest.approx(printed, rel=5e-5)


@pytest.mark.parametrize("category", LIMITS)
def test_each_curve_has_its_printed_limit_and_is_no_better_in_seawater(category):
    for environment in (AIR, PROTECTED):
        curve = check(category=category, environment=environment).governing.curve
        assert curve.fatigue_limit == pytest.approx(LIMITS[category], rel=6e-4)
    for span in (10, 60, 150):
        air, protected, free = (endurance(span, category=category, environment=it) for it in ENVIRONMENTS)
        assert air * (1 + 1e-9) >= protected > free


def test_no_curve_rises_above_b1_at_few_cycles_or_is_capped_at_many():
    assert endurance(500, category="C") == pytest.approx(10**15.117 / 500**4)
    assert endurance(600, category="C", environment=PROTECTED) == pytest.approx(10**14.917 / 600**4)
    assert endurance(500, {"b1_cap": False}, category="C") == pytest.approx(10**12.592 / 500**3)
    assert endurance(10, category="C") == pytest.approx(10**16.320 / 10**5)


def test_an_equivalent_range_stays_on_the_first_line_past_an_early_knee():
    result = check({"equivalent_stress_range": 70}, environment=PROTECTED)
    assert (result.outcome, result.governing.damage) == ("fail", pytest.approx(2e6 * 70**3 / 10**11.764))


def test_the_design_fatigue_factor_is_on_life_and_reaches_the_years_in_service():
    site = check(constant(100, 1e5, period_years=5), {"dff": 3, "years_in_service": 30}).governing
    life = 5 * 10**12.164 / 100**3 / 1e5 / 3
    assert (site.damage, site.life_years) == pytest.approx((5 / life, life))
    assert site.remaining_life_years < 0
    assert check(constant(100, 1e5, period_years=5), {"dff": 3, "years_in_service": 30}).outcome == "fail"


def test_small_ranges_count_unless_the_case_takes_the_limit_which_the_factor_lowers():
    assert check(constant(50, 1e9)).outcome == "fail"
    for span, dff, environment, outcome in [
        (52, 1, AIR, "pass"),
        (37, 3, AIR, "fail"),
        (36, 3, AIR, "pass"),
        (20, 1, FREE, "fail"),
    ]:
        design = {"below_fatigue_limit": "unlimited", "dff": dff}
        assert check(constant(span, 1e9), design, environment=environment).outcome == outcome


@pytest.mark.parametrize(
    ("joint", "top", "counted"),
    [
        ({"category": "C"}, 50, 150),
        ({"category": "C", "welded": False}, 50, 110),
        ({"category": "C", "welded": False}, -10, 90),
        ({"category": "C", "welded": False}, 200, 150),
        ({"category": "C", "welded": False, "edge_finish": "machine_gas_cut"}, 50, 150),
        ({"category": "C", "welded": False, "type": "longitudinal_weld", "thickness": 20}, 50, 150),
        ({"category": "C", "welded": False, "weld_cap": "flush"}, 50, 150),
        ({"category": "F1", "welded": False}, 50, 150),
        ({"category": "D", "stress_relieved": True}, 50, 150),
        ({"category": "D", "low_residual_stress": True}, 50, 130),
        ({"category": "D", "low_residual_stress": True}, -10, 120),
    ],
)
def test_compression(joint, top, counted):
    damage = check({"max_stress": top, "min_stress": top - 150, "cycles": 1}, **joint).governing.damage
    assert 1 / damage == pytest.approx(endurance(counted, category=joint["category"]))


def test_a_bolt_takes_its_diameter_for_the_thickness():
    found = endurance(100, category="F1", type="bolt_tension", diameter=48, thickness=10)
    assert found == pytest.approx(10**11.699 / (100 * (48 / 25) ** 0.25) ** 3)


def test_it_asks_for_what_it_must_not_assume_and_always_names_the_edition():
    described = {"code": DNV, "joint": {"type": "transverse_attachment"}, "loading": constant(20)}
    for name, answer in {"category": "E", "environment": AIR, "thickness": 20, "dff": 2}.items():
        result = kb_engine.check(described)
        assert (result.outcome, name in asked(result)) == ("needs_facts", True)
        assert any("2024" in text for text in result.warnings)
        described.setdefault("design" if name == "dff" else "joint", {})[name] = answer
    assert kb_engine.check(described).outcome == "pass"


def test_compare_asks_for_the_curve_and_lends_no_letter():
    for joint in ({"type": "transverse_attachment"}, {"category": "C"}):
        given = case(**joint) | {"code": BS}
        given["joint"] = {"environment": AIR, **joint}
        assert all(DNV not in result.code for result in kb_engine.compare(given).results)
        (result,) = (it for it in kb_engine.compare(given, ["all"]).results if DNV in it.code)
        assert (result.outcome, set(result.questions[0].options)) == ("needs_facts", set(LIMITS))


def test_solve_finds_the_curve_that_a_described_joint_needs():
    described = case(constant(75, 2e6), category=None, type="transverse_attachment", thickness=20)
    assert kb_engine.solve(described, "category").value == "E"


@pytest.mark.parametrize(
    "slip",
    [
        {"category": "B1", "type": "transverse_butt", "thickness": 20},
        {"category": "B2", "attachment_length": 80},
        {"category": "B1", "welded": True},
        {"category": "B1", "weld_quality": "WB"},
        {"category": "B1", "treatment": "peened"},
        {"category": "B1", "type": "other", "penetration": "full"},
        {"chord_thickness": 60, "brace_thickness": 40},
        {"type": "other", "thickness": 20, "brace_angle": 45},
        {"category": "B1", "type": "bolt_tension"},
        {"category": "C", "stress_method": "hot_spot"},
        {"type": "lattice_joint", "thickness": 20},
        {"type": "cruciform", "thickness": 20, "penetration": "none"},
        {"type": "lap_joint", "thickness": 20, "throat": 4, "penetration": "none"},
        {"type": "transverse_butt", "thickness": 20, "transition": "tapered_thickness", "second_thickness": 40},
        {"thickness": 20, "second_thickness": 60},
        {"category": "W3", "penetration": "none"},
        {"diameter": 64},
        {"misalignment": 3},
        {"notch_factor": 2},
        {"environment": "corrosive"},
        {"weathering_steel": True},
        {"temperature": 130},
        {"environment": PROTECTED, "yield_strength": 690},
    ],
    ids=str,
)
def test_a_hurried_slip_gets_no_pass(slip):
    assert check().outcome == "pass"
    assert check(**slip).outcome == "not_covered"
    assert check({"max_stress": 10, "min_stress": -10, "cycles": 1e6}, **slip).outcome == "not_covered"


@pytest.mark.parametrize(
    "kind",
    [
        "cruciform",
        "lap_joint",
        "member_attachment",
        "gusset_connection",
        "tube_end_plate",
        "tube_socket",
        "tube_gusset",
    ],
)
def test_a_curve_stated_for_a_loaded_fillet_does_not_pass_over_its_root(kind):
    joint = {"category": "G", "type": kind, "thickness": 20}
    assert asked(check(**joint)) == ["penetration"]
    assert unread(check(**joint, penetration="none")) == ["joint.penetration"]
    assert kb_engine.check(case(**joint, penetration="none") | {"accept_unused": ["penetration"]}).outcome == "pass"


@pytest.mark.parametrize(
    ("loading", "slope"), [(constant(50, 1e6), 3), (constant(20, 1e8), 5), ({"equivalent_stress_range": 40}, 3)]
)
def test_compare_counts_the_design_fatigue_factor_as_a_partial_factor(loading, slope):
    plain, factored = (kb_engine.compare(case(loading, {"dff": it}), [DNV]).allowances[0] for it in (1, 3))
    assert (plain.partial_factors, factored.partial_factors) == pytest.approx((1, 3 ** (-1 / slope)))
    assert (factored.curve_shape, factored.classification) == pytest.approx((plain.curve_shape, plain.classification))


def test_no_stress_is_left_unchecked():
    assert unread(check(constant(20, shear={"stress_range": 5}), shear_category="E")) == ["loading.shear"]
    rooted = constant(20, sites={"root": {"stress_range": 5}})
    assert check(rooted).outcome == check(rooted, type="cruciform", thickness=20).outcome == "not_covered"


@pytest.mark.parametrize(("code", "category"), [(EN, 80), (BSK, 80), (BS, "D")])
def test_cathodic_protection_lets_no_other_code_pass(code, category):
    given = case(design={"gamma_Mf": 1}, category=category) | {"code": code}
    assert kb_engine.check(given).outcome == "pass"
    given["joint"]["environment"] = PROTECTED
    assert kb_engine.check(given).outcome == "not_covered"


@pytest.mark.parametrize(("code", "category"), [(EN, 80), (BSK, 80), (BS, "D")])
def test_its_refusal_of_a_nodes_sizes_binds_no_other_code(code, category):
    given = case(design={"gamma_Mf": 1}, category=category, chord_thickness=8) | {"code": code}
    assert kb_engine.check(given).outcome == "pass"


def test_the_lint_holds_a_code_without_details_to_its_facts(tmp_path):
    shutil.copytree(ROOT / "rules" / DNV / "2016", tmp_path / "own")
    edit(tmp_path / "own" / "pack.yaml", f"id: {DNV}", "id: own")
    assert run_cli("rules", "validate", tmp_path / "own").status == 0
    edit(tmp_path / "own" / "stresses.yaml", "facts:\n", "facts:\n  pitted: {type: boolean, question: Pitted}\n")
    assert "pitted is not read" in run_cli("rules", "validate", tmp_path / "own").out
