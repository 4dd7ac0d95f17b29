"""Steps of a trace: as a list, as a tree, and why a detail was not used."""

from typing import TYPE_CHECKING

from kb_engine.results.model import Result, Step
from kb_engine.results.wording import step_text
from kb_engine.text import show

from .output import render, say, table, text

if TYPE_CHECKING:
    from rich.text import Text
    from rich.tree import Tree

    from kb_engine.analysis.explain import Branch, Explanation, WhyNot


def _line(step: Step, document: str) -> "Text":
    cited = step.ref.removeprefix(f"{document}, ") if step.rule or step.kind in ("computed", "assumed") else ""
    source = [cited if cited not in ("computed", "fatigue-kb default") else "", step.evidence if step.weighs else ""]
    words = "; ".join(filter(None, [*source, step.replaces and f"replaces {step.replaces}"]))
    return text((step_text(step), "dim" if step.kind == "rejected" else ""), (f"  [{words}]" if words else "", "cyan"))


def print_trace(result: Result) -> None:
    say()
    table(("Step", "Working and clause"), [(step.id, _line(step, result.packs[0].document)) for step in result.trace])


def print_explanation(explanation: "Explanation") -> None:
    """Each step is told once. Minor ones are passed over, and what they use moves up."""
    from rich.tree import Tree

    shown: set[str] = set()

    def grow(tree: "Tree", branch: "Branch") -> None:
        for used in branch.uses:
            if used.step.id not in shown:
                shown.add(used.step.id)
                grow(tree if used.step.minor else tree.add(_line(used.step, explanation.document)), used)

    say((f"Clauses are those of {explanation.document}, unless another document is named.", "dim"))
    for root in explanation.tree:
        step = root.step
        shown.add(step.id)
        heading = (
            f"{step.title}{f' ({step.site})' if step.site else ''}: "
            if step.value is not None and step.kind not in ("limit", "detail")
            else ""
        )
        passed_over = step.minor and root.uses and explanation.quantity == "outcome"
        tree = Tree(
            text((heading, "bold")) + (text(show(step.value)) if passed_over else _line(step, explanation.document)),
            guide_style="dim",
        )
        grow(tree, root)
        render(tree)
    if explanation.outcome not in ("pass", "fail", "resolved"):
        say((f"The outcome is {explanation.outcome}; `check` says what is open.", "yellow"))


def print_why_not(answer: "WhyNot") -> None:
    say((f"Detail {answer.detail}", "bold"), f": {answer.title}  ", (f"[{answer.ref}]", "dim"))
    say(answer.reason)
    say()
    states = {True: "holds", False: "MISSED", None: "unknown"}
    table(
        ("", "Condition", "This joint"),
        [(states[item.holds], item.condition, item.given or "–") for item in answer.conditions],
    )
