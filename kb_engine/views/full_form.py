"""The complete working of each kind of subject, as its verdict and its body."""

from collections.abc import Sequence

from kb_engine.analysis.compare import Comparison
from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.structures.comparison import StructureComparison
from kb_engine.views import comparing, plots
from kb_engine.views.blocks import Block, Heading, Paragraph, section
from kb_engine.views.chapter import Chapter, documents_of
from kb_engine.views.summary import code_prefix, joint_heading, joint_prefixes, structure_summary

Parts = tuple[list[Block], list[Block]]


class FullForm:
    def __init__(self, catalog: Catalog, *, on_page: bool = False) -> None:
        self.catalog, self.on_page = catalog, on_page

    def result(self, result: Result) -> Parts:
        chapter = Chapter(result, self.catalog)
        return chapter.verdict(), chapter.body(on_page=self.on_page)

    def structure(self, structure: StructureResult) -> Parts:
        return structure_summary(structure), self._joints(structure)

    def comparison(self, comparison: Comparison) -> Parts:
        results = comparison.results
        chapters = [Chapter(it, self.catalog, prefix=code_prefix(index), level=3) for index, it in enumerate(results)]
        verdict = [*comparing.undetermined(results), comparing.side_by_side(comparison, chapters)]
        verdict += _notes(comparison.warnings)
        if warned := [comparing.name_of(result) for result in results if result.warnings]:
            verdict += _notes([f"See the warnings under {', '.join(warned)}."])
        causes = comparing.causes(comparison)
        if causes:
            causes.append(plots.split_plot(comparison.differences, comparison.causes, comparing.names_of(comparison)))
        body = section("S-N curves", comparing.overlay(comparison))
        # On the page, the short form has the anchor.
        body += section("Why they differ", causes, anchor=None if self.on_page else "why")
        for chapter in chapters:
            body += self._chapter(documents_of(chapter.result), chapter)
        return verdict, body

    def structure_comparison(self, comparison: StructureComparison) -> Parts:
        verdict = [*comparing.undetermined(comparison.results), comparing.structures_side_by_side(comparison)]
        body: list[Block] = []
        for joint in comparison.joints:
            body += section(f"Why they differ at {joint.id}", comparing.causes(comparison.joint(joint.id)))
        for index, structure in enumerate(comparison.results):
            body += self._joints(structure, code_prefix(index), f", under {comparing.name_of(structure)}")
        return [*verdict, *_notes(comparison.warnings)], body

    def _joints(self, structure: StructureResult, prefix: str = "", under: str = "") -> list[Block]:
        blocks: list[Block] = []
        for joint, own in zip(structure.joints, joint_prefixes(structure, prefix), strict=True):
            blocks += self._chapter(joint_heading(joint) + under, Chapter(joint, self.catalog, prefix=own, level=3))
        return blocks

    def _chapter(self, title: str, chapter: Chapter) -> list[Block]:
        return [Heading(title, new_page=True), *chapter.verdict(), *chapter.body(on_page=self.on_page)]


def _notes(texts: Sequence[str]) -> list[Block]:
    return [Paragraph(text, "note") for text in texts]
