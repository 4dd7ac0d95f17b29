"""What users stored with a release opens whole in every later one. The samples in frozen/ are never edited."""

import json
from pathlib import Path

import pytest
from support import run_cli

import kb_engine

FROZEN = Path(__file__).parent / "frozen" / "format-1"
OWN = {"rules": FROZEN, "ledger": FROZEN / "ledger.yaml"}


def holds_all_of(now, saved):
    if isinstance(saved, dict):
        return all(key in now and holds_all_of(now[key], value) for key, value in saved.items())
    if isinstance(saved, list):
        return len(now) == len(saved) and all(map(holds_all_of, now, saved))
    return now == saved


@pytest.mark.parametrize("path", sorted((FROZEN / "cases").glob("*.yaml")), ids=lambda path: path.stem)
def test_cases_still_pass(path):
    assert run_cli("crack" if "crack" in path.stem else "check", path, "--rules", FROZEN).status == 0


def test_packs_and_overlays_still_validate():
    validation = kb_engine.validate_rules(FROZEN)
    assert (len(validation.packs), validation.findings) == (2, ())


def test_reviews_still_stand():
    assert kb_engine.check(FROZEN / "cases" / "bracket.yaml", **OWN).evidence == "primary"


@pytest.mark.parametrize("name", ["check", "solve", "compare", "crack"])
def test_results_still_open_whole_and_come_out_the_same(name):
    document = json.loads((FROZEN / f"{name}.json").read_text(encoding="utf-8"))
    for saved in document.get("results", [document.get("result", document)]):
        assert holds_all_of(kb_engine.Result.model_validate(saved).to_dict(), saved)
    differences = kb_engine.verify(FROZEN / f"{name}.json", **OWN).differences
    assert [change for change in differences if change.kind == "result"] == []


def test_a_structure_and_its_result_still_open_whole():
    folder = FROZEN.with_name("format-1-structure")
    saved = json.loads((folder / "check.json").read_text(encoding="utf-8"))
    assert holds_all_of(kb_engine.StructureResult.model_validate(saved).to_dict(), saved)
    assert [change for change in kb_engine.verify(saved).differences if change.kind == "result"] == []
    assert kb_engine.check(folder / "old-bridge.yaml").outcome == saved["outcome"]


def test_a_dispute_still_stands():
    ledger = FROZEN.with_name("format-1-structure") / "ledger.yaml"
    assert kb_engine.check(FROZEN / "cases" / "bridge-stiffener.yaml", ledger=ledger).outcome == "not_covered"
