"""The knowledge base in DuckDB."""

import os
import re
import subprocess
import sys

import duckdb
import pytest
from support import ROOT, edit, run_cli, walk_through

import kb_engine
from kb_engine import InputError
from kb_engine.database import querying, records
from kb_engine.packs import cache
from kb_engine.packs.catalog import open_catalog


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "it's.duckdb"
    assert run_cli("rules", "export", path).status == 0
    with duckdb.connect(path, read_only=True) as connection:
        yield connection


@pytest.mark.parametrize(
    ("sql", "rows"),
    [
        ("SELECT count(*) FROM details WHERE code IN ('en1993-1-9', 'bsk') GROUP BY code ORDER BY 1", [(77,), (103,)]),
        ("SELECT count(*) FROM spectra", [(656,)]),
        ("SELECT strength FROM rows WHERE detail = '8.4/1' ORDER BY row", [(80,), (71,), (63,), (56,)]),
        ("SELECT gt, le FROM conditions WHERE detail = '8.4/1' AND row = 2", [(50, 80)]),
        (
            "SELECT round(to_range, 1) FROM curves WHERE rule = 'curve.direct' AND strength = 71 ORDER BY 1 DESC",
            [(52.3,), (28.7,)],
        ),
        ("SELECT max(value) FROM factors WHERE code = 'en1993-1-9' AND quantity = 'gamma_Mf'", [(1.35,)]),
        ("SELECT count(*) FROM rules WHERE evidence = 'primary'", [(0,)]),
        (
            "SELECT count(*) FROM duckdb_columns() WHERE NOT internal AND comment IS NULL AND table_name<>'crosswalk'",
            [(0,)],
        ),
        ("SELECT bsk_category FROM crosswalk WHERE joint = 'girder-stiffener'", [("71",)]),
    ],
)
def test_tables(exported, sql, rows):
    assert exported.execute(sql).fetchall() == rows


def test_the_documented_queries_give_rows(exported):
    queries = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "database.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(queries) >= 4
    assert all(exported.execute(sql).fetchall() for sql in queries)


@pytest.mark.parametrize(
    "sql",
    [
        "DELETE FROM details",
        "SELECT 1; DROP TABLE details",
        "EXPLAIN ANALYZE DELETE FROM details",
        "COPY details TO '{folder}/out.csv'",
        "ATTACH '{folder}/out.db'",
        "SET enable_external_access = true",
        "SELECT * FROM read_text('{folder}/secret.csv')",
        "SELECT * FROM '{folder}/secret.csv'",
        "SELECT * FROM glob('{folder}/*')",
        "SELECT * FROM range(200000)",
    ],
)
def test_a_query_cannot_write_or_reach_files(tmp_path, sql):
    (tmp_path / "secret.csv").write_text("a\n1\n")
    with pytest.raises(InputError):
        kb_engine.query(sql.format(folder=tmp_path))
    assert [path.name for path in tmp_path.iterdir()] == ["secret.csv"]


def test_the_connection_is_sealed_beneath_the_statement_check():
    """External access is the one switch for both files and the network."""
    with querying.sealed(open_catalog()) as connection:
        names = ("enable_external_access", "autoload_known_extensions", "autoinstall_known_extensions")
        assert [connection.execute("SELECT current_setting(?)", [name]).fetchone()[0] for name in names] == [False] * 3
        with pytest.raises(duckdb.Error, match="read-only"):
            connection.execute("DELETE FROM details")


def test_a_long_query_is_stopped(monkeypatch):
    monkeypatch.setattr(querying, "MAX_SECONDS", 0.1)
    with pytest.raises(InputError, match="stopped"):
        kb_engine.query("SELECT sum(hash(range)) FROM range(100000000000)")


@pytest.mark.skipif(sys.platform != "linux", reason="reads Linux's figure for the peak")
@pytest.mark.parametrize(
    "sql",
    [
        "SELECT repeat('x', 30000) FROM range(100000)",
        "SELECT length(repeat('x', 1500000000))",
        "SELECT len(range(200000000))",
        "SELECT len(list(range)) FROM range(200000000)",
        "SELECT length(string_agg(repeat('x', 30000))) FROM range(50000)",
        "SELECT range(3000000)",
    ],
)
def test_a_query_stays_within_its_memory(sql):
    # A small process in between, as a child's peak starts at its parent's size.
    measure = (
        "import resource, subprocess, sys; status = subprocess.run(sys.argv[1:]).returncode;"
        "print(status, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-c", measure, sys.executable, "-m", "kb_engine", "query", sql]
    ran = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    status, kilobytes = map(int, ran.stdout.split())
    assert status == 2 and "add a LIMIT" in ran.stderr
    assert kilobytes * 1024 < 900e6


def test_values_come_back_as_plain_data():
    sql = "SELECT 1, 1.5::DECIMAL, 'å', true, NULL, 'inf'::DOUBLE, DATE '2020-01-01', [1, 2], {a: [0.5]}, MAP {1: 'x'}"
    expected = (1, 1.5, "å", True, None, "inf", "2020-01-01", [1, 2], {"a": [0.5]}, {"1": "x"})
    assert repr(kb_engine.query(sql).rows) == repr((expected,))


def test_a_large_answer_is_printed_with_tabs():
    lines = run_cli("query", "SELECT 'a' AS x, 'b' || chr(10) AS y FROM range(20000)").out.splitlines()
    assert (lines[0], set(lines[1:-1]), lines[-1]) == ("x\ty", {"a\tb "}, "20000 rows")


def test_a_script_in_the_working_folder_is_not_taken_for_a_library(tmp_path, monkeypatch):
    (tmp_path / "duckdb.py").write_text("raise SystemExit(5)")
    monkeypatch.chdir(tmp_path)
    assert kb_engine.query("SELECT 1").rows == ((1,),)


def test_the_cached_tables_are_used_until_a_pack_changes(tmp_path, monkeypatch):
    walk_through(tmp_path)
    manifest = next(tmp_path.rglob("pack.yaml"))
    sql = "SELECT count(*) FROM packs WHERE title LIKE 'Edited %'"
    assert kb_engine.query(sql, rules=manifest.parent).rows == ((0,),)
    with monkeypatch.context() as patched:
        patched.setattr(records, "all_records", lambda *_, **__: pytest.fail("not cached"))
        assert kb_engine.query(sql, rules=manifest.parent).rows == ((0,),)
    edit(manifest, "\ntitle: ", "\ntitle: Edited ")
    assert kb_engine.query(sql, rules=manifest.parent).rows == ((1,),)


def test_a_query_does_without_a_cache_folder(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("FATIGUE_KB_CACHE", str(tmp_path / "file" / "cache"))
    assert kb_engine.query("SELECT count(*) FROM spectra").rows == ((656,),)


@pytest.fixture
def entry(tmp_path, monkeypatch):
    """Asks the cache for an entry that `engine.py` shapes, and that is `text` if made anew."""
    monkeypatch.setenv("FATIGUE_KB_CACHE", str(tmp_path / "cache"))
    (tmp_path / "engine.py").write_text("one")
    os.utime(tmp_path / "engine.py", (0, 0))
    return lambda text: cache.cached_text("entry", [], (tmp_path / "engine.py",), lambda: text)


def test_an_upgrade_makes_an_entry_anew_and_a_run_that_began_before_it_stores_nothing(tmp_path, entry):
    assert (entry("first"), entry("second")) == ("first", "first")
    (tmp_path / "engine.py").write_text("two")
    cache._digest_of_files.cache_clear()
    assert (entry("third"), entry("fourth")) == ("third", "fourth")


@pytest.mark.skipif(os.name != "posix", reason="needs owners and permissions")
def test_an_entry_is_private_and_one_that_others_could_write_is_not_used(tmp_path, entry, monkeypatch):
    entry("first")
    (tmp_path / "cache" / "entry").chmod(0o666)
    assert (entry("second"), entry("third")) == ("second", "second")
    assert (tmp_path / "cache" / "entry").stat().st_mode & 0o077 == 0
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    assert entry("fourth") == "fourth"


@pytest.mark.parametrize(
    ("words", "detail"),
    [
        ("stiffener", "8.4/7"),
        ("stifener flnage", "8.4/7"),
        ("gusset", "8.4/1"),
        ("doubler", "8.5/6"),
        ("8.3/11", "8.3/11"),
        ("mouse hole", "8.2/9"),
    ],
)
def test_search_forgives_typos_and_knows_synonyms(words, detail):
    assert detail in [item.detail for item in kb_engine.details(words, code="en1993-1-9").details[:10]]


@pytest.mark.parametrize("words", ["zzzzqq", "'; --", "%"])
def test_search_words_stay_text(words):
    assert kb_engine.details(words).details == ()


def test_search_by_type():
    assert [item.detail for item in kb_engine.details(code="en1993-1-9", type="stud").details] == ["8.4/9", "8.5/10"]


def test_show_has_rows_curve_and_sources():
    card = kb_engine.show("en1993-1-9", "8.4/1")
    assert [row.category for row in card.rows] == ["80", "71", "63", "56"]
    assert "m = 3 to 58.94 MPa" in card.rows[0].curve
    assert card.sources
