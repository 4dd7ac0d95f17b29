"""The one place that reads engineers' tabular files: CSV, TSV, text, xlsx and Parquet."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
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

if not TYPE_CHECKING:

    def __getattr__(name):
        """Import on first use, lightest module first, so that a case without data files does not load the readers."""
        if name in __all__:
            for module in ("encoding", "source", "options", "spectrum", "history", "influence", "database"):
                if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                    globals()[name] = found
                    return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
