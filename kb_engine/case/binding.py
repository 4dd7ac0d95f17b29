"""A case under one code, with its facts checked against the vocabulary and its formulas worked out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from kb_engine.case.lost_units import refuse_small_beside_us
from kb_engine.case.source import CaseSource
from kb_engine.case.values import Numbers, Written, check_variable_name, option_node, option_text, unknown_fact
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node
from kb_engine.numeric import ValueOrList
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Detail, Fact, Stress
from kb_engine.packs.reading import PackFolder
from kb_engine.packs.rulebook import Rulebook
from kb_engine.text import with_unit

CLASSIFIERS = ("detail", "category", "shear_category")
OVERRIDE = "category_override"
_PRIMES = str.maketrans(dict.fromkeys("\u2032\u2019\u2018\u00b4`", "'") | dict.fromkeys('\u2033\u201d"', "''"))


@dataclass(frozen=True)
class Case:
    source: CaseSource
    catalog: Catalog
    book: Rulebook
    facts: Mapping[str, Node]
    numbers: Numbers
    detail: Detail | None = None
    stated: Mapping[Stress, str] | None = None
    warnings: tuple[str, ...] = ()
    category_override: str | None = None

    def with_values(self, values: Mapping[str, ValueOrList]) -> "Case":
        """For a trial. The numbers that were worked out from these facts stay as they are."""
        trial = {name: Node(name, value, "assumed", name) for name, value in values.items()}
        return replace(self, facts={**self.facts, **trial})


def code_of(source: CaseSource, catalog: Catalog) -> str:
    if not source.spec.code:
        codes = ", ".join(pack.id for pack in catalog.of_kind("code"))
        raise InputError(f"is missing. Give it in the case, or with --code. Valid: {codes}.", key="code")
    return catalog.find(source.spec.code, "code", "code").key


def bind(source: CaseSource, catalog: Catalog, pack: str | None = None) -> Case:
    """Under `pack`, or else under the case's own code."""
    assert not source.has_layers, "see assembly.one_case"
    spec = source.spec
    book = catalog.book(pack or code_of(source, catalog), spec.overlays)
    written = {name: (value, f"joint.{name}") for name, value in spec.joint.items() if name not in CLASSIFIERS}
    for name, value in spec.design.items():
        if name in written:
            raise InputError("is given under both joint and design.", key=f"design.{name}")
        written[name] = (value, f"design.{name}")
    override = option_text(written.pop(OVERRIDE)[0]).translate(_PRIMES) if OVERRIDE in written else None
    facts = {name: _fact(name, value, key, book, catalog) for name, (value, key) in written.items()}
    named: dict[str, Written] = {name: (*written[name], fact) for name, fact in facts.items() if fact.kind == "number"}
    for name, value in spec.variables.items():
        check_variable_name(name)
        if name in facts or name in book.facts:
            raise InputError("is the name of a fact; give it under joint or design.", key=f"variables.{name}")
        named[name] = (value, f"variables.{name}", None)
    if not source.table:
        # A table's numbers have the units of their headers.
        measured = [(fact.unit, key, value) for value, key, fact in named.values() if fact and fact.unit]
        refuse_small_beside_us(measured, source.data.get("loading"))
    numbers = Numbers(named)
    nodes = {name: numbers.named(name) for name in named}
    for name, fact in facts.items():
        if fact.kind != "number":
            nodes[name] = option_node(name, fact, *written[name])
    given = {name: nodes[name] for name in facts}
    if book.pack.kind != "code":
        return Case(source, catalog, book, given, numbers)
    foreign = foreign_overlays(source, catalog, book)
    warnings = tuple(f"The overlay {name} is not written for {book.pack.id}, and is not applied." for name in foreign)
    warnings += tuple(
        f"{name} is only {with_unit(given[name].value, fact.unit)}. Is that its unit?"
        for name, fact in facts.items()
        if fact.usual_from and given[name].scalar < fact.usual_from
    )
    return Case(source, catalog, book, given, numbers, *_classification(source, catalog, book), warnings, override)


def foreign_overlays(source: CaseSource, catalog: Catalog, book: Rulebook) -> list[str]:
    """Those of the case that are written for another code. A library serves every code, and so do its overlays."""
    bases = [pack for pack in catalog.packs if pack.key == book.pack.key or pack.kind == "library"]
    return [name for name in source.spec.overlays if not any(catalog.fits(catalog.find(name), it) for it in bases)]


def _fact(name: str, value: object, key: str, book: Rulebook, catalog: Catalog) -> Fact:
    """A fact that only another pack reads is no error, so that one case serves every code."""
    fact = book.facts.get(name)
    if fact is None or (name == "type" and option_text(value) not in fact.options):
        fact = catalog.all_facts().get(name)
    if fact is None:
        usable = {known: it for known, it in catalog.all_facts().items() if it.section in ("joint", "design")}
        raise unknown_fact(name, usable, key, CLASSIFIERS)
    if fact.section == "detail":
        raise InputError("is set by the details in the rules; a case cannot give it.", key=key)
    if fact.section not in ("joint", "design"):
        home = "crack" if fact.section == "crack" else f"loading.{fact.section}"
        raise InputError(f"belongs under {home}.", key=key)
    return fact


def _classification(
    source: CaseSource, catalog: Catalog, book: Rulebook
) -> tuple[Detail | None, dict[Stress, str] | None]:
    _refuse_lent_letter(source, catalog, book)
    detail, direct, shear = (_for_code(source, catalog, book, name) for name in CLASSIFIERS)
    if detail and direct:
        raise InputError("give detail or category, not both.", key="joint.category")
    only_shear = set(book.pack.categories.get("shear", ())) - set(book.pack.categories.get("direct", ()))
    if direct and direct.upper() in only_shear and not shear:
        direct, shear = None, direct
    stated: dict[Stress, str] = {}
    if direct:
        stated["direct"] = _category(book, direct, "direct", "joint.category")
    if shear:
        stated["shear"] = _category(book, shear, "shear", "joint.shear_category")
    return book.detail(detail) if detail else None, stated or None


def is_namesake_of(categories: Sequence[object], own: PackFolder, other: PackFolder) -> bool:
    """A number is a strength under any code. A letter is another curve in a code that is only compared on request."""
    is_lettered = any(isinstance(category, str) and category[:1].isalpha() for category in categories)
    return is_lettered and (own.loaded.pack.on_request or other.loaded.pack.on_request)


def _refuse_lent_letter(source: CaseSource, catalog: Catalog, book: Rulebook) -> None:
    """Where `--code`, or a column of codes, would read the case's own category F as another code's F."""
    if source.stated_under is None:
        return
    own, other = catalog.find(source.stated_under, "code", "code"), catalog.find(book.pack.key)
    categories = [source.spec.joint.get(name) for name in ("category", "shear_category")]
    if own.id != other.id and is_namesake_of(categories, own, other):
        cause = f"is one of {own.id}, and its letter means another curve under {other.id}. Give one for each code."
        raise InputError(cause, key="joint.category")


def _for_code(source: CaseSource, catalog: Catalog, book: Rulebook, name: str) -> str | None:
    """One value, or a mapping with a value for each code."""
    value = source.spec.joint.get(name)
    if isinstance(value, dict):
        by_pack = {catalog.find(code, "code", f"joint.{name}").id: item for code, item in value.items()}
        value = by_pack.get(book.pack.id)
    if isinstance(value, bool | list | dict):
        raise InputError(f"must be a name in quotes, not {quote(value)}.", key=f"joint.{name}")
    return None if value is None else option_text(value)


def _plain(category: str) -> str:
    """Whatever its case, and however its primes are typed."""
    return category.casefold().translate(_PRIMES)


def _category(book: Rulebook, name: str, stress: Stress, key: str) -> str:
    valid = book.pack.categories.get(stress, ())
    found = next((category for category in valid if _plain(category) == _plain(name)), None)
    if found is None:
        cause = f"{book.pack.document} has no category {quote(name)} for {stress} stress.{suggest(name, valid)}"
        raise InputError(cause, key=key)
    return found
