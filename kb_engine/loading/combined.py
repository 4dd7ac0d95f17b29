"""A direct and a shear stress as one range, such as the principal one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from kb_engine.formula import evaluate_number, parse
from kb_engine.inference import Node
from kb_engine.loading.load import Blocks, Load
from kb_engine.numeric import Floats, Numeric
from kb_engine.stops import NotCovered

MAX_BLOCKS = 10_000_000


@dataclass(frozen=True, eq=False)
class Combined(Load):
    """The largest cycles of one stress act with the largest of the other, which is the most damaging pairing."""

    direct: Load = field(kw_only=True)
    shear: Load = field(kw_only=True)
    formula: str = field(kw_only=True)

    def _unscaled(self, kinks: Sequence[Numeric]) -> Iterator[Blocks]:
        yield self._paired

    @cached_property
    def _paired(self) -> Blocks:
        (direct, direct_ends), (shear, shear_ends) = _ranked(self.direct), _ranked(self.shear)
        ends = np.concatenate([direct_ends, shear_ends])
        order = np.argsort(ends, axis=0, kind="stable")
        is_direct = order < len(direct_ends)
        ranges = {
            "direct_range": np.take_along_axis(direct, np.cumsum(is_direct, axis=0) - is_direct, 0),
            "shear_range": np.take_along_axis(shear, np.cumsum(~is_direct, axis=0) - ~is_direct, 0),
        }
        counts = np.diff(np.take_along_axis(ends, order, 0), axis=0, prepend=0.0)
        combined = evaluate_number(parse(self.formula), ranges.__getitem__) * np.ones_like(counts)
        occurs = counts.reshape(len(counts), -1).any(axis=1) if counts.any() else slice(None)
        return Blocks(combined[occurs], counts[occurs])

    def _largest_of_parts(self) -> Numeric:
        parts = {"direct_range": self.direct, "shear_range": self.shear}
        ranges = {name: part.scaled(cycles=self.cycle_scale).extremes.largest_range for name, part in parts.items()}
        return evaluate_number(parse(self.formula), ranges.__getitem__) * self.stress_scale

    @property
    def is_unbounded(self) -> bool:
        return self.direct.is_unbounded or self.shear.is_unbounded

    @property
    def is_steady(self) -> bool:
        return self.years is None or (self.direct.is_steady and self.shear.is_steady)

    def lasting(self, years: Numeric) -> Self:
        return replace(self, years=years, direct=self.direct.lasting(years), shear=self.shear.lasting(years))


def combine(direct: Load, shear: Load, formula: str, node: Node) -> Combined:
    if (direct.form == "equivalent") != (shear.form == "equivalent"):
        raise NotCovered("The direct and shear stress act as one here, so both or neither must be equivalent ranges.")
    if direct.limit_only != shear.limit_only:
        raise NotCovered("The direct and shear stress act as one here, so both or neither must be for unlimited life.")
    if direct.extremes.blocks + shear.extremes.blocks > MAX_BLOCKS:
        raise NotCovered(f"Over {MAX_BLOCKS:,} cycles cannot be paired. Give the history of the combined stress.")
    is_one_block = direct.form == shear.form and direct.form in ("constant", "equivalent")
    return Combined(
        direct.form if is_one_block else "spectrum",
        node,
        years=None if shear.years is None else direct.years,
        has_heaviest=direct.has_heaviest and shear.has_heaviest,
        from_bending=direct.from_bending,
        from_wheels=direct.from_wheels,
        limit_only=direct.limit_only,
        real_share=direct.real_share,
        checks=direct.checks,
        direct=direct,
        shear=shear,
        formula=formula,
    )


def _ranked(load: Load) -> tuple[Floats, Floats]:
    """The ranges from the largest down to a last one of zero, and the count of cycles at which each ends."""
    pieces = list(load.blocks()) or [Blocks(np.zeros(1), np.zeros(1))]
    ranges, counts = np.concatenate([it.ranges for it in pieces]), np.concatenate([it.counts for it in pieces])
    order = np.argsort(-ranges, axis=0)
    ranked = np.take_along_axis(ranges, order, 0)
    return np.concatenate([ranked, np.zeros_like(ranked[:1])]), np.cumsum(np.take_along_axis(counts, order, 0), axis=0)
