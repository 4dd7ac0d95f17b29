"""The fields for figures that are pasted or come in a file."""

import re
from collections.abc import Mapping
from dataclasses import replace

from kb_engine.datafiles.options import ReadOptions
from kb_engine.errors import InputError
from kb_engine.web.fields import Field, Group, Item, as_typed
from kb_engine.web.reading_fields import READING_FIELDS, option_texts, typed_options
from kb_engine.web.spot import Spot, part_of
from kb_engine.yaml_files import Parsed

TABLE_FORMS = ("spectrum", "history")

_WORD = re.compile(r"[^\W\deE_]")
_FILE_HINT = "CSV or text, a workbook, Parquet, NumPy, MATLAB, TDMS, or a logger's text export."
_PASTED = {
    "spectrum": (
        "Blocks",
        "Range in MPa, then cycles: one block a line, typed or pasted. A header may name other columns or units.",
    ),
    "history": ("Samples", "One stress in MPa a line."),
}


def file_texts(value: Parsed, kind: str) -> dict[str, str] | None:
    """The text of each field for a case's file and its options; None if the fields would not give it back."""
    given = {"file": value} if isinstance(value, str) else value
    if not isinstance(given, dict) or not as_typed(given.get("file")):
        return None
    texts = option_texts({name: it for name, it in given.items() if name in ReadOptions.model_fields}, kind)
    if texts is None or None in given.values():
        return None
    return {"file": str(given["file"])} | {f"read.{name}": text for name, text in texts.items()}


def table_texts(value: Parsed, form: str) -> dict[str, str] | None:
    """As `file_texts`, for a spectrum or a history, which may also be written out."""
    if not isinstance(value, list):
        return file_texts(value, form)
    rows = [{"stress": item} for item in value] if form == "history" else value
    if not rows or not all(isinstance(row, dict) and row.keys() == rows[0].keys() for row in rows):
        return None
    if not all(type(cell) in (int, float) for row in rows for cell in row.values()):
        return None
    lines = [", ".join(as_typed(row[name]) or "" for name in rows[0]) for row in rows]
    return {form: "\n".join([", ".join(rows[0]), *lines]), "read.decimal": "point" if form == "history" else ""}


def file_fields(spot: Spot, key: str, kind: str, label: str, hint: str) -> list[Item]:
    """For the file at `key`, with its options beside its name."""
    own = spot.at(key)
    _take(spot, own, key, file_texts(spot.given.get(key), kind))
    return _file(own, own, kind, own.control("upload", label, kind="file", hint=hint))


def table_fields(spot: Spot, form: str) -> list[Item]:
    """For a spectrum or a history: pasted, or from a file."""
    _take(spot, spot, form, table_texts(spot.given.get(form), form))
    label, hint = _PASTED[form]
    area, own = spot.control(form, label, form, kind="area", hint=hint), spot.at(form)
    upload = spot.control("upload", "Or a file", form, kind="file", hint=_FILE_HINT)
    items = _file(spot, own, form, upload if spot["file"] else area, is_pasted=bool(spot[form]))
    if spot["file"] and spot[form]:
        spot.layout.problems.append(InputError(f"clear this, or untick the file {spot['file']}.", key=area.name))
    elif spot[form]:
        words = (word for word in spot.prefix.split(".") if word not in ("", "loading", "sites"))
        area.file = own.made["file"] = " ".join(["pasted", *words, form])
        spot.layout.pasted[area.file] = area.value.encode(errors="replace")
        if own.made.get("encoding"):
            del own.made["encoding"]
        # The field's own label is the header of figures that have none.
        if form == "spectrum" and not _WORD.search(spot[form].partition("\n")[0]):
            own.made["stress_is"] = own.made.get("stress_is") or "range"
    elif not spot["file"] and form not in spot.shared:
        spot.layout.problems.append(InputError(f"type or paste the {form}, or choose a file.", key=area.name))
    if spot["file"]:
        area.key = ""
    else:
        upload.key = ""
    return [area, upload, *items[1:]]


def _take(spot: Spot, names: Spot, key: str, texts: Mapping[str, str] | None) -> None:
    if texts is not None:
        for name, text in texts.items():
            names.enter(name, text)
        others = part_of(spot.given, key)
        for name in ("file", *ReadOptions.model_fields):
            others.pop(name, None)
        if not others:
            del spot.given[key]


def _file(names: Spot, into: Spot, kind: str, source: Field, *, is_pasted: bool = False) -> list[Item]:
    """`source` is the field that takes the reader's refusals."""
    items: list[Item] = [source]
    names.counts("file")
    if is_pasted or names["file"]:
        # The shared file's unit and columns say nothing of other figures.
        for name in ReadOptions.model_fields:
            into.drop(name)
        into = replace(into, shared={})
    if file := names["file"]:
        source.file = into.made["file"] = file
        absent = "" if file in names.layout.entries.files else " (not uploaded yet)"
        items.append(Field(f"{names.prefix}file", f"Use {file}{absent}", file, "kept"))
    with names.layout.noting_problems():
        texts = {name: names[f"read.{name}"] for name in READING_FIELDS}
        into.made.update(typed_options(texts, kind, names.prefix[:-1]))
    usual, rare = (_options(replace(into, prefix=names.prefix), kind, rare=it) for it in (False, True))
    folded = Group("Less often needed", rare, name=f"{names.prefix}rare", opens_for=source.name)
    return [*items, Group("How to read it", [*usual, folded], name=f"{names.prefix}read", opens_for=source.name)]


def _options(spot: Spot, kind: str, *, rare: bool) -> list[Field]:
    fields = []
    for name, about in READING_FIELDS.items():
        if about.rare == rare and kind in about.only_for:
            inherited = as_typed(spot.shared.get(name)) or ""
            options = {"": f"As shared: {inherited}" if inherited else "–", **about.choices} if about.choices else {}
            field = spot.control(f"read.{name}", about.label, name, hint=about.hint, options=options, unit=about.unit)
            field.placeholder = inherited
            fields.append(field)
    return fields
