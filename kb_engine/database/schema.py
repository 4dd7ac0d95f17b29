"""The tables, with the type and meaning of each column. They become SQL comments, and docs/database-tables.md."""

from typing import NamedTuple

Row = dict[str, object]
"""Cells by the names of their columns."""


class TableLayout(NamedTuple):
    comment: str
    columns: dict[str, tuple[str, str]]


def _text(comment: str) -> tuple[str, str]:
    return "VARCHAR", comment


def _number(comment: str) -> tuple[str, str]:
    return "DOUBLE", comment


_PACK = {"code": _text("Id of the pack"), "edition": _text("Its edition")}
_CITED = {"ref": _text("Where the document says it"), "evidence": _text("unverified, secondary or primary")}
_DETAIL = {**_PACK, "detail": _text("Id of the detail")}
_RULE = {**_PACK, "rule": _text("Id of the rule")}
_ROW = ("INTEGER", "Number of the row, from 1")

TABLES: dict[str, TableLayout] = {
    "packs": TableLayout(
        "Codes, overlays and libraries",
        {
            **_PACK,
            "kind": _text("code, overlay or library"),
            "title": _text("Its title"),
            "document": _text("The name by which results cite it"),
            "version": _text("Version of the rule data"),
            "hash": _text("Hash of its content"),
        },
    ),
    "sources": TableLayout(
        "What was read in place of the standard",
        {**_PACK, "source": _text("Short name"), "citation": _text("What it is")},
    ),
    "omissions": TableLayout("What each pack leaves out", {**_PACK, "omission": _text("In words")}),
    "facts": TableLayout(
        "What a case can say",
        {
            **_PACK,
            "fact": _text("Its name"),
            "section": _text("Where a case gives it"),
            "type": _text("number, boolean or choice"),
            "unit": _text("Of a number"),
            "options": ("VARCHAR[]", "Of a choice"),
            "question": _text("How it is asked"),
        },
    ),
    "rules": TableLayout(
        "Every cited rule, of any kind",
        {
            **_RULE,
            "kind": _text("detail, table, formula, curve, check, …"),
            "title": _text("Its title"),
            **_CITED,
            "sources": ("VARCHAR[]", "Short names in `sources`"),
        },
    ),
    "details": TableLayout(
        "The catalogue of details",
        {
            **_DETAIL,
            "title": _text("What the detail is"),
            "types": ("VARCHAR[]", "The joint types that it can classify"),
            "site": _text("Its main crack site"),
            "stress": _text("direct or shear"),
            "categories": ("VARCHAR[]", "The categories of its rows"),
            "sketch": _text("Name of its sketch"),
            "requirements": ("VARCHAR[]", "Workmanship and other conditions"),
            **_CITED,
            "position": ("INTEGER", "Its place in the catalogue"),
        },
    ),
    "rows": TableLayout(
        "The rows of each detail",
        {
            **_DETAIL,
            "site": _text("The crack site that it classifies"),
            "row": _ROW,
            "condition": _text("In words"),
            "category": _text("As printed; null for a formula or a gap"),
            "strength": _number("Characteristic range at 2 million cycles, MPa"),
            "formula": _text("Where the category is computed"),
            "not_covered": _text("Where the table has a gap"),
            **_CITED,
        },
    ),
    "conditions": TableLayout(
        "Each test that a detail or row makes",
        {
            **_DETAIL,
            "site": _text("The crack site"),
            "row": ("INTEGER", "Number of the row; null for the detail's own conditions"),
            "role": _text("applies_when, valid_when or when"),
            "alternative": ("INTEGER", "All the tests of one alternative must hold"),
            "fact": _text("What is tested"),
            "one_of": ("VARCHAR[]", "The values allowed"),
            "gt": _number("Must exceed this"),
            "ge": _number("Must be at least this"),
            "lt": _number("Must be under this"),
            "le": _number("Must be at most this"),
        },
    ),
    "curves": TableLayout(
        "The segments of the S-N curve of each category",
        {
            **_RULE,
            "stress": _text("direct or shear"),
            "category": _text("Null for a curve that no stated category takes by default"),
            "strength": _number("Range at 2 million cycles, MPa"),
            "segment": ("INTEGER", "Number of the segment, from 1"),
            "slope": _number("m"),
            "to_cycles": _number("Where the segment ends; on the last one, the cut-off"),
            "to_range": _number("The range there, MPa"),
            "fatigue_limit": _number("Constant-amplitude limit, MPa"),
            **_CITED,
        },
    ),
    "factors": TableLayout(
        "Parameters, formulas and the rows of factor tables",
        {
            **_RULE,
            "quantity": _text("What it gives"),
            "symbol": _text("Its symbol"),
            "row": _ROW,
            "condition": _text("In words"),
            "value": _number("Where it is one number"),
            "formula": _text("Where it is a formula, a list or a word"),
            **_CITED,
        },
    ),
    "spectra": TableLayout(
        "Printed strengths for standard spectra",
        {
            **_PACK,
            "kappa": _number("Spectrum parameter"),
            "cycles": _number("Number of cycles"),
            "category": _number("Joint class"),
            "strength": _number("Characteristic largest range, MPa"),
            **_CITED,
        },
    ),
    "typical_spectra": TableLayout(
        "Standard spectra that are usual for kinds of structure",
        {
            **_PACK,
            "structure": _text("The name that a case uses"),
            "title": _text("What it is"),
            "kappa_from": _number("Lighter end"),
            "kappa_to": _number("Fuller end, which is used"),
            "cycles": _number("Null where it varies"),
        },
    ),
    "vehicles": TableLayout(
        "The vehicles of the load models",
        {
            **_RULE,
            "vehicle": _text("Its name"),
            "axle_loads": ("DOUBLE[]", "kN"),
            "axle_spacings_m": ("DOUBLE[]", "m"),
            **_CITED,
        },
    ),
    "search_terms": TableLayout(
        "The words by which `details` finds a detail",
        {**_DETAIL, "term": _text("One word, in lower case"), "weight": _number("Higher for the id and title")},
    ),
    "common_joints": TableLayout(
        "Everyday joints under each code; the view `crosswalk` sets them side by side",
        {
            "joint": _text("Its name"),
            "title": _text("What it is"),
            "facts": _text("Its description, as JSON"),
            "code": _text("Id of the code"),
            "outcome": _text("Of `resolve`"),
            "detail": _text("At the weakest site"),
            "category": _text("At the weakest site"),
            "strength": _number("MPa, at 2 million cycles"),
            "evidence": _CITED["evidence"],
        },
    ),
}
