"""Writes the input's columns and each row's result as CSV, xlsx or Parquet."""

import os
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from math import isfinite
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from kb_engine import files
from kb_engine.batching.cells import Cells
from kb_engine.batching.checking import Results
from kb_engine.batching.earlier_results import RESULTS
from kb_engine.batching.plain_text import in_ascii
from kb_engine.batching.verdicts import FIGURES, Verdict
from kb_engine.datafiles import limits
from kb_engine.datafiles.batch_table import LoadedColumn, LoadedTable
from kb_engine.datafiles.numerals import parse_number, sql_matches, sql_number, sql_text
from kb_engine.errors import InputError
from kb_engine.text import printable

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

ADDED = ("outcome", "detail", "category", "damage", "utilisation", "ref", "message", "site", "life_years", "evidence")
FORMATS = (".csv", ".xlsx", ".parquet")
_SEPARATOR = "\x1f"
_FORMULA_STARTS = "=+-@\t\r"
_LONGEST_CELL = 32_767
_FEW_VALUES = 2000
"""Parquet stores a column of so few different values as a dictionary. Looking for more costs a fifth of the time."""

Arrays = dict[str, NDArray[np.generic]]
"""Columns that are joined to the input, row by row, as the table `found`."""


def check_output(output: Path, inputs: list[Path]) -> None:
    if output.suffix.lower() not in FORMATS:
        raise InputError(f"the output must end in {', '.join(FORMATS[:-1])} or {FORMATS[-1]}.", place=str(output))
    check_not_read(output, inputs)
    files.check_output(output, RESULTS)


def check_not_read(output: Path, inputs: list[Path]) -> None:
    if os.path.exists(output) and any(os.path.exists(path) and output.samefile(path) for path in inputs):
        raise InputError("is read by this run, so it cannot be the output. Choose another name.", place=str(output))


def check_length(output: Path, table: LoadedTable) -> None:
    if output.suffix.lower() == ".xlsx" and table.rows >= limits.SHEET_ROWS:
        cause = f"a sheet holds {limits.SHEET_ROWS - 1:,} rows of data, not {table.rows:,}. Write .csv or .parquet."
        raise InputError(cause, place=str(output))


def write_output(connection: "DuckDBPyConnection", cells: Cells, results: Results, output: Path) -> None:
    form, table = output.suffix.lower(), cells.table
    arrays: Arrays = {"verdict": results.codes + 1, **results.figures}
    if len(cells.first) < table.rows:
        # The rows of one id share its result.
        arrays = {name: values[cells.check_of] for name, values in arrays.items()}
    if form == ".parquet":
        kept = [_for_parquet(connection, cells, column, arrays) for column in table.columns]
    elif form == ".csv":
        kept = [_for_csv(table, column) for column in table.columns]
    else:
        kept = [f"input.{column.cell}" for column in table.columns]
    connection.register("found", arrays)
    is_ascii = form == ".csv" and _is_ascii(connection, table)
    added = _added_columns(connection, results, form, is_ascii=is_ascii)
    headers = [*_headers(table), *ADDED]
    selected = ", ".join(f"{sql} AS {_identifier(name)}" for sql, name in zip([*kept, *added], headers, strict=True))
    select = f"SELECT {selected} FROM {table.name} AS input POSITIONAL JOIN found"
    with files.replacing(output, RESULTS) as scratch:
        scratch.touch()
        if form == ".xlsx":
            _write_workbook(connection.execute(select), table, headers, scratch)
        elif form == ".parquet":
            _copy(connection, select, scratch, f"FORMAT parquet, DICTIONARY_SIZE_LIMIT {_FEW_VALUES}")
        else:
            first_line = sql_text(_first_line(headers, is_ascii=is_ascii))
            _copy(connection, select, scratch, f"FORMAT csv, HEADER false, PREFIX {first_line}, SUFFIX '\n'")


def _added_columns(connection: "DuckDBPyConnection", results: Results, form: str, *, is_ascii: bool) -> list[str]:
    """Many rows share a verdict, so its texts go to DuckDB once, in lists that each row looks up."""
    added = {name: f"found.{name}" for name in FIGURES}
    for index, name in enumerate(Verdict._fields):
        texts = [printable(verdict[index] or "") for verdict in results.verdicts]
        if form == ".csv":
            texts = [_inert(in_ascii(text) if is_ascii else text) for text in texts]
        variable = f"{name}_texts"
        listed = "[nullif(text, '') FOR text IN string_split(?, ?)]"
        connection.execute(f"SET VARIABLE {variable} = {listed}", [_SEPARATOR.join(texts), _SEPARATOR])
        if form == ".parquet" and any(texts) and len(set(texts)) <= _FEW_VALUES:
            # An ENUM is stored as ordinary text, and spares the writer a search for each row's.
            words = f"SELECT DISTINCT word FROM unnest(getvariable('{variable}')) AS words(word) WHERE word NOT NULL"
            connection.execute(f"CREATE TYPE {name}_words AS ENUM ({words} ORDER BY word)")
            connection.execute(f"SET VARIABLE {variable} = getvariable('{variable}')::{name}_words[]")
        added[name] = f"getvariable('{variable}')[found.verdict]"
    return [added[name] for name in ADDED]


def _copy(connection: "DuckDBPyConnection", select: str, file: Path, options: str) -> None:
    import duckdb

    try:
        connection.execute(f"COPY ({select}) TO {sql_text(str(file))} ({options}, USE_TMP_FILE false)")
    except duckdb.IOException as error:
        # The system's own words come last, after the name of the scratch file.
        raise OSError(str(error).rpartition(": ")[2]) from None


def _is_ascii(connection: "DuckDBPyConnection", table: LoadedTable) -> bool:
    if not all(header.isascii() for header in _headers(table)):
        return False
    # Any other letter takes more than one byte.
    tests = [f"strlen({column.cell}) > length({column.cell})" for column in table.columns if column.text == column.cell]
    if not tests:
        return True
    return not connection.execute(f"SELECT 1 FROM {table.name} WHERE {' OR '.join(tests)} LIMIT 1").fetchall()


def _first_line(headers: list[str], *, is_ascii: bool) -> str:
    """Excel reads å as Ã¥ without a byte-order mark. Plain ASCII gets none, as some programs trip on it."""
    cells = [_inert(header) for header in headers]
    if not is_ascii:
        # DuckDB misreads a quote straight after the mark, so the first header must do without.
        cells[0] = "\ufeff" + re.sub(r"[,\n] *", " ", cells[0]).replace('"', "'")
    return ",".join(_identifier(cell) if re.search('[",\n]', cell) else cell for cell in cells) + "\n"


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _headers(table: LoadedTable) -> Iterator[str]:
    """The input's own, but where a name is taken."""
    taken = set(ADDED)
    for number, column in enumerate(table.columns, 1):
        header = printable(column.header) or f"column_{number}"
        if header.casefold() in ADDED:
            header = f"input_{header}"
        while header.casefold() in taken:
            header += f"_{number}"
        taken.add(header.casefold())
        yield header


def _inert(text: str) -> str:
    """With an apostrophe where a spreadsheet would run the text as a formula."""
    return f"'{text}" if text and text[0] in _FORMULA_STARTS else text


def _is_label(column: LoadedColumn) -> bool:
    return column.name in ("id", "detail", "category", "shear_category")


def _for_csv(table: LoadedTable, column: LoadedColumn) -> str:
    """A number is written with a decimal point; text that a spreadsheet would run gets an apostrophe."""
    cell = f"input.{column.cell}"
    if column.text != column.cell:
        return cell
    risky = f"ascii({cell}) IN ({', '.join(str(ord(start)) for start in _FORMULA_STARTS)})"
    guarded = f"CASE WHEN {sql_matches(cell, table.decimal)} THEN {cell} ELSE chr(39) || {cell} END"
    safe = f"CASE WHEN {risky} THEN {guarded} ELSE {cell} END"
    if table.decimal == "point" or _is_label(column):
        return safe
    number = f"regexp_replace({sql_number(cell, 'comma')}::VARCHAR, '[.]0$', '')"
    # A point in a column that is not read, as in 1.250, may be part of a name.
    wanted = "true" if column.name else f"contains({cell}, ',')"
    return f"coalesce(CASE WHEN {wanted} THEN {number} END, {safe})"


def _plain_number(table: LoadedTable) -> str:
    """A pattern for numbers that lose nothing by being stored as such, unlike 007 or a long serial number."""
    mark = "." if table.decimal == "point" else ","
    return f"-?(0|[1-9][0-9]{{0,14}})([{mark}][0-9]+)?([eE][-+]?[0-9]{{1,2}})?"


def _for_parquet(connection: "DuckDBPyConnection", cells: Cells, column: LoadedColumn, arrays: Arrays) -> str:
    """A column of numbers is stored as numbers, in the unit of its header."""
    table, cell = cells.table, f"input.{column.cell}"
    target = next((target for target, read in cells.layout.inputs.items() if read is column), None)
    if column.text != column.cell or _is_label(column) or (target and not target.numeric):
        return cell
    if target is None:
        other = f"NOT regexp_full_match({cell}, {sql_text(_plain_number(table))})"
        is_text = connection.execute(f"SELECT 1 FROM {table.name} AS input WHERE {other} LIMIT 1").fetchall()
        return cell if is_text else sql_number(cell, table.decimal)
    if np.isinf(cells.values[target]).any():
        return cell
    if column.number != sql_number(column.cell, table.decimal):
        return sql_number(cell, table.decimal)
    arrays[f"read_{column.cell}"] = cells.values[target]
    return f"found.read_{column.cell}"


def _write_workbook(rows: "DuckDBPyConnection", table: LoadedTable, headers: list[str], file: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"
    is_plain = re.compile(_plain_number(table)).fullmatch

    def written(value: str | float | Decimal | None, column: LoadedColumn | None = None) -> object:
        if not isinstance(value, str):
            return value if value is None or isfinite(value) else str(value)
        may_be_number = column and not _is_label(column) and (column.name or is_plain(value))
        if may_be_number and (number := parse_number(value, table.decimal)) is not None:
            return number
        text = printable(value)[:_LONGEST_CELL].replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")
        if text[:1] not in "=#":
            return text
        # Left to itself, openpyxl stores these as formulas and errors.
        cell = WriteOnlyCell(sheet, text)
        cell.data_type = "s"
        return cell

    columns = [*table.columns, *[None] * len(ADDED)]
    try:
        sheet.append([written(header) for header in headers])
        while some := rows.fetchmany(10_000):
            for row in some:
                sheet.append([written(value, column) for value, column in zip(row, columns, strict=True)])
        # Opened here, as openpyxl leaves its file open after a failure, and Windows cannot then remove it.
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            ExcelWriter(book, archive).save()
    finally:
        # A half-written sheet would otherwise print a traceback when Python discards it.
        with suppress(Exception):
            sheet.close()
