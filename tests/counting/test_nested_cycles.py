"""Ring-downs, beats and the like, against a plain four-point loop."""

import tracemalloc
from collections import Counter
from itertools import pairwise, product

import numpy as np
import pytest

from kb_engine.counting import closing, count_chunks, count_cycles, pieces, samples, store

RESIDUES = ["half_cycles", "repeating"]


def four_point_loop(history):
    """The ends of the whole cycles, and the open reversals."""
    whole, stack = [], []
    for stress in history:
        if stack and stress == stack[-1]:
            continue
        if len(stack) > 1 and (stress > stack[-1]) == (stack[-1] > stack[-2]):
            stack.pop()
        stack.append(stress)
        while len(stack) > 3:
            a, b, c, d = stack[-4:]
            if min(b, c) < min(a, d) or max(b, c) > max(a, d):
                break
            whole.append((b, c))
            del stack[-3:-1]
    return whole, stack


def expected(history, residue):
    history = [float(stress) for stress in history]
    if residue == "repeating":
        top = history.index(max(history))
        history = history[top:] + history[: top + 1]
    whole, unclosed = four_point_loop(history)
    found = Counter()
    for ends, count in ((whole, 1), (pairwise(unclosed), 0.5)):
        for start, end in ends:
            found[abs(start - end), (start + end) / 2] += count
    return found


def rows(cycles):
    return sorted(zip(cycles.ranges.tolist(), cycles.means.tolist(), cycles.counts.tolist(), strict=True))


def totals(cycles):
    found = Counter()
    for stress_range, mean, count in rows(cycles):
        found[stress_range, mean] += count
    return found


def envelope(rng, size):
    """Straight lines between a few random levels, which are often equal."""
    corners = rng.integers(2, 12)
    return np.interp(np.arange(size), np.sort(rng.uniform(0, size, corners)), rng.integers(1, 8, corners))


def nested_history(rng, size):
    """Peaks and valleys that follow their own envelopes, with or without drift, spikes, ties and plateaus."""
    peaks = envelope(rng, size)
    valleys = -peaks if rng.random() < 0.4 else -envelope(rng, size)
    history = np.where(np.arange(size) % 2 == rng.integers(2), peaks, valleys)
    history += np.linspace(0, rng.choice([0, 0, -9, 9]), size)
    history[rng.integers(size, size=rng.integers(3))] = rng.choice([-20, 20])
    if rng.random() < 0.5:
        history = np.round(history * rng.choice([1, 4, 30]))
    if rng.random() < 0.3:
        history = history.repeat(rng.integers(1, 4, size))
    # Tiny stresses, huge ones, and ones that differ only in their last bits.
    scale, offset = [(1, 0), (1, 0), (1e-310, 0), (1e295, 0), (1e-14, 1)][rng.integers(5)]
    return history * scale + offset


@pytest.mark.parametrize("residue", RESIDUES)
@pytest.mark.parametrize("seed", range(4))
def test_nested_histories_are_exact_however_they_are_cut(seed, residue):
    rng = np.random.default_rng(seed)
    for _ in range(60):
        history = nested_history(rng, rng.integers(4, 400))
        in_one_piece = count_cycles(history, residue)
        assert totals(in_one_piece) == expected(history, residue)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(samples, "BLOCK_SAMPLES", rng.integers(1, 200))
            patch.setattr(pieces, "_FEW_POINTS", rng.integers(3, 12))
            patch.setattr(pieces, "_PIECE_POINTS", rng.integers(3, 60))
            patch.setattr(closing, "_WORTHWHILE_SHARE", rng.choice([0.1, 9]))
            cuts = np.sort(rng.integers(len(history), size=rng.integers(8)))
            counted = count_chunks(np.split(history, cuts), residue)
        # Row for row, so a whole cycle has not become two halves either.
        assert rows(counted.cycles()) == rows(in_one_piece)


def test_merges_are_exact_for_every_pattern_of_ties(monkeypatch):
    monkeypatch.setattr(closing, "_WORTHWHILE_SHARE", 9)
    for peaks, valleys in product(product([2, 3, 4], repeat=4), product([0, 1], repeat=4)):
        history = np.column_stack((peaks, valleys)).ravel()
        for variant in (history, -history):
            assert totals(count_cycles(variant)) == expected(variant, "half_cycles")


def long_histories(size):
    step = np.arange(size)
    swing = (-1.0) ** step
    ring_down = (size - step) * swing
    lorry, since = np.divmod(step, 301)
    lorries = np.random.default_rng(3).uniform(10, 100, size)[lorry] * np.exp(-since / 90) * np.cos(2.5 * since)
    return {
        "lorries": lorries,
        "quantised lorries": np.round(lorries),
        "nested beats": np.sin(step / 40) * np.sin(step / 9000) * swing,
        "ring-down and ring-up": np.concatenate((ring_down, -1.1 * ring_down[::-3])),
        "spike and ring-up": np.append([3 * size, -3 * size], ring_down[::-1]),
        "rising peaks over a dome of valleys": np.where(step % 2, step + 1.0, -np.abs(step - size / 3)),
        "drift": step + 5 * swing,
    }


@pytest.mark.parametrize("residue", RESIDUES)
@pytest.mark.parametrize("name", long_histories(4))
def test_long_nested_histories_are_exact_in_few_rounds(name, residue, monkeypatch):
    rounds = []
    closing_pairs = closing._closing_pairs

    def record_round(points):
        rounds.append(len(points))
        return closing_pairs(points)

    monkeypatch.setattr(closing, "_closing_pairs", record_round)
    history = long_histories(140_000)[name]
    assert totals(count_cycles(history, residue)) == expected(history, residue)
    assert sum(rounds) < 12 * len(history)


@pytest.mark.parametrize("ending", [[], [1e7, -1e7]])
def test_a_ring_down_takes_little_more_memory_than_its_reversals(ending, monkeypatch):
    monkeypatch.setattr(samples, "BLOCK_SAMPLES", 5000)
    monkeypatch.setattr(pieces, "_FEW_POINTS", 500)
    monkeypatch.setattr(pieces, "_PIECE_POINTS", 5000)
    monkeypatch.setattr(store, "PIECE_CYCLES", 5000)
    monkeypatch.setattr(store, "MEMORY_CYCLES", 5000)
    history = np.arange(1e6, 0, -1)
    history[::2] *= -1
    tracemalloc.start()
    count_chunks([history, ending])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.3 * history.nbytes
