"""`count` with reading options, and the files that it writes."""

import json

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from support import check, run_cli

from kb_engine.datafiles import limits, read_spectrum
from kb_engine.datafiles.cycle_files import upper_edges

RANDOM = np.random.default_rng(7).normal(20, 45, 600).round(2)


def damage(cycles):
    """Category 71 with slopes 3 and 5, a knee at 5e6 cycles and a cut-off at 1e8."""
    knee = 71 * (2 / 5) ** (1 / 3)
    counted = [(size, count) for size, count in cycles if size >= knee * (5 / 100) ** (1 / 5)]
    return sum(count / 5e6 * (size / knee) ** (3 if size >= knee else 5) for size, count in counted)


def checked(path):
    return check({"category": 71}, {"spectrum": str(path)}).to_dict()["sites"][0]["damage"]


@pytest.fixture
def log(tmp_path):
    path = tmp_path / "log.csv"
    path.write_text("t,gauge,M [kNm]\n" + "".join(f"{i},A,{x * 4}\n{i},B,0\n" for i, x in enumerate(RANDOM)))
    return path


READING = ("--where", "gauge=A", "--to-stress", "0.25")


def test_written_cycles_give_the_damage_of_the_history(log):
    out = log.with_name("cycles.csv")
    assert run_cli("count", log, *READING, "-o", out).status == 0
    assert checked(out) == pytest.approx(damage(rainflow.count_cycles(RANDOM)), rel=1e-9)
    table = read_spectrum(out)
    assert (table.assumptions, table.warnings, table.unread) == ((), (), ())
    means = sum(mean * count for _, mean, count, *_ in rainflow.extract_cycles(RANDOM))
    assert table.means @ table.counts == pytest.approx(means)


def test_a_binned_spectrum_is_on_the_safe_side(log):
    out = log.with_name("bins.csv")
    assert run_cli("count", log, *READING, "-o", out, "--bin-width", "10").status == 0
    assert checked(out) == pytest.approx(damage(rainflow.count_cycles(RANDOM, binsize=10)), rel=1e-9)
    assert checked(out) > damage(rainflow.count_cycles(RANDOM))


@given(size=st.floats(1e-9, 1e5), width=st.sampled_from([1e-6, 0.1, 0.3, 1 / 3, 5, 3000]))
def test_no_range_is_rounded_down(size, width):
    (edge,) = upper_edges(np.array([size]), width)
    assert size <= edge <= size + width + 1e-8


def test_a_constant_history_reads_back_too(tmp_path):
    (tmp_path / "h.txt").write_text("5\n5\n")
    assert run_cli("count", tmp_path / "h.txt", "-o", tmp_path / "c.csv").status == 0
    assert read_spectrum(tmp_path / "c.csv").counts.sum() == 0


def test_thousands_of_series_each_with_its_own_count(tmp_path):
    rng = np.random.default_rng(3)
    runs = [(rng.integers(1, 5000), rng.normal(0, 40, 6).round(1)) for _ in range(2000)]
    rows = (f"r{run},{time},{x},{count}\n" for run, (count, values) in enumerate(runs) for time, x in enumerate(values))
    (path := tmp_path / "runs.csv").write_text("run,t,stress [MPa],weight\n" + "".join(rows))
    flags = ("--series-column", "run", "--count-column", "weight")
    ran = run_cli("count", path, *flags, "--residue", "half_cycles", "-o", tmp_path / "c.csv")
    assert ran.status == 0, ran.err
    cycles = [(size, n * count) for count, values in runs for size, n in rainflow.count_cycles(values)]
    assert checked(tmp_path / "c.csv") == pytest.approx(damage(cycles), rel=1e-9)


def test_series_with_counts_are_repeating(tmp_path):
    (path := tmp_path / "runs.csv").write_text("run,stress,count\na,0,10\na,80,10\nb,30,4\nb,50,4\n")
    counted = json.loads(run_cli("count", path, "--series-column", "run", "--json").out)
    assert counted["cycles"] == [
        {"stress_range": 80, "mean": 40, "count": 10},
        {"stress_range": 20, "mean": 40, "count": 4},
    ]
    assert any("taken as MPa" in assumption for assumption in counted["assumptions"])


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ((*READING, "-o", "log.csv"), "is the history itself"),
        ((*READING, "-o", "case.yaml"), "must end in .csv"),
        ((*READING, "-o", "no/c.csv"), "does not exist"),
        ((*READING, "--bin-width", "5"), "only with -o"),
        ((*READING, "-o", "c.csv", "--bin-width", "0"), "--bin-width: must be"),
        (("--to-stress", "1", "-o", "c.csv"), "--where"),
        (("--where", "gauge"), "as in sensor=A"),
        (("--where", "gauge=A", "--where", "gauge=B"), "two values"),
        (("--to-stress", "-1"), "to_stress: must be greater than 0"),
    ],
)
def test_a_refusal_leaves_the_folder_as_it_was(log, flags, cause, monkeypatch):
    monkeypatch.chdir(log.parent)
    before = log.read_bytes()
    ran = run_cli("count", log, *flags)
    assert (ran.status, cause in " ".join(ran.err.split())) == (2, True), ran.err
    assert (list(log.parent.iterdir()), log.read_bytes()) == ([log], before)


def test_what_check_could_not_read_is_not_written(log, monkeypatch):
    monkeypatch.setattr(limits, "SMALL_TABLE_ROWS", 50)
    assert "--bin-width" in run_cli("count", log, *READING, "-o", log.with_name("c.csv")).err
    assert not log.with_name("c.csv").exists()


def test_unread_numbers_do_not_vanish_into_a_spectrum(tmp_path):
    (path := tmp_path / "h.csv").write_text("SG1,SG2\n" + "5,\n9,\n" * 300 + "5,200\n")
    assert "Not read: column SG2" in run_cli("count", path).out
    assert "column SG2 went unread" in " ".join(run_cli("count", path, "-o", tmp_path / "c.csv").err.split())
