"""Lanes, the second vehicle, and the models for unlimited life."""

import numpy as np
import pytest
from loading.load_cases import AXLE, SPAN, loads_of, power_sum, refusal
from loading.stepping import damage, simple_moment, stepped, two_span_moment
from support import BS, BSK, EN, case, check, unread

import kb_engine
from kb_engine.case.binding import bind
from kb_engine.case.source import read_case
from kb_engine.loading.passage import passage
from kb_engine.packs.catalog import open_catalog

# Spacings, the axles of models 4 and 2, and the share in long-distance traffic, as Italy's NTC 2018 prints them.
LORRIES = [
    ([4.5], [70, 130], [90, 190], 0.20),
    ([4.2, 1.3], [70, 120, 120], [80, 140, 140], 0.05),
    ([3.2, 5.2, 1.3, 1.3], [70, 150, 90, 90, 90], [90, 180, 120, 120, 120], 0.50),
    ([3.4, 6.0, 1.8], [70, 140, 90, 90], [90, 190, 140, 140], 0.15),
    ([4.8, 3.6, 4.4, 1.3], [70, 130, 90, 80, 80], [90, 180, 120, 110, 110], 0.10),
]
LIMIT = 80 * (2 / 5) ** (1 / 3)
FLOW = {"traffic_category": 2, "traffic_mix": "long_distance"}
TWO_SPANS = {"spans_m": [25, 25], "position_m": 20, "section_modulus": 1e6}


def traffic(model, line=SPAN, **more):
    return {"traffic": {"model": model, "influence_line": line, **more}}


def largest(loading):
    return loads_of(loading)["direct"].extremes.largest_range


def moment(at):
    return two_span_moment(at, 25, 20)


def test_two_lanes_on_two_spans_equal_a_brute_force_sum():
    lanes = [{"load_share": 0.7}, {"load_share": 0.45, "flow_ratio": 0.3, "direction": "backward"}]
    loading = traffic("flm4", TWO_SPANS | {"section_modulus": 1e7}, lanes=lanes, direction="forward", **FLOW)
    result = check({"category": 71}, loading, design_life_years=100)
    expected = sum(
        5e7 * flow * share * damage(stepped(moment, 50, loads, spacings, backward=backward) * carried / 10, 71)
        for carried, flow, backward in ((0.7, 1, False), (0.45, 0.3, True))
        for spacings, loads, _, share in LORRIES
    )
    assert result.governing.damage == pytest.approx(expected, rel=1e-3)
    assert any("vehicles that meet are not added" in text for text in result.assumptions)
    assert not result.unused


def test_a_lane_can_have_its_own_line_and_a_line_that_no_lane_takes_blocks():
    own = {"influence_line": {"points": [[0, 0], [1, 2], [2, 0]], "effect": "stress"}}
    loading = {"vehicles": [AXLE], "crossings": 1, "influence_line": {**SPAN, "span_m": 4}}
    assert power_sum({"traffic": loading | {"lanes": [{}, own]}}) == pytest.approx(100**3 + 200**3)
    assert unread(check({"category": 80}, {"traffic": loading | {"lanes": [own]}})) == [
        "loading.traffic.influence_line"
    ]


def test_the_second_vehicle_stands_where_it_adds_most():
    def hogging(at):
        return two_span_moment(at, 60, 60)

    line = {"spans_m": [60, 60], "position_m": 60, "section_modulus": 1e6}
    alone = np.ptp(stepped(hogging, 120, [120] * 4, [1.2, 6, 1.2]))
    assert largest(traffic("flm3", line, crossings=1)) == pytest.approx(alone, rel=3e-4)
    # The two troughs of the line lie 51 m apart, so each vehicle can stand in one.
    assert largest(traffic("flm3", line, crossings=1, second_vehicle=True)) == pytest.approx(1.3 * alone, rel=3e-4)


def test_the_second_vehicle_keeps_its_distance():
    loading = traffic("flm3", {**SPAN, "span_m": 100}, crossings=1, second_vehicle=True)
    loads, spacings = [120] * 4 + [36] * 4, [1.2, 6, 1.2, 31.6, 1.2, 6, 1.2]
    assert largest(loading) == pytest.approx(stepped(lambda at: simple_moment(at, 100, 50), 100, loads, spacings).max())


def test_model_1_on_a_simple_span_is_its_closed_form():
    assert largest(traffic("flm1")) == pytest.approx(210 * (5 + 4.4) + 8.1 * 20**2 / 8)


def test_model_1_is_placed_apart_for_each_sign():
    at = np.arange(5001) / 100
    expected = np.ptp(stepped(moment, 50, [210, 210], [1.2])) + 8.1 * np.trapezoid(abs(moment(at)), at)
    assert largest(traffic("flm1", TWO_SPANS)) == pytest.approx(expected, rel=3e-4)


def test_model_1_puts_its_heaviest_load_in_the_worst_lane():
    lanes = [{"load_share": share} for share in (0.2, 0.7, 0.05, 0.4, 0.1)]
    loads = ((0.7, 210, 8.1), (0.4, 140, 2.25), (0.2, 70, 2.25), (0.15, 0, 2.25))
    expected = sum(share * (axle * 9.4 + spread * 50) for share, axle, spread in loads)
    assert largest(traffic("flm1", lanes=lanes)) == pytest.approx(expected)


def test_model_2_takes_its_extremes_from_any_lorries_in_the_worst_lane():
    runs = [stepped(moment, 50, loads, gaps, backward=back) for gaps, _, loads, _ in LORRIES for back in (False, True)]
    loading = traffic("flm2", TWO_SPANS, lanes=[{"load_share": 0.2}, {"load_share": 0.5}])
    assert largest(loading) == pytest.approx(0.5 * np.ptp(np.concatenate(runs)), rel=3e-4)


@pytest.mark.parametrize("model", ["flm1", "flm2"])
@pytest.mark.parametrize(("ratio", "outcome"), [(0.999, "pass"), (1.001, "fail")])
def test_only_unlimited_life_passes(model, ratio, outcome):
    loading = {"traffic": {"model": model, "stress_range": ratio * LIMIT / 1.35}}
    result = check({"category": 80}, loading, gamma_Mf=1.35, design_life_years=0.01)
    site = result.governing
    assert (result.outcome, site.unlimited_life) == (outcome, outcome == "pass")
    assert site.utilisation == pytest.approx(ratio)
    assert site.damage is site.life_years is site.total_cycles is None
    assert any("finite life" in text for text in result.warnings) == (outcome == "fail")


def test_no_limit_means_no_pass():
    loading = {"traffic": {"model": "flm2", "stress_range": 5}}
    stated = {"category": {EN: 80, BSK: 71, BS: "D"}}
    results = kb_engine.compare(case(stated, loading, gamma_Mf=1, safety_class=2)).results
    assert {result.code.split("@")[0]: result.outcome for result in results} == {
        EN: "pass",
        BSK: "not_covered",
        BS: "not_covered",
    }
    assert check(stated, loading, BS, below_fatigue_limit="unlimited").outcome == "pass"
    assert check(stated, loading, curve_shape="single_slope").outcome == "not_covered"
    crack = {"depth": 0.3, "final_depth": 8, "geometry_factor": 1.12, "paris_C": 2e-13, "paris_m": 3}
    assert kb_engine.crack({"crack": crack | {"constants_in": "mm"}, "loading": loading}).outcome == "not_covered"


def test_solve_and_report_take_a_model_for_unlimited_life(tmp_path):
    subject = case({"category": 80}, traffic("flm1", {"span_m": 20, "section_modulus": 5e7}))
    assert kb_engine.solve(subject, "section_modulus").value == pytest.approx(2379e6 / LIMIT, rel=1e-4)
    assert kb_engine.solve(subject, "stress_range").value == pytest.approx(LIMIT, rel=1e-4)
    assert kb_engine.solve(subject, "category").value == "71"
    kb_engine.report(subject, tmp_path / "report.md")
    assert "unlimited" in (tmp_path / "report.md").read_text(encoding="utf-8").casefold()


@pytest.mark.parametrize(
    "more", [{"weights": [{"ratio": 0.99, "share": 1}]}, {"lanes": [{"load_share": 0.99}]}], ids=["weights", "lanes"]
)
def test_counted_lorries_under_the_limit_still_do_damage(more):
    loading = traffic("flm4", {**SPAN, "section_modulus": 3e7}, **FLOW, **more) | {"scale": 0.9}
    site = check({"category": 80}, loading, design_life_years=100).governing
    assert site.largest_range < LIMIT
    assert site.damage > 0


def test_a_second_vehicle_that_is_not_run_blocks():
    result = check({"category": 80}, traffic("flm2", {**SPAN, "section_modulus": 1e9}, second_vehicle=True))
    assert unread(result) == ["loading.traffic.second_vehicle"]


@pytest.mark.parametrize(
    ("loading", "message"),
    [
        (traffic("flm1", crossings=1), "only tests for unlimited life"),
        (traffic("flm2", weights=[{"ratio": 0.5, "share": 1}]), "only tests for unlimited life"),
        (traffic("flm2", lanes=[{"flow_ratio": 0.1}]), "flow_ratio: does not go with"),
        ({"periods": [traffic("flm1")]}, "needs real cycles"),
        (traffic("flm3-lambda", lanes=[{}]), "lanes: does not go with"),
        (traffic("flm3", SPAN | {"load_share": 0.5}, crossings=1, lanes=[{"load_share": 0.5}]), "keep one"),
        (traffic("flm3", None, crossings=1, lanes=[{}]), "lanes[0].influence_line: is missing"),
        (traffic("flm3", crossings=1, lanes=[{}] * 9), "at most 8"),
    ],
)
def test_bad_road_traffic(loading, message):
    assert message in refusal(loading)


@pytest.mark.parametrize("direction", ["forward", "backward"])
def test_a_passage_is_the_stress_at_each_place_of_the_front_axle(direction):
    loading = traffic("flm4", TWO_SPANS, direction=direction, expansion_joint_distance_m=0, **FLOW) | {"scale": 0.1}
    bound = bind(read_case(case({"category": 80}, loading)), open_catalog())
    drawn = passage(bound, "lorry 1")
    rear = drawn.fronts_m + (4.5 if direction == "backward" else -4.5)
    assert drawn.stresses == pytest.approx(0.13 * (70 * moment(drawn.fronts_m) + 130 * moment(rear)), abs=0.02)
    assert drawn.ordinates == pytest.approx(moment(drawn.positions_m), abs=1e-9)
    assert passage(bound).vehicle == "lorry 3"
    with pytest.raises(kb_engine.InputError, match="no vehicle"):
        passage(bound, "lorry 9")
