"""Harmless files as engineers make them, which nothing may block. A bar is a line break."""

import pytest
from batching.batch_tables import run
from datafiles.file_samples import history, spectrum

TABLE = "Range [MPa],Cycles|80,1000|40,20000|20,300000"
TITLES = [
    "Bridge 12, pier 3, north girder",
    "Job,24117|Date,2025-03-01|Revision,3|Made by,AB",
    "Client,Job no,Date,Rev|ACME,24117,01.03.2025,2",
    "Project no. 2024-117|Page 1 of 3",
    "# Rainflow count to ASTM E1049, 3 March 2025 14:05",
    "# Fatigue spectrum to EN 1993-1-9:2005, Table 8.4",
    "# BS 5400 Part 10, clause 9.3",
    "Crane K4 (20 t) in hall 3|Steel S355J2",
    "Span,28,m|Girder,HEB 600",
    "Stress spectrum for 100 years",
    "Design life: 120 years",
    "Variable amplitude loading; all stresses in MPa",
    "# Ranges, not amplitudes",
    "Total cycles,321000|Max range,80",
    "# 321000 cycles in 3 blocks",
    "# Gauge 4, sampled at 200 Hz, bin width 20 MPa",
    "# E = 210000 MPa, R = 0.1, m = 3",
    "Drawing S-104 rev B|Order 4500123456",
    "Bro över Umeälven, väg 363, stöd 2",
    "# Exported from RFEM 6.02 on 12/03/2024 by J. Smith",
    "Traffic 2024, lane 1 (slow lane)",
    "# Load case 2, node 10452, as per report R-12",
    "# 1. Nominal stresses|# 2. Checked by AB",
    "Steel mill crane, 12 Main Street|Flange 400 x 100, fy = 355 MPa",
    "3-span double track bridge, chainage 12+450",
    "Spectrum for 300000 lorries",
    "Total damage,0.42|Utilisation,0.75",
]
COLUMNS = [
    ("No.", "1,2,3"),
    ("Block", "10,20,30"),
    ("Node", "10452,10452,10452"),
    ("Load case", "101,205,310"),
    ("Year", "2022,2023,2024"),
    ("Vehicle", "5-axle lorry,Bus 2,Van"),
    ("Operation", "100% load,50% load,Empty hook"),
    ("Betriebszustand", "Heben,Senken,Fahren"),
    ("Direction", "north,north,south"),
    ("Remark", "see drawing 12,,checked 2025-03-01"),
    ("Comment", "measured,measured,estimated"),
    ("Unit", "MPa,MPa,N/mm2"),
    ("Date", "2025-03-01,2025-03-01,2025-03-02"),
    ("Damage", "0.0005,0.00125,0"),
    ("Miner sum D", "0.0005,0.00175,0.00175"),
    ("n/N", "5e-4,1.25e-3,0"),
    ("Cycles to failure", "2e6,1.6e7,inf"),
    ("Allowable cycles N_R", "2e6,1.6e7,1.28e8"),
    ("Tillåtet", "2e6,1.6e7,1.28e8"),
    ("n·Δσ^3", "5.12e8,1.28e9,2.4e9"),
    ("Cumulative cycles", "1000,21000,321000"),
    ("Share [%]", "0.3,6.2,93.5"),
    ("Share of damage [%]", "29,71,0"),
    ("Level [%]", "100,50,25"),
    ("Moment range [kNm]", "800,400,200"),
    ("Axle load [t]", "22.5,12,6"),
    ("Temperature [°C]", "12,18,-5"),
    ("Kt", "1,1,1"),
    ("Status", "OK,OK,OK"),
]
HISTORIES = [
    "Logger,DL-7|Serial number,88123456|Sample rate,200|Samples,3|Excitation,2.5|time,stress|0,0|1,50|2,-5",
    "# Bridge 12, gauge 4, 2025-03-01 12:00|# Gauge factor 2.1, 350 ohm|stress|0|50|-5",
    "# One lorry passage|Duration,600 s|# 10 minutes of one day|stress|0|50|-5",
    "time,amplitude|0,0|1,50|2,-5",
    "time,stress,Temp [°C],Remark|0,0,12,train 4 enters|1,50,12,|2,-5,12,train leaves",
    "Sample count,3|Range,5000|No,stress,Status|1,0,OK|2,50,OK|3,-5,OK",
]
BATCHES = [
    "Bridge 12 - job 24117 - rev 3|Mark,stress_range,cycles|S1,40,1e6|S2,45,1e6",
    "Node,X,Y,Z,Fx [kN],My,stress_range|1,1.5,1.2,2.5,1.5,310,40|2,2.5,1.2,2.5,2.2,-12,45",
    "LOAD STEP= 1 SUBSTEP= 1 TIME= 2.5|Element,stress_range|7,40|8,45",
    "Material,stress_range,Comment|S355,40,as drawing 12|S355,45,as drawing 12",
    "Girder,Place,stress_range|G1,midspan,40|G1,support,45",
    "Girder,x [m],stress_range,cycles|G1,0,40,1e6|G1,5,45,1e6",
    "id,Girder,Detail ref,Rev,stress_range,Unit|A,G1,D-12,1.1,40,MPa|B,G1,D-14,1.2,45,MPa",
    "Girder,Mark,stress_range,cycles,Comment|G1,S1,40,1e6,25 mm from toe|G1,S2,45,1e6,measured 2 May",
    "id,Cycle no,stress_range,cycles|A,1,40,1e5|A,2,45,1e5",
    "stress_range,cycles,Checked by,Status|40,1e6,AB,final|45,1e6,AB,final",
]


def lines(text):
    return text.replace("|", "\n") + "\n"


def blocking(table):
    return [(part.name, part.reason) for part in table.unread if part.blocks]


@pytest.mark.parametrize("title", TITLES)
def test_titles(title):
    table = spectrum(lines(f"{title}|{TABLE}"))
    assert (table.counts.sum(), blocking(table)) == (321000, [])


@pytest.mark.parametrize("footer", ["Total,321000", "Checked by AB 2025-03-01", "Page 2 of 2", "# End of run 14"])
def test_footers(footer):
    assert blocking(spectrum(lines(f"{TABLE}|{footer}"))) == []


@pytest.mark.parametrize(("header", "cells"), COLUMNS)
def test_columns(header, cells):
    rows = zip(TABLE.split("|"), [header, *cells.split(",")], strict=True)
    table = spectrum("\n".join(map(",".join, rows)))
    assert (table.counts.sum(), blocking(table)) == (321000, [])
    assert [part.name for part in table.unread] == [f"column {header}"]


@pytest.mark.parametrize("text", HISTORIES)
def test_histories(text):
    samples, table = history(lines(text))
    assert (samples, blocking(table)) == ([0, 50, -5], [])


@pytest.mark.parametrize("text", BATCHES)
def test_batches(tmp_path, text):
    rows, _ = run(tmp_path, lines(text))
    assert [row["outcome"] for row in rows] == ["pass", "pass"]
