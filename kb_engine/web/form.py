"""The check form as a whole: the case, each code's own part and each joint, and the case that they make."""

import base64
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.model import Project
from kb_engine.case.source import CaseSource, read_case
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.rulebook import Rulebook
from kb_engine.results.model import Result
from kb_engine.text import with_unit
from kb_engine.web.entries import EDITING, JOINTS, MAIN, Entries
from kb_engine.web.fact_fields import crack_fields, design_fields, joint_fields
from kb_engine.web.fields import Button, Field, Group, Item, code_options, fields_in
from kb_engine.web.loading_fields import LoadingFields, form_of
from kb_engine.web.moving_fields import LINE, LINE_NUMBERS
from kb_engine.web.spot import NUMBER, TEXT, WORDS, Layout, Spot, part_of
from kb_engine.web.unused import hidden_entries
from kb_engine.yaml_files import Parsed, ParsedMapping

OPEN = "open"
"""The field that takes a case file."""
_OWN_NUMBERS: dict[str, tuple[str, str | None]] = LINE_NUMBERS | {
    "stress_range": ("Stress range", "MPa"),
    "equivalent_stress_range": ("Equivalent range at 2 million cycles", "MPa"),
    "max_stress_range": ("Largest stress range", "MPa"),
    "scale": ("Factor on the shared stresses", None),
}
"""Bare names, which the engine puts wherever each code's loading reads them."""


class Form:
    def __init__(
        self,
        entries: Entries,
        catalog: Catalog,
        results: Sequence[Result] = (),
        *,
        comparing: bool = False,
        opened: ParsedMapping | None = None,
        as_written: Collection[str] = (),
        unsettled: Sequence[str] = (),
    ) -> None:
        """`results` bring the questions, `opened` fills the entries, and `unsettled` are joints that need facts."""
        self.entries, self.catalog, self.comparing = entries, catalog, comparing
        # With no result, the questions stay as they were.
        questions = ((it.fact, result.packs[0].id) for result in results for it in result.questions)
        asked = [f"{fact}.{code}" if fact in CLASSIFIERS else fact for fact, code in questions]
        self.asked = list(dict.fromkeys(asked)) if results else entries.lists.get("asked", [])
        steps = (step for result in results for step in result.trace if step.kind == "assumed")
        assumed = {it.quantity: f"Assumed: {with_unit(it.value, it.unit)}. {it.working}" for it in steps}
        self._layout = Layout(entries, catalog, comparing, asked=self.asked, assumed=assumed, as_written=as_written)
        self._unsettled = unsettled
        case = Spot(self._layout, made={"format": 1}, given=opened or {})
        self.items = [*self._head(case), *self._body(case)]
        self.case = case.made
        self.fields = {field.name: field for field in fields_in(self.items)}
        self.pasted = self._layout.pasted
        self.unused = [*hidden_entries(entries, self._layout.counted), *self._layout.unused]

    def source(self, case: ParsedMapping | None = None) -> CaseSource:
        """The form's case, or another with the form's files."""
        if case is None and self._layout.problems:
            raise self._layout.problems[0]
        return read_case(case or self.case, folder=None, uploads=self.entries.used_files() | self.pasted)

    def _head(self, case: Spot) -> list[Item]:
        entries, catalog, codes = self.entries, self.catalog, code_options(self.catalog)
        hint = "YAML or JSON, with any data files that it names. It takes the place of all that is entered here."
        opening = Group("Open a case file", [Field(OPEN, "Case file", kind="files", hint=hint), Button("Open", "")])
        opening.name = OPEN
        title, project = case.ask("title", "Title", TEXT), case.at("project")
        block = [project.ask(name, name.replace("_", " ").capitalize(), TEXT) for name in Project.model_fields]
        code = case.ask("code", "Reference code" if self.comparing else "Code", TEXT, options={**codes, "": "–"})
        code.redraws = True
        self.codes = tuple(entries.lists.get("codes") or self._usual_codes(code.value)) if self.comparing else ()
        ticks = Field("codes", "Codes to compare", kind="boxes", options=codes, chosen=self.codes, redraws=True)
        if "overlays" in case.given:
            entries.lists["overlays"] = case.given.pop("overlays")
        if chosen := entries.lists.get("overlays", []):
            case.made["overlays"] = chosen
        books = self._layout.books = self._books([*self.codes, code.value])
        bases = [catalog.find(book.pack.key) for book in books]
        fitting = (pack for pack in catalog.of_kind("overlay") if any(catalog.fits(pack, base) for base in bases))
        options = {pack.id: pack.header["title"] for pack in fitting}
        overlays = Field("overlays", "Annexes and other overlays", kind="boxes", options=options, chosen=tuple(chosen))
        overlays.key = "overlays"
        return [
            opening,
            title,
            Group("Project", [Group("", block[:-1], "pair"), block[-1]], name="project", opens=False),
            code,
            *([ticks] if self.comparing else []),
            Group("Annexes and overlays", [overlays] if overlays.options else [], name="annexes"),
        ]

    def _usual_codes(self, own: str) -> list[str]:
        """Those that the case names, if it names several."""
        packs = self.catalog.codes()
        named = [pack.id for pack in packs if pack.id == own or self._has_own(pack.id)]
        return named if named[1:] else [it.id for it in packs if it.id in named or not it.loaded.pack.on_request]

    def _has_own(self, code: str) -> bool:
        return bool(self.entries.under(f"per_code.{code}."))

    def _books(self, codes: Sequence[str]) -> list[Rulebook]:
        books = {}
        for code in codes:
            # A wrong code or overlay is the check's error to tell; the form shows what it can.
            for overlays in ((), self.entries.lists.get("overlays", ())):
                with suppress(InputError):
                    pack = self.catalog.find(code, "code")
                    books[pack.id] = self.catalog.book(pack.key, overlays)
        return list(books.values())

    def _body(self, case: Spot) -> list[Item]:
        is_structure = bool(self.entries.rows(JOINTS)) or isinstance(case.given.get(JOINTS), list)
        design, loading = design_fields(case), LoadingFields(case)
        crack, crack_facts = crack_fields(case)
        joint = joint_fields(case, loading.joint_facts | crack_facts, asks=not is_structure)
        shared = case.so_far()
        per_code = list(self._codes_own(case.at("per_code"), shared))
        own = part_of(part_of(case.so_far(), "per_code"), self.entries["code"].partition("@")[0])
        joints = self._joints(case, _overlaid(shared, own))
        add = Button("Add a joint", f"add:{JOINTS}")
        hint = (
            "Facts or columns that no rule reads and that you have allowed for, such as: misalignment; column Gauge 2"
        )
        accepted = case.ask("accept_unused", "Allowed for elsewhere", WORDS, hint=hint)
        sections = [
            Group("Design", design, "section"),
            Group("Shared loading" if is_structure else "Loading", loading.items, "section"),
            Group("Each code's own loading and choices", per_code, "section"),
        ]
        if is_structure:
            common = Group("What all joints have in common", [*joint, *crack], name="common")
            sections.append(Group("Joints", [*joints, add, common], "section"))
        else:
            sections.insert(0, Group("Joint", [*joint, add], "section"))
            sections.append(Group("Crack", crack, "section"))
        rest = case.rest("Any other keys of a case, such as variables or a table of joints.")
        return [*sections, Group("", [Group("Unread inputs", [accepted], name="unread"), *rest], "section")]

    def _codes_own(self, per_code: Spot, shared: ParsedMapping) -> Iterator[Item]:
        packs = [pack for pack in self.catalog.packs if pack.kind == "code"]
        for name in dict.fromkeys([*code_options(self.catalog), *(pack.key for pack in packs)]):
            if name in self.codes or part_of(per_code.given, name) or self._has_own(name):
                layer, book = per_code.at(name).as_layer(shared), self._books([name])[0]
                items = [*LoadingFields(layer).items, *design_fields(layer, book), *layer.rest()]
                yield Group(f"Under {book.pack.document}", items, name=layer.prefix, kind="layer")

    def _joints(self, case: Spot, shared: ParsedMapping) -> list[Item]:
        """All go into the case, and one at a time shows its fields."""
        rows = [row.as_layer(shared) for row in case.rows(JOINTS)]
        taken = {row["id"] for row in rows}
        items: list[Item] = []
        for row in rows:
            if not row["id"] and not row.given:
                row.enter("id", next(name for name in (f"J{it}" for it in count(1)) if name not in taken))
                taken.add(row["id"])
            fields = self._joint(row)
            name, is_open = row["id"], row.prefix == f"{self.entries[EDITING]}."
            buttons = row.buttons(f"joint {name}", *([] if is_open else ["Edit"]), "Copy", "Remove")
            group = Group(f"Joint {name}", [*fields, buttons] if is_open else [buttons], "row")
            group.note, group.needed = "" if is_open else row["title"], name in self._unsettled
            items.append(group)
        return items

    def _joint(self, row: Spot) -> list[Item]:
        names = Group("", [row.ask("id", "Id", TEXT), row.ask("title", "Title", TEXT)], "pair", name="names")
        loading = LoadingFields(row)
        usual = _numbers_that_vary(part_of(row.shared, MAIN), loading.form, part_of(row.so_far(), MAIN))
        numbers = [
            row.ask(name, label, unit=unit, placeholder=usual.get(name, ""))
            for name, (label, unit) in _OWN_NUMBERS.items()
            if name in usual or row.has(name)
        ]
        crack, crack_facts = crack_fields(row)
        return [
            names,
            *joint_fields(row, loading.joint_facts | crack_facts),
            *numbers,
            Group("Its own loading, in full", loading.items, name=f"{row.prefix}own"),
            *design_fields(row),
            Group("Its crack", crack, name=f"{row.prefix}cracked"),
            *row.rest(),
        ]

    @property
    def sketch(self) -> tuple[str, str, str] | None:
        """Pack, name and title of a sketch that shows the dimensions that are asked for."""
        joint = f"{self.entries[EDITING]}.joint".lstrip(".")
        for book in self._layout.books:
            if detail := book.details.get(self.entries[f"{joint}.detail.{book.pack.id}"]):
                return book.origin[detail.id].pack.key, book.sketch_of(detail), detail.title
            if kind := book.joint_types.get(self.entries[f"{joint}.type"]):
                return book.pack.key, kind.sketch, kind.title
        return None

    @property
    def hidden(self) -> Iterator[tuple[str, str]]:
        """What must come back with the form, though it has no field just now: the server keeps nothing."""
        entries = self.entries
        yield from (("asked", name) for name in self.asked)
        yield from (("codes", code) for code in entries.lists.get("codes", ()) if not self.comparing)
        yield from ((name, text) for name, text in entries.under("").items() if name not in self.fields)
        for name, data in entries.used_files().items():
            yield "kept", f"{base64.b64encode(data).decode()}:{name}"


def _numbers_that_vary(shared: Mapping[str, Parsed], own_form: str, own: Mapping[str, Parsed]) -> dict[str, str]:
    """Those of `_OWN_NUMBERS` that set one joint's stress apart under this loading, each with its shared value."""
    form = form_of(shared)
    if not form or own_form not in ("", form):
        return {}
    load = _overlaid(part_of(shared, form), part_of(own, form))
    line = part_of(load, LINE)
    if line:
        is_beam, effect = "span_m" in line or "spans_m" in line, line.get("effect", "moment")
        wanted = {"position_m": is_beam, "section_modulus": effect == "moment", "shear_area": effect == "shear"}
        if "shear" in shared or "shear" in load:
            # With a line of shear too, a bare name would move only one of the two.
            wanted |= {"position_m": False, "load_share": False}
        own_line = part_of(part_of(own, form), LINE)
        names = [name for name in LINE_NUMBERS if wanted.get(name, True) and name not in own_line]
    else:
        names = [name for name in _OWN_NUMBERS if name != "scale" and (name in shared or name in load)]
        by_form = {"constant": "stress_range", "equivalent": "equivalent_stress_range"}
        names = names or ([] if form == "crane" and part_of(own, form) else [by_form.get(form, "scale")])
        names = [name for name in names if name not in own and name not in part_of(own, form)]
    values = {**shared, **load, **line}
    return {name: NUMBER.write(values.get(name)) or "" for name in names}


def _overlaid(under: Mapping[str, Parsed], over: Mapping[str, Parsed]) -> ParsedMapping:
    """Near enough to the engine's rule to choose fields by; and it takes a case that is not yet complete."""
    if form_of(over) and form_of(under) not in ("", form_of(over)):
        under = {key: value for key, value in under.items() if not form_of({key: value})}
    both = {key: _overlaid(part_of(under, key), it) if isinstance(it, dict) else it for key, it in over.items()}
    return {key: value for key, value in {**under, **both}.items() if value is not None}
