"""The `fatigue-kb` command."""

import io
import os
import sys
from typing import Annotated

import typer

from kb_engine import InputError
from kb_engine.text import printable

from . import (
    batch_command,
    case_commands,
    catalogue_commands,
    count_command,
    crack_command,
    report_commands,
    rules_commands,
)
from .options import BAD_INPUT
from .output import print_json

INTERNAL_ERROR = 70

app = typer.Typer(
    help="Fatigue of welded steel: look up detail categories, audit a check, and compare codes.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
app.add_typer(catalogue_commands.app)
app.add_typer(case_commands.app)
app.add_typer(count_command.app)
app.add_typer(batch_command.app)
app.add_typer(crack_command.app)
app.add_typer(report_commands.app)
app.add_typer(rules_commands.app, name="rules")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"fatigue-kb {version('fatigue-kb')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe gets UTF-8; a terminal that lacks Greek gets question marks rather than a crash.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app()
    except InputError as error:
        _stop(str(error), BAD_INPUT, key=error.key, place=error.place)
    except Exception as error:
        if os.environ.get("FATIGUE_KB_DEBUG"):
            raise
        _stop(
            f"a fault in fatigue-kb itself ({error!r:.300}). Set FATIGUE_KB_DEBUG=1 for details, and please report it.",
            INTERNAL_ERROR,
        )


def _stop(message: str, status: int, **where: str | None) -> None:
    print(f"Error: {printable(message)}", file=sys.stderr)
    if "--json" in sys.argv:
        print_json({"error": message, **where})
    sys.exit(status)
