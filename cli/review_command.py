"""`rules review`: lists rules with their evidence, writes them as a checklist, and records verdicts on them."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kb_engine import InputError, Result, api
from kb_engine.packs.catalog import Catalog, open_catalog
from kb_engine.packs.settings import Settings

from .options import FOUND_SOMETHING, CaseFile, Json, Ledger, Overlays, Rules, Sets, case_from, options_from
from .output import print_json, say, table

if TYPE_CHECKING:
    from kb_engine.analysis.review import RuleStatus
    from kb_engine.analysis.sheets.drafts import Draft


def review(
    case: CaseFile = None,
    code: Annotated[str | None, typer.Option("--code", help="The pack: a code, overlay or library.")] = None,
    sheet: Annotated[
        Path | None, typer.Option("--sheet", metavar="FILE.xlsx", help="Write the rules as a checklist.")
    ] = None,
    from_sheet: Annotated[
        Path | None, typer.Option("--from-sheet", metavar="FILE.xlsx", help="Record a filled checklist's verdicts.")
    ] = None,
    rule: Annotated[
        list[str] | None, typer.Option("--rule", metavar="ID", help="Record this rule as checked, with all its rows.")
    ] = None,
    wrong: Annotated[bool, typer.Option("--wrong", help="Record the --rule as disputed instead.")] = False,
    by: Annotated[str | None, typer.Option(help="Who checked it.")] = None,
    page: Annotated[str | None, typer.Option(help="The page of the standard.")] = None,
    date: Annotated[str | None, typer.Option(metavar="YYYY-MM-DD", help="Default: today.")] = None,
    note: Annotated[str | None, typer.Option(help="Anything else to keep.")] = None,
    sets: Sets = None,
    overlays: Overlays = None,
    rules: Rules = None,
    ledger: Ledger = None,
    as_json: Json = False,
) -> None:
    """List the rules of a case or pack with their evidence, or record them as checked against the standard."""
    from kb_engine.analysis import review as reviewing
    from kb_engine.analysis.sheets.drafts import write_drafts

    catalog = open_catalog(rules or ())
    if from_sheet:
        if case or sets or overlays or sheet or rule or wrong or note:
            raise InputError("--from-sheet goes only with --ledger, --by, --page, --date and --rules.")
        if not ledger:
            raise InputError("give --ledger FILE, in which to record the sheet.")
        _record_sheet(from_sheet, ledger, catalog, by, page, date, as_json)
        return
    drafts = []
    if rule:
        pack = code or (case_from(case, None, None, None, rules).spec.code if case else None)
        if sheet:
            raise InputError("--rule records a review, and --sheet writes a blank checklist. Give one of them.")
        if not ledger or not pack:
            raise InputError("to record a review, give --ledger FILE, --code PACK, --by and --page.")
        said = {"by": by, "page": page, "date": date, "note": note}
        reviews = reviewing.record(ledger, catalog, pack, rule, verdict="wrong" if wrong else "confirmed", **said)
        drafts = write_drafts(reviews, catalog, ledger)
    elif (by and not sheet) or page or date or note or wrong:
        raise InputError("name what was checked with --rule ID.")
    options = options_from(rules, ledger if ledger and ledger.exists() else None)
    if case or sets:
        source = case_from(case, None if rule else code, sets, overlays, rules)
        result = api.run(source, **options)
        results = [result] if isinstance(result, Result) else result.joints
        listed = (status for each in results for status in reviewing.result_statuses(each, Settings.of(**options)))
        statuses = list({(status.pack, status.rule): status for status in listed}.values())
    elif code:
        if overlays and not rule:
            raise InputError("--overlay needs a case. For an overlay's own rules, name it with --code.")
        statuses = reviewing.pack_statuses(code, Settings.of(**options))
        statuses = [status for status in statuses if not rule or status.rule in rule]
    else:
        raise InputError("give a case file, or --code PACK.")
    if sheet:
        from kb_engine.analysis.sheets.writing import write_sheet

        write_sheet(sheet, statuses, catalog, by)
    if as_json:
        written = {"file": str(sheet)} if sheet else {"drafts": [it.to_dict() for it in drafts]} if drafts else {}
        print_json({"rules": [status.to_dict() for status in statuses], **written})
    elif sheet:
        say(f"Wrote {sheet}, with {len(statuses)} rules. Fill it in, then record it with --from-sheet and --ledger.")
    else:
        table(("Pack", "Rule", "Evidence", "Where", "Review"), map(_status_cells, statuses), fixed=3)
        _print_drafts(drafts)
        if not rule:
            say(("`show PACK RULE` prints one. --sheet FILE.xlsx writes them all as a checklist.", "dim"))


def _status_cells(status: "RuleStatus") -> tuple[str, ...]:
    review = "Lapsed: the rule has changed." if status.lapsed else status.review or ""
    evidence = "disputed" if status.disputed else status.evidence
    return status.pack.partition("@")[0], status.rule, evidence, status.ref, review


def _record_sheet(
    file: Path, ledger: Path, catalog: Catalog, by: str | None, page: str | None, date: str | None, as_json: bool
) -> None:
    from kb_engine.analysis.sheets.drafts import write_drafts
    from kb_engine.analysis.sheets.recording import record_sheet
    from kb_engine.packs.ledger import read_ledger

    reviews, refusals = record_sheet(file, ledger, catalog, by=by, page=page, date=date)
    drafts = write_drafts(reviews, catalog, ledger)
    confirmed = [review for review in reviews if review.verdict == "confirmed"]
    disputes = read_ledger(ledger).disputes if confirmed else []
    contested = [it for it in disputes if any((it.rule, it.hash) == (own.rule, own.hash) for own in confirmed)]
    if as_json:
        print_json(
            {
                "recorded": [review.model_dump(mode="json") for review in reviews],
                "refused": [refusal.to_dict() for refusal in refusals],
                "still_disputed": [dispute.rule for dispute in contested],
                "drafts": [draft.to_dict() for draft in drafts],
            }
        )
    else:
        say(f"Recorded in {ledger}: {len(confirmed)} confirmed, {len(reviews) - len(confirmed)} disputed.")
        for dispute in contested:
            say((f"{dispute.rule} is confirmed here, but stays disputed. {dispute}", "yellow"))
        for refusal in refusals:
            say((f"Not recorded, row {refusal.row}", "bold red"), f" ({refusal.rule}): {refusal.cause}")
        _print_drafts(drafts)
    raise typer.Exit(FOUND_SOMETHING if refusals else 0)


def _print_drafts(drafts: Sequence["Draft"]) -> None:
    for draft in drafts:
        say((f"{draft.rule} is disputed", "yellow"), f", so no check on it passes. Correct it in {draft.file}")
    for draft in {draft.folder: draft for draft in drafts}.values():
        instead = f", in place of the overlay {draft.in_place_of}" if draft.in_place_of else ""
        say(f"Then check with your ledger and --rules {draft.folder} --overlay {draft.overlay}{instead}.")
