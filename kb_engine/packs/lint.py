"""Finds the faults that a schema cannot: unknown names, cycles, missing citations, gaps, overlaps and dead rows."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from kb_engine.errors import quote, suggest
from kb_engine.files import bundled
from kb_engine.formula import FormulaError, parse
from kb_engine.packs.conditions import members, tests
from kb_engine.packs.contract import COMBINED, CRACK_GEOMETRY, PER_CYCLE, PROVIDED
from kb_engine.packs.faults import Finding
from kb_engine.packs.lint_tables import table_faults
from kb_engine.packs.model import (
    BaseRule,
    Bounds,
    Check,
    Combination,
    Curve,
    Default,
    Detail,
    LoadModel,
    Rule,
    StandardSpectrum,
    Test,
    UnusedRule,
)
from kb_engine.packs.references import conditions_of, formulas_of, names_read
from kb_engine.packs.rulebook import Giver, Rulebook

Fault = tuple[str, str, int | None]
"""Kind, message and row."""


def lint(book: Rulebook) -> list[Finding]:
    findings = [
        book.origin[rule.id].finding(kind, message, rule.id, row)
        for rule in book.rules.values()
        for check in (_names, _links, _citations)
        for kind, message, row in check(book, rule)
    ]
    # Cells cannot be cut on names that do not exist.
    if not any(finding.kind == "unknown-name" for finding in findings):
        findings += table_faults(book)
    return [*findings, *_cycles(book), *_whole_pack(book)]


def _names(book: Rulebook, rule: Rule) -> Iterator[Fault]:
    known = {*book.facts, *book.givers, *PROVIDED, *CRACK_GEOMETRY}
    for condition, row in conditions_of(rule):
        for name, test in tests(condition):
            if name not in known:
                yield "unknown-name", f"there is no fact or quantity {quote(name)}.{suggest(name, known)}", row
            else:
                yield from _mismatch(book, name, test, row)
    if getattr(rule, "gives", None) == "effective_range":
        known |= set(PER_CYCLE)
    if isinstance(rule, StandardSpectrum):
        known = {"kappa", "exceedances", "cycles"}
    if isinstance(rule, Combination):
        known = set(COMBINED)
    for source, row in formulas_of(rule):
        try:
            for name in parse(source).names:
                if name not in known:
                    yield "unknown-name", f"there is no fact or quantity {quote(name)}.{suggest(name, known)}", row
        except FormulaError as error:
            yield "formula", str(error), row
    parts = (rule, *getattr(rule, "also", ()))
    settings = [getattr(item, "sets", {}) for part in parts for item in (part, *getattr(part, "rows", ()))]
    settings += [vehicle.sets for vehicle in rule.fleet] if isinstance(rule, LoadModel) else []
    for setting in [{rule.gives: rule.value}] if isinstance(rule, Default) else settings:
        for name, value in setting.items():
            if name not in book.facts:
                yield "unknown-name", f"there is no fact {quote(name)}.{suggest(name, book.facts)}", None
            else:
                yield from _mismatch(book, name, value, None)


def _mismatch(book: Rulebook, name: str, test: Test, row: int | None) -> Iterator[Fault]:
    fact = book.fact(name)
    if fact is None or name in ("site", "table_category", "stated_shear_category"):
        return
    if isinstance(test, Bounds) and fact.kind != "number":
        yield "unknown-name", f"{name} is not a number, so it has no bounds.", row
    for member in members(test):
        if fact.kind == "choice" and member not in fact.options:
            hint = suggest(member, fact.options) if isinstance(member, str) else " Put it in quotes."
            yield "unknown-name", f"{name} has no option {quote(member)}.{hint}", row
        elif fact.kind != "choice" and type(member) is not (bool if fact.kind == "boolean" else float):
            yield "unknown-name", f"{name} is a {fact.kind}, and {quote(member)} is not.", row


def _links(book: Rulebook, rule: Rule) -> Iterator[Fault]:
    for part in (rule, *getattr(rule, "also", ())):
        for key, valid in (
            ("site", book.sites),
            ("acts_with", book.sites),
            ("stress_of", book.sites),
            ("rows_of", book.details),
            ("twin", book.details),
        ):
            if (name := getattr(part, key, None)) is not None and name not in valid:
                yield "unknown-name", f"{key}: there is no {quote(name)}.{suggest(name, valid)}", None
        if (lender := book.details.get(getattr(part, "rows_of", None) or "")) and not lender.rows:
            yield "unknown-name", f"rows_of: {lender.id} has no rows of its own.", None
    if isinstance(rule, Detail):
        sketch = f"sketches/{book.sketch_of(rule)}.svg"
        if not any((folder / sketch).is_file() for folder in (book.origin[rule.id].folder, bundled("rules"))):
            yield "unknown-name", f"there is no {sketch}.", None
    if isinstance(rule, Giver) and (other := book.givers[rule.gives]) is not rule:
        yield "duplicate", f"{other.id} also gives {rule.gives}.", None
    if isinstance(rule, Giver) and rule.gives in PROVIDED:
        yield "duplicate", f"the engine gives {rule.gives}; choose another name.", None
    if isinstance(rule, Curve) and any(segment.to_cycles is None for segment in rule.segments[:-1]):
        yield "gap", "every segment but the last needs to_cycles.", None
    if isinstance(rule, StandardSpectrum) and any(len(row.strengths) != len(rule.classes) for row in rule.printed):
        yield "gap", "every printed row needs one strength for each class.", None
    if isinstance(rule, Combination):
        for name in (name for name in rule.details if name not in book.details and name not in book.disabled):
            yield "unknown-name", f"details: there is no {quote(name)}.{suggest(name, book.details)}", None
    if isinstance(rule, UnusedRule):
        for name in (name for name in rule.facts if name not in book.facts):
            yield "unknown-name", f"there is no fact {quote(name)}.{suggest(name, book.facts)}", None
    if isinstance(rule, LoadModel):
        for vehicle in rule.fleet:
            if len(vehicle.axle_spacings_m) != max(len(vehicle.axle_loads) - 1, 0):
                yield "gap", f"{vehicle.name} needs one spacing fewer than it has axles.", None


def _citations(book: Rulebook, rule: Rule) -> Iterator[Fault]:
    if not isinstance(rule, BaseRule):
        return
    sources = book.pack.sources | book.origin[rule.id].pack.sources
    if not rule.ref.strip():
        yield "citation", "the reference is blank.", None
    for part in (rule, *getattr(rule, "also", ())):
        for row, item in enumerate((part, *getattr(part, "rows", ()))):
            if (evidence := getattr(item, "evidence", None)) is None:
                continue
            number = row if row and part is rule else None
            if evidence.level == "secondary" and not evidence.sources:
                yield "citation", "secondary evidence must name its source.", number
            for source in evidence.sources:
                if source not in sources:
                    yield "citation", f"the pack lists no source {quote(source)}.{suggest(source, sources)}", number


def _cycles(book: Rulebook) -> Iterator[Finding]:
    reads = {name: names_read(rule) for name, rule in book.givers.items()}
    for name, defaults in book.defaults.items():
        reads.setdefault(name, [read for default in defaults for read in names_read(default)])
    # What the engine itself reads on the way to a damage sum.
    engine = ["design_strength", "load_factor", "effective_range", "dropped_cycles"]
    curves = [name for curve in book.of_kind(Curve) for name in names_read(curve)]
    reads |= dict.fromkeys(
        ("damage", "stress_ratio", "allowed_range", "fatigue_limit_ratio", "fitted_kappa"), engine + curves
    )
    try:
        TopologicalSorter(reads).prepare()
    except CycleError as error:
        loop = error.args[1][::-1]
        rules = [book.givers.get(name) or next(iter(book.defaults.get(name, ())), None) for name in loop]
        rule = min((rule for rule in rules if rule), key=lambda rule: book.origin[rule.id] is book.vocabulary)
        yield book.origin[rule.id].finding("cycle", f"these depend on each other: {' → '.join(loop)}.", rule.id)


def _whole_pack(book: Rulebook) -> Iterator[Finding]:
    if book.pack.kind == "code":
        for kind, word in ((Curve, "curve"), (Check, "check")):
            if not book.of_kind(kind):
                yield book.base.finding("gap", f"a code needs at least one {word}.")
    if book.pack.replace or book.pack.disable:
        yield book.base.finding("dangling", "only an overlay can replace or disable rules; set `kind` and `base`.")
    for name, value in book.pack.detail_sets.items():
        if name not in book.facts:
            yield book.base.finding("unknown-name", f"there is no fact {quote(name)}.")
            continue
        for kind_of_fault, message, _ in _mismatch(book, name, value, None):
            yield book.base.finding(kind_of_fault, message)
    for loaded in (book.base, *book.overlays):
        for name in loaded.pack.facts:
            shared = book.vocabulary.pack.facts.get(name)
            if loaded is not book.vocabulary and ((shared and not shared.since) or name in PROVIDED):
                yield loaded.finding("duplicate", f"the shared vocabulary already has {name}.", f"fact:{name}")
