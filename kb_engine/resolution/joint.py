"""Finds every crack site of a case's joint."""

from collections.abc import Collection
from dataclasses import dataclass, field

from kb_engine.case.binding import OVERRIDE, Case
from kb_engine.errors import InputError, quote
from kb_engine.inference import Node, Scope, Unused
from kb_engine.resolution.companions import companion_sites
from kb_engine.resolution.described import described_sites, main_site
from kb_engine.resolution.named import named_sites
from kb_engine.resolution.other_sites import other_sites, typed
from kb_engine.resolution.site import Site
from kb_engine.resolution.stated import described_main_site, stated_shear_sites, stated_sites, weaker_description


@dataclass
class Resolution:
    root: Scope
    sites: list[Site] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    """Why sites that this type of joint can have are not checked."""
    warnings: list[str] = field(default_factory=list)
    unused: list[Unused] = field(default_factory=list)
    at_most: str | None = None
    """The best category that the description allows, where a better one is stated."""


def root_scope(case: Case, loaded: Collection[str] = ()) -> Scope:
    root = Scope(case.book, case.facts)
    flags = {"category_stated": bool(case.stated and "direct" in case.stated), "detail_named": case.detail is not None}
    flags["shear_category_stated"] = bool(case.stated and "shear" in case.stated)
    flags["type_has_details"] = "type" in case.facts and bool(case.book.entries_by_type.get(case.facts["type"].text))
    flags["shear_given"] = any(name.endswith("shear") or case.book.is_shear_site(name) for name in loaded)
    root.local |= {name: root.provided(name, value, "given") for name, value in flags.items()}
    if case.stated and "shear" in case.stated:
        root.local["stated_shear_category"] = root.provided("stated_shear_category", case.stated["shear"], "given")
    return root


def resolve_joint(case: Case, loaded: Collection[str] = ()) -> Resolution:
    """`loaded` names the stresses that the case gives: `direct`, `shear`, and any sites with their own."""
    root, stated = root_scope(case, loaded), case.stated or {}
    resolution = Resolution(root)
    if "direct" in stated and "type" in case.facts:
        _stated_and_described(resolution, stated["direct"], loaded)
    elif "direct" in stated:
        resolution.sites = stated_sites(root, stated["direct"], loaded)
    elif case.detail:
        resolution.sites = named_sites(root, case.detail)
        described = typed(resolution.sites[0].base or root, case.detail)
        _add_other_sites(resolution, described, case.detail.site, loaded, "Naming a detail")
    elif "type" in case.facts or not stated:
        resolution.sites, resolution.nodes = described_sites(root)
    if "shear" in stated:
        others = [site for site in resolution.sites if site.name != "shear"]
        resolution.sites = [*others, *stated_shear_sites(root, stated["shear"], loaded, others)]
    _override(case.category_override, resolution.sites)
    for site in companion_sites(root, resolution.sites, loaded):
        _override(case.category_override, [site])
        resolution.sites.append(site)
    for site in resolution.sites:
        # A pack may move the category that the row gives, for which it may need more facts.
        with site.noting_stops():
            if site.scope:
                site.nodes = [*site.nodes, *site.scope.nodes("category", "strength")]
    return resolution


def _stated_and_described(resolution: Resolution, category: str, loaded: Collection[str]) -> None:
    root = resolution.root
    described = root.within(None, {"category_stated": root.provided("category_stated", False, "given")})
    site = described_main_site(described)
    resolution.sites = stated_sites(root, category, loaded, site.matches if site and site.stress == "direct" else ())
    resolution.warnings.append("The category is stated, so the joint's description does not classify it.")
    if site and (weaker := weaker_description(described, site, category)):
        resolution.unused.append(Unused("joint.type", weaker.reason))
        resolution.at_most = weaker.category
    _add_other_sites(resolution, described, main_site(root), loaded, "Stating a category")


def _add_other_sites(resolution: Resolution, scope: Scope, main: str | None, loaded: Collection[str], how: str) -> None:
    checked, unchecked = other_sites(scope, main, resolution.sites, loaded)
    resolution.sites += checked
    if unchecked:
        listed = ", ".join(f"{name} ({', '.join(ids[:3])})" if ids else name for name, ids in unchecked.items())
        resolution.warnings.append(
            f"{how} does not check every site. Such a joint may also crack at: {listed}. "
            "Describe the joint, or check those too."
        )


def _override(category: str | None, sites: list[Site]) -> None:
    """At each direct-stress site; at the shear sites only where there is none."""
    direct = [site for site in sites if site.stress == "direct"]
    for site in direct or sites:
        if category and site.scope:
            if category not in site.scope.book.pack.categories.get(site.stress, ()):
                raise InputError(
                    f"{quote(category)} is not a category for {site.stress} stress.", key=f"design.{OVERRIDE}"
                )
            text = f"The category is overridden by the case, as {category}."
            keys = [f"{section}.{OVERRIDE}" for section in ("design", "joint")]
            node = site.scope.provided("category", category, "overridden", uses=site.nodes, warnings=[text], keys=keys)
            site.overridden = True
            site.scope = site.scope.within(site.name, {"table_category": node, "category": node})
