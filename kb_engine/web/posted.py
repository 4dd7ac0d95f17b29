"""Reads what a browser sends from the check form."""

import re
from collections.abc import Iterable

from fastapi import Request
from starlette.datastructures import UploadFile

from kb_engine.errors import InputError
from kb_engine.web.api_models import decoded
from kb_engine.web.case_files import base_name
from kb_engine.web.entries import Entries
from kb_engine.web.form import OPEN

Posted = tuple[str, str | tuple[str, bytes]]
"""A field's name, and its text or its file's name and content."""
MAX_FIELDS = 30_000
_LISTS = ("overlays", "codes", "asked")


async def posted_items(request: Request) -> list[Posted]:
    if request.method == "GET":
        return list(request.query_params.multi_items())
    items: list[Posted] = []
    async with request.form(max_files=200, max_fields=MAX_FIELDS, max_part_size=request.app.state.max_body) as form:
        for name, value in form.multi_items():
            if not isinstance(value, UploadFile):
                items.append((name, value))
            elif value.filename:
                items.append((name, (base_name(value.filename), await value.read())))
    return items


def enter_text(entries: Entries, items: Iterable[Posted]) -> None:
    for name, value in items:
        if isinstance(value, str) and name in _LISTS:
            entries.lists.setdefault(name, []).append(value)
        elif isinstance(value, str) and name != "kept":
            entries.values[name] = re.sub(r"\r\n?", "\n", value)


def enter_files(entries: Entries, items: list[Posted], limit: int) -> None:
    def refusal(field: str) -> InputError:
        return InputError(f"the page takes {limit:,} bytes of files in all. The command reads larger ones.", key=field)

    for field, value in items:
        if field == "kept" and isinstance(value, str):
            content, _, name = value.partition(":")
            entries.files[base_name(name)] = decoded(content, field)
    if sum(len(value[1]) for field, value in items if field == OPEN and isinstance(value, tuple)) > limit:
        raise refusal(OPEN)
    for field, value in items:
        if isinstance(value, tuple) and field.endswith(".upload"):
            (name, data), key = value, f"{field.removesuffix('.upload')}.file"
            entries.values.pop(key, None)
            entries.files = entries.used_files()
            if len(data) + sum(map(len, entries.files.values())) > limit:
                raise refusal(field)
            # Another loading may hold a different file of the same name.
            while entries.files.get(name, data) != data:
                name = f"another {name}"
            entries.values[key], entries.files[name] = name, data
