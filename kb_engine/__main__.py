"""Starts the command, as `fatigue-kb` or `python -m kb_engine`."""

import gc
from importlib import import_module


def main() -> None:
    # Imports make many objects that live to the end; collecting among them is a sixth of a short run.
    gc.disable()
    command = import_module("kb_engine.cli.main")
    import_module("kb_engine.api")
    gc.freeze()
    gc.enable()
    gc.set_threshold(50_000)
    try:
        command.run()
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
