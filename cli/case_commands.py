"""Commands that run a case."""

import shlex
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import kb_engine
from kb_engine import Result
from kb_engine.text import printable, show

from .crack_view import crack_lines
from .flag_groups import with_groups
from .interview import Interview
from .options import (
    FOUND_SOMETHING,
    CaseFile,
    CaseFlags,
    Json,
    Ledger,
    Rules,
    Trace,
    exit_for,
    options_from,
)
from .output import emit, say, table
from .result_view import print_result
from .saved_case import save_case, to_be_saved
from .trace_view import print_explanation, print_trace, print_why_not

if TYPE_CHECKING:
    from kb_engine.analysis.solve import Solution
    from kb_engine.analysis.verify import Verification
    from kb_engine.results.structure import StructureResult

app = typer.Typer()


def finish(result: "Result | StructureResult", as_json: bool, trace: bool) -> typer.Exit:
    if isinstance(result, Result):
        emit(result, as_json, print_result)
    else:
        from .structure_view import print_structure

        emit(result, as_json, print_structure)
    if trace and not as_json:
        if not isinstance(result, Result):
            say((f"\nThe steps of {result.governing_id}:", "bold"))
        print_trace(result if isinstance(result, Result) else result.governing)
    return exit_for(result)


@app.command()
@with_groups
def resolve(
    case: CaseFile = None,
    ask: Annotated[bool, typer.Option("--ask", help="Ask the remaining questions at the prompt.")] = False,
    save: Annotated[
        Path | None,
        typer.Option(
            "--save", metavar="FILE", help="Write a commented case. --ask then goes on to design and loading."
        ),
    ] = None,
    trace: Trace = False,
    *,
    flags: CaseFlags,
) -> None:
    """Find a described joint's detail categories, or the questions that remain."""
    source, settings = flags.source(case), flags.settings
    if save:
        source = to_be_saved(source, save, settings)
    if ask:
        interview = Interview(source, settings)
        interview.run(whole_case=save is not None)
        source = interview.source
    done = finish(kb_engine.resolve(source, **flags.options), flags.as_json, trace)
    if save:
        checked = save_case(source, save, settings)
        lacking = f" It still needs: {', '.join(item.fact for item in checked.questions)}." if checked.questions else ""
        command = ["fatigue-kb", "check", str(save), *(f"--rules={folder}" for folder in flags.rules or ())]
        print(printable(f"\nSaved.{lacking} Run it with: {shlex.join(command)}"), file=sys.stderr)
    raise done


@app.command()
@with_groups
def check(
    case: CaseFile = None,
    trace: Trace = False,
    *,
    flags: CaseFlags,
) -> None:
    """Resolve a joint and verify it. Exit 0: passes; 1: fails; 2: bad input; 3: undetermined."""
    raise finish(
        kb_engine.check(flags.source(case), **flags.options),
        flags.as_json,
        trace,
    )


@app.command()
@with_groups
def explain(
    case: CaseFile = None,
    quantity: Annotated[
        str | None, typer.Argument(help="Such as damage, category or gamma_Mf.", show_default=False)
    ] = None,
    why_not: Annotated[
        str | None, typer.Option("--why-not", metavar="DETAIL", help="Say what ruled a detail out.")
    ] = None,
    *,
    flags: CaseFlags,
) -> None:
    """Show what decided a result, what would change it, and the steps behind it or one quantity."""
    if case and flags.code and quantity is None and not case.suffix and not case.exists():
        case, quantity = None, str(case)
    source, options = flags.source(case), flags.options
    if why_not:
        emit(kb_engine.why_not(source, why_not, **options), flags.as_json, print_why_not)
        return
    from kb_engine.packs.settings import Settings
    from kb_engine.structures.explaining import explain_case

    explanation, result = explain_case(source, quantity, Settings.of(**options))
    if not isinstance(result, Result) and not flags.as_json:
        say((f"{result.governing_id} governs the structure ({result.tally}); --id explains another joint.", "bold"))
    emit(explanation, flags.as_json, print_explanation)
    raise exit_for(result)


@app.command()
@with_groups
def solve(
    target: Annotated[
        str, typer.Option("--for", metavar="X", help="stress_range, cycles, category, a numeric fact or a variable.")
    ],
    case: CaseFile = None,
    between: Annotated[
        tuple[float, float] | None, typer.Option(metavar="LOW HIGH", help="Where to search for a fact or variable.")
    ] = None,
    *,
    flags: CaseFlags,
) -> None:
    """Find the value at which the check just passes."""
    source = flags.source(case)
    solution = kb_engine.solve(source, target, between=between, **flags.options)
    emit(solution, flags.as_json, _print_solution)
    raise exit_for(solution.result)


def _print_solution(solution: "Solution") -> None:
    say((solution.message, "bold"))
    say()
    print_result(solution.result, list(crack_lines(solution.result)))


@app.command()
@with_groups
def compare(
    case: CaseFile = None,
    codes: Annotated[
        str | None, typer.Option("--codes", metavar="A,B", help="The codes, the first as the reference; or all.")
    ] = None,
    *,
    flags: CaseFlags,
) -> None:
    """Check a joint or a structure under each code, side by side."""
    from .comparison_view import print_comparison

    emit(kb_engine.compare(flags.source(case), codes, **flags.options), flags.as_json, print_comparison)


@app.command()
def verify(
    result: Annotated[Path, typer.Argument(metavar="RESULT.json", help="Saved with --json.")],
    rules: Rules = None,
    ledger: Ledger = None,
    as_json: Json = False,
) -> None:
    """Run a saved result again, and name the steps and rules that changed. Exit 1 if any did."""
    verification = kb_engine.verify(result, **options_from(rules, ledger))
    emit(verification, as_json, _print_verification)
    raise typer.Exit(0 if verification.same else FOUND_SOMETHING)


def _print_verification(verification: "Verification") -> None:
    def cell(value: object) -> str:
        return show(value, 7)

    if verification.same:
        say(("SAME", "bold green"), "  The result comes out as it was saved, from the same rules.")
    else:
        say(("DIFFERS", "bold red"), "  The result does not come out as it was saved.")
        table(
            ("What", "Name", "Saved", "Now"),
            [(item.kind, item.name, cell(item.saved), cell(item.now)) for item in verification.differences],
        )
    for note in verification.notes:
        say(note)
