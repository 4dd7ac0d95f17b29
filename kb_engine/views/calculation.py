"""A result, a solution or a comparison as a document."""

from kb_engine.analysis.compare import Comparison
from kb_engine.analysis.solve import Solution
from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result
from kb_engine.views import plots
from kb_engine.views.blocks import (
    Banner,
    Block,
    Cell,
    Document,
    Folded,
    Heading,
    Inline,
    Paragraph,
    Row,
    Span,
    Table,
    section,
)
from kb_engine.views.chapter import DECIDED, Chapter, documents_of

Subject = Result | Comparison | Solution

_FIGURE_OF_ROW = {
    "Category": "category",
    "Strength at 2e6 cycles": "strength",
    "Design strength": "design_strength",
    "Damage": "damage",
    "Utilisation": "utilisation",
    "Life": "life_years",
}


def document_of(subject: Subject, catalog: Catalog, *, on_page: bool = False) -> Document:
    if isinstance(subject, Comparison):
        return _comparison(subject, catalog, on_page)
    result = subject.result if isinstance(subject, Solution) else subject
    chapter = Chapter(result, catalog)
    kind = {"crack": "Crack assessment", "resolve": "Detail classification"}.get(result.command, "Fatigue check")
    verdict = chapter.verdict()
    if isinstance(subject, Solution):
        # A verdict at a value that was searched for must not be read as that of the case as it was written.
        found = Paragraph([Span(subject.message, "strong"), " What follows is the check that shows it."])
        verdict.insert(0 if result.outcome in DECIDED else 1, found)
        kind += f", solved for {subject.target}"
    subtitle = " · ".join(filter(None, [kind, documents_of(result)]))
    return Document(result.title or kind, subtitle, verdict, chapter.body(on_page=on_page))


def _comparison(comparison: Comparison, catalog: Catalog, on_page: bool) -> Document:
    results = comparison.results
    chapters = [Chapter(result, catalog, prefix=f"c{index}-", level=3) for index, result in enumerate(results, 1)]
    names = {str(result.code): result.packs[0].document for result in results}
    rows = [
        Row([label, *(_cell(label, text, it, comparison) for text, it in zip(cells, chapters, strict=True))])
        for label, cells in comparison.table()
    ]
    verdict: list[Block] = [Table(("", *names.values()), rows, "comparison")]
    if undetermined := [names[str(result.code)] for result in results if result.outcome not in DECIDED]:
        verdict.insert(0, Banner("needs_facts", "Undetermined", [f"No verdict under {', '.join(undetermined)}."]))
    verdict += [Paragraph(text, "note") for text in comparison.warnings]
    if warned := [names[str(result.code)] for result in results if result.warnings]:
        verdict.append(Paragraph(f"See the warnings under {', '.join(warned)}.", "note"))
    curves = [
        (names[str(result.code)], result.governing)
        for result in results
        if result.outcome in DECIDED and result.governing and result.governing.curve
    ]
    body = section("S-N curves", [plots.overlay_plot(curves)] if curves else [])
    body += section("Why they differ", _differences(comparison, names), anchor="why")
    for chapter in chapters:
        blocks = [*chapter.verdict(), *chapter.body(on_page=on_page)]
        title = documents_of(chapter.result)
        body.append(Heading(title, new_page=True))
        body += [Folded("The whole check", blocks)] if on_page else blocks
    return Document(
        comparison.title or "Comparison of codes", f"Comparison · {', '.join(names.values())}", verdict, body
    )


def _cell(label: str, text: str, chapter: Chapter, comparison: Comparison) -> Cell:
    working, site = chapter.working, chapter.result.governing
    if label in ("Outcome", "Evidence"):
        return Span(text, "verdict" if label == "Outcome" else "evidence")
    if label == "Allowed stress range" and comparison.differences and text[0].isdigit():
        return Span(text, link="why")
    if site and label in _FIGURE_OF_ROW and text != "–" and not chapter.result.category_range:
        return working.link(text, site.steps.get(_FIGURE_OF_ROW[label]) or site.steps.get("damage"))
    if site and label == "Factors" and text != "–":
        parts: list[Inline] = []
        for factor, line in zip(site.factors, text.split("\n"), strict=False):
            if parts:
                parts.append(Span("", "line"))
            value = working.link(line.rpartition(" = ")[2], factor.step)
            parts += [Span(factor.symbol, "symbol") if factor.symbol else factor.quantity, " = ", value]
        return parts
    first, *rest = working.short(text).split("\n")
    return [first, *(Span(line, "line") for line in rest)]


def _differences(comparison: Comparison, names: dict[str, str]) -> list[Block]:
    if not comparison.differences:
        return []
    first, *others = (cause.replace("_", " ") for cause in comparison.causes)
    headers = [first, *(f"× {cause}" for cause in others)]
    rows = [
        Row([names[item.code], *(plots.factor_text(getattr(item, name)) for name in (*comparison.causes, "ratio"))])
        for item in comparison.differences
    ]
    meaning = (
        "The allowed stress range is the largest range of a loading, scaled until the check just passes. "
        "The margin is that over the range given. "
        f"The ratio of the {comparison.compared} to that of {names[comparison.differences[0].reference]} is the "
        "product of these causes. Curve shape is what remains: slopes, knees, cut-offs and mean stress."
    )
    table = Table(("", *headers, "= ratio"), rows, "numbers")
    return [Paragraph(meaning), table, plots.split_plot(comparison.differences, comparison.causes, names)]
