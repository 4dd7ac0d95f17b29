"""One reader for each format, chosen by the file's content, since names often mislead."""

import re
import zipfile
from collections.abc import Callable
from contextlib import closing
from itertools import islice

from kb_engine.datafiles import limits
from kb_engine.datafiles.formats import foreign
from kb_engine.datafiles.formats.catman import CatmanGrid
from kb_engine.datafiles.formats.labview import LabviewGrid
from kb_engine.datafiles.formats.markov import MarkovGrid
from kb_engine.datafiles.formats.matlab import MatlabGrid
from kb_engine.datafiles.formats.npy import NpyGrid
from kb_engine.datafiles.formats.ods import OdsGrid
from kb_engine.datafiles.formats.openfast import OpenfastGrid
from kb_engine.datafiles.formats.tdms import TdmsGrid
from kb_engine.datafiles.formats.toa5 import Toa5Grid, toa5_heading
from kb_engine.datafiles.formats.xls import XlsGrid
from kb_engine.datafiles.formats.xlsx import XlsxGrid
from kb_engine.datafiles.grid import Grid
from kb_engine.datafiles.headers import Vocabulary
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.parquet import ParquetGrid
from kb_engine.datafiles.source import Source, name_of, opened
from kb_engine.datafiles.text import TextFile, plain_text
from kb_engine.decoding import is_binary
from kb_engine.errors import InputError

Reader = Callable[[Source, ReadOptions], Grid]

_BINARY_FORMATS: tuple[tuple[bytes, Reader], ...] = (
    (rb"PAR1.{0,3}[^ -~]", ParquetGrid),
    (rb"\xd0\xcf\x11\xe0", XlsGrid),
    (rb"\x93NUMPY", NpyGrid),
    (rb"TDSm.\0", TdmsGrid),
    (rb"MATLAB 5\.0 MAT", MatlabGrid),
)
_TEXT_FORMATS = (Toa5Grid, LabviewGrid, CatmanGrid, MarkovGrid, OpenfastGrid)


def open_grid(source: Source, options: ReadOptions, names: Vocabulary, *, may_be_single: bool) -> Grid:
    if reader := _binary_reader(source, options):
        grid = reader(source, options)
        if grid.is_sheet:
            _find_logger_file(grid)
        return grid
    file = TextFile(source, options.encoding)
    for text_format in _TEXT_FORMATS:
        if text_format.recognises(file):
            return text_format(file, options)
    return plain_text(file, options, names, may_be_single=may_be_single)


def _find_logger_file(sheet: Grid) -> None:
    """A logger's text file may have been opened in a spreadsheet and saved as a workbook."""
    with closing(sheet.rows()) as rows:
        top = list(islice(rows, 4))
    first = str(top[0].cell(0)) if top else ""
    if first == "TOA5":
        sheet.heading = toa5_heading(sheet, top)
    elif first.startswith(("HBM_CATMAN_DATAFILE", "LabVIEW Measurement")):
        raise sheet.refuse(
            "holds a logger's file with its header. Give that file, or keep only names, units and samples."
        )


def _binary_reader(source: Source, options: ReadOptions) -> Reader | None:
    """None for text. Any other file that has no reader is refused."""
    with opened(source) as stream:
        start = stream.read(1024)
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _archive_reader(source)
    for pattern, reader in _BINARY_FORMATS:
        if re.match(pattern, start, re.DOTALL):
            return reader
    if cause := foreign.name_by_start(start):
        raise InputError(cause, place=name_of(source))
    if options.encoding is None and is_binary(start):
        raise InputError(foreign.UNKNOWN_BINARY, place=name_of(source))
    return None


def _archive_reader(source: Source) -> Reader:
    with opened(source) as stream:
        try:
            with zipfile.ZipFile(stream) as archive:
                parts = archive.namelist()[: limits.WORKBOOK_PARTS + 1]
                if "mimetype" in parts:
                    with archive.open("mimetype") as kind:
                        if b"spreadsheet" in kind.read(100):
                            return OdsGrid
        except Exception:  # a damaged archive raises almost any type
            cause = "is not a readable xlsx workbook or zip archive. Save it again as xlsx or CSV."
            raise InputError(cause, place=name_of(source)) from None
    if any(part.startswith("xl/") for part in parts) and "xl/workbook.bin" not in parts:
        return XlsxGrid
    raise InputError(foreign.name_by_parts(parts), place=name_of(source))
