"""No result that rests on a disputed rule passes, until the rule is corrected."""

import csv
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from support import EXAMPLES, case, constant, edit, run_cli

import kb_engine
from kb_engine.analysis.review import book_of, cited_rules, record
from kb_engine.analysis.sheets.drafts import write_drafts
from kb_engine.packs.catalog import open_catalog
from kb_engine.web.app import create_app

LEDGER = Path("l.yaml")
OWN = {"rules": "acme", "ledger": LEDGER}


def say(pack, *rules, by="Åsa", verdict="wrong"):
    catalog = open_catalog("acme")
    reviews = record(LEDGER, catalog, pack, rules, by=by, page="3", note="It is 71.", verdict=verdict)
    return write_drafts(reviews, catalog, LEDGER)


def test_no_command_passes(acme):
    assert kb_engine.check("bracket.yaml", rules="acme").outcome == "pass"
    say("acme", "A1")
    result = kb_engine.check("bracket.yaml", **OWN)
    assert result.outcome == "not_covered"
    assert "rule A1" in result.reasons[0] and "It is 71." in result.reasons[0]
    assert kb_engine.resolve("bracket.yaml", **OWN).outcome == "not_covered"
    compared = kb_engine.compare("bracket.yaml", "acme,en1993-1-9", **OWN)
    assert [it.outcome for it in compared.results] == ["not_covered", "pass"]
    for target in ("stress_range", "cycles", "category", "attachment_length", "scale"):
        solution = kb_engine.solve("bracket.yaml", target, **OWN)
        assert (solution.value, solution.passing) == (None, ()), target
    Path("rows.csv").write_text("stress_range\n10\n20\n")
    kb_engine.batch("rows.csv", "bracket.yaml", "out.csv", **OWN)
    rows = list(csv.DictReader(Path("out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["outcome"] for row in rows] == ["not_covered"] * 2
    kb_engine.report("bracket.yaml", "r.md", **OWN)
    assert "Disputed by Åsa" in Path("r.md").read_text(encoding="utf-8")
    assert "Disputed by" in kb_engine.show("acme", "A1", **OWN).evidence_note
    client = TestClient(create_app(**OWN), base_url="http://127.0.0.1")
    assert client.post("/api/check", json={"case": result.case}).json()["outcome"] == "not_covered"


def test_solve_claims_no_unlimited_life(acme):
    low = case({"detail": "8.4/9"}, constant(10))
    assert "unlimited" in kb_engine.solve(low, "cycles").message
    say("en1993-1-9", "curve.direct")
    assert "unlimited" not in kb_engine.solve(low, "cycles", **OWN).message


@pytest.mark.parametrize("example", ["bridge-stiffener", "road-bridge", "crane-runway", "cracked-stiffener"])
def test_each_rule_of_a_result_holds_it_back(acme, example):
    file = EXAMPLES / f"{example}.yaml"
    result = kb_engine.api.run(file)
    assert result.outcome in ("pass", "fail")
    steps = {(step.pack, step.rule) for step in result.trace if step.rule and step.kind != "rejected"}
    assert len(steps) > 5
    for pack, rule in sorted(steps):
        LEDGER.unlink(missing_ok=True)
        record(LEDGER, open_catalog(), pack, [rule], by="Åsa", page="3", verdict="wrong")
        assert kb_engine.api.run(file, ledger=LEDGER).outcome == "not_covered", rule


def test_borrowed_rows_count_and_other_details_do_not(acme):
    say("en1993-1-9", "8.5/1", "8.4/6")
    joint = {"detail": "8.5/4", "attachment_length": 60, "edge_distance": 20}
    assert kb_engine.check(case(joint, constant(10))).outcome == "pass"
    assert kb_engine.check(case(joint, constant(10)), **OWN).outcome == "not_covered"
    stiffener = {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 22}
    assert kb_engine.check(case(stiffener, constant(10)), **OWN).outcome == "pass"


def test_only_a_corrected_draft_passes_and_it_is_never_overwritten(acme):
    signed = ("--by", "Åsa", "--page", "3", "--rules", "acme", "--ledger", LEDGER)
    (draft,) = run_cli("rules", "review", "--code=acme", "--rule=A1", "--wrong", *signed, "--json").json["drafts"]
    flags = ("--rules", "acme", "--rules", draft["folder"], "--overlay", draft["overlay"], "--ledger", LEDGER)
    assert run_cli("rules", "validate", draft["folder"], "--rules", "acme").status == 0
    assert run_cli("check", "bracket.yaml", *flags).status == 3
    edit(Path(draft["file"]), "'75'", "'60'")
    say("acme", "A1")
    ran = run_cli("check", "bracket.yaml", *flags, "--json")
    assert (ran.status, ran.json["evidence"]) == (0, "unverified")
    assert ran.json["governing"]["damage"] == pytest.approx(0.5 * (60 / 48) ** 3)


@pytest.mark.parametrize("rule", ["bs-highway", "bs-fatigue-vehicle", "bs-vehicle-spectrum"])
def test_borrowed_vehicles_and_weights_count(acme, rule):
    line = {"span_m": 20, "section_modulus": 1e9}
    traffic = {"model": "bs-highway", "crossings": 1000, "influence_line": line}
    bridge = case({"category": "F"}, {"traffic": traffic}, "bs5400-10")
    assert kb_engine.check(bridge).outcome == "pass"
    say("bs5400-10", rule)
    assert kb_engine.check(bridge, **OWN).outcome == "not_covered"


@pytest.mark.parametrize(("example", "rule"), [("road-bridge", "flm4"), ("cracked-stiffener", None)])
def test_a_library_is_corrected_like_a_code(acme, example, rule):
    file = EXAMPLES / f"{example}.yaml"
    before = kb_engine.api.run(file)
    step = next(step for step in before.trace if step.rule and rule in (None, step.rule))
    (draft,) = say(step.pack, step.rule)
    command = ("check" if rule else "crack", file, "--rules", draft.folder, "--overlay", draft.overlay)
    assert run_cli(*command, "--ledger", LEDGER).status == 3
    edit(Path(draft.file), "    ref: ", "    ref: Amended ")
    after = run_cli(*command, "--ledger", LEDGER, "--json").json
    assert (after["outcome"], after["unused"]) == (before.outcome, before.to_dict()["unused"])
    assert not any("not applied" in text for text in after["warnings"])


def test_only_its_author_ends_a_dispute(acme):
    say("acme", "curve")
    say("acme", "curve", by="Bo", verdict="confirmed")
    assert kb_engine.check("bracket.yaml", **OWN).outcome == "not_covered"
    say("acme", "curve", by="åsa", verdict="confirmed")
    assert kb_engine.check("bracket.yaml", **OWN).outcome == "pass"


@pytest.mark.parametrize("pack", [pack.key for pack in open_catalog().packs])
def test_the_draft_of_every_rule_validates_and_stays_disputed(acme, pack):
    book = book_of(open_catalog(), pack)
    rules = cited_rules(book, pack)
    draft = say(pack, *rules)[0]
    assert not kb_engine.validate_rules(draft.folder).findings
    copy = book_of(open_catalog(draft.folder), draft.overlay)
    for rule in rules:
        assert copy.origin[rule].pack.id == draft.overlay
        assert copy.logic_hash(rule) == book.logic_hash(rule)
