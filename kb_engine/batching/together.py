"""The numbers of checks that run together, copied out of the table once and then parted as their paths part."""

from dataclasses import dataclass

import numpy as np

from kb_engine.batching.cells import Cells
from kb_engine.numeric import Floats, Indices, Mask, Numeric


@dataclass(frozen=True)
class Together:
    checks: Indices
    present: Mask
    """As (block, check): real blocks, and not padding."""
    blocks: dict[str, Floats]
    """As (block, check), by their keys in the case."""
    numbers: dict[str, Floats]
    """One for each check, by their keys in the case."""

    @classmethod
    def of(cls, cells: Cells, checks: Indices) -> "Together":
        """The checks must have the same cells empty."""
        rows, present = cells.blocks_of(checks)
        blocks, numbers = {}, {}
        for target, values in cells.values.items():
            if not target.in_arrays or np.isnan(values[rows[0, 0]]):
                continue
            if target.per_block:
                blocks[target.key] = values.take(rows)
            else:
                numbers[target.key] = values.take(rows[0])
        return cls(checks, present, blocks, numbers)

    def part(self, mask: Mask) -> "Together":
        kept = np.flatnonzero(mask)
        present = self.present.take(kept, axis=1)
        longest = np.count_nonzero(present.any(axis=1))
        blocks = {key: values[:longest].take(kept, axis=1) for key, values in self.blocks.items()}
        numbers = {key: values.take(kept) for key, values in self.numbers.items()}
        return Together(self.checks.take(kept), present[:longest], blocks, numbers)

    def columns(self) -> dict[str, Numeric]:
        """A number that all the checks share is given as that number, on which the rules run sooner."""
        columns: dict[str, Numeric] = dict(self.blocks)
        for key, values in self.numbers.items():
            is_shared = (values == values[0]).all()
            columns[key] = float(values[0]) if is_shared else values
        return columns
