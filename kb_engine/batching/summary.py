"""What a batch found, in brief."""

from collections import Counter
from html import escape
from pathlib import Path
from typing import Literal

import numpy as np

from kb_engine.batching.cells import Cells
from kb_engine.batching.checking import Results
from kb_engine.datafiles.headers import header_key
from kb_engine.datafiles.kinds import PLACE
from kb_engine.numeric import Indices
from kb_engine.packs.model import LEVELS, Level
from kb_engine.results.model import PackUsed, UnusedInput
from kb_engine.results.record import Record, html_table
from kb_engine.results.trace import finite, pack_record
from kb_engine.text import ratio, show

LISTED = 10
MOST_REMARKS = 200
UNDETERMINED = ("needs_facts", "ambiguous", "not_covered")
OUTCOMES = ("pass", "fail", *UNDETERMINED, "error")


class BatchRow(Record):
    row: int
    """Among the rows of data, from 1. For a spectrum, its first row."""
    line: int
    """In the file."""
    id: str | None
    outcome: str
    detail: str | None
    category: str | None
    damage: float | None
    utilisation: float | None
    life_years: float | None
    ref: str | None
    message: str | None
    site: str | None
    evidence: Level | None
    place: str | None = None
    """Its node, element or the like, where the table has no ids."""


class Remark(Record):
    text: str
    checks: int
    """How many rest on it."""


class UnusedInBatch(UnusedInput):
    checks: int
    """How many were given it."""


class BatchSummary(Record):
    format: Literal[1] = 1
    table: str
    output: str
    rows: int
    checks: int
    """Rows that share an id are one check."""
    counts: dict[str, int]
    """Checks by outcome."""
    evidence: Level | None
    """The weakest that any check rests on."""
    worst: tuple[BatchRow, ...]
    """Failures first, by utilisation."""
    undetermined: tuple[BatchRow, ...]
    """The first row with each message."""
    bad: tuple[BatchRow, ...]
    assumptions: tuple[Remark, ...]
    requirements: tuple[Remark, ...]
    warnings: tuple[Remark, ...]
    unused: tuple[UnusedInBatch, ...] = ()
    notes: tuple[str, ...]
    """How the table was read."""
    packs: tuple[PackUsed, ...]
    required_evidence: Level | None = None
    place_column: str | None = None
    """The header of the column that gives each listed row its `place`."""

    @property
    def tally(self) -> str:
        return ", ".join(f"{count:,} {outcome}" for outcome, count in self.counts.items() if count)

    def __repr__(self) -> str:
        return f"<BatchSummary of {self.checks:,} checks: {self.tally}>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        rows = [
            [
                it.row,
                show(it.id or it.place),
                it.outcome,
                show(it.category),
                "" if it.utilisation is None else ratio(it.utilisation),
                it.message or "",
            ]
            for it in (*self.worst, *self.undetermined, *self.bad)
        ]
        heading = f"<p><b>{escape(self.tally)}</b> (evidence {show(self.evidence)})</p>"
        return heading + html_table(("row", "id", "outcome", "category", "utilisation", "message"), rows)


def summarise(cells: Cells, results: Results, output: Path, notes: list[str], required: Level | None) -> BatchSummary:
    verdicts, codes = list(results.verdicts), results.codes
    outcomes = np.array([OUTCOMES.index(verdict.outcome) for verdict in verdicts], np.int8)[codes]

    places = (column for column, _ in cells.table.copied if PLACE.fullmatch(header_key(column.header)))
    place = None if cells.layout.id else next(places, None)

    def having(*wanted: str) -> Indices:
        is_wanted = np.array([outcome in wanted for outcome in OUTCOMES])
        return np.flatnonzero(is_wanted[outcomes])

    def highest(checks: Indices) -> Indices:
        ranks = -np.nan_to_num(results.figures["utilisation"][checks], nan=-1.0)
        if len(checks) > LISTED:
            near = ranks <= np.partition(ranks, LISTED)[LISTED]
            checks, ranks = checks[near], ranks[near]
        return checks[np.argsort(ranks, kind="stable")]

    def firsts(checks: Indices) -> Indices:
        _, first_of_each = np.unique(codes[checks], return_index=True)
        return checks[np.sort(first_of_each)]

    def listed(checks: Indices) -> tuple[BatchRow, ...]:
        checks = checks[:LISTED]
        ids, named = cells.ids(cells.first[checks]), cells.texts(place, cells.first[checks])
        rows = []
        for check in checks.tolist():
            row = int(cells.first[check])
            found = verdicts[codes[check]]._asdict()
            for name, values in results.figures.items():
                found[name] = finite(values[check])
            rows.append(
                BatchRow(row=row + 1, line=int(cells.lines[row]), id=ids.get(row), place=named.get(row), **found)
            )
        return tuple(rows)

    def remarks(found: Counter[str]) -> tuple[Remark, ...]:
        return tuple(Remark(text=text, checks=count) for text, count in found.most_common(MOST_REMARKS))

    if any(len(found) > MOST_REMARKS for found in results.remarks.values()):
        notes = [*notes, f"Only the {MOST_REMARKS} commonest assumptions, requirements and warnings are listed."]
    return BatchSummary(
        table=cells.table.place,
        output=str(output),
        rows=cells.table.rows,
        checks=len(codes),
        counts=dict(zip(OUTCOMES, np.bincount(outcomes, minlength=len(OUTCOMES)).tolist(), strict=True)),
        evidence=min((it.evidence for it in verdicts if it.evidence), key=LEVELS.index, default=None),
        worst=listed(np.concatenate([highest(having("fail")), highest(having("pass"))])),
        undetermined=listed(firsts(having(*UNDETERMINED))),
        bad=listed(firsts(having("error"))),
        assumptions=remarks(results.remarks["assumptions"]),
        requirements=remarks(results.remarks["requirements"]),
        warnings=remarks(results.remarks["warnings"]),
        unused=tuple(
            UnusedInBatch(**vars(item), checks=count) for item, count in results.unused.most_common(MOST_REMARKS)
        ),
        notes=tuple(notes),
        packs=tuple(pack_record(loaded) for loaded in results.packs),
        required_evidence=required,
        place_column=place.header if place else None,
    )
