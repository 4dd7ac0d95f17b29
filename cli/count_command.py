"""The `count` command."""

from pathlib import Path
from typing import Annotated, Any

import typer

from kb_engine.text import show

from .options import Decimal, Delimiter, Encoding, Json, Modulus, Rules, Sheet, Unit
from .output import emit, say, table

LISTED = 25
app = typer.Typer()


def name_or_number(value: str | None) -> str | int | None:
    return int(value) if value and value.isdecimal() and len(value) < 10 else value


@app.command()
def count(
    file: Annotated[Path, typer.Argument(help="A stress history: CSV, text, xlsx or Parquet.")],
    residue: Annotated[str, typer.Option(help="half_cycles, or repeating (reservoir).")] = "half_cycles",
    column: Annotated[str | None, typer.Option(help="The column's header, or its number from 1.")] = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    delimiter: Delimiter = None,
    encoding: Encoding = None,
    unit: Unit = None,
    modulus: Modulus = None,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Rainflow-count a stress history."""
    from kb_engine.loading.counted import count_file

    given = {
        "column": name_or_number(column),
        "sheet": name_or_number(sheet),
        "decimal": decimal,
        "delimiter": delimiter,
    }
    options = {**given, "encoding": encoding, "unit": unit, "modulus": modulus}
    emit(count_file(file, residue, options, most=None if as_json else LISTED), as_json, _print_cycles)


def _print_cycles(counted: dict[str, Any]) -> None:
    say(
        (f"{show(counted['total_cycles'], 9)} cycles", "bold"),
        f" in {counted['samples']:,} samples; residue: {counted['residue']}",
    )
    rows = [[show(cycle[name], 6) for name in ("stress_range", "mean", "count")] for cycle in counted["cycles"]]
    table(("Range, MPa", "Mean, MPa", "Count"), rows)
    if sum(cycle["count"] for cycle in counted["cycles"]) < counted["total_cycles"]:
        say(("These are the largest; --json gives them all.", "dim"))
    for note in (*counted["warnings"], *counted["notes"]):
        say(note)
