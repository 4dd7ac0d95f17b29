"""Further stresses that a code checks on the same detail."""

from collections.abc import Collection, Sequence

from kb_engine.inference import Node, Scope, Verdict
from kb_engine.packs.model import Companion
from kb_engine.packs.unknowns import explore, telling_names
from kb_engine.resolution.matching import Tested, effects, settle
from kb_engine.resolution.site import Site
from kb_engine.resolution.stated import stated_site
from kb_engine.stops import single


def companion_sites(root: Scope, sites: Sequence[Site], loaded: Collection[str]) -> list[Site]:
    """At the weakest site that the case's own stress loads."""
    taken = {site.name for site in sites}
    rules = [rule for rule in root.book.of_kind(Companion) if rule.site in loaded and rule.site not in taken]
    rules = [rule for rule in rules if root.test(rule.applies_when).true]
    hosts = [site for site in sites if site.in_plate]
    if not rules or not hosts:
        return []
    strengths = {site: node.number for site in hosts if site.scope and (node := site.scope.known("strength"))}
    if len(strengths) < len(hosts):
        # The open questions are the host's; these sites only wait for it.
        return [Site(rule.site, "needs_facts", rule.stress) for rule in rules]
    host = hosts[0] if len(hosts) == 1 else min(hosts, key=lambda site: single(strengths[site]))
    return [_companion(host, rule) for rule in rules]


def _companion(host: Site, rule: Companion) -> Site:
    assert host.base is not None and host.scope is not None
    step = Node("companion", rule.site, rule.kind, rule.title, site=rule.site, book=host.base.book, rule=rule)
    step.remark(rule)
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
        site = stated_site(base, rule.site, rule.stress, host.scope.node("table_category").text)
    if site.scope:
        site.scope.local["stress"] = site.scope.provided("stress", rule.stress, "asserted", uses=[step])
    site.name, site.stress, site.stress_from, site.asserted = rule.site, rule.stress, None, False
    # It acts with every host, since the weakest need not be the most stressed.
    site.acts_with = rule.site
    return site
