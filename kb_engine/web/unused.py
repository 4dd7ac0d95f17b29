"""What was typed and is not in the case, as another choice has hidden its field. It bars a pass until it is cleared."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from kb_engine.web.entries import JOINTS, MAIN, Entries

_OF_THE_CASE = (f"{MAIN}.", f"{JOINTS}.", "per_code.", "joint.", "design.", "crack.")
_ONLY_ARRANGES = re.compile(r"\.(form|source|count|fleet|name|add_site|left_out|read\.\w+)$")
"""Entries that choose among fields or say how to read a file, and mean nothing by themselves."""
_LONGEST = 30


@dataclass(frozen=True)
class Unused:
    name: str
    text: str
    when_cleared: str = ""
    """What the entry of this name then holds."""


def hidden_entries(entries: Entries, counted: Collection[str]) -> Iterator[Unused]:
    names = [name for name in entries.under("") if name.startswith(_OF_THE_CASE) and name not in counted]
    for name in names:
        if name.endswith(".rows"):
            # Even an empty row counts: it may be a second lane.
            yield Unused(name, f"{in_words(name.removesuffix('.rows'), entries)}: {len(entries[name].split())} listed")
        elif not _ONLY_ARRANGES.search(name):
            text = " ".join(entries[name][: 2 * _LONGEST].split())
            yield Unused(name, f"{in_words(name, entries)}: {text[:_LONGEST]}{'…' * (len(text) > _LONGEST)}")


def in_words(name: str, entries: Entries) -> str:
    if row := re.match(rf"{JOINTS}\.\d+", name):
        start, name = [f"Joint {entries[f'{row[0]}.id']}"], name[row.end() + 1 :]
    elif code := re.match(rf"per_code\.(.+?)\.(?={MAIN}\.|design\.)", name):
        start, name = [f"Under {code[1]}"], name[code.end() :]
    else:
        start = []
    words = ", ".join([*start, *(it.replace("_", " ") for it in name.split(".") if it != MAIN)])
    return re.sub(r" m$", " (m)", words[:1].upper() + words[1:])


def clear(entries: Entries, unused: Sequence[Unused], named: Collection[str]) -> None:
    """Only those that the user was shown: the form may have changed since."""
    entries.values |= {it.name: it.when_cleared for it in unused if it.name in named}
