"""The fields for a joint, the design choices and a crack, from the facts that the rules declare."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.crack import CrackSpec
from kb_engine.errors import InputError
from kb_engine.packs.model import Fact
from kb_engine.packs.rulebook import Rulebook
from kb_engine.web.fields import Field, Group, Item, answers_to, as_typed, case_facts, facts_read, typed_fact
from kb_engine.web.spot import NUMBERS, TEXT, Spelling, Spot, part_of

_LIFE = ("design_life_years", "years_in_service")
_CLASSIFIER_LABELS = ("Detail", "Category", "Category in shear")


def sorted_facts(
    spot: Spot, facts: Mapping[str, Fact], first: Collection[str] = (), *, asks: bool = True
) -> tuple[list[Field], list[Field]]:
    """Those to show at once, and those to fold away. Without `asks`, the rules' questions are put elsewhere."""
    shown, folded = [], []
    for name, fact in facts.items():
        field = spot.ask(
            name,
            fact.question,
            Spelling(partial(typed_fact, fact)),
            options=answers_to(fact),
            unit=fact.unit,
            symbol=fact.symbol,
            needed=asks and name in spot.layout.asked,
        )
        if field.value or field.needed or name in first:
            shown.append(field)
        else:
            field.hint = spot.layout.assumed.get(name, "") if asks else ""
            folded.append(field)
    return shown, folded


def folded_facts(spot: Spot, fields: list[Field], title: str) -> list[Item]:
    assumed, others = [it for it in fields if it.hint], [it for it in fields if not it.hint]
    return [
        Group(f"Change what is assumed ({len(assumed)})", assumed, name=f"{spot.prefix}assumed"),
        Group(title, others, name=f"{spot.prefix}others"),
    ]


def _facts_of(spot: Spot, section: str, possible: Collection[str]) -> dict[str, Fact]:
    """Whatever is filled in has a field, even a name that no rule knows: the engine will say so."""
    layout, known = spot.layout, case_facts(spot.layout.catalog)
    filled = [*layout.entries.under(spot.prefix), *spot.given]
    wanted = {*possible, *layout.asked, *layout.assumed}
    facts = {name: it for name, it in known.items() if name in filled or (it.section == section and name in wanted)}
    strays = (name for name in filled if name not in known and name.partition(".")[0] not in CLASSIFIERS)
    return facts | {name: Fact.model_construct(question=name) for name in strays}


def joint_fields(layer: Spot, also: Collection[str] = (), *, asks: bool = True) -> list[Item]:
    """`also` are the facts that its loading or its crack may read."""
    spot = layer.at("joint")
    named = _classifier_fields(spot)
    kind = spot["type"] or str(spot.given.get("type") or spot.shared.get("type") or "")
    details = layer.layout.entries.under(f"{spot.prefix}detail.").values()
    possible = {"type", *also, *facts_read(tuple(layer.layout.books), kind, tuple(details))}
    shown, folded = sorted_facts(spot, _facts_of(spot, "joint", possible), ["type"] * asks, asks=asks)
    for field in shown:
        field.redraws = bool(field.options)
    return [*shown, *folded_facts(spot, folded, "Other facts of the joint"), named]


def _classifier_fields(spot: Spot) -> Group:
    """A detail or a category is named for each code, and those of codes that are not shown stay in the case.

    A case file may also give one plainly, for any code that has it.
    """
    layout = spot.layout
    own = layout.entries["code"].partition("@")[0]
    codes = {pack.id for pack in layout.catalog.packs if pack.kind == "code"}
    plain = []
    for name, label in zip(CLASSIFIERS, _CLASSIFIER_LABELS, strict=True):
        if spot[name] or as_typed(spot.given.get(name)):
            plain.append(spot.ask(name, f"{label}, under any code that has it", TEXT))
        given = part_of(spot.given, name)
        for code in [code for code in given if code in codes and as_typed(given[code])]:
            spot.enter(f"{name}.{code}", as_typed(given.pop(code)) or "")
        named = {code: text.strip() for code, text in layout.entries.under(f"{spot.prefix}{name}.").items()}
        for code in named:
            spot.counts(f"{name}.{code}")
        if named and spot[name]:
            layout.problems.append(InputError("clear this, or those for each code below.", key=spot.prefix + name))
        elif named:
            spot.made[name] = named[own] if list(named) == [own] and not layout.comparing else named
    boxes = [Group(book.pack.document, list(_classifiers(spot, book)), "box") for book in layout.books]
    return Group("Or name a detail, or state a category", [*plain, *boxes], name=f"{spot.prefix}named")


def _classifiers(spot: Spot, book: Rulebook) -> Iterator[Field]:
    details = {name: f"{name}: {detail.title}" for name, detail in book.details.items()}
    direct, shear = ({it: it for it in book.pack.categories.get(stress, ())} for stress in ("direct", "shear"))
    for name, label, options in zip(CLASSIFIERS, _CLASSIFIER_LABELS, (details, direct, shear), strict=True):
        key = f"{name}.{book.pack.id}"
        if options or spot[key]:
            needed = key in spot.layout.asked and not spot[key]
            yield spot.control(key, label, key, options={"": "–", **options}, needed=needed)


def design_fields(layer: Spot, book: Rulebook | None = None) -> list[Item]:
    """The case's choices; or a layer's own, under one code if a book is given."""
    spot, is_case = layer.at("design"), not layer.layer
    possible = {name for it in ([book] if book else layer.layout.books) for name in it.facts} | set(_LIFE)
    facts = _facts_of(spot, "design", possible)
    facts = {name: fact for name, fact in facts.items() if not book or name in possible or spot.has(name)}
    shown, folded = sorted_facts(spot, facts, _LIFE if is_case else (), asks=is_case)
    return [*shown, *folded_facts(spot, folded, "Other design choices" if is_case else "Its own design choices")]


def crack_fields(layer: Spot) -> tuple[list[Item], set[str]]:
    """With the facts of the joint that a crack's assessment may read."""
    is_given = isinstance(layer.given.get("crack"), dict)
    if is_given:
        layer.enter("crack.found", "yes")
    inherited = "crack" in layer.shared
    options = {"": "As shared: a crack" if inherited else "No: check it by its category", "yes": "Yes: assess a crack"}
    choice = layer.control("crack.found", "Is the joint cracked?", "crack", options=options, redraws=True)
    if not choice.value and not inherited:
        return [choice], set()
    spot, catalog = layer.at("crack"), layer.layout.catalog
    facts = {name: fact for name, fact in catalog.all_facts().items() if fact.section == "crack"}
    shown, folded = sorted_facts(spot, facts, CrackSpec.model_fields)
    curve = spot.at("m_curve")
    scales = {"linear": "Linear scales", "log": "Log scales"}
    points = [
        curve.ask("depth_ratios", "Depths over the thickness", NUMBERS, placeholder="such as 0.01; 0.1; 0.5"),
        curve.ask("depths", "Or: depths", NUMBERS, unit="mm"),
        curve.ask("factors", "Geometry factor at each", NUMBERS),
        curve.ask("scale", "Join the points on", TEXT, options=scales),
    ]
    lines: list[Item] = [
        spot.ask("segment_ends", "Depths over the thickness at which the lines change", NUMBERS),
        spot.listing("segments", "line", _segment),
    ]
    sites = {name: f"{name}: {title}" for book in layer.layout.books for name, title in book.sites.items()}
    folded.append(spot.ask("site", "Which site's S-N curve gives the initial crack?", TEXT, options=sites))
    if choice.value:
        layer.made["crack"] = spot.so_far()
    books = [book for book in catalog.books() if any(fact.section == "crack" for fact in book.facts.values())]
    return [
        choice,
        *shown,
        *folded_facts(spot, folded, "Other facts of the crack and the steel"),
        Group("Your own curve of the geometry factor", points, name=curve.prefix),
        Group("Lines of the hand method", lines, name=f"{spot.prefix}lines"),
    ], {"thickness", *facts_read(tuple(books), "", ())}


def _segment(row: Spot) -> list[Item]:
    return [
        row.ask("geometry_factor", "Geometry factor"),
        row.ask("intercept", "Strength before any cycles", unit="MPa"),
        row.ask("down_to", "The next line takes over at", unit="MPa"),
    ]
