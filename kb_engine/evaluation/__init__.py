"""Checks each crack site under its loading."""
