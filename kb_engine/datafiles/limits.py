"""Limits on data files. Input past one is refused; docs/data-files.md lists them."""

FILE_BYTES = 64 * 2**30
"""A history, which is streamed."""
BATCH_BYTES = 4 * 2**30
SMALL_TABLE_BYTES = 64 * 2**20
"""A spectrum or an influence line, which is held in memory."""
WORKBOOK_UNPACKED_BYTES = 2**30
WORKBOOK_PACKING_RATIO = 200
"""Spreadsheets pack about 10 to 1, zip bombs about 1,000 to 1."""
WORKBOOK_PARTS = 10_000
SHEET_ROWS = 1_048_576
SHEET_CELLS = 50_000_000
LINE_CHARACTERS = 100_000
COLUMNS = 2_000
HEAD_ROWS = 500
"""The header and the first data row must lie within this many rows that are not empty."""
HEAD_LINES = 100_000
"""The same, counting empty rows."""
SKIPPED_ROWS = 5_000_000
SMALL_TABLE_CELLS = 10_000_000
SMALL_TABLE_ROWS = 1_000_000
BATCH_ROWS = 50_000_000
HISTORY_SAMPLES = 5_000_000_000
LARGEST_VALUE = 1e30
"""Loggers write about 1e38 for an overload."""
LEAST_MODULUS = 50_000
"""MPa. A smaller one was given in GPa, ksi or kN/cm²."""
LEAST_PEAK = 1.0
GREATEST_PEAK = 3_000.0
"""MPa. Values without a unit are not taken as MPa if the largest lies outside these."""
SERIES = 1_000_000
MERGED_RANGES = 100_000
WHOLE_FILE_BYTES = 2**30
"""An xls or MATLAB file, which its library holds in memory; also once unpacked."""
MATLAB_SECONDS = 120
LAST_SHEET_ROWS = (65_536, SHEET_ROWS)
"""Where old and new spreadsheets cut a longer file off."""
AXLES = 60
"""Of one vehicle in a table."""
AXLE_KN = 10_000
SPACING_M = 100
