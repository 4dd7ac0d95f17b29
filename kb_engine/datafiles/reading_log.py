"""The log of reading a file: what was noted, guessed, doubted and left unread."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol


@dataclass(frozen=True)
class Said:
    """What a file states in passing, and the case may bear out."""

    kind: Literal["number", "partial_factor", "rate", "shear", "symbol"]
    value: float | None
    """Of a rate: its period in years, or None for one that goes by events."""
    key: str = ""
    """Of a symbol: what it is read as."""


@dataclass(frozen=True)
class Unread:
    """Numbers in a file that the result does not rest on."""

    name: str
    """Short enough to type into a case, such as `column Gauge 2` or `cells F3:G9`."""
    reason: str
    blocks: bool
    """They could be stresses or cycles that worsen the check."""
    says: tuple[Said, ...] = ()
    """All that makes it block, where that is known."""


class AsRead(Protocol):
    """What every reader's table says of its own reading."""

    @property
    def notes(self) -> tuple[str, ...]: ...

    @property
    def assumptions(self) -> tuple[str, ...]: ...

    @property
    def warnings(self) -> tuple[str, ...]: ...

    @property
    def unread(self) -> tuple[Unread, ...]: ...


class ReadingLog:
    """Each entry is kept once, however often the file is read."""

    def __init__(self) -> None:
        self._notes: dict[str, None] = {}
        self._assumptions: dict[str, None] = {}
        self._warnings: dict[str, None] = {}
        self._unread: dict[str, Unread] = {}

    def note(self, fact: str) -> None:
        self._notes[fact] = None

    def assume(self, guess: str) -> None:
        self._assumptions[guess] = None

    def warn(self, doubt: str) -> None:
        self._warnings[doubt] = None

    def leave(self, name: str, reason: str, *, blocks: bool = False, says: Sequence[Said] = ()) -> None:
        """What blocks stays so, whatever else is found of it."""
        before = self._unread.get(name)
        if before and before.blocks:
            if not blocks:
                return
            says = [*before.says, *says] if before.says and says else ()
        self._unread[name] = Unread(name, reason, blocks, tuple(dict.fromkeys(says)))

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(self._notes)

    @property
    def assumptions(self) -> tuple[str, ...]:
        return tuple(self._assumptions)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self._warnings)

    @property
    def unread(self) -> tuple[Unread, ...]:
        return tuple(self._unread.values())

    def all(self) -> tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...], tuple[Unread, ...]]:
        """In the order of the last four fields of each table."""
        return self.notes, self.assumptions, self.warnings, self.unread
