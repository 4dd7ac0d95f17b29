"""The Jinja environment that the report and the page share."""

from pathlib import Path
from typing import TYPE_CHECKING

from kb_engine.text import printable, show, with_unit
from kb_engine.views.mathematics import symbol_parts

if TYPE_CHECKING:
    from jinja2 import Environment

TEMPLATES = Path(__file__).parent / "templates"


def _printable(value: object) -> object:
    """Markup is a kind of `str` too, and was cleaned as it was made."""
    return printable(value) if type(value) is str else value


def environment(*folders: Path) -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    made = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.filters |= {"show": show, "with_unit": with_unit, "symbol_parts": symbol_parts}
    return made
