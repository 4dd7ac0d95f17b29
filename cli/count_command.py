"""The `count` command."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kb_engine.text import show

from .flag_groups import with_groups
from .options import Json, Rules
from .output import print_json, say, table
from .reading_options import HistoryFlags

if TYPE_CHECKING:
    from kb_engine.loading.counted import CountedFile

LISTED = 25
app = typer.Typer()


@app.command()
@with_groups
def count(
    file: Annotated[Path, typer.Argument(help="A stress history: text, a workbook, Parquet or a logger's file.")],
    residue: Annotated[
        str | None,
        typer.Option(help="half_cycles, or repeating (reservoir), which is the default for series with counts."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="OUT", help="Write the cycles as a spectrum: a .csv file.")
    ] = None,
    bin_width: Annotated[
        float | None, typer.Option(metavar="MPA", help="In OUT, round each range up to a multiple of this.")
    ] = None,
    rules: Rules = None,
    as_json: Json = False,
    *,
    reading: HistoryFlags,
) -> None:
    """Rainflow-count a stress history."""
    from kb_engine.loading.counted import count_file

    # Cycles that go to a file may be too many to list as well.
    most = None if as_json and output is None else LISTED
    counted = count_file(file, residue, reading.given(), most, output=output, bin_width=bin_width)
    if as_json:
        print_json(counted)
    else:
        _print_cycles(counted)


def _print_cycles(counted: "CountedFile") -> None:
    say(
        (f"{show(counted['total_cycles'], 9)} cycles", "bold"),
        f" in {counted['samples']:,} samples; residue: {counted['residue']}",
    )
    rows = [[show(it["stress_range"], 6), show(it["mean"], 6), show(it["count"], 6)] for it in counted["cycles"]]
    table(("Range, MPa", "Mean, MPa", "Count"), rows)
    if sum(cycle["count"] for cycle in counted["cycles"]) < counted["total_cycles"] * (1 - 1e-12):
        say(("These are the largest; --json or -o gives them all.", "dim"))
    for warning in counted["warnings"]:
        say((warning, "yellow"))
    for unread in counted["unused"]:
        if unread["blocks"]:
            say((f"Not read: {unread['key']}. {unread['reason']}", "yellow"))
    for assumption in counted["assumptions"]:
        say(f"Assumed: {assumption}")
    if harmless := [unread["key"] for unread in counted["unused"] if not unread["blocks"]]:
        say((f"Not used: {', '.join(harmless[:12])}{', ...' if len(harmless) > 12 else '.'}", "dim"))
    for note in counted["notes"]:
        say(note)
