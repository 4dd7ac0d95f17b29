"""The examples of Ghosh (1996) and the Sheet Steel Handbook. Each case file cites its source.

The figures were recomputed from the publications' inputs, apart from the product; they hold within 0.2%.
"""

import pytest
from support import EXAMPLES, run_cli

import kb_engine
from kb_engine.case.source import read_case

EXPECTED = {
    "c1": ("resolved", {"unstable_strength": 331.9}),
    "c2": ("resolved", {"von_mises_strength": 317.2, "tresca_strength": 274.7, "plastic_strength": 274.7}),
    "c3": ("resolved", {"unstable_strength": 396.0}),
    "c4": ("resolved", {"unstable_strength": 313.3}),
    "c5": ("pass", {"remaining_crossings": 26.9e6}),
    "c8": ("pass", {"threshold_depth": 2.538, "critical_depth": 2.624, "cycles_to_final_depth": None}),
    "c9": ("resolved", {"cycles_to_final_depth": 2.3027e6, "critical_depth": None, "threshold_depth": None}),
    "c10": ("resolved", {"depth": 0.7111}),
}


def path(name):
    (found,) = (EXAMPLES / "published").glob(f"{name}-*.yaml")
    return found


@pytest.mark.parametrize("name", EXPECTED)
def test_published_figures(name):
    outcome, figures = EXPECTED[name]
    ran = run_cli("crack", path(name), "--json")
    assert (ran.status, ran.json["outcome"], ran.json["evidence"]) == (0, outcome, "secondary")
    for key, value in figures.items():
        assert ran.json["crack"][key] == (value and pytest.approx(value, rel=2e-3))
    assert any("not code clauses" in warning for warning in ran.json["warnings"])


def test_c6_inspection_intervals():
    crack = kb_engine.crack(path("c6")).crack
    assert crack.life_unit == "crossings"
    assert [line.inspection_interval for line in crack.segments] == pytest.approx([8.80e6, 11.68e6, 1.579e6], rel=2e-3)
    assert [line.ends_at for line in crack.segments[:2]] == pytest.approx([90.2e6, 139.1e6], rel=2e-3)
    assert crack.inspections[:2] == pytest.approx([8.80e6, 17.6e6], rel=2e-3)
    assert crack.inspections[-1] - crack.inspections[-2] == pytest.approx(1.579e6, rel=2e-3)


def test_c7_design_thickness():
    """Within 5%, as the thesis reads its cracks off figures."""
    first = kb_engine.crack(path("c7")).crack
    assert (first.unstable_strength, first.end_depth) == pytest.approx((302, 8.36), rel=0.05)
    assert 5000 / first.residual_strength == pytest.approx(19.6, rel=0.05)
    solution = kb_engine.solve(path("c7"), "thickness")
    assert solution.value == pytest.approx(19.8, rel=0.05)
    assert solution.result.crack.residual_strength == pytest.approx(5000 / solution.value, rel=1e-4)
    thinner = read_case(path("c7")).changed({"joint.thickness": solution.value * 0.999})
    assert kb_engine.crack(thinner).outcome == "fail"


def test_lines_derived_from_the_printed_points_are_near_the_printed_lines():
    source = read_case(path("c7")).changed({"crack.segment_ends": ["3.64 / 22"]})
    first, second = kb_engine.crack(source).crack.segments
    assert (first.intercept, first.down_to, second.down_to) == pytest.approx((890, 434, 247), rel=2e-3)
    assert (first.geometry_factor, second.geometry_factor) == pytest.approx((0.986, 0.856), rel=0.07)


def test_the_handbooks_table_gives_the_thesis_stiffeners_factor():
    """Appendix A.1 prints M = 1.68 at 0.28 mm and 0.955 at 3.64 mm, by another method."""
    for depth, printed in ((0.28, 1.68), (3.64, 0.955)):
        crack = {"depth": depth, "aspect_ratio": 0.67, "at_weld_toe": True, "toughness_of": "a36"}
        result = kb_engine.crack({"joint": {"thickness": 22, "attachment_length": 22}, "crack": crack})
        assert result.step("start.magnification").value == pytest.approx(printed, rel=0.03)


def test_the_example_explains_itself_and_verifies():
    example = EXAMPLES / "cracked-stiffener.yaml"
    summary = run_cli("crack", example)
    assert summary.status == 0
    assert len(summary.out.splitlines()) <= 36
    tree = run_cli("explain", example, "years_to_failure").out
    assert "Fig. 4.7.8" in " ".join(tree.replace("│", " ").split())
    result = kb_engine.crack(example)
    steps = {step.id: step for step in result.trace}
    assert all(steps[figure.step].value == figure.value for figure in result.crack.figures)
    assert run_cli("crack", example, "--set", "depth=12").status == 1
    assert kb_engine.verify(result).to_dict()["same"]
