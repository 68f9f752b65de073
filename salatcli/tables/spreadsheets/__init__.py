"""The sheets of an .xlsx or .ods file, with their dates and times spelled out as text."""
