"""A site's life in years, and how much of it is spent."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from kb_engine.evaluation.checks import Checked, combined_checks
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.inference import Node
from kb_engine.numeric import Floats, Numeric
from kb_engine.roots import unit_crossing
from kb_engine.stops import Missing
from kb_engine.text import show

IN_SERVICE = "years_in_service"
HORIZON_YEARS = 1e9


@dataclass(frozen=True)
class Life:
    years: Node | None = None
    """None where the loading has no period, or life is unlimited; in a batch, infinite for that."""
    remaining: Node | None = None
    damage_so_far: Node | None = None
    spent: Checked | None = None
    """A life that is spent fails, whatever period the loading is given for."""


def life_at(fatigue: Fatigue, together: Node | None = None) -> Life:
    """`together` is the life under all the stresses at the site's place."""
    life, in_service = fatigue.life(), fatigue.scope.facts.get(IN_SERVICE)
    if together:
        life = replace(together, site=fatigue.scope.site, value=np.minimum(together.number, _years(life)))
    has_no_cycles = fatigue.given.form == "equivalent" or fatigue.given.limit_only
    if in_service is None or (fatigue.given.years is None and has_no_cycles):
        return Life(life)
    if fatigue.given.years is None:
        raise Missing(["period_years"])
    so_far = _damage_so_far(fatigue, in_service)
    if life is None:
        return Life(damage_so_far=so_far)
    inputs = {"life_years": life, IN_SERVICE: in_service}
    left, share = life.number - in_service.number, in_service.number / life.number
    remaining = Node("remaining_life_years", left, "computed", "Remaining life", symbol="T_r", unit="years")
    spent = Node("life_spent", share, "computed", "Share of the life that is spent")
    return Life(
        life,
        replace(remaining, formula=f"life_years - {IN_SERVICE}", inputs=inputs),
        so_far,
        Checked(replace(spent, formula=f"{IN_SERVICE} / life_years", inputs=inputs), 1.0),
    )


def life_together(stresses: Sequence[Fatigue], checks: Sequence[Checked]) -> Node | None:
    """The year in which a check of the stresses at one place reaches its limit, if before any does so alone."""
    if any(each.given.years is None for each in stresses):
        return None
    alone: Numeric = HORIZON_YEARS
    for each in stresses:
        alone = np.minimum(alone, _years(each.life()))
    count = stresses[0].given.checks

    def nearness(shares: Floats) -> Numeric:
        years = alone * (shares if count else float(shares[0]))
        after = [each.lasting(years) for each in stresses]
        for each in after:
            each.beside = [other for other in after if other is not each]
        worst = np.zeros(shares.shape)
        for check in combined_checks([each.scope for each in after]):
            worst = np.maximum(worst, check.node.number / check.limit)
        return worst

    shares = unit_crossing(nearness, count or 1, 1e-12, 1.0)
    if (shares > 1 - 1e-9).all():
        return None
    years = np.where(shares > 1 - 1e-9, np.inf, alone * shares)
    return Node(
        "life_years",
        years if count else float(years[0]),
        "computed",
        "Fatigue life",
        symbol="T",
        unit="years",
        uses=[check.node for check in checks],
        working="the year in which the stresses at this place together reach their limit",
        ref=checks[0].node.citation,
    )


def _years(life: Node | None) -> Numeric:
    return life.number if life else np.inf


def _damage_so_far(fatigue: Fatigue, in_service: Node) -> Node:
    """Under the site's own stress."""
    alone = fatigue.life()
    damage: Numeric = in_service.number / _years(alone)
    if not fatigue.given.is_steady:
        damage = replace(fatigue.miner, load=fatigue.load.lasting(in_service.number)).total().damage
    return Node(
        "damage_so_far",
        damage,
        "computed",
        "Damage so far",
        symbol="D_0",
        uses=[in_service, *(alone.uses if alone else [fatigue.scope.node("damage")])],
        site=fatigue.scope.site,
        working=lambda: f"the sum over the first {show(in_service.value)} years",
    )
