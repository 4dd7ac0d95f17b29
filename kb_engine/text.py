"""Numbers and values as people read them. Every view formats through here, so all show the same figures."""

import math
import re

import numpy as np

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def number(value: float, digits: int = 4) -> str:
    """`digits` significant figures; whole numbers with separators up to a thousand million."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    size = abs(value)
    if size >= 1e9 or 0 < size < 1e-4:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.') if '.' in mantissa else mantissa}e{int(exponent)}"
    if size >= 10**digits - 0.5:
        return f"{value:,.0f}"
    return f"{value + 0.0:.{digits}g}"


def ratio(value: float, limit: float = 1.0) -> str:
    """A figure that is held against a limit: never rounded onto the limit from above."""
    for digits in range(4, 12):
        if value <= limit * (1 + 1e-9) or number(value, digits) != number(limit, digits):
            break
    return number(value, digits)


def show(value: object, digits: int = 4) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, int | float | np.number):
        return number(float(value), digits)
    if isinstance(value, list | tuple | np.ndarray):
        items = [show(item, digits) for item in value[:16]]
        return f"[{'; '.join(items)}{'; …' if len(value) > 16 else ''}]"
    return str(value)


def with_unit(value: object, unit: str | None, digits: int = 4) -> str:
    if not unit or value is None:
        return show(value, digits)
    return f"{show(value, digits)}{'' if unit == '°' else ' '}{unit}"


def plain_symbol(symbol: str) -> str:
    """`γ_Mf` as `γMf`, for places that have no subscripts."""
    return symbol.replace("_", "")


def spaced(name: str) -> str:
    """`safe_life` as `safe life`."""
    return name.replace("_", " ")


def uncapitalised(title: str) -> str:
    """For the middle of a sentence. A symbol or an abbreviation keeps its capital."""
    return title[0].lower() + title[1:] if re.match(r"(A |[A-Z][a-z]{2}|An |If |No )", title) else title


def capitalised(words: str) -> str:
    """A symbol stays as it is."""
    return words[0].upper() + words[1:] if re.match(r"[a-z]{3}", words) else words


def printable(text: str) -> str:
    """Users' text with the characters removed that would steer a terminal."""
    return _CONTROL.sub("\ufffd", text)
