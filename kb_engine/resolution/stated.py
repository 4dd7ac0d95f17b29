"""A category that the user states."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from kb_engine.inference import Scope
from kb_engine.packs.model import Companion, Scalar, Stress
from kb_engine.packs.rulebook import Rulebook
from kb_engine.resolution.candidates import categories_of
from kb_engine.resolution.described import described_site, main_site, site_names
from kb_engine.resolution.site import Match, Site, every_row, site_scope
from kb_engine.stops import single

KEYS: dict[Stress, tuple[str, ...]] = {
    "direct": ("joint.category",),
    # A category that the code has only for shear may be given as `category`.
    "shear": ("joint.shear_category", "joint.category"),
}


class Weaker(NamedTuple):
    reason: str
    category: str | None
    """The best that the description allows."""


def stated_site(root: Scope, name: str, stress: Stress, category: str, like: Sequence[Match] = ()) -> Site:
    """`like` are the details that the joint's description allows."""
    book = root.book
    base = root.within(None, {"category_stated": root.provided("category_stated", True, "given", site=name)})
    keys = KEYS[stress][:1] if root.node("category_stated").value else KEYS[stress]
    node = base.provided("table_category", category, "given", site=name, working="stated in the case", keys=keys)
    sets = {fact: value for fact, value in book.pack.detail_sets.items() if book.facts[fact].section == "detail"}
    scope = site_scope(base, name, stress, node, sets | _agreed_on(book, like))
    return Site(name, "resolved", stress, scope=scope, nodes=[node], asserted=True, base=base, like=like)


def _agreed_on(book: Rulebook, like: Sequence[Match]) -> dict[str, Scalar]:
    """What the details set alike."""
    each = [match.entry.sets | (match.row.sets if match.row else {}) for match in like]
    first = each[0] if each else {}
    return {
        fact: value
        for fact, value in first.items()
        if book.facts[fact].follows_description and all(other.get(fact) == value for other in each)
    }


def described_main_site(described: Scope) -> Site | None:
    """The site that a stated category stands for, as the joint's description gives it.

    For a joint outside the tables, the weakest row of the nearest details stands in, so that it is never the better.
    """
    site = described_site(described, next(iter(site_names(described)), ""))
    if site and site.status == "not_covered":
        site.matches = _weakest_near(described, site)
    return site if site and site.matches else None


def _weakest_near(described: Scope, site: Site) -> list[Match]:
    entries = described.book.entries_by_type.get(described.node("type").text, ())
    misses = {it: len(described.test(*it.applies_when).nearest_miss) for it in entries if it.part.site == site.name}
    series = described.book.pack.categories.get(site.stress, ())
    ranks = {
        match: series.index(match.row.category)
        for entry, missed in misses.items()
        for match in every_row(entry)
        if missed == min(misses.values()) and match.row and match.row.category in series
    }
    return [min(ranks, key=lambda match: ranks[match])] if ranks else []


def stated_sites(root: Scope, category: str, loaded: Collection[str], like: Sequence[Match] = ()) -> list[Site]:
    """The category is that of one site. Another site's stress takes it only where the code gives that site no less."""
    book = root.book
    companions = {rule.site for rule in book.of_kind(Companion)}
    own = [name for name in loaded if name not in ("direct", "shear", *companions) and not name.endswith("_shear")]
    alone = own[0] if len(own) == 1 and "direct" not in loaded else None
    mains = [next(iter(joint.sites), "") for joint in book.joint_types.values()]
    if "type" in root.facts:
        main = main_site(root)
    elif alone in mains:
        main = alone
    else:
        main = mains[0]
    names = [name for name in own if name == main or _may_take(book, name, "direct", category, alone=name == alone)]
    if "direct" in loaded or not own:
        names.insert(0, "stated")
    return [stated_site(root, name, "direct", category, like if name in ("stated", main) else ()) for name in names]


def stated_shear_sites(root: Scope, category: str, loaded: Collection[str], others: Sequence[Site]) -> list[Site]:
    taken = {site.name for site in others}
    own = [name for name in loaded if name.endswith("_shear") and name not in taken]
    names = [name for name in own if _may_take(root.book, name, "shear", category, alone=True)]
    if "shear" in loaded or not own:
        names.insert(0, "shear")
    sites = [stated_site(root, name, "shear", category) for name in names]
    for site in sites:
        site.acts_with = site.name.removesuffix("_shear")
        site.asserted = not others and site is sites[0]
    return sites


def _may_take(book: Rulebook, site: str, stress: Stress, category: str, *, alone: bool) -> bool:
    """The only site that is loaded may have the best category that the code knows for it, and another the lowest."""
    series = book.pack.categories[stress]
    entries = [entry for entry in book.entries if entry.part.site == site]
    rows = [row for entry in entries if entry.part.stress == stress for row in entry.rows]
    ranks = [series.index(row.category) for row in rows if row.category in series]
    if not ranks:
        return alone and not entries
    return series.index(category) <= (max(ranks) if alone else min(ranks))


def weaker_description(described: Scope, site: Site, category: str) -> Weaker | None:
    """Where the joint as described has a lower category than the stated one, whatever is still unknown of it."""
    book, name = described.book, site.name
    if site.stress == "shear":
        return Weaker("Such a joint is checked in shear, on another curve. Leave the category out.", None)
    stated = stated_site(described, name, "direct", category).scope
    strength = stated.known("strength") if stated else None
    possible = [(candidate, match) for match in site.matches for candidate in categories_of(site, match, described)]
    known = [candidate.strength for candidate, _ in possible if candidate.strength is not None]
    if strength is None or not possible or len(known) < len(possible):
        return None
    strengths = [single(each) for each in known]
    if max(strengths) >= single(strength.number):
        return None
    best, match = possible[strengths.index(max(strengths))]
    cited = book.cite(match.entry.detail)
    reason = f"As described, the joint has at most category {best.category} ({cited}), not {category}."
    if site.status == "not_covered":
        reason = f"No detail covers the joint as described, and the nearest go down to {best.category} ({cited})."
    return Weaker(reason, best.category)
