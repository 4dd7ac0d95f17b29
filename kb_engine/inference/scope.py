"""The facts and rules in force at one place: the whole joint, or one of its crack sites."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Unpack, cast

import numpy as np

from kb_engine.errors import InputError
from kb_engine.formula import FormulaError, evaluate, parse
from kb_engine.formula.evaluate import Lookup
from kb_engine.formula.tree import Formula
from kb_engine.inference.conjunction import both
from kb_engine.inference.node import Details, Kind, Node
from kb_engine.inference.table_rows import choose_row
from kb_engine.inference.verdict import Miss, Verdict
from kb_engine.numeric import Numeric, Truth, ValueOrList
from kb_engine.packs.conditions import alternatives, passes
from kb_engine.packs.contract import PER_CYCLE
from kb_engine.packs.model import Condition, Default, Definition, Expression, Parameter, Rule, Table, Test
from kb_engine.packs.rulebook import Giver, Rulebook
from kb_engine.stops import Missing, NotCovered, agreed, gather, single
from kb_engine.text import plain_symbol

MAX_DEPTH = 60
Provider = Node | Callable[[], Node]


class Scope:
    """Values are numbers, or arrays with one element for each check of a batch."""

    def __init__(
        self,
        book: Rulebook,
        facts: Mapping[str, Node],
        local: Mapping[str, Provider] | None = None,
        *,
        site: str | None = None,
        use_defaults: bool = True,
    ) -> None:
        self.book, self.facts, self.site, self.use_defaults = book, facts, site, use_defaults
        self.local: dict[str, Provider] = dict(local or {})
        self._known: dict[str, Node | Missing | NotCovered] = {}
        self._under_way: list[str] = []

    def within(self, site: str | None, local: Mapping[str, Provider]) -> "Scope":
        return Scope(self.book, self.facts, {**self.local, **local}, site=site)

    def as_given(self) -> "Scope":
        """The same place with nothing assumed."""
        return Scope(self.book, self.facts, self.local, site=self.site, use_defaults=False)

    def provided(
        self, name: str, value: ValueOrList | None, kind: Kind = "computed", /, **details: Unpack[Details]
    ) -> Node:
        """A node for something that the engine gives or a detail sets, described as the vocabulary describes it."""
        fact = self.book.fact(name)
        described: Details = {"title": name, "site": self.site}
        if fact:
            described["symbol"], described["unit"] = fact.symbol, fact.unit
            if fact.section == "detail":
                described["title"] = fact.question
        described.update(details)
        return Node(name, value, kind, **described)

    def node(self, name: str) -> Node:
        """Raises `Missing` with the facts that it lacks, or `NotCovered`."""
        if name not in self._known:
            if name in self._under_way or len(self._under_way) > MAX_DEPTH:
                raise InputError(f"the rules chain too deeply, or in a circle: {' → '.join(self._under_way[-8:])}.")
            self._under_way.append(name)
            try:
                self._known[name] = self._work_out(name)
            except (Missing, NotCovered) as stop:
                self._known[name] = stop
            finally:
                self._under_way.pop()
        known = self._known[name]
        if isinstance(known, Exception):
            raise known.with_traceback(None)
        return known

    def nodes(self, *names: str) -> list[Node]:
        return gather(*(partial(self.node, name) for name in names))

    def known(self, name: str) -> Node | None:
        try:
            return self.node(name)
        except (Missing, NotCovered):
            return None

    def facts_behind(self, names: Iterable[str]) -> list[str]:
        """The facts to ask for, in order to know these quantities."""
        try:
            self.nodes(*names)
        except Missing as gap:
            return list(gap.facts)
        except NotCovered:
            pass
        return []

    def test(self, *conditions: Condition) -> Verdict:
        """All the conditions together."""
        options: list[dict[str, Test]] = [{}]
        nodes: list[Node] = []
        for condition in conditions:
            verdict = self._test(condition)
            if verdict.false:
                return verdict
            options = both(options, verdict.open)
            nodes += verdict.nodes
        return Verdict(options, nodes)

    def _test(self, condition: Condition) -> Verdict:
        options: list[dict[str, Test]] = []
        read: list[Node] = []
        missed = []
        for alternative in alternatives(condition):
            nodes: list[Node] = []
            misses: list[Miss] = []
            unknown: dict[str, Test] = {}
            # Given facts go first, so that no default is assumed for a row that they already rule out.
            at_hand = [name for name in alternative if name in self.facts or isinstance(self.local.get(name), Node)]
            for name in (*at_hand, *(name for name in alternative if name not in at_hand)):
                if misses and name not in at_hand:
                    break
                try:
                    node = self.node(name)
                except Missing:
                    unknown[name] = alternative[name]
                    continue
                nodes.append(node)
                if not passes(alternative[name], node.value, snap=node.formula is not None):
                    misses.append(Miss(name, alternative[name], node, self.book.words))
            if misses:
                missed.append(misses)
            elif not unknown:
                return Verdict([{}], nodes)
            else:
                options.append(unknown)
                read += nodes
        if not options:
            read = [miss.node for misses in missed for miss in misses]
        return Verdict(options, read, missed)

    def may_matter(self, condition: Condition) -> bool:
        """Unless it is known not to hold."""
        return not condition or not self.test(condition).false

    def require(self, condition: Condition, rule: Rule) -> Sequence[Node]:
        """The nodes that meet the rule's range of validity."""
        verdict = self.test(condition)
        if verdict.false:
            raise NotCovered(f"{self.book.cite(rule)} {verdict.why_not()}.")
        if not verdict.true:
            raise Missing(self.facts_behind(verdict.open_names))
        return verdict.nodes

    def applies(self, condition: Condition) -> Verdict:
        """A verdict that is true or false; raises `Missing` while it is open."""
        verdict = self.test(condition)
        if not verdict.true and not verdict.false:
            raise Missing(self.facts_behind(verdict.open_names))
        return verdict

    def compute(self, source: Expression, rule: Rule | None = None) -> tuple[ValueOrList, dict[str, Node]]:
        """A formula's value, and the nodes that it read."""
        if not isinstance(source, str):
            return source, {}
        inputs: dict[str, Node] = {}

        def lookup(name: str) -> ValueOrList | None:
            inputs[name] = self.node(name)
            value: ValueOrList | None = inputs[name].value
            return value

        try:
            return evaluate(self._one_branch(parse(source), lookup), lookup), inputs
        except (FormulaError, NotCovered) as error:
            passed_on = any(error is known for known in self._known.values())
            if not passed_on:
                # One check of a batch is enough to spoil a formula, so they are parted until the inputs agree.
                for node in inputs.values():
                    single(node.value)
            if rule is None or passed_on:
                raise NotCovered(str(error)) from None
            raise NotCovered(f"{self.book.cite(rule)}: {str(error).rstrip('.')}.") from None

    def compute_number(self, source: Expression, rule: Rule | None = None) -> tuple[Numeric, dict[str, Node]]:
        """`compute`, for a formula that is known to give a number."""
        value, inputs = self.compute(source, rule)
        return cast(Numeric, value), inputs

    def _one_branch(self, formula: Formula, lookup: Lookup) -> Formula:
        """With each `if` on an array settled, so that a batch reads only what each of its checks would."""
        if not formula.has_if:
            return formula
        if formula.kind != "if":
            parts = tuple(self._one_branch(part, lookup) for part in formula.parts)
            return replace(formula, parts=parts) if parts != formula.parts else formula
        test, branches = self._one_branch(formula.parts[0], lookup), list(formula.parts[1:])
        try:
            truth = evaluate(test, lambda name: self.node(name).value)
        except (Missing, NotCovered, FormulaError):
            return replace(formula, parts=(test, *branches))
        taken = 0 if agreed(cast(Truth, truth)) else 1
        branches[taken] = self._one_branch(branches[taken], lookup)
        if not isinstance(truth, np.ndarray):
            return replace(formula, parts=(test, *branches))
        evaluate(test, lookup)
        return branches[taken]

    def _work_out(self, name: str) -> Node:
        if name in self.local:
            provider = self.local[name]
            return provider if isinstance(provider, Node) else provider()
        giver = self.book.givers.get(name)
        if name in self.facts:
            if giver is None:
                return self.facts[name]
            called = plain_symbol(giver.symbol) if giver.symbol else giver.title
            text = f"{called} is overridden by the case, in place of {self.book.cite(giver)}."
            return replace(
                self.facts[name],
                kind="overridden",
                title=giver.title,
                symbol=giver.symbol,
                warnings=[text],
                working=text,
            )
        if giver:
            return self._apply(giver)
        if self.use_defaults:
            for default in self.book.defaults.get(name, ()):
                if (verdict := self.test(default.applies_when)).true:
                    return self._assumed(name, default, verdict.nodes)
        raise Missing([name])

    def _assumed(self, name: str, default: Default, uses: Sequence[Node]) -> Node:
        node = self.provided(name, default.value, "assumed", site=None, uses=uses, book=self.book, rule=default)
        node.working = default.reason
        if self.may_matter(default.matters_when):
            node.assumptions = [default.reason]
        return node

    def _apply(self, rule: Giver) -> Node:
        if isinstance(rule, Definition):
            return self._by_formula(rule, rule.formula, rests_on=() if rule.incidental else None)
        try:
            valid = self.require(rule.valid_when, rule)
            if isinstance(rule, Parameter):
                return self._step(rule, rule.value, rule.kind, uses=valid).remark(rule)
            if isinstance(rule, Table):
                return self._from_table(rule, valid)
            return self._by_formula(rule, rule.formula, uses=valid).remark(rule)
        except Missing:
            fallback = rule.if_unknown
            if fallback is None or not (verdict := self.applies(fallback.when)).true:
                raise
            reason = fallback.reason
            return self._step(
                rule, fallback.value, "assumed", uses=verdict.nodes, assumptions=[reason], working=reason, weighs=False
            )

    def _from_table(self, table: Table, valid: Sequence[Node]) -> Node:
        verdicts = [self.test(row.when) for row in table.rows]
        row, read = choose_row(self.book, table, verdicts, self.facts_behind)
        chosen: Details = {"uses": [*valid, *read], "row": row, "weighs": not row.no_effect}
        if row.formula:
            return self._by_formula(table, row.formula, **chosen).remark(table, row)
        return self._step(table, row.value, table.kind, **chosen).remark(table, row)

    def _by_formula(self, rule: Giver, source: str, /, **details: Unpack[Details]) -> Node:
        details["formula"] = source
        if rule.gives == "effective_range":
            # Worked out for each cycle later; here only its other inputs are fixed.
            names = [name for name in parse(source).names if name not in PER_CYCLE]
            details["inputs"] = dict(zip(names, self.nodes(*names), strict=True))
            return self._step(rule, None, rule.kind, **details)
        value, details["inputs"] = self.compute(source, rule)
        return self._step(rule, value, rule.kind, **details)

    def _step(self, rule: Giver, value: ValueOrList | None, kind: Kind, /, **details: Unpack[Details]) -> Node:
        described: Details = {
            "title": rule.title,
            "symbol": rule.symbol,
            "unit": rule.unit,
            "book": self.book,
            "rule": rule,
        }
        described.update(details)
        return Node(rule.gives, value, kind, **described)
