"""Where a case says one thing in two ways, the way that is followed must not hide a failure under the other."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from kb_engine.case.binding import Case
from kb_engine.evaluation.findings import Findings, SiteCheck
from kb_engine.evaluation.unit_slips import lost_units
from kb_engine.inference import Scope, Unused
from kb_engine.inference.node import doubts_of, in_order
from kb_engine.loading import Loads
from kb_engine.numeric import Numeric
from kb_engine.packs.model import Stress, Trial
from kb_engine.resolution.feeds import follows_from_main, stress_dimensions
from kb_engine.stops import Missing, NotCovered, agreed
from kb_engine.text import spaced

Stresses = dict[str, str]
"""The key that gives each of a case's stresses."""


@dataclass(frozen=True)
class Reading:
    case: Case
    loads: Loads
    if_it_fails: Unused


def other_readings(found: Findings, loads: Loads, stresses: Stresses) -> Iterator[Reading]:
    yield from _as_described(found.case, loads)
    yield from _from_the_main_stress(found, loads, stresses)
    yield from _with_unread_facts(found, loads)
    yield from _from_now(found.case, loads)
    yield from _in_other_units(found.case, loads)
    for name, load in loads.by_name.items():
        for doubt in doubts_of(load.node, has_heaviest=load.has_heaviest):
            raised = Loads({**loads.by_name, name: load.scaled(doubt.factor)})
            yield Reading(found.case, raised, Unused(doubt.key, doubt.reason))


def _as_described(case: Case, loads: Loads) -> Iterator[Reading]:
    """A stated category lacks the factors, curve and checks that the code ties to the joint's own detail."""
    if case.stated and "direct" in case.stated and "type" in case.facts and case.book.entries:
        others: dict[Stress, str] = {stress: category for stress, category in case.stated.items() if stress != "direct"}
        reason = "As described, the joint fails. Leave the category out to see why."
        yield Reading(replace(case, stated=others or None), loads, Unused("joint.type", reason))


def _from_now(case: Case, loads: Loads) -> Iterator[Reading]:
    """A design life that the years in service have used up was likely meant as the years still to come."""
    life, spent = case.facts.get("design_life_years"), case.facts.get("years_in_service")
    if life and spent and agreed(spent.number >= life.number):
        longer = {
            name: it if it.years is None else it.lasting(it.years + spent.number) for name, it in loads.by_name.items()
        }
        reason = (
            "It counts from new, and has run out. Counted from now, the joint fails. Add the years in service to it."
        )
        yield Reading(case, Loads(longer), Unused(life.keys[0], reason))


def _with_unread_facts(found: Findings, loads: Loads) -> Iterator[Reading]:
    """Where a rule clears a fact only if the joint also passes with a stress or a size raised for it."""
    case = found.case
    for name in case.facts:
        for row in (row for rule in case.catalog.unused_rules(case.book, name) for row in rule.rows):
            if trial := row.unless_it_fails_with:
                with suppress(Missing, NotCovered):
                    if (scope := found.main_scope.as_given()).test(row.when).true:
                        yield from _raised(found, loads, trial, scope, Unused(found.key_of(name), trial.blocks))


def _raised(found: Findings, loads: Loads, trial: Trial, scope: Scope, blocking: Unused) -> Iterator[Reading]:
    if load := loads.by_name.get(trial.raises):
        scope = scope.within(
            scope.site, {"largest_range": lambda: scope.provided("largest_range", load.extremes.largest_range)}
        )
        raised = load.scaled(scope.compute_number(trial.times)[0])
        yield Reading(found.case, Loads({**loads.by_name, trial.raises: raised}), blocking)
    elif trial.raises in found.case.facts:
        yield Reading(_times(found.case, {trial.raises: scope.compute_number(trial.times)[0]}), loads, blocking)


def _in_other_units(case: Case, loads: Loads) -> Iterator[Reading]:
    for slip in lost_units(case):
        reason = f"If that is in {slip.unit}, the joint fails. Write its unit."
        yield Reading(_times(case, slip.facts), loads.scaled(slip.stresses), Unused(slip.key, reason))


def _times(case: Case, factors: Mapping[str, Numeric]) -> Case:
    raised = {name: replace(case.facts[name], value=case.facts[name].number * it) for name, it in factors.items()}
    return replace(case, facts={**case.facts, **raised})


def _from_the_main_stress(found: Findings, loads: Loads, stresses: Stresses) -> Iterator[Reading]:
    """For each site that has a stress of its own."""
    for item in found.sites:
        site = item.site
        others = {name: load for name, load in loads.by_name.items() if name != site.name}
        if item.stresses[:1] == [site.name] and (main := follows_from_main(site, others)):
            key = next(iter(_unread_dimensions(found, item)), stresses[main])
            more = f"the site '{spaced(site.name)}' a higher stress than {stresses[site.name]} states"
            yield Reading(found.case, Loads(others), Unused(key, f"It gives {more}, and the joint then fails."))


def _unread_dimensions(found: Findings, item: SiteCheck) -> list[str]:
    roots = [node for each in found.sites for node in (*each.site.nodes, each.utilisation) if node]
    read = {key for node in in_order(roots, deciding=True) for key in node.keys}
    # A formula names the plate's dimensions first, and last those of the part that it leads into.
    return [key for name in reversed(stress_dimensions(item.site)) if (key := found.key_of(name)) not in read]
