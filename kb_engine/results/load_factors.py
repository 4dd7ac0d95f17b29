"""The factors that a load model has put on its stresses."""

from collections.abc import Iterable

from kb_engine.formula import names_in
from kb_engine.inference.node import Node, in_order
from kb_engine.packs.model import LoadModel


def model_factor_names(nodes: Iterable[Node]) -> set[str]:
    """Those that the rules of the load models among these steps name."""
    models = [node.rule for node in nodes if isinstance(node.rule, LoadModel)]
    sources = [source for model in models for source in (model.stress_factor, *model.equivalent_factor.values())]
    return {name for source in sources if isinstance(source, str) for name in names_in(source)}


def model_factors(load: Node) -> list[Node]:
    nodes = list(in_order([load]))
    names = model_factor_names(nodes)
    return _each_once([node for node in nodes if node.quantity in names and _is_plain_number(node)])


def with_their_parts(factors: list[Node]) -> list[Node]:
    """Each factor after those that it is worked out from."""
    parts = [part for factor in factors for part in (*factor.inputs.values(), factor)]
    return _each_once([part for part in parts if part in factors or (_is_plain_number(part) and part.symbol)])


def _is_plain_number(node: Node) -> bool:
    return isinstance(node.value, float) and not node.unit


def _each_once(nodes: list[Node]) -> list[Node]:
    return list({(node.quantity, node.value): node for node in nodes}.values())
