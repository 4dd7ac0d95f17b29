"""Finds every crack site of a case's joint."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from kb_engine.case.binding import OVERRIDE, Case
from kb_engine.errors import InputError, quote
from kb_engine.inference import Node, Scope, Verdict
from kb_engine.packs.model import Companion, Stress
from kb_engine.packs.rulebook import Entry
from kb_engine.packs.unknowns import explore, telling_names
from kb_engine.resolution.matching import Tested, effects, match_site, settle
from kb_engine.resolution.named import named_site
from kb_engine.resolution.site import Match, Site, site_scope
from kb_engine.stops import Missing, NotCovered, single


@dataclass
class Resolution:
    root: Scope
    sites: list[Site] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    absent: set[str] = field(default_factory=set)
    """Sites that this type of joint can have, but that this one lacks or that the user left out by naming a detail."""


def root_scope(case: Case) -> Scope:
    root = Scope(case.book, case.facts)
    flags = {"category_stated": bool(case.stated and "direct" in case.stated), "detail_named": case.detail is not None}
    root.local |= {name: root.provided(name, value, "given") for name, value in flags.items()}
    return root


def resolve_joint(case: Case, loaded: Collection[str] = ()) -> Resolution:
    """`loaded` names the stresses that the case gives: `direct`, `shear`, and any sites with their own."""
    resolution = Resolution(root_scope(case))
    stated = case.stated or {}
    if "direct" in stated:
        own = [name for name in loaded if name not in ("direct", "shear") and not name.endswith("_shear")]
        companions = {rule.site for rule in case.book.of_kind(Companion)}
        names = [name for name in own if name not in companions]
        for name in names if names and "direct" not in loaded else ["stated", *names]:
            resolution.sites.append(_stated(resolution.root, name, "direct", stated["direct"]))
        if "type" in case.facts:
            resolution.warnings.append("The category is stated, so the joint's description does not classify it.")
    elif case.detail:
        _name(case, resolution)
    elif "type" in case.facts or not stated:
        resolution.sites += _described(resolution)
    if "shear" in stated:
        taken = {site.name for site in resolution.sites}
        own = [name for name in loaded if name.endswith("_shear") and name not in taken]
        resolution.sites = [site for site in resolution.sites if site.name != "shear"]
        for name in own if own and "shear" not in loaded else ["shear", *own]:
            site = _stated(resolution.root, name, "shear", stated["shear"])
            site.acts_with, site.asserted = name.removesuffix("_shear"), not resolution.sites
            resolution.sites.append(site)
    _override(case.category_override, resolution.sites)
    for site in list(_companions(resolution, loaded)):
        _override(case.category_override, [site])
        resolution.sites.append(site)
    for site in resolution.sites:
        # A pack may move the category that the row gives, for which it may need more facts.
        with site.noting_stops():
            if site.scope:
                site.nodes = [*site.nodes, *site.scope.nodes("category", "strength")]
    return resolution


def _override(category: str | None, sites: list[Site]) -> None:
    """At each direct-stress site; at the shear sites only where there is none."""
    for site in [site for site in sites if site.stress == "direct"] or sites:
        if category and site.scope:
            if category not in site.scope.book.pack.categories.get(site.stress, ()):
                raise InputError(
                    f"{quote(category)} is not a category for {site.stress} stress.", key=f"design.{OVERRIDE}"
                )
            text = f"The category is overridden by the case, as {category}."
            node = site.scope.provided("category", category, "overridden", uses=site.nodes, warnings=[text])
            site.overridden = True
            site.scope = site.scope.within(site.name, {"table_category": node, "category": node})


def _stated(root: Scope, name: str, stress: Stress, category: str) -> Site:
    base = root.within(None, {"category_stated": root.provided("category_stated", True, "given", site=name)})
    node = base.provided("table_category", category, "given", site=name, working="stated in the case")
    sets = {
        fact: value for fact, value in root.book.pack.detail_sets.items() if root.book.facts[fact].section == "detail"
    }
    scope = site_scope(base, name, stress, node, sets)
    return Site(name, "resolved", stress, scope=scope, nodes=[node], asserted=True, base=base)


def _described(resolution: Resolution) -> Iterator[Site]:
    root, book = resolution.root, resolution.root.book
    if "type" not in root.facts:
        every_row = [match for entry in book.entries for match in _rows(entry)]
        yield Site("joint", "needs_facts", matches=every_row, missing=["type"])
        return
    kind = root.facts["type"].value
    if not book.entries_by_type.get(kind):
        yield Site("joint", "not_covered", problem=f"{book.pack.document} has no details for the joint type {kind}.")
        return
    required, entries = book.joint_types[kind].sites, book.entries_by_type[kind]
    for name in dict.fromkeys([*required, *(entry.part.site for entry in entries)]):
        try:
            needed = root.test(required[name]) if name in required else Verdict([])
            site = match_site(root, name, (entry for entry in entries if entry.part.site == name), needed)
        except Missing as gap:
            site = Site(name, "needs_facts", missing=gap.facts)
        except NotCovered as stop:
            site = Site(name, "not_covered", problem=str(stop))
        if site is None:
            resolution.absent.add(name)
        else:
            yield site


def _name(case: Case, resolution: Resolution) -> None:
    book = case.book
    for entry in (entry for entry in book.entries if entry.detail is case.detail):
        try:
            site = named_site(resolution.root, entry)
        except Missing as gap:
            site = Site(entry.part.site, "needs_facts", missing=gap.facts, matches=_rows(entry), base=resolution.root)
        except NotCovered as stop:
            site = Site(entry.part.site, "not_covered", problem=str(stop))
        site.optional = entry.part is not entry.detail
        site.asserted = not site.optional or entry.part.acts_with == entry.detail.site
        site.if_derivable = not site.asserted
        resolution.sites.append(site)
    siblings = _siblings(case, resolution.sites[0].base or resolution.root)
    resolution.absent |= set(siblings)
    if siblings:
        listed = ", ".join(f"{name} ({', '.join(ids[:3])})" if ids else name for name, ids in siblings.items())
        resolution.warnings.append(
            f"Naming a detail does not check every site. Such a joint may also crack at: {listed}. "
            "Describe the joint, or check those too."
        )


def _siblings(case: Case, scope: Scope) -> dict[str, list[str]]:
    """The other sites that a joint with the named detail may have, and their details."""
    book, detail = case.book, case.detail
    assert detail is not None
    siblings: dict[str, list[str]] = {}
    for kind in [case.facts["type"].value] if "type" in case.facts else book.types_of(detail)[:1]:
        typed = scope.within(None, {"type": Node("type", kind, "asserted")})
        required = book.joint_types[kind].sites if kind in book.joint_types else {}
        siblings |= {name: [] for name, condition in required.items() if not typed.test(condition).false}
        for entry in book.entries_by_type.get(kind, ()):
            if not entry.part.optional and not typed.test(*entry.applies_when).false:
                siblings.setdefault(entry.part.site, []).append(entry.detail.id)
    siblings.pop(detail.site, None)
    return siblings


def _rows(entry: Entry) -> list[Match]:
    return [match for number in range(1, len(entry.rows) + 1) if (match := Match(entry, number)).covered]


def _companions(resolution: Resolution, loaded: Collection[str]) -> Iterator[Site]:
    """Further stresses at the weakest site that the case's own stress loads."""
    root = resolution.root
    taken = {site.name for site in resolution.sites}
    rules = [rule for rule in root.book.of_kind(Companion) if rule.site in loaded and rule.site not in taken]
    rules = [rule for rule in rules if root.test(rule.applies_when).true]
    hosts = [
        site for site in resolution.sites if site.stress == "direct" and (site.asserted or site.stress_from is None)
    ]
    if not rules or not hosts:
        return
    strengths = {site: node.value for site in hosts if site.scope and (node := site.scope.known("strength"))}
    if len(strengths) < len(hosts):
        # The open questions are the host's; these sites only wait for it.
        yield from (Site(rule.site, "needs_facts", rule.stress) for rule in rules)
        return
    host = hosts[0] if len(hosts) == 1 else min(hosts, key=lambda site: single(strengths[site]))
    for rule in rules:
        site = _companion(host, rule)
        site.name, site.stress, site.stress_from, site.asserted = rule.site, rule.stress, None, False
        # It acts with every host, since the weakest need not be the most stressed.
        site.acts_with = rule.site
        yield site


def _companion(host: Site, rule: Companion) -> Site:
    assert host.base is not None and host.scope is not None
    step = Node("companion", rule.site, rule.kind, rule.title, site=rule.site, book=host.base.book, rule=rule).remark(
        rule
    )
    sets = {
        name: host.base.provided(name, value, "asserted", site=rule.site, uses=[step])
        for name, value in rule.sets.items()
    }
    base = host.base.within(None, sets)
    if host.matches:
        entry = host.matches[0].entry
        tested = Tested(entry, Verdict([{}]), Verdict([{}]), tuple(base.test(row.when) for row in entry.rows))
        cells = explore([row.open for row in tested.rows], base.book.fact, lambda holds: (tested.match(holds),))
        site = settle(base, rule.site, [tested], [cell.outcome for cell in cells], telling_names(cells, effects))
    else:
        site = _stated(base, rule.site, rule.stress, host.scope.node("table_category").value)
    if site.scope:
        site.scope.local["stress"] = site.scope.provided("stress", rule.stress, "asserted", uses=[step])
    return site
