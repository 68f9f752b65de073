"""How to write it: terminal, page, CSV, JSON, calendar and chart."""
