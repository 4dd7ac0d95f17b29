import pytest

from kb_engine import InputError
from kb_engine.datafiles import ReadOptions, Upload, read_influence_line


def read(text, **options):
    return read_influence_line(Upload("i.csv", text.encode()), ReadOptions(**options))


@pytest.mark.parametrize(
    ("header", "metres", "factor", "effect"),
    [
        ("", 1, 1, None),
        ("x,ordinate", 1, 1, None),
        ("x,moment", 1, 1, "moment"),
        ("position_m,stress per kN", 1, 1, "stress"),
        ("position_m,stress_MPa_per_kN", 1, 1, "stress"),
        ("x [mm],η [kNm/kN]", 1e-3, 1, "moment"),
        ("x [ft],M [m]", 0.3048, 1, "moment"),
        ("x,y\nm,kPa/kN", 1, 1e-3, "stress"),
        ("Distance (m),σ (N/mm²/kN)", 1, 1, "stress"),
        ("x,σ [MPa/N]", 1, 1e3, "stress"),
        ("x,σ [ksi/kip]", 1, 1e3 / 25.4**2, "stress"),
    ],
)
def test_units_and_effect(header, metres, factor, effect):
    line = read(header + "\n0,0\n5,-2.5\n5,2.5\n10,0\n")
    assert line.positions_m == pytest.approx([0, 5 * metres, 5 * metres, 10 * metres])
    assert line.ordinates == pytest.approx([0, -2.5 * factor, 2.5 * factor, 0])
    assert line.effect == effect


def test_options_choose_the_column_and_its_unit():
    line = read("node,x,A,B\n1,0,1,2\n2,4,3,4\n", column="B", unit="MPa/kN")
    assert (line.positions_m.tolist(), line.ordinates.tolist(), line.effect) == ([0, 4], [2, 4], "stress")


@pytest.mark.parametrize(
    ("header", "options"),
    [
        ("", {}),
        ("", {"column": 3}),
        ("Pt,Along,η", {}),
        ("Station,Dist [m],M", {}),
        ("x,s,M", {"position_column": "s"}),
    ],
)
def test_a_counter_is_not_the_position(header, options):
    line = read(header + "\n1,0,0\n2,6,1.5\n3,12,0\n", **options)
    assert (line.positions_m.tolist(), line.ordinates.tolist()) == ([0, 6, 12], [0, 1.5, 0])
    assert [unread.blocks for unread in line.unread] == [False]


def test_guesses_are_assumptions():
    assert len(read("Along,M\n0,0\n6,1\n").assumptions) == 3
    assert read("x [m],M [kNm/kN]\n0,0\n6,1\n").assumptions == ()


@pytest.mark.parametrize(("unit", "per_kn"), [("kN/kN", 1), ("kNm", 1), ("kN/MN", 1e-3)])
def test_a_force_becomes_a_stress(unit, per_kn):
    line = read(f"x,V [{unit}]\n0,0\n6,2\n", to_stress=0.4)
    assert (line.ordinates[1], line.effect) == (pytest.approx(0.8 * per_kn), "stress")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,y\n0,0\n5,1\n4,0\n", "line 4.*Sort"),
        ("x,y\n0,0\n5,1\n5,2\n5,3\n", "line 5.*three times"),
        ("x,y\n0,0\n", "at least two"),
        ("x,y\n1,0\n1,1\n", "no length"),
        ("x,y\n0,0\n20000,1\n", "assume metres"),
        ("x [yd],y\n0,0\n1,1\n", "not a known length"),
        ("x,V [kN/kN]\n0,0\n1,1\n", "not a known unit"),
        ("x,M [MPa/kN]\n0,0\n1,1\n", "contradicts"),
        ("x,A,B\n0,0,0\n1,1,1\n", "--column"),
        ("Pt,M\n1,0\n2,1\n3,0\n", "numbers the rows.*position_column"),
        ("x [m],Along [m],M\n0,0,0\n2,5,1\n3,9,0\n", "may each hold the positions.*position_column"),
        ("x,station,M\n0,0,0\n2,5,1\n3,9,0\n", "position_column"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
