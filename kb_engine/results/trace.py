"""Writes the nodes of a computation out as a flat, ordered trace, and gathers what they assume and require."""

import math
from collections.abc import Collection, Iterable
from typing import cast

import numpy as np

from kb_engine.inference.node import Node, in_order
from kb_engine.inference.written import written
from kb_engine.numeric import Numeric
from kb_engine.packs.conditions import alternatives, passes
from kb_engine.packs.contract import PROVIDED
from kb_engine.packs.ledger import Ledger
from kb_engine.packs.model import BaseRow, BaseRule, Rule, Table
from kb_engine.packs.reading import LoadedPack
from kb_engine.packs.rulebook import Rulebook
from kb_engine.packs.words import key_in_words
from kb_engine.results.model import PackUsed, RuleUsed, Step
from kb_engine.results.record import Figure, Value
from kb_engine.text import capitalised

_UNCITED = {"given": "the case", "overridden": "the case (override)", "loading": "the case"}


def plain(value: object) -> Value:
    """A value as JSON holds it; infinity becomes null."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return tuple(plain(item) for item in value)
    return None if isinstance(value, float) and not math.isfinite(value) else cast(Value, value)


def finite(number: Numeric | None) -> float | None:
    return None if number is None or not math.isfinite(number) else float(number)


class Trace:
    def __init__(
        self,
        roots: Iterable[Node],
        ledger: Ledger | None = None,
        given: Iterable[str] = (),
        idle: Collection[Node] = (),
    ) -> None:
        """`given` are the keys that the case has, and `idle` the steps whose evidence does not count."""
        self.idle = idle
        self._ledger, self._given = ledger, set(given)
        self._ids: dict[Node, str] = {}
        self._steps: dict[str, Step] = {}
        self.nodes = list(in_order(roots))
        self._books = list(dict.fromkeys(node.book for node in self.nodes if node.book))
        for node in self.nodes:
            step = self._step(node)
            # Sites work out the joint's own quantities separately; equal steps are told once.
            copy = 1
            while self._steps.setdefault(step.id, step) != step:
                copy += 1
                step = step.model_copy(update={"id": f"{node.id}~{copy}"})
            self._ids[node] = step.id

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._steps.values())

    def id(self, node: Node) -> str:
        return self._ids[node]

    def figure(self, node: Node) -> Figure:
        step = self._steps[self.id(node)]
        shared = {name: getattr(step, name) for name in ("quantity", "title", "symbol", "value", "unit", "ref")}
        return Figure(**shared, step=step.id)

    def rules_used(self) -> tuple[RuleUsed, ...]:
        used = {
            (node.book.origin[node.rule.id].pack.key, node.rule.id): node.book.logic_hash(node.rule.id)
            for node in self.nodes
            if node.book and node.rule
        }
        return tuple(RuleUsed(pack=pack, rule=rule, hash=logic) for (pack, rule), logic in used.items())

    def _title(self, node: Node) -> str:
        if node.title not in ("", node.quantity):
            return node.title
        knowing = (book.words for book in self._books if node.quantity in book.words.named)
        words = next(knowing, None)
        return capitalised(words.name(node.quantity) if words else key_in_words(node.quantity))

    def _step(self, node: Node) -> Step:
        fields: dict[str, object] = {
            "id": node.id,
            "quantity": node.quantity,
            "kind": node.kind,
            "title": self._title(node),
            "symbol": node.symbol,
            "value": plain(node.value),
            "unit": node.unit,
            "site": node.site,
            "ref": node.citation or _UNCITED.get(node.kind, "computed"),
            "uses": tuple(dict.fromkeys(self._ids[used] for used in node.uses)),
            "inputs": {name: self._ids[used] for name, used in node.inputs.items()},
            "working": node.words,
            "keys": tuple(dict.fromkeys(key for key in node.keys if key in self._given)),
            "minor": _is_minor(node),
        }
        if node.formula is not None:
            fields |= _written(node)
        book, rule = node.book, node.rule
        if book and rule:
            fields["rule" if isinstance(rule, BaseRule) else "definition"] = rule.id
            fields["pack"] = book.origin[rule.id].pack.key
            if (replaced := book.replaced.get(rule.id)) is not None:
                clause = getattr(replaced, "ref", None) or f"rule {rule.id}"
                fields["replaces"] = f"{book.pack.document}, {clause}"
            if isinstance(rule, Table) and node.row is not None:
                fields["working"] = fields["working"] or condition_held(node, node.row, book)
                others = [row for row in rule.rows if row is not node.row]
                fields["rejected_rows"] = tuple(book.words.condition(row.when) for row in others)
            fields |= self._evidence(node, book, rule)
        return Step.model_validate(fields)

    def _evidence(self, node: Node, book: Rulebook, rule: Rule) -> dict[str, object]:
        evidence = node.evidence
        if evidence is None:
            return {}
        weighs = node.weighs and node not in self.idle
        review = self._ledger.standing(book, rule.id) if self._ledger else None
        if review:
            return {"evidence": "primary", "evidence_note": str(review), "weighs": weighs}
        sources = f"As compiled from: {', '.join(evidence.sources)}." if evidence.sources else ""
        note = " ".join(filter(None, [sources, evidence.note]))
        return {"evidence": evidence.level, "evidence_note": note or None, "weighs": weighs}


def condition_held(node: Node, row: BaseRow, book: Rulebook, *, brief: bool = False, only_facts: bool = False) -> str:
    """Of a row's alternatives, the one that was met. `only_facts` leaves out the switches that rules set."""
    read = {used.quantity: used.value for used in node.uses}
    for tests in alternatives(row.when):
        if all(name in read and passes(test, read[name], snap=True) for name, test in tests.items()):
            if only_facts:
                own = {used.quantity for used in node.uses if used.keys or not isinstance(used.value, bool | str)}
                return book.words.condition({name: tests[name] for name in tests if name in own}, brief=brief)
            return book.words.condition(tests or row.when, brief=brief)
    return "" if only_facts else book.words.condition(row.when, brief=brief)


def remarks_of(nodes: Iterable[Node], kind: str) -> list[str]:
    """`assumptions`, `requirements` or `warnings`, each once and with its clause."""
    found: dict[str, str] = {}
    for node in nodes:
        for text in getattr(node, kind):
            cited = node.citation if node.ref or getattr(node.rule, "ref", None) else None
            found.setdefault(text, f"{text} [{cited}]" if cited else text)
    return list(found.values())


def packs_used(nodes: Iterable[Node], first: Iterable[LoadedPack]) -> list[LoadedPack]:
    used = (node.book.origin[node.rule.id] for node in nodes if node.book and node.rule)
    return list(dict.fromkeys((*first, *used)))


def _is_minor(node: Node) -> bool:
    if node.warnings or node.kind in ("check", "limit", "assumed", "detail", "rejected", "note"):
        return False
    flag = node.quantity in PROVIDED and PROVIDED[node.quantity].kind != "number"
    plumbing = node.kind == "definition" and (isinstance(node.value, bool | str) or not node.inputs)
    return flag or plumbing or node.kind == "asserted" or getattr(node.row, "no_effect", False)


def _written(node: Node) -> dict[str, str | None]:
    symbols, numbers = written(node)
    return {"expression": node.formula, "formula": symbols, "numbers": None if numbers == symbols else numbers}


def pack_record(loaded: LoadedPack) -> PackUsed:
    names = ("id", "edition", "kind", "document", "version")
    return PackUsed(**{name: getattr(loaded.pack, name) for name in names}, hash=loaded.hash)
