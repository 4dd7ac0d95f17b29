"""The joint classes of the Sheet Steel Handbook, Fig. 4.6.27, by number and by description."""

import json
from functools import cache
from pathlib import Path

import pytest
from support import BSK, ROOT, asked, case

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.yaml_files import read_document

FIGURE = read_document(Path(__file__).with_name("fig-4-6-27.yaml")).data
SERIES = [35, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 156, 175, 195]
QUALITIES = ("WC", "WB", "WA")
DIRECTIONS = {"along": "parallel", "across": "perpendicular"}
BOOK = open_catalog().book(BSK)


@cache
def _resolved(joint):
    return kb_engine.resolve(case(json.loads(joint), code=BSK))


def resolve(**joint):
    return _resolved(json.dumps(joint, sort_keys=True))


def main_site(result):
    """A cut edge is a site of its own, beside the surface."""
    return next((site for site in result.sites if site.site == "edge"), result.sites[0])


def class_of(result):
    """A dash where the handbook has none."""
    site = main_site(result)
    return {"resolved": site.category, "not_covered": "-"}.get(site.status, f"{site.status}: {asked(result)}")


def printed(number, column):
    if column == "only":
        return FIGURE["one_column"][number].split()
    return FIGURE["two_columns"][number][column == "across"].split()


def named_cells():
    for number, classes in FIGURE["one_column"].items():
        yield {"detail": number}, classes
    for number, columns in FIGURE["two_columns"].items():
        for direction, classes in zip(DIRECTIONS.values(), columns, strict=True):
            yield {"detail": number, "stress_direction": direction}, classes
    for section, columns in FIGURE["beam_to_column"].items():
        for direction, classes in zip(DIRECTIONS.values(), columns, strict=True):
            yield {"detail": "26", "column_section": section, "stress_direction": direction}, classes


def label(value):
    return " ".join(map(str, value.values())) if isinstance(value, dict) else str(value)


@pytest.mark.parametrize(("joint", "classes"), list(named_cells()), ids=label)
def test_named_joint(joint, classes):
    assert [class_of(resolve(**joint, weld_quality=quality)) for quality in QUALITIES] == classes.split()


@pytest.mark.parametrize(("numbers", "column", "joint"), FIGURE["described"], ids=label)
def test_described_joint(numbers, column, joint):
    for index, quality in enumerate(QUALITIES):
        classes = {number: printed(number, column)[index] for number in numbers.split()}
        covered = {number: value for number, value in classes.items() if value != "-"}
        result = resolve(**joint, weld_quality=quality)
        site = result.sites[0]
        if len(set(classes.values())) > 1:
            assert site.status == result.outcome == "ambiguous"
            assert {item.detail: item.category for item in result.candidates if item.site == site.site} == covered
            assert all(number in " ".join(result.reasons) for number in classes)
        else:
            assert class_of(result) == next(iter(classes.values()))
            assert set(covered) <= {site.detail, *site.equal_details}


@pytest.mark.parametrize(("number", "expected", "joint"), FIGURE["single"], ids=label)
def test_single_class_described_and_named(number, expected, joint):
    described = resolve(**joint)
    assert class_of(described) == class_of(resolve(**joint, detail=number)) == str(expected)
    assert expected == "-" or number in (main_site(described).detail, *main_site(described).equal_details)


def test_a_rolled_girder_splice_has_no_class_for_WA():
    assert class_of(resolve(detail="18", member="rolled_section", weld_quality="WA")) == "-"


@pytest.mark.parametrize("number", ["15", "16", "17", "18", "19"])
@pytest.mark.parametrize(("column", "steps"), [("along", 1), ("across", 2)])
def test_unsealed_root(number, column, steps):
    for quality, sealed in zip(QUALITIES, printed(number, column), strict=True):
        result = resolve(detail=number, stress_direction=DIRECTIONS[column], weld_quality=quality, weld_sides="one")
        assert class_of(result) == (sealed if sealed == "-" else str(SERIES[SERIES.index(int(sealed)) - steps]))


def test_punched_holes_lower_a_bolted_joint_one_step_and_reaming_gains_nothing():
    for number, drilled, joint in (row for row in FIGURE["single"] if row[2]["type"] == "bolted_joint"):
        punched = SERIES[SERIES.index(drilled) - 1]
        assert class_of(resolve(**joint | {"hole_making": "punched"})) == str(punched), number
        assert class_of(resolve(**joint | {"hole_making": "reamed"})) == str(drilled), number


@pytest.mark.parametrize(
    ("count", "other", "expected"),
    [
        (1, 50, "71"),
        (2, 90, "63"),
        (2, 56, "50"),
        (3, 90, "56"),
        (5, 56, "45"),
        (2, 40, "35"),
        (3, 40, "-"),
        (2, 35, "-"),
    ],
)
def test_interacting_notches(count, other, expected):
    result = resolve(detail="44", weld_quality="WB", interacting_notches=count, other_notch_class=other)
    assert class_of(result) == expected


@pytest.mark.parametrize(("kt", "radius"), [(1.5, 25), (2, 4), (3, 1), (4, 9), (6, 100)])
def test_class_from_kt(kt, radius):
    """Formulas 4.6.3 and 4.6.4."""
    exact = 215 / (1 + (kt - 1) / (1 + 0.6 / radius**0.5))
    result = resolve(type="notch", notch_factor=kt, notch_radius=radius, edge_finish="machined", surface="ground")
    assert result.governing.strength == pytest.approx(exact)


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({}, 215 / 1.1),
        ({"edge_finish": "machine_gas_cut"}, 90 / 1.1),
        ({"edge_finish": "machine_gas_cut", "edge_chamfered": True}, 112 / 1.1),
        ({"edge_finish": "sheared"}, 156 / 1.1),
        ({"surface": "rolled_good"}, 175),
        ({"surface": "galvanised"}, 156),
        ({"weathering_steel": True}, 140),
    ],
)
def test_a_notch_is_never_stronger_than_its_edge_or_surface(facts, expected):
    """Kf is 1 + 0.12 / 1.2."""
    result = resolve(type="notch", notch_factor=1.12, notch_radius=9, **facts)
    assert result.governing.strength == pytest.approx(expected)


def test_a_class_from_kt_under_35_is_not_covered():
    assert resolve(type="notch", notch_factor=7, notch_radius=100).outcome == "not_covered"


def test_single_shear_in_a_member_is_06_or_07():
    result = resolve(type="bolted_joint", bolted_form="every_part", shear_planes="single", hole_making="drilled")
    assert result.outcome == "ambiguous"
    assert {item.detail: item.category for item in result.candidates} == {"b/06": "71", "b/07": "63"}
    assert [class_of(resolve(detail=number)) for number in ("b/06", "b/07")] == ["71", "63"]


@pytest.mark.parametrize(("joint", "fact"), FIGURE["excluded"], ids=label)
def test_a_fact_outside_the_class_is_not_ignored(joint, fact):
    joint = {"weld_quality": "WB"} | joint
    assert (resolve(**joint).outcome, resolve(**joint | fact).outcome) == ("resolved", "not_covered")


@pytest.mark.parametrize("joint", [{"detail": "10"}, {"detail": "10", "member": "rolled_section"}, {"detail": "15"}])
def test_the_stronger_column_is_never_assumed_for_a_named_joint(joint):
    assert asked(resolve(**joint, weld_quality="WB")) == ["stress_direction"]


def test_another_notch_is_not_ignored_for_want_of_a_count():
    assert asked(resolve(detail="44", weld_quality="WB", other_notch_class=45)) == ["interacting_notches"]


def test_a_described_attachment_is_asked_for_its_length():
    assert asked(resolve(type="longitudinal_attachment", weld_quality="WB")) == ["attachment_length"]


def test_every_common_joint_resolves():
    joints = read_document(ROOT / "rules" / "facts.yaml").data["common_joints"]
    assert {name: resolve(**it["joint"]).outcome for name, it in joints.items()} == dict.fromkeys(joints, "resolved")


def test_the_pack_holds_the_77_joints():
    assert set(BOOK.details) == {f"{n:02}" for n in range(1, 62)} | {f"b/{n:02}" for n in range(1, 17)}


def weld_metal():
    """Each joint with a site in the throat, and the class there."""
    for quality in QUALITIES:
        for number in ("30", "31", "54", "55"):
            yield {"detail": number, "stress_direction": "perpendicular", "weld_quality": quality}, "45"
        for number in ("35", "36"):
            for column, direction in DIRECTIONS.items():
                expected = printed(number, column)[QUALITIES.index(quality)]
                if expected != "-":
                    yield {"detail": number, "stress_direction": direction, "weld_quality": quality}, expected


def throat_sites(joint):
    load = {"stress_range": 10, "cycles": 1e6}
    sites = {"root": load} | ({} if joint["detail"] in ("35", "36") else {"root_shear": load})
    result = kb_engine.check(case(joint | {"thickness": 15}, load | {"sites": sites}, BSK))
    return [site for site in result.sites if site.site in sites]


def test_the_throat_has_the_class_of_35_and_36_or_else_their_lowest():
    for joint, expected in weld_metal():
        assert {site.category for site in throat_sites(joint)} == {expected}, joint


def test_every_row_with_a_class_is_reached_by_a_case_above():
    joints = [joint | {"weld_quality": quality} for joint, _ in named_cells() for quality in QUALITIES]
    joints += [joint | {"detail": number} for number, _, joint in FIGURE["single"]]
    joints += [{"detail": "b/06"}, {"detail": "b/07"}, {"type": "notch", "notch_factor": 1.12, "notch_radius": 9}]
    joints += [{"type": "tube_end_plate", "penetration": "none", "weld_quality": "WB", "thickness": 8, "throat": 4}]
    sites = [site for joint in joints for site in resolve(**joint).sites]
    sites += [site for joint, _ in weld_metal() for site in throat_sites(joint)]
    rows = {
        (entry.detail.id, entry.part.site, number)
        for entry in BOOK.entries
        for number, row in enumerate(entry.rows, 1)
        if not row.not_covered
    }
    assert rows - {(site.detail, site.site, site.row) for site in sites} == set()
