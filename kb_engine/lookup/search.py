"""Searches the catalogue. Each code is ranked on its own, so that one's hits never hide another's."""

import shlex
from collections.abc import Sequence

from kb_engine.case.values import option_of
from kb_engine.errors import InputError
from kb_engine.lookup.found import DetailEntry, DetailList, Understood
from kb_engine.lookup.index import Index, Listed, index_of
from kb_engine.lookup.joints import Joint, joint_of, type_strengths
from kb_engine.lookup.lexicon import Phrase
from kb_engine.lookup.ranking import detail_scores, facts_read
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Fact, Scalar
from kb_engine.packs.printed_numbers import numbers_in, printed_as
from kb_engine.text import show, with_unit

MAX_WORDS = 30
MAX_CHARACTERS = 2000
MAX_TYPES = 4
"""How many readings of a phrase are tried under each code."""
KEPT_SHARE = 0.4
"""A detail is listed if it scores this share of its code's best."""

# Points, on the scale of a pattern's strength.
ITS_NUMBER = 50.0
ITS_TABLE = 3.0
ITS_CATEGORY = 1.0
TITLE_TERM = 0.1
RARE_TITLE_TERM = 0.6
"""Shared among the details that have the term."""
NAMED_BY_SYNONYM = 10.0
LEAST_FOR_A_JOINT = 0.6
"""Once the words name a joint, a title that only shares an everyday word with them is no hit."""


def search_details(
    catalog: Catalog, text: str = "", code: str | None = None, joint_type: str | None = None
) -> DetailList:
    text = text.encode(errors="replace").decode()
    if len(text) > MAX_CHARACTERS or len(text.split()) > MAX_WORDS:
        raise InputError(f"a search may have at most {MAX_WORDS} words.", key="words")
    index = index_of(catalog)
    only_code = catalog.find(code, "code", "code").key if code else None
    only_type = str(option_of(index.facts["type"], joint_type, "type")) if joint_type else None
    if only_code and only_code not in index.listed:
        document = index.books[only_code].pack.document
        note = f"No catalogue of details is held for {document}. Choose the curve from the code, and state it"
        return DetailList(details=(), note=f"{note} as joint.category.")
    listed = {
        key: [item for item in items if only_type is None or only_type in item.entry.types]
        for key, items in index.listed.items()
        if only_code in (None, key)
    }
    keys = sorted(listed, key=lambda key: (index.books[key].pack.on_request, -len(index.listed[key]), key))
    if not text.strip():
        return DetailList(details=tuple(item.entry for key in keys for item in listed[key]))
    phrase = index.lexicon.read(text)
    strengths = type_strengths(phrase.terms, index.meanings)
    if only_type and phrase.terms:
        strengths = {only_type: strengths.get(only_type, 1.0)}
    kinds = sorted(strengths, key=lambda kind: -strengths[kind])
    joints = [joint_of(phrase, kind, strengths[kind], index.meanings, index.facts) for kind in kinds]
    ranked = {key: _ranked(index, key, listed[key], text, phrase, joints) for key in keys}
    # The code whose printed number was given goes first.
    keys = sorted((key for key in keys if ranked[key]), key=lambda key: ranked[key][0][0] < ITS_NUMBER)
    by_number = bool(keys) and ranked[keys[0]][0][0] >= ITS_NUMBER
    return DetailList(
        details=tuple(entry for key in keys for _, entry in ranked[key]),
        understood=_understood(index, joints[0], keys, code) if joints and not by_number else None,
        unknown_words=() if by_number else tuple(phrase.unknown),
    )


def _ranked(
    index: Index, key: str, listed: Sequence[Listed], text: str, phrase: Phrase, joints: Sequence[Joint]
) -> list[tuple[float, DetailEntry]]:
    book = index.books[key]
    as_joint: dict[str, float] = {}
    for joint in [joint for joint in joints if book.entries_by_type.get(joint.type)][:MAX_TYPES]:
        for name, score in detail_scores(book, joint):
            as_joint[name] = max(score, as_joint.get(name, 0.0))
    numbers = numbers_in(text)
    scored = []
    for item in listed:
        score = as_joint.get(item.detail.id, 0.0) + _wording_score(index, item, phrase.terms)
        score += _number_score(item, text, numbers, describes_joint=bool(joints))
        scored.append((round(score, 6), item.entry))
    best = max((score for score, _ in scored), default=0.0)
    least = max(KEPT_SHARE * best, LEAST_FOR_A_JOINT if joints else TITLE_TERM)
    return sorted((it for it in scored if it[0] >= least), key=lambda it: -it[0])


def _wording_score(index: Index, item: Listed, terms: frozenset[str]) -> float:
    score = sum(TITLE_TERM + RARE_TITLE_TERM / index.frequency[term] for term in item.terms & terms)
    for synonym in item.detail.synonyms:
        # A pack's own word for a detail names it, where a shared term such as "flange" only describes it.
        named = index.lexicon.read(synonym).terms
        if named <= terms and named & index.lexicon.own_terms:
            return score + NAMED_BY_SYNONYM
    return score


def _number_score(item: Listed, text: str, numbers: Sequence[str], *, describes_joint: bool) -> float:
    detail = item.detail
    if printed_as(detail, text, loosely=not describes_joint):
        return ITS_NUMBER
    table = next(iter(numbers_in(detail.ref)), "")
    in_table = table in numbers and not (describes_joint and table.isdecimal())
    words = text.casefold().split()
    has_category = not describes_joint and any(category.casefold() in words for category in item.entry.categories)
    return ITS_TABLE * in_table + ITS_CATEGORY * has_category


def _understood(index: Index, joint: Joint, keys: Sequence[str], code: str | None) -> Understood:
    """The `resolve` line is for the first code that has such a joint."""
    books = [index.books[key] for key in keys if index.books[key].entries_by_type.get(joint.type)][:1]
    read = {name for book in books for name in facts_read(book, joint.type)} | set(index.meanings.general)
    said = {name: value for name, value in joint.stated.items() if name in read}
    not_used = [
        _in_words(name, index.facts[name], it)
        for name, it in joint.stated.items()
        if name not in read and isinstance(it, float)
    ]
    tables = {table for key in keys for item in index.listed[key] for table in numbers_in(item.detail.ref)[:1]}
    not_used += [number for number in joint.left_over if number.isdecimal() or number not in tables]
    facts: dict[str, Scalar] = {"type": joint.type, **said}
    command = ["fatigue-kb", "resolve"]
    if code := code or next((book.pack.id for book in books), None):
        command += ["--code", code]
    for name, value in facts.items():
        command += ["--set", f"{name}={show(value, 6)}"]
    text = "; ".join(_in_words(name, index.facts[name], value) for name, value in facts.items())
    return Understood(facts=facts, text=text, command=shlex.join([*command, "--ask"]), not_used=tuple(not_used))


def _in_words(name: str, fact: Fact, value: Scalar) -> str:
    if name == "type":
        return fact.options[str(value)]
    if isinstance(value, str):
        label = fact.options[value]
        if not label[1:2].isupper():
            label = label[:1].lower() + label[1:]
        return f"{name.replace('_', ' ')}: {label}"
    return f"{name.replace('_', ' ')}: {with_unit(value, fact.unit, 6)}"
