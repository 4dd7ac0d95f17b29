"""An engineer's own record of rules checked against the printed standard."""

import datetime
import json
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, ValidationError

from kb_engine.errors import InputError
from kb_engine.files import write_text
from kb_engine.packs.model import Model, dump
from kb_engine.packs.rulebook import Rulebook
from kb_engine.yaml_files import read_document, to_yaml

Words = Annotated[str, Field(pattern=r"\S", max_length=1000, coerce_numbers_to_str=True)]
_LOCK_SECONDS = 5


class Review(Model):
    pack: Words
    rule: Words
    hash: Words
    """Of the rule's logic when it was checked. If that changes, the review lapses."""
    by: Words
    date: datetime.date
    page: Words
    note: Words | None = None

    def __str__(self) -> str:
        return f"Checked by {self.by} on {self.date}, page {self.page}." + (f" {self.note}" if self.note else "")


class Ledger(Model):
    format: Literal[1]
    reviews: tuple[Review, ...] = ()

    def of(self, book: Rulebook, rule: str) -> list[Review]:
        pack = book.origin[rule].pack.key
        return [review for review in self.reviews if (review.pack, review.rule) == (pack, rule)]

    def standing(self, book: Rulebook, rule: str) -> Review | None:
        """The latest review of the rule as it now is."""
        return next((review for review in reversed(self.of(book, rule)) if review.hash == book.logic_hash(rule)), None)


def read_ledger(path: Path) -> Ledger:
    document = read_document(path, unicode_only=True)
    try:
        return Ledger.model_validate(document.data)
    except ValidationError as failure:
        fault = failure.errors()[0]
        key = ".".join(map(str, fault["loc"])) or None
        cause = "write the date as YYYY-MM-DD." if "date" in fault["type"] else f"not a review ledger: {fault['msg']}."
        raise InputError(cause, key=key, place=document.place(fault["loc"])) from None


def add_reviews(path: Path, reviews: Sequence[Review]) -> None:
    """Earlier reviews are kept, lapsed ones too."""
    with _locked(path):
        earlier = read_ledger(path).reviews if path.exists() and path.stat().st_size else ()
        data = dump(Ledger(format=1, reviews=(*earlier, *reviews)))
        if path.suffix.lower() == ".json":
            write_text(path, json.dumps(data, indent=2, ensure_ascii=False) + "\n")
        else:
            write_text(path, to_yaml(data))


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """Two people who write to a shared ledger at once must not lose each other's entries."""
    lock, deadline = path.with_name(f".{path.name}.lock"), time.monotonic() + _LOCK_SECONDS
    while True:
        try:
            lock.touch(exist_ok=False)
            break
        except FileExistsError:
            if time.monotonic() > deadline:
                raise InputError(
                    f"is being written by someone else. If it is not, delete {lock}.", place=str(path)
                ) from None
            time.sleep(0.05)
        except OSError as error:
            raise InputError(f"cannot be written: {error.strerror}.", place=str(path)) from None
    try:
        yield
    finally:
        lock.unlink()
