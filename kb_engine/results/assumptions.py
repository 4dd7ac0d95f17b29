"""The order in which a result's assumptions are told."""

from collections.abc import Mapping, Sequence

from kb_engine.inference.node import Node, in_order


def weightiest_first(nodes: Sequence[Node], leading: Mapping[str, Node]) -> list[Node]:
    """The steps that assume something. `leading` are the figures of the governing site.

    First come those behind its stress, then its category, then the rest of its check. Stresses that were left
    unchecked follow, then other sites and side checks, and last the limits of scope. Within each, what a clause says
    of this joint goes before what is assumed of any joint.
    """
    circles = [
        set(in_order([leading[name]])) for name in ("largest_range", "category", "utilisation") if name in leading
    ]

    def rank(node: Node) -> tuple[int, bool]:
        place = next((index for index, circle in enumerate(circles) if node in circle), None)
        is_general = node.book is not None and node.rule is not None and not getattr(node.rule, "ref", None)
        if place is None and node.quantity == "unloaded":
            place = 3
        elif place is None:
            place = 5 if node.kind == "limit" else 4
        return place, is_general

    return sorted((node for node in nodes if node.assumptions), key=rank)
