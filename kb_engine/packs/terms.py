"""The trade's words, by language, and what they tell of a joint: the files in rules/terms."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, TypeVar

from pydantic import Field, ValidationError

from kb_engine.errors import InputError, quote, suggest
from kb_engine.files import bundled, read_bytes
from kb_engine.packs.cache import cached
from kb_engine.packs.conditions import passes
from kb_engine.packs.faults import FaultyRules, Finding
from kb_engine.packs.model import Bounds, Fact, Model, Name, Scalar, Text, dump
from kb_engine.packs.reading import LoadedPack
from kb_engine.yaml_files import MAX_YAML_BYTES, read_document

FOLDER = "terms"
MEANINGS = "meanings.yaml"
FILLER = "filler"
"""The term for words that say nothing of a joint."""
WITHOUT = "without"
"""The term for words that deny the next one."""
DENIED = "no-"
UNSAID = "~"

Pattern = Annotated[str, Field(pattern=r"^~?[a-z0-9_-]+((\|| ~?)[a-z0-9_-]+)*$")]
"""Terms that must all be said: `a|b` is either, `no-a` is "without a", and `~a` means that a is not said."""
Keys = tuple[str | int, ...]


class Language(Model):
    endings: tuple[Text, ...] = ()
    """What inflection may add to a word."""
    links: tuple[Text, ...] = ()
    """What may stand between the parts of a compound. Only a language that lists some has compounds."""
    elisions: tuple[Text, ...] = ()
    """Words that an apostrophe joins to the next, and that say nothing."""
    terms: dict[Name, tuple[Text, ...]]
    """The words and phrases for each term. One may stand under several."""


class Saying(Model):
    facts: dict[Name, Scalar]
    when: tuple[Pattern, ...] = ()
    """One of these must fit. Default: always, unless there are `hints`."""
    hints: tuple[Pattern, ...] = ()
    """Patterns that only suggest the facts. They order the details, and nothing is passed on from them."""
    types: tuple[Name, ...] = ()
    """The joint types that it is for. Default: all."""


class Measure(Model):
    fact: Name
    beside: tuple[Name, ...] = ()
    through: tuple[Name, ...] = ()
    """Terms that may stand between the number and the term after it."""
    unit: str | None = None
    """A unit that marks the fact wherever it stands."""
    range: Bounds | None = None
    types: tuple[Name, ...] = ()


class Meanings(Model):
    types: dict[Name, dict[Pattern, Annotated[float, Field(ge=1, le=15)]]]
    """How strongly each pattern points to a joint type."""
    says: tuple[Saying, ...] = ()
    """Facts that a phrase states. The first entry that gives a fact stands."""
    general: tuple[Name, ...] = ()
    """Facts that bear on a joint of any type."""
    usual: tuple[Saying, ...] = ()
    """What a joint most often is. It only orders the details."""
    sites: dict[Name, tuple[Pattern, ...]] = {}
    measures: tuple[Measure, ...] = ()
    sizes: tuple[Name, ...] = ()
    """Terms that follow a dimension. A unit that is also an everyday word counts only before one, or at the end."""
    units: dict[str, dict[str, float]] = {}
    """For each unit of a fact, the words for it and its multiples."""


@dataclass(frozen=True, eq=False)
class Terms:
    folder: Path
    meanings: Meanings
    languages: dict[str, Language]


File = TypeVar("File", Language, Meanings)


@cache
def shipped_terms() -> Terms:
    return read_terms(bundled("rules") / FOLDER)


def read_terms(folder: Path) -> Terms:
    languages = {path.name: _read(path, Language) for path in sorted(folder.glob("*.yaml")) if path.name != MEANINGS}
    return Terms(folder, _read(folder / MEANINGS, Meanings), languages)


def _read(path: Path, model: type[File]) -> File:
    def checked() -> object:
        try:
            document = read_document(path, unicode_only=True)
        except InputError as error:
            raise FaultyRules([Finding("syntax", error.cause, error.place or str(path), None)]) from None
        try:
            return dump(model.model_validate(document.data))
        except ValidationError as error:
            faults = [(fault["loc"], fault["msg"]) for fault in error.errors()]
            raise FaultyRules(
                [Finding("schema", f"{text}.", str(path), document.line(at)) for at, text in faults]
            ) from None

    return model.model_validate(cached([b"terms", model.__name__.encode(), read_bytes(path, MAX_YAML_BYTES)], checked))


def term_faults(terms: Terms, packs: Sequence[LoadedPack]) -> Iterator[Finding]:
    """Names that lead nowhere: a term with no words or no use, or an unknown type, site, fact or option."""
    types = {name: joint.title for loaded in packs for name, joint in loaded.pack.joint_types.items()}
    facts = {name: fact for loaded in packs for name, fact in loaded.pack.facts.items()}
    facts["type"] = Fact(question="What kind of joint is it?", options=types)
    sites = {name: text for loaded in packs for name, text in loaded.pack.sites.items()}
    listed = Counter(term for language in terms.languages.values() for term in language.terms)
    used = list(_terms_used(terms.meanings))
    faults = [(MEANINGS, at, _unknown("term", term, listed)) for at, term in used if term not in listed]
    faults += [(MEANINGS, at, text) for at, text in _fact_faults(terms.meanings, facts, sites)]
    # A term that no meaning uses still carries a word from one language to a title in another.
    known = {FILLER, WITHOUT, *(term for _, term in used), *(term for term, count in listed.items() if count > 1)}
    for name, language in terms.languages.items():
        for term in language.terms:
            if term not in known:
                faults.append((name, ("terms", term), f"nothing uses the term {quote(term)}.{suggest(term, known)}"))
    documents = {name: read_document(terms.folder / name) for name in {name for name, _, _ in faults}}
    for name, at, text in faults:
        yield Finding("dangling", text, str(terms.folder / name), documents[name].line(at))


def _unknown(what: str, name: str, known: Mapping[str, object]) -> str:
    return f"there is no {what} {quote(name)}.{suggest(name, known)}"


def _sayings(meanings: Meanings) -> Iterator[tuple[Keys, Saying]]:
    for section, sayings in (("says", meanings.says), ("usual", meanings.usual)):
        for index, saying in enumerate(sayings):
            yield (section, index), saying


def _terms_used(meanings: Meanings) -> Iterator[tuple[Keys, str]]:
    patterns: list[tuple[Keys, str]] = []
    patterns += [(("types", name, pattern), pattern) for name, cues in meanings.types.items() for pattern in cues]
    patterns += [(at, pattern) for at, saying in _sayings(meanings) for pattern in (*saying.when, *saying.hints)]
    patterns += [(("sites", name), pattern) for name, cues in meanings.sites.items() for pattern in cues]
    patterns += [(("measures", index), " ".join(it.beside)) for index, it in enumerate(meanings.measures)]
    for at, pattern in patterns:
        for term in pattern.replace("|", " ").split():
            yield at, term.removeprefix(UNSAID).removeprefix(DENIED)


def _fact_faults(meanings: Meanings, facts: Mapping[str, Fact], sites: Mapping[str, str]) -> Iterator[tuple[Keys, str]]:
    named: list[tuple[Keys, str, Scalar | None]] = [(("types", name), "type", name) for name in meanings.types]
    named += [(("general",), name, None) for name in meanings.general]
    for at, saying in _sayings(meanings):
        named += [(at, name, value) for name, value in saying.facts.items()]
        named += [(at, "type", name) for name in saying.types]
    for index, measure in enumerate(meanings.measures):
        named.append((("measures", index), measure.fact, None))
        named += [(("measures", index), "type", name) for name in measure.types]
    for at, name, value in named:
        if name not in facts:
            yield at, _unknown("fact", name, facts)
        elif value is not None and not can_be(facts[name], value):
            yield at, f"{name} cannot be {quote(value)}.{suggest(value, facts[name].options)}"
    for name in meanings.sites:
        if name not in sites:
            yield ("sites", name), _unknown("site", name, sites)


def can_be(fact: Fact, value: Scalar) -> bool:
    if fact.kind == "choice":
        return value in fact.options
    if fact.kind == "boolean" or isinstance(value, bool | str):
        return fact.kind == "boolean" and isinstance(value, bool)
    return fact.range is None or passes(fact.range, value)
