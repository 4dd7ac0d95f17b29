"""A batch gives, row by row, what `check` gives for a case that is written out by this file's own code."""

import math
import random
from collections import Counter

import pytest
from batching.batch_tables import run
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BS, BSK, EN, EXAMPLES

import kb_engine
from kb_engine.batching import checking
from kb_engine.case.source import read_case

DESIGN = {"assessment_method": "safe_life", "consequence": "low", "safety_class": 2}
COMMON = {"weld_quality": "WB", "edge_distance": 25}
# Bounds of the tables and of the size effects, and values beside them.
THICKNESS = [8, 12, 20, 25, 25.01, 30, 50, 50.5, 80, 120]
LENGTH = [20, 50, 50.001, 80, 81, 100, 120, 150, 200, 300, 301]
JOINTS = [
    {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": LENGTH},
    {"type": "longitudinal_attachment", "end_shape": "square", "attachment_length": LENGTH, "attachment_width": 10},
    {"type": "cruciform", "penetration": "none", "attachment_length": LENGTH, "throat": [3, 5.5, 8, 14, 40]},
    {"type": "cruciform", "penetration": "none", "attachment_length": LENGTH},
    {"type": "transverse_butt", "penetration": "full", "weld_sides": "both", "weld_cap": "flush", "ndt": True},
    {"type": "cover_plate_end", "end_weld": "transverse", "cover_plate_thickness": THICKNESS},
    {"type": "plain_member", "product": "plate", "edge_finish": "machined", "surface": "rolled_good", "welded": False},
]
BY_CODE = {
    EN: [{"detail": "8.4/7", "attachment_length": LENGTH}, {"category": "36*"}, {"category": "90", "welded": False}],
    BSK: [{"detail": "44"}, {"category": "63"}, {"category": "100", "welded": False, "stress_relieved": True}],
    BS: [{"category": "F2"}, {"category": "C", "welded": False}, {"category": "E", "failure_probability": [0.5, 0.01]}],
}
SHEAR = {EN: "100", BSK: "63", BS: "S"}


def stresses(chance, form):
    span = chance.choice([0, 8, 25, 40, 60, 90, 150, 600]) * chance.uniform(0.8, 1.25)
    cycles = chance.choice([0, 50, 1e4, 3e5, 2e6, 5e6, 4e7, 3e8])
    if form == "extremes":
        top = span * chance.uniform(-0.5, 1.5)
        return {"max_stress": top, "min_stress": top - span, "cycles": cycles}
    return {"equivalent_stress_range": span} if form == "equivalent" else {"stress_range": span, "cycles": cycles}


def family(chance, code, joint, size):
    """Checks that differ in their numbers alone, so that they run together. Each is its cells and its case."""
    form = chance.choice(["range", "range", "extremes", "extremes", "equivalent"])
    lengths = [1] if form == "equivalent" else chance.choice([[1], [1], [2, 3, 4], [5, 7]])
    with_shear, with_yield = form == "range" and chance.random() < 0.4, chance.random() < 0.6
    extra = chance.choice([{}, {"repeats": [1, 3.5], "period_years": [10, 50]}, {"scale": [0.5, 1.2]}])
    for _ in range(size):
        wanted = {"thickness": THICKNESS, **joint, **({"yield_strength": [235, 355, 460]} if with_yield else {})}
        facts = {name: chance.choice(it) if isinstance(it, list) else it for name, it in wanted.items()}
        shared = {name: chance.choice(values) for name, values in extra.items()}
        blocks = [stresses(chance, form) for _ in range(chance.choice(lengths))]
        if chance.random() < 0.05:
            facts["thickness"] = -1
        if chance.random() < 0.05 and form != "equivalent":
            blocks[-1]["cycles"] = -5
        loading = dict(blocks[0]) if len(blocks) == 1 else {"spectrum": blocks}
        cells = [dict(block) for block in blocks]
        if with_shear:
            facts["shear_category"] = SHEAR[code]
            shear = [{"stress_range": chance.uniform(0, 90), "cycles": block["cycles"]} for block in blocks]
            loading["shear"] = shear[0] if len(blocks) == 1 else {"spectrum": shear}
            cells = [{**row, "shear.stress_range": it["stress_range"]} for row, it in zip(cells, shear, strict=True)]
        case = {"code": code, "joint": {**COMMON, **facts}, "design": DESIGN, "loading": {**loading, **shared}}
        yield [{"code": code, **facts, **shared, **row} for row in cells], case


def assert_same(row, case, **options):
    try:
        result = kb_engine.check(case, **options)
    except kb_engine.InputError:
        assert (row["outcome"], bool(row["message"]), row["utilisation"]) == ("error", True, ""), case
        return
    site = result.governing
    assert (row["outcome"], row["evidence"]) == (result.outcome, result.evidence), (case, row)
    for name in ("site", "detail", "category", "ref"):
        assert row[name] == (getattr(site, name, None) or ""), (name, case, row)
    for name in ("damage", "utilisation", "life_years"):
        expected = getattr(result.shortest_lived if name == "life_years" else site, name, None)
        assert (row[name] == "") == (expected is None), (name, case, row)
        assert expected is None or math.isclose(float(row[name]), expected, rel_tol=1e-9), (name, case, row)
    if result.outcome == "needs_facts":
        assert all(question.fact in row["message"] for question in result.questions)
    assert result.outcome == "pass" or row["message"]


def compare(folder, checks, chance, **options):
    rows = [{"id": f"j{number}", **row} for number, (cells, _) in enumerate(checks) for row in cells]
    chance.shuffle(rows)
    found, summary = run(folder, rows, {"joint": COMMON, "design": DESIGN}, **options)
    assert [row["id"] for row in found] == [row["id"] for row in rows]
    by_id = {row["id"]: row for row in found}
    for number, (_, case) in enumerate(checks):
        assert_same(by_id[f"j{number}"], case, **options)
    assert +Counter(summary.counts) == Counter(row["outcome"] for row in by_id.values())
    return summary


@pytest.mark.parametrize("code", [EN, BSK, BS])
def test_every_joint_runs_as_arrays_and_equals_check(tmp_path, monkeypatch, code):
    monkeypatch.delattr(checking.Checker, "_run_apart")
    chance = random.Random(code)
    checks = [check for joint in (*JOINTS, *BY_CODE[code]) for check in family(chance, code, joint, 8)]
    summary = compare(tmp_path, checks, chance)
    assert all(summary.counts[outcome] for outcome in ("pass", "fail", "error"))


@settings(max_examples=5)
@given(seed=st.integers(0, 2**32), evidence=st.sampled_from([None, "secondary"]))
def test_mixed_tables_equal_check(tmp_path_factory, seed, evidence):
    chance = random.Random(seed)
    checks = [
        check for code in (EN, BSK, BS) for check in family(chance, code, chance.choice([*JOINTS, *BY_CODE[code]]), 8)
    ]
    compare(tmp_path_factory.mktemp("mixed"), checks, chance, require_evidence=evidence)


@pytest.mark.parametrize("code", [EN, BSK, BS])
@pytest.mark.parametrize(
    "loading",
    [
        {"history": [0, 80, -20, 50, 10, 95, -40, 0], "repeats": 4e5, "period_years": 20},
        {"spectrum": [{"stress_range": "load / thickness", "cycles": 1e5}, {"stress_range": 30, "cycles": 1e7}]},
        {"stress_range": "load / (thickness - 12) if thickness > 10 else 90", "cycles": "1000 * load"},
        {"standard_spectrum": {"kappa": 0.5, "max_stress_range": 120, "cycles": 1e6}},
        {"periods": [{"stress_range": 50, "cycles": 1e6}, {"stress_range": "load / 20", "cycles": 1e5}]},
    ],
    ids=["history", "spectrum", "formulas", "standard", "periods"],
)
def test_the_cases_own_loading_and_variables(tmp_path, code, loading):
    joint = {**COMMON, **JOINTS[0], "attachment_length": "thickness + 30"}
    case = {"code": code, "variables": {"load": 1}, "joint": joint, "design": DESIGN, "loading": loading}
    cells = [(-900, 30, 1), (900, 8, 1), (900, 12, 0.5), (1500, 30, 1.5), (2000, 60, 1)]
    found, _ = run(tmp_path, [{"load": load, "thickness": t, "scale": scale} for load, t, scale in cells], case)
    for row, (load, thickness, scale) in zip(found, cells, strict=True):
        own = {"variables": {"load": load}, "joint": {**joint, "thickness": thickness}}
        assert_same(row, {**case, **own, "loading": {**loading, "scale": scale}})


def test_a_fit_of_kappa_and_a_stress_of_the_root(tmp_path):
    joint = {
        **COMMON,
        "type": "cruciform",
        "penetration": "none",
        "attachment_length": 40,
        "thickness": 20,
        "throat": 6,
    }
    case = {"code": BSK, "joint": joint, "design": {**DESIGN, "fit_kappa": True}}
    cells = [(40, 10), (20, 70), (90, 30)]
    rows = [{"stress_range": toe, "sites.root.stress_range": root, "cycles": 1e6} for toe, root in cells]
    found, _ = run(tmp_path, rows, case)
    assert {row["site"] for row in found} == {"toe", "root"}
    for row, (toe, root) in zip(found, cells, strict=True):
        loading = {"stress_range": toe, "cycles": 1e6, "sites": {"root": {"stress_range": root}}}
        assert_same(row, {**case, "loading": loading})


@pytest.mark.parametrize(
    ("example", "form", "fact", "answers"),
    [("road-bridge", "traffic", "traffic_category", "1223"), ("crane-runway", "crane", "phi_2", [1.1, 1.2, 1.2, 1.3])],
)
def test_load_models(tmp_path, example, form, fact, answers):
    source = read_case(EXAMPLES / f"{example}.yaml")
    line = getattr(source.spec.loading, form).influence_line
    rows = [
        {fact: answer, "section_modulus": line.section_modulus * (1 + n // 3), "thickness": 20 + n, "scale": 1 + n / 9}
        for n, answer in enumerate(answers)
    ]
    paths = {fact: f"loading.{form}.{fact}", "section_modulus": f"loading.{form}.influence_line.section_modulus"}
    paths |= {"thickness": "joint.thickness", "scale": "loading.scale"}
    found, summary = run(tmp_path, rows, source)
    assert not summary.bad
    for row, cells in zip(found, rows, strict=True):
        assert_same(row, source.changed({paths[name]: cell for name, cell in cells.items()}))


@pytest.mark.parametrize("code", [EN, BSK, BS])
@pytest.mark.parametrize("column", ["scale", "repeats"])
@pytest.mark.parametrize(
    "loading",
    [
        {"spectrum": [{"stress_range": 60, "cycles": 1e5}, {"stress_range": 25, "cycles": 1e7}]},
        {"periods": [{"stress_range": it, "cycles": 1e6, "period_years": it} for it in (50, 30)]},
        {"traffic": {"spectrum": [{"max_stress": 90, "min_stress": 40, "cycles": 1}], "crossings": 1e6}},
    ],
    ids=["spectrum", "periods", "crossing"],
)
def test_a_factor_for_each_row_on_a_loading_with_shear(tmp_path, code, column, loading):
    loading = {**loading, "shear": {"stress_range": 30, "cycles": 2e6}}
    joint = {"category": "F"} if code == BS else {"category": 80, "shear_category": 80}
    case = {"code": code, "joint": joint, "design": DESIGN, "loading": loading}
    factors = [1, 1.1, 2]
    found, _ = run(tmp_path, [{column: factor} for factor in factors], case)
    for row, factor in zip(found, factors, strict=True):
        assert_same(row, {**case, "loading": {**loading, column: factor}})
