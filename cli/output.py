"""Printing. Everything goes out as plain text, so that users' words are never read as markup."""

import json
import shutil
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Protocol, TypeVar

from kb_engine.text import printable

if TYPE_CHECKING:
    from rich.console import Console, RenderableType
    from rich.text import Text

PIPED_WIDTH = 110


class _HasDict(Protocol):
    def to_dict(self) -> Mapping[str, object]: ...


Printed = TypeVar("Printed", bound=_HasDict | Mapping[str, object])


@cache
def console(*, errors: bool = False) -> "Console":
    from rich.console import Console

    stream = sys.stderr if errors else sys.stdout
    width = None if stream.isatty() else shutil.get_terminal_size((PIPED_WIDTH, 24)).columns
    return Console(stderr=errors, markup=False, highlight=False, emoji=False, width=width)


def text(*parts: str | tuple[str, str]) -> "Text":
    """Each part is words, or words and a style."""
    from rich.text import Text

    line = Text()
    for part in parts:
        words, style = (part, None) if isinstance(part, str) else part
        line.append(printable(words), style)
    return line


def say(*parts: str | tuple[str, str]) -> None:
    render(text(*parts))


def render(item: "RenderableType") -> None:
    """Without the padding that rich leaves at the ends of lines."""
    with console().capture() as captured:
        console().print(item)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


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
        is_label = not headers and index == 0
        grid.add_column(text(header), no_wrap=index < fixed, overflow="fold", style="bold" if is_label else "")
    for row in cells:
        grid.add_row(*row)
    render(grid)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def emit(document: Printed, as_json: bool, view: Callable[[Printed], None]) -> None:
    """Print `document` as JSON, or else as `view` shows it to people."""
    if not as_json:
        view(document)
    elif isinstance(document, Mapping):
        print_json(document)
    else:
        print_json(document.to_dict())
