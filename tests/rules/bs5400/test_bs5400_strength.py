"""Curves and stress rules of BS 5400-10, and the two thickness overlays.

K0 and Δ are as in Ghosh (1996), section 2.7; K2 as in the Korean Register's rules RA-12-E, Appendix C.
"""

from statistics import NormalDist

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BS, asked, constant, spectrum
from support import check as check_under

from kb_engine import InputError

# Class: m, K0, Δ, K2, σ0 rounded, range at 2e6 cycles.
CURVES = {
    "W": (3, 0.37e12, 0.654, 0.16e12, 25, 43.1),
    "G": (3, 0.57e12, 0.662, 0.25e12, 29, 50.0),
    "F2": (3, 1.23e12, 0.592, 0.43e12, 35, 59.9),
    "F": (3, 1.73e12, 0.605, 0.63e12, 40, 68.0),
    "E": (3, 3.29e12, 0.561, 1.04e12, 47, 80.4),
    "D": (3, 3.99e12, 0.617, 1.52e12, 53, 91.3),
    "C": (3.5, 1.08e14, 0.625, 4.23e13, 78, 123.9),
    "B": (4, 2.34e15, 0.657, 1.01e15, 100, 149.9),
    "S": (8, 2.13e23, 0.313, 2.08e22, 82, 100.5),
}
PLATE = {"type": "plain_member", "product": "plate", "edge_finish": "as_rolled"}
STIFFENER = {"type": "transverse_attachment", "attachment_length": 22, "edge_distance": 20}


def check(joint, loading, *overlays, **design):
    return check_under(joint, loading, BS, overlays, **design)


def stated(name):
    """Class S is for shear."""
    return {"shear_category" if name == "S" else "category": name}


def life(joint, stress_range, *overlays, **design):
    return 1 / check(joint, constant(stress_range, 1), *overlays, **design).governing.damage


@pytest.mark.parametrize("name", CURVES)
def test_design_curve(name):
    m, _, _, k2, rounded, at_2e6 = CURVES[name]
    joint, knee = stated(name), (k2 / 1e7) ** (1 / m)
    site = check(joint, constant(200)).governing
    assert site.strength == site.design_strength == pytest.approx(at_2e6, abs=0.05)
    assert site.curve.fatigue_limit == pytest.approx(rounded, abs=0.5)
    assert life(joint, 200) == pytest.approx(k2 / 200**m)
    assert life(joint, knee) == pytest.approx(1e7)
    for share in (0.9, 0.05):
        assert life(joint, knee * share) == pytest.approx(1e7 / share ** (m + 2))


@pytest.mark.parametrize("name", CURVES)
def test_other_probabilities_of_failure(name):
    m, k0, delta, k2, *_ = CURVES[name]
    printed = {0.5: 0, 0.31: 0.5, 0.16: 1, 0.0014: 3}
    others = {probability: -NormalDist().inv_cdf(probability) for probability in (0.1, 0.01, 1e-5)}
    for probability, deviations in (printed | others).items():
        # The printed probabilities are rounded, so between them d is a little off the normal distribution's.
        tolerance = 1e-6 if probability in printed else 0.02
        constant_k = life(stated(name), 300, failure_probability=probability) * 300**m
        assert constant_k == pytest.approx(k0 * delta**deviations, rel=tolerance)
    assert life(stated(name), 300, failure_probability=0.023) * 300**m == pytest.approx(k2)


def test_a_spectrum_wholly_under_the_limit_counts_unless_exempted():
    under, mixed = spectrum((39, 1e8), (20, 1e8)), spectrum((41, 1), (39, 1e8))
    assert check({"category": "F"}, under).outcome == "fail"
    assert check({"category": "F"}, under, below_fatigue_limit="unlimited").governing.unlimited_life
    assert check({"category": "F"}, mixed, below_fatigue_limit="unlimited").outcome == "fail"


@pytest.mark.parametrize(
    ("top", "bottom", "effective"), [(200, 20, 180), (120, -100, 180), (0, -200, 0), (-20, -200, 0)]
)
def test_60_percent_of_compression_counts_in_unwelded_metal(top, bottom, effective):
    loading = {"max_stress": top, "min_stress": bottom, "cycles": 1e5}
    assert check(PLATE, loading).governing.damage == pytest.approx(1e5 * effective**4 / 1.01e15)
    for welded in (STIFFENER, STIFFENER | {"stress_relieved": True}, STIFFENER | {"welded": False}, {"category": "F"}):
        assert check(welded, loading).governing.damage == pytest.approx(1e5 * (top - bottom) ** 3 / 0.63e12)


def test_a_range_without_its_mean_counts_in_full():
    assert life(PLATE, 200) == pytest.approx(1.01e15 / 200**4)


def test_an_aperture_takes_its_concentration_factor():
    assert life({"type": "notch", "notch_factor": 2.5, "edge_finish": "machined"}, 80) == pytest.approx(
        1.01e15 / 200**4
    )


def test_fillet_welds_are_checked_at_toe_and_throat():
    joint = {"type": "cruciform", "penetration": "none", "edge_distance": 20, "thickness": 20}
    assert asked(check(joint, constant(50))) == ["throat"]
    damages = {site.site: site.damage for site in check(joint | {"throat": 5}, constant(50)).sites}
    assert damages == pytest.approx({"toe": 1e6 * 50**3 / 0.43e12, "root": 1e6 * 100**3 / 0.16e12})


def test_stud_weld_stress():
    joint = {"type": "stud", "carries_shear": True, "edge_distance": 50, "stud_force_range": 25, "stud_strength": 100}
    damages = {site.site: site.damage for site in check(joint, constant(50)).sites}
    assert damages == pytest.approx({"toe": 1e6 * 50**3 / 0.63e12, "shank": 1e6 * (425 / 4) ** 8 / 2.08e22})


@pytest.mark.parametrize("thickness", [10, 22, 23, 50])
def test_thickness_acts_only_through_an_overlay(thickness):
    joint, plain, reduction = STIFFENER | {"thickness": thickness}, 0.63e12 / 100**3, min(22 / thickness, 1) ** 0.25
    assert life(joint, 100) == pytest.approx(plain)
    assert life(joint, 100, "thickness-22") == pytest.approx(plain * reduction**3)
    assert life(joint, 100, "ghosh-thickness-on-life") == pytest.approx(plain * reduction)


def test_ghosh_class_d_spectrum():
    """Ghosh (1996), appendix A.1, prints 0.79 from a single slope."""
    loading = spectrum((30, 28.2e6), (20, 37.5e6), (15, 28.2e6), (10, 37.5e6), (7.5, 18.6e6))
    joint = {"category": "D"}
    assert check(joint, loading, curve_shape="single_slope").governing.damage == pytest.approx(0.791, rel=0.002)
    assert check(joint, loading).governing.damage == pytest.approx(0.192, rel=0.005)


@settings(max_examples=25)
@given(st.sampled_from(list(CURVES)), st.floats(1e-6, 0.4), st.floats(1.0001, 1.25), st.floats(5, 300))
def test_life_rises_with_the_accepted_probability_of_failure(name, probability, ratio, stress_range):
    safer, riskier = (
        life(stated(name), stress_range, failure_probability=p) for p in (probability, probability * ratio)
    )
    assert safer < riskier


def test_a_small_shear_stress_does_not_hide_the_force_on_a_stud():
    joint = {"type": "stud", "carries_shear": True, "edge_distance": 50, "stud_force_range": 40, "stud_strength": 100}
    site = check(joint, constant(50, shear=constant(10))).governing
    assert (site.site, site.damage) == ("shank", pytest.approx(1e6 * 170**8 / 2.08e22))


def test_lapping_plates_smaller_than_the_main_plate_govern():
    joint = {"type": "lap_joint", "lap_welds": "side", "plate_width": 100, "thickness": 10, "lap_area": 500}
    site = check(joint | {"throat": 10, "weld_length": 400}, constant(50)).governing
    assert (site.site, site.damage) == ("lap_plate", pytest.approx(1e6 * 100**3 / 0.25e12))


def test_shear_and_direct_stress_on_a_throat_add_as_vectors():
    joint = {"type": "cruciform", "penetration": "none", "thickness": 20, "throat": 10}
    result = check(joint, constant(36, 2e6, shear=constant(27, 2e6)))
    combined = next(item.value for item in result.checks if item.id.startswith("interaction") and item.site == "root")
    assert (result.outcome, combined) == ("fail", pytest.approx(45 / (0.16e12 / 2e6) ** (1 / 3)))
    assert result.sites[0].largest_range == pytest.approx(18 + (18**2 + 27**2) ** 0.5)


def test_a_thread_passes_only_on_the_raised_stress_of_clause_6_5():
    thread = {"detail": "17a/thread"}
    assert asked(check(thread, constant(100))) == ["thread_stress_raised"]
    assert check(thread | {"thread_stress_raised": False}, constant(100)).outcome == "not_covered"
    assert check(thread | {"thread_stress_raised": True}, constant(100)).outcome == "pass"


def test_the_two_thickness_overlays_cannot_be_combined():
    with pytest.raises(InputError, match="use one of them"):
        check(STIFFENER, constant(50), "thickness-22", "ghosh-thickness-on-life")
