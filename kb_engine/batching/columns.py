"""What each column of a batch table sets in the case."""

import difflib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.source import CaseSource
from kb_engine.datafiles.batch_table import LoadedColumn, LoadedTable, load_table
from kb_engine.datafiles.headers import LOADING, header_key, read_header
from kb_engine.datafiles.options import ReadOptions, option
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.units import find_unit
from kb_engine.errors import InputError, quote
from kb_engine.loading import forms
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Bounds

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

CONSTANT = ("stress_range", "max_stress", "min_stress")
EQUIVALENT = "equivalent_stress_range"
LOADING_KEYS: Mapping[str, tuple[Bounds, str | None]] = {
    "stress_range": (forms.STRESS_RANGE, "MPa"),
    "max_stress": (forms.STRESS, "MPa"),
    "min_stress": (forms.STRESS, "MPa"),
    EQUIVALENT: (forms.STRESS_RANGE, "MPa"),
    "cycles": (forms.CYCLES, None),
    "repeats": (forms.POSITIVE, None),
    "period_years": (forms.POSITIVE, "years"),
    "scale": (forms.POSITIVE, None),
}
_STANDARD_SPECTRUM = {"max_stress_range": "MPa", "kappa": None, "cycles": None}
_INFLUENCE_LINE = {"span_m": "m", "position_m": "m", "section_modulus": "mm³", "load_share": None}
_SPELLINGS = {"Δτ": "shear.stress_range", "shear range": "shear.stress_range"}
_HINTS = {
    **dict.fromkeys(("shear", "shear_stress", "tau"), "shear.stress_range"),
    **dict.fromkeys(("class", "fat", "fat_class", "detail_class", "detail_category"), "category"),
    "years": "period_years",
    "thk": "thickness",
}
_CASE_ONLY = ("overlays", "overlay", "spectrum", "history", "residue", "traffic", "crane", "periods")
_NAMES_SOMETHING = re.compile(r"^(note|input)[\W_]|[\W_](id|no|nr|name|number|label|note)\.?$", re.IGNORECASE)
_LIKENESS = 0.81


@dataclass(frozen=True)
class Target:
    """Something in a case that a column can set."""

    key: str
    """Its dotted path."""
    numeric: bool = True
    unit: str | None = None
    bounds: Bounds | None = None
    whole: bool = False
    in_arrays: bool = False
    """Rows that differ in it can still be checked together."""
    per_block: bool = False
    """Rows that share an id may differ in it."""

    @property
    def place(self) -> str:
        return self.key.rpartition(".")[0]

    @property
    def leaf(self) -> str:
        return self.key.rpartition(".")[2]


@dataclass(frozen=True)
class Layout:
    table: LoadedTable
    inputs: Mapping[Target, LoadedColumn]
    id: LoadedColumn | None
    notes: tuple[str, ...]


def open_table(
    connection: "DuckDBPyConnection", file: Source, options: ReadOptions, source: CaseSource, catalog: Catalog
) -> Layout:
    targets = dict(_targets(source, catalog))
    # The reader gives names such as `stress` a meaning of their own, so a variable goes by its path.
    names = {name: target.key if target.place == "variables" else name for name, target in targets.items()}
    known = _SPELLINGS | {target.key: names[name] for name, target in targets.items()} | names
    table = load_table(connection, file, options, known)
    by_name = {names[name]: target for name, target in targets.items()}
    inputs = {by_name[column.name]: column for column in table.columns if column.name in by_name}
    others = [column for column in table.columns if column.name is None]
    try:
        for target, column in inputs.items():
            _check_column(target, column, options, source)
        _check_others(others, inputs, targets, catalog)
    except InputError as error:
        raise InputError(error.cause, key=f"column {quote(error.key)}", place=table.place) from None
    if not inputs:
        cause = "has no column that is a fact, a variable or a loading key. Name one, such as stress_range."
        raise InputError(cause, place=table.place)
    unread = ", ".join(quote(column.header) for column in others[:20]) + ", ..." * (len(others) > 20)
    notes = [f"Copied to the output but not read: {unread}."] if others else []
    identity = next((column for column in table.columns if column.name == "id"), None)
    return Layout(table, inputs, identity, (*table.notes, *notes))


def _targets(source: CaseSource, catalog: Catalog) -> Iterator[tuple[str, Target]]:
    spec, books = source.spec, catalog.books()
    yield "code", Target("code", numeric=False)
    for name in CLASSIFIERS:
        yield name, Target(f"joint.{name}", numeric=False)
    model = next((form for form in ("traffic", "crane") if getattr(spec.loading, form, None)), None)
    for name, fact in catalog.all_facts().items():
        numeric = fact.kind == "number"
        if fact.section == model and name not in LOADING_KEYS:
            yield name, Target(f"loading.{fact.section}.{name}", numeric, fact.unit)
        elif fact.section in ("joint", "design"):
            home = "joint" if name in spec.joint else "design" if name in spec.design else fact.section
            # Where packs disagree on the bounds, each row meets those of its own code when it is checked.
            agree = all(book.facts.get(name, fact).range == fact.range for book in books)
            yield name, Target(f"{home}.{name}", numeric, fact.unit, fact.range if agree else None, fact.whole, numeric)
    sites = dict.fromkeys(site for book in books for site in book.sites if site != "stated")
    for prefix in ("", "shear.", *(f"sites.{site}." for site in sites)):
        for name, (bounds, unit) in LOADING_KEYS.items():
            per_block = name in (*CONSTANT, EQUIVALENT, "cycles")
            yield prefix + name, Target(f"loading.{prefix}{name}", True, unit, bounds, False, True, per_block)
    for name, unit in _STANDARD_SPECTRUM.items():
        yield f"standard_spectrum.{name}", Target(f"loading.standard_spectrum.{name}", unit=unit)
    if model and (line := getattr(spec.loading, model).influence_line):
        for name, unit in _INFLUENCE_LINE.items():
            if name != "span_m" or getattr(line, name, None) is not None:
                yield name, Target(f"loading.{model}.influence_line.{name}", unit=unit)
    for name in spec.variables:
        yield f"variables.{name}" if name in LOADING_KEYS else name, Target(f"variables.{name}", in_arrays=True)


def _check_column(target: Target, column: LoadedColumn, options: ReadOptions, source: CaseSource) -> None:
    def refuse(cause: str) -> InputError:
        return InputError(cause, key=column.header)

    given, wanted = find_unit(column.unit or ""), find_unit(target.unit or "")
    if target.place == "variables":
        twins = [name for name in source.spec.variables if header_key(name) == header_key(target.leaf)]
        if len(twins) > 1:
            raise refuse(f"headers do not tell apart the variables {' and '.join(twins)}. Rename one in the case.")
        if given and given.factor != 1 and not (given.dimension == "length" and target.leaf.endswith("_m")):
            raise refuse("a variable's unit is not known, so it cannot be converted. Remove the unit from the header.")
    elif given and column.dimension != "count":
        converted = column.dimension in ("stress", "length")
        if not wanted or wanted.dimension != column.dimension or not (converted or given.factor == wanted.factor):
            needs = f"is in {target.unit}" if target.unit else "has no unit"
            raise refuse(f"{target.leaf} {needs}, but the header says {quote(column.unit)}.")
        if (column.unit == "%") != (target.unit == "%"):
            raise refuse(f"{target.leaf} is in {target.unit}, but the header says {quote(column.unit)}.")
    if target.key.startswith("loading.") and target.unit == "MPa" and column.name not in CONSTANT:
        if (options.unit or options.modulus) and not column.unit:
            raise refuse(f"{option('unit')} does not reach this column. Put its unit in its header, such as [ksi].")
        if options.stress_is == "amplitude" and target.leaf.endswith("range"):
            raise refuse(f"{option('stress_is')} does not reach this column. Give ranges throughout.")


def _check_others(
    others: list[LoadedColumn], inputs: Mapping[Target, LoadedColumn], targets: Mapping[str, Target], catalog: Catalog
) -> None:
    """A column that is not read must not be one that was meant to be."""
    absent = {header_key(name): name for name, target in targets.items() if target not in inputs}
    synonyms = {word: name for name, fact in catalog.all_facts().items() for word in fact.synonyms} | _HINTS
    hints = {header_key(word): name for word, name in synonyms.items() if header_key(name) in absent}
    has_stress = any(target.per_block and target.unit for target in inputs)
    if not has_stress:
        hints |= {word: "stress_range" for word, name in LOADING.items() if name in ("stress_range", "stress")}
    for column in others:
        if _NAMES_SOMETHING.search(column.header):
            continue
        title = read_header(0, column.header, {}).title
        keep = f"To copy it unread, name it {quote('note ' + title)}."
        if header_key(title) in _CASE_ONLY:
            raise InputError(f"can only be given in the case. {keep}", key=column.header)
        if meant := hints.get(header_key(title)) or _nearest(header_key(title), absent, targets):
            fact = catalog.all_facts().get(meant)
            hint = f"Did you mean '{meant}'?" + (f" ({fact.question})" if fact else "")
            raise InputError(f"is not a fact or a loading key. {hint} {keep}", key=column.header)
        if not has_stress and (column.dimension == "stress" or re.search("stress|range|sigma|σ", title.casefold())):
            cause = f"holds stresses, but no column gives the stress range. Choose it with {option('column')}. {keep}"
            raise InputError(cause, key=column.header)


def _nearest(word: str, absent: Mapping[str, str], targets: Mapping[str, Target]) -> str | None:
    """A name that is spelt much like the word, has its letters in another order, or is a number's name within it."""
    close = difflib.get_close_matches(word, absent, n=1, cutoff=_LIKENESS)
    shuffled = [key for key in absent if sorted(key) == sorted(word)]
    within = sorted(
        (key for key, name in absent.items() if len(key) > 5 and key in word and targets[name].numeric), key=len
    )
    return next((absent[key] for key in (*close, *shuffled, *reversed(within))), None)
