"""The built-in beam, against closed forms and PyCBA, and the lengths and zones that the λ methods take from it."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from loading.load_cases import AXLE, loads_of, refusal, traced
from loading.stepping import two_span_moment
from support import asked, case, check

import kb_engine
from kb_engine.case.layers import lay, parse_settings
from kb_engine.case.source import read_case
from kb_engine.loading.beams import beam_line
from kb_engine.packs.catalog import open_catalog

SHEAR = {"effect": "shear", "shear_area": 1e4}
# From PyCBA 1.0.2's BeamAnalysis of spans of 24, 35 and 28 m, with 1 kN at each of these positions.
LOADED_AT = [6, 18, 31, 47, 66, 80]
PYCBA = {
    (10, "moment"): [2.980503, 1.772704, -1.106208, -0.93733, 0.274981, 0.196415],
    (10, "shear"): [-0.30195, 0.17727, -0.110621, -0.093733, 0.027498, 0.019641],
    (24, "moment"): [-1.246793, -1.745511, -2.6549, -2.249593, 0.659954, 0.471396],
    (40, "moment"): [-0.518508, -0.725911, 1.842565, 2.890772, -0.658876, -0.470626],
    (40, "shear"): [0.045518, 0.063725, -0.156408, 0.321273, -0.082427, -0.058876],
    (57, "moment"): [0.255296, 0.357414, -0.816378, -1.647591, -2.060133, -1.471524],
    (57, "shear"): [0.045518, 0.063725, -0.156408, -0.678727, -0.082427, -0.058876],
}


def one_axle(line):
    return {"traffic": {"vehicles": [AXLE], "crossings": 1e6, "influence_line": line}}


def by_lambda(position, shear=False, **more):
    line = {"spans_m": [30, 50, 40], "position_m": position, **(SHEAR if shear else {"section_modulus": 9e7})}
    facts = {"traffic_category": 2, "traffic_mix": "local", "heavy_lanes": 1, "influence_line": line}
    loading = {"traffic": {"model": "flm3-lambda", **facts, **more}}
    if shear:
        return check({"shear_category": 100}, {"shear": loading}, design_life_years=100)
    return check({"category": 80}, loading, design_life_years=100)


@pytest.mark.parametrize(("section", "effect"), PYCBA)
def test_three_unequal_spans_agree_with_pycba(section, effect):
    line = beam_line(np.array([24.0, 35, 28]), section, effect)
    assert np.interp(LOADED_AT, *line) == pytest.approx(PYCBA[section, effect], abs=5e-4)


@pytest.mark.parametrize("section", [3.0, 8.0, 17.3, 20.0])
def test_two_equal_spans_follow_the_closed_form(section):
    positions, ordinates = beam_line(np.array([20.0, 20]), section, "moment")
    assert ordinates == pytest.approx(two_span_moment(positions, 20, section), abs=1e-12)


def test_the_areas_are_the_textbook_effects_of_a_uniform_load():
    def area(count, section, effect):
        return np.trapezoid(*beam_line(np.full(count, 10.0), section, effect)[::-1])

    assert area(3, 10, "moment") == pytest.approx(-100 / 10, rel=2e-4)
    assert area(4, 10, "moment") == pytest.approx(-100 * 3 / 28, rel=2e-4)
    assert area(2, 0, "shear") == pytest.approx(10 * 3 / 8, rel=2e-4)
    assert area(2, 20, "shear") == pytest.approx(-10 * 3 / 8, rel=2e-4)
    assert area(1, 2, "shear") == pytest.approx(3)


@given(spans=st.lists(st.floats(5, 80), min_size=1, max_size=6), place=st.floats(0.01, 0.99))
def test_a_mirrored_beam_has_the_mirrored_line(spans, place):
    length = sum(spans)
    positions, ordinates = beam_line(np.array(spans), place * length, "moment")
    mirrored = beam_line(np.array(spans[::-1]), (1 - place) * length, "moment")
    assert np.interp(length - positions, *mirrored) == pytest.approx(ordinates, abs=1e-5)


@pytest.mark.parametrize("position", [0, 5, 20])
def test_a_shear_force_is_divided_by_the_shear_area(position):
    load = loads_of({"shear": one_axle({"span_m": 20, "position_m": position, **SHEAR})})["shear"]
    assert load.extremes.largest_range == pytest.approx(100e3 / 1e4)


@pytest.mark.parametrize(
    ("position", "shear", "length", "first_factor"),
    [
        (12, False, 30, 2.55 - 0.7 * 20 / 70),
        (2, False, 30, 2.55 - 0.7 * 20 / 70),
        (25.4, False, 30, 2.55 - 0.7 * 20 / 70),
        (25.5, False, 40, 1.8),
        (30, False, 40, 1.8),
        (37, False, 40, 1.8),
        (55, False, 50, 2.55 - 0.7 * 40 / 70),
        (80, False, 45, 1.85),
        (55, True, 20, 2.45),
        (31, True, 50, 1.9),
    ],
)
def test_the_critical_length_and_the_curve_follow_from_the_position(position, shear, length, first_factor):
    result = by_lambda(position, shear)
    assert traced(result, "span_m") == pytest.approx(length)
    assert traced(result, "lambda_1") == pytest.approx(first_factor)
    assert result.evidence == "unverified"


def test_an_unknown_zone_is_asked_and_a_wrong_one_refused():
    assert list(asked(by_lambda(0, shear=True))) == ["zone"]
    assert by_lambda(0, shear=True, zone="midspan").outcome == "pass"
    assert by_lambda(30, zone="support").outcome == "pass"
    with pytest.raises(kb_engine.InputError, match="makes it support"):
        by_lambda(30, zone="midspan")


def test_a_given_critical_length_is_used_with_a_warning():
    result = by_lambda(30, span_m=80)
    assert traced(result, "lambda_1") == pytest.approx(2.2)
    assert any("span_m is used as given" in text for text in result.warnings)


@pytest.mark.parametrize(
    ("loading", "message"),
    [
        (one_axle({"spans_m": [20, 20], "section_modulus": 1e7}), "position_m: is missing"),
        (one_axle({"spans_m": [20, 20], "position_m": 40, "section_modulus": 1e7}), "40 is out of range"),
        (one_axle({"spans_m": [20, 20000], "position_m": 4}), "spans_m[1]: 20000 is out of range"),
        (one_axle({"spans_m": [20] * 21}), "at most 20"),
        (one_axle({"span_m": 20, "position_m": 1, **SHEAR}), "under loading.shear"),
        (one_axle({"span_m": 20, "section_modulus": 1e7, "shear_area": 9}), "only with `effect: shear`"),
        ({"shear": one_axle({"span_m": 20, "position_m": 1, "effect": "shear"})}, "shear_area: is missing"),
        ({"shear": one_axle({"span_m": 20, "position_m": 1, "section_modulus": 1e7, **SHEAR})}, "has no use"),
        ({"shear": one_axle({"spans_m": [20, 20], "position_m": 20, **SHEAR})}, "19.99 or 20.01"),
    ],
)
def test_bad_beams(loading, message):
    assert message in refusal(loading)


def test_a_setting_or_a_batch_row_can_bring_its_own_spans(tmp_path):
    simple = read_case(case({"category": 80}, one_axle({"span_m": 20, "section_modulus": 4e6})))
    laid = lay(simple, parse_settings(["spans_m=[30, 30]", "position_m=30"]), open_catalog())
    result = kb_engine.check(laid)
    assert result.governing.largest_range == pytest.approx(100 * 30 / (6 * 3**0.5) / 4, rel=2e-4)
    (tmp_path / "rows.csv").write_text("spans_m,position_m\n30 30,30\n")
    kb_engine.batch(tmp_path / "rows.csv", simple, tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file)
    assert float(row["damage"]) == pytest.approx(result.governing.damage)
