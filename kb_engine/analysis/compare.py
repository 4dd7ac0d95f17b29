"""One joint and loading under each code, and why their answers differ."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from kb_engine.analysis.allowance import CAUSES, RARE_CAUSES, Allowance, Difference, allowance_of, difference
from kb_engine.case.assembly import one_case
from kb_engine.case.binding import CLASSIFIERS, bind, is_namesake_of
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError
from kb_engine.evaluation.assessment import assess, classify
from kb_engine.evaluation.findings import Findings
from kb_engine.inference import Unused
from kb_engine.loading.origin import foreign_models, loading_name
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.reading import PackFolder
from kb_engine.packs.settings import Settings
from kb_engine.results.build import to_result
from kb_engine.results.model import Result
from kb_engine.results.record import Record, html_table
from kb_engine.results.wording import key_name, life_text, unused_lines
from kb_engine.text import plain_symbol, ratio, show, with_unit
from kb_engine.yaml_files import ParsedMapping

ALL_CODES = "all"


_LABELS = (
    *(
        "Outcome",
        "Loading",
        "Site",
        "Detail",
        "Category",
        "Strength at 2e6 cycles",
        "Factors",
        "Design strength",
        "Damage",
    ),
    *(
        "Utilisation",
        "Life",
        "Remaining life",
        "Largest range given",
        "Allowed stress range",
        "Governing clause",
        "Evidence",
        "Needs",
        "Note",
    ),
)


class Comparison(Record):
    format: int = 1
    title: str = ""
    results: tuple[Result, ...]
    allowances: tuple[Allowance, ...]
    """One for each result."""
    differences: tuple[Difference, ...]
    loadings: tuple[str, ...] = ()
    """One for each result, in a few words."""
    warnings: tuple[str, ...] = ()
    """Where a code runs a load model that was written for another."""

    @property
    def causes(self) -> tuple[str, ...]:
        acting = (name for name in RARE_CAUSES if any(abs(getattr(it, name) - 1) > 1e-6 for it in self.differences))
        return (*CAUSES, *acting)

    @property
    def compared(self) -> str:
        """What the ratio is one of."""
        return "margin on stress" if "loading" in self.causes else "allowed stress range"

    def table(self) -> list[tuple[str, list[str]]]:
        """Label and one cell for each code: what every view of a comparison shows."""
        columns = [_column(result, allowance) for result, allowance in zip(self.results, self.allowances, strict=True)]
        for column, loading in zip(columns, self.loadings, strict=False):
            column["Loading"] = loading
        for column, it in zip(columns, self.allowances, strict=True) if "loading" in self.causes else ():
            # Ranges under different loadings mean little side by side, without those that act.
            if it.allowed_range and it.margin:
                column["Largest range given"] = with_unit(it.allowed_range / it.margin, "MPa")
        rows = [(label, [column[label] or "–" for column in columns]) for label in _LABELS]
        return [(label, cells) for label, cells in rows if set(cells) != {"–"}]

    @property
    def without_effect(self) -> list[str]:
        """The keys that have no effect under any of the codes that reach a verdict."""
        decided = [result for result in self.results if result.outcome in ("pass", "fail")]
        harmless = [[it.key for it in result.unused if not it.blocks and not it.accepted] for result in decided]
        return [key_name(key) for key in next(iter(harmless), []) if all(key in keys for keys in harmless)]

    def __repr__(self) -> str:
        return f"<Comparison {', '.join(f'{result.code}: {result.outcome}' for result in self.results)}>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        return html_table(
            ["", *(result.code for result in self.results)], [[label, *cells] for label, cells in self.table()]
        )


def _column(result: Result, allowance: Allowance) -> dict[str, str | None]:
    cells: dict[str, str | None] = dict.fromkeys(_LABELS)
    site, decided = result.governing, result.outcome in ("pass", "fail")
    if site and (decided or (result.outcome == "needs_facts" and not result.category_range)):
        factors = (f"{plain_symbol(item.symbol or item.quantity)} = {show(item.value)}" for item in site.factors)
        cells["Site"], cells["Category"], cells["Factors"] = site.site, site.category, "\n".join(factors)
        cells["Detail"] = " or ".join(filter(None, [site.detail, *site.equal_details]))
        cells["Strength at 2e6 cycles"] = with_unit(site.strength, "MPa")
        cells["Design strength"] = with_unit(site.design_strength, "MPa")
        cells["Governing clause"] = "\n".join([site.ref or "", *(check.ref for check in result.checks[:1] if decided)])
    elif result.category_range:
        ends = dict.fromkeys(result.category_range)
        strengths = {item.category: item.strength for item in result.candidates}
        possible = dict.fromkeys(item.detail for item in result.candidates)
        cells["Detail"] = ", ".join(possible) if len(possible) < 9 else f"{len(possible)} possible"
        cells["Category"] = " to ".join(ends)
        cells["Strength at 2e6 cycles"] = f"{' to '.join(show(strengths[end]) for end in ends)} MPa"
    if site and decided:
        cells["Damage"] = None if site.damage is None else ratio(site.damage)
        cells["Utilisation"] = None if site.utilisation is None else ratio(site.utilisation)
        first = result.shortest_lived or site
        cells["Life"] = with_unit(first.life_years, "years")
        if first.unlimited_life:
            cells["Life"] = (life_text(first) or "").partition(":")[0]
        cells["Remaining life"] = with_unit(first.remaining_life_years, "years")
    failed = (
        f"Fails: {check.title}."
        for check in result.checks
        if check.verdict == "fail" and site and (site.utilisation or 0) <= 1
    )
    unread = [words for label, words in unused_lines(result) if label != "No effect"]
    return cells | {
        "Outcome": result.outcome.replace("_", " "),
        "Allowed stress range": with_unit(allowance.allowed_range, "MPa"),
        "Evidence": result.evidence,
        "Needs": ", ".join(question.fact for question in result.questions),
        "Note": " ".join(filter(None, [*failed, *result.reasons[:1], *unread, allowance.note])),
    }


def compare(source: CaseSource, codes: Sequence[str] | None, settings: Settings) -> Comparison:
    own, packs = codes_to_compare(source, codes, settings.catalog)
    cases = {pack: one_case(under_code(source, pack), settings.catalog) for pack in packs}
    return compare_cases(cases, own, source, settings)


def codes_to_compare(
    source: CaseSource, codes: Sequence[str] | None, catalog: Catalog
) -> tuple[PackFolder | None, list[PackFolder]]:
    """The case's own code, and those to compare with the reference first."""
    with source.locating():
        own = catalog.find(source.spec.code, "code", "code") if source.spec.code else None
        if codes and list(codes) != [ALL_CODES]:
            return own, list(dict.fromkeys(catalog.find(code, "code", "codes") for code in codes))
        named = {catalog.find(code, "code", f"per_code.{code}").id for code in source.spec.per_code or ()}
    latest = [own if own and own.id == pack.id else pack for pack in catalog.codes()]
    wanted = [pack for pack in latest if codes or pack is own or pack.id in named or not pack.loaded.pack.on_request]
    return own, sorted(wanted, key=lambda pack: (pack is not own, pack.loaded.pack.on_request))


def under_code(source: CaseSource, pack: PackFolder) -> CaseSource:
    return source.changed({"code": pack.key}, keeps_files=True)


def compare_cases(
    cases: Mapping[PackFolder, CaseSource], own: PackFolder | None, written: CaseSource, settings: Settings
) -> Comparison:
    """`cases` are plain, and `written` is the case that they came from."""
    catalog = settings.catalog
    checked = []
    for pack, case in zip(cases, _classified(cases, own, written, catalog), strict=True):
        has_none = bool(written.spec.per_code) and not _entries(written, pack, catalog)
        with case.locating():
            checked.append(_assessed(case, catalog, may_lack_loading=has_none))
            if own and pack.id != own.id and not checked[-1].case.stated:
                checked[-1].remarks += _downgraded(cases[pack], own, catalog)
    results = tuple(to_result(findings, "check", settings) for findings in checked)
    allowed = [
        allowance_of(findings) if result.outcome in ("pass", "fail") else (Allowance(code=str(result.code)), None)
        for findings, result in zip(checked, results, strict=True)
    ]
    known = [weighed for _, weighed in allowed if weighed]
    loaded = [(findings.loads, findings.case.book.pack) for findings in checked]
    return Comparison(
        title=results[0].title,
        results=results,
        allowances=tuple(allowance for allowance, _ in allowed),
        differences=tuple(difference(other, known[0]) for other in known[1:]),
        loadings=tuple(loading_name(loads) if loads else "not complete" for loads, _ in loaded),
        warnings=tuple(dict.fromkeys(text for loads, pack in loaded if loads for text in foreign_models(loads, pack))),
    )


def _assessed(case: CaseSource, catalog: Catalog, *, may_lack_loading: bool) -> Findings:
    """Where the other codes have their loading from `per_code`, one that has none is asked for it."""
    try:
        return assess(bind(case, catalog))
    except InputError as error:
        if not may_lack_loading or not (error.key or "").startswith("loading"):
            raise
    return assess(bind(case.changed({"loading": None}), catalog))


def _downgraded(case: CaseSource, own: PackFolder, catalog: Catalog) -> list[Unused]:
    """A category under that of the description tells of a weakness, which another code's detail knows nothing of."""
    joint = case.spec.joint
    if "type" not in joint or isinstance(joint.get("category"), dict | None):
        return []
    stated = case.changed({"code": own.key, "loading": None}, keeps_files=True)
    strengths = []
    for each in (stated, stated.changed({"joint.category": None}, keeps_files=True)):
        with suppress(InputError):
            scope = classify(bind(each, catalog)).resolution.sites[0].scope
            strengths += [node.scalar] if scope and (node := scope.known("strength")) else []
    if len(strengths) < 2 or strengths[0] >= strengths[1]:
        return []
    reason = f"Under {own.id} it is lower than the description gives. Give a category for each code."
    return [Unused("joint.category", reason)]


def _entries(written: CaseSource, pack: PackFolder, catalog: Catalog) -> list[ParsedMapping]:
    return [it for code, it in (written.spec.per_code or {}).items() if catalog.find(code, "code").id == pack.id]


def _classified(
    cases: Mapping[PackFolder, CaseSource], own: PackFolder | None, written: CaseSource, catalog: Catalog
) -> list[CaseSource]:
    """A single detail or category holds only for a code that it can be meant for."""
    variants, refusals = [], []
    for pack, case in cases.items():
        joint = case.spec.joint
        single = [name for name in CLASSIFIERS if name in joint and not isinstance(joint[name], dict)]
        single = [name for name in single if not _is_per_code(written, pack, name, joint[name], catalog)]
        without = case.changed({f"joint.{name}": None for name in single}, keeps_files=True)
        is_namesake = own and is_namesake_of([joint[name] for name in single], own, pack)
        if single and own and own.id != pack.id and ("type" in joint or "detail" in single or is_namesake):
            case = case.changed({f"joint.{name}": {own.id: joint[name]} for name in single}, keeps_files=True)
        elif single and pack is not own:
            try:
                with case.locating():
                    bind(case, catalog)
            except InputError as refusal:
                refusals.append(refusal)
                case = without
        variants.append(case)
    if len(refusals) == len(cases) and not own:
        raise refusals[0]
    return variants


def _is_per_code(written: CaseSource, pack: PackFolder, name: str, value: object, catalog: Catalog) -> bool:
    """The code's own entry of `per_code` gave this detail or category."""
    entries = _entries(written, pack, catalog)
    return any(
        value in (entry.get(name), entry.get(f"joint.{name}"), (entry.get("joint") or {}).get(name))
        for entry in entries
    )
