"""The rules as rows for the tables. A row may hold more than its table's columns; the rest is left out."""

import json
import re
from collections.abc import Iterator

from kb_engine.analysis.crosswalk import crosswalk
from kb_engine.analysis.detail_card import row_card
from kb_engine.analysis.review import book_of, cited_rules
from kb_engine.curves import curve_at
from kb_engine.database.schema import Row
from kb_engine.inference import Node, Scope
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.conditions import alternatives, describe, figure, limits, members
from kb_engine.packs.model import (
    BaseRow,
    BaseRule,
    Bounds,
    Condition,
    Curve,
    Detail,
    FormulaRule,
    LoadModel,
    Parameter,
    StandardSpectrum,
    Stress,
    Table,
)
from kb_engine.packs.reading import LoadedPack, shared_vocabulary
from kb_engine.packs.rulebook import Rulebook
from kb_engine.resolution.site import site_scope
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show

Records = Iterator[tuple[str, Row]]
"""Each row, after the name of its table."""


def words(text: str) -> list[str]:
    """How the catalogue is cut into words, for the table `search_terms`."""
    return re.findall(r"[^\W_]+(?:[./*][^\W_]*)*(?<![./])", text.casefold())


def all_records(catalog: Catalog) -> Records:
    for folder in catalog.packs:
        pack = folder.loaded.pack
        for table, row in _pack_records(book_of(catalog, folder.key), folder.loaded):
            yield table, {"code": pack.id, "edition": pack.edition, **row}
    yield from _facts(catalog)
    yield from _common_joints(catalog)


def _pack_records(book: Rulebook, loaded: LoadedPack) -> Records:
    pack = loaded.pack
    yield "packs", {**pack.model_dump(include={"kind", "title", "document", "version"}), "hash": loaded.hash}
    for name, citation in pack.sources.items():
        yield "sources", {"source": name, "citation": citation}
    for omission in pack.omissions:
        yield "omissions", {"omission": omission}
    for position, rule in enumerate(cited_rules(book, pack.key).values()):
        if isinstance(rule, Detail):
            yield from _detail(book, rule, position)
        yield from _rule(book, rule)


def _rule(book: Rulebook, rule: BaseRule) -> Records:
    kind = book.rules[rule.id].kind
    yield "rules", {**_cited(book, rule), "kind": kind, "title": rule.title, "sources": rule.evidence.sources}
    match rule:
        case Detail():
            yield from _rows(book, rule)
        case Parameter() | FormulaRule() | Table():
            yield from _factors(book, rule)
        case Curve():
            yield from _curves(book, rule)
        case StandardSpectrum():
            yield from _spectra(book, rule)
        case LoadModel():
            for vehicle in rule.fleet:
                axles = vehicle.model_dump(include={"axle_loads", "axle_spacings_m"})
                yield "vehicles", {**_cited(book, rule), "vehicle": vehicle.name, **axles}


def _cited(book: Rulebook, rule: BaseRule, row: BaseRow | None = None) -> Row:
    evidence = row.evidence if row and row.evidence else rule.evidence
    return {"rule": rule.id, "ref": book.cite(book.rules[rule.id], row), "evidence": evidence.level}


def _detail(book: Rulebook, detail: Detail, position: int) -> Records:
    types = book.types_of(detail)
    categories = list(dict.fromkeys(row.category for row in book.rows(detail) if row.category))
    described = detail.model_dump(include={"title", "site", "stress", "requirements"})
    placed = {"types": types, "categories": categories, "sketch": book.sketch_of(detail), "position": position}
    yield "details", {"detail": detail.id, **described, **placed, **_cited(book, detail)}
    for term, weight in _search_terms(book, detail, categories).items():
        yield "search_terms", {"detail": detail.id, "term": term, "weight": weight}


def _search_terms(book: Rulebook, detail: Detail, categories: list[str]) -> dict[str, float]:
    """A word that occurs twice takes its higher weight. The first joint type is the detail's main one."""
    types = book.types_of(detail)
    joints = [book.joint_types[name] for name in types]
    titles = [joint.title for joint in joints]
    main_synonyms = joints[0].synonyms if joints else ()
    other_synonyms = [synonym for joint in joints[1:] for synonym in joint.synonyms]
    texts_by_weight = {
        1.0: [*titles, *categories, *other_synonyms, *types[1:]],
        2.0: [*types[:1], *main_synonyms, *detail.synonyms],
        3.0: [detail.title, detail.id.partition("/")[0]],
        4.0: [detail.id],
    }
    terms = {}
    for weight, texts in texts_by_weight.items():
        for word in words(" ".join(texts)):
            terms[word] = weight
    return terms


def _rows(book: Rulebook, detail: Detail) -> Records:
    for entry in book.entries:
        if entry.detail is not detail:
            continue
        where: Row = {"detail": detail.id, "site": entry.part.site}
        for condition in entry.applies_when:
            yield from _tests(condition, {**where, "role": "applies_when"})
        yield from _tests(detail.valid_when, {**where, "role": "valid_when"})
        for number, row in enumerate(entry.rows, 1):
            yield "rows", {**where, **row_card(book, entry, number).to_dict()}
            yield from _tests(row.when, {**where, "role": "when", "row": number})


def _tests(condition: Condition, where: Row) -> Records:
    for number, alternative in enumerate(alternatives(condition), 1):
        for fact, test in alternative.items():
            row = {**where, "alternative": number, "fact": fact}
            if isinstance(test, Bounds):
                row.update(limits(test))
            else:
                row["one_of"] = [json.dumps(it) if isinstance(it, bool) else show(it, 12) for it in members(test)]
            yield "conditions", row


def _factors(book: Rulebook, rule: Parameter | FormulaRule | Table) -> Records:
    given: Row
    quantity = {"quantity": rule.gives, "symbol": rule.symbol}
    if isinstance(rule, Table):
        for number, row in enumerate(rule.rows, 1):
            where = {"row": number, "condition": describe(row.when, book.units)}
            given = {"formula": row.formula} if row.value is None else _constant(row.value)
            yield "factors", {**_cited(book, rule, row), **quantity, **where, **given}
    else:
        where = {"row": 1, "condition": describe(rule.valid_when, book.units)}
        given = {"formula": rule.formula} if isinstance(rule, FormulaRule) else _constant(rule.value)
        yield "factors", {**_cited(book, rule), **quantity, **where, **given}


def _constant(value: object) -> Row:
    """A list or a word does not fit the column of numbers."""
    return {"value": value} if isinstance(value, float) else {"formula": json.dumps(value)}


def _curves(book: Rulebook, rule: Curve) -> Records:
    rows: list[Row] = []
    for stress, categories in book.pack.categories.items():
        for category in categories:
            rows += _segments_for(book, rule, stress, category)
    if not rows:
        # No category takes this curve by default, so only its plain numbers are known.
        for number, segment in enumerate(rule.segments, 1):
            rows.append({"segment": number, **{name: value for name, value in segment if isinstance(value, float)}})
    for row in rows:
        yield "curves", {**_cited(book, rule), **row}


def _segments_for(book: Rulebook, rule: Curve, stress: Stress, category: str) -> list[Row]:
    """Empty unless a case that states this category, and nothing more, gets this curve."""
    node = Node("table_category", category, "given")
    scope = site_scope(Scope(book, {}, {"category": node}), "stated", stress, node, book.pack.detail_sets)
    try:
        curve, step = curve_at(scope, scope.node("strength"))
    except (Missing, NotCovered):
        return []
    if step.rule is not rule:
        return []
    shared = {"stress": stress, "category": category, "strength": curve.strength, "fatigue_limit": curve.fatigue_limit}
    rows: list[Row] = []
    for number, (slope, end) in enumerate(curve.segments, 1):
        to_range = None if end is None else curve.range_at(end)
        rows.append({**shared, "segment": number, "slope": slope, "to_cycles": end, "to_range": to_range})
    return rows


def _spectra(book: Rulebook, rule: StandardSpectrum) -> Records:
    for row in rule.printed:
        for category, strength in zip(rule.classes, row.strengths, strict=True):
            cell = {"kappa": figure(row.kappa), "cycles": row.cycles, "category": category, "strength": strength}
            yield "spectra", {**_cited(book, rule), **cell}
    for name, typical in rule.typical.items():
        ends = {"kappa_from": min(map(figure, typical.kappa)), "kappa_to": max(map(figure, typical.kappa))}
        yield "typical_spectra", {"structure": name, "title": typical.title, "cycles": typical.cycles, **ends}


def _facts(catalog: Catalog) -> Records:
    vocabulary = shared_vocabulary().pack
    declared = [(vocabulary, {"type": catalog.all_facts()["type"], **vocabulary.facts})]
    declared += [(folder.loaded.pack, folder.loaded.pack.facts) for folder in catalog.packs]
    for pack, facts in declared:
        for name, fact in facts.items():
            where = {"code": pack.id, "edition": pack.edition, "fact": name, "section": fact.section}
            answers = {"type": fact.kind, "unit": fact.unit, "options": list(fact.options) or None}
            yield "facts", {**where, **answers, "question": fact.question}


def _common_joints(catalog: Catalog) -> Records:
    for name, common, results in crosswalk(catalog):
        joint: Row = {"joint": name, "title": common.title}
        for code, result in results.items():
            row = {**joint, "code": code, "outcome": result.outcome, "evidence": result.evidence}
            row["facts"] = json.dumps(common.under(code))
            if result.outcome == "resolved" and result.governing:
                row.update(result.governing.model_dump(include={"detail", "category", "strength"}))
            yield "common_joints", row
