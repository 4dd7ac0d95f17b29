"""The knowledge base in DuckDB: its tables, search, read-only SQL and export."""
