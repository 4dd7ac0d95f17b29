"""The clauses that decided a crack assessment."""

from collections.abc import Iterator

from kb_engine.evaluation.checks import Checked
from kb_engine.fracture.study import Study
from kb_engine.inference.node import Node, in_order
from kb_engine.inference.written import name_of
from kb_engine.packs.model import ValueRule
from kb_engine.results.drivers import DECISIVE, Effect, factor_effects, most_telling
from kb_engine.results.model import Driver
from kb_engine.text import ratio, show, uncapitalised, with_unit


def crack_drivers(study: Study) -> tuple[Driver, ...]:
    return most_telling([*_nearest_limit(study), *_growth(study)])


def _nearest_limit(study: Study) -> Iterator[Effect]:
    """The worst check, and the sizes and strengths that the rules set as limits."""
    if study.checks:
        worst = max(study.checks, key=lambda check: (check.fails, check.node.quantity == "life", _share(check)))
        node, limit = worst.node, float(worst.limit)
        text = f"{node.title}: {ratio(node.scalar, limit)}, against {with_unit(limit, node.unit)}"
        yield Effect(DECISIVE, node, text)
    sizes = [study.answers[name] for name in ("collapse_depth", "critical_depth") if name in study.answers]
    if sizes:
        first, *later = sorted(sizes, key=lambda node: node.scalar)
        others = "".join(f"; {uncapitalised(node.title)}: {with_unit(node.value, node.unit)}" for node in later)
        yield Effect(DECISIVE, first, f"{first.title}: {with_unit(first.value, first.unit)}{others}")
    elif strength := study.answers.get("residual_strength"):
        yield Effect(DECISIVE, strength, f"{strength.title}: {with_unit(strength.value, strength.unit)}")


def _share(check: Checked) -> float:
    return check.node.scalar / (float(check.limit) or 1)


def _growth(study: Study) -> Iterator[Effect]:
    acting = study.answers.get("intensity_range")
    if acting is None:
        return
    text = f"{name_of(acting)} is {with_unit(acting.value, acting.unit)}"
    if (threshold := study.answers.get("growth_threshold")) and threshold.value:
        text += f", against a threshold of {show(threshold.value)}"
    constant, exponent = (study.geometry.scope.known(name) for name in ("growth_constant", "growth_exponent"))
    if constant and exponent:
        text += "; growth follows " + ", ".join(f"{name_of(it)} = {show(it.value)}" for it in (constant, exponent))
    yield Effect(DECISIVE, acting, text)
    factors = [node for node in in_order([acting]) if _is_single_factor(node)]
    yield from factor_effects(acting, factors, name_of(acting))


def _is_single_factor(node: Node) -> bool:
    """Not a product of others, which speak for themselves."""

    def is_factor(step: Node) -> bool:
        is_cited = isinstance(step.rule, ValueRule) or step.kind == "given"
        return is_cited and isinstance(step.value, float) and not step.unit and bool(step.symbol)

    is_dimension_ratio = node.kind == "given" and "/" in (node.symbol or "")
    has_parts = any(is_factor(used) and used.rule for used in node.inputs.values())
    return is_factor(node) and not is_dimension_ratio and not has_parts
