"""Binds a case's `crack` section to the library of fracture rules."""

from contextlib import suppress
from dataclasses import replace
from itertools import combinations
from typing import Unpack

from kb_engine.case.binding import Case, bind
from kb_engine.case.crack import NOT_FACTS, CrackSpec
from kb_engine.case.source import CaseSource
from kb_engine.case.values import Numbers, option_node, option_text, unknown_fact
from kb_engine.errors import InputError
from kb_engine.inference import Node, Scope
from kb_engine.inference.node import Details
from kb_engine.numeric import ValueOrList
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.contract import CRACK_GEOMETRY, PROVIDED
from kb_engine.packs.model import Fact, ScopeLimit
from kb_engine.stops import NotCovered

_INTENSITY = {"mm": "N/mm^1.5", "m": "MPa√m"}
_UNITS = {
    "toughness": _INTENSITY,
    "threshold": _INTENSITY,
    "paris_C": {length: f"{length}/cycle at 1 {unit}" for length, unit in _INTENSITY.items()},
}
_ONE_OF = (
    ("geometry_factor", "m_curve"),
    ("toughness", "charpy_energy", "toughness_of"),
    ("threshold", "threshold_from"),
    ("paris_C", "paris_of"),
    ("paris_m", "paris_of"),
    ("inspection_loss", "inspection_share"),
    ("segments", "segment_ends"),
)


def bind_crack(source: CaseSource, catalog: Catalog) -> Case:
    """Under the fracture rules, with the keys of `crack` among its facts."""
    spec = source.spec.crack
    if spec is None:
        raise InputError("is missing. Describe the crack there, with keys such as depth.", key="crack")
    case = bind(_with_type(source, catalog), catalog, _library(catalog, spec))
    given = source.data["crack"]
    known = {name: fact for name, fact in case.book.facts.items() if fact.section == "crack"}
    written = {name: value for name, value in given.items() if name not in NOT_FACTS}
    for name in written:
        if name not in known and name in case.book.facts:
            raise InputError(f"belongs under {case.book.facts[name].section}.", key=f"crack.{name}")
        if name not in known:
            raise unknown_fact(name, known, f"crack.{name}", NOT_FACTS)
        if name in _UNITS and "constants_in" not in written:
            cause = "has no unit. Add constants_in: mm (N/mm^1.5, mm per cycle) or m (MPa√m, m per cycle)."
            raise InputError(cause, key=f"crack.{name}")
    for first, second in (pair for names in _ONE_OF for pair in combinations(names, 2)):
        if first in given and second in given:
            raise InputError(f"give {first} or {second}, not both.", key=f"crack.{second}")
    numbers, facts = _facts(case, {name: (value, known[name]) for name, value in written.items()})
    case = replace(case, facts={**case.facts, **facts}, numbers=numbers)
    _refuse_implausible(case)
    return case


def _with_type(source: CaseSource, catalog: Catalog) -> CaseSource:
    """A named detail tells what kind of joint is cracked, which limits the geometry factors that hold."""
    named = source.spec.joint.get("detail")
    if named is None or "type" in source.spec.joint:
        return source
    names = [option_text(name) for name in (named.values() if isinstance(named, dict) else [named])]
    codes = [catalog.find(source.spec.code, "code", "code")] if source.spec.code else catalog.codes()
    for book in (catalog.book(code.key) for code in codes):
        kinds = [kind for name in names if name in book.details for kind in book.types_of(book.details[name])]
        if kinds:
            return source.changed({"joint.type": kinds[0]}, keeps_files=True)
    return source


def _library(catalog: Catalog, spec: CrackSpec) -> str:
    found = [catalog.find(spec.pack, "library", "crack.pack")] if spec.pack else catalog.of_kind("library")
    keys = [pack.key for pack in found if "unit_intensity" in catalog.book(pack.key).givers]
    if len(keys) != 1:
        cause = f"choose one of {', '.join(keys)}." if keys else "needs a library whose rules give unit_intensity."
        raise InputError(cause, key="crack.pack")
    return keys[0]


def _facts(case: Case, written: dict[str, tuple[object, Fact]]) -> tuple[Numbers, dict[str, Node]]:
    """The crack's numbers may be formulas of each other, as well as of the case's."""
    spec = case.source.spec
    named: dict[str, tuple[object, str, Fact | None]] = {
        name: (value, f"variables.{name}", None) for name, value in spec.variables.items()
    }
    for section, values in (("joint", spec.joint), ("design", spec.design)):
        for name, value in values.items():
            if name in case.facts and isinstance(case.facts[name].value, float):
                named[name] = (value, f"{section}.{name}", case.book.facts.get(name) or case.catalog.all_facts()[name])
    facts = {
        name: option_node(name, fact, value, f"crack.{name}")
        for name, (value, fact) in written.items()
        if fact.kind != "number"
    }
    for name, (value, fact) in written.items():
        if name in _UNITS:
            fact = fact.model_copy(update={"unit": _UNITS[name][facts["constants_in"].text]})
        if fact.kind == "number":
            named[name] = (value, f"crack.{name}", fact)
    numbers = Numbers(named)
    return numbers, {name: facts.get(name) or numbers.named(name) for name in written}


def _refuse_implausible(case: Case) -> None:
    scope = Scope(case.book, case.facts)
    for limit in case.book.of_kind(ScopeLimit):
        # A limit that is not on a constant's unit is for the assessment to judge.
        with suppress(NotCovered):
            if scope.test(limit.applies_when).true and (verdict := scope.test(limit.valid_when)).false:
                read = [used for node in verdict.nodes for used in (node, *node.uses)]
                if name := next((node.quantity for node in read if node.quantity in _UNITS), None):
                    raise InputError(f"is not plausible; check constants_in. {limit.title}", key=f"crack.{name}")


def offered(name: str, value: ValueOrList | None, /, **details: Unpack[Details]) -> Node:
    """A value that the engine gives to the fracture rules."""
    fact = CRACK_GEOMETRY.get(name) or PROVIDED[name]
    described: Details = {"title": fact.question, "symbol": fact.symbol, "unit": fact.unit}
    described.update(details)
    return Node(name, value, "computed", **described)
