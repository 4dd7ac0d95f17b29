"""Views of a result: the report, with its plots, sketches and mathematics."""
