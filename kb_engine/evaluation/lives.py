"""A site's life in years, and how much of it is spent."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from kb_engine.evaluation.checks import Checked
from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.inference import Node
from kb_engine.numeric import Numeric
from kb_engine.stops import Missing, agreed
from kb_engine.text import show

IN_SERVICE = "years_in_service"
_APART = "Each life is that under one stress alone. For both together, solve for design_life_years."


@dataclass(frozen=True)
class Life:
    years: Node | None = None
    """None where the loading has no period, or life is unlimited; in a batch, infinite for that."""
    remaining: Node | None = None
    damage_so_far: Node | None = None

    @property
    def checks(self) -> list[Checked]:
        """A life that is spent fails, whatever period the loading is given for."""
        return [Checked(self.damage_so_far, 1.0)] if self.damage_so_far else []


def life_at(fatigue: Fatigue, together: Checked | None = None) -> Life:
    """`together` is a sum of the damages of all the stresses at the site's place."""
    life, in_service = fatigue.life(), fatigue.scope.facts.get(IN_SERVICE)
    if life and together:
        life = _life_together(fatigue, life, together)
    if in_service is None:
        return Life(life)
    if fatigue.given.years is None:
        raise Missing(["design_life_years" if fatigue.given.form == "equivalent" else "period_years"])
    remaining = None
    if life:
        remaining = Node(
            "remaining_life_years",
            life.number - in_service.number,
            "computed",
            "Remaining life",
            symbol="T_r",
            unit="years",
            formula=f"life_years - {IN_SERVICE}",
            inputs={"life_years": life, IN_SERVICE: in_service},
        )
    return Life(life, remaining, _damage_so_far(fatigue, life, in_service))


def sum_of_damages(checks: Sequence[Checked], stresses: Sequence[Fatigue]) -> Checked | None:
    """The combined check, if it adds up damages that grow evenly, so that one life follows from it."""
    if any(each.given.years is None for each in stresses):
        return None
    if len(checks) == 1 and all(map(_grows_evenly, stresses)):
        total = sum(each.scope.node("damage").number for each in stresses)
        if agreed(np.isclose(checks[0].node.number, total, rtol=1e-9, atol=0)):
            return checks[0]
    checks[0].node.warnings = (*checks[0].node.warnings, _APART)
    return None


def _grows_evenly(fatigue: Fatigue) -> bool:
    return fatigue.given.is_steady and not fatigue.uses_print and not fatigue.miner.dropped


def _life_together(fatigue: Fatigue, alone: Node, together: Checked) -> Node:
    years, total = fatigue.given.years, together.node.number
    assert years is not None
    with np.errstate(divide="ignore"):
        life = np.where(np.isinf(alone.number), np.inf, np.divide(years * together.limit, total))[()]
    return replace(
        alone,
        value=life,
        uses=[together.node],
        working=lambda: f"{show(years)} / {show(total)}, under all the stresses at this place",
        ref=together.node.citation,
    )


def _damage_so_far(fatigue: Fatigue, life: Node | None, in_service: Node) -> Node:
    damage: Numeric
    if not fatigue.given.is_steady:
        damage = replace(fatigue.miner, load=fatigue.load.lasting(in_service.number)).total().damage
    else:
        damage = in_service.number / life.number if life else 0.0 * in_service.number

    def text() -> str:
        if life and fatigue.given.is_steady:
            return f"{show(in_service.value)} / {show(life.value)}"
        return f"the sum over the first {show(in_service.value)} years"

    uses = [in_service, life or fatigue.scope.node("damage")]
    site = fatigue.scope.site
    return Node("damage_so_far", damage, "computed", "Damage so far", symbol="D_0", uses=uses, site=site, working=text)
