"""Says in a few words what a case's loading is, and whose it is."""

from kb_engine.inference import Node
from kb_engine.inference.node import in_order
from kb_engine.loading.load import Loads
from kb_engine.packs.model import LoadModel, Pack


def loading_name(loads: Loads) -> str:
    models = _models(loads)
    if not models:
        node = loads.leading.node
        # Under a design life, the load's own step is the first that its scaling uses.
        node = node if node.quantity == "loading" else node.uses[0]
        return node.words.partition(". ")[0].rstrip(".")
    return ", ".join(f"{rule.title} ({pack.document})" for rule, pack in models)


def foreign_models(loads: Loads, code: Pack) -> list[str]:
    """A warning for each load model that was written for another code."""
    return [
        f"{code.document} is run here with a load model of {pack.document}. For its own, see per_code."
        for _, pack in _models(loads)
        if pack.id != code.id and (pack.kind == "code" or (pack.for_codes and code.id not in pack.for_codes))
    ]


def _models(loads: Loads) -> list[tuple[LoadModel, Pack]]:
    """Those that the case names, without any that only lend them vehicles or weights."""
    nodes: list[Node] = list(in_order(load.node for load in loads.by_name.values()))
    found = {
        node.rule.id: (node.rule, node.book.pack) for node in nodes if isinstance(node.rule, LoadModel) and node.book
    }
    lenders = {
        name.rpartition("/")[2] for rule, _ in found.values() for name in (rule.vehicles_of, rule.weights_of) if name
    }
    return [model for name, model in found.items() if name not in lenders]
