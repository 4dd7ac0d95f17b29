"""The main uses in Chromium, against the command's own server."""

import subprocess
import sys

import pytest
from support import EXAMPLES, run_cli
from views.chromium import started_browser
from views.markup import HOSTILE, parsed
from web.test_pages import check_values

import kb_engine
from kb_engine.text import ratio
from kb_engine.yaml_files import read_document

BRIDGE = EXAMPLES / "bridge-stiffener.yaml"


@pytest.fixture(scope="module")
def browser():
    yield from started_browser()


@pytest.fixture(scope="module")
def address(browser):
    command = [sys.executable, "-m", "kb_engine", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
        finally:
            server.terminate()


@pytest.fixture
def open_page(browser, address):
    """Every page is also watched for script errors, breaches of its policy and requests to elsewhere."""
    faults, contexts = [], []

    def opened(path, width=1360, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda message: "422" in message.text or faults.append(message.text))
        page.on("request", lambda it: it.url.startswith((address, "data:", "file:")) or faults.append(it.url))
        page.goto(path if path.startswith("file:") else address + path)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role("main").get_by_role(role, name=name).first.click()


def open_case(page, path):
    page.get_by_text("Open a case file").click()
    page.get_by_label("Case file").set_input_files(path)
    with page.expect_navigation():
        page.get_by_role("button", name="Open", exact=True).click()


def tab_to(page, selector):
    for _ in range(120):
        page.keyboard.press("Tab")
        if page.locator(selector).first.evaluate("it => it === document.activeElement"):
            return
    pytest.fail(f"Tab never reaches {selector}")


def enter(page):
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_look_up_without_scripts(open_page):
    page = open_page("", java_script_enabled=False)
    press(page, "EN 1993-1-9", "link")
    press(page, "Stiffener or attachment", "link")
    assert page.locator(".category b").inner_text() == "71 to 80"
    page.get_by_label("How long is the attachment").fill("60")
    press(page, "Answer")
    assert page.locator(".category b").inner_text() == "71"
    page.go_back()
    assert page.locator(".category b").inner_text() == "71 to 80"
    press(page, "8.4/7", "link")
    assert "Table 8.4, detail 7" in page.locator("main").inner_text()


def test_audit_from_a_pasted_spectrum_to_a_clause_and_the_downloads(open_page, tmp_path):
    page = open_page("check?joint.type=transverse_attachment&joint.attached_to=plate&joint.attachment_length=30")
    page.locator("#title").fill(HOSTILE)
    page.get_by_label("Which assessment method").select_option("safe_life")
    page.get_by_label("consequence of failure").select_option("high")
    assert not page.locator('[id="loading.spectrum"]').is_visible()
    page.get_by_role("radio", name="Spectrum", exact=True).check()
    page.locator('[id="loading.spectrum"]').fill("80\t200000\n10\tlots")
    press(page, "Check")
    page.locator('[id="loading.spectrum"][aria-invalid]:focus').fill("80\t200000\n10\t5")
    press(page, "Check")
    assert page.locator("#result-title").inner_text() == HOSTILE
    # Category 80 and a partial factor of 1.35: a tenth of 2 million cycles at 1.35 times the design strength.
    damage = f"{0.1 * 1.35**3:.3f}"
    assert f"{damage} ≤ 1" in page.locator(".lines").last.inner_text().replace("\xa0", " ")
    assert not page.locator(".working").first.is_visible()
    page.get_by_role("link", name="59.26 MPa").click()
    assert page.locator("dialog mfrac").count() == 2
    page.locator("dialog .uses a").last.click()
    assert "Table 3.1" in page.locator("dialog").inner_text()
    page.get_by_role("button", name="Close").click()
    for name, file in (("Case file", "case.yaml"), ("Report", "report.html")):
        with page.expect_download() as download:
            page.get_by_role("group", name="Download").get_by_role("button", name=name).click()
        download.value.save_as(tmp_path / file)
    assert f"{damage} ≤ 1" in run_cli("check", tmp_path / "case.yaml").out
    report = open_page((tmp_path / "report.html").as_uri())
    assert report.title() == HOSTILE and f"{damage} ≤ 1" in report.locator(".lines").last.inner_text()
    page.get_by_label("Repeats").fill("9")
    assert page.locator("#stale").is_visible()


def test_compare_without_scripts(open_page):
    page = open_page("compare", java_script_enabled=False)
    open_case(page, BRIDGE)
    assert page.locator(".sheet .comparison .verdict").all_text_contents() == ["pass", "fail", "pass"]
    page.locator(".sheet .comparison").get_by_role("link", name="1.21").click()
    assert page.locator("tr:target").is_visible() and "1.21" in page.locator("tr:target").inner_text()
    page.get_by_role("checkbox", name="BSK").uncheck()
    press(page, "Compare")
    assert page.locator(".sheet .comparison .verdict").count() == 2


def test_the_keyboard_alone_gets_from_a_sketch_to_a_clause(open_page):
    page = open_page("?code=bs5400-10&joint.edge_distance=25&joint.attachment_length=22")
    tab_to(page, ".cards a")
    enter(page)
    tab_to(page, "a[aria-label^='Check under']")
    enter(page)
    for name, text in (("stress_range", "50"), ("cycles", "1e6")):
        tab_to(page, f'[id="loading.{name}"]')
        page.keyboard.type(text)
    enter(page)
    tab_to(page, ".banner a")
    page.keyboard.press("Enter")
    assert "Table 17" in page.locator("dialog[open]").inner_text()
    page.keyboard.press("Escape")
    assert page.locator(".banner a:focus").inner_text() == "F"


def test_nothing_overflows_a_phone_and_every_field_has_a_label(open_page, address):
    page = open_page("", width=360)

    def assert_fits():
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, page.url
        fields = page.locator("input:not([type=hidden]), select, textarea")
        assert fields.evaluate_all("all => all.filter(it => !it.labels.length).map(it => it.name)") == []

    for path in ("", "?joint.type=cruciform", "details?words=stud", "details/en1993-1-9/8.5/1", "api", "compare"):
        page.goto(address + path)
        assert_fits()
    open_case(page, EXAMPLES / "cruciform.yaml")
    page.locator("details").evaluate_all("all => all.forEach(it => { it.open = true })")
    assert_fits()
    page.goto(address + "check")
    open_case(page, EXAMPLES / "runway-girder.yaml")
    Typist(page).click("Edit joint W1")
    page.locator("#case details, #crossing").evaluate_all("all => all.forEach(it => { it.open = true })")
    assert_fits()


@pytest.mark.parametrize("flags", [(EXAMPLES / "cruciform.yaml", "--compare"), (EXAMPLES / "cracked-stiffener.yaml",)])
def test_a_printed_report_clips_no_formula(open_page, tmp_path, flags):
    run_cli("report", *flags, "--full", "-o", tmp_path / "report.html")
    page = open_page((tmp_path / "report.html").as_uri(), width=round(175 / 25.4 * 96))
    page.emulate_media(media="print")
    spills = "all => all.filter(it => it.scrollWidth > it.clientWidth + 1).map(it => it.textContent)"
    assert page.locator("math").count() > 50
    assert page.locator("td, th, body").evaluate_all(spills) == []


class Typist:
    """Fills the form as a person does: only what can be seen, unfolding whatever hides a field."""

    def __init__(self, page):
        self.page = page

    def settle(self):
        self.page.wait_for_selector("#case:not([aria-busy='true'])")

    def click(self, name, role="button"):
        self.page.locator("#case").get_by_role(role, name=name, exact=True).first.click()
        self.settle()

    def enter(self, prefix, values):
        for name, value in values.items():
            field = self.page.locator(f'[id="{prefix}{name}"]')
            field.wait_for(state="attached", timeout=5000)
            while (folds := self.page.locator("details:not([open])", has=field)).count():
                folds.first.locator("summary").first.click()
            text = {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)
            if field.evaluate("it => it.tagName") == "SELECT":
                field.select_option(text)
            else:
                field.fill(text)
            self.settle()

    def add_joint(self, number, joint):
        self.click("Add a joint")
        assert self.page.locator(":focus").get_attribute("id") == f"joints.{number}.id"
        self.enter(f"joints.{number}.", {"id": joint["id"], "title": joint["title"]})
        self.enter(f"joints.{number}.joint.", joint["joint"])

    def download(self, name, path):
        with self.page.expect_download() as download:
            self.page.get_by_role("group", name="Download").get_by_role("button", name=name).click()
        download.value.save_as(path)
        return path

    def assert_gives(self, folder, example, *flags):
        """The page, its report and its case file all have the figures of the example."""
        press(self.page, "Check")
        expected = run_cli("check", example, *flags, "--json").json
        figures = {it["id"]: ratio(it["governing"]["utilisation"]) for it in expected["joints"]}
        report = parsed(self.download("Report", folder / "report.html").read_text(encoding="utf-8"))
        for shown in (parsed(self.page.content()).one(id="result"), report):
            rows = next(rows for table in shown.all("table") if (rows := table.rows()).keys() >= figures.keys())
            assert all(figure in rows[name] for name, figure in figures.items())
        saved = kb_engine.check(self.download("Case file", folder / "case.yaml"))
        assert saved.outcome == expected["outcome"]
        wanted = {(joint["id"], it["id"]): it["value"] for joint in expected["joints"] for it in joint["checks"]}
        assert check_values(saved) == pytest.approx(wanted, rel=1e-12)
        assert not any(self.page.locator("[name$=more]").evaluate_all("all => all.map(it => it.value)"))
        return report


def test_a_road_girder_from_an_empty_form_by_lambda_and_then_by_counted_lorries(open_page, tmp_path):
    example, typist = EXAMPLES / "road-girder.yaml", Typist(open_page("check"))
    case = read_document(example).data
    typist.enter("", {"title": case["title"]})
    typist.enter("project.", case["project"])
    typist.enter("design.", case["design"])
    typist.click("Traffic", "radio")
    traffic = {"model": "flm3-lambda", "traffic_category": 2, "traffic_mix": "medium_distance", "heavy_lanes": 1}
    typist.enter("loading.traffic.", traffic | {"source": "beam"})
    typist.enter("loading.traffic.influence_line.", {"spans_m": "30, 30", "load_share": 0.6})
    for number, joint in enumerate(case["joints"], 1):
        typist.add_joint(number, joint)
        typist.enter(f"joints.{number}.", {name: joint[name] for name in ("position_m", "section_modulus")})
    assert "Example Roads" in typist.assert_gives(tmp_path, example).text
    typist.enter("loading.traffic.", {"model": "flm4"})
    assert not typist.page.get_by_label("How many lanes carry").count() and typist.page.locator("#stale").is_visible()
    press(typist.page, "Check")
    press(typist.page, "Clear these and check")
    typist.assert_gives(tmp_path, example, "--set", "model=flm4", "--set", "heavy_lanes=null")
    typist.page.get_by_text("The influence line, and the stress").click()
    typist.enter("plot.", {"joint": "S2"})
    press(typist.page, "Draw")
    assert typist.page.locator("#crossing figure:visible").count() == 2


def test_a_runway_with_two_cranes_from_an_empty_form(open_page, tmp_path):
    example, typist = EXAMPLES / "runway-girder.yaml", Typist(open_page("check"))
    case = read_document(example).data
    typist.enter("design.", case["design"])
    typist.click("Crane", "radio")
    typist.enter("loading.crane.", {"source": "span", "influence_line.span_m": 8, "count": "several", "phi_1": 1.1})
    for row, crane in {1: ("S4", 1.2, "125 125", 3.6), 2: ("S3", 1.15, "80; 80", 3)}.items():
        names = ("crane_class", "phi_2", "wheels.loads", "wheels.spacings_m")
        typist.enter(f"loading.crane.cranes.{row}.", dict(zip(names, crane, strict=True)))
    typist.enter("loading.crane.", {"cranes_together": "occasionally", "crane_gap_m": 1.5})
    under_wheel, *others = case["joints"]
    typist.add_joint(1, under_wheel | {"joint": {"type": "runway_flange"}})
    typist.enter("joints.1.loading.crane.", {"source": "wheels", "shear.source": "span"})
    line = {"span_m": 8, "effect": "shear", "position_m": 0, "shear_area": 11200}
    typist.enter("joints.1.loading.crane.shear.influence_line.", line)
    typist.enter("joints.1.joint.", under_wheel["joint"])
    for number, joint in enumerate(others, 2):
        typist.add_joint(number, joint)
        typist.enter(f"joints.{number}.", {"section_modulus": "6.9e6"})
    typist.assert_gives(tmp_path, example)


def test_joints_are_added_and_copied_without_scripts(open_page):
    page = open_page("check?joint.type=cruciform", java_script_enabled=False)
    page.get_by_role("radio", name="Traffic").first.check()
    press(page, "Update the fields")
    assert page.get_by_label("Load model").is_visible()
    press(page, "Add a joint")
    press(page, "Copy joint J1")
    assert page.locator(".row > legend").all_inner_texts() == ["Joint J1", "Joint J3", "Joint J2"]
    assert page.locator('[id="joints.3.joint.type"]').input_value() == "cruciform"


def test_what_is_typed_while_the_form_is_laid_out_again_is_kept(open_page):
    page, held = open_page("check"), []
    page.route("**/check*", lambda route: held.append(route))
    page.get_by_role("radio", name="Crane").first.check()
    page.locator("#title").press_sequentially("Run")
    held[0].continue_()
    page.get_by_label("How many cranes").wait_for()
    page.keyboard.type("way")
    assert page.locator("#title").input_value() == "Runway"
