"""The `query` command. It starts a second process, so it imports as little as it can."""

from typing import Annotated

import typer

from kb_engine.database import querying
from kb_engine.packs.catalog import open_catalog
from kb_engine.text import printable, show

from .options import Json, Rules
from .output import emit, say, table

# Laying out a table takes a hundred times the memory of its text, so a larger answer is printed plainly.
LARGEST_TABLE_CELLS = 20_000
LARGEST_TABLE_CHARACTERS = 500_000

app = typer.Typer()


@app.command()
def query(
    sql: Annotated[str, typer.Argument(help="One SELECT. Try: SHOW TABLES.")],
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Run read-only SQL on the knowledge base."""
    emit(querying.query(sql, open_catalog(rules or ())), as_json, _print_rows)


def _print_rows(found: querying.QueryResult) -> None:
    rows = [[show(cell, 7) for cell in row] for row in found.rows]
    cells = len(rows) * len(found.columns)
    characters = sum(len(cell) for row in rows for cell in row)
    if cells <= LARGEST_TABLE_CELLS and characters <= LARGEST_TABLE_CHARACTERS:
        table(found.columns, rows, fixed=0)
    else:
        for row in (found.columns, *rows):
            print("\t".join(printable(cell).replace("\t", " ").replace("\n", " ") for cell in row))
    say(("1 row" if len(rows) == 1 else f"{len(rows)} rows", "dim"))
