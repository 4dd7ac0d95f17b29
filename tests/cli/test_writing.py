"""What may be overwritten, and what is refused before the work starts."""

import codecs
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import openpyxl
import pandas
import pytest
from support import EXAMPLES, ROOT, case, run_cli, walk_through

import kb_engine
from kb_engine import InputError, files
from kb_engine.yaml_files import parse_yaml

CASE = EXAMPLES / "bridge-stiffener.yaml"
BATCH = ("batch", EXAMPLES / "batch-girder.csv", "--case", EXAMPLES / "batch-girder.yaml", "-o")
REVIEW = ("rules", "review", "--code", "en1993-1-9", "--rule", "gamma-Mf", "--by", "Åsa", "--page", "11", "--ledger")
WRITERS = {
    "kb.duckdb": ("rules", "export"),
    "report.html": ("report", CASE, "-o"),
    "report.md": ("report", CASE, "-o"),
    "out.csv": BATCH,
    "out.xlsx": BATCH,
    "out.parquet": BATCH,
    "ledger.yaml": REVIEW,
    "ledger.json": REVIEW,
}
each_writer = pytest.mark.parametrize("name", WRITERS)


def write(target):
    return run_cli(*WRITERS[target.name], target)


def assert_refused(target, words):
    before, listing = target.read_bytes(), sorted(target.parent.iterdir())
    ran = write(target)
    assert ran.status == 2 and words in ran.err, ran.err
    assert (target.read_bytes(), sorted(target.parent.iterdir())) == (before, listing)


@pytest.fixture
def no_work(monkeypatch):
    for step in ("api.run", "batching.run.open_table", "database.export.script", "packs.ledger.write_text"):
        monkeypatch.setattr(f"kb_engine.{step}", lambda *_, **__: pytest.fail("the work began"))


@each_writer
def test_an_empty_file_and_an_earlier_output_are_overwritten(tmp_path, name):
    target = tmp_path / name
    target.touch()
    for _ in range(2):
        os.utime(target, (0, 0))
        assert write(target).err == ""
        assert target.stat().st_mtime > 0
    assert list(tmp_path.iterdir()) == [target]


@each_writer
@pytest.mark.parametrize(
    "content", [CASE.read_bytes(), b"time,stress\n0,1\n", b"# Notes\n", bytes(range(256))], ids=len
)
def test_a_file_of_another_kind_is_kept_whatever_its_name(tmp_path, no_work, name, content):
    (tmp_path / name).write_bytes(content)
    assert_refused(tmp_path / name, "cannot be the output")


def test_the_python_functions_refuse_too(tmp_path, no_work):
    copy = shutil.copy(CASE, tmp_path / "case.md")
    for call in (lambda: kb_engine.export_rules(copy), lambda: kb_engine.report(copy, copy)):
        with pytest.raises(InputError, match="cannot be the output"):
            call()
    assert copy.read_bytes() == CASE.read_bytes()


def test_the_users_own_data_in_the_same_format_is_kept(tmp_path):
    with duckdb.connect(tmp_path / "kb.duckdb") as connection:
        connection.execute("CREATE TABLE gauges AS SELECT 1 AS stress")
        connection.table("gauges").write_parquet(str(tmp_path / "out.parquet"))
    openpyxl.Workbook().save(tmp_path / "out.xlsx")
    for name in ("kb.duckdb", "out.parquet", "out.xlsx"):
        assert_refused(tmp_path / name, "cannot be the output")


def test_an_output_that_the_user_has_added_to_is_kept(tmp_path):
    names = ("kb.duckdb", "out.xlsx", "report.md")
    for name in names:
        write(tmp_path / name)
    with duckdb.connect(tmp_path / "kb.duckdb") as connection:
        connection.execute("CREATE VIEW mine AS FROM details")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    book.create_sheet("Mine")
    book.save(tmp_path / "out.xlsx")
    with (tmp_path / "report.md").open("a") as report:
        report.write("\nMy conclusions.\n")
    for name in names:
        assert_refused(tmp_path / name, "cannot be the output")


def test_results_that_excel_has_saved_again_are_overwritten(tmp_path):
    target = tmp_path / "out.csv"
    target.write_bytes("läge;outcome;detail;category;damage;utilisation;ref;message\r\n".encode("cp1252"))
    assert write(target).err == ""
    assert b"8.4/7" in target.read_bytes()


def test_another_programs_versions_file_is_kept(tmp_path):
    walk_through(tmp_path)
    folder = next(tmp_path.rglob("pack.yaml")).parent
    (folder / "versions.json").write_text('{"solver": {"build": 7}}')
    ran = run_cli("rules", "validate", folder, "--record")
    assert ran.status == 2 and "cannot be the output" in ran.err
    assert (folder / "versions.json").read_text() == '{"solver": {"build": 7}}'


@each_writer
def test_a_read_only_output_is_found_first(tmp_path, no_work, name):
    (tmp_path / name).touch(0o444)
    assert_refused(tmp_path / name, "it is read-only")


def deny_writing(monkeypatch, is_denied):
    opening = Path.open

    def refusing(path, mode="r", *more, **options):
        if mode not in ("r", "rb") and is_denied(path):
            raise PermissionError(13, "Permission denied")
        return opening(path, mode, *more, **options)

    monkeypatch.setattr(Path, "open", refusing)


@each_writer
def test_an_output_that_windows_has_locked_is_found_first(tmp_path, no_work, monkeypatch, name):
    (tmp_path / name).touch()
    deny_writing(monkeypatch, lambda path: path.name == name)
    assert_refused(tmp_path / name, "open in another program")


@each_writer
def test_a_read_only_folder_is_found_first(tmp_path, no_work, monkeypatch, name):
    (tmp_path / name).touch()
    deny_writing(monkeypatch, lambda path: path.parent == tmp_path and not path.exists())
    assert_refused(tmp_path / name, "is read-only")


@pytest.mark.skipif(os.name != "posix", reason="Windows has real locks")
@pytest.mark.parametrize("note", ["~$out.xlsx", ".~lock.out.xlsx#"])
def test_a_spreadsheets_note_of_an_open_file_is_heeded(tmp_path, no_work, note):
    (tmp_path / "out.xlsx").touch()
    (tmp_path / note).touch()
    assert_refused(tmp_path / "out.xlsx", "open in Excel")


def test_an_export_with_the_users_macro_is_kept(tmp_path):
    write(tmp_path / "kb.duckdb")
    with duckdb.connect(tmp_path / "kb.duckdb") as connection:
        connection.execute("CREATE MACRO twice(x) AS 2 * x")
    assert_refused(tmp_path / "kb.duckdb", "cannot be the output")


def test_an_export_that_is_open_is_kept(tmp_path):
    write(tmp_path / "kb.duckdb")
    command = [sys.executable, "-m", "kb_engine", "rules", "export", tmp_path / "kb.duckdb"]
    with duckdb.connect(tmp_path / "kb.duckdb"):
        ran = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert ran.returncode == 2 and "open in another program" in ran.stderr


@each_writer
@pytest.mark.parametrize("folder", ["missing", "x" * 300], ids=["missing", "too long"])
def test_a_folder_that_cannot_be_used_is_found_first(tmp_path, no_work, name, folder):
    ran = write(tmp_path / folder / name)
    assert ran.status == 2 and "cannot be written" in ran.err


@pytest.mark.skipif(os.name != "posix", reason="needs links and permissions")
def test_a_link_stays_a_link_and_a_private_file_private(tmp_path):
    shared, link = tmp_path / ("s" * 250), tmp_path / "link"
    shared.touch(0o600)
    link.symlink_to(shared)
    files.write_text(link, "new")
    assert (link.is_symlink(), shared.read_text(), shared.stat().st_mode & 0o777) == (True, "new", 0o600)


@pytest.mark.parametrize(
    ("header", "cell", "marked"),
    [
        ("läge", "a", True),
        ("läge, norr", "a", True),
        ("nr #", "å", True),
        ("nr #", "a", False),
        ("note", "Brobalk å ö", True),
        ("note", "plain", False),
    ],
)
def test_csv_is_marked_for_excel_where_needed_and_reads_elsewhere(tmp_path, header, cell, marked):
    (tmp_path / "in.csv").write_text(f'"{header}",stress_range\n{cell},40\n{cell},41\n', encoding="utf-8")
    output = tmp_path / "out.csv"
    kb_engine.batch(tmp_path / "in.csv", case({"category": 71}, {"cycles": 1e6}), output)
    assert output.read_bytes().startswith(codecs.BOM_UTF8) == marked
    assert output.read_bytes().count(b"\n") == 3
    for frame in (pandas.read_csv(output), duckdb.read_csv(str(output)).df()):
        assert frame[header.replace(",", "")].tolist() == [cell, cell]


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("case.yaml", r"C:\Users\Åsa\log.csv"),
        ("case.yaml", r"C:\data\log.csv"),
        ("case.yaml", r"C:\temp\new.csv"),
        ("case.yaml", r"C:\x64\0.csv"),
        ("case.yaml", r"C:\temp\new"),
        ("case.yaml", r"..\results\toe.csv"),
        ("case.yaml", r"\\nas\tests\a.csv"),
        ("case.json", r"C:\Users\log.csv"),
        ("case.json", r"C:\temp\new.csv"),
    ],
)
def test_a_windows_path_in_double_quotes_gets_a_hint(tmp_path, name, path):
    text = '{"code": "bsk", "joint": {"category": 71}, "design": {"gamma_Mf": 1}, "loading": {"spectrum": "PATH"}}'
    (tmp_path / name).write_text(text.replace("PATH", path), encoding="utf-8")
    ran = run_cli("check", tmp_path / name)
    assert ran.status == 2 and "forward slashes" in ran.err
    assert len(ran.err.splitlines()) == 1


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (r"'C:\temp\new.csv'", r"C:\temp\new.csv"),
        (r"C:\temp\new.csv", r"C:\temp\new.csv"),
        (r'"C:\\temp\\m\xE4t.csv"', r"C:\temp\mät.csv"),
        (r'"A:\nGirder, see 8.4"', "A:\nGirder, see 8.4"),
    ],
)
def test_other_backslashes_mean_what_they_did(typed, meant):
    assert parse_yaml(f"key: {typed}", "case.yaml").data == {"key": meant}
