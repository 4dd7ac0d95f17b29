"""`python -m kb_engine` runs the command."""

from importlib import import_module

import_module("kb_engine.cli.main").run()
