"""Days and nights on which the sun alone does not give every time."""
