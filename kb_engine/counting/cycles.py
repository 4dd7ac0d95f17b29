"""The result of a count."""

from dataclasses import dataclass
from html import escape
from typing import Literal, TypedDict

import numpy as np

from kb_engine.numeric import Floats

Residue = Literal["half_cycles", "repeating"]
"""What becomes of ranges that never close: half cycles, or whole ones as if the history repeated (reservoir)."""

_NOTEBOOK_ROWS = 20


class CyclesData(TypedDict):
    cycles: list[dict[str, float]]
    residue: Residue
    samples: int
    total_cycles: float
    warnings: list[str]


@dataclass(frozen=True, eq=False, repr=False)
class Cycles:
    """Counted cycles, unmerged and in no set order. Each count is 1 or 0.5; `samples` is the history's length."""

    ranges: Floats
    means: Floats
    counts: Floats
    residue: Residue
    samples: int
    warnings: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name in ("ranges", "means", "counts"):
            view = np.asarray(getattr(self, name), dtype=np.float64).view()
            view.flags.writeable = False
            object.__setattr__(self, name, view)

    @property
    def total_cycles(self) -> float:
        return float(self.counts.sum())

    @property
    def largest_range(self) -> float:
        """Zero where there are no cycles."""
        return float(self.ranges.max(initial=0.0))

    def to_dict(self) -> CyclesData:
        """Plain data, with cycles of the same range and mean merged and the largest range first."""
        return {
            "cycles": [
                {"stress_range": stress_range, "mean": mean, "count": count}
                for stress_range, mean, count in self._merged().tolist()
            ],
            "residue": self.residue,
            "samples": self.samples,
            "total_cycles": self.total_cycles,
            "warnings": list(self.warnings),
        }

    def _merged(self) -> Floats:
        """Rows of range, mean and count."""
        order = np.lexsort((self.means, -self.ranges))
        ranges, means = self.ranges[order], self.means[order]
        is_new = np.ones(len(order), dtype=bool)
        is_new[1:] = (ranges[1:] != ranges[:-1]) | (means[1:] != means[:-1])
        firsts = np.flatnonzero(is_new)
        return np.column_stack((ranges[firsts], means[firsts], np.add.reduceat(self.counts[order], firsts)))

    def __repr__(self) -> str:
        return f"<Cycles: {summarise(self.total_cycles, self.largest_range, self.samples, self.residue)}>"

    def _repr_html_(self) -> str:
        rows = self._merged()
        caption = summarise(self.total_cycles, self.largest_range, self.samples, self.residue)
        body = "".join(
            f"<tr><td>{stress_range:.6g}</td><td>{mean:.6g}</td><td>{count:,.15g}</td></tr>"
            for stress_range, mean, count in rows[:_NOTEBOOK_ROWS]
        )
        notes = [f"Warning: {warning}" for warning in self.warnings]
        if len(rows) > _NOTEBOOK_ROWS:
            notes.append(f"The {_NOTEBOOK_ROWS} largest of {len(rows):,} rows are shown.")
        return (
            f"<table><caption>{escape(caption)}</caption>"
            f"<thead><tr><th>Stress range</th><th>Mean</th><th>Count</th></tr></thead><tbody>{body}</tbody></table>"
        ) + "".join(f"<p>{escape(note)}</p>" for note in notes)


def summarise(total_cycles: float, largest_range: float, samples: int, residue: Residue) -> str:
    return f"{total_cycles:,.15g} cycles from {samples:,} samples, largest range {largest_range:.6g}, residue {residue}"
