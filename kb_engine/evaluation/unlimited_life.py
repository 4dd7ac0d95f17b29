"""A site under a loading that has a largest range but no number of cycles, and so can only show unlimited life."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from kb_engine.evaluation.fatigue import Fatigue
from kb_engine.inference import Node, Scope
from kb_engine.loading.load import Load
from kb_engine.numeric import Truth
from kb_engine.packs.model import Check
from kb_engine.packs.references import names_read
from kb_engine.stops import NotCovered, agreed
from kb_engine.text import show

_NO_FINITE_LIFE = (
    "The largest range is over the fatigue limit, so life is not unlimited. "
    "This load model tells nothing of a finite life; for that, use one that counts its vehicles."
)


class UnlimitedLife(Fatigue):
    """Its utilisation is the largest design range over the fatigue limit or, on a curve with none, the cut-off."""

    def __init__(self, scope: Scope, given: Load, transfer: Callable[[], Node | None]) -> None:
        super().__init__(scope, given, transfer)
        scope.local |= dict.fromkeys(("utilisation", "stress_ratio", "fatigue_limit_ratio"), lambda: self._over_limit)

    @cached_property
    def _over_limit(self) -> Node:
        miner, uses = self._ingredients
        limit = miner.curve.fatigue_limit if miner.curve.limit_cycles else miner.curve.cut_off
        if limit is None:
            raise NotCovered(
                f"This load model only tests for unlimited life, and the curve at the site '{self.scope.site}' has no "
                "fatigue limit. Use a model that counts its vehicles."
            )
        ratio = miner.largest / limit
        is_under = agreed(ratio <= 1)
        if is_under and miner.curve.limit_cycles and not miner.unlimited_below_limit:
            raise NotCovered(
                "This load model only tests for unlimited life, and here ranges under the fatigue limit still do "
                "damage (below_fatigue_limit is count). Use a model that counts its vehicles."
            )
        node = self.scope.provided(
            "fatigue_limit_ratio",
            ratio,
            uses=uses,
            ref=self.curve[1].citation,
            working=lambda: f"{show(miner.largest)} / {show(limit)}",
            warnings=[] if is_under else [_NO_FINITE_LIFE],
        )
        return replace(node, title="Largest design range over the fatigue limit")

    def takes(self, check: Check) -> bool:
        return "damage" not in names_read(check)

    def _damage(self) -> Node:
        """Only a check of several stresses together asks for it."""
        if not agreed(self.unlimited):
            raise NotCovered(_NO_FINITE_LIFE)
        return self.scope.provided("damage", 0.0, uses=[self._over_limit], working="every range is under the limit")

    @property
    def has_damage_sum(self) -> bool:
        return False

    @property
    def unlimited(self) -> Truth:
        return self._over_limit.number <= 1
