"""What each rule reads: its conditions and formulas, with the row that holds each."""

from collections.abc import Iterator

from kb_engine.formula import names_in
from kb_engine.packs.conditions import tests
from kb_engine.packs.model import Check, Condition, Curve, LoadModel, Rule, StandardSpectrum, UnusedRule


def conditions_of(rule: Rule) -> Iterator[tuple[Condition, int | None]]:
    for part in (rule, *getattr(rule, "also", ())):
        for name in ("applies_when", "valid_when", "report_when"):
            if condition := getattr(part, name, None):
                yield condition, None
        for number, row in enumerate(getattr(part, "rows", ()), 1):
            yield row.when, number if part is rule else None
    if fallback := getattr(rule, "if_unknown", None):
        yield fallback.when, None


def formulas_of(rule: Rule) -> Iterator[tuple[str, int | None]]:
    loose = [getattr(rule, "formula", None)]
    for part in (rule, *getattr(rule, "also", ())):
        loose += (getattr(part, "stress_from", None) or {}).values()
        for number, row in enumerate(getattr(part, "rows", ()), 1):
            if getattr(row, "formula", None) is not None:
                yield row.formula, number if part is rule else None
    match rule:
        case UnusedRule():
            loose += [row.unless_it_fails_with.to for row in rule.rows if row.unless_it_fails_with]
        case Curve():
            loose += [rule.fatigue_limit_cycles, rule.life_factor]
            loose += [value for segment in rule.segments for value in (segment.slope, segment.to_cycles)]
        case Check():
            loose += [rule.term, rule.value, rule.limit]
        case StandardSpectrum():
            loose += [rule.shape]
        case LoadModel():
            loose += [
                rule.crossings_per_year,
                rule.design_life_years,
                rule.stress_factor,
                *rule.equivalent_factor.values(),
            ]
            loose += [rule.vehicle_factor, *(vehicle.share for vehicle in rule.fleet)]
            loose += [vehicle.follower.weight_ratio for vehicle in rule.vehicles if vehicle.follower]
            loose += [*rule.least.values(), *rule.greatest.values()]
            if wheel := rule.under_wheel:
                loose += [wheel.when, wheel.direct_per_kN, wheel.shear_per_kN, wheel.further_per_kN]
            if rule.together:
                loose += [rule.together.when, rule.together.gap_m, *rule.together.sets.values()]
    yield from ((source, None) for source in loose if isinstance(source, str))


def names_read(rule: Rule) -> list[str]:
    report_when = getattr(rule, "report_when", None)
    names = [
        name for condition, _ in conditions_of(rule) if condition is not report_when for name, _ in tests(condition)
    ]
    for source, _ in formulas_of(rule):
        names += names_in(source)
    return list(dict.fromkeys(names))
