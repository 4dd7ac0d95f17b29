"""A variable that a layer gives reaches the stress, or there is no pass."""

import json

import pytest
from support import case, constant, run_cli, unread

import kb_engine

BENT = {**case({"category": 80}, constant("M / W", 2e6)), "variables": {"M": 100e6, "W": 2.5e6}}
IN_KNM = {**case({"category": 80}, constant("1e6 * M / W", 2e6)), "variables": {"M": 100, "W": 2.5e6}}
TIED = {**case({"category": 80, "thickness": "t"}, constant("F / (500 * t)", 2e6)), "variables": {"t": 20, "F": 5e5}}


def run(folder, written, *flags, table=None):
    (folder / "case.json").write_text(json.dumps(written))
    if table is None:
        return run_cli(flags[0], folder / "case.json", *flags[1:])
    (folder / "rows.csv").write_text(table, encoding="utf-8")
    return run_cli("batch", folder / "rows.csv", "--case", folder / "case.json", "-o", folder / "out.csv")


@pytest.mark.parametrize("header", ["M [kNm]", "M_kNm", "M [kN]", "M [t]"])
@pytest.mark.parametrize(("shared", "status"), [(BENT, 2), (IN_KNM, 1)])
def test_a_column_in_a_larger_unit_needs_a_case_in_that_unit(tmp_path, header, shared, status):
    # 250 kNm on 2.5e6 mm³ is 100 MPa.
    assert run(tmp_path, shared, table=f"id,{header}\nA,250\n").status == status


def test_a_size_is_not_parted_from_the_variable_that_gives_the_stress(tmp_path):
    # 5e5 N on 500 by 10 mm is 100 MPa.
    assert run(tmp_path, TIED, "check").status == 0
    assert run(tmp_path, TIED, "check", "--set", "t=10").status == 1
    for ran in (
        run(tmp_path, TIED, "check", "--set", "thickness=10"),
        run(tmp_path, TIED, "solve", "--for", "thickness"),
        run(tmp_path, {**TIED, "joints": [{"id": "A", "thickness": 10}]}, "check"),
        run(tmp_path, TIED, table="id,thickness\nA,10\n"),
    ):
        assert ran.status == 2
        assert "the variable 't'" in " ".join((ran.out + ran.err).split())
    assert run(tmp_path, TIED, "check", "--set", "thickness=10", "--set", "stress_range=50").status == 0


@pytest.mark.parametrize(("name", "status"), [("W", 1), ("Wel", 3), ("w", 3)])
def test_a_misspelt_variable_does_not_leave_the_shared_one_in_force(tmp_path, name, status):
    assert run(tmp_path, {**BENT, "joints": [{"id": "A", "variables": {name: 1e6}}]}, "check").status == status


@pytest.mark.parametrize(("name", "blocking"), [("Kt", ["variables.Kt"]), ("depth", [])])
def test_a_factor_that_no_formula_reads_blocks(name, blocking):
    assert unread(kb_engine.check({**BENT, "variables": BENT["variables"] | {name: 2.5}})) == blocking


@pytest.mark.parametrize(("cell", "status"), [(5e5, 2), (500, 1)])
def test_a_column_in_a_smaller_unit_needs_a_case_in_that_unit_too(tmp_path, cell, status):
    written = {**case({"category": 80}, constant("1000 * M / W", 2e6)), "variables": {"M": 60, "W": 1000}}
    assert run(tmp_path, written, table=f"id,W [mm3]\nA,{cell}\n").status == status


@pytest.mark.parametrize(("sets", "status"), [(["t=10"], 2), (["thickness=10"], 2), (["t=10", "thickness=10"], 1)])
def test_a_size_and_an_equal_variable_of_its_letter_change_together(tmp_path, sets, status):
    written = {**TIED, "joint": {"category": 80, "thickness": 20}}
    assert run(tmp_path, written, "check", *(it for one in sets for it in ("--set", one))).status == status


def test_a_column_of_cycles_is_not_lost_in_a_variable_that_nothing_reads(tmp_path):
    assert run(tmp_path, {**BENT, "variables": BENT["variables"] | {"N": 2e6}}, table="id,N\nA,2e7\n").status == 3
