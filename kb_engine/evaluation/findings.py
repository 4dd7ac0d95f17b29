"""What an assessment has found, and the outcome that follows."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from kb_engine.case.binding import Case
from kb_engine.evaluation.accounting import account, ruled_out
from kb_engine.evaluation.checks import Checked, any_fails
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.evaluation.lives import Life
from kb_engine.inference import Node, Scope, Unused
from kb_engine.loading import Loads
from kb_engine.numeric import Truth
from kb_engine.packs.model import Check
from kb_engine.resolution import Resolution, Site
from kb_engine.resolution.feeds import stress_dimensions
from kb_engine.resolution.other_sites import typed

Open = Literal["not_covered", "needs_facts", "ambiguous"]
Outcome = Literal["resolved", "pass", "fail", "needs_facts", "ambiguous", "not_covered"]


@dataclass(eq=False)
class SiteCheck:
    site: Site
    stresses: list[str] = field(default_factory=list)
    """The case's stresses that load it: its own, and any shear that is worked in."""
    combination: Node | None = None
    fatigue: Fatigue | None = None
    utilisation: Node | None = None
    together: Node | None = None
    """The life under all the stresses at its place."""
    life: Life = field(default_factory=Life)

    @property
    def damage(self) -> Node | None:
        if self.utilisation is None or self.fatigue is None or not self.fatigue.has_damage_sum:
            return None
        return self.fatigue.scope.node("damage")


@dataclass
class Findings:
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
    remarks: list[Unused] = field(default_factory=list)
    """What the engine itself knows of keys that go unused."""

    @property
    def fails(self) -> Truth:
        return any_fails(self.checks)

    @property
    def fatigue_checks(self) -> list[Checked]:
        """Each site's utilisation, and the checks of stresses that act together."""
        combined = [check for check in self.checks if isinstance(check.node.rule, Check) and check.node.rule.term]
        return [*(Checked(item.utilisation, 1.0) for item in self.sites if item.utilisation), *combined]

    @property
    def undetermined(self) -> Open | None:
        """What leaves the check unfinished, if anything."""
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

    @cached_property
    def unused(self) -> list[Unused]:
        roots = [
            node
            for item in self.sites
            for node in (*item.site.nodes, item.utilisation, item.life.damage_so_far)
            if node
        ]
        roots += [*(check.node for check in self.checks), *self.nodes, *self.resolution.nodes]
        if self.loads is None and self.undetermined is None:
            return self._against_the_categories(roots)
        known = [*self.resolution.unused, *self.remarks]
        return account(self.case, roots, self.main_scope, known, finished=self.undetermined is None)

    def _against_the_categories(self, roots: list[Node]) -> list[Unused]:
        """Categories alone rest on few of a case's facts. Only those that would stop a pass are told."""
        sites = [item.site for item in self.sites]
        factors = ("size_factor", "load_factor", "design_strength")
        for site in sites:
            if site.scope:
                roots += [node for name in factors if (node := site.scope.known(name))]
        later = {self.key_of(name) for site in sites for name in stress_dimensions(site)}
        return [*self.resolution.unused, *ruled_out(self.case, roots, self.main_scope, later)]

    @property
    def main_scope(self) -> Scope:
        scope = next((item.site.scope for item in self.sites if item.site.scope), self.resolution.root)
        # What the case says goes before what a detail sets.
        local = {name: node for name, node in scope.local.items() if name not in self.case.facts}
        given = Scope(scope.book, scope.facts, local, site=scope.site)
        return typed(given, self.case.detail) if self.case.detail else given

    def key_of(self, fact: str) -> str:
        return f"design.{fact}" if fact in self.case.source.spec.design else f"joint.{fact}"

    @property
    def unless_it_fails(self) -> Outcome:
        if self.undetermined:
            return self.undetermined
        if self.loads is None:
            return "resolved"
        return "not_covered" if any(item.blocks for item in self.unused) else "pass"

    @property
    def outcome(self) -> Outcome:
        return "fail" if self.fails else self.unless_it_fails
