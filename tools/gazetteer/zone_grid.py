"""The grid of time zones, from the outlines in `tzfpy`."""

import json
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby, pairwise, product
from math import ceil
from string import ascii_lowercase

import tzfpy

from salatcli.catalog.places.geography.zone_grid import (
    CELLS_PER_DEGREE,
    PARTS_PER_SIDE,
    ZONE_GRID,
    ZONE_NAMES,
    grid_cell,
    line_key,
)
from tools.gazetteer.indonesia import located_villages
from tools.gazetteer.sorted_files import write_sorted
from tools.gazetteer.sources import geonames_cities

Cell = tuple[int, int]

_PARTS_PER_DEGREE = CELLS_PER_DEGREE * PARTS_PER_SIDE
# Few people live beyond these latitudes, and the outlines there are long.
_SOUTHMOST, _NORTHMOST = -56, 71


def write() -> None:
    write_sorted(ZONE_NAMES, ((code, zone) for zone, code in _codes().items()))
    write_sorted(ZONE_GRID, _lines())


@cache
def _codes() -> dict[str, str]:
    zones = sorted(name for name in tzfpy.timezonenames() if not name.startswith("Etc/"))
    return dict(zip(zones, map("".join, product(ascii_lowercase, repeat=2)), strict=False))


def _lines() -> Iterator[tuple[str, str]]:
    edge_parts = {part for zone in _codes() for part in _parts_on_outline(zone)}
    edges = {(row // PARTS_PER_SIDE, column // PARTS_PER_SIDE) for row, column in edge_parts}
    for row in range((_SOUTHMOST + 90) * CELLS_PER_DEGREE, (_NORTHMOST + 90) * CELLS_PER_DEGREE):
        cells = product([row], range(360 * CELLS_PER_DEGREE))
        yield line_key(row), _runs(cells, edges, CELLS_PER_DEGREE)
    for cell in edges & _inhabited_cells():
        parts = product(*(range(i * PARTS_PER_SIDE, (i + 1) * PARTS_PER_SIDE) for i in cell))
        yield line_key(*cell), _runs(((r, c) for r, c in parts), edge_parts, _PARTS_PER_DEGREE)


def _inhabited_cells() -> set[Cell]:
    """The cells of Indonesia's villages, and those in and around the world's cities."""

    def cells(places: Iterable[dict[str, float]]) -> set[Cell]:
        return {grid_cell(p["latitude"], p["longitude"], CELLS_PER_DEGREE) for p in places}

    around = product(cells(geonames_cities(15_000).values()), (-1, 0, 1), (-1, 0, 1))
    return cells(located_villages()) | {(r + up, c + right) for (r, c), up, right in around}


def _parts_on_outline(zone: str) -> Iterator[Cell]:
    [feature] = json.loads(tzfpy.get_tz_polygon_geojson(zone))["features"]
    for ring in (ring for polygon in feature["geometry"]["coordinates"] for ring in polygon):
        for (west, south), (east, north) in pairwise(ring):
            # In pieces no longer than a part, each of which touches only the parts at its corners.
            pieces = ceil(max(abs(east - west), abs(north - south)) * _PARTS_PER_DEGREE) or 1
            shares = (index / pieces for index in range(pieces + 1))
            ends = ((south + (north - south) * s, west + (east - west) * s) for s in shares)
            for one, other in pairwise(grid_cell(*end, _PARTS_PER_DEGREE) for end in ends):
                yield from product((one[0], other[0]), (one[1], other[1]))


def _runs(cells: Iterable[Cell], edges: set[Cell], per_degree: int) -> str:
    """No outline crosses the cells of a row between two edges, so one of them speaks for all."""
    codes: list[str] = []
    for (_, is_edge), group in groupby(cells, lambda cell: (cell[0], cell in edges)):
        first, *rest = group
        latitude, longitude = ((index + 0.5) / per_degree for index in first)
        zones = [] if is_edge else tzfpy.get_tzs(longitude - 180, latitude - 90)
        # Where two zones overlap, the library chooses.
        codes += [_codes().get(zones[0], "") if len(zones) == 1 else ""] * (1 + len(rest))
    return " ".join(f"{len(list(run))}:{code}".rstrip(":") for code, run in groupby(codes))
