"""Gives a site's scope the quantities that the engine works out: curve, damage, stress ratio and life."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from kb_engine.curves import SnCurve, curve_at
from kb_engine.evaluation.damage_steps import block_steps, sum_in_words
from kb_engine.evaluation.effective_range import per_cycle
from kb_engine.evaluation.miner import Miner
from kb_engine.evaluation.printed_strength import PrintedStrength, fit_kappa
from kb_engine.formula import evaluate, parse
from kb_engine.inference import Node, Scope
from kb_engine.loading.load import Load
from kb_engine.loading.standard_spectrum import StandardShape
from kb_engine.numeric import Numeric, Truth
from kb_engine.packs.model import Check, StandardSpectrum
from kb_engine.stops import Missing, NotCovered, Split, agreed, gather, single
from kb_engine.text import show, spaced

MAX_SITE_STRESS = 1e12
"""MPa. Far past any failure, and far enough under overflow."""


class Fatigue:
    """One site under one load."""

    def __init__(self, scope: Scope, given: Load, transfer: Callable[[], Node | None]) -> None:
        """`transfer` gives the factor from the case's stress to the site's, if there is one."""
        self.scope, self.given, self._transfer = scope, given, transfer
        self.beside: list[Fatigue] = []
        """The other stresses that act at the same place."""
        self.by_printed_strength = given.standard is not None and given.standard.book is scope.book
        form = "spectrum" if given.standard and not self.by_printed_strength else given.form
        plain = partial(scope.provided, uses=[given.node])
        scope.local |= {
            "loading_form": plain("loading_form", form),
            "mean_known": plain("mean_known", given.mean_known),
            "has_heaviest": plain("has_heaviest", given.has_heaviest),
            "from_bending": plain("from_bending", given.from_bending),
            "from_wheels": plain("from_wheels", given.from_wheels),
            "load_range": self._load_range,
            "given_range": lambda: plain("given_range", given.extremes.largest_range),
            "total_cycles": lambda: plain("total_cycles", given.extremes.total_cycles),
            "largest_range": self._largest_range,
            "lowest_stress": partial(self._stress, "lowest_stress", 0),
            "highest_stress": partial(self._stress, "highest_stress", 1),
            "slope": lambda: scope.provided("slope", self.miner.curve.slope, uses=[self.curve[1]]),
            "damage": self._damage,
            "stress_ratio": self._stress_ratio,
            "allowed_range": self._allowed_range,
            "fatigue_limit_ratio": self._fatigue_limit_ratio,
            "fitted_kappa": self._fitted_kappa,
        }

    def lasting(self, years: Numeric) -> "Fatigue":
        """The same site under this many years of its load."""
        return Fatigue(self.scope.within(self.scope.site, {}), self.given.lasting(years), self._transfer)

    @cached_property
    def transfer(self) -> Node | None:
        return self._transfer()

    @cached_property
    def load(self) -> Load:
        load = self.given.scaled(self.transfer.number) if self.transfer else self.given
        if not agreed(load.extremes.largest_range <= MAX_SITE_STRESS):
            raise NotCovered(f"The stress at the site '{self.scope.site}' is absurdly high; check the dimensions.")
        return load

    @cached_property
    def curve(self) -> tuple[SnCurve, Node]:
        return curve_at(self.scope, self.scope.node("design_strength"))

    @cached_property
    def _counting_all(self) -> tuple[Miner, list[Node]]:
        """The sum with no regard to the fatigue limit, and the steps that it uses."""
        scope = self.scope
        names = ("largest_range", "load_factor", "effective_range", "dropped_cycles")
        gather(lambda: self.curve, lambda: scope.nodes(*names))
        (curve, curve_node), (largest, factor, effective, dropped) = self.curve, scope.nodes(*names)
        if not agreed(factor.number > 0):
            raise NotCovered("The factor on the load must be positive.")
        uses = [curve_node, largest, factor]
        if effective.formula != "stress_range" or effective.uses:
            uses.append(effective)
        if dropped.kind != "definition" and not self.given.is_unbounded:
            uses.append(dropped)
        curve = curve.single_slope() if self.given.form == "equivalent" else curve
        # Leave to drop the highest cycles is for counted ones; a standard spectrum is defined with them.
        left_out = 0.0 if self.given.is_continuous else single(dropped.number)
        return Miner(self.load, curve, factor.number, per_cycle(effective), left_out), uses

    @property
    def is_under_its_limit(self) -> Truth:
        """Under the fatigue limit or, where the curve has none, under its cut-off."""
        miner = self._counting_all[0]
        if self.given.is_unbounded:
            return miner.largest == 0
        limit = miner.curve.fatigue_limit if miner.curve.limit_cycles else miner.curve.cut_off
        return miner.largest == 0 if limit is None else miner.largest < limit

    @cached_property
    def _ingredients(self) -> tuple[Miner, list[Node]]:
        miner, uses = self._counting_all
        if miner.curve.limit_cycles is None or self.by_printed_strength or self.given.is_unbounded:
            return miner, uses
        policy = self.scope.node("below_fatigue_limit")
        is_under = agreed(self.is_under_its_limit)
        if policy.value == "unlimited" and (other := self._over_its_limit()):
            where = spaced(other.scope.site or "")
            text = f"The stress at the site '{where}' is over its own limit, so small ranges count here."
            uses_too = [other.scope.node("largest_range"), other.curve[1]]
            policy = Node("below_fatigue_limit", "count", "computed", "Fatigue limit", uses=uses_too, working=text)
            policy.site = self.scope.site
        if policy.value == "unlimited":
            miner = replace(miner, unlimited_below_limit=True)
        # The choice is only an assumption where it decides something.
        return miner, [*uses, policy] if is_under else uses

    def _over_its_limit(self) -> "Fatigue | None":
        """Another stress at this place that starts a crack, which this one then drives too."""
        for other in self.beside:
            try:
                if not agreed(other.is_under_its_limit):
                    return other
            except (Missing, NotCovered):
                # That site is then left open, so nothing passes.
                continue
        return None

    @property
    def miner(self) -> Miner:
        return self._ingredients[0]

    def _largest_range(self) -> Node:
        uses = [self.given.node, self.transfer] if self.transfer else [self.given.node]

        def text() -> str:
            return f"{show(self.transfer.value)} · {show(self.given.extremes.largest_range)}" if self.transfer else ""

        return self.scope.provided("largest_range", self.load.extremes.largest_range, uses=uses, working=text)

    def _load_range(self) -> Node:
        if self.given.real_share is None:
            raise Missing([])
        largest = self.scope.node("largest_range")
        text = "the equivalent range without its factor λ"
        return self.scope.provided("load_range", largest.number * self.given.real_share, uses=[largest], working=text)

    def _stress(self, name: str, end: int) -> Node:
        if not self.given.mean_known or not agreed(np.isfinite(self.load.stress_span[1])):
            raise Missing(["max_stress"])
        return self.scope.provided(name, self.load.stress_span[end], uses=[self.scope.node("largest_range")])

    def takes(self, check: Check) -> bool:
        """Whether a check of the code has a meaning under this load."""
        return True

    @property
    def has_damage_sum(self) -> bool:
        """A printed strength stands for one, until its spectrum is repeated."""
        return not self.uses_print or not agreed(self.load.cycle_scale == 1)

    def _damage(self) -> Node:
        if self.uses_print:
            ratio, text = self.scope.node("stress_ratio"), "Σ n/N of the spectrum, corrected to the printed table"
            return self.scope.provided("damage", 1 / self._life_scale, uses=[ratio], working=text, ref=ratio.citation)
        miner, uses = self._ingredients
        total, _ = miner.summed
        steps = block_steps(miner, uses)
        working = partial(sum_in_words, miner, steps)
        return self.scope.provided(
            "damage", total.damage, uses=[*uses, *steps], working=working, ref=self.curve[1].citation
        )

    @cached_property
    def _printed(self) -> PrintedStrength:
        def curve_of_class(strength: float) -> SnCurve:
            node = Node("strength", strength, "given")
            return curve_at(self.scope.within(self.scope.site, {"strength": node}), node)[0]

        return PrintedStrength(self.load, curve_at(self.scope, self.scope.node("strength"))[0], curve_of_class)

    def _standard_ratio(self) -> Node:
        scope, shape = self.scope, self.load.shape
        strength, design, factor, largest = scope.nodes("strength", "design_strength", "load_factor", "largest_range")
        formula, correction = self._printed.by_formula, self._printed.correction
        text = f"{show(formula)} by the damage sum of the spectrum, times {show(correction)} to meet the printed table"
        uses = [self.given.node, strength, self.curve[1]]
        printed = Node(
            "spectrum_strength",
            formula * correction,
            shape.rule.kind,
            shape.rule.title,
            symbol="f_rk",
            unit="MPa",
            uses=uses,
            site=scope.site,
            book=scope.book,
            rule=shape.rule,
            working=text,
        )
        source = "load_factor * largest_range / (spectrum_strength * design_strength / strength)"
        inputs = {node.quantity: node for node in (factor, largest, printed, design, strength)}
        return scope.provided(
            "stress_ratio", evaluate(parse(source), lambda name: inputs[name].value), formula=source, inputs=inputs
        )

    def _stress_ratio(self) -> Node:
        if self.uses_print:
            return self._standard_ratio()
        miner, uses = self._ingredients
        largest, ratio = miner.summed[0].largest, miner.stress_ratio

        def text() -> str:
            allowed = show(largest / ratio) if ratio else "∞"
            return f"{show(largest)} / {allowed}, the largest design range over what the curve allows"

        return self.scope.provided("stress_ratio", ratio, uses=uses, working=text, ref=self.curve[1].citation)

    @property
    def uses_print(self) -> bool:
        return self.by_printed_strength and self.scope.node("curve_shape").value == "code"

    def _allowed_range(self) -> Node:
        largest, ratio = self.scope.nodes("largest_range", "stress_ratio")
        if not agreed(ratio.number > 0):
            raise NotCovered("A loading that does no damage has no allowed range.")
        inputs = {"largest_range": largest, "stress_ratio": ratio}
        return self.scope.provided(
            "allowed_range", largest.number / ratio.number, formula="largest_range / stress_ratio", inputs=inputs
        )

    def _fatigue_limit_ratio(self) -> Node:
        miner, uses = self._ingredients
        limit, largest = miner.curve.fatigue_limit, miner.summed[0].largest
        if limit is None:
            raise Missing([])
        if self.given.is_unbounded:
            return self.scope.provided("fatigue_limit_ratio", np.inf, uses=uses, working="the ranges have no bound")
        return self.scope.provided(
            "fatigue_limit_ratio", largest / limit, uses=uses, working=lambda: f"{show(largest)} / {show(limit)}"
        )

    def _fitted_kappa(self) -> Node:
        miner, uses = self._ingredients
        rule = next(iter(self.scope.book.of_kind(StandardSpectrum)), None)
        if rule is None:
            raise NotCovered("This code has no standard spectra.")
        cycles = self.load.extremes.total_cycles
        if checks := self.load.checks:
            # A fit is made for one check at a time.
            raise Split(np.arange(checks) < checks // 2)
        shape = StandardShape(self.scope.book, rule, 1.0, 1.0, float(cycles))
        text = f"for {show(shape.cycles)} cycles; 0 also stands for anything lighter"
        return self.scope.provided("fitted_kappa", fit_kappa(miner, shape), uses=uses, working=text)

    @property
    def unlimited(self) -> Truth:
        """It does no damage, however long it goes on."""
        if self.uses_print:
            return False
        if self.given.is_unbounded and self.given.is_steady:
            return self.miner.largest == 0
        return self.miner.summed[0].undropped == 0 if self.given.is_steady else np.isinf(self._life_scale)

    @cached_property
    def _life_scale(self) -> Numeric:
        if self.uses_print:
            return self._printed.life_scale(self.scope.node("stress_ratio").number)
        return self.miner.life_scale

    def life(self) -> Node | None:
        """In years. None where the loading has no period, or life is unlimited; in a batch, infinite for that."""
        years = self.given.years
        if years is None or np.isinf(self._life_scale).all():
            return None
        scale = self._life_scale
        basis = self.scope.node("stress_ratio" if self.uses_print else "damage")

        def text() -> str:
            if not self.given.is_steady:
                return "the year in which the sum reaches 1"
            if self.uses_print or self.miner.dropped:
                return f"{show(years)} · {show(scale)}"
            return f"{show(years)} / {show(basis.value)}"

        return Node(
            "life_years",
            years * scale,
            "computed",
            "Fatigue life",
            symbol="T",
            unit="years",
            uses=[basis],
            working=text,
            ref=basis.citation,
        )
