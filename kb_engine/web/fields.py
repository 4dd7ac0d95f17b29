"""What a form is made of: fields, groups and buttons, and the fields for the rules' facts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypedDict

from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Definition, Detail, Fact
from kb_engine.packs.references import names_read
from kb_engine.packs.rulebook import Rulebook
from kb_engine.yaml_files import scalar

SECTIONS = ("joint", "design")
YES_NO = {"yes": "Yes", "no": "No"}


@dataclass
class Field:
    name: str
    """Where it can be, the dotted key in the case, so that an error finds its field."""
    label: str
    value: str = ""
    kind: str = "text"
    """text, search, area, file, kept, radio or boxes. Text with options is a list to choose from."""
    options: Mapping[str, str] = field(default_factory=dict)
    chosen: tuple[str, ...] = ()
    """The boxes that are ticked."""
    unit: str | None = None
    symbol: str | None = None
    hint: str = ""
    placeholder: str = ""
    needed: bool = False
    error: str = ""
    redraws: bool = False
    """Its value decides which other fields there are."""
    layer: str = ""
    """What the names in its joint, or in its code's own part, start with."""
    key: str = ""
    """Its key within that layer, as the engine's errors spell it."""
    file: str = ""
    """The name by which the engine knows the data that it holds."""

    def __post_init__(self) -> None:
        # A value that is not on the list, from a link or a case file, is kept for the engine to judge.
        strays = [value for value in (self.value, *self.chosen) if value and value not in self.options]
        if strays and (self.options or self.kind == "boxes"):
            self.options = {**self.options, **{value: value for value in strays}}


@dataclass(frozen=True)
class Button:
    label: str
    command: str
    """See `Entries.obey`."""
    about: str = ""
    """Ends its name for a screen reader, where several buttons have one label."""
    kind = "button"


@dataclass
class Group:
    title: str
    items: "Sequence[Item]"
    kind: str = "fold"
    """fold, box, row (of a list), pair, buttons, section, or plain for no frame at all."""
    name: str = ""
    note: str = ""
    needed: bool = False
    opens: bool | None = None
    """Left out, a fold is open if anything in it is filled in."""
    opens_for: str = ""
    """The field whose refusal the fields of this fold may settle."""

    @property
    def is_open(self) -> bool:
        fields = list(fields_in(self.items))
        if any(it.error or it.needed for it in fields):
            return True
        return any(it.value or it.chosen for it in fields) if self.opens is None else self.opens


Item = Field | Group | Button


def within(items: Iterable[Item]) -> Iterator[Item]:
    for item in items:
        yield item
        if isinstance(item, Group):
            yield from within(item.items)


def fields_in(items: Iterable[Item]) -> Iterator[Field]:
    return (item for item in within(items) if isinstance(item, Field))


class Looks(TypedDict, total=False):
    """The parts of a `Field` that do not come from what was entered."""

    kind: str
    options: Mapping[str, str]
    unit: str | None
    symbol: str | None
    hint: str
    placeholder: str
    needed: bool
    redraws: bool


def case_facts(catalog: Catalog) -> dict[str, Fact]:
    """The facts that a case gives under `joint` or `design`, in the vocabulary's order."""
    return {name: fact for name, fact in catalog.all_facts().items() if fact.section in SECTIONS}


def key_of(name: str, fact: Fact) -> str:
    return f"{fact.section}.{name}"


def answers_to(fact: Fact) -> Mapping[str, str]:
    """Empty for a number."""
    if fact.kind == "boolean":
        return YES_NO
    answers = {}
    for name, text in fact.options.items():
        # A name such as WB or 2 is what the drawing says, so it is shown with its meaning.
        if text and not name.islower() and name not in text:
            answers[name] = f"{name}: {text}"
        else:
            answers[name] = text or name
    return answers


def fact_field(name: str, fact: Fact, value: str, *, needed: bool = False, error: str = "") -> Field:
    answers = answers_to(fact)
    return Field(
        key_of(name, fact),
        fact.question,
        value,
        options={"": "–", **answers} if answers else {},
        unit=fact.unit,
        symbol=fact.symbol,
        needed=needed,
        error=error,
    )


def typed_number(text: str) -> float | str:
    """Anything but a plain number stays text: the engine reads it as a formula, or says what is wrong with it."""
    value = scalar(text) if len(text) < 100 else None
    return value if isinstance(value, int | float) and not isinstance(value, bool) else text


def typed_fact(fact: Fact | None, text: str) -> bool | float | str:
    if fact and fact.kind == "boolean" and text in YES_NO:
        return text == "yes"
    return typed_number(text) if fact and fact.kind == "number" else text


def as_typed(value: object) -> str | None:
    """A value of a case as a field holds it, without loss; None if no field can."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        plain, short = repr(value).removesuffix(".0"), f"{value:.4g}".replace("e+0", "e").replace("e+", "e")
        return short if abs(value) >= 1e6 and float(short) == value else plain
    return str(value) if isinstance(value, int | str) and str(value).strip() and "\n" not in str(value) else None


def code_options(catalog: Catalog) -> dict[str, str]:
    """The latest edition of each code by its id, and then any older one by its key."""
    latest = catalog.codes()
    older = [pack for pack in catalog.packs if pack.kind == "code" and pack not in latest]
    return {pack.id if pack in latest else pack.key: pack.header["document"] for pack in (*latest, *older)}


@lru_cache(maxsize=128)
def facts_read(books: tuple[Rulebook, ...], joint_type: str, details: tuple[str, ...]) -> frozenset[str]:
    """The facts that could bear on this kind of joint or these details, though no question asks for them."""
    found: set[str] = set()
    named = set(details)
    for book in books:
        general = [rule for rule in book.rules.values() if not isinstance(rule, Detail | Definition)]
        own = [entry.detail for entry in book.entries_by_type.get(joint_type, ())]
        own += [detail for name, detail in book.details.items() if name in named]
        found |= reached([book], (name for rule in (*general, *own) for name in names_read(rule)))
        found |= {name for name, fact in book.facts.items() if fact.section == "design"}
    return frozenset(found)


def reached(books: Sequence[Rulebook], names: Iterable[str]) -> set[str]:
    """These names, and all that they are worked out from."""
    waiting, seen = list(names), set()
    while waiting:
        if (name := waiting.pop()) not in seen:
            seen.add(name)
            waiting += (read for book in books if name in book.givers for read in names_read(book.givers[name]))
    return seen
