"""`resolve`: the size effect, the questions that refine, and the case that it saves."""

import re

import pytest
from support import EN, run_cli

import kb_engine

BUTT = {"type": "transverse_butt", "penetration": "full", "weld_sides": "both", "weld_cap": "normal", "ndt": True}
BUTT |= {"member": "plate"}
STIFFENER = ("--code", EN, "--set", "type=transverse_attachment", "--set", "attachment_length=22")
GIRDER_AND_DESIGN = "girder\nsafe_life\nhigh\n"


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def resolve(joint, **design):
    return kb_engine.resolve({"code": EN, "joint": joint, "design": design})


@pytest.mark.parametrize("design", [{}, {"gamma_Mf": 1.35}])
def test_the_size_effect_has_a_value_with_or_without_a_partial_factor(design):
    result = resolve(BUTT | {"thickness": 60}, **design)
    size = result.governing.size_effect
    assert (size.value, size.strength) == pytest.approx(((25 / 60) ** 0.2, 80 * (25 / 60) ** 0.2))
    assert "size_factor" in {step.quantity for step in result.trace}


def test_the_size_effect_is_a_rule_until_the_thickness_is_known():
    result = resolve(BUTT)
    assert (result.outcome, [item.fact for item in result.further_questions]) == ("resolved", ["thickness"])
    assert "(25 / t)^0.2 for t > 25 mm" in result.governing.size_effect.text
    assert "(30 / d)^0.25 for d > 30 mm" in run_cli("show", EN, "8.1/14").out
    assert resolve(BUTT | {"thickness": 20}).governing.size_effect.value == 1
    assert resolve({"detail": "8.4/9", "thickness": 60}).governing.size_effect is None


def test_details_that_agree_are_all_named_and_the_difference_is_asked():
    ran = run_cli("resolve", *STIFFENER)
    assert ran.status == 0
    assert "8.4/6, 8.4/7 or 8.4/8, which give the same\n" in ran.out
    assert "attached_to: What is the attachment welded to?" in ran.out
    site = run_cli("resolve", *STIFFENER, "--ask", "--json", stdin="girder\n").json["governing"]
    assert (site["detail"], site["equal_details"]) == ("8.4/7", [])


@pytest.mark.parametrize(
    "loading",
    [
        "stress_range\n70\n2e6\n",
        "stress_range\n-40\n\nnone\n2\n70\n",
        "spectrum\nmissing.csv\n\nspectrum\nranges.csv\n1000\n",
    ],
)
def test_the_saved_case_is_checked(tmp_path, loading):
    (tmp_path / "jobs").mkdir()
    answers = "girder\ndamage_tolerant\nlow\n" + loading
    (tmp_path / "ranges.csv").write_text("range,cycles\n70,2000\n")
    assert run_cli("resolve", *STIFFENER, "--ask", "--save", "jobs/a.yaml", stdin=answers).status == 0
    assert kb_engine.check("jobs/a.yaml").governing.utilisation == pytest.approx(70 / 80)


@pytest.mark.parametrize("loading", ["traffic\nflm4\n32\n7.5e7\n0.8\n", "crane\n60\nS4\n"])
def test_a_load_model_is_asked_about_until_the_case_is_whole(loading):
    ran = run_cli("resolve", *STIFFENER, "--ask", "--save", "a.yaml", stdin=GIRDER_AND_DESIGN + loading + "2\n" * 9)
    assert kb_engine.check("a.yaml").outcome in ("pass", "fail"), ran.err


@pytest.mark.parametrize(
    ("answers", "loading"),
    [
        ("stress_range\n70\n2 million\n2e6\n", {"stress_range": 70, "cycles": 2e6}),
        ("stress_range\n7o\n70\n2e6\n", {"stress_range": 70, "cycles": 2e6}),
        ("weibull\n0.9\n150\nmany\n1e8\n", {"weibull": {"shape": 0.9, "max_stress_range": 150, "cycles": 1e8}}),
        ("weibull\n0,9x\n0.9\n150\n1e8\n", {"weibull": {"shape": 0.9, "max_stress_range": 150, "cycles": 1e8}}),
    ],
)
def test_a_mistyped_number_is_asked_for_again(answers, loading):
    ran = run_cli("resolve", *STIFFENER, "--ask", "--save", "a.yaml", stdin=GIRDER_AND_DESIGN + answers)
    assert ran.err.count("What is the loading?") == 1
    assert kb_engine.check("a.yaml").case["loading"] == loading


def test_what_is_skipped_stands_in_comments_that_work(tmp_path):
    ran = run_cli("resolve", *STIFFENER, "--save", "a.yaml")
    assert "It still needs: loading, assessment_method, consequence." in ran.err
    assert run_cli("check", "a.yaml").status == 3
    text = (tmp_path / "a.yaml").read_text(encoding="utf-8")
    text = text.replace("# assessment_method:", "assessment_method: safe_life").replace(
        "# consequence:", "consequence: low"
    )
    (tmp_path / "ranges.csv").write_text("range,cycles\n40,2000\n")
    (tmp_path / "gauge.csv").write_text("stress\n0\n40\n0\n")
    forms = re.findall(r"^#   (loading: .*)$", text, re.MULTILINE)
    assert len(forms) > 4
    for form in forms:
        (tmp_path / "b.yaml").write_text(f"{text}{form}\n", encoding="utf-8")
        assert kb_engine.check("b.yaml").outcome == "pass", form


def test_nothing_is_overwritten_and_that_is_known_before_any_question(tmp_path):
    (tmp_path / "a.yaml").write_text("code: mine\n")
    ran = run_cli("resolve", *STIFFENER, "--ask", "--save", "a.yaml", stdin=GIRDER_AND_DESIGN)
    assert (ran.status, (tmp_path / "a.yaml").read_text()) == (2, "code: mine\n")
    assert "Enter to skip" not in ran.err
