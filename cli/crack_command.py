"""The `crack` command."""

import typer

import kb_engine

from .case_commands import Trace
from .crack_view import crack_lines
from .options import CaseFile, Code, Evidence, Json, Ledger, Overlays, Rules, Sets, case_from, exit_for, options_from
from .output import emit
from .result_view import print_result
from .trace_view import print_trace

app = typer.Typer()


@app.command()
def crack(
    case: CaseFile = None,
    trace: Trace = False,
    code: Code = None,
    sets: Sets = None,
    overlays: Overlays = None,
    rules: Rules = None,
    ledger: Ledger = None,
    evidence: Evidence = None,
    as_json: Json = False,
) -> None:
    """Assess a cracked joint: growth, critical size, residual strength, life and inspections."""
    result = kb_engine.crack(case_from(case, code, sets, overlays, rules), **options_from(rules, ledger, evidence))
    emit(result, as_json, lambda result: print_result(result, list(crack_lines(result))))
    if trace and not as_json:
        print_trace(result)
    raise exit_for(result)
