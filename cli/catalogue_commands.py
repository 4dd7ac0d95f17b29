"""Commands that look things up."""

from typing import TYPE_CHECKING, Annotated

import typer

import kb_engine
from kb_engine.analysis.detail_card import DetailCard, RuleCard
from kb_engine.results.wording import EVIDENCE
from kb_engine.text import printable
from kb_engine.text import show as show_value
from kb_engine.yaml_files import to_yaml

from .options import Json, Ledger, Rules, options_from
from .output import emit, say, table

if TYPE_CHECKING:
    from kb_engine.database.search import DetailList
    from kb_engine.database.store import QueryResult

app = typer.Typer()


@app.command()
def details(
    words: Annotated[list[str] | None, typer.Argument(help="Such as: stiffener flange.", show_default=False)] = None,
    code: Annotated[str | None, typer.Option("--code", help="Only this code.")] = None,
    joint_type: Annotated[str | None, typer.Option("--type", help="Only this joint type.")] = None,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List and search the catalogue of details."""
    emit(
        kb_engine.details(" ".join(words or ()), code=code, type=joint_type, rules=rules or ()), as_json, _print_details
    )


def _print_details(found: "DetailList") -> None:
    rows = [(item.code, item.detail, item.title, ", ".join(item.categories), item.evidence) for item in found.details]
    table(("Code", "Detail", "Description", "Categories", "Evidence"), rows, fixed=2)
    say(
        (
            f"{len(rows)} found. `fatigue-kb show CODE DETAIL` gives one in full." if rows else "No detail matches.",
            "dim",
        )
    )


@app.command()
def show(code: str, detail: str, rules: Rules = None, ledger: Ledger = None, as_json: Json = False) -> None:
    """Show one detail: rows, conditions, requirements, curve, citation and evidence. Or any other rule, by its id."""
    emit(kb_engine.show(code, detail, **options_from(rules, ledger)), as_json, _print_card)


def _print_card(card: DetailCard | RuleCard) -> None:
    if isinstance(card, RuleCard):
        say((card.ref, "bold"))
        print(printable(to_yaml(card.content, compact=True)), end="")
        return
    say((f"{card.detail}  {card.title}", "bold"))
    say((card.ref, "dim"))
    say()
    rows = [
        (
            f"{row.site} {row.row}",
            row.condition or "always",
            (row.category or row.formula or "not covered") + " in shear" * (row.stress == "shear"),
            " ".join(
                filter(None, [row.not_covered, *row.remarks, f"({row.evidence})" * (row.evidence != card.evidence)])
            ),
        )
        for row in card.rows
    ]
    table(("Site, row", "When", "Category", "Remarks"), rows)
    say()
    curves = dict.fromkeys(f"{row.category}: {row.curve}" for row in card.rows if row.curve)
    lines = {
        "Applies when": card.applies_when.replace("; or ", "\nor "),
        "Valid when": card.valid_when.replace("; or ", "\nor "),
        "Requires": "\n".join(card.requirements),
        "Read as": "\n".join(card.interpretations),
        "Curves": "\n".join([*curves, *dict.fromkeys(f"[{row.curve_ref}]" for row in card.rows if row.curve_ref)]),
        "Evidence": f"{card.evidence}: {EVIDENCE[card.evidence]} {card.evidence_note or ''}",
        "Sources": "\n".join(card.sources),
    }
    table(None, [(label, words) for label, words in lines.items() if words])


@app.command()
def query(
    sql: Annotated[str, typer.Argument(help="One SELECT. Try: SHOW TABLES.")],
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """Run read-only SQL on the knowledge base."""
    emit(kb_engine.query(sql, rules=rules or ()), as_json, _print_rows)


def _print_rows(found: "QueryResult") -> None:
    table(found.columns, [[show_value(cell, 7) for cell in row] for row in found.rows], fixed=0)
    say((f"{len(found.rows)} row{'s' * (len(found.rows) != 1)}", "dim"))
