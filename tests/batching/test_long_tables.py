"""What keeps a long table quick must not show in its results."""

import gc

import duckdb
import numpy as np
import pytest
from batching.batch_tables import STIFFENER, run

import kb_engine
from kb_engine.batching import output
from kb_engine.batching.cells import partition
from kb_engine.batching.verdicts import Verdict


@pytest.mark.parametrize("few", [1, 2000])
def test_parquet_holds_the_words_of_csv_as_plain_text(tmp_path, monkeypatch, few):
    monkeypatch.setattr(output, "_FEW_VALUES", few)
    rows, _ = run(tmp_path, "id,stress_range\nA,40\nB,160\nC,it's 9\nD,40\n")
    assert [row["outcome"] for row in rows] == ["pass", "fail", "error", "pass"]
    kb_engine.batch(tmp_path / "table.csv", STIFFENER, tmp_path / "out.parquet")
    with duckdb.connect() as connection:
        words = connection.read_parquet(str(tmp_path / "out.parquet")).select(*Verdict._fields)
        assert {str(kind) for kind in words.types} == {"VARCHAR"}
        assert words.fetchall() == [tuple(row[name] or None for name in Verdict._fields) for row in rows]


@pytest.mark.parametrize("collecting", [True, False])
def test_the_garbage_collector_is_left_as_it_was(tmp_path, collecting):
    if not collecting:
        gc.disable()
    try:
        run(tmp_path, "attachment_length,stress_range\n20,40\n70,40\n")
        assert gc.isenabled() == collecting
    finally:
        gc.enable()


@pytest.mark.parametrize("columns", [0, 1, 3, 30])
def test_partition_groups_as_a_dictionary_does(columns):
    dice = np.random.default_rng(columns)
    picks = dice.integers(0, 40, 500)
    keys = [dice.integers(0, 9, 40).astype(float if index % 2 else int)[picks] for index in range(columns)]
    expected = {}
    for item in range(500):
        expected.setdefault(tuple(key[item] for key in keys), []).append(item)
    assert sorted(part.tolist() for part in partition(np.arange(500), keys)) == sorted(expected.values())
