"""A full disk, a closed pipe and Ctrl-C, in a real process."""

import os
import signal
import subprocess
import sys

import pytest
from support import EXAMPLES, ROOT

resource = pytest.importorskip("resource")

CASE = EXAMPLES / "bridge-stiffener.yaml"
BATCH = ("batch", "in.csv", "--code=bsk", "--set=category=71", "--set=gamma_Mf=1", "--set=cycles=1e6", "-o")
PRINTERS = [("check", CASE), ("check", CASE, "--json"), ("details",), ("--help",), ("--version",)]


def start(folder, *arguments, before="", largest_file=None, **streams):
    """`before` is Python to run first. Temporary files go to `folder` too."""

    def prepare():
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        if largest_file is not None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))

    program = f"{before}\nfrom kb_engine.__main__ import main; main()"
    return subprocess.run(
        [sys.executable, "-B", "-c", program, *map(str, arguments)],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(ROOT), "TMPDIR": str(folder), "PYTHONUNBUFFERED": ""},
        preexec_fn=prepare,
        text=True,
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams},
    )


@pytest.fixture
def folder(tmp_path):
    """With a table in it, and nothing more afterwards."""
    (tmp_path / "in.csv").write_text("stress_range\n" + "".join(f"{20 + row}\n" for row in range(300)))
    yield tmp_path
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize("arguments", PRINTERS)
def test_a_closed_pipe_ends_the_command_quietly(folder, closed_pipe, arguments):
    ran = start(folder, *arguments, stdout=closed_pipe)
    assert (ran.returncode, ran.stderr) == (141, "")


@pytest.mark.parametrize("arguments", [("check", "missing.yaml"), ("check", "--nonsense")])
def test_bad_input_keeps_its_status_when_it_cannot_be_told(folder, closed_pipe, arguments):
    assert start(folder, *arguments, stderr=closed_pipe).returncode == 2


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", PRINTERS)
def test_printing_to_a_full_disk_is_told(folder, arguments):
    with open("/dev/full", "w") as full:
        ran = start(folder, *arguments, stdout=full)
    assert (ran.returncode, ran.stderr) == (2, "Error: the output cannot be written: the disk is full.\n")


@pytest.mark.parametrize(
    ("largest_file", "arguments"),
    [
        (0, ("report", CASE, "-o", "report.html")),
        (2000, ("report", CASE, "-o", "report.html")),
        (2000, ("rules", "export", "kb.duckdb")),
        (50_000, ("rules", "export", "kb.duckdb")),
        (1_500_000, ("rules", "export", "kb.duckdb")),
        (500, (*BATCH, "out.csv")),
        (0, ("batch", "in.csv", "--case", CASE, "--explain", "1")),
        (2500, (*BATCH, "out.csv")),
        (2500, (*BATCH, "out.xlsx")),
        (2500, (*BATCH, "out.parquet")),
        (20, ("rules", "review", "--code=bsk", "--rule=b/15", "--by=Åsa", "--page=1", "--ledger=ledger.yaml")),
    ],
)
def test_a_disk_that_fills_is_told_in_one_line(folder, largest_file, arguments):
    ran = start(folder, *arguments, largest_file=largest_file)
    assert ran.returncode == 2 and "cannot be written" in ran.stderr, ran.stderr
    assert len(ran.stderr.splitlines()) == 1 and ".part" not in ran.stderr


@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGHUP"])
@pytest.mark.parametrize(
    ("event", "about", "arguments"),
    [
        ("import", "numpy", ("check", CASE)),
        ("import", "duckdb", ("rules", "export", "kb.duckdb")),
        ("os.rename", "report.part", ("report", CASE, "-o", "report.md")),
        ("os.rename", "kb.part", ("rules", "export", "kb.duckdb")),
        ("open", "out.part", (*BATCH, "out.xlsx")),
    ],
)
def test_a_signal_ends_the_command_quietly(folder, stop, event, about, arguments):
    before = f"""
import re, signal, sys
def hook(event, details):
    if event == {event!r} and re.search({about.replace(".", ".*")!r}, str(details[0])):
        signal.raise_signal(signal.{stop})
sys.addaudithook(hook)
"""
    ran = start(folder, *arguments, before=before)
    assert (ran.returncode, ran.stderr) == (130, "")


def test_ctrl_c_that_a_library_passes_on_as_its_own_error_is_still_ctrl_c(folder):
    before = """
import signal, kb_engine
def details(*_, **__):
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        signal.raise_signal(signal.SIGINT)
        print("tidied up")
        raise RuntimeError("Query interrupted") from None
kb_engine.details = details
"""
    ran = start(folder, "details", before=before)
    assert (ran.returncode, ran.stdout, ran.stderr) == (130, "tidied up\n", "")
