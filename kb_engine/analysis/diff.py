"""What changed between two packs, versions or overlays, rule by rule."""

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from pydantic import JsonValue

from kb_engine.analysis.review import book_of
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog, pack_folders
from kb_engine.packs.model import dump
from kb_engine.packs.reading import MANIFEST, PackFolder
from kb_engine.packs.rulebook import Rulebook
from kb_engine.results.record import Record


class FieldChange(Record):
    field: str
    a: JsonValue = None
    b: JsonValue = None


class RuleChange(Record):
    rule: str
    change: str
    """added, removed, changed (its logic), or reworded (only its words or evidence)."""
    title: str
    fields: tuple[FieldChange, ...] = ()


class Diff(Record):
    a: str
    b: str
    changes: tuple[RuleChange, ...]


def open_side(text: str, catalog: Catalog) -> Rulebook:
    """A pack's id or folder, with any overlays after `+`."""
    names = []
    for part in [text] if Path(text).exists() else text.split("+"):
        path = Path(part).parent if Path(part).name == MANIFEST else Path(part)
        if any(part in (pack.id, pack.key) for pack in catalog.packs) or not (path.is_dir() or "/" in part):
            names.append(part)
            continue
        folders = pack_folders(path)
        if len(folders) > 1:
            raise InputError(f"holds {len(folders)} packs; name the folder of one.", place=part)
        # Here, and only here, a folder may stand in for the pack of the same name: that is how versions are compared.
        own = PackFolder(folders[0])
        catalog = Catalog([*(pack for pack in catalog.packs if pack.key != own.key), own])
        names.append(own.key)
    return book_of(catalog, names[0], names[1:])


def diff(a: Rulebook, b: Rulebook) -> Diff:
    changes = []
    for name in dict.fromkeys([*a.rules, *b.rules]):
        old, new = a.rules.get(name), b.rules.get(name)
        title = getattr(new or old, "title", None) or getattr(new or old, "reason", "")
        if old is None or new is None:
            changes.append(RuleChange(rule=name, change="added" if new else "removed", title=title))
        elif (logic := a.logic_hash(name) != b.logic_hash(name)) or old != new:
            fields = tuple(_fields(dump(old), dump(new), ""))
            changes.append(RuleChange(rule=name, change="changed" if logic else "reworded", title=title, fields=fields))
    for name, old_data, new_data in (("(facts)", _facts(a), _facts(b)), ("(pack)", _header(a), _header(b))):
        if fields := tuple(_fields(old_data, new_data, "")):
            changes.append(RuleChange(rule=name, change="changed", title="", fields=fields))
    return Diff(a=_label(a), b=_label(b), changes=tuple(changes))


def _label(book: Rulebook) -> str:
    return " + ".join(f"{loaded.pack.key} {loaded.pack.version}" for loaded in (book.base, *book.overlays))


def _facts(book: Rulebook) -> dict[str, JsonValue]:
    return {name: dump(fact) for name, fact in book.facts.items()}


def _header(book: Rulebook) -> dict[str, JsonValue]:
    return book.pack.model_dump(mode="json", exclude={"rules", "facts", "replace", "disable"})


def _fields(old: JsonValue, new: JsonValue, path: str) -> Iterator[FieldChange]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in dict.fromkeys([*old, *new]):
            yield from _fields(old.get(key), new.get(key), f"{path}.{key}".lstrip("."))
    elif isinstance(old, list) and isinstance(new, list) and all(isinstance(item, dict) for item in old + new):
        for number, (was, now) in enumerate(zip_longest(old, new), 1):
            yield from _fields(was, now, f"{path}[{number}]")
    elif old != new:
        yield FieldChange(field=path, a=old, b=new)
