import csv
import io

import duckdb
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, Upload, load_table
from kb_engine.datafiles import text as text_files

CONNECTION = duckdb.connect()
KNOWN = {"t": "thickness", "detail": "detail", "span": "span_m"}


def load(text, **options):
    return load_table(CONNECTION, Upload("b.csv", text.encode()), ReadOptions(**options), KNOWN)


def select(table, *expressions):
    return CONNECTION.execute(f"SELECT {', '.join(expressions)} FROM {table.name} ORDER BY row_number").fetchall()


def test_columns_are_named_and_converted():
    table = load("Joints\nID;Detail;t;span;σa;n;Remark\n;;in;mm;kPa;-;\n007;8.10;0,5;2500;1500;1.000;=1+1\n")
    assert [c.name for c in table.columns] == ["id", "detail", "thickness", "span_m", "stress_range", "cycles", None]
    assert [c.dimension for c in table.columns[2:5]] == ["length", "length", "stress"]
    assert select(table, *(table.columns[i].text for i in (0, 1, 6))) == [("007", "8.10", "=1+1")]
    assert select(table, *(c.number for c in table.columns[2:6])) == [pytest.approx((12.7, 2.5, 3, 1000))]


def test_bad_rows_keep_their_place_and_line():
    table = load('id,range,n\na,1.5,1\n\n# remark\nb,1,5,1\n"c\nc",oops,1\n#4,4,1\ne,5\nf,,1\nTotal,,5\n')
    found = select(table, "row_number", "source_line", "problem IS NOT NULL", table.columns[1].number)
    assert found == [(1, 2, 0, 1.5), (2, 5, 1, 1), (3, 6, 0, None), (4, 8, 0, 4), (5, 9, 1, 5), (6, 10, 0, None)]
    assert table.rows == 6


@pytest.mark.parametrize(
    ("last", "rows"), [("Total,,3", 2), (",,3", 2), ("Sum,30,3", 2), ("Total,55,9", 3), ("c,30,3", 3)]
)
def test_only_a_true_total_is_dropped(last, rows):
    table = load(f"id,range,n\na,10,1\nb,20,2\n{last}\n")
    assert table.rows == len(select(table, "row_number")) == rows


def test_the_decimal_mark_may_show_late():
    start = "id;range\n" + "a;3\n" * 2000
    table = load(start + "b;2,6\nc;1.250\n")
    assert select(table, table.columns[1].number)[-2:] == [(2.6,), (1250,)]
    with pytest.raises(InputError, match=r"line 2002.*ambiguous"):
        load(start + "b;1,250\n")


def test_rows_are_numbered_inside_a_transaction_too():
    with duckdb.connect() as connection:
        connection.begin()
        table = load_table(connection, Upload("b", b"id range\na 1\nb  2\n"))
        assert connection.execute(f"SELECT row_number, c0 FROM {table.name}").fetchall() == [(1, "a"), (2, "b")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,2\n3,4\n", "no header"),
        ("id,stress\na,1\n", "--stress-is"),
        ("id,range,t,thickness\na,1,2,3\n", "same thing"),
        ("id,range,t [cubits]\na,1,2\n", "not a known unit"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        load(text)


CELLS = st.sampled_from(["", "a", " a b ", "1", "a,b", "a;b", 'x"y', "p\nq", "ü", "\u00a0z", "');--", "\\", "\t"])


@given(
    rows=st.lists(st.lists(CELLS, min_size=2, max_size=4), max_size=12),
    delimiter=st.sampled_from(",;\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    block_bytes=st.sampled_from([16, 2**16]),
)
def test_cells_equal_what_the_csv_module_wrote(rows, delimiter, quoting, block_bytes):
    rows = [["first", "1", "1"], *rows]
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter, quoting=quoting).writerows([["id", "range", "n"], *rows])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text_files, "BLOCK_BYTES", block_bytes)
        table = load(written.getvalue() + delimiter.join(["last", "1", "1"]), delimiter=delimiter)
    trimmed = [[cell.strip() or None for cell in row] for row in rows]
    expected = [(*[*row, None][:3], len(row) < 3 or any(row[3:])) for row in trimmed if any(row)]
    assert select(table, "c0", "c1", "c2", "problem IS NOT NULL")[:-1] == expected
