"""The public names for reading data files. The readers are in `datafiles`."""

from kb_engine.datafiles.batch_table import LoadedColumn, LoadedTable, load_table
from kb_engine.datafiles.history import HistoryTable, Series, read_history
from kb_engine.datafiles.influence import InfluenceTable, read_influence_line
from kb_engine.datafiles.options import ReadOptions
from kb_engine.datafiles.reading_log import Unread
from kb_engine.datafiles.source import Source, Upload
from kb_engine.datafiles.spectrum import SpectrumTable, read_spectrum
from kb_engine.decoding import decode_text

__all__ = [
    "HistoryTable",
    "InfluenceTable",
    "LoadedColumn",
    "LoadedTable",
    "ReadOptions",
    "Series",
    "Source",
    "SpectrumTable",
    "Unread",
    "Upload",
    "decode_text",
    "load_table",
    "read_history",
    "read_influence_line",
    "read_spectrum",
]
