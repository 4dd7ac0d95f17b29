"""Traffic, cranes, cracks, joints and each code's own part in the form."""

import json

import pytest
from fastapi.testclient import TestClient
from support import EN, EXAMPLES
from web.test_pages import STATED, check_values, cleared, opened, run_download, visit

import kb_engine.api
from kb_engine.case.model import FORMS
from kb_engine.packs.catalog import open_catalog
from kb_engine.web.app import create_app
from kb_engine.web.case_files import opened_case
from kb_engine.web.form import Form
from kb_engine.web.loading_fields import form_of
from kb_engine.web.offered_models import offered_models
from kb_engine.yaml_files import read_document

BS = "bs5400-10"
ROAD, OLD = EXAMPLES / "road-girder.yaml", EXAMPLES / "old-bridge.yaml"
PLAIN = {"code": EN, "joint": {"category": 80}, "design": {"gamma_Mf": 1}}
SPAN = {"span_m": 16, "section_modulus": 5e6}
TRAFFIC = STATED | {"loading.form": "traffic", "loading.traffic.source": "span"}
TRAFFIC |= {f"loading.traffic.influence_line.{name}": value for name, value in SPAN.items()}
# One axle of 100 kN on that span gives PL/4W = 80 MPa, and a million crossings do half the damage.


def through_the_form(case, files=None):
    catalog = open_catalog()
    entries = opened_case({"case.json": json.dumps(case, default=str).encode(), **(files or {})}, catalog)
    return entries, Form(entries, catalog)


def shown(page):
    return {
        it.attributes["name"]
        for it in page.form.walk()
        if it.attributes.get("type") != "hidden" and it.attributes.get("name")
    }


@pytest.mark.parametrize(
    "name",
    [
        "road-girder",
        "runway-girder",
        "old-bridge",
        "railway-span",
        "road-bridge",
        "cracked-stiffener",
        "standard-spectrum",
    ],
)
def test_an_example_fills_fields_alone_and_comes_out_as_it_went_in(name):
    case = json.loads(json.dumps(read_document(EXAMPLES / f"{name}.yaml").data, default=str))
    entries, form = through_the_form(case)
    assert not [key for key in entries.values if key.endswith("more")]
    if name != "cracked-stiffener":  # Its blocks become pasted text.
        assert json.dumps(form.case, sort_keys=True, default=str).replace('"', "").replace(".0", "") == json.dumps(
            case, sort_keys=True
        ).replace('"', "").replace(".0", "")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("published/*.yaml"))[::3], ids=lambda path: path.stem)
def test_a_published_case_keeps_its_result(path):
    expected = kb_engine.api.run(path)
    files = {name.rpartition("/")[2]: (path.parent / name).read_bytes() for name in expected.files}
    result = kb_engine.api.run(through_the_form(read_document(path).data, files)[1].source())
    assert (result.outcome, check_values(result)) == (expected.outcome, pytest.approx(check_values(expected)))


@pytest.mark.parametrize(
    "loading",
    [
        {
            "traffic": {
                "vehicles": [{"name": "a", "axle_loads": [1, "2 * 3"], "axle_spacings_m": [2]}],
                "influence_line": {"points": [[0, 0], [4, 0.2], [8, 0]], "effect": "stress"},
            }
        },
        {
            "traffic": {
                "model": "flm4",
                "lanes": [
                    {"influence_line": SPAN},
                    {"flow_ratio": 0.1, "influence_line": {"file": "a.csv", "position_column": 2}},
                ],
            }
        },
        {
            "traffic": {
                "vehicles": {"file": "a.csv", "unit": "t"},
                "weights": [{"ratio": 1, "share": 1}],
                "influence_line": SPAN,
            }
        },
        {
            "periods": [
                {"stress_range": 5, "cycles": 9},
                {"scale": 0.9, "traffic": {"spectrum": {"file": "a.csv"}, "weights": "ghosh-six-level"}},
            ]
        },
        {
            "crane": {
                "cranes": {"big": {"stress_range": 9, "shear_stress_range": 3}, "small": {"stress_range": 4}},
                "crane_class": "S2",
            }
        },
        {"weibull": {"shape": 0.9, "max_stress_range": 200, "cycles": 1e8}},
        {"standard_spectrum": {"kappa": "1/3", "max_stress_range": 150, "cycles": 2e6}},
        {"shear": {"traffic": {"model": "flm1", "stress_range": 20}}, "sites": {"root": {"stress_range": 3}}},
    ],
)
def test_nested_loadings_have_fields(loading):
    entries, form = through_the_form({"code": EN, "loading": loading})
    assert form.case["loading"] == loading and not [key for key in entries.values if key.endswith("more")]


def test_what_has_no_field_stays_with_its_own_joint_code_or_row():
    lanes = [{"load_share": 0.5}, {"flow_ratio": 0.1, "odd": 1}]
    case = {
        "format": 1,
        "code": EN,
        "variables": {"w": 3},
        "loading": {"traffic": {"model": "flm4", "heavy_lanes": 2, "lanes": lanes, "influence_line": SPAN}},
        "per_code": {"bsk": {"joint": {"category": 45}, "overlays": []}, "nowhere": {"design": {"safety_class": 1}}},
        "joints": [
            {"id": "a", "w": 4, "joint": {"thickness": None}},
            {"id": "b", "crack": None, "loading": {"shear": None}},
        ],
    }
    assert through_the_form(case)[1].case == case


def test_only_the_chosen_models_fields_show_and_count(client):
    page = opened(client, ROAD)
    assert "loading.traffic.heavy_lanes" in shown(page)
    assert not {"loading.traffic.rail_mix", "loading.traffic.crossings", "loading.traffic.fast_lanes"} & shown(page)
    page = page.submit({"loading.traffic.model": "flm4"})
    assert page.status == 200 and "loading.traffic.heavy_lanes" not in shown(page)
    assert "Traffic, heavy lanes: 1" in page.html.one(id="unused").text
    assert (
        page.submit({"loading.traffic.model": "flm3-lambda"})
        .html.one(id="loading.traffic.heavy_lanes")
        .attributes["value"]
        == "1"
    )


@pytest.mark.parametrize("form", ["traffic", "crane"])
def test_every_fact_of_a_load_model_has_a_field_under_some_model(form):
    catalog = open_catalog()
    offered = {name for model in offered_models(catalog, form, ()) if model.stands_alone for name in model.facts}
    assert offered == {name for name, fact in catalog.all_facts().items() if fact.section == form}


def test_a_users_load_model_appears_with_its_facts(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        "format: 1\nid: quarry\nedition: '1'\nkind: library\ndocument: Quarry\ntitle: Quarry\nversion: 1.0.0\n"
        "facts: {shifts: {question: How many shifts?, section: traffic}}\n"
        "rules:\n- {kind: load_model, id: dumper, title: Our dumper, ref: page 1, evidence: {level: unverified},"
        " vehicles: [{name: dumper, axle_loads: [100]}], crossings_per_year: 5000 * shifts}\n"
    )
    client = TestClient(create_app(rules=tmp_path), base_url="http://127.0.0.1")
    page = visit(client, "/check").submit(TRAFFIC | {"do": "redraw"})
    assert "Our dumper" in page.html.one(id="loading.traffic.model").text
    page = page.submit({"loading.traffic.model": "dumper", "design.design_life_years": 100})
    assert page.html.one("label", **{"for": "loading.traffic.shifts"}).one("span", "needed")
    assert page.submit({"loading.traffic.shifts": 2}).figure("Damage") == "0.5"


def test_own_vehicles_and_lanes_are_added_and_the_crossing_is_drawn(client):
    page = visit(client, "/check").submit(TRAFFIC | {"do": "add:loading.traffic.vehicles"})
    page = page.submit({"loading.traffic.vehicles.1.axle_loads": "100", "loading.traffic.crossings": "1e6"})
    assert page.figure("Damage") == "0.5"
    captions = [it.text for it in page.html.one(id="crossing").all("figcaption")]
    assert captions[0].endswith("from 0 to 0.8 MPa.") and captions[1].endswith("from 0 to 80 MPa.")
    page = page.submit({"do": "add:loading.traffic.lanes"}).submit({"do": "add:loading.traffic.lanes"})
    page = page.submit({"loading.traffic.lanes.2.load_share": "2", "plot.lane": "2"})
    assert page.figure("Damage") == "4.5" and "from 0 to 160 MPa" in page.html.one(id="crossing").text
    assert "negative" in page.submit({"loading.traffic.lanes.2.flow_ratio": "-1"}).error_at(
        "loading.traffic.lanes.2.flow_ratio"
    )
    assert page.submit({"do": "remove:loading.traffic.lanes.1"}).submit().figure("Damage") == "4"


def test_a_line_and_a_table_of_vehicles_are_uploaded_and_saved(client, tmp_path):
    entered = STATED | {"loading.form": "traffic", "loading.traffic.source": "file", "loading.traffic.fleet": "table"}
    files = [
        ("loading.traffic.influence_line.upload", ("line.csv", b"Position [m],Stress [MPa/kN]\n0,0\n8,0.8\n16,0\n")),
        ("loading.traffic.vehicles.upload", ("wim.csv", b"axle 1 [kN],count\n100,1000000\n")),
    ]
    page = visit(client, "/check").submit(entered, files)
    assert page.figure("Damage") == "0.5" and "from 0 to 80 MPa" in page.html.one(id="crossing").text
    assert run_download(page, tmp_path)[1].governing.damage == pytest.approx(0.5)


def test_joints_are_copied_edited_and_removed(client, tmp_path):
    page = visit(client, "/check").submit(STATED | {"loading.cycles": "1e6", "do": "add:joints"})
    page = page.submit({"do": "remove:joints.2"}).submit({"do": "edit:joints.1"})
    page = page.submit({"joints.1.stress_range": 80, "do": "copy:joints.1"}).submit({"joints.2.stress_range": 160})
    result = run_download(page, tmp_path)[1]
    assert "joint" not in result.case and result.outcome == "fail"
    assert {it.id: it.governing.damage for it in result.joints} == pytest.approx({"J1": 0.5, "J2": 4})
    assert "earlier joint" in page.submit({"joints.2.id": "J1"}).error_at("joints.2.id")


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("joints.3.section_modulus", "", "missing"),
        ("joints.3.position_m", "-4", "out of range"),
        ("joints.3.joint.thickness", "4,5", "decimal point"),
        ("joints.3.more", "a: [", "not valid YAML"),
        ("loading.traffic.influence_line.spans_m", "30; -1", "negative"),
        ("loading.traffic.traffic_mix", "odd", "not an option"),
    ],
)
def test_an_error_opens_its_joint_and_shows_at_its_field(client, name, text, words):
    assert words in opened(client, ROAD).submit({name: text}).error_at(name)


def test_a_joint_that_needs_facts_is_opened_and_asked(client):
    page = opened(client, ROAD).submit({"joints.5.joint.attachment_length": ""})
    assert page.html.one("label", **{"for": "joints.5.joint.attachment_length"}).one("span", "needed")


def test_each_code_takes_its_own_traffic_over_the_shared_model(client, tmp_path):
    page = opened(client, OLD, url="/compare")
    assert f"per_code.{BS}.loading.traffic.road" in shown(page)
    assert page.html.one(id="design.years_in_service").attributes["value"] == "41"
    # The same job, with one code's traffic as the shared one: its facts must not reach the other code.
    own = f"per_code.{EN}.loading.traffic."
    moved = {
        f"loading.traffic.{name}": page.values()[own + name] for name in ("model", "traffic_category", "traffic_mix")
    }
    page = page.submit(moved | {own + name.rpartition(".")[2]: "" for name in moved})
    page = cleared(page)
    (tmp_path / "case.yaml").write_bytes(page.submit({"download": "case"}).response.content)
    results = (kb_engine.compare(path, [BS, EN]).results for path in (tmp_path / "case.yaml", OLD))
    for result, expected in zip(*results, strict=True):
        assert result.outcome == expected.outcome and check_values(result) == check_values(expected) != {}


def test_a_joint_keeps_its_own_column_of_a_shared_file(client, tmp_path):
    case = PLAIN | {
        "loading": {"history": {"file": "a.csv", "column": 1}, "repeats": 1e6},
        "accept_unused": ["column A [MPa]"],
    }
    case["joints"] = [{"id": "a"}, {"id": "b", "loading": {"history": {"column": 2}}}]
    sent = [
        ("open", ("case.json", json.dumps(case).encode())),
        ("open", ("a.csv", b"A [MPa],B [MPa]\n0,0\n80,160\n0,0\n")),
    ]
    result = run_download(visit(client, "/check").submit(files=sent), tmp_path)[1]
    assert [it.governing.damage for it in result.joints] == pytest.approx([0.5, 4])


def test_a_crack_from_an_empty_form(client, tmp_path):
    crack = {
        "found": "yes",
        "depth": 0.5,
        "final_depth": 8,
        "geometry_factor": 1.12,
        "paris_C": "2.3e-13",
        "paris_m": 3,
        "constants_in": "mm",
    }
    page = visit(client, "/check").submit(
        {f"crack.{name}": it for name, it in crack.items()} | {"loading.stress_range": 80}
    )
    cycles = 2 * (0.5**-0.5 - 8**-0.5) / (2.3e-13 * (1.12 * 80 * 3.141592653589793**0.5) ** 3)
    assert page.status == 200 and run_download(page, tmp_path)[1].crack.cycles_to_final_depth == pytest.approx(cycles)


def test_a_joint_has_no_short_field_that_could_move_the_wrong_line(client):
    page = opened(client, EXAMPLES / "runway-girder.yaml").submit({"do": "edit:joints.2"})
    assert "joints.2.position_m" in shown(page) and "joints.2.section_modulus" not in shown(page)
    page = page.submit({"loading.crane.shear.source": "span", "loading.crane.shear.influence_line.position_m": "0"})
    assert "joints.2.position_m" not in shown(page)
    assert "joints.2.loading.crane.influence_line.position_m" in shown(page)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_loading_has_fields(client, form):
    choice = form_of({form: 1})
    blank, page = (visit(client, f"/check?loading.form={it}") for it in ("", choice))
    assert page.values()["loading.form"] == [choice] and len(page.form.text) > len(blank.form.text)


def test_a_code_on_request_is_offered_and_ticked_only_if_the_case_names_it(client):
    assert "dnv-rp-c203" not in visit(client, "/compare").values()["codes"]
    page = visit(client, "/compare?code=dnv-rp-c203&joint.type=cruciform")
    asked = [it.attributes["for"] for it in page.form.all("label") if it.all("span", "needed")]
    assert [name for name in asked if "category" in name] == ["joint.category.dnv-rp-c203"]
    assert "dnv-rp-c203" in page.values()["codes"] and "design.dff" in shown(page)
