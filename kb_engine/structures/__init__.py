"""Cases with `joints`: each joint is an ordinary case, and the structure passes only if all do."""
