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
