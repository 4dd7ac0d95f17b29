"""Tables of vehicles: how they are read, and that running them all at once changes no cycle."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from loading.load_cases import SPAN, power_sum, refusal
from loading.stepping import cycles
from support import case, check, unread

import kb_engine
from kb_engine.case.binding import bind
from kb_engine.case.source import read_case
from kb_engine.loading.beams import beam_line
from kb_engine.loading.influence import Line, crossing_history
from kb_engine.loading.passage import passage
from kb_engine.loading.reservoir import drain
from kb_engine.loading.sweep import sweep, thinned
from kb_engine.packs.catalog import open_catalog

SAMPLE = str(Path(__file__).with_name("lorries.csv"))
HEAD = "axle 1 [kN],axle 2 [kN],spacing 1 [m]"
SHORT = {**SPAN, "span_m": 4}
"""Axles over 4 m apart cross it one by one, and each gives a range equal to its load."""


@pytest.fixture
def table(tmp_path):
    def loading(text, line=SHORT, traffic=None, **options):
        (tmp_path / "wim.csv").write_text(text, encoding="utf-8")
        vehicles = {"file": str(tmp_path / "wim.csv"), **options}
        return {"traffic": {"vehicles": vehicles, "influence_line": line, **(traffic or {})}}

    return loading


@given(st.lists(st.lists(st.integers(-5, 5), min_size=9, max_size=9), min_size=1, max_size=5))
def test_each_row_is_counted_as_the_rainflow_package_counts_it(rows):
    histories = np.array(rows, float)
    ranges, owners = drain(histories)
    for index, history in enumerate(histories):
        assert (ranges[owners == index] ** 3).sum() == sum(n * span**3 for span, n in cycles(history))


@given(
    points=st.lists(st.tuples(st.integers(0, 12), st.integers(-9, 9)), min_size=2, max_size=8),
    fleet=st.lists(
        st.lists(st.tuples(st.integers(1, 20), st.integers(1, 6)), min_size=1, max_size=4), min_size=1, max_size=5
    ),
    backward=st.booleans(),
)
def test_a_sweep_equals_one_vehicle_at_a_time(points, fleet, backward):
    line = Line(*np.array(sorted(points, key=lambda point: point[0]), float).T)
    loads, spacings = np.zeros((len(fleet), 4)), np.zeros((len(fleet), 3))
    for row, axles in enumerate(fleet):
        loads[row, : len(axles)], gaps = np.array(axles).T
        spacings[row, : len(axles) - 1] = gaps[:-1]
    ranges, owners = sweep(line, loads, spacings, backward=backward)
    for row, axles in enumerate(fleet):
        history = crossing_history(line, loads[row, : len(axles)], spacings[row, : len(axles) - 1], backward=backward)
        expected = sum(n * span**3 for span, n in cycles(history))
        assert (ranges[owners == row] ** 3).sum() == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("effect", ["moment", "shear"])
def test_a_thinned_line_stays_within_its_tolerance(effect):
    positions, ordinates = beam_line(np.array([24.0, 35, 28]), 40, effect)
    thin = thinned(Line(positions, ordinates), 0.001)
    at = np.arange(870) / 10 + 0.05
    error = np.interp(at, thin.positions_m, thin.ordinates) - np.interp(at, positions, ordinates)
    assert abs(error).max() <= 0.001 * abs(ordinates).max()
    assert len(thin.ordinates) < len(ordinates) / 3


@pytest.mark.parametrize(
    ("text", "options", "loads"),
    [
        (f"{HEAD}\n60,100,5\n80,,\n70,0,0\n", {}, [60, 100, 80, 70]),
        ("W2;W1;S1-2 [cm]\n100,5;60;500\n", {}, [60, 100.5]),
        ("AW1 [t],AW2 [t],AS1 [mm],GVW [t],Axles\n5,10,5000,15,2\n", {}, [49.03325, 98.0665]),
        ("load_1,load_2,spacing_1_2 (ft)\n10,20,18\n", {"unit": "kip"}, [44.482216, 88.964432]),
        (f"{HEAD},count\n60,100,5,2\n90,90,5,0\n", {}, [60, 100] * 2),
        (f"lane,{HEAD}\n1,60,100,5\n2,70,90,5\n", {"where": {"lane": 2}}, [70, 90]),
    ],
)
def test_a_table_is_read(table, text, options, loads):
    assert power_sum(table(text, **options)) == pytest.approx(sum(load**3 for load in loads))


def test_the_crossings_are_the_rows_unless_given(table):
    text, mean = f"{HEAD}\n60,100,5\n80,,\n", (60**3 + 100**3 + 80**3) / 2
    assert power_sum(table(text, traffic={"crossings_per_year": 10}), design_life_years=3) == pytest.approx(30 * mean)
    assert power_sum(table(text) | {"period_years": 0.5}, design_life_years=3) == pytest.approx(12 * mean)
    lanes = {"lanes": [{}, {"load_share": 0.5, "flow_ratio": 4}]}
    assert power_sum(table(text, traffic=lanes)) == pytest.approx(2 * mean * 1.5)
    assert check({"category": 80}, table(text), design_life_years=3).questions[0].fact == "period_years"


def test_guesses_are_assumptions_and_unknown_numbers_block(table):
    result = check({"category": 80}, table("lane,W1,W2,S1,trailer,speed\n1,60,100,5,75,80\n2,60,100,5,70,90\n"))
    said = " ".join(result.assumptions)
    assert all(words in said for words in ("taken as kN", "taken as m", "whatever column 'lane' says"))
    assert [key.split(" of ")[0] for key in unread(result)] == ["column trailer"]
    assert result.outcome == "not_covered"


def test_records_under_the_fatigue_limit_still_do_damage():
    loading = {"traffic": {"vehicles": SAMPLE, "crossings": 1e7, "influence_line": {**SPAN, "section_modulus": 3e7}}}
    result = check({"category": 80}, loading)
    assert result.governing.largest_range < 80 * 0.737
    assert result.outcome == "pass"
    assert result.governing.damage > 0
    drawn = passage(bind(read_case(case({"category": 80}, loading)), open_catalog()))
    assert np.ptp(drawn.stresses) == pytest.approx(result.governing.largest_range)
    assert kb_engine.solve(case({"category": 80}, loading), "section_modulus").result.governing.damage == pytest.approx(
        1, rel=1e-3
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("weight,speed\n400,80\n", "needs columns such as"),
        ("W1,W2\n60,100\n", "needs columns such as"),
        ("W1,W3,S1\n60,100,5\n", "numbered 1, 2, 3"),
        ("W1,W2,S1\n6,10,5\n", "too light to assume kN"),
        ("W1,W2,S1\n60,100,45\n", "may not be in metres"),
        ("W1 [kip],W2 [kip],S1\n12,20,14\n", "may not be in metres"),
        ("W1 [kN],W2 [t],S1\n60,10,4\n", "different units"),
        ("W1,W2,S1\n60000,100000,4\n", "Check its unit"),
        (f"{HEAD}\n60,100,5\n60,100,\n", "another axle follows"),
        (f"{HEAD}\n60,100,5\n60,,5\n", "no axle load follows"),
        (f"{HEAD}\n60,100,5\n60,-1,5\n", "is negative"),
        (f"{HEAD}\n60,100,5\n60,NaN,5\n", "missing"),
        (f"{HEAD},GVW [kN]\n30,50,5,160\n", "over the sum of its axle loads"),
        (f"{HEAD},axles\n60,100,5,3\n", "not the number of axle loads"),
        (f"{HEAD},share\n60,100,5,1\n", "give crossings"),
    ],
)
def test_bad_tables(table, text, message):
    assert message in refusal(table(text))


@pytest.mark.parametrize(
    ("header", "outcome"),
    [
        *((name, "not_covered") for name in ("crossings_per_year", "trips per year", "vehicle count", "speed factor")),
        *((name, "pass") for name in ("year", "vehicle class", "speed [km/h]")),
    ],
)
def test_a_count_is_not_taken_for_a_label_whose_word_it_shares(table, header, outcome):
    assert check({"category": 80}, table(f"{HEAD},{header}\n100,100,5,2000\n90,90,5,2001\n")).outcome == outcome


@pytest.mark.parametrize(
    ("title", "header"), [("", "count per day"), ("", "ADTT"), ("", "daily count"), ("Vehicles per day\n", "count")]
)
def test_counts_for_a_day_are_not_those_of_a_year(table, title, header):
    def run(**given):
        loading = table(f"{title}{HEAD},{header}\n100,100,5,100\n", count_column=header)
        return check({"category": 80}, loading | {"period_years": 1, **given}, design_life_years=5)

    assert run().outcome == "not_covered"
    daily = run(repeats=365)
    assert daily.outcome == "pass"
    assert daily.governing.damage == pytest.approx(2 * 100 * 365 * 5 * (100 / 80) ** 3 / 2e6)


@pytest.mark.parametrize(
    "form",
    ["2025-03-0{} 08:00", "0{}/03/2025 08:00", "3/{}/2025", "0{}.03.2025", "{}-Mar-25", "March {} 2025", "4571{}"],
)
def test_a_week_of_records_does_not_pass_for_a_year(table, form):
    loading = table(f"date,{HEAD}\n" + "".join(f"{form.format(day)},300,300,5\n" for day in range(1, 8)) * 2)
    # A week does 28 · (300 / 80)³ / 2e6 = 7.4e-4, so 50 years do 1.9 and 10 years 0.39.
    assert unread(check({"category": 80}, loading | {"period_years": 1}, design_life_years=50)) == [
        "loading.period_years"
    ]
    assert check({"category": 80}, loading | {"period_years": 7 / 365}, design_life_years=50).outcome == "fail"
    assert check({"category": 80}, loading | {"period_years": 1}, design_life_years=10).outcome == "pass"
