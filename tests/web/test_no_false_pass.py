"""The page passes nothing that the terminal would not, and drops nothing in silence."""

import json
import random

import pytest
from support import EN, EXAMPLES
from web.test_pages import cleared, opened, run_download, visit

import kb_engine.api
from kb_engine.errors import InputError
from kb_engine.packs.catalog import open_catalog
from kb_engine.web.case_files import opened_case
from kb_engine.web.form import Form

FILES = {
    "moments.csv": b"0\n4000\n0\n",
    "strains.csv": b"0\n200\n0\n",
    "stresses.csv": b"0\n160\n0\n",
    "line.csv": b"Position [m],Stress [MPa/kN]\n0,0\n10,0.15\n20,0\n",
}
PLAIN = {"code": EN, "joint": {"category": 80}, "design": {"gamma_Mf": 1}}
LIFE = {"design": {"gamma_Mf": 1, "design_life_years": 100}}
SPAN = {"influence_line": {"span_m": 20, "section_modulus": 2e8}}
FLM4 = {"model": "flm4", "traffic_category": 2, "traffic_mix": "long_distance"}
HIGHWAY = {"model": "bs-highway", "road": "motorway_dual_2_lane"}
LAMBDA = FLM4 | {"model": "flm3-lambda", "zone": "midspan", "heavy_lanes": 2, "lane_2_flow": 1, "lane_2_effect": 1}
STRAINS = {"file": "strains.csv", "unit": "microstrain", "modulus": 210000}
MOMENTS = {"file": "moments.csv", "to_stress": 0.01}
CONSTANT = {"loading": {"stress_range": 30, "cycles": 2e6}}


def open_in_page(client, case, files=FILES, url="/check"):
    sent = {"case.json": json.dumps(case).encode(), **files}
    return visit(client, url).submit(files=[("open", it) for it in sent.items()])


def own(loading):
    return {"joints": [{"id": "A", "loading": loading}]}


@pytest.mark.parametrize("shared", [STRAINS, MOMENTS])
@pytest.mark.parametrize("history", ["stresses.csv", [0, 160, 0], None])
def test_a_joints_own_stresses_are_not_converted_as_the_shared_file_is(client, tmp_path, shared, history):
    case = PLAIN | {"loading": {"history": shared, "repeats": 1e6}} | own({"history": history} if history else {})
    page = open_in_page(client, case)
    if not history:
        page = page.submit({"joints.1.loading.history": "0\n160\n0"})
    # A million cycles at twice the category's strength.
    assert run_download(page, tmp_path)[1].joints[0].governing.damage == pytest.approx(4)


def test_a_shared_fact_that_a_joints_model_does_not_read_is_left_out_only_by_the_user(client, tmp_path):
    shared = {"loading": {"traffic": HIGHWAY | SPAN | {"discontinuity_distance_m": 0}}}
    page = open_in_page(client, PLAIN | LIFE | shared | own({"traffic": FLM4}))
    assert page.status == 422 and "discontinuity distance (m): 0" in page.html.one(id="unused").text
    result = run_download(cleared(page), tmp_path)[1]
    assert result.outcome == "pass" and result.case["loading"]["traffic"]["discontinuity_distance_m"] == 0
    assert not opened(client, tmp_path / "case.yaml").html.all(id="unused")


@pytest.mark.parametrize(
    ("case", "changes", "words"),
    [
        (
            {
                "loading": {
                    "crane": {"crane_class": "S4", "phi_fat": 1.1, "stress_range": 40, "shear_stress_range": 150}
                }
            },
            {"loading.crane.count": "several", "loading.crane.cranes_together": "never"}
            | {f"loading.crane.cranes.{row}.stress_range": 20 for row in (1, 2)},
            "Crane, shear stress range: 150",
        ),
        (
            CONSTANT | {"joints": [{"id": "A"}]},
            {"joints.1.loading.stress_range": 120, "loading.form": "equivalent", "loading.equivalent_stress_range": 30},
            "Joint A, stress range: 120",
        ),
        (
            LIFE | {"loading": {"traffic": FLM4 | SPAN | {"expansion_joint_distance_m": 0}}},
            {f"loading.traffic.{name}": it for name, it in HIGHWAY.items()},
            "expansion joint distance (m): 0",
        ),
        (CONSTANT, {"loading.form": "history", "loading.history": "0\n120\n0"}, "Cycles: 2e6"),
    ],
)
def test_what_a_choice_hides_is_named_and_bars_a_pass_until_it_is_cleared(client, tmp_path, case, changes, words):
    page = open_in_page(client, PLAIN | case).submit(changes)
    assert words in page.html.one(id="unused").text and not page.html.all(None, "banner")
    assert "content-disposition" not in page.submit({"download": "html"}).response.headers
    page = cleared(page)
    assert page.html.all(None, "banner") and not page.html.all(id="unused")
    assert run_download(page, tmp_path)[1].outcome == "pass"


def test_a_failure_is_shown_beside_what_is_not_used_and_only_what_was_named_is_cleared(client):
    page = open_in_page(client, PLAIN | CONSTANT)
    page = page.submit({"loading.form": "equivalent", "loading.equivalent_stress_range": 160})
    assert page.figure("Utilisation") == "2" and "Stress range: 30" in page.html.one(id="unused").text
    left = page.submit({"clear": "loading.cycles"}).html.one(id="unused").all("li")
    assert [it.text for it in left] == ["Stress range: 30"]


def test_two_files_of_one_name_are_refused(client):
    joints = [{"id": it, "loading": {"spectrum": f"{it}/a.csv"}} for it in "AB"]
    page = open_in_page(client, PLAIN | {"joints": joints}, {"a.csv": b"range,cycles\n40,100\n"})
    assert "'A/a.csv' and 'B/a.csv'" in page.error_at("open")


def test_a_case_that_only_the_form_would_mend_is_refused(client):
    assert "short name" in open_in_page(client, PLAIN | CONSTANT | {"joints": [{"title": "a"}]}).error_at("open")


def test_a_joints_plain_category_holds_under_every_code(client, tmp_path):
    case = PLAIN | CONSTANT | {"joint": {"category": {EN: 80, "bsk": 80}}, "design": {"safety_class": 2}}
    page = open_in_page(client, case | {"joints": [{"id": "B", "joint": {"category": 45}}]}).submit({"code": "bsk"})
    assert run_download(page, tmp_path)[1].joints[0].governing.category == "45"


def test_compare_ticks_the_codes_that_the_case_names(client):
    assert set(opened(client, EXAMPLES / "old-bridge.yaml", url="/compare").values()["codes"]) == {EN, "bs5400-10"}


def random_case(seed):
    pick = random.Random(seed).choice
    if seed % 2:
        tables = [STRAINS, MOMENTS, "stresses.csv", {"file": "stresses.csv"}, [0, 160, 0], [0, 20, 0]]
        case = PLAIN | {"loading": {"history": pick(tables), "repeats": 1e6}}
        layers = [{"history": it} for it in (*tables, {"to_stress": 3})] + [{"stress_range": 90, "cycles": 2e6}]
    else:
        lines = [SPAN, *({"influence_line": it} for it in ("line.csv", {"file": "line.csv", "load_share": 0.3}))]
        models = [FLM4, FLM4 | {"expansion_joint_distance_m": 0}, HIGHWAY | {"discontinuity_distance_m": 0}, LAMBDA]
        case = PLAIN | LIFE | {"loading": {"traffic": pick(models) | pick(lines)}}
        layers = [{"traffic": pick([{}, {}, *models]) | line} for line in ({}, *lines)]
    case["joint"] = {"category": pick([80, {EN: 80, "bsk": 80}])}
    case["design"] = case["design"] | {"safety_class": 2}
    case["per_code"] = {pick([EN, "bsk"]): {"loading": pick([{}, *layers])}}
    categories = [{}, {"category": 45}, {"category": {EN: 56}}]
    return case | {"joints": [{"id": it, "joint": pick(categories), "loading": pick(layers)} for it in "AB"]}


def figures(case):
    try:
        joints = kb_engine.api.run(case()).joints
    except InputError:
        return None
    return [(it.outcome, [check.value for check in it.checks]) for it in joints]


@pytest.mark.parametrize("seed", range(60))
def test_an_opened_file_has_the_terminals_result_under_each_code(tmp_path, seed):
    case, catalog, path = random_case(seed), open_catalog(), tmp_path / "case.json"
    for name, data in FILES.items():
        (tmp_path / name).write_bytes(data)
    expected = {}
    for code in (EN, "bsk"):
        path.write_text(json.dumps(case | {"code": code}))
        expected[code] = figures(lambda: path)
    try:
        entries = opened_case({path.name: json.dumps(case).encode(), **FILES}, catalog)
    except InputError:
        assert None in expected.values()
        return
    for code, wanted in expected.items():
        entries.values["code"] = code
        assert figures(Form(entries, catalog).source) == wanted
