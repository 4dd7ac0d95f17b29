"""A result as an engineer's summary."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from kb_engine.results.model import Question, Result, SiteResult
from kb_engine.results.record import Figure
from kb_engine.results.size_effect import SIZE_FACTOR
from kb_engine.results.wording import (
    EVIDENCE,
    HOW_TO_ACCEPT,
    VERDICTS,
    check_text,
    detail_text,
    headline,
    is_held_back,
    life_text,
    unused_lines,
    utilisation_text,
    weak_rule_text,
)
from kb_engine.text import plain_symbol, ratio, show, spaced, with_unit

from .output import say, table, text

if TYPE_CHECKING:
    from rich.text import Text

LISTED_CANDIDATES = 12
_NO_CLAUSE = ("computed", "fatigue-kb definition", "fatigue-kb default")
STYLES = {"pass": "bold green", "resolved": "bold green", "fail": "bold red"}
Lines = Iterator[tuple[str, "Text"]]


def short(result: Result, words: str) -> str:
    """Without the name of the code, which the heading gives once."""
    return words.replace(f"{result.packs[0].document}, ", "") if result.packs else words


def cited(result: Result, words: str, ref: str | None, style: str = "") -> "Text":
    return text(
        (words, style),
        (f"  [{short(result, ref)}]" if ref and ref not in _NO_CLAUSE else "", "dim"),
    )


def print_result(result: Result, body: Sequence[tuple[str, "Text"]] = ()) -> None:
    say(
        (VERDICTS[result.outcome].upper(), STYLES.get(result.outcome, "bold yellow")),
        f"  {figure}" if (figure := headline(result)) else "",
        f"  {result.title}" if result.title else "",
    )
    say(
        (
            " + ".join(f"{pack.document} (rules {pack.version})" for pack in result.packs if pack.id != "vocabulary"),
            "dim",
        )
    )
    say()
    print_lines([*body, *_open_points(result), *_sites(result), *_checks(result), *_remarks(result)])


def print_lines(lines: Sequence[tuple[str, "Text"]]) -> None:
    """A label is printed once for the lines that share it."""
    table(
        None,
        [
            (label if index == 0 or lines[index - 1][0] != label else "", words)
            for index, (label, words) in enumerate(lines)
        ],
    )


def _detail(site: SiteResult) -> str:
    return f"detail {detail_text(site)}" if site.detail else "category as stated"


def _factor(factor: Figure) -> str:
    if factor.quantity == "stress_transfer":
        return f"{show(factor.value)} × the stress given acts at the site"
    return f"{plain_symbol(factor.symbol) if factor.symbol else factor.title} = {show(factor.value)}"


def _load_factors(result: Result, site: SiteResult) -> Lines:
    """Those of one clause share a line."""
    for ref, factors in groupby(site.load_factors, key=lambda factor: factor.ref):
        yield (
            "Load model",
            cited(result, ", ".join(map(_factor, factors)), ref),
        )


def _category(site: SiteResult) -> str:
    return f"{site.category}{' in shear' * (site.stress == 'shear')}"


def _sites(result: Result) -> Lines:
    lead = result.governing
    if lead:
        governs = " (governs)" if len(result.sites) > 1 and result.outcome in STYLES else ""
        yield "Site", text(f"{spaced(lead.site)}{governs}, {_detail(lead)}")
        titles = {item.detail: item.title for item in result.candidates if item.site == lead.site}
        for detail, title in titles.items() if lead.equal_details else ():
            yield "Site", text((detail, "bold"), f" {title}")
        row = f", row {lead.row}: {lead.row_condition}" if lead.row_condition else ""
        yield (
            "Category",
            cited(result, _category(lead) + row, lead.ref, "bold"),
        )
        factors = lead.factors
        if lead.size_effect and lead.largest_range is None:
            yield "Size effect", cited(result, lead.size_effect.text, lead.size_effect.ref)
            factors = tuple(factor for factor in factors if factor.quantity != SIZE_FACTOR)
        for factor in factors:
            yield (
                "Factors",
                cited(result, _factor(factor), factor.ref),
            )
        design = f", {with_unit(lead.design_strength, 'MPa')} after factors" if lead.design_strength else ""
        step = lead.steps.get("design_strength")
        yield (
            "Strength",
            cited(
                result, f"{with_unit(lead.strength, 'MPa')} at 2 million cycles{design}", step and result.step(step).ref
            ),
        )
        yield from _load_factors(result, lead)
        if lead.largest_range is not None:
            span, cycles = with_unit(lead.largest_range, "MPa"), show(lead.total_cycles)
            forms = {"equivalent": f"{span}, equivalent at {cycles} cycles", "constant": f"{span} for {cycles} cycles"}
            counted = "" if lead.total_cycles is None else f", in {cycles} cycles"
            yield "Stress", text(forms.get(lead.loading_form or "", f"up to {span}{counted}"))
        if lead.damage is not None:
            yield "Damage", cited(result, ratio(lead.damage), result.step(lead.steps["damage"]).ref)
        first = result.shortest_lived or lead
        if life := life_text(first):
            yield "Life", text(life if first == lead else f"{life}, at the site '{first.site}'")
    for site in result.sites:
        for figure in site.reported:
            yield "Also", cited(result, f"{figure.title}: {with_unit(figure.value, figure.unit)}", figure.ref)
        if site.category and site != lead:
            used = "" if site.utilisation is None else f", {utilisation_text(site)}"
            detail = f"detail {site.detail}, " if site.detail else ""
            words = f"{spaced(site.site)}: {detail}category {_category(site)}{used}"
            if site.size_effect and site.utilisation is None:
                words += f", {site.size_effect.text}"
            yield "Other sites", cited(result, words, site.ref)
    if not result.questions:
        for question in result.further_questions:
            yield "To refine", text((question.fact, "bold"), f": {question_text(question)}")
    if result.variables:
        yield "Variables", text(", ".join(f"{name} = {show(value, 5)}" for name, value in result.variables.items()))


def _checks(result: Result) -> Lines:
    for check in result.checks:
        # The worst of each kind, and all that fail.
        if check.verdict == "fail" or "." not in check.id:
            where = f" ({spaced(check.site)})" if check.site and len(result.sites) > 1 else ""
            style = "bold red" if check.verdict == "fail" else ""
            yield (
                "Checks",
                cited(result, f"{check.verdict}  {check.title}{where}: {check_text(check)}", check.ref, style),
            )


def question_text(question: Question) -> str:
    answers = " | ".join(
        str(option).lower() if isinstance(option, bool) else option for option in question.options or ()
    )
    return f"{question.question} ({answers or question.unit})" if answers or question.unit else question.question


def _open_points(result: Result) -> Lines:
    for reason in result.reasons:
        yield "Why", text(short(result, reason))
    for miss in result.nearest:
        yield "Nearest", text((miss.detail, "bold"), f" {miss.title}: {miss.missed}")
    for question in result.questions:
        yield "Questions", text((question.fact, "bold"), f": {question_text(question)}")
    if result.outcome in ("needs_facts", "ambiguous") and result.category_range:
        yield "Possible", text(f"category {' to '.join(dict.fromkeys(result.category_range))}")
        details: dict[tuple[str, str], list[str]] = {}
        for candidate in result.candidates:
            details.setdefault((candidate.detail, candidate.title), []).append(candidate.category or "computed")
        if len(details) > LISTED_CANDIDATES:
            yield "Possible", text(f"{len(details)} details; `fatigue-kb details` lists them")
        for (detail, title), categories in details.items() if len(details) <= LISTED_CANDIDATES else ():
            yield "Possible", text((detail, "bold"), f" {title}: {', '.join(dict.fromkeys(categories))}")
    if result.questions:
        yield "Next", text("Add the answers to the case, or give them with --set NAME=VALUE.")
    if is_held_back(result):
        yield "Next", text(HOW_TO_ACCEPT)


def _remark(remark: str, style: str) -> "Text":
    words, *clause = re.split(r"( \[[^\[\]]*\]$)", remark)
    return text((words, style), ("".join(clause), "dim"))


def _remarks(result: Result) -> Lines:
    decided = result.outcome in STYLES
    for label, words in unused_lines(result):
        yield label, text((short(result, words), "dim" if label == "No effect" else "yellow"))
    for label, remarks in (
        ("Warnings", result.warnings),
        ("Requires", result.requirements),
        ("Assumes", result.assumptions),
    ):
        if remarks and (decided or label != "Requires"):
            style = "yellow" if label == "Warnings" else ""
            yield from ((label, _remark(short(result, remark), style)) for remark in remarks)
    if decided:
        yield "Evidence", text((result.evidence, "bold"), f": {EVIDENCE[result.evidence]}")
        yield from (("Unverified", _remark(short(result, weak_rule_text(rule)), "")) for rule in result.weak_rules)
