"""Steps of a trace: as a list, as a tree, and why a detail was not used."""

from typing import TYPE_CHECKING

from kb_engine.packs.words import value_in_words
from kb_engine.results.model import Result, Step
from kb_engine.results.wording import VERDICTS, step_text, weak_rule_text
from kb_engine.text import spaced

from .output import render, say, table, text
from .result_view import STYLES, Lines, print_lines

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
    document = result.packs[0].document
    rows = [(_heading(step), _line(step, document)) for step in result.trace]
    table(("Step", "Working and clause"), rows, fixed=0)


def _heading(step: Step) -> str:
    """What the step is, unless its own line says so."""
    if step.title in step_text(step):
        return spaced(step.site or "")
    return f"{step.title} ({spaced(step.site)})" if step.site else step.title


def _opening(explanation: "Explanation") -> Lines:
    def short(words: str) -> str:
        return words.replace(f"{explanation.document}, ", "")

    for reason in explanation.reasons:
        yield "Why", text(short(reason))
    for driver in explanation.drivers:
        yield "Decided by", text(driver.text, (f"  [{short(driver.ref)}]", "cyan"))
    for change in explanation.changes:
        yield "Would change", text(change.text)
    for rule in explanation.weak_rules if explanation.outcome in STYLES else ():
        yield "Unverified", text(short(weak_rule_text(rule)))


def print_explanation(explanation: "Explanation") -> None:
    """The verdict and what decided it, then the working, and last what was ruled out."""
    if explanation.quantity == "outcome":
        style = STYLES.get(explanation.outcome, "bold yellow")
        say((VERDICTS[explanation.outcome].upper(), style), f"  {explanation.verdict}")
        print_lines(list(_opening(explanation)))
        say()
    say((f"Clauses are those of {explanation.document}, unless another document is named.", "dim"))
    _print_working(explanation)
    if rejected := [step for step in explanation.trace if step.kind == "rejected"]:
        say()
        print_lines([(f"Ruled out ({spaced(it.site or 'joint')})", _line(it, explanation.document)) for it in rejected])
    if explanation.outcome not in STYLES:
        say((f"The outcome is “{VERDICTS[explanation.outcome].lower()}”; `check` says what is open.", "yellow"))


def _print_working(explanation: "Explanation") -> None:
    """Each step is told once. Minor and rejected ones are passed over, and what they use moves up."""
    from rich.tree import Tree

    shown: set[str] = set()

    def grow(tree: "Tree", branch: "Branch") -> None:
        harmless = [it.step.id for it in branch.uses if it.step.quantity == "block_damage" and not it.step.value]
        harmless = harmless if len(harmless) > 1 else []
        shown.update(harmless)
        for used in branch.uses:
            if used.step.id not in shown:
                shown.add(used.step.id)
                passed_over = used.step.minor or used.step.kind == "rejected"
                grow(tree if passed_over else tree.add(_line(used.step, explanation.document)), used)
        if harmless:
            tree.add(text(f"{len(harmless)} ranges do no damage"))

    for root in explanation.tree:
        step = root.step
        if step.kind == "rejected":
            continue
        shown.add(step.id)
        line = _line(step, explanation.document)
        if step.minor and root.uses and explanation.quantity == "outcome":
            line = text(value_in_words(step.value))
        has_heading = step.value is not None and step.kind not in ("limit", "detail") and step.title not in line.plain
        heading = f"{step.title}{f' ({spaced(step.site)})' if step.site else ''}: " if has_heading else ""
        tree = Tree(text((heading, "bold")) + line, guide_style="dim")
        grow(tree, root)
        render(tree)


def print_why_not(answer: "WhyNot") -> None:
    say((f"Detail {answer.detail}", "bold"), f": {answer.title}  ", (f"[{answer.ref}]", "dim"))
    say(answer.reason)
    say()
    states = {True: "holds", False: "MISSED", None: "unknown"}
    table(
        ("", "Condition", "This joint"),
        [(states[item.holds], item.condition, item.given or "–") for item in answer.conditions],
    )
