"""One check for each row of a table."""
