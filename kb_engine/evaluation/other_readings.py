"""Where a case says one thing in two ways, the way that is followed must not hide a failure under the other."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from kb_engine.case.binding import Case
from kb_engine.errors import InputError
from kb_engine.evaluation.accounting import overlay_for
from kb_engine.evaluation.findings import Findings, SiteCheck
from kb_engine.evaluation.unit_slips import lost_units
from kb_engine.inference import Scope, Unused
from kb_engine.inference.node import doubts_of, in_order
from kb_engine.loading import Loads
from kb_engine.loading.periods import Periods
from kb_engine.numeric import Numeric, ValueOrList
from kb_engine.packs.model import Bounds, Stress, Trial
from kb_engine.resolution.feeds import follows_from_main, stress_dimensions
from kb_engine.stops import Missing, NotCovered, agreed
from kb_engine.text import spaced

Stresses = dict[str, str]
"""The key that gives each of a case's stresses."""
_LEAST_RANGE = 1e-3
ENDS = "The cycles whose extremes are given fail on their own. Give a plain spectrum with the extremes of them all."


@dataclass(frozen=True)
class Reading:
    case: Case
    loads: Loads
    if_it_fails: Unused


def other_readings(found: Findings, loads: Loads, stresses: Stresses) -> Iterator[Reading]:
    case = found.case
    yield from _as_described(found, case, loads)
    yield from _from_the_main_stress(found, loads, stresses)
    yield from _from_the_first_site(found, loads, stresses)
    yield from _from_now(case, loads)
    yield from _with_overlays(case, loads)
    for name, load in loads.by_name.items():
        for other, reason in load.other_orders() if isinstance(load, Periods) else ():
            yield Reading(case, Loads({**loads.by_name, name: other}), Unused(stresses[name], reason))
        if part := load.with_known_ends():
            yield Reading(case, Loads({**loads.by_name, name: part}), Unused(stresses[name], ENDS))
    if in_plate := _with_the_plates_shear(found, loads, stresses):
        yield in_plate
        yield from _with_unread_facts(found, in_plate.loads)
    slips = (Reading(slip.case, loads.scaled(slip.stresses), slip.if_it_fails) for slip in lost_units(case))
    for reading in (*_with_unread_facts(found, loads), *slips):
        yield reading
        if reading.case is not case:
            # Another size tells on the description, and not on a category that is stated.
            yield from (
                replace(it, if_it_fails=reading.if_it_fails) for it in _as_described(found, reading.case, loads)
            )
    for name, load in loads.by_name.items():
        for doubt in doubts_of(load.node, has_heaviest=load.has_heaviest):
            raised = Loads({**loads.by_name, name: load.scaled(doubt.factor, doubt.cycles)})
            yield Reading(case, raised, Unused(doubt.key, doubt.reason))


def _as_described(found: Findings, case: Case, loads: Loads) -> Iterator[Reading]:
    """A stated category lacks the factors, curve and checks that the code ties to the joint's own detail."""
    stated = case.stated or {}
    if "direct" in stated and "type" in case.facts and case.book.entries:
        others: dict[Stress, str] = {stress: category for stress, category in stated.items() if stress != "direct"}
        reason = "As described, the joint fails. Leave the category out to see why."
        yield Reading(replace(case, stated=others or None), loads, Unused("joint.type", reason))
    if "shear" in stated and (case.detail or "type" in case.facts) and case.book.entries:
        described = replace(case.with_values(_described_by_its_detail(found)), stated=None, detail=None)
        reason = "As described, the joint has a lower one, and fails. Give its type and no category to see why."
        yield Reading(described, loads, Unused("joint.shear_category", reason))


def _described_by_its_detail(found: Findings) -> dict[str, ValueOrList]:
    """The first joint that a named detail describes, as far as the case leaves that open."""
    detail = found.case.detail
    ways = found.resolution.root.as_given().test(detail.applies_when).open if detail else []
    tests = {name: test for name, test in next(iter(ways), {}).items() if name in found.case.book.facts}
    return {
        name: test[0] if isinstance(test, list) else test
        for name, test in tests.items()
        if not isinstance(test, Bounds)
    }


def _with_overlays(case: Case, loads: Loads) -> Iterator[Reading]:
    """A choice that only an annex reads may show that the annex was meant."""
    spec = case.source.spec
    for overlay, name in {overlay_for(case, name): name for name in reversed(spec.design)}.items():
        if overlay:
            with suppress(InputError):
                book = case.catalog.book(case.book.pack.key, [*spec.overlays, overlay])
                reason = f"The overlay {overlay} reads it, and the joint fails under that. Add it, or leave this out."
                yield Reading(replace(case, book=book), loads, Unused(f"design.{name}", reason))


def _from_now(case: Case, loads: Loads) -> Iterator[Reading]:
    if spent := spent_life(case, loads.leading.once if isinstance(loads.leading, Periods) else 0.0):
        years, blocking = spent
        longer = {name: it if it.years is None else it.lasting(it.years + years) for name, it in loads.by_name.items()}
        yield Reading(case, Loads(longer), blocking)


def spent_life(case: Case, listed: Numeric = 0.0) -> tuple[Numeric, Unused] | None:
    """The years in service, where the design life is likely meant as the years still to come.

    That is where they use it up, or where the two add up to the years of the periods that are `listed`.
    """
    life, spent = case.facts.get("design_life_years"), case.facts.get("years_in_service")
    if not (life and spent and agreed((spent.number >= life.number) | np.isclose(spent.number + life.number, listed))):
        return None
    reason = "It counts from new. Counted from now, the joint fails. Add the years in service to it."
    return spent.number, Unused(life.keys[0], reason)


def _with_unread_facts(found: Findings, loads: Loads) -> Iterator[Reading]:
    """Where a rule clears a fact only if the joint also passes with a stress or a size raised for it."""
    case = found.case
    keys = {name: found.key_of(name) for name in case.facts}
    for name, key in ({"type": "joint.detail"} | keys if case.detail else keys).items():
        for row in (row for rule in case.catalog.unused_rules(case.book, name) for row in rule.rows):
            if trial := row.unless_it_fails_with:
                with suppress(Missing, NotCovered):
                    if (scope := found.main_scope.as_given()).test(row.when).true:
                        yield from _raised(case, loads, trial, scope, Unused(key, trial.blocks))


def _raised(case: Case, loads: Loads, trial: Trial, scope: Scope, blocking: Unused) -> Iterator[Reading]:
    if trial.raises is None:
        yield Reading(case.with_values(trial.takes or {}), loads, blocking)
    elif load := loads.by_name.get(trial.raises):
        largest = np.maximum(load.extremes.largest_range, _LEAST_RANGE)
        scope = scope.within(scope.site, {"largest_range": scope.provided("largest_range", largest)})
        raised = load.scaled(np.maximum(1.0, scope.compute_number(trial.to)[0] / largest))
        yield Reading(case, Loads({**loads.by_name, trial.raises: raised}), blocking)
    elif trial.raises in case.book.facts:
        given = case.facts[trial.raises].number if trial.raises in case.facts else 0.0
        if np.any((value := scope.compute_number(trial.to)[0]) > given):
            yield Reading(case.with_values({trial.raises: np.maximum(value, given)}), loads, blocking)


def _from_the_main_stress(found: Findings, loads: Loads, stresses: Stresses) -> Iterator[Reading]:
    """For each site that has a stress of its own, or another site's."""
    for item in found.sites:
        site, own = item.site, next(iter(item.stresses), "direct")
        others = {name: load for name, load in loads.by_name.items() if name != own}
        is_its_own = own == site.name or (own not in ("direct", "shear") and own in (site.stress_from or ()))
        if is_its_own and (main := follows_from_main(site, others)):
            key = next(iter(_unread_dimensions(found, item)), stresses[main])
            more = f"the site '{spaced(site.name)}' a higher stress than {stresses[own]} states"
            yield Reading(found.case, Loads(others), Unused(key, f"It gives {more}, and the joint then fails."))


def _from_the_first_site(found: Findings, loads: Loads, stresses: Stresses) -> Iterator[Reading]:
    """A stress given for the plate at the weld may be the one that passes through its throat."""
    first, others = next(iter(found.sites), None), found.sites[1:]
    if first and first.stresses[:1] == [first.site.name] and first.site.stress == "direct":
        own = loads.by_name[first.site.name]
        for item in [item for item in others if item.site.stress_from and item.stresses[:1] == ["direct"]][:1]:
            reason = (
                f"If the site '{spaced(item.site.name)}' takes its stress from this one, it fails. Give it its own."
            )
            yield Reading(
                found.case, Loads({**loads.by_name, "direct": own}), Unused(stresses[first.site.name], reason)
            )


def _with_the_plates_shear(found: Findings, loads: Loads, stresses: Stresses) -> Reading | None:
    """Likewise a shear that is given for the plate at the weld alone."""
    own = f"{found.sites[0].site.name}_shear" if found.sites and found.sites[0].site.in_plate else ""
    if own not in loads.by_name or "shear" in loads.by_name:
        return None
    moved = {"shear" if name == own else name: load for name, load in loads.by_name.items()}
    reason = "If this shear passes through the weld, the joint fails. Give it under loading.shear."
    return Reading(found.case, Loads(moved), Unused(stresses[own], reason))


def _unread_dimensions(found: Findings, item: SiteCheck) -> list[str]:
    roots = [node for each in found.sites for node in (*each.site.nodes, each.utilisation) if node]
    read = {key for node in in_order(roots, deciding=True) for key in node.keys}
    # A formula names the plate's dimensions first, and last those of the part that it leads into.
    return [key for name in reversed(stress_dimensions(item.site)) if (key := found.key_of(name)) not in read]
