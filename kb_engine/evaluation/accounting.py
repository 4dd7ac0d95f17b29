"""Accounts for everything that a case gives: each key is used, has no effect, or is unread and blocks a pass."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from kb_engine.case.binding import CLASSIFIERS, Case, foreign_overlays
from kb_engine.case.model import Loading
from kb_engine.case.variables import variables_read
from kb_engine.datafiles.kinds import FACTOR, is_count_word
from kb_engine.errors import suggest
from kb_engine.evaluation.borne_out import unless_borne_out
from kb_engine.inference import Node, Scope, Unused
from kb_engine.inference.node import in_order
from kb_engine.inference.read_file import IN_FILE
from kb_engine.inference.unused_facts import ruling
from kb_engine.packs.model import ScopeLimit
from kb_engine.stops import NotCovered

_NOT_REACHED = "Not reached, as the check is unfinished."


def account(
    case: Case, roots: Iterable[Node], scope: Scope, known: Sequence[Unused] = (), *, finished: bool = True
) -> list[Unused]:
    """What the steps behind `roots` do not rest on.

    `known` says what some keys mean should they be unused; one that blocks does so though a step has read its key.
    `scope` is where the rules on unused facts are tested.
    """
    nodes = list(in_order(roots, deciding=True))
    read = {key for node in nodes for key in node.keys}
    told = {item.key: item for node in nodes for item in node.unused}
    found = {item.key: item for item in known if item.blocks}
    found |= {key: unless_borne_out(item, case, nodes) for key, item in told.items() if IN_FILE in key}
    harmless = {item.key: item for item in known if not item.blocks}
    scope = scope.as_given()
    for key in given_keys(case):
        if not read.intersection(_outwards(key)) and not found.keys() & _outwards(key):
            meaning = told.get(key) or _meaning(case, key, scope, harmless.get(key))
            found[key] = meaning if finished or not meaning.blocks else Unused(key, _NOT_REACHED, blocks=False)
    return [_heeding_acceptance(case, item) for item in found.values()]


def ruled_out(case: Case, roots: Iterable[Node], scope: Scope, passed_over: set[str]) -> list[Unused]:
    """The joint's unread facts that a rule names as standing in the way of a pass."""
    read = passed_over.union(*(node.keys for node in in_order(roots, deciding=True)))
    unread = {name: node.keys[0] for name, node in case.facts.items() if node.keys[0] not in read}
    blocking = []
    for name, key in unread.items():
        item = ruling(key, case.catalog.unused_rules(case.book, name), scope.as_given())
        if item and item.blocks and key.startswith("joint"):
            blocking.append(_heeding_acceptance(case, item))
    return blocking


def is_accepted(case: Case, key: str) -> bool:
    """`accept_unused` names a key in full or by its last parts, and part of a file with or without the file's name."""
    key = key.casefold()
    names = (name.strip().casefold() for name in case.source.spec.accept_unused)
    if IN_FILE in key:
        return any(key == name or key.startswith(name + IN_FILE) for name in names)
    return any(f".{key}".endswith(f".{name}") for name in names)


def given_keys(case: Case) -> Iterator[str]:
    """Each fact, stress and option of the case, by its dotted key."""
    data = case.source.data
    for section in ("joint", "design", "crack", "variables"):
        yield from (f"{section}.{name}" for name in data.get(section, ()))
    yield from (f"overlays.{name}" for name in foreign_overlays(case.source, case.catalog, case.book))
    yield from _loading_keys(data.get("loading", {}), "loading")


def _loading_keys(loading: Mapping[str, object], place: str) -> Iterator[str]:
    for name, value in loading.items():
        key = f"{place}.{name}"
        if name == "periods" and isinstance(value, list):
            for index, period in enumerate(value):
                yield from _loading_keys(period, f"{key}[{index}]")
        elif not isinstance(value, dict) or name in ("spectrum", "history"):
            yield key
        elif name in Loading.model_fields and name not in ("shear", "sites"):
            yield from (f"{key}.{own}" for own in value if own != "cranes")
            for crane, own_keys in (value.get("cranes") or {}).items():
                yield from (f"{key}.cranes.{crane}.{own}" for own in own_keys)
        else:
            yield from _loading_keys(value, key)


def _outwards(key: str) -> set[str]:
    """The key, and each that it stands in."""
    return {key, *(key[:index] for index, letter in enumerate(key) if letter in ".[")}


def _meaning(case: Case, key: str, scope: Scope, harmless: Unused | None) -> Unused:
    section, _, name = key.partition(".")
    if section == "variables":
        return _variable(case, key, name)
    if section == "overlays":
        return Unused(key, "It is written for another code.", blocks=False)
    if harmless:
        return harmless
    if section == "loading":
        return Unused(key, "No stress that is checked takes it.")
    if name in CLASSIFIERS:
        return _classifier(case, key, name)
    book = case.book
    rules = case.catalog.unused_rules(book, name)
    if said := ruling(key, rules, scope):
        return said
    fact = book.facts.get(name) or case.catalog.all_facts().get(name)
    if not rules and fact and fact.section == "design" and name not in book.facts:
        overlay = overlay_for(case, name)
        whose = f"the overlay {overlay}, which is not applied" if overlay else "another code"
        return Unused(key, f"It is a design choice of {whose}.", blocks=False)
    for loaded in (book.base, *book.overlays):
        if not rules and name in loaded.pack.facts and book.pack.kind == "code":
            return Unused(key, f"{loaded.pack.document} reads it for other joints only.", blocks=False)
    return _within_a_limit(key, scope) or Unused(key, f"No rule of {book.pack.document} reads it for this joint.")


def _variable(case: Case, key: str, name: str) -> Unused:
    """One that a layer adds, or that is named like a factor or a count, was meant to change the result."""
    is_meant = key in case.source.added or bool(re.fullmatch(FACTOR, name, re.IGNORECASE))
    is_meant = is_meant or (key in case.source.laid and is_count_word(name.casefold()))
    if is_meant and name not in (read := variables_read(case.source, ("joint", "design", "loading", "crack"))):
        return Unused(key, f"No formula reads it.{suggest(name, sorted(read))}")
    return Unused(key, "No formula that the check rests on reads it.", blocks=False)


def overlay_for(case: Case, name: str) -> str | None:
    """An annex to this very code that reads a choice which the case's own rules do not know."""
    if name not in case.book.facts:
        code = case.catalog.find(case.book.pack.key)
        for overlay in case.catalog.of_kind("overlay"):
            if name in overlay.loaded.pack.facts and case.catalog.fits(overlay, code):
                return overlay.id
    return None


def _within_a_limit(key: str, scope: Scope) -> Unused | None:
    """A limit of scope has looked at the value, and found nothing against it."""
    for limit in scope.book.of_kind(ScopeLimit):
        with suppress(NotCovered):
            if any(key in node.keys for node in in_order(scope.test(limit.applies_when).decisive)):
                return Unused(key, f"It is within the limit of {scope.book.cite(limit)}.", blocks=False)
    return None


def _classifier(case: Case, key: str, name: str) -> Unused:
    is_bound = case.detail if name == "detail" else case.stated
    if is_bound and not isinstance(case.source.value_at(key), dict):
        return Unused(key, "No stress is checked on it.")
    return Unused(key, "It is given for another code.", blocks=False)


def _heeding_acceptance(case: Case, item: Unused) -> Unused:
    return replace(item, blocks=False, accepted=True) if item.blocks and is_accepted(case, item.key) else item
