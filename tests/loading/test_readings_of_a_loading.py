"""Loadings that a hurried engineer writes, whose plain reading is worse than their literal one."""

import json

import pytest
from support import BS, case, check, constant, run_cli, spectrum, unread

import kb_engine

SPAN = {"span_m": 20, "section_modulus": 4e7}


def test_a_light_third_crane_does_not_rescue_two_heavy_ones():
    heavy = {name: {"crane_class": "S7", "stress_range": 40} for name in "AB"}

    def outcome(cranes, category):
        return check(
            {"category": category}, {"crane": {"cranes": cranes, "phi_fat": 1, "cranes_together": "occasionally"}}
        )

    # λ is 1 for S7 and 0.63 for S5: (2 · 40³ + (0.63 · 80)³)^(1/3) = 63.5 MPa.
    three = {**heavy, "C": {"crane_class": "S0", "stress_range": 1}}
    assert outcome(heavy, 56).outcome == "fail"
    assert unread(outcome(three, 56)) == ["loading.crane.cranes"]
    assert outcome(three, 71).outcome == "pass"


@pytest.mark.parametrize(("sign", "outcome"), [(1, "pass"), (-1, "not_covered")])
def test_lanes_of_opposite_sign_do_not_hide_under_the_fatigue_limit(sign, outcome):
    # Each lane gives 50 MPa, under the limit of 59 MPa. In turn, +50 and −50 give 100 MPa.
    lanes = [{"influence_line": {"points": [[0, 0], [5, peak], [10, 0]]}} for peak in (0.5, sign * 0.5)]
    traffic = {"crossings": 1e7, "vehicles": [{"axle_loads": [100], "axle_spacings_m": []}], "lanes": lanes}
    for lane in lanes:
        lane["influence_line"]["effect"] = "stress"
    assert check({"category": 80}, {"traffic": traffic}).outcome == outcome


def test_a_site_and_a_later_period_are_as_near_the_expansion_joint_as_the_first():
    far = {"model": "flm4", "traffic_category": 2, "traffic_mix": "local", "influence_line": SPAN}
    near = {**far, "expansion_joint_distance_m": 0}

    def at_root(own):
        joint = {"type": "cruciform", "penetration": "none", "attachment_length": 40, "thickness": 20}
        result = check(joint, {"traffic": near, "sites": {"root": {"traffic": own}}}, design_life_years=50)
        return next(site.damage for site in result.sites if site.site == "root")

    def in_periods(*traffic):
        periods = [{"traffic": each, "period_years": 25} for each in traffic]
        return check({"category": 56}, {"periods": periods}, design_life_years=50).governing.damage

    assert at_root(far) == pytest.approx(at_root(near))
    assert at_root({**far, "expansion_joint_distance_m": 20}) < at_root(near) / 2
    assert in_periods(near, far) == pytest.approx(in_periods(near, near))
    assert in_periods(far, near) < in_periods(near, near)


@pytest.mark.parametrize(("years", "repeats"), [(25, 2), (1, 365)])
def test_repeats_that_the_design_life_would_cancel_are_refused(years, repeats):
    periods = [constant(60, 1000, period_years=years), constant(80, 1000, period_years=years)]
    with pytest.raises(kb_engine.InputError, match="give it in each period"):
        check({"category": 80}, {"periods": periods, "repeats": repeats}, design_life_years=50)


@pytest.mark.parametrize(("yearly", "outcome"), [(2e4, "pass"), (3e4, "not_covered"), (4e4, "fail")])
def test_a_design_life_that_has_run_out_is_also_counted_from_now(yearly, outcome):
    # The joint lasts 2e6 cycles: 100, 67 and 50 years.
    loading = constant(80, yearly, period_years=1)
    assert check({"category": 80}, loading, design_life_years=30, years_in_service=60).outcome == outcome


@pytest.mark.parametrize(
    "loading",
    [
        {"history": [0, 200, 0], "shear": constant(20, 2e6)},
        {"sites": {"toe": constant(40, 2e6), "root": {"history": [0, 200, 0]}}},
        {**spectrum((40, 2e6)), "shear": constant(200, 1)},
    ],
)
def test_one_event_beside_millions_of_cycles_needs_its_own_repeats(loading):
    joint = {"type": "cruciform", "penetration": "none", "attachment_length": 40, "thickness": 20}
    with pytest.raises(kb_engine.InputError, match="Give it its own repeats"):
        check(joint, loading)


def test_shares_are_not_taken_for_cycles():
    shares = spectrum((160, 0.2), (80, 0.8))
    with pytest.raises(kb_engine.InputError, match="add up to 1"):
        check({"category": 80}, shares)
    assert check({"category": 80}, {**shares, "repeats": 1e6}).governing.damage == pytest.approx(0.8 + 0.4)


@pytest.mark.parametrize("spans", ["30/30", "30+30", "40-30", "2x30"])
def test_spans_are_not_worked_out_as_one(spans):
    line = {"spans_m": spans, "position_m": 0.5, "section_modulus": 4e7}
    with pytest.raises(kb_engine.InputError, match="semicolons"):
        check({"category": 80}, {"traffic": {"model": "flm3", "crossings": 1e6, "influence_line": line}})


def test_a_point_that_may_group_thousands_of_cycles_is_refused(tmp_path):
    path = tmp_path / "case.yaml"
    path.write_text("code: bs5400-10\njoint: {category: F}\nloading:\n  stress_range: 150\n  cycles: 500.000\n")
    assert "could be 500 or 500000" in run_cli("check", path).err
    assert "could be 800 or 800000" in run_cli("check", path, "--set", "cycles=800.000").err
    assert run_cli("check", path, "--set", "cycles=500.5").status == 0


GROWING = {"depth": 0.5, "final_depth": 8, "geometry_factor": 1.12}


def test_a_percentile_that_the_steel_lacks_holds_back_a_pass():
    given = {"crack": {**GROWING, "paris_of": "ferrite_pearlite", "percentile": 99.5}, "loading": constant(80, 1e6)}
    assert unread(kb_engine.crack(given)) == ["crack.percentile"]


@pytest.mark.parametrize(("steel", "held"), [("structural", []), ("dc04", ["crack.paris_of"])])
def test_an_equivalent_range_needs_an_exponent_near_three(steel, held):
    given = {"crack": {**GROWING, "paris_of": steel, "percentile": 50}, "loading": {"equivalent_stress_range": 40}}
    assert unread(kb_engine.crack(given)) == held


@pytest.mark.parametrize(("cycles", "outcome"), [(1e6, "pass"), (1e8, "not_covered")])
def test_a_threshold_does_not_let_an_implied_crack_outlast_its_curve(cycles, outcome):
    # Class F lasts 0.63e12 / 50³ = 5e6 cycles.
    crack = {"geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm", "threshold": 190}
    given = case({"category": "F", "thickness": 20}, constant(50, cycles), BS)
    result = kb_engine.crack({**given, "crack": {**crack, "final_depth": 10}, "accept_unused": []})
    assert result.outcome == outcome


LORRIES = {"model": "flm4", "traffic_category": 3, "traffic_mix": "local", "influence_line": SPAN}


@pytest.mark.parametrize(
    "more",
    [{"crossings_per_year": 2e6}, {"weights": [{"ratio": 1.2, "share": 1}]}, {"lanes": [{}, {"flow_ratio": 0.5}]}],
)
def test_a_site_sees_as_many_and_as_heavy_lorries_as_the_plate(more):
    def at_root(own):
        joint = {"type": "cruciform", "penetration": "none", "attachment_length": 40, "thickness": 20}
        result = check(joint, {"traffic": LORRIES | more, "sites": {"root": {"traffic": own}}}, design_life_years=50)
        return next(site.damage for site in result.sites if site.site == "root")

    assert at_root(LORRIES) == pytest.approx(at_root(LORRIES | more))


def test_a_bare_name_does_not_change_the_traffic_of_one_stress_alone(tmp_path):
    shear = LORRIES | {"influence_line": {"span_m": 20, "effect": "shear", "position_m": 0, "shear_area": 9000}}
    given = case({"category": 80, "shear_category": 80}, {"traffic": LORRIES, "shear": {"traffic": shear}})
    (tmp_path / "case.json").write_text(json.dumps(given))
    assert "in two places" in run_cli("check", tmp_path / "case.json", "--set", "traffic_category=2").err


def test_seasons_are_tried_year_after_year():
    seasons = {"periods": [constant(80, 1e5, period_years=0.5), constant(20, 1e5, period_years=0.5)]}
    assert unread(check({"category": 80}, seasons, design_life_years=50)) == ["loading.periods"]
    assert check({"category": 80}, {**seasons, "repeats": 1}, design_life_years=50).governing.damage == pytest.approx(
        2.5
    )


@pytest.mark.parametrize(
    ("more", "outcome"), [({}, "not_covered"), ({"repeats": 2}, "pass"), ({"period_years": "1/365"}, "fail")]
)
def test_a_days_log_does_not_stand_for_a_year(tmp_path, more, outcome):
    rows = "".join(
        f"2026-03-02 {hour:02}:{minute:02}:00,{160 * (minute % 60 == 30)}\n" for hour in range(24) for minute in (0, 30)
    )
    (tmp_path / "log.csv").write_text("time,stress\n" + rows)
    loading = {"history": str(tmp_path / "log.csv"), "period_years": 1, **more}
    assert check({"category": 80}, loading, design_life_years=50).outcome == outcome


def test_a_joints_single_event_does_not_replace_the_shared_cycles():
    joints = [{"id": "A", "spectrum": [constant(90, 1)]}]
    with pytest.raises(kb_engine.InputError, match="cycles"):
        kb_engine.check({**case({"category": 80}, constant(50, 2e6)), "joints": joints})


PARIS = {"geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}


@pytest.mark.parametrize(
    ("sizes", "stress", "key"),
    [
        ({"depth": "0.1 in", "final_depth": "0.5 in"}, 12, "loading.stress_range"),
        ({"depth": 0.002, "final_depth": 0.008}, 120, "crack.depth"),
    ],
)
def test_a_crack_is_tried_in_the_unit_that_may_be_lost(sizes, stress, key):
    assert unread(kb_engine.crack({"crack": PARIS | sizes, "loading": constant(stress, 2e6)})) == [key]


def test_an_implied_crack_counts_a_spent_design_life_from_now():
    # Category 80 lasts 2e6 · (80 / 70)³ / 5e4 = 60 years.
    given = case(
        {"category": 80, "thickness": 20}, constant(70, 5e4, period_years=1), design_life_years=30, years_in_service=40
    )
    assert unread(kb_engine.crack({**given, "crack": PARIS | {"final_depth": 19}})) == ["design.design_life_years"]


def test_a_crack_grows_in_every_heavy_season():
    # 2 · (0.5^-0.5 − 8^-0.5) / (C · (1.12 · √π)³) = 1.179e12, at 5e4 · (100³ + 20³) a year.
    seasons = {"periods": [constant(100, 5e4, period_years=0.5), constant(20, 5e4, period_years=0.5)]}
    given = {"crack": PARIS | {"depth": 0.5, "final_depth": 8}, "design": {"design_life_years": 50}}
    assert unread(kb_engine.crack({**given, "loading": seasons})) == ["loading.periods"]
    result = kb_engine.crack({**given, "loading": {**seasons, "repeats": 1}})
    assert (result.outcome, result.crack.years_to_final_depth) == ("fail", pytest.approx(23.4, abs=0.05))


def test_a_crack_meets_the_whole_stress_under_a_cranes_wheel():
    # P · L / 4 / W = 250 MPa, and K = 1.12 · 250 · √π = 496.
    crane = {
        "crane_class": "S0",
        "phi_fat": 1,
        "wheels": {"loads": [125]},
        "influence_line": {"span_m": 8, "section_modulus": 1e6},
    }
    crack = PARIS | {"depth": 1, "toughness": 480, "peak_stress": 140}
    assert kb_engine.crack({"crack": crack, "loading": {"crane": crane}}).outcome == "fail"


@pytest.mark.parametrize(("later", "design"), [(30, {}), (50, {"years_in_service": 40})])
def test_a_design_life_that_matches_the_later_periods_is_tried_over_them_all(later, design):
    periods = [constant(70, 1e5, period_years=40), constant(100, 2e6, period_years=later)]
    assert check({"category": 80}, {"periods": periods}, design_life_years=later, **design).outcome == "not_covered"
    assert check({"category": 80}, {"periods": periods}, design_life_years=45).outcome == "pass"


@pytest.mark.parametrize("day", ["01.03.2025 ", "01/03/2025 ", ""])
def test_a_short_log_is_known_by_its_clock(tmp_path, day):
    rows = "".join(f"{day}12:{minute:02}:10,{100 * (minute % 2)}\n" for minute in range(60))
    (tmp_path / "log.csv").write_text("time,stress\n" + rows)
    loading = {"history": str(tmp_path / "log.csv"), "period_years": 1}
    assert unread(check({"category": 80}, loading, design_life_years=50)) == ["loading.period_years"]


@pytest.mark.parametrize(("repeats", "outcome"), [(2e5, "pass"), (6e5, "not_covered")])
def test_the_swing_between_two_histories_counts(repeats, outcome):
    # 160 MPa is borne 2.5e5 times.
    trips = {"periods": [{"history": [0, 60, 0]}, {"history": [-100, -50, -100]}], "repeats": repeats}
    assert check({"category": 80}, trips).outcome == outcome


def test_a_lorry_weight_in_tonnes_is_not_covered():
    traffic = {
        "model": "flm3-lambda",
        "stress_range": 60,
        "span_m": 40,
        "zone": "midspan",
        "heavy_lanes": 1,
        "crossings_per_year": 5e5,
    }
    with pytest.raises(kb_engine.InputError, match="mean_lorry_weight"):
        check({"category": 80}, {"traffic": traffic | {"mean_lorry_weight": 45}}, design_life_years=100)


@pytest.mark.parametrize(("life", "words"), [(100, "carries on to the end"), (50, "ends before the last period does")])
def test_a_last_period_that_is_stretched_or_cut_says_so(life, words):
    periods = [constant(70, 1e5, period_years=40), constant(90, 1e5, period_years=30)]
    assert words in str(check({"category": 80}, {"periods": periods}, design_life_years=life).to_dict())
    assert words not in str(check({"category": 80}, {"periods": periods}, design_life_years=70).to_dict())


def test_a_scale_is_tried_on_the_peak_of_a_crack():
    def outcome(peak, **scale):
        crack = {"depth": 5, "geometry_factor": 1, "toughness": 1000, "peak_stress": peak}
        crack |= {"paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
        written = case({"thickness": 100, "tensile_strength": 690}, constant(10, 1e3, **scale))
        return kb_engine.crack({**written, "crack": crack}).outcome

    # 1000 N/mm^1.5 breaks a crack of 5 mm at 1000 / √(5π) = 252 MPa.
    assert (outcome(200), outcome(270), outcome(200, scale=1.35)) == ("pass", "fail", "not_covered")


FULL, EMPTY = {"history": [120, 135, 120]}, {"history": [10, 25, 10]}
SHIFTS = [{**it, "period_years": 0.25 / 365} for it in (FULL, EMPTY)]


@pytest.mark.parametrize(
    "loading",
    [
        {"periods": SHIFTS, "repeats": 730},
        {"periods": [FULL, EMPTY, constant(5, 2)], "repeats": 730, "period_years": 1},
        {"periods": [FULL, EMPTY, FULL, EMPTY], "repeats": 365, "period_years": 1},
    ],
)
@pytest.mark.parametrize(("life", "outcome"), [(27, "not_covered"), (26, "pass")])
def test_every_swing_between_periods_is_tried(loading, life, outcome):
    # 730 swings of 125 MPa a year use up category 36 in 2e6 · (36 / 1.35 / 125)³ / 730 = 26.6 years.
    assert check({"category": 36}, loading, gamma_Mf=1.35, design_life_years=life).outcome == outcome


@pytest.mark.parametrize(("life", "outcome"), [(50, "not_covered"), (30, "pass")])
def test_the_swings_between_periods_are_tried_on_a_crack(life, outcome):
    # 2 · (6^-½ − 8^-½) / (C · (1.12 · 125 · √π)³) is 31,100 swings, or 42.6 years.
    crack = {"depth": 6, "final_depth": 8, "geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3}
    written = {"crack": crack | {"constants_in": "mm"}, "design": {"design_life_years": life}}
    assert kb_engine.crack({**written, "loading": {"periods": SHIFTS, "repeats": 730}}).outcome == outcome


@pytest.mark.parametrize(("cycles", "outcome"), [(3e6, "not_covered"), (5e5, "pass")])
def test_an_implied_crack_does_not_outlast_its_curve_through_compression(cycles, outcome):
    # Class F lasts 0.63e12 / 100³ cycles.
    crack = {"final_depth": 15, "geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
    joint = {"category": "F", "thickness": 20, "stress_relieved": True}
    written = case(joint, {"max_stress": 50, "min_stress": -50, "cycles": cycles}, BS)
    assert kb_engine.crack({**written, "crack": crack}).outcome == outcome


@pytest.mark.parametrize("header", ["time [s]", "time", "time [min]", "time_min", "t (hours)", "time [days]"])
def test_a_short_record_is_known_in_any_unit_of_time(tmp_path, header):
    (tmp_path / "log.csv").write_text(f"{header},stress [MPa]\n0,0\n1,300\n2,0\n")
    loading = {"history": str(tmp_path / "log.csv"), "period_years": 1}
    assert unread(check({"category": 36}, loading, design_life_years=100)) == ["loading.period_years"]


def test_a_history_that_may_be_of_strains_is_tried_as_such():
    # 0.0005 is 105 MPa.
    assert unread(check({"category": 80}, {"history": [0, 0.0005, 0], "repeats": 2e6})) == ["loading.history"]


BOTH = {"category": 80, "shear_category": 80}
IN_SHEAR = {"span_m": 20, "position_m": 0, "effect": "shear", "shear_area": 6000}
QUIET_ROAD = {"model": "flm4", "traffic_mix": "medium_distance", "traffic_category": 4}


def in_periods(traffic):
    return {"periods": [{"traffic": traffic, "period_years": years} for years in (40, 60)]}


def shear_damage(main, shear):
    result = check(BOTH, {**main, "shear": shear}, design_life_years=100)
    return next(site.damage for site in result.sites if site.site == "shear")


@pytest.mark.parametrize(
    "more",
    [
        {"expansion_joint_distance_m": 0},
        {"weights": [{"ratio": 2, "share": 1}]},
        *({"lanes": [{name: 2}]} for name in ("flow_ratio", "load_share")),
    ],
)
def test_a_shear_has_the_main_traffic_with_or_without_periods(more):
    main, own = {**QUIET_ROAD, "influence_line": SPAN, **more}, {**QUIET_ROAD, "influence_line": IN_SHEAR}
    stated = shear_damage({"traffic": main}, {"traffic": own | more})
    assert stated > shear_damage({"traffic": QUIET_ROAD | {"influence_line": SPAN}}, {"traffic": own})
    assert shear_damage({"traffic": main | {"model": "FLM4"}}, {"traffic": own}) == pytest.approx(stated)
    assert shear_damage(in_periods(main), in_periods(own | more)) == pytest.approx(stated)
    for outer, shear in ((in_periods(main), {"traffic": own}), ({"traffic": main}, in_periods(own))):
        with pytest.raises(kb_engine.InputError, match=f"{next(iter(more))}: is missing"):
            shear_damage(outer, shear)


def test_the_spectrum_of_a_shear_does_not_lose_the_other_lanes():
    main = {"traffic": {"model": "flm3", "crossings_per_year": 3e4, "lanes": [{}, {}], "influence_line": SPAN}}
    own = {"model": "flm3", "spectrum": [constant(68, 1)]}
    with pytest.raises(kb_engine.InputError, match="crossings of them all"):
        shear_damage(main, {"traffic": own})
    assert shear_damage(main, {"traffic": own | {"crossings_per_year": 6e4}}) == pytest.approx(3 * (68 / 80) ** 5)


def test_periods_of_one_event_do_not_pass_beside_millions():
    main = {"periods": [{"history": [0, 30, 0], "repeats": 1e7}] * 2}
    with pytest.raises(kb_engine.InputError, match="far fewer cycles"):
        check(BOTH, {**main, "shear": {"periods": [{"history": [0, 90, 0]}] * 2}})


@pytest.mark.parametrize(("zone", "outcome"), [("midspan", "not_covered"), ("support", "pass")])
def test_a_joint_over_a_pier_is_in_the_support_zone(zone, outcome):
    joint = {"type": "transverse_attachment", "attached_to": "girder_inner_support", "attachment_length": 30}
    traffic = {"model": "flm3-lambda", "stress_range": 20, "span_m": 80, "zone": zone, "heavy_lanes": 1}
    traffic |= {"traffic_category": 1, "traffic_mix": "long_distance"}
    assert check(joint, {"traffic": traffic}, design_life_years=100).outcome == outcome


@pytest.mark.parametrize(("per_mm", "outcome"), [(1, "fail"), (0.001, "not_covered")])
def test_a_deep_crack_in_metres_is_tried_in_metres(per_mm, outcome):
    # From 60 to 80 mm: 2 · (0.06^-½ − 0.08^-½) / (7.3e-12 · (1.12 · 80 · √π)³) = 37,000 cycles.
    crack = {"depth": 60 * per_mm, "final_depth": 80 * per_mm, "geometry_factor": 1.12}
    crack |= {"paris_C": 7.3e-12, "paris_m": 3, "constants_in": "m"}
    written = {"joint": {"thickness": 150 * per_mm}, "crack": crack, "loading": constant(80, 5e5)}
    assert kb_engine.crack(written).outcome == outcome


HIGH = {"max_stress": 300, "min_stress": 260, "cycles": 1e4}


@pytest.mark.parametrize("form", ["spectrum", "periods"])
@pytest.mark.parametrize(("strength", "outcome"), [(345, "not_covered"), (460, "pass")])
def test_a_block_of_unknown_mean_hides_no_peak_from_the_limit_on_yield(form, strength, outcome):
    # The limit is 0.66 of it: 228 or 304 MPa.
    joint = {"category": "C", "yield_strength": strength}
    assert check(joint, {form: [HIGH, constant(30, 1e4)]}, "aisc360").outcome == outcome


@pytest.mark.parametrize(
    ("loading", "outcome"),
    [
        ({"repeats": 10, "periods": [it | {"period_years": 0.5} for it in (HIGH, constant(20, 1e4))]}, "fail"),
        ({"periods": [constant(20, 1e4, scale=1.3)] * 2}, "not_covered"),
        ({"periods": [constant(20, 1e4, scale=1.2)] * 2}, "pass"),
    ],
)
def test_the_peak_of_any_period_reaches_a_crack(loading, outcome):
    # It breaks at 700 / (1.12 · √(2π)) = 249 MPa.
    crack = {"depth": 2, "geometry_factor": 1.12, "paris_C": 2.3e-13, "paris_m": 3, "constants_in": "mm"}
    crack |= {"peak_stress": 200, "toughness": 700}
    assert kb_engine.crack({"crack": crack, "loading": loading}).outcome == outcome


@pytest.mark.parametrize(("sign", "outcome"), [(1, "pass"), (-1, "not_covered")])
def test_frequent_lorries_in_opposite_lanes_are_tried_in_turn(sign, outcome):
    lines = [{"points": [[0, 0], [10, peak], [20, 0]], "effect": "stress"} for peak in (0.08, sign * 0.08)]
    traffic = {"model": "flm2", "lanes": [{"influence_line": line} for line in lines]}
    assert check({"category": 80}, {"traffic": traffic}, gamma_Mf=1.35).outcome == outcome


def test_a_year_of_shear_is_not_added_to_a_life_of_direct_stress():
    result = check(BOTH, {"equivalent_stress_range": 40, "shear": constant(70, 1e5, period_years=1)})
    assert [question.fact for question in result.questions] == ["design_life_years"]


def test_a_period_of_years_does_not_hold_one_event_unsaid():
    first, second = {"history": [0, 70, 0], "period_years": 20}, {"history": [0, 100, 0], "period_years": 30}
    with pytest.raises(kb_engine.InputError, match=r"periods\[1\].repeats: is missing"):
        check({"category": 80}, {"periods": [first | {"repeats": 5e5}, second]})


@pytest.mark.parametrize(("strength", "outcome"), [(345, "not_covered"), (460, "pass")])
def test_the_extremes_of_a_crossing_meet_the_limit_on_yield(strength, outcome):
    traffic = {"spectrum": [HIGH | {"cycles": 1}], "crossings": 1e4}
    assert check({"category": "C", "yield_strength": strength}, {"traffic": traffic}, "aisc360").outcome == outcome


def test_one_event_is_not_counted_once_a_year_beside_millions():
    event = spectrum((95, 1))
    periods = [event | {"repeats": 8e5, "period_years": 40}, event | {"period_years": 60}]
    with pytest.raises(kb_engine.InputError, match="repeats: is missing"):
        check({"category": 80}, {"periods": periods})
    with pytest.raises(kb_engine.InputError, match="far fewer cycles"):
        shear_damage({"traffic": QUIET_ROAD | {"influence_line": SPAN}}, event | {"period_years": 1})
