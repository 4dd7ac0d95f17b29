"""Values with their units written. The factors are those that define the inch and the pound-force."""

import csv

import pytest

import kb_engine
from kb_engine.case.layers import lay, parse_settings
from kb_engine.case.source import read_case
from kb_engine.case.values import Numbers
from kb_engine.packs.catalog import open_catalog

KSI, KIP = 6.894757293168, 4.4482216152605
DESIGN = {"assessment_method": "safe_life", "consequence": "low"}


def case(loading, **joint):
    return {"code": "en1993-1-9", "joint": {"category": 80, **joint}, "design": DESIGN, "loading": loading}


def number(text, unit):
    return Numbers({"m": (3, "variables.m", None)}).node(text, "key", unit=unit).scalar


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *(("20 ksi", "MPa", 20 * KSI), ("−20ksi", "MPa", -20 * KSI), ("2e4 psi", "MPa", 20 * KSI)),
        *(("20 000 psi", "MPa", 20 * KSI), ("80 N/mm²", "MPa", 80), ("80MPa", "MPa", 80), ("32 kips", "kN", 32 * KIP)),
        *(("500 N", "kN", 0.5), ("100 in³", "mm³", 1638706.4), ("2 in^2", "mm²", 1290.32), ("3 cm4", "mm⁴", 3e4)),
        *(("1 ksi/kip", "MPa/kN", KSI / KIP), ("10 kip-ft/kip", "kNm/kN", 3.048)),
    ],
)
def test_a_unit_is_converted(text, unit, expected):
    assert number(text, unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *(("2 in", "mm", 50.8), ("3 in", "mm", 76.2), ("3/4 in", "mm", 19.05), ('.5"', "mm", 12.7)),
        *(("1 1/2 in", "mm", 38.1), ("1-1/2 in", "mm", 38.1), ("1/3 ft", "mm", 101.6), ("60 ft", "m", 18.288)),
        *(("2 * m", "mm", 6), ("2*m", "m", 6), ("1/m", None, 1 / 3), ("2 * m mm", "mm", 6), ("2 if m else 1", "m", 2)),
    ],
)
def test_lengths_are_exact_and_formulas_keep_their_meaning(text, unit, expected):
    assert number(text, unit) == expected


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        *(("20 ksi", "mm"), ("2 in", None), ("2 in", "mm²"), ("70 °F", "°C"), ("5 h", "years"), ("2 furlongs", "mm")),
        *(("1/0 in", "mm"), ("1,250 psi", "MPa"), ("2 * m in", "mm"), ("1 ksi", "MPa/kN"), ("5 ft 6 in", "m")),
        *(("1e999 in", "mm"), ("20 microstrain", "MPa")),
    ],
)
def test_any_other_unit_is_refused(text, unit):
    with pytest.raises(kb_engine.InputError):
        number(text, unit)


def lorry(line, loads, spacing):
    vehicles = [{"axle_loads": loads, "axle_spacings_m": [spacing]}]
    return {"traffic": {"vehicles": vehicles, "crossings": 1e6, "influence_line": line}}


@pytest.mark.parametrize(
    ("written", "metric"),
    [
        ({"stress_range": "20 ksi", "cycles": 1e6}, {"stress_range": 20 * KSI, "cycles": 1e6}),
        ({"equivalent_stress_range": "20 ksi"}, {"equivalent_stress_range": 20 * KSI}),
        (
            {"spectrum": [{"max_stress": "20 ksi", "min_stress": 0, "cycles": 1e6}]},
            {"stress_range": 20 * KSI, "cycles": 1e6},
        ),
        ({"history": [0, "20 ksi", "-5 ksi"], "repeats": 1e5}, {"stress_range": 25 * KSI, "cycles": 1e5}),
        (
            lorry({"span_m": "60 ft", "section_modulus": "500 in3"}, ["8 kips", "32 kips"], "14 ft"),
            lorry({"span_m": 18.288, "section_modulus": 8193532}, [8 * KIP, 32 * KIP], 4.2672),
        ),
        (
            lorry({"effect": "stress", "points": [[0, 0], ["30 ft", "0.5 ksi/kip"], ["60 ft", 0]]}, [50, 150], 4),
            lorry({"effect": "stress", "points": [[0, 0], [9.144, 0.5 * KSI / KIP], [18.288, 0]]}, [50, 150], 4),
        ),
    ],
)
def test_each_loading_takes_units_and_the_trace_shows_them(written, metric):
    result = kb_engine.check(case(written))
    assert result.governing.damage == pytest.approx(kb_engine.check(case(metric)).governing.damage, rel=1e-9)
    assert any(step.working.startswith("written as") and step.unit and step.value for step in result.trace)
    assert kb_engine.check(result.case).governing.damage == result.governing.damage


@pytest.mark.parametrize(
    "loading",
    [
        {"history": [0, "20 ksi", 5, 18]},
        {"spectrum": [{"stress_range": "9 ksi", "cycles": 1}, {"stress_range": 8, "cycles": 1e8}]},
        lorry({"span_m": 20, "section_modulus": 1e7}, ["8 kips", 32], 4),
    ],
)
def test_a_list_may_not_lose_its_unit_on_the_way(loading):
    with pytest.raises(kb_engine.InputError, match="no unit on"):
        kb_engine.check(case(loading))


def test_set_and_solve_take_units():
    source = lay(read_case(case({"cycles": 2e6})), parse_settings(["stress_range=20 ksi"]), open_catalog())
    assert kb_engine.solve(source, "stress_range").value == pytest.approx(80 / 1.15, rel=1e-5)


def test_a_crack_takes_units():
    crack = {"paris_C": 2e-13, "paris_m": 3, "constants_in": "mm"}

    def life(depth, final, depths):
        sizes = {"depth": depth, "final_depth": final, "m_curve": {"depths": depths, "factors": [2, 1]}}
        found = kb_engine.crack({"crack": crack | sizes, "loading": {"stress_range": 80}})
        return found.crack.cycles_to_final_depth

    assert life("0.02 in", "1/2 in", [0, "1 in"]) == life(0.508, 12.7, [0, 25.4]) > 0


def batch(tmp_path, text, loading, **joint):
    (tmp_path / "rows.csv").write_text(text, encoding="utf-8")
    kb_engine.batch(tmp_path / "rows.csv", case(loading, **joint), tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_batch_cells_take_units_but_not_bare_numbers_among_them(tmp_path):
    rows = batch(tmp_path, "id,stress_range\nA,20 ksi\nB,18\nC,2 in\nD,80 MPa\n", {"cycles": 2e6})
    assert float(rows[0]["utilisation"]) == pytest.approx(20 * KSI * 1.15 / 80)
    assert "has no unit" in rows[1]["message"]
    assert "cannot be converted" in rows[2]["message"]
    assert float(rows[3]["utilisation"]) == pytest.approx(1.15)


def test_batch_headers_take_section_properties(tmp_path):
    loading = lorry({"span_m": 18.288, "section_modulus": 8193532}, [50, 150], 4)
    (row,) = batch(tmp_path, "span_m [ft],section_modulus [in³]\n60,500\n", loading)
    assert float(row["damage"]) == pytest.approx(kb_engine.check(case(loading)).governing.damage)
