"""The `fatigue-kb` command."""

import os
import sys
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from kb_engine import InputError
from kb_engine.files import lack_of_room, why_unwritable
from kb_engine.text import printable

from .interruption import INTERRUPTED, was_interrupted
from .options import BAD_INPUT
from .output import print_json
from .streams import OutputLost, guarded_streams

INTERNAL_ERROR = 70
PIPE_CLOSED = 141

# Each module's commands. Only the one that is called is loaded, which saves a tenth of a short run.
COMMANDS = {
    "catalogue_commands": ("details", "show"),
    "query_command": ("query",),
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
    needed = [module for module, commands in COMMANDS.items() if command in commands]
    # Help, or a misspelt command, needs them all.
    for module in needed or COMMANDS:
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
    with guarded_streams():
        try:
            try:
                _run_command()
            finally:
                sys.stdout.flush()
        except OutputLost as lost:
            if was_interrupted():
                sys.exit(INTERRUPTED)
            if lost.reader_left:
                sys.exit(PIPE_CLOSED)
            print(f"Error: the output cannot be written: {why_unwritable(lost.error)}.", file=sys.stderr)
            sys.exit(BAD_INPUT)


def _run_command() -> None:
    command = sys.argv[1] if len(sys.argv) > 1 else None
    try:
        build_app(command)()
    except SystemExit as stop:
        # Typer has told of a wrong flag or argument on standard error.
        usage_message = getattr(stop.__context__, "format_message", None)
        if stop.code == BAD_INPUT and "--json" in sys.argv and usage_message:
            print_json({"error": usage_message(), "key": None, "place": None})
        raise
    except Exception as error:
        _fail(error)


def _fail(error: Exception) -> NoReturn:
    if was_interrupted():
        sys.exit(INTERRUPTED)
    if isinstance(error, InputError):
        _stop(str(error), BAD_INPUT, key=error.key, place=error.place)
    if os.environ.get("FATIGUE_KB_DEBUG"):
        raise error
    # Outputs report their own failures, so what is left is the scratch files of readers and of DuckDB.
    cause = lack_of_room(error)
    if "No usable temporary directory" in str(error):
        cause = "no folder for them has room"
    if cause:
        variable = "TEMP" if sys.platform == "win32" else "TMPDIR"
        message = f"a temporary file cannot be written: {cause}. Set {variable} to a folder with free space."
        _stop(message, BAD_INPUT, key=None, place=None)
    _stop(
        f"a fault in fatigue-kb itself ({error!r:.300}). Set FATIGUE_KB_DEBUG=1 for details, and please report it.",
        INTERNAL_ERROR,
    )


def _stop(message: str, status: int, **where: str | None) -> NoReturn:
    print(f"Error: {printable(message)}", file=sys.stderr)
    if "--json" in sys.argv:
        print_json({"error": message, **where})
    sys.exit(status)
