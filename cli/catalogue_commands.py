"""Commands that look things up."""

from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer

import kb_engine
from kb_engine.results.wording import EVIDENCE
from kb_engine.text import printable
from kb_engine.yaml_files import to_yaml

from .options import Json, Ledger, Rules, options_from
from .output import emit, say, table

if TYPE_CHECKING:
    from kb_engine.analysis.detail_card import DetailCard, RowCard, RuleCard
    from kb_engine.lookup import DetailList

SHOWN_OF_EACH_CODE = 4

app = typer.Typer()


@app.command()
def details(
    words: Annotated[
        list[str] | None, typer.Argument(help="Such as: butt weld in 60 mm flange.", show_default=False)
    ] = None,
    code: Annotated[str | None, typer.Option("--code", help="Only this code.")] = None,
    joint_type: Annotated[str | None, typer.Option("--type", help="Only this joint type.")] = None,
    rules: Rules = None,
    as_json: Json = False,
) -> None:
    """List the details, or find them from a joint in your own words or a printed number."""
    found = kb_engine.details(" ".join(words or ()), code=code, type=joint_type, rules=rules or ())
    emit(found, as_json, _print_details)


def _print_details(found: "DetailList") -> None:
    if found.understood:
        say(("Understood: ", "bold"), found.understood.text)
    if found.understood and found.understood.not_used:
        say(("Not used: ", "bold"), "; ".join(found.understood.not_used))
    if found.unknown_words:
        say(("Not understood: ", "bold"), ", ".join(found.unknown_words))
    if not found.details:
        say(found.note or ("No detail matches.", "dim"))
        return
    by_code = [list(items) for _, items in groupby(found.details, key=lambda item: (item.code, item.edition))]
    limit = SHOWN_OF_EACH_CODE if found.understood and len(by_code) > 1 else None
    shown = [item for items in by_code for item in items[:limit]]
    rows = [(item.code, item.detail, item.title, ", ".join(item.categories), item.evidence) for item in shown]
    table(("Code", "Detail", "Description", "Categories", "Evidence"), rows, fixed=2)
    count = f"{len(found.details)} found"
    if len(shown) < len(found.details):
        count += "; --code lists all of one code's"
    say((f"{count}. `fatigue-kb show CODE DETAIL` gives one in full.", "dim"))
    if found.understood:
        # On one line whatever the terminal's width, to be copied.
        print(printable(f"Go on with: {found.understood.command}"))


@app.command()
def show(code: str, detail: str, rules: Rules = None, ledger: Ledger = None, as_json: Json = False) -> None:
    """Show one detail: rows, conditions, requirements, curve, citation and evidence. Or any other rule, by its id."""
    emit(kb_engine.show(code, detail, **options_from(rules, ledger)), as_json, _print_card)


def _print_card(card: "DetailCard | RuleCard") -> None:
    from kb_engine.analysis.detail_card import RuleCard

    if isinstance(card, RuleCard):
        say((card.ref, "bold"))
        print(printable(to_yaml(card.content, compact=True)), end="")
        return
    say((f"{card.detail}  {card.title}", "bold"))
    say((card.ref, "dim"))
    say()
    table(("Site, row", "When", "Category", "Remarks"), [_row_cells(row, card) for row in card.rows])
    say()
    curves = [f"{row.category}: {row.curve}" for row in card.rows if row.curve]
    curves += [f"[{row.curve_ref}]" for row in card.rows if row.curve_ref]
    lines = {
        "Size effect": "\n".join(_size_effects(card)),
        "Applies when": card.applies_when.replace("; or ", "\nor "),
        "Valid when": card.valid_when.replace("; or ", "\nor "),
        "Requires": "\n".join(card.requirements),
        "Read as": "\n".join(card.interpretations),
        "Curves": "\n".join(dict.fromkeys(curves)),
        "Evidence": f"{card.evidence}: {EVIDENCE[card.evidence]} {card.evidence_note or ''}",
        "Sources": "\n".join(card.sources),
    }
    table(None, [(label, words) for label, words in lines.items() if words])


def _size_effects(card: "DetailCard") -> list[str]:
    """Once if it is the same for every row."""
    rows = [row for row in card.rows if row.category]
    if len({row.size_effect for row in rows}) == 1:
        return [rows[0].size_effect or ""]
    return [f"{row.site} {row.row}: {row.size_effect}" for row in rows if row.size_effect]


def _row_cells(row: "RowCard", card: "DetailCard") -> tuple[str, ...]:
    category = row.category or row.formula or "not covered"
    if row.stress == "shear":
        category += " in shear"
    remarks = [remark for remark in (row.not_covered, *row.remarks) if remark]
    if row.evidence != card.evidence:
        remarks.append(f"({row.evidence})")
    return f"{row.site} {row.row}", row.condition or "always", category, " ".join(remarks)
