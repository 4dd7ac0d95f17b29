from array import array
from collections import deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from kb_engine import InputError
from kb_engine.counting import count_chunks, count_cycles

HISTORY = [0, 120, 20, 100, 0]
EXPECTED = [{"stress_range": 120, "mean": 60, "count": 1}, {"stress_range": 80, "mean": 60, "count": 1}]


@pytest.mark.parametrize(
    "wrap",
    [
        tuple,
        iter,
        deque,
        np.ma.array,
        lambda values: array("h", values),
        lambda values: map(Decimal, values),
        lambda values: map(Fraction, values),
        lambda values: [[value] for value in values],
        lambda values: np.array(values)[:, None],
        lambda values: list(np.array(values)[:, None]),
        lambda values: np.repeat(np.array(values, float), 2)[::2],
        *(lambda values, kind=kind: np.array(values, kind) for kind in ("i1", "u1", "u8", "f2", ">f8", "g", "O")),
    ],
)
def test_any_column_of_numbers_is_read(wrap):
    assert count_cycles(wrap(HISTORY)).to_dict()["cycles"] == EXPECTED


def test_pandas_objects_count_as_their_values():
    pandas = pytest.importorskip("pandas")
    series = pandas.Series(HISTORY, index=[0.5, 0.1, 2.0, 1.0, 0.0])
    for history in (series, series.to_frame(), series.astype("Float64")):
        assert count_cycles(history).to_dict()["cycles"] == EXPECTED
    with pytest.raises(InputError, match="sample 2 "):
        count_cycles(pandas.Series([1, None, 3], dtype="Int64"))


def test_small_integers_do_not_wrap_round():
    assert count_cycles(np.array([-128, 127], np.int8)).largest_range == 255


def test_the_input_is_left_alone():
    history = np.array(HISTORY, float)
    count_cycles(history, "repeating")
    assert history.tolist() == HISTORY
    assert history.flags.writeable


@pytest.mark.parametrize(
    "bad", [np.nan, np.inf, -np.inf, None, "9", True, np.True_, 2j, [1, 2], 10**400, 1e308, np.ma.masked]
)
def test_a_bad_sample_is_named(bad):
    with pytest.raises(InputError, match="sample 4 "):
        count_cycles([0, 5, 1, bad, 9, -3])
    with pytest.raises(InputError, match="sample 70004 "):
        count_chunks([np.zeros(70_000), [], [0, 5], [1, bad]])


@pytest.mark.parametrize(
    ("history", "message"),
    [
        ([], "empty"),
        (np.empty(0), "empty"),
        (np.append(np.zeros(100_000), np.nan), "sample 100001 is nan"),
        (np.ma.array([1, 2, 3], mask=[0, 1, 0]), "sample 2 is masked"),
        (np.array([True, False]), "sample 1 is True"),
        (np.array(["1", "2"]), "sample 1 is '1'"),
        (np.array([1j, 2]), "sample 1 is 1j"),
        (np.array([1, 2], "m8[ns]"), "sample 1 "),
        (np.zeros((5, 2)), "one column"),
        *((value, "list or array") for value in (5, np.float64(5), None, "123", b"123", {1, 2}, {0: 1})),
    ],
)
def test_what_is_not_a_history_is_refused(history, message):
    with pytest.raises(InputError, match=message):
        count_cycles(history)


@pytest.mark.parametrize("residue", ["reservoir", None, ["repeating"]])
def test_an_unknown_residue_is_refused(residue):
    with pytest.raises(InputError, match=r"residue: .*Valid: half_cycles, repeating"):
        count_cycles(HISTORY, residue)


@pytest.mark.parametrize("chunks", [np.zeros((5, 2)), HISTORY, None])
def test_chunks_must_be_a_series_of_arrays(chunks):
    with pytest.raises(InputError, match="list or"):
        count_chunks(chunks)
