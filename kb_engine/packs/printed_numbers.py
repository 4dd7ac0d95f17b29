"""Knows a detail by the number that its document prints, which need not be its id."""

import re

from kb_engine.packs.model import Detail

_NUMBER = re.compile(r"(?<![\w.])(?:[a-z]\.?)?[0-9]+(?:\.[0-9]+)*[a-z]?(?!\w)")
_WITH_UNIT = re.compile(r"[0-9.]+\s*(?:[cm]?m\b|[%°])")


def numbers_in(text: str) -> list[str]:
    """Such as 4, 2.9, 17b and c.1. A dimension is left out."""
    return _NUMBER.findall(_WITH_UNIT.sub(" ", text.casefold()))


def printed_as(detail: Detail, text: str, *, loosely: bool = False) -> bool:
    """Whether the text has the detail's id, or the numbers of its reference. `loosely` lets a whole number be an id."""
    name, given = detail.id.casefold(), numbers_in(text)
    if name.isdecimal():
        if loosely and [name.lstrip("0")] == [number.lstrip("0") for number in given]:
            return True
    elif name in text.casefold().split():
        return True
    # A reference with one number names only a table or clause.
    cited = numbers_in(detail.ref)
    if len(cited) < 2:
        return False
    return all(given.count(number) >= cited.count(number) for number in cited) or (
        "." in cited[-1] and cited[-1] in given
    )
