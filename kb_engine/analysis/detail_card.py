"""All that the rules say of one detail."""

from contextlib import suppress

from kb_engine.curves import SnCurve, curve_at
from kb_engine.errors import InputError, quote
from kb_engine.inference import Node, Scope
from kb_engine.packs.conditions import describe
from kb_engine.packs.ledger import Ledger
from kb_engine.packs.model import Detail, Level, dump
from kb_engine.packs.printed_numbers import printed_as
from kb_engine.packs.rulebook import Entry, Rulebook
from kb_engine.resolution.site import Match, row_node, site_scope
from kb_engine.results.record import Record
from kb_engine.results.size_effect import size_effect
from kb_engine.results.trace import Trace
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show
from kb_engine.yaml_files import ParsedMapping


class RowCard(Record):
    site: str
    stress: str
    row: int
    condition: str
    category: str | None
    formula: str | None = None
    not_covered: str | None = None
    strength: float | None = None
    curve: str | None = None
    curve_ref: str | None = None
    size_effect: str | None = None
    """Its rule, where size bears on this row."""
    ref: str
    evidence: Level
    remarks: tuple[str, ...] = ()


class DetailCard(Record):
    code: str
    detail: str
    title: str
    ref: str
    evidence: Level
    evidence_note: str | None
    sources: tuple[str, ...]
    types: tuple[str, ...]
    sketch: str
    applies_when: str
    valid_when: str
    rows: tuple[RowCard, ...]
    requirements: tuple[str, ...]
    interpretations: tuple[str, ...]


class RuleCard(Record):
    """Any other rule, as it is written, to hold against the printed page."""

    code: str
    rule: str
    ref: str
    content: ParsedMapping


def rule_card(book: Rulebook, name: str, ledger: Ledger | None = None) -> RuleCard:
    rule = book.rules[name]
    content = {"id": name, **dump(rule)}
    if dispute := ledger and ledger.dispute(book, name):
        content["review"] = str(dispute)
    return RuleCard(code=book.origin[name].pack.key, rule=name, ref=book.cite(rule), content=content)


def _detail_named(book: Rulebook, name: str) -> Detail:
    """By its id, or else by the number that the document prints."""
    try:
        return book.detail(name)
    except InputError as error:
        printed = [detail for detail in book.details.values() if printed_as(detail, name, loosely=True)]
        if len(printed) == 1:
            return printed[0]
        several = f"{quote(name)} is cited by {', '.join(detail.id for detail in printed)}. Name one of them."
        raise InputError(several if printed else error.cause) from None


def detail_card(book: Rulebook, name: str, ledger: Ledger | None = None) -> DetailCard:
    detail = _detail_named(book, name)
    entries = [entry for entry in book.entries if entry.detail is detail]
    review = ledger.standing(book, detail.id) if ledger else None
    said = review or (ledger.dispute(book, detail.id) if ledger else None)
    sources = book.pack.sources | book.origin[detail.id].pack.sources
    twin = [f"Only a figure that the rules do not hold tells it from {detail.twin}."] if detail.twin else []
    return DetailCard(
        code=book.pack.key,
        detail=detail.id,
        title=detail.title,
        ref=book.cite(detail),
        evidence="primary" if review else detail.evidence.level,
        evidence_note=str(said) if said else detail.evidence.note,
        sources=tuple(sources[source] for source in detail.evidence.sources),
        types=tuple(book.types_of(detail)),
        sketch=book.sketch_of(detail),
        applies_when=describe(detail.applies_when, book.units),
        valid_when=describe(detail.valid_when, book.units),
        rows=tuple(
            row_card(book, entry, number, bool(review)) for entry in entries for number in range(1, len(entry.rows) + 1)
        ),
        requirements=tuple(text for entry in entries for text in entry.part.requirements),
        interpretations=(*(entry.part.interpretation for entry in entries if entry.part.interpretation), *twin),
    )


def _threshold(curve: SnCurve) -> str:
    """A fatigue limit at a knee is already told with the slopes."""
    if curve.fatigue_limit is None or any(end == curve.limit_cycles for _, end in curve.segments):
        return ""
    return f"; threshold {show(curve.fatigue_limit)} MPa"


def row_card(book: Rulebook, entry: Entry, number: int, reviewed: bool = False) -> RowCard:
    row, part = entry.rows[number - 1], entry.part
    strength = curve = curve_ref = size = None
    if row.category:
        # The curve of the printed category, before any remark moves it.
        with suppress(Missing, NotCovered):
            base = Scope(book, {})
            category = row_node(base, part.site, Match(entry, number), ())
            scope = site_scope(base, part.site, part.stress, category, entry.sets | row.sets)
            scope.local["category"] = Node("category", category.value, "given")
            size = size_effect(scope)
            strength = scope.node("strength").scalar
            line, node = curve_at(scope, scope.node("strength"))
            step = Trace([node]).steps[-1]
            curve, curve_ref = f"{step.working}{_threshold(line)}", step.ref
    return RowCard(
        site=part.site,
        stress=part.stress,
        row=number,
        condition=describe(row.when, book.units),
        category=row.category,
        formula=row.formula,
        not_covered=row.not_covered,
        ref=book.cite(entry.detail, row),
        evidence="primary" if reviewed else (row.evidence or entry.detail.evidence).level,
        remarks=tuple(
            filter(None, [row.interpretation, *row.requirements, row.evidence.note if row.evidence else None])
        ),
        strength=strength,
        size_effect=f"{size.text} [{size.ref}]" if size else None,
        curve=curve,
        curve_ref=curve_ref,
    )
