"""One pack with its overlays and the shared vocabulary, indexed for the engine."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, cast

from pydantic import JsonValue

from kb_engine.errors import InputError, quote, suggest
from kb_engine.packs.cache import content_hash
from kb_engine.packs.conditions import alternatives, members, tests
from kb_engine.packs.contract import PROVIDED
from kb_engine.packs.faults import FaultyRules
from kb_engine.packs.model import (
    BaseRow,
    Companion,
    Condition,
    Default,
    Definition,
    Detail,
    DetailRow,
    Fact,
    FormulaRule,
    Parameter,
    Rule,
    Scalar,
    SiteRows,
    Table,
    UnusedRule,
    dump,
)
from kb_engine.packs.reading import LoadedPack
from kb_engine.packs.references import conditions_of
from kb_engine.packs.words import Words

R = TypeVar("R")
Giver = Parameter | FormulaRule | Table | Definition

_WORDING = {"title", "evidence", "sketch", "synonyms", "interpretation", "assumption", "reason", "symbol", "incidental"}
_WORDING |= {"matters_when"}


@dataclass(frozen=True, eq=False)
class Entry:
    """One site of one detail."""

    detail: Detail
    part: SiteRows
    rows: tuple[DetailRow, ...]
    sets: dict[str, Scalar]

    @cached_property
    def applies_when(self) -> tuple[Condition, ...]:
        if self.part is self.detail:
            return (self.detail.applies_when,)
        return (self.detail.applies_when, self.part.applies_when)

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return (*self.applies_when, self.detail.valid_when, *(row.when for row in self.rows))


class Rulebook:
    def __init__(self, vocabulary: LoadedPack, base: LoadedPack, overlays: Sequence[LoadedPack] = ()) -> None:
        self.base, self.overlays = base, tuple(overlays)
        self.pack = base.pack
        self.packs = tuple(dict.fromkeys((base, *overlays, vocabulary)))
        self.vocabulary = vocabulary
        layers = [loaded.pack for loaded in (vocabulary, base, *overlays)]
        self.sites = {name: text for pack in layers for name, text in pack.sites.items()}
        self.joint_types = {name: joint for pack in layers for name, joint in pack.joint_types.items()}
        titles = {name: joint.title for name, joint in self.joint_types.items()}
        self.facts = {"type": Fact(question="What kind of joint is it?", label="joint type", options=titles)}
        self.facts |= {name: fact for pack in layers for name, fact in pack.facts.items()}
        self.facts |= {name: _as_known_to(base, name, fact) for name, fact in self.facts.items() if fact.narrows}
        self.rules: dict[str, Rule] = {rule.id: rule for rule in base.pack.rules}
        self.origin = dict.fromkeys(self.rules, base)
        self.replaced: dict[str, Rule] = {}
        self.disabled: dict[str, LoadedPack] = {}
        for overlay in overlays:
            self._lay_over(overlay)
        own = {rule.gives for rule in self.rules.values() if isinstance(rule, Giver)}
        for rule in vocabulary.pack.rules:
            if rule.id not in self.rules and getattr(rule, "gives", None) not in own:
                self.rules[rule.id], self.origin[rule.id] = rule, vocabulary
        self._by_kind: dict[type, list[Rule]] = {}
        self.givers: dict[str, Giver] = {rule.gives: rule for rule in self.rules.values() if isinstance(rule, Giver)}
        self.defaults: dict[str, list[Default]] = defaultdict(list)
        for default in self.of_kind(Default):
            self.defaults[default.gives].append(default)
        self.details = {detail.id: detail for detail in self.of_kind(Detail)}
        self.units = {name: giver.unit for name, giver in self.givers.items()}
        self.units |= {name: fact.unit for name, fact in (PROVIDED | self.facts).items()}
        self._hashes: dict[str, str] = {}

    def _lay_over(self, overlay: LoadedPack) -> None:
        findings = []
        changes = [
            *((rule.id, rule) for rule in overlay.pack.replace),
            *((name, None) for name in overlay.pack.disable),
        ]
        for name, rule in changes:
            other = self.disabled.get(name) or self.origin.get(name)
            if other is None and name in self.pack.retired:
                if rule is not None:
                    self.rules[name], self.origin[name] = rule, overlay
            elif other is None:
                message = f"{self.pack.key} has no rule {quote(name)}.{suggest(name, self.rules)}"
                findings.append(overlay.finding("dangling", message, name if rule else f"disable:{name}"))
            elif other is not self.base:
                both = (
                    f"the overlays {other.pack.id} and {overlay.pack.id} both change the rule {name}; use one of them."
                )
                raise InputError(both, key="overlays")
            elif rule is None:
                del self.rules[name]
                self.disabled[name] = overlay
            else:
                self.replaced[name], self.rules[name], self.origin[name] = self.rules[name], rule, overlay
        for rule in overlay.pack.rules:
            if rule.id in self.rules:
                message = f"{self.origin[rule.id].pack.id} already has this id; to change it, list it under `replace`."
                findings.append(overlay.finding("duplicate", message, rule.id))
            self.rules[rule.id], self.origin[rule.id] = rule, overlay
        if findings:
            raise FaultyRules(findings)

    def of_kind(self, kind: type[R]) -> list[R]:
        if kind not in self._by_kind:
            self._by_kind[kind] = [rule for rule in self.rules.values() if isinstance(rule, kind)]
        return cast("list[R]", self._by_kind[kind])

    def unused_rules(self, fact: str) -> list[UnusedRule]:
        """Those that name the fact, in the order in which they are heard: overlays, the pack, the vocabulary."""
        rules = [rule for rule in self.of_kind(UnusedRule) if fact in rule.facts]
        order = [*reversed(self.overlays), self.base, self.vocabulary]
        return sorted(rules, key=lambda rule: order.index(self.origin[rule.id]))

    def fact(self, name: str) -> Fact | None:
        return self.facts.get(name) or PROVIDED.get(name)

    @cached_property
    def words(self) -> Words:
        return Words({**self.givers, **PROVIDED, **self.facts})

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        return tuple(
            Entry(detail, part, self.rows(part), self.pack.detail_sets | detail.sets | part.sets)
            for detail in self.details.values()
            for part in (detail, *detail.also)
        )

    def rows(self, part: SiteRows) -> tuple[DetailRow, ...]:
        lender = self.details.get(part.rows_of or "")
        return lender.rows if lender else part.rows

    @cached_property
    def entries_by_type(self) -> dict[str, list[Entry]]:
        index: dict[str, list[Entry]] = {name: [] for name in self.joint_types}
        for entry in self.entries:
            for name in self.types_of(entry.detail):
                index[name].append(entry)
        return index

    def required_sites(self, joint_type: str) -> dict[str, Condition]:
        """Where such a joint can crack, and when. The first is its main site."""
        return self.joint_types[joint_type].sites if joint_type in self.joint_types else {}

    def is_shear_site(self, site: str | None) -> bool:
        kinds = {entry.part.stress for entry in self.entries if entry.part.site == site}
        kinds |= {rule.stress for rule in self.of_kind(Companion) if rule.site == site}
        return site == "shear" or kinds == {"shear"}

    def types_of(self, detail: Detail) -> list[str]:
        if any("type" not in alternative for alternative in alternatives(detail.applies_when)):
            return list(self.joint_types)
        named = (member for name, test in tests(detail.applies_when) if name == "type" for member in members(test))
        return [name for name in dict.fromkeys(named) if isinstance(name, str) and name in self.joint_types]

    def sketch_of(self, detail: Detail) -> str:
        types = self.types_of(detail)
        return detail.sketch or (self.joint_types[types[0]].sketch if types else "other")

    def detail(self, name: str) -> Detail:
        """Forgives case, spaces and a dropped leading zero."""

        def plain(text: str) -> str:
            return "/".join(part.strip().lstrip("0") for part in text.casefold().split("/"))

        found = self.details.get(name) or next((d for d in self.details.values() if plain(d.id) == plain(name)), None)
        if found is None:
            hint = suggest(name, self.details) or f" See `fatigue-kb details --code {self.pack.id}`."
            hint = hint if self.details else " These rules hold none; give the category."
            raise InputError(f"{self.pack.document} has no detail {quote(name)}.{hint}", key="joint.detail")
        return found

    def cite(self, rule: Rule, row: BaseRow | None = None) -> str:
        """The reference in full, such as "Some Code:2020, Table 3.1"."""
        where = row.ref if row and row.ref else getattr(rule, "ref", None)
        if where is None:
            return f"fatigue-kb {rule.kind}"
        return f"{getattr(rule, 'document', None) or self.origin[rule.id].pack.document}, {where}"

    def logic_hash(self, name: str) -> str:
        """Changes with what a rule computes, requires or cites; not with its wording or evidence."""
        if name not in self._hashes:
            rule = self.rules[name]
            logic = dump(rule)
            if isinstance(rule, Detail):
                entries = [entry for entry in self.entries if entry.detail is rule]
                logic["resolved"] = [{"rows": [dump(row) for row in e.rows], "sets": e.sets} for e in entries]
            self._hashes[name] = content_hash(_without_wording(logic))
        return self._hashes[name]


def _as_known_to(loaded: LoadedPack, name: str, fact: Fact) -> Fact:
    """Without the narrower options that the pack does not tell apart, so that none can slip past its rules."""
    conditions = (condition for rule in loaded.pack.rules for condition, _ in conditions_of(rule))
    named = {it for condition in conditions for read, test in tests(condition) if read == name for it in members(test)}
    merged = {option: wider for option, wider in fact.narrows.items() if option not in named}
    options = {option: label for option, label in fact.options.items() if option not in merged}
    return fact.model_copy(update={"options": options, "aliases": fact.aliases | merged})


def _without_wording(data: JsonValue) -> JsonValue:
    if isinstance(data, dict):
        return {key: _without_wording(value) for key, value in data.items() if key not in _WORDING}
    return [_without_wording(item) for item in data] if isinstance(data, list) else data


def rows_of(rule: Rule) -> Iterator[BaseRow]:
    """Every row that gives a value or a category."""
    if isinstance(rule, UnusedRule):
        return
    for part in (rule, *getattr(rule, "also", ())):
        yield from getattr(part, "rows", ())
