"""Each sketch agrees with the details that use it, and shows the dimensions that they ask for.

A sketch declares what it draws in `data-shows`, as `fact=option,option` pairs. `stress` is the kind of stress that
its arrows show, and `site` is where it draws a crack. Where a detail allows several forms, one may stand for all.
"""

from functools import cache
from xml.etree import ElementTree

import pytest
from support import ROOT

from kb_engine.formula import parse
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.conditions import alternatives, passes
from kb_engine.packs.conditions import tests as named_tests

FOLDER = ROOT / "rules" / "sketches"
SVG = "{http://www.w3.org/2000/svg}"
NAMES = sorted(path.stem for path in FOLDER.glob("*.svg"))
BOOKS = {book.pack.id: book for book in open_catalog().books() if book.details}
PAIRS = [pytest.param(book, it, id=f"{code}:{it.id}") for code, book in BOOKS.items() for it in book.details.values()]
TYPES = {name: joint for book in BOOKS.values() for name, joint in book.joint_types.items()}

# Choices that change the drawing. Where a detail settles one, its sketch must declare it.
VISIBLE = {
    *("type", "penetration", "weld_sides", "weld_form", "groove", "member", "cope_holes", "transition", "product"),
    *("attached_to", "end_shape", "end_weld", "lap_welds", "weld_returned", "cleat_direction", "gusset_weld"),
    *("weld_cap", "edge_finish", "shear_planes", "bolted_form", "bolt_type", "spot_form"),
    *("tube_shape", "tube_end", "lattice_form", "deck_detail", "runway_form"),
}
# Dimensions that a detail can ask for and its sketch leaves out.
NOT_DRAWN = {
    ("en1993-1-9", "8.4/1", "cope_height"): "It only sends a tall cope hole here; the cope hole's own sketch has it.",
    ("aisc360", "3.3", "cope_height"): "It only tells that there is an access hole, of whatever height.",
}
# The same for the sketch of a joint type, which stands beside the questions. The detail's own sketch has each of these.
LEFT_TO_THE_DETAIL = {
    "toe_angle": "Only hot-spot details ask for it.",
    "cope_height": "It belongs to a cope hole, which is a type of its own.",
    ("cope_hole", "attachment_length"): "Asked only where a tall cope hole is classed as an attachment.",
    ("bolted_joint", "joint_eccentricity"): "Only the unsymmetric joint asks for it.",
    ("bolted_joint", "thickness"): "Only the unsymmetric joint asks for it.",
    ("orthotropic_deck", "thickness"): "Only the rib splice asks for it.",
    ("plain_member", "notch_radius"): "It belongs to a notch, which shares a detail with this type.",
    ("stud", "attachment_length"): "It belongs to the attachments that share a detail with this type.",
    ("edge_attachment", "edge_distance"): "It belongs to the attachments that share a detail with this type.",
}


@cache
def drawing(name):
    return ElementTree.parse(FOLDER / f"{name}.svg").getroot()


def shows(name):
    pairs = (pair.split("=") for pair in drawing(name).attrib["data-shows"].split())
    flags = {"true": True, "false": False}
    return {fact: {flags.get(value, value) for value in values.split(",")} for fact, values in pairs}


def labels(name):
    """Each text of the drawing, with a subscript written as in a fact's symbol."""
    texts = drawing(name).iter(f"{SVG}text")
    return {(text.text or "") + "".join(f"_{part.text}" for part in text) for text in texts}


def agrees(shown, alternative):
    drawn = ((test, shown[fact]) for fact, test in alternative.items() if fact in shown)
    return all(any(passes(test, value) for value in values) for test, values in drawn)


def faults(name, detail):
    shown, found = shows(name), []
    for key in ("applies_when", "valid_when"):
        if not any(agrees(shown, alternative) for alternative in alternatives(getattr(detail, key))):
            found.append(key)
    settled = VISIBLE.intersection(*alternatives(detail.applies_when))
    found += [f"silent on {fact}" for fact in sorted(settled - shown.keys())]
    return found + [key for key in ("stress", "site") if getattr(detail, key) not in shown[key]]


def formula_reads(formula, known):
    """The names in a formula, less those in a branch that the known values rule out."""
    if formula.kind == "if":
        test, then, otherwise = formula.parts
        if test.head == "==" and test.parts[0].head in known and test.parts[1].kind == "value":
            return formula_reads(then if known[test.parts[0].head] == test.parts[1].literal else otherwise, known)
    if formula.kind in ("name", "given"):
        return {formula.head}
    return {name for part in formula.parts for name in formula_reads(part, known)}


def row_reads(rows, known):
    for row in rows:
        for alternative in alternatives(row.when):
            if agrees({name: {value} for name, value in known.items()}, alternative):
                yield from alternative
                yield from formula_reads(parse(row.formula), known) if row.formula else ()


def dimensions(book, detail, types=None):
    """The dimensions that the detail's conditions, rows, stress formulas and size effect can read."""
    found = set()
    for entry in (entry for entry in book.entries if entry.detail is detail):
        for joint_type in types or book.types_of(detail):
            known = entry.sets | {"type": joint_type, "throat_layout": joint_type}
            waiting = [name for condition in entry.conditions for name, _ in named_tests(condition)]
            waiting += [*row_reads(entry.rows, known), "size_factor"]
            for factor in (entry.part.stress_from or {}).values():
                waiting += formula_reads(parse(str(factor)), known)
            seen = set(known)
            while waiting:
                if (name := waiting.pop()) in seen:
                    continue
                seen.add(name)
                if formula := getattr(book.givers.get(name), "formula", None):
                    waiting += formula_reads(parse(formula), known)
                waiting += row_reads(getattr(book.givers.get(name), "rows", ()), known)
            found |= seen
    facts = {name: book.facts[name] for name in found & book.facts.keys()}
    ratios = ("taper_slope", "overlap_percent")
    return {name: fact.symbol for name, fact in facts.items() if fact.unit in ("mm", "mm²", "°") or name in ratios}


@pytest.mark.parametrize(("book", "detail"), PAIRS)
def test_a_sketch_agrees_with_its_detail(book, detail):
    assert faults(book.sketch_of(detail), detail) == []


@pytest.mark.parametrize(("book", "detail"), PAIRS)
def test_a_sketch_shows_each_dimension_that_its_detail_asks_for(book, detail):
    drawn = labels(book.sketch_of(detail))
    missing = {name for name, symbol in dimensions(book, detail).items() if symbol not in drawn}
    assert missing == {name for code, number, name in NOT_DRAWN if (code, number) == (book.pack.id, detail.id)}


@pytest.mark.parametrize(("number", "symbols"), [("5.6", {"t", "2a", "w"}), ("5.7", {"t", "a", "w"})])
def test_a_sketch_shows_the_dimensions_of_a_root_factor(number, symbols):
    book = BOOKS["aisc360"]
    assert symbols <= labels(book.sketch_of(book.details[number]))


@pytest.mark.parametrize("name", TYPES)
def test_a_joint_types_sketch_shows_that_type(name):
    shown = shows(TYPES[name].sketch)
    assert name in shown["type"]
    assert next(iter(TYPES[name].sites)) in shown["site"]


@pytest.mark.parametrize("name", TYPES)
def test_a_joint_types_sketch_shows_the_dimensions_that_its_details_ask_for(name):
    # What only a code on request asks for is left to its details' own sketches.
    books = [book for book in BOOKS.values() if not book.pack.on_request or name in book.pack.joint_types]
    details = [(book, entry.detail) for book in books for entry in book.entries_by_type.get(name, ())]
    asked = {fact: symbol for book, detail in details for fact, symbol in dimensions(book, detail, [name]).items()}
    missing = {fact for fact, symbol in asked.items() if symbol not in labels(TYPES[name].sketch)}
    assert {fact for fact in missing if not {fact, (name, fact)} & LEFT_TO_THE_DETAIL.keys()} == set()


@pytest.mark.parametrize("name", NAMES)
def test_a_sketch_declares_real_facts_and_its_labels_bear_them_out(name):
    shown, drawn = shows(name), labels(name)
    assert shown.pop("site") <= {site for book in BOOKS.values() for site in book.sites}
    [stress] = shown.pop("stress")
    assert {"direct": "Δσ", "shear": "Δτ"}[stress] in drawn
    assert stress == "direct" or "Δσ" not in drawn
    for key, values in shown.items():
        facts = [book.facts[key] for book in BOOKS.values() if key in book.facts]
        assert values <= {option for fact in facts for option in fact.options or (True, False)}, key
    if shown.get("weld_cap") == {"flush"}:
        assert "ground flush" in drawn
    elif "weld_cap" in shown or shown.get("type") == {"transverse_butt"}:
        assert {"cap height", "cap width"} <= drawn


@pytest.mark.parametrize("name", NAMES)
def test_a_sketch_has_a_title_and_legible_labels_within_its_frame(name):
    root = drawing(name)
    assert root.attrib["viewBox"] == "0 0 320 200"
    assert root.findtext(f"{SVG}title")
    for text in root.iter(f"{SVG}text"):
        assert float(text.attrib["font-size"]) >= 13
        assert 4 <= float(text.attrib["x"]) <= 316 and 10 <= float(text.attrib["y"]) <= 199, text.text


@pytest.mark.parametrize(("book", "detail"), [pair for pair in PAIRS if pair.values[1].twin])
def test_twins_share_a_sketch_as_what_parts_them_is_not_known(book, detail):
    assert book.sketch_of(detail) == book.sketch_of(book.details[detail.twin])


@pytest.mark.parametrize(
    ("number", "wrong", "fault"),
    [
        ("8.3/6", "section-splice", "applies_when"),
        ("8.10/2", "runway-plate-fillet", "applies_when"),
        ("8.2/6", "longitudinal-tee-butt", "applies_when"),
        ("8.7/1", "lattice-gap", "applies_when"),
        ("8.5/8", "longitudinal-fillet", "stress"),
        ("8.5/5", "lap-joint", "site"),
        ("8.4/7", "other", "silent on attached_to"),
    ],
)
def test_a_wrong_sketch_is_caught(number, wrong, fault):
    assert fault in faults(wrong, BOOKS["en1993-1-9"].details[number])


@pytest.mark.parametrize(
    ("number", "symbols"),
    [("8.3/1", "t"), ("8.3/17", "t t_2 e"), ("8.10/4", "t a"), ("8.5/3", "t a b L_w"), ("8.1/1", "")],
)
def test_dimensions_are_found_through_size_effects_and_throat_formulas(number, symbols):
    book = BOOKS["en1993-1-9"]
    assert set(dimensions(book, book.details[number]).values()) == set(symbols.split())
