"""Fatigue rules for welded steel as data, and an engine that traces each check to its clause."""

from pathlib import Path

from kb_engine.errors import InputError

# In a checkout `cli/` lies beside this package; in a wheel it lies inside.
if not (Path(__file__).parent / "cli").is_dir():
    __path__.append(str(Path(__file__).parent.parent))

__all__ = ["InputError"]
