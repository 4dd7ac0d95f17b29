"""What a search gives back."""

from kb_engine.results.record import Record, html_table


class DetailEntry(Record):
    code: str
    edition: str
    detail: str
    title: str
    types: tuple[str, ...]
    site: str
    stress: str
    categories: tuple[str, ...]
    sketch: str
    ref: str
    evidence: str


class Understood(Record):
    """The joint that the words describe."""

    facts: dict[str, bool | float | str]
    """Its type, and only those facts that the words state."""
    text: str
    command: str
    """The `resolve` line that goes on from there."""
    not_used: tuple[str, ...] = ()
    """Facts and numbers of the phrase that the line does not carry."""


class DetailList(Record):
    details: tuple[DetailEntry, ...]
    """Code by code, each with its best first."""
    understood: Understood | None = None
    unknown_words: tuple[str, ...] = ()
    note: str | None = None
    """Why there is nothing to search, if the code has no catalogue."""

    def _repr_html_(self) -> str:
        rows = [
            (item.code, item.detail, item.title, ", ".join(item.categories), item.evidence) for item in self.details
        ]
        return html_table(("code", "detail", "title", "categories", "evidence"), rows)
