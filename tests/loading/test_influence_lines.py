"""Vehicles over influence lines, against closed-form beam moments and brute-force stepping."""

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from loading.load_cases import AXLE, SPAN, blocks, loads_of, refusal
from support import EXAMPLES, check, run_cli

import kb_engine
from kb_engine.loading.influence import Line, crossing_history, whole_cycles


def over(line, loads=(100,), spacings=(), **more):
    vehicle = {"axle_loads": list(loads), "axle_spacings_m": list(spacings)}
    return {"traffic": {"vehicles": [vehicle], "influence_line": line, "crossings": 1, **more}}


def test_one_axle_gives_p_a_b_over_l():
    assert blocks(over(SPAN)) == pytest.approx((100 * 20 / 4, 1))
    assert blocks(over({**SPAN, "position_m": 20 / 3, "load_share": 0.5})) == pytest.approx((50 * 20 * 2 / 9, 1))


def test_two_equal_axles_give_the_absolute_largest_moment():
    line = {**SPAN, "position_m": 20 / 2 - 3 / 4}
    assert blocks(over(line, (100, 100), (3,)))[0] == pytest.approx(100 / (2 * 20) * (20 - 3 / 2) ** 2)


def test_axles_further_apart_than_the_span_give_a_cycle_each():
    assert blocks(over({**SPAN, "span_m": 4}, (100, 60, 100), (5, 5))) == pytest.approx((100, 2, 60, 1))


def test_a_step_gives_both_of_its_sides():
    shear = {"points": [[0, 0], [0.3, -0.3], [0.3, 0.7], [1, 0]], "effect": "stress"}
    assert blocks(over(shear)) == pytest.approx((100, 1))
    # With a second axle 0.1 behind, the peak is 70 + 60 and the valley -30 - 20.
    assert blocks(over(shear, (100, 100), (0.1,)))[0] == pytest.approx(180)


def test_a_line_that_ends_above_zero_drops_there():
    assert blocks(over({"points": [[0, 1], [5, 1]], "effect": "stress"}, (10, 20), (2,))) == pytest.approx((30, 1))


@pytest.mark.parametrize("loads", [(10, 100), (100, 10)])
def test_the_worse_direction_is_taken_and_named(loads):
    line = {"points": [[0, 0], [0, 1], [10, 0]], "effect": "stress"}
    worse, better = ("forward", "backward") if loads[0] < loads[1] else ("backward", "forward")
    assert blocks(over(line, loads, (5,)))[0] == pytest.approx(105)
    assert blocks(over(line, loads, (5,), direction=better))[0] == pytest.approx(100)
    step = next(step for step in check({"category": 80}, over(line, loads, (5,))).trace if step.quantity == "crossing")
    assert f"travel is {worse}" in step.working
    assert "reservoir" in step.working


@given(
    span=st.floats(2, 80),
    place=st.floats(0.05, 0.95),
    axles=st.lists(st.tuples(st.floats(10, 200), st.floats(0.5, 8)), min_size=1, max_size=6),
)
def test_the_peak_is_that_of_statics(span, place, axles):
    loads, gaps = np.array(axles).T
    behind, section = np.append(0, np.cumsum(gaps[:-1])), place * span

    def moment(front):
        at = front - behind
        on = loads * ((at > 0) & (at < span))
        return on @ (span - at) / span * section - on @ np.maximum(section - at, 0)

    line = {"span_m": span, "position_m": section, "section_modulus": 1e6}
    found = blocks(over(line, loads.tolist(), gaps[:-1].tolist(), direction="forward"))[0]
    assert found == pytest.approx(max(moment(section + offset) for offset in behind), rel=1e-6)


@given(
    points=st.lists(st.tuples(st.integers(0, 30), st.integers(-9, 9)), min_size=2, max_size=9),
    axles=st.lists(st.tuples(st.integers(1, 20), st.integers(1, 12)), min_size=1, max_size=5),
    backward=st.booleans(),
)
def test_cycles_equal_those_of_brute_force_stepping(points, axles, backward):
    positions, ordinates = np.array(sorted(points, key=lambda point: point[0]), float).T
    loads, gaps = np.array(axles, float).T
    behind = np.append(0, np.cumsum(gaps[:-1])) * (-1 if backward else 1)
    fronts = np.add.outer(np.arange(-70, 100), [1e-7, 0.25, 0.5, 0.75, 1 - 1e-7]).ravel()
    stepped = sum(
        load * np.interp(fronts - offset, positions, ordinates, left=0, right=0)
        for load, offset in zip(loads, behind, strict=True)
    )
    top = stepped.argmax()
    expected = rainflow.count_cycles(np.concatenate((stepped[top:], stepped[: top + 1])))
    history = crossing_history(Line(positions / 10, ordinates), loads, gaps[:-1] / 10, backward=backward)
    ranges, counts = whole_cycles(history)
    assert not (counts % 1).any()
    for power in (1, 3):
        assert counts @ ranges**power == pytest.approx(sum(n * r**power for r, n in expected), rel=1e-4, abs=1e-3)


@pytest.mark.parametrize(
    ("header", "options", "expected"),
    [
        ("x [m],Stress [MPa/kN]", {}, 200),
        ("x [m],Moment [kNm/kN]", {"section_modulus": 4e6}, 50),
        ("x,y", {"effect": "moment", "section_modulus": 4e6}, 50),
        ("x,y", {}, "effect: stress"),
        ("x,y", {"section_modulus": 4e6}, "effect: stress"),
        ("x,Moment", {}, "section_modulus: is missing"),
        ("x,Moment", {"effect": "stress"}, "one of moment"),
        ("x,Stress", {"section_modulus": 4e6}, "has no use"),
    ],
)
def test_a_file_is_read_or_refused(tmp_path, header, options, expected):
    file = tmp_path / "line.csv"
    file.write_text(f"{header}\n0,0\n4,2\n8,0\n")
    loading = over({"file": str(file), **options})
    if isinstance(expected, str):
        assert expected in refusal(loading)
    else:
        assert blocks(loading) == pytest.approx((expected, 1))


def test_a_fine_line_with_many_axles_is_refused(tmp_path):
    file = tmp_path / "line.csv"
    for points, message in ((20_001, "the limit is 20,000"), (6000, "Use fewer points")):
        file.write_text("x [m],Stress\n" + "".join(f"{index / 100},1\n" for index in range(points)))
        assert message in refusal(over(str(file), [10] * 60, [1] * 59))


@pytest.mark.parametrize(
    ("loading", "message"),
    [
        (over({**SPAN, "position_m": 20}), "position_m: 20 is out of range"),
        (over({**SPAN, "span_m": 20000}), "span_m: 20000 is out of range"),
        (over({**SPAN, "section_modulus": 20}), "check its unit"),
        (over({"span_m": 20}), "section_modulus: is missing"),
        (over({**SPAN, "points": [[0, 0], [1, 1]]}), "exactly one of"),
        (over({"points": [[0, 0], [1, 1]]}), "does not say"),
        (over({"points": [[0, 0], [1, 0]], "effect": "stress"}), "zero everywhere"),
        (over({"points": [[0, 0], [2, 1], [1, 0]], "effect": "stress"}), "points[2]: lies before"),
        (over({"points": [[0, 0], [8000, 1]], "effect": "stress"}), "positions are in m"),
        (over(SPAN, (100, 100)), "needs 1"),
        (over(SPAN, (100, 100), (1200,)), "out of range"),
        (over(SPAN, [1] * 61, [1] * 60), "at most 60"),
        ({"shear": over(SPAN)}, "a moment gives no shear"),
        ({"sites": {"weld_shear": over(SPAN)}}, "a moment gives no shear"),
    ],
)
def test_bad_lines_and_vehicles(loading, message):
    assert message in refusal(loading)


def test_defaults_of_the_built_in_span_are_assumptions():
    said = " ".join(check({"category": 80}, over(SPAN)).assumptions)
    assert "load_share is 1" in said
    assert "midspan" in said
    assert "load_share" not in " ".join(check({"category": 80}, over({**SPAN, "load_share": 1})).assumptions)


def test_traffic_has_no_means():
    spectrum = [{"max_stress": -10, "min_stress": -50, "cycles": 1}]
    assert not loads_of(over(SPAN))["direct"].mean_known
    assert not loads_of({"traffic": {"spectrum": spectrum, "crossings": 1}})["direct"].mean_known


def test_solve_finds_the_section_modulus():
    traffic = {"vehicles": [AXLE], "crossings": 2e6, "influence_line": {"span_m": 20, "section_modulus": "W"}}
    case = {"code": "en1993-1-9", "joint": {"category": 80}, "design": {"gamma_Mf": 1}, "variables": {"W": 1e7}}
    assert kb_engine.solve({**case, "loading": {"traffic": traffic}}, "W").value == pytest.approx(500e6 / 80, rel=1e-4)


def test_the_runway_example_holds_the_line_of_two_equal_spans():
    positions, moments = np.loadtxt(EXAMPLES / "crane-runway-moment.csv", delimiter=",", skiprows=1).T
    assert np.interp([4, 12], positions, moments) == pytest.approx([13 / 64 * 8, -3 / 64 * 8])


@pytest.mark.parametrize("name", ["road-bridge", "crane-runway"])
def test_the_examples_run_under_every_code(name):
    path = EXAMPLES / f"{name}.yaml"
    assert run_cli("check", path).status == run_cli("explain", path).status == 0
    results = run_cli("compare", path, "--json").json["results"]
    assert len(results) == 3
    assert all(result["governing"]["damage"] > 0 for result in results)
