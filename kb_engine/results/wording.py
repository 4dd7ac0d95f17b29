"""Phrases that every view of a result shares."""

from kb_engine.packs.words import value_in_words
from kb_engine.results.model import CheckResult, Result, SiteResult, Step, WeakRule
from kb_engine.text import plain_symbol, ratio, show, with_unit

VERDICTS = {
    "pass": "Pass",
    "fail": "Fail",
    "resolved": "Resolved",
    "needs_facts": "Needs facts",
    "ambiguous": "Ambiguous",
    "not_covered": "Not covered",
}

EVIDENCE = {
    "unverified": "no source was opened for a rule that decides this. Check it against the standard.",
    "secondary": "as compiled from secondary sources; not checked against the printed standard.",
    "primary": "every rule that decides this has been checked against the printed document.",
}


HOW_TO_ACCEPT = "Remove it, or name it in accept_unused if you have allowed for it elsewhere."
_AS_UTILISATION = ("damage", "strength", "equivalent_range", "utilisation")
"""Checks that the site's utilisation already stands for."""
_TOLD_IN_WORDS = ("rejected", "loading", "curve", "limit", "note", "companion")


def governing_check(result: Result) -> CheckResult | None:
    """The check that is nearer to its limit, or further past it, than the governing site's utilisation shows."""
    site = result.governing
    if site is None or site.utilisation is None:
        return None
    failed = [check for check in result.checks if check.verdict == "fail"]
    if failed and site.utilisation <= 1:
        return failed[0]
    others = (check for check in result.checks if check.id.partition(".")[0] not in _AS_UTILISATION and check.limit)
    worst = max(others, key=lambda check: check.value / check.limit, default=None)
    shown = site.utilisation or site.fatigue_limit_ratio or 0
    return worst if worst and not failed and worst.value / worst.limit > shown else None


def utilisation_text(site: SiteResult) -> str:
    """Under the fatigue limit it is 0, which says nothing of the margin."""
    near = site.fatigue_limit_ratio if not site.utilisation else None
    return f"utilisation {ratio(site.utilisation or 0)}" + (f" ({show(near, 3)} of the fatigue limit)" if near else "")


def headline(result: Result) -> str:
    """The figure that stands beside a verdict; empty where there is none."""
    site = result.governing
    if site is None or site.utilisation is None or result.outcome not in ("pass", "fail", "resolved"):
        return ""
    check = governing_check(result)
    return f"{check.title}: {check_text(check)}" if check else utilisation_text(site)


def weak_rule_text(rule: WeakRule) -> str:
    return f"{rule.title.rstrip('.')} [{rule.ref}]"


def key_name(key: str) -> str:
    """A key as the user typed it in its section."""
    return key.removeprefix("joint.").removeprefix("design.")


def why_no_pass(key: str, reason: str) -> str:
    return f"{key_name(key)} is given, but not allowed for. {reason}"


def unused_lines(result: Result) -> list[tuple[str, str]]:
    """A label and words for what the result does not rest on. The harmless share one line."""
    lines = [
        ("Unread", why_no_pass(item.key, item.reason))
        for item in result.unused
        if item.blocks and result.outcome in ("fail", "resolved")
    ]
    lines += [
        ("Accepted", f"{key_name(item.key)} is not allowed for here; the case accepts that. {item.reason}")
        for item in result.unused
        if item.accepted
    ]
    harmless = [key_name(item.key) for item in result.unused if not item.blocks and not item.accepted]
    if harmless and result.outcome in ("pass", "fail", "resolved"):
        lines.append(("No effect", ", ".join(harmless)))
    return lines


def is_held_back(result: Result) -> bool:
    """Unread input is among the reasons that it has no verdict."""
    return result.outcome == "not_covered" and any(item.blocks for item in result.unused)


def _left(site: SiteResult) -> str:
    left = site.remaining_life_years
    if left is None:
        return ""
    spent = f"{show(left, 3)} remain" if left >= 0 else f"spent {show(-left, 3)} years ago"
    return f"; {spent} (damage so far {ratio(site.damage_so_far or 0)})"


def detail_text(site: SiteResult) -> str:
    """While the facts allow several details, the title of one would misdescribe the joint."""
    if not site.equal_details:
        return f"{site.detail}: {site.title}"
    *others, last = (str(site.detail), *site.equal_details)
    return f"{', '.join(others)} or {last}, which give the same"


def life_text(site: SiteResult) -> str | None:
    if not site.unlimited_life:
        return None if site.life_years is None else with_unit(site.life_years, "years") + _left(site)
    cut_off = site.curve.cut_off if site.curve else None
    if cut_off and site.blocks and max(block.design_range for block in site.blocks) < cut_off:
        return "no damage: every range is under the cut-off"
    if site.fatigue_limit_ratio is None or site.fatigue_limit_ratio >= 1:
        return "unlimited"
    return f"unlimited: the largest range is {show(site.fatigue_limit_ratio, 3)} of the fatigue limit"


def check_text(check: CheckResult) -> str:
    if check.verdict == "pass":
        sign = "≤"
    elif check.value > check.limit * (1 + 1e-9):
        sign = ">"
    else:
        sign = "≥"
    return f"{ratio(check.value, check.limit)} {sign} {with_unit(check.limit, check.unit)}"


def _state(step: Step) -> str:
    if step.kind == "rejected":
        return "rejected: "
    if step.kind != "limit":
        return ""
    if step.value is None:
        return "assumed: "
    return "holds: " if step.value else "is broken: "


def step_text(step: Step) -> str:
    """One line: symbol = formula = numbers = result, and any words that go with it."""
    name = plain_symbol(step.symbol) if step.symbol else step.title
    value = None if step.value is None else value_in_words(step.value, step.unit)
    if step.kind == "load_model" and isinstance(step.value, str):
        return f"Load model: {step.title}" + (f" ({step.working})" if step.working else "")
    if step.kind in _TOLD_IN_WORDS or (value is None and not step.formula):
        told = _state(step) + step.title
        return f"{told} — {step.working}" if step.working else told
    if step.kind == "detail":
        return f"{step.title} → category {value} ({', '.join(filter(None, [step.numbers, step.working]))})"
    numbers = None if step.numbers == show(step.value) else step.numbers
    if step.kind == "check":
        return f"{' = '.join(dict.fromkeys(filter(None, [step.formula, numbers, value])))} {step.working}"
    if step.kind in ("given", "assumed") and step.symbol and name not in step.title:
        name = f"{step.title} {name}"
    equation = " = ".join(dict.fromkeys(filter(None, [name, step.formula, numbers, value])))
    if isinstance(step.value, bool | str) and not step.symbol and step.formula in (None, "true", "false"):
        equation = f"{name}: {value}"
    how = step.kind if step.kind in ("given", "assumed") and not step.formula else ""
    words = ": ".join(filter(None, [how, step.working]))
    return f"{equation} ({words})" if words else equation
