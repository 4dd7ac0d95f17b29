"""Builds a case's loads: the form of each, then its repeats, periods and design life."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.case.parts import Block
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.load import Blocks, Load, Loads
from kb_engine.stops import Missing, agreed
from kb_engine.text import show

Shared = Mapping[str, Node]
_SHARED = {"cycles": forms.CYCLES, "repeats": forms.POSITIVE, "period_years": forms.POSITIVE, "scale": forms.POSITIVE}
"""What a loading hands down to its shear and its sites, unless they have their own."""
Tabled = Callable[[Loading, str, Node | None], Load]
"""Reads a constant or equivalent range from a batch's columns, given the loading, its key and its cycles."""


def build_loads(case: Case, tabled: Tabled | None = None) -> Loads:
    """Raises `Missing` where the case has no loading, or a load model lacks a fact."""
    loading = case.source.spec.loading
    loads = dict(_named_loads(case, loading, tabled)) if loading else {}
    if not loads:
        raise Missing(["loading"])
    life = case.facts.get("design_life_years")
    periods = [load.years for load in loads.values() if load.years is not None]
    if life is None and any(agreed(years != periods[0]) for years in periods[1:]):
        raise InputError("the stresses stand for different periods; give design_life_years.", key="loading")
    return Loads({name: over_life(load, life) for name, load in loads.items()})


def _named_loads(case: Case, loading: Loading, tabled: Tabled | None) -> Iterator[tuple[str, Load]]:
    yield from _with_shear(case, loading, "loading", {}, ("direct", "shear"), tabled)
    shared = _shared(case, loading, "loading", {})
    for name, own in loading.sites.items():
        key = f"loading.sites.{name}"
        if name not in case.book.sites or name == "stated":
            raise InputError(f"there is no crack site {quote(name)}.{suggest(name, case.book.sites)}", key=key)
        if own.sites:
            raise InputError("sites cannot be nested.", key=f"{key}.sites")
        if not own.forms and not own.shear:
            raise InputError("gives no stress.", key=key)
        if (name == "shear" and loading.shear) or (own.shear and f"{name}_shear" in loading.sites):
            raise InputError("this shear is given twice.", key=key)
        yield from _with_shear(case, own, key, shared, (name, f"{name}_shear"), tabled)


def _shared(case: Case, loading: Loading, key: str, inherited: Shared) -> Shared:
    written = ((name, getattr(loading, name)) for name in _SHARED)
    own = {
        name: case.numbers.node(value, f"{key}.{name}", _SHARED[name]) for name, value in written if value is not None
    }
    return {**inherited, **own}


def _reads_cycles(loading: Loading) -> bool:
    parts = filter(None, [loading.shear, *loading.sites.values()])
    return bool(set(loading.forms) & set(Block.model_fields)) or any(map(_reads_cycles, parts))


def _with_shear(
    case: Case, loading: Loading, key: str, inherited: Shared, names: tuple[str, str], tabled: Tabled | None
) -> Iterator[tuple[str, Load]]:
    shared = _shared(case, loading, key, inherited)
    if loading.cycles is not None and not _reads_cycles(loading) and (loading.shear or loading.sites):
        raise InputError("no constant range takes these cycles; to repeat a loading, use repeats.", key=f"{key}.cycles")
    loads = _loads(case, loading, key, shared, tabled=tabled)
    if loading.shear:
        if loading.shear.shear or loading.shear.sites or not loading.shear.forms:
            raise InputError("must be one form of loading, with no shear or sites of its own.", key=f"{key}.shear")
        if "shear" in loads:
            raise InputError("the load model already gives the shear.", key=f"{key}.shear")
        given = _loads(
            case, loading.shear, f"{key}.shear", _shared(case, loading.shear, f"{key}.shear", shared), "shear", tabled
        )
        loads["shear"] = next(iter(given.values()))
    yield from ((names[stress == "shear"], load) for stress, load in loads.items())


def _loads(
    case: Case,
    loading: Loading,
    key: str,
    shared: Shared,
    stress: str = "direct",
    tabled: Tabled | None = None,
    recurs: bool = False,
) -> dict[str, Load]:
    """By kind of stress: only a load model gives more than one."""
    recurs = recurs or "repeats" in shared or ("period_years" in shared and "design_life_years" in case.facts)
    match loading.forms:
        case []:
            return {}
        case ["traffic" | "crane"]:
            from kb_engine.loading.models import model_loads

            return {name: repeated(load, shared) for name, load in model_loads(case, loading, key, stress).items()}
        case ["stress_range" | "max_stress" | "min_stress" | "equivalent_stress_range"] if tabled:
            load = tabled(loading, key, shared.get("cycles"))
        case ["equivalent_stress_range"]:
            load = forms.equivalent(case, loading, key)
        case ["spectrum"]:
            load = forms.spectrum(case, loading.spectrum or (), key)
        case ["history"]:
            if "cycles" in shared and "repeats" not in shared:
                raise InputError("a history does not take its parent's cycles; give it repeats.", key=key)
            load = forms.history(case, loading, key, repeated=recurs, timed="period_years" in shared)
        case ["standard_spectrum"] if loading.standard_spectrum:
            load = forms.standard_spectrum(case, loading.standard_spectrum, key)
        case ["periods"]:
            load = _in_succession(period_loads(case, loading, key, recurs=recurs), key)
        case _:
            load = forms.constant(case, loading, key, shared.get("cycles"))
    return {stress: repeated(load, shared)}


def period_loads(case: Case, loading: Loading, key: str, *, recurs: bool = False) -> list[Load]:
    """The successive periods of a loading, each on its own."""
    loads = []
    for index, period in enumerate(loading.periods or ()):
        at = f"{key}.periods[{index}]"
        if period.shear or period.sites or period.periods or not period.forms:
            raise InputError("a period is one form of loading, with no shear, sites or periods of its own.", key=at)
        given = _loads(case, period, at, _shared(case, period, at, {}), recurs=recurs)
        if len(given) > 1 or given["direct"].form == "equivalent":
            raise InputError("a period needs real cycles of one stress; an equivalent range has none.", key=at)
        loads.append(given["direct"])
    return loads


def _in_succession(loads: list[Load], key: str) -> Load:
    def pieces() -> Iterator[Blocks]:
        return (piece for load in loads for piece in load.blocks())

    years = [load.years for load in loads]
    node = forms.load_node(key, f"{len(loads)} periods in succession", [load.node for load in loads])
    known = all(load.mean_known for load in loads)
    heaviest = all(load.has_heaviest for load in loads)
    return Load("spectrum", node, pieces, known, years=None if None in years else sum(years), has_heaviest=heaviest)


def repeated(load: Load, shared: Shared) -> Load:
    """With the loading's `repeats`, `scale` and `period_years` applied."""
    repeats, scale, years = (shared.get(name) for name in ("repeats", "scale", "period_years"))
    given = [node for node in (repeats, scale, years) if node]
    if not given:
        return load
    if years and load.years is not None:
        raise InputError("the loading already says how long it lasts.", key=years.quantity)
    times = repeats.value if repeats else 1.0

    def text() -> str:
        wording = (("repeated {} times", repeats), ("stresses times {}", scale), ("in {} years", years))
        said = load.node.working if isinstance(load.node.working, str) else load.node.working()
        return "; ".join([said.rstrip("."), *(words.format(show(node.value)) for words, node in wording if node)])

    node = replace(load.node, working=text, uses=[*load.node.uses, *(node for node in given if node.inputs)])
    covered: Any = years.value if years else None if load.years is None else load.years * times
    return load.scaled(scale.value if scale else 1.0, times, node=node, years=covered)


def over_life(load: Load, life: Node | None) -> Load:
    """Scaled from its period to the design life."""
    if life is None or load.for_whole_life:
        return load
    if load.years is None:
        if load.form != "equivalent":
            raise Missing(["period_years"])
        return replace(load, years=life.value)
    factor = life.value / load.years
    node = Node(
        "life_scale",
        factor,
        "computed",
        "Design life over the period of the loading",
        name=f"{load.node.id}.life_scale",
        uses=[load.node, life],
        working=lambda: f"{show(life.value)} / {show(load.years)}",
    )
    return load.scaled(cycles=factor, node=node, years=life.value)
