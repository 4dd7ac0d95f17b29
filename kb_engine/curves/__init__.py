"""S-N curves, and which of a pack's curves applies."""

from kb_engine.curves.curve import REFERENCE_CYCLES, SnCurve
from kb_engine.curves.selection import curve_at

__all__ = ["REFERENCE_CYCLES", "SnCurve", "curve_at"]
