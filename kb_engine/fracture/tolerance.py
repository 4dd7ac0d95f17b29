"""Defect tolerance: the crack as it is, against its threshold and its critical sizes."""

from functools import partial

from kb_engine.fracture.driving import Driving
from kb_engine.fracture.study import Study, computed
from kb_engine.inference import Node, Scope
from kb_engine.numeric import Truth
from kb_engine.text import show, with_unit

MODES = ("unstable growth", "plastic collapse")
_STRENGTHS = ("unstable_strength", "tresca_strength", "von_mises_strength", "plastic_strength", "residual_strength")


def limiting_sizes(study: Study, depth: Node | None) -> None:
    scope = study.geometry.scope
    peak = scope.known("design_peak")
    if peak:
        study.fields["peak_stress"] = peak.scalar
    # A peak that only comes with the loading does not ask for a check of fracture.
    unasked = () if "peak_stress" in study.case.facts else ("toughness",)
    toughness = study.answer("toughness", study.attempt(lambda: scope.node("fracture_toughness"), unasked))
    # Given lines need no geometry factor, unless a size is wanted.
    if peak and toughness and (depth or "segments" not in study.case.source.data["crack"] or _has_geometry(study)):
        study.answer("critical_depth", study.attempt(lambda: _critical_depth(study, depth, peak, toughness)))
    optional = ("peak_stress", "tensile_strength")
    study.answer("collapse_depth", study.attempt(lambda: scope.node("collapse_depth"), optional))
    study.answer("valid_size", scope.known("valid_size"))


def _has_geometry(study: Study) -> bool:
    return bool(study.geometry.own or study.geometry.scope.known("smallest_size"))


def _critical_depth(study: Study, depth: Node | None, peak: Node, toughness: Node) -> Node | None:
    geometry = study.geometry
    size = geometry.curve.onset(depth.scalar if depth else 0, toughness.scalar / peak.scalar)
    if size is None:
        return None
    strength = geometry.at(size, "critical").node("unstable_strength")
    words = f"the size at which Kc / (M·√(πa)) is down to {with_unit(peak.scalar, 'MPa')}"
    ref = strength.inputs["unit_intensity"].citation
    return computed(
        "critical_depth", size, "Critical crack size", "mm", [peak, strength], symbol="a_c", working=words, ref=ref
    )


def threshold_depth(study: Study, depth: Node | None, driving: Driving) -> Node | None:
    geometry = study.geometry
    long = min(period.long.first_onset for period in driving.periods)
    short = min(period.short.first_onset for period in driving.periods)
    size = geometry.curve.onset(depth.scalar if depth else 0, long, short, driving.periods[0].short_size)
    if size is None:
        return None
    allowed, acting = geometry.at(size, "threshold", driving.cycle).nodes("threshold_range", "driving_range")
    title, words = "Crack size from which it grows", "the size from which ΔK is over the threshold"
    return computed(
        "threshold_depth", size, title, "mm", [acting, allowed], symbol="a_th", working=words, ref=allowed.citation
    )


def strengths(study: Study, scope: Scope, prefix: str = "") -> None:
    """Those of a crack in its scope. Without a prefix they are the result's own."""
    for name in _STRENGTHS:
        optional = ("toughness", "tensile_strength", "crack_size")
        study.answer(prefix + name, study.attempt(partial(scope.node, name), optional))
    unstable, plastic = (study.answers.get(f"{prefix}{mode}_strength") for mode in ("unstable", "plastic"))
    if unstable and plastic:
        mode = MODES[1] if plastic.scalar < unstable.scalar else MODES[0]
        words = "the mode with the lower strength"
        node = Node("governing_mode", mode, "computed", "Governing mode", uses=[unstable, plastic], working=words)
        study.answer(f"{prefix}governing_mode", node)


def is_through(study: Study, depth: Node) -> bool:
    full = study.geometry.full_size
    if full is None or depth.scalar < full.scalar * (1 - 1e-12):
        return False
    study.check("section", "Crack against the section", depth, full)
    sizes = f"{with_unit(depth.scalar, 'mm')} against {with_unit(full.scalar, 'mm')}"
    study.verdict = f"The crack is already through the section ({sizes}), so it has no life left."
    return True


def check_as_it_is(study: Study, depth: Node | None) -> None:
    """Against the peak stress and the final depth, before any cycles."""
    peak, final = study.geometry.scope.known("design_peak"), study.case.facts.get("final_depth")
    if depth and final and depth.scalar >= final.scalar:
        study.check("final_depth", "Crack against its final depth", depth, final)
        study.verdict = f"The crack has already reached its final depth of {with_unit(final.scalar, 'mm')}."
    for name, mode, size, event in (
        ("collapse", "plastic", "collapse_depth", "the section collapses"),
        ("fracture", "unstable", "critical_depth", "it runs"),
    ):
        strength = study.answers.get(f"start_{mode}_strength")
        critical = study.answers.get(size)
        fails: Truth = False
        if peak and strength:
            fails = study.check(name, f"Peak stress against {name} at the start", peak, strength).fails
        elif depth and critical and depth.scalar >= critical.scalar:
            # The crack is beyond what the geometry factor covers, but the critical size is not.
            study.check(name, f"Crack against its critical size for {name}", depth, critical)
            fails = True
        if fails and peak and critical and not critical.scalar:
            study.verdict = f"Even with no crack {event} under {show(peak.scalar)} MPa, so it has no life left."
            return
        if fails and peak:
            limit = f" of {with_unit(critical.scalar, 'mm')}" if critical else ""
            study.verdict = (
                f"The crack is at or past the critical size{limit}: {event} under {show(peak.scalar)} MPa, "
                "so it has no life left."
            )
