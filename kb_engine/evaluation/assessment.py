"""Runs a case: resolves the joint, loads each site, and applies the code's limits and checks.

One check and a batch of a million both come through here; a batch has arrays where one check has numbers.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any, Literal

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.evaluation.limits import apply_limits, apply_notes
from kb_engine.inference import Node, Scope
from kb_engine.inference.node import in_order
from kb_engine.loading import Loads, build_loads
from kb_engine.packs.model import Check
from kb_engine.resolution import Resolution, Site, resolve_joint
from kb_engine.resolution.stresses import feed_of
from kb_engine.stops import Missing, NotCovered, gather
from kb_engine.text import show

TOLERANCE = 1e-9
"""A check that is over its limit by less than this, relatively, is at its limit."""

Open = Literal["not_covered", "needs_facts", "ambiguous"]


@dataclass(frozen=True)
class Checked:
    node: Node
    limit: Any

    @property
    def fails(self) -> Any:
        # Written so that NaN fails.
        return np.logical_not(self.node.value <= self.limit + TOLERANCE * abs(self.limit))


@dataclass(eq=False)
class SiteCheck:
    site: Site
    fatigue: Fatigue | None = None
    utilisation: Node | None = None

    @property
    def damage(self) -> Node | None:
        done = self.utilisation and self.fatigue and not self.fatigue.uses_print
        return self.fatigue.scope.node("damage") if done and self.fatigue else None


@dataclass
class Assessment:
    case: Case
    resolution: Resolution
    loads: Loads | None = None
    sites: list[SiteCheck] = field(default_factory=list)
    checks: list[Checked] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    """Limits, notes and assumptions that no check reads."""
    missing: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Why the joint is not covered."""
    warnings: list[str] = field(default_factory=list)

    @property
    def fails(self) -> Any:
        return reduce(np.logical_or, (check.fails for check in self.checks), np.False_)

    @property
    def undetermined(self) -> Open | None:
        """What stands in the way of a pass, if anything."""
        statuses = {item.site.status for item in self.sites}
        if self.problems or "not_covered" in statuses or not self.sites:
            return "not_covered"
        if self.missing or "needs_facts" in statuses:
            return "needs_facts"
        return "ambiguous" if "ambiguous" in statuses else None

    @property
    def open_facts(self) -> list[str]:
        """What to ask for: first of each open site, then of the case."""
        sites = (item.site for item in self.sites if item.site.status != "resolved")
        return [*(fact for site in sites for fact in site.missing), *self.missing]

    @property
    def outcome(self) -> str:
        return "fail" if self.fails else self.undetermined or ("pass" if self.loads else "resolved")


def classify(case: Case) -> Assessment:
    """Categories alone. A site that only a further stress would load is listed if it costs no question."""
    result = Assessment(case, resolve_joint(case))
    for site in result.resolution.sites:
        if not site.optional or (site.status == "resolved" and (site.asserted or not case.detail)):
            result.sites.append(SiteCheck(site))
            scope = site.scope or result.resolution.root
            for apply in (apply_limits, apply_notes):
                with site.noting_stops():
                    apply(result.nodes, scope)
    return result


def without_loads(case: Case, stop: Missing | NotCovered) -> Assessment:
    """What is known of a case whose loading could not be built."""
    result = classify(case)
    if isinstance(stop, Missing):
        result.missing += stop.facts or ["loading"]
    else:
        result.problems.append(str(stop))
    return result


def assess(case: Case, loads: Loads | None = None) -> Assessment:
    try:
        loads = loads or build_loads(case)
    except (Missing, NotCovered) as stop:
        return without_loads(case, stop)
    result = Assessment(case, resolve_joint(case, list(loads.by_name)), loads)
    used = set()
    for site in result.resolution.sites:
        feed = feed_of(site, loads.by_name)
        if feed is None and site.optional:
            if site.matches and (site.asserted or not case.detail):
                text = f"No stress acts at the site '{site.name}'; give one to check it."
                text = "No shear acts; give loading.shear to check it." if site.stress == "shear" else text
                result.nodes.append(
                    Node("unloaded", None, "assumed", "Unloaded site", site=site.name, assumptions=[text], working=text)
                )
            continue
        item = SiteCheck(site)
        result.sites.append(item)
        used |= {feed.name} if feed else set()
        if feed and site.scope and site.status == "resolved":
            item.fatigue = Fatigue(site.scope, loads.by_name[feed.name], feed.transfer)
        with site.noting_stops():
            _check_site(result, item)
    for group in _acting_together(result.sites):
        with group[-1].site.noting_stops():
            _check_group(result, group)
    _flag_unused(result, [name for name in loads.by_name if name not in used])
    _flag_unread_factors(result)
    _flag_crack(result)
    if result.undetermined == "needs_facts":
        # The design choices will be needed whatever the answers are, so they are asked in the same round.
        later = result.resolution.root.facts_behind(["partial_factor"])
        result.missing += [
            name for name in later if name in case.book.facts and case.book.facts[name].section == "design"
        ]
    return result


def _check_site(result: Assessment, item: SiteCheck) -> None:
    site = item.site
    scope = site.scope or result.resolution.root

    def check(rule: Check) -> None:
        if (verdict := scope.applies(rule.applies_when)).true:
            found.append(_check(scope, rule, list(verdict.nodes)))

    def utilisation() -> None:
        item.utilisation = scope.node("utilisation")

    def ask_for_stress() -> None:
        if site.status == "resolved":
            raise Missing([f"loading.sites.{site.name}"])

    found: list[Checked] = []
    if item.fatigue is None:
        gather(partial(apply_limits, result.nodes, scope), ask_for_stress)
        return
    rules = [rule for rule in scope.book.of_kind(Check) if rule.term is None]
    # A limit that is still to be asked may void a pass, but the checks go on, as they may fail already.
    try:
        gather(partial(apply_limits, result.nodes, scope), utilisation, *(partial(check, rule) for rule in rules))
    except NotCovered:
        item.utilisation = None
        raise
    except Missing:
        result.checks += found
        raise
    assert item.utilisation is not None
    # Whatever checks a pack lists, a site never passes with a utilisation over 1.
    overall = Checked(item.utilisation, 1.0)
    uncaught = overall.fails & ~reduce(np.logical_or, (checked.fails for checked in found), np.False_)
    result.checks += [*found, overall] if not found or np.any(uncaught) else found
    apply_notes(result.nodes, scope)


def _check(scope: Scope, rule: Check, read: list[Node]) -> Checked:
    (value, inputs), (limit, limit_inputs) = gather(
        partial(scope.compute, rule.value, rule), partial(scope.compute, rule.limit, rule)
    )
    if any(part is None or isinstance(part, str | list) for part in (value, limit)):
        raise NotCovered(f"{scope.book.cite(rule)}: a check's value and limit must be numbers.")
    if isinstance(rule.limit, str):
        read.append(
            Node(
                "limit",
                limit,
                "computed",
                f"Limit: {rule.title}",
                "limit",
                rule.unit,
                name=f"{rule.id}.limit",
                formula=rule.limit,
                inputs=limit_inputs,
                ref=scope.book.cite(rule),
            )
        )
    node = Node(
        rule.gives,
        value,
        rule.kind,
        rule.title,
        rule.symbol,
        rule.unit,
        read,
        scope.site,
        rule.id,
        scope.book,
        rule,
        formula=rule.value,
        inputs=inputs,
    )
    checked = Checked(node.remark(rule), limit)
    node.working = lambda: f"{'>' if checked.fails else '≤'} {show(limit)}: {'fails' if checked.fails else 'passes'}"
    return checked


def _acting_together(items: list[SiteCheck]) -> Iterator[list[SiteCheck]]:
    """Groups of sites at one place. One whose partner the joint lacks joins each site in the plate."""
    done = [item for item in items if item.utilisation is not None]
    hosts = [item for item in done if item.site.acts_with is None and item.site.stress == "direct"]
    groups = {item.site.name: [item] for item in hosts}
    named = {item.site.name for item in items}
    for item in done:
        partner = item.site.acts_with
        if partner in groups:
            groups[partner].append(item)
        elif partner is not None and (partner not in named or partner == item.site.name):
            for host in hosts:
                if host.site.asserted or host.site.stress_from is None:
                    groups[host.site.name].append(item)
    return (group for group in groups.values() if len(group) > 1)


def _check_group(result: Assessment, group: list[SiteCheck]) -> None:
    scopes = [item.site.scope for item in group if item.site.scope]
    last = scopes[-1]
    for rule in last.book.of_kind(Check):
        if rule.term is None or not (verdict := last.applies(rule.applies_when)).true:
            continue
        terms = []
        for scope in scopes:
            value, inputs = scope.compute(rule.term, rule)
            terms.append(
                Node(
                    "term",
                    value,
                    "computed",
                    f"Term: {rule.title}",
                    site=scope.site,
                    name=f"{rule.id}.term",
                    formula=rule.term,
                    inputs=inputs,
                    ref=last.book.cite(rule),
                )
            )

        def text(terms: list[Node] = terms) -> str:
            return " + ".join(show(term.value) for term in terms)

        total = last.provided("total", sum(term.value for term in terms), uses=terms, working=text, site=scopes[0].site)
        together = Scope(last.book, last.facts, {**last.local, "total": total}, site=scopes[0].site)
        result.checks.append(checked := _check(together, rule, list(verdict.nodes)))
        if any(item.fatigue and item.fatigue.given.years is not None for item in group):
            alone = "Each life is that under one stress alone. For both together, solve for design_life_years."
            checked.node.warnings = (*checked.node.warnings, alone)


def _flag_unread_factors(result: Assessment) -> None:
    """A user's own pack may leave out a factor that the case gives."""
    given = [name for name in ("gamma_Mf", "gamma_Ff", "stress_concentration") if name in result.case.facts]
    if given and result.undetermined is None:
        read = {node.quantity for node in in_order(check.node for check in result.checks)}
        for name in (name for name in given if name not in read and np.any(result.case.facts[name].value != 1)):
            result.problems.append(f"The case gives {name}, but no rule of this code reads it.")


def _flag_crack(result: Assessment) -> None:
    crack = result.case.source.data.get("crack", {})
    if "depth" in crack:
        result.problems.append(
            "The case describes a crack, and a detail category holds only for a sound joint. Use `crack`."
        )
    elif crack:
        result.warnings.append("The case's crack section is not assessed here; `crack` does that.")


def _flag_unused(result: Assessment, unused: list[str]) -> None:
    """A stress that the case gives is never left unchecked in silence."""
    if result.undetermined == "not_covered" or any(item.site.name == "joint" for item in result.sites):
        return
    kinds = {item.site.stress for item in result.sites}
    for name in unused:
        if name in ("direct", "shear"):
            if name not in kinds and not any(
                item.site.status == "needs_facts" and not item.site.scope for item in result.sites
            ):
                result.missing.append("category" if name == "direct" else "shear_category")
            elif name == "shear" and result.undetermined is None:
                result.warnings.append("loading.shear is not used: each shear site has a stress of its own.")
        elif name in result.resolution.absent:
            result.warnings.append(f"The stress under loading.sites.{name} is not used: that site is not checked here.")
        elif not any(item.site.status in ("needs_facts", "ambiguous") and not item.site.scope for item in result.sites):
            sites = ", ".join(item.site.name for item in result.sites)
            result.problems.append(
                f"The case gives a stress for the site '{name}', but this joint's sites are: {sites}."
            )
