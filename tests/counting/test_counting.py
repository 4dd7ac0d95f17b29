import math
import tracemalloc
from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
import rainflow
from hypothesis import given, settings
from hypothesis import strategies as st

from kb_engine import InputError
from kb_engine.counting import Cycles, closing, count_chunks, count_cycles, pieces, samples, store

RESIDUES = ["half_cycles", "repeating"]
ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]  # The rainflow example of ASTM E1049.

# Differences of these values are exact, so `rainflow`, which compares rounded ranges, is a true oracle.
histories = st.one_of(
    st.lists(values, min_size=3, max_size=120)
    for values in (st.integers(0, 2), st.integers(-6, 6), st.integers(-(2**40), 2**40).map(lambda n: n / 2**30))
)


def merged(cycles):
    return {(row["stress_range"], row["mean"]): row["count"] for row in cycles.to_dict()["cycles"]}


def by_rainflow_package(history):
    found = Counter()
    for stress_range, mean, count, *_ in rainflow.extract_cycles(history):
        if stress_range:
            found[stress_range, mean] += count
    return dict(found)


def by_reservoir(history):
    """Fill the period between its highest peaks with water, then drain it from the lowest point, again and again."""
    top = history.index(max(history))
    ground = history[top:] + history[: top + 1]
    water = [ground[0]] * len(ground)
    found = Counter()
    while wet := [place for place in range(len(ground)) if water[place] > ground[place]]:
        drain = min(wet, key=ground.__getitem__)
        found[water[drain] - ground[drain], (water[drain] + ground[drain]) / 2] += 1
        for side in (range(drain, len(ground)), range(drain, -1, -1)):
            barrier = ground[drain]
            for place in side:
                barrier = max(barrier, ground[place])
                water[place] = min(water[place], barrier)
    return dict(found)


ORACLES = {"half_cycles": by_rainflow_package, "repeating": by_reservoir}


@pytest.mark.parametrize(
    ("history", "residue", "expected"),
    [
        (ASTM, "half_cycles", {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}),
        (ASTM, "repeating", {3: 1, 4: 1, 7: 1, 9: 1}),
        ([0, 10], "half_cycles", {10: 0.5}),
        ([0, 10], "repeating", {10: 1}),
        ([0, 10, 0], "half_cycles", {10: 1}),
        ([1, 2, 3, 4, 5], "half_cycles", {4: 0.5}),
        ([0, 100, 20], "half_cycles", {100: 0.5, 80: 0.5}),
        ([0, 100, 20], "repeating", {100: 1}),
        ([0, 5, 5, 1, 1, 3, 3, 4, 0], "half_cycles", {3: 1, 5: 1}),
        ([0, 1e-200, 0], "half_cycles", {1e-200: 1}),
    ],
)
def test_worked_examples(history, residue, expected):
    cycles = count_cycles(history, residue)
    assert {size: cycles.counts[cycles.ranges == size].sum() for size in cycles.ranges} == expected
    assert cycles.warnings == ()


@pytest.mark.parametrize("residue", RESIDUES)
@pytest.mark.parametrize(("history", "reason"), [([7], "one sample"), ([7, 7], "constant"), ([0] * 9, "constant")])
def test_no_cycles_gives_a_warning(history, reason, residue):
    cycles = count_cycles(history, residue)
    assert (merged(cycles), cycles.total_cycles, cycles.largest_range) == ({}, 0, 0)
    assert reason in cycles.warnings[0]
    assert count_chunks([history], residue).warnings == cycles.warnings


@pytest.mark.parametrize("residue", RESIDUES)
@settings(max_examples=200)
@given(histories)
def test_equals_an_independent_count(residue, history):
    cycles = count_cycles(history, residue)
    assert merged(cycles) == ORACLES[residue](history)
    assert set(cycles.counts) <= ({1} if residue == "repeating" else {0.5, 1})


@pytest.mark.parametrize("residue", RESIDUES)
@settings(max_examples=200)
@given(histories, st.lists(st.integers(0, 120), max_size=12), st.integers(1, 40), st.sampled_from([0.03, 2]))
def test_cuts_blocks_merges_and_spool_change_nothing(residue, history, cuts, size, share):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(samples, "BLOCK_SAMPLES", size)
        patch.setattr(pieces, "_FEW_POINTS", 3)
        patch.setattr(pieces, "_PIECE_POINTS", size + 2)
        patch.setattr(closing, "_WORTHWHILE_SHARE", share)
        patch.setattr(store, "PIECE_CYCLES", 3)
        patch.setattr(store, "MEMORY_CYCLES", 5)
        counted = count_chunks((history[a:b] for a, b in pairwise([0, *sorted(cuts), None])), residue)
    expected = ORACLES[residue](history)
    assert merged(counted.cycles()) == expected
    assert (counted.samples, counted.total_cycles) == (len(history), sum(expected.values()))
    assert counted.largest_range == max(history) - min(history)


@given(st.lists(st.floats(-1e300, 1e300), min_size=1, max_size=60), st.sampled_from(RESIDUES))
def test_one_sample_at_a_time_equals_one_piece_for_any_floats(history, residue):
    counted = count_chunks(([value] for value in history), residue)
    assert counted.cycles().to_dict() == count_cycles(history, residue).to_dict()


def long_histories(size=150_000):
    step = np.arange(size)
    noise = np.random.default_rng(1).normal(0, 30, size)
    ring_down = (size - step) * (-1.0) ** step
    return {
        "noise": noise,
        "coarse logger": np.round(noise / 20),
        "ring-down": ring_down,
        "ring-down and spike": np.append(ring_down, [3 * size, -3 * size]),
        "ring-up": ring_down[::-1],
        "beats": np.round(1e6 * (np.sin(step) + np.sin(1.002 * step))),
        "constant amplitude": np.concatenate(([-5], step % 2, [5])),
    }


@pytest.mark.parametrize("name", long_histories(4))
def test_long_histories_equal_the_rainflow_package(name):
    history = long_histories()[name]
    assert merged(count_cycles(history)) == by_rainflow_package(history.tolist())


@pytest.mark.parametrize("size", [1, 3])
def test_a_reader_may_reuse_its_buffer(size):
    def chunks():
        buffer = np.empty(size)
        for start in range(0, len(ASTM), size):
            buffer[:] = ASTM[start : start + size]
            yield buffer

    assert merged(count_chunks(chunks()).cycles()) == by_rainflow_package(ASTM)


def test_a_spooled_store_bounds_its_memory_and_can_be_read_twice_at_once(monkeypatch):
    monkeypatch.setattr(store, "PIECE_CYCLES", 10_000)
    monkeypatch.setattr(store, "MEMORY_CYCLES", 20_000)
    monkeypatch.setattr(samples, "BLOCK_SAMPLES", 50_000)
    history = np.random.default_rng(2).normal(size=3_000_000)
    tracemalloc.start()
    counted = count_chunks([history])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 16 * counted.total_cycles / 4
    for first, second in zip(counted, counted, strict=True):
        assert 0 < len(first.ranges) <= 10_000
        assert np.array_equal(first.ranges, second.ranges)
    whole = count_cycles(history)
    assert math.isclose(sum(piece.counts @ piece.ranges**3 for piece in counted), whole.counts @ whole.ranges**3)


def test_a_missing_temporary_folder_is_explained(monkeypatch, tmp_path):
    monkeypatch.setattr(store, "MEMORY_CYCLES", 1)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "missing"))
    with pytest.raises(InputError, match="TMPDIR"):
        count_chunks([ASTM])


def test_to_dict_merges_and_sorts():
    assert count_cycles([0, 2, 0, 2, 0, 10, 8]).to_dict() == {
        "cycles": [
            {"stress_range": 10, "mean": 5, "count": 0.5},
            {"stress_range": 2, "mean": 1, "count": 2},
            {"stress_range": 2, "mean": 9, "count": 0.5},
        ],
        "residue": "half_cycles",
        "samples": 7,
        "total_cycles": 3,
        "warnings": [],
    }


def test_results_are_read_only():
    for cycles in (count_cycles(ASTM), *count_chunks([ASTM])):
        for array in (cycles.ranges, cycles.means, cycles.counts):
            assert array.dtype == np.float64
            with pytest.raises(ValueError, match="read-only"):
                array[0] = 1


def test_notebook_views_are_short_and_escaped():
    assert repr(count_cycles(ASTM)) == "<Cycles: 4 cycles from 9 samples, largest range 9, residue half_cycles>"
    page = Cycles(np.arange(1, 501), np.zeros(500), np.ones(500), "repeating", 1000, ("<script>",))._repr_html_()
    assert "&lt;script&gt;" in page
    assert "<td>500</td>" in page
    assert "20 largest of 500" in page
    assert page.count("<tr>") == 21
