"""The one mechanism behind every field of the check form.

A `Spot` is a mapping somewhere in the case. Asking it for a field does three things: it takes the value out of a case
that is being opened, writes what is entered into the case that is being made, and gives the field to show. So a field
is described once, and an entry counts only while the form's choices call for its field.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Self, Unpack

from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.rulebook import Rulebook
from kb_engine.web.entries import MAX_ROWS, MORE, Entries
from kb_engine.web.fields import Button, Field, Group, Item, Looks, as_typed, typed_number
from kb_engine.web.unused import Unused
from kb_engine.yaml_files import Parsed, ParsedMapping, parse_yaml, to_yaml


@dataclass(frozen=True)
class Spelling:
    """The way between a field's text and a value of the case."""

    read: Callable[[str], Parsed]
    write: Callable[[Parsed], str | None] = as_typed
    """None for a value that the field cannot hold."""


def _numbers(text: str) -> list[float | str]:
    """A comma with no space after it parts nothing: it may be a decimal mark, which the engine then tells of."""
    words = [typed_number(word) for word in text.split()]
    if not any(isinstance(word, str) for word in words):
        return words
    return [typed_number(part.strip()) for part in re.split(";" if ";" in text else r",\s|\t", text) if part.strip()]


def _listed(read: Callable[[str], Parsed], item: Callable[[Parsed], str | None], between: str) -> Spelling:
    def write(value: Parsed) -> str | None:
        text = between.join(item(it) or "" for it in value) if isinstance(value, list) else ""
        return text if text and read(text) == value else None

    return Spelling(read, write)


TEXT, NUMBER = Spelling(str), Spelling(typed_number)
NUMBERS = _listed(_numbers, as_typed, "; ")
POINTS = _listed(lambda text: [_numbers(line) for line in text.splitlines() if line.strip()], NUMBERS.write, "\n")
WORDS = _listed(lambda text: [part.strip() for part in text.split(";") if part.strip()], as_typed, "; ")


@dataclass
class Layout:
    """What all the spots of one form share."""

    entries: Entries
    catalog: Catalog
    comparing: bool
    books: Sequence[Rulebook] = ()
    asked: Collection[str] = ()
    assumed: Mapping[str, str] = field(default_factory=dict)
    """What to say of each fact that the rules took for granted."""
    pasted: dict[str, bytes] = field(default_factory=dict)
    problems: list[InputError] = field(default_factory=list)
    counted: set[str] = field(default_factory=set)
    """The entries that the form's choices call for."""
    unused: list[Unused] = field(default_factory=list)
    as_written: Collection[str] = ()
    """The layers of a case that is being opened whose loading stays in their YAML."""

    @contextmanager
    def noting_problems(self) -> Iterator[None]:
        """A bad entry stops the check, but the rest of the form is still laid out."""
        try:
            yield
        except InputError as error:
            self.problems.append(error)


class _Part(dict[str, Parsed]):
    """A mapping that is left out of the case if nothing is put in it."""


@dataclass(frozen=True)
class Spot:
    layout: Layout
    prefix: str = ""
    """Of its fields' names."""
    layer: str = ""
    key: str = ""
    """What its keys start with, within the layer."""
    made: ParsedMapping = field(default_factory=dict)
    given: ParsedMapping = field(default_factory=dict)
    """What no field has yet taken of the case that is being opened."""
    shared: Mapping[str, Parsed] = field(default_factory=dict)
    """What the layers under this one have here."""

    def __getitem__(self, name: str) -> str:
        return self.layout.entries[self.prefix + name]

    def enter(self, name: str, text: str) -> None:
        self.layout.entries.values[self.prefix + name] = text

    def at(self, key: str) -> Self:
        return replace(
            self,
            prefix=f"{self.prefix}{key}.",
            key=f"{self.key}{key}.",
            made=self.made.setdefault(key, _Part()),
            given=part_of(self.given, key),
            shared=part_of(self.shared, key),
        )

    def as_layer(self, shared: Mapping[str, Parsed]) -> Self:
        return replace(self, layer=self.prefix, key="", shared=shared)

    def has(self, key: str) -> bool:
        return bool(self[key]) or key in self.given

    def counts(self, name: str) -> None:
        self.layout.counted.add(self.prefix + name)

    def control(self, name: str, label: str, key: str = "", **looks: Unpack[Looks]) -> Field:
        """A field that puts nothing in the case by itself. It takes the errors about `key`."""
        value = self.layout.entries.values.get(self.prefix + name, "")
        self.counts(name)
        return Field(self.prefix + name, label, value, layer=self.layer, key=(self.key + key).rstrip("."), **looks)

    def ask(self, key: str, label: str, spelling: Spelling = NUMBER, **looks: Unpack[Looks]) -> Field:
        if key in self.given and (text := spelling.write(self.given[key])) is not None:
            self.enter(key, text)
            del self.given[key]
        if self[key]:
            self.made[key] = spelling.read(self[key])
        inherited = spelling.write(self.shared[key]) if key in self.shared else None
        if options := looks.get("options"):
            looks["options"] = _with_blank(options, inherited)
        elif inherited:
            looks["placeholder"] = inherited
        looks["needed"] = looks.get("needed", False) and not self[key] and key not in self.shared
        return self.control(key, label, key, **looks)

    def switch(
        self, name: str, label: str, options: Mapping[str, str], way_of: Callable[[Mapping[str, Parsed]], str]
    ) -> tuple[Field, str]:
        """A choice among sets of fields, and the one that holds. `way_of` tells which a part of a case has made."""
        if self.given:
            self.enter(name, way_of(self.given))
        inherited = way_of(self.shared)
        return self.control(name, label, options=_with_blank(options, inherited), redraws=True), self[name] or inherited

    def drop(self, key: str) -> None:
        """Takes away what the layers under this one have at a key."""
        if key in self.shared and self.given.get(key) is None:
            self.made[key] = None
            self.given.pop(key, None)

    def rows(self, key: str, *, named: bool = False) -> list[Self]:
        """A spot for each item of a list; or, with `named`, of a mapping, whose keys are in the rows' `name`."""
        entries, name, given = self.layout.entries, self.prefix + key, self.given.get(key)
        self.counts(f"{key}.rows")
        opened: dict[str, ParsedMapping] = {}
        if isinstance(given, dict if named else list) and _are_rows(items := list(_items(given))):
            opened = {entries.add_row(name): item for item in items}
            names = zip(opened, self.given.pop(key), strict=True)
            entries.values |= {f"{row}.name": own for row, own in names if named}
        spots = []
        for index, row in enumerate(entries.rows(name)):
            spot = replace(self, prefix=f"{row}.", made={}, given=opened.get(row, {}), shared={})
            if named:
                taken = {entries[f"{it}.name"] for it in entries.rows(name)}
                own = spot["name"] or next((it for it in map(chr, range(65, 91)) if it not in taken), "")
                spot.enter("name", own)
                if self.made.setdefault(key, {}).setdefault(own, spot.made) is not spot.made:
                    self.layout.problems.append(InputError("is an earlier one's name too.", key=f"{row}.name"))
                spots.append(
                    replace(spot, key=f"{self.key}{key}.{own}.", shared=part_of(part_of(self.shared, key), own))
                )
            else:
                self.made.setdefault(key, []).append(spot.made)
                spots.append(replace(spot, key=f"{self.key}{key}[{index}]."))
        return spots

    def listing(self, key: str, noun: str, fields: Callable[[Self], Sequence[Item]], *, named: bool = False) -> Group:
        """Rows that are added, copied and removed."""
        rows: list[Item] = []
        for number, row in enumerate(self.rows(key, named=named), 1):
            title = f"{noun.capitalize()} {row['name'] if named else number}"
            items = [row.control("name", "Name")] if named else []
            rows.append(Group(title, [*items, *fields(row), *row.rest(), row.buttons(title, "Copy", "Remove")], "row"))
        return Group("", [*rows, Button(f"Add a {noun}", f"add:{self.prefix}{key}")], "plain")

    def buttons(self, about: str, *labels: str) -> Group:
        return Group("", [Button(it, f"{it.lower()}:{self.prefix[:-1]}", about) for it in labels], "buttons")

    def rest(self, hint: str = "") -> list[Item]:
        """Comes last, and holds as YAML what no field has taken. Without a hint, it shows only if there is any."""
        name = self.prefix + MORE
        self.counts(MORE)
        if left := _pruned(self.given, dict):
            self.enter(MORE, to_yaml(left))
        self.given.clear()
        whole = self.so_far()
        with self.layout.noting_problems():
            whole = _merged(whole, more_in(self.layout.entries, name), "", name)
        self.made.clear()
        self.made.update(whole)
        area = Field(name, "The rest, in YAML", self.layout.entries.values.get(name, ""), "area", hint=hint)
        area.layer = self.layer
        return [Group("More, in YAML", [area], name=name)] if hint or self[MORE] else []

    def so_far(self) -> ParsedMapping:
        return _pruned(self.made, _Part)


def part_of(data: Mapping[str, Parsed], key: str) -> ParsedMapping:
    part = data.get(key)
    return part if isinstance(part, dict) else {}


def first_of(data: Mapping[str, Parsed], ways: Mapping[str, str]) -> str:
    """The way that goes with the first of these keys that the data has."""
    return next((way for key, way in ways.items() if data.get(key) is not None), "")


def more_in(entries: Entries, name: str) -> ParsedMapping:
    data = parse_yaml(entries.values[name], name).data if entries[name] else None
    if data is not None and not isinstance(data, dict):
        raise InputError("must be keys of a case, such as `variables:`.", key=name)
    return data or {}


def _items(given: Parsed) -> Collection[Parsed]:
    return given.values() if isinstance(given, dict) else list(given)


def _are_rows(items: Parsed) -> bool:
    return bool(items) and len(items) <= MAX_ROWS and all(isinstance(item, dict) for item in items)


def _with_blank(options: Mapping[str, str], inherited: str | None) -> dict[str, str]:
    if inherited:
        others = {value: label for value, label in options.items() if value}
        return {"": f"As shared: {options.get(inherited, inherited)}", **others}
    return dict(options) if "" in options else {"": "–", **options}


def _pruned(data: ParsedMapping, kind: type[ParsedMapping]) -> ParsedMapping:
    """Without the mappings of this kind that hold nothing."""
    inner = {key: _pruned(value, kind) if isinstance(value, kind) else value for key, value in data.items()}
    return {key: value for key, value in inner.items() if not isinstance(data[key], kind) or value}


def _merged(form: Parsed, more: Parsed, key: str, name: str) -> Parsed:
    if not (isinstance(form, Mapping) and isinstance(more, Mapping)):
        if form != more:
            raise InputError(f"{key} is given both here and in the form; keep one.", key=name)
        return form
    both = {own: _merged(form[own], more[own], f"{key}.{own}".lstrip("."), name) for own in form if own in more}
    return {**form, **more, **both}
