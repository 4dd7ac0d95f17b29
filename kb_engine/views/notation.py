"""The same mathematics spelt in MathML, in TeX and as running HTML."""

import re
import unicodedata
from html import escape
from typing import Protocol

from kb_engine.text import printable


class Notation(Protocol):
    def letters(self, text: str, *, upright: bool = False) -> str: ...
    def digits(self, text: str) -> str: ...
    def words(self, text: str) -> str: ...
    def sign(self, sign: str, *, prefix: bool = False) -> str: ...
    def subscript(self, base: str, index: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def fraction(self, top: str, bottom: str) -> str: ...
    def root(self, inner: str) -> str: ...
    def fenced(self, inner: str, pair: str) -> str: ...
    def cases(self, rows: list[tuple[str, str]]) -> str: ...


def _safe(text: str) -> str:
    return escape(printable(text))


class MathML:
    def letters(self, text: str, *, upright: bool = False) -> str:
        if upright:
            return f'<mi mathvariant="normal">{_safe(text)}</mi>'
        return "".join(self.letters(it, upright=True) if it in "ΔΣ" else f"<mi>{_safe(it)}</mi>" for it in text)

    def digits(self, text: str) -> str:
        return f"<mn>{_safe(text)}</mn>"

    def words(self, text: str) -> str:
        return f"<mtext>{_safe(text).replace(' ', '&#160;')}</mtext>"

    def sign(self, sign: str, *, prefix: bool = False) -> str:
        return f'<mo form="{"prefix" if prefix else "infix"}" stretchy="false">{_safe(sign)}</mo>'

    def subscript(self, base: str, index: str) -> str:
        return f"<msub><mrow>{base}</mrow><mrow>{index}</mrow></msub>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac><mrow>{top}</mrow><mrow>{bottom}</mrow></mfrac>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def fenced(self, inner: str, pair: str) -> str:
        mark = f'<mo stretchy="{str("<mfrac" in inner or "<mtable" in inner).lower()}" lspace="0" rspace="0">'
        return f"<mrow>{mark}{pair[0]}</mo>{inner}{mark}{pair[1]}</mo></mrow>"

    def cases(self, rows: list[tuple[str, str]]) -> str:
        lines = "".join(f"<mtr><mtd>{value}</mtd><mtd>{when}</mtd></mtr>" for value, when in rows)
        return f"<mrow><mo>{{</mo><mtable>{lines}</mtable></mrow>"


class Running:
    """Plain HTML, which is as compact as the text around it and breaks like it."""

    def letters(self, text: str, *, upright: bool = False) -> str:
        return _safe(text) if upright else f"<i>{_safe(text)}</i>"

    def digits(self, text: str) -> str:
        return _safe(text)

    def words(self, text: str) -> str:
        return _safe(text)

    def sign(self, sign: str, *, prefix: bool = False) -> str:
        if prefix or sign == "×":
            return _safe(sign)
        return "&#8202;·&#8202;" if sign == "·" else f" {_safe(sign)}&#160;"

    def subscript(self, base: str, index: str) -> str:
        return f"{base}<sub>{index}</sub>"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"{top}/{bottom}"

    def root(self, inner: str) -> str:
        return f"√({inner})"

    def fenced(self, inner: str, pair: str) -> str:
        return f"{pair[0]}{inner}{pair[1]}"

    def cases(self, rows: list[tuple[str, str]]) -> str:
        return f"({'; '.join(f'{value} {when}' for value, when in rows)})"


# Nothing that Markdown or HTML would act on is left as it is, in case the reader's viewer knows no TeX.
_COMMANDS = (
    {"·": "cdot", "×": "times", "≤": "le", "≥": "ge", "≠": "ne", "<": "lt", ">": "gt", "∞": "infty", "→": "to"}
    | {"\\": "backslash", "{": "lbrace", "}": "rbrace", "[": "lbrack", "]": "rbrack", "|": "vert", "*": "ast"}
    | {"^": "wedge", "~": "sim", "`": "prime", "ℓ": "ell", "φ": "varphi", "λ": "lambda", "Λ": "Lambda"}
    | {"⌈": "lceil", "⌉": "rceil", "⌊": "lfloor", "⌋": "rfloor", "√": "surd"}
    | {it: unicodedata.name(it).split()[-1].lower() for it in "αβγδεζηθικμνξπρστυχψω"}
    | {it: unicodedata.name(it).split()[-1].title() for it in "ΓΔΘΞΠΣΦΨΩ"}
)
_SPELT = (
    {sign: f"\\{name} " for sign, name in _COMMANDS.items()}
    | {sign: f"\\{sign}" for sign in "_%#&"}
    | {"$": r"\text{＄}", "−": "-", "°": r"{}^\circ ", "²": "{}^2", "³": "{}^3"}
)
_SPECIAL = re.compile(f"([{re.escape(''.join(_SPELT))}])")


def _spelt(text: str, command: str) -> str:
    runs = filter(None, _SPECIAL.split(re.sub(r"\s", " ", printable(text))))
    return "".join(_SPELT.get(run) or (f"\\{command}{{{run}}}" if command else run) for run in runs)


class TeX:
    def letters(self, text: str, *, upright: bool = False) -> str:
        return _spelt(text, "mathrm" if upright else "")

    def digits(self, text: str) -> str:
        return _spelt(text, "").replace(",", "{,}")

    def words(self, text: str) -> str:
        return _spelt(text, "text")

    def sign(self, sign: str, *, prefix: bool = False) -> str:
        return _spelt(sign, "") if prefix else f" {_spelt(sign, '').strip()} "

    def subscript(self, base: str, index: str) -> str:
        return f"{base}_{{{index}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def fraction(self, top: str, bottom: str) -> str:
        return f"\\frac{{{top}}}{{{bottom}}}"

    def root(self, inner: str) -> str:
        return f"\\sqrt{{{inner}}}"

    def fenced(self, inner: str, pair: str) -> str:
        return f"\\left{_spelt(pair[0], '')}{inner}\\right{_spelt(pair[1], '')}"

    def cases(self, rows: list[tuple[str, str]]) -> str:
        lines = r" \cr ".join(f"{value} & {when}" for value, when in rows)
        return f"\\begin{{cases}}{lines}\\end{{cases}}"
