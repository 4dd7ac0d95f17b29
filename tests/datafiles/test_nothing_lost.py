"""What a file says beside its stresses and cycles is refused or blocks a pass. A bar is a line break."""

import io

import openpyxl
import pytest
from batching.batch_tables import STIFFENER, run
from datafiles.file_samples import history, spectrum, unread
from datafiles.test_ordinary_files import lines
from datafiles.test_prose import workbook

from kb_engine import InputError, check

TABLE = "stress_range,cycles|70,1000|60,5000"
SIGNAL = "run,stress,{}|a,0,{cell}|a,120,{cell}|a,0,{cell}"
CHOICES = [{}, {"column": "stress_range"}, {"count_column": "cycles"}]
REMARKS = """Cycles in 10^6;Cycles [10^6];Cycles: millions;Cycles in 1000s;n in 1e6;Counts in k;Cycles (Mio.);in Mcycles
Number of trains,3000000;,per day;,thousands;Days,36500;Years,100;Detail category,36;Thickness,80;Trains 300;FAT 36
Add 30% for impact;Cycles per train;3e6 trains;3 million lorries;2 lanes;Measured over 1 week;One year of traffic
Stress amplitudes;All values are half ranges;Max range,170;Total cycles,2000000;Überfahrten: 500000;Stoßzuschlag 1.3
Occurs 500 times;Multiply by two;Double the cycles;Values to be doubled;x 365;×2;Times 12;Cycles/10;t = 80 mm;SF 2
Recording period (days),7;Number: 3e6;Cycle number: 100000000;Antal tåg 40000;Temperature 400 °C;Kerbfall 36;n=2e6
Ranges at 50 % load;Increase by 20 percent;Block repeated 2x;Spectrum of a 24 h record;Stresses exclude DLF of 1.4
24-hour count;Passes=2M;Lifts: 500k;Lane factor 1.2;Load 1.35;Time,8760;Cycles in units of 100;Cycles ('000)
For 2 tracks;Bridge traffic 3000000;Counts are log10;Weekly;Test duration 10 min;10-minute record;Class 36;Girder x2
Cycles E6;Counts for 1 train;per lift;Traffic volume 25000;ADTT 2500;gM = 1.35;Offset 3 mm;Stresses for unit load
Counts in %;Stresses in kg/cm2;Semi-range;Run 365 times;Bridge 2 lanes;Blocks,5000;Life,2e7;Five trains;2 Mio Zyklen
Spectrum for 2 million lorries;500 Züge"""
COLUMNS = """Life cycles=7300000;Range + 30% impact=97.5;Limit state range=90;Detail category=36;Detail category=36*
n life=7300000;Repeats over life=1e6;Kt=2.5;Remark=Kt = 2.5;unit=million;Remark=in millions;Environment=seawater
Duration [h]=8000;Time [h]=8000;Impact [%]=30;Temperature [°C]=400;Temp=400;No.=7300000;Level=7300000;Design life=100
Hot spot=130.5;Speed factor=1.2;Moment factor=1.2;Trains per day=100;thickness [mm]=80;SCF=x2;type=amplitude;per=day
stress type=shear;Remark=corroded;Remark=repeat 5e6 times;Stoßbeiwert=1.3;Zuschlag=30 %;Load ratio=1.5;Strength=36
period=day;Mean daily trains=300;Mean factor=1.3;Damage factor=2;Note=x1000;Status=cracked;Plate [mm]=80;Load=x2
Class=36;Life=7300000;D=36500;Force ratio=1.3;Load case=1.3;Unit=k;Nr=7300000;Weld=7300000;Detail=8.5/3"""


def cases(text):
    return text.replace("\n", ";").split(";")


def is_stopped(read):
    try:
        return any(unread(read()).values())
    except InputError:
        return True


@pytest.mark.parametrize("remark", cases(REMARKS))
def test_remarks(remark):
    for text in (f"{remark}|{TABLE}", f"{TABLE}|# {remark}"):
        assert is_stopped(lambda text=text: spectrum(lines(text))), text


@pytest.mark.parametrize("column", cases(COLUMNS))
def test_no_choice_clears_a_factor_or_a_fact(column):
    header, cell = column.split("=", 1)
    text = lines(f"stress_range,cycles,{header}|70,1000,{cell}|60,5000,{cell}")
    rivals = {"Life cycles": "count_column", "n life": "count_column", "Limit state range": "column"}
    for options in CHOICES:
        if rivals.get(header) not in options:
            assert is_stopped(lambda options=options: spectrum(text, **options)), options


@pytest.mark.parametrize("header", cases("Mcycles;kcycles;cycles E6;log N;n_day;daily cycles;MCycles;Nx1000;n 1e6;lgN"))
def test_a_chosen_count_with_a_scale(header):
    assert is_stopped(lambda: spectrum(lines(f"stress_range,{header}|100,6|90,7"), count_column=header))


@pytest.mark.parametrize("header", ["half range", "±σ", "Ampl. S11 [MPa]"])
def test_an_option_does_not_turn_amplitudes_into_ranges(header):
    with pytest.raises(InputError, match="holds amplitudes"):
        spectrum(lines(f"{header},cycles|60,2000000"), stress_is="range")


def test_units_beside_the_ranges():
    assert is_stopped(lambda: spectrum(lines("Range [MPa],cycles,unit|15,2e6,ksi")))


@pytest.mark.parametrize(
    ("title", "note", "stops"),
    [
        ("ksi", "", True),
        ("Cycles per day", "", True),
        ("Data", "Stresses are in ksi", True),
        ("Data", "Number of trains: 3000000", True),
        ("Pier 3", "Made by AB for job 24117, with version 2.1", False),
    ],
)
def test_a_sheets_name_and_a_sheet_of_notes(title, note, stops):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.title = title
    for row in (["stress_range", "cycles"], [70, 1000]):
        book.active.append(row)
    book.create_sheet("Notes").append([note])
    book.save(file)
    assert is_stopped(lambda: spectrum(file.getvalue())) == stops


def test_a_table_of_joints_with_a_name_twice(tmp_path):
    path = tmp_path / "joints.csv"
    path.write_text(lines("Mark,stress_range,cycles|S1,75,1500000|S1,70,2000000"))
    with pytest.raises(InputError, match="'S1' is on lines 2 and 3"):
        check(STIFFENER | {"joints": str(path)})


def test_a_total_that_the_rows_do_not_reach():
    assert unread(spectrum(lines(f"{TABLE}|Total,2000000"))) == {"line 4": True}


def test_a_scale_in_a_cells_format():
    assert spectrum(workbook([["Cycles", "Range"], [6, 100]], '0"×10^6"')).counts.tolist() == [6e6]


@pytest.mark.parametrize(
    "header", cases("stress_range;Range [MPa];Δσ;amplitude;Peak stress;max_stress;Sr;Schwingbreite")
)
def test_ranges_are_no_samples(header):
    with pytest.raises(InputError, match="not samples"):
        history(lines(f"{header}|120|110|125"))


@pytest.mark.parametrize("column", cases("n=5e6;passages=5e6;weight=5e6;Kt=2;Temp=400;Remark=repeat 5e6 times;x=1.3"))
def test_a_history_beside_a_count_or_a_factor(column):
    header, cell = column.split("=")
    table = history(lines(SIGNAL.format(header, cell=cell)), column="stress")[1]
    assert unread(table)[f"column {header}"]


@pytest.mark.parametrize("header", cases("Mark;Pos;Position;Ref;Item;Splice;Bauteil;title"))
@pytest.mark.parametrize("names", [("S1", "S1"), ("S1", "s1"), ("7", "7"), ("S1", "ditto"), ("S1", "")])
def test_rows_of_one_name_are_not_checked_apart(tmp_path, header, names):
    with pytest.raises(InputError, match=r"--id-column|row above"):
        run(tmp_path, lines("{},stress_range,cycles|{},75,1500000|{},70,2000000".format(header, *names)))


@pytest.mark.parametrize(
    "column",
    cases(
        "Cycle number=1e8;Cycles no=1e8;Cat. no=36;Detail ref=8.5/3;yMf=1.35;gMf=1.35;SF=2;DLF=1.3;km=2;Txy=90;SX=190"
        ";Beiwert=1.25;unit=million;Remark=Kt = 2.5"
    ),
)
def test_batch_columns(tmp_path, column):
    header, cell = column.split("=", 1)
    assert run(tmp_path, lines(f"id,stress_range,{header}|A,40,{cell}"))[1].counts["pass"] == 0


def test_ids_that_differ_in_case_and_dittos(tmp_path):
    assert run(tmp_path, lines("id,stress_range,cycles|S1,40,1e6|s1,40,1e6"))[1].counts["pass"] == 0
    with pytest.raises(InputError, match="row above"):
        run(tmp_path, lines('id,stress_range,cycles|S1,40,1e6|"""",40,1e6'))
    with pytest.raises(InputError, match="has no value"):
        spectrum(lines("gauge,range,n|A,50,1|ditto,90,2|B,40,1"), where={"gauge": "A"})
