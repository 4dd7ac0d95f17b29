"""Builds a case's loads: the form of each, then its repeats, periods and design life."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.load import CurveSlopes, Load, Loads
from kb_engine.loading.periods import Periods
from kb_engine.loading.stresses import refuse_lone_event, refuse_shares, refuse_single_events
from kb_engine.loading.weibull import weibull
from kb_engine.packs.model import Stress
from kb_engine.stops import Missing, agreed
from kb_engine.text import show

Shared = Mapping[str, Node]
Names = Mapping[Stress, str]
"""What the direct and the shear stress of one place are called."""
_UNSITED: Names = {"direct": "direct", "shear": "shear"}
_SHARED = {"cycles": forms.CYCLES, "repeats": forms.POSITIVE, "period_years": forms.POSITIVE, "scale": forms.POSITIVE}
"""What a loading hands down to its shear and its sites, unless they have their own."""
_LONGEST_SERVICE = 300
_UNITS = {"period_years": "years"}
Slopes = Callable[[str], Mapping[str, CurveSlopes]]
"""For one of the case's stresses, the sites that it loads, with the slopes of each one's curve."""


def no_slopes(stress: str) -> Mapping[str, CurveSlopes]:
    return {}


def build_loads(case: Case, slopes: Slopes = no_slopes) -> Loads:
    """Raises `Missing` where the case has no loading, or a load model lacks a fact."""
    return LoadBuilder(case, slopes).build()


class LoadBuilder:
    def __init__(self, case: Case, slopes: Slopes = no_slopes) -> None:
        self.case, self._slopes = case, slopes

    def build(self) -> Loads:
        loading = self.case.source.spec.loading
        loads = dict(self._named_loads(loading)) if loading else {}
        if not loads:
            raise Missing(["loading"])
        if any(load.from_bending for load in loads.values()):
            from kb_engine.loading.under_wheel import refuse_bending

            refuse_bending(self.case)
        life = self.case.facts.get("design_life_years")
        periods = [load.years for load in loads.values() if load.years is not None]
        if life is None and any(agreed(years != periods[0]) for years in periods[1:]):
            raise InputError("the stresses stand for different periods; give design_life_years.", key="loading")
        if life is None and periods and any(it.form == "equivalent" and it.years is None for it in loads.values()):
            # An equivalent range stands for the whole life, and so must what acts with it.
            raise Missing(["design_life_years"])
        loads = {name: self.widened(over_life(load, life)) for name, load in loads.items()}
        refuse_single_events(self.case, loads)
        return Loads(loads)

    def widened(self, load: Load) -> Load:
        """A batch gives it a column for each check."""
        return load

    def single_range(self, loading: Loading, key: str, cycles: Node | None) -> Load:
        """A constant or an equivalent range. A batch reads these from its columns."""
        if loading.is_constant:
            return forms.constant(self.case, loading, key, cycles)
        return forms.equivalent(self.case, loading, key)

    def periods(self, loading: Loading, key: str, *, recurs: bool = False) -> list[Load]:
        """The successive periods of a loading, each on its own."""
        loads = []
        for index, period in enumerate(loading.periods or ()):
            at = f"{key}.periods[{index}]"
            if period.shear or period.sites or period.periods or not period.forms:
                raise InputError("a period is one form of loading, with no shear, sites or periods of its own.", key=at)
            # A period's own numbers never come from a batch's columns.
            given = LoadBuilder(self.case)._loads(period, at, self._shared(period, at, {}), _UNSITED, recurs=recurs)
            if len(given) > 1 or given["direct"].form == "equivalent":
                raise InputError("a period needs real cycles of one stress; an equivalent range has none.", key=at)
            refuse_lone_event(loading, period, given["direct"], at)
            loads.append(given["direct"])
        return loads

    def _named_loads(self, loading: Loading) -> Iterator[tuple[str, Load]]:
        yield from self._with_shear(loading, "loading", {}, _UNSITED)
        shared, sites = self._shared(loading, "loading", {}), self.case.book.sites
        for name, own in loading.sites.items():
            key = f"loading.sites.{name}"
            if name not in sites or name == "stated":
                raise InputError(f"there is no crack site {quote(name)}.{suggest(name, sites)}", key=key)
            if own.sites:
                raise InputError("sites cannot be nested.", key=f"{key}.sites")
            if not own.forms and not own.shear:
                raise InputError("gives no stress.", key=key)
            if (name == "shear" and loading.shear) or (own.shear and f"{name}_shear" in loading.sites):
                raise InputError("this shear is given twice.", key=key)
            yield from self._with_shear(own, key, shared, {"direct": name, "shear": f"{name}_shear"})

    def _shared(self, loading: Loading, key: str, inherited: Shared) -> Shared:
        shared = dict(inherited)
        for name, allowed in _SHARED.items():
            if (written := getattr(loading, name)) is not None:
                shared[name] = self.case.numbers.node(written, f"{key}.{name}", allowed, unit=_UNITS.get(name))
        return shared

    def _with_shear(self, loading: Loading, key: str, inherited: Shared, names: Names) -> Iterator[tuple[str, Load]]:
        shared = self._shared(loading, key, inherited)
        if loading.cycles is not None and loading.parts and not _reads_cycles(loading):
            cause = "no constant range takes these cycles; to repeat a loading, use repeats."
            raise InputError(cause, key=f"{key}.cycles")
        loads = self._loads(loading, key, shared, names)
        if shear := loading.shear:
            at = f"{key}.shear"
            if shear.parts or not shear.forms:
                raise InputError("must be one form of loading, with no shear or sites of its own.", key=at)
            if "shear" in loads:
                cause = "the load model already gives the shear; see its shear_stress_range and shear.influence_line."
                raise InputError(cause, key=at)
            loads["shear"] = self._loads(shear, at, self._shared(shear, at, shared), names, "shear")["shear"]
        yield from ((names[stress], load) for stress, load in loads.items())

    def _loads(
        self, loading: Loading, key: str, shared: Shared, names: Names, stress: Stress = "direct", recurs: bool = False
    ) -> dict[Stress, Load]:
        """By kind of stress: only a load model gives more than one."""
        case = self.case
        has_years = not case.facts.keys().isdisjoint(("design_life_years", "years_in_service"))
        in_recurring = recurs
        recurs = recurs or "repeats" in shared or ("period_years" in shared and has_years)
        if not loading.forms:
            return {}
        if loading.traffic or loading.crane:
            from kb_engine.loading.models import model_loads

            loads = model_loads(case, loading, key, stress, lambda kind: self._slopes(names[kind]))
            return {kind: repeated(load, shared) for kind, load in loads.items()}
        years = shared["period_years"].number if "period_years" in shared and "repeats" not in shared else None
        if loading.spectrum:
            load = forms.spectrum(case, loading.spectrum, key, years)
            if "repeats" not in shared and not in_recurring:
                refuse_shares(load, key)
        elif loading.history is not None:
            if "cycles" in shared and "repeats" not in shared:
                raise InputError("a history does not take its parent's cycles; give it repeats.", key=key)
            load = forms.history(case, loading, key, repeated=recurs, timed="period_years" in shared, years=years)
        elif loading.standard_spectrum:
            load = forms.standard_spectrum(case, loading.standard_spectrum, key)
        elif loading.weibull:
            load = weibull(case, loading.weibull, key)
        elif loading.periods:
            load = _in_succession(self.periods(loading, key, recurs=recurs), key)
        else:
            load = self.single_range(loading, key, shared.get("cycles"))
        return {stress: repeated(load, shared)}


def _reads_cycles(loading: Loading) -> bool:
    return loading.is_constant or any(map(_reads_cycles, loading.parts))


def _in_succession(loads: list[Load], key: str) -> Load:
    lengths = [load.years for load in loads if load.years is not None]
    if 0 < len(lengths) < len(loads):
        untimed = next(index for index, load in enumerate(loads) if load.years is None)
        cause = "is missing: give every period its length, or none."
        raise InputError(cause, key=f"{key}.periods[{untimed}].period_years")
    return Periods(
        "spectrum",
        forms.load_node(key, f"{len(loads)} periods in succession", [load.node for load in loads]),
        mean_known=all(load.mean_known for load in loads),
        years=sum(lengths) if lengths else None,
        has_heaviest=all(load.has_heaviest for load in loads),
        from_bending=any(load.from_bending for load in loads),
        parts=tuple(loads),
        timed=bool(lengths),
    )


def repeated(load: Load, shared: Shared) -> Load:
    """With the loading's `repeats`, `scale` and `period_years` applied."""
    repeats, scale, years = (shared.get(name) for name in ("repeats", "scale", "period_years"))
    given = [node for node in (repeats, scale, years) if node]
    if not given:
        return load
    if years and load.years is not None:
        raise InputError("the loading already says how long it lasts.", key=years.quantity)
    if years and load.for_whole_life:
        cause = "does not go with this model, whose range stands for the whole life."
        raise InputError(cause, key=years.quantity)
    said = load.node

    def text() -> str:
        wording = (("repeated {} times", repeats), ("stresses times {}", scale), ("in {} years", years))
        return "; ".join([said.words.rstrip("."), *(words.format(show(node.value)) for words, node in wording if node)])

    if scale:
        load = load.scaled(scale.number)
    if repeats and load.years is not None and not load.for_whole_life:
        load = load.lasting(load.years * repeats.number)
        load = replace(load, recur=True) if isinstance(load, Periods) else load
    elif repeats:
        load = load.scaled(cycles=repeats.number)
    formulas = [node for node in given if node.inputs]
    node = replace(said, working=text, uses=[*said.uses, *formulas], keys=[*said.keys, *forms.keys_of(given)])
    return replace(load, node=node, years=years.number if years else load.years)


def _refuse_idle_repeats(load: Periods, life: Node) -> None:
    """They start the series again, so beyond the design life they add nothing. They were meant to multiply cycles."""
    assert load.years is not None
    if agreed((load.years > load.once) & ((load.once >= life.number) | (load.years > _LONGEST_SERVICE))):
        cause = f"runs the periods for {show(load.years)} years. To multiply their cycles, give it in each period."
        raise InputError(cause, key=f"{load.node.name}.repeats")


def over_life(load: Load, life: Node | None) -> Load:
    """Taken from its own period to the design life."""
    if life is None or load.for_whole_life:
        return load
    if load.years is None:
        if load.form != "equivalent":
            raise Missing(["period_years"])
        return replace(load, years=life.number, node=replace(load.node, uses=[*load.node.uses, life]))
    if isinstance(load, Periods) and load.recur:
        _refuse_idle_repeats(load, life)
    lasting = load.lasting(life.number)
    uses = [load.node, life]
    if isinstance(lasting, Periods) and lasting.timed:
        last = lasting.shares()[-1]
        ends, carries_on = "does" if np.any(last) else "starts", not lasting.recur and bool(np.any(last > 1 + 1e-9))
        then = "the series starts again" if lasting.recur else "the last carries on"
        node = Node(
            "period_shares",
            None,
            "loading",
            "Periods within the design life",
            name=f"{load.node.id}.period_shares",
            uses=uses,
            working=lambda: f"in their order, and then {then}: each counts {show(lasting.shares())} times",
            warnings=[f"The design life ends before the last period {ends}."] * bool(np.all(last < 1 - 1e-9)),
            assumptions=["The last period carries on to the end of the design life."] * carries_on,
        )
    else:
        node = Node(
            "life_scale",
            life.number / load.years,
            "computed",
            "Design life over the period of the loading",
            name=f"{load.node.id}.life_scale",
            uses=uses,
            working=lambda: f"{show(life.value)} / {show(load.years)}",
        )
    return replace(lasting, node=node)
