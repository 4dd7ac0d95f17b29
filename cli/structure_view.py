"""A structure as a line for each joint."""

from collections.abc import Callable, Iterable, Iterator

from kb_engine.results.model import Result
from kb_engine.results.structure import StructureResult
from kb_engine.results.wording import EVIDENCE, HOW_TO_ACCEPT, VERDICTS, is_held_back, unused_lines, weak_rule_text

from .output import say, table
from .result_view import STYLES, question_text, short

NAMED_JOINTS = 6


def print_structure(structure: StructureResult) -> None:
    verdict = (VERDICTS[structure.outcome].upper(), STYLES.get(structure.outcome, "bold yellow"))
    say(verdict, f"  {structure.tally}; {structure.governing_id} governs  {structure.title}".rstrip())
    packs = (pack for joint in structure.joints for pack in joint.packs if pack.id != "vocabulary")
    say((" + ".join(dict.fromkeys(f"{pack.document} (rules {pack.version})" for pack in packs)), "dim"))
    say()
    table(*structure.table(), fixed=2)
    say()
    table(None, _remarks(structure))
    say(("--id ID prints one joint in full, with what it assumes and requires.", "dim"))


def _remarks(structure: StructureResult) -> Iterator[tuple[str, str]]:
    def unused(label: str) -> Callable[[Result], Iterable[str]]:
        return lambda joint: (words for kind, words in unused_lines(joint) if kind == label)

    sections: dict[str, Callable[[Result], Iterable[str]]] = {
        "Why": lambda joint: joint.reasons,
        "Questions": lambda joint: (f"{item.fact}: {question_text(item)}" for item in joint.questions),
        "Unread": unused("Unread"),
        "Accepted": unused("Accepted"),
        "No effect": unused("No effect"),
        "Warnings": lambda joint: joint.warnings,
    }
    for label, remarks_of in sections.items():
        yield from _section(structure, label, remarks_of)
    if any(map(is_held_back, structure.joints)):
        yield "Next", HOW_TO_ACCEPT
    yield "Evidence", f"{structure.evidence}: {EVIDENCE[structure.evidence]}"
    yield from _section(structure, "Unverified", lambda joint: map(weak_rule_text, joint.weak_rules))


def _section(
    structure: StructureResult, label: str, remarks_of: Callable[[Result], Iterable[str]]
) -> Iterator[tuple[str, str]]:
    joints: dict[str, list[str]] = {}
    for joint in structure.worst_first:
        for remark in remarks_of(joint):
            joints.setdefault(short(joint, remark), []).append(joint.id)
    for index, (remark, ids) in enumerate(joints.items()):
        yield "" if index else label, _with_joints(remark, ids, len(structure.joints))


def _with_joints(remark: str, ids: list[str], joints: int) -> str:
    if len(ids) == joints:
        return remark
    more = f" and {len(ids) - NAMED_JOINTS} more" if len(ids) > NAMED_JOINTS else ""
    return f"{', '.join(ids[:NAMED_JOINTS])}{more}: {remark}"
