"""A code's checks: those of one site, and those of the stresses that act together at one place."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from kb_engine.inference import Node, Scope
from kb_engine.numeric import Numeric, Truth
from kb_engine.packs.model import Check
from kb_engine.stops import NotCovered, gather
from kb_engine.text import show

TOLERANCE = 1e-9
"""A check that is over its limit by less than this, relatively, is at its limit."""


@dataclass(frozen=True)
class Checked:
    node: Node
    limit: Numeric

    @property
    def fails(self) -> Truth:
        # Written so that NaN fails.
        return np.logical_not(self.node.number <= self.limit + TOLERANCE * np.abs(self.limit))


def any_fails(checks: Sequence[Checked]) -> Truth:
    fails: Truth = False
    for check in checks:
        fails = fails | check.fails
    return fails


def apply_check(scope: Scope, rule: Check, read: Sequence[Node]) -> Checked:
    """`read` are the steps that made the rule apply."""
    (value, inputs), (limit, limit_inputs) = gather(
        partial(scope.compute_number, rule.value, rule), partial(scope.compute_number, rule.limit, rule)
    )
    if any(part is None or isinstance(part, str | list) for part in (value, limit)):
        raise NotCovered(f"{scope.book.cite(rule)}: a check's value and limit must be numbers.")
    if isinstance(rule.limit, str):
        limit_step = Node(
            "limit",
            limit,
            "computed",
            f"Limit: {rule.title}",
            symbol="limit",
            unit=rule.unit,
            name=f"{rule.id}.limit",
            formula=rule.limit,
            inputs=limit_inputs,
            ref=scope.book.cite(rule),
        )
        read = [*read, limit_step]
    node = Node(
        rule.gives,
        value,
        rule.kind,
        rule.title,
        symbol=rule.symbol,
        unit=rule.unit,
        uses=read,
        site=scope.site,
        name=rule.id,
        book=scope.book,
        rule=rule,
        formula=rule.value,
        inputs=inputs,
    )
    checked = Checked(node.remark(rule), limit)
    node.working = lambda: f"> {show(limit)}: fails" if checked.fails else f"≤ {show(limit)}: passes"
    return checked


def combined_checks(scopes: Sequence[Scope]) -> list[Checked]:
    """For the sites at one place, the first of which is their host. A check applies if it does to any of them."""
    checks = []
    for rule in scopes[0].book.of_kind(Check):
        if not rule.term:
            continue
        for scope in reversed(scopes):
            if (verdict := scope.applies(rule.applies_when)).true:
                checks.append(apply_check(_with_total(scope, scopes, rule), rule, verdict.nodes))
                break
    return checks


def _with_total(scope: Scope, scopes: Sequence[Scope], rule: Check) -> Scope:
    terms = [_term(each, rule) for each in scopes]
    total = scope.provided(
        "total",
        sum(term.number for term in terms),
        uses=terms,
        working=lambda: " + ".join(show(term.value) for term in terms),
        site=scopes[0].site,
    )
    return scope.within(scopes[0].site, {"total": total})


def _term(scope: Scope, rule: Check) -> Node:
    assert rule.term is not None
    value, inputs = scope.compute(rule.term, rule)
    return Node(
        "term",
        value,
        "computed",
        f"Term: {rule.title}",
        site=scope.site,
        name=f"{rule.id}.term",
        formula=rule.term,
        inputs=inputs,
        ref=scope.book.cite(rule),
    )
