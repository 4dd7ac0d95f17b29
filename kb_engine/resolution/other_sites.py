"""The further crack sites of a joint whose detail is named, or whose category is stated."""

from collections.abc import Collection, Sequence

from kb_engine.inference import Node, Scope
from kb_engine.packs.model import Detail
from kb_engine.resolution.described import described_site, site_names
from kb_engine.resolution.feeds import feed_of
from kb_engine.resolution.site import Site


def typed(scope: Scope, detail: Detail) -> Scope:
    """With the type of joint that the detail is first drawn for, unless the type is known."""
    if scope.known("type"):
        return scope
    kind = next(iter(scope.book.types_of(detail)), "other")
    return scope.within(None, {"type": Node("type", kind, "asserted", working=f"as detail {detail.id} describes")})


def other_sites(
    scope: Scope, main: str | None, present: Sequence[Site], loaded: Collection[str]
) -> tuple[list[Site], dict[str, list[str]]]:
    """Those that the case loads, each on its own category; and the others, with their details."""
    taken = {site.name for site in present}
    names = [name for name in site_names(scope) if name != main]
    found = [site for name in names if name not in taken and (site := described_site(scope, name, exists=True))]
    checked = [site for site in found if site.name in loaded and site.name != "shear"]
    checked += [site for site in found if site not in checked and _follows_from_facts(site, loaded)]
    if checked:
        # One of these may take the case's shear, which must then reach the plate as well.
        checked += [site for site in found if site not in checked and site.optional and feed_of(site, loaded)]
    reached = {site.name for site in (*present, *checked) if feed_of(site, loaded)}
    unchecked = {}
    for name in names:
        if name not in reached and (details := _details_at(scope, name)) is not None:
            unchecked[name] = details
    return checked, unchecked


def _follows_from_facts(site: Site, loaded: Collection[str]) -> bool:
    """Its stress is a multiple of one that is given, and the case has the dimensions for it."""
    if site.scope is None or site.optional:
        return False
    if site.stress_of:
        return True
    site.if_derivable = any(isinstance(factor, str) for factor in (site.stress_from or {}).values())
    return site.if_derivable and feed_of(site, loaded) is not None


def _details_at(scope: Scope, site: str) -> list[str] | None:
    """None where the joint cannot have the site, or only under a further stress."""
    kind = scope.node("type").text
    entries = [entry for entry in scope.book.entries_by_type.get(kind, ()) if entry.part.site == site]
    details = [it.detail.id for it in entries if not it.part.optional and not scope.test(*it.applies_when).false]
    required = scope.book.required_sites(kind)
    if details or (site in required and not scope.test(required[site]).false):
        return details
    return None
