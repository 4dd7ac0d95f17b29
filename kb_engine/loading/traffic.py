"""Counted traffic: the cycles of one crossing, times a spectrum of weights, times the number of crossings."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.traffic import TrafficSpec
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.lines import bends
from kb_engine.loading.load import Blocks, Load
from kb_engine.loading.model_in_use import ModelInUse, Named, find_model, load_models
from kb_engine.loading.place import Place
from kb_engine.loading.vehicles import Crossing, check_shares, cross, model_vehicles, own_vehicles, power_sum
from kb_engine.numeric import Floats, by_check
from kb_engine.packs.model import Bounds
from kb_engine.stops import Missing, gather, single
from kb_engine.text import show

MAX_WEIGHTED_BLOCKS = 5_000_000
USUAL_EXPONENT = 3.0
EXPONENT = Bounds.model_construct(ge=1.0, le=12.0)
RATIO = Bounds.model_construct(gt=0.0, le=100.0)


@dataclass(frozen=True, eq=False)
class Weights:
    ratios: Floats
    shares: Floats
    node: Node


def given_flow(case: Case, spec: TrafficSpec, key: str) -> Node:
    at = f"{key}.crossings_per_year"
    return case.numbers.node(spec.crossings_per_year, at, forms.POSITIVE, name="crossings_per_year")


def traffic_load(case: Case, spec: TrafficSpec, place: Place, model: ModelInUse | None) -> Load:
    key = place.key
    exponent = _exponent(case, spec, key)
    weights = _weights(case, spec, key, model)
    parts: list[Any] = gather(
        partial(_crossing, case, spec, place, model, single(exponent.value)),
        partial(_crossings, case, spec, place, model),
        model.stress_factors if model else list,
    )
    crossing, (crossings, life), factors = parts
    ranges, counts = by_check(crossing.ranges, math.prod(node.value for node in factors)), crossing.counts
    uses = [*(model.citations() if model else ()), crossings]
    if weights:
        if len(ranges) * len(weights.ratios) > MAX_WEIGHTED_BLOCKS:
            raise InputError(f"its ranges times its weights exceed {MAX_WEIGHTED_BLOCKS:,} blocks.", key=key)
        uses.append(_power_sum("F", ranges, counts, [crossing.node, *factors], exponent))
        uses.append(_power_sum("L", weights.ratios, weights.shares, [weights.node], exponent))
        ranges, counts = _at_each(weights.ratios, ranges), _at_each(weights.shares, counts)
    else:
        uses += [crossing.node, *factors]
    blocks = Blocks(ranges, by_check(counts, crossings.number))
    text = f"traffic: {show(crossings.value)} crossings give {show(blocks.counts.sum())} cycles"
    text += f" up to {show(ranges.max())} MPa"
    alone = "Vehicles cross one at a time, in one lane; the stresses of vehicles that meet are not added."
    keys = [f"{key}.exponent"]
    unused = model.unread_facts() if model else []
    return Load(
        "spectrum",
        forms.load_node(place.loading_key, text, uses, assumptions=[alone], keys=keys, unused=unused),
        lambda: [blocks],
        years=life.number if life else None,
        for_whole_life=life is not None,
        has_heaviest=model is None,
        from_bending=bends(crossing.node),
    )


def _at_each(levels: Floats, values: Floats) -> Floats:
    """All the values at the first level, then at the next."""
    return np.multiply.outer(levels, values).reshape(-1, *values.shape[1:])


def _exponent(case: Case, spec: TrafficSpec, key: str) -> Node:
    if spec.exponent is None:
        text = "the cube, unless traffic.exponent is given; the damage sum uses the real ranges and curve"
        return Node("exponent", USUAL_EXPONENT, "assumed", "Exponent of F and L", symbol="p", working=text)
    return replace(case.numbers.node(spec.exponent, f"{key}.exponent", EXPONENT, name="exponent"), symbol="p")


_SUMS = {
    "F": ("vehicle_factor", "Sum over one crossing", "Σ n·Δσ^p"),
    "L": ("weight_factor", "Sum over the weights", "Σ share·ratio^p"),
}


def _power_sum(symbol: str, sizes: Floats, counts: Floats, uses: list[Node], exponent: Node) -> Node:
    quantity, title, text = _SUMS[symbol]
    power = single(exponent.value)
    if len(sizes) <= 8 and sizes.ndim == 1:
        text += " = " + " + ".join(
            f"{show(n, 5)} · {show(size)}^{show(power)}" for size, n in zip(sizes, counts, strict=True)
        )
    return Node(
        quantity,
        power_sum(sizes, counts, power),
        "computed",
        title,
        symbol=symbol,
        uses=[*uses, exponent],
        working=text,
    )


def _crossing(case: Case, spec: TrafficSpec, place: Place, model: ModelInUse | None, exponent: float) -> Crossing:
    key = place.key
    listed = len(model.carrier.rule.vehicles) if model else 0
    if spec.spectrum is not None:
        place.refuse(spec, ("influence_line", "vehicles", "direction"), "spectrum, which already gives the cycles")
        if listed > 1:
            raise InputError(
                f"holds one vehicle's cycles, and the model has {listed}. Give influence_line.", key=f"{key}.spectrum"
            )
        load = forms.spectrum(case, spec.spectrum, key)
        (blocks,) = load.blocks()
        node = replace(load.node, quantity="crossing", name=None, title="Cycles of a crossing")
        return Crossing(blocks.ranges, blocks.counts, node)
    if spec.vehicles and listed:
        raise InputError("the model has its own vehicles; leave out one or the other.", key=f"{key}.vehicles")
    if not spec.vehicles and not listed:
        valid = ", ".join(it.rule.id for it in load_models(case, "traffic") if it.rule.vehicles or it.rule.vehicles_of)
        raise InputError(f"give vehicles, the spectrum of one crossing, or a model with vehicles: {valid}.", key=key)
    if spec.influence_line is None:
        cause = "is missing: give a file, points, or span_m and section_modulus."
        raise InputError(cause, key=f"{key}.influence_line")
    fleet = model_vehicles(model) if model and listed else own_vehicles(case, spec.vehicles or (), key)
    return cross(case, spec, key, fleet, exponent, shear=place.is_shear(case))


def _crossings(case: Case, spec: TrafficSpec, place: Place, model: ModelInUse | None) -> tuple[Node, Node | None]:
    """Their number, and the design life if that is what they were counted over."""
    key = place.key
    if spec.crossings is not None:
        place.refuse(spec, ("crossings_per_year",), "crossings")
        return replace(
            case.numbers.node(spec.crossings, f"{key}.crossings", forms.POSITIVE, name="crossings"), symbol="T"
        ), None

    def flow() -> Node:
        if spec.crossings_per_year is not None:
            return given_flow(case, spec, key)
        if model and (source := model.rule.crossings_per_year) is not None:
            return model.quantity(model.own, source, "crossings_per_year", "Crossings in a year")
        users = [it.rule.id for it in load_models(case, "traffic") if model and it.rule.vehicles_of == model.rule.id]
        hint = f" Or use a model that has its own traffic: {', '.join(users)}." if users else ""
        raise InputError(f"give crossings (in all) or crossings_per_year.{hint}", key=key)

    def life() -> Node:
        if place.in_period:
            cause = "is missing: traffic that is counted by the year needs the length of its period."
            raise InputError(cause, key=f"{place.loading_key}.period_years")
        if "design_life_years" in case.facts:
            return case.facts["design_life_years"]
        if model and (source := model.rule.design_life_years) is not None:
            return model.quantity(model.own, source, "design_life_years", "Design life", unit="years")
        raise Missing(["design_life_years"])

    period = place.period_years(case)
    per_year, years = gather(flow, lambda: period or life())
    details: dict[str, Any] = {
        "formula": "crossings_per_year * years",
        "inputs": {"crossings_per_year": per_year, "years": years},
    }
    node = Node("crossings", per_year.value * years.value, "computed", "Number of crossings", symbol="T", **details)
    return node, None if period else years


def _weights(case: Case, spec: TrafficSpec, key: str, model: ModelInUse | None) -> Weights | None:
    at = f"{key}.weights"
    if isinstance(spec.weights, list):
        rows = [
            (
                case.numbers.node(level.ratio, f"{at}[{index}].ratio", RATIO),
                case.numbers.node(level.share, f"{at}[{index}].share", forms.SHARE),
            )
            for index, level in enumerate(spec.weights)
        ]
        ratios, shares = np.array([[single(node.value) for node in row] for row in rows]).T
        steps = [node for row in rows for node in row if node.inputs]
        node = Node("weights", None, "loading", "Spectrum of weights", uses=steps)
    elif named := _named_weights(case, spec.weights, at, model):
        ratios, shares = np.array([(level.ratio, level.share) for level in named.rule.weights]).T
        node = named.cited("weights").remark(named.rule)
    else:
        if spec.max_weight_ratio is not None:
            raise InputError("needs weights to act on.", key=f"{key}.max_weight_ratio")
        return None
    check_shares(shares.tolist(), at)
    text = f"{len(ratios)} level{'s' * (len(ratios) != 1)}, up to {show(ratios.max())} times the vehicle's weight"
    kept = shares > 0
    if spec.max_weight_ratio is not None:
        limit = case.numbers.node(spec.max_weight_ratio, f"{key}.max_weight_ratio", RATIO, name="max_weight_ratio")
        heavy = ratios > single(limit.value) * (1 + 1e-9)
        kept &= ~heavy
        if not kept.any():
            raise InputError("leaves out every level of weight.", key=f"{key}.max_weight_ratio")
        text += (
            f"; the limit leaves out {heavy.sum()}, a share of {show(shares[heavy].sum())}, and other shares are kept"
        )
        node = replace(node, uses=[*node.uses, limit])
    return Weights(ratios[kept], shares[kept], replace(node, working=text, keys=[at]))


def _named_weights(case: Case, name: str | None, key: str, model: ModelInUse | None) -> Named | None:
    if name is None:
        return model.weigher if model and model.weigher.rule.weights else None
    valid = [it.rule.id for it in load_models(case, "traffic") if it.rule.weights]
    if name.rsplit("/", 1)[-1].strip().casefold() not in map(str.casefold, valid):
        raise InputError(f"there is no spectrum of weights {quote(name)}.{suggest(name, valid)}", key=key)
    return find_model(case, name, "traffic", key)
