"""Prayer times for people: tables, sheets, calendar events and the next prayer."""
