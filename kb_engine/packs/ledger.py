"""An engineer's own record of rules checked against the printed standard."""

import datetime
import json
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, ValidationError

from kb_engine.errors import InputError
from kb_engine.files import FileKind, cannot_write, check_output, read_bytes, real_path, why_unwritable, write_text
from kb_engine.packs.model import Model, dump
from kb_engine.packs.rulebook import Rulebook
from kb_engine.yaml_files import MAX_JSON_BYTES, read_document, to_yaml

Words = Annotated[str, Field(pattern=r"\S", max_length=1000, coerce_numbers_to_str=True)]
# As long as a spreadsheet's cell can be, so that no remark is cut.
Remark = Annotated[str, Field(pattern=r"\S", max_length=32767, coerce_numbers_to_str=True)]
Verdict = Literal["confirmed", "wrong"]
_LOCK_SECONDS = 5


class Review(Model):
    pack: Words
    rule: Words
    hash: Words
    """Of the rule's logic when it was checked. If that changes, the review lapses."""
    by: Words
    date: datetime.date
    page: Words
    note: Remark | None = None
    verdict: Verdict = "confirmed"
    """`wrong` disputes the rule: no result that rests on it has a verdict."""

    def __str__(self) -> str:
        said = "Checked" if self.verdict == "confirmed" else "Disputed"
        return f"{said} by {self.by} on {self.date}, page {self.page}." + (f" {self.note}" if self.note else "")

    @property
    def subject(self) -> tuple[str, str, str]:
        """Who speaks of what. Of two reviews with one subject, the later counts."""
        return " ".join(self.by.casefold().split()), self.rule, self.hash


class Ledger(Model):
    format: Literal[1]
    reviews: tuple[Review, ...] = ()

    def of(self, book: Rulebook, rule: str) -> list[Review]:
        pack = book.origin[rule].pack.key
        return [review for review in self.reviews if (review.pack, review.rule) == (pack, rule)]

    def standing(self, book: Rulebook, rule: str) -> Review | None:
        """The latest confirmation of the rule as it now is, unless someone disputes it."""
        for review in reversed(self.of(book, rule)):
            if review.hash == book.logic_hash(rule) and review.verdict == "confirmed":
                return None if self.dispute(book, rule) else review
        return None

    @cached_property
    def disputes(self) -> list[Review]:
        """A colleague's confirmation does not end a dispute; only a later one by the same person does."""
        latest = {review.subject: review for review in self.reviews}
        return [review for review in latest.values() if review.verdict == "wrong"]

    def dispute(self, book: Rulebook, rule: str) -> Review | None:
        """It follows the rule's logic into any pack, so that an uncorrected copy in an overlay is disputed too."""
        return next((it for it in self.disputes if it.rule == rule and it.hash == book.logic_hash(rule)), None)


def read_ledger(path: Path) -> Ledger:
    document = read_document(path, unicode_only=True)
    try:
        return Ledger.model_validate(document.data)
    except ValidationError as failure:
        fault = failure.errors()[0]
        key = ".".join(map(str, fault["loc"])) or None
        cause = "write the date as YYYY-MM-DD." if "date" in fault["type"] else f"not a review ledger: {fault['msg']}."
        raise InputError(cause, key=key, place=document.place(fault["loc"])) from None


def _is_ledger(path: Path) -> bool:
    """A ledger with a slip in it counts, so that reading it can name the slip."""
    try:
        data = read_document(path).data
    except InputError:
        return b"reviews" in read_bytes(path, MAX_JSON_BYTES)
    return isinstance(data, dict) and ("reviews" in data or data == {"format": 1})


LEDGER = FileKind("a review ledger", _is_ledger)


def add_reviews(path: Path, reviews: Sequence[Review]) -> None:
    """Earlier reviews are kept, lapsed ones too. One that repeats its author's last word is not added again."""
    check_output(path, LEDGER)
    with _locked(path):
        earlier: tuple[Review, ...] = ()
        if path.exists() and path.stat().st_size:
            earlier = read_ledger(path).reviews
        latest = {review.subject: review for review in earlier}
        new = [review for review in reviews if latest.get(review.subject) != review]
        data = dump(Ledger(format=1, reviews=(*earlier, *new)))
        if path.suffix.lower() == ".json":
            write_text(path, json.dumps(data, indent=2, ensure_ascii=False) + "\n")
        else:
            write_text(path, to_yaml(data))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """Two people who write to a shared ledger at once must not lose each other's entries."""
    file = real_path(path)
    lock = file.with_name(f".{file.name}.lock")
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        try:
            lock.touch(exist_ok=False)
            break
        except FileExistsError:
            if time.monotonic() > deadline:
                cause = f"is being written by someone else. If it is not, delete {lock}."
                raise InputError(cause, place=str(path)) from None
            time.sleep(0.05)
        except OSError as error:
            raise cannot_write(path, why_unwritable(error)) from None
    try:
        yield
    finally:
        lock.unlink(missing_ok=True)
