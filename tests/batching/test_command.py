"""The command, and the files that it writes."""

import os
import signal
import subprocess
import sys

import duckdb
import openpyxl
import pytest
from batching.batch_tables import STIFFENER, read_rows, run, write_rows
from pytest import approx
from support import EXAMPLES, run_cli

import kb_engine
from kb_engine import InputError
from kb_engine.datafiles import limits

TABLE, CASE = EXAMPLES / "batch-girder.csv", EXAMPLES / "batch-girder.yaml"
RISKY = ["=1+1", "+cmd", "-cmd", "@SUM(A1)", "#N/A", "it's; DROP TABLE found"]


def test_the_example(tmp_path):
    ran = run_cli("batch", TABLE, "--case", CASE, "-o", tmp_path / "out.csv")
    assert (ran.status, ran.err) == (1, "")
    assert "4 pass, 1 fail" in ran.out and ran.out.index("C1") < ran.out.index("S2")
    rows = read_rows(tmp_path / "out.csv")
    assert list(rows[0])[7:14] == ["outcome", "detail", "category", "damage", "utilisation", "ref", "message"]
    assert float(rows[-1]["utilisation"]) == approx(1.15 * 52 / 50)


@pytest.mark.parametrize(
    ("cells", "status"),
    [(["22,50"], 0), (["22,50", "900,50"], 3), (["900,50", "22,x"], 2), (["900,50", "22,x", "22,200"], 1)],
)
def test_exit_status(tmp_path, cells, status):
    (tmp_path / "in.csv").write_text("\n".join(["attachment_length,stress_range", *cells]))
    ran = run_cli("batch", tmp_path / "in.csv", "--case", CASE, "-o", tmp_path / "out.csv", "--json")
    assert (ran.status, ran.json["rows"]) == (status, len(cells))


@pytest.mark.parametrize("name", ["S3", "4"])
def test_explain_gives_the_rows_result_and_trace(tmp_path, name):
    summary = kb_engine.batch(TABLE, CASE, tmp_path / "out.csv")
    result = run_cli("batch", TABLE, "--case", CASE, "--explain", name, "--json").json
    assert result["governing"]["damage"] == approx(next(row.damage for row in summary.worst if row.id == "S3"))
    assert len(result["governing"]["blocks"]) == 3
    assert "Σ n/N" in run_cli("batch", TABLE, "--case", CASE, "--explain", name).out


@pytest.mark.parametrize(
    ("more", "said"),
    [([], "give -o OUT"), (["--explain", "99"], "has no row '99'"), (["-o", "out.txt"], "must end in")],
)
def test_refusals(more, said):
    ran = run_cli("batch", TABLE, "--case", CASE, *more)
    assert ran.status == 2 and said in ran.err


def test_flags_stand_in_for_the_case(tmp_path):
    (tmp_path / "in.csv").write_text("category,stress\n80,40\n")
    flags = ["--code", "en1993-1-9", "--set", "cycles=1e6", "--set", "gamma_Mf=1", "--stress-is", "amplitude"]
    ran = run_cli("batch", tmp_path / "in.csv", *flags, "-o", tmp_path / "out.csv", "--json")
    assert ran.json["worst"][0]["damage"] == approx(0.5)


def risky_table(folder):
    rows = [
        {"id": text, "=note": text, "node": "007", "x": -1.5, "max_stress": 60, "min_stress": -20} for text in RISKY
    ]
    return write_rows(folder / "in.csv", rows)


def test_text_is_made_safe_in_csv(tmp_path):
    kb_engine.batch(risky_table(tmp_path), STIFFENER, tmp_path / "out.csv")
    rows = read_rows(tmp_path / "out.csv")
    safe = [f"'{text}" for text in RISKY[:4]] + RISKY[4:]
    assert [row["id"] for row in rows] == [row["'=note"] for row in rows] == safe
    assert (rows[0]["x"], rows[0]["min_stress"]) == ("-1.5", "-20")


def test_text_stays_text_in_a_workbook(tmp_path):
    kb_engine.batch(risky_table(tmp_path), STIFFENER, tmp_path / "out.xlsx")
    header, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    assert [(row[1].value, row[1].data_type) for row in (header, *rows)] == [(it, "s") for it in ("=note", *RISKY)]
    assert [cell.value for cell in rows[0][2:10]] == ["007", -1.5, 60, -20, "pass", "8.4/7", "80", approx(1)]


def test_parquet_keeps_numbers_and_text_apart(tmp_path):
    kb_engine.batch(risky_table(tmp_path), STIFFENER, tmp_path / "out.parquet")
    first = duckdb.read_parquet(str(tmp_path / "out.parquet")).fetchall()[0]
    assert first[:10] == ("=1+1", "=1+1", "007", -1.5, 60, -20, "pass", "8.4/7", "80", approx(1))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_typed_input_in_every_output(tmp_path, suffix):
    select = "SELECT i // 2 AS id, 80::DOUBLE AS category, false AS welded, 80.0 AS stress_range FROM range(3) AS t(i)"
    duckdb.sql(select).write_parquet(str(tmp_path / "in.parquet"))
    summary = kb_engine.batch(tmp_path / "in.parquet", STIFFENER, tmp_path / f"out{suffix}")
    assert [(row.id, row.damage) for row in summary.worst] == [("0", approx(2)), ("1", approx(1))]


def test_order_is_kept_past_many_row_groups(tmp_path):
    select = "SELECT 'r' || (i * 7919 % 300007) AS id, 60 + i % 977 / 50 AS stress_range, i FROM range(300000) AS t(i)"
    duckdb.sql(select).write_csv(str(tmp_path / "in.csv"))
    kb_engine.batch(tmp_path / "in.csv", STIFFENER, tmp_path / "out.parquet")
    found = duckdb.read_parquet(str(tmp_path / "out.parquet")).select("i, utilisation").fetchnumpy()
    assert found["i"].tolist() == list(range(300000))
    assert abs(found["utilisation"] - (60 + found["i"] % 977 / 50) / 80).max() < 1e-12


def test_no_file_that_is_read_is_overwritten(tmp_path):
    table, spectrum = tmp_path / "in.csv", tmp_path / "spectrum.csv"
    table.write_text("thickness\n20\n")
    spectrum.write_text("stress_range,cycles\n80,1e6\n")
    for output in (tmp_path / ".." / tmp_path.name / "in.csv", spectrum):
        before = output.read_text()
        with pytest.raises(InputError, match="cannot be the output"):
            kb_engine.batch(table, {**STIFFENER, "loading": {"spectrum": str(spectrum)}}, output)
        assert output.read_text() == before


def test_too_many_rows_for_a_sheet_are_refused_before_any_check(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SHEET_ROWS", 7)
    with pytest.raises(InputError, match="holds 6 rows of data, not 7"):
        kb_engine.batch(TABLE, CASE, tmp_path / "out.xlsx", progress=lambda *_: pytest.fail("a check ran"))


def test_an_interruption_while_checking_leaves_the_earlier_file(tmp_path):
    def interrupt(done, rows):
        raise KeyboardInterrupt

    kb_engine.batch(TABLE, CASE, tmp_path / "out.csv")
    earlier = (tmp_path / "out.csv").read_bytes()
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path, "stress_range\n50\n", progress=interrupt)
    assert (tmp_path / "out.csv").read_bytes() == earlier


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize(("stop", "name"), [(signal.SIGINT, "out.xlsx"), (signal.SIGTERM, "out.csv")])
def test_a_signal_while_writing_leaves_nothing_behind(tmp_path, stop, name):
    select = "SELECT 50 + i % 30 AS stress_range, 'row ' || i AS note FROM range(400000) AS t(i)"
    duckdb.sql(select).write_csv(str(tmp_path / "in.csv"))
    kb_engine.batch(TABLE, CASE, tmp_path / name)
    earlier = (tmp_path / name).read_bytes()
    command = [sys.executable, "-m", "kb_engine", "batch", "in.csv", "--case", CASE, "-o", name]
    with subprocess.Popen(
        command, cwd=tmp_path, stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:
        while not list(tmp_path.glob(".*.part.*")):
            with pytest.raises(subprocess.TimeoutExpired):
                process.wait(0.005)
        process.send_signal(stop)
        assert b"Traceback" not in process.communicate()[1]
    assert process.returncode == 130
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", name]
    assert (tmp_path / name).read_bytes() == earlier
