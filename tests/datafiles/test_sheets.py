"""What a sheet holds besides its values, in each kind of workbook."""

import pytest
import xlsxwriter
from datafiles.file_samples import KSI, SHEETS, blocks, history, samples, saved, spectrum, unread, xlsx

from kb_engine import InputError

each_kind = pytest.mark.parametrize("sheet", SHEETS)
HEADER = ["Range [MPa]", "Cycles"]


@each_kind
def test_a_plain_sheet_is_quiet(sheet):
    table = spectrum(sheet([["Girder 2", None], [], HEADER, [90.5, 400], [30, 1e6]], [(0, 0, 0, 1)]))
    assert (table.ranges.tolist(), table.counts.tolist()) == ([90.5, 30], [400, 1e6])
    assert (table.assumptions, table.warnings, table.unread) == ((), (), ())


@each_kind
def test_a_header_merged_over_several_columns_loses_none(sheet):
    content = sheet([[*HEADER, None], [90, 400, 50], [30, 7000, 800]], [(0, 1, 0, 2)])
    with pytest.raises(InputError, match=r"may each hold the cycles.*count_column"):
        spectrum(content)
    assert blocks(content, count_column=[2, 3]) == [(90, 450), (30, 7800)]


@each_kind
def test_a_cell_merged_downwards_holds_in_each_row(sheet):
    assert blocks(sheet([HEADER, [90, 400], [70, None], [30, 9]], [(1, 1, 2, 1)])) == [(90, 400), (70, 400), (30, 9)]


@each_kind
def test_a_row_that_is_only_twice_as_high_counts_once(sheet):
    assert blocks(sheet([HEADER, [90, 400], [None, None], [30, 9]], [(1, 0, 2, 0), (1, 1, 2, 1)])) == [
        (90, 400),
        (30, 9),
    ]


@each_kind
def test_a_header_of_two_rows(sheet):
    rows = [["Stress [ksi]", None, "Cycles"], ["max", "min", None], [12, 2, 400]]
    table = spectrum(sheet(rows, [(0, 0, 0, 1), (0, 2, 1, 2)]))
    assert (table.ranges[0], table.counts[0], table.assumptions) == (pytest.approx(10 * KSI), 400, ())


@each_kind
def test_a_matrix_under_merged_labels(sheet):
    rows = [["Range [MPa]", "Mean [MPa]", None], [None, -10, 30], [40, 5, None], [80, 2, 1]]
    table = spectrum(sheet(rows, [(0, 0, 1, 0), (0, 1, 0, 2)]))
    assert [it.tolist() for it in (table.ranges, table.means, table.counts)] == [
        [40, 80, 80],
        [-10, -10, 30],
        [5, 2, 1],
    ]


@each_kind
def test_a_unit_in_the_format_is_honoured(sheet):
    ksi = '0.0 "ksi"'
    table = spectrum(sheet([["range", "n"], [(10, ksi), (400, '0 "cycles"')], [(5, ksi), 9]]))
    assert table.ranges == pytest.approx([10 * KSI, 5 * KSI])
    assert table.assumptions == ()
    assert samples(sheet([["SG1"], [(500, '0 "µε"')], [(-50, '0 "µε"')]]), modulus=2e5) == pytest.approx([100, -10])


@pytest.mark.parametrize(
    ("number_format", "stored", "mpa"),
    [
        (r"0\ \k\s\i", 10, 10 * KSI),
        ('"ksi "0', 10, 10 * KSI),
        ('0.0,," MPa"', 5e7, 50),
        ("0.00E+00", 50, 50),
        ("#,##0_);[Red](#,##0)", 50, 50),
        ('"S"0', 50, 50),
    ],
)
def test_the_syntax_of_formats(number_format, stored, mpa):
    assert spectrum(xlsx([["range", "n"], [(stored, number_format), (9000, '0,"k"')]])).ranges == pytest.approx([mpa])


@each_kind
@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([HEADER, [90, (0.2, "0%")], [30, (0.8, "0%")]], r"cell B2: is formatted as per cent \(20%\)"),
        ([HEADER, [(9, '0 "ksi"'), 4]], "cell A2: is formatted in 'ksi'"),
        ([["range", "n"], [(9, '0 "ksi"'), 4], [(30, '0 "MPa"'), 7]], "cell A3: is formatted in 'MPa'"),
        ([["range", "n"], [(9, '0 "kPa"'), 4], [30, 7]], "cell A3: has no unit"),
        ([HEADER, [90, (4, '0 "per day"')]], "not a unit of a cycle count"),
        ([HEADER, [60, 9], ["=45*2", 4]], "cell A3.*no saved value"),
    ],
)
def test_refusals(sheet, rows, cause):
    with pytest.raises(InputError, match=cause):
        spectrum(sheet(rows))


def by_xlsxwriter(rows, mode="auto"):
    def write(stream):
        with xlsxwriter.Workbook(stream) as book:
            book.set_calc_mode(mode)
            sheet = book.add_worksheet()
            for top, row in enumerate(rows):
                for left, cell in enumerate(row):
                    sheet.write(top, left, *((cell[0], None, cell[1]) if isinstance(cell, tuple) else (cell,)))

    return saved(write)


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_a_placeholder_zero_is_no_value(mode):
    with pytest.raises(InputError, match=r"cell A2.*no saved value"):
        spectrum(by_xlsxwriter([HEADER, ["=45*2", 4], [30, 9]], mode))


def test_placeholders_matter_only_where_they_are_read():
    rows = [[*HEADER, "Damage"], [("=45*2", 90), 4, "=B2/1e6"], [0, 9, "=B3/1e6"], ["Total", "=B2+B3"]]
    assert blocks(by_xlsxwriter(rows)) == [(90, 4), (0, 9)]
    assert unread(spectrum(by_xlsxwriter([[*HEADER, "Lane 2"], [90, 4, "=B2*9"]]))) == {"column Lane 2": True}


@each_kind
def test_numbers_beside_the_table_are_listed(sheet):
    rows = [HEADER, [90, 400, None, 120, 5000], [30, 9, None, 110, 700]]
    assert unread(spectrum(sheet(rows))) == {"cells D2:E3": True}
    assert unread(spectrum(sheet(rows), column=1)) == {"cells D2:E3": False}
    assert unread(spectrum(sheet([HEADER, [90, 400, None, "Revision", 3]]))) == {"cell E2": False}
    assert unread(spectrum(sheet([HEADER, [90, 400, None, "Extra cycles", 3e6]]))) == {"cell E2": True}


def test_numbers_far_down_beside_a_history_are_found():
    rows = [["Stress [MPa]"], *([i % 7] for i in range(700)), [3, None, 250]]
    assert unread(history(xlsx(rows))[1]) == {"cell C702": True}
