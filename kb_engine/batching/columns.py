"""What each column of a batch table sets in the case."""

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from kb_engine.batching.earlier_results import refuse_edited_results
from kb_engine.batching.suspects import Suspects
from kb_engine.case.binding import CLASSIFIERS
from kb_engine.case.layers import MODELS, SHAPES, keys_for
from kb_engine.case.model import CONSTANT
from kb_engine.case.source import CaseSource
from kb_engine.datafiles.batch_columns import only_shares_a_symbol
from kb_engine.datafiles.batch_table import LoadedColumn, LoadedTable, load_table
from kb_engine.datafiles.headers import LOADING, header_key, read_header
from kb_engine.datafiles.options import ReadOptions, TableOptions, option
from kb_engine.datafiles.reading_log import Said, Unread
from kb_engine.datafiles.source import Source
from kb_engine.datafiles.units import CONVERTED, find_measure
from kb_engine.errors import InputError, quote
from kb_engine.loading import forms
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import Bounds

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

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
_WEIBULL = {"max_stress_range": "MPa", "shape": None, "cycles": None}
_INFLUENCE_LINE = {"span_m": "m", "position_m": "m", "section_modulus": "mm³", "load_share": None}
_INFLUENCE_LINE |= {"shear_area": "mm²"}
_INFLUENCE_TEXTS = ("spans_m", "effect")
_MODEL_NUMBERS = {"crossings": None, "crossings_per_year": None, "max_weight_ratio": None, "shear_stress_range": "MPa"}
_SPELLINGS = {"Δτ": "shear.stress_range", "shear range": "shear.stress_range"}
_HINTS = {
    **dict.fromkeys(("shear", "shear_stress", "tau"), "shear.stress_range"),
    **dict.fromkeys(("class", "fat", "fat_class", "detail_class", "detail_category", "cat", "Δσc"), "category"),
    **dict.fromkeys(("Kerbfall", "Kerbgruppe", "förbandsklass", "detaljkategori", "catégorie"), "category"),
    "years": "period_years",
    "thk": "thickness",
}
_CASE_ONLY = ("overlays", "overlay", "spectrum", "history", "residue", "traffic", "crane", "periods", "influenceline")
_NAMES_SOMETHING = re.compile(r"^(note|input)[\W_]|[\W_](id|no|nr|name|number|label|note)\.?$", re.IGNORECASE)
_IS_NOTE = re.compile(r"(note|input)[\W_]", re.IGNORECASE)
_ANY_WEB = ("tw",)
"""One fact has this symbol, but in a table it is more likely the stressed plate."""
_CELLS_SEEN = 500
_LIKENESS = 0.81
_SAME_UNIT = 30
"""Two values that differ by less are nearer to each other than to a slip by 1,000."""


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
    connection: "DuckDBPyConnection", file: Source, options: TableOptions, source: CaseSource, catalog: Catalog
) -> Layout:
    targets = dict(_targets(source, catalog))
    # The reader gives names such as `stress` a meaning of their own, so a variable goes by its path.
    names = {name: f"variables.{name}" if _is_own_variable(source, name) else name for name in targets}
    spellings = _SPELLINGS | _paths(source, targets, catalog) | {name: name for name in targets}
    words = {word: names[name] for word, name in spellings.items() if name in names}
    unlikely = _for_cranes_only(source, catalog)
    likely = {name: target for name, target in targets.items() if name not in unlikely}
    known = _symbols({name: names[name] for name in likely}, catalog) | words
    table = load_table(connection, file, options, known, id_column=options.id_column, mapping=options.map)
    columns = {name: column for column in table.columns for name in names if names[name] == column.name}
    try:
        keys = keys_for(source, columns, catalog)
    except InputError as error:
        raise InputError(error.cause, key=f"column {quote(error.key)}", place=table.place) from None
    inputs: dict[Target, LoadedColumn] = {}
    for name, column in columns.items():
        for target, twin in inputs.items():
            if target.key == keys[name]:
                cause = f"the columns {quote(twin.header)} and {quote(column.header)} both set {keys[name]}."
                raise InputError(cause, place=table.place)
        inputs[_placed(targets[name], keys[name])] = column
    others = [column for column in table.columns if column.name is None]
    try:
        for target, column in inputs.items():
            _check_column(target, column, options, source)
            if target.place == "variables":
                _refuse_other_unit(connection, table, column, source.spec.variables[target.leaf])
        _check_others(others, inputs, {name: it for name, it in likely.items() if name not in columns}, catalog)
    except InputError as error:
        raise InputError(error.cause, key=f"column {quote(error.key)}", place=table.place) from None
    if not inputs:
        cause = "has no column that is a fact, a variable or a loading key. Name one, such as stress_range."
        raise InputError(cause, place=table.place)
    refuse_edited_results(connection, table)
    unset = likely.keys() - {target.leaf for target in inputs}
    if not _has_beam(source):
        unset -= _INFLUENCE_LINE.keys()
    table = _with_suspects_blocking(connection, table, Suspects(likely, unset, catalog), has_stress=_has_stress(inputs))
    table = replace(table, unread=(*table.unread, *_doubtful_letters(inputs, source)))
    identity = next((column for column in table.columns if column.name == "id"), None)
    return Layout(table, inputs, identity, (*table.notes, *copied_note(table)))


def _doubtful_letters(inputs: Mapping[Target, LoadedColumn], source: CaseSource) -> Iterator[Unread]:
    """One letter means many things. Where the fact that it is read as has no effect, another was likely meant."""
    for target, column in inputs.items():
        title = read_header(0, column.header, {}).title
        is_fact = target.place in ("joint", "design") and source.value_at(target.key) is None
        if is_fact and len(title) == 1 and target.leaf != "thickness":
            reason = f"It is read as {target.leaf}, which may not be meant. Give the column its full name."
            may_be_thickness = header_key(title) == "t" and column.dimension in (None, "length")
            says = () if may_be_thickness else (Said("symbol", None, target.key),)
            yield Unread(f"column {column.header}", reason, blocks=True, says=says)


def _has_beam(source: CaseSource) -> bool:
    return any(source.value_at(f"loading.{model}.influence_line") for model in MODELS)


def _for_cranes_only(source: CaseSource, catalog: Catalog) -> set[str]:
    """Facts that only a crane's model reads. Without a crane, no header is a symbol or a slip for one of them."""
    packs = [folder.loaded.pack for folder in catalog.of_kind("library")]
    of_cranes = [pack for pack in packs if any(fact.section == "crane" for fact in pack.facts.values())]
    return set() if source.value_at("loading.crane") else {name for pack in of_cranes for name in pack.facts}


def copied_note(table: LoadedTable) -> list[str]:
    headers = [quote(column.header) for column in table.columns if column.name is None]
    listed = ", ".join(headers[:20]) + ", ..." * (len(headers) > 20)
    return [f"Copied to the output but not read: {listed}."] if headers else []


def _with_suspects_blocking(
    connection: "DuckDBPyConnection", table: LoadedTable, suspects: Suspects, *, has_stress: bool
) -> LoadedTable:
    unread = {part.name: part for part in table.unread}
    for column, name in table.copied:
        if _IS_NOTE.match(column.header) or (name in unread and unread[name].blocks):
            continue
        title = read_header(0, column.header, {}).title
        meant = suspects.meant_by_unit(column.dimension)
        is_behind_the_stress = has_stress and column.dimension in ("force", "moment")
        if not (
            meant
            or is_behind_the_stress
            or _NAMES_SOMETHING.search(column.header)
            or _is_other_symbol(column, table.columns)
        ):
            meant = suspects.meant_by(column.header if column.dimension == "count" else title)
        filled = f"SELECT {column.text} FROM {table.name} WHERE {column.cell} IS NOT NULL LIMIT {_CELLS_SEEN}"
        cells = [cell for (cell,) in connection.execute(filled).fetchall()]
        if meant is None and column.dimension in (None, "count"):
            meant = suspects.meant_by_content(title, cells)
            meant = None if meant == "detail" and any(it.name == meant for it in table.columns) else meant
        if meant is None and not has_stress and column.dimension not in ("length", "time"):
            is_coordinate = header_key(title) == "z" and _is_other_symbol(column, table.columns) and not column.unit
            is_label = is_coordinate or _NAMES_SOMETHING.search(column.header)
            meant = "" if not is_label and suspects.may_be_load(title, cells) else None
        if meant is not None and cells:
            hint = f" Did you mean '{meant}'?" if meant else ""
            reason = f"It may bear on the check.{hint} To copy it unread, name it {quote('note ' + column.header)}."
            unread[name] = Unread(name, reason, blocks=True)
    return replace(table, unread=tuple(unread.values()))


def _is_other_symbol(column: LoadedColumn, beside: Iterable[LoadedColumn]) -> bool:
    titles = {header_key(read_header(0, other.header, {}).title) for other in beside}
    return only_shares_a_symbol(read_header(0, column.header, {}), titles)


def _symbols(names: Mapping[str, str], catalog: Catalog) -> dict[str, tuple[str, ...]]:
    """The facts that each printed symbol, such as γMf, can mean."""
    symbols: dict[str, tuple[str, ...]] = {}
    for name, fact in catalog.all_facts().items():
        if fact.symbol and name in names and header_key(fact.symbol) not in (*LOADING, *_ANY_WEB):
            symbols[fact.symbol] = (*symbols.get(fact.symbol, ()), names[name])
    return symbols


def _is_own_variable(source: CaseSource, name: str) -> bool:
    return name in source.spec.variables and name not in LOADING_KEYS


def _targets(source: CaseSource, catalog: Catalog) -> Iterator[tuple[str, Target]]:
    """Each name that a column may have, and what it holds. Where it goes in the case is settled as for any layer."""
    spec, books = source.spec, catalog.books()
    for name in ("code", *CLASSIFIERS):
        yield name, Target(name, numeric=False)
    model = next((form for form in MODELS if source.value_at(f"loading.{form}") is not None), None)
    in_model = {name: Target(name, unit=unit, in_arrays=True) for name, unit in _MODEL_NUMBERS.items() if model}
    for name, fact in catalog.all_facts().items():
        numeric = fact.kind == "number"
        if fact.section == model:
            in_model[name] = Target(name, numeric, fact.unit, whole=fact.whole, in_arrays=numeric)
        elif fact.section in ("joint", "design"):
            # Where packs disagree on the bounds, each row meets those of its own code when it is checked.
            agree = all(book.facts.get(name, fact).range == fact.range for book in books)
            yield name, Target(name, numeric, fact.unit, fact.range if agree else None, fact.whole, numeric)
    for name, target in in_model.items():
        yield from ((prefix + name, target) for prefix in ("", f"{model}."))
    crane = spec.loading.crane if spec.loading else None
    for own in (crane and crane.cranes) or ():
        for name, target in (in_model | {"stress_range": Target("stress_range", unit="MPa")}).items():
            yield f"crane.cranes.{own}.{name}", replace(target, in_arrays=False)
    for name, unit in _INFLUENCE_LINE.items() if crane and crane.shear else ():
        yield f"crane.shear.influence_line.{name}", Target(name, unit=unit)
    for name, unit in _INFLUENCE_LINE.items() if model else ():
        target = Target(name, unit=unit, in_arrays=True)
        yield from ((prefix + name, target) for prefix in ("", f"{model}.influence_line."))
    for name in _INFLUENCE_TEXTS if model else ():
        yield from ((prefix + name, Target(name, numeric=False)) for prefix in ("", f"{model}.influence_line."))
    for name, unit in _STANDARD_SPECTRUM.items():
        prefixes = (
            ["standard_spectrum.", ""] if source.value_at("loading.standard_spectrum") else ["standard_spectrum."]
        )
        yield from ((prefix + name, Target(name, unit=unit, in_arrays=True)) for prefix in prefixes)
    sites = dict.fromkeys(site for book in books for site in book.sites if site != "stated")
    for prefix in ("", "shear.", *(f"sites.{site}." for site in sites), *(f"sites.{site}.shear." for site in sites)):
        has_weibull = source.value_at(f"loading.{prefix}weibull") is not None
        for name, unit in _WEIBULL.items() if has_weibull or not prefix else ():
            yield f"{prefix}weibull.{name}", Target(name, unit=unit, in_arrays=True)
            if has_weibull and not prefix:
                yield name, Target(name, unit=unit, in_arrays=True)
        for name, (bounds, unit) in LOADING_KEYS.items():
            per_block = name in (*CONSTANT, EQUIVALENT, "cycles")
            yield prefix + name, Target(name, True, unit, bounds, False, True, per_block)
    for name in spec.variables:
        yield f"variables.{name}" if name in LOADING_KEYS else name, Target(name, in_arrays=True)


def _paths(source: CaseSource, targets: Mapping[str, Target], catalog: Catalog) -> dict[str, str]:
    """Longer ways to write each name."""
    paths = {f"variables.{name}": name for name in source.spec.variables if name in targets}
    for name in targets:
        fact = catalog.all_facts().get(name)
        if name in CLASSIFIERS or (fact and fact.section in ("joint", "design")):
            paths |= {f"joint.{name}": name, f"design.{name}": name}
        elif name in LOADING_KEYS or "." in name:
            paths[f"loading.{name}"] = name
        if "influence_line." in name or name.startswith("crane.cranes."):
            paths[name.partition(".")[2]] = name
    return paths


def _placed(target: Target, key: str) -> Target:
    """Rows of one id can differ only in the blocks of a loading, not in a number that a model or a formula reads."""
    place = key.rpartition(".")[0]
    if place == "variables":
        return Target(key, in_arrays=True)
    in_form = place.rpartition(".")[2] in (*MODELS, *SHAPES)
    return replace(target, key=key, per_block=target.per_block and not in_form)


def _check_column(target: Target, column: LoadedColumn, options: ReadOptions, source: CaseSource) -> None:
    def refuse(cause: str) -> InputError:
        return InputError(cause, key=column.header)

    given, wanted = find_measure(column.unit or ""), find_measure(target.unit or "")
    if target.place == "variables":
        twins = [name for name in source.spec.variables if header_key(name) == header_key(target.leaf)]
        if len(twins) > 1:
            raise refuse(f"headers do not tell apart the variables {' and '.join(twins)}. Rename one in the case.")
        if given and given.factor != 1 and not (given.dimension == "length" and target.leaf.endswith("_m")):
            raise refuse("a variable's unit is not known, so it cannot be converted. Remove the unit from the header.")
    elif given and column.dimension != "count":
        converted = column.dimension in CONVERTED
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


def _refuse_other_unit(
    connection: "DuckDBPyConnection", table: LoadedTable, column: LoadedColumn, in_case: object
) -> None:
    """A header's unit must be that of the case's own value, or N and mm where that only holds a place."""
    own = abs(in_case) if isinstance(in_case, int | float) else 0
    is_load = column.dimension in ("force", "moment") or (column.unit or "").casefold() in ("t", "kg")
    if is_load or (column.dimension in CONVERTED and own not in (0, 1)):
        sizes = f"SELECT min(abs({column.number})), max(abs({column.number})) FROM {table.name}"
        ((least, largest),) = connection.execute(sizes).fetchall()
        if largest and not least / _SAME_UNIT <= own <= largest * _SAME_UNIT:
            cause = f"the case has {in_case}, which may not be in {column.unit}, and a variable is not converted."
            raise InputError(f"{cause} Give both in the unit that the formulas take.", key=column.header)


def _has_stress(inputs: Iterable[Target]) -> bool:
    return any(target.key.startswith("loading.") and target.unit == "MPa" for target in inputs)


def _check_others(
    others: list[LoadedColumn], inputs: Mapping[Target, LoadedColumn], targets: Mapping[str, Target], catalog: Catalog
) -> None:
    """A column that is not read must not be one that was meant to be. `targets` are those that have no column."""
    absent = {header_key(name): name for name in targets}
    synonyms = {word: name for name, fact in catalog.all_facts().items() for word in fact.synonyms} | _HINTS
    hints = {header_key(word): name for word, name in synonyms.items() if header_key(name) in absent}
    has_stress = _has_stress(inputs)
    if not has_stress:
        hints |= {word: "stress_range" for word, name in LOADING.items() if name in ("stress_range", "stress")}
    for column in others:
        if _NAMES_SOMETHING.search(column.header) or _is_other_symbol(column, others):
            continue
        title = read_header(0, column.header, {}).title
        keep = f"To copy it unread, name it {quote('note ' + title)}."
        if header_key(title) in _CASE_ONLY or header_key(title) in (f"{form}file" for form in _CASE_ONLY):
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
    within = [key for key, name in absent.items() if len(key) > 5 and key in word and targets[name].numeric]
    within.sort(key=len)
    candidates = [*close, *shuffled, *reversed(within)]
    return absent[candidates[0]] if candidates else None
