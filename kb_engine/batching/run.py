"""Checks each row of a table against a case. docs/batch.md is the manual."""

import tempfile
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from kb_engine.batching.cells import Cells
from kb_engine.batching.checking import Checker, Progress, case_of
from kb_engine.batching.columns import Layout, copied_note, open_table
from kb_engine.batching.output import check_length, check_not_read, check_output, write_output
from kb_engine.batching.summary import BatchSummary, summarise
from kb_engine.case.assembly import one_case
from kb_engine.case.layers import places
from kb_engine.case.source import CaseSource, validated
from kb_engine.datafiles.options import TableOptions
from kb_engine.datafiles.parquet import NO_DOWNLOADS
from kb_engine.datafiles.source import Source
from kb_engine.errors import InputError, quote
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.settings import Settings
from kb_engine.text import show
from kb_engine.yaml_files import Document

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

__all__ = ["BatchSummary", "case_of_row", "run_batch"]


def run_batch(
    table: Path,
    source: CaseSource,
    output: Path,
    settings: Settings,
    read: Mapping[str, object],
    progress: Progress | None = None,
) -> BatchSummary:
    check_output(output, [table])
    shared = _shared(source, settings.catalog)
    with opened_table(table, validated(TableOptions, dict(read)), shared, settings.catalog) as (connection, layout):
        check_length(output, layout.table)
        cells = Cells(connection, layout)
        source = _with_table(shared, source, table, layout)
        results = Checker(cells, source, settings, progress).run()
        check_not_read(output, [file for file in source.opened.values() if isinstance(file, Path)])
        summary = summarise(cells, results, output, [*layout.notes, *_notes(cells, source)], settings.require_evidence)
        write_output(connection, cells, results, output)
    return summary


def case_of_row(
    table: Path, source: CaseSource, name: str, settings: Settings, read: Mapping[str, object]
) -> CaseSource:
    """The ordinary case that the batch checks for an id or a row number, with a title that says which rows it is."""
    shared = _shared(source, settings.catalog)
    with opened_table(table, validated(TableOptions, dict(read)), shared, settings.catalog) as (connection, layout):
        cells = Cells(connection, layout)
        source = _with_table(shared, source, table, layout)
        check = cells.find(name.strip())
        if check in cells.errors:
            raise InputError(cells.errors[check], place=layout.table.place)
        rows = cells.rows_of(check)
        first = int(rows[0])
        more = f" and {len(rows) - 1:,} more" if len(rows) > 1 else ""
        title = f"{table.name}, {cells.where(first)}{more}"
        if identity := cells.ids(rows[:1]).get(first):
            title = f"{identity[:200]} ({title})"
        case = case_of(cells, source, check, settings.catalog).changed({"title": title[:500]}, keeps_files=True)
    # A line of the case file would point at a value that the row may have replaced.
    return replace(case, document=Document(case.data))


def _shared(source: CaseSource, catalog: Catalog) -> CaseSource:
    if source.spec.joints is not None:
        raise InputError("a batch takes its joints from its table. Remove these, or use `check`.", key="joints")
    return one_case(source, catalog)


def _with_table(shared: CaseSource, written: CaseSource, table: Path, layout: Layout) -> CaseSource:
    if written.spec.per_code and any(target.key == "code" for target in layout.inputs):
        cause = "a column of codes does not go with per_code. Run the batch once for each code, with --code."
        raise InputError(cause, place=layout.table.place)
    # A copied column is not read, so nothing is known of its effect.
    loaded = layout.table
    copied = {name for _, name in loaded.copied}
    unread = tuple(part for part in loaded.unread if part.blocks or part.name not in copied)
    loaded = replace(loaded, unread=unread, notes=(*loaded.notes, *copied_note(loaded)))
    return replace(shared, table=(table.name, loaded))


@contextmanager
def opened_table(
    table: Source, options: TableOptions, source: CaseSource, catalog: Catalog
) -> Iterator[tuple["DuckDBPyConnection", Layout]]:
    import duckdb

    with (
        tempfile.TemporaryDirectory() as folder,
        closing(duckdb.connect(config={"temp_directory": folder, **NO_DOWNLOADS})) as connection,
    ):
        try:
            connection.execute("SET enable_progress_bar = false")
            yield connection, open_table(connection, table, options, source, catalog)
        except (RuntimeError, duckdb.Error) as error:
            # DuckDB passes on Ctrl-C as one of several errors of its own.
            if "interrupt" in str(error).lower():
                raise KeyboardInterrupt from None
            raise


def _notes(cells: Cells, source: CaseSource) -> Iterator[str]:
    if spectra := int((cells.sizes > 1).sum()):
        yield f"Ids whose rows are summed as a spectrum: {spectra:,}."
    for target, column in cells.layout.inputs.items():
        if target.key in source.laid:
            yield f"The column {quote(column.header)} goes before the {target.leaf} that is set, wherever it is filled."
        if target.per_block and (empty := int(np.isnan(cells.values[target]).sum())):
            yield f"Rows with {quote(column.header)} empty, where any value in the case holds: {empty:,}."
    keys = {target.key for target in cells.layout.inputs}
    loaded = {target.place for target in cells.layout.inputs if target.per_block and target.unit}
    for place, loading in places(source.spec.loading):
        if not any(f"{at}.".startswith(f"{place}.") for at in loaded):
            continue
        for name in ("repeats", "scale"):
            if (value := getattr(loading, name)) is not None and f"{place}.{name}" not in keys:
                yield f"The case's {place}.{name} ({show(value)}) also applies to the table's stresses."
