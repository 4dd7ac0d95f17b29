"""Sets a step's formula in mathematical type: symbol = formula = numbers = result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from kb_engine.formula import Formula, branches_taken, parse
from kb_engine.formula.render import SIGNS, needs_brackets, rank
from kb_engine.packs.contract import PER_CYCLE
from kb_engine.results.model import Step
from kb_engine.text import show
from kb_engine.views.blocks import Equation, RunningEquation
from kb_engine.views.notation import MathML, Notation, Running, TeX
from kb_engine.yaml_files import ParsedMapping

Pieces = list[str]
"""A line of mathematics, cut at the places where it may break."""

_UNBROKEN_PIECES = 4
_LISTED_CONSTANTS = 6
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTION_NAMES = {"log": "ln", "elliptic_e": "E"}
_NUMBER = re.compile(r"(-?)([\d,.]+|∞)(?:e(-?\d+))?")
_FIGURE = r"\d[\d,.]*\d(?:e-?\d+)?|\d(?:e-?\d+)?"
# The engine's own steps have no expression; these are the two ways in which they word their arithmetic.
_QUOTIENT = re.compile(rf"({_FIGURE}) / ({_FIGURE})(?:$|, (.*))")
_SUM = re.compile(rf"Σ n/N = ((?:{_FIGURE})(?: \+ (?:{_FIGURE}))*)")
_ONLY_FIGURES = re.compile(r"[\d(](?:[\d,.e ()^/·+−-]|kN|MPa)*")


def symbol_parts(symbol: str) -> list[tuple[str, str]]:
    """`t_c/t` as base and subscript for each of its terms."""
    return [(base, index) for base, _, index in (term.partition("_") for term in symbol.split("/"))]


def _symbol(to: Notation, symbol: str) -> str:
    def term(base: str, index: str) -> str:
        letters = to.letters(base, upright=len(base) > 2 and base.isascii())
        return to.subscript(letters, to.letters(index, upright=True)) if index else letters

    return to.sign("/", prefix=True).join(term(*parts) for parts in symbol_parts(symbol))


def _figure(to: Notation, text: str) -> str:
    """A value as `show` wrote it."""
    if not (number := _NUMBER.fullmatch(text)):
        return to.words(text)
    minus, digits, exponent = number.groups()
    scale = to.sign("×") + to.power(to.digits("10"), _figure(to, exponent)) if exponent else ""
    return (to.sign("−", prefix=True) if minus else "") + to.digits(digits) + scale


@dataclass(frozen=True)
class _Setter:
    to: Notation
    inputs: Mapping[str, Step]
    with_numbers: bool
    flat: bool = False
    """Every fraction stays on the line."""

    def whole(self, node: Formula, *, small: bool = False) -> str:
        return "".join(self.pieces(node, small=small))

    def pieces(self, node: Formula, *, small: bool = False) -> Pieces:
        """`small` is for exponents, where a fraction stays on the line."""
        to = self.to
        match node.kind:
            case "value":
                return [_figure(to, show(node.literal, 6))]
            case "name":
                return [self._name(node.head)]
            case "given":
                return [to.words(f"{node.head.replace('_', ' ')} is given")]
            case "list" if self.flat and len(node.parts) > _LISTED_CONSTANTS and not node.names:
                return [to.words("table")]
            case "list" if len(node.parts) > _LISTED_CONSTANTS and not node.names:
                return [to.fenced(self.whole(node.parts[0]) + to.words("; …; ") + self.whole(node.parts[-1]), "[]")]
            case "list":
                return self._fenced(self._listed(node), "[]")
            case "call":
                return self._call(node)
            case "if":
                test, then, otherwise = (self.whole(part) for part in node.parts)
                return [to.cases([(then, to.words("if ") + test), (otherwise, to.words("otherwise"))])]
            case "negate" | "not":
                inner = node.parts[0]
                first, *rest = self._operand(inner, rank(inner) <= rank(node) or self._negative(inner), small)
                return [(to.sign("−", prefix=True) if node.kind == "negate" else to.words("not ")) + first, *rest]
        return self._operation(node, small)

    def _text(self, node: Formula) -> str | None:
        """The figure that a plain operand shows as, if it does."""
        if node.kind == "value":
            return show(node.literal, 6)
        step = self.inputs.get(node.head) if node.kind == "name" and self.with_numbers else None
        # A whole table of values would drown the line; it has a step of its own.
        return None if step is None or step.value is None or isinstance(step.value, tuple) else show(step.value)

    def _negative(self, node: Formula) -> bool:
        return (self._text(node) or "").startswith("-")

    def _symbol_of(self, name: str) -> str | None:
        if name == "pi":
            return "π"
        return self.inputs[name].symbol if name in self.inputs else PER_CYCLE.get(name)

    def _compound(self, node: Formula) -> bool:
        """Whether a plain operand is written with an operator of its own, as `t/b` and `2×10⁹` are."""
        if (text := self._text(node)) is not None:
            return bool(_NUMBER.fullmatch(text)) and "e" in text
        return node.kind == "name" and "/" in (self._symbol_of(node.head) or "")

    def _name(self, name: str) -> str:
        if (text := self._text(Formula("name", name))) is not None:
            return _figure(self.to, text)
        symbol = self._symbol_of(name)
        if symbol is None and len(name) == 1:
            symbol = name
        return _symbol(self.to, symbol) if symbol else self.to.words(name.replace("_", " "))

    def _operation(self, node: Formula, small: bool) -> Pieces:
        to, first, last = self.to, node.parts[0], node.parts[-1]
        if node.head == "/" and not (small or self.flat):
            return [to.fraction(self.whole(first), self.whole(last))]
        if node.head == "**":
            base = self.whole(first, small=small)
            plain = not (needs_brackets(node, 0) or self._negative(first) or self._compound(first))
            plain = plain and not (first.kind == "call" and first.head == "sqrt")
            return [to.power(base if plain else to.fenced(base, "()"), self.whole(last, small=True))]
        sign = to.words(f" {node.head} ") if node.head in ("and", "or") else to.sign(SIGNS.get(node.head, node.head))
        sign = to.sign("/", prefix=True) if node.head == "/" else sign
        pieces: Pieces = []
        for index, part in enumerate(node.parts):
            after_sign = index > 0 and node.head in ("+", "-", "*", "/")
            bracketed = needs_brackets(node, index) or (after_sign and (self._negative(part) or part.kind == "negate"))
            divisor = index > 0 and node.head == "/" and self._compound(part)
            # On one line, a / b · c could be read as a / (b · c).
            quotient = self.flat and index == 0 and node.head == "*" and part.kind == "operator" and part.head == "/"
            start, *rest = self._operand(part, bracketed or divisor or quotient, small)
            pieces += [(sign if index else "") + start, *rest]
        return pieces

    def _operand(self, node: Formula, bracketed: bool, small: bool) -> Pieces:
        pieces = self.pieces(node, small=small)
        return self._fenced(pieces, "()") if bracketed else pieces

    def _fenced(self, pieces: Pieces, pair: str) -> Pieces:
        if len(pieces) <= _UNBROKEN_PIECES:
            return [self.to.fenced("".join(pieces), pair)]
        opening, closing = (self.to.sign(mark, prefix=True) for mark in pair)
        return [opening + pieces[0], *pieces[1:-1], pieces[-1] + closing]

    def _listed(self, node: Formula) -> Pieces:
        pieces: Pieces = []
        for part in node.parts:
            if pieces:
                pieces[-1] += self.to.words("; ")
            pieces += self.pieces(part)
        return pieces

    def _call(self, node: Formula) -> Pieces:
        to = self.to
        if node.head == "number":
            return self.pieces(node.parts[0])
        if node.head == "sqrt":
            return [to.root(self.whole(node.parts[0]))]
        if node.head in _FENCES:
            return [to.fenced(self.whole(node.parts[0]), _FENCES[node.head])]
        name = to.letters(_FUNCTION_NAMES.get(node.head, node.head), upright=True)
        if node.head == "log10":
            name = to.subscript(to.letters("log", upright=True), to.digits("10"))
        first, *rest = self._fenced(self._listed(node), "()")
        return [name + first, *rest]


def _unit(to: Notation, unit: str) -> str:
    if raised := re.fullmatch(r"(.+)\^([\d.]+)", unit):
        return to.power(to.words(f" {raised[1]}"), to.digits(raised[2]))
    return to.words(unit if unit == "°" else f" {unit}")


def _arithmetic(to: Notation, step: Step) -> list[Pieces]:
    if quotient := _QUOTIENT.fullmatch(step.working):
        return [[to.fraction(_figure(to, quotient[1]), _figure(to, quotient[2]))]]
    if summed := _SUM.fullmatch(step.working):
        first, *others = (_figure(to, term) for term in summed[1].split(" + "))
        terms = [first, *(to.sign("+") + term for term in others)]
        return [[to.letters("Σ") + to.fraction(to.letters("n"), to.letters("N"))], terms]
    return []


def beyond_arithmetic(step: Step) -> str:
    """The words of a step's working that its equation does not hold."""
    if step.expression:
        return step.working
    if quotient := _QUOTIENT.fullmatch(step.working):
        return quotient[3] or ""
    return "" if _SUM.fullmatch(step.working) else step.working


def tree_of(step: Step, steps: Mapping[str, Step]) -> Formula | None:
    """The step's formula, without the branches that were not taken."""
    if not step.expression:
        return None
    values = {name: steps[used].value for name, used in step.inputs.items()}
    known: ParsedMapping = {name: value for name, value in values.items() if value is not None}
    return branches_taken(parse(step.expression), known)


def _line(to: Notation, step: Step, middle: list[Pieces], value: str | None) -> Pieces:
    sides: list[Pieces] = [[_symbol(to, step.symbol)], *middle] if step.symbol else [*middle]
    if value is not None:
        sides.append([_figure(to, value)])
    distinct = list({"".join(side): side for side in sides}.values())
    pieces = [
        (to.sign("=") if index and not place else "") + piece
        for index, side in enumerate(distinct)
        for place, piece in enumerate(side)
    ]
    if pieces and step.unit and value is not None:
        pieces[-1] += _unit(to, step.unit)
    return pieces


def equation(step: Step, steps: Mapping[str, Step], value: str | None) -> Equation | None:
    """`value` is the result as it is to be shown. Sides that would read the same are written once."""
    inputs = {name: steps[used] for name, used in step.inputs.items()}
    tree = tree_of(step, steps)

    def line(to: Notation) -> Pieces:
        if tree is None:
            return _line(to, step, _arithmetic(to, step), value)
        return _line(to, step, [_Setter(to, inputs, numbers).pieces(tree) for numbers in (False, True)], value)

    mathml = line(MathML())
    return Equation(tuple(mathml), "".join(line(TeX())).strip()) if mathml else None


def running_equation(
    step: Step, tree: Formula | None, inputs: Mapping[str, Step], value: str | None
) -> RunningEquation:
    """The same on one line, with `tree` as the formula. With no value it is in symbols alone."""

    def line(to: Notation) -> str:
        if tree is None:
            middle = _arithmetic(to, step) or _plain_arithmetic(to, step)
        else:
            ways = (False,) if value is None else (False, True)
            middle = [_Setter(to, inputs, numbers, flat=True).pieces(tree) for numbers in ways]
        return "".join(_line(to, step, middle, value)).strip()

    return RunningEquation(line(Running()), line(TeX()))


def _plain_arithmetic(to: Notation, step: Step) -> list[Pieces]:
    if not _ONLY_FIGURES.fullmatch(step.working):
        return []
    first, *raised = re.split(r"\^(\([\d./]+\)|[\d.]+)", step.working)
    pairs = zip(raised[::2], raised[1::2], strict=True)
    return [[to.words(first), *(to.power("", to.digits(power.strip("()"))) + to.words(rest) for power, rest in pairs)]]


def beyond_running_equation(step: Step) -> str:
    return "" if not step.expression and _ONLY_FIGURES.fullmatch(step.working) else beyond_arithmetic(step)


def symbol_tex(symbol: str) -> str:
    return _symbol(TeX(), symbol).strip()
