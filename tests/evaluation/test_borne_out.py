"""A file's title or column that the case bears out does not block a pass, and one that it does not still does."""

import pytest
from support import check, run_cli, unread

import kb_engine
from kb_engine.yaml_files import to_yaml

TABLE = "Stress range [MPa],Cycles\n40,1000\n"
A_YEAR = {"period_years": 1}


def run(tmp_path, text, joint=None, loading=None, **design):
    (tmp_path / "s.csv").write_text(text, encoding="utf-8")
    loading = {"spectrum": str(tmp_path / "s.csv"), **(loading or {})}
    return check({"category": 80, **(joint or {})}, loading, **{"gamma_Mf": 1.35, **design})


@pytest.mark.parametrize(
    ("title", "agreeing", "other"),
    [
        ("Detail category 80", {}, {"joint": {"category": 90}}),
        ("t = 20 mm", {"joint": {"thickness": 20}}, {}),
        ("gamma_Mf = 1.35", {}, {"gamma_Mf": 1}),
        ("SCF 1.35", {"stress_concentration": 1.35}, {}),
        ("Cycles per year", {"loading": A_YEAR, "design_life_years": 50}, {}),
        ("Cycles per year", {"loading": {"repeats": 50}}, {"loading": {"period_years": 50}}),
        ("Cycles per day", {"loading": {"repeats": 250, **A_YEAR}}, {"loading": A_YEAR, "design_life_years": 50}),
        ("Cycles per train passage", {"loading": {"repeats": 200}}, {"loading": A_YEAR}),
        ("One week of measurements", {"loading": {"repeats": 52, **A_YEAR}}, {}),
    ],
)
def test_a_title_blocks_unless_the_case_says_the_same(tmp_path, title, agreeing, other):
    assert run(tmp_path, f"{title}\n{TABLE}", **agreeing).outcome == "pass"
    assert [key[:6] for key in unread(run(tmp_path, f"{title}\n{TABLE}", **other))] == ["line 1"]


@pytest.mark.parametrize(("category", "outcome"), [(80, "pass"), (36, "not_covered")])
def test_so_does_a_column(tmp_path, category, outcome):
    text = f"Stress range [MPa],Cycles,Category\n40,1000,{category}\n30,2000,{category}\n"
    assert run(tmp_path, text).outcome == outcome


@pytest.mark.parametrize(
    ("title", "outcome"),
    [
        ("Stresses include SCF = 1.15", "pass"),
        ("Stresses do not include SCF = 1.15", "not_covered"),
        ("SCF = 1.15 to be included", "not_covered"),
        ("6 mm fillet welds", "pass"),
        ("Load case DLC 1.2", "pass"),
        ("Conveyor 1200 t/h", "pass"),
    ],
)
def test_a_title_that_leaves_nothing_to_apply_is_harmless(tmp_path, title, outcome):
    assert run(tmp_path, f"{title}\n{TABLE}").outcome == outcome


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("z [mm]", "400"),
        ("Steel grade", "S355"),
        ("W [mm3]", "4.5e7"),
        ("Inspected", "2026-03-02"),
        ("N [kN]", "120"),
        ("Fx,Fy,Fz", "12.5,40,8"),
    ],
)
def test_a_batch_column_that_only_describes_is_copied(tmp_path, headers, cells):
    (tmp_path / "rows.csv").write_text(f"id,{headers},stress_range\nA,{cells},40\n")
    given = {"code": "en1993-1-9", "joint": {"category": 80}, "design": {"gamma_Mf": 1}, "loading": {"cycles": 1e6}}
    (tmp_path / "case.yaml").write_text(to_yaml(given))
    assert (
        run_cli("batch", tmp_path / "rows.csv", "--case", tmp_path / "case.yaml", "-o", tmp_path / "o.csv").status == 0
    )


def test_a_joint_does_not_lose_the_unit_of_the_shared_file(tmp_path):
    (tmp_path / "h.csv").write_text("0\n20\n0\n")
    given = {"code": "en1993-1-9", "joint": {"category": 80}, "design": {"gamma_Mf": 1}}
    given["loading"] = {"history": {"file": str(tmp_path / "h.csv"), "unit": "ksi"}, "repeats": 2e6}
    with pytest.raises(kb_engine.InputError, match="would lose the case's unit"):
        kb_engine.check({**given, "joints": [{"id": "A", "history": str(tmp_path / "h.csv")}]})
    assert (
        kb_engine.check({**given, "joints": [{"id": "A", "history.file": str(tmp_path / "h.csv")}]}).outcome == "fail"
    )


AXLE = {"vehicles": [{"axle_loads": [100], "axle_spacings_m": []}], "crossings": 2e6}


@pytest.mark.parametrize(
    ("text", "loading"),
    [
        ("Time [s],Shear stress [MPa]\n0,0\n1,90\n2,0\n", lambda file: {"history": file, "repeats": 2e6}),
        ("Δτ [MPa],Cycles\n90,2e6\n", lambda file: {"spectrum": file}),
        ("Shear stress range [MPa],Cycles\n90,2e6\n", lambda file: {"spectrum": file}),
        ("x [m],Shear stress [MPa/kN]\n0,0\n5,0.9\n10,0\n", lambda file: {"traffic": AXLE | {"influence_line": file}}),
    ],
)
def test_a_file_that_says_shear_is_checked_as_shear(tmp_path, text, loading):
    (tmp_path / "s.csv").write_text(text, encoding="utf-8")
    given, joint = loading(str(tmp_path / "s.csv")), {"category": 112}
    assert check(joint, given).outcome == "not_covered"
    assert check({"shear_category": 80}, {"shear": given}).governing.utilisation == pytest.approx(90 / 80)
    assert check({"shear_category": 100}, {"shear": given}).outcome == "pass"
    assert check({"detail": "8.1/6"}, given).outcome == "pass"


def test_a_line_for_a_unit_load_of_a_newton_is_not_read_per_kilonewton(tmp_path):
    (tmp_path / "s.csv").write_text("Unit load 1 N\nx [m],Stress [MPa]\n0,0\n5,0.0009\n10,0\n", encoding="utf-8")
    result = check({"category": 80}, {"traffic": AXLE | {"influence_line": str(tmp_path / "s.csv")}})
    assert result.outcome == "not_covered"


def test_positions_that_may_be_shares_of_the_span_are_refused(tmp_path):
    (tmp_path / "s.csv").write_text("x,Stress [MPa/kN]\n0,0\n0.5,0.4\n1,0\n", encoding="utf-8")
    with pytest.raises(kb_engine.InputError, match="too short to assume metres"):
        check({"category": 80}, {"traffic": AXLE | {"influence_line": str(tmp_path / "s.csv")}})


@pytest.mark.parametrize(
    ("form", "text", "blocking", "agreeing"),
    [
        ("spectrum", "Max,Min,Mean,Cycles\n50,40,{},2000\n", 5, 45),
        ("spectrum", "Max,Min,R,Cycles\n50,40,{},2000\n", -0.8, 0.8),
        ("spectrum", "Max,Min,Sign of min,Cycles\n50,{},-,2000\n", 40, -40),
        ("history", "Time,Stress,Sign\n0,40,+\n1,{},-\n2,40,+\n", 35, -35),
        ("history", "Time,Stress\n0,0\n1,20\n2,-10\n3,0\nMax,20\nMin,{}\n", -40, -10),
    ],
)
def test_a_file_that_belies_its_own_stresses_does_not_pass(tmp_path, form, text, blocking, agreeing):
    for value, outcome in ((blocking, "not_covered"), (agreeing, "pass")):
        (tmp_path / "s.csv").write_text(text.format(value), encoding="utf-8")
        assert check({"category": 80}, {form: str(tmp_path / "s.csv")}).outcome == outcome


def test_a_shear_that_equals_the_ranges_is_no_copy_of_them(tmp_path):
    assert run(tmp_path, "Δσ,Δτ,n\n55,55,2e6\n").outcome == "not_covered"


def test_the_duration_of_a_series_is_no_clock(tmp_path):
    rows = [f"{name},{time},{20 * (time % 2)},{hours}\n" for name, hours in ("a7", "b9") for time in range(5)]
    (tmp_path / "s.csv").write_text("run,time [s],stress [MPa],Duration [h]\n" + "".join(rows))
    result = check({"category": 80}, {"history": {"file": str(tmp_path / "s.csv"), "series_column": "run"}})
    assert [key.partition(" of ")[0] for key in unread(result)] == ["column Duration [h]"]


@pytest.mark.parametrize(
    ("text", "loading", "outcome"),
    [
        ("case,range,n\nBending,35,2e6\nAxial,25,2e6\nTotal,60,4e6\n", {}, "not_covered"),
        ("case,range,n\nA,35,2e6\nB,25,1e6\nTotal,60,3e6\n", {}, "pass"),
        ("range,n,years\n60,100000,50\n50,100000,50\n", {}, "not_covered"),
        ("date,range,n\n2025-03-01,60,9e3\n2025-03-02,60,9e3\n", A_YEAR, "not_covered"),
        ("date,range,n\n2025-03-01,60,500\n2025-03-02,60,500\n", A_YEAR, "pass"),
        ("date,range,n\n2025-03-01,60,500\n2025-03-02,60,500\n", {"period_years": 2 / 365}, "pass"),
        ("date,range,n\n2025-03-01,60,500\n2025-03-02,60,500\n", {}, "pass"),
    ],
)
def test_totals_years_and_dates_beside_a_spectrum(tmp_path, text, loading, outcome):
    assert run(tmp_path, text, loading=loading).outcome == outcome


def test_a_named_row_without_a_stress_is_no_total(tmp_path):
    with pytest.raises(kb_engine.InputError, match="line 3"):
        run(tmp_path, "case,range,n\nNorthbound,50,1.5e6\nSouthbound,,1.5e6\n")
