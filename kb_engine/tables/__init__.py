"""The one place that reads engineers' tabular files: CSV, TSV, text, xlsx and Parquet."""

from kb_engine.tables.database import LoadedColumn, LoadedTable, load_table
from kb_engine.tables.encoding import decode_text
from kb_engine.tables.history import HistoryTable, read_history
from kb_engine.tables.influence import InfluenceTable, read_influence_line
from kb_engine.tables.options import ReadOptions
from kb_engine.tables.source import Source, Upload
from kb_engine.tables.spectrum import SpectrumTable, read_spectrum

__all__ = [
    "HistoryTable",
    "InfluenceTable",
    "LoadedColumn",
    "LoadedTable",
    "ReadOptions",
    "Source",
    "SpectrumTable",
    "Upload",
    "decode_text",
    "load_table",
    "read_history",
    "read_influence_line",
    "read_spectrum",
]
