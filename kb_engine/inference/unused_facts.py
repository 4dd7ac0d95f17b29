"""What the rules say of a fact that is given and not read."""

from collections.abc import Iterable
from contextlib import suppress

from kb_engine.inference.node import Unused
from kb_engine.inference.scope import Scope
from kb_engine.packs.model import UnusedRule
from kb_engine.stops import NotCovered


def ruling(key: str, rules: Iterable[UnusedRule], scope: Scope) -> Unused | None:
    """By the first row that is known to hold. None where no rule speaks of the fact."""
    for rule in rules:
        for row in rule.rows:
            with suppress(NotCovered):
                if scope.test(row.when).true:
                    return Unused(key, row.no_effect or row.blocks or "", blocks=row.blocks is not None)
    return None
