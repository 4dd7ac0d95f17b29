"""The parts of a document. The HTML report, the Markdown report and the page all render these."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

Style = Literal["text", "strong", "symbol", "code", "aside", "note", "line", "evidence", "verdict"]


@dataclass(frozen=True)
class Span:
    """A `line` starts a new line; a `note` is a line in small print."""

    text: str
    style: Style = "text"
    link: str | None = None
    """An anchor in the same document."""
    kind: ClassVar[str] = "span"


@dataclass(frozen=True)
class Equation:
    """One equation in both notations. Each piece of `mathml` may start a new line."""

    mathml: tuple[str, ...]
    tex: str
    kind: ClassVar[str] = "equation"


@dataclass(frozen=True)
class RunningEquation:
    """An equation that runs with the text."""

    html: str
    tex: str
    kind: ClassVar[str] = "running"


@dataclass(frozen=True)
class Uses:
    """Links to the steps that a step rests on."""

    links: Sequence[Span]
    kind: ClassVar[str] = "uses"


Inline = str | Span | Equation | RunningEquation | Uses
Cell = Inline | list[Inline]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2
    anchor: str | None = None
    new_page: bool = False
    kind: ClassVar[str] = "heading"


@dataclass(frozen=True)
class Paragraph:
    content: Cell
    style: Literal["text", "note", "warning"] = "text"
    kind: ClassVar[str] = "paragraph"


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Cell]
    kind: ClassVar[str] = "bullets"


@dataclass(frozen=True)
class Row:
    cells: Sequence[Cell]
    anchor: str | None = None


@dataclass(frozen=True)
class Table:
    """The first cell of each row names it."""

    headers: Sequence[str]
    rows: Sequence[Row]
    style: str = "plain"
    kind: ClassVar[str] = "table"


@dataclass(frozen=True)
class Sketched:
    """A table with a sketch beside it."""

    uri: str | None
    alternative: str
    table: Table
    kind: ClassVar[str] = "sketched"


@dataclass(frozen=True)
class Plot:
    svg: str
    caption: str
    alternative: str
    kind: ClassVar[str] = "plot"


@dataclass(frozen=True)
class Banner:
    outcome: str
    verdict: str
    lines: Sequence[Cell]
    kind: ClassVar[str] = "banner"


@dataclass(frozen=True)
class Folded:
    """Shut until it is wanted. Only the page has these."""

    summary: str
    blocks: Sequence["Block"]
    kind: ClassVar[str] = "folded"


@dataclass(frozen=True)
class Abreast:
    """Two blocks side by side, where there is room."""

    blocks: Sequence["Block"]
    kind: ClassVar[str] = "abreast"


@dataclass(frozen=True)
class Sheet:
    """Blocks of the short form, which is set more tightly."""

    blocks: Sequence["Block"]
    kind: ClassVar[str] = "sheet"


Block = Heading | Paragraph | Bullets | Table | Sketched | Plot | Banner | Folded | Abreast | Sheet


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    verdict: Sequence[Block]
    body: Sequence[Block]
    project: Table | None = None
    """The project block. A report without one has a plain table for the signatures."""
    is_short: bool = False


def section(title: str, blocks: Sequence[Block], level: int = 2, anchor: str | None = None) -> list[Block]:
    """A heading and those of its blocks that hold something; nothing, if none does."""
    filled = [block for block in blocks if not _is_empty(block)]
    return [Heading(title, level, anchor), *filled] if filled else []


def _is_empty(block: Block) -> bool:
    return (isinstance(block, Table) and not block.rows) or (isinstance(block, Bullets) and not block.items)
