"""The local stresses under a wheel, as a load model's rules give them for each kN."""

from dataclasses import dataclass

from kb_engine.case.binding import Case
from kb_engine.errors import InputError
from kb_engine.inference import Node, Scope
from kb_engine.loading.model_in_use import ModelInUse, Named, load_models
from kb_engine.packs.model import Stress
from kb_engine.stops import Missing, gather, single


@dataclass(frozen=True)
class WheelStresses:
    per_kn: dict[Stress, Node]
    lacks: tuple[str, ...]
    """Facts for the further part of the direct stress, which is left out until they are given."""


def is_under_wheel(case: Case, model: Named) -> bool:
    if model.rule.under_wheel is None:
        return False
    scope = Scope(model.book, case.facts)
    if case.detail and (types := case.book.types_of(case.detail)):
        scope.local["type"] = scope.provided("type", types[0])
    return bool(single(scope.compute(model.rule.under_wheel.when, model.rule)[0]))


def refuse_bending(case: Case) -> None:
    """For a loading that comes from a line of bending moment."""
    for model in load_models(case, "crane"):
        if model.rule.under_wheel and is_under_wheel(case, model):
            cause = (
                f"a line of bending moment does not give this joint's stress. {model.rule.under_wheel.explanation} "
                "Give a crane's wheels with no influence_line, and check the girder's bending as a joint of its own."
            )
            raise InputError(cause, key="loading")


def wheel_stresses(model: ModelInUse) -> WheelStresses:
    rule = model.rule.under_wheel
    assert rule is not None
    title = "Range under a wheel, for each kN"
    lacks: list[str] = []

    def further() -> list[Node]:
        try:
            return [model.quantity(model.own, rule.further_per_kN, "further_per_kN", title)]
        except Missing as gap:
            lacks.extend(gap.facts)
            return []

    more = further()
    try:
        direct, shear = gather(
            lambda: model.quantity(model.own, rule.direct_per_kN, "direct_per_kN", title),
            lambda: model.quantity(model.own, rule.shear_per_kN, "shear_per_kN", title),
        )
    except Missing as gap:
        raise Missing([*gap.facts, *lacks]) from None
    inputs = {node.quantity: node for node in (direct, *more)}
    total = Node(
        "range_per_kN",
        sum(node.number for node in inputs.values()),
        "computed",
        title,
        symbol="Δσ/F",
        unit="MPa/kN",
        formula=" + ".join(inputs),
        inputs=inputs,
        warnings=[f"The stress under the wheel lacks a part that needs {', '.join(lacks)}."] if lacks else [],
    )
    return WheelStresses({"direct": total, "shear": shear}, tuple(lacks))
