"""The grid of time zones, from the outlines in `tzfpy`."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise, product
from math import ceil
from string import ascii_lowercase

import tzfpy

from salatcli.catalog.places.zone_grid import CELLS_PER_DEGREE, ZONE_GRID, ZONE_NAMES, grid_cell
from tools.sorted_files import write_sorted

_COLUMNS = 360 * CELLS_PER_DEGREE
# Few people live beyond these latitudes, and the outlines there are long.
_SOUTHMOST, _NORTHMOST = -56, 71


def write() -> None:
    zones = sorted(name for name in tzfpy.timezonenames() if not name.startswith("Etc/"))
    codes = dict(zip(zones, map("".join, product(ascii_lowercase, repeat=2)), strict=False))
    edges = defaultdict(set)
    for zone in zones:
        for row, column in _cells_on_outline(zone):
            edges[row].add(column)
    rows = range(grid_cell(_SOUTHMOST, 0)[0], grid_cell(_NORTHMOST, 0)[0])
    write_sorted(ZONE_NAMES, ((code, zone) for zone, code in codes.items()))
    write_sorted(ZONE_GRID, ((f"{row:04}", _runs(row, edges[row], codes)) for row in rows))


def _cells_on_outline(zone: str) -> Iterator[tuple[int, int]]:
    [feature] = json.loads(tzfpy.get_tz_polygon_geojson(zone))["features"]
    for ring in (ring for polygon in feature["geometry"]["coordinates"] for ring in polygon):
        for (west, south), (east, north) in pairwise(ring):
            # In pieces no longer than a cell, each of which touches only the cells at its corners.
            pieces = ceil(max(abs(east - west), abs(north - south)) * CELLS_PER_DEGREE) or 1
            cells = [
                grid_cell(south + (north - south) * i / pieces, west + (east - west) * i / pieces)
                for i in range(pieces + 1)
            ]
            for one, other in pairwise(cells):
                yield from product((one[0], other[0]), (one[1], other[1]))


def _runs(row: int, edges: set[int], codes: dict[str, str]) -> str:
    """No outline crosses the cells between two edges, so one of them speaks for all."""
    cells: list[str] = []
    for is_edge, group in groupby(range(_COLUMNS), edges.__contains__):
        columns = list(group)
        latitude, longitude = ((index + 0.5) / CELLS_PER_DEGREE for index in (row, columns[0]))
        zones = [] if is_edge else tzfpy.get_tzs(longitude - 180, latitude - 90)
        # Where two zones overlap, the library chooses.
        cells += [codes.get(zones[0], "") if len(zones) == 1 else ""] * len(columns)
    return " ".join(f"{len(list(run))}:{code}".rstrip(":") for code, run in groupby(cells))
