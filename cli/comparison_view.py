"""Codes side by side."""

from collections.abc import Sequence

from kb_engine.analysis.compare import Comparison
from kb_engine.results.model import Result
from kb_engine.structures.comparison import StructureComparison

from .output import say, table
from .result_view import question_text


def print_comparison(comparison: Comparison | StructureComparison) -> None:
    if comparison.title:
        say((comparison.title, "bold"))
    if isinstance(comparison, StructureComparison):
        _side_by_side(comparison, comparison.documents)
        _remarks(comparison, [joint for result in comparison.results for joint in result.joints], [])
        say(("--id ID compares one joint in full, and says why the codes differ.", "dim"))
        return
    names = {str(result.code): result.packs[0].document for result in comparison.results}
    _side_by_side(comparison, list(names.values()))
    if comparison.differences:
        say()
        say(
            (
                f"Why they differ: {comparison.compared} over that of {names[comparison.differences[0].reference]}",
                "bold",
            )
        )
        first, *others = (cause.replace("_", " ") for cause in comparison.causes)
        rows = [
            (names[item.code], *(f"{getattr(item, name):.3f}" for name in (*comparison.causes, "ratio")))
            for item in comparison.differences
        ]
        table(("", first, *(f"× {cause}" for cause in others), "= ratio"), rows)
    _remarks(comparison, comparison.results, comparison.without_effect)
    say(("`check --code CODE` lists each code's assumptions and requirements.", "dim"))


def _side_by_side(comparison: Comparison | StructureComparison, documents: Sequence[str]) -> None:
    rows = [
        (label, *(cell.replace(f"{name}, ", "") for cell, name in zip(cells, documents, strict=True)))
        for label, cells in comparison.table()
    ]
    table(("", *documents), rows)


def _remarks(comparison: Comparison | StructureComparison, results: Sequence[Result], harmless: list[str]) -> None:
    codes: dict[str, dict[str, None]] = {}
    for result in results:
        for warning in result.warnings:
            codes.setdefault(warning, {})[str(result.code).partition("@")[0]] = None
    questions = {item.fact: question_text(item) for result in results for item in result.questions}
    lines = [("Loading", warning) for warning in comparison.warnings]
    lines += [*questions.items(), *((", ".join(names), warning) for warning, names in codes.items())]
    if harmless:
        lines.append(("No effect", ", ".join(harmless)))
    say()
    table(None, lines)
