"""A file's bytes become grids of cells. Nothing here knows of prayers."""
