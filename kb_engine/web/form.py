"""Lays out the check form: the fields that the rules call for, holding what was entered and any error."""

import base64
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Unpack, get_args

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.counting import Residue
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.reading import PackFolder
from kb_engine.packs.rulebook import Rulebook
from kb_engine.results.model import Result
from kb_engine.text import with_unit
from kb_engine.web.entries import MAIN, MORE, SHEAR, SITES, TABLE_FORMS, Entries, pasted_name
from kb_engine.web.fields import SECTIONS, Field, Looks, case_facts, code_options, fact_field, facts_read, key_of
from kb_engine.web.reading_fields import READING_FIELDS
from kb_engine.yaml_files import ParsedMapping

OPEN = "open"
"""The field that takes a case file."""
_FORMS = {"constant": "Constant", "equivalent": "Equivalent", "spectrum": "Spectrum", "history": "History", "": "None"}
_RESIDUES = dict(zip(get_args(Residue), ("Half cycles", "Repeating (reservoir)"), strict=True))
_FILE_HINT = "CSV or text, a workbook, Parquet, NumPy, MATLAB, TDMS, or a logger's text export."
_SPECTRUM_HINT = (
    "Range in MPa, then cycles: one block a line, typed or pasted. A header may name other columns or units."
)


@dataclass
class Slot:
    """The fields of one loading."""

    title: str
    form: Field
    panes: dict[str, list[Field]]
    """By the form of loading that they belong to."""
    upload: Field
    file: str
    reading: list[Field]
    rare_reading: list[Field]

    @property
    def fields(self) -> list[Field]:
        in_panes = [field for pane in self.panes.values() for field in pane]
        return [self.form, *in_panes, self.upload, *self.reading, *self.rare_reading]


class Form:
    def __init__(self, entries: Entries, catalog: Catalog, results: Sequence[Result], *, comparing: bool) -> None:
        self.entries, self.comparing = entries, comparing
        # After an error there is no result, and the questions stay as they were.
        asked = [question.fact for result in results for question in result.questions]
        self.asked = list(dict.fromkeys(asked)) if results else entries.lists.get("asked", [])
        self.summary: tuple[str, str] | None = None
        """The error in full, and the name of its field if it has one."""
        codes = code_options(catalog)
        self.codes = self._field("codes", "Codes to compare", kind="boxes", options=codes)
        usual = (pack.id for pack in catalog.codes() if not pack.loaded.pack.on_request or pack.id == entries["code"])
        self.codes.chosen = self.codes.chosen or tuple(usual)
        self.title = self._field("title", "Title")
        self.code = self._field("code", "Reference code" if comparing else "Code", options={**codes, "": "–"})
        books = self._books(catalog)
        overlays = {pack.id: pack.header["title"] for pack in catalog.of_kind("overlay") if _fits(catalog, pack, books)}
        self.overlays = self._field("overlays", "Annexes and other overlays", kind="boxes", options=overlays)
        self._lay_out_facts(catalog, books, results)
        self.classifiers = [(book.pack.document, list(self._classifiers(book))) for book in books]
        self.sketch = next(self._sketches(books), None)
        self._lay_out_loading(books)
        hint = (
            "Any other keys of a case: variables, a standard or Weibull spectrum, traffic, a crane, periods or a crack."
        )
        self.more = self._field(MORE, "The rest of the case, in YAML", kind="area", hint=hint)
        hint = "YAML or JSON, with any data files that it names. It takes the place of all that is entered here."
        self.open = Field(OPEN, "Case file", kind="file", hint=hint)

    def _field(self, name: str, label: str, **more: Unpack[Looks]) -> Field:
        entries = self.entries
        return Field(name, label, entries.values.get(name, ""), chosen=tuple(entries.lists.get(name, ())), **more)

    def _books(self, catalog: Catalog) -> list[Rulebook]:
        books = {}
        for code in (*(self.codes.chosen if self.comparing else ()), self.code.value):
            # A wrong code or overlay is the check's error to tell; the form shows what it can.
            for overlays in ((), self.entries.lists.get("overlays", ())):
                with suppress(InputError):
                    pack = catalog.find(code, "code")
                    books[pack.id] = catalog.book(pack.key, overlays)
        return list(books.values())

    def _lay_out_facts(self, catalog: Catalog, books: Sequence[Rulebook], results: Sequence[Result]) -> None:
        entries = self.entries
        assumed = {step.quantity: step for result in results for step in result.trace if step.kind == "assumed"}
        possible = facts_read(books, entries["joint.type"], entries.classifiers("detail").values())
        self.facts: dict[str, list[Field]] = {name: [] for name in SECTIONS}
        self.assumed: list[Field] = []
        self.others: list[Field] = []
        for name, fact in case_facts(catalog).items():
            key = key_of(name, fact)
            field = fact_field(name, fact, entries[key], needed=name in self.asked and not entries[key])
            if field.value or field.needed or name == "type":
                self.facts[fact.section].append(field)
            elif name in assumed:
                field.hint = f"Assumed: {with_unit(assumed[name].value, fact.unit)}. {assumed[name].working}"
                self.assumed.append(field)
            elif name in possible:
                self.others.append(field)

    def _sketches(self, books: Sequence[Rulebook]) -> Iterator[tuple[str, str, str]]:
        """Pack, name and title of a sketch that shows the dimensions that are asked for."""
        for book in books:
            if detail := book.details.get(self.entries[f"joint.detail.{book.pack.id}"]):
                yield book.origin[detail.id].pack.key, book.sketch_of(detail), detail.title
            elif joint := book.joint_types.get(self.entries["joint.type"]):
                yield book.pack.key, joint.sketch, joint.title

    def _classifiers(self, book: Rulebook) -> Iterator[Field]:
        details = {name: f"{name}: {detail.title}" for name, detail in book.details.items()}
        direct, shear = ({it: it for it in book.pack.categories.get(stress, ())} for stress in ("direct", "shear"))
        labels = ("Detail", "Category", "Category in shear")
        for name, label, options in zip(CLASSIFIERS, labels, (details, direct, shear), strict=True):
            key = f"joint.{name}.{book.pack.id}"
            if options or self.entries[key]:
                needed = name in self.asked and not self.entries[key]
                yield self._field(key, label, options={"": "–", **options}, needed=needed)

    def _lay_out_loading(self, books: Sequence[Rulebook]) -> None:
        sites = {name: title for book in books for name, title in book.sites.items() if name != "stated"}
        wanted = [name for name in self.asked if re.fullmatch(rf"{SITES}\.\w+", name)]
        wanted += [f"{SITES}.{self.entries['add_site']}"] if self.entries["add_site"] in sites else []
        keys = list(dict.fromkeys([*self.entries.slots, *wanted]))
        titles = {MAIN: "Direct stress", SHEAR: "Shear stress"}
        titles |= {f"{SITES}.{name}": f"Stress at the site '{name}': {title.lower()}" for name, title in sites.items()}
        self.slots = {key: self._slot(key, titles.get(key, key), key in wanted) for key in keys}
        unused = {name: f"{name}: {title}" for name, title in sites.items() if f"{SITES}.{name}" not in keys}
        self.add_site = Field("add_site", "Give a crack site a stress of its own", options={"": "–", **unused})
        self.shared = [
            self._field(f"{MAIN}.repeats", "Repeats", placeholder="1"),
            self._field(f"{MAIN}.period_years", "In a period of", unit="years", needed="period_years" in self.asked),
        ]
        self.scale = self._field(f"{MAIN}.scale", "Factor on every stress", placeholder="1")

    def _slot(self, key: str, title: str, wanted: bool) -> Slot:
        def stress(name: str, label: str, needed: bool = False) -> Field:
            return self._field(f"{key}.{name}", label, unit="MPa", needed=needed)

        form = self._field(f"{key}.form", title, kind="radio", options=_FORMS)
        form.needed = wanted or (key == MAIN and MAIN in self.asked)
        form.value = form.value or ("constant" if wanted else "")
        extremes = "max_stress" in self.asked
        residues = {"": "Repeating if the history repeats, else half cycles", **_RESIDUES}
        panes = {
            "constant": [
                stress("stress_range", "Stress range"),
                self._field(f"{key}.cycles", "Cycles", placeholder="such as 2e6"),
                stress("max_stress", "Or: highest", needed=extremes),
                stress("min_stress", "and lowest", needed=extremes),
            ],
            "equivalent": [stress("equivalent_stress_range", "Equivalent range at 2 million cycles")],
            "spectrum": [self._field(f"{key}.spectrum", "Blocks", kind="area", hint=_SPECTRUM_HINT)],
            "history": [
                self._field(f"{key}.history", "Samples", kind="area", hint="One stress in MPa a line."),
                self._field(f"{key}.residue", "Ranges that never close", options=residues),
            ],
        }
        upload = Field(f"{key}.upload", "Or a file", kind="file", hint=_FILE_HINT)
        reading, rare = self._reading(key, rare=False), self._reading(key, rare=True)
        return Slot(title, form, panes, upload, self.entries[f"{key}.file"], reading, rare)

    def _reading(self, key: str, *, rare: bool) -> list[Field]:
        fields = []
        for name, about in READING_FIELDS.items():
            if about.rare == rare:
                options = {"": "–", **about.choices} if about.choices else {}
                field = self._field(
                    f"{key}.read.{name}", about.label, hint=about.hint, options=options, unit=about.unit
                )
                field.only_for = about.only_for
                fields.append(field)
        return fields

    @property
    def fields(self) -> dict[str, Field]:
        groups = [
            [self.title, self.code, self.overlays, *([self.codes] if self.comparing else [])],
            *self.facts.values(),
            *(fields for _, fields in self.classifiers),
            *(slot.fields for slot in self.slots.values()),
            [*self.assumed, *self.others, *self.shared, self.scale, self.more, self.open],
        ]
        return {field.name: field for group in groups for field in group}

    @property
    def hidden(self) -> Iterator[tuple[str, str]]:
        """What must come back with the form, though it has no field: the server keeps nothing."""
        shown = self.fields
        yield from (("asked", name) for name in self.asked)
        yield from (("codes", code) for code in self.entries.lists.get("codes", ()) if not self.comparing)
        for name in CLASSIFIERS:
            named = ((f"joint.{name}.{code}", value) for code, value in self.entries.classifiers(name).items())
            yield from (pair for pair in named if pair[0] not in shown)
        for name, data in self.entries.used_files().items():
            yield "kept", f"{base64.b64encode(data).decode()}:{name}"

    def place(self, error: InputError) -> None:
        """Puts the error beside the field that it is about."""
        fields = self.fields
        field = next((fields[name] for name in self._suspects(error) if name in fields), None)
        if field:
            field.error = error.cause if error.key == field.name and not error.place else str(error)
            # In the YAML, an option goes by its own name.
            field.error = _without_flags(field.error if field.name == MORE else _with_labels(field.error))
        self.summary = (field.error if field else str(error), field.name if field else "")

    def _suspects(self, error: InputError) -> Iterator[str]:
        entries, key = self.entries, error.key or ""
        if key == OPEN or entries[key]:
            yield key
        for slot in reversed(entries.slots):
            form, file = entries[f"{slot}.form"], entries[f"{slot}.file"]
            if form in TABLE_FORMS:
                at = f"{slot}.{form}"
                if key.startswith(f"{at}."):
                    option = re.split(r"[.\[]", key.removeprefix(f"{at}."))[0]
                    yield f"{slot}.read.{option}"
                if key.startswith(at) or (error.place or "").startswith(file or pasted_name(slot, form)):
                    yield f"{slot}.upload" if file else at
        if error.place or self._in_more(key):
            yield MORE
        yield key
        yield from (f"{key}.{code}" for code in entries.classifiers(key.removeprefix("joint.")))
        yield f"{key}.stress_range" if entries[f"{key}.form"] == "constant" else f"{key}.form"

    def _in_more(self, key: str) -> bool:
        data: ParsedMapping = {}
        with suppress(InputError):
            data = self.entries.more()
        first, *rest = re.split(r"[.\[]", key)
        inner = data.get(first)
        if first in (*SECTIONS, MAIN) and rest and isinstance(inner, dict):
            return rest[0] in inner
        return first in data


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


def _fits(catalog: Catalog, overlay: PackFolder, books: Sequence[Rulebook]) -> bool:
    return any(catalog.fits(overlay, catalog.find(book.pack.key)) for book in books)
