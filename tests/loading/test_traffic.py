"""Counted traffic. Ghosh is his thesis of 1996, section 9.2.3 and appendix A.1.2."""

import pytest
from loading.load_cases import AXLE, SPAN, blocks, loads_of, power_sum, refusal, traced
from support import BS, BSK, EN, asked, case, check

import kb_engine
from kb_engine.packs.catalog import open_catalog

VEHICLE = [{"stress_range": span, "cycles": cycles} for span, cycles in ((20, 1), (15, 4), (10, 16))]
LEVELS = ((6.5, 2e-5), (5, 1e-4), (2, 0.01), (1, 0.13988), (0.5, 0.25), (0.2, 0.6))
WEIGHTS = [{"ratio": ratio, "share": share} for ratio, share in LEVELS]
ONE_CYCLE = [{"stress_range": 100, "cycles": 1}]
STATED = {"category": {EN: 80, BSK: 71, BS: "D"}}


def ghosh(crossings=1e8, **more):
    return {"traffic": {"spectrum": VEHICLE, "weights": WEIGHTS, "crossings": crossings, **more}}


def flm4(**more):
    facts = {"traffic_category": 2, "traffic_mix": "long_distance", "influence_line": {**SPAN, "section_modulus": 3e7}}
    return {"traffic": {"model": "flm4", **facts, **more}}


def highway(**more):
    return {"traffic": {"model": "bs-highway", "road": "motorway_dual_3_lane", "spectrum": VEHICLE, **more}}


@pytest.mark.parametrize("weights", [WEIGHTS, "ghosh-six-level"])
def test_ghosh_t_f_l(weights):
    result = check(STATED, ghosh(weights=weights), BS)
    figures = [traced(result, name) for name in ("crossings", "vehicle_factor", "weight_factor", "exponent")]
    assert figures == pytest.approx([1e8, 37_500, 0.27392, 3], rel=1e-4)
    assert power_sum(ghosh(weights=weights)) == pytest.approx(1.0275e12, rel=1e-3)
    assert [node.value for node in loads_of(ghosh())["direct"].node.uses if node.quantity == "crossings"] == [1e8]


def test_the_exponent_changes_f_and_not_the_damage():
    cube, fifth = (check(STATED, ghosh(exponent=power), BS) for power in (3, 5))
    assert traced(fifth, "vehicle_factor") == 20**5 + 4 * 15**5 + 16 * 10**5
    assert fifth.governing.damage == cube.governing.damage


def test_a_weight_limit_keeps_the_other_shares():
    limited = ghosh(max_weight_ratio=2)
    assert traced(check(STATED, limited, BS), "weight_factor") == pytest.approx(0.08 + 0.13988 + 0.03125 + 0.0048)
    assert power_sum(limited, 0) == pytest.approx(21e8 * (1 - 1.2e-4))


def test_ghosh_three_periods():
    periods = [ghosh(), {**ghosh(2e7), "scale": 0.9}, {**ghosh(1e7, max_weight_ratio=5), "scale": 0.9}]
    assert power_sum({"periods": periods}) == pytest.approx(1.0275e12 + 1.498095e11 + 0.73675e11, rel=1e-3)


def test_periods_with_flows_by_the_year():
    def period(per_year, years):
        return {"traffic": {"spectrum": ONE_CYCLE, "crossings_per_year": per_year}, "period_years": years}

    load = loads_of({"periods": [period(1000, 30), period(4000, 20)]})["direct"]
    assert (load.extremes.total_cycles, load.years) == (110_000, 50)
    untimed = {"traffic": period(1, 1)["traffic"]}
    assert "periods[1].period_years: is missing" in refusal({"periods": [period(1, 1), untimed]}, design_life_years=50)


def test_a_flow_by_the_year_needs_a_life_or_a_period():
    flow = {"traffic": {"spectrum": ONE_CYCLE, "crossings_per_year": 10_240}}
    result = check(STATED, flow)
    assert (result.outcome, asked(result)) == ("needs_facts", ["design_life_years"])
    # Category 80 endures 2e6 · 0.8³ = 1,024,000 cycles of 100 MPa.
    for loading, design in (
        (flow, {"design_life_years": 50}),
        ({**flow, "period_years": 50}, {}),
        ({**flow, "period_years": 5}, {"design_life_years": 50}),
    ):
        site = check(STATED, loading, **design).governing
        assert (site.damage, site.life_years) == pytest.approx((0.5, 100))
    assert check(STATED, {**flow, "repeats": 3}, design_life_years=50).governing.damage == pytest.approx(1.5)
    inherited = loads_of({"period_years": 7, "shear": flow, "sites": {"toe": flow}})
    assert [load.extremes.total_cycles for load in inherited.values()] == [71_680, 71_680]


def test_own_vehicles_share_the_crossings():
    vehicles = [{**AXLE, "share": 0.25}, {"axle_loads": [40], "share": "3/4"}]
    traffic = {"vehicles": vehicles, "influence_line": SPAN, "crossings": 1000}
    assert blocks({"traffic": traffic}) == pytest.approx((500, 250, 200, 750))


@pytest.mark.parametrize(("category", "lorries"), [(1, 2e6), (2, 5e5), (3, 1.25e5), (4, 5e4)])
def test_lorry_counts(category, lorries):
    assert traced(check(STATED, flm4(traffic_category=category), design_life_years=10), "crossings") == lorries * 10
    with_fast = check(STATED, flm4(traffic_category=category, fast_lanes=2), design_life_years=10)
    assert traced(with_fast, "crossings") == pytest.approx(lorries * 12)


@pytest.mark.parametrize(("mix", "mean"), [("long_distance", 445.4), ("medium_distance", 407.0), ("local", 316.7)])
def test_model_4_over_a_flat_line_weighs_its_lorries(mix, mean):
    flat = {"points": [[0, 1], [50, 1]], "effect": "stress"}
    loading = flm4(traffic_mix=mix, influence_line=flat, crossings=1)
    assert blocks(loading)[::2] == pytest.approx((200, 310, 490, 390, 450))
    assert power_sum(loading, 5) ** 0.2 == pytest.approx(mean, abs=0.05)


def test_model_4_at_midspan():
    # By hand, with the axle that gives the most over the middle of 20 m, where the ordinate is 5 - distance / 2.
    moments = (
        70 * 2.75 + 130 * 5,
        70 * 2.9 + 120 * 5 + 120 * 4.35,
        70 * 0.8 + 150 * 2.4 + 90 * (5 + 4.35 + 3.7),
        70 * 0.3 + 140 * 2 + 90 * (5 + 4.1),
        70 * 0.8 + 130 * 3.2 + 90 * 5 + 80 * (2.8 + 2.15),
    )
    fourth_with_its_second_axle = 70 * 3.3 + 140 * 5 + 90 * (2 + 1.1)
    expected = (*moments[:3], max(moments[3], fourth_with_its_second_axle), moments[4])
    assert blocks(flm4(influence_line=SPAN, crossings=1))[::2] == pytest.approx(expected)


def test_all_missing_facts_are_asked_at_once():
    result = check(STATED, {"traffic": {"model": "flm4", "influence_line": SPAN}})
    assert set(asked(result)) == {"traffic_mix", "traffic_category", "design_life_years"}


def test_an_expansion_joint_raises_the_range_by_a_rule_that_was_seen():
    far, near = (check(STATED, flm4(expansion_joint_distance_m=d), design_life_years=100) for d in (7, 2))
    assert (far.evidence, near.evidence) == ("secondary", "secondary")
    assert traced(near, "largest_range") / traced(far, "largest_range") == pytest.approx(1.2)


def test_a_fact_without_effect_is_flagged():
    result = check(STATED, flm4(crossings=1e6))
    assert [(item.key, item.blocks) for item in result.unused] == [("loading.traffic.traffic_category", False)]


@pytest.mark.parametrize("code", [EN, BSK, BS])
@pytest.mark.parametrize("loading", [flm4(), highway()])
def test_every_model_works_under_every_code(code, loading):
    result = check({**STATED, "thickness": 10}, loading, code, design_life_years=100, below_fatigue_limit="count")
    assert result.outcome in ("pass", "fail")
    assert result.governing.damage > 0
    assert kb_engine.verify(result).to_dict()["same"]


def test_highway_flows_and_life():
    assert traced(check(STATED, highway(), BS), "crossings") == 120 * 2e6
    assert traced(check(STATED, highway(lane="adjacent"), BS, design_life_years=50), "crossings") == 50 * 1.5e6
    assert check(STATED, highway(road="slip_road_1_lane", lane="adjacent"), BS).outcome == "not_covered"
    assert power_sum(highway(discontinuity_distance_m=2)) == pytest.approx(power_sum(highway()) * 1.25**3)


def test_the_standard_vehicle():
    traffic = {"model": "bs-fatigue-vehicle", "influence_line": SPAN, "crossings": 1}
    assert blocks({"traffic": traffic}) == pytest.approx((80 * (4.1 + 5 + 2 + 1.1), 1))


def test_the_vehicle_spectrum_adds_up():
    levels = open_catalog().book(BS).rules["bs-vehicle-spectrum"].weights
    assert len(levels) == 25
    assert sum(level.share for level in levels) == pytest.approx(1, abs=1e-12)
    assert sum(level.share * level.ratio**3 for level in levels) == pytest.approx(0.269, abs=5e-4)
    assert sum(level.share * level.ratio**5 for level in levels) == pytest.approx(2.40, abs=5e-3)


def test_a_users_own_model(tmp_path):
    pack = """
format: 1
id: quarry
kind: library
title: Quarry
document: Q-1
edition: "1"
version: 1.0.0
facts:
  shifts: {section: traffic, question: "How many shifts?"}
rules:
  - {id: NAME, kind: load_model, title: Dumper, ref: page 1, evidence: {level: unverified},
     crossings_per_year: 1000 * shifts, vehicles: [{name: dumper, axle_loads: [10]}]}
"""

    def run(defined, named):
        (tmp_path / "pack.yaml").write_text(pack.replace("NAME", defined))
        loading = {"traffic": {"model": named, "shifts": 2, "influence_line": SPAN}}
        return kb_engine.check(case(STATED, loading, design_life_years=10), rules=tmp_path)

    result = run("dumper", "dumper")
    assert (traced(result, "crossings"), traced(result, "largest_range")) == pytest.approx((20_000, 50))
    with pytest.raises(kb_engine.InputError, match="en1991-2/flm4 or quarry/flm4"):
        run("flm4", "flm4")
    assert traced(run("flm4", "quarry/flm4"), "crossings") == 20_000


@pytest.mark.parametrize(
    ("loading", "message"),
    [
        (flm4(model="flm44"), "Did you mean 'flm4'"),
        (flm4(trafic_category=1), "Did you mean 'traffic_category'"),
        (flm4(mix="local"), "Did you mean 'traffic_mix'"),
        (flm4(section_modulus=1), "under influence_line"),
        (flm4(traffic_category=5), "not an option"),
        (flm4(fast_lanes=0.5), "whole number"),
        (flm4(vehicles=[AXLE]), "its own vehicles"),
        (flm4(influence_line=None), "influence_line: is missing"),
        (flm4(influence_line=None, spectrum=VEHICLE), "the model has 5"),
        (flm4(stress_range=10), "does not go with"),
        (flm4(model="flm3"), "flm3-lambda"),
        (ghosh(crosings=1), "Did you mean 'crossings'"),
        (ghosh(None), "give crossings"),
        (ghosh(crossings_per_year=1), "does not go with crossings"),
        (ghosh(influence_line=SPAN), "does not go with spectrum"),
        (ghosh(weights=[{"ratio": 1, "share": 0.5}]), "add up to 0.5"),
        (ghosh(weights="flm4"), "no spectrum of weights"),
        (ghosh(max_weight_ratio=0.1), "every level"),
        (ghosh(weights=None, max_weight_ratio=2), "needs weights"),
        ({"traffic": {}}, "give vehicles"),
        ({"traffic": {"vehicles": [AXLE, AXLE], "influence_line": SPAN, "crossings": 1}}, "share: is missing"),
    ],
)
def test_bad_traffic(loading, message):
    assert message in refusal(loading)
