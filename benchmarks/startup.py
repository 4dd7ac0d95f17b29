"""`check` and `query`, with a warm cache, against importing the libraries that the product stands on."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

RUNS = 15
ROOT = Path(__file__).parent.parent
SQL = "SELECT detail, title FROM details WHERE list_contains(categories, '71')"
COMMANDS = {
    "imports": ["-c", "import numpy, duckdb, pydantic, jsonschema, typer, ruamel.yaml"],
    "check": ["-m", "kb_engine", "check", "examples/bridge-stiffener.yaml"],
    "query": ["-m", "kb_engine", "query", SQL],
}
TARGETS = {"check": 1.5, "query": 2}


def processor_seconds() -> float:
    """Of the processes that have ended, and of theirs. Windows reports none."""
    times = os.times()
    return times.children_user + times.children_system


def measure(arguments: list[str]) -> tuple[float, float]:
    """Seconds on the clock, and on the processor."""
    clock, processor = time.perf_counter(), processor_seconds()
    subprocess.run([sys.executable, *arguments], cwd=ROOT, check=True, capture_output=True)
    return time.perf_counter() - clock, processor_seconds() - processor


def main() -> int:
    # The libraries come with their bytecode; an editable install may lack its own.
    for folder in ("kb_engine", "cli"):
        compileall.compile_dir(ROOT / folder, quiet=1)
    for arguments in COMMANDS.values():
        measure(arguments)
    # In turns, so that a change in the machine's load falls on all alike.
    rounds = [{name: measure(arguments) for name, arguments in COMMANDS.items()} for _ in range(RUNS)]
    clock = {name: median(times[name][0] for times in rounds) for name in COMMANDS}
    processor = {name: median(times[name][1] for times in rounds) for name in COMMANDS}
    print(f"imports {clock['imports']:.3f} s")
    missed = False
    for name, target in TARGETS.items():
        ratio = clock[name] / clock["imports"]
        line = f"{name} {clock[name]:.3f} s: {ratio:.2f} times (target: at most {target})"
        if processor["imports"]:
            line += f"; {processor[name] / processor['imports']:.2f} times in processor time"
        print(line)
        missed = missed or ratio > target
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
