"""Codes side by side, each with its own loading and design choices."""

import math

import pytest
from support import BS, EN

import kb_engine
from kb_engine import InputError

STIFFENER = {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 30, "edge_distance": 30}
LINE = {"influence_line": {"span_m": 28, "section_modulus": 4.5e7, "load_share": 0.5}}
DESIGN = {"assessment_method": "safe_life", "consequence": "high", "design_life_years": 120}
FLM4 = {"model": "flm4", "traffic_category": 1, "traffic_mix": "long_distance"}
HIGHWAY = {"model": "bs-highway", "road": "motorway_dual_2_lane"}
BRIDGE = {"code": BS, "joint": STIFFENER, "design": DESIGN}
OWN_TRAFFIC = {EN: {"loading": {"traffic": FLM4}}, BS: {"loading": {"traffic": HIGHWAY}}}


def test_each_code_runs_its_own_traffic():
    case = {**BRIDGE, "loading": {"traffic": LINE}, "per_code": OWN_TRAFFIC}
    comparison = kb_engine.compare(case, [BS, EN])
    alone = kb_engine.check({**BRIDGE, "code": EN, "loading": {"traffic": LINE | FLM4}})
    assert comparison.results[1].sites == alone.sites == kb_engine.check({**case, "code": EN}).sites
    assert ([it.outcome for it in comparison.results], comparison.warnings) == (["pass", "fail"], ())
    assert ["BS 5400" in comparison.loadings[0], "EN 1991-2" in comparison.loadings[1]] == [True, True]
    (difference,) = comparison.differences
    assert math.prod(getattr(difference, cause) for cause in comparison.causes) == pytest.approx(difference.ratio)


def test_a_code_under_anothers_lorries_is_warned_of():
    comparison = kb_engine.compare({**BRIDGE, "loading": {"traffic": LINE | HIGHWAY}}, [BS, EN])
    (warning,) = comparison.warnings
    assert warning.startswith("EN 1993-1-9") and "BS 5400-10" in warning
    assert "loading" not in comparison.causes


def test_loading_is_a_cause_of_its_own():
    per_code = {BS: {"stress_range": 50, "cycles": 2.5e5}}
    case = {"code": EN, "joint": STIFFENER, "design": {"gamma_Mf": 1}, "loading": {"stress_range": 100, "cycles": 2e6}}
    (difference,) = kb_engine.compare({**case, "per_code": per_code}, [EN, BS]).differences
    assert (difference.loading, difference.curve_shape) == pytest.approx((4, 1))


@pytest.mark.parametrize(("joint", "allowed"), [({}, 80 * 200 ** (1 / 3)), ({"yield_strength": 235}, 1.5 * 235)])
def test_only_a_given_yield_strength_caps_the_range_and_not_as_curve_shape(joint, allowed):
    case = {"code": EN, "joint": {"category": 80, **joint}, "design": {"gamma_Mf": 1}}
    (allowance,) = kb_engine.compare({**case, "loading": {"stress_range": 100, "cycles": 1e4}}, [EN]).allowances
    assert (allowance.allowed_range, allowance.curve_shape) == pytest.approx((allowed, 200 ** (1 / 3)), rel=1e-5)


def test_a_category_for_each_code():
    case = {"code": EN, "joint": STIFFENER, "design": {"gamma_Mf": 1}, "loading": {"stress_range": 60, "cycles": 2e6}}
    per_code = {BS: {"joint": {**STIFFENER, "category": "G"}}}
    assert [it.governing.category for it in kb_engine.compare({**case, "per_code": per_code}, [EN, BS]).results] == [
        "80",
        "G",
    ]


def test_an_unknown_code_is_refused():
    with pytest.raises(InputError, match=r"per_code\.bs540"):
        kb_engine.check({**BRIDGE, "per_code": {"bs540": {}}})


def test_a_code_with_no_entry_is_asked_for_its_loading():
    comparison = kb_engine.compare({**BRIDGE, "loading": {"traffic": LINE}, "per_code": OWN_TRAFFIC})
    assert [result.outcome for result in comparison.results] == ["pass", "fail", "needs_facts"]
    assert "loading" in [question.fact for question in comparison.results[2].questions]
