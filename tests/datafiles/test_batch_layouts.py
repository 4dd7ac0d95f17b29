"""Batch tables as FE programs and spreadsheets write them."""

import duckdb
import pytest
from datafiles.file_samples import KSI, SHEETS, unread, upload

from kb_engine import InputError
from kb_engine.tables import ReadOptions, load_table

CONNECTION = duckdb.connect()
NAMES = ("category", "load_share", "overlap_percent", "shear.stress_range", "second_thickness")
SYMBOLS = {"γ_Mf": "gamma_Mf", "γ_Ff": "gamma_Ff", "ℓ": "attachment_length", "L": "span_m", "t": "thickness"}
SYMBOLS |= {"T": "temperature", "t_2": "second_thickness", "φ_fat": "phi_fat", "α": "end_angle", "a": "throat"}
KNOWN = (
    {name: name for name in NAMES} | SYMBOLS | {"r": ("transition_radius", "notch_radius"), "k_f": "kf", "K_f": "Kf"}
)
each_kind = pytest.mark.parametrize("sheet", SHEETS)


def load(content, id_column=None, mapping=None, **options):
    source = upload(content) if isinstance(content, str | bytes) else content
    return load_table(CONNECTION, source, ReadOptions(**options), KNOWN, id_column=id_column, mapping=mapping)


def columns(content, **options):
    table = load(content, **options)
    read = {it.name: it.text if it.name == "id" else it.number for it in table.columns if it.name}
    rows = CONNECTION.execute(f"SELECT {', '.join(read.values())} FROM {table.name} ORDER BY row_number").fetchall()
    return dict(zip(read, map(list, zip(*rows, strict=True)), strict=True))


@pytest.mark.parametrize(
    ("header", "name"),
    [
        *SYMBOLS.items(),
        *[(header, "gamma_Mf") for header in ("γMf", "γM,f", "γMf [-]", "gamma Mf", "ΓMF", "𝛾Mf")],
        *[("l [mm]", "attachment_length"), ("L (m)", "span_m"), ("t₂", "second_thickness"), ("ϕfat", "phi_fat")],
        *[("kf", "kf"), ("Kf", "Kf")],
    ],
)
def test_symbols_are_headers(header, name):
    assert columns(f"id;range;{header}\nA;50;2")[name] == [2]


def test_a_name_at_the_top_of_a_tall_header_is_kept():
    assert columns("id,category,Load,\n,,Crane,\n,,range,n\nA,56,40,7")["category"] == [56]


def test_numbers_under_no_header_block():
    assert unread(load(",id,,range\n0,A,56,40")) == {"column 1": False, "column 3": True}


def test_a_symbol_in_the_other_case_is_a_guess():
    assert "taken as throat" in load("id,Δσ [MPa],A\nx,50,2").assumptions[0]


EXPORT = (
    "TABLE: Beam stresses,,,,\nMember,Case,S11 max,S11 min,S12 max\nText,Text,kN/m2,kN/m2,kN/m2\n4,LM3,52000,-8000,900"
)


def test_an_export_with_a_title_and_a_units_row():
    assert columns(EXPORT) == {"max_stress": [52], "min_stress": [-8]}
    assert "--map" in load(EXPORT).assumptions[0]
    assert unread(load(EXPORT)) == {"column Member": False, "column S12 max": True}
    mapping = {"S11 max": "max_stress", "4": "σmin", "S12 max": "shear.stress_range"}
    assert columns(EXPORT, mapping=mapping, id_column="member") == {
        "id": ["4"],
        "max_stress": [52],
        "min_stress": [-8],
        "shear.stress_range": [pytest.approx(0.9)],
    }
    assert load(EXPORT, mapping=mapping).assumptions == ()


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        (
            "Run 5\nEl\tSX_ksi\n7\t10",
            {"mapping": {"SX_ksi": "stress_range"}},
            {"stress_range": [pytest.approx(10 * KSI)]},
        ),
        ("range,HS\n40,55", {"mapping": {"HS": "stress_range"}}, {"stress_range": [55]}),
        ("amplitude,n\n40,5", {"mapping": {"amplitude": "stress_range"}}, {"stress_range": [80], "cycles": [5]}),
        (
            "7,55\n8,60",
            {"mapping": {"2": "stress_range"}, "id_column": 1},
            {"id": ["7", "8"], "stress_range": [55, 60]},
        ),
        ("Range [kNm]\n400", {"to_stress": 0.1}, {"stress_range": [40]}),
        ("LC,range\nx,40\ny,55\nx,60", {"where": {"LC": "x"}}, {"stress_range": [40, 60]}),
        ("range,half cycles\n40,5", {}, {"stress_range": [40], "cycles": [2.5]}),
        ("min,max,n\n0,20,9\n20,40,5", {"bins": "middle"}, {"stress_range": [10, 30], "cycles": [9, 5]}),
        ("id,range,2031\nA,40,x", {}, {"id": ["A"], "stress_range": [40]}),
        ("2031,id,range\n5,A,40", {}, {"id": ["A"], "stress_range": [40]}),
        (
            "id,category,Load,\n,,range,n\nA,56,40,7",
            {},
            {"id": ["A"], "category": [56], "stress_range": [40], "cycles": [7]},
        ),
        ("category,,\n,range,n\n56,40,7", {}, {"category": [56], "stress_range": [40], "cycles": [7]}),
        ("Stress,,t\nmax,min,\nkPa,kPa,mm\n5e4,1e4,8", {}, {"max_stress": [50], "min_stress": [10], "thickness": [8]}),
        (
            "Direct,Shear,\nstress range,stress range,n\n40,20,7",
            {},
            {"stress_range": [40], "shear.stress_range": [20], "cycles": [7]},
        ),
    ],
)
def test_layouts(text, options, expected):
    assert columns(text, **options) == expected


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("Node,Case,range,n\n5,a,40,7\n6,a,40,7\n5,b,50,9", {}, "'5' is on lines 2 and 4.*--id-column Node"),
        ("Element no,range,n\n5,40,7\n5,50,9", {}, '--id-column "Element no"'),
        ("id,Joint,range,n\n1,J,40,7\n2,J,50,9\n3,K,50,9", {}, "--id-column Joint.*--id-column id"),
        ("Bar,LC,range,n\n5,a,40,7\n5,b,50,9", {}, "--id-column Bar"),
        ("Node,range,n\n5,40,7\n,50,9", {}, "line 3.*may belong to the one above"),
        ("id,range,r\nA,40,7", {}, "may be transition_radius or notch_radius"),
        ("id,range,KF\nA,40,7", {}, "may be kf or Kf"),
        ("id,SX\nA,40", {"mapping": {"SX": "stres_range"}}, "Did you mean 'stress_range'"),
        ("id,SX\nA,40", {"mapping": {"SY": "stress_range"}}, "no column 'SY' for --map"),
        ("id,range\nA,40", {"id_column": "x'); DROP TABLE t;--"}, "no column .* for --id-column"),
        ("a,b,c\n1,2,3", {"mapping": {"a": "cycles", "b": "cycles"}}, "same thing"),
        ("SXmax,SXmin,SYmax,SYmin\n4,1,5,1", {}, "--map"),
        ("id,min,max,n\nA,0,20,9\nA,20,40,5\nA,40,60,1", {}, "--bins"),
        ("id,Cycle,range,Freq\nA,1,20,9\nA,2,40,5\nA,3,60,4", {}, "numbers the rows"),
        ("id,range,cycles,half cycles\nA,20,9,3", {}, "Add them up"),
        ("id,range\nA,0.0004\nB,0.0006", {}, "too small for MPa"),
        ("id,range\nA,4e7\nB,6e7", {}, "too large for MPa"),
        ("id,range\nA,40", {"where": {"id": "B"}}, "no row where id is B"),
    ],
)
def test_refusals(text, options, cause):
    with pytest.raises(InputError, match=cause):
        load(text, **options)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Node,Case,Δσ [MPa],n\n5,a,40,7\n5,b,50,9", {"id_column": "Node"}),
        ("Node,Case,Δσ [MPa],n\n5,a,40,7\n5,b,50,9", {"id_column": "none"}),
        ("Frame,Station,Δσ [MPa],n\n5,0,40,7\n5,2.5,50,9", {}),
        ("Element,Node,Δσ [MPa],n\n5,1,40,7\n6,1,50,9", {}),
        ("Name,t,Δσ [MPa],n\nweb,10,40,7\nweb,12,50,9", {}),
        ("id,Δσ [MPa],n\nA,40,7\nA,0.2,9\nB,9e9,1", {}),
    ],
)
def test_tables_that_stay_quiet(text, options):
    table = load(text, **options)
    assert (table.assumptions, table.warnings, any(unread(table).values())) == ((), (), False)


@pytest.mark.parametrize(
    ("text", "options", "warning"),
    [
        ("id,range\nS1,40\ns1,50", {}, "'S1' and 's1'"),
        ("Load case,range,n\nhoist,40,7\nslew,50,9", {}, "are checked apart"),
        ("id,Node,range\nA,5,40\nB,5,50", {}, "--id-column Node would sum them"),
        ("Frame,Station,range\n5,0,40\n5,2,50", {"id_column": 1}, "differ in column 'Station' are summed"),
    ],
)
def test_warnings(text, options, warning):
    (given,) = load(text, **options).warnings
    assert warning in given


@each_kind
def test_merged_cells_hold_for_all_that_they_cover(sheet):
    rows = [
        ["id", "category", "t", "t_2", "range"],
        ["A", 56, 30, None, 40],
        [None, None, 10, 12, 45],
        ["B", None, 8, 8, 50],
    ]
    found = columns(sheet(rows, [(1, 0, 2, 0), (1, 1, 3, 1), (1, 2, 1, 3)]))
    assert (found["id"], found["category"], found["second_thickness"]) == (["A", "A", "B"], [56] * 3, [30, 12, 8])


@each_kind
def test_formats_in_a_batch_table(sheet):
    header = ["category", "range", "t", "load_share", "overlap_percent"]
    found = columns(sheet([header, [(71, '0 "MPa"'), (10, '0 "ksi"'), (2, '0 "in"'), (0.6, "0%"), (0.55, "0%")]]))
    assert [values[0] for values in found.values()] == pytest.approx([71, 10 * KSI, 50.8, 0.6, 55])
    with pytest.raises(InputError, match="per cent"):
        load(sheet([["range", "n"], [40, (0.6, "0%")]]))


@each_kind
def test_a_formula_without_a_value_matters_only_where_it_is_read(sheet):
    with pytest.raises(InputError, match=r"cell B2.*no saved value"):
        load(sheet([["range", "category"], [40, "=50+6"]]))
    assert columns(sheet([["range", "check"], [40, "=50+6"]])) == {"stress_range": [40]}


def test_32_bit_numbers_get_no_false_digits(tmp_path):
    path = tmp_path / "t.parquet"
    duckdb.sql("SELECT 'A' AS id, 300.7::FLOAT AS max, 290.1::FLOAT AS min").write_parquet(str(path))
    for options in ({}, {"where": {"id": "A"}}):
        assert columns(path, **options) == {"id": ["A"], "max_stress": [300.7], "min_stress": [290.1]}
