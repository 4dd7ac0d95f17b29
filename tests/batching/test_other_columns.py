"""Columns and remarks that a batch does not read."""

import pytest
from batching.batch_tables import STIFFENER, run

from kb_engine import InputError
from kb_engine.batching.plain_text import in_ascii

ADVERSE = ["Load cycles", "Weld class", "Detail Cat", "Dynamic factor", "lambda", "Crack depth", "Temp", "Corroded"]
HARMLESS = ["Node Number", "X Location (mm)", "Y", "Weld ID", "Material", "Name", "Date", "Load case", "Mass [kg]"]
HARMLESS += ["Drawing", "Comment", "Checked by", "Girder", "Element type", "Section", "Description", "Revision"]


def table(header):
    return f"id,stress_range,{header}\na,30,36\n"


@pytest.mark.parametrize("header", ADVERSE)
def test_a_column_that_may_bear_on_the_check_blocks(tmp_path, header):
    rows, _ = run(tmp_path, table(header))
    assert rows[0]["outcome"] == "not_covered"
    assert f"note {header}" in rows[0]["message"]
    assert run(tmp_path, table(f"note {header}"))[1].counts["pass"] == 1
    assert run(tmp_path, table(header), STIFFENER | {"accept_unused": [f"column {header}"]})[1].counts["pass"] == 1


@pytest.mark.parametrize("header", HARMLESS)
def test_a_harmless_column_is_only_copied(tmp_path, header):
    _, summary = run(tmp_path, table(header))
    assert summary.counts["pass"] == 1
    assert not [item for item in summary.unused if header in item.key]
    assert f"Copied to the output but not read: '{header}'." in summary.notes


@pytest.mark.parametrize("form", ["{}", "{},", "# {}"])
def test_a_remark_below_the_table(tmp_path, form):
    rows = "id,stress_range\na,30\nb,20\n"
    with pytest.raises(InputError, match="mentions 'ksi'"):
        run(tmp_path, rows + form.format("All stresses in ksi\n").replace("\n,", ",\n"))
    assert run(tmp_path, rows + form.format("Cycles in millions") + "\n")[1].counts["pass"] == 0


def test_an_unfinished_row_shows_nothing_as_without_effect(tmp_path):
    _, summary = run(tmp_path, "max_stress,min_stress\n40,-10\n", {"code": "en1993-1-9", "loading": {"cycles": 2e6}})
    assert (summary.counts["needs_facts"], summary.unused) == (1, ())


def test_rows_without_ids_are_shown_with_their_node(tmp_path):
    _, summary = run(tmp_path, "Node,stress_range\n101,60\n205,70\n")
    assert (summary.place_column, [row.place for row in summary.worst]) == ("Node", ["205", "101"])


@pytest.mark.parametrize(("name", "start", "sign"), [("a", "id,", "0 <= stress"), ("å", "\ufeffid,", "0 ≤ stress")])
def test_only_the_users_own_letters_bring_a_byte_order_mark(tmp_path, name, start, sign):
    run(tmp_path, f"id,stress_range\n{name},-5\nb,900\n")
    text = (tmp_path / "out.csv").read_text(encoding="utf-8")
    assert (text.startswith(start), sign in text, text.isascii()) == (True, True, name == "a")


def test_symbols_are_spelled_out():
    assert in_ascii("Δσ ≤ 1.5 γMf (σ⊥), förband") == "Delta sigma <= 1.5 gamma Mf (sigma_perp), forband"
