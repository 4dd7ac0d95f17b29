"""The calculation report: one file that needs no other, in HTML or Markdown."""

from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from textwrap import shorten
from typing import TYPE_CHECKING, Literal

from kb_engine.errors import InputError
from kb_engine.files import write_text
from kb_engine.packs.catalog import Catalog, open_catalog
from kb_engine.text import printable
from kb_engine.views.calculation import Subject, document_of
from kb_engine.views.markdown import to_markdown
from kb_engine.views.templating import environment

if TYPE_CHECKING:
    from jinja2 import Template

Format = Literal["html", "md"]


def format_of(path: Path) -> Format:
    formats: dict[str, Format] = {".html": "html", ".md": "md"}
    if path.suffix.lower() not in formats:
        raise InputError("a report's name must end in .html or .md. For a PDF, print the HTML.", place=str(path))
    return formats[path.suffix.lower()]


def write_report(subject: Subject, path: Path, catalog: Catalog | None = None) -> None:
    """`catalog` supplies the sketches and the wording of facts that a user's own packs bring."""
    write_text(path, render_report(subject, format_of(path), catalog))


def render_report(subject: Subject, form: Format, catalog: Catalog | None = None) -> str:
    if not isinstance(subject, Subject):
        raise InputError(
            f"a report needs a case, a result, a comparison or a solution, not a {type(subject).__name__}."
        )
    document, maker = document_of(subject, catalog or open_catalog()), f"fatigue-kb {release()}"
    if form == "md":
        return to_markdown(document, maker)
    running_head = "".join(
        f"\\{ord(letter):06x}" for letter in shorten(printable(document.title), 110, placeholder="…")
    )
    return _template().render(document=document, maker=maker, running_head=running_head)


def release() -> str:
    try:
        return version("fatigue-kb")
    except PackageNotFoundError:
        return "(not installed)"


@cache
def _template() -> "Template":
    return environment().get_template("report.html")
