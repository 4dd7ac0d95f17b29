"""Load models that turn the largest range under one load into the equivalent range at two million cycles."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from kb_engine.case.binding import Case
from kb_engine.case.traffic import CraneSpec, MovingLoadSpec
from kb_engine.curves import curve_at
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.load import Load
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.loading.place import Place
from kb_engine.loading.vehicles import cross, model_vehicles, own_wheels
from kb_engine.packs.model import Stress
from kb_engine.resolution import resolve_joint
from kb_engine.resolution.stresses import feed_of
from kb_engine.stops import Missing, NotCovered, gather, single
from kb_engine.text import show

_COUNTED_KEYS = ("vehicles", "spectrum", "weights", "max_weight_ratio", "exponent", "crossings")
_SIGN = {"direct": "σ", "shear": "τ"}


def equivalent_loads(case: Case, spec: MovingLoadSpec, place: Place, model: ModelInUse) -> dict[str, Load]:
    if place.in_period:
        raise InputError("a period needs real cycles; this model gives an equivalent range.", key=place.key)
    unread = () if "crossings_per_year" in model.own.book.facts else ("crossings_per_year",)
    place.refuse(spec, (*_COUNTED_KEYS, *unread), f"{model.rule.id}, which gives an equivalent range")
    ranges = _ranges(case, spec, place, model)
    made = gather(*(partial(_equivalent, case, place, model, stress, span) for stress, span in ranges.items()))
    warnings = model.unused_facts(made)
    loads: dict[str, Load] = {}
    for stress, span in zip(ranges, made, strict=True):
        kind = "shear range" if stress == "shear" else "range"
        text = f"{place.form}: equivalent {kind} of {show(span.value)} MPa at 2 million cycles"
        name = place.loading_key if stress == place.stress else f"{place.loading_key}.{stress}"
        node = forms.load_node(name, text, [*model.citations(), span], warnings=warnings)
        loads[stress] = replace(forms.equivalent_load(node, single(span.value)), for_whole_life=True)
    return loads


def _ranges(case: Case, spec: MovingLoadSpec, place: Place, model: ModelInUse) -> dict[Stress, Node]:
    """The largest range of each kind of stress under the model's load."""

    def given(name: str, stress: Stress) -> Node:
        node = case.numbers.node(getattr(spec, name), f"{place.key}.{name}", forms.STRESS_RANGE, unit="MPa")
        return replace(node, symbol=f"Δ{_SIGN[stress]}_p")

    own: Stress = "shear" if place.stress == "shear" else "direct"
    ranges: dict[Stress, Node] = {}
    if spec.stress_range is not None:
        place.refuse(spec, ("influence_line", "wheels", "direction"), "stress_range, which already gives the range")
        ranges[own] = given("stress_range", own)
    elif spec.influence_line is not None:
        ranges[own] = _over_line(case, spec, place, model, own)
    else:
        place.refuse(spec, ("wheels", "direction"), "a loading that has no influence_line")
    if isinstance(spec, CraneSpec) and spec.shear_stress_range is not None:
        if "shear" in ranges:
            raise InputError("the shear is given twice.", key=f"{place.key}.shear_stress_range")
        ranges["shear"] = given("shear_stress_range", "shear")
    if not ranges:
        load = "wheels and an influence_line" if isinstance(spec, CraneSpec) else "an influence_line"
        raise InputError(f"give the stress_range under the model's load, or {load}.", key=place.key)
    return ranges


def _over_line(case: Case, spec: MovingLoadSpec, place: Place, model: ModelInUse, stress: Stress) -> Node:
    if model.carrier.rule.vehicles:
        place.refuse(spec, ("wheels",), f"{model.rule.id}, which has its own loads")
        fleet = model_vehicles(model)
    elif isinstance(spec, CraneSpec) and spec.wheels:
        fleet = own_wheels(case, spec.wheels, place.key)
    else:
        wheels = "wheels, or " if isinstance(spec, CraneSpec) else ""
        raise InputError(
            f"has no load to run over it. Give {wheels}stress_range instead.", key=f"{place.key}.influence_line"
        )
    crossing = cross(case, spec, place.key, fleet, None, shear=place.is_shear(case))
    largest = float(crossing.ranges.max())
    large = crossing.counts[crossing.ranges > largest / 2].sum()
    warnings = []
    if isinstance(spec, CraneSpec) and large > 1:
        warnings.append(
            f"One passage of the wheels gives {show(large)} cycles of over half the largest range. "
            "The equivalent range allows for them only if the crane's class or number of cycles counts each."
        )
    title, symbol = "Largest range of a crossing", f"Δ{_SIGN[stress]}_p"
    return Node("load_range", largest, "computed", title, symbol, "MPa", [crossing.node], warnings=warnings)


def _equivalent(case: Case, place: Place, model: ModelInUse, stress: Stress, span: Node) -> Node:
    parts: list[Any] = gather(model.stress_factors, partial(_factor, case, place, model, stress))
    inputs = {node.quantity: node for node in (parts[1], *parts[0])} | {"load_range": span}
    return model.own.cited(
        "equivalent_stress_range",
        math.prod(node.value for node in (parts[1], *parts[0], span)),
        "Equivalent range at 2 million cycles",
        symbol=f"Δ{_SIGN[stress]}_E,2",
        unit="MPa",
        name=None if stress == "direct" else "equivalent_shear_range",
        formula=" * ".join(inputs),
        inputs=inputs,
    )


def _factor(case: Case, place: Place, model: ModelInUse, stress: Stress) -> Node:
    """That of the stress, unless the load reaches a site whose curve calls for a larger one."""
    rule = model.rule
    sites = _sites_loaded(case, place, stress) if rule.slopes else {}
    kinds: dict[Stress, list[str]] = {}
    for site, slope in sites.items():
        if not min(rule.slopes.values()) <= slope <= max(rule.slopes.values()):
            held = " and ".join(map(show, rule.slopes.values()))
            raise NotCovered(
                f"{model.own.book.cite(rule)} is for S-N slopes of {held}; the site '{site}' has {show(slope)}. "
                "Give the stresses as a spectrum."
            )
        # Between two slopes the factor lies between theirs, so the larger is safe.
        for kind in [kind for kind, its in rule.slopes.items() if its == slope] or rule.slopes:
            kinds.setdefault(kind, []).append(site)
    own: Stress = "shear" if place.is_shear(case) else stress

    def factor_of(kind: Stress) -> Node:
        if kind not in rule.equivalent_factor:
            raise NotCovered(f"{model.own.book.cite(rule)} has no factor for {kind} stress.")
        return model.quantity(model.own, rule.equivalent_factor[kind], "equivalent_factor", "Equivalent factor")

    factors = {kind: factor_of(kind) for kind in (own, *kinds)}
    worst = max(factors, key=lambda kind: single(factors[kind].value))
    if worst == own:
        return factors[own]
    site = kinds[worst][0]
    warning = (
        f"The {own} stress loads the site '{site}', whose S-N slope is {show(sites[site])}, "
        f"so it takes the larger factor for a slope of {show(rule.slopes[worst])}."
    )
    return replace(factors[worst], warnings=[*factors[worst].warnings, warning])


def _sites_loaded(case: Case, place: Place, stress: Stress) -> dict[str, float]:
    """The crack sites that this load will reach, with the first slope of each one's curve."""
    top = case.source.spec.loading
    if top is None or case.book.pack.kind != "code":
        return {}
    names = []
    for site, loading in [(None, top), *top.sites.items()]:
        names += [_load_name(site, "direct")] if loading.forms else []
        has_shear = loading.shear or (loading.crane and loading.crane.shear_stress_range is not None)
        names += [_load_name(site, "shear")] if has_shear else []
    slopes = {}
    for item in resolve_joint(case, names).sites:
        feed = feed_of(item, names)
        if item.scope and item.status == "resolved" and feed and feed.name == _load_name(place.site, stress):
            scope = item.scope.within(
                item.scope.site, {"loading_form": item.scope.provided("loading_form", "equivalent")}
            )
            # The check itself reports what is lacking or not covered.
            with suppress(Missing, NotCovered):
                slopes[item.name] = curve_at(scope, scope.node("strength"))[0].slope
    return slopes


def _load_name(site: str | None, stress: str) -> str:
    return stress if site is None else site if stress == "direct" else f"{site}_shear"
