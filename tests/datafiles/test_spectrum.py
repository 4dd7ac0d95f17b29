import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, Upload, limits, read_spectrum

KSI = 6.894757  # MPa; NIST Special Publication 811, appendix B


def read(text, **options):
    return read_spectrum(Upload("s.csv", text.encode()), ReadOptions(**options))


@pytest.mark.parametrize(
    "text",
    [
        "stress_range,cycles\n95.5,1250\n13,1000000",
        "sep=;\r\nRange;n\r\n95,5;1.250\r\n13;1.000.000\r\n",
        "Range\tN\r95.5\t1,250\r13\t1,000,000\r",
        'Δσ [MPa],Number of cycles\n95.5,"1,250"\n13,"1,000,000"\n',
        '"Range","n"\n"95,5","1 250"\n"13","1 000 000"\n',
        "Bridge 12, span 3\nRate;100\n\n STRESS  RANGE ;Count;\nN/mm²;-;\n95,5;1250;\n;;\n13;1e6;\nTotal;1001250;\n",
        "range,n\n95.5,1250\n13,1e6\n,1001250\nExported by Ann\n",
        "# made by a script\n# range cycles\n95.5   1250\n# 50 10\n13 1e6\n",
        "Stress range [MPa]   Number of cycles\n95,5  1250\n13  1000000\n",
        "range cycles\n95,5 1250\n13 1000000\n",
        "#,Stress range (Δσ),Cycles (n)\n#1,95.5,1250\n#2,13,1e6\n",
        "Stress (amplitude) [MPa];n\n47,75;1250\n6,5;1'000'000\n",
        "σmax;σmin;n\n90;−5,5;1250\n13;0;1000000\n",
        "range_kPa,cycles [10^3]\n95500,1.25\n13000,1000\n",
        "Range;n\nMPa;10^6\n95,5;0,00125\n13;1\n",
        "Range,n,N,cumulative cycles\n95.5,1250,5,1250\n13,1e6,9,1001250\n",
        "Range\nrange,n\n95.5,1250\n13,1e6\n",
        "range,n\n-,-\n95.5,1250\n13,1e6\n",
        "| range | n |\n|---|---|\n| 95.5 | 1250 |\n| 13 | 1000000 |\n",
        'case,range,n\n"two\nlines",95.5,1250\n5" plate,13,1e6\n',
        "range,n\n95.5,1 250\n13,1 000 000\n",
    ],
)
def test_each_form_gives_the_clean_result(text):
    spectrum = read(text)
    assert spectrum.ranges == pytest.approx([95.5, 13], rel=1e-12)
    assert spectrum.counts == pytest.approx([1250, 1e6], rel=1e-12)


@pytest.mark.parametrize(
    ("text", "message", "options", "expected"),
    [
        ("range;n\n95;1,250\n", r"line 2, column 'n': '1,250' is ambig.*--decimal", {"decimal": "point"}, (95, 1250)),
        ("range\tn\n95\t1.250\n", "--decimal", {"decimal": "comma"}, (95, 1250)),
        ("range,n\n95,1.250\n", "--decimal", {"decimal": "point"}, (95, 1.25)),
        ("stress,n\n40,5\n", "--stress-is", {"stress_is": "amplitude"}, (80, 5)),
        ("Range (half) [MPa],n\n40,5\n", "--stress-is", {"stress_is": "amplitude"}, (80, 5)),
        ("40\t5\n30\t6\n", "no header.*--stress-is", {"stress_is": "range"}, (40, 5)),
        ("top,foot,n\n1,2,3\n", "--column", {"column": "Foot", "stress_is": "range"}, (2, 3)),
        ("range [µε],n\n500,5\n", "--modulus", {"modulus": 210000}, (105, 5)),
        ("range [tons],n\n10,5\n", "'tons' is not a known unit.*--unit", {"unit": "ksi"}, (10 * KSI, 5)),
        ("range kg/cm2,n\n100,5\n", "not a known unit", {"unit": "kgf/cm2"}, (9.80665, 5)),
        ("range,unit,n\n10,ksi,5\n", "line 2: mentions 'ksi'", {"unit": "ksi"}, (10 * KSI, 5)),
        ("All in ksi\nrange,n\n10,5\n", "line 1: mentions 'ksi'.*--unit", {"unit": "ksi"}, (10 * KSI, 5)),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(text, message, options, expected):
    with pytest.raises(InputError, match=message):
        read(text)
    spectrum = read(text, **options)
    assert (spectrum.ranges[0], spectrum.counts[0]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("range,n\n-5,1\n", "line 2, column 'range': '-5' is negative"),
        ("range,n\n5,-1\n", "negative"),
        ("range,n\nNaN,NaN\n5,1\n", "line 2.*missing"),
        ("range,n\n5,1\n6,inf\n", "line 3"),
        ("range,n\n5,1\n6\n", "line 3.*empty"),
        ("range,n\n5,1\n6,1,000\n", "line 3: has 3 cell"),
        ("range;n\n5.5;1\n6,5;1\n", "line 3.*one way"),
        ("range,max,min,n\n50,100,0,1\n", "does not agree"),
        ("range,max,min,n\n2,300,296,1\n", "does not agree"),
        ("max,min,n\n0,100,1\n", "less than"),
        ("range,cumulative cycles\n50,1\n", "cumulative"),
        ("range,n (exceedance)\n50,1\n", "cumulative"),
        ("Exceedance spectrum\nrange,n\n50,1\n40,9\n", "cumulative"),
        ("range,n [%]\n50,1\n", "not a unit of a cycle count"),
        ("range,n %\n50,1\n", "not a unit of a cycle count"),
        ("range,n\n5,1\nTotal,1\n6,1\n", "line 3.*more data follows"),
        ("case,range,n\ndead,5,1\nTotal,60,7\n", "line 3.*not the sum"),
        ("range,n\n5,1\n6,2\n7,4\n18,7\n", "line 5.*equals the sum"),
        ("range,n\n5,1\nrange,n\n6,1\n", "line 3"),
        ("a,5,1\ncase,range,n\nb,6,1\n", "line 1.*above the header"),
        ('range,n,note\n5,1,"\n6,1,"\n', "line 2.*quotation mark"),
        ("range [MPa],n\nksi,-\n5,1\n", "contradicts"),
        ("range,n\n", "no rows"),
        ("", "empty"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=f"^s.csv.*{message}"):
        read(text)


@pytest.mark.parametrize(("unit", "mpa"), [("ksi", KSI), ("psi", KSI / 1e3), ("Pa", 1e-6), ("GPa", 1e3), ("N/mm^2", 1)])
@pytest.mark.parametrize("form", ["range [{}],n", "range_{},n", "Range in {},n", "range / {},n", "range,n\n({}),"])
def test_units(form, unit, mpa):
    assert read(form.format(unit) + "\n2,1\n").ranges == pytest.approx([2 * mpa])


def test_options_do_not_overrule_the_header():
    for options in ({"unit": "ksi"}, {"stress_is": "amplitude"}):
        with pytest.raises(InputError, match="says"):
            read("range [MPa],n\n2,1\n", **options)


def test_a_last_row_that_happens_to_be_a_sum_is_data():
    assert read("range,n\n10,1\n20,2\n30,3\n").counts.tolist() == [1, 2, 3]
    assert read("range,n\n10,1\n20,2\n25,3\n40,6\n").counts.tolist() == [1, 2, 3, 6]


def test_means():
    assert read("max,min,n\n100,-20,1\n").means.tolist() == [40]
    assert read("range,mean,n\n100,-20,1\n").means.tolist() == [-20]
    assert read("range,max,n\n100,80,1\n").means.tolist() == [30]
    assert read("range,n\n100,1\n").means is None


def test_notes_say_what_was_decided():
    notes = " ".join(read("Title\nrange;n\nksi;-\n1,5;2\nSum;2\n").notes)
    for decision in ("Header on line 2", "Units on line 3", "Line 5 skipped", "Decimal commas", "from ksi"):
        assert decision in notes


def test_limits(monkeypatch):
    with pytest.raises(InputError, match=r"line 2.*limit"):
        read("range,n\n" + "1" * 10**6)
    with pytest.raises(InputError, match="columns; the limit"):
        read("1," * 3000)
    monkeypatch.setattr(limits, "SMALL_TABLE_ROWS", 2)
    with pytest.raises(InputError, match="limit of 2 rows"):
        read("range,n\n1,1\n2,1\n4,1\n")


@given(
    rows=st.lists(st.tuples(st.integers(1, 10**5), st.integers(1, 10**9)), min_size=1, max_size=6),
    marks=st.sampled_from([(".", ""), (".", ","), (".", " "), (".", "'"), (",", ""), (",", "."), (",", "\u202f")]),
    delimiter=st.sampled_from(",;\t"),
    title=st.sampled_from(["", "Span 2, north\n\n", "Rate{0}100\n", "2024-03-01\n", "# Range of cycles\n"]),
    total=st.booleans(),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be"]),
)
def test_any_way_of_saving_reads_back(rows, marks, delimiter, title, total, encoding):
    def cell(text):
        text = text.translate({ord("."): marks[0], ord(","): marks[1]})
        return f'"{text}"' if delimiter in text else text

    lines = [("Δσ [MPa]", "n")] + [(cell(f"{stress / 10:,.1f}"), cell(f"{count:,}")) for stress, count in rows]
    lines += [("Total", cell(f"{sum(count for _, count in rows):,}"))] * total
    text = title.format(delimiter) + "\r\n".join(map(delimiter.join, lines))
    spectrum = read_spectrum(Upload("s", text.encode(encoding)))
    assert list(zip(spectrum.ranges, spectrum.counts, strict=True)) == [(stress / 10, count) for stress, count in rows]


def test_a_csv_file_needs_neither_duckdb_nor_openpyxl():
    script = (
        "import sys; from kb_engine.datafiles import *; read_spectrum(Upload('s', b'range,n\\n1,1'));"
        "list(read_history(Upload('h', b'1\\n2')).chunks()); print({'duckdb', 'openpyxl'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
