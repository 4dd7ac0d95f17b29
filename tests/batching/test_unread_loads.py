"""A row never passes on the case's own load while its table gives another."""

import csv
import json

import pytest
from support import case, check, constant, run_cli

import kb_engine

PLAIN = case({"category": 80}, constant(60, 2e6))
SIZED = {**case({"category": 80}, constant("M / W", 2e6)), "variables": {"M": 400, "W": 10}}
SPAN = {"span_m": 20, "section_modulus": 9e7}
CROSSED = case({"category": 80}, {"traffic": {"model": "flm3", "crossings": 1e6, "influence_line": SPAN}})


def batch(folder, table, shared, *flags):
    (folder / "rows.csv").write_text(table, encoding="utf-8")
    (folder / "case.json").write_text(json.dumps(shared))
    return run_cli("batch", folder / "rows.csv", "--case", folder / "case.json", "-o", folder / "out.csv", *flags)


def test_mapping_one_extreme_finds_the_other(tmp_path):
    batch(tmp_path, "id,S11Max,S11Min\nA,50,-40\n", PLAIN, "--map", "S11Max=max_stress")
    with (tmp_path / "out.csv").open() as rows:
        assert float(next(csv.DictReader(rows))["utilisation"]) == pytest.approx(90 / 80)


@pytest.mark.parametrize(
    ("shared", "read", "other"),
    [
        *[(PLAIN, "thickness", header) for header in ("Seqv", "Top fibre", "LL+IM", "Δf")],
        (PLAIN, "stress_range", "Bending [MPa]"),
        *[(SIZED, "W", header) for header in ("Moment [kNm]", "ΔM", "Load")],
        *[(CROSSED, "position_m", header) for header in ("Wel [cm3]", "GDF")],
    ],
)
def test_numbers_that_may_be_the_load_keep_a_row_from_passing(tmp_path, shared, read, other):
    assert batch(tmp_path, f"id,{read},{other}\nA,10,95.3\n", shared).status in (2, 3)
    assert batch(tmp_path, f"id,{read},note {other}\nA,10,95.3\n", shared).status == 0


@pytest.mark.parametrize("header", ["X", "Chainage", "Node", "Year built", "Span no"])
def test_a_label_beside_no_stress_is_only_copied(tmp_path, header):
    assert batch(tmp_path, f"id,thickness,{header}\nA,10,1975\n", PLAIN).status == 0


def test_a_setting_that_a_column_overrules_is_named(tmp_path):
    ran = batch(tmp_path, "id,stress_range,cycles\nA,55,2e6\n", PLAIN, "--set", "cycles=1e7")
    assert "'cycles' goes before the cycles that is set" in ran.out


def test_thousands_that_spill_into_the_remarks_are_refused(tmp_path):
    assert "900,000 seems to be one number" in batch(tmp_path, "id,stress_range,cycles,note\nA,90,900,000\n", PLAIN).err
    (tmp_path / "s.csv").write_text("Range,Cycles,Note\n90,1,500\n70,800,\n")
    with pytest.raises(kb_engine.InputError, match="1,500 seems to be one number"):
        check({"category": 80}, {"spectrum": str(tmp_path / "s.csv")})


@pytest.mark.parametrize(
    ("shared", "table"),
    [
        *[(PLAIN, f"id,{header},stress_range\nA,80,75\n") for header in ("tf [mm]", "tw", "Dicke")],
        *[(CROSSED, f"id,category,{header}\nA,80,14\n") for header in ("x [m]", "Chainage", "Z [mm3]", "Z")],
        (PLAIN, "id,max,min,max bottom,min bottom\nA,30,-20,45,-45\n"),
        (PLAIN, "id,stress_range,bottom [MPa]\nA,40,70\nB,75,10\n"),
    ],
)
def test_a_size_place_or_stress_under_another_header_is_not_passed_over(tmp_path, shared, table):
    assert batch(tmp_path, table, shared).status == 3


def from_file(folder, form, text, more=None, **options):
    (folder / "s.csv").write_text(text, encoding="utf-8")
    return check({"category": 80}, {form: {"file": str(folder / "s.csv"), **options}, **(more or {})})


@pytest.mark.parametrize(
    ("form", "text", "cause"),
    [
        ("spectrum", "σmax,|σmin|,cycles\n60,40,2e6\n", "without their sign"),
        ("spectrum", "Range ≥ [MPa],cycles\n60,1e6\n70,2e6\n", "lower edges"),
        ("history", "Pk-Pk [MPa]\n90\n80\n95\n85\n", "not samples"),
    ],
)
def test_a_sign_in_a_header_is_heeded(tmp_path, form, text, cause):
    with pytest.raises(kb_engine.InputError, match=cause):
        from_file(tmp_path, form, text)


def test_a_total_of_stresses_is_not_skipped(tmp_path):
    parts = "case,range,cycles\nBending,55,2e6\nWarping,35,2e6\n"
    assert from_file(tmp_path, "spectrum", parts + "Total,90,\n").outcome == "not_covered"
    assert from_file(tmp_path, "spectrum", "case,range,cycles\nLive,70,2e6\nTotal,95,2e6\n").outcome == "not_covered"
    assert from_file(tmp_path, "spectrum", parts + "Total,,4e6\n").outcome == "pass"
    assert batch(tmp_path, "id,stress_range\nBending,55\nWarping,35\nTotal,90\n", PLAIN).status == 1
    assert batch(tmp_path, parts.replace("case", "id") + "Total,90,2e6\n", PLAIN).status == 1


@pytest.mark.parametrize(
    ("more", "outcome"), [({"period_years": 1}, "pass"), ({"period_years": 50}, "not_covered"), ({}, "not_covered")]
)
def test_yearly_counts_are_read_where_the_case_gives_their_period(tmp_path, more, outcome):
    text = "range,Cycles per year\n90,2e4\n"
    assert from_file(tmp_path, "spectrum", text, more, count_column="Cycles per year").outcome == outcome


@pytest.mark.parametrize(
    ("table", "status"),
    [
        ("id,max_stress,mean\nA,100,20\n", 3),
        ("id,max_stress,min_stress,mean\nA,50,0,25\n", 0),
        ("id,stress_range,Bottom\nA,50,90\n", 3),
        ("id,stress_range,Bottom\nA,50,40\n", 0),
    ],
)
def test_a_column_that_gives_a_larger_range_blocks(tmp_path, table, status):
    assert batch(tmp_path, table, PLAIN).status == status


@pytest.mark.parametrize(("header", "cell"), [("S-N", "W3"), ("Joint", "cover_plate_end"), ("Approach", "safe_life")])
def test_a_column_of_words_that_holds_a_fact_blocks(tmp_path, header, cell):
    assert batch(tmp_path, f"id,stress_range,{header}\nA,50,{cell}\n", PLAIN).status == 3


@pytest.mark.parametrize(
    ("shared", "table", "status"),
    [
        (CROSSED, "id,section_modulus,influence_line\nA,9e7,b.csv\n", 2),
        (CROSSED, "id,section_modulus,file\nA,9e7,b.csv\n", 3),
        (CROSSED, "id,section_modulus,Load model\nA,9e7,FLM1\n", 3),
        (CROSSED, "id,section_modulus,model\nA,9e7,grillage\n", 0),
        (PLAIN, "id,Range [MPa],Hot spot\nA,50,91\nB,48,88\n", 3),
        (PLAIN, "id,Range [MPa],Crane B\nA,50,91.5\nB,48,88\n", 3),
        (PLAIN, "id,Range [MPa],Hot spot\nA,50,1\nB,48,2\n", 0),
        (PLAIN, "id,Range [MPa],Bending [MPa]\nA,50,41\n", 3),
        (PLAIN, "id,max_stress,min_stress,Mean\nA,50,40,5\n", 3),
    ],
)
def test_a_row_does_not_pass_beside_a_load_of_its_own(tmp_path, shared, table, status):
    assert batch(tmp_path, table, shared).status == status


@pytest.mark.parametrize("header", ["h", "C", "T", "l [m]"])
def test_a_letter_that_is_read_as_an_idle_fact_blocks(tmp_path, header):
    assert batch(tmp_path, f"id,stress_range,{header}\nA,50,45\n", PLAIN).status == 3


def test_a_letter_that_is_read_as_a_deciding_fact_does_not_block(tmp_path):
    stiffener = case({"type": "transverse_attachment"}, constant(75, 2e6))
    assert batch(tmp_path, "id,l\nA,45\n", stiffener).status == 0
    assert batch(tmp_path, "id,l\nA,60\n", stiffener).status == 1
