"""Lays part of a case over the rest. `--set`, a batch row, `per_code` and `joints` all come through here."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from kb_engine.case.crack import CrackSpec
from kb_engine.case.lost_units import is_in_us_units
from kb_engine.case.model import CONSTANT, FORMS, CaseSpec, Loading, StandardSpectrumSpec
from kb_engine.case.source import CaseSource
from kb_engine.case.traffic import LINE_SOURCES, CraneSpec, InfluenceSpec, MovingLoadSpec, TrafficSpec
from kb_engine.case.twins import refuse_left_behind
from kb_engine.case.variables import refuse_parting
from kb_engine.datafiles.units import factor_between
from kb_engine.errors import InputError, quote
from kb_engine.formula import names_in
from kb_engine.packs.catalog import Catalog
from kb_engine.yaml_files import parse_yaml, scalar

ADDED_OVERLAYS = "overlays+"
"""In a layer: overlays that join those of the case."""
Written = Mapping[str, object]
WAYS_TO_CLASSIFY = ("joint.type", "joint.detail", "joint.category")
MODELS: dict[str, type[MovingLoadSpec]] = {"traffic": TrafficSpec, "crane": CraneSpec}
SHAPES = ("standard_spectrum", "weibull")
"""The forms that give a continuous spectrum by a few numbers."""
_PARTS_OF_A_MODEL = ("influence_line", "wheels")
_ON_ANY_LOADING = ("loading.scale", "loading.repeats", "loading.period_years")
"""Keys that leave the loading's files as they were read."""
_CYCLES_OF_AN_EVENT = 10
_SHARE_THE_LOAD = ("joint.throat", "joint.thickness")
_FORM_WORDS = {
    **dict.fromkeys(CONSTANT, "constant stress range"),
    "equivalent_stress_range": "equivalent range",
    "standard_spectrum": "standard spectrum",
    "weibull": "Weibull distribution",
}


def parse_settings(settings: Sequence[str]) -> dict[str, object]:
    """A layer from `NAME=VALUE` pairs, as typed on a command line."""
    layer: dict[str, object] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise InputError(f"write NAME=VALUE, not {quote(setting)}.", key="--set")
        is_collection = value[0] + value[-1] in ("[]", "{}") and name != "title"
        layer[name] = parse_yaml(value, "--set").data if is_collection else scalar(value, name.rpartition(".")[2])
    return layer


def lay(source: CaseSource, layer: Mapping[str, object], catalog: Catalog, *, keeps_files: bool = False) -> CaseSource:
    """Mappings merge key by key, lists and values replace, and None removes. See `keys_for` on names."""
    if isinstance(added := layer.get(ADDED_OVERLAYS), list):
        layer = {name: value for name, value in layer.items() if name != ADDED_OVERLAYS}
        layer["overlays"] = [*source.spec.overlays, *added]
    changes = _changes(layer, keys_for(source, layer, catalog))
    for key, value in changes.items() if not source.table else ():
        if isinstance(value, int | float) and value and is_in_us_units(was := source.value_at(key)):
            raise InputError(f"has no unit on {value}, while the case has {quote(was)}. Write its unit.", key=key)
    _refuse_lost_options(source, changes)
    given = [key for key, value in changes.items() if value is not None]
    dropped, notes = _other_classifiers(source, given), _lost_overlays(source, changes)
    for place, loading in _written_places(source.value_at("loading")):
        own = {key.removeprefix(f"{place}."): changes[key] for key in given if key.startswith(f"{place}.")}
        gone, note = _gives_way(loading, own)
        dropped += [f"{place}.{name}" for name in gone]
        if note:
            notes.append(note + ("." if place == "loading" else f" under {place}."))
    notes += _kept_sites(source, changes) + _kept_options(source, changes)
    keeps_files = keeps_files or all(key in _ON_ANY_LOADING or not _within(key, "loading") for key in changes)
    laid = source.changed(dict.fromkeys(dropped) | changes, keeps_files=keeps_files)
    changed = [key for key in given if not _is_repeated(source, key, changes[key])]
    refuse_parting(source, laid, changed)
    refuse_left_behind(source, laid, changed, changes.keys())
    stated_under = source.stated_under or (source.spec.code if "code" in given else None)
    if any(_within(key, way) for key in given for way in (*WAYS_TO_CLASSIFY, "joint.shear_category")):
        is_whole = not any(_is_kept(source, laid, name, given) for name in ("category", "shear_category"))
        stated_under = None if is_whole else stated_under
    new = (*source.added, *(key for key in given if source.value_at(key) is None))
    notes = [*source.notes, *notes]
    return replace(laid, notes=tuple(notes), stated_under=stated_under, laid=(*source.laid, *given), added=new)


def _is_repeated(source: CaseSource, key: str, value: object) -> bool:
    """A batch lays one row for many that differ in their numbers, so a number always counts as changed."""
    return isinstance(value, str) and value == source.value_at(key)


def _is_kept(source: CaseSource, laid: CaseSource, name: str, given: Collection[str]) -> bool:
    return name in source.spec.joint and name in laid.spec.joint and f"joint.{name}" not in given


def keys_for(source: CaseSource, names: Collection[str], catalog: Catalog) -> dict[str, str]:
    """The dotted key that each name of a layer stands for. A bare name goes where the case already reads it."""
    forms = {name: _key_for(source, name, catalog) for name in names if name in FORMS}
    if any(key == f"loading.{name}" and name not in _forms_of(source) for name, key in forms.items()):
        # The layer brings its own form, so its other names do not belong to the case's.
        source = source.changed({f"loading.{form}": None for form in (*SHAPES, *MODELS)}, keeps_files=True)
    return {name: forms.get(name) or _key_for(source, name, catalog) for name in names}


def _changes(layer: Mapping[str, object], keys: Mapping[str, str]) -> dict[str, object]:
    changes: dict[str, object] = {}
    for name, written in layer.items():
        for key, value in _leaves(keys[name], written):
            if key in changes:
                raise InputError("is given twice, by its bare name and by its path. Keep one.", key=key)
            changes[key] = value
    return changes


def _other_classifiers(source: CaseSource, given: Collection[str]) -> list[str]:
    """The keys that make room for a new type, detail or category."""
    ways = [way for way in WAYS_TO_CLASSIFY if any(_within(key, way) for key in given)]
    if not ways:
        return []
    dropped = [way for way in WAYS_TO_CLASSIFY if not any(key.startswith(f"{way}.") for key in given)]
    if "joint.category" in ways:
        dropped += ["joint.category_override", "design.category_override"]
    if ways == ["joint.category"] and {"type", "category"} <= source.spec.joint.keys():
        # Beside a stated category the type does not classify: it gives the size effect and the other sites.
        dropped.remove("joint.type")
    return dropped


def _refuse_lost_options(source: CaseSource, changes: Written) -> None:
    """A file's bare name would replace options that raise its numbers."""
    for key, value in changes.items():
        if isinstance(value, str) and isinstance(was := source.value_at(key), Mapping) and "file" in was:
            factors = {
                "unit": factor_between(str(was.get("unit")), "MPa"),
                "to_stress": was.get("to_stress"),
                "stress_is": 2 if was.get("stress_is") == "amplitude" else 1,
            }
            for name in [name for name, factor in factors.items() if isinstance(factor, int | float) and factor > 1][
                :1
            ]:
                cause = f"would lose the case's {name}. To keep it, give {key}.file; to drop it, also {name}: null."
                raise InputError(cause, key=key)


def _kept_options(source: CaseSource, changes: Written) -> list[str]:
    return [
        f"{quote(file)} is read with the case's {name}: {value}."
        for key, file in changes.items()
        for name in ("unit", "to_stress")
        if key.endswith(".file") and (option := key.removesuffix("file") + name) not in changes
        if source.value_at(key) not in (None, file) and (value := source.value_at(option)) not in (None, "MPa")
    ]


def _lost_overlays(source: CaseSource, changes: Written) -> list[str]:
    new = changes.get("overlays", source.spec.overlays)
    lost = [name for name in source.spec.overlays if not isinstance(new, list) or name not in new]
    return [f"The case's overlay {name} is not applied: the overlays given replace its list." for name in lost]


def _kept_sites(source: CaseSource, changes: Written) -> list[str]:
    """A site's own stress does not follow a new main stress, throat or thickness."""
    sites = source.value_at("loading.sites")
    is_new = any(_within(key, f"loading.{form}") for key in changes for form in _forms_of(source))
    is_new = is_new or any(key in changes and source.value_at(key) is not None for key in _SHARE_THE_LOAD)
    if not is_new or not isinstance(sites, Mapping) or "loading.sites" in changes:
        return []
    kept = [name for name in sites if not any(_within(key, f"loading.sites.{name}") for key in changes)]
    return [
        f"The stress at the site '{name}' stays as the case gives it, though what it follows from is changed."
        for name in kept
    ]


def places(loading: Loading | None, key: str = "loading") -> Iterator[tuple[str, Loading]]:
    """The loading, its shear and its sites, each after the one that it stands in."""
    if loading:
        yield key, loading
        yield from places(loading.shear, f"{key}.shear")
        for name, own in loading.sites.items():
            yield from places(own, f"{key}.sites.{name}")


def _written_places(loading: object, key: str = "loading") -> Iterator[tuple[str, Written]]:
    """As `places`, for a loading that need not be complete yet."""
    if isinstance(loading, Mapping):
        yield key, loading
        yield from _written_places(loading.get("shear"), f"{key}.shear")
        sites = loading.get("sites")
        for name, own in sites.items() if isinstance(sites, Mapping) else ():
            yield from _written_places(own, f"{key}.sites.{name}")


def _forms_of(source: CaseSource) -> list[str]:
    return [form for form in FORMS if source.value_at(f"loading.{form}") is not None]


def _hands_down_cycles(loading: Written) -> bool:
    parts = [part for _, part in _written_places(loading)][1:]
    return any("cycles" not in part and not part.keys().isdisjoint(CONSTANT) for part in parts)


def _within(key: str, outer: str) -> bool:
    return f"{key}.".startswith(f"{outer}.")


def _leaves(key: str, value: object) -> Iterator[tuple[str, object]]:
    # A code's id may hold a dot, so a category for each code is laid whole.
    if isinstance(value, Mapping) and not (key.startswith("joint.") and any("." in str(name) for name in value)):
        for name, item in value.items():
            yield from _leaves(f"{key}.{name}", item)
    else:
        yield key, value


def _key_for(source: CaseSource, name: str, catalog: Catalog) -> str:
    first = name.partition(".")[0]
    model = next((form for form in _forms_of(source) if form in MODELS), None)
    if first in CaseSpec.model_fields:
        return name
    if first in _PARTS_OF_A_MODEL and model:
        return f"loading.{model}.{name}"
    if first == "cranes" and model == "crane":
        return f"loading.{model}.{name}"
    if first != name:
        return f"loading.{name}" if first in Loading.model_fields else name
    found = _already_read(source, name)
    if len(found) > 1:
        raise InputError(f"the case has it in two places: {' and '.join(found)}. Name the one to change.", key=name)
    return found[0] if found else _home(source, name, model, catalog)


def _already_read(source: CaseSource, name: str) -> list[str]:
    parts = ["variables", "joint", "design", "crack", "loading", *(f"loading.{form}" for form in SHAPES)]
    parts += [f"loading.{model}{part}" for model in MODELS for part in ("", ".influence_line", ".wheels")]
    parts += ["loading.crane.shear.influence_line"]
    if name not in Loading.model_fields:
        # The stress of a shear or a site is its own, but its traffic and its beam are those of the main loading.
        others = [place for place, _ in _written_places(source.value_at("loading"))][1:]
        parts += [f"{place}.{model}{part}" for place in others for model in MODELS for part in ("", ".influence_line")]
    cranes = source.value_at("loading.crane.cranes")
    for own in cranes if isinstance(cranes, Mapping) else ():
        parts += [f"loading.crane.cranes.{own}", f"loading.crane.cranes.{own}.wheels"]
    found = [key for part in parts if source.value_at(key := f"{part}.{name}") is not None]
    # A key that is only a formula of its namesake follows it.
    return [key for key in found if name not in names_in(source.value_at(key))] or found


def _home(source: CaseSource, name: str, model: str | None, catalog: Catalog) -> str:
    """Where a name goes that the case does not have yet."""
    if name == "stress_range" and model and _gives_equivalent_range(source, model, catalog):
        return f"loading.{model}.stress_range"
    if name in StandardSpectrumSpec.model_fields and _forms_of(source) == ["standard_spectrum"]:
        return f"loading.standard_spectrum.{name}"
    if name in Loading.model_fields:
        return f"loading.{name}"
    fact = catalog.all_facts().get(name)
    if model and (name in MODELS[model].model_fields or (fact and fact.section == model)):
        return f"loading.{model}.{name}"
    if model and name in InfluenceSpec.model_fields:
        return f"loading.{model}.influence_line.{name}"
    if "crack" in source.data and (name in CrackSpec.model_fields or (fact and fact.section == "crack")):
        return f"crack.{name}"
    return f"design.{name}" if fact and fact.section == "design" else f"joint.{name}"


def _gives_equivalent_range(source: CaseSource, model: str, catalog: Catalog) -> bool:
    name = str(source.value_at(f"loading.{model}.model")).rpartition("/")[2].strip().casefold()
    return model == "crane" or any(not it.is_counted for it in catalog.load_models() if it.id.casefold() == name)


def _gives_way(loading: Written, given: Written) -> tuple[list[str], str | None]:
    """The keys of a loading that make room for those given, and what to say of it."""
    new = [form for form in FORMS if any(_within(key, form) for key in given)]
    old = next((form for form in FORMS if form in loading), None)
    if not new or old is None:
        return [], None
    if old in CONSTANT and set(new) <= set(CONSTANT):
        return _other_stresses(loading, new), None
    if old in MODELS and old in new:
        return _other_source_of_stress(loading[old], old, given)
    if old in new:
        return [], None
    gone = [*FORMS, "residue"]
    # One pass of a history, or a typical count, must not silently take the place of the case's cycles.
    is_repeated = "repeats" in given or ("repeats" in loading and loading.get("cycles") == 1)
    is_one_pass = new[0] == "history" or _is_one_event(given.get("spectrum"))
    if old in MODELS and is_one_pass and {"repeats", "period_years"}.isdisjoint({*given, *loading}):
        raise InputError(f"would be counted once, in place of the case's {old}. Give its repeats.", key=new[0])
    is_uncounted = (is_one_pass and not is_repeated) or (new[0] in SHAPES and f"{new[0]}.cycles" not in given)
    if new[0] not in CONSTANT and not _hands_down_cycles(loading) and not is_uncounted:
        gone.append("cycles")
    was, now = (_FORM_WORDS.get(form, form) for form in (old, new[0]))
    if isinstance(model := loading[old], Mapping) and any(str(key).startswith("shear") for key in model):
        was += ", with its shear,"
    return gone, f"The case's {was} is not used: it is replaced by the {now} given"


def _is_one_event(spectrum: object) -> bool:
    if not isinstance(spectrum, list):
        return False
    counts = [block.get("cycles") if isinstance(block, Mapping) else None for block in spectrum]
    return all(isinstance(count, int | float) for count in counts) and sum(filter(None, counts)) <= _CYCLES_OF_AN_EVENT


def _other_stresses(loading: Written, new: list[str]) -> list[str]:
    if len(new) > 1 or new == ["stress_range"]:
        return list(CONSTANT)
    # One extreme is no cycle: the case gives the other one, or else the range.
    other = loading.get("min_stress" if new == ["max_stress"] else "max_stress")
    return [] if other is None else ["stress_range"]


def _other_source_of_stress(spec: object, model: str, given: Collection[str]) -> tuple[list[str], str | None]:
    if not isinstance(spec, Mapping) or "influence_line" not in spec:
        return [], None
    if f"{model}.stress_range" in given:
        gone = [f"{model}.{name}" for name in (*_PARTS_OF_A_MODEL, "direction")]
        return gone, "The case's influence line is not used: it is replaced by the stress range given"
    line, key = spec["influence_line"], f"{model}.influence_line"
    old = [name for name in LINE_SOURCES if isinstance(line, Mapping) and name in line]
    new = [name for name in LINE_SOURCES if f"{key}.{name}" in given]
    if not old or not new or old[0] in new:
        return [], None
    return [f"{key}.{old[0]}"], f"The influence line's {old[0]} is not used: it is replaced by the {new[0]} given"
