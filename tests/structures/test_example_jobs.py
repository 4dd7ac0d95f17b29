"""The four whole jobs under examples/."""

import pytest
from support import BS, EN, EXAMPLES, run_cli

import kb_engine


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("road-girder", ()),
        ("road-girder", ("--set", "model=flm4", "--set", "heavy_lanes=null")),
        ("runway-girder", ()),
        ("railway-span", ()),
        ("railway-span", ("--set", "model=lm71-lambda", "--set", "tracks=1")),
    ],
)
def test_each_job_passes_with_nothing_left_over(name, flags):
    ran = run_cli("check", EXAMPLES / f"{name}.yaml", *flags)
    assert (ran.status, "No effect" in ran.out) == (0, False)


def test_the_old_bridge_has_life_left_under_one_code_only():
    comparison = kb_engine.compare(EXAMPLES / "old-bridge.yaml", [BS, EN])
    by_bs, by_en = (result.joint("S1").governing for result in comparison.results)
    assert [result.outcome for result in comparison.results] == ["pass", "fail"]
    assert by_bs.remaining_life_years == pytest.approx(by_bs.life_years - 41)
    assert by_en.damage_so_far == pytest.approx(by_en.damage * 41 / 120)


def test_a_bare_name_that_each_crane_has_is_refused_in_a_structure_too():
    ran = run_cli("check", EXAMPLES / "runway-girder.yaml", "--set", "crane_class=S9")
    assert (ran.status, "two places" in " ".join(ran.err.split())) == (2, True)
