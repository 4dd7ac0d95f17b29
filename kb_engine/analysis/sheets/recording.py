"""Turns the verdicts of a filled sheet into entries of the ledger."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from kb_engine.analysis.review import book_of, cited_rules, signed_review
from kb_engine.analysis.sheets.layout import ANSWERS, SIGNATURE, Key, seals
from kb_engine.analysis.sheets.reading import Line, read_sheet
from kb_engine.errors import InputError, quote
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.ledger import Review, Verdict, add_reviews
from kb_engine.results.record import Record

_VERDICTS: dict[str, Verdict] = {
    **dict.fromkeys(("confirmed", "ok", "yes", "correct", "✓", "✔"), "confirmed"),
    **dict.fromkeys(("wrong", "disputed", "no", "incorrect"), "wrong"),
}
_NO_PAGE = "not given"


class Refusal(Record):
    """A line with something written on it that did not go into the ledger."""

    row: int
    rule: str
    cause: str


def record_sheet(
    file: Path, ledger: Path, catalog: Catalog, *, by: str | None, page: str | None = None, date: str | None = None
) -> tuple[list[Review], list[Refusal]]:
    """One bad line costs no other. `page` serves the lines that give none."""
    sheet = read_sheet(file)
    if not any(line.cells[header] for line in sheet.lines for header in ANSWERS):
        raise InputError("has no verdicts. Fill in the column Verdict, and save it.", place=str(file))
    if not (by := by or sheet.by):
        raise InputError(f"names nobody. Fill in the cell beside '{SIGNATURE}', or give --by.", place=str(file))
    reviews, refusals = [], []
    by_rule: dict[tuple[str, str, str], list[tuple[Key, Line]]] = defaultdict(list)
    for line in sheet.lines:
        key = Key.parse(line.cells["Key"])
        if key and key.name_seal == seals(line.cells)[0]:
            by_rule[key.pack, key.rule, key.hash].append((key, line))
        elif _is_answered(line) and any(line.cells[header] for header in ("Rule", "Key", "Verdict", "Remark")):
            cause = "the line does not match its hidden Key. Was it typed over, or were only some columns sorted?"
            refusals.append(Refusal(row=line.row, rule=line.cells["Rule"].split("\n")[0], cause=cause))
    for (_, rule, _), lines in by_rule.items():
        if answered := [line for _, line in lines if _is_answered(line)]:
            try:
                reviews.append(_review(lines, catalog, by, page, date))
            except InputError as error:
                if error.key in ("by", "date"):
                    raise
                cause = f"{error.key}: {error.cause}" if error.key else error.cause
                refusals.append(Refusal(row=answered[0].row, rule=rule, cause=cause))
    if reviews:
        add_reviews(ledger, reviews)
    return reviews, sorted(refusals, key=lambda refusal: refusal.row)


def _is_answered(line: Line) -> bool:
    return any(line.cells[header] for header in ANSWERS)


def _review(lines: Sequence[tuple[Key, Line]], catalog: Catalog, by: str, page: str | None, date: str | None) -> Review:
    def written(header: str, joint: str) -> str:
        in_order = sorted(lines, key=lambda pair: pair[0].part)
        return joint.join(dict.fromkeys(line.cells[header] for _, line in in_order if line.cells[header]))

    key, verdict = lines[0][0], _verdict(lines)
    if key.pack not in {pack.key for pack in catalog.packs}:
        raise InputError(f"there is no pack {key.pack}. If it is your own, give --rules.")
    book = book_of(catalog, key.pack)
    if key.rule not in cited_rules(book, key.pack) or book.logic_hash(key.rule) != key.hash:
        raise InputError("the rule has changed since the sheet was written. Check it again on a new sheet.")
    # A dispute is too important to be lost for want of a page.
    pages = written("Page", ", ") or page or (_NO_PAGE if verdict == "wrong" else None)
    if not pages:
        raise InputError("it has no page. Fill that in, or give --page for all such lines.")
    note = written("Remark", "\n") or None
    return signed_review(book, key.rule, by=by, page=pages, date=date, note=note, verdict=verdict)


def _verdict(lines: Sequence[tuple[Key, Line]]) -> Verdict:
    """One line can dispute a rule. To confirm it takes all its lines, as they were written."""
    words = [line.cells["Verdict"] for _, line in lines]
    verdicts = [_VERDICTS.get(word.casefold().rstrip(".!")) for word in words]
    if "wrong" in verdicts:
        return "wrong"
    for word, verdict in zip(words, verdicts, strict=True):
        if word and not verdict:
            raise InputError(f"{quote(word)} is not a verdict. Write confirmed or wrong.")
    if not any(verdicts):
        raise InputError("it has a page or a remark, but no verdict.")
    parts = lines[0][0].parts
    if len({key.part for (key, _), verdict in zip(lines, verdicts, strict=True) if verdict}) < parts:
        raise InputError(f"the rule takes {parts} lines, and not all of them are confirmed.")
    if any(key.text_seal != seals(line.cells)[1] for key, line in lines):
        raise InputError("its text was changed on the sheet. If the rule is not as printed, mark it wrong.")
    return "confirmed"
