"""Finds the shipped packs and the user's own, and combines them on request."""

import os
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path

from kb_engine.errors import InputError, quote, suggest
from kb_engine.files import bundled
from kb_engine.packs.faults import FaultyRules
from kb_engine.packs.model import Fact, LoadModel, UnusedRule
from kb_engine.packs.reading import MANIFEST, PackFolder, shared_vocabulary
from kb_engine.packs.rulebook import Rulebook

MAX_FOLDERS = 5000
Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def pack_folders(root: Path) -> list[Path]:
    """`root` and the folders below it that hold a pack."""
    if not root.is_dir():
        raise InputError("no such folder of rules.", place=str(root))
    found = []
    for visited, (folder, children, files) in enumerate(os.walk(root)):
        if visited > MAX_FOLDERS:
            raise InputError(f"holds more than {MAX_FOLDERS:,} folders; name the pack's own folder.", place=str(root))
        children[:] = sorted(child for child in children if not child.startswith("."))
        if MANIFEST in files:
            found.append(Path(folder))
    if not found:
        raise InputError(f"holds no {MANIFEST}, so there is no pack in it.", place=str(root))
    return found


@cache
def shipped_packs() -> tuple[PackFolder, ...]:
    return tuple(PackFolder(folder) for folder in pack_folders(bundled("rules")))


class Catalog:
    """The packs that one call may use. A user's pack never silently takes the place of a shipped one."""

    def __init__(self, packs: Sequence[PackFolder], unchecked: Sequence[PackFolder] = ()) -> None:
        self.packs = tuple(packs)
        self._unchecked = set(unchecked)
        self._books: dict[tuple[str, ...], Rulebook] = {}
        seen: dict[str, PackFolder] = {}
        for pack in self.packs:
            if (other := seen.setdefault(pack.key, pack)) is not pack:
                cause = f"{pack.key} is also defined in {other.folder}. Give yours another id, or make it an overlay."
                raise InputError(cause, place=str(pack.folder / MANIFEST))

    def of_kind(self, kind: str) -> list[PackFolder]:
        """The latest edition of each."""
        return [self.find(name) for name in dict.fromkeys(pack.id for pack in self.packs if pack.kind == kind)]

    def codes(self) -> list[PackFolder]:
        """The latest edition of each code, the one with the most details first, and those on request last."""
        codes = sorted(self.of_kind("code"), key=lambda pack: -len(self.book(pack.key).details))
        return sorted(codes, key=lambda pack: pack.loaded.pack.on_request)

    def find(self, name: str, kind: str | None = None, key: str | None = None) -> PackFolder:
        """By `id` (the latest edition) or `id@edition`."""
        name = str(name)
        among = [pack for pack in self.packs if kind in (None, pack.kind)]
        matches = [pack for pack in among if name.strip().casefold() in (pack.id, pack.key)]
        if not matches:
            valid = [pack.key if "@" in name else pack.id for pack in among]
            raise InputError(f"there is no {kind or 'pack'} {quote(name)}.{suggest(name, valid)}", key=key)
        return max(matches, key=lambda pack: pack.header["edition"].zfill(12))

    def fits(self, overlay: PackFolder, code: PackFolder) -> bool:
        return bool({code.id, code.key} & set(overlay.header.get("base", ())))

    def book(self, name: str, overlays: Iterable[str] = ()) -> Rulebook:
        """A pack under those of `overlays` that are written for it."""
        base = self.find(name)
        chosen = [self.find(overlay, "overlay", "overlays") for overlay in overlays]
        layers = [base, *dict.fromkeys(overlay for overlay in chosen if self.fits(overlay, base))]
        key = tuple(pack.key for pack in layers)
        if key not in self._books:
            book = Rulebook(shared_vocabulary(), base.loaded, [pack.loaded for pack in layers[1:]])
            if self._unchecked.intersection(layers):
                from kb_engine.packs.lint import lint

                if findings := lint(book):
                    raise FaultyRules(findings)
            self._books[key] = book
        return self._books[key]

    def books(self) -> list[Rulebook]:
        """Every code and library, without overlays."""
        return [self.book(pack.key) for pack in self.packs if pack.kind != "overlay"]

    def all_facts(self) -> dict[str, Fact]:
        """Every fact that any pack reads. This loads them all."""
        return self._all_facts

    def unused_rules(self, book: Rulebook, fact: str) -> list[UnusedRule]:
        """What a book says of a fact that it did not read. For another pack's fact, that pack speaks."""
        if fact in book.facts:
            return book.unused_rules(fact)
        packs = (folder.loaded.pack for folder in self.packs)
        rules = (rule for pack in packs if fact in pack.facts for rule in pack.rules)
        return [rule for rule in rules if isinstance(rule, UnusedRule) and fact in rule.facts]

    def load_models(self) -> list[LoadModel]:
        return [rule for folder in self.packs for rule in folder.loaded.pack.rules if isinstance(rule, LoadModel)]

    @cached_property
    def _all_facts(self) -> dict[str, Fact]:
        packs = [shared_vocabulary().pack, *(folder.loaded.pack for folder in self.packs)]
        types = {name: joint.title for pack in packs for name, joint in pack.joint_types.items()}
        facts = {name: fact for pack in reversed(packs) for name, fact in pack.facts.items()}
        return {"type": Fact(question="What kind of joint is it?", options=types), **packs[0].facts, **facts}


def open_catalog(rules: Folders = ()) -> Catalog:
    """The shipped packs, and those in the folders `rules` as they now are on disk."""
    roots = [rules] if isinstance(rules, str | os.PathLike) else list(rules)
    shipped = {pack.folder.resolve() for pack in shipped_packs()}
    folders = {folder.resolve(): folder for root in roots for folder in pack_folders(Path(root))}
    own = [(folder, real, PackFolder(folder).fingerprint) for real, folder in folders.items() if real not in shipped]
    return _catalog(tuple(own))


@lru_cache(maxsize=8)
def _catalog(folders: tuple[tuple[Path, Path, str], ...]) -> Catalog:
    own = [PackFolder(folder) for folder, _, _ in folders]
    return Catalog([*shipped_packs(), *own], unchecked=own)
