"""Lists the rules that want checking against the standard, and records those that have been."""

import datetime
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import cast

from kb_engine.case.source import validated
from kb_engine.errors import InputError, quote, suggest
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.ledger import Ledger, Review, Verdict, add_reviews
from kb_engine.packs.model import LEVELS, BaseRule, Evidence, Level, Rule
from kb_engine.packs.rulebook import Rulebook, rows_of
from kb_engine.packs.settings import Settings
from kb_engine.results.model import Result
from kb_engine.results.record import Record


class RuleStatus(Record):
    pack: str
    rule: str
    title: str
    ref: str
    evidence: Level
    review: str | None = None
    lapsed: bool = False
    """It was checked once, and its logic has changed since."""
    disputed: bool = False


def book_of(catalog: Catalog, name: str, overlays: Sequence[str] = ()) -> Rulebook:
    """A code or library; an overlay comes on its base."""
    pack = catalog.find(name)
    if pack.kind != "overlay":
        return catalog.book(pack.key, overlays)
    if not pack.header.get("base"):
        raise InputError("an overlay must name its `base`.", place=str(pack.folder))
    return catalog.book(pack.header["base"][0], [pack.key, *overlays])


def cited_rules(book: Rulebook, pack: str) -> dict[str, BaseRule]:
    return {
        name: rule
        for name, rule in book.rules.items()
        if isinstance(rule, BaseRule) and book.origin[name].pack.key == pack
    }


def row_evidence(rule: BaseRule) -> list[Evidence]:
    """That of each row. A rule without rows counts as one."""
    return [row.evidence or rule.evidence for row in rows_of(cast(Rule, rule))] or [rule.evidence]


def weakest_level(rule: BaseRule) -> Level:
    """Of the rule and all its rows."""
    levels = [row.evidence.level for row in rows_of(cast(Rule, rule)) if row.evidence]
    return min([rule.evidence.level, *levels], key=LEVELS.index)


def _status(book: Rulebook, rule: BaseRule, level: Level, ledger: Ledger | None) -> RuleStatus:
    review = ledger.standing(book, rule.id) if ledger else None
    dispute = ledger.dispute(book, rule.id) if ledger else None
    ever_reviewed = bool(ledger and ledger.of(book, rule.id))
    return RuleStatus(
        pack=book.origin[rule.id].pack.key,
        rule=rule.id,
        title=rule.title,
        ref=book.cite(book.rules[rule.id]),
        evidence="primary" if review else level,
        review=str(review or dispute or "") or None,
        lapsed=ever_reviewed and not review and not dispute,
        disputed=bool(dispute),
    )


def pack_statuses(name: str, settings: Settings) -> list[RuleStatus]:
    book = book_of(settings.catalog, name)
    rules = cited_rules(book, settings.catalog.find(name).key).values()
    return [_status(book, rule, weakest_level(rule), settings.ledger) for rule in rules]


def result_statuses(result: Result, settings: Settings) -> list[RuleStatus]:
    """Just the rules that the result rests on, the weakest first."""
    levels: dict[tuple[str, str], Level] = {}
    disputed = {review.rule for review in settings.ledger.disputes} if settings.ledger else set()
    for step in result.trace:
        applied = step.weighs or (step.kind != "rejected" and step.rule in disputed)
        if applied and step.pack and step.rule and step.evidence:
            key = (step.pack, step.rule)
            levels[key] = min(levels.get(key, step.evidence), step.evidence, key=LEVELS.index)
    statuses = []
    for (pack, name), level in levels.items():
        book = book_of(settings.catalog, pack)
        statuses.append(_status(book, cited_rules(book, pack)[name], level, settings.ledger))
    return sorted(statuses, key=lambda status: (not status.disputed, LEVELS.index(status.evidence)))


def signed_review(book: Rulebook, rule: str, *, date: str | None = None, **said: str | None) -> Review:
    """Of the rule as it now is. `said` holds who checked it, the page, and any note and verdict."""
    entry = {"pack": book.origin[rule].pack.key, "rule": rule, "hash": book.logic_hash(rule)}
    given = {field: value for field, value in said.items() if value is not None}
    review = validated(Review, {**entry, **given, "date": date or datetime.date.today()})
    # A colleague in another time zone may be a day ahead.
    if review.date > datetime.date.today() + datetime.timedelta(days=1):
        raise InputError("lies in the future.", key="date")
    return review


def record(
    ledger: Path,
    catalog: Catalog,
    pack: str,
    names: Iterable[str],
    *,
    by: str | None,
    page: str | None,
    date: str | None = None,
    note: str | None = None,
    verdict: Verdict = "confirmed",
) -> list[Review]:
    """A review vouches for the whole rule, with all its rows."""
    book = book_of(catalog, pack)
    key = catalog.find(pack).key
    rules = cited_rules(book, key)
    reviews = []
    for name in names:
        if name not in rules:
            raise InputError(f"{key} has no cited rule {quote(name)}.{suggest(name, rules)}", key="rule")
        reviews.append(signed_review(book, name, by=by, page=page, date=date, note=note, verdict=verdict))
    add_reviews(ledger, reviews)
    return reviews
