"""Load models that turn the largest range under one load into the equivalent range at two million cycles."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import CraneSpec, MovingLoadSpec
from kb_engine.errors import InputError
from kb_engine.inference import Node
from kb_engine.inference.node import Doubt
from kb_engine.loading import forms
from kb_engine.loading.lines import bends
from kb_engine.loading.load import Load
from kb_engine.loading.model_in_use import ModelInUse
from kb_engine.loading.place import Place
from kb_engine.loading.placed import placed_range
from kb_engine.loading.vehicles import Crossing, cross, model_vehicles, own_wheels, power_sum
from kb_engine.packs.model import Stress
from kb_engine.stops import NotCovered, agreed, gather, gather_two, single
from kb_engine.text import show

_COUNTED_KEYS = ("vehicles", "spectrum", "weights", "max_weight_ratio", "exponent", "crossings", "lanes")
_SIGN = {"direct": "σ", "shear": "τ"}


def equivalent_loads(case: Case, spec: MovingLoadSpec, place: Place, model: ModelInUse) -> dict[Stress, Load]:
    if place.in_period:
        raise InputError("a period needs real cycles; this model gives an equivalent range.", key=place.key)
    unread = () if model.reads("crossings_per_year") else ("crossings_per_year",)
    place.refuse(spec, (*_COUNTED_KEYS, *unread), f"{model.rule.id}, which gives an equivalent range")
    ranges = _ranges(case, spec, place, model)
    loads = gather(*(partial(_load, case, place, model, stress, span) for stress, span in ranges.items()))
    return dict(zip(ranges, loads, strict=True))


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
    if model.carrier.rule.has_distributed_load:
        return placed_range(case, spec, place, model)
    if model.carrier.rule.has_vehicles:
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
    return largest_range(crossing, stress, f"{place.key}.wheels" if isinstance(spec, CraneSpec) else None, model)


def largest_range(crossing: Crossing, stress: Stress, wheels: str | None, model: ModelInUse) -> Node:
    """`wheels` is their key, where the model's factor counts one cycle in each crossing."""
    largest = crossing.ranges.max(axis=0)
    title, symbol = "Largest range of a crossing", f"Δ{_SIGN[stress]}_p"
    node = Node("load_range", largest, "computed", title, symbol=symbol, unit="MPa", uses=[crossing.node])
    node.peak = crossing.peak
    counts = (crossing.counts.T * (crossing.ranges > largest / 2).T).T
    if wheels and (large := single(counts.sum(axis=0))) > 1:
        many = f"One passage of the wheels gives {show(large)} cycles of over half the largest range."
        counted = "only if the crane's class or number of cycles counts each."
        slope = model.rule.slopes.get(stress, 1.0)
        factor = power_sum(crossing.ranges, counts, slope) ** (1 / slope) / largest
        node.warnings = [f"{many} The equivalent range allows for them {counted}"]
        node.doubt = Doubt(wheels, f"{many} The joint passes {counted}", factor)
    return node


def _load(case: Case, place: Place, model: ModelInUse, stress: Stress, span: Node) -> Load:
    raising, factor = gather_two(model.stress_factors, partial(_factor, case, place, model, stress))
    inputs = {node.quantity: node for node in (factor, *raising)} | {"load_range": span}
    equivalent = model.own.cited(
        "equivalent_stress_range",
        math.prod(node.number for node in (factor, *raising, span)),
        "Equivalent range at 2 million cycles",
        symbol=f"Δ{_SIGN[stress]}_E,2",
        unit="MPa",
        name=None if stress == "direct" else "equivalent_shear_range",
        formula=" * ".join(inputs),
        inputs=inputs,
    )
    kind = "shear range" if stress == "shear" else "range"
    node = forms.load_node(
        place.loading_key if stress == place.stress else f"{place.loading_key}.{stress}",
        f"{place.form}: equivalent {kind} of {show(equivalent.number)} MPa at 2 million cycles",
        [*model.citations(), equivalent],
        unused=model.unread_facts(),
    )
    load = forms.equivalent_load(node, equivalent.number)
    if peak := span.peak:
        load = replace(load, live_peak=lambda: peak() * math.prod(node.number for node in raising))
    return replace(load, for_whole_life=True, from_bending=bends(span), real_share=1 / np.maximum(factor.number, 1e-9))


def _factor(case: Case, place: Place, model: ModelInUse, stress: Stress) -> Node:
    return for_the_curves(case, place, model, stress, partial(factor_for, model))


def for_the_curves(
    case: Case, place: Place, model: ModelInUse, stress: Stress, work_out: Callable[[Stress], Node]
) -> Node:
    """With the factor for the stress, unless the load reaches a site whose curve calls for a larger one."""
    rule = model.rule
    is_bound_to_slopes = rule.slopes or rule.highest_slope or rule.lowest_last_slope
    curves = place.slopes(stress) if is_bound_to_slopes else {}
    for site, curve in curves.items():
        if rule.highest_slope and curve.first > rule.highest_slope:
            held, has = f"slopes up to {show(rule.highest_slope)}", f"has {show(curve.first)}"
        elif rule.lowest_last_slope and curve.last < rule.lowest_last_slope:
            held, has = f"curves that flatten to a slope of {show(rule.lowest_last_slope)}", f"keeps {show(curve.last)}"
        else:
            continue
        raise NotCovered(
            f"{model.own.book.cite(rule)} is for S-N {held}; the site '{site}' {has}. "
            "Use a model whose vehicles are counted."
        )
    slopes = {site: curve.first for site, curve in curves.items() if rule.slopes}
    sites: dict[Stress, str] = {}
    for site, slope in slopes.items():
        if not min(rule.slopes.values()) <= slope <= max(rule.slopes.values()):
            held = " and ".join(map(show, rule.slopes.values()))
            raise NotCovered(
                f"{model.own.book.cite(rule)} is for S-N slopes of {held}; the site '{site}' has {show(slope)}. "
                "Give the stresses as a spectrum."
            )
        # Between two slopes the factor lies between theirs, so the larger is safe.
        for kind in [kind for kind, its in rule.slopes.items() if its == slope] or rule.slopes:
            sites.setdefault(kind, site)
    own: Stress = "shear" if place.is_shear(case) else stress
    factor = work_out(own)
    for kind, site in sites.items():
        if kind != own and agreed((other := work_out(kind)).number > factor.number):
            warning = (
                f"The {own} stress loads the site '{site}', whose S-N slope is {show(slopes[site])}, "
                f"so it takes the larger factor for a slope of {show(rule.slopes[kind])}."
            )
            return replace(other, warnings=[*other.warnings, warning])
    return factor


def factor_for(model: ModelInUse, stress: Stress) -> Node:
    if stress not in model.rule.equivalent_factor:
        raise NotCovered(f"{model.own.book.cite(model.rule)} has no factor for {stress} stress.")
    return model.quantity(model.own, model.rule.equivalent_factor[stress], "equivalent_factor", "Equivalent factor")
