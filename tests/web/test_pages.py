"""The pages as a browser without scripts uses them."""

import io
import re
import zipfile
from urllib.parse import urlsplit

import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EN, EXAMPLES, run_cli
from views.markup import HOSTILE, assert_links_land, parsed, walk_through_pack

import kb_engine.api
from kb_engine.web.app import create_app

BRIDGE = EXAMPLES / "bridge-stiffener.yaml"
STATED = {f"joint.category.{EN}": "80", "design.gamma_Mf": "1"}


class Page:
    def __init__(self, client, response):
        self.client, self.response, self.status = client, response, response.status_code
        if "content-disposition" not in response.headers:
            self.html = parsed(response.text)
            assert_links_land(self.html)

    def follow(self, words):
        links = (it for it in self.html.one("main").all("a") if words in it.attributes.get("aria-label", it.text))
        return visit(self.client, next(links).attributes["href"])

    @property
    def form(self):
        return self.html.all("form")[0]

    def values(self):
        values = {}
        for it in self.form.walk():
            kind, value = it.attributes.get("type"), it.attributes.get("value")
            if it.tag == "select":
                options = it.all("option")
                value = next((o for o in options if "selected" in o.attributes), options[0]).attributes["value"]
            elif it.tag == "textarea":
                value = it.raw.removeprefix("\n")
            elif (
                it.tag != "input"
                or kind == "file"
                or (kind in ("radio", "checkbox") and "checked" not in it.attributes)
            ):
                continue
            values.setdefault(it.attributes["name"], []).append(value)
        return values

    def submit(self, changes=None, files=(), action=None):
        values, action = self.values() | (changes or {}), action or urlsplit(self.form.attributes["action"]).path
        if self.form.attributes.get("method") != "post":
            return Page(self.client, self.client.get(action, params=values))
        return Page(self.client, self.client.post(action, data=values, files=[*files, ("open", ("", b""))]))

    def error_at(self, name):
        assert self.status == 422 and not self.html.all(id="result")
        return self.html.one(id=f"{name}-about").one("p", "error").text

    def figure(self, name):
        return self.html.all("table", "figures")[0].rows()[name][0]


def visit(client, url):
    return Page(client, client.get(url))


def opened(client, *paths, url="/check"):
    return visit(client, url).submit(files=[("open", (path.name, path.read_bytes())) for path in paths])


def cleared(page):
    return page.submit({"clear": page.html.one(id="unused").one("button").attributes["value"]})


def run_download(page, folder):
    response = page.submit({"download": "case"}).response
    path = folder / re.search(r'filename="(.*)"', response.headers["content-disposition"])[1]
    path.write_bytes(response.content)
    if path.suffix == ".zip":
        zipfile.ZipFile(io.BytesIO(response.content)).extractall(folder)
        path = folder / "case.yaml"
    return path.suffix, kb_engine.api.run(path)


def check_values(result):
    joints = {it.id: it for it in result.joints} if hasattr(result, "joints") else {"": result}
    return {(name, it.id): it.value for name, joint in joints.items() for it in joint.checks}


def test_find_narrows_to_a_category_and_leads_on_to_the_check(client):
    page = visit(client, f"/?code={EN}").follow("Stiffener or attachment")
    assert page.html.one("p", "category").one("b").text == "71 to 80"
    unsure = page.follow("Don't know")
    assert "No more questions" in unsure.html.text and not unsure.html.all("p", "settled")
    wrong = page.submit({"joint.attachment_length": "-5"})
    assert "negative" in wrong.error_at("joint.attachment_length")
    assert wrong.values()["joint.attachment_length"] == ["-5"]
    page = wrong.submit({"joint.attachment_length": "60"})
    assert page.html.one("p", "settled").one("b").text == "71"
    page = page.follow("Change: How long").submit({"joint.attachment_length": "30"})
    assert page.html.one("p", "settled").one("b").text == "80"
    choices = page.follow("Change: What kind of stress").html.one("ul", "choices").all("a")
    assert "B.1/4" in visit(client, choices[-1].attributes["href"]).html.one("ul", "candidates").text
    form = page.follow("Check under")
    assert form.values()["joint.attachment_length"] == ["30"]
    assert form.html.one("label", **{"for": "design.assessment_method"}).one("span", "needed")


def test_a_change_of_code_keeps_every_answer(client):
    page = visit(client, "/?code=bsk&joint.type=stud&design.curve_shape=code&skip=joint.thickness").follow("All codes")
    assert page.response.url.query == b"joint.type=stud&design.curve_shape=code&skip=joint.thickness"


def test_every_kind_of_joint_opens_under_all_codes_with_its_sketches(client):
    home, sketches = visit(client, "/"), set()
    for card in home.html.one("ul", "cards").all("a"):
        page = visit(client, card.attributes["href"])
        assert page.status == 200 and len(page.html.all("p", "category")) == 3
        sketches |= {image.attributes["src"] for image in page.html.all("img")}
    assert len(sketches) > 30
    assert all(client.get(url).content.startswith(b"<svg") for url in sketches)


def test_the_catalogue_leads_to_a_stable_page_and_on_to_a_check(client):
    page = visit(client, "/details").submit({"words": "stifener girder", "code": EN}).follow("8.4/7")
    assert page.response.url.path == "/details/en1993-1-9@2005/8.4/7"
    assert page.html.all("table")[1].rows()["toe 2"][1].startswith("71")
    entered = {"joint.attachment_length": 60, "design.gamma_Mf": 1, "loading.equivalent_stress_range": 35.5}
    checked = page.follow("Check this detail").submit(entered | {"loading.form": "equivalent"})
    assert checked.figure("Utilisation") == "0.5"
    assert visit(client, "/details/bsk/9999").status == 404
    assert "at most" in visit(client, "/details?words=" + "word+" * 40).error_at("words")


def test_page_report_and_terminal_show_the_same_numbers(client):
    page = opened(client, BRIDGE)
    report = parsed(page.submit({"download": "full.html"}).response.text)
    short = parsed(page.submit({"download": "html"}).response.text)
    assert page.html.one("table", "glance").rows() == short.one("table", "glance").rows()
    assert not short.all("table", "working")
    markdown, terminal = page.submit({"download": "full.md"}).response.text, run_cli("check", BRIDGE).out
    assert page.html.one("table", "figures").rows() == report.one("table", "figures").rows()
    for name in ("Design strength", "Damage", "Utilisation", "Life"):
        assert page.figure(name) in terminal and f"| {name} | {page.figure(name)} |" in markdown
    compared = page.submit(action="/compare").html.all("table", "comparison")[0].rows()
    terminal = run_cli("compare", BRIDGE).out
    for name in ("Category", "Damage", "Utilisation", "Life", "Allowed stress range"):
        assert re.search(r"\s+".join(map(re.escape, [name, *compared[name]])), terminal)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_case_goes_through_the_form_and_out_again_with_the_same_numbers(client, path, tmp_path):
    expected = kb_engine.api.run(path)
    _, result = run_download(opened(client, path, *(EXAMPLES / name for name in expected.files)), tmp_path)
    assert result.outcome == expected.outcome and check_values(result)
    assert check_values(result) == pytest.approx(check_values(expected))


@pytest.mark.parametrize(
    "text",
    ["80\t500000\r\n160\t62500", "Amplitude (MPa);n\n40,0;500 000\n80,0;62 500", "max,min,n\n90,10,5e5\n170,10,62500"],
)
def test_a_pasted_spectrum_is_checked_and_saved_inside_the_case(client, text, tmp_path):
    page = visit(client, "/check").submit(STATED | {"loading.form": "spectrum", "loading.spectrum": text})
    assert page.figure("Damage") == "0.5"
    suffix, result = run_download(page, tmp_path)
    assert (suffix, result.files, result.governing.damage) == (".yaml", {}, pytest.approx(0.5))


def test_a_long_history_is_saved_inside_a_json_case(client, tmp_path):
    files = [("loading.upload", ("log.txt", b"0\n80\n" * 10_000))]
    page = visit(client, "/check").submit(STATED | {"loading.form": "history", "loading.repeats": 100}, files)
    suffix, result = run_download(page, tmp_path)
    assert (suffix, result.files, result.governing.damage) == (".json", {}, pytest.approx(0.5))


def test_an_ambiguous_upload_is_kept_while_its_reading_option_is_chosen(client):
    files = [("loading.upload", ("C:\\data\\blocks.csv", b"40,1000000\n"))]
    page = visit(client, "/check").submit(STATED | {"loading.form": "spectrum"}, files)
    assert "'The stresses are: Ranges'" in page.error_at("loading.upload")
    assert any("open" in it.attributes and it.text.startswith("How to read it") for it in page.html.all("details"))
    page = page.submit({"loading.read.stress_is": "amplitude"})
    assert page.figure("Damage") == "0.5"
    assert "untick" in page.submit({"loading.spectrum": "1 1"}).error_at("loading.spectrum")


def test_two_uploads_of_one_name_stay_apart(client):
    files = [
        (f"{slot}.upload", ("a.csv", f"range,n\n{span},2e6".encode()))
        for slot, span in (("loading", 40), ("loading.shear", 10))
    ]
    forms = {"loading.form": "spectrum", "loading.shear.form": "spectrum", f"joint.shear_category.{EN}": "100"}
    page = visit(client, "/check").submit(STATED | forms, files).submit()
    assert [it.rows()["Largest range"] for it in page.html.all("table", "figures")] == [["40 MPa"], ["10 MPa"]]


def test_a_site_gets_fields_when_the_rules_or_the_user_ask_for_its_stress(client):
    joint = {"joint.type": "crossing_flanges", "loading.stress_range": 30, "loading.cycles": "2e6"}
    page = visit(client, "/check").submit({"joint.end_shape": "square"} | joint)
    assert page.html.one(id="loading.sites.through_member.form").one("span", "needed")
    page = opened(client, EXAMPLES / "cruciform.yaml").submit({"add_site": "root"})
    page = page.submit({"loading.sites.root.stress_range": "200"})
    assert page.figure("Largest range") == "200 MPa"


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("joint.thickness", "20,5", "decimal point"),
        ("joint.attached_to", "moon", "not an option"),
        (f"joint.detail.{EN}", "8.4/77", "no detail"),
        ("loading.repeats", "-1", "negative"),
        ("loading.spectrum", "55\t1\n30\tmany", "line 2"),
        ("loading.spectrum", "", "paste"),
        ("title", "x" * 501, "500"),
        ("code", "aisc", "no code"),
        ("more", "variables: [", "not valid YAML"),
        ("more", "joint: {thickness: 40}", "both"),
        ("more", "joint: {thicknes: 40}", "thickness"),
    ],
)
def test_an_error_shows_beside_its_field_and_all_that_was_typed_is_kept(client, name, text, words):
    good = opened(client, BRIDGE)
    page = good.submit({name: text})
    assert words in page.error_at(name)
    entered = {key: value for key, value in good.values().items() if any(value)} | {name: [text]}
    assert {key: page.values().get(key) for key in entered} == entered


def test_a_bad_case_file_or_a_missing_data_file_is_told_at_its_field(client):
    page = visit(client, "/check").submit({"title": "mine"}, [("open", ("a.yaml", b"joint: 3"))])
    assert "mapping" in page.error_at("open") and page.values()["title"] == ["mine"]
    page = opened(client, EXAMPLES / "strain-gauge.yaml")
    assert "strain-gauge.csv" in page.error_at("loading.upload")
    files = [("loading.upload", ("renamed.csv", (EXAMPLES / "strain-gauge.csv").read_bytes()))]
    assert page.submit(files=files).status == 200


def test_an_upload_too_large_to_keep_is_refused_at_its_field():
    client = TestClient(create_app(max_body=80_000), base_url="http://127.0.0.1")
    page = visit(client, "/check").submit({"loading.form": "history"}, [("loading.upload", ("a", b"1\n" * 15_001))])
    assert "30,000 bytes" in page.error_at("loading.upload")


def test_an_overlay_changes_the_check(client):
    page = opened(client, BRIDGE)
    assert "na-de" in [box.attributes["value"] for box in page.html.all("input", name="overlays")]
    overlaid = page.submit({"overlays": "na-uk"})
    assert overlaid.figure("Damage") != page.figure("Damage")
    assert overlaid.figure("Damage") in run_cli("check", BRIDGE, "--overlay", "na-uk").out


def test_stated_categories_are_compared_code_by_code(client):
    entered = {"codes": [EN, "bsk"], "joint.category.bsk": "45", "loading.stress_range": 60, "loading.cycles": "2e6"}
    rows = visit(client, "/compare").submit(STATED | entered).html.one("table", "comparison").rows()
    assert rows["Category"] == ["80", "45"] and rows["Utilisation"][0] == "0.75"


def test_a_users_pack_appears_with_no_page_code(tmp_path):
    client = TestClient(create_app(rules=walk_through_pack(tmp_path / "acme")), base_url="http://127.0.0.1")
    page = visit(client, "/").follow("Acme DM-7").follow("Stiffener or attachment")
    for _ in range(2):
        page = page.submit({page.form.one("input", type="text").attributes["name"]: "22"})
    assert page.html.one("p", "settled").one("b").text == "75"
    sketch = client.get(page.html.one("li", "chosen").one("img").attributes["src"])
    assert b"alert" in sketch.content and sketch.headers["content-security-policy"].startswith("sandbox")
    assert page.follow("A1").status == 200
    page = page.follow("Check under Acme")
    assert "Round the clock" in page.html.one("select", id="design.duty").text
    page = page.submit({"design.duty": "heavy", "loading.stress_range": "60", "loading.cycles": "1e6"})
    assert (page.figure("Design strength"), page.figure("Damage")) == ("60 MPa", "0.5")
    assert len(page.html.all("script")) == 1


def test_a_users_text_stays_text_on_every_page(client):
    checked = opened(client, BRIDGE).submit({"title": HOSTILE})
    assert checked.html.one(id="result-title").text == HOSTILE
    upload = [("loading.upload", ("<img src=x onerror=y>.csv", HOSTILE.encode()))]
    pages = [checked, checked.submit(action="/compare"), checked.submit({"loading.spectrum": ""}, upload)]
    pages += [checked.submit({name: f"</textarea>{HOSTILE}"}) for name in ("more", "joint.thickness", "code")]
    for path, name in (("/", "joint.type"), ("/", "code"), ("/details", "words"), ("/check", "joint.type")):
        pages.append(Page(client, client.get(path, params={name: HOSTILE})))
    pages.append(visit(client, "/details/bsk/<script>"))
    for page in pages:
        assert [script.attributes for script in page.html.all("script")] == [{"src": "/static/page.js", "defer": None}]
        assert not any("onerror" in it.attributes for it in page.html.walk())


NAMES = ["code", "codes", "overlays", "asked", "kept", "more", "download", "add_site", "skip", "ask", "joint.type"]
NAMES += ["joint.category", "joint.category.x", "joint.a.b", "design.", "design.thickness", "joint.thickness"]
NAMES += ["loading.form", "loading.file", "loading.history", "loading.read.column", "loading.sites.x.form"]
NAMES += ["loading.read.where", "loading.read.count_column", "do", "editing", "joints.rows", "joints.1.id"]
NAMES += ["joints.1.more", "joints.1.loading.form", "loading.traffic.model", "loading.crane.count", "crack.found"]
NAMES += ["loading.traffic.source", "per_code.bsk.loading.form", "loading.periods.rows", "joint.detail.x", "plot.lane"]
TEXTS = ["", "0", "x", "\0", "9" * 400, "a: b", "loading: 1", "? [a]\n: b", "history", "constant", "stud", "joint.type"]
TEXTS += [
    "1",
    "1 2",
    "traffic",
    "crane",
    "periods",
    "file",
    "add:joints",
    "copy:joints.1",
    "add:",
    "joints.1",
    "joints: 1",
]


@given(
    st.sampled_from(["/", "/check", "/compare"]),
    st.dictionaries(st.sampled_from(NAMES), st.sampled_from(TEXTS), max_size=9),
)
@settings(max_examples=40)
def test_odd_entries_never_give_a_500(client, path, entered):
    assert client.get(path, params={"joint.type": "stud"} | entered).status_code in (200, 422)


def test_a_search_from_the_find_page_goes_on_to_the_questions(client):
    found = visit(client, "/").submit({"words": "butt weld from one side in 60 mm plate, full penetration, NDT"})
    joint = found.follow("Go on with this joint")
    assert "ks = 0.8394" in joint.response.text
    assert "(25 / t)^0.2" in visit(client, f"/details/{EN}/8.3/11").response.text
    stiffener = visit(client, f"/?code={EN}&joint.type=transverse_attachment&joint.attachment_length=22")
    assert "8.4/6" not in stiffener.follow("A beam or girder").response.text
