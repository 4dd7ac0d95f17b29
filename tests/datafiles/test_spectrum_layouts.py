"""Counts, bins and matrices: read right, or refused with the option that settles it."""

import re

import pytest
from datafiles.file_samples import KSI, blocks, spectrum, unread

from kb_engine import InputError

THREE = [(50, 700), (70, 90), (95, 8)]
BINS = [(15, 700), (45, 90)]


@pytest.mark.parametrize(
    ("text", "named", "options", "expected"),
    [
        (
            "Cycle,Δσ,Frequency\n1,50,700\n2,70,90\n3,95,8",
            "numbers the rows.*count_column",
            {"count_column": "frequency"},
            THREE,
        ),
        ("N,Δσ,Lorries\n1,50,700\n2,70,90\n3,95,8", "count_column", {"count_column": 3}, THREE),
        ("Δσ,Cycle,Lorries\n50,3,700\n70,1,90\n95,2,8", "count_column", {"count_column": 3}, THREE),
        ("Δσ,Count,Events\n50,1,700\n70,2,90\n95,3,8", "count_column", {"count_column": 3}, THREE),
        ("Δσ,Cycles,Cycles 2\n50,600,100\n70,10,80\n95,4,4", "may each hold", {"count_column": [2, 3]}, THREE),
        ("1,50,700\n2,70,90\n3,95,8", "stress_is", {"stress_is": "range"}, THREE),
        ("700,0,50\n90,0,70\n8,0,95", "count_column", {"column": 3, "count_column": 1, "stress_is": "range"}, THREE),
        ("Δσ,Hot spot range,n\n40,50,700\n50,70,90\n60,95,8", "--column", {"column": 2, "stress_is": "range"}, THREE),
        ("Range [kNm],n\n500,700\n700,90\n950,8", "--to-stress", {"to_stress": 0.1}, THREE),
        ("range,n\n5e7,700\n7e7,90\n9.5e7,8", "too large for MPa.*--unit", {"unit": "Pa"}, THREE),
        ("range,n\n0.05,700\n0.07,90\n0.095,8", "too small for MPa.*--unit", {"unit": "GPa"}, THREE),
        ("Min,Max,n\n0,30,700\n30,60,90", "bins: upper", {"bins": "middle"}, BINS),
        ("Min,Max,n\n0,30,700\n30,60,90", "--bins", {"bins": "upper"}, [(30, 700), (60, 90)]),
        ("Min,Max,n\n0,30,700\n30,60,90", "stress_is: extremes", {"stress_is": "extremes"}, [(30, 700), (30, 90)]),
        ("σmin,σmax,n\n90,119,1\n30,59,9\n0,29,7", "--bins", {"bins": "upper"}, [(119, 1), (59, 9), (29, 7)]),
        ("Bin,σmin,σmax,n\n1,30,60,90", "--bins", {"bins": "middle"}, BINS[1:]),
        ("From,To,n\n0,30,700\n30,60,90", "--bins", {"bins": "middle"}, BINS),
        ("From,To,n\n40,-10,700\n-10,60,90", "extremes", {"stress_is": "extremes"}, THREE[:2]),
        ("Range min,Range max,n\n0,30,700\n30,60,90", "--bins", {"bins": "middle"}, BINS),
        ("Range [MPa],,n\nmin,max,\n0,30,700\n30,60,90", "--bins", {"bins": "middle"}, BINS),
        ("Range upper,n\n15,700\n45,90", "--bins", {"stress_is": "range"}, BINS),
        ("Bin,n\n0-30,700\n30-60,90", "--bins", {"bins": "middle"}, BINS),
        ("Range class,MPa,n\n1,50,700\n2,70,90\n3,95,8", "row numbers", {"column": 2, "stress_is": "range"}, THREE),
        ("Range from,n\n0,700\n30,90", "--bins", {"bins": "middle"}, BINS),
        ("Range;n\n<30;700\n30 – 60;90\n>60;0", "--bins", {"bins": "middle"}, [*BINS, (0, 0)]),
        ('Range,n\n"(0, 30]",700\n"[30,60)",90', "--bins", {"bins": "middle"}, BINS),
        ("Amplitudes\nMin,Max,n\n0,15,700\n15,30,90", "--bins", {"bins": "middle", "stress_is": "amplitude"}, BINS),
        (",-5,5\n50,700,0\n70,0,90", "rows_are", {"rows_are": "range"}, THREE[:2]),
        (",50,70\n-5,700,0\n5,0,90", "rows_are", {"rows_are": "mean"}, THREE[:2]),
        ("Range,-5,5\n0-30,700,0\n30-60,0,90", "--bins", {"bins": "middle"}, BINS),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(text, named, options, expected):
    with pytest.raises(InputError, match=named):
        spectrum(text)
    assert blocks(text, **options) == expected
    assert not any(unread(spectrum(text, **options)).values())


@pytest.mark.parametrize(
    "text",
    [
        "No,Range [MPa],Count\n1,50,700\n2,70,90\n3,95,8",
        "Cycle,Range [MPa],Count\n1,50,700\n2,70,90\n3,95,8",
        "Range [MPa],Full cycles,Half cycles\n50,699,2\n70,88.5,3\n95,8,0",
        "Range [MPa],Half cycles\n50,1400\n70,180\n95,16",
        "Range [MPa],Count [half cycles]\n50,1400\n70,180\n95,16",
        "Range [MPa],Cycles,Reversals\n50,700,1400\n70,90,180\n95,8,16",
        "Range [MPa],Amplitude [MPa],n,n/N,Cycles to failure,R\n"
        "50,25,700,.1,7e3,0\n70,35,90,.1,900,0\n95,47.5,8,.1,80,.1",
        "Unit,MPa\nRange [MPa],Count,Block\n50,700,1\n70,90,2\n95,8,3",
        "max [MPa],min [MPa],cycles\n50,0,700\n60,-10,90\n100,5,8",
    ],
)
def test_ordinary_files_stay_quiet(text):
    table = spectrum(text)
    assert blocks(text) == THREE
    assert (table.assumptions, table.warnings, any(unread(table).values())) == ((), (), False)


@pytest.mark.parametrize(
    "text",
    [
        "Range [MPa],-20,10\n40,6,0\n90,2,0.5",
        "Range \\ Mean [MPa];-20;10\n40;6;\n90;2;0,5",
        "Mean/Range,40,90\n-20,6,2\n10,,0.5",
        "Mean [MPa],40,90\n-20,6,2\n10,-,0.5",
        "Amplitude [MPa]\t-20\t10\n20\t6\t0\n45\t2\t0.5",
        "Range [MPa]  -20 10\n40 6 0\n90 2 0.5",
        "Range [kPa],Mean=-20000,Mean=10000\n40000,6,0\n90000,2,0.5",
        "Pier 3\n,Mean [MPa],,\nRange [MPa],-20,10,Total\n40,6,0,6\n90,2,0.5,2.5\nTotal,8,0.5,8.5",
        "Range [MPa],Mean [MPa],\n,-20,10\n40,6,0\n90,2,0.5\n,8,0.5",
        "From\\To,0,25,55\n-65,0,2,0\n-40,6,0,0\n-35,0,0,0.5",
    ],
)
def test_matrices(text):
    table = spectrum(text, **({"stress_is": "range"} if text.startswith("Mean [") else {}))
    cells = sorted(zip(table.ranges.round(9), table.means.round(9), table.counts, strict=True))
    assert cells == [(40, -20, 6), (90, -20, 2), (90, 10, 0.5)]


def test_years_across_a_matrix_are_no_means():
    table = spectrum("Range [ksi],2023,2024\n10,6,3")
    assert (table.ranges.tolist(), table.counts.sum(), table.means) == (pytest.approx([10 * KSI] * 2), 9, None)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("Range,n\n0-30,7\n>30,1", {"bins": "upper"}, "line 3.*no upper edge"),
        ("Range from,n\n0,7\n10,3\n40,1", {"bins": "upper"}, "not evenly spaced"),
        ("Min,Max,n\n-30,0,7\n0,30,1", {"bins": "upper"}, "below zero"),
        ("Amplitudes\nMin,Max,n\n0,30,7\n30,60,1", {"bins": "upper"}, "--stress-is"),
        ("Range,-5,5\n1,6,1\n2,6,1\n3,6,1", {}, "like row numbers"),
        ("Stress,Cumulative\nrange,cycles\n40,6", {}, "cumulative"),
        ("Range,-5,5\n40,6,-1", {}, "negative"),
        ("Range,-5,5\n40,6,x", {}, "not a number"),
        ("Range,5,-5,10\n40,6,1,1", {}, "not in order"),
        ("Cumulative\nRange,-5,5\n40,6,1", {}, "plain numbers of cycles"),
        ("Share in %\nRange,-5,5\n40,60,40", {}, "plain numbers of cycles"),
        ("range,n,N\n,5,100\n20,6,90", {}, "line 2.*empty"),
        ("range [MPa],n\n40,6", {"to_stress": 2}, "is a stress"),
        ("range,n\n40,6", {"series_column": 2}, "no use in a spectrum"),
        ("range,n\n40,6", {"count_column": 1}, "cannot be added"),
        ("range,n,cum\n40,6,6", {"count_column": 3}, "cumulative"),
    ],
)
def test_refusals(text, options, cause):
    with pytest.raises(InputError, match=cause):
        spectrum(text, **options)


def test_other_numbers_block_until_a_column_is_chosen():
    text = "Range [MPa],Gauge 2 [MPa],n,Lane 2,Temp [°C]\n50,80,700,900,4"
    assert unread(spectrum(text)) == {"column Gauge 2 [MPa]": True, "column Lane 2": True, "column Temp [°C]": False}
    assert [name for name, it in unread(spectrum(text, count_column="n")).items() if it] == ["column Gauge 2 [MPa]"]
    assert not any(unread(spectrum(text, column=1)).values())


@pytest.mark.parametrize(
    ("content", "options", "guess"),
    [
        ("range,n\n50,7", {}, "taken as MPa; `unit`"),
        ("50\t7\n", {"stress_is": "range", "unit": "MPa"}, "no header.*`column`"),
        ("Range [MPa],n,N\n50,7,900", {}, "endurance; `count_column`"),
        ("Spänningsvidd [MPa],n\n50,7".encode("cp1252"), {}, "Windows-1252; `encoding`"),
        ("Range [MPa]\tn\n50.250\t7", {}, "50.250.*`decimal`"),
        ("Range [MPa],-5,5\n50,7,1", {}, "ranges down.*`rows_are`"),
        ("Gauge,Range [MPa],n\nA,50,7\nB,40,9", {}, "are added; `where`"),
    ],
)
def test_each_guess_is_an_assumption_that_names_its_option(content, options, guess):
    (assumption,) = spectrum(content, **options).assumptions
    assert re.search(guess, assumption)


def test_numbers_above_the_table_are_listed():
    assert unread(spectrum("Span;28\nScale factor;1,4\nrange;n\n50;7")) == {"title": False, "line 2": True}


def test_a_second_moment_may_matter():
    assert unread(spectrum("Range [kNm],n,Mz [kNm]\n50,7,80", to_stress=2)) == {"column Mz [kNm]": True}


def test_where_keeps_rows():
    assert blocks("Node,Range,n\n7,50,700\n8,99,1\n7.0,70,90", where={"node": 7}) == THREE[:2]
