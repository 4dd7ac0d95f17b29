"""One rule lays `--set` and a batch row over a case."""

import csv

import pytest
from support import EN, case, constant, run_cli

import kb_engine
from kb_engine import InputError
from kb_engine.case.layers import lay
from kb_engine.case.source import read_case
from kb_engine.packs.catalog import open_catalog
from kb_engine.yaml_files import to_yaml

SAFE = {"assessment_method": "safe_life", "consequence": "high"}
LAMBDA = {"model": "flm3-lambda", "zone": "midspan", "traffic_category": 2, "traffic_mix": "long_distance"}
LAMBDA |= {"heavy_lanes": 1}
GIRDER = case(
    {"type": "transverse_attachment", "attached_to": "girder", "attachment_length": 36, "thickness": 60},
    {"traffic": LAMBDA | {"stress_range": 24, "span_m": 40}},
    design_life_years=120,
    **SAFE,
)
TWO_SPANS = case(
    {"category": 80},
    {"traffic": LAMBDA | {"span_m": 20, "influence_line": {"span_m": 20, "section_modulus": 6.5e7}}},
    design_life_years=100,
    **SAFE,
)
JOINTS = """\
id,type,attachment_length,thickness,cover_plate_thickness,penetration,weld_sides,weld_cap,ndt,member,weld_form,\
welding_process,stop_start,carries_shear,stress_range
Stiffener,transverse_attachment,36,60,,,,,,,,,,,24
Splice,transverse_butt,,60,,full,both,normal,yes,plate_girder,,,,,22
WebFlange,longitudinal_weld,,60,,none,both,,,,tee,automatic,yes,,24
CoverEnd,cover_plate_end,800,40,25,,,,,,,,,,18
Studs,stud,,30,,,,,,,,,,no,8
"""


def laid(base, **layer):
    return lay(read_case(base), layer, open_catalog())


def batch(folder, table, base):
    (folder / "rows.csv").write_text(table)
    kb_engine.batch(folder / "rows.csv", base, folder / "out.csv")
    with (folder / "out.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_mappings_merge_lists_replace_and_null_removes():
    base = case({"category": 80, "thickness": 20}, {"spectrum": [constant(1), constant(2)], "repeats": 3})
    data = laid(base, joint={"thickness": None, "diameter": 9}, loading={"spectrum": [constant(5)]}).data
    assert data["joint"] == {"category": 80, "diameter": 9}
    assert data["loading"] == {"spectrum": [constant(5)], "repeats": 3}


def test_one_way_to_classify_replaces_all_three():
    assert "type" not in laid(GIRDER, category=71).data["joint"]
    assert laid(laid(GIRDER, category=71).data, detail="8.4/7").data["joint"].keys() & {"type", "category"} == set()
    assert "type" in laid(GIRDER, category=None).data["joint"]


def test_a_stress_range_feeds_the_model(tmp_path):
    # λ is capped at 2; the splice has ks = (25/60)^0.2.
    expected = [24 / 80, 22 / 80 / (25 / 60) ** 0.2, 24 / 112, 18 / 45, 8 / 80]
    rows = batch(tmp_path, JOINTS, GIRDER)
    assert [float(row["utilisation"]) for row in rows] == pytest.approx([2 * 1.35 * it for it in expected])
    assert [row["outcome"] for row in rows] == ["pass", "pass", "pass", "fail", "pass"]


def test_it_does_so_though_the_case_leaves_it_to_the_table(tmp_path):
    crane = case({"category": 80}, {"crane": {"crane_class": "S4", "phi_fat": 1.2}})
    assert float(batch(tmp_path, "stress_range\n100\n", crane)[0]["utilisation"]) == pytest.approx(60 / 80)


def test_cycles_beside_an_equivalent_model_are_refused(tmp_path):
    with pytest.raises(InputError, match="cycles does not go with traffic"):
        batch(tmp_path, "stress_range,cycles\n24,2e6\n20,2e6\n", GIRDER)
    with pytest.raises(InputError, match="cycles does not go with traffic"):
        laid(GIRDER, stress_range=24, cycles=2e6)


def test_a_name_in_two_places_is_refused(tmp_path):
    both = "loading.traffic.span_m and loading.traffic.influence_line.span_m"
    with pytest.raises(InputError, match=both):
        laid(TWO_SPANS, span_m=40)
    with pytest.raises(InputError, match=both):
        batch(tmp_path, "span_m\n40\n", TWO_SPANS)
    (row,) = batch(tmp_path, "loading.traffic.span_m,influence_line.span_m\n40,40\n", TWO_SPANS)
    # The vehicle of 480 kN gives 480·40/4 − 240·3.6 kNm at midspan, and λ is capped at 2.
    assert float(row["utilisation"]) == pytest.approx(2 * 3936e6 / 6.5e7 * 1.35 / 80, rel=1e-3)


def test_a_key_that_only_follows_a_variable_is_not_a_second_place():
    base = {"code": EN, "variables": {"stress_range": 9}, "loading": constant("1.2 * stress_range")}
    assert laid(base, stress_range=5).data["variables"] == {"stress_range": 5}


def test_another_form_of_loading_is_not_put_in_without_a_word(tmp_path):
    base = case({"category": 80}, {"history": [0, 900, 0], "residue": "repeating"})
    path = tmp_path / "case.yaml"
    path.write_text(to_yaml(base))
    result = run_cli("check", path, "--set", "stress_range=9", "--set", "cycles=1", "--json").json
    assert result["outcome"] == "pass"
    assert any("history is not used" in text for text in result["warnings"])
    assert "history is not used" in batch(tmp_path, "stress_range,cycles\n9,1\n", base)[0]["message"]


def test_an_option_is_laid_beside_a_bare_file_name():
    base = case({"category": 80}, {"history": "log.csv"})
    assert laid(base, **{"history.column": 2}).data["loading"] == {"history": {"file": "log.csv", "column": 2}}


SHAPE = {"kappa": 0.5, "max_stress_range": 9, "cycles": 1e6}
LINE = {"span_m": 30, "section_modulus": 9e8}
FLEET = {"model": "flm3", "crossings": 1e4, "influence_line": LINE}


@pytest.mark.parametrize(
    ("loading", "name", "twin"),
    [
        (constant(9, shear=constant(9)), "cycles", "shear.cycles"),
        (constant(9, scale=2, shear={"stress_range": 9, "scale": 2}), "scale", "shear.scale"),
        (
            constant(9, period_years=9, shear={"stress_range": 9, "period_years": 9}),
            "period_years",
            "shear.period_years",
        ),
        (
            {"standard_spectrum": SHAPE, "shear": {"standard_spectrum": SHAPE}},
            "cycles",
            "shear.standard_spectrum.cycles",
        ),
        ({"traffic": FLEET | {"lanes": [{}, {"influence_line": LINE}]}}, "section_modulus", None),
    ],
)
def test_a_layer_leaves_no_repeated_value_behind(loading, name, twin):
    source = read_case(case({"category": 80, "shear_category": 80}, loading))
    with pytest.raises(InputError, match=rf"the same under loading\..*{name}"):
        lay(source, {name: 2e7}, open_catalog())
    if twin:
        assert lay(source, {name: 2e7, twin: 2e7}, open_catalog()).value_at(f"loading.{twin}") == 2e7


@pytest.mark.parametrize("event", [{"history": [0, 60, 0]}, {"spectrum": [constant(60, 1)]}])
def test_one_event_does_not_take_the_place_of_traffic_uncounted(event):
    source = read_case(case({"category": 80}, {"traffic": FLEET}))
    with pytest.raises(InputError, match="counted once"):
        lay(source, {"loading": event}, open_catalog())
    assert lay(source, {"loading": event | {"repeats": 1e7}}, open_catalog()).value_at("loading.traffic") is None
