"""Each kind of fault is seeded into a sound pack, and must be found on its line."""

import json

import pytest
from support import ROOT, edit, run_cli

import kb_engine
from kb_engine import InputError

CURVE = "  - {id: curve,"
LOOP = """  - {id: one, kind: definition, title: One, gives: one, formula: two}
  - {id: two, kind: definition, title: Two, gives: two, formula: one}
"""
RIVAL = """  - {id: A2, kind: detail, title: Rival, ref: T2, evidence: *seen, site: toe, rows: [{category: "60"}],
     applies_when: {type: transverse_attachment}}
"""
HEAVY = "      - {when: {duty: heavy}, value: 1.25}\n"

FAULTS = {
    "gap between rows": ("{gt: 40}}, cat", "{gt: 45}}, cat", "gap", "id: A1", "attachment_length = 42.5"),
    "gap on a bound": ("length: {le: 40}", "length: {lt: 40}", "gap", "id: A1", "attachment_length = 40"),
    "option left out": (HEAVY, "", "gap", "id: safety-factor", "duty = heavy"),
    "overlap on a bound": ("{gt: 40}}, cat", "{ge: 40}}, cat", "overlap", "{ge: 40}", "attachment_length = 40"),
    "rival details": (CURVE, RIVAL + CURVE, "overlap", "id: A2", "A1 also applies"),
    "dead row": (HEAVY, HEAVY + "      - {when: {thickness: {lt: 0}}, value: 9}\n", "dead-row", "value: 9", "row 3"),
    "unknown fact": ("{thickness: {le", "{thicknes: {le", "unknown-name", "id: A1", "'thickness'"),
    "unknown option": ("{duty: heavy}", "{duty: hevy}", "unknown-name", "hevy", "'heavy'"),
    "unknown name in a formula": ("value: damage", "value: damag", "unknown-name", "id: miner", "'damage'"),
    "unknown category": ('category: "75"', 'category: "750"', "unknown-name", '"750"', "750"),
    "unknown site": ("site: toe", "site: teo", "unknown-name", "id: A1", "'toe'"),
    "unknown sketch": ("site: toe", "site: toe\n    sketch: none", "unknown-name", "id: A1", "none.svg"),
    "bad formula": ("value: damage", "value: damage.real", "formula", "id: miner", "may hold only"),
    "cycle": (CURVE, LOOP + CURVE, "cycle", "id: one", "one → two"),
    "duplicate id": ("id: miner", "id: curve", "duplicate", "kind: check", "already defined"),
    "no reference": ("    ref: Table 1\n", "", "citation", "id: safety-factor", "'ref'"),
    "no source": (", sources: [manual]", "", "citation", "id: A1", "name its source"),
    "unlisted source": ("sources: [manual]", "sources: [manuel]", "citation", "id: A1", "'manual'"),
    "unquoted id": ("id: A1", "id: 8.1", "schema", "8.1", "quotes"),
    "unknown key": ("valid_when", "valid_whne", "schema", "valid_whne", "'valid_when'"),
    "unknown kind": ("kind: table", "kind: tabel", "schema", "id: safety-factor", "'table'"),
    "row without a result": (', category: "60"', "", "schema", "{gt: 40}", "exactly one"),
    "duplicate key": ("    site: toe\n", "    site: toe\n    site: root\n", "syntax", "site: root", "twice"),
    "no check": ("  - {id: miner", "# {id: miner", "gap", "format: 1", "at least one check"),
}


def test_the_shipped_packs_are_sound_and_their_versions_recorded():
    validation = kb_engine.validate_rules()
    assert [str(finding) for finding in validation.findings] == []
    assert {loaded.pack.key for loaded in validation.packs} == set(
        json.loads((ROOT / "rules" / "versions.json").read_text())
    )


@pytest.mark.parametrize(("old", "new", "kind", "on_line", "words"), FAULTS.values(), ids=FAULTS)
def test_a_seeded_fault_is_found(acme, old, new, kind, on_line, words):
    assert not kb_engine.validate_rules("acme").findings
    edit(acme, old, new)
    line = next(number for number, text in enumerate(acme.read_text().splitlines(), 1) if on_line in text)
    ran = run_cli("rules", "validate", "acme", "--json")
    found = [(item["kind"], item["line"]) for item in ran.json["findings"] if words in item["message"]]
    assert (ran.status, (kind, line) in found) == (1, True), ran.out
    with pytest.raises(InputError, match=r"pack\.yaml:\d+"):
        kb_engine.check("bracket.yaml", rules="acme")


@pytest.mark.parametrize(
    ("old", "new"),
    [("id: gamma-Mf", "id: gamma-M"), ("[en1993-1-9]", "[en1993]"), ("replace:", "disable: [nothing]\nreplace:")],
)
def test_a_dangling_overlay_is_found(acme, old, new):
    edit(acme.parent.parent / "acme-annex" / "pack.yaml", old, new)
    assert [finding.kind for finding in kb_engine.validate_rules("acme-annex").findings] == ["dangling"]


def test_content_cannot_change_under_a_recorded_version(acme):
    assert not kb_engine.validate_rules("acme", record=True).findings
    edit(acme, "format: 1", "# A comment is no change.\nformat: 1")
    assert not kb_engine.validate_rules("acme").findings
    edit(acme, "1.25", "1.3")
    assert [finding.kind for finding in kb_engine.validate_rules("acme", record=True).findings] == ["version"]
    edit(acme, "1.0.0", "1.0.1")
    assert kb_engine.validate_rules("acme").findings
    assert not kb_engine.validate_rules("acme", record=True).findings
    assert not kb_engine.validate_rules("acme").findings


def test_a_load_model_cannot_borrow_from_none(acme):
    model = "  - {id: own, kind: load_model, title: Own, ref: T3, evidence: *seen, vehicles_of: flm33}\n"
    edit(acme, CURVE, model + CURVE)
    (finding,) = kb_engine.validate_rules("acme").findings
    assert (finding.kind, "'flm3'" in finding.message) == ("dangling", True)


@pytest.mark.parametrize(("name", "faults"), [("root_face", []), ("years_in_service", []), ("throat", ["duplicate"])])
def test_a_pack_keeps_a_fact_that_the_vocabulary_gained_later(acme, name, faults):
    edit(acme, "facts:\n", f"facts:\n  {name}: {{unit: mm, question: How much}}\n")
    assert [finding.kind for finding in kb_engine.validate_rules("acme").findings] == faults
