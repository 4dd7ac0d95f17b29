"""Results speak an engineer's words, and only of what bears on the joint."""

import re
from functools import cache

import pytest

import kb_engine
from kb_engine import api
from kb_engine.case.crack import CrackSpec
from kb_engine.case.model import CaseSpec, Loading
from kb_engine.case.traffic import CraneSpec, InfluenceSpec, TrafficSpec
from kb_engine.packs.reading import common_joints
from kb_engine.packs.settings import Settings
from kb_engine.results.wording import step_text
from tests.support import BS, BSK, EN, EXAMPLES, case, check, run_cli

LOAD = {"stress_range": 60, "cycles": 1e6}
CHOICES = {"assessment_method": "safe_life", "consequence": "high", "safety_class": 2}
NAME = re.compile(r"[^\W_]+(?:_\w+)+|\w+\[\d+\]")
CRUCIFORM = {"type": "cruciform", "penetration": "none", "thickness": 16, "attachment_length": 45, "throat": 9}


@cache
def typed_by_users():
    """The keys and options of a case, which a remark may tell the user to give."""
    catalog = Settings.of().catalog
    facts = {name: fact for name, fact in catalog.all_facts().items() if fact.section != "detail"}
    keys = [
        key
        for model in (CaseSpec, Loading, CrackSpec, TrafficSpec, CraneSpec, InfluenceSpec)
        for key in model.model_fields
    ]
    sites = [site for code in (EN, BS, BSK) for site in catalog.book(code, ()).sites]
    return {*facts, *(option for fact in facts.values() for option in fact.options), *keys, *sites, "shear_category"}


def internal_names(result):
    """No name at all stands in the working; a remark may hold a key, but never as a condition."""
    remarks = [*result.assumptions, *result.requirements, *result.warnings, *result.reasons]
    working = [driver.text for driver in result.drivers] + [miss.missed for miss in result.nearest]
    working += [site.row_condition or "" for site in result.sites]
    for step in result.trace:
        is_remark = step.kind in ("assumed", "limit", "note")
        (remarks if is_remark else working).extend([step_text(step), step.title])
        working += [step.formula or "", step.numbers or "", *step.rejected_rows]
    found = [text for text in working if NAME.search(text)]
    found += [text for text in remarks if set(NAME.findall(text)) - typed_by_users()]
    return found + [
        text for text in remarks if re.search(r"(?<![\w.])\w+_\w+ (is (yes|no|none)\b|[<≤>≥])|taken not to", text)
    ]


def joints_of(result):
    return getattr(result, "joints", [result])


@pytest.mark.parametrize(
    "path", [it for it in sorted(EXAMPLES.rglob("*.yaml")) if "batch" not in it.name], ids=lambda it: it.stem
)
def test_no_example_shows_an_internal_name(path):
    assert [text for joint in joints_of(api.run(path)) for text in internal_names(joint)] == []


@pytest.mark.parametrize("code", [EN, BS, BSK])
def test_no_everyday_joint_or_named_detail_shows_an_internal_name(code):
    book = Settings.of().catalog.book(code, ())
    joints = [dict(common.joint) for common in common_joints().values()]
    joints += [{"detail": name, "thickness": 20} for name in book.details]
    joints.append({"category": book.pack.categories["direct"][3], "thickness": 30})
    assert {text for joint in joints for text in internal_names(check(joint, LOAD, code, **CHOICES))} == set()


@pytest.mark.parametrize("command", [("check", "--trace"), ("explain",)])
@pytest.mark.parametrize("example", ["bridge-stiffener", "cruciform", "standard-spectrum"])
def test_the_terminal_adds_no_internal_name(command, example):
    printed = run_cli(command[0], EXAMPLES / f"{example}.yaml", *command[1:]).out
    assert "ΔσC" in printed or "frd" in printed
    assert set(NAME.findall(printed)) <= typed_by_users()
    assert "ksite" not in printed and "rejected[" not in printed


@pytest.mark.parametrize(
    "joint",
    [
        CRUCIFORM,
        {"detail": "8.5/1", "attachment_length": 40},
        {"detail": "8.5/3"},
        {"category": "80", "attachment_length": 40},
    ],
)
def test_a_joint_is_told_nothing_of_other_joints(joint):
    told = " ".join(check(joint, LOAD).assumptions)
    assert "normal air" in told
    assert not re.search("cope|taper", told)


def test_a_taper_is_still_told_of_its_slope_and_a_plain_butt_is_not():
    assert "1 in 4" in " ".join(
        check({"detail": "8.3/7", "thickness": 20, "transition": "tapered_width"}, LOAD).assumptions
    )
    plain = check({"detail": "8.3/5", "thickness": 20}, LOAD)
    assert plain.outcome == "pass"
    assert "1 in 4" not in " ".join(plain.assumptions)


def test_a_stated_shear_category_is_told_nothing_of_the_size_effect():
    assert "size effect" in " ".join(check({"category": "80"}, LOAD).assumptions)
    sheared = check({"shear_category": "100"}, {"shear": LOAD})
    assert sheared.outcome == "pass"
    assert "size effect" not in " ".join(sheared.assumptions)


def test_assumptions_on_the_load_come_first_and_limits_of_scope_last():
    told = kb_engine.check(EXAMPLES / "road-bridge.yaml").assumptions
    assert "EN 1991-2" in told[0]
    assert "150 °C" in told[-1]


@pytest.mark.parametrize(("code", "category", "said"), [(EN, "80", False), (BS, "F", True)])
def test_a_load_model_is_called_an_approximation_only_under_another_code(code, category, said):
    traffic = {"model": "flm3-lambda", "stress_range": 20, "span_m": 32, "zone": "midspan", "heavy_lanes": 1}
    traffic |= {"crossings_per_year": 5e5, "mean_lorry_weight": 400}
    result = check({"category": category}, {"traffic": traffic}, code, design_life_years=100)
    assert any("approximation" in text for text in result.assumptions) == said


def test_a_broken_limit_shows_its_formula_with_the_numbers():
    result = kb_engine.check(case({**CRUCIFORM, "misalignment": 4, "second_thickness": 20}, LOAD))
    assert result.outcome == "not_covered"
    assert re.search(r"≤ 0.15, but it is e / \S+ = 4 / 20 = 0.2\b", result.reasons[0])
