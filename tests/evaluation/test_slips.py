"""Slips with codes, units and load models, none of which may pass."""

import pytest
from support import BS, case, check, constant, run_cli

import kb_engine
from kb_engine import InputError
from kb_engine.yaml_files import to_yaml

LAP = {"type": "lap_joint", "lap_welds": "side", "thickness": 12, "throat": 5, "weld_length": 300, "plate_width": 100}
LAP |= {"attachment_length": 150, "edge_distance": 20, "lap_area": 1600}
LORRIES = {"model": "flm4", "traffic_category": 2, "traffic_mix": "long_distance"}
SPAN = {"span_m": 15, "section_modulus": 2.9e7}


def test_the_life_that_is_shown_is_the_shortest_of_any_site(tmp_path):
    written = case(LAP, {"stress_range": 70, "cycles": 2e4, "period_years": 1}, gamma_Mf=1.35)
    life = 2e6 * (56 / 1.35 / 70) ** 3 / 2e4
    result = kb_engine.check(written)
    assert (result.governing.site, result.shortest_lived.life_years) == ("root", pytest.approx(life))
    (tmp_path / "case.yaml").write_text(to_yaml(written))
    (tmp_path / "t.csv").write_text("id,stress_range\nA,70\n")
    kb_engine.report(result, tmp_path / "r.md")
    assert f"{life:.4g} years" in run_cli("check", tmp_path / "case.yaml").out
    assert f"{life:.4g} years" in (tmp_path / "r.md").read_text(encoding="utf-8")
    assert dict(kb_engine.compare(written).table())["Life"][0] == f"{life:.4g} years"
    assert kb_engine.batch(tmp_path / "t.csv", written, tmp_path / "o.csv").worst[0].life_years == pytest.approx(life)


def test_another_code_does_not_borrow_a_categorys_letter(tmp_path):
    (tmp_path / "case.yaml").write_text(to_yaml(case({"category": "F"}, {"stress_range": 50, "cycles": 2e7}, BS)))
    ran = run_cli("check", tmp_path / "case.yaml", "--code", "aisc360")
    assert (ran.status, "another curve" in ran.err) == (2, True)
    other_fact = run_cli("check", tmp_path / "case.yaml", "--code", "aisc360", "--set", "bolt_type=fitted")
    assert (other_fact.status, "another curve" in other_fact.err) == (2, True)
    assert run_cli("check", tmp_path / "case.yaml", "--code", "aisc360", "--set", "category=E").status == 1


@pytest.mark.parametrize("joint", [{"detail": "8.5/8"}, {"shear_category": 80}])
def test_a_moment_is_not_checked_on_a_shear_curve(joint):
    with pytest.raises(InputError, match="moment gives no shear"):
        check(joint, {"traffic": {**LORRIES, "influence_line": SPAN}}, gamma_Mf=1, design_life_years=100)


def test_a_simply_supported_span_has_no_support_zone():
    traffic = {**LORRIES, "model": "flm3-lambda", "heavy_lanes": 1, "zone": "support", "influence_line": SPAN}
    assert check({"category": 80}, {"traffic": traffic}, gamma_Mf=1.35, design_life_years=100).outcome == "not_covered"


@pytest.mark.parametrize(
    "loading",
    [
        {"max_stress": "6 ksi", "min_stress": -6, "cycles": 2e6},
        {"periods": [{"stress_range": "6 ksi", "cycles": 1e5}, {"stress_range": 12, "cycles": 1e5}]},
        {
            "traffic": {
                "vehicles": [{"axle_loads": [8, 32], "axle_spacings_m": [14]}],
                "influence_line": {"span_m": "60 ft"},
            }
        },
    ],
)
def test_a_bare_number_beside_us_units_is_refused(loading):
    with pytest.raises(InputError, match="has no unit on"):
        check({"category": 80}, loading, gamma_Mf=1)


def test_a_mixed_fraction_is_not_a_subtraction():
    with pytest.raises(InputError, match="looks like inches"):
        check({"category": 80, "thickness": "1-1/2"}, {"stress_range": 50, "cycles": 2e6}, gamma_Mf=1)


@pytest.mark.parametrize(("numbers", "outcome"), [((50000, 30000, 100), "not_covered"), ((1, 2, 3), "pass")])
def test_a_column_no_numbers_the_vehicles_only_if_it_rises(tmp_path, numbers, outcome):
    rows = "".join(f"{number},60,100,4\n" for number in numbers)
    (tmp_path / "v.csv").write_text("No.,axle 1 [kN],axle 2 [kN],spacing 1 [m]\n" + rows)
    traffic = {"vehicles": str(tmp_path / "v.csv"), "influence_line": SPAN}
    assert check({"category": 80}, {"traffic": traffic}, gamma_Mf=1).outcome == outcome


@pytest.mark.parametrize(
    "joint", [{"yield_strength": "50 ksi"}, {"thickness": 1.25, "cover_plate_thickness": "0.5 in"}]
)
def test_a_small_bare_number_beside_a_fact_in_us_units_is_refused(joint):
    with pytest.raises(InputError, match="has no unit on"):
        check({"category": 80, **joint}, {"stress_range": 20, "cycles": 2e6}, gamma_Mf=1)


def test_a_setting_keeps_the_unit_of_what_it_replaces(tmp_path):
    written = case({"category": 80}, {"stress_range": "7 ksi", "cycles": 2e6}, gamma_Mf=1)
    (tmp_path / "case.yaml").write_text(to_yaml(written))
    statuses = [
        run_cli("check", tmp_path / "case.yaml", "--set", f"stress_range={it}").status for it in ("20", "20 ksi")
    ]
    assert statuses == [2, 1]


def test_a_history_that_has_gone_on_for_years_is_counted_as_repeating():
    # One cycle of 100 MPa in each period, on 80 / 1.35.
    result = check(
        {"category": 80}, {"history": [0, 50, -50, 0], "period_years": 4e-5}, years_in_service=20, gamma_Mf=1.35
    )
    assert result.outcome == "fail"
    assert result.governing.life_years == pytest.approx(2e6 * (80 / 135) ** 3 * 4e-5)


@pytest.mark.parametrize("event", [{"history": [0, 100, 0]}, {"spectrum": [{"stress_range": 100, "cycles": 1}]}])
@pytest.mark.parametrize(
    "main",
    [
        {"stress_range": 30, "cycles": 2e4, "repeats": 100},
        {"traffic": {"crossings": 2e6, "spectrum": [{"stress_range": 30, "cycles": 1}]}},
        {"equivalent_stress_range": 30},
    ],
)
def test_the_shear_of_one_event_is_not_taken_for_that_of_the_whole_life(main, event):
    joint = {"category": 80, "shear_category": 80}
    with pytest.raises(kb_engine.InputError, match="Give it its own repeats"):
        check(joint, {**main, "shear": event})
    assert check(joint, {**main, "shear": {**event, "repeats": 2e6}}).outcome == "fail"


@pytest.mark.parametrize(
    ("code", "joint", "design"),
    [
        ("dnv-rp-c203", {"category": "E", "environment": "seawater", "thickness": 20}, {"dff": 1}),
        ("aisc360", {"category": "C"}, {}),
        ("en1993-1-9", {"category": 80}, {"curve_shape": "single_slope"}),
    ],
)
def test_a_factor_made_for_a_curve_with_a_knee_serves_no_straight_one(code, joint, design):
    traffic = {"model": "flm3-lambda", "zone": "midspan", "heavy_lanes": 1, "traffic_category": 1}
    traffic |= {"traffic_mix": "long_distance", "influence_line": {"span_m": 32, "section_modulus": 1.3e8}}
    assert check(joint, {"traffic": traffic}, code, design_life_years=100, **design).outcome == "not_covered"


def test_a_period_that_is_never_reached_does_no_damage():
    later = {"standard_spectrum": {"kappa": "1/3", "max_stress_range": 102, "cycles": 15000}, "period_years": 1}
    result = check({"category": 80}, {"periods": [constant(0, 8e5, period_years=5), later]}, design_life_years=4)
    assert result.governing.damage == 0


@pytest.mark.parametrize(("stress", "outcome"), [(65, "not_covered"), (50, "pass")])
def test_a_probability_that_may_be_in_per_cent_is_tried_as_such(stress, outcome):
    # Class F has 68 MPa at 2.3%, and 57.5 MPa at 0.14%.
    assert check({"category": "F"}, constant(stress, 2e6), BS, failure_probability=0.14).outcome == outcome


def test_an_override_does_not_answer_for_the_category_that_is_sought():
    assert kb_engine.solve(case({"category": 80}, constant(95, 2e6), category_override=112), "category").value == "100"
