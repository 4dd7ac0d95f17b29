"""A file's words count wherever they stand."""

import io

import openpyxl
import pytest
from datafiles.file_samples import blocks, history, spectrum, unread, upload

from kb_engine import InputError
from kb_engine.loading.counted import count_file
from kb_engine.tables import read_influence_line

SPECTRUM = "Range,Cycles\n15,2000000\n12,3000000\n"
HISTORY = "time,stress\n0,10\n1,-20\n2,35\n"
LINE = "position,stress\n0,0\n5,2\n10,0\n"
READERS = [
    (SPECTRUM, spectrum),
    (HISTORY, lambda text: history(text)[1]),
    (LINE, lambda text: read_influence_line(upload(text))),
]
PLACES = ["{remark}\n{table}", "{table}\n{remark}\n", "{table}# {remark}\n"]
HEADER, ROWS = ["Range [MPa]", "Cycles"], [[40, 2e6], [30, 3e6]]


def workbook(rows, number_format="General"):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell in book.active["A"]:
        cell.number_format = number_format
    book.save(file)
    return file.getvalue()


def is_blocked(table):
    return any(unread(table).values())


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize(("table", "read"), READERS)
def test_remarks_count_wherever_they_stand(table, read, place):
    with pytest.raises(InputError, match="mentions 'ksi'"):
        read(place.format(table=table, remark="All stresses in ksi."))
    for remark in ("Note: cycles in millions", "Cycles per day", "Apply Kt = 2.5"):
        assert is_blocked(read(place.format(table=table, remark=remark))), remark
    for remark in ("Checked by AB in May", "Stresses in MPa", "Gauge factor 2.1", "SCF = 1.0", "Factory 2"):
        assert not is_blocked(read(place.format(table=table, remark=remark))), remark


@pytest.mark.parametrize("label", ["Kt", "SCF", "Dynamic factor (deck)", "γFf", "λ"])
def test_a_factor_above_or_beside_a_sheets_table_blocks(label):
    assert is_blocked(spectrum(workbook([[label, 2.5], [], HEADER, *ROWS])))
    assert is_blocked(spectrum(workbook([HEADER, [*ROWS[0], None, label, 2.5], ROWS[1]])))
    assert not is_blocked(spectrum(workbook([[label, 1], ["Revision", 3], [], HEADER, *ROWS])))


def test_remarks_in_a_sheet():
    assert is_blocked(spectrum(workbook([HEADER, *ROWS, [], ["Cycles in millions"]])))
    assert is_blocked(spectrum(workbook([HEADER, [*ROWS[0], None, "Cycles in millions"], ROWS[1]])))


@pytest.mark.parametrize("shown", ['"±"0', "\\±0", '"+/-"0.0" MPa"'])
def test_plus_minus_is_an_amplitude(shown):
    with pytest.raises(InputError, match="like an amplitude"):
        spectrum(workbook([HEADER, *ROWS], shown))
    assert blocks(workbook([["Amplitude", "Cycles"], *ROWS], shown)) == [(80, 2e6), (60, 3e6)]


@pytest.mark.parametrize(
    ("header", "blocking"), [("Years", True), ("Duration [years]", True), ("Year", False), ("Life [years]", False)]
)
def test_a_duration_may_multiply_the_cycles(header, blocking):
    assert is_blocked(spectrum(f"Range,Cycles,{header}\n50,2000,50\n40,3000,20\n")) == blocking


@pytest.mark.parametrize(
    "log",
    [
        "timestamp,stress\n2025-03-01 00:00,0\n2025-03-01 02:00,50\n2025-03-01 06:00,5\n",
        "time [s],stress\n100,0\n7300,50\n21700,5\n",
    ],
)
def test_count_gives_the_duration(log):
    # 6 of a year's 8,766 hours
    assert any("6 hours: `period_years: 6.845e-04`" in note for note in count_file(upload(log), None, {})["notes"])


def test_times_without_a_unit_give_no_duration():
    assert "period_years" not in str(count_file(upload(HISTORY), None, {})["notes"])
