"""Reports and explanations show no internals."""

import re

from support import EN, EXAMPLES, run_cli

import kb_engine
from kb_engine.views.report import render_report

STIFFENER = {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 32, "thickness": 40}
GIRDER = """
code: en1993-1-9
design: {assessment_method: safe_life, consequence: high, design_life_years: 120}
joint: {category: 50}
loading:
  traffic:
    model: flm4
    traffic_category: 2
    traffic_mix: medium_distance
    influence_line: {spans_m: [24, 32, 24], load_share: 0.55, position_m: 17, section_modulus: 4.0e7}
"""


def test_an_explanation_of_traffic_keeps_to_what_does_damage(tmp_path):
    (tmp_path / "a.yaml").write_text(GIRDER, encoding="utf-8")
    out = " ".join(run_cli("explain", str(tmp_path / "a.yaml")).out.split())
    assert all(words in out for words in ("Span 2 L2 = 32 m", "Position = 17 m", "ranges do no damage"))
    assert not re.search(r"entry \d|× 0\.0|n\d+/N|n/N = 0 |\+ 0 ", out)


def test_the_threshold_has_no_rounding_guard_in_its_formula():
    case = {"code": "aisc360", "joint": {"category": "C"}, "loading": {"stress_range": 80, "cycles": 1e6}}
    (step,) = (step for step in kb_engine.check(case).trace if step.quantity == "threshold_cycles")
    assert "e-11" not in step.expression


def test_a_topic_is_not_cited_as_a_clause():
    result = kb_engine.check(EXAMPLES / "published" / "dnv-lap-welds.yaml")
    assert not [step.ref for step in result.trace if ", the " in step.ref and step.ref.startswith("DNV")]


def test_a_structure_under_several_codes_names_each_code_once_in_a_warning():
    design = {"assessment_method": "safe_life", "consequence": "high", "gamma_Mf": 1.2}
    joints = [{"id": name, "joint": STIFFENER} for name in "AB"]
    case = {"code": EN, "design": design, "loading": {"stress_range": 40, "cycles": 2e6}, "joints": joints}
    text = render_report(kb_engine.compare(case, codes=[EN, "bs5400-10"]), "md")
    assert "Warning (all joints under EN 1993-1-9:2005)" in text
    assert "Needs facts (every joint)" in text
    assert "clause 1.1 (what is assumed under it; does not decide)" in text


def test_each_factor_is_listed_once_under_direct_stress_with_shear():
    joint = {"category": 80, "shear_category": 100, "type": "longitudinal_weld"}
    loading = {"stress_range": 40, "cycles": 2e6, "period_years": 50, "shear": {"stress_range": 60}}
    design = {"assessment_method": "safe_life", "consequence": "high"}
    for site in kb_engine.check({"code": EN, "joint": joint, "design": design, "loading": loading}).sites:
        assert [factor.quantity for factor in site.factors] == ["size_factor", "gamma_Mf", "gamma_Ff"]
