"""Table A-3.1 of AISC 360-22, by description and by search."""

from pathlib import Path

import pytest
from support import AISC, asked, case

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.yaml_files import read_document

TABLE = read_document(Path(__file__).with_name("table-a-3-1.yaml")).data
LINES = [(number, joint | more, given) for number, (joint, *lines) in TABLE.items() for more, given in lines]


def resolve(joint):
    return kb_engine.resolve(case(joint, code=AISC))


def label(value):
    return " ".join(map(str, value.values())) if isinstance(value, dict) else value


@pytest.mark.parametrize(("number", "joint", "categories"), LINES, ids=label)
def test_described_joint(number, joint, categories):
    result = resolve(joint)
    if categories == "none":
        assert result.outcome == "not_covered"
        return
    assert (result.outcome, asked(result)) == ("resolved", [])
    assert number in [site.detail for site in result.sites]
    if isinstance(categories, dict):
        assert {site.site: site.category for site in result.sites} == categories
    else:
        assert [site.category for site in result.sites] == [categories]


def test_every_row_of_the_36_cases_is_reached():
    book = open_catalog().book(AISC)
    assert (len(TABLE), set(book.details)) == (36, set(TABLE))
    rows = {
        (entry.detail.id, entry.part.site, number)
        for entry in book.entries
        for number, row in enumerate(entry.rows, 1)
        if not row.not_covered and entry.part.site != "through_member"
    }
    assert rows <= {(site.detail, site.site, site.row) for _, joint, _ in LINES for site in resolve(joint).sites}


def test_a_line_outside_the_table_is_outside_it_by_name_too():
    for number, joint, categories in LINES:
        if categories == "none" and number != "8.1":
            assert resolve(joint | {"detail": number}).outcome == "not_covered", joint


@pytest.mark.parametrize(
    ("words", "number"),
    [
        ("base metal with flame-cut edges", "1.1"),
        ("uncoated weathering steel base metal", "1.2"),
        ("A588 plain material", "1.2"),
        ("re-entrant corner at a beam cope", "1.3"),
        ("coped beam", "1.3"),
        ("block-out", "1.3"),
        ("weld access hole in a W shape", "1.4"),
        ("open drilled hole", "1.5"),
        ("slip-critical bolted splice", "2.1"),
        ("pretensioned A325 bolts, net section", "2.2"),
        ("riveted connection", "2.3"),
        ("eyebar", "2.4"),
        ("pin plate", "2.4"),
        ("web-to-flange fillet welds of a plate girder", "3.1"),
        ("longitudinal PJP groove weld in a built-up box", "3.2"),
        ("longitudinal CJP with backing bar left in place", "3.2"),
        ("weld access hole in built-up member", "3.3"),
        ("stitch welds", "3.4"),
        ("partial-length cover plate narrower than the flange", "3.5"),
        ("cover plate wider than the flange with end weld", "3.6"),
        ("cover plate wider than flange without end weld", "3.7"),
        ("angle brace with longitudinal fillet welds to gusset", "4.1"),
        ("CJP flange splice ground flush", "5.1"),
        ("CJP splice with thickness transition, reinforcement removed", "5.2"),
        ("CJP splice ground flush, width transition with 2 ft radius", "5.3"),
        ("CJP groove weld, reinforcement not removed", "5.4"),
        ("CJP tee joint", "5.4"),
        ("CJP butt splice with backing bar left in place", "5.5"),
        ("PJP tee joint with reinforcing fillets", "5.6"),
        ("load-carrying cruciform fillet welds", "5.7"),
        ("transverse stiffener", "5.8"),
        ("cross-frame connection plate", "5.8"),
        ("CJP gusset on flange edge with transition radius", "6.1"),
        ("fillet welded gusset on flange edge with radius", "6.4"),
        ("longitudinal attachment 6 inch long", "7.1"),
        ("rail clip", "7.1"),
        ("fillet welded longitudinal stiffener with transition radius", "7.2"),
        ("headed stud anchor", "8.1"),
        ("shear on throat of fillet weld", "8.2"),
        ("plug weld", "8.3"),
        ("shear on slot weld", "8.4"),
        ("anchor rod", "8.5"),
        ("A490 bolt in tension", "8.5"),
        ("case 5.7", "5.7"),
    ],
)
def test_an_american_phrase_finds_its_case(words, number):
    assert kb_engine.details(words, code=AISC).details[0].detail == number
