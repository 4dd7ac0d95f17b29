"""Studs in lightweight concrete, and what the second source says of the tables."""

import runpy

import pytest
from support import ROOT, case, check, constant, run_cli, unread

import kb_engine

STUD = {"type": "stud", "carries_shear": True}
LOADING = constant(20, 2e6, shear=constant(70, 2e6))


def shank(result):
    return next(site for site in result.sites if site.stress == "shear")


@pytest.mark.parametrize(("density", "strength"), [(1400, 36.446), (1800, 60.248), (2200, 90), (2500, 90)])
@pytest.mark.parametrize("joint", [STUD, {"detail": "8.5/10"}, {"shear_category": 90}])
def test_strength_falls_with_the_square_of_density(joint, density, strength):
    """Circolare 7/2019, C4.2.4.1.4.4: 90 (ρ / 2200)²."""
    loading = LOADING if joint is STUD else {"shear": constant(70, 2e6)}
    result = check({**joint, "concrete_density": density}, loading)
    assert shank(result).damage == pytest.approx((70 / strength) ** 8, rel=1e-3)
    assert result.outcome == ("pass" if strength == 90 else "fail")
    assert not unread(result)


def test_normal_weight_is_a_listed_assumption_for_shear_studs_alone():
    def assumed(joint, loading):
        return any("normal weight" in text for text in check(joint, loading).assumptions)

    assert assumed(STUD, LOADING)
    assert not assumed({**STUD, "concrete_density": 2400}, LOADING)
    assert not assumed({**STUD, "carries_shear": False}, constant(20))


@pytest.mark.parametrize(
    ("code", "joint", "loading"),
    [
        ("bs5400-10", {**STUD, "edge_distance": 50}, constant(10, shear=constant(10))),
        ("bsk", {"category": 63}, constant(10)),
        ("en1993-1-9", {"shear_category": 100}, {"shear": constant(10)}),
    ],
)
def test_a_light_density_never_passes_unread(code, joint, loading):
    assert check({**joint, "concrete_density": 2400}, loading, code).outcome == "pass"
    light = check({**joint, "concrete_density": 1800}, loading, code)
    assert (light.outcome, unread(light)) == ("not_covered", ["joint.concrete_density"])


def test_a_density_in_another_unit_is_refused():
    for density in (1.8, 110, 18000):
        with pytest.raises(kb_engine.InputError, match="concrete_density"):
            check({**STUD, "concrete_density": density}, LOADING)


def test_the_second_source_settles_injection_bolts():
    joint = {"type": "bolted_joint", "shear_planes": "double", "bolt_type": "injection"}
    result = kb_engine.resolve(case(joint))
    assert (result.governing.category, result.evidence) == ("90", "secondary")


@pytest.mark.parametrize(
    ("rule", "words"),
    [("8.5/1", "gives 50"), ("8.5/4", "gives 50"), ("8.2/11", "otherwise 125"), ("8.6/7", "gives 41"), ("k1", "4100")],
)
def test_show_says_where_a_source_differs(rule, words):
    assert words in run_cli("show", "en1993-1-9", rule, "--json").out


def test_coverage_counts_rows_by_their_sources():
    """Table 8.6 has one transcription: 14 rows and a limit, and four root rows of our own."""
    page = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()["coverage.md"]
    assert "| File | Details | Several sources | One source | Unverified |" in page
    assert "| table-8-6.yaml | 9 | 0 | 15 | 4 |" in page
    assert "| table-8-4.yaml | 9 | 24 | 0 | 0 |" in page


WEB_WELD = {
    "type": "longitudinal_weld",
    "weld_form": "tee",
    "penetration": "none",
    "weld_sides": "both",
    "welding_process": "automatic",
    "stop_start": False,
}


@pytest.mark.parametrize("edge", ["machine_gas_cut", "hand_cut_dressed"])
@pytest.mark.parametrize("bare", [{"weathering_steel": True}, {"surface": "rusting"}])
def test_a_cut_edge_of_weathering_steel_is_weaker_than_the_best_weld(edge, bare):
    """Table 8.1, detail 5, drops from 125 to 112. The weld has 125, or 112 with stop/start."""
    joint = WEB_WELD | {"edge_finish": edge}
    assert check(joint, constant(120, 2e6)).outcome == "pass"
    assert unread(check(joint | bare, constant(120, 2e6))) == ["joint.edge_finish"]
    assert check(joint | bare | {"stop_start": True}, constant(110, 2e6)).outcome == "pass"


def test_rust_on_other_steel_does_not_keep_the_top_category():
    plate = {"type": "plain_member", "product": "plate", "edge_finish": "as_rolled", "surface": "rusting"}
    assert check(plate, constant(150, 2e6)).outcome == "fail"
    assert unread(check(plate | {"weathering_steel": False}, constant(150, 2e6))) == ["joint.surface"]


@pytest.mark.parametrize(("code", "category"), [("en1993-1-9", "71"), ("bs5400-10", "F")])
def test_a_cope_hole_does_not_lift_the_limit_on_a_weld_gap(code, category):
    joint = {"type": "intermittent_weld", "weld_length": 50, "edge_distance": 50, "cope_height": 40}
    assert check(joint | {"weld_gap": 125}, constant(40), code).governing.category == category
    assert check(joint | {"weld_gap": 130}, constant(40), code).outcome == "not_covered"


@pytest.mark.parametrize(
    "model",
    [
        {"model": "lm71-lambda", "rail_mix": "standard", "tracks": 1},
        {"model": "flm3-lambda", "zone": "midspan", "traffic_category": 4, "traffic_mix": "local", "heavy_lanes": 1},
    ],
)
def test_a_lambda_for_steel_does_not_serve_a_stud(model):
    """On a slope of 8 the counted trains do several times the damage that the λ of a long span gives."""
    line = {"span_m": 80, "position_m": 0, "effect": "shear", "shear_area": 2.7e4}
    loading = {"shear": {"traffic": {**model, "influence_line": line}}}
    outcomes = [check({"shear_category": it}, loading, design_life_years=100).outcome for it in (90, 100)]
    assert outcomes == ["not_covered", "pass"]
