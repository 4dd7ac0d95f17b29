"""The step that stands for a data file: what was guessed in reading it, and what went unread."""

from kb_engine.datafiles.reading_log import AsRead
from kb_engine.inference.node import Node, Unused

IN_FILE = " of "
"""Between what went unread and the name of its file."""


def file_step(name: str, file: AsRead, step_id: str) -> Node:
    return Node(
        "file",
        None,
        "loading",
        "Data file",
        name=step_id,
        working=" ".join([f"{name}.", *file.notes]),
        assumptions=[f"{name}: {guess}" for guess in file.assumptions],
        warnings=[f"{name}: {doubt}" for doubt in file.warnings],
        unused=[Unused(f"{it.name}{IN_FILE}{name}", it.reason, it.blocks, says=it.says) for it in file.unread],
    )
