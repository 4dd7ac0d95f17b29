"""The SQL that creates and fills the tables."""

import json
from collections import defaultdict
from pathlib import Path

from kb_engine.database.schema import TABLES, Row
from kb_engine.datafiles.numerals import sql_text
from kb_engine.files import bundled
from kb_engine.packs.cache import cached_text, digest
from kb_engine.packs.catalog import Catalog


def cached_script(catalog: Catalog) -> str:
    """Working out the rows is slow. They come from the whole engine, so all of its source is in the key."""
    program = (*sorted(Path(__file__).parent.parent.rglob("*.py")), bundled("rules") / "facts.yaml")
    contents = [pack.fingerprint.encode() for pack in catalog.packs]
    # One entry for each set of folders, so that editing a pack does not fill the disk.
    folders = digest(bytes(pack.folder.absolute()) for pack in catalog.packs)
    name = f"tables-{folders[:32]}.sql"
    return cached_text(name, [name.encode(), *contents], program, lambda: script(catalog))


def script(catalog: Catalog) -> str:
    from kb_engine.database.records import all_records

    rows: dict[str, list[Row]] = defaultdict(list)
    for table, row in all_records(catalog):
        rows[table].append(row)
    statements = []
    for table in TABLES:
        statements += [_create(table, rows[table]), *_comments(table)]
    return ";".join([*statements, *_crosswalk(catalog)])


def _create(table: str, rows: list[Row]) -> str:
    """One JSON list for each column, with its type declared: far quicker than a statement for each row."""
    columns = []
    for name, (sql_type, _) in TABLES[table].columns.items():
        cells = json.dumps([row.get(name) for row in rows], separators=(",", ":"))
        columns.append(f"""unnest(from_json({sql_text(cells)}, '["{sql_type}"]')) AS "{name}\"""")
    return f'CREATE TABLE "{table}" AS SELECT {", ".join(columns)}'


def _comments(table: str) -> list[str]:
    layout = TABLES[table]
    statements = [f'COMMENT ON TABLE "{table}" IS {sql_text(layout.comment)}']
    for name, (_, comment) in layout.columns.items():
        statements.append(f'COMMENT ON COLUMN "{table}"."{name}" IS {sql_text(comment)}')
    return statements


def _crosswalk(catalog: Catalog) -> list[str]:
    cells = [
        f'any_value({column}) FILTER (code = {sql_text(pack.id)}) AS "{pack.id.replace("-", "_")}_{column}"'
        for pack in catalog.codes()
        for column in ("detail", "category")
    ]
    select = f"SELECT joint, title, {', '.join(cells)} FROM common_joints GROUP BY ALL ORDER BY min(rowid)"
    return [
        f"CREATE VIEW crosswalk AS {select}",
        "COMMENT ON VIEW crosswalk IS 'Everyday joints, with the detail and category under each code'",
    ]
