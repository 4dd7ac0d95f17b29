"""Table 17 of BS 5400-10, by description."""

from pathlib import Path

import pytest
from support import BS, ROOT, asked, case

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.yaml_files import read_document

TABLE = read_document(Path(__file__).with_name("table-17.yaml")).data
LINES = [(part, *line) for part in ("17a", "17b", "17c", "unclassified") for line in TABLE[part]]


def resolve(joint):
    return kb_engine.resolve(case(joint, code=BS))


def label(value):
    return " ".join(map(str, value.values())) if isinstance(value, dict) else str(value)


@pytest.mark.parametrize(("part", "classes", "joint"), LINES, ids=label)
def test_described_joint(part, classes, joint):
    result = resolve(joint)
    assert (result.outcome, asked(result)) == ("resolved", [])
    assert {site.site: site.category for site in result.sites} == classes
    assert any(site.detail.startswith(part) for site in result.sites) or "G" in classes.values()
    assert result.evidence == "unverified"


@pytest.mark.parametrize("joint", TABLE["outside"], ids=label)
def test_a_joint_just_outside_a_row_does_not_get_its_class(joint):
    result = resolve(joint)
    assert result.outcome == "not_covered" or result.sites[0].category == "G"


def test_every_common_joint_resolves():
    joints = read_document(ROOT / "rules" / "facts.yaml").data["common_joints"]
    assert {name: resolve(it["joint"]).outcome for name, it in joints.items()} == dict.fromkeys(joints, "resolved")


def test_every_row_with_a_class_is_reached_by_a_line_of_the_table():
    rows = {
        (entry.detail.id, entry.part.site, number)
        for entry in open_catalog().book(BS).entries
        for number, row in enumerate(entry.rows, 1)
        if not row.not_covered
    }
    sheared = {"stress_range": 1, "cycles": 1, "shear": {"stress_range": 1}}
    along = [joint for *_, joint in LINES if joint["type"] in ("longitudinal_weld", "intermittent_weld", "cope_hole")]
    results = [resolve(joint) for *_, joint in LINES] + [kb_engine.check(case(it, sheared, BS)) for it in along]
    assert rows == {(site.detail, site.site, site.row) for result in results for site in result.sites}
