"""The `batch` command."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import kb_engine
from kb_engine import InputError
from kb_engine.case.source import read_case
from kb_engine.results.wording import EVIDENCE, HOW_TO_ACCEPT, key_name
from kb_engine.text import ratio, show

from .case_commands import finish
from .flag_groups import with_groups
from .options import (
    BAD_INPUT,
    FOUND_SOMETHING,
    UNDETERMINED,
    CaseFlags,
)
from .output import console, emit, say, table
from .reading_options import TableFlags

if TYPE_CHECKING:
    from kb_engine.batching.summary import BatchRow, BatchSummary

LISTED_REMARKS = 8
app = typer.Typer()


@app.command()
@with_groups
def batch(
    file: Annotated[Path, typer.Argument(metavar="TABLE", help="One check per row: CSV, text, xlsx or Parquet.")],
    case: Annotated[Path | None, typer.Option("--case", metavar="CASE", help="What the rows have in common.")] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="OUT", help="The results: .csv, .xlsx or .parquet.")
    ] = None,
    explain: Annotated[
        str | None, typer.Option(metavar="ID", help="Print the result and trace of this id, or row number, instead.")
    ] = None,
    *,
    flags: CaseFlags,
    reading: TableFlags,
) -> None:
    """Check each row of a table. Exit 1: a row fails; else 2: a row is bad; else 3: one is undetermined; else 0."""
    from kb_engine.batching.run import case_of_row

    has_case = case or flags.code or flags.sets
    source = flags.source(case) if has_case else read_case({"overlays": flags.overlays})
    if explain is not None:
        row = case_of_row(file, source, explain, flags.settings, reading.given())
        if output:
            print("With --explain, no output file is written.", file=sys.stderr)
        raise finish(kb_engine.check(row, **flags.options), flags.as_json, trace=True)
    if output is None:
        raise InputError("give -o OUT for the results (.csv, .xlsx or .parquet), or --explain ID for one row.")
    with _progress_bar() as progress:
        summary = kb_engine.batch(file, source, output, read=reading.given(), progress=progress, **flags.options)
    emit(summary, flags.as_json, _print_summary)
    counts = summary.counts
    undetermined = UNDETERMINED if counts["pass"] < summary.checks else 0
    raise typer.Exit(FOUND_SOMETHING if counts["fail"] else BAD_INPUT if counts["error"] else undetermined)


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import Progress

    with Progress(console=console(errors=True), transient=True) as bar:
        task = bar.add_task("Reading", total=None)

        def advance(done: int, rows: int) -> None:
            bar.update(
                task, completed=done, total=rows, description=f"Checking {rows:,} rows" if done < rows else "Writing"
            )

        yield advance


def _print_summary(summary: "BatchSummary") -> None:
    style = "green" if summary.counts["pass"] == summary.checks else "red" if summary.counts["fail"] else "yellow"
    size = f"{summary.rows:,} row{'s' * (summary.rows != 1)}"
    size += f" as {summary.checks:,} check{'s' * (summary.checks != 1)}" if summary.checks != summary.rows else ""
    say((summary.tally, f"bold {style}"), f"  {size}, written to {summary.output}")
    say((" + ".join(f"{it.document} (rules {it.version})" for it in summary.packs if it.id != "vocabulary"), "dim"))
    for note in summary.notes:
        say((note, "yellow"))

    def listing(title: str, rows: Sequence["BatchRow"], cells: Callable[["BatchRow"], dict[str, str]]) -> None:
        if rows:
            say()
            say((title, "bold"))
            named, header = any(row.id or row.place for row in rows), (summary.place_column or "Id")[:20]
            names = [{header: (it.id or it.place or "")[:40]} if named else {} for it in rows]
            lines = [{"Row": str(it.row), **name, **cells(it)} for it, name in zip(rows, names, strict=True)]
            table(list(lines[0]), [list(line.values()) for line in lines], fixed=1 + named)

    listing("Worst rows", summary.worst, _figures)
    listing("Undetermined", summary.undetermined, lambda it: {"Outcome": it.outcome, "Why": it.message or ""})
    listing("Bad rows", summary.bad, lambda it: {"Why": it.message or ""})
    say()
    table(None, _remarks(summary))
    say(("--explain ID prints one row's trace.", "dim"))


def _figures(row: "BatchRow") -> dict[str, str]:
    return {
        "Outcome": row.outcome,
        "Site": show(row.site),
        "Detail": show(row.detail),
        "Category": show(row.category),
        "Damage": "–" if row.damage is None else ratio(row.damage),
        "Utilisation": "–" if row.utilisation is None else ratio(row.utilisation),
        "": row.message or "" if row.outcome == "fail" and (row.utilisation or 0) <= 1 else "",
    }


def _remarks(summary: "BatchSummary") -> Iterator[tuple[str, str]]:
    sections = {"Warnings": summary.warnings, "Assumed": summary.assumptions, "Requires": summary.requirements}
    for label, remarks in sections.items():
        # No warning is left out; the others are often many and alike.
        shown = remarks if label == "Warnings" else remarks[:LISTED_REMARKS]
        for index, remark in enumerate(shown):
            share = f" ({remark.checks:,} of {summary.checks:,})" if remark.checks < summary.checks else ""
            yield "" if index else label, remark.text + share
        if len(remarks) > len(shown):
            yield "", f"And {len(remarks) - len(shown)} more; --json lists them."
    accepted = dict.fromkeys(key_name(item.key) for item in summary.unused if item.accepted)
    unread = dict.fromkeys(key_name(item.key) for item in summary.unused if item.blocks)
    harmless = dict.fromkeys(key_name(item.key) for item in summary.unused if not item.blocks and not item.accepted)
    if unread:
        yield "Unread", f"{', '.join(unread)}: no row passes with it. {HOW_TO_ACCEPT}"
    if accepted:
        yield "Accepted", f"{', '.join(accepted)}: not allowed for here; the case accepts that."
    if harmless:
        yield "No effect", f"in some or all rows: {', '.join(harmless)}"
    if summary.evidence:
        yield "Evidence", f"{summary.evidence}: {EVIDENCE[summary.evidence]}"
