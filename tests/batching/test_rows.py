"""What a row means, and what becomes of a bad one."""

import json

import pytest
from batching.batch_tables import STIFFENER, run
from pytest import approx

import kb_engine
from kb_engine import InputError
from kb_engine.batching import arrays, checking


def numbers(rows, name="damage"):
    return [float(row[name]) for row in rows]


def with_loading(**loading):
    return {**STIFFENER, "loading": loading}


def test_closed_forms_on_both_sides_of_a_table_bound(tmp_path):
    # EN 1993-1-9, Table 8.4, detail 7: category 80 up to 50 mm and 71 up to 80 mm; N = 2e6 (C / range)^3.
    rows, summary = run(tmp_path, "attachment_length,stress_range,cycles\n50,80,\n50.1,80,\n22,160,1e5\n80,,\n")
    assert [row["category"] for row in rows] == ["80", "71", "80", "71"]
    assert [row["outcome"] for row in rows] == ["pass", "fail", "pass", "pass"]
    assert numbers(rows) == approx([1, (80 / 71) ** 3, 0.4, (60 / 71) ** 3])
    assert numbers(rows, "utilisation") == approx([1, 80 / 71, 0.4 ** (1 / 3), 60 / 71])
    assert [row.row for row in summary.worst] == [2, 1, 4, 3]
    assert "Rows with 'stress_range' empty, where any value in the case holds: 1." in summary.notes


def test_rows_of_an_id_are_summed_wherever_they_stand(tmp_path):
    rows, summary = run(tmp_path, "id,stress_range,cycles\nA,160,1e5\nB,80,1e6\nA,80,1e6\nA,160,5e4\n")
    assert [row["id"] for row in rows] == ["A", "B", "A", "A"]
    assert numbers(rows) == approx([1.1, 0.5, 1.1, 1.1])
    assert (summary.rows, summary.checks, summary.counts["fail"]) == (4, 2, 1)


def test_large_groups_are_checked_in_pieces(tmp_path, monkeypatch):
    monkeypatch.setattr(checking, "MOST_BLOCKS", 4)
    monkeypatch.setattr(arrays, "MOST_BLOCKS", 4)
    seen = []
    case = with_loading(spectrum=[{"stress_range": 80, "cycles": 1e6}] * 2)
    rows, _ = run(tmp_path, [{"repeats": n} for n in range(1, 12)], case, progress=lambda *at: seen.append(at))
    assert numbers(rows) == approx(list(range(1, 12)))
    assert seen == sorted(seen) and len(seen) > 5 and seen[-1] == (11, 11)


def test_a_rows_stress_replaces_the_form_and_keeps_repeats_and_period(tmp_path):
    case = with_loading(history=[0, 160, 0], residue="repeating", repeats=1e5, period_years=10)
    rows, summary = run(tmp_path, "id,stress_range,cycles\nown,80,5\ncase,,\n", case)
    assert numbers(rows) == approx([0.25, 0.4])
    assert numbers(rows, "life_years") == approx([40, 25])
    assert any("loading.repeats (100,000)" in note for note in summary.notes)


def test_one_extreme_is_completed_by_the_case(tmp_path):
    case = with_loading(max_stress=100, min_stress=20, cycles=2e6)
    rows, _ = run(tmp_path, "max_stress,stress_range,equivalent_stress_range\n140,,\n,64,\n,,40\n10,,\n", case)
    assert numbers(rows[:3], "utilisation") == approx([1.5, 0.8, 0.5])
    assert "below min_stress" in rows[3]["message"]


def test_the_cases_shear_goes_with_each_block_unless_it_has_its_own_cycles(tmp_path):
    table = "id,stress_range,cycles\nA,1,1e6\nA,1,3e6\n"
    joint = {"category": "80", "shear_category": "100"}
    for shear, damage in (({"stress_range": 100}, 2), ({"stress_range": 100, "cycles": 1e6}, 0.5)):
        rows, _ = run(tmp_path, table, {**with_loading(shear=shear), "joint": joint})
        assert (rows[0]["site"], float(rows[0]["damage"])) == ("shear", approx(damage))


def test_a_rows_way_of_giving_the_joint_replaces_the_cases(tmp_path):
    case = {**STIFFENER, "joint": {"category": "160", "attached_to": "girder", "attachment_length": 22}}
    table = "type,detail,category,thickness\ntransverse_attachment,,,20\n,8.4/7,,20\n,,50.0,\n,,,20\n,8.4/7,50,\n"
    rows, _ = run(tmp_path, table, case)
    assert [row["category"] for row in rows] == ["80", "80", "50", "160", ""]
    assert (rows[2]["input_category"], rows[4]["outcome"]) == ("50.0", "error")


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ("20,abc,,,1e6,", "line 3, stress_range: 'abc' is not a number"),
        ("20,NaN,,,1e6,", "line 3, stress_range: 'NaN'"),
        ("20,-5,,,1e6,", "-5 is out of range; it needs 0 <= stress_range"),
        ("20,2e8,,,1e6,", "out of range"),
        ("0,50,,,1e6,", "line 3, thickness: 0 is out of range"),
        ("20,,10,90,1e6,", "below min_stress"),
        ("20,50,90,10,1e6,", "max_stress less min_stress is 80"),
        ("20,50,,,1e6,WX", "'WX' is not an option"),
        ("20,50", "3 cell(s) where the table has 7"),
    ],
)
def test_a_bad_row_spoils_no_other(tmp_path, cells, said):
    header = "id,thickness,stress_range,max_stress,min_stress,cycles,weld_quality"
    rows, summary = run(tmp_path, f"{header}\nA,20,80,,,1e6,\nB,{cells}\nC,20,80,,,1e6,\n")
    assert [row["outcome"] for row in rows] == ["pass", "error", "pass"]
    assert said in rows[1]["message"] and rows[1]["utilisation"] == ""
    assert [(row.id, row.line) for row in summary.bad] == [("B", 3)]


@pytest.mark.parametrize(
    ("second", "said"),
    [
        ("A,20,oops,1e3", "line 3, stress_range"),
        ("A,25,50,1e3", "line 3, thickness: does not agree with line 2"),
        ("A,,50,1e3", "line 3, thickness: does not agree"),
        ("A,20,,1e3", "line 3, stress_range: does not agree"),
        ("A,20", "2 cell(s)"),
    ],
)
def test_an_id_is_never_summed_in_part(tmp_path, second, said):
    rows, _ = run(tmp_path, f"id,thickness,stress_range,cycles\nA,20,80,1e3\n{second}\nB,20,80,1e3\n")
    assert [row["outcome"] for row in rows] == ["error", "error", "pass"]
    assert said in rows[0]["message"] and rows[0]["message"] == rows[1]["message"]


def test_ids_that_cannot_be_summed(tmp_path):
    rows, _ = run(tmp_path, "id,thickness,equivalent_stress_range\nA,20,40\nA,20,40\nB,20,\nB,20,\n,20,40\n")
    for row, said in zip(rows[::2], ("cannot be summed", "no stress or cycles to sum", "id: is empty"), strict=True):
        assert row["outcome"] == "error" and said in row["message"]


def test_a_rule_with_no_value_for_one_row_leaves_the_others(tmp_path):
    joint = {"category": "63", "interacting_notches": 2, "thickness": 20, "other_notch_class": 63}
    case = {"code": "bsk", "joint": joint, "design": {"safety_class": 1}, "loading": STIFFENER["loading"]}
    rows, _ = run(tmp_path, "other_notch_class\n63\n35\n50\n", case)
    # One class below the lower of the two, and there is none below the lowest.
    assert [row["category"] for row in rows] == ["56", "", "45"]
    assert rows[1]["outcome"] == "not_covered"


def test_undetermined_rows_say_why(tmp_path):
    rows, summary = run(tmp_path, "type,attachment_length\n,900\n,950\ncruciform,30\n")
    assert [row["outcome"] for row in rows] == ["not_covered", "not_covered", "needs_facts"]
    assert "attachment length" in rows[0]["message"] and "[" not in rows[0]["message"]
    assert "penetration" in rows[2]["message"]
    assert [row.row for row in summary.undetermined] == [1, 3]


def test_the_summary_holds_what_the_rows_rest_on(tmp_path):
    _, summary = run(tmp_path, "thickness\n20\n30\n")
    result = kb_engine.check(STIFFENER)
    for kind in ("assumptions", "requirements", "warnings"):
        assert {(it.text, it.checks) for it in getattr(summary, kind)} == {(it, 2) for it in getattr(result, kind)}
    assert (summary.packs, summary.evidence) == (result.packs, result.evidence)


def test_required_evidence_and_the_ledger(tmp_path):
    rows, _ = run(tmp_path, "stress_range\n60\n90\n", require_evidence="primary")
    assert [row["outcome"] for row in rows] == ["not_covered"] * 2 and "primary is required" in rows[0]["message"]
    signed = {"by": "A. Tester", "date": "2024-01-01", "page": "1"}
    reviews = [{**rule.to_dict(), **signed} for rule in kb_engine.check(STIFFENER).rules]
    ledger = tmp_path / "ledger.json"
    ledger.write_text(json.dumps({"format": 1, "reviews": reviews}))
    rows, summary = run(tmp_path, "stress_range\n60\n90\n", require_evidence="primary", ledger=ledger)
    assert ([row["outcome"] for row in rows], summary.evidence) == (["pass", "fail"], "primary")


@pytest.mark.parametrize(
    ("header", "meant"),
    [
        ("thikness", "thickness"),
        ("cycels", "cycles"),
        ("tpye", "type"),
        ("flange_thickness [mm]", "thickness"),
        ("shear_stress", "shear.stress_range"),
        ("toe_stress_range", "sites.toe.stress_range"),
        ("FAT", "category"),
    ],
)
def test_a_misspelt_column_is_refused(tmp_path, header, meant):
    with pytest.raises(InputError, match=f"Did you mean '{meant}'"):
        run(tmp_path, f"stress_range,{header}\n50,20\n")
    assert not (tmp_path / "out.csv").exists()


def test_other_columns_are_copied(tmp_path):
    others = ["node", "element", "x", "load_case", "weld_id", "note thickness", "stress_range_old", "comment"]
    rows, summary = run(tmp_path, [{"stress_range": 80, **dict.fromkeys(others, "7")}])
    assert list(rows[0])[1:9] == others and numbers(rows) == approx([1])
    assert any("not read: 'node'" in note for note in summary.notes)


@pytest.mark.parametrize(
    ("table", "read", "said"),
    [
        ("thickness [MPa]\n20\n", {}, "thickness is in mm"),
        ("scale [mm]\n2\n", {}, "scale has no unit"),
        ("thickness,von Mises [MPa]\n20,50\n", {}, "--column"),
        ("id,x\nA,50\n", {}, "no column that is a fact"),
        ("thickness,history\n20,a.csv\n", {}, "only be given in the case"),
        ("stress_range,shear.stress_range\n5,5\n", {"unit": "ksi"}, "does not reach"),
        ("stress,cycles\n50,1e6\n", {}, "stress-is"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(tmp_path, table, read, said):
    with pytest.raises(InputError, match=said):
        run(tmp_path, table, read=read)


def test_units_and_decimal_commas(tmp_path):
    rows, _ = run(tmp_path, "id;attachment_length [cm];Amplitude [kPa];n\nA;5,5;35 500;1 000 000\n")
    assert (rows[0]["category"], numbers(rows)) == ("71", approx([0.5]))
    assert rows[0]["attachment_length [cm]"] == "5.5"


def test_a_fault_of_the_case_stops_the_run(tmp_path):
    case = {**STIFFENER, "design": {"consequense": "high"}}
    with pytest.raises(InputError, match="Did you mean 'consequence'"):
        run(tmp_path, "stress_range\n50\n60\n", case)


def test_a_key_left_empty_in_the_case_file_is_told(tmp_path):
    (tmp_path / "case.yaml").write_text(
        "code: en1993-1-9\njoint: {category: 80}\ndesign:\n  gamma_Mf: 1\n  stress_concentration:\n"
    )
    (tmp_path / "rows.csv").write_text("stress_range,cycles\n80,1e6\n")
    summary = kb_engine.batch(tmp_path / "rows.csv", tmp_path / "case.yaml", tmp_path / "out.csv")
    assert any("design.stress_concentration is left empty" in remark.text for remark in summary.warnings)
