"""Runs a bound case: resolves the joint, builds the loads, and checks each site.

One check and a batch of a million both come through here; a batch has arrays where one check has numbers.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.curves import curve_at
from kb_engine.errors import InputError
from kb_engine.evaluation.accounting import is_accepted
from kb_engine.evaluation.checks import Checked, any_fails, apply_check, combined_checks
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.evaluation.findings import Findings, SiteCheck
from kb_engine.evaluation.limits import apply_limits, apply_notes
from kb_engine.evaluation.lives import life_at, life_together
from kb_engine.evaluation.other_readings import Reading, Stresses, other_readings
from kb_engine.evaluation.places import combination_at, places, shear_at
from kb_engine.evaluation.unlimited_life import UnlimitedLife
from kb_engine.inference import Node, Unused
from kb_engine.inference.read_file import file_step
from kb_engine.loading import Load, Loads, build_loads, given_stresses
from kb_engine.loading.build import Slopes
from kb_engine.loading.combined import combine
from kb_engine.loading.load import CurveSlopes
from kb_engine.numeric import Truth
from kb_engine.packs.model import Check
from kb_engine.resolution import Site, resolve_joint
from kb_engine.resolution.feeds import Feed, feed_of, stress_dimensions
from kb_engine.stops import Missing, NotCovered, agreed, gather

Feeds = dict[Site, Feed]


def classify(case: Case) -> Findings:
    """Categories alone. A site that only a further stress would load is listed if it costs no question."""
    found = Findings(case, resolve_joint(case))
    _without_loads(found)
    return found


def assess(case: Case, load: Callable[[Case, Slopes], Loads] = build_loads) -> Findings:
    """`load` builds the loads; a batch and a search for the limit bring their own."""
    stresses = given_stresses(case)
    found = _assess(case, load, stresses)
    if found.loads and not found.undetermined and not np.all(found.fails):
        for reading in other_readings(found, found.loads, stresses):
            if agreed(_fails(reading, found, stresses) & np.logical_not(found.fails)):
                found.remarks.append(reading.if_it_fails)
    return found


def _fails(reading: Reading, first: Findings, stresses: Stresses) -> Truth:
    given = {name: stresses.get(name, "loading") for name in reading.loads.by_name}
    found = _assess(reading.case, lambda *_: reading.loads, given)
    if (category := found.resolution.at_most) and not first.resolution.at_most:
        lowered = replace(reading.case, stated={**(reading.case.stated or {}), "direct": category})
        found = _assess(lowered, lambda *_: reading.loads, given)
    return found.fails


def _assess(case: Case, load: Callable[[Case, Slopes], Loads], stresses: Stresses) -> Findings:
    found = Findings(case, resolve_joint(case, stresses))
    if case.source.table:
        found.nodes.append(file_step(*case.source.table, "table"))
    feeds = {site: feed for site in found.resolution.sites if (feed := feed_of(site, stresses))}
    try:
        found.loads = load(case, partial(_slopes, feeds))
    except Missing as gap:
        found.missing += gap.facts or ["loading"]
    except NotCovered as stop:
        found.problems.append(str(stop))
    if found.loads is None:
        _without_loads(found)
        return found

    found.missing += [fact for it in found.loads.by_name.values() for fact in it.lacks]
    _load_sites(found, found.loads, feeds)
    groups = _groups(found)
    for item in found.sites:
        with item.site.noting_stops():
            _check_site(found, item)
    for group in groups:
        with group[-1].site.noting_stops():
            _check_group(found, group, stresses)
    for item in found.sites:
        if item.fatigue and item.utilisation:
            with item.site.noting_stops():
                item.life = life_at(item.fatigue, item.together)
                found.checks += filter(None, [item.life.spent])
    _note_unchecked_stresses(found, stresses)
    _note_crack(found)
    if found.undetermined == "needs_facts":
        # The design choices will be needed whatever the answers are, so they are asked in the same round.
        later = found.resolution.root.facts_behind(["partial_factor"])
        found.missing += [name for name in later if (fact := case.book.facts.get(name)) and fact.section == "design"]
    return found


def _without_loads(found: Findings) -> None:
    for site in found.resolution.sites:
        if not site.optional or (site.status == "resolved" and (site.asserted or not found.case.detail)):
            found.sites.append(SiteCheck(site))
            for apply in (apply_limits, apply_notes):
                with site.noting_stops():
                    apply(found.nodes, site.scope or found.resolution.root)


def _slopes(feeds: Feeds, stress: str) -> dict[str, CurveSlopes]:
    """A model's equivalent range depends on the slopes of the curves that it meets."""
    slopes = {}
    for site, feed in feeds.items():
        is_reached = feed.name == stress or _is_worked_in(site, stress)
        if is_reached and site.scope and site.status == "resolved":
            scope = site.scope.within(site.name, {"loading_form": site.scope.provided("loading_form", "equivalent")})
            # The check itself reports what is lacking or not covered.
            with suppress(Missing, NotCovered):
                curve = curve_at(scope, scope.node("strength"))[0]
                slopes[site.name] = CurveSlopes(curve.slope, curve.segments[-1][0])
    return slopes


def _is_worked_in(site: Site, stress: str) -> bool:
    with suppress(Missing, NotCovered):
        step = combination_at(site) if site.scope and shear_at(site, [stress]) else None
        return step is not None and step.formula is not None
    return False


def _load_sites(found: Findings, loads: Loads, feeds: Feeds) -> None:
    for site in found.resolution.sites:
        feed = feeds.get(site)
        if feed is None and site.optional:
            if site.matches and (site.asserted or not found.case.detail):
                found.nodes.append(_unloaded(site))
            continue
        item = SiteCheck(site, [feed.name] if feed else [])
        found.sites.append(item)
        if feed and site.scope and site.status == "resolved":
            with site.noting_stops():
                load = _load_at(item, loads)
                if load.from_bending and site.stress == "shear" and site.stress_from is None:
                    cause = "a moment gives no shear stress. Give a line of shear force, under loading.shear."
                    raise InputError(cause, key="loading")
                item.fatigue = (UnlimitedLife if load.limit_only else Fatigue)(site.scope, load, feed.transfer)
        if feed and feed.name == site.name:
            reason = f"The stress at the site '{site.name}' is given, not derived."
            found.remarks += [Unused(found.key_of(name), reason, blocks=False) for name in stress_dimensions(site)]


def _unloaded(site: Site) -> Node:
    text = f"No stress acts at the site '{site.name}'; give one to check it."
    if site.stress == "shear":
        text = "No shear acts; give loading.shear to check it."
    return Node("unloaded", None, "assumed", "Unloaded site", site=site.name, assumptions=[text], working=text)


def _load_at(item: SiteCheck, loads: Loads) -> Load:
    """The site's own, with the shear at its place worked in where the code takes the two as one stress."""
    direct, name = loads.by_name[item.stresses[0]], shear_at(item.site, loads.by_name)
    if name is None or name == item.stresses[0]:
        return direct
    step = item.combination = combination_at(item.site)
    if step is None or step.formula is None:
        return direct
    shear = loads.by_name[name]
    item.stresses.append(name)
    step.uses = (*step.uses, direct.node, shear.node)
    return combine(direct, shear, step.formula, step)


def _groups(found: Findings) -> list[list[SiteCheck]]:
    """The loaded sites at each place, less any shear that the host's own stress takes in."""
    items = {item.site: item for item in found.sites}
    groups = []
    for sites in places(list(items)):
        host, *others = (items[site] for site in sites)
        others = [item for item in others if item.stresses[:1] != host.stresses[1:]]
        group = [item for item in (host, *others) if item.fatigue]
        for item in group:
            assert item.fatigue is not None
            item.fatigue.beside += [other.fatigue for other in group if other is not item and other.fatigue]
        if len(group) > 1:
            groups.append(group)
    return groups


def _check_site(found: Findings, item: SiteCheck) -> None:
    site = item.site
    scope = site.scope or found.resolution.root
    checks: list[Checked] = []

    def check(rule: Check) -> None:
        if item.fatigue and item.fatigue.takes(rule) and (verdict := scope.applies(rule.applies_when)).true:
            checks.append(apply_check(scope, rule, verdict.nodes))

    def utilisation() -> None:
        item.utilisation = scope.node("utilisation")

    def ask_for_stress() -> None:
        if site.status == "resolved":
            raise Missing([f"loading.sites.{site.stress_of or site.name}"])

    limits = partial(apply_limits, found.nodes, scope)
    if item.fatigue is None:
        gather(limits, ask_for_stress)
        return
    # A limit that is still to be asked may void a pass, but the checks go on, as they may fail already.
    try:
        gather(limits, utilisation, *(partial(check, rule) for rule in scope.book.of_kind(Check) if rule.term is None))
    except NotCovered:
        item.utilisation = None
        raise
    except Missing:
        found.checks += checks
        raise
    assert item.utilisation is not None
    # Whatever checks a pack lists, a site never passes with a utilisation over 1.
    overall = Checked(item.utilisation, 1.0)
    if not checks or item.fatigue.given.limit_only or np.any(overall.fails & np.logical_not(any_fails(checks))):
        checks.append(overall)
    found.checks += checks
    apply_notes(found.nodes, scope)


def _check_group(found: Findings, group: list[SiteCheck], stresses: Stresses) -> None:
    done = [item for item in group if item.utilisation is not None]
    done[1:] = _each_stress_once(done[1:])
    if len(done) < 2:
        return
    host = done[0]
    waiver = host.combination or combination_at(host.site)
    if waiver and waiver.formula is None:
        found.nodes.append(waiver)
        return
    checks = combined_checks([item.site.scope for item in done if item.site.scope])
    found.checks += checks
    if not checks:
        reason = f"No rule of {found.case.book.pack.document} combines it with the stress at the same place."
        found.remarks += [Unused(stresses[item.stresses[0]], reason) for item in done[1:]]
        return
    together = life_together([item.fatigue for item in done if item.fatigue], checks)
    for item in done:
        item.together = together


def _each_stress_once(items: list[SiteCheck]) -> list[SiteCheck]:
    """One stress may be checked on two categories. The worse of them counts in the sum."""
    worst: dict[str, SiteCheck] = {}
    for item in items:
        other = worst.setdefault(item.stresses[0], item)
        if item.utilisation and other.utilisation and agreed(item.utilisation.number > other.utilisation.number):
            worst[item.stresses[0]] = item
    return list(worst.values())


def _note_unchecked_stresses(found: Findings, stresses: Stresses) -> None:
    waiting = any(item.site.status != "resolved" and not item.site.scope for item in found.sites)
    if found.sites and (waiting or found.undetermined == "not_covered"):
        return
    checked = {name for item in found.sites for name in item.stresses}
    kinds = {item.site.stress for item in found.sites}
    for name, key in stresses.items():
        if name in checked:
            continue
        if lender := next((item.site.stress_of for item in found.sites if item.site.name == name), None):
            reason = f"This code checks the site '{name}' on the stress at '{lender}', and on none of its own."
        elif name not in ("direct", "shear"):
            reason = f"This joint's sites are: {', '.join(item.site.name for item in found.sites) or 'none'}."
            if found.case.stated and "type" not in found.case.facts:
                reason = "The stated category is not that site's. Give the joint's type, or check the site apart."
        elif name in kinds:
            reason = f"Each site under {name} stress has a stress of its own."
        else:
            reason = f"No site of this joint takes a {name} stress."
            if not is_accepted(found.case, key):
                found.missing.append("category" if name == "direct" else "shear_category")
        found.remarks.append(Unused(key, reason))


def _note_crack(found: Findings) -> None:
    crack = found.case.source.data.get("crack", {})
    if "depth" in crack:
        found.problems.append(
            "The case describes a crack, and a detail category holds only for a sound joint. Use `crack`."
        )
    elif crack:
        found.warnings.append("The case's crack section is not assessed here; `crack` does that.")
    found.remarks += [Unused(f"crack.{name}", "`crack` assesses it.", blocks=False) for name in crack]
