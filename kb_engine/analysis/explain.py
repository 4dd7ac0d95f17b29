"""Reads a result's trace as a tree, and says why a detail was not used."""

from kb_engine.analysis.changes import Change
from kb_engine.case.binding import bind
from kb_engine.case.source import CaseSource
from kb_engine.errors import InputError, quote, suggest
from kb_engine.inference import Scope
from kb_engine.packs.conditions import alternatives, passes
from kb_engine.packs.model import Level, Test
from kb_engine.packs.settings import Settings
from kb_engine.packs.words import value_in_words
from kb_engine.resolution.joint import resolve_joint
from kb_engine.resolution.matching import Tested
from kb_engine.results.model import Driver, Result, Step, WeakRule
from kb_engine.results.record import Record
from kb_engine.results.structure import JointResult
from kb_engine.results.wording import headline
from kb_engine.text import plain_symbol


class Branch(Record):
    step: Step
    uses: tuple["Branch", ...] = ()
    repeated: bool = False
    """Told in full further up."""


class Explanation(Record):
    quantity: str
    document: str
    outcome: str
    tree: tuple[Branch, ...]
    trace: tuple[Step, ...]
    """The same steps, flat and in the order of the computation."""
    verdict: str = ""
    """The figure or sentence that goes with the outcome."""
    reasons: tuple[str, ...] = ()
    drivers: tuple[Driver, ...] = ()
    changes: tuple[Change, ...] = ()
    """The nearest changes of input that alter the category or the verdict."""
    evidence: Level | None = None
    weak_rules: tuple[WeakRule, ...] = ()
    joint: str | None = None
    """Its id, if it is one joint of a structure."""


def explain(result: Result, quantity: str | None = None, changes: tuple[Change, ...] = ()) -> Explanation:
    """Without a quantity: each site from its category to its life, and then the checks."""
    steps = {step.id: step for step in result.trace}
    seen: set[str] = set()

    def branch(name: str) -> Branch:
        step = steps[name]
        if name in seen:
            return Branch(step=step, repeated=bool(step.uses))
        seen.add(name)
        return Branch(step=step, uses=tuple(branch(used) for used in step.uses))

    tree = tuple(branch(name) for name in (_find(result, quantity) if quantity else _roots(result)) if name not in seen)
    trace = tuple(step for step in result.trace if step.id in seen)
    return Explanation(
        quantity=quantity or "outcome",
        document=result.packs[0].document,
        outcome=result.outcome,
        tree=tree,
        trace=trace,
        verdict=result.crack.verdict if result.crack else headline(result),
        reasons=(*result.reasons, *(f"{item.fact}: {item.question}" for item in result.questions)),
        drivers=result.drivers,
        changes=changes,
        evidence=result.evidence,
        weak_rules=result.weak_rules,
        joint=result.id if isinstance(result, JointResult) else None,
    )


def _roots(result: Result) -> list[str]:
    used = {name for step in result.trace for name in step.uses}
    checks = [check.step for check in result.checks]
    loose = [step.id for step in result.trace if step.id not in used and step.id not in checks]
    figures = ("category", "design_strength", "damage", "utilisation", "life_years")
    return [site.steps[name] for site in result.sites for name in figures if name in site.steps] + checks + loose


def _find(result: Result, quantity: str) -> list[str]:
    wanted = quantity.casefold()
    by_site = [site.steps[wanted] for site in result.sites if wanted in site.steps]
    for found in (
        [step.id for step in result.trace if step.id.casefold() == wanted],
        by_site,
        [step.id for step in result.trace if step.quantity.casefold() == wanted],
        [step.id for step in result.trace if wanted == plain_symbol(step.symbol or "").casefold()],
        [step.id for step in result.trace if wanted == step.kind],
    ):
        if found:
            return found
    hint = suggest(quantity, (step.quantity for step in result.trace))
    waiting = f" It waits for: {', '.join(item.fact for item in result.questions)}." if result.questions else ""
    raise InputError(f"this result has no quantity {quote(quantity)}.{hint}{waiting}", key="quantity")


class ConditionHeld(Record):
    condition: str
    given: str | None
    holds: bool | None
    """Null while the fact is unknown."""


class WhyNot(Record):
    detail: str
    title: str
    ref: str
    status: str
    """applies, possible, ruled_out or outranked."""
    reason: str
    conditions: tuple[ConditionHeld, ...]


def _held(scope: Scope, fact: str, test: Test) -> ConditionHeld:
    condition = scope.book.words.test(fact, test)
    if (node := scope.known(fact)) is None:
        return ConditionHeld(condition=condition, given=None, holds=None)
    given = value_in_words(node.value, node.unit, 6) + (" (assumed)" if node.kind == "assumed" else "")
    return ConditionHeld(
        condition=condition, given=given, holds=passes(test, node.value, snap=node.formula is not None)
    )


def why_not(source: CaseSource, name: str, settings: Settings) -> WhyNot:
    with source.locating():
        case = bind(source, settings.catalog)
    book = case.book
    try:
        detail = book.detail(name)
    except InputError as error:
        raise InputError(error.cause, key="why-not") from None
    resolution = resolve_joint(case)
    scope, entry = resolution.root, next(entry for entry in book.entries if entry.detail is detail)

    def held(alternative: dict[str, Test]) -> list[ConditionHeld]:
        return [_held(scope, fact, test) for fact, test in alternative.items()]

    groups = [alternatives(detail.applies_when), alternatives(detail.valid_when)]
    groups.append([option for row in entry.rows if not row.not_covered for option in alternatives(row.when)])
    # Of each set of alternatives, show the one that comes nearest.
    conditions = [
        condition
        for group in groups
        for condition in min(
            (held(dict(option)) for option in reversed(group)),
            key=lambda rows: sum(row.holds is False for row in rows),
            default=[],
        )
    ]
    site = next((site for site in resolution.sites if any(match.entry is entry for match in site.matches)), None)
    if site and site.status == "resolved":
        status, reason = "applies", f"It applies, at the site '{site.name}'."
    elif site:
        status, reason = (
            "possible",
            site.problem or f"It is still possible; that depends on: {', '.join(site.missing)}.",
        )
    elif missed := Tested.under(scope, entry).why_not():
        status, reason = "ruled_out", f"It {missed}."
    else:
        rivals = (
            match.entry.detail.id
            for other in resolution.sites
            for match in other.matches
            if other.name == entry.part.site
        )
        chosen = "The case names its detail or category." if case.detail or case.stated else None
        status, reason = "outranked", chosen or f"A more specific detail stands: {', '.join(dict.fromkeys(rivals))}."
    return WhyNot(
        detail=detail.id,
        title=detail.title,
        ref=book.cite(detail),
        status=status,
        reason=reason,
        conditions=tuple(conditions),
    )
