import io
import zipfile

import duckdb
import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, Upload, load_table, parquet, read_history, read_spectrum

SHEET = "xl/worksheets/sheet1.xml"
SPECTRUM = [["Δσ", "n"], [95.5, 1250], [13, 1e6]]


def workbook(**sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return Upload("w.xlsx", saved.getvalue())


def edited(upload, old, new):
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(upload.data)) as source,
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        assert old in source.read(SHEET)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == SHEET else source.read(name))
    return Upload(upload.name, saved.getvalue())


def write_parquet(path, query):
    duckdb.sql(query).write_parquet(str(path.with_name("scratch")), row_group_size=2048)
    return path.with_name("scratch").rename(path)


def test_a_sheet_as_people_lay_it_out():
    rows = [["Bridge"], [], [None, "Range", "n"], [None, "MPa", "-"], [None, "95,5", 1250, None, "see drawing"], []]
    rows += [[None, 13, "1 000 000"], [None, "Total", 1001250], [None, "Checked by Ann"]]
    spectrum = read_spectrum(workbook(Notes=[["Read me"]], Data=rows))
    assert (spectrum.ranges.tolist(), spectrum.counts.tolist()) == ([95.5, 13], [1250, 1e6])


def test_several_sheets_need_a_choice():
    book = workbook(A=SPECTRUM, B=[["range", "n"], [7, 1]])
    with pytest.raises(InputError, match=r"'A', 'B'.*--sheet"):
        read_spectrum(book)
    for sheet in ("b", 2, "2"):
        assert read_spectrum(book, ReadOptions(sheet=sheet)).ranges.tolist() == [7]


def test_formulas_need_their_saved_values():
    book = workbook(A=[*SPECTRUM, ["=1+1", "=1+1"]])
    with pytest.raises(InputError, match=r"cell B4.*no saved value"):
        read_spectrum(book)
    assert read_spectrum(edited(book, b"<v />", b"<v>2</v>")).ranges.tolist() == [95.5, 13, 2]


def test_error_cells_are_refused():
    with pytest.raises(InputError, match=r"sheet 'A', row 2.*#DIV/0!"):
        read_spectrum(workbook(A=[["range", "n"], ["#DIV/0!", 1], [5, 1]]))


def test_a_wrong_declared_size_drops_no_row():
    assert len(read_spectrum(edited(workbook(A=SPECTRUM), b'ref="A1:B3"', b'ref="A1:B2"')).ranges) == 2


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"<sheetData>", b"<sheetData>" + b" " * 10**7, "unpacks to"),
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "entities"),
        (b"</sheetData>", b"", "not a readable xlsx"),
        (b'<row r="3"', b'<row r="999999999"', "limit"),
    ],
    ids=["zip bomb", "entities", "broken", "far row"],
)
def test_harmful_workbooks(old, new, message):
    with pytest.raises(InputError, match=message):
        read_spectrum(edited(workbook(A=SPECTRUM), old, new))


def test_a_workbook_mixes_stored_and_typed_numbers():
    book = workbook(A=[["id", "range"], [1, 1.125], [2, "2,5"]])
    with duckdb.connect() as connection:
        table = load_table(connection, book)
        query = f"SELECT source_line, c0, {table.columns[1].number} FROM {table.name}"
        assert connection.execute(query).fetchall() == [(2, "1", 1.125), (3, "2", 2.5)]
    assert next(read_history(book, ReadOptions(column="range")).chunks()).tolist() == [1.125, 2.5]


def test_parquet_streams_in_order(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet, "CHUNK_ROWS", 3000)
    path = write_parquet(tmp_path / "h.parquet", "SELECT i AS time, i * 1000 AS stress_kPa FROM range(10000) t(i)")
    assert np.concatenate(list(read_history(path).chunks())) == pytest.approx(np.arange(10000))


@pytest.mark.parametrize("lost", ["NULL", "'NaN'::DOUBLE", "'inf'::DOUBLE"])
def test_a_gap_in_parquet_names_its_row(tmp_path, lost):
    path = write_parquet(tmp_path / "h.parquet", f"SELECT if(i = 700, {lost}, i) AS stress FROM range(900) t(i)")
    with pytest.raises(InputError, match="row 701"):
        list(read_history(path).chunks())


def test_a_parquet_name_is_no_pattern(tmp_path):
    write_parquet(tmp_path / "a1'.parquet", "SELECT 1 AS range, 1 AS n")
    path = write_parquet(tmp_path / "a[1]'.parquet", "SELECT '2,5' AS range, 3 AS n")
    for source in (path, Upload("*.parquet", path.read_bytes())):
        assert read_spectrum(source).ranges.tolist() == [2.5]
        with duckdb.connect() as connection:
            table = load_table(connection, source)
            numbers = ", ".join(column.number for column in table.columns)
            assert connection.execute(f"SELECT row_number, {numbers} FROM {table.name}").fetchall() == [(1, 2.5, 3)]


@pytest.fixture(scope="module")
def sound_files(tmp_path_factory):
    path = write_parquet(tmp_path_factory.mktemp("tables") / "s.parquet", "SELECT 5 AS range, '7' AS n FROM range(9)")
    return [workbook(A=SPECTRUM).data, path.read_bytes()]


@given(kind=st.integers(0, 1), place=st.floats(0, 1), noise=st.binary(min_size=1, max_size=4))
def test_damaged_files_raise_only_input_errors(sound_files, kind, place, noise):
    data = bytearray(sound_files[kind])
    start = int(place * len(data))
    data[start : start + len(noise)] = noise
    try:
        assert np.isfinite(read_spectrum(Upload("f", bytes(data))).ranges).all()
    except InputError as error:
        assert str(error).startswith("f")
