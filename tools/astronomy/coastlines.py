"""Derive presets/map/land.txt from Natural Earth's land, as the world-atlas package carries it.

npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
python -m tools.astronomy.coastlines package/land-110m.json
"""

import json
import sys
from itertools import accumulate, groupby
from pathlib import Path

from tools import ROOT

HEADER = """\
# Written by `python -m tools.astronomy.coastlines`; do not edit. See README.md for the source.
# A coastline on each line: longitude, latitude, and so on, in tenths of a degree.

"""
# The map ends here, so Antarctica is left out.
SOUTHERNMOST_TENTHS = -600

Point = tuple[int, int]


def main() -> None:
    topology = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    (x_scale, y_scale), (west, south) = (topology["transform"][k] for k in ("scale", "translate"))
    # TopoJSON stores each point of an arc as a step from the one before.
    arcs = [
        [
            (round((x * x_scale + west) * 10), round((y * y_scale + south) * 10))
            for x, y in accumulate(
                arc, lambda point, step: (point[0] + step[0], point[1] + step[1])
            )
        ]
        for arc in topology["arcs"]
    ]
    rings = [
        _unbroken([point for index in ring for point in _arc(arcs, index)])
        for geometry in topology["objects"]["land"]["geometries"]
        for polygon in geometry["arcs"]
        for ring in polygon
    ]
    lines = [
        " ".join(f"{x} {y}" for x, y in _cut([(x + shift, y) for x, y in ring])) + "\n"
        for ring in rings
        if max(y for _, y in ring) > SOUTHERNMOST_TENTHS
        # Land that crosses the 180th meridian appears at both edges of the map.
        for shift in (-3600, 0, 3600)
        if any(abs(x + shift) < 1800 for x, _ in ring)
    ]
    text = HEADER + "".join(lines)
    (ROOT / "presets/map/land.txt").write_text(text, encoding="utf-8", newline="\n")


def _arc(arcs: list[list[Point]], index: int) -> list[Point]:
    """A negative index means an arc backwards."""
    return arcs[index] if index >= 0 else arcs[~index][::-1]


def _unbroken(ring: list[Point]) -> list[Point]:
    """Without repeated points, and running on past 180° instead of jumping to the other side."""
    points = accumulate(ring, lambda a, b: (a[0] + (b[0] - a[0] + 1800) % 3600 - 1800, b[1]))
    return [point for point, _ in groupby(points)]


def _cut(ring: list[Point]) -> list[Point]:
    """Of a stretch of coast beyond the map's side, only the two ends are kept, on that side."""
    kept = []
    for is_beyond, run in groupby(ring, lambda point: abs(point[0]) >= 1800):
        points = [(max(-1800, min(1800, x)), y) for x, y in run]
        kept += [points[0], points[-1]] if is_beyond else points
    return kept


if __name__ == "__main__":
    main()
