"""Writes a review sheet."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from kb_engine.analysis.review import RuleStatus, book_of, cited_rules, row_evidence, weakest_level
from kb_engine.analysis.sheets.layout import ANSWERS, COLUMNS, SIGNATURE, TAB, Key, seals
from kb_engine.analysis.sheets.reading import read_sheet
from kb_engine.analysis.sheets.words import in_words
from kb_engine.errors import InputError
from kb_engine.files import FileKind, replacing
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.model import BaseRule, Detail
from kb_engine.packs.rulebook import Rulebook
from kb_engine.text import printable

GUIDE = (
    "Hold each line against your copy. Under Verdict choose confirmed or wrong, and give the page; leave it blank to "
    "skip. If it is wrong, say under Remark what is printed.",
    "You may sort and filter. Then run: fatigue-kb rules review --from-sheet THIS-FILE.xlsx --ledger reviews.yaml",
)
Heading = tuple[str, int, tuple[int, ...], str]
_HEADINGS = ("clause", "section", "formula", "table", "fig")
HEADER_ROW = 5
MOST_LINES = 28
"""Of text in one row, as a spreadsheet's rows cannot be higher than 409 points."""
_LINE_POINTS = 13.2
_MARK_COLOURS = {"No source": "F8CBAD", "Disputed": "F8CBAD", "One source": "FFE699", "Checked": "C6E0B4"}
_ANSWER_COLOUR = "FFFDE7"
_HEADER_COLOUR = "D9E1F2"


def _is_unfilled(path: Path) -> bool:
    try:
        return not any(line.cells[header] for line in read_sheet(path).lines for header in ANSWERS)
    except InputError:
        return False


UNFILLED_SHEET = FileKind("a review sheet that is still blank", _is_unfilled)


def write_sheet(file: Path, statuses: Sequence[RuleStatus], catalog: Catalog, by: str | None = None) -> None:
    if file.suffix.lower() != ".xlsx":
        raise InputError("a review sheet's name must end in .xlsx.", place=str(file))
    if not statuses:
        raise InputError("there are no cited rules to put on a sheet.")
    books = {status.pack: book_of(catalog, status.pack) for status in statuses}
    by_rule = {(status.pack, status.rule): status for status in statuses}
    lines: list[dict[str, str]] = []
    for pack, book in sorted(books.items(), key=lambda item: catalog.find(item[0]).kind):
        for rule in _in_printed_order(list(cited_rules(book, pack).values())):
            if status := by_rule.get((pack, rule.id)):
                lines += _lines(book, rule, status)
    documents = dict.fromkeys(catalog.find(pack).loaded.pack.document for pack in books)
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    _write_top(sheet, f"Review of {', '.join(documents)}", by)
    for number, cells in enumerate(lines, 1):
        _write_line(sheet, number, cells)
    _set_up(sheet, HEADER_ROW + len(lines))
    with replacing(file, UNFILLED_SHEET) as scratch, scratch.open("wb") as stream:
        workbook.save(stream)


def _in_printed_order(rules: Sequence[BaseRule]) -> list[BaseRule]:
    """A table's details come before its limits. Unless each has a number, they keep the order of the pack's files."""
    details = [rule for rule in rules if isinstance(rule, Detail)]
    unnumbered = {_heading(rule) for rule in details if not _numbers(rule.ref.partition(",")[2])}

    def place(rule: BaseRule) -> tuple[Heading, bool, tuple[int, ...]]:
        by_number = isinstance(rule, Detail) and _heading(rule) not in unnumbered
        return _heading(rule), not isinstance(rule, Detail), _numbers(rule.ref) if by_number else ()

    return sorted(rules, key=place)


def _heading(rule: BaseRule) -> Heading:
    """Clauses, formulas, tables, figures, then annexes and the rest, each by its number and letter."""
    head = rule.ref.partition(",")[0].partition(" and ")[0]
    found = re.fullmatch(r"([A-Za-z]+)\.? \(?([0-9][0-9.]*)\(?([a-z]?).*", head)
    kinds = [rank for rank, word in enumerate(_HEADINGS) if found and found[1].casefold().startswith(word)]
    if not found or not kinds:
        return rule.document or "", len(_HEADINGS) + (not re.search(r"\b[A-Z]\b", head)), (), head
    return rule.document or "", kinds[0], _numbers(found[2]), found[3]


def _numbers(text: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall("[0-9]{1,9}", text)))


def _lines(book: Rulebook, rule: BaseRule, status: RuleStatus) -> Iterator[dict[str, str]]:
    words = in_words(book, rule)
    notes = [*words.notes, *filter(None, [status.review])]
    texts = {"Applies to": words.conditions, "Values": words.values, "Notes": notes}
    pieces = list(zip_longest(*(_pieces(lines, COLUMNS[header]) for header, lines in texts.items()), fillvalue=""))
    for part, piece in enumerate(pieces, 1):
        continued = f", part {part} of {len(pieces)}" if len(pieces) > 1 else ""
        cells = {
            "Reference": status.ref.removeprefix(f"{book.pack.document}, "),
            "Rule": f"{rule.title}\n({rule.id}{continued})",
            **dict(zip(texts, piece, strict=True)),
            "Evidence": _mark(rule, status),
        }
        cells = {header: _storable(text) for header, text in cells.items()}
        key = Key(status.pack, book.logic_hash(rule.id), part, len(pieces), *seals(cells), rule.id)
        yield cells | {"Key": str(key)}


def _mark(rule: BaseRule, status: RuleStatus) -> str:
    if status.review:
        return "Disputed" if status.disputed else "Checked"
    if weakest_level(rule) == "unverified":
        return "No source"
    if all(item.level == "primary" for item in row_evidence(rule)):
        return "Checked"
    return "Several sources" if all(len(item.sources) > 1 for item in row_evidence(rule)) else "One source"


def _height(text: str, width: int) -> int:
    """In lines, once wrapped."""
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.split("\n"))


def _pieces(lines: Sequence[str], width: int) -> list[str]:
    """The lines, joined into cells that each fit one row."""
    pieces = [""]
    for line in (short for text in lines for short in textwrap.wrap(text, width * MOST_LINES // 2)):
        joined = f"{pieces[-1]}\n{line}".lstrip("\n")
        if _height(joined, width) > MOST_LINES:
            pieces.append(line)
        else:
            pieces[-1] = joined
    return pieces


def _storable(text: str) -> str:
    return re.sub("[\ufffe\uffff]", "\ufffd", printable(text))


def _put(sheet: Worksheet, row: int, column: int, text: str, *, bold: bool = False, colour: str | None = None) -> None:
    cell = sheet.cell(row, column)
    if text:
        cell.value = _storable(text)
        # Left to itself, openpyxl stores "=..." as a formula and "#N/A" as an error.
        cell.data_type = "s"
    # As text, a page such as 12-13 does not turn into a date. Excel shows long text in that format as ####.
    cell.number_format = "@" if len(text) < 255 else "General"
    cell.font = Font(name="Calibri", size=10, bold=bold)
    if colour:
        cell.fill = PatternFill("solid", start_color=colour)
    if row >= HEADER_ROW:
        rule = Side(style="thin", color="BFBFBF")
        cell.border = Border(left=rule, right=rule, top=rule, bottom=rule)
        cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")


def _write_top(sheet: Worksheet, title: str, by: str | None) -> None:
    _put(sheet, 1, 2, title, bold=True)
    for row, text in enumerate(GUIDE, 2):
        _put(sheet, row, 2, text)
    _put(sheet, HEADER_ROW - 1, 2, SIGNATURE, bold=True)
    _put(sheet, HEADER_ROW - 1, 3, by or "", colour=_ANSWER_COLOUR)
    for column, header in enumerate(COLUMNS, 1):
        _put(sheet, HEADER_ROW, column, header, bold=True, colour=_HEADER_COLOUR)


def _write_line(sheet: Worksheet, number: int, cells: dict[str, str]) -> None:
    row = HEADER_ROW + number
    colours = {"Evidence": _MARK_COLOURS.get(cells["Evidence"]), **dict.fromkeys(ANSWERS, _ANSWER_COLOUR)}
    for column, header in enumerate(COLUMNS, 1):
        _put(sheet, row, column, cells.get(header, ""), colour=colours.get(header))
    # A number, so that sorting on it brings the printed order back.
    sheet.cell(row, 1, number).number_format = "0"
    lines = max(_height(text, COLUMNS[header]) for header, text in cells.items() if header != "Key")
    sheet.row_dimensions[row].height = min(lines, MOST_LINES + 2) * _LINE_POINTS + 4


def _set_up(sheet: Worksheet, last_row: int) -> None:
    letters = {header: get_column_letter(column) for column, header in enumerate(COLUMNS, 1)}
    sheet.title = TAB
    for header, width in COLUMNS.items():
        sheet.column_dimensions[letters[header]].width = width * 0.76 + 1
    sheet.column_dimensions[letters["Key"]].hidden = True
    sheet.freeze_panes = f"A{HEADER_ROW + 1}"
    sheet.auto_filter.ref = f"A{HEADER_ROW}:{letters['Key']}{last_row}"
    choice = DataValidation(type="list", formula1='"confirmed,wrong"', allow_blank=True)
    choice.add(f"{letters['Verdict']}{HEADER_ROW + 1}:{letters['Verdict']}{last_row}")
    sheet.add_data_validation(choice)
    sheet.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.page_setup.fitToPage, sheet.page_setup.fitToHeight = True, 0
    sheet.page_margins.left = sheet.page_margins.right = sheet.page_margins.top = sheet.page_margins.bottom = 0.4
