import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, Upload, history, read_history
from kb_engine.datafiles import text as text_files


def read(text, **options):
    return np.concatenate(list(read_history(Upload("h.csv", text.encode()), ReadOptions(**options)).chunks())).tolist()


@pytest.mark.parametrize(
    "text",
    [
        "-1.5\n20\n3.25\n\n\n",
        "-1,5\n20\n3,25",
        "stress\n\n-1,5\n20,0\n3,25\n",
        "Stress, MPa\n-1,5\n20,0\n3,25\n",
        "Gauge 4 on the north girder\n2024-03-01\nSG4\nMPa\n−1.5\n20\n3.25\nTotal\n",
        "t,σ\n0,-1.5\n1,20\n\n,\n2,3.25\n,21.75\n",
        "Rate;100\nZeit;DMS 1\ns;N/mm²\n0,00;-1,5\n0,01;20\n0,02;3,25\nMax;20\nStd dev;9\n",
        "# time stress[kPa]\n0 -1500\n1\t20000\n# pause\n 2   3250\n",
        "Time [s]  Stress [MPa]\n0.0 -1.5\n0.1 20\n0.2 3.25\nEnd of log\n",
        "2024-03-01 10:00:00,-1.5\n2024-03-01 10:00:01,20\n2024-03-01 10:00:02,3.25\n",
        "timestamp;Temp [°C];Stress (top) [MPa]\n01.03.2024;5;-1,5\n02.03.2024;;20\n03.03.2024;5;3,25",
        "t,temperature,stress\n0,5,-1.5\n1,5,20\n2,5,3.25\n",
        "time,stress\n,-\n0,-1.5\n1,20\n2,3.25\n",
        "case,stress\nmin,-1.5\nmax,20\nmean,3.25\n",
        ",stress\n0,-1.5\n1,20\n2,3.25\n",
        "-1.5\r\r\n20\r\r\n3.25\r\r\n\x1a",
    ],
)
def test_each_form_gives_the_clean_result(text):
    assert read(text) == pytest.approx([-1.5, 20, 3.25], rel=1e-12)


@pytest.mark.parametrize(
    ("text", "message", "options", "expected"),
    [
        ("1,5\n2,7\n", "one number or 2 columns.*--delimiter", {"delimiter": "none"}, [1.5, 2.7]),
        ("1,5\n2,7\n", "--delimiter", {"decimal": "comma"}, [1.5, 2.7]),
        ("1,5\n2,7\n", "--delimiter", {"column": 2}, [5, 7]),
        ("1,5\n2,7\n3\n", "--delimiter", {"decimal": "comma"}, [1.5, 2.7, 3]),
        ("1 500\n2 700\n", "--delimiter", {"delimiter": "none"}, [1500, 2700]),
        ("0,1.5\n1,2.5\n", "columns 1, 2.*--column", {"column": "2"}, [1.5, 2.5]),
        ("t,Gauge N,Gauge S\n0,1,2\n1,3,4\n", "--column", {"column": "gauge s"}, [2, 4]),
        ("stress\n1.250\n980\n", "--decimal", {"decimal": "comma"}, [1250, 980]),
        ("axial strain\n100\n", "strain.*--unit", {"unit": "microstrain", "modulus": 2e5}, [20]),
        ("t,SG1 [µm/m]\n0,100\n", "--modulus", {"modulus": 2e5}, [20]),
        ("force\n5\n", "not seem to be a stress", {"unit": "MPa"}, [5]),
        ("range,n\n5,1\n", "spectrum", {"column": 1}, [5]),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(text, message, options, expected):
    with pytest.raises(InputError, match=message):
        read(text)
    assert read(text, **options) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1\n\n2\n", "line 2: a sample is missing"),
        ("t,stress\n0,1\n1,\n2,3\n", "line 3.*missing"),
        ("t,stress\n0,1\n1,2\n2\n", "line 4.*missing"),
        ('stress\n""\n1\n', "line 2: a sample is missing"),
        ('t,stress\n0,"1"2\n', "line 2.*not a number"),
        ("t,stress\n0,1\nNaT,2\n", "line 3.*not a time"),
        ("NaN\n1\n2\n", "line 1.*missing"),
        ("#N/A\n1\n2\n", "line 1.*missing"),
        ("1O.5\n1\n2\n", "line 1.*not a number"),
        ("1\n2\noverload\n", "line 3.*not a number"),
        ("1\n9.9e37\n2\n", "line 2.*too large"),
        ("t stress\n0 1\n2\n3 4\n", "line 3: has 1 cell"),
        ("t,stress\n0,1.5\n1,2,5\n", "line 3: has 3 cell"),
        ("t,stress\n0,1\nmax,1\n1,2\n", "line 3.*more data follows"),
        ("Mon 1 March,1\npause,pause\nMon 2 March,2\n", "line 1.*above the header"),
        ("t,load [kN]\n0,1\n", "not a known unit"),
        ("t,ch1\ns,furlong\n0,1\n", "'furlong' is not a known unit"),
        ("1\n5\n2\n6\n3\n7\n4\n8\n36\n", "line 9: is the sum"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=f"^h.csv.*{message}"):
        read(text)


def test_a_sample_that_happens_to_be_a_sum_is_kept():
    assert read("1\n2\n3\n") == [1, 2, 3]
    assert read("t,stress\n0,1\n1,2\n,3\n3,9\n") == [1, 2, 3, 9]


def test_an_evenly_rising_first_column_is_the_time():
    assert read("".join(f"{i / 10} {i % 3}\n" for i in range(12))) == [0, 1, 2] * 4


def test_a_modulus_in_gpa_is_refused():
    with pytest.raises(InputError, match="is in MPa"):
        read("100\n", unit="microstrain", modulus=210)


def test_a_long_file_comes_in_chunks_and_keeps_late_decimals(monkeypatch):
    monkeypatch.setattr(history, "CHUNK_SAMPLES", 30_000)
    text = "t,stress\n" + "".join(f"{i},{i % 7}\n" for i in range(110_000)) + "110000,2.6\n"
    table = read_history(Upload("h", text.encode()))
    chunks = list(table.chunks())
    assert max(map(len, chunks)) < 45_000
    assert np.concatenate(chunks).tolist() == [i % 7 for i in range(110_000)] + [2.6]
    assert sum(map(len, table.chunks())) == 110_001
    with pytest.raises(InputError, match="line 110003"):
        read(text + "110001,nan\n110002,1\n")


@given(
    samples=st.lists(st.floats(-1e6, 1e6), min_size=1, max_size=40),
    form=st.sampled_from([("{1}", "."), ("{0},{1}", "."), ("{0};{1}", ","), ("{0}\t{1}\t", "."), (" {0}  {1}", ",")]),
    block_bytes=st.sampled_from([7, 50, 2**16]),
)
def test_every_sample_comes_back_exactly_whatever_the_block_size(samples, form, block_bytes):
    row, mark = form
    lines = [row.format("time", "stress[MPa]")] + [
        row.format(i, f"{x:.17e}".replace(".", mark)) for i, x in enumerate(samples)
    ]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text_files, "BLOCK_BYTES", block_bytes)
        assert read("\r\n".join(lines)) == samples
