"""The rules as rows for the tables."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from kb_engine.analysis.crosswalk import crosswalk
from kb_engine.analysis.detail_card import row_card
from kb_engine.analysis.review import book_of, cited_rules
from kb_engine.curves import curve_at
from kb_engine.inference import Node, Scope
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.conditions import alternatives, describe, figure, limits, members
from kb_engine.packs.model import BaseRow, BaseRule, Bounds, Curve, Detail, LoadModel, StandardSpectrum, ValueRule
from kb_engine.packs.reading import shared_vocabulary
from kb_engine.packs.rulebook import Rulebook
from kb_engine.resolution.site import site_scope
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show

Row = dict[str, Any]
Rows = Iterator[tuple[str, Row]]


def words(text: str) -> list[str]:
    """How both the catalogue and a search are cut into words."""
    return re.findall(r"[^\W_]+(?:[./*][^\W_]*)*(?<![./])", text.casefold())


def all_records(catalog: Catalog, *, details_only: bool = False) -> Rows:
    for folder in catalog.packs:
        book, loaded = book_of(catalog, folder.key), folder.loaded
        pack = loaded.pack
        for table, row in _pack_records(book, pack.key, details_only):
            yield table, {"code": pack.id, "edition": pack.edition, **row}
        names = {"code": pack.id, "edition": pack.edition}
        yield (
            "packs",
            {**names, **pack.model_dump(include={"kind", "title", "document", "version"}), "hash": loaded.hash},
        )
        yield from (("sources", {**names, "source": name, "citation": text}) for name, text in pack.sources.items())
        yield from (("omissions", {**names, "omission": text}) for text in pack.omissions)
    if not details_only:
        yield from _facts(catalog)
        yield from _common_joints(catalog)


def _pack_records(book: Rulebook, key: str, details_only: bool) -> Rows:
    for position, rule in enumerate(cited_rules(book, key).values()):
        if isinstance(rule, Detail):
            yield from _detail(book, rule, position)
        if details_only:
            continue
        yield (
            "rules",
            {
                **_cited(book, rule),
                "kind": book.rules[rule.id].kind,
                "title": rule.title,
                "sources": rule.evidence.sources,
            },
        )
        for kind, write in _WRITERS.items():
            if isinstance(rule, kind):
                yield from write(book, rule)


def _cited(book: Rulebook, rule: BaseRule, row: BaseRow | None = None) -> Row:
    evidence = (row and row.evidence) or rule.evidence
    return {"rule": rule.id, "ref": book.cite(book.rules[rule.id], row), "evidence": evidence.level}


def _detail(book: Rulebook, detail: Detail, position: int) -> Rows:
    types = book.types_of(detail)
    categories = list(dict.fromkeys(row.category for row in book.rows(detail) if row.category))
    described = detail.model_dump(include={"title", "site", "stress", "requirements"})
    placed = {"types": types, "categories": categories, "sketch": book.sketch_of(detail), "position": position}
    yield "details", {"detail": detail.id, **described, **placed, **_cited(book, detail)}
    joints = [book.joint_types[name] for name in types]
    texts = {
        1.0: [
            *(joint.title for joint in joints),
            *categories,
            *(text for joint in joints[1:] for text in joint.synonyms),
            *types[1:],
        ],
        2.0: [*types[:1], *(text for joint in joints[:1] for text in joint.synonyms), *detail.synonyms],
        3.0: [detail.title, detail.id.partition("/")[0]],
        4.0: [detail.id],
    }
    terms = {word: weight for weight, group in texts.items() for text in group for word in words(text)}
    yield from (
        ("search_terms", {"detail": detail.id, "term": term, "weight": weight}) for term, weight in terms.items()
    )


def _rows(book: Rulebook, detail: Detail) -> Rows:
    for entry in (entry for entry in book.entries if entry.detail is detail):
        where = {"detail": detail.id, "site": entry.part.site}
        conditions = [
            *(("applies_when", None, it) for it in entry.applies_when),
            ("valid_when", None, detail.valid_when),
        ]
        for number, row in enumerate(entry.rows, 1):
            yield "rows", {**where, **row_card(book, entry, number).to_dict()}
            conditions.append(("when", number, row.when))  # type: ignore[arg-type]
        for role, row_number, condition in conditions:
            for index, alternative in enumerate(alternatives(condition), 1):
                for fact, test in alternative.items():
                    allowed = [json.dumps(item) if isinstance(item, bool) else show(item, 12) for item in members(test)]
                    tested: Row = dict(limits(test)) if isinstance(test, Bounds) else {"one_of": allowed}
                    yield (
                        "conditions",
                        {**where, "row": row_number, "role": role, "alternative": index, "fact": fact, **tested},
                    )


def _factors(book: Rulebook, rule: ValueRule) -> Rows:
    for number, row in enumerate(getattr(rule, "rows", None) or [None], 1):
        value, formula = (getattr(row or rule, name, None) for name in ("value", "formula"))
        numeric = isinstance(value, float)
        given = {
            "value": value if numeric else None,
            "formula": formula or (None if numeric or value is None else json.dumps(value)),
        }
        condition = describe(row.when if row else rule.valid_when, book.units)
        yield (
            "factors",
            {
                **_cited(book, rule, row),
                "quantity": rule.gives,
                "symbol": rule.symbol,
                "row": number,
                "condition": condition,
                **given,
            },
        )


def _curves(book: Rulebook, rule: Curve) -> Rows:
    found = False
    for stress, series in book.pack.categories.items():
        for category in series:
            node = Node("table_category", category, "given")
            scope = site_scope(Scope(book, {}, {"category": node}), "stated", stress, node, book.pack.detail_sets)
            with suppress(Missing, NotCovered):
                curve, step = curve_at(scope, scope.node("strength"))
                if step.rule is rule:
                    found = True
                    shared = {
                        "stress": stress,
                        "category": category,
                        "strength": curve.strength,
                        "fatigue_limit": curve.fatigue_limit,
                    }
                    for number, (slope, end) in enumerate(curve.segments, 1):
                        segment = {
                            "segment": number,
                            "slope": slope,
                            "to_cycles": end,
                            "to_range": end and curve.range_at(end),
                        }
                        yield "curves", {**_cited(book, rule), **shared, **segment}
    for number, part in enumerate(() if found else rule.segments, 1):
        plain = {name: value for name, value in part if isinstance(value, float)}
        yield "curves", {**_cited(book, rule), "segment": number, **plain}


def _spectra(book: Rulebook, rule: StandardSpectrum) -> Rows:
    for row in rule.printed:
        for category, strength in zip(rule.classes, row.strengths, strict=True):
            cell = {"kappa": figure(row.kappa), "cycles": row.cycles, "category": category, "strength": strength}
            yield "spectra", {**_cited(book, rule), **cell}
    for name, typical in rule.typical.items():
        ends = {"kappa_from": min(map(figure, typical.kappa)), "kappa_to": max(map(figure, typical.kappa))}
        yield "typical_spectra", {"structure": name, "title": typical.title, "cycles": typical.cycles, **ends}


def _vehicles(book: Rulebook, rule: LoadModel) -> Rows:
    for vehicle in rule.vehicles:
        yield "vehicles", {**_cited(book, rule), "vehicle": vehicle.name, **vehicle.model_dump()}


_WRITERS: dict[type, Callable[[Rulebook, Any], Rows]] = {
    Detail: _rows,
    ValueRule: _factors,
    Curve: _curves,
    StandardSpectrum: _spectra,
    LoadModel: _vehicles,
}


def _facts(catalog: Catalog) -> Rows:
    vocabulary = shared_vocabulary().pack
    for pack in (vocabulary, *(folder.loaded.pack for folder in catalog.packs)):
        own = {"type": catalog.all_facts()["type"], **pack.facts} if pack is vocabulary else pack.facts
        for name, fact in own.items():
            described = {"section": fact.section, "type": fact.kind, "unit": fact.unit, "question": fact.question}
            yield (
                "facts",
                {
                    "code": pack.id,
                    "edition": pack.edition,
                    "fact": name,
                    "options": list(fact.options) or None,
                    **described,
                },
            )


def _common_joints(catalog: Catalog) -> Rows:
    for name, common, results in crosswalk(catalog):
        for code, result in results.items():
            site = result.governing if result.outcome == "resolved" else None
            figures = site.model_dump(include={"detail", "category", "strength"}) if site else {}
            joint = {"joint": name, "title": common.title, "facts": json.dumps(common.joint)}
            yield (
                "common_joints",
                {**joint, "code": code, "outcome": result.outcome, "evidence": result.evidence, **figures},
            )
