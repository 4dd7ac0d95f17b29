"""Seeded properties over every code, joint type and form of loading, and over cracks."""

import copy
import csv
import random

import pytest
from support import ROOT, unread

import kb_engine
from kb_engine.case.layers import lay, parse_settings
from kb_engine.case.source import read_case
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.conditions import alternatives, limits, members
from kb_engine.packs.model import Bounds
from kb_engine.packs.reading import common_joints

CATALOG = open_catalog()
CODES = [folder.id for folder in CATALOG.of_kind("code")]
DESIGN = {"assessment_method": "safe_life", "consequence": "low", "safety_class": 2, "design_life_years": 50}
DESIGN |= {"dff": 2}
SIZES = {"thickness": 8, "throat": 5, "attachment_length": 40, "attachment_width": 20, "weld_length": 200}
SIZES |= {"weld_gap": 100, "plate_width": 200, "lap_area": 2000, "diameter": 24, "edge_distance": 30, "cope_height": 40}
SIZES |= {"cover_plate_thickness": 8, "hole_diameter": 22, "hole_edge_distance": 70, "end_angle": 30, "notch_factor": 2}
SIZES |= {"notch_radius": 10, "transition_radius": 200, "radius_reference_length": 300, "cross_girder_thickness": 10}
SIZES |= {"chord_thickness": 8, "brace_thickness": 5, "chord_width": 120, "chord_depth": 120, "brace_width": 70}
SIZES |= {"brace_angle": 45, "brace_gap": 35, "overlap_percent": 50, "node_eccentricity": 0, "taper_slope": 0.2}
SIZES |= {"out_of_plane_eccentricity": 0, "yield_strength": 355, "joint_eccentricity": 5, "second_thickness": 10}
SIZES |= {"backing_edge_distance": 15, "misalignment": 0, "stud_force_range": 9, "stud_strength": 100, "toe_angle": 45}
SIZES |= {"attachment_thickness": 10, "root_face": 4, "fillet_leg": 7}
LINE = {"span_m": 20, "section_modulus": 4e7}
BEAM = {"spans_m": [30, 36], "position_m": 29, "section_modulus": 6e7}
RECORDS = str(ROOT / "tests" / "loading" / "lorries.csv")
ROAD = {"traffic_category": 3, "traffic_mix": "long_distance"}
WHEELS = {"loads": [120, 90], "spacings_m": [3]}
CRANES = {"phi_fat": 1.1, "cranes_together": "occasionally", "crane_gap_m": 1.5}
CRANES |= {"cranes": {"A": {"crane_class": "S5", "wheels": WHEELS}, "B": {"crane_class": "S3", "wheels": WHEELS}}}
FORMS = {
    "constant": {"stress_range": 40, "cycles": 1e6, "period_years": 50},
    "extremes": {"max_stress": 25, "min_stress": -20, "cycles": 8e6, "period_years": 50},
    "equivalent": {"equivalent_stress_range": 35},
    "spectrum": {
        "spectrum": [{"stress_range": 90, "cycles": 9}, {"stress_range": 30, "cycles": 9e4}],
        "period_years": 1,
    },
    "history": {"history": [0, 50, 10, 40, -10, 30], "repeats": 1e4, "period_years": 1},
    "standard": {"standard_spectrum": {"kappa": 0.3, "max_stress_range": 90, "cycles": 2e6}, "period_years": 50},
    "weibull": {"weibull": {"shape": 0.9, "max_stress_range": 120, "cycles": 2e7}, "period_years": 20},
    "periods": {"periods": [{"stress_range": it, "cycles": 4e5, "period_years": 20} for it in (25, 60, 35)]},
    "lorries": {"traffic": {"model": "flm4", **ROAD, "influence_line": LINE}},
    "weights": {"traffic": {"model": "bs-highway", "road": "all_purpose_2_lane_7_3_m", "influence_line": LINE}},
    "lambda": {
        "traffic": {"model": "flm3-lambda", **ROAD, "zone": "midspan", "heavy_lanes": 1, "influence_line": LINE}
    },
    "lanes": {
        "traffic": {
            "model": "flm4",
            **ROAD,
            "influence_line": BEAM,
            "lanes": [{}, {"load_share": 0.4, "flow_ratio": 0.1}],
        }
    },
    "second": {"traffic": {"model": "flm3", "second_vehicle": True, "crossings_per_year": 1e5, "influence_line": BEAM}},
    "records": {"traffic": {"vehicles": RECORDS, "crossings_per_year": 1e5, "influence_line": LINE}},
    "limit": {"traffic": {"model": "flm1", "influence_line": LINE | {"section_modulus": 8e7}}},
    "trains": {"traffic": {"model": "rail-trains", "rail_mix": "light", "influence_line": LINE | {"load_share": 0.4}}},
    "rail lambda": {"traffic": {"model": "lm71-lambda", "rail_mix": "standard", "tracks": 1, "influence_line": BEAM}},
    "crane": {"crane": {"crane_class": "S4", "phi_fat": 1.1, "stress_range": 60}},
    "cranes": {"crane": CRANES | {"influence_line": LINE}},
}
ADVERSE = [
    *({"notch_factor": 2.5}, {"stress_concentration": 1.4}, {"misalignment": 4}, {"weld_carries_load": True}),
    *({"environment": "corrosive"}, {"environment": "seawater"}, {"temperature": 450}, {"weathering_steel": True}),
    *(
        {"cope_holes": True},
        {"repaired": True},
        {"interacting_notches": 2},
        {"hole_to_weld": 3},
        {"weld_quality": "WC"},
    ),
    *({"hole_making": "punched"}, {"edge_finish": "sheared"}, {"edge_distance": 2}, {"throat": 2}, {"ndt": False}),
    *({"stop_start": True}, {"welding_process": "manual"}, {"weld_cap": "high"}, {"weld_sides": "one"}),
    *({"second_thickness": 60}, {"attachment_length": 400}, {"residual_stress": 300}, {"flexible_panel": True}),
    *({"gamma_Ff": 1.2}, {"consequence": "high"}, {"safety_class": 3}, {"failure_probability": 0.001}),
    *({"environment": "seawater_protected"}, {"dff": 3}),
    *({"load_basis": "mean"}, {"curve_shape": "single_slope"}, {"below_fatigue_limit": "count"}),
]


def stated(code, dice):
    """What a code with no details must be told."""
    book = CATALOG.book(code)
    return (
        {} if book.entries else {"category": dice.choice(book.pack.categories["direct"][:-2]), "environment": "normal"}
    )


def described(code, kind, dice):
    """A joint of this type that the code decides: one of its details, with each question answered at random."""
    book = CATALOG.book(code)
    if not book.entries:
        return {"type": kind, "thickness": 30, "diameter": 30, **stated(code, dice)}, []
    for _ in range(30):
        entry = dice.choice(book.entries_by_type[kind])
        joint = {"type": kind}
        for name, test in dice.choice(alternatives(entry.detail.applies_when)).items():
            if name in book.facts and name != "type" and book.facts[name].section == "joint":
                low = dict(limits(test)) if isinstance(test, Bounds) else None
                joint[name] = dice.choice(members(test)) if low is None else SIZES[name]
        loading = {"stress_range": 1, "cycles": 1e4, "period_years": 50}
        for _ in range(20):
            result = kb_engine.check({"code": code, "joint": joint, "design": DESIGN, "loading": loading})
            if result.outcome == "pass":
                return joint, list(loading.get("sites", ()))
            if unread(result) == ["loading.stress_range"]:
                # Its only site takes no stress but its own, unless the detail is named.
                joint["detail"], loading = result.sites[0].detail, {**loading, "sites": {}}
            elif result.outcome == "ambiguous":
                joint["detail"] = result.candidates[0].detail
            elif not result.questions:
                break
            for question in result.questions[:1]:
                if question.fact.startswith("loading.sites."):
                    own = {question.fact.split(".")[2]: {"stress_range": 1}}
                    loading = loading | {"sites": loading.get("sites", {}) | own}
                else:
                    joint[question.fact] = dice.choice(question.options) if question.options else SIZES[question.fact]
    raise AssertionError(f"no {kind} passes under {code}")


def loaded(form, sites):
    return copy.deepcopy(FORMS[form]) | {"sites": dict.fromkeys(sites, other_stress(FORMS[form]))}


def other_stress(loading):
    """In the same form, unless that is a line of bending moment."""
    return (
        FORMS["equivalent"]
        if "influence_line" in str(loading)
        else {key: it for key, it in loading.items() if key != "sites"}
    )


def ratio(result):
    return max([site.utilisation or 0 for site in result.sites])


def assert_no_better(worse, base, why):
    assert not (worse.outcome == "pass" and base.outcome == "fail"), why
    if worse.outcome == "pass" and base.outcome == "pass":
        assert ratio(worse) >= ratio(base) * (1 - 1e-9), why


def given_keys(case):
    for section in ("joint", "design", "crack"):
        yield from (f"{section}.{name}" for name in case.get(section, ()))
    for name, value in case["loading"].items():
        if name in ("traffic", "crane", "standard_spectrum", "weibull"):
            yield from (f"loading.{name}.{own}" for own in value)
        elif value:
            yield f"loading.{name}"


def assert_accounted(case, result):
    told = [key for step in result.trace for key in step.keys] + [item.key for item in result.unused]
    for key in given_keys(case):
        assert any(f"{it}.".startswith((f"{key}.", f"{key}[")) or key.startswith(f"{it}.") for it in told), (key, case)
    assert not (result.outcome == "pass" and any(item.blocks for item in result.unused))


def worse_loadings(loading):
    yield "more stress", loading | {"scale": 1.15}
    yield "a further stress", loading | {"shear": other_stress(loading)}
    if "periods" not in loading and not loading["sites"]:
        yield "more cycles", loading | {"repeats": 1.7 * loading.get("repeats", 1)}
    if lanes := loading.get("traffic", {}).get("lanes"):
        yield "a further lane", loading | {"traffic": loading["traffic"] | {"lanes": [*lanes, {"load_share": 0.5}]}}
    if loading.get("traffic", {}).get("model") in ("flm4", "rail-trains"):
        yield "more weight", loading | {"traffic": loading["traffic"] | {"weights": [{"ratio": 1.05, "share": 1}]}}


PAIRS = [(code, kind) for code in CODES for kind, entries in CATALOG.book(code).entries_by_type.items() if entries]
PAIRS += [(code, kind) for code in CODES if not CATALOG.book(code).entries for kind in CATALOG.book(code).joint_types]


@pytest.mark.parametrize(("code", "kind"), PAIRS)
def test_worse_input_is_never_better_and_every_key_is_accounted_for(code, kind):
    dice = random.Random(f"{code} {kind}")
    joint, sites = described(code, kind, dice)
    start = PAIRS.index((code, kind)) * 2
    # A line of bending moment is refused under a wheel.
    forms = [name for name, it in FORMS.items() if kind != "runway_flange" or "influence_line" not in str(it)]
    for form in [forms[(start + step) % len(forms)] for step in range(2)]:
        case = {"code": code, "joint": joint, "design": DESIGN, "loading": loaded(form, sites)}
        base = kb_engine.check(case)
        assert_accounted(case, base)
        variants = {why: case | {"loading": loading} for why, loading in worse_loadings(case["loading"])}
        variants["more years"] = case | {"design": DESIGN | {"design_life_years": 51}}
        for fact in dice.sample(ADVERSE, 6):
            ((name, value),) = fact.items()
            section = "design" if CATALOG.all_facts()[name].section == "design" else "joint"
            # A standard spectrum's printed strength is rounded, and can lie a hair under that of a single slope.
            if (name, kind) != ("notch_factor", "notch") and (name, form) != ("curve_shape", "standard"):
                variants[str(fact)] = case | {section: case[section] | {name: value}}
        for why, variant in variants.items():
            try:
                result = kb_engine.check(variant)
            except kb_engine.InputError:
                continue
            assert_accounted(variant, result)
            assert_no_better(result, base, (why, form, joint))


@pytest.mark.parametrize("code", CODES)
def test_no_adverse_fact_leaves_an_everyday_joint_passing_without_a_word(code):
    dice = random.Random(code)
    for common in common_joints().values():
        joint = {"thickness": 20, "throat": 8, **common.under(code), **stated(code, dice)}
        for fact in dice.sample(ADVERSE[:16], 4):
            case = {"code": code, "joint": joint | fact, "design": DESIGN, "loading": FORMS["constant"]}
            assert_accounted(case, kb_engine.check(case))


CRACK = {"depth": 0.3, "final_depth": 8, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
CRACK |= {"toughness": 3000, "peak_stress": 150}
SHAPES = [{"geometry_factor": 1.12}, {"at_weld_toe": False}, {"at_weld_toe": True, "threshold": 63}]


@pytest.mark.parametrize("shape", SHAPES, ids=["constant", "plain", "toe"])
@pytest.mark.parametrize("form", [name for name in FORMS if name not in ("lambda", "rail lambda", "limit")])
def test_worse_input_never_gives_a_crack_a_longer_life(form, shape):
    joint = {"thickness": 20, "attachment_length": 40, "yield_strength": 355, "tensile_strength": 490}
    case = {"joint": joint, "design": {"design_life_years": 50}, "crack": CRACK | shape, "loading": loaded(form, [])}
    base = kb_engine.crack(case)
    assert base.outcome in ("pass", "fail")
    assert_accounted(case, base)
    variants = [case | {"loading": loading} for _, loading in worse_loadings(case["loading"])]
    variants += [case | {"crack": case["crack"] | more} for more in ({"depth": 0.5}, {"at_weld_toe": True})]
    variants += [case | {"joint": joint | fact} for fact in ADVERSE[:7] if "stress_concentration" not in fact]
    variants += [case | {"design": {"design_life_years": 80}}]
    variants += [case | {"design": case["design"] | {"stress_concentration": 1.4}}]
    for variant in variants:
        result = kb_engine.crack(variant)
        assert_accounted(variant, result)
        assert not (result.outcome == "pass" and base.outcome == "fail"), variant
        if result.outcome == base.outcome == "pass":
            assert result.crack.end_depth >= base.crack.end_depth * (1 - 1e-9), variant


COLUMNS = {
    "constant": {"stress_range": (20, 120), "cycles": (1e5, 1e7), "shear.stress_range": (1, 60)},
    "extremes": {"max_stress": (0, 90), "repeats": (1, 3)},
    "equivalent": {"equivalent_stress_range": (20, 90)},
    "spectrum": {"scale": (0.5, 2), "period_years": (0.5, 5)},
    "history": {"stress_range": (20, 90), "cycles": (1, 9)},
    "standard": {"max_stress_range": (50, 300), "kappa": (0, 1), "cycles": (1e4, 5e7)},
    "weibull": {"max_stress_range": (50, 300), "shape": (0.5, 1.5), "cycles": (1e6, 1e8)},
    "periods": {"scale": (0.5, 2)},
    "lorries": {"span_m": (5, 60), "section_modulus": (2e7, 9e7), "position_m": (1, 4.9), "load_share": (0.3, 1)},
    "weights": {"span_m": (5, 60), "discontinuity_distance_m": (1, 9)},
    "lambda": {"span_m": (10, 60), "section_modulus": (2e7, 2e8), "crossings_per_year": (1e4, 1e6)},
    "lanes": {"position_m": (5, 60), "section_modulus": (2e7, 9e7), "expansion_joint_distance_m": (1, 9)},
    "second": {"section_modulus": (2e7, 9e7), "load_share": (0.3, 1)},
    "records": {"span_m": (5, 60), "section_modulus": (2e7, 9e7), "crossings_per_year": (1e4, 1e6)},
    "limit": {"span_m": (10, 30), "section_modulus": (2e7, 2e8)},
    "trains": {"span_m": (5, 40), "section_modulus": (2e7, 9e7), "million_tonnes_per_year": (5, 40)},
    "rail lambda": {"section_modulus": (5e7, 3e8), "determinant_length_m": (5, 40), "million_tonnes_per_year": (5, 40)},
    "crane": {"stress_range": (20, 150), "phi_fat": (1, 1.4)},
    "cranes": {"span_m": (5, 20), "phi_fat": (1, 1.4), "crane_gap_m": (1, 4), "cranes.B.phi_fat": (1, 1.4)},
}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("form", FORMS)
def test_a_batch_row_and_the_same_settings_agree(form, code, tmp_path):
    dice = random.Random(f"{form} {code}")
    joint = {"thickness": 20, "throat": 8, **dice.choice(list(common_joints().values())).under(code)}
    joint |= stated(code, dice)
    loading = copy.deepcopy(FORMS[form])
    if form == "lambda":
        del loading["traffic"]["traffic_category"]
    source = read_case({"code": code, "joint": joint, "design": DESIGN, "loading": loading})
    spans = COLUMNS[form] | {"thickness": (10, 40), "design_life_years": (10, 120)}
    rows = [{name: f"{dice.uniform(*span):.6g}" for name, span in spans.items()} for _ in range(6)]
    with (tmp_path / "rows.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(spans))
        writer.writeheader()
        writer.writerows(rows)
    kb_engine.batch(tmp_path / "rows.csv", source, tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        for row, found in zip(rows, csv.DictReader(file), strict=True):
            layer = parse_settings([f"{name}={value}" for name, value in row.items()])
            result = kb_engine.check(lay(source, layer, CATALOG))
            assert found["outcome"] == result.outcome, found["message"]
            for name in ("utilisation", "damage", "life_years"):
                assert (float(found[name]) if found[name] else None) == pytest.approx(
                    getattr(result.governing, name) if result.governing else None
                )
