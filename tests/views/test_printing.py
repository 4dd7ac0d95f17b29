"""The short form, printed by Chromium."""

import re

import pytest
from views.chromium import started_browser, without_browser
from views.subjects import MAKERS, results_of, subject

from kb_engine.views.report import render_report

SMALLEST_TEXT = """() => Math.min(...[...document.querySelectorAll('header *, main *')]
    .filter(it => !it.closest('sub, sup, title') && [...it.childNodes].some(node => node.data?.trim()))
    .map(it => parseFloat(getComputedStyle(it).fontSize)
        * (it.getScreenCTM ? Math.hypot(it.getScreenCTM().a, it.getScreenCTM().b) : 1)))"""
SPILLS = "all => all.filter(it => it.scrollWidth > it.clientWidth + 1).map(it => it.textContent)"
HAS_FONT = """() => { const pen = document.createElement('canvas').getContext('2d');
    const width = font => { pen.font = `20px ${font}`; return pen.measureText('fatigue').width };
    return width('Arial, monospace') != width('monospace') }"""


@pytest.fixture(scope="module")
def browser():
    yield from started_browser()


@pytest.fixture(scope="module")
def page(browser):
    opened = browser.new_page(viewport={"width": round(185 / 25.4 * 96), "height": 1000})
    if not opened.evaluate(HAS_FONT):
        without_browser("neither Arial nor Liberation Sans is installed")
    opened.emulate_media(media="print")
    return opened


@pytest.mark.parametrize("name", MAKERS)
def test_it_fits_its_pages_at_a_legible_size(page, name):
    page.set_content(render_report(subject(name), "html"))
    # The widest of the fonts that the report asks for.
    page.add_style_tag(content="body { font-family: Arial }")
    assert page.evaluate(SMALLEST_TEXT) * 72 / 96 >= 8.99
    assert page.locator("td, th, body").evaluate_all(SPILLS) == []
    pages = len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True)))
    checks = len(results_of(subject(name)))
    assert 1 <= pages <= (2 if checks == 1 else checks + 2)
