"""Data files and their options in the form. On category 80, a million cycles of 80 MPa do a damage of 0.5."""

import json

import pytest
from datafiles import file_samples as files
from support import EN
from web.test_pages import STATED, run_download, visit

from kb_engine.datafiles.options import ReadOptions
from kb_engine.web.reading_fields import READING_FIELDS

WAVE = [0.0, 80.0, 0.0, 80.0, 0.0, 80.0, 0.0, 80.0]
SHEET = [["stress [MPa]"], *([value] for value in WAVE)]
LANES = "range [MPa],Lane 1,Lane 2\n80,400000,600000\n"
SENSORS = "sensor,side,range [MPa],cycles\nA,up,80,1000000\nA,down,90,1000000\nB,up,99,1000000\n"
SERIES = "run,stress [MPa],count\na,0,400000\na,80,400000\nb,100,600000\nb,180,600000\n"


def uploaded(client, form, content, options, name="data.csv", **more):
    entered = {"loading.form": form} | {f"loading.read.{key}": text for key, text in options.items()}
    entered |= {f"loading.{key}": value for key, value in more.items()}
    data = content.encode() if isinstance(content, str) else content
    return visit(client, "/check").submit(STATED | entered, [("loading.upload", (name, data))])


def opened_with(client, form, content, options):
    case = {"code": EN, "joint": {"category": 80}, "design": {"gamma_Mf": 1}}
    case["loading"] = {form: {"file": "data.csv", **options}}
    sent = [("open", ("case.json", json.dumps(case).encode())), ("open", ("data.csv", content.encode()))]
    return visit(client, "/check").submit(files=sent)


def test_each_option_of_a_data_file_has_a_field():
    assert ReadOptions.model_fields.keys() == READING_FIELDS.keys()


@pytest.mark.parametrize(
    ("name", "make", "options"),
    [
        ("a.dat", lambda: files.toa5(WAVE), {}),
        ("a.lvm", lambda: files.lvm([WAVE]), {}),
        ("a.asc", lambda: files.catman(WAVE), {}),
        ("a.out", lambda: files.openfast(WAVE), {"to_stress": "0.01"}),
        ("a.npy", lambda: files.npy(WAVE), {}),
        ("a.tdms", lambda: files.tdms(("Run", "Web", WAVE, {"unit_string": "MPa"})), {}),
        ("a.mat", lambda: files.mat(stress_MPa=WAVE), {}),
        ("a.xls", lambda: files.xls(SHEET), {}),
        ("a.ods", lambda: files.ods(SHEET), {}),
    ],
)
def test_each_format_is_uploaded_and_kept(client, name, make, options):
    page = uploaded(client, "history", make(), options, name, repeats="250000")
    assert page.figure("Damage") == page.submit().figure("Damage") == "0.5"


@pytest.mark.parametrize(
    ("form", "content", "options", "texts"),
    [
        ("spectrum", LANES, {"count_column": ["Lane 1", 3]}, {"count_column": "Lane 1; 3"}),
        ("spectrum", SENSORS, {"where": {"sensor": "A", "side": "up"}}, {"where": "sensor=A; side=up"}),
        ("spectrum", "range from,range to,cycles\n70,90,1000000\n", {"bins": "middle"}, {"bins": "middle"}),
        ("spectrum", "range [kN],cycles\n160,1000000\n", {"to_stress": 0.5}, {"to_stress": "0.5"}),
        ("history", SERIES, {"series_column": 1}, {"series_column": "1"}),
    ],
)
def test_options_are_typed_or_come_from_a_case_file(client, form, content, options, texts):
    assert uploaded(client, form, content, texts).figure("Damage") == "0.5"
    page = opened_with(client, form, content, options)
    assert {name: page.values()[f"loading.read.{name}"][0] for name in texts} == texts
    assert page.figure("Damage") == page.submit().figure("Damage") == "0.5"


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("2,1,cycles\n80,20,1000000\n", {"column": "2", "stress_is": "range"}),
        ("sensor,range,cycles\nA;B,80,1000000\nA,20,1000000\n", {"where": {"sensor": "A;B"}, "delimiter": "comma"}),
    ],
)
def test_options_that_no_field_can_hold_stay_in_the_yaml(client, content, options):
    page = opened_with(client, "spectrum", content, options)
    assert "data.csv" in page.values()["more"][0]
    assert not any(name.startswith("loading.read.") for name in page.values())


@pytest.mark.parametrize(
    ("name", "text"), [("where", "sensor"), ("where", "a=1; a=2"), ("to_stress", "-1"), ("count_column", ";")]
)
def test_a_bad_option_is_told_at_its_field(client, name, text):
    page = uploaded(client, "spectrum", SENSORS, {name: text})
    assert page.error_at(f"loading.read.{name}")


def test_a_refusal_names_the_field_that_settles_it_and_unfolds_it(client):
    def rare_is_open(page):
        return "open" in next(it for it in page.html.all("details") if it.text.startswith("Less often")).attributes

    assert not rare_is_open(visit(client, "/check?loading.form=history"))
    page = uploaded(client, "history", files.openfast(WAVE), {"column": "TwrBsMyt"})
    assert READING_FIELDS["to_stress"].label in page.error_at("loading.upload")
    assert rare_is_open(page)


@pytest.mark.parametrize(
    ("form", "content", "options", "outcome", "damage"),
    [
        ("history", SERIES.replace("400000", "2400000"), {"series_column": "run"}, "fail", 1.5),
        ("history", "Scale factor;1,4\nt;stress\n0;0\n1;80\n2;0\n", {}, "not_covered", 0.5e-6),
        ("spectrum", "range [MPa],cycles,Lane 2\n80,1000000,9000000\n", {}, "not_covered", 0.5),
    ],
)
def test_a_saved_case_keeps_a_file_that_its_figures_cannot_stand_for(
    client, tmp_path, form, content, options, outcome, damage
):
    _, result = run_download(uploaded(client, form, content, options), tmp_path)
    assert (result.outcome, result.governing.damage) == (outcome, pytest.approx(damage))
    assert list(result.files) == ["data.csv"]
