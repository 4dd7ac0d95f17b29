import math
import re

import pytest
from markdown_it import MarkdownIt
from support import EXAMPLES, case, constant, run_cli
from views.markup import HOSTILE, assert_links_land, parsed
from views.subjects import GIRDER, MAKERS, results_of, subject

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.text import ratio, show
from kb_engine.views.calculation import document_of
from kb_engine.views.report import render_report
from kb_engine.views.templating import environment

MARKDOWN = MarkdownIt("commonmark", {"xhtmlOut": False}).enable("table")


def short(worked_out, form="html"):
    text = render_report(worked_out, form)
    return parsed(text).one("body") if form == "html" else parsed(MARKDOWN.render(text))


def lines_of(report):
    return {title: cells for table in report.all("table", "lines") for title, cells in table.rows().items()}


@pytest.mark.parametrize("form", ["html", "md"])
@pytest.mark.parametrize("name", MAKERS)
def test_nothing_that_qualifies_the_verdict_is_left_out(name, form):
    text = short(subject(name), form).text
    for result in results_of(subject(name)):
        said = [*result.assumptions, *result.requirements, *result.warnings, *result.reasons]
        said += [item.reason for item in result.unused] + [driver.text for driver in result.drivers]
        said += [step.ref for step in result.trace if step.evidence == "unverified" and step.weighs]
        said += [rule.ref for rule in result.weak_rules]
        for words in said:
            assert words.replace(f"{result.packs[0].document}, ", "") in text
        for item in result.unused:
            key = item.key.rpartition(".")[2]
            assert key in text or re.sub(r"_(m|years)$", "", key).replace("_", " ") in text


@pytest.mark.parametrize("name", MAKERS)
def test_it_has_every_check_block_and_cited_number_that_decides(name):
    report = short(subject(name))
    assert_links_land(report)
    working = " ".join(table.text for table in report.all("table", "lines"))
    for result in results_of(subject(name)):
        for check in result.checks:
            assert check.title in working and ratio(check.value, check.limit) in working
        for block in (block for site in result.sites for block in site.blocks if block.endurance):
            assert show(block.endurance) in report.text
        for step in result.trace if result.checks and not result.crack else ():
            if step.weighs and isinstance(step.value, float) and step.value != 1 and "e" not in show(step.value):
                assert show(step.value) in working or ratio(step.value) in working, step.id


def worked(arithmetic):
    """What a checker gets from the numbers as they are printed."""

    def text(node):
        if isinstance(node, str):
            return node
        inner = "".join(map(text, node.children))
        return f"**({inner})" if node.tag == "sup" else inner

    names = {"sqrt": math.sqrt, "sinh": math.sinh, "tanh": math.tanh, "π": math.pi, "min": min, "max": max}
    *sides, answer = re.sub(r"\s|,|kN", "", text(arithmetic)).split("=")
    numbers = sides[-1].translate(str.maketrans({"·": "*", "×": "*", "−": "-", ";": ",", "√": "sqrt"})) if sides else ""
    if not re.search(r"\d", numbers) or set(re.findall(r"[^\W\d]+", numbers)) - set(names):
        return None
    return eval(numbers, names), float(re.match(r"-?[\d.]+", answer)[0])


@pytest.mark.parametrize("name", ["under the wheel", "girder", "girder by lambda", "cruciform", "comparison"])
def test_the_printed_arithmetic_gives_the_printed_answers(name):
    redone = list(filter(None, map(worked, short(subject(name)).all("span", "running"))))
    assert len(redone) >= 8
    for by_hand, printed in redone:
        assert by_hand == pytest.approx(printed, rel=3e-3)


def test_factors_of_one_rows_not_taken_and_internal_names_are_left_out():
    report = short(subject("bridge-stiffener"))
    lines = lines_of(report)
    # EN 1993-1-9: category 80, and 1.15 from Table 3.1.
    assert lines["Design strength at 2 million cycles"][0] == f"ΔσC,d = ΔσC/γMf = 80/1.15 = {80 / 1.15:.4g} MPa"
    assert lines["Partial factor on fatigue strength"][1] == "Table 3.1"
    assert "Size factor" not in lines and "not taken" not in report.text and "Not chosen" not in report.text
    assert "_" not in report.text


def test_a_one_that_is_an_answer_stays():
    lines = lines_of(short(kb_engine.check(case({"category": 80}, constant(80, 2e6)))))
    assert lines["Utilisation"][0].startswith("u = D1/m = 11/3 = 1")


def test_a_structure_has_its_project_its_summary_and_the_shared_loading_once():
    girder = subject("girder")
    report = short(girder)
    assert report.one("table", "project").rows()["2417"][:3] == ["Example Roads", "B", "2026-03-02"]
    summary = report.one("table", "joints").rows()
    for name, verdict, *cells in girder.table()[1]:
        assert summary[name] == [verdict.lower(), *cells]
    assert [it.text.partition(":")[0] for it in report.all("h2", "chapter")] == ["S1", "S2", "F1", "G1", "C1"]
    for words in ("Lorries in a year in the slow lane", "Partial factor on fatigue strength", "normal air"):
        assert report.text.count(words) == 1
    assert f"= 41/{show(girder.joint('S1').governing.life_years)} =" in report.text and "Remaining life" in report.text


def test_what_only_some_joints_assume_is_on_their_pages():
    _, *pages = render_report(subject("girder"), "html").split('class="chapter"')
    assert ["flexible panel" in page for page in pages] == [False, False, False, False, True]


def test_a_comparison_agrees_with_the_terminal():
    comparison = subject("comparison")
    report = short(comparison)
    shown = report.one("table", "comparison").rows()
    for label, cells in comparison.table():
        if label not in ("Factors", "Governing clause", "Note"):
            assert shown[label] == cells
    assert comparison.warnings and all(warning in report.text for warning in comparison.warnings)
    assert f"ratio of the {comparison.compared}" in report.text
    whole = subject("girder compared")
    shown = short(whole).one("table", "comparison").rows()
    assert all(shown[label] == cells for label, cells in whole.table())


@pytest.mark.parametrize("name", ["girder", "girder compared", "comparison", "solution", "cracked-stiffener"])
def test_on_the_page_each_figure_links_into_the_folded_working(name):
    document = document_of(subject(name), open_catalog(), on_page=True)
    template = environment().from_string('{% from "blocks.html" import render %}{{ render(blocks) }}')
    page = parsed(template.render(blocks=[*document.verdict, *document.body]))
    assert_links_land(page)
    assert document.body[-1].summary == "The full working" and page.all("a", "figure")


@pytest.mark.parametrize("form", ["html", "md"])
def test_the_users_words_stay_text(form):
    joints = [{"id": "A", "title": HOSTILE}, {"id": "B"}]
    given = {**case({"category": 63}, constant(50)), "project": {"client": HOSTILE}, "joints": joints}
    report = short(kb_engine.check(given), form)
    assert report.text.count(HOSTILE) == 3 and not report.all("script")


def test_full_is_asked_for(tmp_path):
    for path, status in ((GIRDER, 1), (EXAMPLES / "cruciform.yaml", 0)):
        assert run_cli("report", path, "-o", tmp_path / "short.md").status == status
        assert run_cli("report", path, "-o", tmp_path / "full.md", "--full").status == status
        kb_engine.report(path, tmp_path / "python.md", full=True)
        brief, full, python = ((tmp_path / f"{it}.md").read_text("utf-8") for it in ("short", "full", "python"))
        assert full == python and "Not chosen" in full and "Not chosen" not in brief


def test_the_influence_line_and_a_crossing_are_plotted():
    line, crossing, _ = (figure.one("title").text for figure in short(subject("road-bridge")).all("figure"))
    # 0.8 of 100 kN at the middle of 32 m, on 7.5e7 mm³.
    assert line == f"Influence line. From 0 to {0.8 * 100e3 * 32e3 / 4 / 7.5e7:.4g} MPa / 100 kN."
    assert crossing.endswith(f"to {show(subject('road-bridge').governing.largest_range)} MPa.")
