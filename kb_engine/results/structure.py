"""The result of a case with `joints`."""

from collections.abc import Sequence
from html import escape
from typing import Literal

from pydantic import Field

from kb_engine.evaluation.findings import Outcome
from kb_engine.packs.model import LEVELS, Level
from kb_engine.results.model import Result
from kb_engine.results.record import Record, html_table
from kb_engine.results.wording import VERDICTS, check_text, governing_check, key_name, life_text
from kb_engine.text import ratio, show
from kb_engine.yaml_files import ParsedMapping

_WORST_FIRST: tuple[Outcome, ...] = ("fail", "not_covered", "needs_facts", "ambiguous", "resolved", "pass")


class JointResult(Result):
    id: str


class StructureResult(Record):
    format: Literal[1] = 1
    command: str
    title: str = ""
    code: str | None
    outcome: Outcome
    """`pass` only if every joint passes."""
    evidence: Level
    governing_id: str
    joints: tuple[JointResult, ...] = Field(min_length=1)
    """In the order of the case. Each holds its own whole case."""
    case: ParsedMapping
    files: dict[str, str] = {}
    """The SHA-256 of the table of joints."""
    folder: str | None = None

    def joint(self, name: str) -> JointResult:
        return {joint.id: joint for joint in self.joints}[name]

    @property
    def governing(self) -> JointResult:
        return self.joint(self.governing_id)

    @property
    def worst_first(self) -> list[JointResult]:
        return sorted(self.joints, key=_severity)

    @property
    def tally(self) -> str:
        outcomes = [joint.outcome for joint in self.joints]
        return ", ".join(f"{outcomes.count(it)} {it.replace('_', ' ')}" for it in _WORST_FIRST if it in outcomes)

    def table(self) -> tuple[list[str], list[list[str]]]:
        """Headers, and a row for each joint with the worst first: what every view of a structure shows."""
        rows = [_summary(joint) for joint in self.worst_first]
        headers = [header for header in rows[0] if any(row[header] for row in rows)]
        return headers, [[row[header] or "–" for header in headers] for row in rows]

    def __repr__(self) -> str:
        return f"<StructureResult {self.outcome} under {self.code}: {self.tally}; {self.governing_id} governs>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        heading = f"<p><b>{self.outcome.upper()}</b> {escape(self.title)} (evidence {self.evidence})</p>"
        return heading + html_table(*self.table())


def overall(joints: Sequence[JointResult]) -> tuple[Outcome, Level, str]:
    """The structure's outcome and evidence, and the id of the joint that governs."""
    worst = min(joints, key=_severity)
    outcome = worst.outcome
    if outcome == "resolved" and any(joint.command != "resolve" for joint in joints):
        # A joint with no verdict leaves the structure without one.
        outcome = "not_covered"
    return outcome, min((joint.evidence for joint in joints), key=LEVELS.index), worst.id


def _severity(joint: Result) -> tuple[int, float, float, float]:
    site = joint.governing
    rank = _WORST_FIRST.index(joint.outcome)
    if site is None:
        return rank, 0.0, 0.0, 0.0
    return rank, -(site.utilisation or 0), -(site.fatigue_limit_ratio or 0), site.strength or 0


def _summary(joint: JointResult) -> dict[str, str]:
    site = joint.governing
    cells = dict.fromkeys(("Detail", "Category", "Range, MPa", "Damage", "Utilisation", "Life, years", "Left"), "")
    if site and site.category:
        cells["Detail"], cells["Category"] = site.detail or "stated", site.category
        cells["Range, MPa"] = "" if site.largest_range is None else show(site.largest_range)
        cells["Damage"] = "" if site.damage is None else ratio(site.damage)
        cells["Utilisation"] = "" if site.utilisation is None else ratio(site.utilisation)
        site = joint.shortest_lived or site
        cells["Life, years"] = "" if site.life_years is None else show(site.life_years, 3)
        if site.unlimited_life:
            cells["Life, years"] = (life_text(site) or "").partition(":")[0]
        cells["Left"] = "" if site.remaining_life_years is None else show(site.remaining_life_years, 3)
    title = "" if joint.title == joint.id else joint.title
    return {"Id": joint.id, "Verdict": VERDICTS[joint.outcome], "Joint": title, **cells, "Note": _note(joint)}


def _note(joint: Result) -> str:
    """What the figures do not show of the verdict."""
    if joint.crack:
        return joint.crack.verdict
    if joint.outcome == "fail" and (check := governing_check(joint)):
        return f"{check.title}: {check_text(check)}"
    if joint.questions:
        return f"Needs {', '.join(question.fact for question in joint.questions)}"
    if unread := [key_name(item.key) for item in joint.unused if item.blocks]:
        return f"Not allowed for: {', '.join(unread)}"
    return joint.reasons[0] if joint.reasons else ""
