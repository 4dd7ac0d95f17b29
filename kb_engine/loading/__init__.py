"""Turns each form of loading into cycles of stress."""

from kb_engine.loading.build import build_loads
from kb_engine.loading.load import Blocks, Load, Loads
from kb_engine.loading.stresses import given_stresses

__all__ = ["Blocks", "Load", "Loads", "build_loads", "given_stresses"]
