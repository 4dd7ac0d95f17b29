"""The forms of loading, with repeats, periods and design life."""

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from support import BS, BSK, EN, asked, case, check, constant, spectrum

import kb_engine
from kb_engine import InputError

STATED = {"category": 80}
FILLETS = {"type": "cruciform", "penetration": "none", "thickness": 20, "attachment_length": 40}


def test_repeats_period_and_design_life_multiply():
    site = check(STATED, constant(80, 1000, repeats=10, period_years=0.5), design_life_years=50).governing
    assert (site.damage, site.life_years) == pytest.approx((0.5, 100))


def test_a_design_life_needs_the_period_of_the_loading():
    result = check(STATED, constant(80, 1000), design_life_years=50)
    assert (result.outcome, asked(result)) == ("needs_facts", ["period_years"])


def test_periods_add_their_damage_and_years():
    periods = [constant(80, 4e5, period_years=10), constant(80, 1e5, period_years=5, scale=2)]
    site = check(STATED, {"periods": periods}).governing
    assert (site.damage, site.life_years) == pytest.approx((0.2 + 0.4, 15 + 5 * 0.4 / 0.4))


def test_shear_and_sites_take_cycles_and_repeats_from_their_parent():
    loading = constant(30, 1e3, repeats=2e3, shear={"stress_range": 50}, sites={"root": {"stress_range": 36}})
    damage = {site.site: site.damage for site in check({**FILLETS, "throat": 10}, loading).sites}
    assert (damage["root"], damage["root_shear"]) == pytest.approx((1, (50 / 80) ** 5))


@pytest.mark.parametrize(("residue", "damage"), [("half_cycles", 1.056128e-6), ("repeating", 1.396995e-6)])
def test_the_residue_is_a_choice_that_the_trace_shows(residue, damage):
    result = check({"category": 71}, {"history": [0, 100, 20], "residue": residue})
    assert result.governing.damage == pytest.approx(damage, rel=1e-6)
    assert residue in result.step("loading").working


def test_a_repeated_history_is_counted_as_a_reservoir():
    assert check({"category": 71}, {"history": [0, 100, 20], "repeats": 1e5}).governing.damage == pytest.approx(
        0.1396995
    )


@given(
    st.lists(st.integers(-100, 100), min_size=3, max_size=200),
    st.sampled_from([(EN, 71), (BSK, 71), (BS, "F")]),
)
def test_a_history_equals_its_spectrum_as_the_rainflow_package_counts_it(samples, stated):
    code, category = stated
    blocks = [(span, count) for span, count in rainflow.count_cycles(samples) if span] or [(0, 1)]
    expected = check({"category": category}, spectrum(*blocks), code).governing.damage
    damage = check({"category": category}, {"history": np.array(samples)}, code).governing.damage
    assert damage == pytest.approx(expected, rel=1e-9)


def test_a_long_history_is_summarised_in_the_trace_and_summed_exactly():
    samples = np.random.default_rng(1).normal(0, 30, 600_000)
    cycles = kb_engine.count_cycles(samples)
    result = check(STATED, {"history": samples}, curve_shape="single_slope")
    assert result.governing.damage == pytest.approx(np.sum(cycles.counts * (cycles.ranges / 80) ** 3) / 2e6, rel=1e-12)
    assert result.governing.binned
    assert len(result.trace) < 60


def test_a_constant_history_warns():
    result = check(STATED, {"history": [5, 5, 5]})
    assert result.governing.damage == 0
    assert any("no stress cycles" in warning for warning in result.warnings)


def test_files_are_found_beside_the_case(tmp_path):
    (tmp_path / "blocks.csv").write_text("Δσ [ksi];n\n11,6030;1 000 000\n", encoding="utf-8")
    (tmp_path / "log.csv").write_text("t [s],gauge [microstrain]\n0,0\n1,400\n2,0\n")
    start = "code: en1993-1-9\njoint: {category: 80}\ndesign: {gamma_Mf: 1}\nloading: "
    for loading in ("{spectrum: blocks.csv}", "{history: {file: log.csv, modulus: 200000}, repeats: 1e6}"):
        (tmp_path / "case.yaml").write_text(start + loading)
        assert kb_engine.check(tmp_path / "case.yaml").governing.damage == pytest.approx(0.5, rel=1e-4)


def test_a_standard_spectrum_works_under_a_code_that_prints_none():
    """With κ = 0 on one slope, the sum is an integral of x³·e^x."""
    log = np.log(1e6)
    cubes = 1 + (6 * 1e6 - (log**3 + 3 * log**2 + 6 * log + 6)) / log**3
    loading = {"standard_spectrum": {"kappa": 0, "max_stress_range": 200, "cycles": 1e6}}
    damage = check(STATED, loading, curve_shape="single_slope").governing.damage
    assert damage == pytest.approx(cubes * (200 / 80) ** 3 / 2e6, rel=1e-7)


def test_stresses_and_facts_may_be_formulas_of_variables():
    joint = {"type": "transverse_attachment", "attachment_length": "30 + 2 * leg"}
    result = kb_engine.check(
        {**case(joint, constant("force / area", "2e6")), "variables": {"leg": 12, "force": 7100, "area": "10 * 20"}}
    )
    assert (result.governing.category, result.governing.largest_range) == ("71", 35.5)


@pytest.mark.parametrize("written", ["1 000 000", "1,000,000", "1e6", "2e6 / 2"])
def test_numbers_as_people_write_them(written):
    assert check(STATED, constant("80 MPa", written)).governing.damage == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("loading", "key", "cause"),
    [
        (constant(-5), "loading.stress_range", "negative"),
        (constant(float("nan")), "loading.stress_range", "finite"),
        (constant(50, float("inf")), "loading.cycles", "finite"),
        (constant(50, -1), "loading.cycles", "negative"),
        (constant(True), "loading.stress_range", "number"),
        (constant(50e6), "loading.stress_range", "out of range"),
        (constant(50, "1,250"), "loading.cycles", "decimal point"),
        (constant("2 ^ 3"), "loading.stress_range", r"\*\*"),
        (constant("force / 2"), "loading.stress_range", "force"),
        (constant(50, repeats=0), "loading.repeats", "out of range"),
        (constant(50, repeats=None), "loading.repeats", "no value"),
        ({"stress_range": 50}, "loading.cycles", "missing"),
        ({"max_stress": 10, "min_stress": 20, "cycles": 1}, "loading.max_stress", "below"),
        (constant(50, max_stress=60, min_stress=0), "loading.stress_range", "less min_stress"),
        ({"max_stress": 10, "cycles": 1}, "loading", "both"),
        (constant(50, history=[1, 2]), "loading", "one form"),
        ({**spectrum((50, 1)), "cycles": 1e6}, "loading", "repeats"),
        ({"spectrum": []}, "loading.spectrum", "at least 1"),
        ({"spectrum": [{"stress_rang": 5, "cycles": 1}]}, "loading.spectrum[0].stress_rang", "'stress_range'"),
        (spectrum((50, 1), (50, -1)), "loading.spectrum[1].cycles", "negative"),
        ({"history": [0, 5, float("nan")]}, "loading.history", "sample 3"),
        (constant(50, sites={"rot": constant(5)}), "loading.sites.rot", "'root'"),
        (
            {"standard_spectrum": {"kappa": 2, "max_stress_range": 1, "cycles": 1e6}},
            "loading.standard_spectrum.kappa",
            "range",
        ),
    ],
)
def test_bad_loading_names_its_key_and_cause(loading, key, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        check(STATED, loading)
    assert refusal.value.key == key


def test_typical_lorries_cannot_show_unlimited_life():
    """Model 3 at the middle of a 1 m span: each of four axles gives 30 kNm, or 50 MPa."""
    line = {"span_m": 1, "section_modulus": 30e6 / 50}
    loading = {"traffic": {"model": "flm3", "crossings": 1e7, "influence_line": line}}
    knee = 80 * 0.4 ** (1 / 3)
    assert check(STATED, loading).governing.damage == pytest.approx(4e7 / 5e6 * (50 / knee) ** 5)
    assert check(STATED, loading, below_fatigue_limit="unlimited").governing.unlimited_life
