"""Puts an error beside the field that it is about."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from kb_engine.errors import InputError, quote
from kb_engine.web.entries import JOINTS, MORE, Entries
from kb_engine.web.fields import Field, Group, fields_in, within
from kb_engine.web.form import Form
from kb_engine.web.reading_fields import READING_FIELDS
from kb_engine.web.spot import more_in
from kb_engine.yaml_files import Parsed


@dataclass(frozen=True)
class Refusal:
    text: str
    field: Field | None = None
    joint: str = ""


def row_at_fault(error: InputError, entries: Entries) -> str:
    """The row of the joint in which the error lies, if any."""
    key, place = error.key or "", error.place or ""
    for index, row in enumerate(entries.rows(JOINTS)):
        is_named = place.endswith(f"joint {quote(entries[f'{row}.id'])}")
        if is_named or key.startswith((f"{row}.", f"{JOINTS}[{index}]")) or place.startswith(f"{row}.{MORE}"):
            return row
    return ""


def refuse(form: Form, error: InputError) -> Refusal:
    row = row_at_fault(error, form.entries)
    joint = form.entries[f"{row}.id"] if row else ""
    place = (error.place or "").removesuffix(f"joint {quote(joint)}").rstrip(", ")
    key = re.sub(rf"^{JOINTS}\[\d+\]\.", "", error.key or "")
    field = next(_suspects(form, key, place, f"{row}."), None)
    if field is None:
        return Refusal(str(error))
    is_exact = key in (field.name, field.key) or key.endswith(f".{field.key}")
    text = error.cause if is_exact and not place else str(InputError(error.cause, key=error.key, place=place))
    # In the YAML, an option goes by its own name.
    field.error = _without_flags(text if _is_yaml(field) else _with_labels(text))
    for fold in within(form.items):
        if isinstance(fold, Group) and fold.opens_for == field.name:
            is_named = any(it.label in field.error for it in fields_in(fold.items))
            fold.opens = True if is_named or any(isinstance(it, Group) for it in fold.items) else None
    return Refusal(field.error, field, joint)


def _suspects(form: Form, key: str, place: str, joint: str) -> Iterator[Field]:
    """The likeliest first. A value comes from the topmost layer that has one."""
    codes = "per_code." if form.comparing else f"per_code.{form.entries['code']}"
    fields = [it for it in form.fields.values() if it.layer in (joint, "") or it.layer.startswith(codes)]
    fields.sort(key=lambda it: (it.layer != joint, not it.layer))
    named = form.fields.get(key)
    if named and (named.value or not any(it.key == key for it in fields)):
        yield from (it for it in fields if it.layer and it.key == key and it.value)
        yield named
    yield from (it for it in form.fields.values() if _is_yaml(it) and place.startswith(it.name))
    bare = [it for it in fields if it.layer == joint and it.key == key.rpartition(".")[2]]
    exact = [it for it in fields if it.key and it.key == key]
    yield from (it for it in (*bare, *exact) if it.value or it.file)
    yield from (it for it in fields if it.file and place.startswith(it.file))
    yield from (it for it in fields if _is_yaml(it) and _has(form.entries, it.name, key))
    yield from bare
    yield from sorted(exact, key=lambda it: bool(it.layer) != key.startswith("joint."))
    yield from (it for it in fields if it.value and key and it.key.startswith(f"{key}."))
    outer = [it for it in fields if it.key and key.startswith((f"{it.key}.", f"{it.key}["))]
    yield from sorted(outer, key=lambda it: (-len(it.key), not it.value, bool(it.layer)))


def _is_yaml(field: Field) -> bool:
    return field.name.rpartition(".")[2] == MORE


def _has(entries: Entries, name: str, key: str) -> bool:
    data: Parsed = None
    with suppress(InputError):
        data = more_in(entries, name)
    for part in key.partition("[")[0].split("."):
        if not isinstance(data, dict):
            return data is not None
        data = data.get(part)
    return data is not None


def _without_flags(message: str) -> str:
    return re.sub(r" \(--[a-z-]+\)", "", message).replace("`", "'")


def _with_labels(message: str) -> str:
    """The reader's messages name its options as a case file spells them."""

    def label(found: re.Match[str]) -> str:
        about = READING_FIELDS.get(found[1])
        if about is None:
            return found[0]
        return f"`{about.label}: {about.choices.get(found[2], found[2])}`" if found[2] else f"`{about.label}`"

    return re.sub(r"`(\w+)(?:: ([^`]+))?`", label, message)
