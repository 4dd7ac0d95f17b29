"""Finds a load model in the packs, and works out its quantities from the facts that a case gives it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import partial
from typing import Self, TypedDict, Unpack

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import InfluenceSpec, MovingLoadSpec
from kb_engine.case.values import option_node
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node, Scope, Unused
from kb_engine.inference.scope import Provider
from kb_engine.inference.unused_facts import ruling
from kb_engine.numeric import ValueOrList
from kb_engine.packs.load_models import Vehicle
from kb_engine.packs.model import Expression, Fact, LoadModel
from kb_engine.packs.references import names_read
from kb_engine.packs.rulebook import Rulebook
from kb_engine.stops import Missing, NotCovered, agreed
from kb_engine.text import show


class Described(TypedDict, total=False):
    symbol: str | None
    unit: str | None
    name: str | None
    keys: list[str]
    uses: Sequence[Node]
    working: str | Callable[[], str]
    formula: str | None
    inputs: dict[str, Node]


@dataclass(frozen=True, eq=False)
class Named:
    book: Rulebook
    rule: LoadModel

    def cited(
        self, quantity: str, value: ValueOrList | None = None, title: str | None = None, **details: Unpack[Described]
    ) -> Node:
        return Node(
            quantity, value, self.rule.kind, title or self.rule.title, book=self.book, rule=self.rule, **details
        )


def load_models(case: Case, form: str) -> Iterator[Named]:
    """Those of the latest edition of every pack, under the case's overlays."""
    packs = (pack for kind in ("library", "code") for pack in case.catalog.of_kind(kind))
    others = (case.catalog.book(pack.key, case.source.spec.overlays) for pack in packs if pack.id != case.book.pack.id)
    for book in (*others, case.book):
        yield from (Named(book, rule) for rule in book.of_kind(LoadModel) if rule.form == form)


def find_model(case: Case, name: str | None, form: str, key: str, near: Rulebook | None = None) -> Named:
    """By `id` or `pack/id`; with no name, the only one there is. A model in `near` goes before its namesakes."""
    models = list(load_models(case, form))
    full = {f"{model.book.pack.id}/{model.rule.id}": model for model in models}
    found = {
        path: model
        for path, model in full.items()
        if name is None or name.strip().casefold() in (path.casefold(), model.rule.id.casefold())
    }
    if not found:
        hint = suggest(name, (model.rule.id for model in models))
        raise InputError(f"there is no {form} model {quote(name)}.{hint}", key=key)
    if own := [model for model in found.values() if model.book is near]:
        return own[0]
    if len(found) > 1:
        raise InputError(f"could be {' or '.join(found)}; name one of them.", key=key)
    return next(iter(found.values()))


class ModelInUse:
    """A load model, with the models that it borrows from and the facts that the case gives it."""

    def __init__(
        self,
        case: Case,
        spec: MovingLoadSpec,
        key: str,
        offered: Mapping[str, Node],
        beam: Mapping[str, Node] | None = None,
        earlier: Mapping[str, MovingLoadSpec] | None = None,
    ) -> None:
        """`offered` are numbers that the case gives by other keys, and `beam` describes the built-in beam.

        A pack reads one of these by declaring a fact of its name. It may take facts from the `earlier` loadings.
        """
        self._beam = beam or {}
        self.case, self.key, self.form = case, key, key.rsplit(".", 1)[1]
        self.own = find_model(case, spec.model, self.form, f"{key}.model")
        self.rule = self.own.rule
        self.carrier, self.weigher = self._lender(self.rule.vehicles_of), self._lender(self.rule.weights_of)
        books = (self.carrier.book, self.own.book)
        declared = {name: fact for book in books for name, fact in book.facts.items() if fact.section == self.form}
        refuse_unknown_keys(spec, declared, key)
        self.given = {name: self._fact(name, declared[name], value) for name, value in spec.facts.items()}
        carried = self._carried_over(declared, earlier)
        self._known = {name: node for name, node in offered.items() if name in declared} | carried | self.given
        self._scopes: dict[Rulebook, Scope] = {}
        for book in dict.fromkeys(books):
            self._scopes[book] = self._scope(book)

    @property
    def scope(self) -> Scope:
        return self._scopes[self.own.book]

    def with_facts(self, facts: Mapping[str, object], key: str) -> Self:
        """The model for one of several loads, whose own facts, under `key`, go before the shared ones."""
        books = list(self._scopes)
        declared = {name: fact for book in books for name, fact in book.facts.items() if fact.section == self.form}
        for name in facts.keys() - declared.keys():
            hint = suggest(name, declared) or " Lines and the model go beside the list, not in it."
            raise InputError(f"unknown key.{hint}", key=f"{key}.{name}")
        member = copy(self)
        member.key, member._scopes = key, {}
        own = {name: member._fact(name, declared[name], value) for name, value in facts.items()}
        member.given, member._known = self.given | own, self._known | own
        for book in books:
            member._scopes[book] = member._scope(book)
        return member

    def _carried_over(
        self, declared: Mapping[str, Fact], earlier: Mapping[str, MovingLoadSpec] | None
    ) -> dict[str, Node]:
        to = "periods" if ".periods[" in self.key else "stresses"
        return {
            name: self._fact(name, declared[name], written, key)
            for key, spec in (earlier or {}).items()
            for name, written in spec.facts.items()
            if name in declared and to in declared[name].carries_to
        }

    def _lender(self, name: str | None) -> Named:
        if name is None:
            return self.own
        lender = find_model(self.case, name, self.form, f"{self.key}.model", self.own.book)
        if not (lender.rule.has_vehicles if name == self.rule.vehicles_of else lender.rule.weights):
            raise InputError(f"{self.rule.id} borrows from {name}, which has nothing of its own to lend.", key=self.key)
        return lender

    def _fact(self, name: str, fact: Fact, written: object, under: str | None = None) -> Node:
        key = f"{under or self.key}.{name}"
        if fact.kind != "number":
            return option_node(name, fact, written, key)
        node = self.case.numbers.node(written, key, fact.range, unit=fact.unit, name=name)
        if fact.whole and not agreed(node.number % 1 == 0):
            raise InputError(f"must be a whole number, not {show(node.number, 8)}.", key=key)
        return replace(node, symbol=fact.symbol)

    def _scope(self, book: Rulebook) -> Scope:
        """A fact that is not given is worked out by a rule of its own pack, or else of the one that lends vehicles."""
        local: dict[str, Provider] = {}
        scope = Scope(book, self.case.facts)
        lender = self._scopes.get(self.carrier.book)
        for name in (name for name, fact in book.facts.items() if fact.section == self.form):
            source = scope if name in book.givers else lender
            if source is None or name not in source.book.givers:
                continue
            begun = [read for read in _reads(source.book, name) if read in self.given]
            if name in self._known and begun:
                raise InputError(
                    f"give {name} or {begun[0]}, from which it follows; not both.", key=f"{self.key}.{name}"
                )
            if source is lender:
                local[name] = partial(source.node, name)
            elif self._beam.keys() & _reads(book, name):
                local[name] = partial(self._from_beam, book, name)
            elif not begun:
                local[name] = partial(_ask, name)
        described = {name: node for name, node in self._beam.items() if name in book.facts}
        scope.local |= described | local | self._known
        for name in (name for name in self.given if name in book.givers and self._beam.keys() & _reads(book, name)):
            scope.local[name] = partial(self._against_beam, book, name)
        return scope

    def _from_beam(self, book: Rulebook, name: str) -> Node:
        """Where the rule has no answer for this beam, the fact is asked for."""
        try:
            return Scope(book, self.case.facts, self._beam).node(name)
        except NotCovered:
            raise Missing([name]) from None

    def _against_beam(self, book: Rulebook, name: str) -> Node:
        """A given length goes before the beam's. A given choice must agree with the beam."""
        given = self.given[name]
        try:
            derived = self._from_beam(book, name)
        except Missing:
            return given
        if isinstance(given.value, str) and given.value != derived.value:
            cause = f"is {given.value}, but on this beam position_m makes it {derived.value}. Leave it out."
            raise InputError(cause, key=given.keys[0])
        if isinstance(given.value, str) or agreed(np.isclose(given.number, derived.number)):
            return given
        return replace(given, warnings=[f"{name} is used as given; it differs from what the beam's spans give."])

    def quantity(self, model: Named, source: Expression, name: str, title: str, unit: str | None = None) -> Node:
        """One of a model's expressions, which must not be negative."""
        return self._quantity(self._scopes[model.book], model, source, name, title, unit)

    def vehicle_factor(self, vehicle: Vehicle) -> Node | None:
        """The factor on one vehicle's stresses, if the model has one."""
        model = self.carrier
        if model.rule.vehicle_factor == 1:
            return None
        scope = self._scopes[model.book]
        own = {}
        for name, value in vehicle.sets.items():
            fact = model.book.facts[name]
            own[name] = model.cited(name, value, f"{fact.question}: {vehicle.name}", symbol=fact.symbol, unit=fact.unit)
        factor = self._quantity(scope.within(None, own), model, model.rule.vehicle_factor, "vehicle_factor", "Factor")
        return replace(factor, title=f"{factor.title}: {vehicle.name}")

    def _quantity(
        self, scope: Scope, model: Named, source: Expression, name: str, title: str, unit: str | None = None
    ) -> Node:
        value, inputs = scope.compute_number(source, model.rule)
        if isinstance(value, str | bool | list | tuple) or not agreed(value >= 0):
            raise NotCovered(f"{model.book.cite(model.rule)}: the {name} is {show(value)}, not a number from 0 up.")
        if isinstance(source, str) and source in inputs:
            return inputs[source]
        formula = source if isinstance(source, str) else None
        return model.cited(name, value, title, formula=formula, inputs=inputs, unit=unit)

    def reads(self, name: str) -> bool:
        """Whether the model's own rules can reach this fact."""
        return any(name in (read, *_reads(self.own.book, read)) for read in names_read(self.rule))

    def stress_factors(self) -> list[Node]:
        models = (model for model in dict.fromkeys((self.carrier, self.own)) if model.rule.stress_factor != 1)
        return [self.quantity(model, model.rule.stress_factor, "stress_factor", "Factor on stress") for model in models]

    def citations(self) -> list[Node]:
        models = dict.fromkeys((self.carrier, self.own))
        return [
            model.cited("load_model", model.rule.id, keys=[f"{self.key}.model"]).remark(model.rule) for model in models
        ]

    def unread_facts(self) -> list[Unused]:
        """What each given fact means, should the result turn out not to rest on it."""
        scope = self._scopes[self.own.book].as_given()
        rules = {name: [rule for book in self._scopes for rule in book.unused_rules(name)] for name in self.given}
        unread = f"The model {self.rule.id} does not read it here."
        return [
            ruling(f"{self.key}.{name}", rules[name], scope) or Unused(f"{self.key}.{name}", unread) for name in rules
        ]


def _ask(name: str) -> Node:
    raise Missing([name])


def _reads(book: Rulebook, name: str) -> list[str]:
    """All that a quantity is worked out from."""
    names = [name]
    for known in names:
        if known in book.givers:
            names += [read for read in names_read(book.givers[known]) if read not in names]
    return names[1:]


def refuse_unknown_keys(spec: MovingLoadSpec, declared: Mapping[str, Fact], key: str) -> None:
    for name in (name for name in spec.facts if name not in declared):
        meant = [known for known, fact in declared.items() if name.casefold() in map(str.casefold, fact.synonyms)]
        hint = f" Did you mean '{meant[0]}'?" if meant else suggest(name, [*declared, *type(spec).model_fields])
        if name in InfluenceSpec.model_fields:
            hint = " It goes under influence_line."
        elif not declared and spec.model is None:
            hint = f" If it is a fact of a load model, name the model.{hint}"
        elif not hint:
            hint = f" The model's facts: {', '.join(declared) or 'none'}."
        raise InputError(f"unknown key.{hint}", key=f"{key}.{name}")
