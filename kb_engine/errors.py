"""The error that users see, and help in wording it."""

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The message names the place, the cause and, where there is one, the fix."""

    def __init__(self, cause: str, *, key: str | None = None, place: str | None = None) -> None:
        super().__init__(": ".join(part for part in (place, key, cause) if part))
        self.cause = cause
        self.key = key
        """The dotted key in the case, such as `joint.thickness`."""
        self.place = place
        """The file, with its line where known."""


def suggest(name: object, valid: Iterable[str]) -> str:
    """A sentence that offers the nearest valid name, or lists the valid ones when they are few."""
    names = list(dict.fromkeys(valid))
    folded = {candidate.casefold(): candidate for candidate in names}
    near = difflib.get_close_matches(str(name)[:200].casefold(), folded, n=1, cutoff=0.6)
    listing = f" Valid: {', '.join(names)}." if 0 < len(names) <= 20 else ""
    return (f" Did you mean '{folded[near[0]]}'?" if near else "") + listing


def quote(value: object) -> str:
    """A user's value as it should appear in a message: quoted, escaped and short."""
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "..."
