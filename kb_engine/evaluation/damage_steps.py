"""How a damage sum is written in the trace."""

from collections.abc import Sequence

from kb_engine.evaluation.miner import Miner
from kb_engine.inference import Node
from kb_engine.text import show


def block_steps(miner: Miner, uses: Sequence[Node]) -> list[Node]:
    """One for each block of a short spectrum; none for a long one, or in a batch."""
    _, rows = miner.summed
    if rows is None or rows.binned:
        return []
    steps = []
    blocks = zip(rows.ranges, rows.design_ranges, rows.counts, rows.damages, strict=True)
    for index, (span, design, count, damage) in enumerate(blocks, 1):
        endurance = show(count / damage) if damage else "∞"
        factored = "" if design == span else f" ({show(design)} by design)"
        step = Node(
            "block_damage",
            damage,
            "computed",
            f"Damage of block {index}",
            symbol="n/N",
            uses=uses,
            name=f"damage[{index}]",
            working=f"{show(count)} / {endurance}, for Δσ = {show(span)} MPa{factored}",
        )
        steps.append(step)
    return steps


def sum_in_words(miner: Miner, steps: Sequence[Node]) -> str:
    total, _ = miner.summed
    extremes = miner.load.extremes
    if not total.undropped:
        return "every range is under the fatigue limit or the cut-off" if extremes.largest_range else "no stress cycles"
    terms = " + ".join(show(step.value) for step in steps if step.value) or f"over {extremes.blocks:,} blocks, unbinned"
    if miner.dropped:
        terms += f" − {show(total.undropped - total.damage)} for the {show(miner.dropped)} highest cycles"
    return f"Σ n/N = {terms}"
