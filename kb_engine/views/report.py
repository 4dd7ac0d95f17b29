"""The calculation report: one file that needs no other, in HTML or Markdown."""

import os
import re
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from textwrap import shorten
from typing import TYPE_CHECKING, Literal

from kb_engine.errors import InputError
from kb_engine.files import FileKind, check_output, write_text
from kb_engine.packs.catalog import Catalog, open_catalog
from kb_engine.results.record import Record
from kb_engine.text import printable
from kb_engine.views.calculation import Subject, document_of
from kb_engine.views.markdown import to_markdown
from kb_engine.views.templating import environment

if TYPE_CHECKING:
    from jinja2 import Template

Format = Literal["html", "md"]

_FORMATS: dict[str, Format] = {".html": "html", ".md": "md"}
_CLOSING_LINE = re.compile(rb"Written by fatigue-kb (\S+|\(not installed\))\.(</footer>\s*</body>\s*</html>)?\s*\Z")


def _is_report(path: Path) -> bool:
    """By its closing line. With anything added after that, it is the engineer's own document."""
    with path.open("rb") as stream:
        size = stream.seek(0, os.SEEK_END)
        stream.seek(max(0, size - 1000))
        return bool(_CLOSING_LINE.search(stream.read()))


REPORT = FileKind("a report as fatigue-kb wrote it", _is_report)


def check_report_file(path: Path) -> None:
    """Call this before the calculation, which may be long."""
    format_of(path)
    check_output(path, REPORT)


def format_of(path: Path) -> Format:
    if path.suffix.lower() not in _FORMATS:
        raise InputError("a report's name must end in .html or .md. For a PDF, print the HTML.", place=str(path))
    return _FORMATS[path.suffix.lower()]


def write_report(subject: Record, path: Path, catalog: Catalog | None = None, *, full: bool = False) -> None:
    """`catalog` supplies the sketches and the wording of facts that a user's own packs bring."""
    write_text(path, render_report(subject, format_of(path), catalog, full=full), REPORT)


def render_report(subject: Record, form: Format, catalog: Catalog | None = None, *, full: bool = False) -> str:
    if not isinstance(subject, Subject):
        raise InputError(
            f"a report needs a case, a result, a comparison or a solution, not a {type(subject).__name__}."
        )
    document = document_of(subject, catalog or open_catalog(), full=full)
    maker = f"fatigue-kb {release()}"
    if form == "md":
        return to_markdown(document, maker)
    return _template().render(document=document, maker=maker, running_head=_running_head(document.title))


def _running_head(title: str) -> str:
    """The user's text goes inside CSS, so each character is written as its code."""
    short = shorten(printable(title), 110, placeholder="…")
    return "".join(f"\\{ord(letter):06x}" for letter in short)


def release() -> str:
    try:
        return version("fatigue-kb")
    except PackageNotFoundError:
        return "(not installed)"


@cache
def _template() -> "Template":
    return environment().get_template("report.html")
