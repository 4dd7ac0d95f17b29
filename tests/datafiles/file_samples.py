"""Files in each format, written from the format's description or by its own library."""

import io

import numpy as np
import openpyxl

from kb_engine.tables import ReadOptions, Upload, read_history, read_spectrum

SIGNAL = [0.0, 82.5, -21.0, 64.0, 11.5, 131.0, -7.0, 48.0]
KSI = 6.894757  # MPa; NIST Special Publication 811, appendix B


def upload(content):
    return Upload("f", content.encode() if isinstance(content, str) else content)


def history(content, **options):
    """The samples, and the table once it has been read through."""
    table = read_history(upload(content), ReadOptions(**options))
    return np.concatenate(list(table.chunks())).tolist(), table


def samples(content, **options):
    return history(content, **options)[0]


def spectrum(content, **options):
    return read_spectrum(upload(content), ReadOptions(**options))


def blocks(content, **options):
    table = spectrum(content, **options)
    return list(zip(table.ranges.round(9).tolist(), table.counts.tolist(), strict=True))


def unread(table):
    return {it.name: it.blocks for it in table.unread}


def toa5(values=SIGNAL, unit="MPa", sampling="Smp"):
    lines = [
        '"TOA5","Pier 3","CR1000X","77","OS 6","CPU:pier.CR1X","512","Burst"',
        '"TIMESTAMP","RECORD","Batt","SG(1)"',
        f'"TS","RN","Volts","{unit}"',
        f'"","","Min","{sampling}"',
        *(f'"2025-06-01 12:00:{i / 20:05.2f}",{i + 40},12.7,{value}' for i, value in enumerate(values)),
    ]
    return "\r\n".join(lines) + "\r\n"


def lvm(segments=(SIGNAL,), x_columns="One", separator="\t", mark=".", unit="MPa"):
    """Two channels: a temperature, then the gauge."""
    own = x_columns == "Multi"
    lines = [
        ["LabVIEW Measurement", ""],
        ["Writer_Version", "2"],
        ["Separator", "Tab" if separator == "\t" else "Comma"],
    ]
    lines += [["Decimal_Separator", mark], ["X_Columns", x_columns], ["***End_of_Header***", ""]]
    for values in segments:
        lines += [["", ""], ["Channels", "2", "", ""], ["Samples", str(len(values)), *[""] * own, str(len(values))]]
        lines += [["Y_Unit_Label", "Deg C", *[""] * own, unit], ["Delta_X", "1", "1"], ["***End_of_Header***", ""]]
        lines += [["X_Value", "Air", *["X_Value"] * own, "Web", "Comment"]]
        for i, value in enumerate(values):
            time, air, web = (f"{number:.3f}".replace(".", mark) for number in (i / 10, 18.25, value))
            lines += [["" if x_columns == "No" else time, air, *[time] * own, web, *["lorry 2"] * (i == 1)]]
    return "".join(separator.join(line) + "\r\n" for line in lines)


def catman(values=SIGNAL, separator="\t", stated=None):
    """Its times are rounded until they repeat, and a row of its header holds numbers."""
    lines = [
        ["HBM_CATMAN_DATAFILE_40"],
        [],
        ["03.04.2025"],
        ["16:45"],
        ["CHANNELS: 2"],
        [f"SEPARATOR: {ord(separator)}"],
    ]
    lines += [[f"MAXLINES: {stated or len(values)}   "], [], ["Zeit  1 - Standardmessrate", "DMS 4"], ["s", "N/mm²"]]
    lines += [["dt =5 ms", "dt =5 ms"], ["", ""], ["0", "2,05"], ["Engine", "MX840"], []]
    lines += [
        [f"{i // 2 / 100:.2f}".replace(".", ","), f"{value:.3f}".replace(".", ","), ""]
        for i, value in enumerate(values)
    ]
    return "".join(separator.join(line) + "\r\n" for line in lines).encode("cp1252")


def openfast(values=SIGNAL, separator="\t"):
    lines = [["Time", "RotSpeed", "TwrBsMyt"], ["(s)", "(rpm)", "(kN m)"]]
    lines += [[f"{i / 20:.4f}", "1.210E+01", f"{value * 100:.4E}"] for i, value in enumerate(values)]
    table = "".join(separator.join(cell.rjust(12) for cell in line) + "\n" for line in lines)
    return f"\nRun 14 of 2 May, 12 m/s\n\n{table}\nThis output file was closed on 02-May-2025 at 11:00:09.\n"


def markov(ranges=(1000, 3000), means=(-500, 500), counts=((7, 0), (0.5, 2)), stated=None):
    head = (
        f"--- Markov Matrix ---\nChannel: 7\n  Units: [kNm]\n {stated or len(ranges)}  peak-to-peak bins (file rows)\n"
    )
    rows = [(0, *means), *((size, *row) for size, row in zip(ranges, counts, strict=True))]
    return f"{head} {len(means)}  mean bins\n-----\n" + "".join(
        "".join(f"{x:14.5e}" for x in row) + "\n" for row in rows
    )


def saved(write):
    stream = io.BytesIO()
    write(stream)
    return stream.getvalue()


def npy(array):
    return saved(lambda stream: np.save(stream, array))


def mat(packed=True, **variables):
    from scipy.io import savemat

    return saved(lambda stream: savemat(stream, variables, do_compression=packed))


def tdms(*channels):
    """Each channel is its group, name, values and properties. Written in two segments."""
    from nptdms import ChannelObject, TdmsWriter

    def write(stream):
        with TdmsWriter(stream) as writer:
            for part in (slice(0, 3), slice(3, None)):
                writer.write_segment([ChannelObject(g, n, np.array(v)[part], p) for g, n, v, p in channels])

    return saved(write)


# A cell of a sheet is a value, or a value and its number format. A merged range is top, left, bottom, right from 0.


def _cells(rows):
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            if cell is not None:
                yield top, left, *(cell if isinstance(cell, tuple) else (cell, "General"))


def xlsx(rows, merged=()):
    book = openpyxl.Workbook()
    for top, left, value, number_format in _cells(rows):
        book.active.cell(top + 1, left + 1, value).number_format = number_format
    for top, left, bottom, right in merged:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    return saved(book.save)


def xls(rows, merged=()):
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    for top, left, value, number_format in _cells(rows):
        content = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
        sheet.write(top, left, content, xlwt.easyxf(num_format_str=number_format))
    for top, left, bottom, right in merged:
        sheet.merge(top, bottom, left, right)
    return saved(book.save)


def ods(rows, merged=()):
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import CoveredTableCell, Table, TableCell, TableRow
    from odf.text import P

    def cell(value, number_format):
        if str(value).startswith("="):
            return TableCell(formula=f"of:{value}")
        if isinstance(value, str):
            made, shown = TableCell(valuetype="string"), value
        elif number_format.endswith("%"):
            made, shown = TableCell(valuetype="percentage", value=value), f"{value * 100:g}%"
        else:
            made, shown = (
                TableCell(valuetype="float", value=value),
                f"{value:,} " + "".join(number_format.split('"')[1:]),
            )
        made.addElement(P(text=shown))
        return made

    cells = {(top, left): cell(*rest) for top, left, *rest in _cells(rows)}
    for top, left, bottom, right in merged:
        covered = [(line, index) for line in range(top, bottom + 1) for index in range(left, right + 1)]
        cells |= {place: CoveredTableCell() for place in covered[1:]}
        cells[top, left].setAttribute("numberrowsspanned", bottom - top + 1)
        cells[top, left].setAttribute("numbercolumnsspanned", right - left + 1)
    book, table = OpenDocumentSpreadsheet(), Table(name="Sheet")
    for top, row in enumerate(rows):
        table.addElement(line := TableRow())
        for left in range(len(row)):
            line.addElement(cells.get((top, left)) or TableCell())
        line.addElement(TableCell(numbercolumnsrepeated=16_000))
    table.addElement(padding := TableRow(numberrowsrepeated=1_048_000))
    padding.addElement(TableCell(numbercolumnsrepeated=16_384))
    book.spreadsheet.addElement(table)
    return saved(book.write)


SHEETS = [xlsx, xls, ods]
