"""The `crack` command."""

import typer

app = typer.Typer()
