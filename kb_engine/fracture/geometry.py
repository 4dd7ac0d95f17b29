"""The crack's geometry factor: from the rules, or from the case's own curve."""

from collections.abc import Mapping
from functools import cached_property, partial
from typing import Unpack

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.crack import MCurveSpec
from kb_engine.case.values import refuse_lost_unit
from kb_engine.errors import InputError
from kb_engine.fracture.intensity import Intensity
from kb_engine.fracture.method import offered
from kb_engine.inference import Node, Scope
from kb_engine.inference.node import Details
from kb_engine.inference.scope import Provider
from kb_engine.numeric import Floats, Numeric
from kb_engine.packs.model import Bounds
from kb_engine.stops import NotCovered
from kb_engine.text import show, spaced

SMALLEST, LARGEST = 1e-6, 1e5
"""mm. The sizes that are followed where nothing else bounds them."""
_OF_THE_JOINT = ("fracture_toughness", "growth_constant", "growth_exponent", "design_peak", "full_size", "load_factor")
"""They do not change with the crack's size, so they are worked out once."""
FACTOR = Bounds.model_construct(ge=0.01, le=100.0)


class OwnCurve:
    def __init__(self, case: Case, spec: MCurveSpec) -> None:
        self.by_ratio, self.log = spec.depths is None, spec.scale == "log"
        axis = "depth_ratios" if self.by_ratio else "depths"
        within = Bounds.model_construct(ge=0.0, le=1.0 if self.by_ratio else LARGEST)

        def read(name: str, allowed: Bounds) -> Floats:
            key = f"crack.m_curve.{name}"
            numbers = enumerate(getattr(spec, name))
            unit = "mm" if name == "depths" else None
            if unit:
                refuse_lost_unit(getattr(spec, name), unit, key)
            return np.array([case.numbers.node(it, f"{key}[{at}]", allowed, unit=unit).scalar for at, it in numbers])

        self.points, self.factors = read(axis, within), read("factors", FACTOR)
        if np.any(np.diff(self.points) <= 0):
            raise InputError("must rise from each to the next.", key=f"crack.m_curve.{axis}")
        if self.log and self.points[0] == 0:
            raise InputError("cannot start at 0 on a log scale.", key=f"crack.m_curve.{axis}")
        words = f"{spaced(axis)} {show(self.points)}, factors {show(self.factors)}; joined on {spec.scale} scales"
        self.node = Node(
            "own_curve", True, "given", "The case's M-curve", name="m_curve", working=words, keys=["crack.m_curve"]
        )

    def sizes(self, scope: Scope) -> Floats:
        return self.points * (scope.node("full_size").scalar if self.by_ratio else 1.0)

    def magnification(self, scope: Scope) -> Node:
        size, sizes = scope.node("crack_size"), self.sizes(scope)
        if np.any(size.number < sizes[0] * (1 - 1e-9)) or np.any(size.number > sizes[-1] * (1 + 1e-9)):
            span = f"{show(sizes[0])} to {show(sizes[-1])} mm"
            raise NotCovered(f"The M-curve covers cracks of {span}, not {show(size.number)} mm.")
        value: Numeric
        if self.log:
            value = np.exp(np.interp(np.log(size.number), np.log(sizes), np.log(self.factors)))
        else:
            value = np.interp(size.number, sizes, self.factors)
        uses = [scope.node("depth_ratio") if self.by_ratio else size, self.node]
        return Node(
            "magnification", value, "computed", "Geometry factor", symbol="M", uses=uses, working="from the M-curve"
        )


class Geometry:
    """Gives the rules' scope for a crack of any size."""

    def __init__(self, case: Case) -> None:
        spec = case.source.spec.crack
        self.own = OwnCurve(case, spec.m_curve) if spec and spec.m_curve else None
        self.scope = Scope(case.book, case.facts, {"own_curve": self.own.node} if self.own else {})

    def at(
        self,
        size: Node | Numeric | None,
        label: str | None = None,
        local: Mapping[str, Provider] | None = None,
        **how: Unpack[Details],
    ) -> Scope:
        """`size` is a node, a number or an array. `label` sets its steps apart in the trace."""
        if isinstance(size, Node):
            how.setdefault("uses", [size])
            size = size.number
        how["site"] = label
        scope = self.scope.within(label, {"crack_size": offered("crack_size", size, **how), **(local or {})})
        scope.local |= {name: partial(self.scope.node, name) for name in _OF_THE_JOINT}
        if self.own:
            scope.local["magnification"] = partial(self.own.magnification, scope)
        return scope

    @cached_property
    def full_size(self) -> Node | None:
        return self.scope.known("full_size")

    @cached_property
    def curve(self) -> Intensity:
        """Over every size that the geometry factor covers. Raises `Missing` or `NotCovered`."""
        high = self.full_size.scalar if self.full_size else LARGEST
        if self.own:
            kinks = self.own.sizes(self.scope).tolist()
            low, high = kinks[0], min(kinks[-1], high)
        else:
            kinks, low = [], self.scope.node("smallest_size").scalar
        low = max(low, SMALLEST)
        if low >= high:
            raise NotCovered("The geometry factor covers no crack that fits in the section.")
        return Intensity.sampled(lambda sizes: self.at(sizes).node("unit_intensity").array, low, high, kinks)

    @property
    def reaches_through(self) -> bool:
        return self.full_size is not None and self.curve.high >= self.full_size.scalar
