"""Facts, their values and conditions on them, as an engineer says them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from kb_engine.packs.conditions import alternatives, describe_test, members
from kb_engine.packs.model import Bounds, Condition, Definition, Fact, Test, ValueRule
from kb_engine.text import plain_symbol, show, spaced, uncapitalised, with_unit


def key_in_words(key: str) -> str:
    """`loading.spectrum[0].cycles` as `cycles (spectrum, entry 1)`."""
    *places, last = re.sub(r"\[(\d+)\]", lambda index: f", entry {int(index[1]) + 1}", key).split(".")
    last = last.removesuffix("_m")  # The value is printed with its unit.
    within = [place for place in places[1:] if place != "sites"]
    return spaced(f"{last} ({', '.join(within)})" if within else last)


def value_in_words(value: object, unit: str | None = None, digits: int = 4) -> str:
    return spaced(value) if isinstance(value, str) else with_unit(value, unit, digits)


@dataclass(frozen=True)
class Words:
    """For the names that one rulebook knows."""

    named: Mapping[str, Fact | ValueRule | Definition]

    def name(self, name: str) -> str:
        known = self.named.get(name)
        if known is None:
            return key_in_words(name)
        if not isinstance(known, Fact):
            return uncapitalised(known.title)
        if known.label:
            return known.label
        if known.section == "detail":
            return uncapitalised(known.question)
        return spaced(name.removesuffix(f"_{known.unit}"))

    def test(self, name: str, test: Test, *, brief: bool = False) -> str:
        """`brief` lets a symbol stand alone."""
        known = self.named.get(name)
        if not isinstance(test, Bounds):
            return f"{self.name(name)}: {self.answers(test)}"
        unit = known.unit if known else None
        if known is None or known.symbol is None:
            return describe_test(self.name(name), test, unit)
        bounds = describe_test(plain_symbol(known.symbol), test, unit)
        return bounds if brief else f"{self.name(name)} {bounds}"

    @staticmethod
    def answers(test: Test) -> str:
        return " or ".join(spaced(show(member, 6)) for member in members(test))

    def condition(self, condition: Condition, *, brief: bool = False) -> str:
        """Empty where it always holds."""
        return "; or ".join(
            ", ".join(self.test(name, test, brief=brief) for name, test in alternative.items())
            for alternative in alternatives(condition)
        )
