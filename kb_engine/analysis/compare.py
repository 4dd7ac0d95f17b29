"""One joint and loading under each code, and why their answers differ."""

import math
from collections.abc import Sequence
from typing import Any

from kb_engine.analysis.scaling import reach, size_of
from kb_engine.case.binding import CLASSIFIERS, bind
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError
from kb_engine.evaluation.assessment import assess
from kb_engine.evaluation.findings import Findings
from kb_engine.packs.reading import PackFolder
from kb_engine.packs.settings import Settings
from kb_engine.results.build import to_result
from kb_engine.results.model import Result
from kb_engine.results.record import Record, html_table
from kb_engine.results.wording import key_name, unused_lines
from kb_engine.text import plain_symbol, ratio, show, with_unit

CAUSES = ("classification", "size", "partial_factors", "curve_shape")


_LABELS = (
    *("Outcome", "Site", "Detail", "Category", "Strength at 2e6 cycles", "Factors", "Design strength", "Damage"),
    *("Utilisation", "Life", "Allowed stress range", "Governing clause", "Evidence", "Needs", "Note"),
)


class Allowance(Record):
    """The largest stress range that one code allows under this loading, as a product of four causes."""

    code: str
    allowed_range: float | None = None
    site: str | None = None
    classification: float | None = None
    """MPa: the category's strength with the factors that belong to the joint, against the stress given."""
    size: float | None = None
    partial_factors: float | None = None
    curve_shape: float | None = None
    """What remains: slopes, knees and cut-offs, mean stress, and any other check that governs."""
    note: str | None = None


class Difference(Record):
    """One code's allowed range over the reference code's. The four causes multiply to the ratio."""

    code: str
    reference: str
    ratio: float
    classification: float
    size: float
    partial_factors: float
    curve_shape: float


class Comparison(Record):
    format: int = 1
    title: str = ""
    results: tuple[Result, ...]
    allowances: tuple[Allowance, ...]
    """One for each result."""
    differences: tuple[Difference, ...]

    def table(self) -> list[tuple[str, list[str]]]:
        """Label and one cell for each code: what every view of a comparison shows."""
        columns = [_column(result, allowance) for result, allowance in zip(self.results, self.allowances, strict=True)]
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
        cells["Life"] = "unlimited" if site.unlimited_life else with_unit(site.life_years, "years")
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
    catalog = settings.catalog
    with source.locating():
        own = catalog.find(source.spec.code, "code", "code") if source.spec.code else None
        if codes:
            packs = list(dict.fromkeys(catalog.find(code, "code", "codes") for code in codes))
        else:
            latest = [own if own and own.id == pack.id else pack for pack in catalog.codes()]
            packs = sorted(latest, key=lambda pack: pack is not own)
        checked = [assess(bind(variant, catalog)) for variant in _variants(source, own, packs, settings)]
        results = tuple(to_result(findings, "check", settings) for findings in checked)
        allowances = tuple(_allowance(*pair) for pair in zip(checked, results, strict=True))
    known = [allowance for allowance in allowances if allowance.classification]
    differences = tuple(_difference(allowance, known[0]) for allowance in known[1:])
    return Comparison(title=source.spec.title, results=results, allowances=allowances, differences=differences)


def _variants(
    source: CaseSource, own: PackFolder | None, packs: Sequence[PackFolder], settings: Settings
) -> list[CaseSource]:
    """The case under each code. A single detail or category holds only for a code that it can be meant for."""
    single = [
        name for name in CLASSIFIERS if name in source.spec.joint and not isinstance(source.spec.joint[name], dict)
    ]
    variants, refusals = [], []
    for pack in packs:
        variant = source.changed({"code": pack.key}, keeps_files=True)
        without = variant.changed({f"joint.{name}": None for name in single}, keeps_files=True)
        if single and own and own.id != pack.id and ("type" in source.spec.joint or "detail" in single):
            variant = without
        elif single and pack is not own:
            try:
                bind(variant, settings.catalog)
            except InputError as refusal:
                refusals.append(refusal)
                variant = without
        variants.append(variant)
    if len(refusals) == len(packs) and not own:
        raise refusals[0]
    return variants


def _allowance(findings: Findings, result: Result) -> Allowance:
    code, loads = findings.case.book.pack.key, findings.loads
    if result.outcome not in ("pass", "fail") or loads is None or not size_of(loads, "stress"):
        return Allowance(code=code)
    found = reach(findings.case, loads, "stress")
    if found.scale is None or math.isinf(found.scale):
        return Allowance(code=code)
    size = size_of(loads, "stress")
    allowed = found.scale * size
    scopes = [item.fatigue.scope for item in findings.sites if item.fatigue and item.utilisation]
    scope = max(scopes, key=lambda scope: scope.node("stress_ratio").scalar)
    names = ("design_strength", "partial_factor", "size_factor", "load_factor", "largest_range")
    design, partial, size_factor, load_factor, largest = (float(node.scalar) for node in scope.nodes(*names))
    if not largest:
        return Allowance(code=code, allowed_range=allowed)
    notes = ["The allowed range is the equivalent one, at 2 million cycles."] * (loads.leading.form == "equivalent")
    notes += ["A higher range needs more facts, or is not covered."] * (found.beyond.outcome != "fail")
    at_two_million = design / (load_factor * largest / size)
    return Allowance(
        code=code,
        allowed_range=allowed,
        site=scope.site,
        classification=at_two_million * partial / size_factor,
        size=size_factor,
        partial_factors=1 / partial,
        curve_shape=allowed / at_two_million,
        note=" ".join(notes) or None,
    )


def _difference(allowance: Allowance, reference: Allowance) -> Difference:
    ratios: dict[str, Any] = {
        name: getattr(allowance, name) / getattr(reference, name) for name in (*CAUSES, "allowed_range")
    }
    return Difference(code=allowance.code, reference=reference.code, ratio=ratios.pop("allowed_range"), **ratios)
