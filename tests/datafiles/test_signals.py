"""A history is one signal, or says how it is several."""

import duckdb
import numpy as np
import pytest
from datafiles.file_samples import SIGNAL, history, npy, samples, unread, upload, xlsx

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, limits, parquet, read_history
from kb_engine.datafiles import text as text_files


@pytest.fixture(params=[16, 2**16], autouse=True)
def block_bytes(request, monkeypatch):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", request.param)
    monkeypatch.setattr(parquet, "CHUNK_ROWS", request.param // 5)


def lines(header, row):
    return "\n".join([header, *(row.format(i=i, x=x, y=x - 100, later=i + 0.5) for i, x in enumerate(SIGNAL))])


@pytest.mark.parametrize(
    ("text", "named", "options"),
    [
        (lines("t,sensor,stress", "{i},A,{x}\n{i},B,{y}"), "where: {sensor: A}", {"where": {"sensor": "A"}}),
        (lines("t,name,stress", "{i},A,{x}\n{later},B,{y}"), "--where", {"where": "name=a"}),
        (lines("Node,stress", "12,{x}\n13,{y}"), "--where", {"where": {"Node": 12}}),
        (lines("t;pos;stress", "{i};1,5;{x}\n{i};2,5;{y}").replace(".", ","), "--where|--column", {"where": {2: 1.5}}),
        (lines("t,kind,stress", "{i},S.1,{x}\n{i},S.2,{y}"), "time is repeated.*--where", {"where": {"kind": "S.1"}}),
        (lines("t,stress", "0,{x}"), "time is repeated.*time_column: none", {"time_column": "none"}),
        (lines("Date,stress", "01.02.2025,{x}"), "time is repeated", {"time_column": "none"}),
        (lines("t,F [kN]", "{i},{x}e1"), "--to-stress", {"to_stress": 0.1}),
        (lines("Pt,Load [N]", "{i},{x}e3"), "--to-stress", {"to_stress": 0.001}),
        (lines("State,Force", "1,{x}"), "--column", {"column": 2, "to_stress": 1}),
        (lines("SG", "{x}e-5"), "too small for MPa.*--unit", {"unit": "m/m", "modulus": 1e5}),
        (lines("SG", "{x}e3"), "too large for MPa.*--unit", {"unit": "kPa"}),
        (lines("time,101,102", "{i},{y},{x}"), "--column", {"column": "102"}),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(text, named, options):
    with pytest.raises(InputError, match=named):
        samples(text)
    assert samples(text, **options) == pytest.approx(SIGNAL)


@pytest.mark.parametrize(
    "text",
    [
        lines("t [s],stress [MPa]", "-{i},{x}"),
        lines("Date,Time,stress [MPa]", "01.02.2025,08:00:0{i},{x}"),
        lines("timestamp,gauge,stress [MPa]", "2025-02-01T08:00:0{i}Z,A,{x}"),
        lines("No,Temp [°C],SG 1 [MPa]", "{i},4,{x}"),
    ],
)
def test_ordinary_files_stay_quiet(text):
    values, table = history(text)
    assert (values, table.assumptions, table.warnings, any(unread(table).values())) == (SIGNAL, (), (), False)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("t,stress\n0,5\n1,9\n2,4\n0,3\n1,8", {}, "line 5.*turns back"),
        ("t,stress\n0.5,5\n1.5,9\n1.5,4", {}, "line 4.*is repeated"),
        ("time,stress\n2025-02-01 08:00:02,5\n2025-02-01 08:00:03,9\n2025-02-01 08:00:01,4", {}, "line 4.*turns back"),
        ("time,stress\n1.2.25 08:00,5\n1.2.25 08:01,9\n1.2.25 08:00,4", {}, "line 4.*is repeated"),
        ("0,1,5\n0,2,9\n1,1,4\n1,2,7\n2,1,3", {"column": 3}, "line 2.*is repeated"),
        ("t,gauge,stress\n0,A,5\n1,,9", {"where": {"gauge": "A"}}, "line 3.*cannot tell"),
        ("t,gauge,stress\n0,A,5\n0,B,9", {"where": {"gauge": "C"}}, "no row where gauge is C. It has 'A', 'B'"),
        ("t,gauge,stress\n0,A,5", {"where": {"guage": "A"}}, "Did you mean 'gauge'"),
        ("t,SG\n0,1\n1,2\n2,3\n", {}, "like a time or a row number"),
        ("\n".join(str(i / 2) for i in range(20)), {}, "like a time or a row number"),
        ("t,F [kN]\n0,5", {"to_stress": 2, "modulus": 2e5}, "Keep one"),
        ("stress\n5", {"bins": "upper"}, "no use in a history"),
    ],
)
def test_refusals(text, options, cause):
    with pytest.raises(InputError, match=cause):
        samples(text, **options)


def test_a_header_that_may_name_a_place_but_does_not():
    assert samples("t,Gauge\n0,0\n1,90\n2,0\n3,90") == [0, 90, 0, 90]
    assert samples("Location,stress\nend,0\nquarter,60\nmiddle,90") == [0, 60, 90]


def test_a_row_written_twice_is_harmless():
    assert samples("t,stress\n0,5\n1,9\n1,9\n2,4") == [5, 9, 9, 4]


def test_a_second_gauge_is_found_however_late_it_starts():
    start = "".join(f"{i},A,{i % 7}\n" for i in range(600))
    with pytest.raises(InputError, match=r"line 602.*'B' follows 'A'"):
        samples(f"t,gauge,stress\n{start}600,B,90\n")
    table = history("t,SG2,SG1\n" + start.replace("A", "") + "600,250,3\n")[1]
    assert unread(table) == {"column t": False, "column SG2": True}


def test_a_counter_is_not_the_stress():
    values, table = history(lines("Pt,Web", "10{i},{x}"))
    assert values == SIGNAL
    assert "not taken from column 1 ('Pt')" in table.assumptions[0]


@pytest.mark.parametrize(("rows", "warned"), [(30, True), (29, False)])
def test_a_history_that_ends_on_excels_last_row(rows, warned, monkeypatch):
    monkeypatch.setattr(limits, "LAST_SHEET_ROWS", (10, 31))
    cells = [["Stress [MPa]"], *([i % 7] for i in range(rows))]
    for content in (xlsx(cells), "\n".join(str(cell) for (cell,) in cells)):
        assert any("Excel's last" in warning for warning in history(content)[1].warnings) == warned
    assert history(npy(np.arange(31) % 7))[1].warnings == ()


SERIES = [("a", 30, [5, 9, 2]), ("b", 0.5, [7, 1]), ("c", 1250, [3, 8, 4])]
ROWS = [(name, time, x, count) for name, count, values in SERIES for time, x in enumerate(values)]
TEXT = "run,time,stress,count\n" + "".join(",".join(map(str, row)) + "\n" for row in ROWS)


def series_in(source, **options):
    table = read_history(source, ReadOptions(series_column="run", **options))
    return [(it.name, it.repeats, np.concatenate(list(it.chunks)).tolist()) for it in table.series()]


def test_series_in_each_kind_of_file(tmp_path):
    path = tmp_path / "runs.parquet"
    duckdb.sql(f"FROM (VALUES {', '.join(map(str, ROWS))}) t(run, time, stress, count)").write_parquet(str(path))
    records = np.array(ROWS, dtype=[("run", "U1"), ("time", "i4"), ("stress", "f8"), ("count", "f8")])
    once = TEXT.replace("9,30", "9,").replace("2,30", "2,")
    for source in (path, *map(upload, (TEXT, once, xlsx([["run", "time", "stress", "count"], *ROWS]), npy(records)))):
        assert series_in(source) == SERIES
        assert series_in(source, where={"run": "b"}) == SERIES[1:2]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("c,2,4", "a,3,4", "line 9.*'a' comes again"),
        ("9,30", "9,31", "line 3.*differs from the count"),
        ("7,0.5", "7,", "line 5.*empty"),
        ("7,0.5", "7,-2", "cannot be the count"),
        ("b,1", ",1", "names no series"),
        ("c,2", "c,1", "time is repeated"),
    ],
)
def test_bad_series(old, new, cause):
    with pytest.raises(InputError, match=cause):
        series_in(upload(TEXT.replace(old, new)))


def test_series_are_never_joined_by_mistake(monkeypatch):
    with pytest.raises(InputError, match="--series-column"):
        samples(TEXT)
    with pytest.raises(InputError, match="is read as one signal here"):
        samples(TEXT, series_column="run")
    monkeypatch.setattr(limits, "SERIES", 2)
    with pytest.raises(InputError, match="limit of 2 series"):
        series_in(upload(TEXT))


def test_repeated_times_in_parquet(tmp_path):
    path = tmp_path / "h.parquet"
    query = (
        "SELECT TIMESTAMP '2025-02-01' + to_seconds(i // 2) AS time, i % 2 AS kind, i * 9 AS stress FROM range(8) t(i)"
    )
    duckdb.sql(query).write_parquet(str(path))
    with pytest.raises(InputError, match=r"row 2.*time is repeated"):
        list(read_history(path, ReadOptions(column="stress")).chunks())
    assert np.concatenate(list(read_history(path, ReadOptions(where={"kind": 1})).chunks())).tolist() == [9, 27, 45, 63]
