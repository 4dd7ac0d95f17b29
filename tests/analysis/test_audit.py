"""Reviews, required evidence, and running a saved result again."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from support import EXAMPLES, case, edit, run_cli

import kb_engine
from kb_engine import InputError

OWN = ("--rules", "acme", "--ledger", "ledger.yaml")
SIGNED = ("--by", "A. Ångström", "--page", "12", "--date", "2026-01-05")


def review(*rules):
    return run_cli("rules", "review", "--code", "acme", *OWN, *SIGNED, *(f"--rule={rule}" for rule in rules))


def checked(*flags):
    return run_cli("check", "bracket.yaml", *OWN, "--json", *flags)


def save(*command):
    Path("saved.json").write_text(run_cli(*command, "--json").out)


def test_a_case_lists_just_the_rules_that_it_rests_on():
    listed = {
        item["rule"] for item in run_cli("rules", "review", EXAMPLES / "bridge-stiffener.yaml", "--json").json["rules"]
    }
    assert {"8.4/7", "gamma-Mf", "curve.direct", "check.damage"} <= listed
    assert not listed & {"8.4/6", "curve.shear", "kf"}


def test_reviews_raise_a_result_to_primary_until_the_logic_changes(acme):
    assert review("A1", "curve").status == 0
    assert checked().json["evidence"] == "secondary"
    review("safety-factor", "miner")
    result = checked("--require-evidence", "primary")
    assert (result.status, result.json["evidence"]) == (0, "primary")
    assert "A. Ångström on 2026-01-05, page 12" in result.out.encode().decode("unicode_escape")
    edit(acme, "title: Safety factor", "title: Margin")
    assert checked().json["evidence"] == "primary"
    edit(acme, "value: 1.1}", "value: 1.05}")
    assert checked().json["evidence"] == "secondary"
    listed = run_cli("rules", "review", "bracket.yaml", *OWN, "--json").json["rules"]
    assert [item["rule"] for item in listed if item["lapsed"]] == ["safety-factor"]


def test_a_weaker_result_is_undetermined():
    ran = run_cli(
        "check", EXAMPLES / "bridge-stiffener.yaml", "--code", "bs5400-10", "--require-evidence", "secondary", "--json"
    )
    assert (ran.status, ran.json["outcome"]) == (3, "not_covered")
    assert "17b/short-attachment" in ran.json["reasons"][0]
    assert run_cli("check", EXAMPLES / "bridge-stiffener.yaml", "--require-evidence", "secondary").status == 0


def test_a_bad_review_leaves_the_ledger_as_it_was(acme):
    review("A1")
    before = Path("ledger.yaml").read_bytes()
    assert "Did you mean 'miner'" in review("curve", "minor").err
    assert run_cli("rules", "review", "--code", "acme", *OWN, "--rule", "curve", "--by", "X").status == 2
    assert Path("ledger.yaml").read_bytes() == before
    assert run_cli("rules", "review", "--code", "bsk", "--rule", "44", *SIGNED, "--ledger", "bracket.yaml").status == 2


def test_verify_names_the_steps_and_rules_that_changed(acme):
    save("check", "bracket.yaml", "--rules", "acme")
    Path("bracket.yaml").unlink()
    assert run_cli("verify", "saved.json", "--rules", "acme").status == 0
    edit(acme, "1.25", "1.75")
    ran = run_cli("verify", "saved.json", "--rules", "acme", "--json")
    changes = {(item["kind"], item["name"]): (item["saved"], item["now"]) for item in ran.json["differences"]}
    assert ran.status == 1
    assert (changes["step", "gamma_Mf"], changes["result", "outcome"]) == ((1.25, 1.75), ("pass", "fail"))
    assert [name for kind, name in changes if kind == "rule"] == ["acme@2026: safety-factor"]


@pytest.mark.parametrize("command", [["resolve"], ["compare"], ["solve", "--for", "cycles"]])
def test_verify_takes_each_kind_of_result(acme, command):
    save(*command, EXAMPLES / "cruciform.yaml")
    assert run_cli("verify", "saved.json").status == 0


def test_verify_sees_a_doctored_result_and_a_changed_file(acme):
    for name in ("strain-gauge.yaml", "strain-gauge.csv"):
        shutil.copy(EXAMPLES / name, name)
    save("check", "strain-gauge.yaml")
    doctored = json.loads(Path("saved.json").read_text())
    doctored["governing"]["damage"] /= 2
    assert [change.name for change in kb_engine.verify(doctored).differences] == ["governing.damage"]
    with open("strain-gauge.csv", "a") as log:
        log.write("99,900\n")
    assert "file" in {change.kind for change in kb_engine.verify("saved.json").differences}


def test_verify_refuses_what_it_cannot_run(acme):
    Path("other.json").write_text("[1]")
    assert "not a saved result" in run_cli("verify", "other.json").err
    with pytest.raises(InputError, match="too long to store"):
        kb_engine.verify(kb_engine.check(case({"category": 80}, {"history": np.zeros(1_000_001)})))
