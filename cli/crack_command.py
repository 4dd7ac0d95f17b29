"""The `crack` command."""

import typer

import kb_engine

from .crack_view import crack_lines
from .flag_groups import with_groups
from .options import (
    CaseFile,
    CaseFlags,
    Trace,
    exit_for,
)
from .output import emit
from .result_view import print_result
from .trace_view import print_trace

app = typer.Typer()


@app.command()
@with_groups
def crack(
    case: CaseFile = None,
    trace: Trace = False,
    *,
    flags: CaseFlags,
) -> None:
    """Assess a cracked joint: growth, critical size, residual strength, life and inspections."""
    result = kb_engine.crack(flags.source(case), **flags.options)
    emit(result, flags.as_json, lambda result: print_result(result, list(crack_lines(result))))
    if trace and not flags.as_json:
        print_trace(result)
    raise exit_for(result)
