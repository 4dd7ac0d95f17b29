"""What both forms of a document say of a structure, and how they keep its joints' anchors apart."""

from kb_engine.results.structure import JointResult, StructureResult
from kb_engine.results.wording import EVIDENCE, VERDICTS
from kb_engine.views.blocks import Banner, Block, Cell, Row, Span, Table
from kb_engine.views.chapter import DECIDED

_HEADERS = {"Left": "Years left"}


def code_prefix(index: int) -> str:
    return f"c{index + 1}-"


def joint_prefixes(structure: StructureResult, prefix: str = "") -> list[str]:
    return [f"{prefix}j{number}-" for number in range(1, len(structure.joints) + 1)]


def joint_heading(joint: JointResult) -> str:
    return joint.id if joint.title in ("", joint.id) else f"{joint.id}: {joint.title}"


def structure_summary(structure: StructureResult) -> list[Block]:
    verdict = VERDICTS[structure.outcome]
    if structure.outcome not in DECIDED:
        verdict = f"Undetermined: {verdict.lower()}"
    lines: list[Cell] = [
        [f"{structure.tally}; ", Span(structure.governing_id, "strong"), " governs."],
        ["Evidence ", Span(structure.evidence, "evidence"), f" {EVIDENCE[structure.evidence]}"],
    ]
    headers, cells = structure.table()
    rows = [Row([Span(name, "strong"), Span(outcome.lower(), "verdict"), *rest]) for name, outcome, *rest in cells]
    table = Table([_HEADERS.get(header, header) for header in headers], rows, "joints")
    return [Banner(structure.outcome, verdict, lines), table]
