"""What the writer and the reader of a review sheet agree on."""

import hashlib
import re
from collections.abc import Mapping
from typing import NamedTuple, Self

TAB = "Review"
SIGNATURE = "Checked by"
COLUMNS = {
    "No.": 6,
    "Reference": 17,
    "Rule": 27,
    "Applies to": 48,
    "Values": 56,
    "Notes": 42,
    "Evidence": 15,
    "Verdict": 12,
    "Page": 8,
    "Remark": 28,
    "Key": 12,
}
"""Each header, with its width in characters."""
SHOWN = ("Reference", "Rule", "Applies to", "Values", "Notes")
"""What a verdict vouches for."""
ANSWERS = ("Verdict", "Page", "Remark")
_KEY = re.compile(r"(\S+) ([0-9a-f]+) ([0-9]{1,4})/([0-9]{1,4}) ([0-9a-f]+) ([0-9a-f]+) (.+)", re.DOTALL)


class Key(NamedTuple):
    """Ties a line to its rule, wherever sorting moves the line."""

    pack: str
    hash: str
    part: int
    parts: int
    """A rule that is too long for one line of a spreadsheet takes several."""
    name_seal: str
    text_seal: str
    rule: str

    def __str__(self) -> str:
        return f"{self.pack} {self.hash} {self.part}/{self.parts} {self.name_seal} {self.text_seal} {self.rule}"

    @classmethod
    def parse(cls, text: str) -> Self | None:
        found = _KEY.fullmatch(text)
        return found and cls(found[1], found[2], int(found[3]), int(found[4]), found[5], found[6], found[7])


def seals(cells: Mapping[str, str]) -> tuple[str, str]:
    """Of the rule's name, and of all that is shown. They tell if a cell was typed over, or sorted on its own."""

    def seal(*headers: str) -> str:
        # Saving may change line ends, spaces and apostrophes.
        text = "|".join("".join(cells[header].split()) for header in headers).replace("’", "'")
        return hashlib.sha256(text.encode()).hexdigest()[:8]

    return seal("Rule"), seal(*SHOWN)
