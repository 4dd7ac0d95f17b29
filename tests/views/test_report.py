import base64
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from support import EXAMPLES, case, constant, run_cli
from views.markup import HOSTILE, assert_links_land, parsed, walk_through_pack

import kb_engine
from kb_engine import InputError
from kb_engine.views.markdown import escaped
from kb_engine.views.report import render_report

BRIDGE = EXAMPLES / "bridge-stiffener.yaml"
MARKDOWN = MarkdownIt("commonmark", {"xhtmlOut": False}).enable(["table", "strikethrough"])


def html_of(subject):
    return parsed(render_report(subject, "html", full=True))


def markdown_of(subject):
    return parsed(MARKDOWN.render(render_report(subject, "md", full=True)))


def test_a_report_holds_what_a_checker_needs():
    result = kb_engine.check(BRIDGE)
    report = html_of(result)
    main = report.one("main")
    assert main.text.startswith("Pass")
    assert set(main.one("table", "signatures").rows()) >= {"Prepared", "Checked"}
    # EN 1993-1-9: Table 8.4, detail 7 is category 80, and Table 3.1 gives 1.15.
    assert main.one("table", "figures").rows()["Design strength"] == [f"{80 / 1.15:.4g} MPa"]
    step = report.one(id="step-toe.design_strength")
    assert [[part.text for part in it.children] for it in step.all("mfrac")] == [["ks·ΔσC", "γMf"], ["1·80", "1.15"]]
    assert "(7.1)" in step.text and step.one("span", "evidence")
    assert "but it is 22 mm" in main.one("table", "rejected").text
    for words in (*(pack.hash for pack in result.packs), "Undercut at the weld ends", "The stresses are nominal"):
        assert words in main.text
    assert len(main.all("figure")) == 2


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_gives_a_self_contained_report_whose_links_land(path):
    result = kb_engine.api.run(path)
    report = html_of(result)
    assert_links_land(report)
    assert not report.all("script") and not report.all("link") and "url(" not in report.one("style").raw
    assert all(link.attributes["href"].startswith("#") for link in report.all("a"))
    images = markdown_of(result).all("img")
    assert len(images) == len(report.all("img")) + len(report.all("figure")) > 0
    for image in (*images, *report.all("img")):
        kind, content = image.attributes["src"].split(",")
        assert kind == "data:image/svg+xml;base64" and image.attributes["alt"]
        assert ElementTree.fromstring(base64.b64decode(content)).tag.endswith("svg")


def test_every_checked_site_has_its_plots():
    captions = [it.text for it in html_of(kb_engine.check(EXAMPLES / "cruciform.yaml")).all("figcaption")]
    assert [sum(f"site '{site}'" in caption for caption in captions) for site in ("toe", "root")] == [2, 2]


def test_a_damage_just_over_one_is_not_rounded_to_a_pass():
    report = html_of(kb_engine.check(case({"category": 80}, constant(80, 2_000_020))))
    assert report.one("div", "banner").text.startswith("Fail")
    assert report.one("table", "figures").rows()["Damage"] == ["1.00001"]
    assert report.one(id="step-stated.damage").all("mn")[-1].text == "1.00001"


@pytest.mark.parametrize(
    ("joint", "words"),
    [({"type": "transverse_attachment"}, "attachment_length"), ({"type": "spot_weld"}, "not covered")],
)
def test_an_undetermined_report_says_so_first(joint, words):
    result = kb_engine.check(case(joint, constant(50)))
    main = html_of(result).one("main")
    assert main.text.startswith("Undetermined") and words in main.text
    assert render_report(result, "md").split("\n\n")[2].startswith("**UNDETERMINED")


def test_a_comparison_shows_its_table_curves_and_causes():
    comparison = kb_engine.compare(BRIDGE)
    report = html_of(comparison)
    assert_links_land(report)
    shown = report.one("table", "comparison").rows()
    for label, cells in comparison.table():
        if label not in ("Factors", "Governing clause"):
            assert shown[label] == cells
    curves, causes = report.all("figure")[:2]
    assert all(result.packs[0].document in curves.text for result in comparison.results)
    # BS 5400-10 has no partial factor, against 1.15 in EN 1993-1-9.
    assert "partial factors1.15" in causes.text


def test_a_solution_says_first_what_was_solved_for():
    solution = kb_engine.solve(case({"category": 80}, {"cycles": 2e6}), "stress_range")
    assert html_of(solution).one("main").text.startswith("The largest value of stress_range that passes is 80 MPa.")


def test_a_crack_report_plots_size_and_strengths_and_gives_the_notice():
    report = html_of(kb_engine.crack(EXAMPLES / "cracked-stiffener.yaml"))
    size, strength = (figure.text for figure in report.all("figure"))
    assert "Crack size" in size and "Inspection" in size
    assert all(words in strength for words in ("Unstable growth", "Plastic collapse", "Peak stress, 220", "Inspection"))
    assert any("published methods" in warning.text for warning in report.all("p", "warning"))


@pytest.mark.parametrize("read", [html_of, markdown_of])
@pytest.mark.parametrize("run", [kb_engine.check, kb_engine.compare])
def test_a_title_stays_text(read, run):
    report = read(run({**case({"category": 63}, constant(50)), "title": HOSTILE}))
    assert report.one("h1").text == HOSTILE
    assert not report.all("script")


@given(st.text(st.sampled_from("<>&$\\_[]()!*`|#~-+=.1 \na:/"), min_size=1, max_size=16).filter(str.strip))
def test_markdown_reads_escaped_text_back_as_it_was(text):
    (paragraph,) = (it for it in parsed(MARKDOWN.render(escaped(text.strip()))).walk() if it.tag != "document")
    assert (paragraph.tag, paragraph.text) == ("p", " ".join(text.split()))


def test_a_users_pack_brings_its_questions_and_its_sketch_as_an_image(tmp_path):
    pack, report = walk_through_pack(tmp_path / "acme"), tmp_path / "report.html"
    facts = ("type=transverse_attachment", "attachment_length=22", "thickness=20", "duty=heavy")
    sets = [part for it in (*facts, "stress_range=60", "cycles=1e6") for part in ("--set", it)]
    assert run_cli("report", "--code", "acme", *sets, "--rules", pack, "--full", "-o", report).status == 0
    document = parsed(report.read_text(encoding="utf-8"))
    assert not document.all("script") and "How hard does the machine work?" in document.text
    assert base64.b64decode(document.one("img").attributes["src"].split(",")[1]).startswith(b"<svg xmlns")
    assert document.one("table", "figures").rows()["Damage"] == ["0.5"]


@pytest.mark.parametrize(
    ("flags", "status", "opening"),
    [
        ((), 0, "**PASS**"),
        (("--set", "repeats=1e7"), 1, "**FAIL**"),
        (("--require-evidence", "primary"), 3, "**UNDETERMINED"),
        (("--compare", "--set", "repeats=1e7"), 0, "|  | EN 1993-1-9"),
        (("--codes", "bsk,en1993-1-9"), 0, "|  | BSK"),
    ],
)
def test_the_command_exits_as_the_result_does(tmp_path, flags, status, opening):
    ran = run_cli("report", BRIDGE, "-o", tmp_path / "report.md", "--json", *flags)
    assert ran.status == status and ran.json["format"] == 1
    assert (tmp_path / "report.md").read_text(encoding="utf-8").split("\n\n")[2].startswith(opening)


def test_bad_targets_are_refused_and_leave_nothing_behind(tmp_path):
    for name, words in (("report.pdf", ".html or .md"), ("missing/report.html", "does not exist")):
        ran = run_cli("report", BRIDGE, "-o", tmp_path / name)
        assert ran.status == 2 and words in ran.err
    with pytest.raises(InputError, match="not a DetailList"):
        kb_engine.report(kb_engine.details("stud"), tmp_path / "report.html")
    assert not list(tmp_path.iterdir())


def test_the_python_api_writes_a_report(tmp_path):
    kb_engine.report(BRIDGE, tmp_path / "report.html")
    assert re.search(r"size: A4.*counter\(page\)", (tmp_path / "report.html").read_text(encoding="utf-8"), re.S)
