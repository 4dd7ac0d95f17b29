"""A margin on life that the case asks for."""

from kb_engine.fracture.study import Study, computed
from kb_engine.inference import Node
from kb_engine.inference.node import in_order
from kb_engine.text import show


def take_life_margin(study: Study, quantity: str) -> None:
    """Divides every life by it, through `growth_constant` or a stud's `asymptotic_endurance`."""
    case, scope = study.case, study.geometry.scope
    plain, spec = scope.within(None, {}), case.source.spec
    margin = plain.known("life_margin")
    if margin is None or margin.scalar <= 1:
        return
    is_rate = quantity == "growth_constant"
    if spec.code:
        book = case.catalog.book(case.catalog.find(spec.code, "code", "code").key)
        is_of_another_code = any(
            node.kind == "given" and node.quantity not in book.facts for node in in_order([margin])
        )
        is_in_the_curve = is_rate and "depth" not in case.facts and not (spec.crack and spec.crack.segments)
        if is_of_another_code or is_in_the_curve:
            return

    def with_margin() -> Node:
        base = plain.node(quantity)
        value = base.scalar * margin.scalar if is_rate else base.scalar / margin.scalar
        words = f"{show(base.scalar)} {'·' if is_rate else '/'} {show(margin.scalar)}"
        title, name = f"{base.title}, with the margin on life", f"design_{quantity}"
        node = computed(quantity, value, title, base.unit, [base, margin], symbol=base.symbol, name=name, working=words)
        node.assumptions = [f"Each life is divided by the margin of {show(margin.scalar)}."]
        return node

    scope.local[quantity] = with_margin
