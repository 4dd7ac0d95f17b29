"""Cases with `joints` and `per_code`."""

import json
import random

import pytest
from support import BS, EN, run_cli

import kb_engine
from kb_engine import InputError
from kb_engine.yaml_files import to_yaml

BASE = {"code": EN, "design": {"gamma_Mf": 1}, "loading": {"cycles": 2e6}}


def joint(name, category, stress, **more):
    return {"id": name, "joint": {"category": category}, "loading": {"stress_range": stress}, **more}


def structure(*joints, **more):
    return {**BASE, "joints": list(joints), **more}


def utilisations(result):
    return {each.id: each.governing.utilisation for each in result.joints}


@pytest.fixture
def saved(tmp_path):
    def save(case):
        (tmp_path / "case.yaml").write_text(to_yaml(case), encoding="utf-8")
        return tmp_path / "case.yaml"

    return save


def test_each_joint_is_checked_and_the_worst_governs():
    result = kb_engine.check(structure(joint("A", 80, 64), joint("B", 56, 70), joint("C", 112, 100)))
    assert (result.outcome, result.governing_id) == ("fail", "B")
    assert utilisations(result) == pytest.approx({"A": 0.8, "B": 1.25, "C": 100 / 112})
    assert [each["id"] for each in result.to_dict()["joints"]] == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("other", "outcome"),
    [
        (joint("B", 80, 70), "pass"),
        ({"id": "B", "joint": {"type": "cruciform"}, "stress_range": 10}, "needs_facts"),
        (joint("B", 80, 70, notch_radius=2), "not_covered"),
        ({"id": "B", "category": 80, "loading": None}, "needs_facts"),
    ],
)
def test_a_structure_passes_only_if_every_joint_does(other, outcome):
    assert kb_engine.check(structure(joint("A", 80, 64), other)).outcome == outcome


def test_a_joint_gives_what_its_own_case_gives():
    draw = random.Random(5)
    joints = [joint(f"J{index}", draw.choice([56, 80, 112]), draw.uniform(30, 130)) for index in range(8)]
    whole = structure(*joints)
    for each in kb_engine.check(whole).joints:
        alone, by_id = kb_engine.check(each.case), kb_engine.check(whole, id=each.id)
        assert alone.sites == by_id.sites == each.sites


def test_the_order_is_case_then_per_code_then_joint_then_set(saved):
    case = structure(joint("A", 80, 40), joint("B", 80, 40, gamma_Mf=1.5), per_code={EN: {"gamma_Mf": 1.25}})
    case["design"] = {"gamma_Mf": 1, "curve_shape": "single_slope"}
    assert utilisations(kb_engine.check(case)) == pytest.approx({"A": 0.625, "B": 0.75})
    printed = json.loads(run_cli("check", saved(case), "--set", "gamma_Mf=2", "--json").out)
    assert [each["governing"]["utilisation"] for each in printed["joints"]] == pytest.approx([1, 1])


def test_null_removes_a_shared_key():
    shared = {"loading": {"cycles": 2e6, "scale": 2}}
    unscaled = {"id": "B", "category": 80, "loading": {"stress_range": 64, "scale": None}}
    result = kb_engine.check(structure(joint("A", 80, 32), unscaled, **shared))
    assert utilisations(result) == pytest.approx({"A": 0.8, "B": 0.8})


def test_joints_from_a_table(tmp_path, saved):
    rows = "id,title,category,stress_range,cycles\nA,Stiffener,80,80,1e6\nB,Splice,90,90,5e5\nA,Stiffener,80,160,1e5\n"
    (tmp_path / "joints.csv").write_text(rows)
    result = kb_engine.check(saved({"code": EN, "design": {"gamma_Mf": 1}, "joints": "joints.csv"}))
    assert [(each.id, each.title) for each in result.joints] == [("A", "Stiffener"), ("B", "Splice")]
    assert [each.governing.damage for each in result.joints] == pytest.approx([0.9, 0.25])
    assert kb_engine.verify(result).same
    (tmp_path / "joints.csv").write_text(rows + "C,Late,36,90,1e7\n")
    assert [change.kind for change in kb_engine.verify(result).differences] == ["file"]


def test_a_title_may_stand_on_any_row_and_other_columns_are_named(tmp_path, saved):
    rows = (
        "id,title,category,stress_range,cycles,remark\nA,,80,80,1e6,rusty\nA,101,80,160,1e5,dry\nB,102,90,90,5e5,dry\n"
    )
    (tmp_path / "joints.csv").write_text(rows)
    result = kb_engine.check(saved({"code": EN, "design": {"gamma_Mf": 1}, "joints": "joints.csv"}))
    assert [each.title for each in result.joints] == ["101", "102"]
    assert [item.key for item in result.joints[0].unused] == ["column remark of joints.csv"]
    assert result.outcome == "pass"
    chosen = kb_engine.check(saved({**BASE, "joints": {"file": "joints.csv", "where": "remark=rusty"}}))
    assert [item.key for item in chosen.joints[0].unused if "column" in item.key] == []


def test_names_that_look_like_numbers_stay_as_typed(tmp_path):
    names = ["1.1", "1.10", "1e3", "1_0", "10"]
    listed = "".join(f"- {{id: {name}, title: {name}, category: 80, stress_range: 1.10e1}}\n" for name in names)
    path = tmp_path / "case.yaml"
    path.write_text(f"{to_yaml(BASE)}project: {{revision: 2.10}}\njoints:\n{listed}")
    result = kb_engine.check(path)
    assert [(each.id, each.title) for each in result.joints] == [(name, name) for name in names]
    assert result.case["project"] == {"revision": "2.10"}
    assert result.case["joints"][0]["stress_range"] == 11
    assert run_cli("check", str(path), "--set", "title=3.10", "--json").json["title"] == "3.10"


def test_joints_keyed_by_id_are_told_to_be_a_list():
    with pytest.raises(InputError, match="joints: must be a list, with `- id: NAME`"):
        kb_engine.check({**BASE, "joints": {"A": {"category": 80}}})


def test_verify_names_the_joint_that_differs():
    data = kb_engine.check(structure(joint("A", 80, 64), joint("B", 56, 70))).to_dict()
    assert kb_engine.verify(data).same
    data["outcome"] = data["joints"][1]["outcome"] = "pass"
    assert {change.name for change in kb_engine.verify(data).differences} == {"outcome", "B: outcome"}


@pytest.mark.parametrize(
    ("joints", "cause"),
    [
        ([joint("A", 80, 64), joint("a", 80, 64)], "earlier joint"),
        ([{"category": 80}], "give each joint a short name"),
        ([joint("A", 80, 64, code=BS)], "belongs to the whole case"),
        ([joint("A", 80, 64), joint("B", 80, 64, thikness=3)], "joint 'B'.*thickness"),
        ([], "joints"),
    ],
)
def test_a_bad_joint_is_refused(joints, cause):
    with pytest.raises(InputError, match=cause):
        kb_engine.check(structure(*joints))


def test_a_fault_is_placed_on_the_joints_own_line(tmp_path):
    text = "code: en1993-1-9\njoint: {thickness: 20}\njoints:\n  - id: A\n    joint:\n      thickness: -4\n"
    (tmp_path / "case.yaml").write_text(text)
    with pytest.raises(InputError, match=r"case\.yaml:6, joint 'A'"):
        kb_engine.check(tmp_path / "case.yaml")


def test_what_takes_one_joint_asks_for_its_id():
    case = structure(joint("A", 80, 64), joint("B", 56, 70))
    with pytest.raises(InputError, match="--id"):
        kb_engine.solve(case, "stress_range")
    assert kb_engine.solve(case, "stress_range", id="B").value == pytest.approx(56)
    with pytest.raises(InputError, match="no joint 'Z'"):
        kb_engine.check(case, id="Z")


def test_the_terminal_lists_the_worst_first(saved):
    ran = run_cli("check", saved(structure(joint("Easy", 80, 64), joint("Hard", 56, 70))))
    assert (ran.status, ran.out.startswith("FAIL")) == (1, True)
    assert ran.out.index("\nHard") < ran.out.index("\nEasy")
    assert "Hard governs" in run_cli("explain", saved(structure(joint("Easy", 80, 64), joint("Hard", 56, 70)))).out


def test_a_structure_under_each_code():
    stiffener = {"type": "transverse_attachment", "attachment_length": 30, "edge_distance": 30, "attached_to": "plate"}
    joints = [{"id": name, "stress_range": stress} for name, stress in (("A", 64), ("B", 76))]
    comparison = kb_engine.compare(structure(*joints, joint=stiffener), [EN, BS])
    assert [result.outcome for result in comparison.results] == ["pass", "fail"]
    # Class F has 68 MPa at 2 million cycles.
    assert comparison.joint("A").differences[0].ratio == pytest.approx(68 / 80, rel=1e-3)
    assert kb_engine.verify(comparison.to_dict()).same


def test_a_key_given_twice_in_a_layer_is_refused():
    with pytest.raises(InputError, match="given twice"):
        kb_engine.check(structure(joint("A", 80, 40, stress_range=90)))


def test_a_history_does_not_swallow_the_cases_cycles():
    case = structure({"id": "A", "category": 80, "history": [0, 80, 0]}, loading={"stress_range": 60, "cycles": 2e6})
    with pytest.raises(InputError, match="use repeats"):
        kb_engine.check(case)


def test_a_joints_category_goes_over_a_shared_override():
    case = structure(joint("A", 36, 54), design={"gamma_Mf": 1, "category_override": 90})
    assert utilisations(kb_engine.check(case)) == pytest.approx({"A": 1.5})


def test_an_overlay_that_a_layer_drops_is_named():
    result = kb_engine.check(structure(joint("A", 80, 40, overlays=["iiw-improvement"]), overlays=["na-se"]))
    assert any("na-se is not applied" in text for text in result.governing.warnings)
