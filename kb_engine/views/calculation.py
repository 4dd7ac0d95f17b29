"""Anything that has been worked out, as a document: the short form, the full one, or both for the page."""

from dataclasses import replace

from kb_engine.analysis.compare import Comparison
from kb_engine.analysis.solve import Solution
from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.structures.comparison import StructureComparison
from kb_engine.views import comparing
from kb_engine.views.blocks import Block, Document, Folded, Paragraph, Row, Sheet, Span, Table
from kb_engine.views.chapter import DECIDED, documents_of
from kb_engine.views.full_form import FullForm
from kb_engine.views.short_form import ShortForm

Subject = Result | StructureResult | Comparison | StructureComparison | Solution

_KINDS = {"crack": "Crack assessment", "resolve": "Detail classification"}
_PROJECT = ("job", "client", "revision", "date", "stresses_from", "prepared_by", "checked_by")


def document_of(subject: Subject, catalog: Catalog, *, full: bool = False, on_page: bool = False) -> Document:
    """On the page the short form leads, and its figures link to the full working, which is folded under it."""
    title, subtitle = _titles(subject)
    project = _project(subject)
    if full:
        verdict, body = _parts(subject, FullForm(catalog, on_page=on_page))
        is_filled = any(project.rows[0].cells)
        return Document(title, subtitle, verdict, body, project if is_filled else None)
    verdict, body = _parts(subject, ShortForm(catalog, linked=on_page))
    document = Document(title, subtitle, [Sheet(verdict)], [Sheet(body)], project, is_short=True)
    if not on_page:
        return document
    _, working = _parts(subject, FullForm(catalog, on_page=True))
    return replace(document, body=[*document.body, Folded("The full working", working)])


def _parts(subject: Subject, form: ShortForm | FullForm) -> tuple[list[Block], list[Block]]:
    """The verdict and the body."""
    match subject:
        case Result():
            return form.result(subject)
        case StructureResult():
            return form.structure(subject)
        case Comparison():
            return form.comparison(subject)
        case StructureComparison():
            return form.structure_comparison(subject)
    verdict, body = form.result(subject.result)
    # A verdict at a value that was searched for must not be read as that of the case as it was written.
    found = Paragraph([Span(subject.message, "strong"), " What follows is the check that shows it."])
    verdict.insert(0 if subject.result.outcome in DECIDED else 1, found)
    return verdict, body


def _titles(subject: Subject) -> tuple[str, str]:
    if isinstance(subject, Comparison | StructureComparison):
        names = ", ".join(map(comparing.name_of, subject.results))
        return subject.title or "Comparison of codes", f"Comparison · {names}"
    result = subject.result if isinstance(subject, Solution) else subject
    kind = _KINDS.get(result.command, "Fatigue check")
    if isinstance(subject, Solution):
        kind += f", solved for {subject.target}"
    documents = documents_of(*result.joints) if isinstance(result, StructureResult) else documents_of(result)
    return result.title or kind, " · ".join(filter(None, [kind, documents]))


def _project(subject: Subject) -> Table:
    if isinstance(subject, Comparison | StructureComparison):
        case = subject.results[0].case
    else:
        case = (subject.result if isinstance(subject, Solution) else subject).case
    given = case.get("project") or {}
    cells = ["" if given.get(name) is None else str(given[name]) for name in _PROJECT]
    return Table([name.replace("_", " ").capitalize() for name in _PROJECT], [Row(cells)], "project")
