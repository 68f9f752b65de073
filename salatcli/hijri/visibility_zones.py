"""Where on Earth one evening's crescent can be seen."""

from collections.abc import Sequence
from datetime import date, datetime
from itertools import pairwise

from salatcli.astronomy.crescent import mean_noon, sunset_after
from salatcli.astronomy.vectors import Viewpoint
from salatcli.astronomy.visibility import LEAST_VALUES, visibility_at

# Short of the polar circles, so that the sun sets on every date.
LATITUDES = range(65, -61, -1)
# Along a parallel the crescent changes so evenly that a straight line serves between these.
_LONGITUDES = range(-180, 181, 20)


def eastern_edges(evening: date, conjunction: datetime) -> dict[str, list[float]]:
    """For each class of visibility, the longitude at each of LATITUDES west of which it is reached.

    The sun sets later the further west one goes, so the crescent there is older and easier to see.
    """
    edges: dict[str, list[float]] = {grade: [] for grade in LEAST_VALUES}
    for latitude in LATITUDES:
        viewpoints = [Viewpoint(latitude, longitude) for longitude in _LONGITUDES]
        row = [
            visibility_at(sunset, viewpoint, conjunction)
            for viewpoint in viewpoints
            if (sunset := sunset_after(mean_noon(evening, viewpoint.longitude), viewpoint))
        ]
        for grade, least_value in LEAST_VALUES.items():
            edges[grade].append(_edge([each.margin(least_value) for each in row]))
    return edges


def _edge(margins: Sequence[float]) -> float:
    """The longitude at which the margin, going east, first falls below zero."""
    if margins[0] < 0:
        return _LONGITUDES[0]
    for longitude, (west, east) in zip(_LONGITUDES, pairwise(margins), strict=False):
        if east < 0:
            return longitude + _LONGITUDES.step * west / (west - east)
    return _LONGITUDES[-1]
