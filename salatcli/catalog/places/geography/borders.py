"""Which area a point lies in, judged from the landmarks around it, and whether a border is near.

The nearest landmark alone draws a ragged border. Indicator kriging draws a smooth one: it weighs
all the near landmarks, and counts a cluster of them for little more than one.
"""

from collections import defaultdict
from collections.abc import Sequence
from math import hypot

from salatcli.astronomy.linear_equations import solve
from salatcli.catalog.places.geography.landmarks import Landmark

LANDMARKS_WEIGHED = 20

# Where this many of the nearest agree, no border is near. The farthest of them sets the scale.
_INNER_RING = 8
# A point is at a landmark if it is this near, or this much nearer than to any of another area.
_AT_LANDMARK_KM = 0.05
_AT_LANDMARK_RATIO = 0.2
# The variogram is `nugget + distance ** power`. The sill need only exceed every value of it.
_NUGGET = 0.4
_POWER = 1.8
_SILL = 1e6
# A second area with this share of the weight is a neighbour that the point may lie in.
_NEIGHBOUR_SHARE = 0.2


def area_and_neighbour(landmarks: Sequence[Landmark]) -> tuple[str, str]:
    """The likeliest area and, near a border, the next likeliest. Landmarks come nearest first."""
    nearest, inner = landmarks[0], landmarks[:_INNER_RING]
    rival = next((landmark for landmark in inner if landmark.area != nearest.area), None)
    if rival is None:
        return nearest.area, ""
    shares = _shares(landmarks, max(inner[-1].distance_km, _AT_LANDMARK_KM))
    areas = sorted(shares, key=lambda area: -shares[area])
    if nearest.distance_km <= max(_AT_LANDMARK_KM, _AT_LANDMARK_RATIO * rival.distance_km):
        areas.sort(key=lambda area: area != nearest.area)
    elif areas[0] != nearest.area:
        return areas[0], nearest.area
    return areas[0], areas[1] if shares[areas[1]] >= _NEIGHBOUR_SHARE else ""


def _shares(landmarks: Sequence[Landmark], scale_km: float) -> dict[str, float]:
    def likeness(distance_km: float) -> float:
        return _SILL - float((distance_km / scale_km) ** _POWER)

    equations = []
    for index, one in enumerate(landmarks):
        row = [
            likeness(hypot(one.north_km - other.north_km, one.east_km - other.east_km))
            for other in landmarks
        ]
        row[index] += _NUGGET
        equations.append([*row, likeness(one.distance_km)])
    shares: dict[str, float] = defaultdict(float)
    for landmark, weight in zip(landmarks, solve(equations), strict=True):
        shares[landmark.area] += weight
    return shares
