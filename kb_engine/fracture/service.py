"""The loading of a cracked joint: its periods, and their lengths in each unit of life."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.case.model import Loading
from kb_engine.errors import InputError
from kb_engine.fracture.method import offered
from kb_engine.inference import Node
from kb_engine.inference.node import in_order
from kb_engine.loading import build_loads, forms
from kb_engine.loading.build import LoadBuilder, repeated
from kb_engine.loading.load import Load
from kb_engine.loading.periods import Periods
from kb_engine.numeric import Numeric
from kb_engine.packs.model import LoadModel
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import show


@dataclass(frozen=True, eq=False)
class Service:
    loads: list[Load]
    end: float
    """When the loading is over, counted in periods. 0 where it has no number of cycles."""
    node: Node

    @cached_property
    def lengths(self) -> dict[str, list[float]]:
        """Of each period, in every unit that all of them have. The most telling unit comes first."""
        units: dict[str, list[Numeric | None]] = {
            "years": [load.years for load in self.loads],
            "crossings": [_crossings(load) for load in self.loads],
            "cycles": [load.extremes.total_cycles for load in self.loads],
        }
        return {
            unit: [float(it) for it in spans if it is not None] for unit, spans in units.items() if None not in spans
        }

    @property
    def unit(self) -> str:
        return next(iter(self.lengths))

    def measure(self, time: float, unit: str | None = None) -> float:
        return accumulated(self.lengths[unit or self.unit], time)

    @property
    def equivalent(self) -> bool:
        return any(load.form == "equivalent" for load in self.loads)

    def highest_stress(self, *, either_sign: bool = False) -> Node | None:
        """Of the whole loading. None where any cycle's mean is unknown."""
        if self.equivalent:
            return None
        spans = [load.stress_span for load in self.loads]
        highest = float(max(max(high, -low) if either_sign else high for low, high in spans))
        return offered("highest_stress", highest, uses=[self.node]) if 0 < highest < math.inf else None

    @cached_property
    def least_peak(self) -> float:
        """A stress that the loading reaches, though its means are not all known."""
        return max(_least_peak(load) for load in self.loads)

    def lasting(self, years: Node) -> "Service":
        """With the last period carried on for so many years in all, if the loading is shorter."""
        if "years" not in self.lengths:
            raise Missing(["period_years"])
        more = max(0.0, years.scalar - self.measure(self.end, "years")) / self.lengths["years"][-1]
        words = f"from new, and for at least the {show(years.scalar)} years in service"
        node = Node("service", None, "loading", "Loading", name="from_new", uses=[self.node, years], working=words)
        return Service(self.loads, self.end + more, node)

    @property
    def largest_range(self) -> float:
        return max(float(load.extremes.largest_range) for load in self.loads)

    @property
    def has_heaviest(self) -> bool:
        return all(load.has_heaviest for load in self.loads)

    def refuse_other_slope(self, exponent: float) -> None:
        """Raises `NotCovered` for a load model's equivalent range, unless it was made for this exponent."""
        if not self.equivalent:
            return
        for node in in_order([self.node]):
            rule = node.rule
            if isinstance(rule, LoadModel) and rule.equivalent_factor and rule.slopes.get("direct") != exponent:
                raise NotCovered(
                    f"The equivalent range of {rule.id} was not made for a single slope of {show(exponent)}, the Paris "
                    "exponent, so it can overstate life many times. Give the real cycles: vehicles, or a spectrum."
                )


def _least_peak(load: Load) -> float:
    if isinstance(load, Periods):
        return max(_least_peak(part.scaled(load.stress_scale)) for part in load.parts)
    # A range of unknown mean reaches half of itself, in tension or in compression.
    largest = float(load.extremes.largest_range)
    under_wheels = float(load.live_peak() * load.stress_scale) if load.live_peak else 0.0
    if load.form == "equivalent":
        return max(float(largest * (load.real_share or 0.0) / 2), under_wheels)
    if not load.mean_known:
        return max(largest / 2, under_wheels)
    least = 0.0
    for piece in load.blocks():
        is_open = (piece.counts > 0) & (piece.means is None or np.isinf(piece.means))
        least = max(least, piece.highest_known(), float(piece.ranges.max(where=is_open, initial=0.0)) / 2)
    return least


def accumulated(amounts: list[float], time: float) -> float:
    """The sum up to a time, given each period's amount. The last period carries on."""
    index = min(int(time), len(amounts) - 1)
    return sum(amounts[:index]) + (time - index) * amounts[index]


def _crossings(load: Load) -> Numeric | None:
    found = next((node for node in in_order([load.node]) if node.quantity == "crossings"), None)
    return None if found is None or load.form == "equivalent" else found.number * load.cycle_scale


def service_of(case: Case) -> Service:
    """Raises `Missing` where the case has no loading."""
    loading = case.source.spec.loading
    if loading is None:
        raise Missing(["loading"])
    if loading.sites:
        cause = "a crack takes one stress. Give the stress across it as the loading itself, without sites."
        raise InputError(cause, key="loading.sites")
    if loading.shear and not loading.forms:
        raise InputError(
            "growth in shear is not covered; give the direct stress across the crack.", key="loading.shear"
        )
    if loading.periods and not (loading.repeats is not None and seasons_of(case)):
        service = _in_periods(case, loading)
    elif _has_no_count(case, loading):
        load = forms.constant(case, loading, "loading", Node("cycles", 1.0, "assumed"))
        load = repeated(load, _scale(case, loading))
        words = f"cycles of {show(load.extremes.largest_range)} MPa, with no number given"
        service = Service([load], 0.0, replace(load.node, working=words))
    else:
        loads = build_loads(case).by_name
        if "direct" not in loads:
            raise InputError("gives no direct stress, and growth in shear is not covered.", key="loading")
        if loads["direct"].from_wheels:
            raise InputError("crack growth under a wheel is not covered. Give the stress_range.", key="loading.crane")
        if loads["direct"].limit_only:
            raise NotCovered("This load model has no number of cycles. For a crack, use one that counts its vehicles.")
        service = Service([loads["direct"]], 1.0, loads["direct"].node)
    if not service.loads[-1].extremes.total_cycles:
        cause = "has no cycles, or none in its last period, so no life can be told in it. A stress_range alone will do."
        raise InputError(cause, key="loading")
    in_service = case.facts.get("years_in_service")
    # With no measured crack, life starts when the joint is new, so those years are spent from it.
    if in_service and "depth" not in case.facts and not service.equivalent:
        return service.lasting(in_service)
    return service


def seasons_of(case: Case) -> Service | None:
    """Periods that fill a year or less, coming round again. So short, their order hardly tells on a crack."""
    loading = case.source.spec.loading
    if not (loading and loading.periods and all(period.period_years for period in loading.periods)):
        return None
    load = build_loads(case).by_name["direct"]
    return (
        Service([replace(load, recur=True)], 1.0, load.node) if isinstance(load, Periods) and load.are_seasons else None
    )


def _scale(case: Case, loading: Loading) -> dict[str, Node]:
    return {} if loading.scale is None else {"scale": case.numbers.node(loading.scale, "loading.scale", forms.POSITIVE)}


def _has_no_count(case: Case, loading: Loading) -> bool:
    constant = loading.forms[:1] in (["stress_range"], ["max_stress"])
    timed = (loading.cycles, loading.repeats, loading.period_years, case.facts.get("design_life_years"))
    return constant and all(item is None for item in timed)


def _in_periods(case: Case, loading: Loading) -> Service:
    for name in ("repeats", "period_years"):
        if getattr(loading, name) is not None:
            raise InputError("the order of the periods matters to a crack; give this in each.", key=f"loading.{name}")
    loads = [repeated(load, _scale(case, loading)) for load in LoadBuilder(case).periods(loading, "loading")]
    end, uses, words = float(len(loads)), [load.node for load in loads], f"{len(loads)} periods in succession"
    if life := case.facts.get("design_life_years"):
        years = [float(load.years) for load in loads if load.years is not None]
        if len(years) < len(loads):
            raise Missing(["period_years"])
        end += max(0.0, life.scalar - sum(years)) / years[-1]
        uses, words = [*uses, life], f"{words}; the last carries on to the design life, if that is later"
    return Service(loads, end, forms.load_node("loading", words, uses))
