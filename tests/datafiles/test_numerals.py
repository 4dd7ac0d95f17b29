import duckdb
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb_engine.datafiles.numerals import parse_number, sql_number

CONNECTION = duckdb.connect()
PIECES = [*"0159.,-+eE '", "000", "250", "e999", "−", "\u00a0", "\u202f", "’", "\t", "\n", "nan", "inf", "_", "0x", "٣"]


@pytest.mark.parametrize(
    ("text", "point", "comma"),
    [
        ("1 000 000", 1e6, 1e6),
        ("1\u00a0000\u202f000", 1e6, 1e6),
        ("1'000", 1000, 1000),
        ("1,000,000", 1e6, None),
        ("1.000.000", None, 1e6),
        ("1,250", 1250, 1.25),
        ("0,250", None, 0.25),
        ("−1.234,5", None, -1234.5),
        ("1,250E+03", None, 1250),
        (" .5 ", 0.5, None),
        ("12 34", None, None),
        ("1,000 000", None, None),
        ("1_000", None, None),
        ("1e999", None, None),
        ("nan", None, None),
    ],
)
def test_numbers_under_each_mark(text, point, comma):
    assert (parse_number(text, "point"), parse_number(text, "comma")) == (point, comma)


@given(
    st.lists(st.lists(st.sampled_from(PIECES), max_size=6).map("".join) | st.floats().map(repr), min_size=20),
    st.sampled_from(["point", "comma"]),
)
def test_sql_agrees_with_python(cells, decimal):
    query = f"SELECT {sql_number('cell', decimal)} FROM (SELECT unnest(?::VARCHAR[]) AS cell)"
    assert [row[0] for row in CONNECTION.execute(query, [cells]).fetchall()] == [
        parse_number(c, decimal) for c in cells
    ]
