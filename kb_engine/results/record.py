"""What every frozen record of the product shares."""

from collections.abc import Iterable
from html import escape

from pydantic import BaseModel, ConfigDict

from kb_engine.yaml_files import ParsedMapping

Value = bool | float | str | tuple[object, ...] | None


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)

    def to_dict(self) -> ParsedMapping:
        """Plain data that is strict JSON."""
        return self.model_dump(mode="json", by_alias=True)


class Figure(Record):
    """A value, with the step that explains it."""

    quantity: str
    title: str
    symbol: str | None = None
    value: Value
    unit: str | None = None
    ref: str
    step: str


def html_table(columns: Iterable[object], rows: Iterable[Iterable[object]]) -> str:
    def line(cells: Iterable[object], tag: str) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(str(cell))}</{tag}>' for cell in cells)}</tr>"

    return f"<table>{line(columns, 'th')}{''.join(line(row, 'td') for row in rows)}</table>"
