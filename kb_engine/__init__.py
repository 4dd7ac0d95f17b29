"""Fatigue rules for welded steel as data, and an engine that traces each check to its clause."""

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from kb_engine.errors import InputError

if TYPE_CHECKING:
    from kb_engine.api import (
        batch,
        check,
        compare,
        crack,
        details,
        diff_rules,
        explain,
        export_rules,
        list_rules,
        query,
        report,
        resolve,
        show,
        solve,
        validate_rules,
        verify,
        why_not,
    )
    from kb_engine.counting import Cycles, count_cycles
    from kb_engine.results.model import Result
    from kb_engine.results.structure import StructureResult

# In a checkout `cli/` lies beside this package; in a wheel it lies inside.
if not (Path(__file__).parent / "cli").is_dir():
    __path__.append(str(Path(__file__).parent.parent))

__all__ = [
    "Cycles",
    "InputError",
    "Result",
    "StructureResult",
    "batch",
    "check",
    "compare",
    "count_cycles",
    "crack",
    "details",
    "diff_rules",
    "explain",
    "export_rules",
    "list_rules",
    "query",
    "report",
    "resolve",
    "show",
    "solve",
    "validate_rules",
    "verify",
    "why_not",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Import on first use, so that the command can prepare a quick start."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        homes = {"Cycles": "counting", "count_cycles": "counting", "StructureResult": "results.structure"}
        module = homes.get(name, "api")
        return getattr(import_module(f"{__name__}.{module}"), name)

    def __dir__() -> list[str]:
        return __all__
