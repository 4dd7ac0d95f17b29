"""A structure's joints from a table with the columns of a batch."""

from dataclasses import replace

from kb_engine.batching.cells import Cells
from kb_engine.batching.checking import case_of
from kb_engine.batching.columns import Layout
from kb_engine.batching.run import opened_table
from kb_engine.case.model import MAX_JOINTS, JointsTable
from kb_engine.case.source import CaseSource
from kb_engine.datafiles.batch_table import LoadedColumn, LoadedTable
from kb_engine.datafiles.headers import header_key
from kb_engine.datafiles.reading_log import Unread
from kb_engine.datafiles.source import Source
from kb_engine.errors import InputError
from kb_engine.packs.catalog import Catalog
from kb_engine.yaml_files import Document

_TITLES = ("title", "description")


def tabled_joints(file: Source, spec: JointsTable, shared: CaseSource, catalog: Catalog) -> dict[str, CaseSource]:
    """Rows that share an id are one joint. With no ids, a joint goes by its row's number."""
    with opened_table(file, spec, shared, catalog) as (connection, layout):
        _refuse_what_is_no_joint(layout)
        cells = Cells(connection, layout)
        place = layout.table.place
        if len(cells.first) > MAX_JOINTS:
            raise InputError(f"has {len(cells.first):,} joints; the limit is {MAX_JOINTS}. Use `batch`.", place=place)
        if cells.errors:
            raise InputError(cells.errors[min(cells.errors)], place=place)
        column = next((it for it in layout.table.columns if header_key(it.header) in _TITLES), None)
        ids, titles = cells.ids(cells.first), _titles(cells, column)
        table = _with_other_columns(layout.table, column)
        # A line of the case file would point at a value that a row may have replaced.
        shared = replace(shared, table=(spec.file, table), document=Document(shared.data))
        joints = {}
        for check, row in enumerate(cells.first.tolist()):
            name = ids.get(row) or str(row + 1)
            title = {"title": (titles.get(check) or name)[:500]}
            joints[name] = case_of(cells, shared, check, catalog).changed(title, keeps_files=True)
        return joints


def _titles(cells: Cells, column: LoadedColumn | None) -> dict[int, str]:
    """For each joint, the first title on any of its rows."""
    if column is None:
        return {}
    titles: dict[int, str] = {}
    for row, text in cells.filled_texts(column):
        titles.setdefault(int(cells.check_of[row]), text)
    return titles


def _with_other_columns(table: LoadedTable, title: LoadedColumn | None) -> LoadedTable:
    """A batch copies the columns that it does not read. A structure has no such output, so it names each as unused."""
    unread = {part.name: part for part in table.unread}
    for column, name in table.copied:
        if column is title:
            unread.pop(name, None)
        else:
            unread[name] = Unread(name, "It is no fact or loading key.", blocks=False)
    return replace(table, unread=tuple(unread.values()))


def _refuse_what_is_no_joint(layout: Layout) -> None:
    place = layout.table.place
    if any(target.key == "code" for target in layout.inputs):
        raise InputError("has a column of codes, and a structure has one. See `compare`.", place=place)
    for unread in layout.table.unread:
        if unread.blocks:
            raise InputError(f"{unread.name} is not read. {unread.reason}", place=place)
