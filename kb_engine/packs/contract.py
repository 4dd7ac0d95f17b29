"""The names that the engine and the rules exchange."""

from kb_engine.packs.model import Fact


def _provided(text: str, symbol: str | None = None, unit: str | None = None, *options: str) -> Fact:
    return Fact(question=text, section="detail", symbol=symbol, unit=unit, options=dict.fromkeys(options, ""))


def _flag(text: str) -> Fact:
    return Fact(question=text, section="detail", type="boolean")


PROVIDED: dict[str, Fact] = {
    "site": _provided("Crack site"),
    "stress": _provided("Kind of stress", None, None, "direct", "shear"),
    "table_category": _provided("Category from the table, or as stated"),
    "category_stated": _flag("The case states the category"),
    "detail_named": _flag("The case names the detail"),
    "shear_given": _flag("The case gives a shear stress"),
    "stated_shear_category": _provided("The category that the case states for shear"),
    "shear_category_stated": _flag("The case states the category for shear"),
    "type_has_details": _flag("The code has details for this type of joint"),
    "loading_form": _provided("Form of loading", None, None, "constant", "equivalent", "spectrum", "standard_spectrum"),
    "mean_known": _flag("The loading gives highest and lowest stresses"),
    "has_heaviest": _flag("The loading includes its heaviest cycles"),
    "from_bending": _flag("The stress comes from an influence line of bending moment"),
    "from_wheels": _flag("The stress is the local one under a wheel, worked out from its load"),
    "load_range": _provided("Range at the site under a load model's own load", "Δσ_p", "MPa"),
    "given_range": _provided("Largest stress range in the case", "Δσ_0", "MPa"),
    "largest_range": _provided("Largest stress range at the site", "Δσ_max", "MPa"),
    "highest_stress": _provided("Highest stress at the site", "σ_high", "MPa"),
    "lowest_stress": _provided("Lowest stress at the site", "σ_low", "MPa"),
    "total_cycles": _provided("Number of cycles", "n_t"),
    "slope": _provided("First slope of the curve", "m"),
    "damage": _provided("Damage sum", "D"),
    "stress_ratio": _provided("Applied over allowed stress range", "Δσ/Δσ_allowed"),
    "allowed_range": _provided("Largest stress range that the site can take", "Δσ_allowed", "MPa"),
    "fatigue_limit_ratio": _provided("Largest design range over the fatigue limit", "Δσ_d/Δσ_D"),
    "fitted_kappa": _provided("Parameter of the standard spectrum that is as damaging", "κ"),
    "total": _provided("Sum of the terms", "Σ"),
}
"""What the engine gives at each crack site."""

COMBINED = {"direct_range": "Δσ", "shear_range": "Δτ"}
"""Known only to the formula of a combination."""

PER_CYCLE = {"stress_range": "Δσ", "max_stress": "σ_max", "min_stress": "σ_min"}
"""Known only to the formulas of `effective_range`, which are worked out for each cycle."""

CRACK_GEOMETRY = {
    "crack_size": _provided("Crack size", "a", "mm"),
    "initial_size": _provided("Crack size at the start", "a_i", "mm"),
    "reached_size": _provided("Crack size at the end of the loading", "a", "mm"),
    "critical_depth": _provided("Critical crack size", "a_c", "mm"),
    "own_curve": _flag("The case gives its own curve of the geometry factor"),
    "cycle_range": _provided("Stress range of a cycle", "Δσ", "MPa"),
    "cycle_max": _provided("Highest stress of a cycle; infinite where not known", "σ_high", "MPa"),
    "cycle_known_max": _provided("Highest stress of a cycle; zero where not known", "σ_high", "MPa"),
    "least_peak": _provided("Stress that the loading must reach", "σ_least", "MPa"),
    "threshold_counts": _flag("Some ranges are under the threshold at the start"),
    "depth_implied": _flag("The initial crack is the one that an S-N life implies"),
    "curve_unfactored": _flag("That S-N curve carries no factor on strength or life"),
    "range_equivalent": _flag("The loading is an equivalent range"),
    "in_periods": _flag("The loading changes from one period to the next"),
    "sn_range": _provided("Stress range at a point of the S-N curve", "Δσ", "MPa"),
    "sn_cycles": _provided("Endurance at that range", "N"),
    "segment_factor": _provided("Geometry factor of an idealised weld", "M"),
    "segment_intercept": _provided("Initial strength of an idealised weld", "P_s", "MPa"),
    "chord_slope": _provided("Slope of a chord of the strength curve", "s"),
    "cube_sum": _provided("Sum of the cubes of the stress ranges", "ΣnΔσ³"),
}
"""What the engine gives to the rules of a fracture method, as the crack grows."""
