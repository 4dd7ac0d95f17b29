"""Batch tables as FE programs and spreadsheets write them, from the command to its output."""

import csv

import duckdb
import openpyxl
import pytest
from support import run_cli

CATEGORY = 80


def damage(stress_range, cycles, category=CATEGORY, factor=1.0):
    """Above the knee, where the slope is 3."""
    return cycles / 2e6 * (stress_range * factor / category) ** 3


@pytest.fixture
def batch(tmp_path):
    def run(table, *flags, loading="{}"):
        if isinstance(table, str):
            (tmp_path / "t.csv").write_text(table, encoding="utf-8")
            table = tmp_path / "t.csv"
        case, out = tmp_path / "case.yaml", tmp_path / "out.csv"
        case.write_text(
            f"code: en1993-1-9\njoint: {{category: {CATEGORY}}}\ndesign: {{gamma_Mf: 1}}\nloading: {loading}\n"
        )
        ran = run_cli("batch", table, "--case", case, "-o", out, *flags)
        rows = list(csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines())) if out.exists() else []
        return ran, [float(row["damage"] or "nan") for row in rows]

    return run


NODES = "Node,Load case,Stress range [MPa],Cycles\n7,Hoist,90,900000\n7,Slew,100,600000\n"


def test_a_repeated_node_is_refused_until_it_is_summed(batch):
    ran, _ = batch(NODES)
    assert (ran.status, "--id-column Node" in " ".join(ran.err.split())) == (2, True)
    ran, damages = batch(NODES, "--id-column", "Node")
    assert (ran.status, damages) == (1, pytest.approx([damage(90, 9e5) + damage(100, 6e5)] * 2))


def test_rows_may_be_kept_apart(batch):
    ran, damages = batch(NODES, "--id-column", "none")
    assert (ran.status, damages) == (0, pytest.approx([damage(90, 9e5), damage(100, 6e5)]))


EXPORT = (
    "TABLE: Beam stresses,,,,\nFrame,Station,Case,S11Max,S11Min\nText,m,Text,kN/m2,kN/m2\n3,1.5,Lorry,70000,-25000\n"
)


@pytest.mark.parametrize("flags", [(), ("--map", "S11Max=max_stress", "--map", "5=min_stress", "--id-column", "1")])
def test_an_export_with_a_title_and_a_units_row(batch, flags):
    ran, damages = batch(EXPORT, *flags, loading="{cycles: 2000000}")
    assert (ran.status, damages) == (1, pytest.approx([damage(95, 2e6)]))


def test_a_merged_category_holds_for_each_row(batch, tmp_path):
    book = openpyxl.Workbook()
    for row in (["id", "category", "stress_range", "cycles"], ["P", 56, 70, 2e6], ["Q", None, 70, 2e6]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "t.xlsx")
    ran, damages = batch(tmp_path / "t.xlsx")
    assert (ran.status, damages) == (1, pytest.approx([damage(70, 2e6, 56)] * 2))


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("id,category,Load,\n,,stress_range,cycles\nP,56,70,2000000\n", damage(70, 2e6, 56)),
        ("id,stress_range,cycles,γMf\nP,70,2000000,1.25\n", damage(70, 2e6, factor=1.25)),
        ("id,Δσ,n,γ_Ff\nP,70,2000000,1.25\n", damage(70, 2e6, factor=1.25)),
        ("id,stress_range,cycles,2031\nP,90,2000000,x\n", damage(90, 2e6)),
    ],
)
def test_headers(batch, table, expected):
    ran, damages = batch(table)
    assert (ran.status, damages) == (1, pytest.approx([expected]))


def test_32_bit_numbers_make_no_bad_row(batch, tmp_path):
    query = "SELECT 900.7::FLOAT AS max_stress, 830.1::FLOAT AS min_stress, 70.6::FLOAT AS stress_range"
    duckdb.sql(query).write_parquet(str(tmp_path / "t.parquet"))
    assert batch(tmp_path / "t.parquet", loading="{cycles: 1000000}")[1] == pytest.approx([damage(70.6, 1e6)])


def test_moments_of_one_load_case(batch):
    table = "id,LC,Range [kNm],n\nP,crane,450,2000000\nP,wind,90,5\n"
    assert batch(table, "--where", "LC=crane", "--to-stress", "0.2")[1] == pytest.approx([damage(90, 2e6)])


def test_bins(batch):
    table = "id,min,max,n\nP,60,80,1000000\nP,80,100,500000\nP,100,120,100000\n"
    assert batch(table)[0].status == 2
    expected = damage(70, 1e6) + damage(90, 5e5) + damage(110, 1e5)
    assert batch(table, "--bins", "middle")[1] == pytest.approx([expected] * 3)


def test_ids_that_differ_only_in_case_are_warned_of(batch):
    ran, _ = batch("id,stress_range,cycles\nS1,70,1000\ns1,70,1000\n")
    assert "differ only in case" in " ".join(ran.out.split())
