"""Whether a form gives each joint, under each code, the plain case that the file it was filled from gives."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from kb_engine.case.assembly import finished, for_its_code, listed_joints, with_joint
from kb_engine.case.source import CaseSource
from kb_engine.datafiles.options import ReadOptions
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.structures.members import members, naming
from kb_engine.web.entries import Entries
from kb_engine.web.fields import typed_number
from kb_engine.web.file_fields import TABLE_FORMS, file_texts, table_texts
from kb_engine.web.form import Form
from kb_engine.web.moving_fields import LINE
from kb_engine.yaml_files import Parsed

Where = tuple[str | None, int | None]
"""A code, and the index of a listed joint."""
_KINDS_OF_FILE = {form: form for form in TABLE_FORMS} | {LINE: "line", "vehicles": "vehicles"}


def differences(written: CaseSource, entries: Entries, catalog: Catalog) -> dict[Where, InputError | None]:
    """Where the form's case is not the written one; with the refusal, if only the written one is refused there."""
    codes = list(dict.fromkeys([written.spec.code, *(written.spec.per_code or ())]))
    # A code with no entry of its own takes the shared case alone.
    codes += [pack.id for pack in catalog.codes() if written.spec.per_code and pack.id not in codes][:1]
    found: dict[Where, InputError | None] = {}
    for code in codes:
        # A joint's fields follow what the chosen code shares with it.
        chosen = replace(entries, values=entries.values | {"code": code or ""})
        form = Form(chosen, catalog, comparing=True)
        ours = dict(_laid(form.source(form.case), code, catalog))
        for index, theirs in _laid(written, code, catalog):
            own = ours.get(index, ours.get(None))
            if isinstance(theirs, InputError):
                if not isinstance(own, InputError):
                    found[code, index] = theirs
            elif isinstance(own, InputError) or _plain(theirs, "", {}) != _plain(own, "", form.pasted):
                found[code, index] = None
    return found


def _laid(source: CaseSource, code: str | None, catalog: Catalog) -> Iterator[tuple[int | None, Parsed]]:
    """Each joint's data or its refusal, so that a fault in one hides nothing of another."""
    try:
        source = source.changed({"code": code}, keeps_files=True)
        joints, shared = source.spec.joints, for_its_code(source, catalog)
        if joints is None:
            yield None, finished(shared, catalog).data
        elif not isinstance(joints, list):
            yield None, [joint.data for joint in members(source, catalog).values()]
        for entry in listed_joints(source, joints) if isinstance(joints, list) else ():
            try:
                with naming(entry.id):
                    yield entry.index, finished(with_joint(shared, entry, catalog), catalog).data
            except InputError as error:
                yield entry.index, error
    except InputError as error:
        yield None, error


def _plain(value: Parsed, key: str, pasted: Mapping[str, bytes]) -> Parsed:
    """One spelling for all that the engine reads alike, such as a list of samples and the same samples pasted."""
    if key in TABLE_FORMS and isinstance(value, list) and (texts := table_texts(value, key)):
        return {"file": texts.pop(key)} | {name: text for name, text in texts.items() if text}
    if key in _KINDS_OF_FILE and (texts := file_texts(value, _KINDS_OF_FILE[key])):
        with suppress(KeyError):
            texts["file"] = pasted[texts["file"]].decode()
        others = value if isinstance(value, dict) else {}
        others = {name: it for name, it in others.items() if name != "file" and name not in ReadOptions.model_fields}
        return texts | _plain(others, "", pasted)
    if isinstance(value, dict):
        items = {name: _plain(item, name, pasted) for name, item in value.items()}
        return {name: item for name, item in items.items() if item not in ({}, [], "")}
    if isinstance(value, list):
        return [_plain(item, "", pasted) for item in value]
    if isinstance(value, bool):
        return "yes" if value else "no"
    return typed_number(value.strip()) if isinstance(value, str) else value
