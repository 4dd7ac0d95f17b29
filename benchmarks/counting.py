"""Counting alone and the whole `check` of long histories, against other counters, in one run and by CPU time.

Needs the `bench` extra. Run `python benchmarks/counting.py`; it exits with 1 if a target is missed or a sum differs.
"""

import argparse
import math
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import duckdb
import fatpack
import numpy as np
import rainflow
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

import kb_engine
from kb_engine.counting import count_chunks

# EN 1993-1-9 detail category 71: slope 3 to the knee at 5e6 cycles, then slope 5 to the cut-off at 1e8.
KNEE = 71 * (2 / 5) ** (1 / 3)
CUT_OFF = KNEE * (5 / 100) ** (1 / 5)
FATPACK_LEVELS = 2**20
"""fatpack bins the stresses; this many levels bring its damage within 1e-4 of the exact sum."""


def miner_sum(ranges, count):
    ratio = ranges / KNEE
    damage = np.where(ratio >= 1, ratio**3, ratio**5)
    return float(np.sum(damage * (ranges >= CUT_OFF) * count)) / 5e6


def product_damage(history):
    """The whole check, trace included."""
    case = {"code": "en1993-1-9", "joint": {"category": 71, "yield_strength": 460}, "design": {"gamma_Mf": 1}}
    return kb_engine.check({**case, "loading": {"history": history}}).governing.damage


def pylife_ranges(history):
    detector = FourPointDetector(recorder=LoopValueRecorder()).process(history)
    whole = np.abs(np.asarray(detector.recorder.values_from) - np.asarray(detector.recorder.values_to))
    return whole, np.abs(np.diff(detector.residuals))


def pylife_damage(history):
    whole, halves = pylife_ranges(history)
    return miner_sum(whole, 1.0) + miner_sum(halves, 0.5)


def fatpack_damage(history):
    reversals, _ = fatpack.find_reversals(history, k=FATPACK_LEVELS)
    cycles, residue = fatpack.find_rainflow_cycles(reversals)
    return miner_sum(np.abs(cycles[:, 1] - cycles[:, 0]), 1.0) + miner_sum(np.abs(np.diff(residue)), 0.5)


def rainflow_damage(values):
    ranges, counts = np.array([(cycle[0], cycle[2]) for cycle in rainflow.extract_cycles(values)]).T
    return miner_sum(ranges, counts)


def noise(size, seed=1):
    return np.random.default_rng(seed).normal(0, 30, size)


def ring_downs(size, *, length, period):
    """A bridge after each lorry, with varied gaps, amplitudes and damping. Length and period are in samples."""
    rng = np.random.default_rng(2)
    lengths = rng.integers(length // 2, 3 * length // 2, 2 * size // length + 1)
    lorry = np.repeat(np.arange(len(lengths)), lengths)[:size]
    since = np.arange(size) - (np.cumsum(lengths) - lengths)[lorry]
    amplitude = rng.uniform(10, 100, len(lengths))[lorry]
    decay = rng.uniform(2, 6, len(lengths))[lorry] / length
    return amplitude * np.exp(-decay * since) * np.cos(2 * np.pi * since / period)


def shapes(size):
    """Each history's name, its samples, and the least speed over pyLife's counter."""
    step = np.arange(size)
    lorries = ring_downs(size, length=2000, period=20)
    yield "noise", noise(size), 2
    yield "random walk", np.cumsum(noise(size)), 2
    yield "sine", 50 * np.sin(0.1 * step), 2
    yield "traffic with noise", lorries + noise(size) / 30, 2
    yield "quantised noise", np.round(noise(size) / 10), 2
    yield "quantised traffic", np.round(lorries + noise(size) / 100), 2
    yield "ring-downs", lorries, 1
    yield "ring-downs, 8 samples a cycle", ring_downs(size, length=500, period=8.3), 1
    yield "ring-downs, all reversals", ring_downs(size, length=200, period=2), 1
    yield "beats", 50 * (np.sin(step) + np.sin(1.001 * step)), 1
    yield "beats, all reversals", 100 * np.sin(0.001 * step) * (-1.0) ** step, 1
    # These only guard against a slow path.
    yield "a few long ring-downs", ring_downs(size, length=size // 5, period=20), 0.5
    yield "very short ring-downs, all reversals", ring_downs(size, length=20, period=2), 0.5
    yield "quantised ring-downs", np.round(10 * lorries), 0.5
    yield "ring-ups", lorries[::-1].copy(), 0.5
    yield "nested beats", 100 * np.sin(0.3 * step) * np.sin(3e-3 * step) * np.sin(3e-5 * step), 0.5
    yield "chirp", 50 * np.sin(step * (step / size)), 0.5
    yield "sine, 6 samples a cycle", 50 * np.sin(step), 0.5


def hard_histories(size):
    """Deeply nested cycles, on which repeated whole-array passes alone would take quadratic time."""
    step = np.arange(size)
    ring_down = np.linspace(100, 1, size) * (-1.0) ** step
    return {
        "ring-down": ring_down,
        "ring-down and spike": np.append(ring_down, [300, -300]),
        "ring-up": ring_down[::-1].copy(),
        "spike and ring-up": np.append([300, -300], ring_down[::-1]),
        "beats": 50 * (np.sin(step) + np.sin(1.001 * step)),
        "beats, all reversals": 100 * np.sin(0.001 * step) * (-1.0) ** step,
    }


def race(rounds, *runs):
    """Each run's best time and its result, taking turns so that all meet the same load on the machine."""
    times, results = [math.inf] * len(runs), [None] * len(runs)
    for _ in range(rounds):
        for index, run in enumerate(runs):
            start = time.process_time()
            results[index] = run()
            times[index] = min(times[index], time.process_time() - start)
    return times, results


def report(line, met):
    print(f"{line}: {'ok' if met else 'MISSED'}", flush=True)
    return met


def compare(label, history, other, *, target, rounds, tolerance=1e-9):
    (ours, theirs), damages = race(rounds, partial(product_damage, history), other)
    agree = math.isclose(*damages, rel_tol=tolerance)
    sums = "sums agree" if agree else f"SUMS DIFFER {damages}"
    line = f"{label}: {ours:.3f} s against {theirs:.3f} s, {theirs / ours:.1f} times as fast (target {target}), {sums}"
    return report(line, agree and theirs / ours >= target)


def check_counting(size):
    for name, history, target in shapes(size):
        runs = partial(count_chunks, [history]), partial(pylife_ranges, history)
        (ours, theirs), (store, (whole, halves)) = race(9, *runs)
        # Cubes with no cut-off, so that the small cycles count too.
        our_sum = sum(np.sum(piece.counts * piece.ranges**3) for piece in store)
        agree = math.isclose(our_sum, np.sum(whole**3) + np.sum(halves**3) / 2, rel_tol=1e-12)
        agree = agree and store.total_cycles == len(whole) + len(halves) / 2
        line = f"Counting {name}, pyLife: {ours:.3f} s against {theirs:.3f} s, {theirs / ours:.1f} times as fast"
        line += f" (target {target}), {'counts agree' if agree else 'COUNTS DIFFER'}"
        yield report(line, agree and theirs / ours >= target)


def check_noise(size):
    history = noise(size)
    yield compare("Noise, pyLife", history, partial(pylife_damage, history), target=1.5, rounds=5)
    yield compare("Noise, fatpack", history, partial(fatpack_damage, history), target=25, rounds=2, tolerance=1e-4)


def check_hard_histories(size):
    longer = hard_histories(10 * size)
    for name, history in hard_histories(size).items():
        yield compare(f"{name}, rainflow", history, partial(rainflow_damage, history.tolist()), target=1, rounds=3)
        (short, long), _ = race(2, partial(product_damage, history), partial(product_damage, longer[name]))
        # Linear time gives 10 and quadratic 100; outgrowing the cache accounts for the margin.
        yield report(f"  10 times the samples take {long / short:.1f} times as long (limit 25)", long / short <= 25)


# Run in a process of its own, so that the peak is that of the check alone. Linux only.
FROM_FILE = """
import re, sys, kb_engine
case = {"code": "en1993-1-9", "joint": {"category": 71, "yield_strength": 460}, "design": {"gamma_Mf": 1}}
print(kb_engine.check({**case, "loading": {"history": sys.argv[1]}}).governing.damage)
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


def check_memory(size):
    history = noise(size)
    with tempfile.TemporaryDirectory() as folder, duckdb.connect() as connection:
        path = str(Path(folder) / "history.parquet")
        connection.register("samples", {"stress": history})
        connection.table("samples").write_parquet(path)
        damage, peak = subprocess.check_output([sys.executable, "-c", FROM_FILE, path], text=True).split()
    in_one_piece = kb_engine.count_cycles(history)
    agree = math.isclose(float(damage), miner_sum(in_one_piece.ranges, in_one_piece.counts), rel_tol=1e-9)
    line = f"{size:,} samples from Parquet: peak {int(peak) / 1000:.0f} MB (limit 1000)"
    yield report(f"{line}, damage {'as' if agree else 'NOT AS'} in one piece", agree and int(peak) < 1e6)


RING_DOWN = """
import re, sys, numpy, kb_engine
history = numpy.linspace(100, 1, int(sys.argv[1]))
history[::2] *= -1
case = {"code": "en1993-1-9", "joint": {"category": 71, "yield_strength": 460}, "design": {"gamma_Mf": 1}}
kb_engine.check({**case, "loading": {"history": history, "residue": sys.argv[2]}})
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


def check_ring_down_memory(size):
    """Nothing closes in a ring-down, so every reversal is held. The peak includes the history itself."""
    for residue in ("half_cycles", "repeating"):
        peak = int(subprocess.check_output([sys.executable, "-c", RING_DOWN, str(size), residue], text=True))
        yield report(f"Ring-down of {size:,} reversals, {residue}: peak {peak / 1000:.0f} MB (limit 1000)", peak < 1e6)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=10_000_000, help="length of the noisy history")
    size = parser.parse_args().samples
    print(f"{size:,} noisy samples; {size // 2:,} for counting alone; {size // 20:,} in each nested history")
    met = [
        *check_counting(size // 2),
        *check_noise(size),
        *check_hard_histories(size // 20),
        *check_memory(10 * size),
        *check_ring_down_memory(3 * size),
    ]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
