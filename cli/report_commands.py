"""The `report` and `serve` commands."""

from pathlib import Path
from typing import Annotated

import typer

import kb_engine
from kb_engine import InputError, Result, api
from kb_engine.results.structure import StructureResult
from kb_engine.results.wording import VERDICTS

from .flag_groups import with_groups
from .options import (
    CaseFile,
    CaseFlags,
    Ledger,
    Rules,
    exit_for,
    options_from,
)
from .output import emit, say

WEB_PACKAGES = ("fastapi", "python_multipart", "uvicorn")
app = typer.Typer()


@app.command()
@with_groups
def report(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The report: .html or .md.")],
    case: CaseFile = None,
    compare: Annotated[bool, typer.Option("--compare", help="Report on the case under each code.")] = False,
    codes: Annotated[
        str | None, typer.Option("--codes", metavar="A,B", help="Compare these codes; the first is the reference.")
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="The complete working, in place of the short form.")] = False,
    *,
    flags: CaseFlags,
) -> None:
    """Write a calculation report. The exit status is that of the check; 0 for a comparison."""
    from kb_engine.views.report import check_report_file, write_report

    check_report_file(output)
    source, options = flags.source(case), flags.options
    subject = kb_engine.compare(source, codes, **options) if compare or codes else api.run(source, **options)
    write_report(subject, output, flags.settings.catalog, full=full)
    results = [subject] if isinstance(subject, Result | StructureResult) else subject.results
    verdicts = ", ".join(f"{VERDICTS[result.outcome].upper()} under {_document(result)}" for result in results)
    emit(subject, flags.as_json, lambda _: say(f"Wrote {output}: {verdicts}."))
    raise exit_for(subject) if isinstance(subject, Result | StructureResult) else typer.Exit(0)


def _document(result: Result | StructureResult) -> str:
    return (result if isinstance(result, Result) else result.governing).packs[0].document


@app.command()
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="The port; 0 takes any free one.")] = 8000,
    rules: Rules = None,
    ledger: Ledger = None,
    time_limit: Annotated[int, typer.Option(min=1, max=86_400, metavar="SECONDS", help="For each request.")] = 60,
) -> None:
    """Start the web page and its JSON API, for this machine only."""
    from importlib.util import find_spec

    if missing := [name for name in WEB_PACKAGES if find_spec(name) is None]:
        raise InputError(
            f"the page needs the `web` extra (missing: {', '.join(missing)}). "
            'In the project\'s folder, run: pip install ".[web]"'
        )
    from kb_engine.web.server import serve as start

    options = options_from(rules, ledger)
    start(port, options, lambda url: print(f"fatigue-kb is at {url} (Ctrl+C stops it)", flush=True), time_limit)
