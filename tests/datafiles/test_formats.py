"""Formats that identify themselves."""

import bz2
import gzip
import pickle
import re
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from datafiles.file_samples import (
    KSI,
    SIGNAL,
    blocks,
    catman,
    history,
    lvm,
    markov,
    mat,
    npy,
    openfast,
    samples,
    saved,
    spectrum,
    tdms,
    toa5,
    unread,
    xls,
    xlsx,
)

from kb_engine import InputError
from kb_engine.datafiles import limits, read_history
from kb_engine.datafiles import text as text_files
from kb_engine.datafiles.formats import arrays, extras

GAUGE = ("Run", "Web", SIGNAL, {"unit_string": "MPa"})
STATED = {
    "toa5": toa5(),
    "toa5 saved with semicolons": toa5().replace('"', "").replace(",", ";").replace(".", ","),
    "toa5 saved as a workbook": xlsx([line.replace('"', "").split(",") for line in toa5().splitlines()]),
    "lvm": lvm(),
    "lvm without times": lvm(x_columns="No", mark=","),
    "lvm with times for each channel": lvm(x_columns="Multi"),
    "lvm with commas": lvm(separator=","),
    "lvm in segments": lvm([SIGNAL[:3], SIGNAL[3:]]),
    "lvm with a special block": lvm().replace(
        "0.300", "***Start_Special***\r\n1\t2\t999\r\n***End_Special***\r\n0.300"
    ),
    "lvm with every cell quoted": re.sub("[^\t\r\n]+", r'"\g<0>"', lvm()),
    "catman": catman(),
    "catman with every cell quoted": re.sub(b"[^\t\r\n]+", rb'"\g<0>"', catman()),
    "catman with semicolons": catman(separator=";"),
    "tdms": tdms(("Run", "Air", [18.0] * 5, {"unit_string": "°C"}), GAUGE),
    "npy records": npy(np.array(list(enumerate(SIGNAL)), dtype=[("time", "i4"), ("stress_MPa", "f4")])),
    "mat": mat(t=np.arange(8) / 10, stress_MPa=SIGNAL, rate=10),
    "mat with a structure": mat(packed=False, run={"stress_MPa": np.array([SIGNAL]).T, "site": "Pier 3"}),
}


@pytest.mark.parametrize("block_bytes", [40, 2**16])
@pytest.mark.parametrize("name", STATED)
def test_a_file_that_states_its_unit_is_read_quietly(name, block_bytes, monkeypatch):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", block_bytes)
    monkeypatch.setattr(arrays, "CHUNK_ROWS", block_bytes // 13)
    values, table = history(STATED[name])
    assert values == SIGNAL
    assert (table.assumptions, table.warnings, any(unread(table).values())) == ((), (), False)


@pytest.mark.parametrize("separator", ["\t", " "])
def test_openfast_moments_need_their_factor(separator):
    with pytest.raises(InputError, match=r"TwrBsMyt.*each kN m.*--to-stress"):
        samples(openfast(separator=separator), column="TwrBsMyt")
    assert samples(openfast(separator=separator), to_stress=0.01) == pytest.approx(SIGNAL)


def test_a_formats_unit_is_honoured():
    assert samples(toa5(unit="microstrain"), modulus=2e5) == pytest.approx([x / 5 for x in SIGNAL])
    assert samples(lvm(unit="ksi")) == pytest.approx([x * KSI for x in SIGNAL])
    assert samples(lvm(unit="Newtons"), to_stress=2) == [2 * x for x in SIGNAL]


def test_tdms_scaling_is_applied_and_groups_are_told_apart():
    scale = {"NI_Number_Of_Scales": 1, "NI_Scale[0]_Scale_Type": "Linear", "unit_string": "MPa"}
    scale |= {"NI_Scale[0]_Linear_Slope": 2.0, "NI_Scale[0]_Linear_Y_Intercept": 1.0}
    content = tdms(GAUGE, ("Again", "Web", SIGNAL[:6], scale))
    with pytest.raises(InputError, match=r"Again/Web.*Run/Web.*--column"):
        samples(content)
    assert samples(content, column="Again/Web") == [2 * x + 1 for x in SIGNAL[:6]]
    with pytest.raises(InputError, match="cannot be scaled"):
        samples(tdms(("Run", "Web", SIGNAL, scale | {"NI_Scale[0]_Scale_Type": "Novel"})))


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (toa5(sampling="Avg"), "means over each interval"),
        (catman(stated=500), "states 500 samples, but 8"),
        (tdms(GAUGE)[:-12], "cut off"),
    ],
    ids=["averages", "catman", "tdms"],
)
def test_what_a_file_lacks_is_warned_of(content, warning):
    assert warning in " ".join(history(content)[1].warnings)


def test_a_slower_channel_ends_early():
    assert samples(catman().replace(b"-7,000", b"").replace(b"48,000", b"")) == SIGNAL[:-2]
    with pytest.raises(InputError, match="sample is missing"):
        samples(catman().replace(b"-7,000", b""))


@pytest.mark.parametrize(
    "array",
    [
        np.array(SIGNAL),
        np.array(SIGNAL, ">f4"),
        np.array([SIGNAL]),
        np.asfortranarray([range(8), SIGNAL]).T,
        np.array([range(8), SIGNAL]),
    ],
)
def test_npy_from_a_file_or_an_upload(array, tmp_path):
    np.save(tmp_path / "h.npy", array)
    assert np.concatenate(list(read_history(tmp_path / "h.npy").chunks())).tolist() == SIGNAL
    values, table = history(npy(array))
    assert values == SIGNAL
    assert "taken as MPa" in " ".join(table.assumptions)


def test_an_array_may_hold_a_spectrum():
    array = np.array([[80.1, 500], [40, 9000], [20, 70_000]], dtype="f4")
    assert blocks(npy(array), stress_is="range") == [(80.1, 500), (40, 9000), (20, 70_000)]


def test_matlab_variables_that_are_not_read():
    cells = np.array([np.arange(3.0), np.arange(5.0)], dtype=object)
    assert unread(history(mat(stress=SIGNAL, runs=cells, rate=5))[1]) == {"variable runs": True, "variable rate": False}
    with pytest.raises(InputError, match="mentions 'ksi'"):
        samples(mat(gauge=SIGNAL, unit="ksi"))


def test_a_markov_file():
    table = spectrum(markov(), to_stress=0.02)
    assert [it.tolist() for it in (table.ranges, table.means, table.counts)] == [
        [20, 60, 60],
        [-10, -10, 10],
        [7, 0.5, 2],
    ]
    assert table.assumptions == ()
    with pytest.raises(InputError, match="2 rows of ranges, but its header states 3"):
        spectrum(markov(stated=3), to_stress=0.02)


def zipped(part):
    def write(stream):
        with zipfile.ZipFile(stream, "w") as archive:
            archive.writestr(part, "1")

    return saved(write)


REFUSED = {
    "NAN.*missing": toa5([1, '"NAN"', 2]),
    "ends within its header": toa5()[:60],
    "time is repeated": toa5().replace("00.05", "00.00"),
    "other channels or units": lvm([SIGNAL, SIGNAL]).replace("MPa", "ksi", 1),
    "no line of channel names": lvm().replace("X_Value", "x"),
    "does not name the 3 channels": catman().replace(b"CHANNELS: 2", b"CHANNELS: 3"),
    "header is not complete": catman()[:40],
    "Give it as a `spectrum`": markov(),
    "logger's file with its header": xlsx([line.split("\t") for line in lvm().splitlines()]),
    "Python objects": npy(np.array([{}, 1], dtype=object)),
    "complex numbers": npy(np.array([1j, 2])),
    "3 dimensions": npy(np.ones((2, 2, 2))),
    "shorter than its header": npy(np.ones(9))[:-8],
    "a second array": npy(np.ones(9)) * 2,
    "row 2.*sample is missing": npy(np.array([1, np.nan, 2])),
    "not a readable MATLAB": mat(stress=SIGNAL)[:-20],
    "no vector or matrix": mat(rate=5),
    "not a readable TDMS": b"TDSm\x0e\0\0\0" + b"\x69\x12\0\0" + b"\x08\0\0\0\0\0\0\0" * 2 + b"\xff" * 8,
    "is compressed": gzip.compress(b"1\n2\n"),
    "compressed. Unpack": bz2.compress(b"1\n2\n"),
    "pickle": pickle.dumps(SIGNAL),
    "MATLAB 7.3.*-v7": b"MATLAB 7.3 MAT-file" + bytes(600),
    "HDF5": b"\x89HDF\r\n\x1a\n" + bytes(60),
    "TOB.*TOA5": b'"TOB1","Pier 3"\r\n' + bytes(60),
    "HTML": b"<html><table><tr><td>1</td></tr></table></html>",
    "npz": saved(lambda stream: np.savez(stream, SIGNAL)),
    "xlsb": zipped("xl/workbook.bin"),
    "Word document": zipped("word/document.xml"),
    "zip archive": zipped("log.csv"),
    "binary file of a kind": np.array(SIGNAL).tobytes(),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_true_cause(cause):
    with pytest.raises(InputError, match=f"^f.*{cause}"):
        samples(REFUSED[cause])


@pytest.mark.parametrize("content", [tdms(GAUGE), mat(stress=SIGNAL), xls([[1]])], ids=["tdms", "mat", "xls"])
def test_a_missing_library_is_named(content, monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda module: None)
    with pytest.raises(InputError, match=r'pip install "fatigue-kb\[formats\]"'):
        samples(content)


@pytest.mark.parametrize(
    ("limit", "value", "content"),
    [
        ("WHOLE_FILE_BYTES", 10_000, mat(stress=np.zeros(10_000))),
        ("WHOLE_FILE_BYTES", 100, xls([[1]])),
        ("MATLAB_SECONDS", 0.001, mat(stress=SIGNAL)),
        ("HISTORY_SAMPLES", 7, npy(np.array(SIGNAL))),
        ("HISTORY_SAMPLES", 7, tdms(GAUGE)),
        ("COLUMNS", 2, npy(np.ones((9, 3)))),
        ("COLUMNS", 2, lvm()),
        ("MERGED_RANGES", 1, xlsx([["a", None], ["b", None], [1]], [(0, 0, 0, 1), (1, 0, 1, 1)])),
    ],
    ids=range(8),
)
def test_limits(limit, value, content, monkeypatch):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match="limit"):
        samples(content)


def test_a_case_without_files_loads_no_reader():
    script = (
        "import sys, kb_engine;"
        "kb_engine.check({'code': 'bsk', 'joint': {'category': 63}, 'design': {'safety_class': 1},"
        "'loading': {'stress_range': 50, 'cycles': 1e6}}); import kb_engine.loading.counted;"
        "print('kb_engine.datafiles.table' in sys.modules, end=' '); import kb_engine.tables;"
        "print({'scipy', 'nptdms', 'xlrd', 'pandas', 'openpyxl'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False set()"
