"""Fatigue rules for welded steel as data, and an engine that traces each check to its clause."""

from pathlib import Path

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
from kb_engine.errors import InputError
from kb_engine.results.model import Result

# In a checkout `cli/` lies beside this package; in a wheel it lies inside.
if not (Path(__file__).parent / "cli").is_dir():
    __path__.append(str(Path(__file__).parent.parent))

__all__ = [
    "Cycles",
    "InputError",
    "Result",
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
