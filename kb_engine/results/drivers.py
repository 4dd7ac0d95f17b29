"""The few clauses that decided a result, each with its effect in figures. All come from the steps already worked."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from kb_engine.evaluation.checks import Checked
from kb_engine.evaluation.findings import Findings
from kb_engine.formula import FormulaError, evaluate, parse
from kb_engine.inference.node import Node, in_order
from kb_engine.inference.written import as_taken, name_of, written
from kb_engine.numeric import ValueOrList
from kb_engine.packs.model import Check, Detail, DetailRow, Table, ValueRule
from kb_engine.resolution.site import category_text
from kb_engine.results.load_factors import model_factors
from kb_engine.results.model import Driver, SiteResult
from kb_engine.results.sites import SiteFigures
from kb_engine.results.trace import condition_held
from kb_engine.stops import Missing, NotCovered
from kb_engine.text import ratio, show, spaced, with_unit

MOST_DRIVERS = 5
DECISIVE = math.inf
"""The weight of what the verdict or the strength itself comes from."""


class Effect(NamedTuple):
    weight: float
    """The logarithm of the factor by which it moves the stress or the strength, without sign."""
    node: Node
    text: str


def most_telling(effects: Iterable[Effect]) -> tuple[Driver, ...]:
    ranked = sorted(effects, key=lambda effect: -effect.weight)
    # Each step is told once, by its largest effect.
    firsts = [effect for effect in ranked if next(it for it in ranked if it.node is effect.node) is effect]
    drivers = (Driver(ref=effect.node.citation or "the case", text=effect.text) for effect in firsts)
    return tuple(dict.fromkeys(drivers))[:MOST_DRIVERS]


def drivers_of(findings: Findings, lead: tuple[SiteFigures, SiteResult] | None) -> tuple[Driver, ...]:
    """`lead` is the governing site."""
    broken = (node for node in findings.nodes if node.kind == "limit" and node.value is False)
    effects = [Effect(DECISIVE, node, f"Out of scope: the rule {node.words}") for node in broken]
    effects += _deciding_check(findings, lead[1] if lead else None)
    if lead:
        figures = lead[0]
        effects += [*_category(figures), *_strength(figures), *_stress(figures), *_curve(*lead)]
        effects += _caps(in_order(figures.named.values()))
    return most_telling(effects)


def weight_of(factor: float) -> float:
    return abs(math.log(factor)) if factor > 0 else DECISIVE


def change_words(factor: float, what: str) -> str:
    if factor >= 2:
        return f"multiplies {what} by {show(factor, 3)}"
    return f"{'raises' if factor > 1 else 'lowers'} {what} by {show(abs(factor - 1) * 100, 2)}%"


def _deciding_check(findings: Findings, site: SiteResult | None) -> Iterator[Effect]:
    """A check that is worse than the governing site's own figures, such as one of two stresses together."""

    def share(check: Checked) -> float:
        return check.node.scalar / (abs(float(check.limit)) or 1)

    own = (site.utilisation or site.fatigue_limit_ratio or 0) if site else 0
    repeats = ("damage", "utilisation", "stress_ratio")
    others = [check for check in findings.checks if check.node.formula not in repeats and check.node.formula]
    worst = max(others, key=share, default=None)
    if worst is None or not isinstance(worst.node.rule, Check):
        return
    if share(worst) > own * (1 + 1e-9) and (own or worst.fails):
        node = worst.node
        terms = "".join(f"{used.words} = " for used in node.inputs.values() if used.quantity == "total")
        figures = f"{terms}{ratio(node.scalar, float(worst.limit))}, against {with_unit(worst.limit, node.unit)}"
        yield Effect(DECISIVE, node, f"{node.title}: {figures}")


def _category(figures: SiteFigures) -> Iterator[Effect]:
    scope, final = figures.item.site.scope, figures.named.get("category")
    read = scope.known("table_category") if scope else None
    if read is None or final is None:
        return
    category = category_text(read.value)
    if isinstance(read.rule, Detail) and read.row and read.book:
        held = condition_held(read, read.row, read.book, brief=True)
        where = f"Detail {read.rule.id} ({spaced(figures.item.site.name)})"
        text = f"{where} — {held} gives category {category}" if held else f"{where} is category {category}"
        yield Effect(DECISIVE, read, text + "".join(f"; {words}" for words in _neighbours(figures, read)))
    if figures.category != category:
        rules = (node for node in in_order([final]) if isinstance(node.rule, ValueRule) and node.weighs)
        moving = (node for node in rules if not isinstance(node.value, list | bool) and read in in_order([node]))
        mover = next((node for node in moving if category_text(node.value) != category), final)
        yield Effect(DECISIVE, mover, f"Category {category} becomes {figures.category}{_because(mover)}")
    strength, design = figures.named.get("strength"), figures.named.get("design_strength")
    for node in in_order([design]) if strength and design else ():
        assert strength is not None
        is_other = isinstance(node.rule, Table) and node.unit == strength.unit and strength in node.inputs.values()
        if is_other and node.value != strength.value:
            factor = node.scalar / strength.scalar
            text = f"{node.title}: {show(strength.value)} becomes {with_unit(node.value, node.unit)}{_because(node)}"
            yield Effect(weight_of(factor), node, text)


def _neighbours(figures: SiteFigures, read: Node) -> Iterator[str]:
    """The rows on either side that give another category, and that one fact alone rules out."""
    match, base = figures.item.site.matches[0], figures.item.site.base
    if base is None or match.number is None:
        return
    rows = match.entry.rows
    sides: tuple[Sequence[DetailRow], ...] = (rows[: match.number - 1][::-1], rows[match.number :])
    for side in sides:
        for row in side:
            if row.category in (None, read.value):
                continue
            with suppress(NotCovered):
                verdict = base.test(row.when)
                if verdict.false and len(misses := verdict.nearest_miss) == 1:
                    yield f"{base.book.words.test(misses[0].name, misses[0].test, brief=True)} gives {row.category}"
                    break


def _because(node: Node) -> str:
    """The engineer's own choices and dimensions that picked its row."""
    if node.row is None or node.book is None:
        return ""
    held = condition_held(node, node.row, node.book, brief=True, only_facts=True)
    return f" ({held})" if held else ""


def _with_one(node: Node, factor: Node) -> ValueOrList | None:
    """The value that `node` would have were the factor 1."""
    if node is factor:
        return 1.0
    inputs = {name: _with_one(used, factor) for name, used in node.inputs.items()}
    value: ValueOrList | None = node.value
    if node.formula is None or all(inputs[name] is used.value for name, used in node.inputs.items()):
        return value

    def lookup(name: str) -> ValueOrList | None:
        if name not in inputs:
            raise Missing([name])
        return inputs[name]

    return evaluate(parse(node.formula), lookup)


def factor_effects(target: Node, factors: Iterable[Node], what: str) -> Iterator[Effect]:
    """What each factor does to `target`, found by working its formulas again without it."""
    for factor in factors:
        if not isinstance(factor.value, float) or factor.value == 1:
            continue
        with suppress(Missing, NotCovered, FormulaError):
            without = _with_one(target, factor)
            if isinstance(without, float) and without and not math.isclose(without, target.scalar, rel_tol=1e-3):
                change = target.scalar / without
                text = f"{name_of(factor)} = {show(factor.value)}{_because(factor)} {change_words(change, what)}"
                yield Effect(weight_of(change), factor, text)


def _strength(figures: SiteFigures) -> Iterator[Effect]:
    if design := figures.named.get("design_strength"):
        yield from factor_effects(design, figures.factors, "the strength")


def _stress(figures: SiteFigures) -> Iterator[Effect]:
    fatigue = figures.item.fatigue
    if fatigue is None or "utilisation" not in figures.named:
        return
    load_factor, largest, effective = fatigue.scope.nodes("load_factor", "largest_range", "effective_range")
    yield from factor_effects(load_factor, figures.factors, "the stress")
    for factor in model_factors(fatigue.given.node):
        if factor.value != 1:
            text = f"{name_of(factor)} = {show(factor.value)}{_because(factor)}"
            yield Effect(
                weight_of(factor.scalar), factor, f"{text} {change_words(factor.scalar, 'the range under the load')}"
            )
    if (transfer := fatigue.transfer) and transfer.value != 1:
        formulas = (node for node in in_order([transfer]) if node.formula and as_taken(node).kind == "operator")
        working = [" = ".join(written(node)) for node in formulas if node.value == transfer.value][-1:]
        times = " = ".join([*working, show(transfer.value)])
        text = f"The stress at the site is {times} times the stress given"
        yield Effect(weight_of(transfer.scalar), transfer, text)
    if (together := figures.item.combination) and together.formula:
        text = f"{together.title}: {written(together)[0]} is up to {with_unit(largest.value, largest.unit)}"
        yield Effect(DECISIVE, together, text)
    whole = largest.scalar * load_factor.scalar
    if effective.weighs and isinstance(effective.rule, ValueRule) and whole and not fatigue.uses_print:
        counted = float(fatigue.miner.summed[0].largest)
        if not math.isclose(counted, whole, rel_tol=1e-3):
            text = f"{effective.title}: at most {show(counted)} MPa of {show(whole)} MPa{_because(effective)}"
            yield Effect(weight_of(counted / whole), effective, text)


def _caps(nodes: Iterable[Node]) -> Iterator[Effect]:
    """Rules whose formula gave way to its upper or lower bound."""
    for node in nodes:
        has_bound = node.formula and ("min(" in node.formula or "max(" in node.formula)
        if not has_bound or not isinstance(node.rule, ValueRule) or not isinstance(node.value, float):
            continue
        tree = as_taken(node)
        worked = [part for part in tree.parts if part.kind not in ("name", "value")]
        if tree.kind != "call" or tree.head not in ("min", "max") or len(worked) != 1:
            continue
        values = {name: used.value for name, used in node.inputs.items()}
        with suppress(KeyError, FormulaError):
            free = evaluate(worked[0], values.__getitem__)
            if isinstance(free, float) and free > 0 and node.scalar > 0 and not math.isclose(free, node.scalar):
                bound = "is capped at" if tree.head == "min" else "is held up to"
                text = f"{name_of(node)} {bound} {with_unit(node.value, node.unit)}"
                text += f"; {written(node, worked[0])[0]} would give {show(free)}"
                # Next to the factor itself, and ahead of it.
                weight = max(weight_of(free / node.scalar), 0 if node.unit else weight_of(node.scalar)) + 1e-9
                yield Effect(weight, node, text)


def _curve(figures: SiteFigures, site: SiteResult) -> Iterator[Effect]:
    fatigue, curve = figures.item.fatigue, site.curve
    if fatigue is None or curve is None or not site.blocks or figures.is_idle:
        return
    node = fatigue.curve[1]
    largest = max(block.design_range for block in site.blocks)
    if site.unlimited_life:
        for name, limit in (("cut-off", curve.cut_off), ("fatigue limit", curve.fatigue_limit)):
            if limit and largest < limit:
                text = f"The largest design range, {show(largest)} MPa, is under the {name} of {show(limit)} MPa"
                yield Effect(DECISIVE, node, f"{text}: no damage")
                break
        return
    if not site.damage or not site.total_cycles or fatigue.uses_print:
        return
    if len(site.blocks) == 1:
        block = site.blocks[0]
        text = f"The curve allows {show(block.endurance)} cycles of {show(block.design_range)} MPa"
        yield Effect(0, node, f"{text}; {show(block.cycles)} act")
        return
    worst = max(site.blocks, key=lambda block: block.damage)
    which = f"the band up to {show(worst.stress_range)} MPa" if site.binned else f"{show(worst.stress_range)} MPa"
    text = f"{_percent(worst.damage / sum(block.damage for block in site.blocks))} of the damage is from {which}"
    idle = sum(block.cycles for block in site.blocks if curve.cut_off and block.design_range < curve.cut_off)
    if idle:
        text += (
            f"; {_percent(idle / site.total_cycles)} of the cycles are under the cut-off of {show(curve.cut_off)} MPa"
        )
    yield Effect(0, node, text)


def _percent(share: float) -> str:
    return f"{show(100 * share, 3)}%"
