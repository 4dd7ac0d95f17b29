"""A phrase as a joint. The details expected are those of the printed tables."""

import random
import shlex
import shutil

import pytest
from support import BS, EN, ROOT, edit, run_cli

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.faults import FaultyRules
from kb_engine.packs.reading import shared_vocabulary
from kb_engine.packs.terms import read_terms, shipped_terms, term_faults
from kb_engine.yaml_files import read_document

PHRASES = read_document(ROOT / "tests" / "lookup" / "phrases.yaml").data


def ids(words, code=EN, **options):
    return [item.detail for item in kb_engine.details(words, code=code, **options).details]


@pytest.mark.parametrize(
    ("words", "detail"),
    [
        ("bearing stiffener fillet welded to bottom flange", "8.4/7"),
        ("200 long gusset on flange edge", "8.4/5"),
        ("shear studs on top flange", "8.4/9"),
        ("site butt weld in 60 mm flange", "8.3/11"),
        ("end of cover plate", "8.5/6"),
        ("Gurtlamelle Ende", "8.5/6"),
        ("longitudinal stiffener end on web", "8.4/1"),
        ("lifting lug left on flange", "8.4/1"),
        ("mouse hole in web at splice", "8.2/9"),
        ("Quersteife am Untergurt", "8.4/7"),
        ("Kopfbolzenduebel", "8.4/9"),
        ("stumsvets i fläns", "8.3/11"),
        ("raidisseurs transversaux d'âme", "8.4/7"),
        ("stifener flnage", "8.4/7"),
        ("butt weld without backing", "8.3/13"),
        ("table 8.4 detail 7", "8.4/7"),
        ("b.1/5", "B.1/5"),
    ],
)
def test_the_right_detail_is_first(words, detail):
    assert ids(words)[0] == detail


def test_the_known_phrases_keep_their_rate():
    right = [bool(set(ids(sample["phrase"])[:1]) & set(sample["accept"])) for sample in PHRASES]
    assert sum(right) / len(right) > 0.95


@pytest.mark.parametrize(
    ("words", "facts"),
    [
        ("200 long gusset on 40 mm flange", {"attachment_length": 200, "thickness": 40}),
        ("gusset, length 0,3 m", {"attachment_length": 300}),
        ("M36 anchor bolt grade 8.8", {"diameter": 36}),
        ('butt weld in 2" plate', {"member": "plate", "thickness": 50.8}),
        ("20 mm stiffener", {}),
        ("butt weld, not ground flush", {}),
        ("butt weld in 5000 mm flange", {}),
        ("site butt weld in 60 mm flange", {"thickness": 60}),
        ("butt weld in web", {}),
        ("butt weld in flange before assembly", {"member": "girder_part"}),
        ("butt weld, visually inspected", {}),
        ("butt weld with ultrasonic testing", {"ndt": True}),
        ("splice with high strength bolts", {}),
        ("cover plate on 30 mm flange", {"thickness": 30}),
        ("cover plate on 1 in thick flange", {"thickness": 25.4}),
        ("20 thick cover plate on 1 1/2 in thick flange", {"cover_plate_thickness": 20, "thickness": 38.1}),
        ("butt weld 1 in flange", {}),
    ],
)
def test_only_what_is_said_is_understood(words, facts):
    understood = kb_engine.details(words).understood.facts
    assert {name: value for name, value in understood.items() if name != "type"} == facts


@pytest.mark.parametrize(
    "words", ["site butt weld in flange", "field joint in web", "Baustellenstoß Gurt", "joint de chantier semelle"]
)
def test_a_site_weld_is_not_led_to_a_shop_detail(words):
    assert "8.3/2" not in ids(f"{words} ground flush")[:3]
    found = kb_engine.details(words, code=BS).understood.facts
    assert (found["shop_welded"], found.get("member")) == (False, None)


@pytest.mark.parametrize(
    ("words", "lost"),
    [
        ("gusset plate welded to edge of flange 300 long", "attachment length: 300 mm"),
        ("butt weld in 5000 mm flange", "5000 mm"),
        ("butt weld 1 in flange", "1 in"),
    ],
)
def test_a_dimension_that_is_not_used_is_listed(words, lost):
    assert f"Not used: {lost}\n" in run_cli("details", words, "--code", EN).out


def test_a_code_without_a_catalogue_says_so():
    out = " ".join(run_cli("details", "butt", "weld", "--code", "dnv-rp-c203").out.split())
    assert "No catalogue of details" in out
    assert "joint.category" in out


def test_each_resolve_line_runs():
    for sample in random.Random(1).sample(PHRASES, 60):
        if understood := kb_engine.details(sample["phrase"]).understood:
            assert run_cli(*shlex.split(understood.command)[1:]).status in (0, 3), understood.command


def test_any_mix_of_terms_gives_each_detail_at_most_once():
    words = [
        it for language in shipped_terms().languages.values() for listed in language.terms.values() for it in listed
    ]
    chance = random.Random(2)
    for _ in range(60):
        found = kb_engine.details(" ".join(chance.sample([*words, *["0", "1e9", "45°", "9" * 400] * 50], 4))).details
        assert len({(item.code, item.detail) for item in found}) == len(found)


def test_every_code_shows_its_own_best():
    out = run_cli("details", "butt", "weld", "xqzzy").out
    listed = {pack.id for pack in open_catalog().codes() if f"\n{pack.id} " in out}
    assert listed == {pack.id for pack in open_catalog().codes()} - {"dnv-rp-c203"}
    assert "Not understood: xqzzy" in out
    assert "fatigue-kb resolve --code en1993-1-9 --set type=transverse_butt --ask" in out


def test_a_code_without_such_a_joint_lists_nothing_in_its_place():
    found = kb_engine.details("spot weld")
    assert "spot_weld" in found.details[0].types
    assert "--code bsk" in found.understood.command


def test_a_loose_word_gives_no_credit():
    assert kb_engine.details("rolled plate", code="bsk").understood.facts == {"type": "plain_member"}


def test_a_printed_number_finds_its_detail():
    assert ids("2.9", code=None) == ["17b/short-attachment"]
    assert kb_engine.show(BS, "type 2.9").detail == "17b/short-attachment"
    assert ids("No 30", code="bsk")[0] == "30"
    assert "30" not in ids("30 mm", code="bsk")


def test_a_pack_is_found_by_its_own_words_and_in_other_languages(acme):
    assert ids("Quersteife", code="acme", rules="acme") == ["A1"]
    edit(acme, "kind: detail", "kind: detail\n    synonyms: [dogbone]")
    assert ids("dogbnoe", code=None, rules="acme") == ["A1"]


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("meanings.yaml", "    stud: 10", "    stdu: 10", "no term 'stdu'"),
        ("meanings.yaml", "attached_to: box_girder", "attached_to: box", "cannot be 'box'"),
        ("meanings.yaml", "  spot_weld:", "  spot:", "cannot be 'spot'"),
        ("meanings.yaml", "    stud: 10", "    stud: 100", "less than or equal"),
        ("de.yaml", "  stiffener:", "  stifener:", "nothing uses"),
    ],
)
def test_terms_are_validated(tmp_path, file, old, new, message):
    path = shutil.copytree(ROOT / "rules" / "terms", tmp_path / "terms") / file
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    packs = [shared_vocabulary(), *(pack.loaded for pack in open_catalog().packs)]
    try:
        (finding,) = term_faults(read_terms(path.parent), packs)
    except FaultyRules as faults:
        (finding,) = faults.findings
    assert message in finding.message
    assert new.strip() in path.read_text(encoding="utf-8").splitlines()[finding.line - 1]
