"""A value that a loading holds twice, as for its main stress and its shear, changes in both places or in neither."""

import re
from collections.abc import Collection, Iterator, Mapping

from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError

_SECOND_PLACE = re.compile(r"\.(shear|sites|lanes)\b")
_OWN_TO_EACH = re.compile(r"\w*stress\w*|file|effect|load_share|unit|column|sheet")
"""Two of these are equal only by chance."""


def refuse_left_behind(source: CaseSource, laid: CaseSource, changed: Collection[str], given: Collection[str]) -> None:
    for key in changed:
        name = key.rpartition(".")[2]
        if not key.startswith("loading.") or _SECOND_PLACE.search(key) or _OWN_TO_EACH.fullmatch(name):
            continue
        if (was := source.value_at(key)) is None:
            continue
        for twin, own in _second_values(laid.value_at("loading"), "loading"):
            is_given = any(re.match(rf"{re.escape(other)}($|[.[])", twin) for other in given)
            if twin.endswith(f".{name}") and own == was and not is_given:
                raise InputError(f"the case has the same under {twin}. Change both, or leave that one out.", key=key)


def _second_values(written: object, key: str) -> Iterator[tuple[str, object]]:
    if isinstance(written, Mapping):
        for name, item in written.items():
            yield from _second_values(item, f"{key}.{name}")
    elif isinstance(written, list) and key.endswith(".lanes"):
        for index, item in enumerate(written):
            yield from _second_values(item, f"{key}[{index}]")
    elif _SECOND_PLACE.search(key):
        yield key, written
