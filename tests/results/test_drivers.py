"""What decided a result, what would change it, and which rules its evidence rests on."""

import json

import numpy as np
import pytest

import kb_engine
from kb_engine.analysis import changes
from kb_engine.case.source import read_case
from kb_engine.counting import counter
from tests.support import EXAMPLES, case, check, run_cli

STIFFENER = {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 30}
LOAD = {"stress_range": 60, "cycles": 2e6}
SAFE = {"assessment_method": "safe_life", "consequence": "high"}


def texts(result):
    return [driver.text for driver in result.drivers]


def bridge(stress_range, lorries=2e6):
    """λ1 = 2.33 and λmax = 2.0 at midspan of 32 m. The lorries' mean weight is left to an unverified rule."""
    traffic = {"model": "flm3-lambda", "stress_range": stress_range, "span_m": 32, "zone": "midspan"}
    traffic |= {"crossings_per_year": lorries, "traffic_mix": "long_distance", "heavy_lanes": 1}
    return case(STIFFENER, {"traffic": traffic}, design_life_years=100, **SAFE)


def test_the_category_comes_first_with_its_neighbour_then_the_factors_by_their_cost():
    first, *factors = texts(check(STIFFENER, LOAD, stress_concentration=1.1, **SAFE))
    assert "ℓ ≤ 50 mm gives category 80; 50 < ℓ ≤ 80 mm gives 71" in first
    assert factors[0].startswith("γMf = 1.35") and factors[0].endswith("lowers the strength by 26%")  # 1 − 1/1.35
    assert factors[1].endswith("raises the stress by 10%")


def test_resolve_has_drivers_too():
    result = kb_engine.resolve(case({"category": "112", "size_rule": "butt", "thickness": 60}))
    assert texts(result) == ["ks = 0.8394 (size effect: butt, t > 25 mm) lowers the strength by 16%"]  # (25/60)^0.2


def test_a_cap_is_a_driver_only_where_it_holds():
    assert any(text.startswith("λ is capped at 2;") for text in texts(kb_engine.check(bridge(24))))
    assert not any("capped" in text for text in texts(kb_engine.check(bridge(24, lorries=5e4))))


def test_check_shows_the_factors_of_a_load_model():
    factors = {it.symbol: it.value for it in kb_engine.check(bridge(24)).governing.load_factors}
    assert list(factors) == ["λ_1", "λ_2", "λ_3", "λ_4", "λ_max", "λ", "Δφ_fat"]
    assert factors["λ_1"] == pytest.approx(2.55 - 0.7 * 22 / 70)
    assert "φfat = 1.1" in run_cli("check", EXAMPLES / "crane-runway.yaml").out


@pytest.mark.parametrize(
    ("stress_range", "lorries", "outcome", "weak"),
    [
        (24, 2e6, "pass", []),  # No weight could take λ over its cap.
        (40, 2e6, "fail", ["mean-lorry-weight"]),  # A lower weight could undo the fail.
        (24, 5e4, "pass", ["mean-lorry-weight"]),
    ],
)
def test_an_unverified_rule_counts_unless_it_could_not_change_the_verdict(stress_range, lorries, outcome, weak):
    result = kb_engine.check(bridge(stress_range, lorries))
    assert (result.outcome, [rule.rule for rule in result.weak_rules]) == (outcome, weak)
    assert result.evidence == ("unverified" if weak else "secondary")
    assert [step.rule for step in result.trace if step.weighs and step.evidence == "unverified"] == weak


def test_a_batch_gives_each_row_the_evidence_of_its_own_check(tmp_path):
    table, output = tmp_path / "rows.csv", tmp_path / "out.csv"
    table.write_text("stress_range,crossings_per_year\n24,2000000\n40,2000000\n24,50000\n")
    kb_engine.batch(table, bridge(24), output)
    header, *rows = (line.split(",") for line in output.read_text(encoding="utf-8-sig").splitlines())
    assert [next(it for it in row if it in ("secondary", "unverified")) for row in rows] == [
        "secondary",
        "unverified",
        "unverified",
    ]
    assert "evidence" in header


def test_the_terminal_names_unverified_rules_for_a_joint_and_a_structure(tmp_path):
    one, many = tmp_path / "one.yaml", tmp_path / "many.yaml"
    one.write_text(json.dumps(bridge(40)))
    many.write_text(json.dumps({**bridge(40), "joints": [{"id": "A"}, {"id": "B"}]}))
    for path in (one, many):
        assert "Mean weight of the lorries" in run_cli("check", path).out.partition("Unverified")[2]


def test_explain_opens_with_the_verdict_and_ends_with_what_was_ruled_out():
    printed = run_cli("explain", EXAMPLES / "bridge-stiffener.yaml").out
    places = [printed.index(words) for words in ("PASS", "Decided by", "Would change", "Design strength", "Ruled out")]
    assert places == sorted(places) and places[0] == 0
    assert "rejected" not in printed[: places[-1]]


def test_the_nearest_changes_lie_at_the_closed_form_and_the_printed_bound():
    # 70 MPa for 2 million cycles on category 80 may rise by a seventh.
    told = kb_engine.explain(case(STIFFENER, {"stress_range": 70, "cycles": 2e6})).changes
    assert [change.settings for change in told[:2]] == [
        {"loading.stress_range": pytest.approx(70 * 1.15)},
        {"joint.attachment_length": 50.1},
    ]
    assert [change.alters for change in told[:2]] == [("verdict",), ("category",)]


@pytest.mark.parametrize("example", ["cruciform", "road-bridge", "standard-spectrum", "cracked-stiffener"])
def test_each_change_does_what_it_says(example):
    source = read_case(EXAMPLES / f"{example}.yaml")
    explanation = kb_engine.explain(source)
    assert any("verdict" in change.alters for change in explanation.changes)
    run = kb_engine.crack if source.spec.crack else kb_engine.check
    for change in explanation.changes:
        assert run(source.changed(change.settings)).outcome == change.outcome
        assert ("verdict" in change.alters) == (change.outcome != explanation.outcome)


def test_the_search_is_bounded_and_counts_a_history_once(monkeypatch):
    counters, runs = [], []
    count, run = counter._count, changes.run_case
    monkeypatch.setattr(counter, "_count", lambda *args: counters.append(1) or count(*args))
    monkeypatch.setattr(changes, "run_case", lambda *args: runs.append(1) or run(*args))
    history = np.random.default_rng(1).normal(0, 20, 500)
    loaded = case(STIFFENER, {"history": history, "repeats": 1e4})
    kb_engine.check(loaded)
    once = len(counters)
    assert kb_engine.explain(loaded).changes
    assert len(counters) == 2 * once > 0
    assert 0 < len(runs) <= changes.MOST_RUNS


def cracked(**settings):
    return kb_engine.crack(read_case(EXAMPLES / "cracked-stiffener.yaml").changed(settings))


def test_a_crack_has_drivers():
    told = texts(cracked())
    assert told[0].startswith("Loading against life: 25, against")
    assert "11.02 mm" in told[1]  # 20 · (1 − 220/490)
    assert any(text.startswith("Mk = ") for text in told)


@pytest.mark.parametrize("settings", [{}, {"crack.depth": 12}, {"design.design_life_years": 80}])
def test_a_final_depth_that_failure_forestalls_is_not_unread(settings):
    result = cracked(**{"crack.final_depth": 15}, **settings)
    assert result.outcome == ("fail" if settings else "pass")
    assert [item.key for item in result.unused if item.blocks] == []


@pytest.mark.parametrize(("relieved", "lowest", "said"), [(True, -30, True), (True, 10, False), (False, -30, False)])
def test_credit_for_compression_is_an_assumption(relieved, lowest, said):
    loading = {"max_stress": 40, "min_stress": lowest, "cycles": 1e5, "period_years": 1}
    result = cracked(**{"loading": loading, "joint.stress_relieved": relieved})
    assert any("Compression does not open" in text for text in result.assumptions) == said
