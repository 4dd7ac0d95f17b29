"""Every described joint gets its printed category, and the described joints reach all that the pack holds."""

from collections import Counter

import pytest
from ruamel.yaml import YAML
from rules.en1993.described import NUDGE, TABLES, described_joints, written_cases
from support import EN, ROOT, asked

import kb_engine
from kb_engine.inference import Scope
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.conditions import alternatives, limits
from kb_engine.packs.model import Bounds

BOOK = open_catalog().book(EN)
COMMON_JOINTS = YAML(typ="safe").load(ROOT / "rules" / "facts.yaml")["common_joints"]
DETAILS_PER_TABLE = {
    "8.1": 15,
    "8.2": 11,
    "8.3": 19,
    "8.4": 9,
    "8.5": 12,
    "8.6": 9,
    "8.7": 4,
    "8.8": 8,
    "8.9": 2,
    "8.10": 7,
    "B.1": 7,
}


def same_category(found, expected):
    """An interpolated category moves a little with the nudge round a bound."""
    return found == expected or ("*" not in found + expected and abs(float(found) - float(expected)) < 0.01)


def agrees(joint):
    if joint.result.outcome != "resolved" or joint.outcome != "resolved":
        return joint.result.outcome == joint.outcome
    found = {site.site: site for site in joint.result.sites}
    return found.keys() == joint.sites.keys() and all(
        found[name].detail == detail and same_category(found[name].category, category)
        for name, (detail, category) in joint.sites.items()
    )


@pytest.mark.parametrize("table", [path.stem for path in TABLES])
def test_described_joints_get_the_printed_categories(table):
    wrong = [
        f"{joint.facts}: expected {joint.sites or joint.outcome}, got {joint.result.outcome} "
        f"{[(site.site, site.detail, site.category) for site in joint.result.sites]}"
        for joint in described_joints()
        if joint.table == table and not agrees(joint)
    ]
    assert not wrong, "\n".join(wrong)


def test_the_pack_has_the_103_details():
    assert len(BOOK.details) == 103
    numbers = {f"{table}/{number + 1}" for table, count in DETAILS_PER_TABLE.items() for number in range(count)}
    assert set(BOOK.details) == numbers


def test_every_covered_row_is_reached_by_a_description():
    assert not any("detail" in joint.facts for joint in described_joints())
    reached = Counter(
        (site.detail, site.site, site.row)
        for joint in described_joints()
        if joint.result.outcome == "resolved"
        for site in joint.result.sites
    )
    rows = [
        (entry.detail.id, entry.part.site, number)
        for entry in BOOK.entries
        for number, row in enumerate(entry.rows, 1)
        # A description gives no shear; test_runways.py reaches the sites that need one.
        if not row.not_covered and "shear_given" not in entry.part.applies_when
    ]
    assert [row for row in rows if not reached[row]] == []


def scope_of(joint):
    empty = Scope(BOOK, {})
    return Scope(BOOK, {name: empty.provided(name, value, "given") for name, value in joint.facts.items()})


def straddles(scopes, name, bound):
    nodes = [scope.known(name) for scope in scopes]
    if None in nodes:
        return False
    low, on, high = sorted(node.value for node in nodes)
    return low < bound < high and on == pytest.approx(bound, rel=1e-12) and high - low < 100 * NUDGE * abs(bound)


def numeric_bounds(entry):
    """Each with what else must hold for it to decide."""
    for condition in entry.conditions:
        context = () if condition in entry.applies_when else entry.applies_when
        for alternative in alternatives(condition):
            for name, test in alternative.items():
                others = {other: rest for other, rest in alternative.items() if other != name}
                for _, bound in limits(test) if isinstance(test, Bounds) else ():
                    yield name, bound, (*context, others)


# Bounds of Table 8.7 that never decide alone. A chord is at most 25 walls of 8 mm wide,
# and a brace as wide as the chord leaves no valid gap.
NEVER_DECISIVE = {
    ("8.7/1", "chord_width", 300),
    ("8.7/3", "chord_width", 300),
    ("8.7/4", "chord_width", 300),
    ("8.7/2", "width_ratio", 1),
}


def test_every_bound_has_a_case_on_it_and_on_each_side():
    triples = [[scope_of(joint) for joint in case] for case in written_cases() if len(case) == 3]
    untested = set()
    for entry in BOOK.entries:
        types = BOOK.types_of(entry.detail)
        near = [scopes for scopes in triples if scopes[1].facts["type"].value in types]
        for name, bound, context in numeric_bounds(entry):
            if not any(straddles(scopes, name, bound) and scopes[1].test(*context).true for scopes in near):
                untested.add((entry.detail.id, name, bound))
    assert untested == NEVER_DECISIVE


def resolve(joint):
    return kb_engine.resolve({"code": EN, "joint": joint})


@pytest.mark.parametrize(
    ("joint", "category"),
    [
        ({"type": "transverse_attachment", "attachment_length": 30}, "80"),
        ({"type": "longitudinal_attachment", "attachment_length": 200}, "56"),
        ({"type": "cruciform", "penetration": "none", "attachment_length": 40, "thickness": 20}, "36*"),
        ({"type": "cover_plate_end", "thickness": 25, "cover_plate_thickness": 20}, "50"),
    ],
)
def test_the_commonest_joints_need_only_their_dimensions(joint, category):
    result = resolve(joint)
    assert (result.outcome, result.governing.category) == ("resolved", category)


def test_a_named_detail_with_one_category_needs_no_facts():
    for name, detail in BOOK.details.items():
        categories = {row.category for row in BOOK.rows(detail) if not row.not_covered}
        if len(categories) == 1:
            result = resolve({"detail": name})
            assert (result.outcome, {result.sites[0].category}) == ("resolved", categories), name


@pytest.mark.parametrize(
    ("joint", "contradiction"),
    [
        ({"detail": "8.2/1"}, {"repaired": True}),
        ({"detail": "8.2/4", "stop_start": False}, {"repaired": True}),
        ({"detail": "8.3/1", "thickness": 20}, {"second_thickness": 40}),
        ({"detail": "8.3/17"}, {"taper_slope": 1}),
        ({"detail": "8.4/1", "attachment_length": 40}, {"edge_distance": 0}),
        ({"detail": "8.4/1", "attachment_length": 40}, {"weld_carries_load": True}),
        ({"detail": "8.5/1", "attachment_length": 40, "second_thickness": 20}, {"misalignment": 3.1}),
        ({"detail": "8.5/3", "second_thickness": 20}, {"misalignment": 3.1}),
        ({"detail": "8.5/3"}, {"weld_sides": "one"}),
        ({"detail": "8.8/7", "thickness": 6}, {"throat": 4}),
    ],
)
def test_naming_a_detail_does_not_overrule_a_given_fact(joint, contradiction):
    assert resolve(joint).outcome == "resolved"
    assert resolve(joint | contradiction).outcome == "not_covered"


def test_a_cope_hole_beside_a_flange_splice_is_pointed_out():
    splice = {"detail": "8.3/2"}
    assert not resolve(splice).unused
    assert "type cope_hole" in resolve(splice | {"cope_holes": True}).unused[0].reason


@pytest.mark.parametrize("name", COMMON_JOINTS)
def test_a_common_joint_takes_at_most_five_questions(name):
    answers = COMMON_JOINTS[name]["joint"]
    joint = {"type": answers["type"]}
    while questions := asked(result := resolve(joint)):
        joint[questions[0]] = answers[questions[0]]
    assert result.outcome == "resolved"
    # Six facts choose among the splices of a rolled section, and none has a safe default.
    assert len(joint) - 1 <= (6 if name == "rolled-splice" else 5), list(joint)
