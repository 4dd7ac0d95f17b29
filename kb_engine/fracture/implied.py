"""The initial crack that a joint's S-N life implies."""

from kb_engine.case.binding import Case, bind
from kb_engine.curves import REFERENCE_CYCLES, curve_at
from kb_engine.errors import InputError, quote, suggest
from kb_engine.evaluation.assessment import classify
from kb_engine.fracture.geometry import Geometry
from kb_engine.fracture.growth import size_for_life
from kb_engine.fracture.method import offered
from kb_engine.inference import Node, Scope
from kb_engine.inference.node import in_order
from kb_engine.stops import Missing, NotCovered, gather_two
from kb_engine.text import show


def implied_depth(case: Case, geometry: Geometry) -> Node:
    """Raises `Missing` or `NotCovered`."""
    scope = geometry.scope
    names = ("growth_constant", "growth_exponent", "full_size")
    total, _ = gather_two(
        lambda: scope.within(None, _point_of_curve(case)).node("sn_constant"),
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


def _point_of_curve(case: Case) -> dict[str, Node]:
    scope, warnings = _site_scope(case)
    if scope.known("gamma_Mf") is None:
        text = "The S-N curve carries no partial factor, as the case chooses none."
        unfactored = Node("gamma_Mf", 1.0, "assumed", "Partial factor", symbol="γ_Mf", assumptions=[text], working=text)
        scope = scope.within(scope.site, {"gamma_Mf": unfactored})
    strength = scope.node("design_strength")
    curve, node = curve_at(scope, strength)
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


def _site_scope(case: Case) -> tuple[Scope, list[str]]:
    coded = bind(case.source, case.catalog)
    sites = {item.site.name: item.site for item in classify(coded).sites if item.site.stress == "direct"}
    chosen = case.source.spec.crack.site if case.source.spec.crack else None
    if chosen and chosen not in sites and "joint" not in sites:
        raise InputError(f"this joint has no site {quote(chosen)}.{suggest(chosen, sites)}", key="crack.site")
    if not sites:
        raise NotCovered("The joint has no site under direct stress, so no S-N curve implies a crack.")
    site = sites.get(chosen or "") or next(iter(sites.values()))
    if site.status == "needs_facts":
        raise Missing(site.missing)
    if site.status != "resolved" or site.scope is None:
        unsettled = f"No one detail of {coded.book.pack.document} classifies the joint; `resolve` says why."
        raise NotCovered(site.problem or unsettled)
    others = [name for name, other in sites.items() if other is not site and not other.optional]
    note = f"The crack is at the site '{site.name}'. Not assessed: {', '.join(others)}; choose with crack.site."
    return site.scope, [*coded.warnings, note] if others else list(coded.warnings)
