"""The one place that reads engineers' data files: text, workbooks, arrays and loggers' formats."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kb_engine.datafiles.batch_table import LoadedColumn, LoadedTable, load_table
    from kb_engine.datafiles.history import HistoryTable, Series, read_history
    from kb_engine.datafiles.influence import InfluenceTable, read_influence_line
    from kb_engine.datafiles.options import ReadOptions
    from kb_engine.datafiles.reading_log import Unread
    from kb_engine.datafiles.source import Source, Upload
    from kb_engine.datafiles.spectrum import SpectrumTable, read_spectrum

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
    "load_table",
    "read_history",
    "read_influence_line",
    "read_spectrum",
]

if not TYPE_CHECKING:

    def __getattr__(name):
        """Import on first use, lightest module first, so that a case without data files does not load the readers."""
        if name in __all__:
            for module in (
                ".source",
                ".reading_log",
                ".options",
                ".spectrum",
                ".history",
                ".influence",
                ".batch_table",
            ):
                if found := getattr(import_module(module, __name__), name, None):
                    globals()[name] = found
                    return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
