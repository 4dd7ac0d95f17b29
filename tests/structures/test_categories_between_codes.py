"""A category that was stated for one code is neither lent to another nor lost there."""

import json

import pytest
from support import AISC, BS, BSK, EN, case, constant, run_cli, unread

import kb_engine

STIFFENER = {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 22, "thickness": 20}
STIFFENER |= {"edge_distance": 25, "weld_quality": "WB"}
LETTERED = case({"category": "E"}, constant(75, 2e6), AISC)
"""It fails on its own code's 57 MPa, and would pass on the other's 80."""


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(tmp_path, given, **tables):
    for name, text in {"case.json": json.dumps(given), **{f"{name}.csv": it for name, it in tables.items()}}.items():
        (tmp_path / name).write_text(text)
    return "case.json"


@pytest.mark.parametrize(
    "more",
    [{}, {"per_code": {BS: {"design": {"failure_probability": 0.023}}}}, {"joint": {}, "joints": "rows.csv"}],
)
def test_a_letter_is_not_lent(tmp_path, more):
    path = saved(tmp_path, LETTERED | more, rows="id,category,stress_range\nA,E,75\n")
    ran = run_cli("check", path, "--code", BS)
    assert (ran.status, "another curve" in " ".join(ran.err.split())) == (2, True)
    assert run_cli("check", path, "--code", BS, "--set", "category=E").status == 0


def test_a_letter_is_not_lent_to_a_column_of_codes(tmp_path):
    path = saved(tmp_path, LETTERED, rows=f"id,code\nA,{BS}\nB,{AISC}\n")
    run_cli("batch", "rows.csv", "--case", path, "-o", "out.csv")
    assert [line.split(",")[2] for line in (tmp_path / "out.csv").read_text().splitlines()[1:]] == ["error", "fail"]


@pytest.mark.parametrize(
    ("category", "outcome", "blocking"), [(80, "pass", []), (45, "not_covered", ["joint.category"])]
)
def test_a_category_under_the_description_is_not_lost_in_a_comparison(category, outcome, blocking):
    given = case({**STIFFENER, "category": category}, constant(30, 2e6), EN, gamma_Mf=1)
    (result,) = kb_engine.compare(given, [BSK]).results
    assert (result.outcome, unread(result)) == (outcome, blocking)
    assert "joint.category" in [item.key for item in result.unused]


def test_results_that_are_edited_are_not_checked_on_their_old_category(tmp_path):
    path = saved(tmp_path, case({}, constant(50, 2e6)), rows="id,category,stress_range\nA,80,50\n")
    run_cli("batch", "rows.csv", "--case", path, "-o", "out.csv")
    assert run_cli("batch", "out.csv", "--case", path, "-o", "again.csv").status == 0
    (tmp_path / "edited.csv").write_text((tmp_path / "out.csv").read_text().replace("A,80,", "A,36,"))
    ran = run_cli("batch", "edited.csv", "--case", path, "-o", "again.csv")
    assert (ran.status, "input_category" in ran.err) == (2, True)
