"""Whatever the bytes and options, a reader gives sound numbers or an InputError that names the file."""

import duckdb
import numpy as np
import pytest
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
]
NUMBERS = ["0", "1", "2", "3", "1.5", "2,5", "1,250", "1.000", "1 000", "-3", "1e308", "1e-320"]
NOISE = [*"\"'#%()[],;|\t\r\n \\\x0b\x1a\x85\u00a0\ufeff", "```"]

cells = st.sampled_from(NUMBERS) | st.lists(st.sampled_from(WORDS + NUMBERS + NOISE), max_size=3).map("".join)
headers = st.sampled_from([["range", "n"], ["t", "stress"], ["x", "M"], ["stress"], ["id", "max", "min", "n"], []])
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
        "stress_is": st.sampled_from(["range", "amplitude"]),
    },
)


def batch_numbers(source, given_options):
    table = load_table(CONNECTION, source, given_options)
    rows = CONNECTION.execute(f"SELECT {', '.join(c.number for c in table.columns)} FROM {table.name}").fetchall()
    assert len(rows) == table.rows
    return [value or 0 for row in rows for value in row]


READERS = {
    "spectrum": lambda *arguments: read_spectrum(*arguments).ranges,
    "history": lambda *arguments: np.concatenate(list(read_history(*arguments).chunks())),
    "influence": lambda *arguments: read_influence_line(*arguments).ordinates,
    "batch": batch_numbers,
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("reader", READERS)
@settings(max_examples=150)
@given(data=st.one_of(tables, tables, tables, st.binary(max_size=40)), options=options)
def test_only_input_errors_escape(reader, data, options):
    try:
        values = READERS[reader](Upload("f.csv", data), ReadOptions(**options))
    except InputError as error:
        assert str(error).startswith("f.csv")
    else:
        assert len(values) and np.isfinite(values).all()
