"""A step's formula, in symbols and with its numbers put in."""

from dataclasses import replace

from kb_engine.formula import branches_taken, parse, to_text
from kb_engine.formula.tree import Formula
from kb_engine.inference.node import Node
from kb_engine.packs.contract import COMBINED, PER_CYCLE
from kb_engine.packs.words import key_in_words, value_in_words
from kb_engine.text import plain_symbol, spaced, uncapitalised

_LOOK_UPS = {"interp": 1, "interp2": 2}
"""Functions that read a table, and how many of their operands say where."""
_PRINTED_NAMES = {"elliptic_e": "E"}


def as_taken(node: Node) -> Formula:
    """Its formula, less the branches that its inputs rule out."""
    return branches_taken(parse(node.formula or ""), {name: used.value for name, used in node.inputs.items()})


def name_of(node: Node) -> str:
    """Its symbol, or else a few words."""
    if node.symbol:
        return plain_symbol(node.symbol)
    return uncapitalised(node.title) if node.title not in ("", node.quantity) else key_in_words(node.quantity)


def written(node: Node, part: Formula | None = None) -> tuple[str, str]:
    """In symbols, and in numbers. `part` is a piece of its formula to write instead of the whole."""
    tree = _as_printed(part or as_taken(node))

    stands_alone = tree.kind == "name" or (tree.head == "number" and tree.parts[0].kind == "name")

    def symbol(name: str) -> str:
        if name not in node.inputs:
            known = (PER_CYCLE | COMBINED).get(name)
            return plain_symbol(known) if known else spaced(name)
        text = name_of(node.inputs[name])
        return f"({text})" if ("/" in text or " " in text) and not stands_alone else text

    def number(name: str) -> str:
        return value_in_words(node.inputs[name].value) if name in node.inputs else symbol(name)

    return to_text(tree, symbol), to_text(tree, number)


def _as_printed(tree: Formula) -> Formula:
    if tree.kind == "value" and isinstance(tree.literal, str):
        return replace(tree, literal=spaced(tree.literal))
    if tree.kind == "given":
        return replace(tree, head=spaced(tree.head))
    head, parts = tree.head, tree.parts
    if tree.kind == "call" and head in _LOOK_UPS:
        head, parts = "table", parts[: _LOOK_UPS[head]]
    elif tree.kind == "call":
        head = _PRINTED_NAMES.get(head, spaced(head))
    return replace(tree, head=head, parts=tuple(map(_as_printed, parts)))
