"""A structure's joints from a table with the columns of a batch."""

from dataclasses import replace

from kb_engine.batching.cells import Cells
from kb_engine.batching.checking import case_of
from kb_engine.batching.columns import Layout
from kb_engine.batching.run import opened_table
from kb_engine.case.model import MAX_JOINTS, JointsTable
from kb_engine.case.source import CaseSource
from kb_engine.datafiles.headers import header_key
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
        ids, titles = cells.ids(cells.first), cells.texts(column, cells.first)
        # A line of the case file would point at a value that a row may have replaced.
        shared = replace(shared, table=(spec.file, layout.table), document=Document(shared.data))
        joints = {}
        for check, row in enumerate(cells.first.tolist()):
            name = ids.get(row) or str(row + 1)
            title = {"title": (titles.get(row) or name)[:500]}
            joints[name] = case_of(cells, shared, check, catalog).changed(title, keeps_files=True)
        return joints


def _refuse_what_is_no_joint(layout: Layout) -> None:
    place = layout.table.place
    if any(target.key == "code" for target in layout.inputs):
        raise InputError("has a column of codes, and a structure has one. See `compare`.", place=place)
    for unread in layout.table.unread:
        if unread.blocks:
            raise InputError(f"{unread.name} is not read. {unread.reason}", place=place)
