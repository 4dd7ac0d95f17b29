"""A batch from CSV to Parquet, against a plain DuckDB copy of the same file in one run.

Run `python benchmarks/batch.py`; it exits with 1 if a target is missed or a sampled row differs from `check`.
"""

import argparse
import math
import random
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import duckdb

import kb_engine

CASE = {
    "code": "en1993-1-9",
    "joint": {
        "attached_to": "girder",
        "end_shape": "square",
        "throat": 8,
        "end_weld": "transverse",
        "cover_plate_thickness": 15,
        "weld_sides": "both",
        "weld_cap": "flush",
        "ndt": True,
        "flat_position": True,
        "member": "plate",
        "cope_holes": False,
    },
    "design": {"assessment_method": "damage_tolerant", "consequence": "high"},
}
TYPES = ["transverse_attachment", "longitudinal_attachment", "cruciform", "cover_plate_end", "transverse_butt"]
PENETRATIONS = ["none", "none", "none", "none", "full"]
THICKNESSES = [10, 12, 16, 20, 25, 30, 40, 60]
LENGTHS = [20, 45, 55, 70, 80]
JOINTS = len(TYPES) * len(THICKNESSES) * len(LENGTHS)
TIMES_A_COPY, MOST_BYTES, TIMES_FOR_TEN, TIMES_PLAIN_ROWS = 5, 2e9, 12, 5
MODEL_ROWS = 2000
STIFFENER = {
    "code": "en1993-1-9",
    "joint": {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 30, "weld_quality": "WB"},
    "design": {"assessment_method": "safe_life", "consequence": "high", "safety_class": 2},
}
SPECTRUM = {"standard_spectrum": {"kappa": 0.5, "max_stress_range": 100, "cycles": 2e6}}
LORRIES = {
    "traffic": {
        "model": "flm4",
        "traffic_category": 2,
        "traffic_mix": "long_distance",
        "influence_line": {"span_m": 30, "section_modulus": 5e7},
    },
    "period_years": 100,
}
# Each with the range from which a column's values are drawn.
MODELS = {
    "plain rows": (STIFFENER, {"stress_range": (10, 100), "cycles": (1e4, 5e6)}),
    "a standard spectrum": (
        STIFFENER | {"code": "bsk", "loading": SPECTRUM},
        {"max_stress_range": (50, 300), "kappa": (0, 1), "cycles": (1e4, 1e8)},
    ),
    "a span for each row": (STIFFENER | {"loading": LORRIES}, {"span_m": (8, 60), "section_modulus": (2e7, 9e7)}),
}


def write_table(path, rows, *, own_thickness=False):
    """Joints in no order, each row with its own stress and cycles."""
    jitter = " + hash(i, 4) % 1000000 / 1e6" if own_thickness else ""
    duckdb.execute(
        f"""COPY (
            SELECT 'W' || i AS id, {TYPES}[joint % 5 + 1] AS type, {PENETRATIONS}[joint % 5 + 1] AS penetration,
                {THICKNESSES}[joint // 5 % 8 + 1]{jitter} AS thickness, {LENGTHS}[joint // 40 + 1] AS attachment_length,
                round(10 + hash(i * 7 + 1) % 9000 / 100, 2) AS stress_range, 10000 + hash(i * 7 + 2) % 5000000 AS cycles
            FROM (SELECT i, (hash(i * 7) % {JOINTS})::INTEGER AS joint FROM range({rows}) AS numbers(i))
        ) TO '{path}'"""
    )
    return path


def model_runs(folder):
    """Short tables in which every row has its own numbers."""
    runs, dice = {}, random.Random(1)
    for index, (name, (case, spans)) in enumerate(MODELS.items()):
        spans = spans | {"thickness": (8, 40)}
        rows = (",".join(f"{dice.uniform(*span):.6g}" for span in spans.values()) for _ in range(MODEL_ROWS))
        table = folder / f"model-{index}.csv"
        table.write_text("\n".join([",".join(spans), *rows]))
        runs[name] = partial(kb_engine.batch, table, case, table.with_suffix(".parquet"))
        counts = runs[name]().counts
        assert counts["pass"] + counts["fail"] == MODEL_ROWS, (name, counts)
    return runs


def plain_copy(table, output):
    with duckdb.connect() as connection:
        connection.execute("SET enable_progress_bar = false")
        connection.execute(f"COPY (FROM read_csv('{table}')) TO '{output}' (FORMAT parquet)")


def best_times(runs, rounds):
    """Taken in turn, so that other work on the machine falls on all alike."""
    best = dict.fromkeys(runs, math.inf)
    for _ in range(rounds):
        for name, run in runs.items():
            start = time.perf_counter()
            run()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


def peak_bytes(table, output):
    """Of a process of its own. It is read from /proc, as ru_maxrss would count this process too."""
    script = f"import kb_engine; kb_engine.batch({str(table)!r}, {CASE!r}, {str(output)!r})\n"
    script += "print(next(line.split()[1] for line in open('/proc/self/status') if line.startswith('VmHWM')))"
    return 1024 * int(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)


def sample_agrees(output):
    names = ("type", "penetration", "thickness", "attachment_length")
    sample = duckdb.execute(
        f"SELECT {', '.join(names)}, stress_range, cycles, outcome, utilisation FROM '{output}' USING SAMPLE 100 ROWS"
    )
    for *facts, stress_range, cycles, outcome, utilisation in sample.fetchall():
        joint = CASE["joint"] | dict(zip(names, facts, strict=True))
        result = kb_engine.check({**CASE, "joint": joint, "loading": {"stress_range": stress_range, "cycles": cycles}})
        if result.outcome != outcome or not math.isclose(result.governing.utilisation, utilisation, rel_tol=1e-9):
            return False
    return True


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--larger", action="store_true", help="also time ten times --rows")
    arguments = parser.parse_args()
    duckdb.execute("SET enable_progress_bar = false")
    with tempfile.TemporaryDirectory() as name:
        folder, rows = Path(name), arguments.rows
        tables = {
            "batch": write_table(folder / "batch.csv", rows),
            "a tenth of the rows": write_table(folder / "tenth.csv", rows // 10),
            "a thickness for each row": write_table(folder / "own.csv", rows, own_thickness=True),
        }
        if arguments.larger:
            tables["ten times the rows"] = write_table(folder / "larger.csv", rows * 10)
        runs = {"plain copy": partial(plain_copy, tables["batch"], folder / "copy.parquet")}
        runs |= {name: partial(kb_engine.batch, it, CASE, it.with_suffix(".parquet")) for name, it in tables.items()}
        print(f"{rows:,} rows over {JOINTS} joints: {runs['batch']().tally}")
        best = best_times(runs, arguments.rounds)
        for name, seconds in best.items():
            print(f"{name:26}{seconds:7.2f} s{seconds / best['plain copy']:7.1f} × the copy")
        figures = [
            ("times a plain copy", best["batch"] / best["plain copy"], TIMES_A_COPY),
            ("times the time of a tenth", best["batch"] / best["a tenth of the rows"], TIMES_FOR_TEN),
        ]
        if arguments.larger:
            figures.append(("times the time for ten times", best["ten times the rows"] / best["batch"], TIMES_FOR_TEN))
        short = best_times(model_runs(folder), arguments.rounds)
        plain = short.pop("plain rows")
        figures += [(f"times plain rows, with {name}", it / plain, TIMES_PLAIN_ROWS) for name, it in short.items()]
        if sys.platform == "linux":
            figures.append(
                ("GB at the peak", peak_bytes(tables["batch"], folder / "x.parquet") / 1e9, MOST_BYTES / 1e9)
            )
        agrees = all(sample_agrees(table.with_suffix(".parquet")) for table in tables.values())
    for what, figure, most in figures:
        print(f"{'met   ' if figure <= most else 'MISSED'} {figure:.2f} {what} (at most {most:g})")
    print(f"Sampled rows {'equal' if agrees else 'DIFFER FROM'} check.")
    return 0 if agrees and all(figure <= most for _, figure, most in figures) else 1


if __name__ == "__main__":
    sys.exit(main())
