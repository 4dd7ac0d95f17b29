"""The knowledge base in DuckDB."""

import re

import duckdb
import pytest
from support import ROOT, run_cli

import kb_engine
from kb_engine import InputError
from kb_engine.database import store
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
    with store.sealed(open_catalog(), details_only=True) as connection:
        names = ("enable_external_access", "autoload_known_extensions", "autoinstall_known_extensions")
        assert [connection.execute("SELECT current_setting(?)", [name]).fetchone()[0] for name in names] == [False] * 3
        with pytest.raises(duckdb.Error, match="read-only"):
            connection.execute("DELETE FROM details")


def test_a_long_query_is_stopped(monkeypatch):
    monkeypatch.setattr(store, "MAX_SECONDS", 0.1)
    with pytest.raises(InputError, match="stopped"):
        kb_engine.query("SELECT sum(hash(range)) FROM range(100000000000)")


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
