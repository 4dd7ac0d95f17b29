"""Draft overlays, in which a user corrects the rules that are disputed."""

from collections.abc import Iterable
from pathlib import Path
from urllib.parse import quote

from kb_engine.files import cannot_write, why_unwritable, write_text
from kb_engine.packs.catalog import Catalog
from kb_engine.packs.ledger import Review
from kb_engine.packs.model import BaseRule, Pack, dump
from kb_engine.packs.reading import MANIFEST
from kb_engine.results.record import Record
from kb_engine.yaml_files import to_yaml

_SUFFIX = "-corrections"
_HOW_TO = "# A copy of a disputed rule. Correct it here; while its logic is unchanged, it stays disputed.\n"


class Draft(Record):
    rule: str
    file: str
    """Where to correct it."""
    folder: str
    overlay: str
    in_place_of: str | None = None
    """Two overlays cannot change one rule, so the draft of an overlay is a whole copy, to use in its place."""


def write_drafts(reviews: Iterable[Review], catalog: Catalog, beside: Path) -> list[Draft]:
    """Each rule has a file of its own, and none is ever overwritten: it may hold a correction."""
    drafts = []
    for review in (review for review in reviews if review.verdict == "wrong"):
        loaded = catalog.find(review.pack).loaded
        pack, is_overlay = loaded.pack, loaded.pack.kind == "overlay"
        if is_overlay and pack.id.endswith(_SUFFIX):
            file = loaded.folder / loaded.lines[review.rule][0]
            drafts.append(Draft(rule=review.rule, file=str(file), folder=str(loaded.folder), overlay=pack.id))
            continue
        latest = catalog.find(pack.id).key == pack.key
        name = (pack.id if latest else f"{pack.id}-{pack.edition}") + _SUFFIX
        folder = beside.parent / name
        if is_overlay:
            file = folder / MANIFEST
            _write_new(file, _HOW_TO, dump(pack) | {"id": name, "title": f"{pack.title}, corrected"})
        else:
            file = folder / f"rule-{quote(review.rule, safe='').replace('%2F', '_')}.yaml"
            rule = next(rule for rule in pack.rules if rule.id == review.rule and isinstance(rule, BaseRule))
            _write_new(folder / MANIFEST, "", _manifest(pack, name))
            _write_new(file, _HOW_TO, {"replace": [_copy(rule, review)]})
        replaced = pack.id if is_overlay else None
        drafts.append(Draft(rule=review.rule, file=str(file), folder=str(folder), overlay=name, in_place_of=replaced))
    return drafts


def _manifest(pack: Pack, name: str) -> dict[str, object]:
    return {
        "format": 1,
        "id": name,
        "kind": "overlay",
        "base": [pack.key],
        "title": f"Corrections to {pack.document}",
        "document": pack.document,
        "edition": pack.edition,
        "version": "1.0.0",
    }


def _copy(rule: BaseRule, review: Review) -> dict[str, object]:
    """Its sources spoke for the disputed values, so they are not carried over."""
    data = dump(rule)
    for part in (data, *data.get("also", ())):
        for row in part.get("rows", ()):
            row.pop("evidence", None)
    note = f"Our own correction, after the review by {review.by} on {review.date}, page {review.page}."
    return {"id": rule.id, **data, "evidence": {"level": "unverified", "note": f"{note} {review.note or ''}".strip()}}


def _write_new(file: Path, comment: str, data: dict[str, object]) -> None:
    try:
        file.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise cannot_write(file.parent, why_unwritable(error)) from None
    if not file.exists():
        write_text(file, comment + to_yaml(data, compact=True))
