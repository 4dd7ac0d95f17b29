"""Printing. Everything goes out as plain text, so that users' words are never read as markup."""

import json
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from kb_engine.text import printable

if TYPE_CHECKING:
    from rich.console import Console
    from rich.text import Text

PIPED_WIDTH = 110


@cache
def console(*, errors: bool = False) -> "Console":
    from rich.console import Console

    stream = sys.stderr if errors else sys.stdout
    width = None if stream.isatty() else shutil.get_terminal_size((PIPED_WIDTH, 24)).columns
    return Console(stderr=errors, markup=False, highlight=False, emoji=False, width=width)


def text(*parts: str | tuple[str, str]) -> "Text":
    """Each part is words, or words and a style."""
    from rich.text import Text

    return Text.assemble(
        *(printable(part) if isinstance(part, str) else (printable(part[0]), part[1]) for part in parts)
    )


def say(*parts: str | tuple[str, str]) -> None:
    render(text(*parts))


def render(item: Any) -> None:
    """Without the padding that rich leaves at the ends of lines."""
    with console().capture() as captured:
        console().print(item)
    sys.stdout.write("".join(f"{line.rstrip()}\n" for line in captured.get().splitlines()) or "\n")


def table(headers: Sequence[str] | None, rows: Iterable[Sequence["str | Text"]], *, fixed: int = 1) -> None:
    """Without headers, a list of labels and texts. The first `fixed` columns do not wrap."""
    from rich import box
    from rich.table import Table

    cells = [[text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    if not cells:
        return
    grid = Table(
        box=box.SIMPLE_HEAD if headers else None,
        show_header=bool(headers),
        pad_edge=False,
        show_edge=False,
        collapse_padding=bool(headers),
    )
    for index, header in enumerate(headers or [""] * len(cells[0])):
        grid.add_column(
            text(header), no_wrap=index < fixed, overflow="fold", style="bold" if not headers and not index else ""
        )
    for row in cells:
        grid.add_row(*row)
    render(grid)


def print_json(data: Any) -> None:
    sys.stdout.write(json.dumps(data, indent=2, allow_nan=False) + "\n")


def emit(document: Any, as_json: bool, view: Callable[[Any], None]) -> None:
    if as_json:
        print_json(document if isinstance(document, dict) else document.to_dict())
    else:
        view(document)
