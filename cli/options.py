"""The arguments that several commands share."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kb_engine import InputError
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.settings import Options, Settings

if TYPE_CHECKING:
    from kb_engine.case.source import CaseSource
    from kb_engine.results.model import Result
    from kb_engine.results.structure import StructureResult

CaseFile = Annotated[
    Path | None, typer.Argument(metavar="[CASE]", help="A YAML or JSON case file.", show_default=False)
]
Code = Annotated[str | None, typer.Option("--code", help="The code, in place of the case's.")]
Sets = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Set a fact, variable or loading key.")
]
Overlays = Annotated[list[str] | None, typer.Option("--overlay", metavar="ID", help="Add an overlay.")]
Rules = Annotated[list[Path] | None, typer.Option("--rules", metavar="DIR", help="A folder with your own packs.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
Ledger = Annotated[
    Path | None, typer.Option("--ledger", envvar="FATIGUE_KB_LEDGER", metavar="FILE", help="Your ledger of reviews.")
]
Evidence = Annotated[
    str | None,
    typer.Option("--require-evidence", metavar="LEVEL", help="secondary or primary: a weaker result is undetermined."),
]
Trace = Annotated[bool, typer.Option("--trace", help="Print every step.")]

FOUND_SOMETHING = 1
BAD_INPUT = 2
UNDETERMINED = 3


@dataclass(kw_only=True)
class CaseFlags:
    """What every command that runs a case takes."""

    joint_id: Annotated[str | None, typer.Option("--id", metavar="ID", help="Take one joint of a structure.")] = None
    code: Code = None
    sets: Sets = None
    overlays: Overlays = None
    rules: Rules = None
    ledger: Ledger = None
    evidence: Evidence = None
    as_json: Json = False

    def source(self, case: Path | None) -> "CaseSource":
        return case_from(case, self.code, self.sets, self.overlays, self.rules)

    @property
    def options(self) -> Options:
        return {**options_from(self.rules, self.ledger, self.evidence), "id": self.joint_id}

    @property
    def settings(self) -> Settings:
        return Settings.of(**self.options)


def case_from(
    case: Path | None,
    code: str | None,
    sets: list[str] | None,
    overlays: list[str] | None,
    rules: list[Path] | None = None,
) -> "CaseSource":
    # Imported here, as commands that run no case start sooner without them.
    from kb_engine.case.assembly import lay_last
    from kb_engine.case.layers import ADDED_OVERLAYS, parse_settings
    from kb_engine.case.source import read_case

    if case is None and not code and not sets:
        raise InputError("give a case file, or --code with --set NAME=VALUE.")
    source = read_case(case or {})
    layer = parse_settings(sets or [])
    if code:
        layer["code"] = code
    if overlays:
        layer[ADDED_OVERLAYS] = overlays
    return lay_last(source, layer, open_catalog(rules or ())) if layer else source


def options_from(rules: list[Path] | None, ledger: Path | None = None, evidence: str | None = None) -> Options:
    return {"rules": rules or [], "ledger": ledger, "require_evidence": evidence}


def exit_for(result: "Result | StructureResult") -> typer.Exit:
    return typer.Exit({"pass": 0, "resolved": 0, "fail": FOUND_SOMETHING}.get(result.outcome, UNDETERMINED))
