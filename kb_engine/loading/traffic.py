"""Counted traffic: the cycles of one crossing, times a spectrum of weights, times the number of crossings."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.parts import DataFile
from kb_engine.case.traffic import TrafficSpec
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Node
from kb_engine.loading import forms
from kb_engine.loading.lanes import read_lanes
from kb_engine.loading.lines import bends
from kb_engine.loading.load import Blocks, Load
from kb_engine.loading.model_in_use import ModelInUse, Named, find_model, load_models
from kb_engine.loading.place import Place
from kb_engine.loading.recorded import cross_records, read_records
from kb_engine.loading.vehicles import (
    Axles,
    Crossing,
    check_shares,
    cross,
    model_vehicles,
    over_lanes,
    own_vehicles,
    power_sum,
)
from kb_engine.numeric import Floats, by_check
from kb_engine.packs.model import Bounds
from kb_engine.stops import Missing, gather_two, single
from kb_engine.text import show

MAX_WEIGHTED_BLOCKS = 5_000_000
LONG_CROSSING = 20_000
"""With more cycles than this in a crossing, the checks of a batch do not share arrays."""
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
    exponent = exponent_of(case, spec, key)
    weights = _weights(case, spec, key, model)

    def counted() -> tuple[Crossing, tuple[Node, Node | None]]:
        one = partial(_crossing, case, spec, place, model, single(exponent.number))
        return gather_two(one, partial(_crossings, case, spec, place, model))

    traffic, factors = gather_two(counted, lambda: model.stress_factors() if model else [])
    crossing, (crossings, life) = traffic
    factor = math.prod(node.number for node in factors)
    ranges, counts = by_check(crossing.ranges, factor), crossing.counts
    uses = [*(model.citations() if model else ()), crossings]
    if weights:
        if len(ranges) * len(weights.ratios) > MAX_WEIGHTED_BLOCKS:
            raise InputError(f"its ranges times its weights exceed {MAX_WEIGHTED_BLOCKS:,} blocks.", key=key)
        uses.append(_power_sum("F", ranges, counts, [crossing.node, *factors], exponent))
        uses.append(_power_sum("L", weights.ratios, weights.shares, [weights.node], exponent))
        ranges, counts = _at_each(weights.ratios, ranges), _at_each(weights.shares, counts)
    else:
        uses += [crossing.node, *factors]
    times = single(crossings.number) if len(counts) > LONG_CROSSING else crossings.number
    blocks = Blocks(ranges, by_check(counts, times))
    means = crossing.means
    has_lanes = len(spec.lanes or ()) > 1
    text = f"traffic: {show(crossings.number)} crossings{', times the flow ratio of each lane,' * has_lanes}"
    text += f" give {show(blocks.counts.sum())} cycles up to {show(ranges.max())} MPa"
    alone = "Vehicles cross one at a time, in one lane; the stresses of vehicles that meet are not added."
    if has_lanes:
        alone = "The damage of the lanes is summed, but the stresses of vehicles that meet are not added."
    keys = [f"{key}.exponent"]
    unused = model.unread_facts() if model else []
    return Load(
        "spectrum",
        forms.load_node(place.loading_key, text, uses, assumptions=[alone], keys=keys, unused=unused),
        lambda: [blocks],
        years=life.number if life else None,
        for_whole_life=life is not None,
        has_heaviest=model is None and not isinstance(spec.vehicles, DataFile),
        from_bending=bends(crossing.node),
        live_peak=lambda: crossing.peak() * factor * (float(weights.ratios.max()) if weights else 1.0),
        with_ends=None if means is None else Blocks(crossing.ranges, by_check(crossing.counts, times), means),
    )


def _at_each(levels: Floats, values: Floats) -> Floats:
    """All the values at the first level, then at the next."""
    return np.multiply.outer(levels, values).reshape(-1, *values.shape[1:])


def exponent_of(case: Case, spec: TrafficSpec, key: str) -> Node:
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
    power = single(exponent.number)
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
    listed = len(model.carrier.rule.fleet) if model else 0
    if spec.spectrum is not None:
        place.refuse(
            spec, ("influence_line", "vehicles", "lanes", "direction"), "spectrum, which already gives the cycles"
        )
        if listed > 1:
            raise InputError(
                f"holds one vehicle's cycles, and the model has {listed}. Give influence_line.", key=f"{key}.spectrum"
            )
        if model and model.carrier.rule.vehicle_factor != 1:
            raise InputError("lacks the model's factor on its vehicle. Give influence_line.", key=f"{key}.spectrum")
        load = forms.spectrum(case, spec.spectrum, key)
        (blocks,) = load.blocks()
        node = replace(load.node, quantity="crossing", name=None, title="Cycles of a crossing")
        return Crossing(blocks.ranges, blocks.counts, node, blocks.highest_known, means=blocks.means)
    if spec.vehicles and listed:
        raise InputError("the model has its own vehicles; leave out one or the other.", key=f"{key}.vehicles")
    if model and model.carrier.rule.has_distributed_load:
        raise InputError(
            f"is placed for its largest range, and has no cycles.{_borrowers(case, model)}", key=f"{key}.model"
        )
    if not isinstance(spec.vehicles, DataFile):
        if (spec.vehicles or listed) and spec.influence_line is None and not spec.lanes:
            cause = "is missing: give a file, points, or span_m and section_modulus."
            raise InputError(cause, key=f"{key}.influence_line")
        return cross(case, spec, key, listed_fleet(case, spec, key, model), exponent, shear=place.is_shear(case))
    lanes = read_lanes(case, spec, key, shear=place.is_shear(case))
    records = read_records(case, spec.vehicles, f"{key}.vehicles")
    return over_lanes(lanes, [cross_records(records, lane, exponent) for lane in lanes])


def listed_fleet(case: Case, spec: TrafficSpec, key: str, model: ModelInUse | None) -> list[Axles]:
    """The model's vehicles, or those that the case lists."""
    if model and model.carrier.rule.has_vehicles:
        return model_vehicles(model)
    if isinstance(spec.vehicles, list):
        return own_vehicles(case, spec.vehicles, key)
    models = (it.rule for it in load_models(case, "traffic"))
    valid = ", ".join(rule.id for rule in models if rule.has_vehicles or rule.vehicles_of)
    raise InputError(f"give vehicles, the spectrum of one crossing, or a model with vehicles: {valid}.", key=key)


def _borrowers(case: Case, model: ModelInUse | None) -> str:
    """A hint at the models that add traffic to this one's vehicles."""
    users = [it.rule.id for it in load_models(case, "traffic") if model and it.rule.vehicles_of == model.rule.id]
    return f" Models that bring their own traffic: {', '.join(users)}." if users else ""


def _crossings(case: Case, spec: TrafficSpec, place: Place, model: ModelInUse | None) -> tuple[Node, Node | None]:
    """Their number, and the design life if that is what they were counted over."""
    key = place.key
    if spec.crossings is not None:
        place.refuse(spec, ("crossings_per_year",), "crossings")
        return replace(
            case.numbers.node(spec.crossings, f"{key}.crossings", forms.POSITIVE, name="crossings"), symbol="T"
        ), None

    has_flow = spec.crossings_per_year is not None or (model and model.rule.crossings_per_year is not None)
    if isinstance(spec.vehicles, DataFile) and not has_flow:
        records = read_records(case, spec.vehicles, f"{key}.vehicles")
        if not records.table.are_shares:
            return records.crossings(place.period_years(case) if place.loading.repeats is None else None), None

    def flow() -> Node:
        if spec.crossings_per_year is not None:
            return given_flow(case, spec, key)
        if model and (source := model.rule.crossings_per_year) is not None:
            return model.quantity(model.own, source, "crossings_per_year", "Crossings in a year")
        raise InputError(f"give crossings (in all) or crossings_per_year.{_borrowers(case, model)}", key=key)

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
    per_year, years = gather_two(flow, lambda: period or life())
    node = Node(
        "crossings",
        per_year.number * years.number,
        "computed",
        "Number of crossings",
        symbol="T",
        formula="crossings_per_year * years",
        inputs={"crossings_per_year": per_year, "years": years},
    )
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
        ratios, shares = np.array([[single(node.number) for node in row] for row in rows]).T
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
        heavy = ratios > single(limit.number) * (1 + 1e-9)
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
