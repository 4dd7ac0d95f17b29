"""Commands that work on the rule packs."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import kb_engine
from kb_engine import InputError, api
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.settings import Settings
from kb_engine.text import printable

from .options import FOUND_SOMETHING, CaseFile, Json, Ledger, Overlays, Rules, Sets, case_from, options_from
from .output import emit, say, table

if TYPE_CHECKING:
    from kb_engine.analysis.diff import Diff
    from kb_engine.packs.validation import Validation

app = typer.Typer(name="rules", help="List, validate, compare, review and export the rule packs.", no_args_is_help=True)


@app.command("list")
def list_packs(rules: Rules = None, as_json: Json = False) -> None:
    """List the codes, overlays and libraries, with their versions."""
    packs = [
        {
            **loaded.pack.model_dump(
                mode="json", include={"id", "edition", "kind", "title", "document", "version", "base", "omissions"}
            ),
            "hash": loaded.hash,
        }
        for loaded in sorted(
            (pack.loaded for pack in open_catalog(rules or ()).packs), key=lambda loaded: loaded.pack.kind
        )
    ]
    columns = ("id", "edition", "version", "kind", "title")
    emit(
        {"packs": packs},
        as_json,
        lambda _: table(
            [name.capitalize() for name in columns], [[pack[name] for name in columns] for pack in packs], fixed=4
        ),
    )


@app.command()
def facts(
    words: Annotated[str, typer.Argument(help="Only facts whose name or question holds this.")] = "",
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List the facts that a case can give."""
    found = [
        {
            "fact": name,
            "section": fact.section,
            "type": fact.kind,
            "unit": fact.unit,
            "options": fact.options,
            "question": fact.question,
        }
        for name, fact in open_catalog(rules or ()).all_facts().items()
        if fact.section != "detail" and words.casefold() in f"{name} {fact.question}".casefold()
    ]
    rows = [
        (
            str(item["fact"]),
            str(item["section"]),
            str(item["question"]),
            ", ".join(item["options"] or ()) or str(item["unit"] or item["type"]),
        )
        for item in found
    ]
    emit({"facts": found}, as_json, lambda _: table(("Fact", "Under", "Question", "Answers"), rows, fixed=2))


@app.command()
def validate(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="Default: the shipped packs.", show_default=False)
    ] = None,
    record: Annotated[
        bool, typer.Option("--record", help="Add new versions and their hashes to versions.json.")
    ] = False,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Run schema and lint on rule packs. Exit 1 if they find something."""
    validation = kb_engine.validate_rules(folder, record=record, rules=rules or ())
    emit(validation, as_json, _print_validation)
    raise typer.Exit(FOUND_SOMETHING if validation.findings else 0)


def _print_validation(validation: "Validation") -> None:
    for finding in validation.findings:
        # On one line, however long, so that an editor can jump to it.
        print(printable(str(finding)))
    count = len(validation.findings)
    say(
        (f"{count} fault{'s' * (count != 1)}.", "bold red")
        if count
        else (f"No faults in {', '.join(loaded.pack.id for loaded in validation.packs)}.", "green")
    )


@app.command()
def diff(
    a: Annotated[str, typer.Argument(help="A pack's id or folder; add overlays with +.")],
    b: str,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List what changed between two packs, versions or overlays."""
    emit(kb_engine.diff_rules(a, b, rules=rules or ()), as_json, _print_diff)


def _print_diff(found: "Diff") -> None:
    def brief(value: Any) -> str:
        words = "–" if value is None else value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
        return words if len(words) <= 120 else words[:117] + "..."

    say((f"{found.a}  →  {found.b}", "bold"))
    for change in found.changes:
        say((f"{change.change:<9}", "yellow"), (change.rule, "bold"), f"  {change.title}")
        for field in change.fields:
            say(f"           {field.field}: {brief(field.a)} → {brief(field.b)}")
    say((f"{len(found.changes)} changed." if found.changes else "No differences.", "dim"))


@app.command()
def review(
    case: CaseFile = None,
    code: Annotated[str | None, typer.Option("--code", help="The pack: a code, overlay or library.")] = None,
    rule: Annotated[
        list[str] | None, typer.Option("--rule", metavar="ID", help="Record this rule as checked, with all its rows.")
    ] = None,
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
    """List the rules of a case or pack with their evidence, or record one as checked against the standard."""
    from kb_engine.analysis import review as reviewing

    if rule:
        pack = code or (case and case_from(case, None, None, None).spec.code)
        if not ledger or not pack:
            raise InputError("to record a review, give --ledger FILE, --code PACK, --by and --page.")
        reviewing.record(ledger, open_catalog(rules or ()), pack, rule, by=by, page=page, date=date, note=note)
    elif by or page or date or note:
        raise InputError("name what was checked with --rule ID.")
    options = options_from(rules, ledger if ledger and ledger.exists() else None)
    if case or sets:
        source = case_from(case, None if rule else code, sets, overlays)
        statuses = reviewing.result_statuses(api.run(source, **options), Settings.of(**options))
    elif code:
        statuses = [
            item for item in reviewing.pack_statuses(code, Settings.of(**options)) if not rule or item.rule in rule
        ]
    else:
        raise InputError("give a case file, or --code PACK.")
    rows = [
        (
            item.pack.partition("@")[0],
            item.rule,
            item.evidence,
            item.ref,
            item.review or "Lapsed: the rule has changed." * item.lapsed,
        )
        for item in statuses
    ]
    emit(
        {"rules": [item.to_dict() for item in statuses]},
        as_json,
        lambda _: table(("Pack", "Rule", "Evidence", "Where", "Review"), rows, fixed=3),
    )
    if not as_json and not rule:
        say(
            (
                "`show PACK RULE` prints one. Record it with --code, --rule, --by, --page and --ledger.",
                "dim",
            )
        )


@app.command()
def export(file: Path, rules: Rules = None, as_json: Json = False) -> None:
    """Write the knowledge base as a DuckDB file."""
    kb_engine.export_rules(file, rules=rules or ())
    emit({"file": str(file)}, as_json, lambda _: say(f"Wrote {file}."))
