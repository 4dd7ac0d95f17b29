"""Finds a bare number that was most likely meant in the US unit of its neighbours."""

import re
from collections.abc import Iterator, Mapping

from kb_engine.errors import InputError, quote

_IN_US_UNITS = re.compile(r"[\d.]\s*(ksi|psi|ft|feet|in|inch(es)?|[\"″'′])\s*$")
_STRESSES = re.compile(r"(\w+_)?stress_range|(max|min|peak)_stress")
_MAY_BE_US_UP_TO = {"MPa": 50, "mm": 4}
"""A larger bare number is no likely stress in ksi, or thickness in inches."""

Measure = tuple[str, str, object]
"""The unit that a bare number has there, the key, and the value as written."""


def is_in_us_units(value: object) -> bool:
    return isinstance(value, str) and bool(_IN_US_UNITS.search(value))


def refuse_lost_units(case: Mapping[str, object]) -> None:
    """Among the case's stresses, and among its lengths in m, either all have a US unit or none has."""
    measures = list(measures_in(case, "", None))
    written = {unit: (key, value) for unit, key, value in measures if is_in_us_units(value)}
    for unit, key, value in measures:
        if unit in written and _size(value):
            raise _lost_unit(key, value, unit, *written[unit])


def refuse_small_beside_us(facts: list[Measure], loading: object) -> None:
    """A fact in inches or ksi casts doubt on a bare number of its kind that is small enough to be one too."""
    written = {unit: (key, value) for unit, key, value in facts if unit in _MAY_BE_US_UP_TO and is_in_us_units(value)}
    for unit, key, value in (*facts, *measures_in(loading, "loading", None)) if written else ():
        if unit in written and 0 < _size(value) <= _MAY_BE_US_UP_TO[unit]:
            raise _lost_unit(key, value, unit, *written[unit])


def _lost_unit(key: str, bare: object, unit: str, other: str, written: object) -> InputError:
    cause = f"has no unit on {bare}, while {other} is {quote(written)}. Write its unit, even if that is {unit}."
    return InputError(cause, key=key)


def _size(value: object) -> float:
    return abs(value) if isinstance(value, int | float) else 0


def measures_in(value: object, key: str, unit: str | None) -> Iterator[Measure]:
    if isinstance(value, dict):
        for name, item in value.items():
            if name not in ("variables", "history"):
                own = "MPa" if _STRESSES.fullmatch(name) else "m" if name.endswith("_m") else None
                yield from measures_in(item, f"{key}.{name}".lstrip("."), own)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from measures_in(item, f"{key}[{index}]", unit)
    elif unit:
        yield unit, key, value
