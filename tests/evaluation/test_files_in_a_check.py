"""What is guessed in a data file, or left unread, reaches the result."""

import csv

import pytest
from support import run_cli

import kb_engine

JOINT = {"code": "en1993-1-9", "joint": {"category": 80}, "design": {"gamma_Mf": 1}}


def check(tmp_path, form, text, **more):
    (tmp_path / "data.csv").write_text(text, encoding="utf-8")
    return kb_engine.check({**JOINT, "loading": {form: str(tmp_path / "data.csv")}, **more})


@pytest.mark.parametrize(("form", "text"), [("spectrum", "range,n\n60,1000\n"), ("history", "0\n60\n10\n50\n")])
def test_a_guessed_unit_is_an_assumption(tmp_path, form, text):
    assert any("data.csv" in line and "MPa" in line for line in check(tmp_path, form, text).assumptions)


def test_a_stated_unit_is_no_assumption(tmp_path):
    result = check(tmp_path, "spectrum", "stress_range [MPa],cycles\n60,1000\n")
    assert not any("data.csv" in line for line in result.assumptions)


def test_numbers_that_could_be_stresses_block_until_accepted(tmp_path):
    text = "stress_range [MPa],cycles,Gauge 2 [MPa]\n40,1000000,120\n30,1000000,130\n"
    result = check(tmp_path, "spectrum", text)
    (unread,) = [item for item in result.unused if item.blocks]
    assert result.outcome == "not_covered"
    assert check(tmp_path, "spectrum", text, accept_unused=[unread.key.partition(" of ")[0]]).outcome == "pass"
    assert check(tmp_path, "spectrum", text, accept_unused=["csv"]).outcome == "not_covered"


def test_series_are_counted_apart_each_as_often_as_it_occurs(tmp_path):
    rows = [("A", 1e5, 0), ("A", 1e5, 100), ("A", 1e5, 0), ("B", 3e5, 200), ("B", 3e5, 280), ("B", 3e5, 200)]
    (tmp_path / "data.csv").write_text("lorry,count,stress [MPa]\n" + "".join(f"{a},{b:.0f},{c}\n" for a, b, c in rows))
    history = {"file": str(tmp_path / "data.csv"), "series_column": "lorry", "count_column": "count"}
    result = kb_engine.check({**JOINT, "loading": {"history": history}})
    assert result.governing.damage == pytest.approx((1e5 * (100 / 80) ** 3 + 3e5) / 2e6)


def test_unread_numbers_in_a_batch_table_keep_each_row_from_passing(tmp_path):
    (tmp_path / "t.csv").write_text("id,stress_range,,cycles\nA,40,120.5,1000000\nB,30,130.5,1000000\n")
    flags = ["--code", "en1993-1-9", "--set", "category=80", "--set", "gamma_Mf=1"]
    ran = run_cli("batch", tmp_path / "t.csv", "-o", tmp_path / "out.csv", *flags)
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (ran.status, [row["outcome"] for row in rows]) == (3, ["not_covered"] * 2)
    assert run_cli("batch", tmp_path / "t.csv", "--explain", "A", *flags).status == 3


@pytest.mark.parametrize(
    ("form", "text", "outcome"),
    [
        ("spectrum", "Cycles in millions\nrange,cycles\n100,0.1\n60,2\n", "not_covered"),
        ("spectrum", "Cycles x 1000\nrange,cycles\n100,100\n60,200\n", "not_covered"),
        ("history", "Stress x10 [MPa]\n0\n9\n2\n8\n", "not_covered"),
        ("history", "Scale factor: 10\nstress\n0\n9\n2\n8\n", "not_covered"),
        ("history", "Scale factor: 1.0\nstress\n0\n9\n2\n8\n", "pass"),
        ("spectrum", "Flange 400 x 100 and PL20x10, built in 1962\nrange,cycles\n100,100\n60,200\n", "pass"),
    ],
)
def test_a_multiplier_in_a_title_or_header_is_never_dropped(tmp_path, form, text, outcome):
    assert check(tmp_path, form, text).outcome == outcome


@pytest.mark.parametrize(
    ("header", "passes"),
    [("S12Max", 0), ("SXY", 0), ("Δτ_Ed", 0), ("Δσ_perp", 0), ("root stress", 0), ("Station", 1), ("note τ", 1)],
)
def test_another_stress_in_a_batch_table_blocks(tmp_path, header, passes):
    (tmp_path / "t.csv").write_text(f"id,stress_range,cycles,{header}\nA,30,1000000,100\n", encoding="utf-8")
    assert kb_engine.batch(tmp_path / "t.csv", JOINT, tmp_path / "out.csv").counts["pass"] == passes


@pytest.mark.parametrize("header", ["Δσc [MPa]", "Kerbfall", "Förbandsklass", "Cat"])
def test_a_category_under_another_name_is_refused(tmp_path, header):
    (tmp_path / "t.csv").write_text(f"id,stress_range,cycles,{header}\nA,45,1000000,36\n", encoding="utf-8")
    with pytest.raises(kb_engine.InputError, match="category"):
        kb_engine.batch(tmp_path / "t.csv", JOINT, tmp_path / "out.csv")


@pytest.mark.parametrize("header", ["n_Ed", "Lifts", "Freq", "DC", "ks", "gM", "Säkerhetsklass"])
def test_a_count_or_factor_under_a_short_name_blocks(tmp_path, header):
    (tmp_path / "t.csv").write_text(f"id,stress_range,{header}\nA,45,36\n", encoding="utf-8")
    case = {**JOINT, "loading": {"cycles": 1e6}}
    assert kb_engine.batch(tmp_path / "t.csv", case, tmp_path / "out.csv").counts["not_covered"] == 1


def test_a_range_headed_plus_minus_is_refused(tmp_path):
    with pytest.raises(kb_engine.InputError, match="like an amplitude"):
        check(tmp_path, "spectrum", "range (±),cycles\n40,2000000\n")


@pytest.mark.parametrize(("second", "outcome"), [(38, "not_covered"), (-38, "fail")])
def test_a_sign_in_a_column_of_its_own_is_not_lost(tmp_path, second, outcome):
    (tmp_path / "h.csv").write_text(f"time,stress,T/C\n0,50,tension\n1,{second},compression\n2,51,tension\n")
    assert (
        kb_engine.check({**JOINT, "loading": {"history": str(tmp_path / "h.csv"), "repeats": 2e6}}).outcome == outcome
    )


@pytest.mark.parametrize("modulus", [210, 21000, 29000])
def test_a_modulus_in_another_unit_is_refused(tmp_path, modulus):
    (tmp_path / "s.csv").write_text("range [microstrain],cycles\n500,1e6\n")
    with pytest.raises(kb_engine.InputError, match="too small for steel"):
        kb_engine.check({**JOINT, "loading": {"spectrum": {"file": str(tmp_path / "s.csv"), "modulus": modulus}}})
