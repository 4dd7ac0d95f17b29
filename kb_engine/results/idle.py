"""The steps that could not have changed a verdict, whatever their rules said. Their evidence does not count."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from kb_engine.evaluation.checks import Checked
from kb_engine.formula import evaluate_number, parse
from kb_engine.inference.node import Node, in_order
from kb_engine.numeric import Truth
from kb_engine.results.load_factors import model_factor_names


class Cap(NamedTuple):
    """A load model's factor that is the lesser of a worked value and a bound."""

    factor: Node
    worked_from: set[Node]
    """The steps that the worked value reads and the bound does not."""
    is_reached: Truth


def caps_on_loads(nodes: Sequence[Node]) -> list[Cap]:
    names = model_factor_names(nodes)
    caps = []
    for node in nodes:
        if node.quantity not in names or not node.formula or node.row is not None:
            continue
        tree = parse(node.formula)
        if tree.kind != "call" or tree.head != "min" or len(tree.parts) != 2:
            continue
        worked, bound = sorted(tree.parts, key=lambda part: part.kind in ("name", "value"))
        if worked.kind == "operator" and bound.kind in ("name", "value") and set(tree.names) <= node.inputs.keys():
            values = {name: used.value for name, used in node.inputs.items()}
            own = {node.inputs[name] for name in worked.names if name not in bound.names}
            caps.append(Cap(node, own, evaluate_number(worked, values.__getitem__) > node.number))
    return caps


def idle_steps(roots: Sequence[Node], passed: Collection[Node], reached: Iterable[Cap], outcome: str) -> set[Node]:
    """`passed` are the checks that pass, and `reached` the caps that hold a factor down.

    A remark decides nothing. A fail stands whatever the checks that pass might say. A pass stands whatever lies
    under a cap on the load, as no value there could raise the load; but a lower one could undo a fail.
    """
    spare = {node for node in roots if node.kind == "note"}
    if outcome == "fail":
        spare |= {node for node in passed if node.kind == "check"}
    under = {cap.factor: cap.worked_from for cap in reached} if outcome == "pass" else {}
    if not spare and not under:
        return set()
    deciding: set[Node] = set()
    waiting = [node for node in roots if node not in spare]
    while waiting:
        if (node := waiting.pop()) not in deciding:
            deciding.add(node)
            waiting += [used for used in node.uses if used not in under.get(node, ())]
    return set(in_order(roots)) - deciding


def idle_in_one_check(roots: Sequence[Node], checks: Iterable[Checked], outcome: str) -> set[Node]:
    reached = [cap for cap in caps_on_loads(list(in_order(roots))) if cap.is_reached]
    return idle_steps(roots, [check.node for check in checks if not check.fails], reached, outcome)
