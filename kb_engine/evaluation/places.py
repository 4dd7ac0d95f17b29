"""Which stresses act at one place, and how the code combines them."""

from collections.abc import Collection, Sequence

from kb_engine.inference import Node
from kb_engine.packs.model import Combination
from kb_engine.resolution import Site


def places(sites: Sequence[Site]) -> list[list[Site]]:
    """Each group starts with its host. A site whose partner the joint lacks joins each host in the plate."""
    hosts = [site for site in sites if site.acts_with is None and site.stress == "direct"]
    groups = {site.name: [site] for site in hosts}
    strays = []
    for site in sites:
        if site.acts_with is None:
            continue
        if site.acts_with in groups:
            groups[site.acts_with].append(site)
        else:
            strays.append(site)
    in_plate = [host for host in hosts if host.in_plate]
    for host in in_plate or hosts:
        groups[host.name] += strays
    together = list(groups.values()) if groups else [strays]
    return [group for group in together if len(group) > 1]


def shear_at(site: Site, loaded: Collection[str]) -> str | None:
    """The name of the case's shear that acts in the plate at a site."""
    if not site.in_plate or site.acts_with is not None:
        return None
    return next((name for name in (f"{site.name}_shear", "shear") if name in loaded), None)


def combination_at(site: Site) -> Node | None:
    """The step of the rule by which the site's stresses act together, if not by a combined check."""
    scope = site.scope
    assert scope is not None
    details = {match.entry.detail.id for match in site.matches or site.like}
    for rule in scope.book.of_kind(Combination):
        if rule.details and not details.intersection(rule.details):
            continue
        if (verdict := scope.applies(rule.applies_when)).true:
            step = Node(
                "combination",
                None,
                rule.kind,
                rule.title,
                symbol="Δσ_eq",
                uses=verdict.nodes,
                site=site.name,
                book=scope.book,
                rule=rule,
                formula=rule.formula,
            )
            return step.remark(rule)
    return None
