"""A user's own packs and overlays, and the cache."""

import shutil

import pytest
from support import BS, ROOT, check, constant, edit, run_cli, walk_through

import kb_engine
from kb_engine import InputError
from kb_engine.packs.cache import cached

STIFFENER = {"type": "transverse_attachment", "attachment_length": 22}


def test_the_walk_through_in_the_docs(acme):
    validated, checked, compared = (run_cli(*command, "--json") for command in walk_through(acme.parent.parent))
    assert (validated.status, checked.status, compared.status) == (0, 0, 0)
    assert checked.json["governing"]["damage"] == pytest.approx(0.5)
    assert compared.json["differences"][0]["ratio"] == pytest.approx(80 / 1.15 / 60)
    assert [item.detail for item in kb_engine.details("stiffener", code="acme", rules="acme").details] == ["A1"]
    assert kb_engine.query("SELECT acme_category FROM crosswalk WHERE joint = 'stud'", rules="acme").rows == ((None,),)


def test_a_pack_is_an_argument_and_is_read_as_it_now_is(acme):
    assert kb_engine.check("bracket.yaml", rules="acme").governing.design_strength == 60
    edit(acme, "1.25", "1.5")
    assert kb_engine.check("bracket.yaml", rules="acme").governing.design_strength == 50
    with pytest.raises(InputError, match="no code 'acme'"):
        kb_engine.check("bracket.yaml")


def test_a_pack_that_forgets_the_root_does_not_cover_the_joint(acme):
    edit(acme, "type: transverse_attachment", "type: cruciform")
    outcomes = [
        run_cli(
            "check",
            "bracket.yaml",
            "--rules",
            "acme",
            "--set",
            "type=cruciform",
            "--set",
            f"penetration={kind}",
            "--json",
        ).json["outcome"]
        for kind in ("full", "none")
    ]
    assert outcomes == ["pass", "not_covered"]


def test_a_lenient_check_cannot_pass_a_site_over_its_limit(acme):
    edit(acme, "limit: 1}", "limit: 100}")
    assert run_cli("check", "bracket.yaml", "--rules", "acme", "--set", "cycles=1e7").status == 1


def test_an_overlay_shows_what_it_replaced(acme):
    case = {"code": "en1993-1-9", "overlays": ["acme-annex"], "joint": STIFFENER, "loading": constant(10)}
    result = kb_engine.check(case, rules=["acme-annex"])
    step = result.step("gamma_Mf")
    assert (step.value, step.ref, step.replaces) == (1.5, "Acme DM-7, Table 1", "EN 1993-1-9:2005, Table 3.1")
    assert "acme-annex" in [pack.id for pack in result.packs]


def test_an_overlay_can_disable_a_detail(acme):
    edit(acme.parent.parent / "acme-annex" / "pack.yaml", "replace:", 'disable: ["8.4/9"]\nreplace:')
    case = {"code": "en1993-1-9", "overlays": ["acme-annex"], "joint": {"type": "stud", "carries_shear": False}}
    assert kb_engine.resolve(case, rules="acme-annex").outcome == "not_covered"


def test_two_overlays_cannot_change_one_rule():
    with pytest.raises(InputError, match="both change"):
        check({"category": "D"}, constant(10), BS, ["thickness-22", "ghosh-thickness-on-life"])


def test_a_users_pack_never_takes_the_place_of_a_shipped_one(acme):
    edit(acme, "id: acme", "id: en1993-1-9")
    edit(acme, '"2026"', '"2005"')
    with pytest.raises(InputError, match="also defined"):
        kb_engine.list_rules(rules="acme")


def test_editions_stand_side_by_side(acme):
    shutil.copytree("acme", "newer")
    edit(acme.parent.parent / "newer" / "pack.yaml", '"2026"', '"2030"')
    codes = [
        run_cli("check", "bracket.yaml", "--rules", ".", "--code", code, "--json") for code in ("acme", "acme@2026")
    ]
    assert [ran.json["code"] for ran in codes] == ["acme@2030", "acme@2026"]


def test_diff_between_versions(tmp_path):
    copy = shutil.copytree(ROOT / "rules" / "en1993-1-9" / "2005", tmp_path / "copy")
    assert kb_engine.diff_rules("en1993-1-9", copy).changes == ()
    edit(copy / "table-3-1.yaml", "value: 1.35", "value: 1.4")
    edit(copy / "table-3-1.yaml", "title: Partial factor on fatigue loads", "title: Load factor")
    changes = {change.rule: change for change in kb_engine.diff_rules("en1993-1-9", copy).changes}
    assert {name: change.change for name, change in changes.items()} == {"gamma-Mf": "changed", "gamma-Ff": "reworded"}
    assert [(field.field, field.a, field.b) for field in changes["gamma-Mf"].fields] == [("rows[4].value", 1.35, 1.4)]


def test_diff_with_an_overlay():
    changes = {change.rule: change.change for change in kb_engine.diff_rules("en1993-1-9", "iiw-improvement").changes}
    assert (changes["note.treatment"], changes["treated-strength"], changes["design-strength"]) == (
        "removed",
        "added",
        "changed",
    )
    assert "gamma-Mf" in run_cli("rules", "diff", "en1993-1-9+na-uk", "en1993-1-9+na-se").out


def test_a_corrupt_or_unwritable_cache_only_costs_time(tmp_path, monkeypatch):
    monkeypatch.setenv("FATIGUE_KB_CACHE", str(tmp_path))
    assert cached([b"key"], lambda: {"category": 80}) == {"category": 80}
    assert cached([b"key"], lambda: pytest.fail("not cached")) == {"category": 80}
    (entry,) = tmp_path.iterdir()
    edit(entry, ": 80", ": 90")
    assert cached([b"key"], lambda: {"category": 80}) == {"category": 80}
    monkeypatch.setenv("FATIGUE_KB_CACHE", str(entry / "under-a-file"))
    assert cached([b"key"], lambda: 5) == 5
