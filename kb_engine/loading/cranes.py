"""Several cranes, and the stresses under their wheels, as one equivalent range for each kind of stress.

Each crane, each wheel and the cranes together give a term. Their damages add, so the range is (Σ term^m)^(1/m).
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from itertools import combinations

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import CraneSpec, MovingLoadSpec
from kb_engine.errors import InputError
from kb_engine.inference import Node, Unused
from kb_engine.inference.node import Doubt
from kb_engine.loading import forms
from kb_engine.loading.crane_group import Crane, as_one, cranes_of, factor_together, meeting
from kb_engine.loading.equivalent import equivalent_loads, factor_for, for_the_curves, largest_range
from kb_engine.loading.lines import bends
from kb_engine.loading.load import Load
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.loading.place import Place
from kb_engine.loading.under_wheel import WheelStresses, is_under_wheel, wheel_stresses
from kb_engine.loading.vehicles import Axles, cross
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Stress
from kb_engine.stops import NotCovered, gather, gather_two
from kb_engine.text import show

_SIGN = {"direct": "σ", "shear": "τ"}
_RANGE_KEY = {"direct": "stress_range", "shear": "shear_stress_range"}
_NO_GIRDER_SHEAR = "The girder's own shear is nil here; shear_stress_range or shear.influence_line adds it."
_IN_A_ROW = "Together, the cranes run buffer to buffer, the first that is listed in front."
_FEWER_ARE_WORSE = "Some of the cranes together do more damage than all of them, and the joint then fails."
_PEAKS_ADD = "Together, the cranes give the sum of their ranges, which is on the safe side."


@dataclass(frozen=True)
class Term:
    title: str
    ranges: Sequence[Node]
    """The cycles of one passage."""
    raising: Sequence[Node]
    factor: Callable[[Stress], Node]

    def peak(self) -> Numeric:
        known = [node.peak() for node in self.ranges if node.peak]
        return max(known, default=0.0) * math.prod(node.number for node in self.raising)

    @property
    def largest(self) -> Numeric:
        largest: Numeric = reduce(np.maximum, [node.number for node in self.ranges])
        return largest * math.prod(node.number for node in self.raising)


def crane_loads(case: Case, spec: CraneSpec, place: Place, model: ModelInUse) -> dict[Stress, Load]:
    if place.in_period or not (spec.cranes or spec.shear or spec.has_wheels_alone):
        return equivalent_loads(case, spec, place, model)
    return Runway(case, spec, place, model).loads()


class Runway:
    def __init__(self, case: Case, spec: CraneSpec, place: Place, model: ModelInUse) -> None:
        self.case, self.spec, self.place, self.model = case, spec, place, model
        self.is_local = spec.has_wheels_alone
        self._refuse_strays()
        self.cranes = cranes_of(case, spec, model)

    def _refuse_strays(self) -> None:
        spec, place, rule = self.spec, self.place, self.model.rule
        if spec.cranes:
            place.refuse(spec, ("wheels", *_RANGE_KEY.values()), "cranes; give it for each, under its name")
        if self.is_local and not (place.loading_key == "loading" and is_under_wheel(self.case, self.model.own)):
            which = f" {rule.under_wheel.explanation}" if rule.under_wheel else ""
            raise InputError(f"need an influence_line here.{which}", key=f"{place.key}.{next(iter(spec.each))}wheels")
        if spec.shear_key and place.stress == "shear" and spec.gives_direct_stress:
            raise InputError("the shear is given twice.", key=f"{place.key}.{spec.shear_key}")
        if not spec.shear_key and not spec.gives_direct_stress:
            raise InputError("give each crane its stress_range, or wheels and an influence_line.", key=place.key)
        if rule.vehicles or rule.vehicles_of or set(rule.slopes) != set(rule.equivalent_factor):
            raise NotCovered(f"{self.model.own.book.cite(rule)} has no rule for adding the damage of several loads.")

    def loads(self) -> dict[Stress, Load]:
        stresses: list[Stress] = ["direct"] if self.spec.gives_direct_stress else []
        stresses += ["shear"] if self.spec.shear_key else []
        # All that is missing is asked in one round.
        needs = [partial(factor_for, crane.model, stress) for crane in self.cranes for stress in stresses]
        loads, _ = gather_two(
            lambda: gather(*(partial(self._load, stress) for stress in stresses)),
            lambda: gather_two(
                lambda: gather(*needs), lambda: gather(*(it.model.stress_factors for it in self.cranes))
            ),
        )
        return dict(zip(map(self._kind, stresses), loads, strict=True))

    def _kind(self, stress: Stress) -> Stress:
        """Under `loading.shear`, the crane's own stress is a shear."""
        return "shear" if self.place.stress == "shear" else stress

    @cached_property
    def _local(self) -> WheelStresses:
        return wheel_stresses(self.model)

    def _load(self, stress: Stress) -> Load:
        kind, place = self._kind(stress), self.place
        girder = [self._in_girder(crane, stress) for crane in self.cranes]
        alone, joined = gather_two(
            lambda: gather(*(partial(self._alone, *pair, stress) for pair in zip(self.cranes, girder, strict=True))),
            partial(self._together, [node for node in girder if node], stress),
        )
        together, steps = joined
        terms = [*alone, *together]
        total = self._total(terms, kind)
        of = f"{len(self.cranes)} cranes" if len(self.cranes) > 1 else "crane"
        words = f"equivalent {'shear ' * (kind == 'shear')}range of {show(total.value)} MPa at 2 million cycles"
        node = forms.load_node(
            place.loading_key if kind == place.stress else f"{place.loading_key}.{kind}",
            f"{of}{', under the wheels' * self.is_local}: {words}",
            [*self.model.citations(), *steps, total],
            assumptions=[_NO_GIRDER_SHEAR] if stress == "shear" and not any(girder) else [],
            unused=self._unread(),
        )
        if together and len(self.cranes) > 2:
            totals = [self._total([*alone, *some], kind).number for some in self._fewer_together(girder, stress)]
            if np.any((higher := reduce(np.maximum, totals) / np.maximum(total.number, 1e-9)) > 1):
                node.doubt = Doubt(f"{place.key}.cranes", _FEWER_ARE_WORSE, higher)
        return replace(
            forms.equivalent_load(node, total.number),
            for_whole_life=True,
            from_bending=bends(total),
            from_wheels=self.is_local,
            live_peak=lambda: reduce(np.maximum, [term.peak() for term in terms]),
            lacks=self._local.lacks if self.is_local else (),
            real_share=reduce(np.maximum, [term.largest for term in terms]) / np.maximum(total.number, 1e-9),
        )

    def _total(self, terms: Sequence[Term], kind: Stress) -> Node:
        return for_the_curves(self.case, self.place, self.model, kind, partial(self._sum, terms, kind))

    def _fewer_together(self, girder: Sequence[Node | None], stress: Stress) -> Iterator[list[Term]]:
        """A light crane lowers the class of them all, though the heavy ones meet as often as before."""
        listed = list(zip((self.spec.cranes or {}).items(), girder, strict=True))
        for count in range(2, len(listed)):
            for some in combinations(listed, count):
                spec = self.spec.model_copy(update={"cranes": dict(crane for crane, _ in some)})
                runway = Runway(self.case, spec, self.place, self.model.with_facts({}, self.model.key))
                yield runway._together([node for _, node in some if node], stress)[0]

    def _unread(self) -> list[Unused]:
        unread = self.model.unread_facts()
        for crane in self.cranes if self.spec.cranes else ():
            reason = "The model does not read it for one crane. Try it beside cranes."
            unread += [Unused(f"{crane.key}.{name}", reason) for name in crane.spec.model_extra or ()]
        return unread

    def _has_line(self, stress: Stress) -> bool:
        return (self.spec.influence_line if stress == "direct" else self.spec.shear) is not None

    def _in_girder(self, crane: Crane, stress: Stress) -> Node | None:
        """The range that one crane gives in the girder as a whole, if the case has any."""
        name = _RANGE_KEY[stress]
        key, written = f"{crane.key}.{name}", getattr(crane.spec, name)
        if self._has_line(stress):
            if written is not None:
                raise InputError("does not go with an influence_line, which already gives the range.", key=key)
            return self._over_line(self._wheels(crane), stress, [f"{crane.key}.wheels"], warn=not self.is_local)
        if written is not None:
            node = self.case.numbers.node(written, key, forms.STRESS_RANGE, unit="MPa")
            return replace(node, symbol=f"Δ{_SIGN[self._kind(stress)]}_p")
        if any(getattr(other.spec, name) is not None for other in self.cranes):
            raise InputError("is missing: give it for every crane, or for none.", key=key)
        return None

    def _wheels(self, crane: Crane) -> Axles:
        if crane.wheels is None:
            raise InputError("is missing: give the loads and spacings_m.", key=f"{crane.key}.wheels")
        return crane.wheels

    def _over_line(self, axles: Axles, stress: Stress, keys: list[str], *, warn: bool) -> Node:
        spec, key = self.spec, self.place.key
        run: MovingLoadSpec = spec
        if stress == "shear" and spec.shear:
            run, key = spec.model_copy(update={"influence_line": spec.shear.influence_line}), f"{key}.shear"
            keys = [*keys, key, f"{self.place.key}.direction"]
        crossing = cross(self.case, run, key, [axles], None, shear=stress == "shear" or self.place.is_shear(self.case))
        node = largest_range(crossing, self._kind(stress), f"{self.place.key}.wheels" if warn else None, self.model)
        return replace(node, title=f"Range under {axles.name}", keys=keys)

    def _alone(self, crane: Crane, girder: Node | None, stress: Stress) -> Term:
        ranges = self._each_wheel(crane, girder, stress) if self.is_local else [it for it in [girder] if it]
        return Term(crane.title, ranges, crane.model.stress_factors(), partial(factor_for, crane.model))

    def _each_wheel(self, crane: Crane, girder: Node | None, stress: Stress) -> list[Node]:
        """The girder's range is added in the cycle of every wheel, which is on the safe side."""
        wheels, per_kn = self._wheels(crane), self._local.per_kn[stress]
        return [
            _under_wheel(f"wheel {number} of {crane.title}", float(load), per_kn, girder, stress, crane)
            for number, load in enumerate(wheels.loads, 1)
        ]

    def _together(self, girder: Sequence[Node], stress: Stress) -> tuple[list[Term], list[Node]]:
        """The term for all the cranes as one load, if there is one, and the steps that say so."""
        if len(girder) < 2:
            return [], []
        meet, steps = meeting(self.model)
        if not meet:
            return [], steps
        span = self._range_together(girder, stress)
        ranges = [span]
        if self.is_local:
            per_kn = self._local.per_kn[stress]
            ranges = [
                _under_wheel(f"wheel {number} of {it.title}, together", it.raised(load), per_kn, span, stress, it)
                for it in self.cranes
                for number, load in enumerate(self._wheels(it).loads.tolist(), 1)
            ]
        return [Term("the cranes together", ranges, [], partial(factor_together, self.model))], steps

    def _range_together(self, girder: Sequence[Node], stress: Stress) -> Node:
        """With each crane's own factors on stress."""
        if self._has_line(stress):
            span = self._over_line(as_one(self.model, self.cranes), stress, [], warn=False)
            return replace(span, assumptions=[_IN_A_ROW])
        pairs = list(zip(self.cranes, girder, strict=True))
        return Node(
            "load_range",
            sum(crane.raised(node.number) for crane, node in pairs),
            "computed",
            "Range under the cranes together",
            symbol=f"Δ{_SIGN[self._kind(stress)]}_p",
            unit="MPa",
            uses=[*girder, *(node for crane in self.cranes for node in crane.model.stress_factors())],
            working=lambda: " + ".join(f"{show(crane.raised(1.0))} · {show(node.value)}" for crane, node in pairs),
            assumptions=[_PEAKS_ADD],
        )

    def _sum(self, terms: Sequence[Term], stress: Stress, kind: Stress) -> Node:
        """With the factors and the slope for `kind`."""
        factors = gather(*(partial(term.factor, kind) for term in terms))
        slope, sign = self.model.rule.slopes[kind], _SIGN[stress]
        parts = [_equivalent(term, factor, slope, sign) for term, factor in zip(terms, factors, strict=True)]
        name = None if stress == "direct" else "equivalent_shear_range"
        if len(parts) == 1:
            return replace(parts[0], quantity="equivalent_stress_range", name=name, symbol=f"Δ{sign}_E,2")
        return self.model.own.cited(
            "equivalent_stress_range",
            _norm(parts, slope),
            "Equivalent range at 2 million cycles, with the damages added",
            symbol=f"Δ{sign}_E,2",
            unit="MPa",
            name=name,
            uses=parts,
            working=lambda: _norm_text(parts, slope),
        )


def _under_wheel(title: str, load: Numeric, per_kn: Node, girder: Node | None, stress: Stress, crane: Crane) -> Node:
    assert crane.wheels is not None
    return Node(
        "wheel_range",
        load * per_kn.number + (girder.number if girder else 0.0),
        "computed",
        f"Range under {title}",
        symbol=f"Δ{_SIGN[stress]}_w",
        unit="MPa",
        uses=[per_kn, *crane.wheels.steps, *([girder] if girder else [])],
        keys=[f"{crane.key}.wheels"],
        working=lambda: f"{show(load)} kN · {show(per_kn.value)}" + (f" + {show(girder.value)}" if girder else ""),
    )


def _equivalent(term: Term, factor: Node, slope: float, sign: str) -> Node:
    factors = [factor, *term.raising]
    return Node(
        "equivalent_part",
        math.prod(node.number for node in factors) * _norm(term.ranges, slope),
        "computed",
        f"Equivalent range of {term.title}",
        symbol=f"Δ{sign}_E",
        unit="MPa",
        uses=[*factors, *term.ranges],
        working=lambda: " · ".join([*(show(node.value) for node in factors), _norm_text(term.ranges, slope)]),
    )


def _norm(ranges: Sequence[Node], slope: float) -> Numeric:
    """The one range that does the damage of all."""
    total: Numeric = sum(node.number**slope for node in ranges) ** (1 / slope)
    return total


def _norm_text(ranges: Sequence[Node], slope: float) -> str:
    if len(ranges) == 1:
        return show(ranges[0].value)
    return f"({' + '.join(f'{show(node.value)}^{show(slope)}' for node in ranges)})^(1/{show(slope)})"
