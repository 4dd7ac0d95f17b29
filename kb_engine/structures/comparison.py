"""A structure under each code."""

from collections.abc import Sequence

from kb_engine.analysis.allowance import Allowance, Difference
from kb_engine.analysis.compare import Comparison, codes_to_compare, compare, compare_cases, under_code
from kb_engine.case.source import CaseSource
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.record import Record, html_table
from kb_engine.results.structure import StructureResult
from kb_engine.results.wording import VERDICTS
from kb_engine.structures.members import chosen, members, naming
from kb_engine.structures.run import structure_of
from kb_engine.text import ratio, show


class JointComparison(Record):
    id: str
    allowances: tuple[Allowance, ...]
    differences: tuple[Difference, ...]
    loadings: tuple[str, ...]
    warnings: tuple[str, ...]


class StructureComparison(Record):
    format: int = 1
    title: str = ""
    results: tuple[StructureResult, ...]
    """One for each code."""
    joints: tuple[JointComparison, ...]

    def joint(self, name: str) -> Comparison:
        found = {joint.id: joint for joint in self.joints}[name]
        results = tuple(result.joint(name) for result in self.results)
        return Comparison(title=results[0].title, results=results, **found.model_dump(exclude={"id"}))

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(text for joint in self.joints for text in joint.warnings))

    @property
    def documents(self) -> list[str]:
        return [result.joints[0].packs[0].document for result in self.results]

    def table(self) -> list[tuple[str, list[str]]]:
        """Label and one cell for each code: the structure, its loading, and then each joint."""
        rows = [("Outcome", [_outcome(it) for it in self.results])]
        each_code = zip(*(joint.loadings for joint in self.joints), strict=True)
        rows.append(("Loading", ["\n".join(dict.fromkeys(loadings)) for loadings in each_code]))
        rows += [(joint.id, [_cell(result.joint(joint.id)) for result in self.results]) for joint in self.joints]
        return [*rows, ("Evidence", [result.evidence for result in self.results])]

    def __repr__(self) -> str:
        return f"<StructureComparison {', '.join(f'{result.code}: {result.outcome}' for result in self.results)}>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        return html_table(["", *self.documents], [[label, *cells] for label, cells in self.table()])


def _outcome(structure: StructureResult) -> str:
    is_shared = all(joint.outcome == structure.outcome for joint in structure.joints)
    return f"{VERDICTS[structure.outcome]} ({'every joint' if is_shared else structure.tally})"


def _cell(result: Result) -> str:
    site, words = result.governing, [VERDICTS[result.outcome]]
    if result.questions:
        return f"Needs {', '.join(question.fact for question in result.questions)}"
    if site and site.utilisation is not None:
        words += [f"category {site.category}", f"utilisation {ratio(site.utilisation)}"]
        site = result.shortest_lived or site
        if site.life_years is not None:
            words.append(f"life {show(site.life_years, 3)} years")
        if site.remaining_life_years is not None:
            words.append(f"{show(site.remaining_life_years, 3)} left")
    return ", ".join(words)


def compare_whole(
    source: CaseSource, codes: Sequence[str] | None, settings: Settings
) -> Comparison | StructureComparison:
    catalog = settings.catalog
    if source.spec.joints is None and settings.joint_id is None:
        return compare(source, codes, settings)
    own, packs = codes_to_compare(source, codes, catalog)
    sources = {pack: under_code(source, pack) for pack in packs}
    if settings.joint_id is not None:
        cases = {pack: chosen(each, settings.joint_id, catalog) for pack, each in sources.items()}
        return compare_cases(cases, own, source, settings)
    joints = {pack: members(each, catalog) for pack, each in sources.items()}
    compared = {}
    for name in joints[packs[0]]:
        with naming(name):
            compared[name] = compare_cases({pack: joints[pack][name] for pack in packs}, own, source, settings)
    results = tuple(
        structure_of(sources[pack], {name: each.results[index] for name, each in compared.items()}, "check")
        for index, pack in enumerate(packs)
    )
    records = tuple(
        JointComparison(
            id=name,
            allowances=each.allowances,
            differences=each.differences,
            loadings=each.loadings,
            warnings=each.warnings,
        )
        for name, each in compared.items()
    )
    return StructureComparison(title=source.spec.title, results=results, joints=records)
