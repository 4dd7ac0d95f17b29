"""What a call is run with. It is always an argument, never a global."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Self, TypedDict, Unpack

from kb_engine.errors import InputError, quote, suggest
from kb_engine.packs.catalog import Catalog, Folders, open_catalog
from kb_engine.packs.ledger import Ledger, read_ledger
from kb_engine.packs.model import LEVELS, Level


class Options(TypedDict, total=False):
    rules: Folders
    """Folders with the user's own packs."""
    ledger: str | os.PathLike[str] | None
    """A ledger of reviews."""
    require_evidence: str | None
    """The weakest evidence that a verdict may rest on."""
    id: str | None
    """One joint of a structure, as a case of its own."""


@dataclass(frozen=True)
class Settings:
    catalog: Catalog
    ledger: Ledger | None = None
    require_evidence: Level | None = None
    joint_id: str | None = None

    @classmethod
    def of(cls, **options: Unpack[Options]) -> Self:
        for name in options:
            if name not in Options.__annotations__:
                raise InputError(f"there is no option {quote(name)}.{suggest(name, Options.__annotations__)}")
        wanted, ledger = options.get("require_evidence"), options.get("ledger")
        level = next((level for level in LEVELS if level == wanted), None)
        if wanted and not level:
            raise InputError(f"{quote(wanted)} is not a level.{suggest(wanted, LEVELS)}", key="require_evidence")
        joint = options.get("id")
        catalog, reviews = open_catalog(options.get("rules") or ()), read_ledger(Path(ledger)) if ledger else None
        return cls(catalog, reviews, level, None if joint is None else str(joint))
