"""The details of every pack, with the terms of their own wording. It needs nothing from a pack but its rules."""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from kb_engine.analysis.review import book_of, cited_rules
from kb_engine.lookup.found import DetailEntry
from kb_engine.lookup.lexicon import Lexicon
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Detail
from kb_engine.packs.rulebook import Rulebook
from kb_engine.packs.terms import Meanings, Saying, shipped_terms

OWN_NAME = 9.0
"""The strength of a name that a pack gives to a joint type for which the shared terms have no patterns."""


@dataclass(frozen=True)
class Listed:
    detail: Detail
    entry: DetailEntry
    terms: frozenset[str]


class Index:
    def __init__(self, catalog: Catalog) -> None:
        terms = shipped_terms()
        self.facts = catalog.all_facts()
        self.books = {pack.key: book_of(catalog, pack.key) for pack in catalog.packs}
        details = {
            key: [rule for rule in cited_rules(book, key).values() if isinstance(rule, Detail)]
            for key, book in self.books.items()
        }
        names = {
            name: [name, joint.title, *joint.synonyms]
            for book in self.books.values()
            for name, joint in book.joint_types.items()
            if name not in terms.meanings.types
        }
        known = {pair for saying in terms.meanings.says for pair in saying.facts.items()}
        options = [
            (name, option, label)
            for name, fact in self.facts.items()
            if name != "type" and fact.section == "joint"
            for option, label in fact.options.items()
            if (name, option) not in known
        ]
        texts = [text for listed in details.values() for detail in listed for text in (detail.title, *detail.synonyms)]
        texts += [text for listed in names.values() for text in listed]
        self.lexicon = Lexicon(terms, [*texts, *(label for _, _, label in options)])
        self.meanings = self._with_own_words(terms.meanings, names, options)
        self.listed = {
            key: [self._listed(self.books[key], detail) for detail in listed]
            for key, listed in details.items()
            if listed
        }
        self.frequency = Counter(term for listed in self.listed.values() for item in listed for term in item.terms)

    def _with_own_words(
        self, meanings: Meanings, names: dict[str, list[str]], options: list[tuple[str, str, str]]
    ) -> Meanings:
        """Types and options that the shared terms do not know are known by their own names.

        An option's label is too rough a guide for a fact to be passed on, so it only orders the details.
        """
        types = {
            name: {pattern: OWN_NAME for text in texts if (pattern := self._pattern(text))}
            for name, texts in names.items()
        }
        likely = [
            Saying.model_construct(facts={name: option}, when=(pattern,))
            for name, option, label in options
            if (pattern := self._pattern(label))
        ]
        return meanings.model_copy(update={"types": meanings.types | types, "usual": (*likely, *meanings.usual)})

    def _pattern(self, text: str) -> str:
        return " ".join(sorted(self.lexicon.read(text).terms))

    def _listed(self, book: Rulebook, detail: Detail) -> Listed:
        pack = book.origin[detail.id].pack
        entry = DetailEntry(
            code=pack.id,
            edition=pack.edition,
            detail=detail.id,
            title=detail.title,
            types=tuple(book.types_of(detail)),
            site=detail.site,
            stress=detail.stress,
            categories=tuple(dict.fromkeys(row.category for row in book.rows(detail) if row.category)),
            sketch=book.sketch_of(detail),
            ref=book.cite(detail),
            evidence=detail.evidence.level,
        )
        terms = [self.lexicon.read(text).terms for text in (detail.title, *detail.synonyms)]
        return Listed(detail, entry, frozenset().union(*terms))


@lru_cache(maxsize=8)
def index_of(catalog: Catalog) -> Index:
    return Index(catalog)
