"""Commands that work on the rule packs."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import kb_engine
from kb_engine.packs.catalog import open_catalog
from kb_engine.text import printable

from .options import FOUND_SOMETHING, Json, Rules
from .output import emit, print_json, say, table
from .review_command import review

if TYPE_CHECKING:
    from kb_engine.analysis.diff import Diff
    from kb_engine.packs.model import Fact
    from kb_engine.packs.validation import Validation

app = typer.Typer(name="rules", help="List, validate, compare, review and export the rule packs.", no_args_is_help=True)


@app.command("list")
def list_packs(rules: Rules = None, as_json: Json = False) -> None:
    """List the codes, overlays and libraries, with their versions."""
    packs = sorted((folder.loaded for folder in open_catalog(rules or ()).packs), key=lambda loaded: loaded.pack.kind)
    if as_json:
        fields = {"id", "edition", "kind", "title", "document", "version", "base", "omissions"}
        print_json({"packs": [{**it.pack.model_dump(mode="json", include=fields), "hash": it.hash} for it in packs]})
    else:
        rows = [(it.pack.id, it.pack.edition, it.pack.version, it.pack.kind, it.pack.title) for it in packs]
        table(("Id", "Edition", "Version", "Kind", "Title"), rows, fixed=4)


@app.command()
def facts(
    words: Annotated[str, typer.Argument(help="Only facts whose name or question holds this.")] = "",
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List the facts that a case can give."""
    found = {
        name: fact
        for name, fact in open_catalog(rules or ()).all_facts().items()
        if fact.section != "detail" and words.casefold() in f"{name} {fact.question}".casefold()
    }
    if as_json:
        print_json({"facts": [_fact_as_json(name, fact) for name, fact in found.items()]})
    else:
        rows = [
            (name, fact.section, fact.question, ", ".join(fact.options) or fact.unit or fact.kind)
            for name, fact in found.items()
        ]
        table(("Fact", "Under", "Question", "Answers"), rows, fixed=2)


def _fact_as_json(name: str, fact: "Fact") -> dict[str, object]:
    return {
        "fact": name,
        "section": fact.section,
        "type": fact.kind,
        "unit": fact.unit,
        "options": fact.options,
        "question": fact.question,
    }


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
    if count:
        say(("1 fault." if count == 1 else f"{count} faults.", "bold red"))
    else:
        say((f"No faults in {', '.join(loaded.pack.id for loaded in validation.packs)}.", "green"))


@app.command()
def diff(
    a: Annotated[str, typer.Argument(help="A pack's id or folder; add overlays with +.")],
    b: str,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List what changed between two packs, versions or overlays."""
    emit(kb_engine.diff_rules(a, b, rules=rules or ()), as_json, _print_diff)


def _brief(value: object) -> str:
    if value is None:
        return "–"
    words = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return words if len(words) <= 120 else words[:117] + "..."


def _print_diff(found: "Diff") -> None:
    say((f"{found.a}  →  {found.b}", "bold"))
    for change in found.changes:
        say((f"{change.change:<9}", "yellow"), (change.rule, "bold"), f"  {change.title}")
        for field in change.fields:
            say(f"           {field.field}: {_brief(field.a)} → {_brief(field.b)}")
    say((f"{len(found.changes)} changed." if found.changes else "No differences.", "dim"))


app.command()(review)


@app.command()
def export(file: Path, rules: Rules = None, as_json: Json = False) -> None:
    """Write the knowledge base as a DuckDB file."""
    kb_engine.export_rules(file, rules=rules or ())
    emit({"file": str(file)}, as_json, lambda _: say(f"Wrote {file}."))
