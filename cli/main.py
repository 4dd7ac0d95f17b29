"""The `fatigue-kb` command."""

import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from kb_engine import InputError
from kb_engine.text import printable

from .options import BAD_INPUT
from .output import print_json

INTERNAL_ERROR = 70

# Each module's commands. Only the one that is called is loaded, which saves a tenth of a short run.
COMMANDS = {
    "catalogue_commands": ("details", "show", "query"),
    "case_commands": ("resolve", "check", "explain", "solve", "compare", "verify"),
    "count_command": ("count",),
    "batch_command": ("batch",),
    "crack_command": ("crack",),
    "report_commands": ("report", "serve"),
    "rules_commands": ("rules",),
}


def build_app(command: str | None) -> typer.Typer:
    app = typer.Typer(
        help="Fatigue of welded steel: look up detail categories, audit a check, and compare codes.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    app.callback()(_options)
    for module in [name for name, commands in COMMANDS.items() if command in commands] or COMMANDS:
        app.add_typer(import_module(f".{module}", __package__).app)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"fatigue-kb {version('fatigue-kb')}")
        raise typer.Exit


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
        build_app(sys.argv[1] if sys.argv[1:] else None)()
    except SystemExit as stop:
        # Typer has told of a wrong flag or argument on standard error.
        if stop.code == BAD_INPUT and "--json" in sys.argv and hasattr(stop.__context__, "format_message"):
            print_json({"error": stop.__context__.format_message(), "key": None, "place": None})  # type: ignore[union-attr]
        raise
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
