"""The three main uses in Chromium, against the command's own server."""

import subprocess
import sys

import pytest
from support import EXAMPLES, run_cli
from views.chromium import started_browser
from views.markup import HOSTILE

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
    page.get_by_label("Title").fill(HOSTILE)
    page.get_by_label("Which assessment method").select_option("safe_life")
    page.get_by_label("consequence of failure").select_option("high")
    assert not page.locator('[id="loading.spectrum"]').is_visible()
    page.get_by_role("radio", name="Spectrum").check()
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


@pytest.mark.parametrize("flags", [(EXAMPLES / "cruciform.yaml", "--compare"), (EXAMPLES / "cracked-stiffener.yaml",)])
def test_a_printed_report_clips_no_formula(open_page, tmp_path, flags):
    run_cli("report", *flags, "--full", "-o", tmp_path / "report.html")
    page = open_page((tmp_path / "report.html").as_uri(), width=round(175 / 25.4 * 96))
    page.emulate_media(media="print")
    spills = "all => all.filter(it => it.scrollWidth > it.clientWidth + 1).map(it => it.textContent)"
    assert page.locator("math").count() > 50
    assert page.locator("td, th, body").evaluate_all(spills) == []
