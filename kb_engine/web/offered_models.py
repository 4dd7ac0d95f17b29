"""The load models that the form offers, and the facts that bear on each."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache

from kb_engine.case.binding import bind
from kb_engine.case.source import read_case
from kb_engine.errors import InputError
from kb_engine.formula import names_in
from kb_engine.loading.model_in_use import Named
from kb_engine.loading.models import model_loads
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Fact, LoadModel
from kb_engine.packs.references import names_read
from kb_engine.packs.rulebook import Rulebook
from kb_engine.stops import Missing, NotCovered
from kb_engine.web.fields import reached


@dataclass(frozen=True, eq=False)
class Offered:
    catalog: Catalog
    name: str
    """As a case gives it."""
    own: Named
    carrier: Named
    """The model whose vehicles it runs."""

    @property
    def rule(self) -> LoadModel:
        return self.own.rule

    @property
    def path(self) -> str:
        return _path(self.own)

    @property
    def title(self) -> str:
        return f"{self.rule.title} ({self.own.book.pack.document})"

    @property
    def stands_alone(self) -> bool:
        """Some only lend their loads or their weights to others."""
        rule, loads = self.rule, self.carrier.rule
        has_traffic = loads.has_vehicles or rule.crossings_per_year is not None or not rule.weights
        return not rule.is_counted or (has_traffic and not loads.has_distributed_load)

    @property
    def _books(self) -> list[Rulebook]:
        return [self.carrier.book, self.own.book]

    @cached_property
    def facts(self) -> dict[str, Fact]:
        """Those that its rules can reach. A lender's flow of traffic does not come with its vehicles."""
        lent = self.carrier.rule.model_copy(update={"crossings_per_year": None, "equivalent_factor": {}})
        return self._declared([*names_read(self.rule), *names_read(lent)])

    @cached_property
    def facts_of_one(self) -> dict[str, Fact]:
        """Of a crane on its own."""
        return self._declared(names_read(self.rule.model_copy(update={"together": None, "under_wheel": None})))

    @cached_property
    def facts_under_wheel(self) -> set[str]:
        formulas = self.rule.under_wheel.model_dump(exclude={"explanation"}).values() if self.rule.under_wheel else ()
        return reached(self._books, (name for formula in formulas for name in names_in(formula)))

    def _declared(self, names: Iterable[str]) -> dict[str, Fact]:
        read = reached(self._books, names)
        facts = {name: fact for book in self._books for name, fact in book.facts.items()}
        return {name: fact for name, fact in facts.items() if name in read and fact.section == self.rule.form}

    @cached_property
    def first_questions(self) -> tuple[str, ...]:
        """What it asks for when it is tried on a plain beam with no facts at all."""
        load: dict[str, object] = {"stress_range": 10}
        if self.carrier.rule.has_vehicles:
            load = {"influence_line": {"spans_m": [20, 20], "position_m": 8, "section_modulus": 1e8}}
        case = {"code": self.catalog.codes()[0].id, "loading": {self.rule.form: {"model": self.path, **load}}}
        try:
            source = read_case(case, folder=None)
            assert source.spec.loading is not None
            model_loads(bind(source, self.catalog), source.spec.loading, "loading", "direct", lambda _: {})
        except Missing as gap:
            return tuple(gap.facts)
        except (InputError, NotCovered):
            return tuple(self.facts)
        return ()


def _path(model: Named) -> str:
    return f"{model.book.pack.id}/{model.rule.id}"


@lru_cache(maxsize=16)
def offered_models(catalog: Catalog, form: str, overlays: tuple[str, ...]) -> tuple[Offered, ...]:
    models = []
    for pack in (*catalog.of_kind("library"), *catalog.of_kind("code")):
        book = catalog.book(pack.key)
        with suppress(InputError):  # A wrong overlay is the check's error to tell.
            book = catalog.book(pack.key, overlays)
        models += [Named(book, rule) for rule in book.of_kind(LoadModel) if rule.form == form]
    ids = [model.rule.id for model in models]

    def offered(model: Named) -> Offered:
        lenders = [it for it in models if model.rule.vehicles_of in (it.rule.id, _path(it))]
        carrier = max(lenders, key=lambda it: it.book is model.book, default=model)
        return Offered(catalog, model.rule.id if ids.count(model.rule.id) == 1 else _path(model), model, carrier)

    return tuple(map(offered, models))
