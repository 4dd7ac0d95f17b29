"""Proves that a code accounts for each fact: for every type of joint it reads the fact, or says what it means."""

from collections.abc import Iterable, Iterator, Sequence

from kb_engine.formula import names_in
from kb_engine.packs.conditions import alternatives, passes
from kb_engine.packs.faults import Finding
from kb_engine.packs.model import Check, Combination, Condition, Curve, Fact, Pack, ScopeLimit, Test, UnusedRule
from kb_engine.packs.references import names_read
from kb_engine.packs.rulebook import Rulebook
from kb_engine.packs.unknowns import explore

_READ_BY_THE_ENGINE = ("category", "design_strength", "load_factor", "effective_range", "dropped_cycles", "utilisation")


def unaccounted_facts(book: Rulebook, others: Iterable[Pack]) -> Iterator[Finding]:
    """`others` are the codes whose facts one case may also hold."""
    rules = {name: book.unused_rules(name) for name in book.facts}
    facts = dict(book.facts)
    for pack in others:
        own = [rule for rule in pack.rules if isinstance(rule, UnusedRule)]
        for name in pack.facts.keys() - facts.keys():
            facts[name], rules[name] = pack.facts[name], [rule for rule in own if name in rule.facts]
    reads = {kind: _read_for(book, kind) for kind, entries in book.entries_by_type.items() if entries}
    # A code with no details checks any type of joint, always on a stated category.
    stated = not book.entries
    reads = {kind: _read_for(book, kind) for kind in book.joint_types} if stated else reads
    for name, fact in facts.items():
        if fact.section not in ("joint", "design") or any(not row.when for rule in rules[name] for row in rule.rows):
            continue
        kinds = [
            kind for kind in reads if name not in reads[kind] and not _is_settled(rules[name], kind, facts, stated)
        ]
        if kinds:
            listed = ", ".join(kinds[:6]) + (", ..." if len(kinds) > 6 else "")
            yield book.base.finding("gap", f"{name} is not read, and no `unused` rule settles it, for: {listed}.")


def _read_for(book: Rulebook, kind: str) -> set[str]:
    """Every name that a check of this type of joint may read."""
    names = ["type", *_READ_BY_THE_ENGINE]
    for entry in book.entries_by_type.get(kind, ()):
        names += [name for condition in entry.conditions for tests in _for_type(condition, kind) for name in tests]
        formulas = [*(entry.part.stress_from or {}).values(), *(row.formula for row in entry.rows)]
        names += [name for formula in formulas for name in names_in(formula)]
    for rule in book.rules.values():
        if isinstance(rule, Check | Combination | Curve | ScopeLimit) and _for_type(rule.applies_when, kind):
            names += names_read(rule)
    for name in names:
        if name in book.givers:
            names += [read for read in names_read(book.givers[name]) if read not in names]
    return set(names)


def _for_type(condition: Condition, kind: str) -> list[dict[str, Test]]:
    """The alternatives that can hold for this type, without their test of it."""
    possible = (tests for tests in alternatives(condition) if "type" not in tests or passes(tests["type"], kind))
    return [{name: test for name, test in tests.items() if name != "type"} for tests in possible]


def _is_settled(rules: Sequence[UnusedRule], kind: str, facts: dict[str, Fact], stated: bool) -> bool:
    """Some row holds, whatever the other facts are."""
    conditions = [tests for rule in rules for row in rule.rows for tests in _for_type(row.when, kind)]
    if stated:
        possible = (tests for tests in conditions if tests.get("category_stated", True))
        conditions = [{name: test for name, test in tests.items() if name != "category_stated"} for tests in possible]
    cells = explore([conditions], facts.get, lambda holds: holds(conditions))
    return all(cell.outcome for cell in cells)
