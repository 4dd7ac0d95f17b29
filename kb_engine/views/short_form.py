"""The short form of each kind of subject, as its verdict and its body: the sheets that an engineer signs."""

from collections.abc import Sequence

from kb_engine.analysis.compare import Comparison
from kb_engine.packs.catalog import Catalog
from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.structures.comparison import StructureComparison
from kb_engine.views import comparing
from kb_engine.views.blocks import Block, Heading, Paragraph, Span, Table, section
from kb_engine.views.crossing import crossing_plots
from kb_engine.views.full_form import Parts
from kb_engine.views.given import given_rows
from kb_engine.views.lines import lines_table
from kb_engine.views.remarks import basis_rows, remark_rows, warnings_of, warnings_under
from kb_engine.views.sheet import Contents, JointSheet, shared_by
from kb_engine.views.summary import code_prefix, joint_heading, joint_prefixes, structure_summary

_ROOM_UNDER_THE_SUMMARY = 30
"""The joints, warnings, lines and remarks that leave room on the first page for a plot."""


class ShortForm:
    def __init__(self, catalog: Catalog, *, linked: bool = False) -> None:
        """`linked` is for a document that also has the full working."""
        self.catalog, self.linked = catalog, linked

    def result(self, result: Result) -> Parts:
        sheet = self._sheet(result, "")
        return sheet.chapter.verdict(), [*sheet.at_a_glance(), *sheet.body(Contents(), 3, pages=2), _basis([result])]

    def structure(self, structure: StructureResult) -> Parts:
        sheets = self._joint_sheets(structure)
        shared = shared_by(list(sheets.values()))
        verdict = [*structure_summary(structure), *warnings_of({name: it.chapter for name, it in sheets.items()})]
        body = _shared("Common to all joints", shared, 2)
        if len(sheets) + len(verdict) + len(shared.lines) + len(shared.remarks) <= _ROOM_UNDER_THE_SUMMARY:
            body += crossing_plots(structure.governing, self.catalog, f" at {structure.governing_id}")
        body.append(_basis(structure.joints, structure))
        for joint, sheet in zip(structure.joints, sheets.values(), strict=True):
            body += [Heading(joint_heading(joint), new_page=True), *sheet.chapter.verdict(), *sheet.at_a_glance()]
            body += sheet.body(shared, 3, pages=1)
        return verdict, body

    def comparison(self, comparison: Comparison) -> Parts:
        results = comparison.results
        sheets = [self._sheet(result, code_prefix(index)) for index, result in enumerate(results)]
        chapters = {comparing.name_of(sheet.result): sheet.chapter for sheet in sheets}
        table = comparing.side_by_side(comparison, [sheet.chapter for sheet in sheets], short=True)
        verdict = [*comparing.undetermined(results), table, *_loading_warnings(comparison), *warnings_of(chapters)]
        body = section("Why they differ", comparing.causes(comparison), anchor="why")
        if idle := comparison.without_effect:
            body.append(Paragraph([Span("No effect under any of the codes: ", "strong"), ", ".join(idle)]))
        shared = shared_by(sheets)
        body += _shared("Common to all codes", shared, 2)
        for sheet in sheets:
            body += [Heading(f"Under {comparing.name_of(sheet.result)}"), *sheet.chapter.open_points()]
            body += sheet.body(shared, 3, pages=0)
        return verdict, [*body, _basis(results)]

    def structure_comparison(self, comparison: StructureComparison) -> Parts:
        under = [self._joint_sheets(it, code_prefix(index)) for index, it in enumerate(comparison.results)]
        codes = list(zip(comparison.documents, comparison.results, under, strict=True))
        chapters = {code: {name: it.chapter for name, it in sheets.items()} for code, _, sheets in codes}
        verdict = [*comparing.undetermined(comparison.results), comparing.structures_side_by_side(comparison)]
        verdict += [*_loading_warnings(comparison), *warnings_under(chapters)]
        body = section("Why they differ", _causes_by_joint(comparison))
        for code, structure, sheets in codes:
            shared = shared_by(list(sheets.values()))
            body += _shared(f"Common to all joints under {code}", shared, 2)
            for joint, sheet in zip(structure.joints, sheets.values(), strict=True):
                body += [Heading(f"{joint_heading(joint)}, under {code}"), *sheet.chapter.open_points()]
                body += sheet.body(shared, 3, pages=0)
        joints = [joint for structure in comparison.results for joint in structure.joints]
        return verdict, [*body, _basis(joints, comparison.results[0])]

    def _sheet(self, result: Result, prefix: str) -> JointSheet:
        return JointSheet(result, self.catalog, prefix if self.linked else None)

    def _joint_sheets(self, structure: StructureResult, prefix: str = "") -> dict[str, JointSheet]:
        prefixes = joint_prefixes(structure, prefix)
        return {joint.id: self._sheet(joint, own) for joint, own in zip(structure.joints, prefixes, strict=True)}


def _shared(title: str, shared: Contents, level: int) -> list[Block]:
    given, remarks = Table((), given_rows(shared.given), "remarks"), Table((), remark_rows(shared.remarks), "remarks")
    return section(title, [given, lines_table(shared.lines), remarks], level)


def _basis(results: Sequence[Result], structure: StructureResult | None = None) -> Table:
    return Table((), basis_rows(results, structure.files if structure else {}), "remarks")


def _loading_warnings(comparison: Comparison | StructureComparison) -> list[Block]:
    return [Paragraph([Span("Loading. ", "strong"), text], "warning") for text in comparison.warnings]


def _causes_by_joint(comparison: StructureComparison) -> list[Block]:
    blocks: list[Block] = []
    for joint in comparison.joints:
        own = comparison.joint(joint.id)
        if own.differences:
            reference = comparing.names_of(own)[own.differences[0].reference]
            table = comparing.causes_table(own)
            label = f"{joint.id}: {own.compared} over that of {reference}"
            blocks.append(Table((label, *table.headers[1:]), table.rows, "numbers causes"))
    return blocks
