"""Codes side by side."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BS, BSK, EN, EXAMPLES, asked, constant, spectrum

import kb_engine
from kb_engine.analysis.compare import CAUSES
from kb_engine.packs.reading import common_joints

COMMON = {name: common.joint for name, common in common_joints().items()}
DESIGN = {"assessment_method": "safe_life", "consequence": "high", "safety_class": 2}


def compare(joint, loading, **more):
    return kb_engine.compare({"joint": joint, "design": DESIGN, "loading": loading, **more}, [EN, BSK, BS])


def test_a_girder_stiffener_under_the_three_codes():
    results = kb_engine.compare(EXAMPLES / "bridge-stiffener.yaml").results
    assert [result.governing.category for result in results] == ["80", "71", "F"]


def test_the_split_against_a_closed_form():
    comparison = compare({**COMMON["girder-stiffener"], "thickness": 30}, constant(50, 2e6))
    assert [item.allowed_range for item in comparison.allowances] == pytest.approx(
        [80 / 1.35, 71 * 0.5**0.15 / 1.21, (0.63e12 / 2e6) ** (1 / 3)]
    )
    bsk = comparison.differences[0]
    assert [getattr(bsk, cause) for cause in CAUSES] == pytest.approx([71 / 80, 0.5**0.15, 1.35 / 1.21, 1])


@settings(max_examples=15)
@given(
    st.sampled_from(sorted(COMMON)),
    st.lists(st.tuples(st.floats(10, 100), st.floats(1e6, 1e8)), min_size=1, max_size=3),
)
def test_the_causes_multiply_to_the_ratio_of_allowed_ranges(name, blocks):
    comparison = compare({"thickness": 30, "throat": 8, **COMMON[name]}, spectrum(*blocks))
    assert len(comparison.differences) == 2
    for difference, allowance in zip(comparison.differences, comparison.allowances[1:], strict=True):
        whole = allowance.allowed_range / comparison.allowances[0].allowed_range
        assert math.prod(getattr(difference, cause) for cause in CAUSES) == pytest.approx(whole)


def test_a_code_that_needs_a_fact_gives_its_range_and_the_others_answer():
    joint = {
        "type": "transverse_attachment",
        "attached_to": "girder",
        "attachment_length": 22,
        "thickness": 20,
        "edge_distance": 20,
    }
    comparison = compare(joint, constant(30))
    assert [result.outcome for result in comparison.results] == ["pass", "needs_facts", "pass"]
    assert asked(comparison.results[1]) == ["weld_quality"]
    assert dict(comparison.table())["Category"] == ["80", "56 to 90", "F"]


def test_a_code_that_lacks_the_joint_says_so():
    comparison = compare({"type": "tube_socket", "penetration": "none"}, constant(10))
    assert [result.outcome for result in comparison.results] == ["pass", "not_covered", "not_covered"]


def test_a_case_can_name_a_detail_or_category_for_each_code():
    joint = {
        "detail": {EN: "8.4/7", BSK: 44},
        "category": {BS: "F2"},
        "attachment_length": 22,
        "weld_quality": "WB",
        "thickness": 15,
    }
    assert [result.governing.category for result in compare(joint, constant(30)).results] == ["80", "71", "F2"]


def test_one_codes_detail_is_not_read_as_anothers():
    comparison = compare({"detail": "8.4/9"}, constant(30), code=EN)
    assert [asked(result)[:1] for result in comparison.results] == [[], ["type"], ["type"]]


def test_an_overlay_acts_only_on_its_base():
    comparison = compare({**COMMON["girder-stiffener"], "thickness": 15}, constant(30), overlays=["na-uk"])
    assert [result.governing.design_strength for result in comparison.results[:2]] == pytest.approx(
        [80 / 1.1, 71 / 1.21]
    )


def test_the_crosswalk_has_at_least_twenty_joints_resolved_under_all_three():
    rows = kb_engine.query("SELECT en1993_1_9_category, bsk_category, bs5400_10_category FROM crosswalk").rows
    assert len(rows) >= 20
    assert all(None not in row for row in rows)
