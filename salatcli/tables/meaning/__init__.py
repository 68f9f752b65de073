"""Columns become dates and named times, by scoring readings against the sun."""
