"""Counts a history file on its own, outside any case."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from kb_engine.case.source import validated
from kb_engine.counting import Cycles, count_chunks
from kb_engine.datafiles import ReadOptions, Source, read_history
from kb_engine.errors import InputError

MAX_LISTED_CYCLES = 5_000_000


def count_file(file: Source, residue: str, options: Mapping[str, Any], most: int | None = None) -> dict[str, Any]:
    """The cycles as plain data: all of them, or only the `most` largest."""
    table = read_history(file, validated(ReadOptions, dict(options)))
    store = count_chunks(table.chunks(), residue)  # type: ignore[arg-type]
    if most is None and store.total_cycles > MAX_LISTED_CYCLES:
        cause = f"has more than {MAX_LISTED_CYCLES:,} cycles, too many to list; `check` sums any number of them."
        raise InputError(cause, place=str(file))
    pieces = [_largest(piece, most).to_dict()["cycles"] for piece in store] if most else []
    if most and len(pieces) > 1:
        cycles = sorted((cycle for piece in pieces for cycle in piece), key=lambda cycle: -cycle["stress_range"])
        counted: dict[str, Any] = {
            "cycles": cycles,
            "residue": store.residue,
            "samples": store.samples,
            "warnings": list(store.warnings),
        }
    else:
        counted = store.cycles().to_dict()
    return {
        **counted,
        "cycles": counted["cycles"][:most],
        "total_cycles": store.total_cycles,
        "notes": list(table.notes),
    }


def _largest(piece: Cycles, most: int) -> Cycles:
    keep = np.argsort(-piece.ranges)[:most]
    return replace(piece, ranges=piece.ranges[keep], means=piece.means[keep], counts=piece.counts[keep])
