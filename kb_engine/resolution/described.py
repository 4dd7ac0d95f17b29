"""The crack sites of a joint that is described by its type and facts."""

from kb_engine.inference import Node, Scope, Verdict
from kb_engine.resolution.matching import match_site
from kb_engine.resolution.site import Site, every_row
from kb_engine.stops import Missing, NotCovered


def described_sites(root: Scope) -> tuple[list[Site], list[Node]]:
    """The sites, and a step for each that this type of joint can have and this one lacks."""
    book = root.book
    if not book.entries:
        return [Site("joint", "needs_facts", missing=["category"])], []
    if "type" not in root.facts:
        rows = [match for entry in book.entries for match in every_row(entry)]
        return [Site("joint", "needs_facts", matches=rows, missing=["type"])], []
    kind = root.facts["type"].text
    if not book.entries_by_type.get(kind):
        problem = f"{book.pack.document} has no details for the joint type {kind}."
        return [Site("joint", "not_covered", problem=problem)], []
    sites, absent = [], []
    for name in site_names(root):
        if site := described_site(root, name):
            sites.append(site)
        elif name in book.required_sites(kind):
            needed = root.test(book.required_sites(kind)[name])
            absent.append(
                Node(
                    "rejected",
                    None,
                    "rejected",
                    f"Crack site '{name}'",
                    name=f"rejected[{name}]",
                    uses=needed.nodes,
                    working=needed.why_not,
                    weighs=False,
                )
            )
    return sites, absent


def main_site(root: Scope) -> str | None:
    """The first site of the type of joint that the case gives."""
    return next(iter(root.book.required_sites(root.facts["type"].text)), None)


def site_names(scope: Scope) -> list[str]:
    """Those that the vocabulary requires of the scope's type of joint, and any others that the code has details for."""
    kind = scope.node("type").text
    entries = scope.book.entries_by_type.get(kind, ())
    return list(dict.fromkeys([*scope.book.required_sites(kind), *(entry.part.site for entry in entries)]))


def described_site(scope: Scope, name: str, *, exists: bool = False) -> Site | None:
    """None where the joint has no such site."""
    kind = scope.node("type").text
    required = scope.book.required_sites(kind)
    entries = (entry for entry in scope.book.entries_by_type.get(kind, ()) if entry.part.site == name)
    try:
        needed = scope.test(required[name]) if name in required else Verdict([])
        return match_site(scope, name, entries, needed, exists=exists)
    except Missing as gap:
        return Site(name, "needs_facts", missing=gap.facts)
    except NotCovered as stop:
        return Site(name, "not_covered", problem=str(stop))
