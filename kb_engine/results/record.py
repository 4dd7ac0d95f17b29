"""What every frozen record of the product shares."""

from html import escape
from typing import Any

from pydantic import BaseModel, ConfigDict

Value = bool | float | str | tuple[Any, ...] | None


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)

    def to_dict(self) -> dict[str, Any]:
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


def html_table(columns: Any, rows: Any) -> str:
    def line(cells: Any, tag: str) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(str(cell))}</{tag}>' for cell in cells)}</tr>"

    return f"<table>{line(columns, 'th')}{''.join(line(row, 'td') for row in rows)}</table>"
