"""The result of a case. The terminal, JSON, report and web page are all views of it."""
