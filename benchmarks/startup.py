"""`check` of an example, with a warm cache, against importing the libraries that the product stands on."""

import compileall
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

TARGET = 1.5
RUNS = 15
EXAMPLE = Path(__file__).parent.parent / "examples" / "bridge-stiffener.yaml"
IMPORTS = [sys.executable, "-c", "import numpy, duckdb, pydantic, jsonschema, typer, ruamel.yaml"]
CHECK = [str(Path(sys.executable).with_name("fatigue-kb")), "check", str(EXAMPLE)]


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> int:
    # The libraries come with their bytecode; an editable install may lack its own.
    for folder in ("kb_engine", "cli"):
        compileall.compile_dir(EXAMPLE.parent.parent / folder, quiet=1)
    seconds(CHECK)
    pairs = [(seconds(IMPORTS), seconds(CHECK)) for _ in range(RUNS)]
    imports, check = (median(times) for times in zip(*pairs, strict=True))
    print(f"imports {imports:.3f} s, check {check:.3f} s: {check / imports:.2f} times (target: at most {TARGET})")
    return int(check / imports > TARGET)


if __name__ == "__main__":
    sys.exit(main())
