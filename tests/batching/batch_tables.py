"""Writes a table, runs it, and reads the output back."""

import csv

import kb_engine

STIFFENER = {
    "code": "en1993-1-9",
    "joint": {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 22, "thickness": 20},
    "design": {"gamma_Mf": 1},
    "loading": {"stress_range": 60, "cycles": 2e6},
}


def write_rows(path, rows):
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def read_rows(path):
    with path.open(newline="", encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def run(folder, table, case=STIFFENER, **options):
    """`table` is CSV text, or rows as mappings. Gives the output's rows and the summary."""
    path = folder / "table.csv"
    if isinstance(table, str):
        path.write_text(table, encoding="utf-8")
    else:
        write_rows(path, table)
    summary = kb_engine.batch(path, case, folder / "out.csv", **options)
    return read_rows(folder / "out.csv"), summary
