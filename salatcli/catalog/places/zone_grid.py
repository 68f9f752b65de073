"""The time zone at a point. A grid answers wherever one zone fills a whole cell.

Loading the zones' outlines takes as long as the rest of a run, so only a point at sea or near the
edge of a zone waits for that.
"""

from salatcli.catalog.files import preset_path
from salatcli.catalog.places.sorted_file import rows_with_key

ZONE_GRID = preset_path("gazetteer", "zone-grid.tsv")
ZONE_NAMES = preset_path("gazetteer", "zone-names.tsv")
CELLS_PER_DEGREE = 20


def zone_name_at(latitude: float, longitude: float) -> str:
    return zone_in_grid(latitude, longitude) or zone_by_outline(latitude, longitude)


def zone_in_grid(latitude: float, longitude: float) -> str:
    """The zone that fills the point's cell, or ""."""
    row, cells_to_go = grid_cell(latitude, longitude)
    # A row is runs of cells from the west, such as `120` of no one zone or `35:az` of zone `az`.
    for _, runs in rows_with_key(ZONE_GRID, f"{row:04}"):
        for run in runs.split():
            length, _, code = run.partition(":")
            cells_to_go -= int(length)
            if cells_to_go < 0:
                return code and rows_with_key(ZONE_NAMES, code)[0][1]
    return ""


def zone_by_outline(latitude: float, longitude: float) -> str:
    from tzfpy import get_tz

    # The outlines stop at the edges of the map.
    return get_tz(max(-179.9999, min(longitude, 179.9999)), max(-89.9999, min(latitude, 89.9999)))


def grid_cell(latitude: float, longitude: float) -> tuple[int, int]:
    return int((latitude + 90) * CELLS_PER_DEGREE), int((longitude + 180) * CELLS_PER_DEGREE)
