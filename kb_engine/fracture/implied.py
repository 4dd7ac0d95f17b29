"""The initial crack that a joint's S-N life implies."""

from collections.abc import Mapping
from contextlib import suppress

from kb_engine.case.binding import Case, bind
from kb_engine.curves import REFERENCE_CYCLES, curve_at
from kb_engine.errors import InputError, quote, suggest
from kb_engine.evaluation.accounting import ruled_out
from kb_engine.evaluation.assessment import assess, classify
from kb_engine.fracture.growth import size_for_life
from kb_engine.fracture.method import offered
from kb_engine.fracture.study import Study
from kb_engine.inference import Node, Scope, Unused
from kb_engine.inference.node import in_order
from kb_engine.resolution.feeds import stress_dimensions
from kb_engine.resolution.site import Site
from kb_engine.stops import Missing, NotCovered, gather_two
from kb_engine.text import show

THRESHOLD = ("threshold", "threshold_from")
_NO_RESIDUAL_STRESS = ("stress_relieved", "welded")


def implied_depth(study: Study) -> Node:
    """Raises `Missing` or `NotCovered`."""
    geometry, scope = study.geometry, study.geometry.scope
    scope.local["depth_implied"] = offered("depth_implied", True)
    names = ("growth_constant", "growth_exponent", "full_size")
    total, _ = gather_two(
        lambda: scope.within(None, _point_of_curve(study)).node("sn_constant"),
        lambda: gather_two(lambda: scope.nodes(*names), lambda: geometry.curve),
    )
    constant, exponent, full = scope.nodes(*names)
    if not geometry.reaches_through:
        raise NotCovered("The S-N life is that of growth through the whole section, so the M-curve must reach a/t = 1.")
    size = size_for_life(geometry.curve, constant.scalar, exponent.scalar, total.scalar)
    if size is None:
        smallest = show(geometry.curve.low)
        raise NotCovered(f"The S-N life implies a crack under {smallest} mm, which the geometry factor does not cover.")
    factor = geometry.at(size, "implied").node("magnification")
    words = f"solves ∫ da / (C·(M·√(πa))³) = {show(total.scalar)}, from this size to {show(full.scalar)} mm"
    uses = [total, constant, full, factor]
    node = Node(
        "depth", size, "computed", "Initial crack, from the S-N life", symbol="a_i", unit="mm", uses=uses, working=words
    )
    node.ref, node.site = total.citation, None
    return node


def credits_against_the_curve(study: Study) -> list[Unused]:
    """The crack is implied with no threshold and no credit for compression. With either it can outlast that curve."""
    case, scope = study.case, study.geometry.scope

    def is_known_as(name: str, value: bool) -> bool:
        return (flag := scope.known(name)) is not None and bool(flag.value) == value

    loads = study.service.loads if study.service else []
    credits = [*THRESHOLD] * is_known_as("threshold_counts", True)
    if is_known_as("as_welded", False) and any(load.stress_span[0] < 0 for load in loads):
        credits += _NO_RESIDUAL_STRESS
    if not (credits and is_known_as("depth_implied", True)):
        return []
    unfactored = scope.known("curve_unfactored")
    plain = {"crack": None} | ({"design.gamma_Mf": 1} if unfactored and unfactored.value else {})
    with suppress(InputError):
        if assess(bind(case.source.changed(plain, keeps_files=True), case.catalog)).fails:
            reason = "With it the crack outlasts the S-N curve that implies it, on which the joint fails. Leave it out."
            return [Unused(case.facts[name].keys[0], reason) for name in credits if name in case.facts]
    return []


def _point_of_curve(study: Study) -> dict[str, Node]:
    case = study.case
    coded = bind(case.source, case.catalog)
    found = classify(coded)
    sites = {item.site.name: item.site for item in found.sites if item.site.stress == "direct"}
    scope, warnings = _site_scope(coded, sites)
    if scope.known("gamma_Mf") is None:
        if coded.facts.keys() & Scope(scope.book, {}).facts_behind(["gamma_Mf"]):
            # The case makes part of the choice, so it wants a factor.
            scope.node("gamma_Mf")
        text = "The S-N curve carries no partial factor, as the case chooses none."
        unfactored = Node("gamma_Mf", 1.0, "assumed", "Partial factor", symbol="γ_Mf", assumptions=[text], working=text)
        scope = scope.within(scope.site, {"gamma_Mf": unfactored})
    strength = scope.node("design_strength")
    curve, node = curve_at(scope, strength)
    is_unfactored = scope.node("gamma_Mf").scalar <= 1 and bool(curve.life_factor >= 1)
    study.geometry.scope.local["curve_unfactored"] = offered("curve_unfactored", is_unfactored)
    of_the_stress = {found.key_of(name) for site in sites.values() for name in stress_dimensions(site)}
    study.against_the_category = ruled_out(coded, [strength, node], scope, of_the_stress)
    study.held_back += [item for item in found.resolution.unused if item.blocks]
    if not any(used.quantity == "failure_probability" for used in in_order([node])):
        ignored = "; failure_probability is not used" if "failure_probability" in case.facts else ""
        warnings.append(
            f"{scope.book.pack.document} has no probability of failure to choose; its own curve is taken{ignored}."
        )
    return {
        "slope": offered("slope", curve.slope, uses=[node]),
        "sn_range": offered("sn_range", float(curve.single_slope().strength), uses=[strength], warnings=warnings),
        "sn_cycles": offered("sn_cycles", REFERENCE_CYCLES * curve.life_factor, uses=[node]),
    }


def _site_scope(case: Case, sites: Mapping[str, Site]) -> tuple[Scope, list[str]]:
    chosen = case.source.spec.crack.site if case.source.spec.crack else None
    if chosen and chosen not in sites and "joint" not in sites:
        raise InputError(f"this joint has no site {quote(chosen)}.{suggest(chosen, sites)}", key="crack.site")
    if not sites:
        raise NotCovered("The joint has no site under direct stress, so no S-N curve implies a crack.")
    site = sites.get(chosen or "") or next(iter(sites.values()))
    if site.status == "needs_facts":
        raise Missing(site.missing)
    if site.status != "resolved" or site.scope is None:
        unsettled = f"No one detail of {case.book.pack.document} classifies the joint; `resolve` says why."
        raise NotCovered(site.problem or unsettled)
    others = [name for name, other in sites.items() if other is not site and not other.optional]
    if not chosen and (weaker := [name for name in others if _may_crack_first(sites[name], site.scope)]):
        raise NotCovered(f"The joint may crack first at {', '.join(weaker)}. Choose with crack.site, and assess each.")
    note = f"The crack is at the site '{site.name}'. Not assessed: {', '.join(others)}; choose with crack.site."
    return site.scope, [*case.warnings, note] if others else list(case.warnings)


def _may_crack_first(other: Site, scope: Scope) -> bool:
    strength = other.scope.known("strength") if other.scope else None
    return strength is None or bool(other.stress_from) or strength.scalar < scope.node("strength").scalar
