"""The product's own words in ASCII, for a CSV file that needs no more."""

import re
import unicodedata

_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "×": "x", "·": "*", "⋅": "*", "÷": "/", "√": "sqrt "}
_SIGNS |= {"–": "-", "—": "-", "−": "-", "→": "->", "°": " deg ", "§": "clause ", "∞": "infinity", "‰": " per mille"}
_SIGNS |= {"⊥": "_perp", "∥": "_par", "²": "^2", "³": "^3", "⁴": "^4", "∆": "Δ", "∑": "sum ", "ß": "ss"}
_SIGNS |= {"’": "'", "′": "'", "“": '"', "”": '"', "″": '"'}
_SPELLED = str.maketrans(_SIGNS)


def in_ascii(text: str) -> str:
    """`Δσ ≤ 1.5 γMf` as `Delta sigma <= 1.5 gamma Mf`."""
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text.translate(_SPELLED))
    spelled = "".join(_letter(letter) for letter in letters if not unicodedata.combining(letter))
    return re.sub(r" +(?=[ _,.;:)]|$)|(?<=\() +", "", spelled).strip()


def _letter(letter: str) -> str:
    if letter.isascii():
        return letter
    name = unicodedata.name(letter, "")
    if not name.startswith("GREEK"):
        return "?"
    word = name.split()[-1].lower().replace("lamda", "lambda")
    return f" {word.capitalize() if letter.isupper() else word} "
