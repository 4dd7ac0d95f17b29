"""Finds a bare number that was most likely meant in the US unit of its neighbours."""

import re
from collections.abc import Iterator

from kb_engine.errors import InputError, quote

_IN_US_UNITS = re.compile(r"[\d.]\s*(ksi|psi|ft|feet|in|inch(es)?|[\"″'′])\s*$")
_STRESSES = re.compile(r"(\w+_)?stress_range|(max|min|peak)_stress")


def refuse_lost_units(case: object) -> None:
    """Among the case's stresses, and among its lengths in m, either all have a US unit or none has."""
    written: dict[str, tuple[str, str]] = {}
    bare: dict[str, tuple[str, float]] = {}
    for kind, key, value in _measures(case, "", None):
        if isinstance(value, str) and _IN_US_UNITS.search(value):
            written.setdefault(kind, (key, value))
        elif isinstance(value, int | float) and value:
            bare.setdefault(kind, (key, value))
    for unit in sorted(written.keys() & bare.keys()):
        (key, number), (other, text) = bare[unit], written[unit]
        raise InputError(
            f"has no unit on {number:g}, while {other} is {quote(text)}. Write its unit, even {unit}.", key=key
        )


def _measures(value: object, key: str, unit: str | None) -> Iterator[tuple[str, str, object]]:
    if isinstance(value, dict):
        for name, item in value.items():
            if name not in ("variables", "history"):
                own = "MPa" if _STRESSES.fullmatch(name) else "m" if name.endswith("_m") else None
                yield from _measures(item, f"{key}.{name}".lstrip("."), own)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _measures(item, f"{key}[{index}]", unit)
    elif unit:
        yield unit, key, value
