"""The `report` and `serve` commands."""

import typer

app = typer.Typer()
