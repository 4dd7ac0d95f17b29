"""The stresses under a wheel, and several cranes. Expected values are closed forms, worked here."""

import copy
import csv
import math
import random

import pytest
from support import unread

import kb_engine
from kb_engine.case.layers import lay, parse_settings
from kb_engine.case.source import read_case
from kb_engine.packs.catalog import open_catalog

DESIGN = {"assessment_method": "damage_tolerant", "consequence": "high"}
FILLETS = {"type": "runway_flange", "runway_form": "plate_flange", "penetration": "none", "thickness": 12, "throat": 6}
BUTT = {"type": "runway_flange", "runway_form": "plate_flange", "penetration": "full", "thickness": 12}
SPREAD = {"effective_length": 150}
FLANGE = {"top_flange_width": 300, "top_flange_thickness": 20}
RAIL = {"rail_fixing": "clamped", "rail_inertia": 2.5e6, "rail_height": 70, "rail_foot_width": 175, **FLANGE}
PANEL = {"stiffener_spacing": 2000, "web_depth": 700, "rail_head_width": 65, **FLANGE}
WHEELS = {"loads": [125, 125], "spacings_m": [3.6]}
CRANE = {"crane_class": "S4", "phi_1": 1.1, "phi_2": 1.2, "wheels": WHEELS}
LIGHT = CRANE | {"crane_class": "S2"}
LINE = {"span_m": 12, "section_modulus": 9e6}
SHEAR_LINE = {"influence_line": {"points": [[0, 0], [0, 0.1], [12, 0]], "effect": "stress"}}
PAIR = {
    "A": {"crane_class": "S5", "phi_fat": 1.1, "wheels": {"loads": [100, 100], "spacings_m": [3]}},
    "B": {"crane_class": "S4", "phi_fat": 1.2, "wheels": {"loads": [50, 50], "spacings_m": [2]}},
}
TWO = {"cranes": PAIR, "cranes_together": "occasionally", "crane_gap_m": 1}


def case(joint, crane, code="en1993-1-9", **design):
    return copy.deepcopy({"code": code, "joint": joint, "design": DESIGN | design, "loading": {"crane": crane}})


def check(*args, **design):
    return kb_engine.check(case(*args, **design))


def ranges(result):
    return {site.site: site.largest_range for site in result.sites}


def step(result, quantity):
    return next(it.value for it in result.trace if it.quantity == quantity)


def norm(slope, *values):
    return sum(value**slope for value in values) ** (1 / slope)


class TestUnderTheWheel:
    def test_each_wheel_gives_a_cycle_on_the_throats(self):
        result = check(FILLETS | SPREAD, CRANE)
        on_throats = 125e3 / (150 * 2 * 6)
        assert step(result, "wheel_range") == pytest.approx(69.4, abs=0.05)
        assert result.outcome == "fail"
        assert result.governing.utilisation == pytest.approx(1.1 * 0.5 * 2 ** (1 / 3) * on_throats * 1.15 / 36)
        assert result.evidence == "unverified"

    def test_the_local_shear_reverses_and_adds_to_the_girders(self):
        result = check(FILLETS | SPREAD | {"throat": 4}, LIGHT | {"shear_stress_range": 20})
        in_web = 20 + 2 * 0.2 * 125e3 / (150 * 12)
        assert ranges(result)["weld_shear"] == pytest.approx(1.1 * 0.5 * 2 ** (1 / 5) * in_web * 12 / 8)

    @pytest.mark.parametrize("stated", [{}, {"shear_category": 80}])
    def test_given_ranges_interact(self, stated):
        crane = {"crane_class": "S4", "phi_fat": 1.1, "stress_range": 45, "shear_stress_range": 88}
        result = check(FILLETS | stated, crane)
        (total,) = (it.value for it in result.checks if it.id == "interaction")
        assert (result.outcome, total) == ("fail", pytest.approx(1.148, abs=5e-4))

    @pytest.mark.parametrize("form", ["rolled", "plate_flange", "tee_flange"])
    @pytest.mark.parametrize("penetration", ["full", "partial", "none"])
    def test_every_detail_takes_the_shear(self, form, penetration):
        result = check(FILLETS | SPREAD | {"runway_form": form, "penetration": penetration}, LIGHT)
        expected = ("shear", "100") if form == "rolled" or penetration == "full" else ("weld_shear", "80")
        assert [(site.site, site.category) for site in result.sites if site.stress == "shear"] == [expected]
        assert "interaction" in [it.id for it in result.checks]

    def test_a_stated_shear_category_does_not_hide_thin_throats(self):
        joint = FILLETS | {"effective_length": 900, "throat": 4, "shear_category": 80}
        assert check(joint, LIGHT).outcome == "not_covered"

    @pytest.mark.parametrize(
        ("code", "joint"),
        [
            ("en1993-1-9", FILLETS),
            ("en1993-1-9", {"detail": "8.10/2"}),
            ("bsk", {"category": 45, "effective_length": 150}),
            ("bs5400-10", FILLETS),
        ],
    )
    def test_a_line_of_moment_is_refused(self, code, joint):
        lorries = {"traffic": {"model": "flm3", "crossings": 1e6, "influence_line": LINE}}
        for loading in (
            {"crane": CRANE | {"influence_line": LINE}},
            {"crane": TWO | {"influence_line": LINE}},
            lorries,
        ):
            with pytest.raises(kb_engine.InputError, match="line of bending moment"):
                kb_engine.check(case(joint, {}, code) | {"loading": loading})

    @pytest.mark.parametrize(
        "joint", [{"category": 80}, {"type": "transverse_attachment", **SPREAD}, {"detail": "8.4/7"}]
    )
    def test_other_joints_need_a_line(self, joint):
        with pytest.raises(kb_engine.InputError, match="need an influence_line"):
            check(joint, CRANE)

    def test_a_named_detail_equals_the_described_one(self):
        named = {"detail": "8.10/4", "thickness": 12, "throat": 4, **SPREAD}
        assert ranges(check(named, LIGHT)) == pytest.approx(ranges(check(FILLETS | SPREAD | {"throat": 4}, LIGHT)))

    def test_the_spread_follows_from_rail_and_flange(self):
        width = 175 + 70 + 20
        apart = 2.5e6 + width * 20**3 / 12
        centroid = (5000 * (20 + 30) + width * 20 * 10) / (5000 + width * 20)
        whole = apart + 5000 * (50 - centroid) ** 2 + width * 20 * (10 - centroid) ** 2
        rigid = {"rail_fixing": "rigid", "rail_area": 5000, "rail_centroid_height": 30}
        for more, length in [
            ({}, 3.25 * (apart / 12) ** (1 / 3)),
            ({"depth_below_flange": 27}, 3.25 * (apart / 12) ** (1 / 3) + 54),
            ({"rail_fixing": "pad"}, 4.25 * (apart / 12) ** (1 / 3)),
            ({"top_flange_width": 200}, 3.25 * ((2.5e6 + 200 * 20**3 / 12) / 12) ** (1 / 3)),
            (rigid, 3.25 * (whole / 12) ** (1 / 3)),
        ]:
            result = check(BUTT | RAIL | more, LIGHT)
            assert (result.outcome, result.unused) == ("pass", ())
            assert step(result, "wheel_range") == pytest.approx(125e3 / (length * 12))

    def test_web_bending_adds(self):
        beta = math.pi * 700 / 2000
        eta = math.sqrt(0.75 * 2000 * 12**3 / 8e5 * math.sinh(beta) ** 2 / (math.sinh(2 * beta) - 2 * beta))
        bending = 6 * 125e3 * 65 / 4 / (2000 * 12**2) * eta * math.tanh(eta)
        for crane in (CRANE, LIGHT):
            assert step(check(BUTT | SPREAD | PANEL, crane), "wheel_range") == pytest.approx(125e3 / 1800 + bending)

    def test_above_class_3_there_is_no_pass_until_web_bending_is_settled(self):
        result = check(BUTT | SPREAD, CRANE)
        assert result.outcome == "needs_facts"
        assert "stiffener_spacing" in [it.fact for it in result.questions]
        assert check(BUTT | SPREAD, CRANE | {"crane_class": "S3"}).outcome == "pass"
        waived = check(BUTT | SPREAD | {"web_bending": False}, CRANE)
        assert waived.outcome == "pass"
        assert any("leaves out the web's bending" in text for text in waived.warnings)

    def test_wheels_whose_stresses_overlap_are_not_covered(self):
        assert check(BUTT | SPREAD, LIGHT | {"wheels": {"loads": [9, 9], "spacings_m": [0.1]}}).outcome == "not_covered"

    @pytest.mark.parametrize("name", [*SPREAD, *RAIL, *PANEL])
    def test_its_facts_block_a_pass_where_no_wheel_stress_is_worked_out(self, name):
        result = check(
            BUTT | {name: (SPREAD | RAIL | PANEL)[name]}, {"crane_class": "S2", "phi_fat": 1, "stress_range": 9}
        )
        assert (result.outcome, unread(result)) == ("not_covered", [f"joint.{name}"])

    @pytest.mark.parametrize(("code", "category", "shear"), [("bsk", 71, 71), ("bs5400-10", "F", "W")])
    def test_other_codes_need_a_stated_category(self, code, category, shear):
        assert check(BUTT | SPREAD, LIGHT, code, safety_class=2).outcome == "not_covered"
        stated = {"category": category, "shear_category": shear, "thickness": 12, **SPREAD}
        result = check(stated, LIGHT, code, safety_class=2)
        assert result.outcome == "pass"
        assert step(result, "equivalent_stress_range") == pytest.approx(1.1 * 0.315 * 2 ** (1 / 3) * 125e3 / 1800)

    def test_solve_finds_the_least_length(self):
        found = kb_engine.solve(case(FILLETS | SPREAD, LIGHT), "effective_length").value
        stress = 1.1 * 125e3 / (found * 12) * 1.15
        assert 2 * (0.315 * stress / 36) ** 3 + 2 * (0.5 * 0.4 * stress / 80) ** 5 == pytest.approx(1, rel=1e-4)

    def test_crack_does_not_take_it(self):
        crack = {"depth": 0.3, "final_depth": 8, "geometry_factor": 1.1, "paris_C": 2e-13, "paris_m": 3}
        with pytest.raises(kb_engine.InputError, match="under a wheel"):
            kb_engine.crack(case(BUTT | SPREAD, LIGHT) | {"crack": crack | {"constants_in": "mm"}})


class TestSeveralCranes:
    def test_two_cranes_by_hand(self):
        # Midspan of 12 m: the ordinate is 3 m, and falls by 0.5 for each metre. A's second wheel stands there.
        alone_a, alone_b = 100 * (3 + 1.5), 50 * (3 + 2)
        both = 110 * (1.5 + 3) + 60 * (2.5 + 1.5)
        # S5, S4, and for both S2. W is 9e6 mm³.
        terms = [0.63 * 1.1 * alone_a / 9, 0.5 * 1.2 * alone_b / 9, 0.315 * both / 9]
        result = check({"category": 80}, TWO | {"influence_line": LINE})
        assert result.governing.damage == pytest.approx(sum((term * 1.15 / 80) ** 3 for term in terms))
        assert (result.outcome, result.unused, result.evidence) == ("pass", (), "unverified")
        apart = check({"category": 80}, TWO | {"influence_line": LINE, "cranes_together": "never"})
        assert apart.governing.largest_range == pytest.approx(norm(3, *terms[:2]))

    def test_two_cranes_under_the_wheel_by_hand(self):
        result = check(BUTT | SPREAD | {"web_bending": False}, TWO | {"shear": SHEAR_LINE})
        a, b = 110 / 1.8, 60 / 1.8
        assert ranges(result)["web"] == pytest.approx(norm(3, *[0.63 * a, 0.5 * b] * 2))
        # The line falls from 0.1 at the support to nothing at 12 m.
        shear_a, shear_b = 11 * (1 + 9 / 12), 6 * (1 + 10 / 12)
        both = shear_a + 6 * (8 + 6) / 12
        alone = [0.758 * (shear_a + 0.4 * a), 0.66 * (shear_b + 0.4 * b)]
        together = [0.5 * (both + 0.4 * a), 0.5 * (both + 0.4 * b)]
        assert ranges(result)["shear"] == pytest.approx(norm(5, *(alone + together) * 2))
        assert result.unused == ()

    @pytest.mark.parametrize(("classes", "alone", "together"), [("S7 S7 S7", 1, 0.5), ("S1 S1", 0.25, 0.198)])
    def test_given_ranges_add_under_the_lowered_class(self, classes, alone, together):
        cranes = {f"C{n}": {"crane_class": it, "stress_range": 20} for n, it in enumerate(classes.split())}
        result = check({"category": 80}, {"cranes": cranes, "phi_fat": 1.1, "cranes_together": "occasionally"})
        count = len(cranes)
        assert result.governing.largest_range == pytest.approx(22 * norm(3, *[alone] * count, together * count))

    def test_a_list_of_one_is_that_crane(self):
        listed = check({"category": 80}, {"cranes": {"A": CRANE}, "influence_line": LINE})
        assert ranges(listed) == pytest.approx(ranges(check({"category": 80}, CRANE | {"influence_line": LINE})))

    def test_it_asks_how_they_meet(self):
        crane = {"cranes": PAIR, "influence_line": LINE}
        assert [it.fact for it in check({"category": 80}, crane).questions] == ["cranes_together"]
        assert check({"category": 80}, crane | {"cranes_together": "regularly"}).outcome == "not_covered"

    @pytest.mark.parametrize(
        ("crane", "key"),
        [
            (TWO | {"crane_class": "S9"}, "crane_class"),
            (CRANE | {"cranes_together": "occasionally"}, "cranes_together"),
            (TWO | {"cranes": PAIR | {"B": PAIR["B"] | {"crane_gap_m": 0.5}}}, "cranes.B.crane_gap_m"),
        ],
    )
    def test_an_unread_key_blocks_a_pass(self, crane, key):
        result = check({"category": 160}, crane | {"influence_line": LINE})
        assert (result.outcome, unread(result)) == ("not_covered", [f"loading.crane.{key}"])

    @pytest.mark.parametrize(
        ("more", "cause"),
        [
            ({"wheels": WHEELS}, "does not go with cranes"),
            ({"cranes": PAIR | {"B": {"crane_class": "S1", "phi_fat": 1}}}, "B.wheels: is missing"),
            ({"cranes": PAIR | {"B": PAIR["B"] | {"stress_range": 9}}}, "does not go with an influence_line"),
            ({"cranes": PAIR | {"B": PAIR["B"] | {"shear_stress_range": 9}}}, "every crane, or for none"),
            ({"cranes": PAIR | {"B": PAIR["B"] | {"crane_clas": "S1"}}}, "Did you mean 'crane_class'"),
        ],
    )
    def test_bad_input(self, more, cause):
        with pytest.raises(kb_engine.InputError, match=cause):
            check({"category": 80}, TWO | {"influence_line": LINE} | more)

    def test_a_bare_name_in_two_cranes_is_refused(self):
        source = read_case(case({"category": 80}, TWO | {"influence_line": LINE}))
        with pytest.raises(kb_engine.InputError, match="two places"):
            lay(source, {"crane_class": "S1"}, open_catalog())

    def test_solve_finds_the_gap_and_a_cranes_factor(self):
        tight = case({"category": 50}, TWO | {"influence_line": LINE | {"section_modulus": 8.15e6}})
        for target in ("crane_gap_m", "cranes.B.phi_fat"):
            assert kb_engine.solve(tight, target).result.governing.utilisation == pytest.approx(1, abs=1e-3)


UNDER_TWO = case(FILLETS | RAIL | PANEL, TWO | {"shear": SHEAR_LINE})
SPANS = {"rail_inertia": (1e6, 9e6), "rail_height": (40, 100), "rail_foot_width": (60, 200), "throat": (5, 30)}
SPANS |= {"top_flange_thickness": (15, 60), "depth_below_flange": (0, 30), "crane_gap_m": (1, 5)}
WORSE_WHEN_LARGER = {"rail_head_width": (40, 90), "cranes.A.phi_fat": (1, 1.4), "cranes.B.phi_fat": (1, 1.4)}


def with_numbers(numbers):
    settings = parse_settings([f"{name}={value}" for name, value in numbers.items()])
    return kb_engine.check(lay(read_case(UNDER_TWO), settings, open_catalog()))


@pytest.mark.parametrize("name", SPANS | WORSE_WHEN_LARGER)
def test_a_worse_number_is_never_better(name):
    dice = random.Random(name)
    numbers = {key: dice.uniform(*span) for key, span in (SPANS | WORSE_WHEN_LARGER).items()}
    base = with_numbers(numbers)
    worse = with_numbers(numbers | {name: SPANS[name][0] if name in SPANS else WORSE_WHEN_LARGER[name][1]})
    assert base.unused == worse.unused == ()
    assert ranges(worse) != ranges(base)
    assert all(ranges(worse)[site] >= value for site, value in ranges(base).items())


def test_batch_rows_equal_the_same_settings(tmp_path):
    dice = random.Random(1)
    spans = SPANS | WORSE_WHEN_LARGER | {"stiffener_spacing": (900, 4000), "web_depth": (400, 900)}
    rows = [{name: f"{dice.uniform(*span):.6g}" for name, span in spans.items()} for _ in range(8)]
    rows = [row | {"cranes.B.crane_class": dice.choice(["S1", "S6"])} for row in rows]
    # These two differ only in what runs as arrays.
    rows += [rows[0] | {"rail_inertia": "2e6", "web_depth": "500"}, rows[0] | {"rail_inertia": "3e6"}]
    with (tmp_path / "rows.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    kb_engine.batch(tmp_path / "rows.csv", read_case(UNDER_TWO), tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        for row, found in zip(rows, csv.DictReader(file), strict=True):
            result = with_numbers(row)
            assert found["outcome"] == result.outcome, found["message"]
            assert float(found["utilisation"]) == pytest.approx(result.governing.utilisation)
