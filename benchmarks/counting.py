"""`check` of a long history, against other counters plus the same Miner sum, in one run.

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
            start = time.perf_counter()
            results[index] = run()
            times[index] = min(times[index], time.perf_counter() - start)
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


def check_noise(size):
    history = noise(size)
    (ours, theirs), _ = race(5, partial(count_chunks, [history]), partial(pylife_ranges, history))
    print(f"Counting alone, pyLife: {ours:.3f} s against {theirs:.3f} s, {theirs / ours:.1f} times as fast")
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


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=10_000_000, help="length of the noisy history")
    size = parser.parse_args().samples
    print(f"{size:,} noisy samples; {size // 20:,} in each nested history")
    return int(not all([*check_noise(size), *check_hard_histories(size // 20), *check_memory(10 * size)]))


if __name__ == "__main__":
    sys.exit(main())
