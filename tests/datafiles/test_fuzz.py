"""Whatever the bytes and options, a reader gives sound numbers or an InputError that names the file."""

import duckdb
import numpy as np
import pytest
from datafiles import file_samples as files
from hypothesis import given, settings
from hypothesis import strategies as st

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, Upload, load_table, read_history, read_influence_line, read_spectrum

CONNECTION = duckdb.connect()
WORDS = [
    "range",
    "n",
    "x",
    "t",
    "stress",
    "max",
    "min",
    "id",
    "[ksi]",
    "MPa",
    "µε",
    "Total",
    "sep=",
    "nan",
    "-",
    "",
    "#",
    "gauge",
    "0-20",
    "from",
    "to",
    "mean",
    "half cycles",
]
NUMBERS = ["0", "1", "2", "3", "1.5", "2,5", "1,250", "1.000", "1 000", "-3", "1e308", "1e-320"]
NOISE = [*"\"'#%()[],;|\t\r\n \\\x0b\x1a\x85\u00a0\ufeff", "```"]

cells = st.sampled_from(NUMBERS) | st.lists(st.sampled_from(WORDS + NUMBERS + NOISE), max_size=3).map("".join)
headers = st.sampled_from(
    [
        ["range", "n"],
        ["t", "stress"],
        ["x", "M"],
        ["stress"],
        ["id", "max", "min", "n"],
        ["range", "-5", "5"],
        ["node", "range", "n"],
        [],
    ]
)
tables = st.builds(
    lambda header, rows, mark: "\n".join(map(mark.join, [header, *rows])).encode(),
    headers | st.lists(cells, max_size=3),
    st.lists(st.lists(cells, min_size=1, max_size=3), max_size=6),
    st.sampled_from(",;\t "),
)
options = st.just({}) | st.fixed_dictionaries(
    {},
    optional={
        "column": st.sampled_from([1, 2, 9, "n", "", "²"]),
        "decimal": st.sampled_from(["point", "comma"]),
        "delimiter": st.sampled_from(["comma", "none", "space", "tab", "\\", "^", "'", "#", "é", ""]),
        "encoding": st.sampled_from(["utf-16", "cp1250", "utf-32", "shift_jis", "unicode_escape"]),
        "unit": st.sampled_from(["ksi", "microstrain", "MPa/kN", ""]),
        "modulus": st.sampled_from([2e5, 1e308]),
        "stress_is": st.sampled_from(["range", "amplitude", "extremes"]),
    },
)


options |= st.dictionaries(
    st.sampled_from(["column", "count_column", "series_column", "time_column", "position_column"]),
    st.integers(1, 3),
    max_size=2,
)
options |= st.sampled_from(
    [{"to_stress": 0.5}, {"to_stress": 1e308}, {"where": {1: 1}}, {"bins": "middle"}, {"rows_are": "mean"}]
)


def history_samples(source, given_options):
    return np.concatenate([chunk for series in read_history(source, given_options).series() for chunk in series.chunks])


def batch_numbers(source, given_options):
    table = load_table(CONNECTION, source, given_options)
    rows = CONNECTION.execute(f"SELECT {', '.join(c.number for c in table.columns)} FROM {table.name}").fetchall()
    assert len(rows) == table.rows
    return [value or 0 for row in rows for value in row]


READERS = {
    "spectrum": lambda *arguments: read_spectrum(*arguments).ranges,
    "history": history_samples,
    "influence": lambda *arguments: read_influence_line(*arguments).ordinates,
    "batch": batch_numbers,
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("reader", READERS)
@settings(max_examples=150)
@given(data=st.one_of(tables, tables, tables, st.binary(max_size=40)), options=options)
def test_only_input_errors_escape(reader, data, options):
    expect_numbers_or_a_refusal(reader, data, options)


SHEET = [["Stress", None, "n"], ["max", "min", None], [(9, '0 "ksi"'), 2, 40], [12, 1, None]]
FORMATS = {
    "toa5": files.toa5().encode(),
    "lvm": files.lvm([files.SIGNAL] * 2).encode(),
    "catman": files.catman(),
    "openfast": files.openfast().replace("kN m", "kPa").encode(),
    "markov": files.markov().replace("kNm", "kPa").encode(),
    "npy": files.npy(np.array([[3, 40], [9, 2], [5, 7]], dtype="f4")),
    "npy records": files.npy(np.array([(3, 40, "a"), (9, 2, "b")], dtype=[("range", "f8"), ("n", "i2"), ("id", "U1")])),
    "tdms": files.tdms(("Run", "Web", files.SIGNAL, {"unit_string": "MPa"})),
    "mat": files.mat(packed=False, run={"stress": files.SIGNAL}),
    **{sheet.__name__: sheet(SHEET, [(0, 0, 0, 1), (2, 2, 3, 2)]) for sheet in files.SHEETS},
}
damage = st.tuples(st.integers(0, 10**4), st.integers(0, 9), st.binary(max_size=4) | cells.map(str.encode))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", FORMATS)
def test_only_input_errors_escape_from_a_damaged_format(name):
    # Each MATLAB file starts a process.
    @settings(max_examples=10 if name == "mat" else 100)
    @given(edits=st.lists(damage, max_size=3), reader=st.sampled_from(list(READERS)), options=options)
    def read_damaged(edits, reader, options):
        data = bytearray(FORMATS[name])
        for place, length, noise in edits:
            start = place * len(data) // 10**4
            data[start : start + (length or len(noise))] = noise
        expect_numbers_or_a_refusal(reader, bytes(data), options)

    read_damaged()


def expect_numbers_or_a_refusal(reader, data, options):
    try:
        values = READERS[reader](Upload("f.csv", data), ReadOptions(**options))
    except InputError as error:
        assert str(error).startswith("f.csv")
    else:
        assert len(values) and np.isfinite(values).all()
