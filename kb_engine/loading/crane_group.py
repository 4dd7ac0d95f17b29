"""The cranes of one runway: each with its own facts and wheels, and all of them as one load."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import CraneSpec, OneCraneSpec
from kb_engine.inference import Node
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.loading.vehicles import Axles, own_wheels
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Stress
from kb_engine.stops import NotCovered, gather, single

MM_PER_M = 1000.0


@dataclass(frozen=True, eq=False)
class Crane:
    name: str
    key: str
    spec: CraneSpec | OneCraneSpec
    model: ModelInUse
    wheels: Axles | None

    @property
    def title(self) -> str:
        return f"crane {self.name}" if self.name else "the crane"

    def raised(self, load: Numeric) -> Numeric:
        """With the model's factors on stress."""
        return load * math.prod(node.number for node in self.model.stress_factors())


def cranes_of(case: Case, spec: CraneSpec, shared: ModelInUse) -> list[Crane]:
    """It also tells the shared model what its rules may ask of the cranes as a whole."""
    cranes = []
    listed: Mapping[str, CraneSpec | OneCraneSpec] = spec.cranes or {}
    for name, own in (listed or {"": spec}).items():
        key = f"{shared.key}.cranes.{name}" if name else shared.key
        model = shared.with_facts(own.model_extra or {}, key) if name else shared
        crane = Crane(name, key, own, model, None)
        if own.wheels:
            crane = replace(crane, wheels=replace(own_wheels(case, own.wheels, key)[0], name=crane.title))
        cranes.append(crane)
    scope = shared.scope
    scope.local["crane_count"] = scope.provided("crane_count", float(len(cranes)))
    if spacings := [float(it) for crane in cranes if crane.wheels for it in crane.wheels.spacings_m]:
        scope.local["least_wheel_spacing"] = scope.provided("least_wheel_spacing", min(spacings) * MM_PER_M)
    for pick, formulas in ((np.minimum, shared.rule.least), (np.maximum, shared.rule.greatest)):
        scope.local |= {name: partial(_extreme, shared, cranes, name, it, pick) for name, it in formulas.items()}
    return cranes


def _extreme(shared: ModelInUse, cranes: Sequence[Crane], name: str, formula: str, pick: np.ufunc) -> Node:
    nodes = gather(*(partial(crane.model.quantity, shared.own, formula, name, name) for crane in cranes))
    return shared.scope.provided(name, reduce(pick, [node.number for node in nodes]), uses=nodes)


def meeting(shared: ModelInUse) -> tuple[bool, list[Node]]:
    """Whether several cranes also act as one load, and the steps that say so."""
    if shared.rule.together is None:
        raise NotCovered(f"{shared.own.book.cite(shared.rule)} has no rule for several cranes.")
    meet, inputs = shared.scope.compute(shared.rule.together.when, shared.rule)
    return bool(single(meet)), list(inputs.values())


def factor_together(shared: ModelInUse, kind: Stress) -> Node:
    assert shared.rule.together is not None
    sets = {name: _step(shared, name, formula) for name, formula in shared.rule.together.sets.items()}
    source = shared.rule.equivalent_factor[kind]
    value, inputs = shared.scope.within(None, sets).compute(source, shared.rule)
    if isinstance(source, str) and source in inputs:
        return inputs[source]
    return shared.own.cited("equivalent_factor", value, "Equivalent factor", formula=str(source), inputs=inputs)


def _step(shared: ModelInUse, name: str, formula: str) -> Node:
    value, inputs = shared.scope.compute(formula, shared.rule)
    return inputs.get(formula) or shared.own.cited(name, value, name, formula=formula, inputs=inputs)


def as_one(shared: ModelInUse, cranes: Sequence[Crane]) -> Axles:
    """All the wheels in a row, the first crane's in front, each with its own crane's factors on stress."""
    assert shared.rule.together is not None
    gap = shared.quantity(shared.own, shared.rule.together.gap_m, "gap_m", "Gap between cranes", unit="m")
    loads: list[float] = []
    spacings: list[float] = []
    steps = [gap]
    for crane in cranes:
        assert crane.wheels is not None
        loads += list(crane.wheels.loads * single(crane.raised(1.0)))
        spacings += [single(gap.number), *crane.wheels.spacings_m]
        steps += [*crane.wheels.steps, *crane.model.stress_factors()]
    return Axles("the cranes together", np.array(loads), np.array(spacings[1:]), 1.0, steps)
