"""Recovering the points and the settings at which an authority computes one place."""

from collections.abc import Sequence
from typing import Any

from salatcli.catalog.methods import load_method
from salatcli.compare.cells import differences_minutes, score
from salatcli.compare.fitting import POINTS, Problem, Unknown
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.sun_times import Point
from salatcli.tables.cells import Cell
from tools.published import PublishedPlace

Settings = dict[str, Any]

_UNKNOWNS = {
    unknown.key: unknown
    for unknown in (
        Unknown("horizon.angle", 1.5, 0, 4),
        Unknown("fajr.angle", 18, 15, 22),
        Unknown("isha.angle", 18, 15, 22),
        Unknown("dhuhr.margin_seconds", 64, -120, 240, 1),
    )
}
# How far north and south of a zone's middle its corners are first tried.
_SPREADS_DEGREES = (0.15, 0.3)
_INWARD_DEGREES = 0.03
# Every seventh row is enough to tell the variants apart.
_SAMPLE_DAYS = 7


def starting_place(published: PublishedPlace) -> Place:
    """The place at its real position if the register has it, else in the country's middle."""
    entry = published.entry
    real = entry["latitude"] and (float(entry["latitude"]), float(entry["longitude"]))
    latitude, longitude = real or published.recipe["start"]
    return Place(entry["id"], entry["name"], latitude, longitude, entry["timezone"])


def fit_place(published: PublishedPlace, cells: Sequence[Cell]) -> Settings:
    """The place's settings, its `points` among them, rounded as they will be stored."""
    recipe, place = published.recipe, starting_place(published)
    point_count = recipe.get("points", 1)
    if not point_count:
        return dict(recipe["settings"])
    method = load_method(published.authority)
    unknowns = [_UNKNOWNS[key] for key in recipe.get("unknowns", [])]

    def fitted(start: Settings, on: Sequence[Cell], finish: bool = True) -> Settings:
        problem = Problem(place, method.with_settings(start), on, unknowns, move_points=True)
        return start | _rounded(problem.solve(finish))

    def best(candidates: list[Settings]) -> Settings:
        return max(candidates, key=lambda settings: _exact(place, method, settings, cells))

    starts = [recipe["settings"] | variant for variant in recipe.get("variants", [{}])]
    if len(starts) > 1:
        sample = [cell for cell in cells if cell.day.toordinal() % _SAMPLE_DAYS == 0]
        first = fitted(starts[0], sample, finish=False)
        others = [fitted(start | {POINTS: first[POINTS]}, sample, False) for start in starts[1:]]
        starts = [best([first, *others])]
    if point_count > 1:
        # Sunrise belongs to the zone's eastern edge, and every other time to its western.
        [east] = fitted(starts[0], [c for c in cells if c.name == "sunrise"], False)[POINTS]
        [west] = fitted(starts[0], [c for c in cells if c.name != "sunrise"], False)[POINTS]
        spreads = _SPREADS_DEGREES if point_count > 2 else (0,)
        starts = [starts[0] | {POINTS: _corners(west, east, s, point_count)} for s in spreads]
    return best([fitted(start, cells) for start in starts])


def _corners(west: Point, east: Point, spread_degrees: float, count: int) -> list[Point]:
    def pair(point: Point, north_degrees: float, east_degrees: float) -> list[Point]:
        return [(point[0] + sign * north_degrees, point[1] + east_degrees) for sign in (1, -1)]

    eastern = pair(east, spread_degrees, -_INWARD_DEGREES)
    return {
        2: [west, east],
        4: [*pair(west, spread_degrees, _INWARD_DEGREES), *eastern],
        5: [west, *pair(west, 2 * spread_degrees, _INWARD_DEGREES), *eastern],
    }[count]


def _exact(place: Place, method: Method, settings: Settings, cells: Sequence[Cell]) -> int:
    return score(differences_minutes(place, method.with_settings(settings), cells)).exact


def _rounded(settings: Settings) -> Settings:
    """Four decimals of a degree are 11 metres, or a fortieth of a second."""
    return {
        key: [[round(part, 4) for part in point] for point in value]
        if key == POINTS
        else round(value, 3)
        for key, value in settings.items()
    }
