"""The standard spectra of the Sheet Steel Handbook, Figs. 4.6.18 to 4.6.24."""

import csv
import math
from fractions import Fraction
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BSK, check

from kb_engine.curves import SnCurve
from kb_engine.evaluation.printed_strength import by_formula
from kb_engine.loading.standard_spectrum import StandardShape
from kb_engine.packs.catalog import open_catalog
from kb_engine.packs.model import StandardSpectrum

BOOK = open_catalog().book(BSK)
(RULE,) = BOOK.of_kind(StandardSpectrum)
SLOPES = {125: 3.14, 140: 3.29, 156: 3.45, 175: 3.64, 195: 3.84}
PRINTED = {
    (float(Fraction(kappa)), float(cycles), int(joint_class)): float(strength)
    for kappa, cycles, joint_class, strength in csv.reader(
        Path(__file__).with_name("fig-4-6-24.csv").read_text().splitlines()[2:]
    )
}
CLASSES = sorted({joint_class for *_, joint_class in PRINTED})


def run(joint_class=63, **spectrum):
    return check({"category": joint_class}, {"standard_spectrum": {"max_stress_range": 100, **spectrum}}, BSK)


def strength(kappa, cycles, joint_class):
    return 100 / run(joint_class, kappa=kappa, cycles=cycles).governing.utilisation


@cache
def formula(kappa, cycles, joint_class):
    curve = SnCurve(joint_class, [(SLOPES.get(joint_class, 3), 5e6), (5, 1e8)])
    return by_formula(StandardShape(BOOK, RULE, kappa, 1.0, cycles), curve)


def printed_rows(joint_class):
    return np.array([formula(float(Fraction(row.kappa)), row.cycles, joint_class) for row in RULE.printed])


def test_the_print_governs_at_every_grid_point():
    assert len(PRINTED) == 656

    def corrected(kappa, cycles, joint_class):
        shape = StandardShape(BOOK, RULE, kappa, 1.0, cycles)
        ratio = shape.printed_over_formula(joint_class, printed_rows)
        return formula(kappa, cycles, joint_class) * ratio

    assert {cell: corrected(*cell) for cell in PRINTED} == pytest.approx(PRINTED, rel=1e-6)


def test_a_whole_check_uses_the_printed_strength():
    """For speed, every 15th cell, which reaches each row and each class."""
    cells = dict(list(PRINTED.items())[::15])
    assert (len({cell[:2] for cell in cells}), len({cell[2] for cell in cells})) == (41, 16)
    assert {cell: strength(*cell) for cell in cells} == pytest.approx(cells, rel=1e-6)


def test_the_formula_alone_reproduces_the_print():
    deviations = np.array([abs(formula(*cell) / value - 1) for cell, value in PRINTED.items()])
    assert np.median(deviations) < 0.00165
    assert (deviations <= 0.01).sum() >= 564
    assert (deviations <= 0.02).sum() >= 605


# Class 100 at 1e3 to 1e8 cycles, from a separate integration of the spectrum.
INTEGRATED = {
    5 / 6: [1468.2, 686.5, 320.1, 149.0, 76.0, 48.5],
    2 / 3: [1754.3, 829.8, 389.5, 182.2, 93.1, 60.5],
    1 / 2: [2165.2, 1044.5, 496.2, 233.9, 120.1, 79.7],
    1 / 3: [2782.1, 1393.6, 677.9, 324.6, 168.2, 114.2],
    1 / 6: [3705.4, 2006.2, 1032.4, 515.4, 273.8, 182.0],
    0: [4841.4, 2969.4, 1720.6, 960.9, 534.6, 320.2],
}


@pytest.mark.parametrize(("kappa", "expected"), INTEGRATED.items())
def test_the_formula_for_class_100(kappa, expected):
    assert [formula(kappa, 10**power, 100) for power in range(3, 9)] == pytest.approx(expected, abs=0.06, rel=1e-4)


@pytest.mark.parametrize(
    ("cell", "expected"), [((1 / 3, 2e6, 63), 163.5), ((2 / 3, 2e6, 45), 65.2), ((1 / 2, 2e5, 71), 281.1)]
)
def test_between_grid_points(cell, expected):
    assert formula(*cell) == pytest.approx(expected, abs=0.06)
    assert strength(*cell) == pytest.approx(expected, rel=0.005)


@settings(max_examples=12)
@given(st.floats(0, 1), st.floats(3, 8), st.sampled_from(CLASSES), st.floats(-4, 0))
def test_strength_never_rises_with_more_cycles_or_a_fuller_spectrum(kappa, power, joint_class, log_step):
    here, step = strength(kappa, 10**power, joint_class), 10**log_step
    assert strength(kappa, 10 ** min(power + step, 8), joint_class) <= here * (1 + 1e-9)
    assert strength(min(kappa + step, 1), 10**power, joint_class) <= here * (1 + 1e-9)


@settings(max_examples=10)
@given(st.integers(0, 6), st.sampled_from([1e3, 1e4, 1e5, 1e6, 5e6, 1e7, 1e8]), st.sampled_from(CLASSES))
def test_strength_has_no_jump_at_a_grid_line(sixths, cycles, joint_class):
    kappa = sixths / 6
    lighter = strength(max(kappa - 1e-5, 0), max(cycles * 0.9999, 1e3), joint_class)
    fuller = strength(min(kappa + 1e-5, 1), min(cycles * 1.0001, 1e8), joint_class)
    assert 1 < lighter / fuller < 1.001


def test_a_full_spectrum_follows_the_sloping_curve_past_5e6_cycles():
    """A level line there would make it stronger than a slightly lighter spectrum."""
    assert strength(1, 1e8, 100) == pytest.approx(100 * 0.4 ** (1 / 3) * 0.05**0.2, rel=0.002)


@pytest.mark.parametrize("cycles", [999, 1.01e8])
def test_no_strength_outside_the_printed_range(cycles):
    assert run(kappa=0.5, cycles=cycles).outcome == "not_covered"


# Fig. 4.6.18; of a range of kappa, the fuller end.
TYPICAL = {
    "bridge": (1 / 3, 2e6),
    "building": (1 / 2, None),
    "mobile_crane": (1 / 2, 2e5),
    "steelworks_crane": (1, None),
    "container_crane": (2 / 3, None),
    "ship_bottom": (0, 1e8),
    "excavator": (2 / 3, None),
    "dumper_frame": (2 / 3, 2e6),
    "forestry_frame": (2 / 3, None),
    "mobile_crane_chassis": (1 / 2, None),
    "forklift_fork": (1 / 3, 2e6),
    "loader_jib_heavy": (1 / 3, None),
    "loader_jib_normal": (1 / 6, None),
}


@pytest.mark.parametrize("structure", sorted({*TYPICAL, *RULE.typical}))
def test_typical_spectrum(structure):
    kappa, cycles = TYPICAL[structure]
    assert RULE.typical[structure].cycles == cycles
    result = run(structure=structure, **({} if cycles else {"cycles": 1e6}))
    assert 100 / result.governing.utilisation == pytest.approx(strength(kappa, cycles or 1e6, 63))


@pytest.mark.parametrize("kappa", [1 / 6, 1 / 3, 0.6, 1])
def test_kappa_is_recovered_from_a_measured_spectrum(kappa):
    exceedances = np.logspace(0, 6, 121)
    ranges = 200 * (1 - (1 - kappa) * np.log(np.sqrt(exceedances[1:] * exceedances[:-1])) / math.log(1e6))
    blocks = [(200, 1), *zip(ranges.tolist(), np.diff(exceedances).tolist(), strict=True)]
    loading = {"spectrum": [{"stress_range": span, "cycles": count} for span, count in blocks]}
    reported = check({"category": 71}, loading, BSK, fit_kappa=True).governing.reported
    assert {item.quantity: item.value for item in reported}["spectrum_kappa"] == pytest.approx(kappa, abs=0.005)
