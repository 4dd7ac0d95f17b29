"""The command line: exit statuses, JSON, and what it prints."""

import json

import jsonschema
import pytest
from support import EXAMPLES, ROOT, run_cli

STIFFENER = EXAMPLES / "bridge-stiffener.yaml"
BY_FACTS = ("--code", "en1993-1-9", "--set", "type=transverse_attachment")


@pytest.mark.parametrize(
    ("status", "arguments"),
    [
        (0, ("check", STIFFENER)),
        (1, ("check", STIFFENER, "--set", "scale=2")),
        (2, ("check", STIFFENER, "--set", "thickness=-1")),
        (2, ("check", "missing.yaml")),
        (2, ("check", EXAMPLES)),
        (3, ("check", STIFFENER, "--set", "attachment_length=90")),
        (0, ("resolve", *BY_FACTS, "--set", "attachment_length=30")),
        (3, ("resolve", *BY_FACTS)),
        (3, ("resolve", "--code", "bsk", "--set", "type=lap_joint", "--set", "weld_quality=WB")),
        (0, ("compare", STIFFENER, "--set", "scale=3")),
        (0, ("explain", STIFFENER, "gamma_Mf")),
        (2, ("explain", STIFFENER, "damagee")),
        (0, ("explain", STIFFENER, "--why-not", "8.4/1")),
        (0, ("solve", STIFFENER, "--for", "category")),
        (0, ("details", "gusset")),
        (0, ("show", "bsk", "b/15")),
        (2, ("show", "bsk", "99")),
        (0, ("count", EXAMPLES / "strain-gauge.csv", "--modulus", "210000")),
        (2, ("count", EXAMPLES / "strain-gauge.csv")),
        (0, ("query", "SELECT 1.5::DECIMAL, 'nan'::DOUBLE, DATE '2020-01-01'")),
        (2, ("query", "SELEC")),
        (0, ("rules", "list")),
        (0, ("rules", "facts", "thick")),
        (0, ("rules", "review", "--code", "bsk")),
        (2, ("rules", "validate", "nowhere")),
    ],
)
def test_exit_status_with_and_without_json(status, arguments):
    plain, as_json = run_cli(*arguments), run_cli(*arguments, "--json")
    assert (plain.status, as_json.status) == (status, status), plain.err
    assert isinstance(as_json.json, dict)
    assert plain.err.startswith("Error: ") if status == 2 else plain.out and not plain.err


def test_the_summary_fits_a_screen_and_cites_its_clauses():
    out = run_cli("check", STIFFENER).out
    assert len(out.splitlines()) <= 24
    assert out.startswith("PASS")
    for words in ("8.4/7", "Table 8.4, detail 7", "γMf = 1.15  [Table 3.1]", "years", "Assumes", "secondary"):
        assert words in out


def test_explain_shows_symbol_numbers_result_and_clause():
    out = run_cli("explain", STIFFENER, "design_strength").out
    assert "ks · ΔσC / γMf = 1 · 80 / 1.15 = 69.57 MPa" in out
    assert "Table 3.1" in out
    assert "Damage of block 1 (toe)" in run_cli("check", STIFFENER, "--trace").out


@pytest.mark.parametrize(
    ("detail", "status", "words"),
    [
        ("8.4/6", "ruled_out", "supporting member to be plate"),
        ("8.4/7", "applies", "toe"),
        ("8.5/1", "ruled_out", "type"),
    ],
)
def test_why_not(detail, status, words):
    answer = run_cli("explain", STIFFENER, "--why-not", detail, "--json").json
    assert (answer["status"], words in answer["reason"]) == (status, True)


def test_ask_goes_on_after_a_bad_answer_and_keeps_json_clean():
    ran = run_cli("resolve", "--code", "en1993-1-9", "--ask", "--json", stdin="1\nlong\n-5\n60\n")
    assert (ran.status, ran.json["governing"]["category"]) == (0, "71")
    assert "negative" in ran.err


def test_ask_stops_at_the_end_of_input():
    assert run_cli("resolve", *BY_FACTS, "--ask").status == 3


def test_a_title_is_not_read_as_markup_or_terminal_codes():
    assert "[/bold] :smile: \ufffd[2J" in run_cli("check", STIFFENER, "--set", "title=[/bold] :smile: \x1b[2J").out


def test_count(tmp_path):
    (tmp_path / "astm.txt").write_text("-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n")
    cycles = run_cli("count", tmp_path / "astm.txt", "--residue", "repeating", "--json").json["cycles"]
    assert [(cycle["stress_range"], cycle["count"]) for cycle in cycles] == [(9, 1), (7, 1), (4, 1), (3, 1)]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_each_example_gives_a_result_that_meets_the_schema(path):
    command = "crack" if "\ncrack:" in path.read_text(encoding="utf-8") else "check"
    ran = run_cli(command, path, "--json")
    jsonschema.validate(ran.json, json.loads((ROOT / "schema" / "result.schema.json").read_text(encoding="utf-8")))
    assert ran.status in ((0, 1, 3) if path.name.startswith("batch") else (0, 1))


def test_set_finds_the_traffic_of_a_case():
    mixes = [
        run_cli("check", EXAMPLES / "road-bridge.yaml", "--set", f"traffic_mix={mix}", "--json")
        for mix in ("local", "medium_distance")
    ]
    assert mixes[0].json["governing"]["damage"] < mixes[1].json["governing"]["damage"]


def test_what_was_guessed_or_left_empty_in_a_case_file_is_said(tmp_path):
    text = "format: '1'\ntitle: Brücke\ncode:\u00a0bsk\njoint:\n  category: 71\n  thickness:\n"
    (tmp_path / "case.yaml").write_bytes(text.encode("cp1252"))
    warnings = " ".join(run_cli("resolve", tmp_path / "case.yaml", "--json").json["warnings"])
    assert "joint.thickness is left empty" in warnings
    assert "Windows-1252" in warnings


def test_count_reads_a_campbell_logger_file(tmp_path):
    head = '"TOA5","Bridge","CR1000X"\n"TIMESTAMP","RECORD","SG1"\n"TS","RN","microstrain"\n"","","Smp"\n'
    rows = "".join(f'"2026-05-01 10:00:0{n}",{n},{strain}\n' for n, strain in enumerate((0, 500, 0)))
    (tmp_path / "log.dat").write_text(head + rows)
    counted = run_cli("count", tmp_path / "log.dat", "--column", "SG1", "--modulus", "200000", "--json").json
    assert (counted["samples"], counted["cycles"][0]["stress_range"]) == (3, pytest.approx(100))


def test_show_prints_any_rule():
    assert "1.35" in run_cli("show", "en1993-1-9", "gamma-Mf").out


@pytest.mark.parametrize(
    "arguments",
    [
        ("solve", STIFFENER),
        ("query", "SELECT INTERVAL 100000000 YEAR"),
        ("solve", STIFFENER, "--for", "thickness", "--between", "0", "1e-320"),
        ("verify", STIFFENER),
    ],
)
def test_other_bad_input_is_json_too(arguments):
    ran = run_cli(*arguments, "--json")
    assert (ran.status, bool(ran.json["error"])) == (2, True)
