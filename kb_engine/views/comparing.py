"""What both forms of a document say of a comparison."""

from collections.abc import Sequence

from kb_engine.analysis.compare import Comparison
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.structures.comparison import StructureComparison
from kb_engine.views import plots
from kb_engine.views.blocks import Banner, Block, Cell, Inline, Paragraph, Row, Span, Table
from kb_engine.views.chapter import DECIDED, Chapter

_FIGURE_OF_ROW = {
    "Category": "category",
    "Strength at 2e6 cycles": "strength",
    "Design strength": "design_strength",
    "Damage": "damage",
    "Utilisation": "utilisation",
    "Life": "life_years",
}


def name_of(result: Result | StructureResult) -> str:
    return (result if isinstance(result, Result) else result.joints[0]).packs[0].document


def names_of(comparison: Comparison) -> dict[str, str]:
    return {str(result.code): name_of(result) for result in comparison.results}


def undetermined(results: Sequence[Result | StructureResult]) -> list[Block]:
    names = [name_of(result) for result in results if result.outcome not in DECIDED]
    return [Banner("needs_facts", "Undetermined", [f"No verdict under {', '.join(names)}."])] if names else []


def side_by_side(comparison: Comparison, chapters: Sequence[Chapter], *, short: bool = False) -> Table:
    """The short form leaves out factors of 1."""
    why = "why" if comparison.differences else None
    rows = [
        Row([label, *(_cell(label, text, it, why, short) for text, it in zip(cells, chapters, strict=True))])
        for label, cells in comparison.table()
    ]
    return Table(("", *map(name_of, comparison.results)), rows, "comparison")


def structures_side_by_side(comparison: StructureComparison) -> Table:
    def cell(text: str) -> Cell:
        first, *rest = text.split("\n")
        return [first, *(Span(line, "line") for line in rest)]

    rows = [Row([label, *map(cell, cells)]) for label, cells in comparison.table()]
    return Table(("", *comparison.documents), rows, "comparison")


def overlay(comparison: Comparison) -> list[Block]:
    curves = [
        (name_of(result), result.governing)
        for result in comparison.results
        if result.outcome in DECIDED and result.governing and result.governing.curve
    ]
    return [plots.overlay_plot(curves)] if curves else []


def _cell(label: str, text: str, chapter: Chapter, why: str | None, short: bool) -> Cell:
    working, site = chapter.working, chapter.result.governing
    if label in ("Outcome", "Evidence"):
        return Span(text, "verdict" if label == "Outcome" else "evidence")
    if label == "Allowed stress range" and why and text[0].isdigit():
        return Span(text, link=why)
    if label == "Life":
        site = chapter.result.shortest_lived
    if site and label in _FIGURE_OF_ROW and text != "–" and not chapter.result.category_range:
        return working.link(text, site.steps.get(_FIGURE_OF_ROW[label]) or site.steps.get("damage"))
    if site and label == "Factors" and text != "–":
        parts: list[Inline] = []
        for factor, line in zip(site.factors, text.split("\n"), strict=False):
            if short and factor.value == 1:
                continue
            if parts:
                parts.append(Span("", "line"))
            value = working.link(line.rpartition(" = ")[2], factor.step)
            parts += [Span(factor.symbol, "symbol") if factor.symbol else factor.quantity, " = ", value]
        return parts or "–"
    first, *rest = working.short(text).split("\n")
    return [first, *(Span(line, "line") for line in rest)]


def causes_table(comparison: Comparison) -> Table:
    names = names_of(comparison)
    first, *others = (cause.replace("_", " ") for cause in comparison.causes)
    rows = [
        Row([names[item.code], *(plots.factor_text(getattr(item, name)) for name in (*comparison.causes, "ratio"))])
        for item in comparison.differences
    ]
    return Table(("", first, *(f"× {cause}" for cause in others), "= ratio"), rows, "numbers")


def causes(comparison: Comparison) -> list[Block]:
    if not comparison.differences:
        return []
    reference = names_of(comparison)[comparison.differences[0].reference]
    meaning = (
        "The allowed stress range is the largest range of a loading, scaled until the check just passes. "
        "The margin is that over the range given. "
        f"The ratio of the {comparison.compared} to that of {reference} is the "
        "product of these causes. Curve shape is what remains: slopes, knees, cut-offs and mean stress."
    )
    return [Paragraph(meaning), causes_table(comparison)]
