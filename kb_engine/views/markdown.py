"""A document as Markdown, with TeX between dollars and pictures embedded."""

import re
from collections.abc import Iterable
from html import escape

from kb_engine.text import printable
from kb_engine.views.blocks import (
    Abreast,
    Banner,
    Block,
    Bullets,
    Cell,
    Document,
    Equation,
    Folded,
    Heading,
    Paragraph,
    Plot,
    Row,
    RunningEquation,
    Sheet,
    Sketched,
    Span,
    Table,
    Uses,
)
from kb_engine.views.mathematics import symbol_tex
from kb_engine.views.sketches import data_uri

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
# An underscore inside a word is plain text; a list marker counts only at the start.
_ACTIVE = re.compile(r"[\\`*\[\]|$#~&<>]|(?<![^\W_])_|_(?![^\W_])|^[-+=](?=[-+=\s]|$)|:(?=//)|(?<=www)\.")
_ORDINAL = re.compile(r"^(\d+)([.)])(?=\s)")


def escaped(text: str) -> str:
    flat = re.sub(r"\s+", " ", printable(text))
    return _ORDINAL.sub(r"\1\\\2", _ACTIVE.sub(lambda it: _ENTITIES.get(it[0], f"\\{it[0]}"), flat))


def _inline(cell: Cell) -> str:
    match cell:
        case str():
            return escaped(cell)
        case list():
            return "".join(map(_inline, cell)).removeprefix("<br>")
        case Equation():
            return f"<br>${cell.tex}$"
        case RunningEquation():
            return f"${cell.tex}$"
        case Uses():
            return f"<br>from {', '.join(link.text for link in cell.links)}"
        case Span(style="symbol"):
            return f"${symbol_tex(cell.text)}$"
        case Span(style="strong" | "verdict") if cell.text.strip():
            space = " " if cell.text.endswith(" ") else ""
            return f"**{escaped(cell.text.strip())}**{space}"
        case Span(style="evidence"):
            return f"({escaped(cell.text)})"
        case Span(style="line" | "note"):
            return f"<br>{escaped(cell.text)}"
    return escaped(cell.text)


def _table(table: Table) -> str:
    def line(cells: Iterable[str]) -> str:
        return f"| {' | '.join(cells)} |"

    headers = table.headers or ("Quantity", "Value", "Clause")[: len(table.rows[0].cells) if table.rows else 2]
    rows = (line(map(_inline, row.cells)) for row in table.rows)
    return "\n".join([line(map(escaped, headers)), line("---" for _ in headers), *rows])


def _image(uri: str, alternative: str) -> str:
    """As HTML, since common readers refuse an embedded SVG in Markdown's own form."""
    return f'<img alt="{escape(" ".join(printable(alternative).split()))}" width="480" src="{uri}">\n\n'


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * block.level} {escaped(block.text)}"
        case Paragraph():
            text = _inline(block.content).lstrip()
            return f"> {text}" if block.style == "warning" else text
        case Bullets():
            return "\n".join(f"- {_inline(item).lstrip()}" for item in block.items)
        case Table():
            return _table(block)
        case Sketched():
            return (_image(block.uri, block.alternative) if block.uri else "") + _table(block.table)
        case Plot():
            return _image(data_uri(block.svg.encode()), block.alternative) + escaped(block.caption)
        case Banner():
            return "\n\n".join([f"**{escaped(block.verdict.upper())}**", *map(_inline, block.lines)])
        case Folded() | Abreast() | Sheet():
            return "\n\n".join(map(_block, block.blocks))


def to_markdown(document: Document, maker: str) -> str:
    signatures = Table(("", "Name", "Signature", "Date"), [Row([it, "", "", ""]) for it in ("Prepared", "Checked")])
    opening = [Heading(document.title, 1), Paragraph(document.subtitle), *document.verdict]
    opening.append(document.project or signatures)
    return "\n\n".join(map(_block, [*opening, *document.body, Paragraph(f"Written by {maker}.")])) + "\n"
