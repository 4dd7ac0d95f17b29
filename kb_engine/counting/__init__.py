"""Exact, unbinned rainflow counting of stress histories."""

from kb_engine.counting.counter import count_chunks, count_cycles
from kb_engine.counting.cycles import Cycles, Residue
from kb_engine.counting.store import CycleStore

__all__ = ["CycleStore", "Cycles", "Residue", "count_chunks", "count_cycles"]
