"""When the sun crosses the meridian, or reaches an altitude, on each of a run of days.

Results are seconds after each day's 0 h UT, and NaN where the event does not happen. Every day is
solved from the same first guess, so a day alone equals that day in a year. The loops take whole
runs, with the cubics written out, because a function call a day would double their cost.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import cycle
from math import acos, cos, degrees, inf, nan, radians, sin, tau
from typing import NamedTuple

from salatcli.astronomy.sun import Arc, declination_radians, equation_of_time_days

RISING = -1
SETTING = 1

# Each pass shrinks the error about a thousandfold, so after a step this small 0.01 s is left.
_SETTLED_DAYS = 10 / 86400
_MOST_PASSES = 6
_HALVINGS = range(26)


class Pass(NamedTuple):
    """One round of the iteration, kept for showing the working."""

    sun_at_s: float
    declination_degrees: float
    equation_of_time_s: float
    hour_angle_degrees: float
    result_s: float


def mean_noon_days(longitude_degrees: float) -> float:
    return 0.5 - longitude_degrees / 360


def transits_s(
    arcs: list[Arc], longitude_degrees: float, passes: list[Pass] | None = None
) -> list[float]:
    """Solar noon: 12 h − longitude/15 − E, with E taken at the noon of a first pass."""
    mean_noon = mean_noon_days(longitude_degrees)
    results = []
    for arc in arcs:
        _, _, _, _, e0, e1, e2, e3 = arc
        x = mean_noon - (e0 + mean_noon * (e1 + mean_noon * (e2 + mean_noon * e3)))
        noon = mean_noon - (e0 + x * (e1 + x * (e2 + x * e3)))
        results.append(noon * 86400.0)
        if passes is not None:
            passes += [_pass(arc, mean_noon, 0.0, x), _pass(arc, x, 0.0, noon)]
    return results


def crossings_s(
    arcs: list[Arc],
    latitude_degrees: float,
    longitude_degrees: float,
    altitudes_radians: Sequence[float],
    side: int,
    guess_days: float,
    passes: list[Pass] | None = None,
    is_held: bool = False,
) -> list[float]:
    """When the sun, RISING or SETTING, stands at each day's altitude, or at one for all days.

    cos t = (sin h − sin φ sin δ) / (cos φ cos δ), with δ and E taken at the last result. A sun
    that `is_held` still for the day needs one pass only.
    """
    sin_latitude, cos_latitude = sin(radians(latitude_degrees)), cos(radians(latitude_degrees))
    mean_noon = mean_noon_days(longitude_degrees)
    days_per_radian = side / tau
    sines = list(map(sin, altitudes_radians))
    if is_held and passes is None:
        # A day on which the sun misses its altitude sends the whole run the long way.
        with suppress(ValueError):
            return _held_crossings_s(arcs, latitude_degrees, mean_noon, sines, days_per_radian)
    most_step = inf if is_held else _SETTLED_DAYS
    least_step = -most_step
    results: list[float] = []
    for arc, sin_altitude in zip(arcs, cycle(sines)):
        d0, d1, d2, d3, e0, e1, e2, e3 = arc
        x, passes_left = guess_days, _MOST_PASSES
        try:
            while True:
                declination = d0 + x * (d1 + x * (d2 + x * d3))
                angle = acos(
                    (sin_altitude - sin_latitude * sin(declination))
                    / (cos_latitude * cos(declination))
                )
                result = mean_noon - (e0 + x * (e1 + x * (e2 + x * e3))) + angle * days_per_radian
                if passes is not None:
                    passes.append(_pass(arc, x, angle, result))
                if least_step < result - x < most_step:
                    break
                x, passes_left = result, passes_left - 1
                if not passes_left:
                    raise ValueError
        # Either no angle has that cosine, or the passes do not settle.
        except ValueError:
            result = _grazing_crossing(arc, latitude_degrees, mean_noon, sin_altitude, side, passes)
        results.append(result * 86400.0)
    return results


def altitude_sine(arc: Arc, latitude_degrees: float, mean_noon: float, fraction: float) -> float:
    """The sine of the sun's altitude at a fraction of the day."""
    latitude, declination = radians(latitude_degrees), declination_radians(arc, fraction)
    hour_angle = (fraction - mean_noon + equation_of_time_days(arc, fraction)) * tau
    return sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hour_angle)


def _held_crossings_s(
    arcs: list[Arc],
    latitude_degrees: float,
    mean_noon: float,
    altitude_sines: list[float],
    days_per_radian: float,
) -> list[float]:
    """One pass of `crossings_s` without its cubics, which are constants for a held sun."""
    sin_latitude, cos_latitude = sin(radians(latitude_degrees)), cos(radians(latitude_degrees))
    results = []
    for (declination, _, _, _, equation, _, _, _), sine in zip(arcs, cycle(altitude_sines)):
        angle = acos((sine - sin_latitude * sin(declination)) / (cos_latitude * cos(declination)))
        results.append((mean_noon - equation + angle * days_per_radian) * 86400.0)
    return results


def _grazing_crossing(
    arc: Arc,
    latitude_degrees: float,
    mean_noon: float,
    sin_altitude: float,
    side: int,
    passes: list[Pass] | None,
) -> float:
    """Bisect between noon and midnight: iterating fails where the sun barely gets there."""

    def is_above(fraction: float) -> bool:
        return altitude_sine(arc, latitude_degrees, mean_noon, fraction) > sin_altitude

    noon = mean_noon - equation_of_time_days(arc, mean_noon)
    above, below = noon, noon + side / 2
    if not is_above(above) or is_above(below):
        return nan
    for _ in _HALVINGS:
        middle = (above + below) / 2
        above, below = (middle, below) if is_above(middle) else (above, middle)
    if passes is not None:
        hour_angle = abs(above - mean_noon + equation_of_time_days(arc, above)) * tau
        passes.append(_pass(arc, above, hour_angle, above))
    return above


def _pass(arc: Arc, sun_at_days: float, hour_angle_radians: float, result_days: float) -> Pass:
    return Pass(
        sun_at_days * 86400,
        degrees(declination_radians(arc, sun_at_days)),
        equation_of_time_days(arc, sun_at_days) * 86400,
        degrees(hour_angle_radians),
        result_days * 86400,
    )
