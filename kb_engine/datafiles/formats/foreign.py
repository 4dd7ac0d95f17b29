"""Files that are not read, named for what they are."""

import re

_EXPORT = "Export the table as CSV or xlsx"
_UNPACK = "Unpack it first"
_COPY = "Copy the table into a spreadsheet or a CSV file"
_BY_START = (
    (rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd", "compressed", _UNPACK),
    (rb"7z\xbc\xaf|Rar!\x1a|.{257}ustar[\0 ]", "an archive", _UNPACK),
    (rb"%PDF", "a PDF document", _COPY),
    (rb"\{\\rtf", "a rich text document", _COPY),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*", "a picture", _COPY),
    (rb"MATLAB 7\.3 MAT", "a MATLAB 7.3 file, which is HDF5", "Save it with -v7"),
    (rb"\x89HDF", "an HDF5 file", _EXPORT),
    (rb"CDF[\x01\x02\x05]", "a NetCDF file", _EXPORT),
    (rb"SQLite format 3\0", "an SQLite database", _EXPORT),
    (rb".{8}DUCK.\0", "a DuckDB database", "Export the table as Parquet or CSV"),
    (rb"ARROW1\0|FEA1.{0,3}\0", "an Arrow (Feather) file", "Save it as Parquet"),
    (rb"\x80[\x02-\x05][\x95c\]}(]", "a Python pickle, which is not safe to open", "Save it as .npy or Parquet"),
    (rb'"TOB[123]"', "a Campbell binary table (TOB)", "Convert it to TOA5"),
    (rb"TDSh", "the index of a TDMS file", "Give the .tdms file itself"),
    (rb"(MDF|UnFinMF) +\d", "an ASAM MDF measurement file", _EXPORT),
    (rb"\|CF,\d", "an imc FAMOS file", _EXPORT),
    (rb"FORMAT\0+BINARY", "an RPC III file", _EXPORT),
    (rb"RIFF.{4}WAVE", "a WAV recording", _EXPORT),
    (rb"[\x91-\x94]\x13..\0\0", "a catman binary file", "Export it as ASCII"),
    (rb"[\x01-\x04]\0.{8,}(Open)?FAST", "OpenFAST's binary output", "Write text output (OutFileFmt 1)"),
    (rb"\x7fELF|MZ.\0", "a program", "Give a table"),
    (rb"(\xef\xbb\xbf)?\s*<(\?xml|(?i:!doctype html|html|table)\b)", "an XML or HTML document", _EXPORT),
)
_BY_PART = (
    ("xl/workbook.bin", "a binary Excel workbook (.xlsb)", "Save it as xlsx"),
    ("word/document.xml", "a Word document", _COPY),
    ("ppt/presentation.xml", "a PowerPoint presentation", _COPY),
    (".npy", "a NumPy archive (.npz)", "Save the one array with numpy.save"),
    (".iwa", "an Apple Numbers document", _EXPORT),
    ("content.xml", "an OpenDocument file with no spreadsheet in it", _COPY),
)
UNKNOWN_BINARY = f"is a binary file of a kind that is not read. {_EXPORT}."


def name_by_start(start: bytes) -> str | None:
    for pattern, what, fix in _BY_START:
        if re.match(pattern, start, re.DOTALL):
            return f"is {what}. {fix}."
    return None


def name_by_parts(parts: list[str]) -> str:
    for ending, what, fix in _BY_PART:
        if any(part.endswith(ending) for part in parts):
            return f"is {what}. {fix}."
    return f"is a zip archive. {_UNPACK}."
