"""Writes a formula as plain text, in symbols or in numbers."""

from collections.abc import Callable

from kb_engine.formula.tree import Formula
from kb_engine.text import show

SIGNS = {"*": "·", "-": "−", "**": "^", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_RANKS = {
    "or": 1,
    "and": 2,
    "<": 4,
    "<=": 4,
    ">": 4,
    ">=": 4,
    "==": 4,
    "!=": 4,
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "**": 8,
}


def rank(node: Formula) -> int:
    """How tightly a node binds; an operand that binds less than its operator needs brackets."""
    if node.kind == "operator":
        return _RANKS[node.head]
    return {"if": 0, "not": 3, "negate": 5}.get(node.kind, 9)


def needs_brackets(node: Formula, position: int) -> bool:
    """Whether the operand at `position` of an operator needs brackets when written on one line."""
    inner, outer = rank(node.parts[position]), rank(node)
    if inner != outer:
        return inner < outer
    return node.head == "**" or (position > 0 and node.head in ("-", "/"))


def to_text(node: Formula, label: Callable[[str], str]) -> str:
    """`label` gives what stands for each name: its symbol, or its value."""
    parts = [to_text(part, label) for part in node.parts]
    match node.kind:
        case "value":
            return show(node.literal, 6)
        case "name":
            text = "π" if node.head == "pi" else label(node.head)
            return f"({text})" if text.startswith("-") else text
        case "given":
            return f"{node.head} is given"
        case "list":
            return f"[{'; '.join(parts)}]"
        case "call" if node.head == "number":
            return parts[0]
        case "call":
            return f"{'√' if node.head == 'sqrt' else node.head}({'; '.join(parts)})"
        case "if":
            return f"{parts[1]} if {parts[0]}, else {parts[2]}"
        case "negate" | "not":
            operand = f"({parts[0]})" if rank(node.parts[0]) <= rank(node) else parts[0]
            return f"−{operand}" if node.kind == "negate" else f"not {operand}"
    sign = SIGNS.get(node.head, node.head)
    operands = [f"({text})" if needs_brackets(node, index) else text for index, text in enumerate(parts)]
    return (sign if node.head == "**" else f" {sign} ").join(operands)
