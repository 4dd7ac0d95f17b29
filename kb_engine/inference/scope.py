"""The facts and rules in force at one place: the whole joint, or one of its crack sites."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from kb_engine.errors import InputError
from kb_engine.formula import FormulaError, evaluate, parse
from kb_engine.formula.tree import Formula
from kb_engine.inference.node import Kind, Node
from kb_engine.packs.conditions import alternatives, describe, describe_test, passes
from kb_engine.packs.contract import PER_CYCLE
from kb_engine.packs.model import Condition, Definition, Expression, Parameter, Rule, Table, TableRow, Test
from kb_engine.packs.rulebook import Giver, Rulebook
from kb_engine.packs.unknowns import Holds, explore, telling_names
from kb_engine.stops import Missing, NotCovered, agreed, gather, single
from kb_engine.text import with_unit

MAX_DEPTH = 60
Provider = Node | Callable[[], Node]


@dataclass(frozen=True)
class Verdict:
    """A condition under the known facts: true, false, or still open."""

    open: list[dict[str, Test]]
    """The alternatives that may yet hold, less their known tests. `[{}]` is true and `[]` is false."""
    nodes: Sequence[Node] = ()
    missed: Sequence[Sequence[tuple[str, Test, Node]]] = field(default=())
    """For each alternative that is false, the tests that it failed."""

    @property
    def true(self) -> bool:
        return {} in self.open

    @property
    def false(self) -> bool:
        return not self.open

    @property
    def nearest_miss(self) -> Sequence[tuple[str, Test, Node]]:
        """The failed tests of the alternative that came closest; one for another joint type is never close."""
        return min(self.missed, key=lambda misses: (misses[0][0] == "type", len(misses)), default=())

    @property
    def decisive(self) -> list[Node]:
        """The values that each made it false on their own."""
        return [misses[0][2] for misses in self.missed if len(misses) == 1] if self.false else []

    def why_not(self) -> str:
        return "; ".join(
            f"needs {describe_test(name, test, node.unit).replace(' is ', ' to be ', 1)}, "
            f"but it is {'not' if isinstance(node.value, np.ndarray) else with_unit(node.value, node.unit, 6)}"
            + (" (assumed)" if node.kind == "assumed" else "")
            for name, test, node in self.nearest_miss
        )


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

    def provided(self, name: str, value: Any, kind: Kind = "computed", **details: Any) -> Node:
        """A node for something that the engine gives or a detail sets, described as the vocabulary describes it."""
        fact = self.book.fact(name)
        described = {"symbol": fact.symbol, "unit": fact.unit} if fact else {}
        described["title"] = fact.question if fact and fact.section == "detail" else name
        return Node(name, value, kind, **{"site": self.site, **described, **details})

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
            options = [{**left, **right} for left in options for right in verdict.open]
            nodes += verdict.nodes
        return Verdict(options, nodes)

    def _test(self, condition: Condition) -> Verdict:
        options: list[dict[str, Test]] = []
        read: list[Node] = []
        missed = []
        for alternative in alternatives(condition):
            nodes: list[Node] = []
            misses: list[tuple[str, Test, Node]] = []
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
                    misses.append((name, alternative[name], node))
            if misses:
                missed.append(misses)
            elif not unknown:
                return Verdict([{}], nodes)
            else:
                options.append(unknown)
                read += nodes
        return Verdict(options, read or [node for misses in missed for *_, node in misses], missed)

    def require(self, condition: Condition, rule: Rule) -> Sequence[Node]:
        """The nodes that meet the rule's range of validity."""
        verdict = self.test(condition)
        if verdict.false:
            raise NotCovered(f"{self.book.cite(rule)} {verdict.why_not()}.")
        if not verdict.true:
            raise Missing(self.facts_behind(name for option in verdict.open for name in option))
        return verdict.nodes

    def applies(self, condition: Condition) -> Verdict:
        """A verdict that is true or false; raises `Missing` while it is open."""
        verdict = self.test(condition)
        if not verdict.true and not verdict.false:
            raise Missing(self.facts_behind(name for option in verdict.open for name in option))
        return verdict

    def compute(self, source: Expression, rule: Rule | None = None) -> tuple[Any, dict[str, Node]]:
        """A formula's value, and the nodes that it read."""
        if not isinstance(source, str):
            return source, {}
        inputs: dict[str, Node] = {}

        def lookup(name: str) -> Any:
            inputs[name] = self.node(name)
            return inputs[name].value

        try:
            formula = self._one_branch(parse(source), lookup) if "if" in source else parse(source)
            return evaluate(formula, lookup), inputs
        except (FormulaError, NotCovered) as error:
            passed_on = any(error is known for known in self._known.values())
            if not passed_on:
                # One check of a batch is enough to spoil a formula, so they are parted until the inputs agree.
                for node in inputs.values():
                    single(node.value)
            if rule is None or passed_on:
                raise NotCovered(str(error)) from None
            raise NotCovered(f"{self.book.cite(rule)}: {str(error).rstrip('.')}.") from None

    def _one_branch(self, formula: Formula, lookup: Callable[[str], Any]) -> Formula:
        """With each `if` on an array settled, so that a batch reads only what each of its checks would."""
        if formula.kind != "if":
            parts = tuple(self._one_branch(part, lookup) for part in formula.parts)
            return replace(formula, parts=parts) if parts != formula.parts else formula
        test, branches = self._one_branch(formula.parts[0], lookup), list(formula.parts[1:])
        try:
            truth = evaluate(test, lambda name: self.node(name).value)
        except (Missing, NotCovered, FormulaError):
            return replace(formula, parts=(test, *branches))
        taken = 0 if agreed(truth) else 1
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
            text = f"{name} is overridden by the case, in place of {self.book.cite(giver)}."
            described = {"title": giver.title, "symbol": giver.symbol, "warnings": [text], "working": text}
            return replace(self.facts[name], kind="overridden", **described)  # type: ignore[arg-type]
        if giver:
            return self._apply(giver)
        for default in self.book.defaults.get(name, ()) if self.use_defaults else ():
            if (verdict := self.test(default.applies_when)).true:
                cited = {"book": self.book, "rule": default, "assumptions": [default.reason], "working": default.reason}
                return self.provided(name, default.value, "assumed", site=None, uses=verdict.nodes, **cited)
        raise Missing([name])

    def _apply(self, rule: Giver) -> Node:
        make = partial(
            Node, rule.gives, title=rule.title, symbol=rule.symbol, unit=rule.unit, book=self.book, rule=rule
        )
        if isinstance(rule, Definition):
            return self._by_formula(
                partial(make, kind=rule.kind, rests_on=() if rule.incidental else None), rule.formula, rule
            )
        try:
            valid = self.require(rule.valid_when, rule)
            if isinstance(rule, Parameter):
                return make(rule.value, rule.kind, uses=valid).remark(rule)
            if not isinstance(rule, Table):
                return self._by_formula(partial(make, kind=rule.kind, uses=valid), rule.formula, rule).remark(rule)
            row, read = self._row(rule)
            chosen = partial(make, kind=rule.kind, uses=[*valid, *read], row=row, weighs=not row.no_effect)
            return (self._by_formula(chosen, row.formula, rule) if row.formula else chosen(row.value)).remark(rule, row)
        except Missing:
            if rule.if_unknown is None or not (verdict := self.applies(rule.if_unknown.when)).true:
                raise
            reason = rule.if_unknown.reason
            return make(
                rule.if_unknown.value, "assumed", uses=verdict.nodes, assumptions=[reason], working=reason, weighs=False
            )

    def _by_formula(self, make: Callable[..., Node], source: str, rule: Giver) -> Node:
        if rule.gives == "effective_range":
            # Worked out for each cycle later; here only its other inputs are fixed.
            names = [name for name in parse(source).names if name not in PER_CYCLE]
            return make(None, formula=source, inputs=dict(zip(names, self.nodes(*names), strict=True)))
        value, inputs = self.compute(source, rule)
        return make(value, formula=source, inputs=inputs)

    def _row(self, table: Table) -> tuple[TableRow, Sequence[Node]]:
        verdicts = [self.test(row.when) for row in table.rows]
        index = next((index for index, verdict in enumerate(verdicts) if verdict.true), None)
        if index is None:
            index = self._row_for_any_answer(table, verdicts)
        if index is None:
            nearest = min(verdicts, key=lambda verdict: len(verdict.nearest_miss))
            raise NotCovered(f"{self.book.cite(table)} has no row for this; the nearest {nearest.why_not()}.")
        row = table.rows[index]
        if row.not_covered:
            raise NotCovered(f"{self.book.cite(table, row)} ({describe(row.when, self.book.units)}): {row.not_covered}")
        return row, verdicts[index].nodes

    def _row_for_any_answer(self, table: Table, verdicts: Sequence[Verdict]) -> int | None:
        def first_match(holds: Holds) -> int | None:
            return next((index for index, verdict in enumerate(verdicts) if holds(verdict.open)), None)

        def result(index: int | None) -> str:
            row = None if index is None else table.rows[index]
            return repr(row and (row.value, row.formula))

        cells = explore([verdict.open for verdict in verdicts], self.book.fact, first_match)
        if names := telling_names(cells, result):
            raise Missing(self.facts_behind(names))
        return cells[0].outcome
