"""Starts the command, as `fatigue-kb` or `python -m kb_engine`."""

import gc
import sys
from importlib import import_module


def main() -> None:
    # `cli` is imported by name because it lies inside this package only in a wheel.
    interruption = import_module("kb_engine.cli.interruption")
    interruption.stop_at_once()

    # Imports make many objects that live to the end; collecting among them is a sixth of a short run.
    gc.disable()
    command = import_module("kb_engine.cli.main")
    if sys.argv[1:2] != ["query"]:
        import_module("kb_engine.api")
    gc.freeze()
    gc.enable()
    gc.set_threshold(50_000)
    try:
        interruption.stop_tidily()
        command.run()
    except KeyboardInterrupt:
        sys.exit(interruption.INTERRUPTED)
    finally:
        interruption.finish_undisturbed()
        gc.freeze()


if __name__ == "__main__":
    main()
